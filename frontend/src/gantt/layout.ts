import type { Span } from '../drawing';
import type { Block, Scene } from '../scene';

export const NAMES_WIDTH = 184;
export const AXIS_HEIGHT = 32;
/** Room for half a tick's label at either end of the axis. */
const MARGIN = 20;
const ROW_HEIGHT = { least: 26, most: 48 };
const LANE_HEIGHT = 20;
const MOST_LANES = 3;
const NARROWEST_BLOCK = 4;

export interface Size {
  width: number;
  height: number;
}

/** In pixels from the top left corner of the tracks, which lie right of the names and below the axis. */
export interface Box extends Size {
  x: number;
  y: number;
}

/** All of the Gantt's geometry: where times, rows and visits lie at a size and a zoom, and what lies at a point. */
export class Layout {
  readonly width: number;
  /** Of the workers' rows together. */
  readonly height: number;
  readonly uncoveredHeight: number;
  /** What the axis and the row of uncovered visits, which both stay in view, leave of the viewport. */
  readonly heightInView: number;
  readonly pixelsPerMinute: number;
  /** The row of uncovered visits moves along as the others scroll, and lines to it must follow. */
  scrollTop = 0;
  private readonly rowHeight: number;
  private readonly lanes: Map<number, number>;
  private readonly slots: Map<number, number>;

  /** At a zoom of 1 the whole day fits the viewport. Only the workers that are shown have rows. */
  constructor(
    private readonly scene: Scene,
    viewport: Size,
    zoom: number,
    private readonly shown: number[],
  ) {
    const { start, end } = scene.plan.axis;
    this.width = Math.floor(Math.max(viewport.width - NAMES_WIDTH, 200) * zoom);
    this.pixelsPerMinute = (this.width - 2 * MARGIN) / (end - start);

    this.lanes = packLanes(scene.blocksIn(scene.uncoveredRow), MOST_LANES);
    const laneCount = Math.max(0, ...this.lanes.values()) + 1;
    this.uncoveredHeight = scene.plan.planned ? laneCount * LANE_HEIGHT + 10 : 0;
    this.heightInView = viewport.height - AXIS_HEIGHT - this.uncoveredHeight;

    // All lanes are always allowed for, so that the rows keep their height while a plan improves.
    const room = viewport.height - AXIS_HEIGHT - MOST_LANES * LANE_HEIGHT - 10;
    this.rowHeight = clamp(Math.floor(room / Math.max(shown.length, 1)), ROW_HEIGHT.least, ROW_HEIGHT.most);
    this.slots = new Map(shown.map((row, slot) => [row, slot]));
    this.height = shown.length * this.rowHeight;
  }

  x(time: number): number {
    return MARGIN + (time - this.scene.plan.axis.start) * this.pixelsPerMinute;
  }

  timeAt(x: number): number {
    return this.scene.plan.axis.start + (x - MARGIN) / this.pixelsPerMinute;
  }

  shows(row: number): boolean {
    return row === this.scene.uncoveredRow || this.slots.has(row);
  }

  top(row: number): number {
    const slot = this.slots.get(row);
    return slot === undefined ? this.scrollTop + this.heightInView : slot * this.rowHeight;
  }

  heightOf(row: number): number {
    return row === this.scene.uncoveredRow ? this.uncoveredHeight : this.rowHeight;
  }

  /** The worker whose row this is. */
  rowAt(y: number): number | undefined {
    return this.shown[Math.floor(y / this.rowHeight)];
  }

  rowsBetween(top: number, bottom: number): number[] {
    return this.shown.slice(Math.max(Math.floor(top / this.rowHeight), 0), Math.ceil(bottom / this.rowHeight));
  }

  /** A span across the tracks, cut off at their edges. */
  extent(span: Span): { x: number; width: number } {
    const x = clamp(this.x(span.from), 0, this.width);
    return { x, width: clamp(this.x(span.to ?? Infinity), 0, this.width) - x };
  }

  box(block: Block): Box {
    const x = this.x(block.start);
    const width = Math.max(this.x(block.end) - x, NARROWEST_BLOCK);
    const top = this.top(block.row);
    if (block.row === this.scene.uncoveredRow) {
      return { x, y: top + 6 + (this.lanes.get(block.visit) ?? 0) * LANE_HEIGHT, width, height: LANE_HEIGHT - 2 };
    }
    const inset = Math.round(this.rowHeight / 6);
    return { x, y: top + inset, width, height: this.rowHeight - 2 * inset };
  }

  /** Where a line to a block ends. Lines pass below the row of uncovered visits, so they stop at its edge. */
  anchor(block: Block): Box {
    const box = this.box(block);
    return block.row === this.scene.uncoveredRow ? { ...box, y: this.top(block.row) - 4, height: 0 } : box;
  }
}

export function boxStyle({ x, y, width, height }: Box): string {
  return `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
}

/** Puts each block, in time order, in the first free lane. With none left it shares the one that frees first. */
export function packLanes(blocks: Block[], mostLanes: number): Map<number, number> {
  const freeFrom: number[] = [];
  const lanes = new Map<number, number>();
  for (const block of blocks) {
    let lane = freeFrom.findIndex((time) => time <= block.start);
    if (lane < 0) {
      lane = freeFrom.length < mostLanes ? freeFrom.length : freeFrom.indexOf(Math.min(...freeFrom));
    }
    freeFrom[lane] = Math.max(block.end, freeFrom[lane] ?? block.end);
    lanes.set(block.visit, lane);
  }
  return lanes;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
