import type { Flight, Movement } from '../src/apron/drawing';
import { at, type Scene } from '../src/scene';
import { edited, morning } from './scenes';

export function onTime(time: number): Movement {
  return { scheduled: time, expected: time };
}

export function flight(id: string, arrival?: Movement, departure?: Movement): Flight {
  return { id, aircraft: 'A320', stand: 'A1', place: 1, arrival, departure, cancelled: false, risks: [] };
}

/** The morning at an airport. XA1 turns round, XA2 only departs, and XA3 only arrives and lacks a team. */
export function apron(): Scene {
  const { workers, visits } = morning().day;
  const tasks = [
    { flight: 'XA1', service: 'unloading' },
    { flight: 'XA1', service: 'pushback' },
    { flight: 'XA2', service: 'fuelling' },
    { flight: 'XA3', service: 'unloading' },
  ];
  return edited(
    {
      words: { worker: 'team', workers: 'teams', visit: 'task', visits: 'tasks' },
      workers: workers.with(0, { ...at(workers, 0), members: ['Nora', 'Ole'] }),
      visits: tasks.map((task, visit) => ({ ...at(visits, visit), task, title: `${task.flight} ${task.service}` })),
    },
    {
      flights: [
        flight('XA1', onTime(425), onTime(560)),
        { ...flight('XA2', undefined, onTime(500)), stand: 'B7' },
        { ...flight('XA3', onTime(590)), risks: [{ heading: 'No team', text: 'No team has the unloading.' }] },
      ],
    },
  );
}
