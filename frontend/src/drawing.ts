// What the server sends; the records of org.tandem.ui.drawing have the same names and fields.
// Times are minutes elapsed since the day's midnight. Workers, visits and places go by their position in the day.

import type { Demand, Flight } from './apron/drawing';

/** The day apart from its plan. */
export interface DayDrawing {
  words: { worker: string; workers: string; visit: string; visits: string };
  overview: Fact[];
  places: Place[];
  workers: Worker[];
  visits: Visit[];
  links: Link[];
}

export interface Fact {
  term: string;
  text: string;
}

export type LatLon = [number, number];

export interface Place {
  name: string;
  position?: LatLon;
}

export interface Worker {
  id: string;
  name: string;
  team?: string;
  skills: string[];
  /** The people of a ground-handling team. */
  members: string[];
  mode: string;
  shift: Span;
  /** Off for the whole day. */
  off: boolean;
  /** Off sick from the end of the shift. */
  sick: boolean;
  startPlace?: number;
  endPlace?: number;
  facts: Fact[];
}

export interface Visit {
  id: string;
  title: string;
  /** The id of the flight that it serves, and how. */
  task?: { flight: string; service: string };
  place: number;
  minutes: number;
  seats: number;
  priority: number;
  required: boolean;
  /** The ids of the workers who must be on it. */
  pinnedTo: string[];
  timePinned: boolean;
  /** When it may start; empty for any time. */
  windows: Span[];
  facts: Fact[];
}

/** A stretch of time, which may have no end. */
export interface Span {
  from: number;
  to?: number;
}

/** A dependency, which reads "second, phrase, first". */
export interface Link {
  first: number;
  second: number;
  phrase: string;
  ordered: boolean;
  differentWorkers: boolean;
}

export interface PlanDrawing {
  planned: boolean;
  axis: Axis;
  /** One for each worker, in time order. */
  rows: Segment[][];
  /** The most important first. */
  uncovered: Uncovered[];
  flights: Flight[];
  /** For each skill of a ground-handling day. */
  demand: Demand[];
}

export interface Axis {
  start: number;
  end: number;
  /** Milliseconds since the epoch; missing on a day without a date. */
  midnight?: number;
  ticks: Tick[];
}

export interface Tick {
  at: number;
  /** What the site's clock shows, in minutes that count on past 24:00. */
  wallMinute: number;
  label: string;
  /** A new date, or a change of the clocks. */
  note?: string;
}

export type Segment = Call | { kind: 'travel' | 'wait' | 'break'; start: number; end: number };

export interface Call {
  kind: 'visit';
  start: number;
  end: number;
  visit: number;
  seat: number;
  late?: number;
  progress?: Progress;
}

/**
 * How far a visit has got with one worker. It is "begun" when that is only assumed from the plan or a partner's mark,
 * and "due" when its time has come and a worker who marks their visits has not started it.
 */
export type Progress = 'due' | 'begun' | 'started' | 'overrunning' | 'done';

export interface Uncovered {
  visit: number;
  start: number;
  emptySeats: number;
  reason: string;
  message: string;
}

export interface MapDrawing {
  /** Whether legs will follow; without a road map they are straight lines. */
  roads: boolean;
  credit?: string;
  tiles?: string;
  features: Feature[];
}

export type FeatureKind =
  | 'GREEN'
  | 'WATER'
  | 'WATERWAY'
  | 'BUILDING'
  | 'RAILWAY'
  | 'PATH'
  | 'SERVICE_ROAD'
  | 'MINOR_ROAD'
  | 'MAJOR_ROAD'
  | 'APRON'
  | 'TERMINAL'
  | 'RUNWAY'
  | 'TAXIWAY'
  | 'STAND';

export interface Feature {
  kind: FeatureKind;
  name?: string;
  line: PackedLine;
}

export interface Leg {
  mode: string;
  from: LatLon;
  to: LatLon;
  line: PackedLine;
}

/** Latitudes and longitudes in turn, in millionths of a degree, each as the step from the point before. */
export type PackedLine = number[];
