import { html, nothing } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { duration, wallSpan } from '../clock';
import { hue } from '../colours';
import type { Segment } from '../drawing';
import { icon, modeIcon, type IconName } from '../icons';
import type { Block, Scene } from '../scene';
import { linkedVisits, selectedVisit, selectedWorkers, type Selection } from '../selection';
import { describeBlock } from '../wording';
import { busyShare, workload } from '../workload';
import { labelFor } from './labels';
import type { Layout } from './layout';

const MARK_WIDTH = 12;
const BLOCK_BORDERS = 2;
const SEGMENT_NAMES = { travel: 'Travel', wait: 'Waiting', break: 'Break' };

export function cellId(row: number, visit?: number): string {
  return visit === undefined ? `cell-${row}` : `cell-${row}-${visit}`;
}

/** The templates of the Gantt's rows, for one rendering. */
export class Rows {
  private readonly workers: number[];
  private readonly linked: Set<number>;

  constructor(
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly selection: Selection,
    private readonly select: (selection: Selection) => void,
  ) {
    this.workers = selectedWorkers(scene, selection);
    this.linked = linkedVisits(scene, selection);
  }

  worker(row: number) {
    const worker = this.scene.worker(row);
    const shift = this.layout.extent(worker.shift);
    return html`
      <div
        class=${classMap({ row: true, involved: this.workers.includes(row) })}
        role="row"
        aria-rowindex=${row + 1}
        style="${this.place(row)}; --hue: ${hue(row)}"
      >
        <div
          class="who"
          role="rowheader"
          id=${cellId(row)}
          aria-selected=${this.selection?.kind === 'worker' && this.selection.worker === row}
          @click=${this.picker({ kind: 'worker', worker: row })}
        >
          <span class="swatch"></span>
          <span class="name" title=${worker.name}>${worker.name}</span>
          <span class="mode" role="img" title=${worker.mode} aria-label=${worker.mode}>${modeIcon(worker.mode)}</span>
          ${this.load(row)}
        </div>
        <div class="track">
          <div class="shift" style="left: ${shift.x}px; width: ${shift.width}px"></div>
          ${this.scene.segments(row).map((segment) => this.between(segment))} ${this.blocks(row)}
        </div>
      </div>
    `;
  }

  uncovered() {
    const row = this.scene.uncoveredRow;
    const count = this.scene.blocksIn(row).length;
    if (count === 0) {
      return nothing;
    }
    return html`
      <div class="row uncovered" role="row" aria-rowindex=${row + 1} style=${this.place(row)}>
        <div class="who" role="rowheader">
          ${icon('alert')}
          <span class="name">Uncovered</span>
          <span class="count">${count}</span>
        </div>
        <div class="track">${this.blocks(row)}</div>
      </div>
    `;
  }

  private load(row: number) {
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
    const { x, y, width, height } = this.layout.box(block);
    const marks = this.marks(block).slice(0, Math.max(1, Math.floor(width / MARK_WIDTH)));
    const label = labelFor(visit.title, width - marks.length * MARK_WIDTH - BLOCK_BORDERS);
    const description = describeBlock(this.scene, block);
    return html`
      <div
        class=${classMap({
          visit: true,
          reserved: block.row === this.scene.uncoveredRow,
          related: this.linked.has(block.visit),
          overdue: Boolean(block.late),
        })}
        role="gridcell"
        id=${cellId(block.row, block.visit)}
        data-visit=${visit.id}
        title=${description}
        aria-label=${description}
        aria-selected=${selectedVisit(this.selection) === block.visit}
        style="left: ${x}px; top: ${y - this.layout.top(block.row)}px; width: ${width}px; height: ${height}px"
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
      Boolean(block.late) && 'late',
      visit.pinned && 'pinned',
      visit.seats > 1 && 'together',
      this.scene.linksOf(block.visit).length > 0 && 'linked',
    ];
    return marks.filter((mark) => mark !== false);
  }

  private place(row: number): string {
    return `top: ${this.layout.top(row)}px; height: ${this.layout.heightOf(row)}px`;
  }

  /** Keeps the click from the background, where it would clear the selection again. */
  private picker(selection: Selection) {
    return (event: Event) => {
      event.stopPropagation();
      this.select(selection);
    };
  }
}
