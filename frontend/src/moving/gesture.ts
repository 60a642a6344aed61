import type { Point } from '../tools/wish';

/** A mouse must move this far before a click becomes a drag, and a finger may stray this far while it waits. */
const SLOP = { mouse: 4, touch: 10 };
const LONG_PRESS_MILLIS = 350;

/** What a press on something that can be dragged leads to. */
export interface Dragging {
  /** Returns whether the drag may go on. */
  start(at: Point): boolean;
  move(to: Point): void;
  drop(): void;
  cancel(): void;
  /** A finger was held and lifted without moving. */
  hold(at: Point): void;
}

/**
 * Tells drags from clicks and scrolls. A mouse drags as soon as it moves. A finger or a pen must rest first, so that a
 * swipe over the visits still scrolls the chart.
 */
export class Gesture {
  private readonly listening = new AbortController();
  private readonly origin: Point;
  private readonly byMouse: boolean;
  private readonly timer?: number;
  private started = false;
  private moved = false;

  constructor(
    private readonly press: PointerEvent,
    private readonly dragging: Dragging,
  ) {
    this.origin = pointOf(press);
    this.byMouse = press.pointerType === 'mouse';
    const options = { signal: this.listening.signal, capture: true };
    addEventListener('pointermove', (event) => this.onMove(event), options);
    addEventListener('pointerup', (event) => this.onUp(event), options);
    addEventListener('pointercancel', () => this.abandon(), options);
    addEventListener('pointerdown', (event) => event !== press && this.abandon(), options);
    addEventListener('blur', (event) => event.target === window && this.abandon(), options);
    if (!this.byMouse) {
      this.timer = window.setTimeout(() => this.start(), LONG_PRESS_MILLIS);
      addEventListener('contextmenu', swallow, options);
      // Touches go to the element first touched even after a new plan has taken it out of the page.
      const holdStill = (event: Event) => this.started && event.cancelable && event.preventDefault();
      press.target?.addEventListener('touchmove', holdStill, { ...options, passive: false });
      // The mouse events that follow a touch would take the focus from the menu that it opens.
      press.target?.addEventListener('touchend', holdStill, { once: true, passive: false });
    }
  }

  private start() {
    this.started = this.dragging.start(this.origin);
    if (!this.started) {
      this.end();
    }
  }

  private onMove(event: PointerEvent) {
    if (event.pointerId !== this.press.pointerId) {
      return;
    }
    const distance = Math.hypot(event.clientX - this.origin.x, event.clientY - this.origin.y);
    this.moved ||= distance > (this.byMouse ? SLOP.mouse : SLOP.touch);
    if (this.moved && !this.started) {
      if (this.byMouse) {
        this.start();
      } else {
        this.end();
      }
    }
    if (this.moved && this.started) {
      this.dragging.move(pointOf(event));
    }
  }

  private onUp(event: PointerEvent) {
    this.end();
    if (!this.started) {
      return;
    }
    // The click that follows would clear the selection.
    addEventListener('click', swallow, { capture: true, signal: AbortSignal.timeout(0) });
    if (this.moved) {
      this.dragging.move(pointOf(event));
      this.dragging.drop();
    } else {
      this.dragging.cancel();
      this.dragging.hold(this.origin);
    }
  }

  private abandon() {
    this.end();
    if (this.started) {
      this.dragging.cancel();
    }
  }

  private end() {
    clearTimeout(this.timer);
    this.listening.abort();
  }
}

export function pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
  return { x: clientX, y: clientY };
}

function swallow(event: Event) {
  event.preventDefault();
  event.stopPropagation();
}
