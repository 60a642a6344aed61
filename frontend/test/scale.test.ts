import assert from 'node:assert/strict';
import { test } from 'node:test';
import { across, roundTicks, spaced } from '../src/charts/scale';

test('ticks are round and enclose the values', () => {
  assert.deepEqual(roundTicks([91.3, 97.2], 100), [90, 92, 94, 96, 98]);
  assert.deepEqual(roundTicks([12, 31]), [10, 15, 20, 25, 30, 35]);
});

test('a level line still has a scale, within what a share can be', () => {
  assert.deepEqual(roundTicks([100, 100], 100), [99, 99.5, 100]);
  assert.deepEqual(roundTicks([0]), [0, 0.5, 1]);
});

test('a date without a plan leaves a gap', () => {
  assert.deepEqual(across([7, 8, 10]), { strip: 25, middles: [12.5, 37.5, 87.5] });
});

test('labels keep their distance', () => {
  assert.deepEqual(spaced([0, 5, 11, 12, 40], 10), [true, false, true, false, true]);
});
