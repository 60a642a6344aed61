import { html, nothing, svg } from 'lit';
import type { Column, Series } from './figures';
import { across, roundTicks, spaced } from './scale';

/** In hundredths of the plot's width. */
const LABELS_APART = 11;
const NARROWEST_STRIP_FOR_DOTS = 1.5;

/**
 * One series as a line, which breaks where a date has no figure. It is laid out in percentages, so that it follows
 * its box without being measured.
 */
export function plot(days: Column[], series: Series, pointed: number | undefined, point: (day: number) => void) {
  const values = series.points.flatMap(({ value }) => (value === null ? [] : [value]));
  if (values.length === 0) {
    return html`
      <p class="aside">These days have no such figure.</p>
    `;
  }
  const ticks = roundTicks(values, series.unit === '%' ? 100 : Infinity);
  const [low, high] = [Math.min(...ticks), Math.max(...ticks)];
  const y = (value: number) => `${(100 * (high - value)) / (high - low)}%`;
  const { strip, middles } = across(days.map((day) => day.number));
  const labelled = spaced(middles, LABELS_APART);
  const byDate = new Map(days.map((day, i) => [day.number, series.points[i]?.value ?? null]));

  const mark = (day: Column, i: number) => {
    const x = middles[i] ?? 0;
    const [before, value, after] = [-1, 0, 1].map((offset) => byDate.get(day.number + offset) ?? undefined);
    const alone = before === undefined && after === undefined;
    const dotted = alone || i === pointed || strip >= NARROWEST_STRIP_FOR_DOTS;
    return svg`
      <rect class=${i === pointed ? 'pointed' : ''} x="${x - strip / 2}%" width="${strip}%" height="100%"
        @pointerenter=${() => point(i)} />
      ${labelled[i] ? svg`<text class="day" x="${x}%" y="100%" dy="17">${day.tick}</text>` : nothing}
      ${
        value !== undefined && before !== undefined
          ? svg`<line class="trend" x1="${x - strip}%" y1=${y(before)} x2="${x}%" y2=${y(value)} />`
          : nothing
      }
      ${value !== undefined && dotted ? svg`<circle cx="${x}%" cy=${y(value)} r="3" />` : nothing}`;
  };
  const rule = (tick: number) => svg`
    <line class="rule" x2="100%" y1=${y(tick)} y2=${y(tick)} />
    <text class="level" x="-8" y=${y(tick)} dy="4">${tick}${series.unit}</text>`;

  return html`
    <svg role="img" aria-label="${series.title} by day. The table below has the figures.">
      ${ticks.map(rule)} ${days.map(mark)}
    </svg>
  `;
}
