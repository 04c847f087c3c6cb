// A flowchart is made of upright *columns*: one for each line, and one for each edge that is on no
// line. What runs sideways, from one column to another, crosses all that stand between them at that
// height. So one order of the columns tells every crossing and every side.
import { indices, NONE } from '@espalier/core/toolkit';
import { invert } from '../model/pieces.js';
import type { Plan } from '../model/plan.js';
import { At, dropFrom, isAcross, nodeAt } from './ends.js';
import type { Lines } from './part.js';

/** Heights are in layers. */
export interface Columns {
  ofNode: Int32Array;
  /** An edge that carries a line on has that line's column, and one across its target's. */
  ofEdge: Int32Array;
  /** By column: its first and last height, and the edge that it stands for alone, or `NONE`. */
  from: number[];
  to: number[];
  edgeOf: number[];
  /** By node: its layer, or a group's last. */
  lastLayerOf: Int32Array;
  /** The height at which an end runs sideways, and the column that it runs to. */
  heightOf: (end: number) => number;
  towards: (end: number) => number;
}

/** From a layer to where an end turns beyond it: one that goes on, and a loop that comes back over it. */
const [TURN, LOOP_TURN] = [0.3, 0.4];
/** How far a line reaches past the turns at its ends, so that it stands in the way of others there. */
const OVERSHOOT = 0.01;

export function findColumns(plan: Plan, lines: Lines, at: Uint8Array): Columns {
  const { graph, layerOf, clusters, baseLevels } = plan;
  const { source, target } = graph;
  const lastLayerOf = layerOf.map((layer, node) => {
    const inside = clusters.insideOf[node];
    return inside === NONE ? layer : baseLevels.layersBefore[baseLevels.bottom[inside]] - 1;
  });
  const [from, to, edgeOf]: number[][] = [[], [], []];
  const add = (edge: number): number => edgeOf.push(edge) - 1;
  const extend = (column: number, height: number, margin = 0): void => {
    from[column] = Math.min(from[column] ?? Infinity, height - margin);
    to[column] = Math.max(to[column] ?? -Infinity, height + margin);
  };
  const isOnLine = (edge: number): boolean =>
    edge !== NONE && lines.wayIn[target[edge]] === edge && dropFrom(plan, 2 * edge) > 0;
  const ofNode = new Int32Array(graph.nodeCount);
  const downwards = [...layerOf.keys()].sort(
    (a, b) => layerOf[a] - layerOf[b] || lines.isMain[b] - lines.isMain[a],
  );
  for (const node of downwards) {
    ofNode[node] = isOnLine(lines.wayIn[node]) ? ofNode[source[lines.wayIn[node]]] : add(NONE);
    for (const layer of [layerOf[node], lastLayerOf[node]]) extend(ofNode[node], layer, TURN / 2);
  }

  const heightOf = (end: number): number => {
    const [node, drop] = [nodeAt(graph, end), dropFrom(plan, end)];
    if (at[end] === At.flank) return layerOf[node];
    const isBelow = at[end] === At.any ? drop >= 0 : at[end] === At.bottom;
    return isBelow ? lastLayerOf[node] + TURN : layerOf[node] - (drop > 0 ? LOOP_TURN : TURN);
  };
  const ofEdge = target.map((node, edge) => {
    const [drop, start] = [dropFrom(plan, 2 * edge), at[2 * edge]];
    const isOnlyEntry = drop > 0 && at[2 * edge + 1] === At.top && lines.entries[node].length === 1;
    if (isOnLine(edge) || isAcross(plan, lines, edge)) return ofNode[node];
    if (drop !== 0 && start === (drop > 0 ? At.bottom : At.top)) return ofNode[source[edge]];
    return isOnlyEntry ? ofNode[node] : add(edge);
  });
  at.forEach((own, end) => {
    extend(ofEdge[end >> 1], heightOf(end));
    if (own !== At.flank) extend(ofNode[nodeAt(graph, end)], heightOf(end), OVERSHOOT);
  });
  const towards = (end: number): number =>
    isAcross(plan, lines, end >> 1) ? ofNode[nodeAt(graph, end ^ 1)] : ofEdge[end >> 1];
  return { ofNode, ofEdge, from, to, edgeOf, lastLayerOf, heightOf, towards };
}

/**
 * By column: a place that needs no search. What leads on stands on the usual side of the main line, and
 * what leads back on the other, each with the shorter inside.
 */
export function nestColumns(
  plan: Plan,
  { isMain }: Lines,
  { ofNode, ofEdge, from, to }: Columns,
  usualSide: number,
): Int32Array {
  const keyOf = Float64Array.from(from, (first, column) => usualSide * (1 + to[column] - first));
  ofEdge.forEach((column, edge) => {
    if (dropFrom(plan, 2 * edge) < 0) keyOf[column] = -usualSide * Math.abs(keyOf[column]);
  });
  isMain.forEach((own, node) => own && (keyOf[ofNode[node]] = 0));
  return invert(indices(from.length).sort((a, b) => keyOf[a] - keyOf[b]));
}
