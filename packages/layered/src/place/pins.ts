import { ownSize, type Buckets, type Graph } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import { linksByGap } from '../order/crossings.js';

/** Where links meet their pieces. */
export interface Pins {
  /** By link: from the centre of its upper piece, and of its lower one. */
  upper: Float64Array;
  lower: Float64Array;
  /** By piece: how many links leave it downwards, and how many come from above. */
  outDegree: Int32Array;
  inDegree: Int32Array;
  /** Each gap's links, from the left. */
  gaps: Buckets;
}

/** How much of a node's side its pins may use. A point lends them a little room beside it. */
export function pinSpan(graph: Graph, node: number, degree: number): number {
  const width = ownSize(graph, node, 'width');
  if (width === 0) return degree > 1 ? 8 : 0;
  const shape = graph.shape?.[node];
  return shape && shape !== 'rectangle' ? 0.8 * width : width;
}

/** Spreads the links of each node evenly along its side, in the order of their other ends. */
export function fanOut(graph: Graph, ordered: Ordered): Pins {
  const { count, linkCount } = ordered;
  const gaps = linksByGap(ordered);
  const [[upper, outDegree], [lower, inDegree]] = [ordered.upper, ordered.lower].map((pieceOf) => {
    const [offset, degree, seen] = [
      new Float64Array(linkCount),
      new Int32Array(count),
      new Int32Array(count),
    ];
    for (const piece of pieceOf) degree[piece]++;
    for (const link of gaps.items) {
      const piece = pieceOf[link];
      if (piece >= graph.nodeCount) continue;
      offset[link] =
        (++seen[piece] / (degree[piece] + 1) - 0.5) * pinSpan(graph, piece, degree[piece]);
    }
    return [offset, degree] as const;
  });
  return { upper, lower, outDegree, inDegree, gaps };
}
