// Seats where there are sockets. The ends at one socket share a seat, and a socket may have a given
// order or place. One on a node's left or right has its seat beside the node, at the end of a stub.
import { NONE, sparse } from '@espalier/core/toolkit';
import { invert, linkAt } from '../../model/pieces.js';
import { Kind, vertexAt } from '../../model/skeleton.js';
import { isLateral, sizeOf } from '../../model/sockets.js';
import {
  centreSeats,
  emptyPins,
  endAt,
  JOG,
  newSeat,
  seatSpan,
  spread,
} from '../../place/seats.js';
import type { Arranged, Pins, Seat } from '../../place/types.js';
import { findAiming } from './aim.js';

/** Seats are sorted by the keys of their joints, and then by these two in turn. */
export interface Precedence {
  order: number;
  tie: number;
}

const ENTRY_GAP = 5;
/** Beyond the order of any link. */
export const FAR = 2 ** 40;

/** Leaves each seat beside its node with only the sign of its offset right, for `layStubs` to place. */
export function seatAtSockets(
  arranged: Arranged,
  isIdle: Uint8Array,
  precedenceOf?: (joint: number) => Precedence | undefined,
): Pins {
  const { graph, skeleton, ordered } = arranged;
  const { joints, kind, sockets } = skeleton;
  const pins = emptyPins(arranged, isIdle);
  const linkOrder = invert(pins.gaps.items);
  const rows = sparse<(Precedence & { seat: Seat })[]>(pins.faces.length);
  // By socket, face, and whether it is to the right, since one on a group's side has edges on both.
  const shared = sparse<Precedence & { seat: Seat }>(4 * sockets.list.length);
  joints.forEach(({ socket, key }, joint) => {
    const [vertex, link] = [vertexAt(skeleton, joint), linkAt(ordered, joint)];
    if (isIdle[link] || (kind[vertex] !== Kind.node && kind[vertex] !== Kind.border)) return;
    const id = 4 * socket + 2 * (joint & 1) + +(key > 1);
    let entry = socket === NONE ? undefined : shared[id];
    if (entry) entry.order = ordered.jointOrder?.[joint] ?? entry.order;
    else {
      const given = precedenceOf?.(joint);
      entry = {
        seat: newSeat([], socket),
        order: given?.order ?? ordered.jointOrder?.[joint] ?? linkOrder[link],
        tie: given?.tie ?? joints[joint ^ 1].key + link / FAR,
      };
      entry.seat.offset = key;
      if (socket !== NONE) shared[id] = entry;
      (rows[2 * vertex + (joint & 1)] ??= []).push(entry);
    }
    (pins.seatAt[endAt(arranged, joint)] = entry.seat).joints.push(joint);
  });
  // Ports without edges keep out of the way, at the end of the side that they are given nearer to.
  sockets.list.forEach(({ node, port, side, share = 0.5 }, socket) => {
    const face = +(side === 'top');
    if (
      kind[node] !== Kind.node ||
      port === NONE ||
      isLateral(side) ||
      shared[4 * socket + 2 * face]
    )
      return;
    const seat = newSeat([], socket);
    seat.offset = share - 0.5;
    const order = (graph.ports?.[node]?.[port].fraction ?? 0) < 0.5 ? -4 * FAR : 4 * FAR;
    (rows[2 * node + face] ??= []).push({ seat, order, tie: socket });
  });

  const byLink = (a: number, b: number): number =>
    linkOrder[linkAt(ordered, a)] - linkOrder[linkAt(ordered, b)];
  rows.forEach((row, face) => {
    if (!row) return;
    row.sort((a, b) => a.seat.offset - b.seat.offset || a.order - b.order || a.tie - b.tie);
    const seats = (pins.faces[face] = row.map(({ seat }) => seat));
    for (const { joints } of seats) if (joints.length > 1) joints.sort(byLink);
    placeSeats(arranged, face >> 1, seats);
  });
  pins.aiming = findAiming(arranged);
  for (const joint of pins.aiming) fix(pins.seatAt[endAt(arranged, joint)] as Seat, 0);
  return pins;
}

export function fix(seat: Seat, offset: number): void {
  seat.offset = offset;
  seat.isFixed = true;
  seat.play = 0;
}

/** Each seat comes with its key for an offset. Ends that share a side with sockets keep their places among those. */
function placeSeats(arranged: Arranged, node: number, seats: Seat[]): void {
  const { graph } = arranged;
  const { list } = arranged.skeleton.sockets;
  const held = seats.filter(({ socket }) => socket !== NONE);
  for (const seat of held)
    seat.play = seat.joints.length > 1 && list[seat.socket].port === NONE ? 0 : JOG;
  if (held.every(({ socket }) => list[socket].isTrunk)) return centreSeats(arranged, seats);
  const onFace = seats.filter(({ offset }) => Math.abs(offset) < 1);
  // The ways into a closed group are dealt out in the order that the ends have come to.
  const entries = held.map(({ socket }) => list[socket].near).filter((near) => near !== undefined);
  entries.sort((a, b) => b - a);
  let least = -Infinity;
  for (const seat of onFace) {
    least += ENTRY_GAP;
    if (seat.socket === NONE) continue;
    const { place, near } = list[seat.socket];
    if (near !== undefined) fix(seat, (least = Math.max(least, entries.pop() as number)));
    if (place) fix(seat, place(sizeOf(graph, node)).x);
  }
  spread(onFace, seatSpan(graph, node, onFace.length));
  if (held.some(({ socket }) => list[socket].port !== NONE))
    for (const seat of onFace) seat.isFixed = true;
}
