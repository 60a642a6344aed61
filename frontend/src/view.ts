import { BY_TEAM, shownFlights, type Outlook } from './apron/outlook';
import { differences, type Difference } from './differences';
import type { Standing } from './locks';
import { updated, type Picture } from './picture';
import type { Scene } from './scene';
import { carry, selectedBlock, selectedFlight, type Selection } from './selection';
import { EVERYONE, shownWorkers, type Filter } from './tools/filter';
import { search, type Matches } from './tools/search';
import type { Update } from './update';

/** More moves than this are a new plan, in which nothing should stand out. */
const MOST_FRESH = 40;

/**
 * One dispatcher's view of a day: what the server has said, and the selection, filters and search that must outlast
 * whatever it says next. A field keeps its identity until it changes, so that the panes can skip their work.
 */
export class View {
  picture: Picture;
  /** The stored plan, or the proposal in its place. */
  scene: Scene;
  standing: Standing;
  selection: Selection;
  filter = EVERYONE;
  shown: number[] = [];
  outlook = BY_TEAM;
  shownFlights: number[] = [];
  matches?: Matches;
  /** What the latest change moved. */
  fresh?: Difference[];
  private query = '';

  constructor(first: Update) {
    this.picture = updated(undefined, first);
    this.scene = this.picture.scene;
    this.standing = { ...this.picture.status, previewing: false };
    this.preview(this.picture.proposal?.own ?? false);
  }

  /** A dispatcher's own proposal comes onto the chart by itself. A colleague's waits in its panel. */
  apply(update: Update): void {
    const before = this.picture;
    this.picture = updated(before, update);
    const { scene, proposal } = this.picture;
    const moved = update.news ? differences(before.scene, scene) : [];
    this.fresh = moved.length <= MOST_FRESH ? moved : undefined;
    const arrived = proposal?.id !== before.proposal?.id;
    this.preview(this.standing.previewing || (arrived && (proposal?.own ?? false)));
    const added = update.added === undefined ? undefined : this.scene.findVisit(update.added);
    if (added !== undefined) {
      this.select({ kind: 'visit', visit: added });
    }
  }

  preview(shown: boolean): void {
    const { proposal, status } = this.picture;
    const proposed = shown && status.repair === undefined ? proposal?.scene : undefined;
    const scene = proposed ?? this.picture.scene;
    const selection = carry(this.selection, this.scene, scene);
    this.scene = scene;
    this.standing = { ...status, previewing: proposed !== undefined };
    this.select(selection);
    this.search(this.query);
  }

  select(selection: Selection): void {
    this.selection = selection;
    this.filterBy(this.filter);
  }

  filterBy(filter: Filter): void {
    const { scene, selection } = this;
    const row = selection?.kind === 'worker' ? selection.worker : selectedBlock(scene, selection)?.row;
    if (filter !== this.filter && row !== undefined && row !== scene.uncoveredRow) {
      // Otherwise the selection would keep a row that the dispatcher has just asked not to see.
      this.selection = shownWorkers(scene, filter).includes(row) ? selection : undefined;
    }
    const shown = shownWorkers(scene, filter, this.selection && row);
    this.filter = filter;
    this.shown = shown.join() === this.shown.join() ? this.shown : shown;
    const flights = shownFlights(
      scene,
      this.outlook,
      shownWorkers(scene, filter),
      selectedFlight(scene, this.selection),
    );
    this.shownFlights = flights.join() === this.shownFlights.join() ? this.shownFlights : flights;
  }

  /** Whether the Gantt's rows are flights. A day can lose its last flight while it is looked at. */
  get byFlight(): boolean {
    return this.outlook.byFlight && this.scene.plan.flights.length > 0;
  }

  look(change: Partial<Outlook>): void {
    this.outlook = { ...this.outlook, ...change };
    this.select(change.atRiskOnly ? undefined : this.selection);
  }

  search(query: string): void {
    this.query = query;
    this.matches = search(this.scene, query);
  }
}
