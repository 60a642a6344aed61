import { html, nothing } from 'lit';
import { toolButton } from '../icons';
import type { Scene } from '../scene';
import { capitalised } from '../wording';
import { AXIS_HEIGHT, NAMES_WIDTH } from './layout';

export interface Corner {
  byFlight: boolean;
  /** How many rows the filters leave. */
  shown: number;
  zoom: (key: string) => void;
  switchTo: (byFlight: boolean) => void;
}

/** Above the names: what the rows are, and the buttons that do what the zoom keys do. */
export function corner({ day: { workers, words }, plan }: Scene, { byFlight, shown, zoom, switchTo }: Corner) {
  const filtered = shown < (byFlight ? plan.flights : workers).length;
  const choice = (label: string, flights: boolean) => html`
    <button
      class="button"
      title="${label} as rows (F)"
      aria-pressed=${byFlight === flights}
      @click=${() => switchTo(flights)}
    >
      ${label}
    </button>
  `;
  return html`
    <div class="corner" style="width: ${NAMES_WIDTH}px; height: ${AXIS_HEIGHT}px">
      ${
        plan.flights.length > 0
          ? html`
              <div class="switch" role="group" aria-label="Rows">
                ${choice(capitalised(words.workers), false)} ${choice('Flights', true)}
              </div>
            `
          : html`
              <h2>${filtered ? `${shown} of ${workers.length}` : capitalised(words.workers)}</h2>
            `
      }
      ${toolButton('minus', 'Zoom out (−)', () => zoom('-'))} ${toolButton('plus', 'Zoom in (+)', () => zoom('+'))}
      ${toolButton('fit', 'Fit the day (0)', () => zoom('0'))}
    </div>
    ${
      filtered && shown === 0
        ? html`
            <p class="nobody">No ${byFlight ? 'flight' : words.worker} passes these filters. Choose others above.</p>
          `
        : nothing
    }
  `;
}
