import type { Scene } from '../scene';
import { inTimetableOrder } from './turnarounds';

/** How a dispatcher looks at a day with flights. */
export interface Outlook {
  byFlight: boolean;
  atRiskOnly: boolean;
  demand: boolean;
}

export const BY_TEAM: Outlook = { byFlight: false, atRiskOnly: false, demand: false };

/** Those at risk, if only they are wanted, that the shown workers serve. The one that is asked for is always shown. */
export function shownFlights(scene: Scene, { atRiskOnly }: Outlook, workers: number[], askedFor?: number): number[] {
  const everyone = workers.length === scene.day.workers.length;
  const served = (flight: number) =>
    scene.tasksOf(flight).some((visit) => scene.workersOn(visit).some((worker) => workers.includes(worker)));
  const shown = scene.plan.flights.flatMap(({ risks }, flight) => {
    const passes = (!atRiskOnly || risks.length > 0) && (everyone || served(flight));
    return passes || flight === askedFor ? [flight] : [];
  });
  return inTimetableOrder(scene, shown);
}
