import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import './details';
import type { DayDrawing, Leg, MapDrawing, PlanDrawing } from './drawing';
import './gantt/gantt';
import { legend } from './gantt/legend';
import { LegLines } from './map/leg-lines';
import './map/map';
import { PageElement } from './page-element';
import { Scene } from './scene';
import type { Selection } from './selection';
import './tray';

/** Lays out the panes and holds the selection that they share. The server calls the two show methods. */
@customElement('tandem-board')
export class Board extends PageElement {
  @state() private scene?: Scene;
  @state() private selection: Selection;
  private day?: DayDrawing;
  private map?: MapDrawing;
  private legLines = new LegLines();

  constructor() {
    super();
    this.addEventListener('tandem-select', (event) => {
      this.selection = event.selection;
    });
    this.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') {
        this.selection = undefined;
      }
    });
  }

  /** Starts afresh; the day appears with the plan that follows. A day without coordinates has no map. */
  showDay({ day, map }: { day: DayDrawing; map?: MapDrawing }): void {
    this.day = day;
    this.map = map;
    this.legLines = new LegLines();
    this.scene = undefined;
    this.selection = undefined;
  }

  /** Each leg comes once, with the first plan that uses it. */
  showPlan({ plan, newLegs }: { plan: PlanDrawing; newLegs: Leg[] }): void {
    this.legLines.add(newLegs);
    this.scene = this.day && new Scene(this.day, plan);
  }

  override render() {
    const { scene, selection } = this;
    if (!scene) {
      return nothing;
    }
    return keyed(
      scene.day,
      html`
        <section class="pane schedule" aria-label="Schedule">
          <tandem-gantt .scene=${scene} .selection=${selection}></tandem-gantt>
          ${legend(scene)}
          <tandem-details .scene=${scene} .selection=${selection} aria-live="polite"></tandem-details>
        </section>
        <aside class="side ${this.map ? 'with-map' : ''}">
          ${this.renderMap(scene)}
          <tandem-tray class="pane" .scene=${scene} .selection=${selection}></tandem-tray>
        </aside>
      `,
    );
  }

  private renderMap(scene: Scene) {
    if (!this.map) {
      return nothing;
    }
    return html`
      <tandem-map
        class="pane"
        .drawing=${this.map}
        .legLines=${this.legLines}
        .scene=${scene}
        .selection=${this.selection}
      ></tandem-map>
    `;
  }
}
