import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Proposed } from './picture';
import { SceneElement } from './scene-element';
import { selectedVisit } from './selection';
import type { Command } from './server';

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
        ${changes.map((change) => this.renderChange(change))}
      </ol>
      <footer>
        <div class="switch" role="group" aria-label="The plan on the chart">
          ${this.renderChoice('Current', false)} ${this.renderChoice('Proposed', true)}
        </div>
        ${this.standing.mayPlan ? decisions : nothing}
      </footer>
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
