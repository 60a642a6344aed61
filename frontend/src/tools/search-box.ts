import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { scheduledTime } from '../apron/turnarounds';
import { wallTime } from '../clock';
import { icon } from '../icons';
import { at } from '../scene';
import { SceneElement } from '../scene-element';
import type { Selection } from '../selection';
import { capitalised } from '../wording';
import type { Matches } from './search';

const MOST_LISTED = 8;

type Hit = NonNullable<Selection>;

/** Lists what matches as one types. Enter goes to a match, and then on to the next. */
@customElement('tandem-search')
export class SearchBox extends SceneElement {
  @property({ attribute: false }) found?: Matches;
  @state() private active = 0;
  @state() private open = false;

  override render() {
    const hits = this.hits();
    const open = this.open && this.found !== undefined;
    return html`
      ${icon('search')}
      <input
        type="search"
        role="combobox"
        aria-label="Search"
        aria-controls="search-hits"
        aria-expanded=${open}
        aria-activedescendant=${open && hits.length > 0 ? `hit-${this.active}` : nothing}
        placeholder=${this.scene.isGroundHandling ? 'Flight, stand or team' : `Client, ${this.scene.day.words.worker} or address`}
        autocomplete="off"
        @input=${this.onInput}
        @keydown=${this.onKey}
        @click=${() => (this.open = true)}
        @blur=${() => (this.open = false)}
      />
      <span class="aside" role="status">${this.found ? this.count(hits.length) : nothing}</span>
      ${open ? this.renderHits(hits) : nothing}
    `;
  }

  private count(hits: number): string {
    return hits > 0 ? `${Math.min(this.active + 1, hits)}/${hits}` : 'None';
  }

  private renderHits(hits: Hit[]) {
    const first = Math.max(this.active - MOST_LISTED + 1, 0);
    return html`
      <ul id="search-hits" class="popup" role="listbox" @pointerdown=${(event: Event) => event.preventDefault()}>
        ${hits.slice(first, first + MOST_LISTED).map((hit, offset) => this.renderHit(hit, first + offset))}
        ${
          hits.length === 0
            ? html`
                <li class="aside">Nothing on this day has these words.</li>
              `
            : nothing
        }
      </ul>
    `;
  }

  private renderHit(hit: Hit, position: number) {
    const [name, ...notes] = this.describe(hit);
    return html`
      <li
        id="hit-${position}"
        role="option"
        aria-selected=${position === this.active}
        @click=${() => this.go(position)}
      >
        <strong>${name}</strong>
        <span class="aside">${notes.filter(Boolean).join(' · ')}</span>
      </li>
    `;
  }

  private describe(hit: Hit): (string | undefined)[] {
    const { scene } = this;
    if (hit.kind === 'flight') {
      const flight = scene.flight(hit.flight);
      const time = wallTime(scene.plan.axis, scheduledTime(flight));
      return [
        flight.id,
        'Flight',
        time,
        `stand ${flight.stand}`,
        flight.cancelled ? 'cancelled' : flight.risks[0]?.text,
      ];
    }
    if (hit.kind === 'worker') {
      const { name, team, members } = scene.worker(hit.worker);
      return [name, capitalised(scene.day.words.worker), team, members.join(', ')];
    }
    const { title, place } = scene.visit(hit.visit);
    const block = scene.blocksOf(hit.visit)[0];
    return [
      title,
      block && wallTime(scene.plan.axis, block.start),
      ...scene.workersOn(hit.visit).map((worker) => scene.worker(worker).name),
      scene.uncovered(hit.visit) && 'uncovered',
      at(scene.day.places, place).name,
    ];
  }

  private hits(): Hit[] {
    return [
      ...[...(this.found?.flights ?? [])].map((flight): Hit => ({ kind: 'flight', flight })),
      ...[...(this.found?.workers ?? [])].map((worker): Hit => ({ kind: 'worker', worker })),
      ...[...(this.found?.visits ?? [])].map((visit): Hit => ({ kind: 'visit', visit })),
    ];
  }

  private go(position: number) {
    const hits = this.hits();
    if (hits.length > 0) {
      this.active = (position + hits.length) % hits.length;
      this.open = false;
      this.select(hits[this.active]);
    }
  }

  private onInput(event: Event) {
    this.active = 0;
    this.open = true;
    this.ask({ verb: 'search', query: (event.target as HTMLInputElement).value });
  }

  private onKey(event: KeyboardEvent) {
    if (event.key === 'Enter') {
      const step = event.shiftKey ? -1 : 1;
      this.go(this.open ? this.active : this.active + step);
    } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      const count = Math.max(this.hits().length, 1);
      this.active = (this.active + (event.key === 'ArrowDown' ? 1 : count - 1)) % count;
      this.open = true;
    } else if (event.key === 'Escape') {
      // What was found stays selected, and the keys go on in the chart.
      (event.target as HTMLInputElement).value = '';
      this.ask({ verb: 'search', query: '' });
      this.closest('tandem-board')?.querySelector<HTMLElement>('.scroller')?.focus();
    } else {
      return;
    }
    event.preventDefault();
  }
}
