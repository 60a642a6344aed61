import { html, nothing } from 'lit';
import { toolButton } from '../icons';
import type { Scene } from '../scene';
import { capitalised } from '../wording';
import { AXIS_HEIGHT, NAMES_WIDTH } from './layout';

/** Above the names: how many of the workers are shown, and the buttons that do what the zoom keys do. */
export function corner({ day: { workers, words } }: Scene, shown: number, zoom: (key: string) => void) {
  const filtered = shown < workers.length;
  return html`
    <div class="corner" style="width: ${NAMES_WIDTH}px; height: ${AXIS_HEIGHT}px">
      <h2>${filtered ? `${shown} of ${workers.length}` : capitalised(words.workers)}</h2>
      ${toolButton('minus', 'Zoom out (−)', () => zoom('-'))} ${toolButton('plus', 'Zoom in (+)', () => zoom('+'))}
      ${toolButton('fit', 'Fit the day (0)', () => zoom('0'))}
    </div>
    ${
      filtered && shown === 0
        ? html`
            <p class="nobody">No ${words.worker} passes these filters. Choose others above.</p>
          `
        : nothing
    }
  `;
}
