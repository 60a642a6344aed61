import type { Block, Scene } from '../scene';
import { selectedBlock, type Selection } from '../selection';

const KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End'];

export function isNavigationKey(key: string): boolean {
  return KEYS.includes(key);
}

/** Where a key takes the selection. A worker's name is the first cell of the row. */
export function navigate(scene: Scene, selection: Selection, key: string): Selection {
  if (selection?.kind === 'worker') {
    return fromWorker(scene, selection.worker, key) ?? selection;
  }
  const block = selectedBlock(scene, selection);
  return block ? (fromBlock(scene, block, key) ?? selection) : workerIn(scene, 0);
}

function fromWorker(scene: Scene, row: number, key: string): Selection {
  switch (key) {
    case 'ArrowUp':
      return workerIn(scene, row - 1);
    case 'ArrowDown':
      return workerIn(scene, row + 1) ?? pick(scene.blocksIn(row + 1)[0]);
    case 'ArrowRight':
      return pick(scene.blocksIn(row)[0]);
    case 'End':
      return pick(scene.blocksIn(row).at(-1));
    default:
      return undefined;
  }
}

function fromBlock(scene: Scene, block: Block, key: string): Selection {
  const blocks = scene.blocksIn(block.row);
  const position = blocks.indexOf(block);
  switch (key) {
    case 'ArrowUp':
      return pick(nearestBeyond(scene, block, -1));
    case 'ArrowDown':
      return pick(nearestBeyond(scene, block, 1));
    case 'ArrowLeft':
      return pick(blocks[position - 1]) ?? workerIn(scene, block.row);
    case 'ArrowRight':
      return pick(blocks[position + 1]);
    case 'Home':
      return workerIn(scene, block.row) ?? pick(blocks[0]);
    default:
      return pick(blocks.at(-1));
  }
}

/** The block that starts closest in time, in the next row up or down that has any. */
function nearestBeyond(scene: Scene, from: Block, step: number): Block | undefined {
  const distance = (block: Block) => Math.abs(block.start - from.start);
  for (let row = from.row + step; row >= 0 && row <= scene.uncoveredRow; row += step) {
    const nearest = scene.blocksIn(row).toSorted((a, b) => distance(a) - distance(b))[0];
    if (nearest) {
      return nearest;
    }
  }
  return undefined;
}

function workerIn(scene: Scene, row: number): Selection {
  return row >= 0 && row < scene.uncoveredRow ? { kind: 'worker', worker: row } : undefined;
}

function pick(block: Block | undefined): Selection {
  return block && { kind: 'visit', visit: block.visit, row: block.row };
}
