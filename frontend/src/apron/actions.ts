import { planLock, type Standing } from '../locks';
import type { Scene } from '../scene';
import type { Action } from '../tools/wish';

/** News of flights, for the Incident menu. Its dialogs ask which flight. */
export const FLIGHT_NEWS: Action[] = [
  { label: 'A flight is delayed…', wish: { verb: 'delayFlight' } },
  { label: 'A flight changes its stand…', wish: { verb: 'changeStand' } },
  { label: 'A flight is cancelled…', wish: { verb: 'cancelFlight' } },
];

/** The same for one flight. News adds up, so it can be entered while the proposal for other news is on the screen. */
export function flightNews(scene: Scene, standing: Standing, index: number): Action[] {
  const { id: flight, cancelled } = scene.flight(index);
  const lock =
    planLock({ ...standing, previewing: false }) ??
    (cancelled ? `${flight} is cancelled.` : scene.plan.planned ? undefined : 'Optimise the day first.');
  return [
    { label: `${flight} is delayed…`, short: 'Delay', key: 'd', wish: { verb: 'delayFlight', flight }, lock },
    { label: `${flight} changes its stand…`, short: 'Stand', key: 's', wish: { verb: 'changeStand', flight }, lock },
    { label: `${flight} is cancelled…`, key: 'x', wish: { verb: 'cancelFlight', flight }, lock },
  ];
}

export function flightActions(scene: Scene, standing: Standing, index: number): Action[][] {
  const query = { flight: scene.flight(index).id };
  const copy: Action = { label: 'Copy a link to it', wish: { verb: 'copyLink', query } };
  const news = flightNews(scene, standing, index).map((action) => ({ short: 'Cancel flight', ...action }));
  return standing.mayPlan ? [news, [copy]] : [[copy]];
}
