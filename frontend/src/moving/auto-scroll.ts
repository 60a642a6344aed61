import type { Box } from '../gantt/layout';
import type { Point } from '../tools/wish';

const EDGE = 32;
const MOST_PIXELS_PER_SECOND = 1100;
/** A pointer that only crosses an edge, on its way to the tray or from it, scrolls nothing. */
const DWELL_MILLIS = 180;

/** In pixels a second: faster the nearer the pointer is to an edge of the area, and nothing well outside it. */
export function scrollSpeed({ x, y }: Point, area: Box): Point {
  const along = (position: number, size: number) =>
    (depth(position - size + EDGE) - depth(EDGE - position)) * MOST_PIXELS_PER_SECOND;
  const [left, top] = [x - area.x, y - area.y];
  const inside = left <= area.width && top >= -EDGE && top <= area.height;
  // Left of the area lie the names, where a visit can be dropped and only the rows should move.
  return inside ? { x: left < 0 ? 0 : along(left, area.width), y: along(top, area.height) } : { x: 0, y: 0 };
}

function depth(pixels: number): number {
  return Math.min(Math.max(pixels / EDGE, 0), 1) ** 2;
}

/** Calls back in every frame, with how far to scroll, for as long as there is a speed. */
export function autoScroll(speed: () => Point | undefined, scroll: (by: Point) => void): void {
  let last = performance.now();
  let calmAt = last;
  const frame = (now: number) => {
    const { x, y } = speed() ?? {};
    if (x === undefined || y === undefined) {
      return;
    }
    if (x === 0 && y === 0) {
      calmAt = now;
    } else if (now - calmAt > DWELL_MILLIS) {
      const seconds = Math.min(now - last, 50) / 1000;
      scroll({ x: x * seconds, y: y * seconds });
    }
    last = now;
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
}
