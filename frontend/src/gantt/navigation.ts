import type { Block, Scene } from '../scene';
import { selectedBlock, type Selection } from '../selection';

const KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End'];

export function isNavigationKey(key: string): boolean {
  return KEYS.includes(key);
}

/** Where a key takes the selection among the workers that are shown. A worker's name is the first cell of the row. */
export function navigate(scene: Scene, shown: number[], selection: Selection, key: string): Selection {
  const rows = [...shown, scene.uncoveredRow];
  const onward = (from: number) =>
    key === 'ArrowUp' ? rows.filter((row) => row < from).reverse() : rows.filter((row) => row > from);
  if (selection?.kind === 'worker') {
    return fromWorker(scene, selection.worker, key, onward(selection.worker)) ?? selection;
  }
  const block = selectedBlock(scene, selection);
  return block ? (fromBlock(scene, block, key, onward(block.row)) ?? selection) : firstCell(scene, rows[0]);
}

function fromWorker(scene: Scene, row: number, key: string, onward: number[]): Selection {
  switch (key) {
    case 'ArrowUp':
    case 'ArrowDown':
      return firstCell(scene, onward[0]);
    case 'ArrowRight':
      return pick(scene.blocksIn(row)[0]);
    case 'End':
      return pick(scene.blocksIn(row).at(-1));
    default:
      return undefined;
  }
}

function fromBlock(scene: Scene, block: Block, key: string, onward: number[]): Selection {
  const blocks = scene.blocksIn(block.row);
  const position = blocks.indexOf(block);
  switch (key) {
    case 'ArrowUp':
    case 'ArrowDown':
      return pick(nearestBeyond(scene, block, onward));
    case 'ArrowLeft':
      return pick(blocks[position - 1]) ?? firstCell(scene, block.row);
    case 'ArrowRight':
      return pick(blocks[position + 1]);
    case 'Home':
      return firstCell(scene, block.row);
    default:
      return pick(blocks.at(-1));
  }
}

/** The block that starts closest in time, in the next row up or down that has any. */
function nearestBeyond(scene: Scene, from: Block, onward: number[]): Block | undefined {
  const distance = (block: Block) => Math.abs(block.start - from.start);
  for (const row of onward) {
    const nearest = scene.blocksIn(row).toSorted((a, b) => distance(a) - distance(b))[0];
    if (nearest) {
      return nearest;
    }
  }
  return undefined;
}

function firstCell(scene: Scene, row: number | undefined): Selection {
  if (row === undefined) {
    return undefined;
  }
  return row === scene.uncoveredRow ? pick(scene.blocksIn(row)[0]) : { kind: 'worker', worker: row };
}

function pick(block: Block | undefined): Selection {
  return block && { kind: 'visit', visit: block.visit, row: block.row };
}
