// Reads the marks of an earlier drawing, to find the nodes that nothing has changed for.
import { indices, type Graph } from '@espalier/core/toolkit';
import { isResized, type Earlier } from './earlier.js';
import { offsetOf, PITCH } from './marks.js';

export interface Recall {
  /** The nodes that may stay where they were, though their sizes may have changed. */
  kept: Int32Array;
  /** Nothing at all has changed. */
  isIntact: boolean;
}

/**
 * Nothing, unless most nodes carry the `marks` that they would get now. The drawing may have been
 * shifted since, so what counts is that they are all off the lattice by the same amount.
 */
export function recall(graph: Graph, earlier: Earlier, marks: Int32Array): Recall | undefined {
  const { nodeCount, fixed, source, target, parent = [] } = graph;
  const { x, y } = earlier;
  let largest = 0;
  /** By node, in pitches. The fixed nodes vote as one, the last, for no shift. */
  const [restX, restY] = [x, y].map((all, side) =>
    new Float64Array(nodeCount + 1).map((_, node) => {
      largest = Math.max(largest, Math.abs(all[node]) || 0);
      return node < nodeCount ? (all[node] % PITCH) / PITCH - offsetOf(marks[node], side) : 0;
    }),
  );
  const tolerance = Math.min(0.05, (5e-10 + 1e-15 * largest) / PITCH);
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < tolerance;
  const agree = (a: number, b: number): boolean =>
    isWhole(restX[a] - restX[b]) && isWhole(restY[a] - restY[b]);
  // Lone nodes have no vote: other options change all their marks alike, as a shift would.
  const isLinked = new Uint8Array(nodeCount);
  for (const ends of [source, target, parent]) for (const node of ends) isLinked[node] = 1;
  const voters = indices(nodeCount + 1).filter((node) =>
    node < nodeCount
      ? !Number.isNaN(x[node]) && !fixed?.[node] && (isLinked[node] || parent[node] >= 0)
      : fixed?.includes(1),
  );
  // Boyer and Moore's majority vote.
  let [leader, lead] = [0, 0];
  for (const node of voters) {
    if (lead === 0) leader = node;
    lead += agree(node, leader) ? 1 : -1;
  }
  const votes = voters.filter((node) => agree(node, leader));
  if (2 * votes.length <= voters.length) return undefined;
  // Like nodes on one point agree in any drawing.
  if (votes.every((node) => x[node] === x[leader] && y[node] === y[leader])) return undefined;
  const kept = indices(nodeCount).filter((node) =>
    fixed?.[node]
      ? x[node] === graph.x?.[node] && y[node] === graph.y?.[node]
      : agree(node, leader),
  );
  // An open group's size is the layout's to find.
  const resized = kept.filter(
    (node) => !graph.group?.[node] && isResized(earlier, graph, node),
  ).length;
  if (2 * resized > nodeCount) return undefined;
  return {
    kept,
    isIntact: votes.length === voters.length && kept.length === nodeCount && resized === 0,
  };
}
