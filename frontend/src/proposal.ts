import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Proposed } from './picture';
import { SceneElement } from './scene-element';
import { selectedVisit } from './selection';
import type { Command } from './server';
import { visitCount } from './wording';

/** Fewer slight changes than this take no more room than their heading would. */
const FEWEST_FOLDED = 3;

/** A repair while it is under way, and then the changes that wait to be accepted or dismissed. */
@customElement('tandem-proposal')
export class ProposalPanel extends SceneElement {
  @property({ attribute: false }) proposal?: Proposed;

  override render() {
    const { repair } = this.standing;
    if (repair !== undefined) {
      return this.renderRepair(repair);
    }
    return this.proposal ? this.renderProposal(this.proposal) : nothing;
  }

  private renderRepair(title: string) {
    return html`
      <header role="status">
        <h2>${title}</h2>
        <span class="aside">Looking for the fewest changes…</span>
      </header>
      <div class="working" role="progressbar" aria-label="Repairing"></div>
      <footer>${this.standing.mayPlan ? this.renderButton('Stop the repair', { verb: 'stopRepair' }) : nothing}</footer>
    `;
  }

  private renderProposal({ id, title, author, own, summary, changes }: Proposed) {
    const slight = changes.filter((change) => change.slight);
    const folded = slight.length >= FEWEST_FOLDED ? slight : [];
    const decisions = [
      this.renderButton('Dismiss', { verb: 'dismiss', proposal: id }),
      this.renderButton('Accept', { verb: 'accept', proposal: id }, 'primary'),
    ];
    return html`
      <header role="status">
        <span class="aside">${own ? 'Proposal' : `Proposal by ${author}`} · not applied yet</span>
        <h2>${title}</h2>
        <p>${summary.join(' ')}</p>
      </header>
      <ol aria-label="Changes">
        ${changes.filter((change) => !folded.includes(change)).map((change) => this.renderChange(change))}
        ${folded.length > 0 ? this.renderSlight(folded) : nothing}
      </ol>
      <footer>
        <div class="switch" role="group" aria-label="The plan on the chart">
          ${this.renderChoice('Current', false)} ${this.renderChoice('Proposed', true)}
        </div>
        ${this.standing.mayPlan ? decisions : nothing}
      </footer>
    `;
  }

  private renderSlight(changes: Proposed['changes']) {
    return html`
      <li>
        <details>
          <summary>${visitCount(this.scene, changes.length)} move by less than 5 min</summary>
          <ol>
            ${changes.map((change) => this.renderChange(change))}
          </ol>
        </details>
      </li>
    `;
  }

  private renderChange({ visit: id, text }: Proposed['changes'][number]) {
    const visit = id === undefined ? undefined : this.scene.findVisit(id);
    return html`
      <li>
        <button
          ?disabled=${visit === undefined}
          aria-pressed=${visit !== undefined && visit === selectedVisit(this.selection)}
          @click=${() => visit !== undefined && this.select({ kind: 'visit', visit })}
        >
          ${text}
        </button>
      </li>
    `;
  }

  private renderChoice(label: string, shown: boolean) {
    return html`
      <button
        class="button"
        aria-pressed=${this.standing.previewing === shown}
        @click=${() => this.ask({ verb: 'preview', shown })}
      >
        ${label}
      </button>
    `;
  }

  private renderButton(label: string, command: Command, look = 'outlined') {
    return html`
      <button class="button ${look}" @click=${() => this.ask(command)}>${label}</button>
    `;
  }
}
