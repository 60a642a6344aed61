import assert from 'node:assert/strict';
import { test } from 'node:test';
import { differences } from '../src/differences';
import { at } from '../src/scene';
import { named } from '../src/selection';
import { search } from '../src/tools/search';
import { patched } from '../src/update';
import { View } from '../src/view';
import { call, edited, morning, updateTo } from './scenes';

const { visits, workers } = morning().day;

/** Ann and visit 0 have gone, which renumbers everything else, and Bo has taken her seat of visit 1. */
const withoutAnn = edited(
  { workers: workers.slice(1), visits: visits.slice(1), links: [] },
  {
    rows: [[call(0, 540)], [call(1, 450), call(0, 540)]],
    uncovered: [{ ...at(morning().plan.uncovered, 0), visit: 2 }],
  },
);

test('a patch keeps runs of the old list around new items', () => {
  const patch = [{ from: 2, count: 2 }, { item: 'x' }, { from: 0, count: 1 }];
  assert.deepEqual(patched(['a', 'b', 'c', 'd'], patch), ['c', 'd', 'x', 'a']);
});

test('the selection, the filter and the search outlast an edit that renumbers the day', () => {
  const view = new View(updateTo(morning()));
  view.filterBy({ team: 'North', skill: '' });
  view.search('client 2');
  view.select({ kind: 'visit', visit: 2, row: 2 });
  view.apply(updateTo(withoutAnn));
  assert.deepEqual(view.selection, { kind: 'visit', visit: 1, row: 1 });
  assert.deepEqual(view.shown, [1]);
  assert.ok(view.matches?.visits.has(1));
});

test('a selection ends with its worker', () => {
  const view = new View(updateTo(morning()));
  view.select({ kind: 'worker', worker: 0 });
  view.apply(updateTo(withoutAnn));
  assert.equal(view.selection, undefined);
});

test('a filter gives way to a visit that is then asked for, but not to one selected before', () => {
  const view = new View(updateTo(morning()));
  view.select({ kind: 'visit', visit: 2 });
  view.filterBy({ team: '', skill: 'hoist' });
  assert.deepEqual([view.shown, view.selection], [[1], undefined]);
  view.select({ kind: 'visit', visit: 2 });
  assert.deepEqual(view.shown, [1, 2]);
});

test("one's own proposal comes onto the chart and leaves it when it ends, and a colleague's waits", () => {
  const view = new View(updateTo(morning()));
  const proposal = {
    id: 'a',
    title: '',
    author: '',
    own: false,
    summary: [],
    changes: [],
    scene: updateTo(withoutAnn).scene,
  };
  const workersAfter = (more: Parameters<typeof updateTo>[1]) => {
    view.apply(updateTo(morning(), more));
    return view.scene.day.workers.length;
  };
  assert.equal(workersAfter({ proposal }), 3);
  assert.equal(workersAfter({ proposal: { ...proposal, id: 'b', own: true } }), 2);
  assert.equal(workersAfter({}), 3);
});

test('the differences leave out a partner who stays, and keep where a visit was', () => {
  const after = edited({}, { rows: [[call(0, 440)], [call(1, 540)], [call(2, 450), call(1, 540)]] });
  assert.deepEqual(
    differences(morning(), after).map(({ title, was, now }) => [title, was?.row, was?.start, now?.row, now?.start]),
    [
      ['Client 0', 0, 430, 0, 440],
      ['Client 1', 0, 540, 1, 540],
    ],
  );
});

test('search takes words in any order, case and spelling, from names, ids and addresses', () => {
  const scene = edited({ visits: visits.with(2, { ...at(visits, 2), title: 'Søren Müller' }) });
  const found = (query: string) => [...(search(scene, query)?.visits ?? [])];
  assert.deepEqual(found('MULLER soren'), [2]);
  assert.deepEqual(found('p4'), [3]);
  assert.deepEqual(found('v'), [0, 2, 1, 3]);
  assert.deepEqual([...(search(scene, 'south')?.workers ?? [])], [1]);
  assert.equal(search(scene, '  '), undefined);
});

test('an address names a visit or a worker by id', () => {
  const selections = ['visit=v2', 'worker=cy', 'visit=gone'].map((query) =>
    named(morning(), new URLSearchParams(query)),
  );
  assert.deepEqual(selections, [{ kind: 'visit', visit: 2 }, { kind: 'worker', worker: 2 }, undefined]);
});
