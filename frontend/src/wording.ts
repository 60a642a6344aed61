import { duration, wallSpan, wallTime } from './clock';
import type { Progress } from './drawing';
import type { Block, Scene } from './scene';

export const PROGRESS: Record<Progress, string> = {
  due: 'Not started yet',
  begun: 'Begun',
  started: 'Started',
  overrunning: 'Running over',
  done: 'Done',
};

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function listed(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

export function visitCount(scene: Scene, count: number): string {
  const { words } = scene.day;
  return `${count} ${count === 1 ? words.visit : words.visits}`;
}

export function workerCount(scene: Scene, count: number): string {
  const { words } = scene.day;
  return `${count} ${count === 1 ? words.worker : words.workers}`;
}

/** "+4 min travel", "−12 min travel" or "same travel". */
export function travelChange(minutes: number): string {
  const whole = Math.round(Math.abs(minutes));
  return whole === 0 ? 'same travel' : `${minutes > 0 ? '+' : '−'}${duration(whole)} travel`;
}

/** "Off sick from 10:00" or "Off all day", or nothing for a worker who is at work. */
export function absence(scene: Scene, worker: number): string | undefined {
  const { off, sick, shift } = scene.worker(worker);
  if (off) {
    return sick ? 'Off sick all day' : 'Off all day';
  }
  return sick && shift.to !== undefined ? `Off sick from ${wallTime(scene.plan.axis, shift.to)}` : undefined;
}

/** "1 of 2 carers missing", or nothing for a visit that takes one worker. */
export function missingSeats(scene: Scene, visit: number): string | undefined {
  const { seats } = scene.visit(visit);
  const empty = scene.uncovered(visit)?.emptySeats;
  return seats > 1 && empty ? `${empty} of ${seats} ${scene.day.words.workers} missing` : undefined;
}

/** All that a block's place and marks tell the eye, for its tooltip and for screen readers. */
export function describeBlock(scene: Scene, block: Block): string {
  const visit = scene.visit(block.visit);
  const partners = scene.workersOn(block.visit).filter((worker) => worker !== block.row);
  return [
    visit.title,
    wallSpan(scene.plan.axis, block.start, block.end),
    block.row === scene.uncoveredRow && (missingSeats(scene, block.visit) ?? 'uncovered'),
    partners.length > 0 && `with ${listed(partners.map((worker) => scene.worker(worker).name))}`,
    scene.linksOf(block.visit).length > 0 && 'linked',
    scene.isWorkerPinned(block) && `${scene.day.words.worker} pinned`,
    visit.timePinned && 'time pinned',
    block.progress && PROGRESS[block.progress].toLowerCase(),
    block.late && `${duration(block.late)} late`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** "Henny Olsen (12:00)". Linked visits are often one client's, and without a plan only the id tells them apart. */
export function visitAndTime(scene: Scene, index: number): string {
  const { id, title, task } = scene.visit(index);
  const block = scene.blocksOf(index)[0];
  if (!block) {
    return title === id || task ? title : `${title} (${id})`;
  }
  return `${title} (${wallTime(scene.plan.axis, block.start)}${scene.uncovered(index) ? ', uncovered' : ''})`;
}
