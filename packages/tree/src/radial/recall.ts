import type { Point } from '@espalier/core';
import { DEGREE } from '@espalier/core/internal/geometry';
import { NONE, type Graph } from '@espalier/core/toolkit';
import { restoreOrder } from '../hierarchy/earlier.js';
import type { Sort } from '../hierarchy/forest.js';
import { bearing, middleOf, type Memory } from '../hierarchy/with-previous.js';

/** Puts siblings into the order in which they went round the root. */
export function sortRound(
  { source, target }: Graph,
  { startAngle, sweepAngle }: { startAngle: number; sweepAngle: number },
  memory: Memory,
): Sort | undefined {
  if (!memory.keepsOrder) return undefined;
  // The tree's ends meet in the middle of what it leaves free.
  const seam = (startAngle - (360 - sweepAngle) / 2) * DEGREE - 1e-9;
  let [centre, root]: [Point | undefined, number] = [undefined, NONE];
  return (siblings, parent, edgeTo) => {
    // Each search starts with its roots.
    if (parent === undefined || !edgeTo) return void (centre = undefined);
    if (!centre) {
      for (root = parent; edgeTo[root] !== NONE;)
        root = source[edgeTo[root]] + target[edgeTo[root]] - root;
      centre = middleOf(memory, Int32Array.of(root));
    }
    const from = centre;
    const back = parent === root ? NaN : bearing(memory, parent, from) + Math.PI;
    restoreOrder(siblings, (node) => bearing(memory, node, from, back || seam));
  };
}
