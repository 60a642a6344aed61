import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { flightDetails } from './apron/details';
import { duration, wallSpan } from './clock';
import { hue } from './colours';
import type { Link } from './drawing';
import { facts, warning } from './facts';
import { icon, PROGRESS_ICONS, toolButton } from './icons';
import { otherEnd } from './scene';
import { selectedBlock, type Selection } from './selection';
import { selectionActions } from './tools/actions';
import { keyName } from './tools/menu';
import { menuBelow, type Action } from './tools/wish';
import { SceneElement } from './scene-element';
import { absence, capitalised, missingSeats, PROGRESS, visitAndTime, visitCount } from './wording';
import { workload } from './workload';

/** The selected visit, worker or flight in words, and what can be done with it; with nothing selected, the day. */
@customElement('tandem-details')
export class Details extends SceneElement {
  override render() {
    const { selection } = this;
    if (!selection) {
      return this.renderDay();
    }
    return html`
      ${this.renderSelection(selection)}
      ${toolButton('close', 'Clear the selection (Esc)', () => this.select(undefined))}
    `;
  }

  private renderSelection(selection: NonNullable<Selection>) {
    switch (selection.kind) {
      case 'visit':
        return this.renderVisit(selection.visit);
      case 'worker':
        return this.renderWorker(selection.worker);
      case 'flight':
        return flightDetails(this.scene, selection.flight, this.renderActions(), (picked) => this.select(picked));
    }
  }

  private renderDay() {
    const { words, overview } = this.scene.day;
    return html`
      <header>
        <h2>This day</h2>
        <span class="aside">
          Select ${this.scene.plan.flights.length > 0 ? 'a flight, ' : ''}a ${words.visit} or a ${words.worker} for
          details.
          ${this.standing.mayPlan && this.scene.plan.planned ? `Drag a ${words.visit} ${this.scene.plan.flights.length > 0 ? 'among the teams' : 'to move it'}, or right-click for more.` : nothing}
        </span>
      </header>
      ${facts(overview)}
    `;
  }

  private renderWorker(index: number) {
    const worker = this.scene.worker(index);
    const minutes = workload(this.scene.segments(index));
    const visits = this.scene.blocksIn(index).length;
    const away = absence(this.scene, index);
    const work = [
      { term: capitalised(this.scene.day.words.visits), text: duration(minutes.visit) },
      { term: 'Travel', text: duration(minutes.travel) },
      { term: 'Waiting', text: duration(minutes.wait) },
    ];
    return html`
      <header>
        <span class="swatch" style="--hue: ${hue(index)}"></span>
        <h2>${worker.name}</h2>
        <span class="aside">${this.scene.plan.planned ? visitCount(this.scene, visits) : 'Not planned yet'}</span>
        ${away ? warning(away) : nothing} ${this.renderActions()}
      </header>
      ${facts(visits > 0 ? [...work, ...worker.facts] : worker.facts)}
    `;
  }

  private renderVisit(index: number) {
    const { scene } = this;
    const visit = scene.visit(index);
    const block = selectedBlock(scene, this.selection);
    const uncovered = scene.uncovered(index);
    return html`
      <header>
        <h2>${this.renderTitle(index)}</h2>
        <span class="when">${block ? wallSpan(scene.plan.axis, block.start, block.end) : 'Not planned yet'}</span>
        ${scene.workersOn(index).map((worker) => this.renderWorkerButton(worker))}
        ${block?.late ? warning(`${duration(block.late)} late`) : nothing}
        ${uncovered ? warning(`${missingSeats(scene, index) ?? 'Uncovered'}; this time is reserved`) : nothing}
        ${
          block?.progress
            ? html`
                <span class="state">
                  ${icon(PROGRESS_ICONS[block.progress])}
                  ${PROGRESS[block.progress]}${scene.hasBegun(index) ? ', locked' : ''}
                </span>
              `
            : nothing
        }
        ${this.renderActions()}
      </header>
      <ul>
        ${
          uncovered
            ? html`
                <li>
                  ${icon('alert')}
                  <span>${uncovered.message}</span>
                </li>
              `
            : nothing
        }
        ${scene.linksOf(index).map((link) => this.renderLink(link, index))}
      </ul>
      ${facts(visit.id === visit.title || visit.task ? visit.facts : [...visit.facts, { term: 'Id', text: visit.id }])}
    `;
  }

  /** A task's title leads to its flight. */
  private renderTitle(visit: number) {
    const { title, task } = this.scene.visit(visit);
    const flight = this.scene.flightOf(visit);
    return task && flight !== undefined
      ? html`
          <button class="link" @click=${() => this.select({ kind: 'flight', flight })}>${task.flight}</button>
          ${task.service}
        `
      : title;
  }

  /** What cannot be done now is left to the menu, which says why. */
  private renderActions() {
    const actions = selectionActions(this.scene, this.standing, this.selection);
    const buttons = actions.flat().filter(({ short, lock }) => short && !lock);
    return html`
      <div class="actions" role="group" aria-label="Actions">
        ${buttons.map((action) => this.renderAction(action))}
        <button class="button" aria-haspopup="menu" @click=${(event: Event) => this.ask(menuBelow(event, actions))}>
          More ${icon('open')}
        </button>
      </div>
    `;
  }

  private renderAction({ label, short, icon: name, key, on, wish }: Action) {
    return html`
      <button
        class="button"
        title=${key ? `${label} (${keyName(key)})` : label}
        aria-pressed=${on ?? nothing}
        @click=${() => this.ask(wish)}
      >
        ${name ? icon(name) : nothing} ${short}
      </button>
    `;
  }

  private renderWorkerButton(worker: number) {
    return html`
      <button class="chip" @click=${() => this.select({ kind: 'worker', worker })}>
        <span class="swatch" style="--hue: ${hue(worker)}"></span>
        ${this.scene.worker(worker).name}
      </button>
    `;
  }

  private renderLink(link: Link, visit: number) {
    const { words } = this.scene.day;
    const other = this.renderVisitButton(otherEnd(link, visit));
    const sentence =
      link.first === visit && link.ordered
        ? html`
            ${other} ${link.phrase} this ${words.visit}
          `
        : html`
            ${capitalised(link.phrase)} ${other}
          `;
    const apart = link.differentWorkers ? ` (not the same ${words.worker})` : '';
    return html`
      <li>
        ${icon('linked')}
        <span>${sentence}${apart}</span>
      </li>
    `;
  }

  private renderVisitButton(index: number) {
    const text = visitAndTime(this.scene, index);
    return html`
      <button class="link" @click=${() => this.select({ kind: 'visit', visit: index })}>${text}</button>
    `;
  }
}
