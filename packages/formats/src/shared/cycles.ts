import { NONE } from '@espalier/core/toolkit';

const CLIMBING = -1;

/**
 * One node of each cycle of parents, and the levels that there are once those nodes are roots.
 * O(nodes).
 */
export function findCycles(parentOf: Int32Array): { cycles: number[]; depth: number } {
  /** From 1; 0 for a node not yet seen. */
  const levelOf = new Int32Array(parentOf.length);
  const cycles: number[] = [];
  const path: number[] = [];
  let depth = 0;
  for (let start = 0; start < parentOf.length; start++) {
    let node = start;
    for (; node !== NONE && levelOf[node] === 0; node = parentOf[node]) {
      levelOf[node] = CLIMBING;
      path.push(node);
    }
    if (node !== NONE && levelOf[node] === CLIMBING) {
      cycles.push(node);
      levelOf[node] = 1;
    }
    // Downwards from the top of the path. The cut of a cycle may be in its middle: the nodes below
    // it get their levels in the first pass, and those above it in the second.
    for (let pass = 0; pass < 2; pass++) {
      for (let at = path.length - 1; at >= 0; at--) {
        const parent = parentOf[path[at]];
        const above = parent === NONE ? 0 : levelOf[parent];
        if (levelOf[path[at]] === CLIMBING && above !== CLIMBING) levelOf[path[at]] = above + 1;
        depth = Math.max(depth, levelOf[path[at]]);
      }
    }
    path.length = 0;
  }
  return { cycles, depth };
}
