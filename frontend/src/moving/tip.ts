import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Gantt } from '../gantt/gantt';
import { icon, type IconName } from '../icons';
import { PageElement } from '../page-element';
import type { Scene } from '../scene';
import { keepInWindow } from '../tools/floating';
import { isRoomAtAim, judge, type Move, type Verdict } from './move';
import type { Mover } from './mover';

/** Clear of the row that is aimed at, and of a finger. */
const GAP = 26;
const ICONS: Partial<Record<Verdict['outcome'], IconName>> = {
  fit: 'done',
  uncover: 'alert',
  makeRoom: 'refused',
  refuse: 'refused',
};

/** Follows a held visit and says what a drop would do. After a drop that does not fit, it offers to make room. */
@customElement('tandem-tip')
export class Tip extends PageElement {
  @property({ attribute: false }) scene!: Scene;
  @property({ attribute: false }) move!: Move;
  @property({ attribute: false }) mover!: Mover;
  @property({ attribute: false }) gantt!: Gantt;

  override render() {
    const { outcome, heading, notes } = judge(this.scene, this.move);
    const mark = ICONS[outcome];
    const offered = this.move.phase === 'offered';
    return html`
      <div class="popup ${outcome}" role=${offered ? 'alertdialog' : nothing} aria-label=${offered ? heading : nothing}>
        <strong>${heading}</strong>
        <p>${mark && notes.length > 0 ? icon(mark) : nothing}${notes.join(' · ')}</p>
        ${
          outcome === 'makeRoom' && !offered
            ? html`
                <p class="aside">Drop it here to make room</p>
              `
            : nothing
        }
        ${offered ? this.renderOffer() : nothing}
      </div>
    `;
  }

  override updated(changed: PropertyValues<this>) {
    void this.place();
    if (this.move.phase === 'offered' && changed.get('move')?.phase !== 'offered') {
      this.querySelector('button')?.focus();
    }
  }

  private renderOffer() {
    const atAim = isRoomAtAim(this.move);
    const leave = (action: () => unknown) => () => {
      this.gantt.focusRows();
      action();
    };
    return html`
      <p class="aside">Tandem can move other ${this.scene.day.words.visits}. You see the changes first.</p>
      <footer>
        <button class="button primary" @click=${leave(() => this.mover.makeRoom(atAim))}>
          ${atAim ? 'Make room' : 'Make room at another time'}
        </button>
        ${
          atAim
            ? html`
                <button class="button outlined" @click=${leave(() => this.mover.makeRoom(false))}>At any time</button>
              `
            : nothing
        }
        <button class="button" @click=${leave(() => this.mover.cancel())}>Put it back</button>
      </footer>
    `;
  }

  /** A move by the keys has no pointer, and its aim may first have to be scrolled into view. */
  private async place() {
    const { pointer, aim, from } = this.move;
    if (!pointer) {
      await this.gantt.updateComplete;
    }
    keepInWindow(this, pointer ?? this.gantt.pointAt(aim ?? from), GAP);
  }
}
