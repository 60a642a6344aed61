import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nextStart, snap } from '../src/moving/aim';
import { scrollSpeed } from '../src/moving/auto-scroll';
import { steer } from '../src/moving/keys';
import type { Move } from '../src/moving/move';
import { at } from '../src/scene';
import { morning } from './scenes';

const early = { from: 482, to: 493, travel: 4 };
const late = { from: 600.2, to: 600.7, travel: -2 };

function snapped(start: number, ownStart = 0) {
  const aim = snap({ row: 0, start, reach: 15, step: 5 }, [early, late], ownStart);
  return [aim.start, aim.opening];
}

test('a pointer snaps to round times, and into an opening within reach', () => {
  assert.deepEqual(snapped(486.2), [485, early]);
  assert.deepEqual(snapped(471), [482, early]);
  assert.deepEqual(snapped(521), [520, undefined]);
});

test('an opening with no whole minute can still be hit', () => {
  assert.deepEqual(snapped(607), [600.7, late]);
});

test('a visit keeps its own start unless the pointer clearly leaves it', () => {
  assert.deepEqual(snapped(490, 487.5), [487.5, early]);
});

test('the arrows step through an opening, stop at its end and then jump to the next', () => {
  const starts = (start: number, step: number): number[] => {
    const next = nextStart({ row: 0, start }, [early, late], step);
    return next ? [next.start, ...starts(next.start, step)] : [];
  };
  assert.deepEqual(starts(400, 5), [482, 485, 490, 493, 600.2, 600.7]);
  assert.deepEqual(starts(600.2, -5), [493, 490, 485, 482]);
});

test('down skips a row that cannot take the visit, unless Shift is held, and ends among the uncovered', () => {
  const scene = morning();
  const rows = [[], [], [early]].map((openings) => ({ openings, room: [] }));
  const down = (row: number, freely: boolean) => {
    const move: Move = { from: at(scene.blocksIn(0), 0), phase: 'held', targets: { rows }, aim: { row, start: 430 } };
    return steer(scene, [0, 1, 2], move, 'ArrowDown', freely);
  };
  assert.deepEqual(down(0, false), { row: 2, start: 482, opening: early });
  assert.deepEqual(down(0, true), { row: 1, start: 430 });
  assert.equal(down(2, false)?.row, scene.uncoveredRow);
  assert.equal(down(3, false), undefined);
});

test('the chart scrolls near its edges, but not in its middle or from the tray', () => {
  const direction = (x: number, y: number) => {
    const speed = scrollSpeed({ x, y }, { x: 200, y: 100, width: 600, height: 400 });
    return [Math.sign(speed.x), Math.sign(speed.y)];
  };
  assert.deepEqual(direction(500, 300), [0, 0]);
  assert.deepEqual(direction(795, 105), [1, -1]);
  assert.deepEqual(direction(100, 495), [0, 1]);
  assert.deepEqual(direction(900, 495), [0, 0]);
});
