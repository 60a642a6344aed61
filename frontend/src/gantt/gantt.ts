import { html, nothing, type PropertyValues } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { toolButton } from '../icons';
import { SceneElement } from '../scene-element';
import { selectedBlock, selectedVisit } from '../selection';
import { capitalised } from '../wording';
import { axisHead, axisLines } from './axis';
import { AXIS_HEIGHT, clamp, Layout, NAMES_WIDTH, type Box, type Size } from './layout';
import { links } from './links';
import { isNavigationKey, navigate } from './navigation';
import { cellId, Rows } from './rows';

const ZOOM_STEP = 1.6;
const MOST_PIXELS_PER_MINUTE = 12;
/** Rows are rendered this far beyond the viewport, so that a scroll seldom has to wait for them. */
const OVERSCAN = 240;
const CLOCK_INTERVAL = 20_000;

/** The chart of who does what and when. Only the rows in view are in the page. */
@customElement('tandem-gantt')
export class Gantt extends SceneElement {
  @state() private viewport: Size = { width: 0, height: 0 };
  @state() private zoom = 1;
  /** The scroll position in whole steps of the overscan, so that most scroll events render nothing. */
  @state() private scrollStep = 0;
  @state() private clock = Date.now();
  @query('.scroller') private scroller!: HTMLElement;
  private layout!: Layout;
  private timer?: number;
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

  override willUpdate() {
    this.layout = new Layout(this.scene, this.viewport, this.zoom);
  }

  override render() {
    const { scene, layout, selection } = this;
    const rows = new Rows(scene, layout, selection, (picked) => this.select(picked));
    const visit = selectedVisit(selection);
    const windows = visit === undefined ? [] : scene.visit(visit).windows;
    return html`
      <div class="corner" style="width: ${NAMES_WIDTH}px; height: ${AXIS_HEIGHT}px">
        <h2>${capitalised(scene.day.words.workers)}</h2>
        ${toolButton('minus', 'Zoom out (−)', () => void this.zoomBy(1 / ZOOM_STEP))}
        ${toolButton('plus', 'Zoom in (+)', () => void this.zoomBy(ZOOM_STEP))}
        ${toolButton('fit', 'Fit the day (0)', () => (this.zoom = 1))}
      </div>
      <div
        class="scroller ${selection ? 'has-selection' : ''}"
        style="--names: ${NAMES_WIDTH}px; --axis: ${AXIS_HEIGHT}px; --tracks: ${layout.width}px"
        tabindex="0"
        role="grid"
        aria-label="Gantt chart"
        aria-rowcount=${scene.uncoveredRow + Math.min(scene.plan.uncovered.length, 1)}
        aria-activedescendant=${this.activeCell() ?? nothing}
        @scroll=${() => (this.scrollStep = Math.round(this.scroller.scrollTop / OVERSCAN))}
        @keydown=${this.onKey}
        @wheel=${this.onWheel}
      >
        ${axisHead(scene.plan.axis, layout, windows, this.clock)}
        <div class="rows" style="height: ${layout.height}px" @click=${() => this.select(undefined)}>
          ${axisLines(scene.plan.axis, layout, windows, this.clock)}
          ${repeat(
            this.rowsInView(),
            (row) => row,
            (row) => rows.worker(row),
          )}
          ${rows.uncovered()} ${links(scene, layout, selectedBlock(scene, selection))}
        </div>
      </div>
    `;
  }

  override updated(changed: PropertyValues<this>) {
    if (changed.has('selection')) {
      this.revealSelection();
    }
  }

  private rowsInView(): number[] {
    const top = this.scrollStep * OVERSCAN;
    const first = Math.max(this.layout.rowAt(top - OVERSCAN), 0);
    const last = this.layout.rowAt(top + this.viewport.height + OVERSCAN);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  }

  private activeCell(): string | undefined {
    if (this.selection?.kind === 'worker') {
      return cellId(this.selection.worker);
    }
    const block = selectedBlock(this.scene, this.selection);
    return block && cellId(block.row, block.visit);
  }

  private revealSelection() {
    const { layout, selection } = this;
    const block = selectedBlock(this.scene, selection);
    if (block) {
      this.reveal(layout.box(block));
    } else if (selection?.kind === 'worker') {
      const y = layout.top(selection.worker);
      this.reveal({ x: this.scroller.scrollLeft, y, width: 0, height: layout.heightOf(selection.worker) });
    }
  }

  /** Scrolls no further than it must, and not at all for a box that is in view. */
  private reveal({ x, y, width, height }: Box) {
    const { scroller, viewport } = this;
    const margin = 8;
    const right = x + width + margin - (viewport.width - NAMES_WIDTH);
    const bottom = y + height + margin - (viewport.height - AXIS_HEIGHT);
    scroller.scrollLeft = clamp(scroller.scrollLeft, right, width > 0 ? x - margin : x);
    scroller.scrollTop = clamp(scroller.scrollTop, bottom, y - margin);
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

  private onWheel(event: WheelEvent) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      const anchor = event.clientX - this.scroller.getBoundingClientRect().left - NAMES_WIDTH;
      void this.zoomBy(Math.exp(-event.deltaY / 300), Math.max(anchor, 0));
    }
  }

  private onKey(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    if (isNavigationKey(event.key)) {
      this.select(navigate(this.scene, this.selection, event.key));
    } else if (event.key === '+' || event.key === '=') {
      void this.zoomBy(ZOOM_STEP);
    } else if (event.key === '-') {
      void this.zoomBy(1 / ZOOM_STEP);
    } else if (event.key === '0') {
      this.zoom = 1;
    } else {
      return;
    }
    event.preventDefault();
  }
}
