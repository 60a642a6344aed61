import type { Block, Scene } from './scene';

/** A seat that has changed its worker or its time. A new visit has no old place, and a cancelled one no new place. */
export interface Difference {
  title: string;
  /** In the rows of the later scene. */
  was?: Pick<Block, 'row' | 'start' | 'end'>;
  now?: Block;
}

/** Less than this is rounding, not a move. */
const LEAST_MINUTES = 0.5;

export function differences(before: Scene, after: Scene): Difference[] {
  const oldPlaces = (visit: number | undefined) =>
    (visit === undefined ? [] : before.blocksOf(visit)).flatMap(({ row, start, end }) => {
      const same = after.sameRow(before, row);
      return same === undefined ? [] : [{ row: same, start, end }];
    });
  const moved = after.day.visits.flatMap(({ id, title }, visit) =>
    pair(title, oldPlaces(before.findVisit(id)), after.blocksOf(visit)),
  );
  const gone = before.day.visits.flatMap(({ id, title }, visit) =>
    after.findVisit(id) === undefined ? pair(title, oldPlaces(visit), []) : [],
  );
  // Another time kept for an uncovered visit changes nobody's day.
  const staysUncovered = ({ was, now }: Difference) => was?.row === after.uncoveredRow && now?.row === was.row;
  return [...moved.filter((difference) => !staysUncovered(difference)), ...gone];
}

/** A worker who stays on the visit is paired with themselves, and the others in the order of their rows. */
function pair(title: string, old: NonNullable<Difference['was']>[], blocks: Block[]): Difference[] {
  const left = old.filter(({ row }) => !blocks.some((block) => block.row === row));
  const pairs = blocks.map((now) => ({ title, was: old.find(({ row }) => row === now.row) ?? left.shift(), now }));
  const changed = pairs.filter(
    ({ was, now }) =>
      was?.row !== now.row || Math.max(Math.abs(was.start - now.start), Math.abs(was.end - now.end)) >= LEAST_MINUTES,
  );
  return [...changed, ...left.map((was) => ({ title, was }))];
}
