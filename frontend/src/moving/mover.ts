import { visitLock, type Standing } from '../locks';
import type { Block, Scene } from '../scene';
import type { Command, Server, Subject, Targets } from '../server';
import type { Point } from '../tools/wish';
import { snap, type Aim, type Pull } from './aim';
import { judge, type Move } from './move';

/** What a mover needs of the board. */
export interface Ground {
  readonly scene: Scene;
  readonly standing: Standing;
  readonly server: Server;
  /** The move has changed. */
  requestUpdate(): void;
  warn(message: string): void;
  /** The visit is now in this row. */
  landed(visit: string, worker?: string): void;
}

/** Takes a visit from being picked up to being stored, by pointer or by keys. The server judges; this only asks. */
export class Mover {
  move?: Move;
  private pull?: Pull;
  private asked?: { block: Block; targets: Promise<Targets | undefined> };
  private previewing = false;

  constructor(private readonly ground: Ground) {}

  /** Asks where a visit fits as soon as it is pressed, so that the answer is there when it starts to move. */
  prepare(block: Block): Promise<Targets | undefined> {
    if (this.asked?.block !== block) {
      this.asked = { block, targets: this.ground.server.targets(this.subject(block)) };
    }
    return this.asked.targets;
  }

  /** Says why not, if the visit cannot be moved. */
  pickUp(block: Block, pointer?: Point): boolean {
    const lock = visitLock(this.ground.scene, this.ground.standing, block.visit);
    if (lock) {
      this.ground.warn(lock);
      return false;
    }
    this.pull = undefined;
    this.set({ from: block, phase: 'held', pointer, aim: { row: block.row, start: block.start } });
    void this.awaitTargets(block);
    return true;
  }

  /** Follows the pointer. There is no pull while it is over nothing that takes visits. */
  pullTo(pull: Pull | undefined, pointer = this.move?.pointer): void {
    if (this.move?.phase === 'held') {
      const { targets, from } = this.move;
      this.pull = pull;
      this.move = { ...this.move, pointer };
      this.aimAt(pull && snap(pull, targets?.rows[pull.row]?.openings ?? [], from.start));
    }
  }

  aimAt(aim: Aim | undefined): void {
    const { move } = this;
    if (move?.phase === 'held') {
      const same = isSame(aim, move.aim);
      this.set({ ...move, aim: same ? move.aim : aim, preview: same ? move.preview : undefined });
      void this.askPreview();
    }
  }

  async drop(): Promise<void> {
    while (this.move && !this.move.targets) {
      await this.awaitTargets(this.move.from);
    }
    const { move } = this;
    if (move?.phase !== 'held') {
      return;
    }
    const { outcome, notes } = judge(this.ground.scene, move);
    if (outcome === 'fit') {
      await this.store(move, 'drop');
    } else if (outcome === 'uncover') {
      await this.store(move, 'uncover');
    } else if (outcome === 'makeRoom') {
      this.set({ ...move, phase: 'offered' });
    } else {
      this.cancel();
      if (outcome === 'refuse') {
        this.ground.warn(`Not moved. ${notes.join(' ')}`);
      }
    }
  }

  /** At the start that was aimed at, or at whichever needs the fewest changes. */
  async makeRoom(atAim: boolean): Promise<void> {
    if (this.move?.phase === 'offered') {
      await this.store(this.move, 'makeRoom', atAim);
    }
  }

  cancel(): void {
    this.set(undefined);
  }

  /**
   * The board has a new scene. A move goes on, with fresh targets, if its visit is still where it was picked up;
   * otherwise a colleague got there first.
   */
  refresh(before: Scene, news = ''): void {
    const { move } = this;
    const { scene, standing } = this.ground;
    this.asked = undefined;
    if (!move || move.phase === 'storing') {
      this.cancel();
      return;
    }
    const from = sameBlock(before, scene, move.from);
    const lock = from && visitLock(scene, standing, from.visit);
    if (!from || lock) {
      this.cancel();
      this.ground.warn(lock ?? `${before.visit(move.from.visit).title} was changed while you held it. ${news}`);
      return;
    }
    const row = move.aim && scene.sameRow(before, move.aim.row);
    const aim = move.aim && row !== undefined ? { row, start: move.aim.start } : undefined;
    this.pull = aim && { ...aim, reach: 0, step: 1 };
    this.set({ from, phase: move.phase, pointer: move.pointer, aim });
    void this.awaitTargets(from);
  }

  private async awaitTargets(block: Block): Promise<void> {
    const targets = await this.prepare(block);
    if (this.move?.from !== block || this.move.targets) {
      return;
    }
    if (!targets) {
      this.asked = undefined;
      this.cancel();
      this.ground.warn('The board could not find where it fits. Pick it up again.');
      return;
    }
    this.set({ ...this.move, targets });
    if (this.pull) {
      this.pullTo(this.pull);
    }
  }

  /** One question at a time, and then one about wherever the aim has got to meanwhile. */
  private async askPreview(): Promise<void> {
    const { move } = this;
    if (this.previewing || !move?.aim || move.preview || !this.needsPreview(move, move.aim)) {
      return;
    }
    this.previewing = true;
    const preview = await this.ground.server.preview(this.subject(move.from, move.aim));
    this.previewing = false;
    if (this.move?.aim === move.aim) {
      this.set({ ...this.move, preview: preview ?? { moves: [] } });
    } else {
      await this.askPreview();
    }
  }

  private needsPreview(move: Move, aim: Aim): boolean {
    const hasOpenings = Boolean(move.targets?.rows[aim.row]?.openings.length);
    return hasOpenings && judge(this.ground.scene, move).outcome !== 'stay';
  }

  /** The visit stays drawn at its aim until the new plan arrives, so that it never jumps back first. */
  private async store(move: Move, verb: Command['verb'], atAim = true): Promise<void> {
    const subject = this.subject(move.from, move.aim);
    this.set({ ...move, phase: 'storing' });
    const done = await this.ground.server.run({ verb, ...subject, start: atAim ? subject.start : undefined });
    if (this.move?.phase === 'storing') {
      this.cancel();
    }
    if (done && verb !== 'makeRoom') {
      this.ground.landed(subject.visit, subject.worker);
    }
  }

  private subject({ visit, seat }: Block, aim?: Aim): Subject & { visit: string } {
    const { scene } = this.ground;
    return { visit: scene.visit(visit).id, seat, worker: aim && scene.day.workers[aim.row]?.id, start: aim?.start };
  }

  private set(move: Move | undefined): void {
    this.move = move;
    this.ground.requestUpdate();
  }
}

function isSame(a?: Aim, b?: Aim): boolean {
  return a?.row === b?.row && a?.start === b?.start && a?.opening === b?.opening;
}

/** The time kept for an uncovered visit is nobody's decision, so it may differ. */
function sameBlock(before: Scene, after: Scene, block: Block): Block | undefined {
  const visit = after.findVisit(before.visit(block.visit).id);
  const row = after.sameRow(before, block.row);
  const same = visit === undefined ? undefined : after.blocksOf(visit).find((other) => other.row === row);
  return same?.start === block.start || row === after.uncoveredRow ? same : undefined;
}
