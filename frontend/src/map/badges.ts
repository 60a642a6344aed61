import * as L from 'leaflet';
import { hue } from '../colours';
import type { LatLon } from '../drawing';
import { at, type Scene } from '../scene';
import { linkedVisits, selectedWorkers, type Selection } from '../selection';
import { textElement } from './text';

/** What lies on top of the map: where routes start and end, the selected route's numbered stops, the selected visit. */
export class Badges {
  private readonly badges = L.layerGroup();

  constructor(layer: L.LayerGroup, scene: Scene) {
    const bases = new Set(scene.day.workers.flatMap((worker) => [worker.startPlace, worker.endPlace]));
    for (const { name, position } of scene.day.places.filter((_, place) => bases.has(place))) {
      if (position) {
        L.marker(position, { icon: L.divIcon({ className: 'base', iconSize: [9, 9] }), keyboard: false })
          .bindTooltip(() => textElement(name))
          .addTo(layer);
      }
    }
    this.badges.addTo(layer);
  }

  show(scene: Scene, selection: Selection): void {
    this.badges.clearLayers();
    const [worker, ...partners] = selectedWorkers(scene, selection);
    if (worker !== undefined && partners.length === 0) {
      this.numberStops(scene, worker);
    }
    if (selection?.kind === 'flight') {
      const { id, stand } = scene.flight(selection.flight);
      this.add(selectedPosition(scene, selection), textElement('', 'ring'));
      this.add(selectedPosition(scene, selection), textElement(`${id} · ${stand}`, 'flag'));
      return;
    }
    for (const visit of linkedVisits(scene, selection)) {
      this.add(positionOf(scene, visit), textElement('', 'ring related'));
    }
    if (selection?.kind === 'visit') {
      const position = positionOf(scene, selection.visit);
      this.add(position, textElement('', 'ring'));
      this.add(position, flag(scene, selection.visit));
    }
  }

  private numberStops(scene: Scene, worker: number): void {
    const numbersByPlace = new Map<number, number[]>();
    scene.blocksIn(worker).forEach((block, position) => {
      const { place } = scene.visit(block.visit);
      numbersByPlace.set(place, [...(numbersByPlace.get(place) ?? []), position + 1]);
    });
    for (const [place, numbers] of numbersByPlace) {
      const stop = textElement(numbers.join(', '), 'stop');
      stop.style.setProperty('--hue', String(hue(worker)));
      this.add(at(scene.day.places, place).position, stop);
    }
  }

  /** A badge lets the pointer through to the place below it. */
  private add(position: LatLon | undefined, content: HTMLElement): void {
    if (position) {
      const icon = L.divIcon({ html: content, className: 'badge', iconSize: [0, 0] });
      const zIndexOffset = content.matches('.stop') ? 1000 : 2000;
      L.marker(position, { icon, zIndexOffset, interactive: false, keyboard: false }).addTo(this.badges);
    }
  }
}

/** Names the selected visit, and is the handle by which it is dragged from the map to the Gantt. */
function flag(scene: Scene, visit: number): HTMLElement {
  const { id, title } = scene.visit(visit);
  const element = textElement(title, 'flag');
  element.dataset.visit = id;
  L.DomEvent.disableClickPropagation(element);
  return element;
}

/** Where the selected visit or flight is. */
export function selectedPosition(scene: Scene, selection: Selection): LatLon | undefined {
  if (selection?.kind === 'flight') {
    return at(scene.day.places, scene.flight(selection.flight).place).position;
  }
  return selection?.kind === 'visit' ? positionOf(scene, selection.visit) : undefined;
}

function positionOf(scene: Scene, visit: number): LatLon | undefined {
  return at(scene.day.places, scene.visit(visit).place).position;
}
