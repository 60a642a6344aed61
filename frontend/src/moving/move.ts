import { wallSpan } from '../clock';
import type { Block, Scene } from '../scene';
import type { Preview, Targets } from '../server';
import type { Point } from '../tools/wish';
import { travelChange, visitCount, workerCount } from '../wording';
import type { Aim } from './aim';

/** A visit on its way from one place to another. */
export interface Move {
  from: Block;
  /** Held; dropped and being stored; or dropped where it does not fit, with the offer to make room. */
  phase: 'held' | 'storing' | 'offered';
  /** Missing until the server has answered. */
  targets?: Targets;
  /** Missing while the pointer is over nothing that takes visits. */
  aim?: Aim;
  /** What a drop at the aim would do, once the server has said. */
  preview?: Preview;
  /** Missing in a move by the keys. */
  pointer?: Point;
}

/** What a drop would come to, in the words of the tip and for screen readers. */
export interface Verdict {
  outcome: 'stay' | 'fit' | 'uncover' | 'makeRoom' | 'refuse' | 'wait';
  heading: string;
  notes: string[];
}

export function judge(scene: Scene, move: Move): Verdict {
  const { from, aim, targets, preview } = move;
  const { title, minutes } = scene.visit(from.visit);
  if (!aim || (aim.row === from.row && (aim.start === from.start || aim.row === scene.uncoveredRow))) {
    return { outcome: 'stay', heading: title, notes: [prospects(scene, targets)] };
  }
  if (aim.row === scene.uncoveredRow) {
    return { outcome: 'uncover', heading: `Leave ${title} uncovered`, notes: [] };
  }
  const heading = `${scene.worker(aim.row).name}, ${wallSpan(scene.plan.axis, aim.start, aim.start + minutes)}`;
  const row = targets?.rows[aim.row];
  if (!row) {
    return { outcome: 'wait', heading, notes: [] };
  }
  if (aim.opening) {
    const travel = travelChange(aim.opening.travel);
    return { outcome: 'fit', heading, notes: [travel, ...(preview ? company(scene, from, aim, preview) : [])] };
  }
  const why = row.why ?? preview?.why ?? 'Does not fit at this time';
  return { outcome: row.room.length > 0 ? 'makeRoom' : 'refuse', heading, notes: [why] };
}

/** Whether room could be made at the very start that is aimed at, and not only at some other. */
export function isRoomAtAim({ aim, targets }: Move): boolean {
  return Boolean(aim && targets?.rows[aim.row]?.room.some(({ from, to }) => from <= aim.start && aim.start <= to));
}

function prospects(scene: Scene, targets?: Targets): string {
  if (!targets) {
    return 'Finding where it fits…';
  }
  const count = targets.rows.filter((row) => row.openings.length > 0).length;
  return count > 0 ? `Fits with ${workerCount(scene, count)}` : 'Fits nowhere as things stand';
}

/** Who and what else would move. */
function company(scene: Scene, from: Block, aim: Aim, { moves }: Preview): string[] {
  const partners = moves.filter(
    ({ visit, row }) => visit === from.visit && row !== aim.row && row < scene.uncoveredRow,
  );
  const others = new Set(moves.map(({ visit }) => visit).filter((visit) => visit !== from.visit)).size;
  return [
    ...partners.map(({ row }) => `with ${scene.worker(row).name}`),
    ...(others > 0 ? [`shifts ${visitCount(scene, others)}`] : []),
  ];
}
