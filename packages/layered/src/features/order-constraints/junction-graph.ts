// The hierarchy as ordering sees it. Links that share a run in a gap meet at a *junction*, on a level
// put in for that, so that crossing the run costs one crossing, and a port's links stay together:
//
//       a                 a
//     ╱ │ ╲               │
//    b  c  d           junction
//                       ╱ │ ╲
//                      b  c  d
import { disjointSets } from '@espalier/core/internal';
import { NONE, type Sparse } from '@espalier/core/toolkit';
import type { Detour } from '../turns/courses.js';
import {
  sharedClusterRange,
  vertexAt,
  type ClusterRange,
  type Hierarchy,
  type LevelGraph,
} from '../../model/hierarchy.js';
import { degreeOf, setCost, type Grid } from '../../order/grid.js';

export interface JunctionGraph extends LevelGraph {
  hierarchy: Hierarchy;
  /** By level, vertex and chain of the hierarchy: its own here. Turns and some short chains have `NONE`. */
  levelIn: Int32Array;
  vertexIn: Int32Array;
  chainIn: Int32Array;
  /** By half-edge of the hierarchy: the chain by which it leaves its vertex here. */
  exitOf: Int32Array;
  /** By vertex: the hierarchy's, or `NONE` for a junction. */
  original: number[];
  /** By chain: the hierarchy's that it carries. */
  carried: number[][];
  clusterRanges: ClusterRange[];
  /** By 2 × chain, and one more for its bottom. */
  keys: number[];
}

export function buildJunctionGraph(hierarchy: Hierarchy, detours: Sparse<Detour>): JunctionGraph {
  const { halfEdges, isTurn, edgeOf } = hierarchy;
  const gapAt = (halfEdge: number): number =>
    hierarchy.levelOf[vertexAt(hierarchy, halfEdge)] - (halfEdge & 1);
  const firstOf = new Map<number, number>();
  const joinOf = Int32Array.from(halfEdges, ({ join }, halfEdge) => {
    if (join === NONE || (detours[edgeOf[halfEdge >> 1]] && !isTurn[vertexAt(hierarchy, halfEdge)]))
      return NONE;
    return firstOf.get(join) ?? (firstOf.set(join, halfEdge) && halfEdge);
  });
  const sets = disjointSets(halfEdges.length);
  const levelIn = new Int32Array(hierarchy.levelCount);
  joinOf.forEach((join, halfEdge) => {
    if (join === NONE) return;
    levelIn[gapAt(halfEdge) + 1] = 1;
    if (joinOf[halfEdge ^ 1] !== NONE && gapAt(halfEdge) === gapAt(halfEdge ^ 1))
      sets.join(join, joinOf[halfEdge ^ 1]);
  });
  for (let level = 1; level < levelIn.length; level++) levelIn[level] += levelIn[level - 1] + 1;

  const [levelOf, original, top, bottom, keys]: number[][] = [[], [], [], [], []];
  const addVertex = (level: number, vertex: number): number =>
    original.push(vertex) && levelOf.push(level) - 1;
  const vertexIn = hierarchy.levelOf.map((level, vertex) =>
    isTurn[vertex] ? NONE : addVertex(levelIn[level], vertex),
  );
  const carried: number[][] = [];
  const addChain = (
    chain: number,
    upper: number,
    lower: number,
    upperKey: number,
    lowerKey: number,
  ): number => {
    top.push(upper);
    bottom.push(lower);
    keys.push(upperKey, lowerKey);
    return carried.push([chain]) - 1;
  };
  const [junctions, stems] = [new Map<number, number>(), new Map<number, number>()];
  /** The vertex at which a half-edge's chain ends here, and its key there. */
  const endOf = (halfEdge: number): [number, number] => {
    const [join, own, { key }] = [
      joinOf[halfEdge],
      vertexIn[vertexAt(hierarchy, halfEdge)],
      halfEdges[halfEdge],
    ];
    if (join === NONE) return [own, key];
    const junction =
      junctions.get(sets.find(join)) ?? addVertex(levelIn[gapAt(halfEdge)] + 1, NONE);
    junctions.set(sets.find(join), junction);
    if (own !== NONE && !carried[stems.get(join) ?? NONE]?.push(halfEdge >> 1))
      stems.set(
        join,
        halfEdge & 1
          ? addChain(halfEdge >> 1, junction, own, 0, key)
          : addChain(halfEdge >> 1, own, junction, key, 0),
      );
    return [junction, 0];
  };
  const chainIn = edgeOf.map((_, chain) => {
    const [[upper, upperKey], [lower, lowerKey]] = [endOf(2 * chain), endOf(2 * chain + 1)];
    return upper === lower ? NONE : addChain(chain, upper, lower, upperKey, lowerKey);
  });
  const clusterRanges = (hierarchy.clusterRanges.length > 0 ? carried : []).map((chains) =>
    chains
      .map((chain) => hierarchy.clusterRanges[chain])
      .reduce((a, b) => sharedClusterRange(hierarchy, a, b)),
  );
  return {
    exitOf: joinOf.map((join, halfEdge) => stems.get(join) ?? chainIn[halfEdge >> 1]),
    hierarchy,
    levelIn,
    vertexIn,
    chainIn,
    original,
    carried,
    clusterRanges,
    keys,
    levelCount: levelIn[levelIn.length - 1] + 1,
    vertexCount: levelOf.length,
    levelOf: new Int32Array(levelOf),
    chainCount: top.length,
    top: new Int32Array(top),
    bottom: new Int32Array(bottom),
    edgeOf: new Int32Array(carried.map((chains) => edgeOf[chains[0]])),
    labelLevel: new Int32Array(top.length).fill(NONE),
  };
}

/** The weight of an ordinary link. */
export const UNIT = 6;

/**
 * Gives the links their weights. A line that passes a run crosses it once, however many of its
 * junction's links it crosses here, so those weigh less the more they are.
 */
export function weighLinks(grid: Grid, { original }: JunctionGraph): void {
  const { sides, cellCount } = grid;
  const [up, down] = sides;
  const weightAt = (cell: number, side: number): number =>
    cell < original.length && original[cell] === NONE
      ? Math.max(1, Math.round(UNIT / Math.sqrt(degreeOf(sides[side], cell))))
      : UNIT;
  for (let cell = 0; cell < cellCount; cell++) {
    for (let slot = down.start[cell]; slot < down.start[cell + 1]; slot++) {
      const weight = Math.min(weightAt(cell, 1), weightAt(down.neighbour[slot], 0));
      down.weight[slot] = up.weight[down.twin[slot]] = weight;
      setCost(grid, 1, slot, weight);
    }
  }
}
