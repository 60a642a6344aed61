import { html, nothing } from 'lit';
import { wallTime } from '../clock';
import type { Axis, Span } from '../drawing';
import { clamp, type Layout } from './layout';
import { labelledTicks } from './ticks';

/** A tick closer than this to the present would be half hidden by its label. */
const NOW_WIDTH = 38;

/** The times along the top, with the selected visit's windows and the present moment. */
export function axisHead(axis: Axis, layout: Layout, windows: Span[], now?: number) {
  const ticks = labelledTicks(axis.ticks, layout.pixelsPerMinute).filter(
    (tick) => now === undefined || Math.abs(layout.x(tick.at) - layout.x(now)) >= NOW_WIDTH,
  );
  return html`
    <div class="axis" aria-hidden="true">
      <div class="track">
        ${windowBands(layout, windows)}
        ${ticks.map(
          (tick) => html`
            <span class="tick" style="left: ${layout.x(tick.at)}px">
              ${
                tick.note
                  ? html`
                      <small>${tick.note}</small>
                    `
                  : nothing
              }
              <time>${tick.label}</time>
            </span>
          `,
        )}
        ${
          now === undefined
            ? nothing
            : html`
                <span class="now" style="left: ${layout.x(now)}px">${wallTime(axis, now)}</span>
              `
        }
      </div>
    </div>
  `;
}

/** The same, carried down through the rows. Once the clock binds the day, the past is shaded. */
export function axisLines(axis: Axis, layout: Layout, windows: Span[], now?: number, pastEnd?: number) {
  return html`
    <div class="lines" aria-hidden="true">
      ${labelledTicks(axis.ticks, layout.pixelsPerMinute).map(
        (tick) => html`
          <div class="rule ${tick.note ? 'noted' : ''}" style="left: ${layout.x(tick.at)}px"></div>
        `,
      )}
      ${windowBands(layout, windows)}
      ${
        pastEnd === undefined
          ? nothing
          : html`
              <div class="past" style="width: ${clamp(layout.x(pastEnd), 0, layout.width)}px"></div>
            `
      }
      ${
        now === undefined
          ? nothing
          : html`
              <div class="now" style="left: ${layout.x(now)}px"></div>
            `
      }
    </div>
  `;
}

function windowBands(layout: Layout, windows: Span[]) {
  return windows
    .map((window) => layout.extent(window))
    .map(
      ({ x, width }) => html`
        <div class="window" style="left: ${x}px; width: ${width}px"></div>
      `,
    );
}
