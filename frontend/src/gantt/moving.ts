// What the Gantt shows of a move: where the visit fits, why not elsewhere, and where it and its company would land.
import { html, nothing } from 'lit';
import { hue } from '../colours';
import { icon } from '../icons';
import { judge, type Move } from '../moving/move';
import type { Block, Scene } from '../scene';
import type { RowTargets } from '../server';
import { capitalised, travelChange } from '../wording';
import { blockLabel } from './labels';
import { boxStyle, type Layout } from './layout';

/** Lies over a worker's row. Its note keeps to the side of the day that the visit is not on. */
export function rowTargets(scene: Scene, layout: Layout, from: Block, row: number, { openings, why }: RowTargets) {
  const { minutes } = scene.visit(from.visit);
  const lit = openings.length > 0;
  const least = Math.min(...openings.map((opening) => opening.travel));
  const side = layout.x(from.start) < layout.width / 2 ? 'right' : 'left';
  return html`
    <div
      class="targets ${lit ? 'lit' : 'unlit'}"
      data-worker=${scene.worker(row).id}
      style="top: ${layout.top(row)}px; height: ${layout.heightOf(row)}px"
      aria-hidden="true"
    >
      ${openings.map((opening) => {
        const { x, width } = layout.extent({ from: opening.from, to: opening.to + minutes });
        return html`
          <div class="opening" style="left: ${x}px; width: ${width}px"></div>
        `;
      })}
      <p class=${side}>
        ${icon(lit ? 'done' : 'refused')}
        <span>${lit ? travelChange(least) : brief(why ?? '', scene.worker(row).name)}</span>
      </p>
    </div>
  `;
}

/** The row names its worker already: "Bo is busy with Ove." becomes "Busy with Ove". */
function brief(why: string, name: string): string {
  const rest = why.startsWith(`${name} `) ? why.slice(name.length + 1).replace(/^is /, '') : why;
  return capitalised(rest.replace(/\.$/, ''));
}

export function ghosts(scene: Scene, layout: Layout, move: Move) {
  const { aim, from, preview } = move;
  const { outcome } = judge(scene, move);
  if (!aim || aim.row === scene.uncoveredRow || outcome === 'stay') {
    return nothing;
  }
  const isHeld = ({ visit, row }: { visit: number; row: number }) => visit === from.visit && row === aim.row;
  // Until the server has said who else would move, the partners at least keep their places beside it.
  const partners = scene
    .blocksOf(from.visit)
    .filter(({ row, start }) => row !== from.row && start !== aim.start)
    .map(({ visit, row }) => ({ visit, row, start: aim.start }));
  const company = (aim.opening && preview ? preview.moves : partners).filter(
    (other) => !isHeld(other) && other.row !== scene.uncoveredRow && layout.shows(other.row),
  );
  const ghost = (visit: number, row: number, start: number, kind: string) => {
    const { id, minutes } = scene.visit(visit);
    const box = layout.box({ visit, row, start, end: start + minutes });
    return html`
      <div class="ghost ${kind}" data-ghost=${id} style="${boxStyle(box)}; --hue: ${hue(row)}">
        ${blockLabel(scene.visit(visit), box.width)}
      </div>
    `;
  };
  return html`
    <div class="ghosts" aria-hidden="true">
      ${company.map(({ visit, row, start }) => ghost(visit, row, start, 'along'))}
      ${ghost(from.visit, aim.row, aim.start, `held ${outcome}`)}
    </div>
  `;
}
