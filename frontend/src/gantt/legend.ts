import { html, nothing } from 'lit';
import { icon, PROGRESS_ICONS, type IconName } from '../icons';
import type { Standing } from '../locks';
import type { Scene } from '../scene';
import { capitalised, PROGRESS } from '../wording';

/** Names those marks that the day has, and the shapes. It has one line, so the most obvious come last. */
export function legend({ day, plan }: Scene, { now, previewing }: Standing) {
  const { words, visits, links } = day;
  const calls = plan.rows.flat().filter((segment) => segment.kind === 'visit');
  const states = new Set(calls.flatMap((call) => call.progress ?? []).sort());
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
      ${previewing ? [mark('changed', 'From another row'), sample('was', 'Was here')] : nothing}
      ${visits.some((visit) => visit.seats > 1) ? mark('together', `Several ${words.workers}`) : nothing}
      ${links.length > 0 ? mark('linked', 'Linked') : nothing}
      ${visits.some((visit) => visit.pinnedTo.length > 0) ? mark('pinned', `${capitalised(words.worker)} pinned`) : nothing}
      ${visits.some((visit) => visit.timePinned) ? mark('pinnedTime', 'Time pinned') : nothing}
      ${calls.some((call) => call.late) ? mark('late', 'Late') : nothing}
      ${now === undefined ? nothing : sample('past', 'Past')}
      ${[...states].map((progress) => mark(PROGRESS_ICONS[progress], PROGRESS[progress]))}
      ${sample('window', 'May start')} ${sample('wait', 'Waiting')} ${sample('travel', 'Travel')}
      ${sample('break', 'Break')} ${sample('visit reserved', 'Uncovered')} ${sample('visit', capitalised(words.visit))}
      ${sample('shift', 'Shift')}
    </ul>
  `;
}
