import { duration, wallSpan, wallTime } from '../clock';
import type { Axis } from '../drawing';
import type { Scene } from '../scene';
import { listed, missingSeats, PROGRESS } from '../wording';
import type { Flight, Movement } from './drawing';
import type { Task } from './turnarounds';

const DAY = 24 * 60;

/** "06:10", or "06:10 next day" for the far end of a night's stay. */
export function flightTime(axis: Axis, time: number): string {
  const wallMinute = axis.ticks.findLast((tick) => tick.at <= time)?.wallMinute ?? time;
  return wallTime(axis, time) + (wallMinute >= DAY ? ' next day' : '');
}

/** "+25" or "−5", in minutes against the timetable. Empty on time. */
export function offset({ scheduled, expected }: Movement): string {
  const minutes = Math.round(expected - scheduled);
  return minutes === 0 ? '' : `${minutes > 0 ? '+' : '−'}${Math.abs(minutes)}`;
}

/** "08:20" or "08:45, 25 min late (scheduled 08:20)". */
export function movement(axis: Axis, { scheduled, expected }: Movement): string {
  const time = flightTime(axis, expected);
  const how = `${duration(Math.abs(expected - scheduled))} ${expected > scheduled ? 'late' : 'early'}`;
  return expected === scheduled ? time : `${time}, ${how} (scheduled ${wallTime(axis, scheduled)})`;
}

/** "12 min to spare" or "5 min over". Never rounded in the flight's favour. */
export function margin(flight: Flight): string | undefined {
  if (flight.margin === undefined) {
    return undefined;
  }
  const minutes = Math.floor(flight.margin);
  return minutes < 0 ? `${duration(-minutes)} over` : `${duration(minutes)} to spare`;
}

/** All that a flight's row tells the eye, for its tooltip and for screen readers. */
export function describeFlight(axis: Axis, flight: Flight): string {
  const { id, aircraft, stand, arrival, departure, cancelled, risks } = flight;
  return [
    `${id}, ${aircraft}, stand ${stand}`,
    cancelled && 'Cancelled',
    arrival && `Arrives ${movement(axis, arrival)}`,
    departure && `Departs ${movement(axis, departure)}`,
    margin(flight),
    risks.length > 0 && `At risk: ${risks.map(({ text }) => text).join(' ')}`,
  ]
    .filter(Boolean)
    .join('. ');
}

/** "Ramp 1 and Ramp 2", "No team" or "Ramp 1, 1 of 2 teams missing". Empty without a plan. */
export function crew(scene: Scene, visit: number): string {
  const teams = listed(scene.workersOn(visit).map((worker) => scene.worker(worker).name));
  if (!scene.uncovered(visit)) {
    return teams;
  }
  return teams ? `${teams}, ${missingSeats(scene, visit)}` : 'No team';
}

export function describeTask(scene: Scene, { visit, start, end }: Task): string {
  const progress = scene.blocksOf(visit)[0]?.progress;
  return [
    scene.visit(visit).title,
    wallSpan(scene.plan.axis, start, end),
    crew(scene, visit) || 'not planned yet',
    progress && PROGRESS[progress].toLowerCase(),
  ]
    .filter(Boolean)
    .join(', ');
}
