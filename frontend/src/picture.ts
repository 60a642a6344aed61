import { differences, type Difference } from './differences';
import type { MapDrawing } from './drawing';
import type { Scene } from './scene';
import { patchedScene, type Proposal, type Status, type Update } from './update';

/** All that the server has said about the day so far. */
export interface Picture {
  scene: Scene;
  map?: MapDrawing;
  status: Status;
  proposal?: Proposed;
}

export interface Proposed extends Omit<Proposal, 'scene'> {
  scene: Scene;
  differences: Difference[];
}

export function updated(old: Picture | undefined, update: Update): Picture {
  const scene = patchedScene(old?.scene, update.scene);
  const located = scene.day.places.some((place) => place.position);
  return {
    scene,
    map: located ? (update.map ?? old?.map) : undefined,
    status: update.status,
    proposal: update.proposal && proposed(scene, update.proposal),
  };
}

function proposed(current: Scene, proposal: Proposal): Proposed {
  const scene = patchedScene(current, proposal.scene);
  return { ...proposal, scene, differences: differences(current, scene) };
}
