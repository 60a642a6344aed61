import assert from 'node:assert/strict';
import { test } from 'node:test';
import { placeLabels } from '../src/map/label-placement';
import { LegLines } from '../src/map/leg-lines';
import { morning } from './scenes';

test('a route follows the legs that were sent for its mode, and is straight elsewhere', () => {
  const legs = new LegLines();
  legs.add([
    { mode: 'car', from: [0, 10], to: [1, 10], line: [0, 10e6, 500_000, -250_000, 500_000, 250_000] },
    { mode: 'bike', from: [1, 10], to: [2, 10], line: [1e6, 10e6, 9e6, 0] },
  ]);
  const lines = legs.ofRoute(morning(), 0).map((line) => line.join(' '));
  assert.deepEqual(lines, ['0,10 0.5,9.75 1,10', '1,10 2,10']);
  assert.deepEqual(legs.ofRoute(morning(), 1), []);
});

function street(name: string, ...points: [number, number][]) {
  return { name, points: points.map(([x, y]) => ({ x, y })) };
}

test('a street is named once, upright, on a stretch that holds its name', () => {
  const streets = [
    street('Elm Road', [200, 90], [200, 100], [150, 150], [100, 200]),
    street('Elm Road', [0, 9], [300, 9]),
    street('A very long name', [10, 280], [40, 280]),
    street('Too close', [100, 160], [200, 160]),
    street('Out of view', [400, 50], [600, 50]),
  ];
  assert.deepEqual(placeLabels(streets, { width: 300, height: 300 }), [
    { name: 'Elm Road', x: 150, y: 150, angle: -45 },
  ]);
});
