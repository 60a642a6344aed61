import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { FlightChart } from '../apron/chart';
import { demandChart, stripHeight } from '../apron/demand';
import { FlightRows } from '../apron/rows';
import { turnarounds } from '../apron/turnarounds';
import { onAxis, timeOnAxis } from '../clock';
import type { Difference } from '../differences';
import { planLock } from '../locks';
import type { Aim } from '../moving/aim';
import { judge, type Move } from '../moving/move';
import { at } from '../scene';
import { identity, selectedBlock, selectedVisit } from '../selection';
import type { Matches } from '../tools/search';
import type { Point } from '../tools/wish';
import { axisHead, axisLines } from './axis';
import { corner } from './corner';
import { AXIS_HEIGHT, clamp, Layout, NAMES_WIDTH, type Box } from './layout';
import { links } from './links';
import { ghosts, rowTargets } from './moving';
import { formerPlaces } from './proposed';
import { cellId, Rows } from './rows';
import { TimePane } from './time-pane';

/** Enough to read a turnaround's tasks and teams. */
const FLIGHT_PIXELS_PER_MINUTE = 3.6;
/** Rows are rendered this far beyond the viewport, so that a scroll seldom has to wait for them. */
const OVERSCAN = 120;
/** A drag scrolls by script, so the rows are never more than a frame behind it. */
const OVERSCAN_IN_A_DRAG = 56;
/** The properties that change in every frame of a scroll or a drag, and that no row depends on. */
const FLEETING = new Set<PropertyKey>(['move', 'scrolled']);

/** The chart of who does what and when, by worker or by flight. Only the rows in view are in the page. */
@customElement('tandem-gantt')
export class Gantt extends TimePane {
  /** The workers whom the filters leave. */
  @property({ attribute: false }) shown: number[] = [];
  /** The flights that the filters leave, while they are the rows. */
  @property({ attribute: false }) flights?: number[];
  @property({ attribute: false }) demand = false;
  @property({ attribute: false }) found?: Matches;
  @property({ attribute: false }) move?: Move;
  /** What the proposal on the screen changes. */
  @property({ attribute: false }) proposed?: Difference[];
  /** What the latest change moved. */
  @property({ attribute: false }) fresh?: Difference[];
  private rows!: Rows;
  /** Counts the changes that may alter every row, which a new selection does not. */
  private edition = 0;
  private flightChart?: FlightChart;
  private flightsOpened = false;
  private revealed = '';

  get pixelsPerMinute(): number {
    return this.layout.pixelsPerMinute;
  }

  private get stripHeight(): number {
    return this.demand ? stripHeight(this.scene.plan.demand.length, this.viewport.height) : 0;
  }

  private get demandHeight(): number {
    return this.stripHeight * this.scene.plan.demand.length;
  }

  private get heightInView(): number {
    return this.layout.heightInView + (this.flights ? this.layout.uncoveredHeight : 0);
  }

  /** The part of the window in which the workers' tracks show. */
  tracksInView(): Box {
    const { left, top } = this.scroller.getBoundingClientRect();
    const width = this.viewport.width - NAMES_WIDTH;
    return { x: left + NAMES_WIDTH, y: top + AXIS_HEIGHT, width, height: this.layout.heightInView };
  }

  /** The row and the time at a point of the window. Over the names there is no time. */
  spotAt(point: Point): { row: number; time?: number } | undefined {
    const { layout, scroller } = this;
    const area = this.tracksInView();
    const [x, y] = [point.x - area.x, point.y - area.y];
    if (x < -NAMES_WIDTH || x > area.width || y < 0 || y > area.height + layout.uncoveredHeight) {
      return undefined;
    }
    const row = y > area.height ? this.scene.uncoveredRow : layout.rowAt(y + scroller.scrollTop);
    return row === undefined ? undefined : { row, time: x < 0 ? undefined : layout.timeAt(x + scroller.scrollLeft) };
  }

  /** Where in the window a start in a row lies. */
  pointAt({ row, start }: Aim): Point {
    const { layout, scroller } = this;
    const area = this.tracksInView();
    const y = layout.top(row) + layout.heightOf(row) / 2 - scroller.scrollTop;
    return { x: area.x + clamp(layout.x(start) - scroller.scrollLeft, 0, area.width), y: area.y + y };
  }

  override willUpdate(changed: PropertyValues) {
    const lasting = [...changed.keys()].filter((name) => !FLEETING.has(name));
    if (lasting.some((name) => name !== 'selection')) {
      this.edition++;
    }
    if (lasting.length > 0) {
      const seats = (differences: Difference[] = []) => new Set(differences.flatMap(({ now }) => now ?? []));
      const emphasis = {
        selection: this.selection,
        matches: this.found,
        proposed: seats(this.proposed),
        handedOver: seats(this.proposed?.filter(({ was, now }) => was?.row !== now?.row)),
        fresh: seats(this.fresh),
        unpublished: this.standing.publication?.changed ?? [],
      };
      const { scene, viewport, flights } = this;
      const layout = new Layout(
        scene,
        { ...viewport, height: viewport.height - this.demandHeight },
        this.zoom,
        this.shown,
      );
      const select = this.select.bind(this);
      this.layout = layout;
      this.rows = new Rows(scene, layout, emphasis, select);
      this.flightChart =
        flights &&
        new FlightChart(scene, layout, new FlightRows(scene, layout, emphasis, this.proposed ?? [], select), flights);
    }
    this.layout.scrollTop = this.scrolled;
  }

  override render() {
    const { scene, layout, rows, selection, move } = this;
    const { axis } = scene.plan;
    const visit = selectedVisit(selection);
    const windows = visit === undefined ? [] : scene.visit(visit).windows;
    const pastEnd = this.standing.now;
    const now = pastEnd === undefined ? timeOnAxis(axis, this.clock) : onAxis(axis, pastEnd);
    const singledOut = Boolean(selection) && !move && !this.found && !this.flights;
    const mood = {
      scroller: true,
      'has-selection': singledOut && !this.proposed,
      'has-selected-change': singledOut && Boolean(this.proposed),
      moving: move !== undefined && judge(scene, move).outcome !== 'stay',
      searching: Boolean(this.found),
      movable: !planLock(this.standing) && !this.flights,
    };
    return html`
      ${guard([rows], () => this.renderCorner())}
      <div
        class=${classMap(mood)}
        style="--names: ${NAMES_WIDTH}px; --axis: ${AXIS_HEIGHT}px; --tracks: ${layout.width}px"
        tabindex="0"
        role="grid"
        aria-label="Gantt chart"
        aria-rowcount=${this.flights?.length ?? scene.uncoveredRow + 1}
        aria-activedescendant=${this.activeCell() ?? nothing}
        @scroll=${this.onScroll}
        @wheel=${this.onWheel}
        @touchstart=${this.pinch}
        @touchmove=${this.pinch}
      >
        ${guard([rows], () => axisHead(axis, layout, windows, now))}
        <div
          class="rows"
          style="height: ${Math.max((this.flightChart ?? layout).height, this.heightInView)}px"
          @click=${() => this.select(undefined)}
        >
          ${guard([rows], () => axisLines(axis, layout, windows, now, pastEnd))}
          ${this.flightChart?.render(this.scrolled - OVERSCAN, this.scrolled + this.viewport.height + OVERSCAN) ?? this.renderWorkers()}
        </div>
        ${scene.plan.planned && !this.flights ? this.renderUncovered() : nothing}
        ${this.demand ? guard([scene, layout.width, this.stripHeight], () => demandChart(scene, layout, this.stripHeight)) : nothing}
      </div>
    `;
  }

  override updated(changed: PropertyValues<this>) {
    const { move } = this;
    // The selection may come with the address, before the chart knows its size.
    const chosen = this.viewport.width > 0 ? identity(this.scene, this.selection) : '';
    const byFlight = this.flights !== undefined && this.viewport.width > 0;
    const refiltered = byFlight && this.flightsOpened && changed.has('flights');
    if (byFlight !== this.flightsOpened) {
      this.flightsOpened = byFlight;
      this.revealed = chosen;
      if (byFlight) {
        void this.openFlights();
      } else {
        this.revealSelection();
      }
    } else if (chosen !== this.revealed) {
      this.revealed = chosen;
      this.revealSelection();
    }
    if (refiltered) {
      this.jumpTo({ left: this.leftFor(this.scroller.scrollTop) });
      this.revealSelection();
    }
    if (move?.aim && !move.pointer && move.aim !== changed.get('move')?.aim && changed.has('move')) {
      const { row, start } = move.aim;
      this.reveal(row, this.layout.box({ ...move.from, row, start, end: start + move.from.end - move.from.start }));
    }
  }

  private renderCorner() {
    return corner(this.scene, {
      byFlight: this.flights !== undefined,
      shown: (this.flights ?? this.shown).length,
      zoom: (key) => this.zoomByKey(key),
      switchTo: (byFlight) => this.ask({ verb: 'look', change: { byFlight } }),
    });
  }

  private renderWorkers() {
    const { scene, layout, rows, selection, move } = this;
    return html`
      ${repeat(
        this.rowsInView(),
        (row) => row,
        (row) =>
          guard([rows, move?.targets], () => [
            guard([this.edition, rows.accent(row)], () => rows.worker(row)),
            this.renderTargets(row),
          ]),
      )}
      ${move ? ghosts(scene, layout, move) : links(scene, layout, selectedBlock(scene, selection))}
      ${this.proposed ? formerPlaces(scene, layout, this.proposed, selectedVisit(selection)) : nothing}
    `;
  }

  private renderTargets(row: number) {
    const targets = this.move?.targets?.rows[row];
    return this.move && targets ? rowTargets(this.scene, this.layout, this.move.from, row, targets) : nothing;
  }

  private renderUncovered() {
    const row = this.scene.uncoveredRow;
    const aimed = this.move?.aim?.row === row && this.move.from.row !== row;
    return html`
      <div
        class="row uncovered ${aimed ? 'aimed' : ''}"
        role="row"
        aria-rowindex=${row + 1}
        data-row=${row}
        style="bottom: ${this.demandHeight}px; height: ${this.layout.uncoveredHeight}px"
      >
        ${guard([this.rows], () => guard([this.edition, this.rows.accent(row)], () => this.rows.uncovered()))}
      </div>
    `;
  }

  /** With the row that a visit is being dragged from, since a touch ends when its element leaves the page. */
  private rowsInView(): number[] {
    const beyond = this.move?.pointer ? OVERSCAN_IN_A_DRAG : OVERSCAN;
    const rows = this.layout.rowsBetween(this.scrolled - beyond, this.scrolled + this.layout.heightInView + beyond);
    const source = this.move?.from.row;
    const kept = source !== undefined && !rows.includes(source) && this.shown.includes(source);
    return kept ? [...rows, source].sort((a, b) => a - b) : rows;
  }

  private activeCell(): string | undefined {
    if (this.flightChart) {
      return this.flightChart.activeCell(this.selection);
    }
    if (this.selection?.kind === 'worker') {
      return cellId(this.selection.worker);
    }
    const block = selectedBlock(this.scene, this.selection);
    return block && cellId(block.row, block.visit);
  }

  /** A visit that is being dragged is under the pointer already, and the rows must hold still. */
  private revealSelection() {
    const { layout, selection } = this;
    const block = selectedBlock(this.scene, selection);
    if (this.flightChart) {
      const { scrollLeft: left, scrollTop: top } = this.scroller;
      const port = { left, top, width: this.viewport.width - NAMES_WIDTH, height: this.heightInView };
      this.jumpTo(this.flightChart.revealing(selection, port));
    } else if (selection?.kind === 'flight') {
      const { from, to } = at(turnarounds(this.scene), selection.flight);
      this.revealAcross(layout.extent({ from, to }));
    } else if (block && !this.move?.pointer) {
      this.reveal(block.row, layout.box(block));
    } else if (selection?.kind === 'worker') {
      this.reveal(selection.worker);
    }
  }

  private reveal(row: number, box?: Box) {
    const { layout } = this;
    if (box) {
      this.revealAcross(box);
    }
    if (row !== this.scene.uncoveredRow) {
      this.revealDown({ top: layout.top(row), height: layout.heightOf(row) }, layout.heightInView);
    }
  }

  /** On the selection if there is one, and else on the present, or on the times that the teams' rows showed. */
  private async openFlights() {
    const time = this.standing.now ?? this.layout.timeAt(this.scroller.scrollLeft);
    if (this.zoom === 1) {
      await this.zoomBy(FLIGHT_PIXELS_PER_MINUTE / this.layout.pixelsPerMinute);
    }
    this.jumpTo(this.flightChart?.from(this.selection, time));
    this.revealSelection();
  }

  protected override leftFor(top: number): number | undefined {
    return this.flightChart?.leftFor(top);
  }

  protected override timeInFocus(): number | undefined {
    return selectedBlock(this.scene, this.selection)?.start ?? this.flightChart?.timeAt(this.scrolled);
  }
}
