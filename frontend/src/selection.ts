import { otherEnd, type Block, type Scene } from './scene';

/** What the Gantt, the map and the tray all show as chosen. A visit's row says which of its seats was picked. */
export type Selection =
  | { kind: 'visit'; visit: number; row?: number }
  | { kind: 'worker'; worker: number }
  | { kind: 'flight'; flight: number }
  | undefined;

/** Asks the board to change the selection. */
export class SelectEvent extends Event {
  constructor(readonly selection: Selection) {
    super('tandem-select', { bubbles: true });
  }
}

declare global {
  interface HTMLElementEventMap {
    'tandem-select': SelectEvent;
  }
}

export function selectedVisit(selection: Selection): number | undefined {
  return selection?.kind === 'visit' ? selection.visit : undefined;
}

/** The selected flight, or the one that the selected task serves. */
export function selectedFlight(scene: Scene, selection: Selection): number | undefined {
  if (selection?.kind === 'visit') {
    return scene.flightOf(selection.visit);
  }
  return selection?.kind === 'flight' ? selection.flight : undefined;
}

/** The picked seat, or the visit's first once a new plan has moved it to another row. */
export function selectedBlock(scene: Scene, selection: Selection): Block | undefined {
  if (selection?.kind !== 'visit') {
    return undefined;
  }
  const blocks = scene.blocksOf(selection.visit);
  return blocks.find((block) => block.row === selection.row) ?? blocks[0];
}

/** The workers whose routes the selection is about. */
export function selectedWorkers(scene: Scene, selection: Selection): number[] {
  if (!selection) {
    return [];
  }
  if (selection.kind === 'flight') {
    return [...new Set(scene.tasksOf(selection.flight).flatMap((visit) => scene.workersOn(visit)))];
  }
  return selection.kind === 'worker' ? [selection.worker] : scene.workersOn(selection.visit);
}

/** The visits that are tied to the selected one, or that serve the selected flight. */
export function linkedVisits(scene: Scene, selection: Selection): Set<number> {
  if (selection?.kind === 'flight') {
    return new Set(scene.tasksOf(selection.flight));
  }
  const visit = selectedVisit(selection);
  return new Set(visit === undefined ? [] : scene.linksOf(visit).map((link) => otherEnd(link, visit)));
}

/** The same visit, worker or flight in another scene, or nothing once it has gone. */
export function carry(selection: Selection, from: Scene, to: Scene): Selection {
  if (selection?.kind === 'flight') {
    return flightNamed(to, from.flight(selection.flight).id);
  }
  if (selection?.kind !== 'visit') {
    const worker = selection && to.sameRow(from, selection.worker);
    return worker === undefined ? undefined : { kind: 'worker', worker };
  }
  const visit = to.findVisit(from.visit(selection.visit).id);
  const row = selection.row === undefined ? undefined : to.sameRow(from, selection.row);
  return visit === undefined ? undefined : { kind: 'visit', visit, row };
}

/** What an address such as "?visit=lunch", "?worker=anna" or "?flight=XA101" names. */
export function named(scene: Scene, query: URLSearchParams): Selection {
  const visit = scene.findVisit(query.get('visit') ?? '');
  const worker = scene.findWorker(query.get('worker') ?? '');
  if (visit !== undefined) {
    return { kind: 'visit', visit };
  }
  return worker === undefined ? flightNamed(scene, query.get('flight') ?? '') : { kind: 'worker', worker };
}

export function flightNamed(scene: Scene, id: string): Selection {
  const flight = scene.findFlight(id);
  return flight === undefined ? undefined : { kind: 'flight', flight };
}

/** Stays the same while edits renumber what is selected, so that only a new choice moves the view. */
export function identity(scene: Scene, selection: Selection): string {
  if (selection?.kind === 'flight') {
    // A delay may take it out of view, and the view must follow.
    const { id, arrival, departure } = scene.flight(selection.flight);
    return JSON.stringify([id, arrival, departure]);
  }
  if (selection?.kind !== 'visit') {
    return selection ? `worker ${scene.worker(selection.worker).id}` : '';
  }
  const { visit, row } = selection;
  return JSON.stringify([scene.visit(visit).id, row === undefined ? '' : scene.day.workers[row]?.id]);
}
