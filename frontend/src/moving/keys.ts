import { clamp } from '../gantt/layout';
import type { Scene } from '../scene';
import { nextStart, snap, stepFrom, type Aim } from './aim';
import type { Move } from './move';

const STEP = 5;

/**
 * Where an arrow takes a held visit: to the next row or time that fits, or with Shift to the very next one. Below the
 * last worker lies the row of uncovered visits. Nothing when there is no further to go.
 */
export function steer(scene: Scene, shown: number[], move: Move, key: string, freely: boolean): Aim | undefined {
  const { aim, from, targets } = move;
  if (!aim || !targets) {
    return undefined;
  }
  const openings = (row: number) => targets.rows[row]?.openings ?? [];
  const near = (row: number, start: number, reach: number) =>
    snap({ row, start, reach, step: 1 }, openings(row), start);

  if (key === 'ArrowUp' || key === 'ArrowDown') {
    const rows = [...shown, scene.uncoveredRow];
    const onward =
      key === 'ArrowUp' ? rows.filter((row) => row < aim.row).reverse() : rows.filter((row) => row > aim.row);
    const row = onward.find(
      (row) => freely || openings(row).length > 0 || row === from.row || row === scene.uncoveredRow,
    );
    // Each row starts again from the visit's own time, or the nearest openings would lead further and further away.
    return row === undefined ? undefined : freely ? near(row, aim.start, 0) : near(row, from.start, Infinity);
  }
  const step = key === 'ArrowLeft' ? -STEP : STEP;
  const { start, end } = scene.plan.axis;
  return freely
    ? near(aim.row, clamp(stepFrom(aim.start, step), start, end), 0)
    : nextStart(aim, openings(aim.row), step);
}
