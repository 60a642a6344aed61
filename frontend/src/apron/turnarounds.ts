import type { Scene } from '../scene';
import type { Flight } from './drawing';

/** One task of a flight, with all its seats. Without a plan it lies at its earliest start. */
export interface Task {
  visit: number;
  start: number;
  end: number;
  lane: number;
  /** When the next task in its lane starts. */
  next: number;
}

/** A flight's stay with its tasks, as one row of the Gantt. */
export interface Turnaround {
  flight: number;
  /** Where an aircraft does not arrive or does not depart on this day, its tasks stand in for that end. */
  from: number;
  to: number;
  /** In time order. */
  tasks: Task[];
  lanes: number;
}

/** Kept free after a task, for the names of its teams. */
const NAME_MINUTES = 12;
const FEWEST_LANES = 2;
/** An aircraft that only departs is listed among those that arrive when work on it begins. */
const USUAL_STAY = 60;

const known = new WeakMap<Scene, Turnaround[]>();

/** One for each flight, in the day's order. */
export function turnarounds(scene: Scene): Turnaround[] {
  const all = known.get(scene) ?? scene.plan.flights.map((_, flight) => turnaround(scene, flight));
  known.set(scene, all);
  return all;
}

/** By the timetable, so that a delay does not take a row from under the dispatcher's eyes. */
export function inTimetableOrder(scene: Scene, flights: number[]): number[] {
  const time = (index: number) => {
    const flight = scene.flight(index);
    return scheduledTime(flight) - (flight.arrival ? 0 : USUAL_STAY);
  };
  return flights.toSorted((a, b) => time(a) - time(b));
}

export function scheduledTime({ arrival, departure }: Flight): number {
  return (arrival ?? departure)?.scheduled ?? 0;
}

function turnaround(scene: Scene, flight: number): Turnaround {
  const { arrival, departure } = scene.flight(flight);
  const tasks = scene
    .tasksOf(flight)
    .map((visit) => timed(scene, visit))
    .sort((a, b) => a.start - b.start);
  const lanes = pack(tasks, departure?.expected ?? Infinity);
  const either = (arrival ?? departure)?.expected ?? 0;
  return {
    flight,
    from: arrival?.expected ?? Math.min(either, ...tasks.map(({ start }) => start)),
    to: departure?.expected ?? Math.max(either, ...tasks.map(({ end }) => end)),
    tasks,
    lanes: Math.max(lanes, FEWEST_LANES),
  };
}

function timed(scene: Scene, visit: number): Task {
  const { windows, minutes } = scene.visit(visit);
  const start = scene.blocksOf(visit)[0]?.start ?? windows[0]?.from ?? scene.plan.axis.start;
  return { visit, start, end: start + minutes, lane: 0, next: Infinity };
}

/** Gives each task the first free lane, and returns their number. The top lane ends at the departure, for its label. */
function pack(tasks: Task[], departure: number): number {
  const lasts: (Task | undefined)[] = [undefined];
  for (const task of tasks) {
    const free = lasts.findIndex(
      (last, lane) =>
        (!last || last.end + NAME_MINUTES <= task.start) && (lane > 0 || task.end + NAME_MINUTES <= departure),
    );
    task.lane = free < 0 ? lasts.length : free;
    task.next = task.lane === 0 ? departure : Infinity;
    const before = lasts[task.lane];
    if (before) {
      before.next = task.start;
    }
    lasts[task.lane] = task;
  }
  return lasts.length;
}
