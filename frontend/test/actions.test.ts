import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Standing } from '../src/locks';
import { selectionActions } from '../src/tools/actions';
import { actionFor, generalShortcut } from '../src/tools/shortcuts';
import { morning, PLANNING } from './scenes';

const PLAIN = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

function actions(visit: number, row: number, standing: Partial<Standing> = {}) {
  return selectionActions(morning(), { ...PLANNING, ...standing }, { kind: 'visit', visit, row });
}

test("the seats of one visit are pinned each by itself, and apart from the visit's time", () => {
  const wish = (row: number, key: string) => actionFor(actions(1, row), { ...PLAIN, key })?.wish;
  assert.deepEqual(wish(0, 'p'), { verb: 'unpinWorker', visit: 'v1', worker: 'ann' });
  assert.deepEqual(wish(2, 'P'), { verb: 'pinWorker', visit: 'v1', worker: 'cy' });
  assert.deepEqual(wish(0, 't'), { verb: 'pinTime', visit: 'v1' });
});

test('someone who may not plan is offered no change to a covered visit', () => {
  assert.deepEqual(
    actions(0, 0, { mayPlan: false })
      .flat()
      .map(({ wish }) => wish.verb),
    ['copyLink'],
  );
});

test('on a proposal only further incidents can be reported', () => {
  const open = actions(0, 0, { previewing: true })
    .flat()
    .filter(({ lock }) => !lock);
  assert.deepEqual(
    open.map(({ wish }) => wish.verb),
    ['overrun', 'cancelVisit', 'copyLink'],
  );
});

test("undo and redo have the keys of every system, and the browser's keys are left alone", () => {
  assert.equal(generalShortcut({ ...PLAIN, key: 'z', metaKey: true })?.verb, 'undo');
  assert.equal(generalShortcut({ ...PLAIN, key: 'Z', ctrlKey: true, shiftKey: true })?.verb, 'redo');
  assert.equal(generalShortcut({ ...PLAIN, key: 'y', ctrlKey: true })?.verb, 'redo');
  assert.equal(actionFor(actions(0, 0), { ...PLAIN, key: 'p', ctrlKey: true }), undefined);
});
