// What the server adds to the plan of a day with flights; org.tandem.ui.drawing has the same names and fields.

export interface Flight {
  id: string;
  airline?: string;
  aircraft: string;
  /** The id of its place, which is how a dispatcher names a stand. */
  stand: string;
  place: number;
  /** It has at least one of the two. */
  arrival?: Movement;
  departure?: Movement;
  cancelled: boolean;
  /** From the end of the last task that must precede the departure. Missing while one of them is uncovered. */
  margin?: number;
  /** The gravest first. */
  risks: { heading: string; text: string }[];
}

export interface Movement {
  scheduled: number;
  expected: number;
}

export interface Demand {
  skill: string;
  /** In time order, without gaps. */
  steps: Step[];
}

export interface Step {
  from: number;
  to: number;
  needed: number;
  /** Those of the needed teams that the plan lacks. */
  missing: number;
  onDuty: number;
}
