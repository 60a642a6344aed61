import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as settled } from 'node:timers/promises';
import { judge } from '../src/moving/move';
import { Mover, type Ground } from '../src/moving/mover';
import { at, type Scene } from '../src/scene';
import type { Command, Server, Subject } from '../src/server';
import { call, edited, morning, PLANNING } from './scenes';

/** Bo can take the held visit from 08:00 to 09:00, Cy only if room is made, and Ann not at all. */
class Table implements Ground {
  scene = morning();
  standing = PLANNING;
  readonly mover = new Mover(this);
  readonly commands: Command[] = [];
  readonly previews: Subject[] = [];
  readonly warnings: string[] = [];
  readonly server: Server = {
    targets: () =>
      Promise.resolve({
        rows: [
          { openings: [], why: 'Ann lacks hoist.', room: [] },
          { openings: [{ from: 480, to: 540, travel: 7 }], room: [] },
          { openings: [], why: 'Cy is busy.', room: [{ from: 420, to: 700 }] },
        ],
      }),
    preview: (subject) => {
      this.previews.push(subject);
      return Promise.resolve({ moves: [{ visit: 1, row: 0, start: 550 }] });
    },
    run: (command) => Promise.resolve(this.commands.push(command) > 0),
  };
  requestUpdate = () => undefined;
  landed = () => undefined;

  warn(message: string) {
    this.warnings.push(message);
  }

  /** Picks up Ann's first visit. */
  hold(row: number, start: number): this {
    this.mover.pickUp(at(this.scene.blocksIn(0), 0));
    this.mover.pullTo({ row, start, reach: 10, step: 5 });
    return this;
  }

  async change(scene: Scene) {
    const before = this.scene;
    this.scene = scene;
    this.mover.refresh(before, 'By dora.');
    await settled();
  }
}

test('a drop that comes before the targets waits for them, and snaps', async () => {
  const table = new Table().hold(1, 476);
  await table.mover.drop();
  assert.deepEqual(table.commands, [{ verb: 'drop', visit: 'v0', seat: 0, worker: 'bo', start: 480 }]);
  assert.equal(table.mover.move, undefined);
});

test('a fast pointer asks only about where it started and where it has got to', async () => {
  const table = new Table().hold(0, 430);
  await settled();
  [485, 490, 495, 500].forEach((start) => table.mover.pullTo({ row: 1, start, reach: 0, step: 5 }));
  await settled();
  assert.deepEqual(
    table.previews.map(({ start }) => start),
    [485, 500],
  );
  assert.deepEqual(table.mover.move && judge(table.scene, table.mover.move), {
    outcome: 'fit',
    heading: 'Bo, 08:20–08:50',
    notes: ['+7 min travel', 'shifts 1 visit'],
  });
});

test('a drop where it was picked up changes nothing', async () => {
  const table = new Table().hold(0, 432);
  await table.mover.drop();
  assert.deepEqual([table.commands, table.warnings], [[], []]);
});

test('a misfit offers to make room only where that could help', async () => {
  const busy = new Table().hold(2, 450);
  await busy.mover.drop();
  assert.deepEqual([busy.mover.move?.phase, busy.commands.length], ['offered', 0]);
  await busy.mover.makeRoom(false);
  assert.deepEqual(busy.commands, [{ verb: 'makeRoom', visit: 'v0', seat: 0, worker: 'cy', start: undefined }]);

  const unskilled = new Table().hold(0, 600);
  await unskilled.mover.drop();
  assert.deepEqual(unskilled.warnings, ['Not moved. Ann lacks hoist.']);
});

test("a drag outlasts a colleague's change to another visit", async () => {
  const table = new Table().hold(1, 500);
  await table.change(edited({}, { rows: [[call(0, 430)], [], [call(2, 460)]] }));
  await table.mover.drop();
  assert.equal(table.commands[0]?.start, 500);
});

test('a drag ends when a colleague has moved its visit', async () => {
  const table = new Table().hold(1, 500);
  await table.change(edited({}, { rows: [[], [], [call(0, 430)]] }));
  await table.mover.drop();
  assert.deepEqual([table.commands, table.warnings], [[], ['Client 0 was changed while you held it. By dora.']]);
});

test('work that has begun cannot be picked up, but work that is only due can', async () => {
  const table = new Table();
  await table.change(edited({}, { rows: [[{ ...call(0, 430), progress: 'started' }]] }));
  assert.equal(table.hold(1, 500).mover.move, undefined);
  assert.deepEqual(table.warnings, ['This visit has begun, so it stays as it happened.']);
  await table.change(edited({}, { rows: [[{ ...call(0, 430), progress: 'due' }]] }));
  assert.equal(table.hold(1, 500).mover.move?.phase, 'held');
});
