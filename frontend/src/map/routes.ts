import * as L from 'leaflet';
import { token, workerColours } from '../colours';
import type { Scene } from '../scene';
import { selectedWorkers, type Selection } from '../selection';
import { placesOnRoute, type LegLines } from './leg-lines';
import { textElement } from './text';

/** A line for each worker. A new plan reshapes only those whose places have changed. */
export class Routes {
  private readonly routes: { line: L.Polyline; places: string }[];
  /** Below the selected routes, to lift them off the others. */
  private readonly halo: L.Polyline;

  constructor(
    layer: L.LayerGroup,
    scene: Scene,
    private readonly legLines: LegLines,
    select: (selection: Selection) => void,
  ) {
    this.halo = L.polyline([], { interactive: false, weight: 7, opacity: 0.9 }).addTo(layer);
    this.routes = scene.day.workers.map(({ name }, worker) => ({
      places: '',
      line: L.polyline([], { bubblingMouseEvents: false })
        .bindTooltip(() => textElement(name), { sticky: true })
        .on('click', () => select({ kind: 'worker', worker }))
        .addTo(layer),
    }));
  }

  show(scene: Scene, selection: Selection, shown: number[]): void {
    const visible = new Set(shown);
    const colourOf = workerColours();
    const selected = selectedWorkers(scene, selection);
    const plain = { weight: this.routes.length > 40 ? 1.2 : 2, opacity: selection ? 0.2 : 0.8 };
    this.halo.setLatLngs(selected.flatMap((worker) => this.legLines.ofRoute(scene, worker)));
    this.halo.setStyle({ color: token('--surface') }).bringToFront();

    this.routes.forEach((route, worker) => {
      const places = visible.has(worker) ? placesOnRoute(scene, worker).join() : '';
      if (places !== route.places) {
        route.places = places;
        route.line.setLatLngs(places ? this.legLines.ofRoute(scene, worker) : []);
      }
      route.line.setStyle({ color: colourOf(worker), ...plain });
      if (selected.includes(worker)) {
        route.line.setStyle({ weight: 3.5, opacity: 1 }).bringToFront();
      }
    });
  }
}
