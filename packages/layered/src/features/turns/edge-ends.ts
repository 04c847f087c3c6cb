import { NONE } from '@espalier/core/toolkit';
import type { BaseLevels } from '../../model/base-levels.js';
import type { Plan } from '../../model/plan.js';
import { isLateral } from '../../model/ports.js';

/** One end of an edge, among the base levels. */
export interface EdgeEnd {
  node: number;
  port: number;
  baseLevel: number;
  /** 1 if the edge must leave it downwards, −1 if upwards, and 0 if either will do. */
  facing: number;
  /** The cluster that the edge is in there. */
  cluster: number;
}

/** The base level of the ports on a group's left and right: that of its middle layer. */
export function middleBaseLevel(
  { top, bottom, layersBefore, ofLayer }: BaseLevels,
  cluster: number,
): number {
  return ofLayer[(layersBefore[top[cluster]] + layersBefore[bottom[cluster]] - 1) >> 1];
}

/** `end` is 0 for the source and 1 for the target. */
export function edgeEndOf(
  { graph, clusters, ports, layerOf, baseLevels }: Plan,
  edge: number,
  end: number,
): EdgeEnd {
  const node = (end ? graph.target : graph.source)[edge];
  const port = ports.at[2 * edge + end];
  let side = port === NONE ? undefined : ports.list[port].side;
  const inside = clusters.insideOf[node];
  if (inside === NONE) {
    const facing = side === 'bottom' ? 1 : side === 'top' ? -1 : 0;
    return {
      node,
      port,
      baseLevel: baseLevels.ofLayer[layerOf[node]],
      facing,
      cluster: clusters.homeOf[node],
    };
  }
  const other = (end ? graph.source : graph.target)[edge];
  const isInner = clusters.within(clusters.homeOf[other], inside);
  const cluster = isInner ? inside : clusters.homeOf[node];
  if (isLateral(side))
    return { node, port, baseLevel: middleBaseLevel(baseLevels, inside), facing: 0, cluster };
  if (!side) {
    const theirs = clusters.insideOf[other];
    const [from, to] =
      theirs === NONE
        ? [0, 0].fill(baseLevels.ofLayer[layerOf[other]])
        : [baseLevels.top[theirs], baseLevels.bottom[theirs]];
    const flowsOut = !end === !isInner || other === node;
    side =
      to < baseLevels.top[inside]
        ? 'top'
        : from > baseLevels.bottom[inside] || flowsOut
          ? 'bottom'
          : 'top';
  }
  const isTop = side === 'top';
  return {
    node,
    port,
    baseLevel: (isTop ? baseLevels.top : baseLevels.bottom)[inside],
    facing: isTop === isInner ? 1 : -1,
    cluster,
  };
}
