// Pins where there are ports. The ends at one port share a pin, and a port may have a given
// order or place. One on a node's left or right has its pin beside the node, at the end of a stub.
import { NONE, sparse } from '@espalier/core/toolkit';
import { invert, linkAt } from '../../model/pieces.js';
import { Kind, vertexAt } from '../../model/hierarchy.js';
import { isLateral, sizeOf } from '../../model/ports.js';
import { centrePins, emptyPins, endAt, DOGLEG, newPin, pinSpan, spread } from '../../place/pins.js';
import type { Arranged, Pins, Pin } from '../../place/types.js';
import { findAiming } from './aim.js';

/** Pins are sorted by the keys of their half-edges, and then by these two in turn. */
export interface Precedence {
  order: number;
  tie: number;
}

const ENTRY_GAP = 5;
/** Beyond the order of any link. */
export const FAR = 2 ** 40;

/** Leaves each pin beside its node with only the sign of its offset right, for `layStubs` to place. */
export function pinAtPorts(
  arranged: Arranged,
  isIdle: Uint8Array,
  precedenceOf?: (halfEdge: number) => Precedence | undefined,
): Pins {
  const { graph, hierarchy, ordered } = arranged;
  const { halfEdges, kind, ports } = hierarchy;
  const pins = emptyPins(arranged, isIdle);
  const linkOrder = invert(pins.gaps.items);
  const rows = sparse<(Precedence & { pin: Pin })[]>(pins.faces.length);
  // By port, face, and whether it is to the right, since one on a group's side has edges on both.
  const shared = sparse<Precedence & { pin: Pin }>(4 * ports.list.length);
  halfEdges.forEach(({ port, key }, halfEdge) => {
    const [vertex, link] = [vertexAt(hierarchy, halfEdge), linkAt(ordered, halfEdge)];
    if (isIdle[link] || (kind[vertex] !== Kind.node && kind[vertex] !== Kind.border)) return;
    const id = 4 * port + 2 * (halfEdge & 1) + +(key > 1);
    let entry = port === NONE ? undefined : shared[id];
    if (entry) entry.order = ordered.halfEdgeOrder?.[halfEdge] ?? entry.order;
    else {
      const given = precedenceOf?.(halfEdge);
      entry = {
        pin: newPin([], port),
        order: given?.order ?? ordered.halfEdgeOrder?.[halfEdge] ?? linkOrder[link],
        tie: given?.tie ?? halfEdges[halfEdge ^ 1].key + link / FAR,
      };
      entry.pin.offset = key;
      if (port !== NONE) shared[id] = entry;
      (rows[2 * vertex + (halfEdge & 1)] ??= []).push(entry);
    }
    (pins.pinAt[endAt(arranged, halfEdge)] = entry.pin).halfEdges.push(halfEdge);
  });
  // Ports without edges keep out of the way, at the end of the side that they are given nearer to.
  ports.list.forEach(({ node, declared, side, share = 0.5 }, port) => {
    const face = +(side === 'top');
    if (
      kind[node] !== Kind.node ||
      declared === NONE ||
      isLateral(side) ||
      shared[4 * port + 2 * face]
    )
      return;
    const pin = newPin([], port);
    pin.offset = share - 0.5;
    const order = (graph.ports?.[node]?.[declared].fraction ?? 0) < 0.5 ? -4 * FAR : 4 * FAR;
    (rows[2 * node + face] ??= []).push({ pin, order, tie: port });
  });

  const byLink = (a: number, b: number): number =>
    linkOrder[linkAt(ordered, a)] - linkOrder[linkAt(ordered, b)];
  rows.forEach((row, face) => {
    if (!row) return;
    row.sort((a, b) => a.pin.offset - b.pin.offset || a.order - b.order || a.tie - b.tie);
    const facePins = (pins.faces[face] = row.map(({ pin }) => pin));
    for (const pin of facePins) if (pin.halfEdges.length > 1) pin.halfEdges.sort(byLink);
    placePins(arranged, face >> 1, facePins);
  });
  pins.aiming = findAiming(arranged);
  for (const halfEdge of pins.aiming) fix(pins.pinAt[endAt(arranged, halfEdge)] as Pin, 0);
  return pins;
}

export function fix(pin: Pin, offset: number): void {
  pin.offset = offset;
  pin.isFixed = true;
  pin.play = 0;
}

/**
 * Each pin comes with its key for an offset. Ends that share a side with ports keep their places
 * among those.
 */
function placePins(arranged: Arranged, node: number, facePins: Pin[]): void {
  const { graph } = arranged;
  const { list } = arranged.hierarchy.ports;
  const held = facePins.filter(({ port }) => port !== NONE);
  for (const pin of held)
    pin.play = pin.halfEdges.length > 1 && list[pin.port].declared === NONE ? 0 : DOGLEG;
  if (held.every(({ port }) => list[port].isTrunk)) return centrePins(arranged, facePins);
  const onFace = facePins.filter(({ offset }) => Math.abs(offset) < 1);
  // The ways into a closed group are dealt out in the order that the ends have come to.
  const entries = held.map(({ port }) => list[port].near).filter((near) => near !== undefined);
  entries.sort((a, b) => b - a);
  let least = -Infinity;
  for (const pin of onFace) {
    least += ENTRY_GAP;
    if (pin.port === NONE) continue;
    const { place, near } = list[pin.port];
    if (near !== undefined) fix(pin, (least = Math.max(least, entries.pop() as number)));
    if (place) fix(pin, place(sizeOf(graph, node)).x);
  }
  spread(onFace, pinSpan(graph, node, onFace.length));
  if (held.some(({ port }) => list[port].declared !== NONE))
    for (const pin of onFace) pin.isFixed = true;
}
