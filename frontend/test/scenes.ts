import type { Axis, Segment, Uncovered, Visit, Worker } from '../src/drawing';
import { Scene } from '../src/scene';

export function plainAxis(start: number, end: number): Axis {
  const times = Array.from({ length: (end - start) / 15 + 1 }, (_, position) => start + position * 15);
  return { start, end, ticks: times.map((at) => ({ at, wallMinute: at, label: String(at) })) };
}

export function call(visit: number, start: number): Segment {
  return { kind: 'visit', visit, start, end: start + 30 };
}

/**
 * Ann does visits 0 and 1, Bo is idle, and Cy does visit 2 and the other seat of visit 1. Visit 3 follows visit 0 and is
 * uncovered. Visit n is at place n + 1, and everyone starts at place 0.
 */
export function morning(): Scene {
  const uncovered: Uncovered = { visit: 3, start: 600, emptySeats: 1, reason: 'No room', message: 'All are busy.' };
  return new Scene(
    {
      words: { worker: 'carer', workers: 'carers', visit: 'visit', visits: 'visits' },
      overview: [],
      places: [0, 1, 2, 3, 4].map((place) => ({ name: `p${place}`, position: [place, 10] })),
      workers: ['Ann', 'Bo', 'Cy'].map(worker),
      visits: [visit(0), { ...visit(1), seats: 2, pinned: true }, visit(2), visit(3)],
      links: [{ first: 0, second: 3, phrase: 'starts after', ordered: true, differentWorkers: false }],
    },
    {
      planned: true,
      axis: plainAxis(420, 720),
      rows: [[call(0, 430), call(1, 540)], [], [call(2, 450), call(1, 540)]],
      uncovered: [uncovered],
    },
  );
}

function worker(name: string): Worker {
  return { name, mode: 'car', shift: { from: 420, to: 720 }, startPlace: 0, facts: [] };
}

function visit(number: number): Visit {
  const plain = { minutes: 30, seats: 1, priority: 1, required: false, pinned: false, windows: [], facts: [] };
  return { id: `v${number}`, title: `Client ${number}`, place: number + 1, ...plain };
}
