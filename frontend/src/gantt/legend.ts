import { html, nothing } from 'lit';
import { icon, type IconName } from '../icons';
import type { Scene } from '../scene';
import { capitalised } from '../wording';

export function legend({ day, plan }: Scene) {
  const { words, visits, links } = day;
  const anyLate = plan.rows.flat().some((segment) => segment.kind === 'visit' && segment.late);
  const sample = (kind: string, label: string) => html`
    <li>
      <span class="sample ${kind}"></span>
      ${label}
    </li>
  `;
  const mark = (name: IconName, label: string) => html`
    <li>${icon(name)}${label}</li>
  `;
  return html`
    <ul class="legend" aria-label="Legend">
      ${sample('shift', 'Shift')} ${sample('visit', capitalised(words.visit))} ${sample('travel', 'Travel')}
      ${sample('wait', 'Waiting')} ${sample('break', 'Break')} ${sample('visit reserved', 'Uncovered')}
      ${sample('window', 'May start')}
      ${visits.some((visit) => visit.seats > 1) ? mark('together', `Several ${words.workers}`) : nothing}
      ${links.length > 0 ? mark('linked', 'Linked') : nothing}
      ${visits.some((visit) => visit.pinned) ? mark('pinned', 'Pinned') : nothing}
      ${anyLate ? mark('late', 'Late') : nothing}
    </ul>
  `;
}
