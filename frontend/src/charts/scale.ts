const MOST_STEPS = 4;

/** Round values, in order, that enclose the given ones. A line need not start at nought, and so these may not. */
export function roundTicks(values: number[], ceiling = Infinity): number[] {
  const high = Math.min(ceiling, Math.max(...values, Math.min(...values) + 1));
  const low = Math.max(0, Math.min(...values, high - 1));
  const rough = (high - low) / MOST_STEPS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10) * power;
  const first = Math.floor(low / step);
  const count = Math.ceil(high / step) - first + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

/** Where each day lies across the plot, from 0 to 100. Each date between the first and the last has an equal strip. */
export function across(days: number[]): { strip: number; middles: number[] } {
  const first = Math.min(...days);
  const strip = 100 / (Math.max(...days) - first + 1);
  return { strip, middles: days.map((day) => (day - first + 0.5) * strip) };
}

/** Which of the positions get a label, if labels must lie this far apart. */
export function spaced(positions: number[], apart: number): boolean[] {
  let last = -Infinity;
  return positions.map((position) => {
    const fits = position - last >= apart;
    last = fits ? position : last;
    return fits;
  });
}
