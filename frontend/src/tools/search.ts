import { inTimetableOrder } from '../apron/turnarounds';
import { at, type Scene } from '../scene';

export interface Matches {
  /** By the timetable. */
  flights: Set<number>;
  workers: Set<number>;
  /** In the order of their starts. */
  visits: Set<number>;
}

/** Letters that Unicode does not take apart, as people type them on a keyboard without them. */
const SPELT: Record<string, string> = { ø: 'o', æ: 'ae', œ: 'oe', ß: 'ss', đ: 'd', ł: 'l' };

/** The flights, workers and visits that have every word of the query, whatever its case and accents. Nothing for no words. */
export function search(scene: Scene, query: string): Matches | undefined {
  const words = plain(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) {
    return undefined;
  }
  const has = (...texts: (string | undefined)[]) => {
    const text = plain(texts.join(' '));
    return words.every((word) => text.includes(word));
  };
  const { workers, visits, places } = scene.day;
  const start = (visit: number) => scene.blocksOf(visit)[0]?.start ?? 0;
  const flights = scene.plan.flights.flatMap(({ id, airline, aircraft, stand }, flight) =>
    has(id, airline, aircraft, `stand ${stand}`) ? [flight] : [],
  );
  return {
    flights: new Set(inTimetableOrder(scene, flights)),
    workers: new Set(
      workers.flatMap(({ id, name, team, members }, worker) => (has(id, name, team, ...members) ? [worker] : [])),
    ),
    visits: new Set(
      visits
        .flatMap(({ id, title, place }, visit) => (has(id, title, at(places, place).name) ? [visit] : []))
        .sort((a, b) => start(a) - start(b)),
    ),
  };
}

function plain(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[øæœßđł]/g, (letter) => SPELT[letter] ?? letter);
}
