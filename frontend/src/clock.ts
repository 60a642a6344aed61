import type { Axis } from './drawing';

/** The site's wall clock at a time. It counts on from the server's ticks, so the browser's zone plays no part. */
export function wallTime(axis: Axis, time: number): string {
  const tick = axis.ticks.findLast((candidate) => candidate.at <= time) ?? axis.ticks[0];
  const minute = Math.floor(tick ? tick.wallMinute + time - tick.at : time);
  return `${twoDigits(Math.floor(minute / 60) % 24)}:${twoDigits(minute % 60)}`;
}

export function wallSpan(axis: Axis, start: number, end: number): string {
  return `${wallTime(axis, start)}–${wallTime(axis, end)}`;
}

/** Where an instant falls on the axis, if it does. */
export function timeOnAxis(axis: Axis, epochMillis: number): number | undefined {
  if (axis.midnight === undefined) {
    return undefined;
  }
  return onAxis(axis, (epochMillis - axis.midnight) / 60_000);
}

export function onAxis(axis: Axis, time: number): number | undefined {
  return axis.start <= time && time <= axis.end ? time : undefined;
}

/** "45 min", "2 h" or "2 h 05". */
export function duration(minutes: number): string {
  const whole = Math.round(minutes);
  if (whole === 0 && minutes > 0) {
    return 'under 1 min';
  }
  if (whole < 60) {
    return `${whole} min`;
  }
  const hours = `${Math.floor(whole / 60)} h`;
  return whole % 60 === 0 ? hours : `${hours} ${twoDigits(whole % 60)}`;
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}
