import { html, nothing } from 'lit';
import type { Outlook } from '../apron/outlook';
import { icon, PROGRESS_ICONS, type IconName } from '../icons';
import type { Standing } from '../locks';
import type { Scene } from '../scene';
import { capitalised, PROGRESS } from '../wording';

/** Names those marks that the day has, and the shapes. It has one line, so the most obvious come last. */
export function legend({ day, plan }: Scene, { now, previewing }: Standing, { byFlight, demand }: Outlook) {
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
  const plain = visits.filter((visit) => !visit.task);
  const shapes: [string, string][] = byFlight
    ? [
        ['stay arrives departs', 'On the stand'],
        ['scheduled', 'From the scheduled time'],
      ]
    : [
        ['wait', 'Waiting'],
        ['travel', 'Travel'],
        ['break', 'Break'],
      ];
  return html`
    <ul class="legend" aria-label="Legend">
      ${previewing ? [mark('changed', byFlight ? `Another ${words.worker}` : 'From another row'), sample('was', 'Was here')] : nothing}
      ${demand && plan.demand.length > 0 ? [sample('needed', 'Needed'), sample('missing', 'Missing'), sample('on-duty', 'On duty')] : nothing}
      ${plain.some((visit) => visit.seats > 1) ? mark('together', `Several ${words.workers}`) : nothing}
      ${links.some(({ second }) => !visits[second]?.task) ? mark('linked', 'Linked') : nothing}
      ${visits.some((visit) => visit.pinnedTo.length > 0) ? mark('pinned', `${capitalised(words.worker)} pinned`) : nothing}
      ${visits.some((visit) => visit.timePinned) ? mark('pinnedTime', 'Time pinned') : nothing}
      ${calls.some((call) => call.late) ? mark('late', 'Late') : nothing}
      ${now === undefined ? nothing : sample('past', 'Past')}
      ${[...states].map((progress) => mark(PROGRESS_ICONS[progress], PROGRESS[progress]))}
      ${sample('window', 'May start')} ${shapes.map(([kind, label]) => sample(kind, label))}
      ${sample('visit reserved', 'Uncovered')} ${sample('visit', capitalised(words.visit))}
      ${byFlight ? nothing : sample('shift', 'Shift')}
    </ul>
  `;
}
