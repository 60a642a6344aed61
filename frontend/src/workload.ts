import type { Segment, Span } from './drawing';

/** The minutes that a worker spends on each kind of segment. */
export type Workload = Record<Segment['kind'], number>;

export function workload(segments: Segment[]): Workload {
  const minutes = { visit: 0, travel: 0, wait: 0, break: 0 };
  for (const segment of segments) {
    minutes[segment.kind] += segment.end - segment.start;
  }
  return minutes;
}

/** The share of the shift, less its breaks, that visits and travel take. A shift without an end has none. */
export function busyShare(minutes: Workload, shift: Span): number | undefined {
  if (shift.to === undefined) {
    return undefined;
  }
  const available = shift.to - shift.from - minutes.break;
  return available > 0 ? (minutes.visit + minutes.travel) / available : 0;
}
