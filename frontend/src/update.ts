// How the server keeps a board up to date; org.tandem.ui.drawing has the same names and fields.
import type { Demand, Flight } from './apron/drawing';
import type { Axis, DayDrawing, Leg, Link, MapDrawing, Place, PlanDrawing, Segment } from './drawing';
import type { Uncovered, Visit, Worker } from './drawing';
import { Scene } from './scene';

/** A list, as runs of the items of an earlier list with new items between them. */
export type Patch<T> = ({ from: number; count: number } | { item: T })[];

export interface ScenePatch extends Pick<DayDrawing, 'words' | 'overview'> {
  places: Patch<Place>;
  workers: Patch<Worker>;
  visits: Patch<Visit>;
  links: Patch<Link>;
  planned: boolean;
  /** Missing while it stays the same. */
  axis?: Axis;
  rows: Patch<Segment[]>;
  uncovered: Patch<Uncovered>;
  flights: Patch<Flight>;
  demand: Patch<Demand>;
}

export interface Update {
  /** Against the scene of the last update. */
  scene: ScenePatch;
  /** Missing while it stays the same, and on a day without coordinates. */
  map?: MapDrawing;
  /** Each comes once, with the first plan that uses it. */
  newLegs: Leg[];
  status: Status;
  proposal?: Proposal;
  /** What has just happened, in a sentence. */
  news?: string;
  /** The id of a visit that this user has just added. */
  added?: string;
}

/** Where the work on a day stands. */
export interface Status {
  revision: number;
  mayPlan: boolean;
  /** The plan on the board is a running solve's, and not stored yet. */
  optimising: boolean;
  /** The title of the repair that is under way. */
  repair?: string;
  /** Nothing may be planned before this. Missing on a draft, which the clock does not bind. */
  now?: number;
  /** The changes that undo and redo would take back and make again. */
  undo?: string;
  redo?: string;
  publication?: Publication;
  /** The address of the printable sheets. */
  sheets: string;
}

export interface Publication {
  /** Who published, and when. */
  note: string;
  /** The ids of the workers whose routes have changed since. */
  changed: string[];
}

export interface Proposal {
  id: string;
  title: string;
  author: string;
  /** Whether this user asked for it. */
  own: boolean;
  summary: string[];
  /** A slight change moves a visit by less than five minutes, and no more than that. */
  changes: { visit?: string; text: string; slight: boolean }[];
  /** Against the scene of the same update. */
  scene: ScenePatch;
}

export function patched<T>(old: readonly T[], patch: Patch<T>): T[] {
  return patch.flatMap((run) => ('item' in run ? [run.item] : old.slice(run.from, run.from + run.count)));
}

export function patchedScene(old: Scene | undefined, patch: ScenePatch): Scene {
  const axis = patch.axis ?? old?.plan.axis;
  if (!axis) {
    throw new Error('The first update has no axis');
  }
  const day: DayDrawing = {
    words: patch.words,
    overview: patch.overview,
    places: patched(old?.day.places ?? [], patch.places),
    workers: patched(old?.day.workers ?? [], patch.workers),
    visits: patched(old?.day.visits ?? [], patch.visits),
    links: patched(old?.day.links ?? [], patch.links),
  };
  const plan: PlanDrawing = {
    planned: patch.planned,
    axis,
    rows: patched(old?.plan.rows ?? [], patch.rows),
    uncovered: patched(old?.plan.uncovered ?? [], patch.uncovered),
    flights: patched(old?.plan.flights ?? [], patch.flights),
    demand: patched(old?.plan.demand ?? [], patch.demand),
  };
  return new Scene(day, plan);
}
