import { otherEnd, type Block, type Scene } from './scene';

/** What the Gantt, the map and the tray all show as chosen. A visit's row says which of its seats was picked. */
export type Selection = { kind: 'visit'; visit: number; row?: number } | { kind: 'worker'; worker: number } | undefined;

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
  return selection.kind === 'worker' ? [selection.worker] : scene.workersOn(selection.visit);
}

/** The visits that are tied to the selected one. */
export function linkedVisits(scene: Scene, selection: Selection): Set<number> {
  const visit = selectedVisit(selection);
  return new Set(visit === undefined ? [] : scene.linksOf(visit).map((link) => otherEnd(link, visit)));
}
