import type { Tick } from '../drawing';

const STRIDES = [15, 30, 60, 120, 180, 360, 720, 1440];
const LABEL_WIDTH = 38;

/** The round times that have room for a label. A tick with a note is among them whenever it can be. */
export function labelledTicks(ticks: Tick[], pixelsPerMinute: number): Tick[] {
  const least = LABEL_WIDTH / pixelsPerMinute;
  const stride = STRIDES.find((minutes) => minutes >= least) ?? 1440;
  const kept: Tick[] = [];
  for (const tick of ticks.filter(({ wallMinute, note }) => wallMinute % stride === 0 || note)) {
    const before = kept.at(-1);
    if (!before || tick.at - before.at >= least) {
      kept.push(tick);
    } else if (tick.note && !before.note) {
      kept[kept.length - 1] = tick;
    }
  }
  return kept;
}
