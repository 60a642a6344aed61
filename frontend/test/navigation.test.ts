import assert from 'node:assert/strict';
import { test } from 'node:test';
import { navigate } from '../src/gantt/navigation';
import type { Selection } from '../src/selection';
import { morning } from './scenes';

function after(...keys: string[]): Selection {
  const scene = morning();
  return keys.reduce<Selection>((selection, key) => navigate(scene, [0, 1, 2], selection, key), undefined);
}

test('the first key selects the first worker, and the edges hold', () => {
  assert.deepEqual(after('ArrowDown', 'ArrowUp', 'ArrowLeft'), { kind: 'worker', worker: 0 });
  assert.deepEqual(after('ArrowDown', 'End', 'ArrowRight'), { kind: 'visit', visit: 1, row: 0 });
});

test('down passes an idle worker and lands on the visit nearest in time', () => {
  assert.deepEqual(after('ArrowDown', 'ArrowRight', 'ArrowDown'), { kind: 'visit', visit: 2, row: 2 });
});

test('the seats of a double visit are separate stops', () => {
  assert.deepEqual(after('ArrowDown', 'End', 'ArrowDown', 'ArrowLeft'), { kind: 'visit', visit: 2, row: 2 });
});

test('the uncovered visits lie below the last worker', () => {
  assert.deepEqual(after('ArrowDown', 'End', 'ArrowDown', 'ArrowDown'), { kind: 'visit', visit: 3, row: 3 });
});

test('the arrows pass over the rows that a filter hides', () => {
  assert.deepEqual(navigate(morning(), [0, 2], { kind: 'worker', worker: 0 }, 'ArrowDown'), {
    kind: 'worker',
    worker: 2,
  });
});
