import { NONE } from '@espalier/core/toolkit';
import { isInnerGap, type Hierarchy } from '../../model/hierarchy.js';
import type { Grid } from '../../order/grid.js';

/**
 * Marks the chain cells that cross no border in the gap below. A chain is also cut just beyond the
 * border levels at each of its ends, so that it can bend between the groups.
 */
export function markPassable(
  { rows, rowStart, levelCount, levelOf, cellCount, vertexCount, sides }: Grid,
  hierarchy: Hierarchy,
): Uint8Array {
  const goesOn = new Uint8Array(cellCount);
  const { edgeOf, top, bottom, borderSignAt } = hierarchy;
  const [above, below] = sides.map(({ start, chain }) => {
    const bordersBefore = new Int32Array(cellCount);
    for (let level = 0; level < levelCount; level++) {
      for (let index = rowStart[level], count = 0; index < rowStart[level + 1]; index++) {
        bordersBefore[rows[index]] = count;
        for (let slot = start[rows[index]]; slot < start[rows[index] + 1]; slot++)
          count += +(edgeOf[chain[slot]] === NONE);
      }
    }
    return bordersBefore;
  });
  const othersUpTo = new Int32Array(levelCount);
  borderSignAt.forEach(
    (sign, level) => (othersUpTo[level] = (othersUpTo[level - 1] ?? 0) + +!sign),
  );
  const { start, neighbour, chain: chainAt } = sides[1];
  for (let cell = vertexCount; cell < cellCount; cell++) {
    const [chain, level] = [chainAt[start[cell]], levelOf[cell]];
    const isOutermost =
      othersUpTo[level] === othersUpTo[levelOf[top[chain]]] ||
      othersUpTo[level] === othersUpTo[levelOf[bottom[chain]] - 1];
    const mayBend = edgeOf[chain] !== NONE && isOutermost && !isInnerGap(hierarchy, level);
    goesOn[cell] = +(below[cell] === above[neighbour[start[cell]]] && !mayBend);
  }
  return goesOn;
}
