import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { onAxis, timeOnAxis } from '../clock';
import type { Difference } from '../differences';
import { planLock } from '../locks';
import type { Aim } from '../moving/aim';
import { judge, type Move } from '../moving/move';
import { SceneElement } from '../scene-element';
import { identity, selectedBlock, selectedVisit } from '../selection';
import type { Matches } from '../tools/search';
import type { Point } from '../tools/wish';
import { axisHead, axisLines } from './axis';
import { corner } from './corner';
import { AXIS_HEIGHT, clamp, Layout, NAMES_WIDTH, type Box, type Size } from './layout';
import { links } from './links';
import { ghosts, rowTargets } from './moving';
import { Pinch } from './pinch';
import { formerPlaces } from './proposed';
import { cellId, Rows } from './rows';

const ZOOM_STEP = 1.6;
const MOST_PIXELS_PER_MINUTE = 12;
/** Rows are rendered this far beyond the viewport, so that a scroll seldom has to wait for them. */
const OVERSCAN = 120;
const CLOCK_INTERVAL = 20_000;
/** The properties that change in every frame of a scroll or a drag, and that no row depends on. */
const FLEETING = new Set<PropertyKey>(['move', 'scrolled']);

/** The chart of who does what and when. Only the rows in view are in the page. */
@customElement('tandem-gantt')
export class Gantt extends SceneElement {
  /** The workers whom the filters leave. */
  @property({ attribute: false }) shown: number[] = [];
  @property({ attribute: false }) found?: Matches;
  @property({ attribute: false }) move?: Move;
  /** What the proposal on the screen changes. */
  @property({ attribute: false }) proposed?: Difference[];
  /** What the latest change moved. */
  @property({ attribute: false }) fresh?: Difference[];
  @state() private viewport: Size = { width: 0, height: 0 };
  @state() private zoom = 1;
  @state() private scrolled = 0;
  @state() private clock = Date.now();
  @query('.scroller', true) private scroller!: HTMLElement;
  private layout!: Layout;
  private rows!: Rows;
  private revealed = '';
  private timer?: number;
  private readonly pinch = new Pinch((factor, clientX) => void this.zoomBy(factor, this.anchorAt(clientX)));
  private readonly resizes = new ResizeObserver(() => {
    this.viewport = { width: this.scroller.clientWidth, height: this.scroller.clientHeight };
  });

  override connectedCallback() {
    super.connectedCallback();
    this.timer = window.setInterval(() => (this.clock = Date.now()), CLOCK_INTERVAL);
    void this.updateComplete.then(() => this.resizes.observe(this.scroller));
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    clearInterval(this.timer);
    this.resizes.disconnect();
  }

  get pixelsPerMinute(): number {
    return this.layout.pixelsPerMinute;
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

  scrollTracks({ x, y }: Point): void {
    this.scroller.scrollBy(x, y);
  }

  focusRows(): void {
    this.scroller.focus({ preventScroll: true });
  }

  /** Returns whether it was one of the keys that zoom. */
  zoomByKey(key: string): boolean {
    const factor = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP, '0': 0 }[key];
    if (factor !== undefined) {
      void this.zoomBy(factor);
    }
    return factor !== undefined;
  }

  override willUpdate(changed: PropertyValues) {
    if ([...changed.keys()].some((name) => !FLEETING.has(name))) {
      const seats = (differences: Difference[] = []) => new Set(differences.flatMap(({ now }) => now ?? []));
      const emphasis = {
        selection: this.selection,
        matches: this.found,
        proposed: seats(this.proposed),
        handedOver: seats(this.proposed?.filter(({ was, now }) => was?.row !== now?.row)),
        fresh: seats(this.fresh),
        unpublished: this.standing.publication?.changed ?? [],
      };
      this.layout = new Layout(this.scene, this.viewport, this.zoom, this.shown);
      this.rows = new Rows(this.scene, this.layout, emphasis, (picked) => this.select(picked));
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
    const mood = {
      scroller: true,
      'has-selection': Boolean(selection) && !move && !this.found,
      moving: move !== undefined && judge(scene, move).outcome !== 'stay',
      searching: Boolean(this.found),
      movable: !planLock(this.standing),
    };
    return html`
      ${guard([rows], () => corner(scene, this.shown.length, (key) => this.zoomByKey(key)))}
      <div
        class=${classMap(mood)}
        style="--names: ${NAMES_WIDTH}px; --axis: ${AXIS_HEIGHT}px; --tracks: ${layout.width}px"
        tabindex="0"
        role="grid"
        aria-label="Gantt chart"
        aria-rowcount=${scene.uncoveredRow + 1}
        aria-activedescendant=${this.activeCell() ?? nothing}
        @scroll=${() => (this.scrolled = this.scroller.scrollTop)}
        @wheel=${this.onWheel}
        @touchstart=${this.pinch}
        @touchmove=${this.pinch}
      >
        ${guard([rows], () => axisHead(axis, layout, windows, now))}
        <div
          class="rows"
          style="height: ${Math.max(layout.height, layout.heightInView)}px"
          @click=${() => this.select(undefined)}
        >
          ${guard([rows], () => axisLines(axis, layout, windows, now, pastEnd))}
          ${repeat(
            this.rowsInView(),
            (row) => row,
            (row) => guard([rows, move?.targets], () => [rows.worker(row), this.renderTargets(row)]),
          )}
          ${move ? ghosts(scene, layout, move) : links(scene, layout, selectedBlock(scene, selection))}
          ${this.proposed ? formerPlaces(scene, layout, this.proposed, visit) : nothing}
        </div>
        ${scene.plan.planned ? this.renderUncovered() : nothing}
      </div>
    `;
  }

  override updated(changed: PropertyValues<this>) {
    const { move } = this;
    // The selection may come with the address, before the chart knows its size.
    const chosen = this.viewport.width > 0 ? identity(this.scene, this.selection) : '';
    if (chosen !== this.revealed) {
      this.revealed = chosen;
      this.revealSelection();
    }
    if (move?.aim && !move.pointer && move.aim !== changed.get('move')?.aim && changed.has('move')) {
      const { row, start } = move.aim;
      this.reveal(row, this.layout.box({ ...move.from, row, start, end: start + move.from.end - move.from.start }));
    }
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
        style="height: ${this.layout.uncoveredHeight}px"
      >
        ${guard([this.rows], () => this.rows.uncovered())}
      </div>
    `;
  }

  /** With the row that a visit is being dragged from, since a touch ends when its element leaves the page. */
  private rowsInView(): number[] {
    const rows = this.layout.rowsBetween(this.scrolled - OVERSCAN, this.scrolled + this.viewport.height + OVERSCAN);
    const source = this.move?.from.row;
    const kept = source !== undefined && !rows.includes(source) && this.shown.includes(source);
    return kept ? [...rows, source].sort((a, b) => a - b) : rows;
  }

  private activeCell(): string | undefined {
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
    if (block && !this.move?.pointer) {
      this.reveal(block.row, layout.box(block));
    } else if (selection?.kind === 'worker') {
      this.reveal(selection.worker);
    }
  }

  /** Scrolls no further than it must, and not at all for what is in view. */
  private reveal(row: number, box?: Box) {
    const { scroller, layout } = this;
    const margin = 8;
    if (box) {
      const right = box.x + box.width + margin - (this.viewport.width - NAMES_WIDTH);
      scroller.scrollLeft = clamp(scroller.scrollLeft, right, box.x - margin);
    }
    if (row !== this.scene.uncoveredRow) {
      const top = layout.top(row);
      scroller.scrollTop = clamp(scroller.scrollTop, top + layout.heightOf(row) - layout.heightInView, top);
    }
  }

  /** Keeps the time at the anchor, in pixels from the left edge of the tracks in view, where it is. */
  private async zoomBy(factor: number, anchor = this.zoomAnchor()) {
    const time = this.layout.timeAt(this.scroller.scrollLeft + anchor);
    const most = (this.zoom * MOST_PIXELS_PER_MINUTE) / this.layout.pixelsPerMinute;
    this.zoom = clamp(this.zoom * factor, 1, Math.max(most, 1));
    await this.updateComplete;
    this.scroller.scrollLeft = this.layout.x(time) - anchor;
  }

  /** The selected visit if it is in view, or else the middle. */
  private zoomAnchor(): number {
    const inView = this.viewport.width - NAMES_WIDTH;
    const block = selectedBlock(this.scene, this.selection);
    const x = block ? this.layout.x(block.start) - this.scroller.scrollLeft : -1;
    return x >= 0 && x <= inView ? x : inView / 2;
  }

  private anchorAt(clientX: number): number {
    return Math.max(clientX - this.tracksInView().x, 0);
  }

  private onWheel(event: WheelEvent) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      void this.zoomBy(Math.exp(-event.deltaY / 300), this.anchorAt(event.clientX));
    }
  }
}
