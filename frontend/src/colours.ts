const GOLDEN_SECTION = 0.618034;
// Reds are left out: red means uncovered or late.
const FIRST_HUE = 55;
const HUES = 295;

/** A worker's hue. Stepping by the golden section keeps neighbouring rows far apart, however many there are. */
export function hue(worker: number): number {
  return Math.round(FIRST_HUE + ((0.68 + worker * GOLDEN_SECTION) % 1) * HUES);
}

/** The value of one of the style sheet's custom properties, for painting on a canvas. */
export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}

/** Gives each worker's full-strength colour in the present theme. */
export function workerColours(): (worker: number) => string {
  const tone = token('--tone-strong');
  return (worker) => `oklch(${tone} ${hue(worker)})`;
}
