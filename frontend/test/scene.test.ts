import assert from 'node:assert/strict';
import { test } from 'node:test';
import { at } from '../src/scene';
import { linkedVisits, selectedBlock, selectedWorkers } from '../src/selection';
import { describeBlock, visitAndTime } from '../src/wording';
import { busyShare, workload } from '../src/workload';
import { call, morning } from './scenes';

test('selecting a double visit involves both workers', () => {
  assert.deepEqual(selectedWorkers(morning(), { kind: 'visit', visit: 1 }), [0, 2]);
});

test('a selection follows its visit when a new plan moves it', () => {
  assert.equal(selectedBlock(morning(), { kind: 'visit', visit: 2, row: 1 })?.row, 2);
});

test('a link reaches an uncovered visit at its reserved time', () => {
  assert.deepEqual([...linkedVisits(morning(), { kind: 'visit', visit: 0 })], [3]);
  assert.deepEqual(morning().blocksOf(3), [{ visit: 3, row: 3, start: 600, end: 630 }]);
});

test('every mark of a block is also said in words', () => {
  const scene = morning();
  assert.equal(describeBlock(scene, at(scene.blocksOf(1), 0)), 'Client 1, 09:00–09:30, with Cy, carer pinned');
  assert.equal(describeBlock(scene, at(scene.blocksOf(3), 0)), 'Client 3, 10:00–10:30, uncovered, linked');
});

test('load counts visits and travel against the shift less its breaks', () => {
  const minutes = workload([
    { kind: 'travel', start: 0, end: 15 },
    { kind: 'wait', start: 15, end: 20 },
    call(0, 20),
    { kind: 'break', start: 50, end: 80 },
  ]);
  assert.equal(busyShare(minutes, { from: 0, to: 120 }), 0.5);
  assert.equal(busyShare(minutes, { from: 0 }), undefined);
});

test('a linked visit goes by its client and its time', () => {
  assert.equal(visitAndTime(morning(), 0), 'Client 0 (07:10)');
  assert.equal(visitAndTime(morning(), 3), 'Client 3 (10:00, uncovered)');
});
