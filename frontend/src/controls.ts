import { navigateFlights } from './apron/navigation';
import type { Gantt } from './gantt/gantt';
import { isNavigationKey, navigate } from './gantt/navigation';
import { visitLock } from './locks';
import { Drag } from './moving/drag';
import { Gesture, pointOf } from './moving/gesture';
import { steer } from './moving/keys';
import type { Mover } from './moving/mover';
import { flightNamed, selectedBlock, type Selection } from './selection';
import { selectionActions, spotActions } from './tools/actions';
import { actionFor, generalShortcut, isPlain, isTaken } from './tools/shortcuts';
import type { Point, Wish } from './tools/wish';
import type { View } from './view';

/** What the controls work on. */
export interface Controlled {
  readonly view: View;
  readonly gantt: Gantt;
  readonly mover: Mover;
  select(selection: Selection): void;
  grant(wish: Wish): void;
  warn(message: string): void;
}

/** The board's keys, presses and right clicks, which mean the same in the Gantt, the tray and the map. */
export class Controls {
  constructor(private readonly board: Controlled) {}

  onPress(event: PointerEvent): void {
    const { view, mover, gantt } = this.board;
    const target = event.target as Element;
    if (event.isPrimary && mover.move?.phase !== 'storing' && !target.closest('tandem-tip')) {
      mover.cancel();
    }
    const pressed = this.visitAt(target);
    const block = selectedBlock(view.scene, pressed);
    if (!block || event.button !== 0 || !event.isPrimary || mover.move || target.closest('[data-flight]')) {
      return;
    }
    if (event.pointerType === 'mouse' && !visitLock(view.scene, view.standing, block.visit)) {
      void mover.prepare(block);
    }
    const grab = () => {
      this.board.select(this.visitAt(target));
      gantt.focusRows();
      return selectedBlock(view.scene, view.selection);
    };
    new Gesture(event, new Drag({ gantt, mover, grab, showMenu: (at) => this.showMenu(at) }));
  }

  onContextMenu(event: MouseEvent): void {
    const { view, gantt } = this.board;
    const target = event.target as Element;
    const flight = target.closest<HTMLElement>('[data-flight]')?.dataset.flight;
    const picked = this.visitAt(target) ?? flightNamed(view.scene, flight ?? '');
    const spot = target.closest('.rows') && !view.byFlight ? gantt.spotAt(pointOf(event)) : undefined;
    if (picked) {
      this.board.select(picked);
      this.showMenu(pointOf(event));
    } else if (spot?.time !== undefined) {
      const actions = spotActions(view.scene, view.standing, spot.row, Math.round(spot.time / 5) * 5);
      this.board.grant({ verb: 'menu', actions, at: pointOf(event) });
    } else if (spot) {
      this.board.select({ kind: 'worker', worker: spot.row });
      this.showMenu(pointOf(event));
    } else if (target.matches('.scroller')) {
      // The keyboard's menu key.
      this.showMenu(this.selectionPoint());
    } else {
      return;
    }
    event.preventDefault();
  }

  onKey(event: KeyboardEvent): void {
    if (!isTaken(event) && (this.board.mover.move ? this.whileMoving(event) : this.atRest(event))) {
      event.preventDefault();
    }
  }

  private whileMoving(event: KeyboardEvent): boolean {
    const { view, mover, gantt } = this.board;
    const { move } = mover;
    const { key } = event;
    if (key === 'Escape') {
      mover.cancel();
      gantt.focusRows();
    } else if (move?.phase !== 'held' || move.pointer) {
      return isPlain(event) && gantt.zoomByKey(key);
    } else if (key.startsWith('Arrow')) {
      mover.aimAt(steer(view.scene, view.shown, move, key, event.shiftKey) ?? move.aim);
    } else if (key === 'Enter' || key === ' ') {
      void mover.drop();
    } else if (key === 'Tab') {
      mover.cancel();
      return false;
    } else {
      return isPlain(event) && gantt.zoomByKey(key);
    }
    return true;
  }

  private atRest(event: KeyboardEvent): boolean {
    const { view, gantt } = this.board;
    const target = event.target as Element;
    const wish = generalShortcut(event);
    if (wish) {
      this.board.grant(wish);
    } else if (!isPlain(event)) {
      return false;
    } else if (event.key === '/') {
      document.querySelector<HTMLElement>('tandem-search input')?.focus();
    } else if (event.key.toLowerCase() === 'f' && view.scene.plan.flights.length > 0) {
      this.board.grant({ verb: 'look', change: { byFlight: !view.byFlight } });
    } else if (event.key === 'Escape') {
      this.board.select(undefined);
    } else if (target.matches('.scroller') && isNavigationKey(event.key)) {
      const { scene, selection } = view;
      this.board.select(
        view.byFlight
          ? navigateFlights(scene, view.shownFlights, selection, event.key)
          : navigate(scene, view.shown, selection, event.key),
      );
    } else if (target.matches('.scroller') && event.key === 'Enter') {
      this.showMenu(this.selectionPoint());
    } else {
      // The map has keys of its own to zoom with.
      return this.actOnSelection(event) || (!target.closest('tandem-map') && gantt.zoomByKey(event.key));
    }
    return true;
  }

  /** Space presses a button, unless that is the selected visit's own in the tray. */
  private actOnSelection(event: KeyboardEvent): boolean {
    const { scene, standing, selection } = this.board.view;
    const target = event.target as Element;
    const action = actionFor(selectionActions(scene, standing, selection), event);
    const onSelection = target.matches('.scroller, tandem-tray [aria-pressed=true]');
    if (!action || event.repeat || !(event.key === ' ' ? onSelection : target.closest('tandem-board'))) {
      return false;
    }
    if (action.lock) {
      this.board.warn(action.lock);
    } else {
      this.board.grant(action.wish);
    }
    return true;
  }

  private showMenu(at: Point): void {
    const { scene, standing, selection } = this.board.view;
    if (selection) {
      this.board.grant({ verb: 'menu', actions: selectionActions(scene, standing, selection), at });
    }
  }

  private selectionPoint(): Point {
    const { scene, selection } = this.board.view;
    const cell = this.board.gantt.querySelector('.flight [aria-selected=true]')?.getBoundingClientRect();
    if (cell) {
      return { x: cell.left, y: cell.bottom };
    }
    const row = selection?.kind === 'worker' ? selection.worker : 0;
    return this.board.gantt.pointAt(selectedBlock(scene, selection) ?? { row, start: scene.plan.axis.start });
  }

  /** The visit that an element stands for. The map's flag names no row, and means the seat that is selected. */
  private visitAt(element: Element): Selection {
    const { scene, selection } = this.board.view;
    const visit = scene.findVisit(element.closest<HTMLElement>('[data-visit]')?.dataset.visit ?? '');
    const row = element.closest<HTMLElement>('[data-row]')?.dataset.row;
    if (visit === undefined) {
      return undefined;
    }
    return { kind: 'visit', visit, row: row === undefined ? selectedBlock(scene, selection)?.row : Number(row) };
  }
}
