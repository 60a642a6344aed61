import { html, nothing, svg } from 'lit';
import type { Link } from '../drawing';
import type { Block, Scene } from '../scene';
import type { Box, Layout } from './layout';

/** Lines from a visit to its partner seats and to the visits that it is tied to. */
export function links(scene: Scene, layout: Layout, from: Block | undefined) {
  if (!from) {
    return nothing;
  }
  return html`
    <svg class="links" aria-hidden="true">
      <marker id="link-arrow" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="5" markerHeight="5" orient="auto">
        <path d="M0 0 8 4 0 8z" />
      </marker>
      <marker id="link-dot" viewBox="0 0 8 8" refX="4" refY="4" markerWidth="4" markerHeight="4">
        <circle cx="4" cy="4" r="4" />
      </marker>
      ${seatLines(seatsShown(scene, layout, from.visit).map((block) => layout.anchor(block)))}
      ${scene.linksOf(from.visit).map((link) => dependencyLine(scene, layout, link, from))}
    </svg>
  `;
}

function seatsShown(scene: Scene, layout: Layout, visit: number): Block[] {
  return scene.blocksOf(visit).filter((block) => layout.shows(block.row));
}

function seatLines(seats: Box[]) {
  return seats.map((seat, position) => {
    const next = seats[position + 1];
    return next ? svg`<path class="seat" d=${curve(seat, next)} />` : nothing;
  });
}

/** Joins the two seats that lie closest, so that the line crosses as few rows as it can. */
function dependencyLine(scene: Scene, layout: Layout, link: Link, from: Block) {
  const pairs = seatsShown(scene, layout, link.first).flatMap((first) =>
    seatsShown(scene, layout, link.second).map((second) => ({ first, second })),
  );
  const rowsApart = ({ first, second }: { first: Block; second: Block }) =>
    Math.abs(first.row - second.row) + (first === from || second === from ? 0 : 0.5);
  const closest = pairs.sort((a, b) => rowsApart(a) - rowsApart(b))[0];
  if (!closest) {
    return nothing;
  }
  const path = curve(layout.anchor(closest.first), layout.anchor(closest.second));
  return svg`<path class="dependency ${link.ordered ? 'ordered' : ''}" d=${path} />`;
}

/** From the edge of one box to the facing edge of another; within a row, a loop below both. */
export function curve(from: Box, to: Box): string {
  const x1 = from.x + from.width / 2;
  const x2 = to.x + to.width / 2;
  const y1 = to.y >= from.y ? from.y + from.height : from.y;
  const y2 = to.y > from.y ? to.y : to.y + to.height;
  const pull = Math.max(Math.abs(y2 - y1) / 2, Math.min(Math.abs(x2 - x1) / 4, 24));
  const out = to.y >= from.y ? pull : -pull;
  const into = to.y > from.y ? -pull : pull;
  return `M${x1} ${y1}C${x1} ${y1 + out} ${x2} ${y2 + into} ${x2} ${y2}`;
}
