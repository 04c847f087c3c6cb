// What stands on each level, from the left. A *cell* is one piece on one level.
import { NONE } from '@espalier/core/toolkit';
import { invert, linkAt } from '../model/pieces.js';
import type { Placed } from '../route/types.js';

export interface Rows {
  /** The cells of level l are `start[l]` up to `start[l + 1]`. */
  start: Int32Array;
  /** By cell: its piece, and the least distance that the spacing allows from the first of its row. */
  pieceAt: Int32Array;
  packed: Float64Array;
  /** By cell: how many before it are those of edges. */
  edgesBefore: Int32Array;
  /** By 2 × vertex for its bottom, and one more for its top: the half-edges there, from the left. */
  faces: (number[] | undefined)[];
  /** By half-edge: its place among those. */
  placeInFace: Int32Array;
  /** By half-edge: the level up to which its chain is fitted. At a turn, that is the one before. */
  levelAt: Int32Array;
  /** Where a chain is on a level: its cell, and at an end a fraction that tells its order there. */
  placeOf(chain: number, level: number): number;
  cellOf(chain: number, level: number): number;
}

export function findRows({ hierarchy, ordered, pins, spacing }: Placed): Rows {
  const { levelCount, chainCount, top, bottom, levelOf, isTurn, edgeOf } = hierarchy;
  const { first, last, chainOf, rank } = ordered;
  const start = new Int32Array(levelCount + 1);
  for (let piece = 0; piece < rank.length; piece++)
    for (let level = first[piece]; level <= last[piece] && !pins.isUnseen[piece]; level++)
      start[level + 1]++;
  for (let level = 0; level < levelCount; level++) start[level + 1] += start[level];
  // A chain's place on a level is `places[offset[chain] + level]`.
  const offset = new Int32Array(chainCount);
  const levelAt = new Int32Array(2 * chainCount);
  let passes = 0;
  for (let chain = 0; chain < chainCount; chain++) {
    offset[chain] = passes - levelOf[top[chain]];
    passes = offset[chain] + levelOf[bottom[chain]] + 1;
    levelAt[2 * chain] = levelOf[top[chain]] + isTurn[top[chain]];
    levelAt[2 * chain + 1] = levelOf[bottom[chain]] - isTurn[bottom[chain]];
  }

  const places = new Float64Array(passes);
  const pieceAt = new Int32Array(start[levelCount]);
  const packed = new Float64Array(pieceAt.length);
  const edgesBefore = new Int32Array(pieceAt.length + 1);
  const next = start.slice();
  const cellOfVertex = new Int32Array(hierarchy.vertexCount);
  const order = invert(rank);
  for (let at = 0; at < order.length; at++) {
    const piece = order[at];
    const chain = chainOf[piece];
    for (let level = first[piece]; level <= last[piece] && !pins.isUnseen[piece]; level++) {
      const cell = next[level]++;
      pieceAt[cell] = piece;
      if (cell > start[level])
        packed[cell] = packed[cell - 1] + Math.max(0, spacing.distanceOf(pieceAt[cell - 1], piece));
      if (chain === NONE) cellOfVertex[piece] = cell;
      else {
        places[offset[chain] + level] = cell;
        edgesBefore[cell + 1] = +(edgeOf[chain] !== NONE);
      }
    }
  }
  for (let cell = 0; cell < pieceAt.length; cell++) edgesBefore[cell + 1] += edgesBefore[cell];

  const farRank = (halfEdge: number): number =>
    rank[(halfEdge & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, halfEdge)]];
  const placeInFace = new Int32Array(2 * chainCount);
  const faces = pins.faces.map((facePins) => {
    if (!facePins) return undefined;
    const all: number[] = [];
    for (const { halfEdges } of facePins)
      for (const halfEdge of halfEdges.length > 1
        ? halfEdges.toSorted((a, b) => farRank(a) - farRank(b))
        : halfEdges)
        placeInFace[halfEdge] = all.push(halfEdge) - 1;
    return all;
  });
  for (let halfEdge = 0; halfEdge < 2 * chainCount; halfEdge++) {
    const vertex = (halfEdge & 1 ? bottom : top)[halfEdge >> 1];
    places[offset[halfEdge >> 1] + levelOf[vertex]] =
      cellOfVertex[vertex] + placeInFace[halfEdge] / placeInFace.length;
  }
  return {
    start,
    pieceAt,
    packed,
    edgesBefore,
    faces,
    placeInFace,
    levelAt,
    placeOf: (chain, level) => places[offset[chain] + level],
    cellOf: (chain, level) => places[offset[chain] + level] | 0,
  };
}

/** By 2 × cell + side: the nearest cell of its row whose piece `counts`, or `NONE`. */
export function findNearest({ start, pieceAt }: Rows, counts: ArrayLike<unknown>): Int32Array {
  const nearest = new Int32Array(2 * pieceAt.length);
  for (let level = 0; level + 1 < start.length; level++) {
    let left = NONE;
    let right = NONE;
    for (let up = start[level], down = start[level + 1] - 1; down >= start[level]; up++, down--) {
      nearest[2 * up] = left;
      nearest[2 * down + 1] = right;
      if (counts[pieceAt[up]]) left = up;
      if (counts[pieceAt[down]]) right = down;
    }
  }
  return nearest;
}

/** How many edges pass between two cells of a row. */
export const edgesBetween = ({ edgesBefore }: Rows, a: number, b: number): number =>
  edgesBefore[Math.max(a, b)] - edgesBefore[Math.min(a, b) + 1];
