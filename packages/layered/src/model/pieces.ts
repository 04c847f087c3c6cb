// A *piece* is something that has one x: a vertex, under its own index, or a vertical segment of a
// chain over any number of levels (Eiglsperger, Siebenhaller and Kaufmann). *Links* join pieces on
// neighbouring levels, across the *gap* between them. So a long edge costs no more than a short one.
import { NONE } from '@espalier/core/toolkit';
import type { LevelGraph } from './hierarchy.js';

export interface Pieces {
  count: number;
  levelCount: number;
  /** By piece: its first and last level. */
  first: Int32Array;
  last: Int32Array;
  /** By piece: the chain that it is a segment of, or `NONE` for a vertex. */
  chainOf: Int32Array;
  linkCount: number;
  /** By link: the pieces above and below it, and its chain. */
  upper: Int32Array;
  lower: Int32Array;
  linkChain: Int32Array;
  /** The links of chain c, from the top, are `firstLink[c]` up to `firstLink[c + 1]`. */
  firstLink: Int32Array;
}

/** Pieces with one order over all of them, from left to right, that holds on every level. */
export interface Ordered extends Pieces {
  /** By piece: its place in that order. */
  rank: Int32Array;
  /** By half-edge: its order at its vertex, where the ranks alone do not tell. */
  halfEdgeOrder?: Int32Array;
}

/** The link at a half-edge. */
export const linkAt = ({ firstLink }: Pieces, halfEdge: number): number =>
  firstLink[(halfEdge + 1) >> 1] - (halfEdge & 1);

/**
 * Cuts the chains into segments. `segmentEnd` gives the last level of a chain's segment that starts
 * on `level`, where it wants one to end early. A label's level is always a segment of its own.
 */
export function cutIntoPieces(
  hierarchy: LevelGraph,
  segmentEnd: (chain: number, level: number) => number = () => Infinity,
): Pieces {
  const { levelOf, top, bottom, labelLevel, chainCount, vertexCount, levelCount } = hierarchy;
  const [first, last, chainOf, upper, lower, linkChain]: number[][] = [[], [], [], [], [], []];
  const firstLink = new Int32Array(chainCount + 1);
  for (let chain = 0; chain < chainCount; chain++) {
    const label = labelLevel[chain];
    const end = levelOf[bottom[chain]];
    upper.push(top[chain]);
    for (let level = levelOf[top[chain]] + 1; level < end; level++) {
      const piece = vertexCount + first.length;
      first.push(level);
      const limit = level < label ? label - 1 : level === label ? label : end - 1;
      level = Math.min(limit, segmentEnd(chain, level));
      last.push(level);
      chainOf.push(chain);
      lower.push(piece);
      linkChain.push(chain);
      upper.push(piece);
    }
    lower.push(bottom[chain]);
    firstLink[chain + 1] = linkChain.push(chain);
  }
  const after = (ofVertices: Int32Array, ofSegments: number[]): Int32Array => {
    const all = new Int32Array(vertexCount + ofSegments.length);
    all.set(ofVertices);
    all.set(ofSegments, vertexCount);
    return all;
  };
  return {
    count: vertexCount + first.length,
    levelCount,
    first: after(levelOf, first),
    last: after(levelOf, last),
    chainOf: after(new Int32Array(vertexCount).fill(NONE), chainOf),
    linkCount: upper.length,
    upper: new Int32Array(upper),
    lower: new Int32Array(lower),
    linkChain: new Int32Array(linkChain),
    firstLink,
  };
}

/** By item: where it stands in `order`. Applied to those places, it gives the order back. */
export function invert(order: Int32Array): Int32Array {
  const placeOf = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) placeOf[order[place]] = place;
  return placeOf;
}

/** Whether a piece is the segment that a label stands beside. */
export const isLabel = (
  { labelLevel }: LevelGraph,
  { chainOf, first }: Pieces,
  piece: number,
): boolean => chainOf[piece] >= 0 && labelLevel[chainOf[piece]] === first[piece];
