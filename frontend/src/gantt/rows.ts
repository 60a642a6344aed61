import { html, nothing } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { duration, wallSpan } from '../clock';
import { hue } from '../colours';
import type { Segment } from '../drawing';
import { icon, modeIcon, PROGRESS_ICONS, type IconName } from '../icons';
import { hasBegun, type Block, type Scene } from '../scene';
import { linkedVisits, selectedVisit, selectedWorkers, type Selection } from '../selection';
import type { Matches } from '../tools/search';
import { absence, describeBlock } from '../wording';
import { busyShare, workload } from '../workload';
import { blockLabel } from './labels';
import { boxStyle, NAMES_WIDTH, type Layout } from './layout';

const MARK_WIDTH = 12;
const BLOCK_BORDERS = 2;
const SEGMENT_NAMES = { travel: 'Travel', wait: 'Waiting', break: 'Break' };

/** What stands out in the rows. */
export interface Emphasis {
  selection: Selection;
  matches?: Matches;
  /** The seats that a proposal changes. */
  proposed: Set<Block>;
  /** Those of them that come from another row. */
  handedOver: Set<Block>;
  /** The seats that the latest change moved. */
  fresh: Set<Block>;
  /** The ids of the workers whose routes differ from the published ones. */
  unpublished: string[];
}

export function cellId(row: number, visit?: number): string {
  return visit === undefined ? `cell-${row}` : `cell-${row}-${visit}`;
}

/** The templates of the Gantt's rows, which hold for as long as the scene, the layout and the emphasis do. */
export class Rows {
  private readonly selection: Selection;
  private readonly workers: number[];
  private readonly linked: Set<number>;

  constructor(
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly emphasis: Emphasis,
    private readonly select: (selection: Selection) => void,
  ) {
    this.selection = emphasis.selection;
    this.workers = selectedWorkers(scene, this.selection);
    this.linked = linkedVisits(scene, this.selection);
  }

  /** All that the selection does to a row. Most rows look the same under two selections, and need no new template. */
  accent(row: number): string {
    const { selection } = this;
    const picked = this.scene
      .blocksIn(row)
      .map(({ visit }) => [visit === selectedVisit(selection), this.linked.has(visit)]);
    return [this.workers.includes(row), selection?.kind === 'worker' && selection.worker === row, picked].join();
  }

  worker(row: number) {
    const worker = this.scene.worker(row);
    const found = this.emphasis.matches?.workers.has(row) ?? false;
    return html`
      <div
        class=${classMap({ row: true, involved: this.workers.includes(row), off: worker.off, sick: worker.sick, found })}
        role="row"
        aria-rowindex=${row + 1}
        data-row=${row}
        style="top: ${this.layout.top(row)}px; height: ${this.layout.heightOf(row)}px; --hue: ${hue(row)}"
      >
        <div
          class="who"
          role="rowheader"
          id=${cellId(row)}
          aria-selected=${this.selection?.kind === 'worker' && this.selection.worker === row}
          @click=${this.picker({ kind: 'worker', worker: row })}
        >
          <span class="swatch"></span>
          <span class="name" title=${[worker.name, worker.team, ...worker.members].filter(Boolean).join(', ')}>
            ${worker.name}
          </span>
          ${this.unpublished(worker.id)}
          <span class="mode" role="img" title=${worker.mode} aria-label=${worker.mode}>${modeIcon(worker.mode)}</span>
          ${this.load(row)}
        </div>
        ${this.shift(row)}
        <div class="track stops">
          ${this.away(row)} ${this.scene.segments(row).map((segment) => this.between(segment))} ${this.blocks(row)}
        </div>
      </div>
    `;
  }

  /** The cells of the last row, which is there even when it is empty, to drop visits on. */
  uncovered() {
    const row = this.scene.uncoveredRow;
    const count = this.scene.blocksIn(row).length;
    return html`
      <div class="who ${count === 0 ? 'none' : ''}" role="rowheader">
        ${icon(count === 0 ? 'done' : 'alert')}
        <span class="name">Uncovered</span>
        <span class="count">${count}</span>
      </div>
      <div class="track stops">${this.blocks(row)}</div>
    `;
  }

  /** Apart from the stops, because the shading of a window and of the past lies between the two. */
  private shift(row: number) {
    const { off, shift } = this.scene.worker(row);
    const { x, width } = this.layout.extent(shift);
    return off
      ? nothing
      : html`
          <div class="shift" style="left: ${NAMES_WIDTH + x}px; width: ${width}px"></div>
        `;
  }

  /** The absence of a worker who is off, from the end of their shift. */
  private away(row: number) {
    const { off, shift } = this.scene.worker(row);
    const { x, width } = this.layout.extent(shift);
    const words = absence(this.scene, row);
    return words
      ? html`
          <div class="absence" style="left: ${off ? 0 : x + width}px">${words}</div>
        `
      : nothing;
  }

  private unpublished(worker: string) {
    const label = 'Has unpublished changes';
    return this.emphasis.unpublished.includes(worker)
      ? html`
          <span class="unpublished" role="img" title=${label} aria-label=${label}>${icon('send')}</span>
        `
      : nothing;
  }

  private load(row: number) {
    const { off, sick } = this.scene.worker(row);
    if (off || sick) {
      return html`
        <span class="load">${sick ? 'Sick' : 'Off'}</span>
      `;
    }
    if (!this.scene.plan.planned) {
      return nothing;
    }
    const minutes = workload(this.scene.segments(row));
    const busy = minutes.visit + minutes.travel;
    const share = busyShare(minutes, this.scene.worker(row).shift);
    const title = `Busy for ${duration(busy)}, travel included`;
    if (share === undefined) {
      return html`
        <span class="load" title=${title}>${(busy / 60).toFixed(1)} h</span>
      `;
    }
    const percent = `${Math.round(share * 100)}%`;
    return html`
      <span class="load gauge" title=${title} style="--share: ${percent}">${percent}</span>
    `;
  }

  /** What lies between visits. */
  private between(segment: Segment) {
    if (segment.kind === 'visit') {
      return nothing;
    }
    const { kind, start, end } = segment;
    const { x, width } = this.layout.extent({ from: start, to: end });
    const title = `${SEGMENT_NAMES[kind]}, ${duration(end - start)}, ${wallSpan(this.scene.plan.axis, start, end)}`;
    return html`
      <div class=${kind} title=${title} style="left: ${x}px; width: ${width}px">
        ${kind === 'break' && width > MARK_WIDTH ? icon('break') : nothing}
      </div>
    `;
  }

  private blocks(row: number) {
    return repeat(
      this.scene.blocksIn(row),
      (block) => block.visit,
      (block) => this.block(block),
    );
  }

  private block(block: Block) {
    const visit = this.scene.visit(block.visit);
    const box = this.layout.box(block);
    const { width } = box;
    const { matches, proposed, handedOver, fresh } = this.emphasis;
    // Two pins say more than one, so a short visit stacks them.
    const stacked = width < 2 * MARK_WIDTH && visit.timePinned && this.scene.isWorkerPinned(block);
    const marks = this.marks(block).slice(0, Math.max(stacked ? 2 : 1, Math.floor(width / MARK_WIDTH)));
    const label = blockLabel(visit, width - marks.length * MARK_WIDTH - BLOCK_BORDERS);
    const description = describeBlock(this.scene, block);
    return html`
      <div
        class=${classMap({
          visit: true,
          stacked,
          reserved: block.row === this.scene.uncoveredRow,
          related: this.linked.has(block.visit),
          overdue: Boolean(block.late) || block.progress === 'overrunning' || block.progress === 'due',
          begun: hasBegun(block),
          found: matches?.visits.has(block.visit) ?? false,
          proposed: proposed.has(block),
          'handed-over': handedOver.has(block),
          fresh: fresh.has(block),
        })}
        role="gridcell"
        id=${cellId(block.row, block.visit)}
        data-visit=${visit.id}
        title=${description}
        aria-label=${description}
        aria-selected=${selectedVisit(this.selection) === block.visit}
        style=${boxStyle({ ...box, y: box.y - this.layout.top(block.row) })}
        @click=${this.picker({ kind: 'visit', visit: block.visit, row: block.row })}
      >
        ${marks.map(icon)}
        ${
          label
            ? html`
                <span>${label}</span>
              `
            : nothing
        }
      </div>
    `;
  }

  /** The most pressing first, since a short visit has room for only one. */
  private marks(block: Block): IconName[] {
    const visit = this.scene.visit(block.visit);
    const marks: (IconName | false)[] = [
      this.emphasis.handedOver.has(block) && 'changed',
      block.progress !== undefined && PROGRESS_ICONS[block.progress],
      Boolean(block.late) && 'late',
      this.scene.isWorkerPinned(block) && 'pinned',
      visit.timePinned && 'pinnedTime',
      // Most tasks are shared or linked, and their flights' numbers need the room.
      !visit.task && visit.seats > 1 && 'together',
      !visit.task && this.scene.linksOf(block.visit).length > 0 && 'linked',
    ];
    return marks.filter((mark) => mark !== false);
  }

  /** Keeps the click from the background, where it would clear the selection again. */
  private picker(selection: Selection) {
    return (event: Event) => {
      event.stopPropagation();
      this.select(selection);
    };
  }
}
