import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { icon } from '../icons';
import { PageElement } from '../page-element';
import { keepInWindow } from './floating';
import { WishEvent, type Action, type Point } from './wish';

const KEY_NAMES: Record<string, string> = { ' ': 'Space', Delete: 'Del' };

export function keyName(key: string): string {
  return KEY_NAMES[key] ?? key.toUpperCase();
}

/** A menu at a point. It takes the focus, gives it back, and fires "close" when it should go. */
@customElement('tandem-menu')
export class Menu extends PageElement {
  @property({ attribute: false }) actions: Action[][] = [];
  @property({ attribute: false }) at: Point = { x: 0, y: 0 };
  private readonly opener = document.activeElement;

  override render() {
    const groups = this.actions.filter((group) => group.length > 0);
    return html`
      <div class="popup" role="menu" tabindex="-1" @keydown=${this.onKey} @focusout=${this.onFocusOut}>
        ${groups.map(
          (group) => html`
            <div role="group">${group.map((action) => this.renderItem(action))}</div>
          `,
        )}
      </div>
    `;
  }

  override updated() {
    keepInWindow(this, this.at);
    this.items()[0]?.focus();
  }

  private renderItem(action: Action) {
    const { label, key, on, lock } = action;
    return html`
      <button
        role=${on === undefined ? 'menuitem' : 'menuitemcheckbox'}
        tabindex="-1"
        aria-checked=${on ?? nothing}
        aria-disabled=${Boolean(lock)}
        title=${lock ?? nothing}
        @click=${() => this.choose(action)}
      >
        <span>${label}</span>
        ${on ? icon('done') : nothing}
        <kbd aria-hidden="true">${key && keyName(key)}</kbd>
      </button>
    `;
  }

  private choose({ wish, lock }: Action) {
    if (!lock) {
      this.leave();
      this.dispatchEvent(new WishEvent(wish));
    }
  }

  private leave() {
    if (this.opener instanceof HTMLElement) {
      this.opener.focus({ preventScroll: true });
    }
    this.dispatchEvent(new Event('close'));
  }

  private items(): HTMLElement[] {
    return [...this.querySelectorAll('button')];
  }

  private onFocusOut({ relatedTarget }: FocusEvent) {
    if (!this.contains(relatedTarget as Node | null)) {
      this.dispatchEvent(new Event('close'));
    }
  }

  private onKey(event: KeyboardEvent) {
    event.stopPropagation();
    const items = this.items();
    const position = items.findIndex((item) => item === document.activeElement);
    const next = { ArrowDown: (position + 1) % items.length, ArrowUp: position - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) {
      items.at(next)?.focus();
    } else if (event.key === 'Escape' || event.key === 'Tab') {
      this.leave();
    } else {
      return;
    }
    event.preventDefault();
  }
}
