import { html, nothing, type TemplateResult } from 'lit';
import { duration, wallTime } from '../clock';
import type { Fact } from '../drawing';
import { facts, warning } from '../facts';
import { icon } from '../icons';
import { at, type Scene } from '../scene';
import type { Selection } from '../selection';
import { capitalised } from '../wording';
import { turnarounds } from './turnarounds';
import { crew, margin, movement } from './wording';

/** The selected flight in words, below the Gantt. */
export function flightDetails(
  scene: Scene,
  index: number,
  actions: TemplateResult,
  select: (selection: Selection) => void,
) {
  const { axis } = scene.plan;
  const flight = scene.flight(index);
  return html`
    <header>
      <h2>${flight.id}</h2>
      <span class="aside">${[flight.airline, flight.aircraft].filter(Boolean).join(' · ')}</span>
      ${flight.cancelled ? warning('Cancelled') : nothing}
      ${flight.risks.length > 0 ? warning(`At risk: ${flight.risks.map(({ text }) => text).join(' ')}`) : nothing}
      ${actions}
    </header>
    ${facts(flightFacts(scene, index))}
    <ul class="tasks">
      ${at(turnarounds(scene), index).tasks.map(
        ({ visit, start }) => html`
          <li>
            ${scene.uncovered(visit) ? icon('alert') : nothing}
            <button class="link" @click=${() => select({ kind: 'visit', visit })}>
              ${capitalised(scene.visit(visit).task?.service ?? '')}
            </button>
            ${scene.plan.planned ? `${wallTime(axis, start)} ${crew(scene, visit)}` : nothing}
          </li>
        `,
      )}
    </ul>
  `;
}

function flightFacts(scene: Scene, index: number): Fact[] {
  const { axis } = scene.plan;
  const flight = scene.flight(index);
  const { arrival, departure } = flight;
  const stay = arrival && departure && duration(Math.max(departure.expected - arrival.expected, 0));
  return [
    { term: 'Stand', text: flight.stand },
    { term: 'Arrives', text: arrival ? movement(axis, arrival) : 'On its stand already' },
    { term: 'Departs', text: departure ? movement(axis, departure) : 'Stays on its stand' },
    { term: 'On the stand', text: stay ?? '' },
    { term: 'Margin', text: margin(flight) ?? '' },
  ].filter(({ text }) => text);
}
