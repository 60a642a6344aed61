import * as L from 'leaflet';
import { wallTime } from '../clock';
import { token, workerColours } from '../colours';
import type { Scene } from '../scene';
import { selectedVisit, type Selection } from '../selection';
import { textElement } from './text';

const MOST_TOOLTIP_LINES = 8;

interface Dot {
  marker: L.CircleMarker;
  visits: number[];
}

/** A dot for each place with visits: filled in its first worker's colour, or a red ring if one is uncovered. */
export class Places {
  private readonly dots: Dot[] = [];
  private selection: Selection;

  constructor(
    layer: L.LayerGroup,
    private scene: Scene,
    select: (selection: Selection) => void,
  ) {
    const visitsByPlace = scene.day.places.map((): number[] => []);
    scene.day.visits.forEach(({ place }, visit) => visitsByPlace[place]?.push(visit));
    scene.day.places.forEach(({ name, position }, place) => {
      const visits = visitsByPlace[place];
      if (position && visits?.length) {
        const marker = L.circleMarker(position, { bubblingMouseEvents: false })
          .bindTooltip(() => this.tooltip(name, visits), { direction: 'auto' })
          .on('click', () => select(this.nextOf(visits)))
          .addTo(layer);
        this.dots.push({ marker, visits });
      }
    });
  }

  show(scene: Scene, selection: Selection): void {
    this.scene = scene;
    this.selection = selection;
    const colourOf = workerColours();
    const [surface, alert, unplanned] = ['--surface', '--alert', '--ink-soft'].map(token);
    const radius = this.dots.length > 400 ? 2.5 : 4;
    const opacity = selection ? 0.45 : 1;
    for (const { marker, visits } of this.dots) {
      const worker = visits.flatMap((visit) => scene.workersOn(visit))[0];
      const style = visits.some((visit) => scene.uncovered(visit))
        ? { radius: radius + 1.5, weight: 2.5, color: alert, fillColor: surface }
        : { radius, weight: 1, color: surface, fillColor: worker === undefined ? unplanned : colourOf(worker) };
      marker.setStyle({ ...style, opacity, fillOpacity: opacity }).bringToFront();
    }
  }

  /** Clicking a place again steps through its visits. */
  private nextOf(visits: number[]): Selection {
    const inOrder = this.inTimeOrder(visits);
    const position = inOrder.findIndex((visit) => visit === selectedVisit(this.selection));
    const visit = inOrder[(position + 1) % inOrder.length];
    return visit === undefined ? undefined : { kind: 'visit', visit };
  }

  private tooltip(place: string, visits: number[]): HTMLElement {
    const lines = this.inTimeOrder(visits).map((visit) => this.describe(visit));
    if (lines.length > MOST_TOOLTIP_LINES) {
      lines.splice(MOST_TOOLTIP_LINES, Infinity, `and ${lines.length - MOST_TOOLTIP_LINES} more`);
    }
    const tooltip = textElement('', 'lines');
    tooltip.append(textElement(place, 'heading'), ...lines.map((line) => textElement(line)));
    return tooltip;
  }

  private describe(visit: number): string {
    const { scene } = this;
    const block = scene.blocksOf(visit)[0];
    return [
      block && wallTime(scene.plan.axis, block.start),
      scene.visit(visit).title,
      ...scene.workersOn(visit).map((worker) => scene.worker(worker).name),
      scene.uncovered(visit) && 'uncovered',
    ]
      .filter(Boolean)
      .join(' · ');
  }

  private inTimeOrder(visits: number[]): number[] {
    const start = (visit: number) => this.scene.blocksOf(visit)[0]?.start ?? 0;
    return visits.toSorted((a, b) => start(a) - start(b));
  }
}
