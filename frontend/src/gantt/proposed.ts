import { html, nothing, svg } from 'lit';
import type { Difference } from '../differences';
import type { Scene } from '../scene';
import type { Layout } from './layout';
import { curve } from './links';

/** More arrows than this hide the plan, so then only the selected visit has one. */
const MOST_ARROWS = 12;

/** Where each visit that a proposal moves was before: a bar along the foot of its old row, and an arrow from there. */
export function formerPlaces(scene: Scene, layout: Layout, differences: Difference[], selected?: number) {
  const moves = differences.filter(({ was, now }) => was && now && was.row !== now.row);
  const inFocus = selected !== undefined && differences.some(({ now }) => now?.visit === selected);
  const shapes = differences.map(({ title, was, now }) => {
    if (!was || !layout.shows(was.row)) {
      return nothing;
    }
    const { x, y, width, height } = layout.anchor({ ...was, visit: -1 });
    const chosen = now !== undefined && now.visit === selected;
    const arrow =
      now && now.row !== was.row && layout.shows(now.row) && (inFocus ? chosen : moves.length <= MOST_ARROWS);
    const bar = { x, y: y + height + 1, width, height: 3 };
    const outline =
      chosen || !now || scene.blocksIn(was.row).every(({ start, end }) => end <= was.start || start >= was.end);
    const box = outline && height > 0 ? { x, y, width, height } : bar;
    return svg`
      <rect class="was ${now ? '' : 'gone'}" data-was=${title} x=${box.x} y=${box.y} width=${box.width} height=${box.height} rx="2" />
      ${arrow ? svg`<path class="goes" d=${curve({ x, y, width, height }, layout.anchor(now))} />` : nothing}
    `;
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
