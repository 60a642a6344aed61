import { html, nothing, svg } from 'lit';
import type { Difference } from '../differences';
import type { Scene } from '../scene';
import type { Box, Layout } from './layout';
import { curve } from './links';

/** More than this many traces hide the plan. Then only the selected visit has one, and the gaps that others leave. */
const MOST_TRACES = 16;

/**
 * Where each visit that a proposal moves was before, with an arrow if it changes rows. Its old place is an outline
 * while that is empty, and a bar below whatever now lies there.
 */
export function formerPlaces(scene: Scene, layout: Layout, differences: Difference[], selected?: number) {
  const inFocus = selected !== undefined && differences.some(({ now }) => now?.visit === selected);
  const shapes = differences.map(({ title, was, now }) => {
    if (!was || !layout.shows(was.row)) {
      return nothing;
    }
    const chosen = now !== undefined && now.visit === selected;
    const traced = inFocus ? chosen : differences.length <= MOST_TRACES;
    const leaves = now?.row !== was.row;
    const vacant = scene.blocksIn(was.row).every(({ start, end }) => end <= was.start || start >= was.end);
    const old = layout.anchor({ ...was, visit: -1 });
    const outlined = was.row !== scene.uncoveredRow && leaves && (vacant || chosen);
    const bar = { ...old, y: old.y + old.height + 2, height: 2 };
    return [
      outlined || traced ? trace(title, outlined ? old : bar, outlined ? 'outline' : 'bar') : nothing,
      traced && leaves && now && layout.shows(now.row)
        ? svg`<path class="goes" d=${curve(old, layout.anchor(now))} />`
        : nothing,
    ];
  });
  return html`
    <svg class="links former" aria-hidden="true">
      <marker id="goes-arrow" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="5" markerHeight="5" orient="auto">
        <path d="M0 0 8 4 0 8z" />
      </marker>
      ${shapes}
    </svg>
  `;
}

function trace(title: string, { x, y, width, height }: Box, shape: string) {
  return svg`<rect class=${shape} data-was=${title} x=${x} y=${y} width=${width} height=${height} rx="2" />`;
}
