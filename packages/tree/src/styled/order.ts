// Reads the earlier order of children that stood in rows or along a bus: row by row, and across each.
import type { Direction } from '@espalier/core';
import { isSideways, unturn } from '@espalier/core/internal/geometry';
import type { Earlier, Graph } from '@espalier/core/toolkit';
import { earlierNode, restoreOrder } from '../hierarchy/earlier.js';

/**
 * If they may be stacked, children whose depths overlapped shared a row. A turned subtree can hold
 * its root clear of the others of its row, and then one of two things tells: that they stand in
 * `pairs`, from the left (1) or from the right (−1), or `topOf`, from a child's centre to its row's top.
 */
export function recallOrder(
  graph: Graph,
  nodeAt: Int32Array,
  previous: Earlier,
  children: Int32Array,
  way: Direction,
  isStacked: boolean,
  pairs: number,
  topOf?: (child: number) => number,
): void {
  const old = [...children.sort()]
    .flatMap((child) => {
      const was = earlierNode(graph, previous, nodeAt[child]);
      if (!was) return [];
      const { x, y } = unturn(was, way);
      const half = (isSideways(way) ? was.width : was.height) / 2 - 1e-6;
      return { child, x, y, half, top: y + (topOf?.(child) ?? NaN), row: 0 };
    })
    .sort((a, b) => a.y - b.y);
  const isLevel = (at: number): boolean =>
    old[at]?.y - old[at - 1].y < Math.max(old[at]?.half + old[at - 1].half, 1e-6);
  for (let at = 1; isStacked && at < old.length; at++) {
    const { row, top } = old[at - 1];
    const isPartner = pairs && row === at - 1 && !isLevel(at + 1);
    old[at].row = isLevel(at) || isPartner || Math.abs(old[at].top - top) < 1e-6 ? row : at;
  }
  old.sort((a, b) => a.row - b.row || (pairs || 1) * (a.x - b.x) || a.child - b.child);
  const ranks = new Map(old.map(({ child }, rank) => [child, rank]));
  restoreOrder(children, (child) => ranks.get(child) ?? NaN);
}
