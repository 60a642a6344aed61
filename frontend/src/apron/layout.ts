import { at, type Scene } from '../scene';
import { turnarounds, type Turnaround } from './turnarounds';

export const LANE_HEIGHT = 15;
export const ROW_PADDING = 5;

export interface Slot {
  turnaround: Turnaround;
  top: number;
  height: number;
}

/** Where the flights' rows lie, each as high as its tasks need. Times lie where they do in the teams' rows. */
export class FlightLayout {
  readonly height: number = 0;
  private readonly slots: Slot[] = [];

  constructor(scene: Scene, shown: number[]) {
    for (const flight of shown) {
      const turnaround = at(turnarounds(scene), flight);
      const height = turnaround.lanes * LANE_HEIGHT + 2 * ROW_PADDING;
      this.slots.push({ turnaround, top: this.height, height });
      this.height += height;
    }
  }

  slotOf(flight: number | undefined): Slot | undefined {
    return this.slots.find(({ turnaround }) => turnaround.flight === flight);
  }

  between(from: number, to: number): Slot[] {
    return this.slots.filter(({ top, height }) => top + height > from && top < to);
  }

  /** The first row whose aircraft has not left at a time. */
  firstAfter(time: number): Slot | undefined {
    return this.slots.find(({ turnaround }) => turnaround.to >= time);
  }

  /**
   * When the earliest of the stays from a height down begins. It runs evenly from row to row, so that the time axis can
   * follow a scroll without jumping, and a long delay in one row does not drag it away from the others.
   */
  timeFrom(y: number): number | undefined {
    const [first, ...rest] = this.between(y, Infinity);
    if (!first) {
      return undefined;
    }
    const own = first.turnaround.from;
    const later = rest.length > 0 ? Math.min(...rest.map(({ turnaround }) => turnaround.from)) : own;
    const earliest = Math.min(own, later);
    return earliest + ((later - earliest) * (y - first.top)) / first.height;
  }
}
