import { indices } from '@espalier/core/toolkit';
import type { Digraph } from '../../cycles/types.js';

/**
 * The nodes as they are given. If the first cannot be a start, they may be listed by kind or by name;
 * then they come as the edges mention them, if that puts more behind something that leads to them.
 */
export function asWritten(
  { nodeCount, source, target }: Digraph,
  componentOf: Int32Array,
): Int32Array {
  const given = indices(nodeCount);
  const mentioned = new Float64Array(nodeCount).fill(Infinity);
  for (let edge = source.length - 1; edge >= 0; edge--) {
    mentioned[target[edge]] = 2 * edge + 1;
    mentioned[source[edge]] = 2 * edge;
  }
  const countLedTo = (placeOf: ArrayLike<number>): number =>
    new Set(target.filter((node, edge) => placeOf[source[edge]] < placeOf[node])).size;
  const isFirstLedTo = target.some(
    (node, edge) =>
      componentOf[node] === componentOf[0] && componentOf[source[edge]] !== componentOf[0],
  );
  return isFirstLedTo && countLedTo(mentioned) > countLedTo(given)
    ? given.sort((a, b) => mentioned[a] - mentioned[b] || a - b)
    : given;
}
