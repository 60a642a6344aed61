import type { Scene } from './scene';
import type { Status } from './update';

/** Where the work on the day stands, and whether the board shows a proposal in place of the stored plan. */
export interface Standing extends Status {
  previewing: boolean;
}

/** Why the plan on the screen cannot be changed by hand, if it cannot. */
export function planLock({ mayPlan, optimising, previewing }: Standing): string | undefined {
  if (!mayPlan) {
    return 'Your role can look at the plan, but not change it.';
  }
  if (previewing) {
    return 'This is a proposal. Accept or dismiss it first, or switch to the current plan.';
  }
  return optimising ? 'The plan is being optimised. Stop that first, or wait for it to end.' : undefined;
}

/** Why a visit cannot be moved, if it cannot. */
export function visitLock(scene: Scene, standing: Standing, visit: number): string | undefined {
  const marked = scene.blocksOf(visit).map((block) => block.progress);
  const state = marked.every((progress) => progress === 'done') ? 'is done' : 'has begun';
  return (
    planLock(standing) ??
    (scene.hasBegun(visit) ? `This ${scene.day.words.visit} ${state}, so it stays as it happened.` : undefined)
  );
}
