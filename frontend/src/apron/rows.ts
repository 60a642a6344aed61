import { html, nothing } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { wallTime } from '../clock';
import { hue } from '../colours';
import type { Difference } from '../differences';
import { shortened } from '../gantt/labels';
import type { Layout } from '../gantt/layout';
import type { Emphasis } from '../gantt/rows';
import { icon, PROGRESS_ICONS, type IconName } from '../icons';
import type { Block, Scene } from '../scene';
import { selectedFlight, selectedVisit, type Selection } from '../selection';
import { capitalised } from '../wording';
import type { Flight, Movement } from './drawing';
import { LANE_HEIGHT, ROW_PADDING, type Slot } from './layout';
import type { Task, Turnaround } from './turnarounds';
import { crew, describeFlight, describeTask, flightTime, margin, offset } from './wording';

const MARK_WIDTH = 12;
/** Less room than this says nothing of a team's name. */
const NARROWEST_NAME = 24;
/** Below this many pixels a minute, the teams' names would hide the tasks. */
const NAMES_FROM = 1.5;

export function flightCellId(flight: number, visit?: number): string {
  return visit === undefined ? `flight-${flight}` : `flight-${flight}-${visit}`;
}

/** The templates of the flights' rows, which hold for as long as the scene, the layout and the emphasis do. */
export class FlightRows {
  constructor(
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly emphasis: Emphasis,
    private readonly proposed: Difference[],
    private readonly select: (selection: Selection) => void,
  ) {}

  row({ turnaround, top, height }: Slot) {
    const { scene } = this;
    const { selection, matches } = this.emphasis;
    const index = turnaround.flight;
    const flight = scene.flight(index);
    const description = describeFlight(scene.plan.axis, flight);
    return html`
      <div
        class=${classMap({
          row: true,
          flight: true,
          involved: selectedFlight(scene, selection) === index,
          found: matches?.flights.has(index) ?? false,
          cancelled: flight.cancelled,
          'at-risk': flight.risks.length > 0,
        })}
        role="row"
        data-flight=${flight.id}
        style="top: ${top}px; height: ${height}px"
        @click=${this.picker({ kind: 'flight', flight: index })}
      >
        <div
          class="who"
          role="rowheader"
          id=${flightCellId(index)}
          title=${description}
          aria-label=${description}
          aria-selected=${selection?.kind === 'flight' && selection.flight === index}
        >
          ${this.heading(flight)}
        </div>
        <div class="track">
          ${this.stay(flight, turnaround)} ${turnaround.tasks.map((task) => this.task(index, task))}
        </div>
      </div>
    `;
  }

  private heading(flight: Flight) {
    const { axis } = this.scene.plan;
    const time = (side?: Movement) => (side ? wallTime(axis, side.expected) : '···');
    const risk = flight.risks[0];
    return html`
      <div>
        <span class="name">${flight.id}</span>
        <span class="aside">${flight.aircraft}</span>
        <span class="stand">${flight.stand}</span>
      </div>
      <div>
        <span class="times">${time(flight.arrival)} – ${time(flight.departure)}</span>
        <span class="verdict">
          ${risk ? [icon('alert'), risk.heading] : flight.cancelled ? 'Cancelled' : margin(flight)?.replace(' to ', ' ')}
        </span>
      </div>
    `;
  }

  /** The time on the stand, which fades out at an end that the day does not have. */
  private stay(flight: Flight, { from, to }: Turnaround) {
    const { arrival, departure, cancelled, risks } = flight;
    const { x, width } = this.layout.extent({ from, to: Math.max(from, to) });
    const note = cancelled ? 'Cancelled' : (risks[0]?.text ?? margin(flight));
    return html`
      <div
        class=${classMap({ stay: true, arrives: Boolean(arrival), departs: Boolean(departure) })}
        style="left: ${x}px; width: ${width}px"
      ></div>
      ${this.scheduled(arrival)} ${this.scheduled(departure)}
      <p class="movement before" style="right: ${this.layout.width - x}px">${this.movement('arrives', arrival)}</p>
      <p class="movement ${departure ? '' : 'apart'}" style="left: ${x + width}px">
        ${this.movement('departs', departure)}
        <span class="note">${risks.length > 0 ? icon('alert') : nothing}${note}</span>
      </p>
    `;
  }

  private movement(name: IconName, side?: Movement) {
    return side
      ? html`
          ${icon(name)}
          <time>${flightTime(this.scene.plan.axis, side.expected)}</time>
          <b>${offset(side)}</b>
        `
      : nothing;
  }

  /** A tail from the timetable's time to the expected one. */
  private scheduled(side?: Movement) {
    if (!side || side.scheduled === side.expected) {
      return nothing;
    }
    const { scheduled, expected } = side;
    const { x, width } = this.layout.extent({ from: Math.min(scheduled, expected), to: Math.max(scheduled, expected) });
    return html`
      <div
        class="scheduled ${expected < scheduled ? 'early' : ''}"
        title="Scheduled ${wallTime(this.scene.plan.axis, scheduled)}"
        style="left: ${x}px; width: ${width}px"
      ></div>
    `;
  }

  private task(flight: number, task: Task) {
    const { scene } = this;
    const { selection, matches, proposed, handedOver, fresh } = this.emphasis;
    const visit = scene.visit(task.visit);
    const blocks = scene.blocksOf(task.visit);
    const among = (seats: Set<Block>) => blocks.some((block) => seats.has(block));
    const { x, width } = this.layout.extent({ from: task.start, to: task.end });
    const top = ROW_PADDING + task.lane * LANE_HEIGHT;
    const mark = this.mark(task.visit, among(handedOver));
    const description = describeTask(scene, task);
    return html`
      ${this.formerPlace(task, top)}
      <div
        class=${classMap({
          visit: true,
          unplanned: blocks.length === 0,
          reserved: scene.uncovered(task.visit) !== undefined,
          overdue: blocks.some(
            ({ late, progress }) => Boolean(late) || progress === 'overrunning' || progress === 'due',
          ),
          begun: scene.hasBegun(task.visit),
          found: matches?.visits.has(task.visit) ?? false,
          proposed: among(proposed),
          'handed-over': among(handedOver),
          fresh: among(fresh),
        })}
        role="gridcell"
        id=${flightCellId(flight, task.visit)}
        data-visit=${visit.id}
        title=${description}
        aria-label=${description}
        aria-selected=${selectedVisit(selection) === task.visit}
        style="left: ${x}px; top: ${top}px; width: ${Math.max(width, 4)}px; --hue: ${hue(blocks[0]?.row ?? 0)}"
        @click=${this.picker({ kind: 'visit', visit: task.visit })}
      >
        ${mark ? icon(mark) : nothing}${shortened(capitalised(visit.task?.service ?? ''), width - (mark ? MARK_WIDTH : 0))}
      </div>
      ${this.teams(task, top, among(proposed))}
    `;
  }

  private mark(visit: number, handedOver: boolean): IconName | undefined {
    const progress = this.scene.blocksOf(visit)[0]?.progress;
    if (this.scene.uncovered(visit)) {
      return 'alert';
    }
    return handedOver ? 'changed' : progress && PROGRESS_ICONS[progress];
  }

  private teams({ visit, end, next }: Task, top: number, proposed: boolean) {
    const { x, width } = this.layout.extent({ from: end, to: next });
    const missing = this.scene.uncovered(visit) !== undefined;
    return width < NARROWEST_NAME || this.layout.pixelsPerMinute < NAMES_FROM
      ? nothing
      : html`
          <span
            class=${classMap({ crew: true, missing, proposed })}
            style="left: ${x}px; top: ${top}px; max-width: ${width}px"
          >
            ${crew(this.scene, visit).replace(' and ', ', ')}
          </span>
        `;
  }

  /** Where a task was before the proposal moved it in time. */
  private formerPlace({ visit, start }: Task, top: number) {
    const was = this.proposed.find(({ now }) => now?.visit === visit)?.was;
    if (!was || was.start === start) {
      return nothing;
    }
    const { x, width } = this.layout.extent({ from: was.start, to: was.end });
    return html`
      <div class="was proposed" style="left: ${x}px; top: ${top}px; width: ${width}px"></div>
    `;
  }

  /** Keeps the click from the row and the background, which would each change the selection again. */
  private picker(selection: Selection) {
    return (event: Event) => {
      event.stopPropagation();
      this.select(selection);
    };
  }
}
