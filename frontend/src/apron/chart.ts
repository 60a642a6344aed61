import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { clamp, type Layout } from '../gantt/layout';
import type { Scene } from '../scene';
import { selectedFlight, selectedVisit, type Selection } from '../selection';
import { FlightLayout } from './layout';
import { flightCellId, type FlightRows } from './rows';

/** Left of the first stay in view, for the label of its arrival. */
const LEAD = 80;

/** The part of the tracks that is in view. */
export interface Port {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The Gantt's rows while they are flights, and where it must scroll to show them. */
export class FlightChart {
  private readonly slots: FlightLayout;

  constructor(
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly rows: FlightRows,
    shown: number[],
  ) {
    this.slots = new FlightLayout(scene, shown);
  }

  get height(): number {
    return this.slots.height;
  }

  render(from: number, to: number) {
    return repeat(
      this.slots.between(from, to),
      ({ turnaround }) => turnaround.flight,
      (slot) => guard([this], () => this.rows.row(slot)),
    );
  }

  activeCell(selection: Selection): string | undefined {
    const flight = selectedFlight(this.scene, selection);
    return flight === undefined ? undefined : flightCellId(flight, selectedVisit(selection));
  }

  /** The flights run down the day like stairs, so scrolling down alone would soon show nothing but empty rows. */
  leftFor(top: number): number | undefined {
    const time = this.slots.timeFrom(top);
    return time === undefined ? undefined : this.layout.x(time) - LEAD;
  }

  timeAt(top: number): number | undefined {
    return this.slots.timeFrom(top);
  }

  /** Begins with the selected flight, or else with the aircraft that are on their stands at a time. */
  from(selection: Selection, time: number): ScrollToOptions {
    const top = (this.slots.slotOf(selectedFlight(this.scene, selection)) ?? this.slots.firstAfter(time))?.top ?? 0;
    return { top, left: this.leftFor(top) };
  }

  /** The least scrolling that shows the selected flight, or else as much of it as has the selected task. */
  revealing(selection: Selection, port: Port): ScrollToOptions | undefined {
    const slot = this.slots.slotOf(selectedFlight(this.scene, selection));
    if (!slot) {
      return undefined;
    }
    const { from, to, tasks } = slot.turnaround;
    const task = tasks.find(({ visit }) => visit === selectedVisit(selection));
    const showing = (left: number, start: number, end: number, margin: number) =>
      clamp(left, this.layout.x(end) + 2 * margin - port.width, this.layout.x(start) - margin);
    const left = showing(port.left, from, to, LEAD);
    return {
      top: clamp(port.top, slot.top + slot.height - port.height, slot.top),
      left: task ? showing(left, task.start, task.end, 8) : left,
    };
  }
}
