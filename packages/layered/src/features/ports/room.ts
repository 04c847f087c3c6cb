// The room that ports need beyond their nodes' boxes.
import { NONE } from '@espalier/core/toolkit';
import { Kind } from '../../model/hierarchy.js';
import { sizeOf } from '../../model/ports.js';
import type { Breadths, Pinned } from '../../place/types.js';
import { thicken } from '../../route/levels.js';
import { FLATTEST, runOf } from '../../route/slant-room.js';
import type { Slid, Thickness } from '../../route/types.js';

/** The height of a wide bend with the straight run for an arrowhead, at an end that is held square. */
const BEND = 60;

/** A spot may lie beside its node, or push a pin there. */
export function widenForPins({ pins }: Pinned, breadths: Breadths): Breadths {
  const { reachLeft, reachRight } = breadths;
  pins.faces.forEach((facePins, face) => {
    for (const { offset } of facePins ?? []) {
      reachLeft[face >> 1] = Math.max(reachLeft[face >> 1], -offset);
      reachRight[face >> 1] = Math.max(reachRight[face >> 1], offset);
    }
  });
  return breadths;
}

/** A spot may lie above or below its node too, and so may a stub. */
export function thickenForPorts(slid: Slid, measured: Thickness): Thickness {
  const { graph, hierarchy, pins, settings } = slid;
  const { kind, levelOf } = hierarchy;
  const { thickness, lift } = measured;
  const hold = (vertex: number, offset: number, more = 0): void =>
    thicken(thickness, levelOf[vertex], 2 * Math.abs(offset - (lift[vertex] ?? 0)) + more);
  hierarchy.ports.list.forEach(({ node, place }, port) => {
    const [stub, isNode] = [pins.stubs.byPort[port], kind[node] === Kind.node];
    if (stub) hold(stub.vertex, stub.offset, +!isNode * settings.edgeSpacing);
    if (place && isNode) hold(node, place(sizeOf(graph, node)).y);
  });
  return measured;
}

/** How high a link's gap should be, for a curve to leave its ports square to the flow. */
export function roomToBend(slid: Slid, link: number): number {
  const { halfEdges, kind, top, bottom } = slid.hierarchy;
  const { linkChain, firstLink } = slid.ordered;
  const chain = linkChain[link];
  const held =
    +(link === firstLink[chain] && halfEdges[2 * chain].port !== NONE) +
    +(link + 1 === firstLink[chain + 1] && halfEdges[2 * chain + 1].port !== NONE);
  // An edge at a group's side keeps to its course, and so cannot slant on beyond the gap.
  const isCourse = kind[top[chain]] === Kind.border || kind[bottom[chain]] === Kind.border;
  const run = runOf(slid, link);
  return Math.min(
    run,
    Math.max(held * BEND, (+isCourse * run) / FLATTEST),
    1.6 * slid.settings.layerSpacing,
  );
}
