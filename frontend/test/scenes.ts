import type { Standing } from '../src/locks';
import type { Update } from '../src/update';
import type { Axis, Call, DayDrawing, PlanDrawing, Uncovered, Visit, Worker } from '../src/drawing';
import { Scene } from '../src/scene';

export function plainAxis(start: number, end: number): Axis {
  const times = Array.from({ length: (end - start) / 15 + 1 }, (_, position) => start + position * 15);
  return { start, end, ticks: times.map((at) => ({ at, wallMinute: at, label: String(at) })) };
}

export function call(visit: number, start: number): Call {
  return { kind: 'visit', visit, seat: 0, start, end: start + 30 };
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
      visits: [visit(0), { ...visit(1), seats: 2, pinnedTo: ['ann'] }, visit(2), visit(3)],
      links: [{ first: 0, second: 3, phrase: 'starts after', ordered: true, differentWorkers: false }],
    },
    {
      planned: true,
      axis: plainAxis(420, 720),
      rows: [[call(0, 430), call(1, 540)], [], [call(2, 450), call(1, 540)]],
      uncovered: [uncovered],
      flights: [],
      demand: [],
    },
  );
}

export const PLANNING: Standing = { revision: 1, mayPlan: true, optimising: false, previewing: false, sheets: '' };

/** The morning with some parts of its day or its plan replaced. */
export function edited(day: Partial<DayDrawing>, plan: Partial<PlanDrawing> = {}): Scene {
  return new Scene({ ...morning().day, ...day }, { ...morning().plan, ...plan });
}

/** An update that brings a whole scene. */
export function updateTo(scene: Scene, more: Partial<Update> = {}): Update {
  const { day, plan } = scene;
  const all = <T>(items: T[]) => items.map((item) => ({ item }));
  const lists = { places: all(day.places), workers: all(day.workers), visits: all(day.visits), links: all(day.links) };
  const patch = {
    ...day,
    ...plan,
    ...lists,
    rows: all(plan.rows),
    uncovered: all(plan.uncovered),
    flights: all(plan.flights),
    demand: all(plan.demand),
  };
  return { scene: patch, newLegs: [], status: PLANNING, ...more };
}

function worker(name: string): Worker {
  const trade = name === 'Bo' ? { team: 'South', skills: ['hoist'] } : { team: 'North', skills: [] };
  return {
    id: name.toLowerCase(),
    name,
    ...trade,
    members: [],
    off: false,
    sick: false,
    mode: 'car',
    shift: { from: 420, to: 720 },
    startPlace: 0,
    facts: [],
  };
}

function visit(number: number): Visit {
  const plain = {
    minutes: 30,
    seats: 1,
    priority: 1,
    required: false,
    pinnedTo: [],
    timePinned: false,
    windows: [],
    facts: [],
  };
  return { id: `v${number}`, title: `Client ${number}`, place: number + 1, ...plain };
}
