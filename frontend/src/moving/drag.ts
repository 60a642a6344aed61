import type { Gantt } from '../gantt/gantt';
import type { Block } from '../scene';
import type { Point } from '../tools/wish';
import type { Pull } from './aim';
import { autoScroll, scrollSpeed } from './auto-scroll';
import type { Dragging } from './gesture';
import type { Mover } from './mover';

/** An opening draws a visit in from at least this far. */
const REACH_PIXELS = 14;
/** From this zoom on a hand can hit single minutes. */
const FINE_PIXELS_PER_MINUTE = 4;

/** What a drag needs of the board. */
export interface Surface {
  readonly gantt: Gantt;
  readonly mover: Mover;
  /** Selects the visit and returns its block, which is a new one if a plan has arrived since the press. */
  grab(): Block | undefined;
  showMenu(at: Point): void;
}

/** Turns the pointer's way over the Gantt and the tray into a mover's pulls. */
export class Drag implements Dragging {
  private pointer?: Point;
  /** How far into the visit it is held, in minutes. */
  private offset = 0;

  constructor(private readonly surface: Surface) {}

  start(at: Point): boolean {
    const { gantt, mover } = this.surface;
    const block = this.surface.grab();
    if (!block || !mover.pickUp(block, at)) {
      return false;
    }
    const time = gantt.spotAt(at)?.time;
    const minutes = block.end - block.start;
    this.offset = time === undefined ? minutes / 2 : Math.min(Math.max(time - block.start, 0), minutes);
    autoScroll(
      () => this.speed(),
      (by) => this.scroll(by),
    );
    return true;
  }

  move(to: Point): void {
    const { mover } = this.surface;
    this.pointer = to;
    if (mover.move?.pointer) {
      mover.pullTo(this.pull(to, mover.move.from), to);
    }
  }

  drop(): void {
    if (this.surface.mover.move?.pointer) {
      void this.surface.mover.drop();
    }
  }

  cancel(): void {
    this.surface.mover.cancel();
  }

  hold(at: Point): void {
    this.surface.showMenu(at);
  }

  private pull(pointer: Point, from: Block): Pull | undefined {
    const { gantt } = this.surface;
    const spot = gantt.spotAt(pointer);
    if (!spot) {
      const overTray = document.elementFromPoint(pointer.x, pointer.y)?.closest('tandem-tray');
      return overTray ? { row: gantt.scene.uncoveredRow, start: from.start, reach: 0, step: 1 } : undefined;
    }
    if (spot.time === undefined) {
      return { row: spot.row, start: from.start, reach: Infinity, step: 1 };
    }
    return {
      row: spot.row,
      start: spot.time - this.offset,
      reach: Math.max(REACH_PIXELS / gantt.pixelsPerMinute, (from.end - from.start) / 2),
      step: gantt.pixelsPerMinute >= FINE_PIXELS_PER_MINUTE ? 1 : 5,
    };
  }

  private speed(): Point | undefined {
    const { gantt, mover } = this.surface;
    if (mover.move?.phase !== 'held' || !mover.move.pointer) {
      return undefined;
    }
    return this.pointer ? scrollSpeed(this.pointer, gantt.tracksInView()) : { x: 0, y: 0 };
  }

  private scroll(by: Point) {
    this.surface.gantt.scrollTracks(by);
    if (this.pointer) {
      this.move(this.pointer);
    }
  }
}
