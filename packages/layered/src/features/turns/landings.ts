import { NONE } from '@espalier/core/toolkit';
import type { Floors } from '../../model/floors.js';
import type { Plan } from '../../model/plan.js';
import { isLateral } from '../../model/sockets.js';

/** One end of an edge, among the floors. */
export interface Landing {
  node: number;
  socket: number;
  floor: number;
  /** 1 if the edge must leave it downwards, −1 if upwards, and 0 if either will do. */
  facing: number;
  /** The region that the edge is in there. */
  region: number;
}

/** The floor of the sockets on a group's left and right: that of its middle layer. */
export function middleFloor(
  { top, bottom, layersBefore, ofLayer }: Floors,
  region: number,
): number {
  return ofLayer[(layersBefore[top[region]] + layersBefore[bottom[region]] - 1) >> 1];
}

/** `end` is 0 for the source and 1 for the target. */
export function landingOf(
  { graph, regions, sockets, layerOf, floors }: Plan,
  edge: number,
  end: number,
): Landing {
  const node = (end ? graph.target : graph.source)[edge];
  const socket = sockets.at[2 * edge + end];
  let side = socket === NONE ? undefined : sockets.list[socket].side;
  const inside = regions.insideOf[node];
  if (inside === NONE) {
    const facing = side === 'bottom' ? 1 : side === 'top' ? -1 : 0;
    return {
      node,
      socket,
      floor: floors.ofLayer[layerOf[node]],
      facing,
      region: regions.homeOf[node],
    };
  }
  const other = (end ? graph.source : graph.target)[edge];
  const isInner = regions.within(regions.homeOf[other], inside);
  const region = isInner ? inside : regions.homeOf[node];
  if (isLateral(side))
    return { node, socket, floor: middleFloor(floors, inside), facing: 0, region };
  if (!side) {
    const theirs = regions.insideOf[other];
    const [from, to] =
      theirs === NONE
        ? [0, 0].fill(floors.ofLayer[layerOf[other]])
        : [floors.top[theirs], floors.bottom[theirs]];
    const flowsOut = !end === !isInner || other === node;
    side =
      to < floors.top[inside] ? 'top' : from > floors.bottom[inside] || flowsOut ? 'bottom' : 'top';
  }
  const isTop = side === 'top';
  return {
    node,
    socket,
    floor: (isTop ? floors.top : floors.bottom)[inside],
    facing: isTop === isInner ? 1 : -1,
    region,
  };
}
