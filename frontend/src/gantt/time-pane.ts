import { query, state } from 'lit/decorators.js';
import { SceneElement } from '../scene-element';
import type { Point } from '../tools/wish';
import { clamp, NAMES_WIDTH, type Layout, type Size } from './layout';
import { Pinch } from './pinch';

const ZOOM_STEP = 1.6;
const MOST_PIXELS_PER_MINUTE = 12;
const CLOCK_INTERVAL = 20_000;

/** A pane that scrolls and zooms along the day's time axis, whatever its rows are. */
export abstract class TimePane extends SceneElement {
  @state() protected viewport: Size = { width: 0, height: 0 };
  @state() protected zoom = 1;
  @state() protected clock = Date.now();
  @query('.scroller', true) protected scroller!: HTMLElement;
  protected layout!: Layout;
  protected readonly pinch = new Pinch((factor, clientX) => void this.zoomBy(factor, this.anchorAt(clientX)));
  @state() protected scrolled = 0;
  private scrolledAcross = 0;
  private timer?: number;
  private readonly resizes = new ResizeObserver(() => {
    this.viewport = { width: this.scroller.clientWidth, height: this.scroller.clientHeight };
  });

  /** The time that the zoom keys hold still while it is in view. */
  protected abstract timeInFocus(): number | undefined;

  /** Where the time axis goes when the rows are scrolled to a height, if it follows them. */
  protected abstract leftFor(top: number): number | undefined;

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

  /** Scrolls sideways no further than it must, and not at all for what is in view. */
  protected revealAcross({ x, width }: { x: number; width: number }, margin = 8): void {
    const right = x + width + margin - (this.viewport.width - NAMES_WIDTH);
    this.scroller.scrollLeft = clamp(this.scroller.scrollLeft, right, x - margin);
  }

  /** Likewise up or down. */
  protected revealDown({ top, height }: { top: number; height: number }, heightInView: number): void {
    this.scroller.scrollTop = clamp(this.scroller.scrollTop, top + height - heightInView, top);
  }

  /** Keeps the time at the anchor, in pixels from the left edge of the tracks in view, where it is. */
  protected async zoomBy(factor: number, anchor = this.zoomAnchor()) {
    const time = this.layout.timeAt(this.scroller.scrollLeft + anchor);
    const most = (this.zoom * MOST_PIXELS_PER_MINUTE) / this.layout.pixelsPerMinute;
    this.zoom = clamp(this.zoom * factor, 1, Math.max(most, 1));
    await this.updateComplete;
    this.scroller.scrollLeft = this.layout.x(time) - anchor;
  }

  /** Without the time axis following, as it does when the dispatcher scrolls. */
  protected jumpTo(spot: ScrollToOptions = {}) {
    this.scroller.scrollTo(spot);
    this.scrolled = this.scroller.scrollTop;
    this.scrolledAcross = this.scroller.scrollLeft;
  }

  protected onScroll() {
    const { scrollTop, scrollLeft } = this.scroller;
    const downwards = Math.abs(scrollTop - this.scrolled) > Math.abs(scrollLeft - this.scrolledAcross);
    const left = downwards ? this.leftFor(scrollTop) : undefined;
    if (left !== undefined) {
      this.scroller.scrollLeft = left;
    }
    this.scrolled = scrollTop;
    this.scrolledAcross = this.scroller.scrollLeft;
  }

  protected onWheel(event: WheelEvent) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      void this.zoomBy(Math.exp(-event.deltaY / 300), this.anchorAt(event.clientX));
    }
  }

  private zoomAnchor(): number {
    const inView = this.viewport.width - NAMES_WIDTH;
    const time = this.timeInFocus();
    const x = time === undefined ? -1 : this.layout.x(time) - this.scroller.scrollLeft;
    return x >= 0 && x <= inView ? x : inView / 2;
  }

  private anchorAt(clientX: number): number {
    return Math.max(clientX - this.scroller.getBoundingClientRect().left - NAMES_WIDTH, 0);
  }
}
