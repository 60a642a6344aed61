import { html, nothing, svg } from 'lit';
import { wallSpan } from '../clock';
import type { Layout } from '../gantt/layout';
import { icon } from '../icons';
import type { Scene } from '../scene';
import { capitalised } from '../wording';
import type { Demand, Step } from './drawing';

const STRIP_HEIGHT = { least: 16, most: 30 };
/** The share of the Gantt's height beyond which the strips get lower. */
const MOST_SHARE = 0.3;
const HEADROOM = 4;

export function stripHeight(skills: number, viewportHeight: number): number {
  const fair = Math.floor((viewportHeight * MOST_SHARE) / Math.max(skills, 1));
  return Math.min(Math.max(fair, STRIP_HEIGHT.least), STRIP_HEIGHT.most);
}

export function peak(steps: Step[], count: 'needed' | 'missing' | 'onDuty'): number {
  return steps.reduce((most, step) => Math.max(most, step[count]), 0);
}

/** A path that steps through a count, from the baseline and back to it. */
export function stairs(steps: Step[], x: (time: number) => number, y: (step?: Step) => number): string {
  const [first] = steps;
  return first ? `M${x(first.from)} ${y()}${steps.map((step) => `V${y(step)}H${x(step.to)}`).join('')}V${y()}` : '';
}

/** A strip for each skill: the teams that its tasks need as an area, and those on duty as a line. */
export function demandChart(scene: Scene, layout: Layout, height: number) {
  return html`
    <div class="demand" role="rowgroup" aria-label="Demand against teams on duty">
      ${scene.plan.demand.map((demand) => strip(scene, layout, demand, height))}
    </div>
  `;
}

function strip(scene: Scene, layout: Layout, { skill, steps }: Demand, height: number) {
  const [needed, missing, onDuty] = [peak(steps, 'needed'), peak(steps, 'missing'), peak(steps, 'onDuty')];
  const unit = (height - HEADROOM) / Math.max(needed, onDuty, 1);
  const path = (count: (step: Step) => number) =>
    stairs(
      steps,
      (time) => Math.round(layout.x(time) * 10) / 10,
      (step) => height - (step ? count(step) * unit : 0),
    );
  const summary = `${capitalised(skill)}: at most ${needed} needed, ${onDuty} on duty and ${missing} missing at a time`;
  return html`
    <div class="strip" role="row" data-skill=${skill} style="height: ${height}px">
      <div class="who" role="rowheader" title=${summary} aria-label=${summary}>
        <span class="name">${capitalised(skill)}</span>
        <span class="verdict">${missing > 0 ? [icon('alert'), `${missing} short`] : nothing}</span>
        <span class="aside">peak ${needed}</span>
      </div>
      <svg class="track" aria-hidden="true">
        <pattern id="hatch-missing" width="3" height="3" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <rect width="1.8" height="3" />
        </pattern>
        <path class="missing" d=${path((step) => step.needed)} />
        <path class="needed" d=${path((step) => step.needed - step.missing)} />
        <path class="on-duty" d=${path((step) => step.onDuty)} />
        ${steps.map((step) => reading(scene, layout, step))}
      </svg>
    </div>
  `;
}

/** The numbers of one step, under the pointer. */
function reading(scene: Scene, layout: Layout, { from, to, needed, missing, onDuty }: Step) {
  const { x, width } = layout.extent({ from, to });
  const text = `${wallSpan(scene.plan.axis, from, to)}: ${needed} needed, ${onDuty} on duty`;
  return svg`<rect class="reading" x=${x} width=${width} height="100%">
    <title>${missing > 0 ? `${text}, ${missing} missing` : text}</title>
  </rect>`;
}
