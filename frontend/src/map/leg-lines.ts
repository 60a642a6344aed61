import type { LatLon, Leg, PackedLine } from '../drawing';
import { at, type Scene } from '../scene';

export function unpack(line: PackedLine): LatLon[] {
  const points: LatLon[] = [];
  let lat = 0;
  let lon = 0;
  for (let i = 0; i < line.length; i += 2) {
    lat += at(line, i);
    lon += at(line, i + 1);
    points.push([lat / 1e6, lon / 1e6]);
  }
  return points;
}

/** The places of a worker's route, in order. A worker without a visit goes nowhere. */
export function placesOnRoute(scene: Scene, worker: number): number[] {
  const { startPlace, endPlace } = scene.worker(worker);
  const calls = scene.blocksIn(worker).map((block) => scene.visit(block.visit).place);
  return calls.length === 0 ? [] : [startPlace, ...calls, endPlace].filter((place) => place !== undefined);
}

/** The ways along the roads that the server has sent so far. Any other leg is a straight line. */
export class LegLines {
  private readonly lines = new Map<string, PackedLine>();

  add(legs: Leg[]): void {
    for (const { mode, from, to, line } of legs) {
      this.lines.set(key(mode, from, to), line);
    }
  }

  ofRoute(scene: Scene, worker: number): LatLon[][] {
    const { mode } = scene.worker(worker);
    const places = placesOnRoute(scene, worker);
    return places.slice(1).flatMap((to, position) => {
      const from = at(places, position);
      const start = at(scene.day.places, from).position;
      const end = at(scene.day.places, to).position;
      if (from === to || !start || !end) {
        return [];
      }
      const line = this.lines.get(key(mode, start, end));
      return [line ? unpack(line) : [start, end]];
    });
  }
}

/** By position, since an edit can move a place or renumber it. */
function key(mode: string, from: LatLon, to: LatLon): string {
  return `${from.join()} ${to.join()} ${mode}`;
}
