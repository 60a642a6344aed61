import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { wallSpan } from './clock';
import type { Uncovered } from './drawing';
import { icon } from './icons';
import { SceneElement } from './scene-element';
import { identity, selectedVisit } from './selection';
import { missingSeats } from './wording';

/** The uncovered visits, the most important first, each with its reason and the time kept for it. */
@customElement('tandem-tray')
export class Tray extends SceneElement {
  private revealed = '';

  override render() {
    const { uncovered } = this.scene.plan;
    return html`
      <header>
        <h2>Uncovered</h2>
        ${
          uncovered.length > 0
            ? html`
                <span class="count">${uncovered.length}</span>
                <span class="aside">by priority</span>
              `
            : nothing
        }
      </header>
      ${uncovered.length > 0 ? this.renderList(uncovered) : this.renderEmpty()}
    `;
  }

  override updated() {
    const chosen = identity(this.scene, this.selection);
    if (chosen !== this.revealed) {
      this.revealed = chosen;
      this.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest' });
    }
  }

  private renderList(uncovered: Uncovered[]) {
    const { scene } = this;
    const selected = selectedVisit(this.selection);
    return html`
      <ol data-row=${this.scene.uncoveredRow}>
        ${repeat(
          uncovered,
          (item) => scene.visit(item.visit).id,
          (item) =>
            guard([item, scene.visit(item.visit), scene.plan.axis, item.visit === selected], () =>
              this.renderItem(item),
            ),
        )}
      </ol>
    `;
  }

  private renderItem(item: Uncovered) {
    const { scene } = this;
    const visit = scene.visit(item.visit);
    const rank = visit.required ? 'Required' : `Priority ${visit.priority}`;
    return html`
      <li>
        <button
          data-visit=${visit.id}
          aria-pressed=${selectedVisit(this.selection) === item.visit}
          @click=${() => this.select({ kind: 'visit', visit: item.visit, row: this.scene.uncoveredRow })}
        >
          <strong>${visit.title}</strong>
          <span class="rank ${visit.required ? 'required' : ''}">${rank}</span>
          <span class="reserved" title="The time kept for a stand-in">
            ${wallSpan(scene.plan.axis, item.start, item.start + visit.minutes)}
          </span>
          <span class="why">
            <b>${[item.reason, missingSeats(scene, item.visit)].filter(Boolean).join(', ')}.</b>
            ${item.message}
          </span>
        </button>
      </li>
    `;
  }

  private renderEmpty() {
    const { words } = this.scene.day;
    return this.scene.plan.planned
      ? html`
          <p class="nothing good">${icon('done')} Every ${words.visit} is covered.</p>
        `
      : html`
          <p class="nothing">Optimise to see whether any ${words.visits} are left over.</p>
        `;
  }
}
