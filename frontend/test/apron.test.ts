import assert from 'node:assert/strict';
import { test } from 'node:test';
import { flightActions } from '../src/apron/actions';
import { FlightChart } from '../src/apron/chart';
import { stairs } from '../src/apron/demand';
import { FlightLayout } from '../src/apron/layout';
import { navigateFlights } from '../src/apron/navigation';
import { BY_TEAM, shownFlights } from '../src/apron/outlook';
import { FlightRows } from '../src/apron/rows';
import { turnarounds } from '../src/apron/turnarounds';
import { crew, describeFlight, margin, offset } from '../src/apron/wording';
import { blockLabel, shortened } from '../src/gantt/labels';
import { Layout } from '../src/gantt/layout';
import { spacedOut } from '../src/map/label-placement';
import { Scene } from '../src/scene';
import { carry, named, selectedWorkers, type Selection } from '../src/selection';
import { editActions, selectionActions } from '../src/tools/actions';
import { search } from '../src/tools/search';
import { View } from '../src/view';
import { apron, flight, onTime } from './apron';
import { plainAxis, PLANNING, updateTo } from './scenes';

const EVERYONE = [0, 1, 2];

function withFlights(scene: Scene, flights: Scene['plan']['flights']): Scene {
  return new Scene(scene.day, { ...scene.plan, flights });
}

void test('a stay runs from arrival to departure, and its tasks stand in for an end that it lacks', () => {
  const stays = turnarounds(apron()).map(({ from, to }) => [from, to]);
  assert.deepEqual(stays, [
    [425, 560],
    [450, 500],
    [590, 630],
  ]);
});

void test('a task that runs past the departure leaves the top lane to its label', () => {
  const [first] = turnarounds(apron());
  assert.deepEqual(
    first?.tasks.map(({ visit, lane, next }) => [visit, lane, next]),
    [
      [0, 0, 560],
      [1, 1, Infinity],
    ],
  );
});

void test('without a plan, tasks lie at their earliest starts', () => {
  const { day, plan } = apron();
  const visits = day.visits.map((visit) => ({ ...visit, windows: [{ from: 440, to: 470 }] }));
  const scene = new Scene({ ...day, visits }, { ...plan, planned: false, rows: [], uncovered: [] });
  assert.deepEqual(
    turnarounds(scene)[0]?.tasks.map(({ start, lane }) => [start, lane]),
    [
      [440, 0],
      [440, 1],
    ],
  );
});

void test('a delay does not change the order of the rows', () => {
  const scene = apron();
  const late = { ...scene.flight(0), arrival: { scheduled: 425, expected: 700 } };
  assert.deepEqual(shownFlights(withFlights(scene, scene.plan.flights.with(0, late)), BY_TEAM, EVERYONE), [0, 1, 2]);
});

void test('the filters leave the flights at risk, or those that the shown teams serve, and the selected one', () => {
  assert.deepEqual(shownFlights(apron(), { ...BY_TEAM, atRiskOnly: true }, EVERYONE), [2]);
  assert.deepEqual(shownFlights(apron(), { ...BY_TEAM, atRiskOnly: true }, EVERYONE, 1), [1, 2]);
  assert.deepEqual(shownFlights(apron(), BY_TEAM, [0]), [0]);
});

void test('of hundreds of flights, only those in view have rows, and the axis follows them down the day', () => {
  const many = Array.from({ length: 600 }, (_, number) =>
    flight(`XB${number}`, onTime(2 * number), onTime(2 * number + 60)),
  );
  const scene = withFlights(apron(), many);
  const layout = new FlightLayout(scene, shownFlights(scene, BY_TEAM, EVERYONE));
  assert.equal(layout.height, 600 * 40);
  assert.deepEqual(
    layout.between(4000, 4100).map(({ turnaround }) => turnaround.flight),
    [100, 101, 102],
  );
  assert.deepEqual(
    [4000, 4020, 4040].map((y) => layout.timeFrom(y)),
    [200, 201, 202],
  );
});

void test('a selected flight is scrolled to only if it is out of view', () => {
  const scene = apron();
  const layout = new Layout(scene, { width: 1424, height: 300 }, 1, EVERYONE);
  const none = new Set<never>();
  const emphasis = { selection: undefined, proposed: none, handedOver: none, fresh: none, unpublished: [] };
  const rows = new FlightRows(scene, layout, emphasis, [], () => undefined);
  const chart = new FlightChart(scene, layout, rows, [0, 1, 2]);
  const port = { left: 0, top: 0, width: 800, height: 80 };
  assert.deepEqual(chart.revealing({ kind: 'flight', flight: 1 }, port), { top: 0, left: 0 });
  assert.deepEqual(chart.revealing({ kind: 'flight', flight: 2 }, port), { top: 40, left: 220 });
});

void test('arrows go through flights and their tasks', () => {
  const go = (...keys: string[]) =>
    keys.reduce<Selection>((selection, key) => navigateFlights(apron(), [0, 1, 2], selection, key), undefined);
  assert.deepEqual(go('ArrowDown', 'ArrowUp'), { kind: 'flight', flight: 0 });
  assert.deepEqual(go('ArrowDown', 'End', 'ArrowRight'), { kind: 'visit', visit: 1 });
  assert.deepEqual(go('ArrowDown', 'ArrowRight', 'ArrowLeft'), { kind: 'flight', flight: 0 });
  assert.deepEqual(go('ArrowDown', 'ArrowRight', 'ArrowDown'), { kind: 'flight', flight: 1 });
});

void test('a flight is found, linked to and kept selected by its id', () => {
  const scene = apron();
  const selection = named(scene, new URLSearchParams('flight=XA1'));
  assert.deepEqual(selectedWorkers(scene, selection), [0, 2]);
  assert.deepEqual(carry(selection, scene, withFlights(scene, scene.plan.flights.toReversed())), {
    kind: 'flight',
    flight: 2,
  });
  assert.equal(carry(selection, scene, withFlights(scene, [])), undefined);
  assert.deepEqual(search(scene, 'stand b7')?.flights, new Set([1]));
  assert.deepEqual(search(scene, 'nora')?.workers, new Set([0]));
});

void test('a day that loses its flights goes back to its teams', () => {
  const view = new View(updateTo(apron()));
  view.look({ byFlight: true });
  assert.equal(view.byFlight, true);
  view.apply(updateTo(withFlights(apron(), [])));
  assert.equal(view.byFlight, false);
});

void test('news of a flight is entered from its tasks too, even over a proposal, until it is cancelled', () => {
  const scene = apron();
  const actions = selectionActions(scene, { ...PLANNING, previewing: true }, { kind: 'visit', visit: 2 }).flat();
  const delay = actions.find(({ key }) => key === 'd');
  assert.deepEqual([delay?.wish, delay?.lock], [{ verb: 'delayFlight', flight: 'XA2' }, undefined]);
  assert.doesNotMatch(
    [...actions, ...editActions(scene, PLANNING).flat()].map(({ label }) => label).join(),
    /client|visit|carer/i,
  );

  const cancelled = withFlights(scene, [{ ...scene.flight(0), cancelled: true }]);
  assert.equal(flightActions(cancelled, PLANNING, 0)[0]?.[0]?.lock, 'XA1 is cancelled.');
  assert.equal(flightActions(scene, { ...PLANNING, mayPlan: false }, 0).flat().length, 1);
});

void test('flights and tasks in words', () => {
  const night = flight('XA9', { scheduled: 1380, expected: 1405 }, onTime(1800));
  assert.equal(
    describeFlight(plainAxis(1320, 1860), night),
    'XA9, A320, stand A1. Arrives 23:25, 25 min late (scheduled 23:00). Departs 06:00 next day',
  );
  assert.deepEqual(
    [20, 0, -5].map((late) => offset({ scheduled: 60, expected: 60 + late })),
    ['+20', '', '−5'],
  );
  assert.deepEqual(
    [12.9, -0.2].map((minutes) => margin({ ...night, margin: minutes })),
    ['12 min to spare', '1 min over'],
  );
  assert.deepEqual(
    [1, 3].map((visit) => crew(apron(), visit)),
    ['Ann and Cy', 'No team'],
  );
  assert.deepEqual(
    [100, 20, 8, 2].map((room) => blockLabel(apron().visit(0), room)),
    ['XA1 unloading', 'XA1', '1', ''],
  );
  assert.deepEqual(
    [60, 30, 12].map((room) => shortened('Fuelling', room)),
    ['Fuelling', 'Fuel.', 'Fu'],
  );
});

void test('demand is drawn as stairs from the baseline', () => {
  const steps = [
    { from: 10, to: 20, needed: 2, missing: 1, onDuty: 1 },
    { from: 20, to: 50, needed: 0, missing: 0, onDuty: 1 },
  ];
  assert.equal(
    stairs(
      steps,
      (time) => time,
      (step) => 9 - (step?.needed ?? 0),
    ),
    'M10 9V7H20V9H50V9',
  );
});

void test("a stand's name is left out where it would cover another", () => {
  const labels = [0, 10, 25].map((x) => ({ point: { x, y: 0 } }));
  assert.deepEqual(spacedOut(labels, { width: 20, height: 10 }), [labels[0], labels[2]]);
});
