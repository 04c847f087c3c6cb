// Layering as a graph of *variables*, each a layer to be found. A node's variable is its own index,
// and each edge is an arc between two. Features add variables, move the ends of arcs, and add *hard
// arcs*, which may never be turned round.
import { indices, type Graph } from '@espalier/core/toolkit';
import type { Digraph } from '../cycles/types.js';
import type { Arcs } from '../simplex/simplex.js';

export interface Layering {
  variableCount: number;
  /** By node: the variable of its layer; for a group, those of its first layer and of its last. */
  variableOf: Int32Array;
  lastOf: Int32Array;
  /** By edge. One whose ends are the same variable has no say. */
  arcs: Arc[];
  hardArcs: Arc[];
  /** Wishes for the layers that have no direction. */
  ties: Arcs | undefined;
  /** Only the ties can tell the layers, so they decide under any `layering` that is not given. */
  isTied?: boolean;
  /** By node: its place in the order written. */
  written: Int32Array;
}

export interface Arc {
  tail: number;
  head: number;
  length: number;
  weight: number;
  /** How much it matters that it is not turned round. */
  firmness: number;
  /** It starts out from its head to its tail. */
  pointsBack: boolean;
}

export const createArc = (
  tail: number,
  head: number,
  length: number,
  weight: number,
  firmness = weight,
): Arc => ({ tail, head, length, weight, firmness, pointsBack: false });

export const addHardArc = (
  { hardArcs }: Layering,
  from: number,
  to: number,
  length = 0,
  weight = 0,
): unknown => hardArcs.push(createArc(from, to, length, weight, 1e6));

export function poseLayering(graph: Graph): Layering {
  const { nodeCount, edgeCount, source, target, minLength, weight } = graph;
  const arcs: Arc[] = [];
  for (let edge = 0; edge < edgeCount; edge++)
    arcs.push(createArc(source[edge], target[edge], minLength?.[edge] ?? 1, weight?.[edge] ?? 1));
  const variableOf = indices(nodeCount);
  return {
    variableCount: nodeCount,
    variableOf,
    lastOf: variableOf,
    arcs,
    hardArcs: [],
    ties: undefined,
    written: indices(nodeCount),
  };
}

/** The arcs that have a say, as columns. `weight` holds their firmness. */
export interface Problem extends Digraph {
  weight: Float64Array;
  /** What each layer that an arc spans costs. */
  pull: number[];
  minLength: number[];
  /** How many of the arcs are hard. Those come first. */
  hardArcCount: number;
}

export function listArcs({ variableCount, arcs, hardArcs }: Layering): Problem {
  const hasSay = ({ tail, head }: Arc): boolean => tail !== head;
  const hard = hardArcs.filter(hasSay);
  const all = hard.concat(arcs.filter(hasSay));
  return {
    nodeCount: variableCount,
    source: new Int32Array(all.map((arc) => (arc.pointsBack ? arc.head : arc.tail))),
    target: new Int32Array(all.map((arc) => (arc.pointsBack ? arc.tail : arc.head))),
    weight: new Float64Array(all.map((arc) => arc.firmness)),
    pull: all.map((arc) => arc.weight),
    minLength: all.map((arc) => arc.length),
    hardArcCount: hard.length,
  };
}

/** The same without cycles: every arc leads from `source` down to `target`. */
export interface Dag extends Problem {
  /** The variables, each after its predecessors. */
  order: Int32Array;
}
