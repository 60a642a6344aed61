import { at, type Scene } from '../scene';
import { selectedFlight, selectedVisit, type Selection } from '../selection';
import { turnarounds } from './turnarounds';

/** Where a key takes the selection among the flights that are shown. A flight's name is the first cell of its row. */
export function navigateFlights(scene: Scene, shown: number[], selection: Selection, key: string): Selection {
  const flight = selectedFlight(scene, selection);
  if (flight === undefined) {
    return heading(shown[0]);
  }
  if (key === 'ArrowUp' || key === 'ArrowDown') {
    return heading(shown[shown.indexOf(flight) + (key === 'ArrowUp' ? -1 : 1)]) ?? selection;
  }
  const { tasks } = at(turnarounds(scene), flight);
  const position = tasks.findIndex(({ visit }) => visit === selectedVisit(selection));
  const wanted = { ArrowLeft: position - 1, ArrowRight: position + 1, End: Infinity }[key] ?? -1;
  const task = tasks[Math.min(wanted, tasks.length - 1)];
  return task ? { kind: 'visit', visit: task.visit } : heading(flight);
}

function heading(flight: number | undefined): Selection {
  return flight === undefined ? undefined : { kind: 'flight', flight };
}
