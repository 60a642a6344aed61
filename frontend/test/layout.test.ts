import assert from 'node:assert/strict';
import { test } from 'node:test';
import { labelFor } from '../src/gantt/labels';
import { AXIS_HEIGHT, Layout, NAMES_WIDTH, packLanes } from '../src/gantt/layout';
import { morning } from './scenes';

const viewport = { width: NAMES_WIDTH + 640, height: 400 };

test('the whole day fits at a zoom of 1, and a pixel leads back to its time', () => {
  const layout = new Layout(morning(), viewport, 1, [0, 1, 2]);
  assert.deepEqual([layout.x(420), layout.x(720), layout.timeAt(120)], [20, 620, 470]);
});

test('only the workers that are shown have rows, and a point leads back to them', () => {
  const layout = new Layout(morning(), viewport, 1, [0, 2]);
  assert.deepEqual([layout.top(2), layout.shows(1)], [48, false]);
  assert.deepEqual([layout.rowAt(0), layout.rowAt(48), layout.rowAt(96)], [0, 2, undefined]);
  assert.deepEqual(layout.rowsBetween(50, 9999), [2]);
});

test('the row of uncovered visits stays at the foot of the view', () => {
  const layout = new Layout(morning(), viewport, 1, [0, 1, 2]);
  layout.scrollTop = 100;
  assert.equal(layout.top(3) + layout.uncoveredHeight, 100 + viewport.height - AXIS_HEIGHT);
});

test('a span without an end runs to the edge', () => {
  assert.deepEqual(new Layout(morning(), viewport, 1, [0, 1, 2]).extent({ from: 700 }), { x: 580, width: 60 });
});

test('overlapping uncovered visits take lanes of their own until none is left', () => {
  const spans = [
    [0, 50],
    [10, 30],
    [20, 60],
    [50, 70],
  ] as const;
  const blocks = spans.map(([start, end], visit) => ({ visit, row: 0, start, end }));
  assert.deepEqual([...packLanes(blocks, 5).values()], [0, 1, 2, 0]);
  assert.deepEqual([...packLanes(blocks, 2).values()], [0, 1, 1, 0]);
});

test('a label shrinks with its block, and keeps what tells visits apart', () => {
  const shrinking = (title: string) => [100, 40, 16, 8].map((room) => labelFor(title, room));
  assert.deepEqual(shrinking('Tove Marie Bruun'), ['Tove Marie Bruun', 'Tove B', 'TB', '']);
  assert.deepEqual(shrinking('Client 12'), ['Client 12', '12', '12', '']);
  assert.deepEqual(shrinking('p123/service4'), ['p123/service4', 'p123/…', '', '']);
});
