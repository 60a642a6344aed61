import assert from 'node:assert/strict';
import { test } from 'node:test';
import { duration, timeOnAxis, wallTime } from '../src/clock';
import { labelledTicks } from '../src/gantt/ticks';
import { plainAxis } from './scenes';

/** At 03:00 on the second morning, 27 hours in, the clocks go back to 02:00. */
function longNight() {
  const axis = plainAxis(22 * 60, 31 * 60);
  const ticks = axis.ticks.map((tick) => ({
    ...tick,
    wallMinute: tick.at < 27 * 60 ? tick.at : tick.at - 60,
    note: tick.at === 27 * 60 ? 'clocks go back' : undefined,
  }));
  return { ...axis, ticks };
}

test('times past midnight wrap, and follow a change of the clocks', () => {
  assert.equal(wallTime(longNight(), 23 * 60 + 59.9), '23:59');
  assert.equal(wallTime(longNight(), 26 * 60 + 59), '02:59');
  assert.equal(wallTime(longNight(), 27 * 60 + 7), '02:07');
});

test('now lies on the axis only during the day itself', () => {
  const axis = { ...plainAxis(420, 720), midnight: 1_000_000 };
  assert.equal(timeOnAxis(axis, 1_000_000 + 500 * 60_000), 500);
  assert.equal(timeOnAxis(axis, 1_000_000 + (1440 + 500) * 60_000), undefined);
  assert.equal(timeOnAxis(plainAxis(420, 720), 500 * 60_000), undefined);
});

test('durations round to whole minutes', () => {
  assert.deepEqual([0, 0.2, 45, 59.6, 125].map(duration), ['0 min', 'under 1 min', '45 min', '1 h', '2 h 05']);
});

test('ticks thin out to round times as the chart shrinks', () => {
  const labelled = (scale: number) => labelledTicks(plainAxis(420, 600).ticks, scale).map((tick) => tick.at);
  assert.deepEqual(labelled(1), [420, 480, 540, 600]);
  assert.deepEqual(labelled(0.5), [480, 600]);
});

test('a change of the clocks keeps its tick and displaces a neighbour that is too close', () => {
  const hours = labelledTicks(longNight().ticks, 0.5).map((tick) => tick.at / 60);
  assert.deepEqual(hours, [22, 24, 27, 29, 31]);
});
