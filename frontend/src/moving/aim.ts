// Where a held visit would land: the snapping of a pointer, and the steps of the arrow keys.
import { clamp } from '../gantt/layout';
import type { Opening } from '../server';

/** A row and a start. It fits if it has an opening. */
export interface Aim {
  row: number;
  start: number;
  opening?: Opening;
}

/** Where the pointer holds a visit, and how far from there, in minutes, it may be drawn into an opening. */
export interface Pull {
  row: number;
  start: number;
  reach: number;
  /** Starts are rounded to multiples of this. */
  step: number;
}

/** A start within a step of the visit's own stays as it is, so that a change of worker needs no steady hand. */
export function snap({ row, start, reach, step }: Pull, openings: Opening[], ownStart: number): Aim {
  const wanted = Math.abs(start - ownStart) < step ? ownStart : Math.round(start / step) * step;
  const distance = (aim: Aim) => Math.abs(aim.start - wanted);
  const nearest = openings
    .map((opening) => ({ row, start: within(opening, wanted), opening }))
    .sort((a, b) => distance(a) - distance(b) || a.opening.travel - b.opening.travel)[0];
  return nearest && distance(nearest) <= reach ? nearest : { row, start: wanted };
}

/** The next start that fits, earlier or later: a step on within an opening, or the near end of the next one. */
export function nextStart(aim: Aim, openings: Opening[], step: number): Aim | undefined {
  const wanted = stepFrom(aim.start, step);
  const onward = (other: Aim) => (other.start - aim.start) * Math.sign(step);
  return openings
    .map((opening) => ({ row: aim.row, start: within(opening, wanted), opening }))
    .filter((other) => onward(other) > 0)
    .sort((a, b) => onward(a) - onward(b) || a.opening.travel - b.opening.travel)[0];
}

/** The next multiple of a step, in its direction. */
export function stepFrom(start: number, step: number): number {
  return (Math.floor(start / step) + 1) * step;
}

/** The start in an opening that is nearest to the one wanted: a whole minute, if the opening has one. */
function within({ from, to }: Opening, wanted: number): number {
  if (from <= wanted && wanted <= to) {
    return wanted;
  }
  const [first, last] = [Math.ceil(from), Math.floor(to)];
  return first <= last ? clamp(wanted, first, last) : clamp(wanted, from, to);
}
