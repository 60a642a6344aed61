import type { Flight } from './apron/drawing';
import type { Call, DayDrawing, Link, PlanDrawing, Progress, Segment, Uncovered, Visit, Worker } from './drawing';

/** A visit where it appears: in a worker's row, or at its reserved time in the row of uncovered visits. */
export interface Block {
  visit: number;
  row: number;
  start: number;
  end: number;
  /** Missing in the row of uncovered visits. */
  seat?: number;
  late?: number;
  progress?: Progress;
}

/** A day with its plan, indexed for the questions that the Gantt, the map and the tray ask. */
export class Scene {
  /** The row below the workers'. */
  readonly uncoveredRow: number;
  private readonly rows: Block[][];
  private readonly blocksByVisit: Block[][];
  private readonly linksByVisit: Link[][];
  private readonly uncoveredByVisit: Map<number, Uncovered>;
  private readonly visitsById: Map<string, number>;
  private readonly workersById: Map<string, number>;
  private readonly flightsById: Map<string, number>;
  private readonly tasksByFlight: number[][];

  constructor(
    readonly day: DayDrawing,
    readonly plan: PlanDrawing,
  ) {
    this.uncoveredRow = day.workers.length;
    this.uncoveredByVisit = new Map(plan.uncovered.map((item) => [item.visit, item]));
    this.visitsById = new Map(day.visits.map(({ id }, visit) => [id, visit]));
    this.workersById = new Map(day.workers.map(({ id }, worker) => [id, worker]));
    this.rows = day.workers.map((_, row) =>
      this.segments(row)
        .filter(isCall)
        .map(({ visit, start, end, seat, late, progress }) => ({ visit, row, start, end, seat, late, progress })),
    );
    this.rows.push(plan.uncovered.map((item) => this.reserve(item)).sort((a, b) => a.start - b.start));

    this.blocksByVisit = day.visits.map(() => []);
    for (const block of this.rows.flat()) {
      at(this.blocksByVisit, block.visit).push(block);
    }
    this.linksByVisit = day.visits.map(() => []);
    for (const link of day.links) {
      at(this.linksByVisit, link.first).push(link);
      at(this.linksByVisit, link.second).push(link);
    }
    this.flightsById = new Map(plan.flights.map(({ id }, flight) => [id, flight]));
    this.tasksByFlight = plan.flights.map(() => []);
    day.visits.forEach((_, visit) => this.tasksByFlight[this.flightOf(visit) ?? -1]?.push(visit));
  }

  /** On the apron the workers are teams, and there are no clients. */
  get isGroundHandling(): boolean {
    return this.day.words.worker === 'team';
  }

  flight(flight: number): Flight {
    return at(this.plan.flights, flight);
  }

  findFlight(id: string): number | undefined {
    return this.flightsById.get(id);
  }

  flightOf(visit: number): number | undefined {
    const { task } = this.visit(visit);
    return task && this.findFlight(task.flight);
  }

  tasksOf(flight: number): number[] {
    return at(this.tasksByFlight, flight);
  }

  visit(visit: number): Visit {
    return at(this.day.visits, visit);
  }

  worker(worker: number): Worker {
    return at(this.day.workers, worker);
  }

  /** Positions shift as a day is edited, so only ids lead from one scene to another. */
  findVisit(id: string): number | undefined {
    return this.visitsById.get(id);
  }

  findWorker(id: string): number | undefined {
    return this.workersById.get(id);
  }

  /** The row here that is that row of another scene, unless its worker has gone. */
  sameRow(other: Scene, row: number): number | undefined {
    return row === other.uncoveredRow ? this.uncoveredRow : this.findWorker(other.worker(row).id);
  }

  /** Whether the worker in a block's row must stay on its visit. An uncovered visit shows any worker's pin. */
  isWorkerPinned({ visit, row }: Block): boolean {
    const { pinnedTo } = this.visit(visit);
    return row === this.uncoveredRow ? pinnedTo.length > 0 : pinnedTo.includes(this.worker(row).id);
  }

  hasBegun(visit: number): boolean {
    return this.blocksOf(visit).some(hasBegun);
  }

  segments(worker: number): Segment[] {
    return this.plan.rows[worker] ?? [];
  }

  /** In time order. */
  blocksIn(row: number): Block[] {
    return this.rows[row] ?? [];
  }

  /** From the top row down. */
  blocksOf(visit: number): Block[] {
    return at(this.blocksByVisit, visit);
  }

  workersOn(visit: number): number[] {
    return this.blocksOf(visit)
      .map((block) => block.row)
      .filter((row) => row !== this.uncoveredRow);
  }

  linksOf(visit: number): Link[] {
    return at(this.linksByVisit, visit);
  }

  uncovered(visit: number): Uncovered | undefined {
    return this.uncoveredByVisit.get(visit);
  }

  private reserve({ visit, start }: Uncovered): Block {
    return { visit, row: this.uncoveredRow, start, end: start + this.visit(visit).minutes };
  }
}

export function hasBegun({ progress }: Block): boolean {
  return progress !== undefined && progress !== 'due';
}

export function otherEnd(link: Link, visit: number): number {
  return link.first === visit ? link.second : link.first;
}

export function at<T>(items: readonly T[], position: number): T {
  const item = items[position];
  if (item === undefined) {
    throw new RangeError(`No item ${position} among ${items.length}`);
  }
  return item;
}

function isCall(segment: Segment): segment is Call {
  return segment.kind === 'visit';
}
