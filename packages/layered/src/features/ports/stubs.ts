// A *stub* leaves a node or a group's border sideways. It leads to a seat beside it, from which links
// go up or down, or straight across to a neighbour:
//
//     ┌──────┐──╯ │      Stubs that turn up lie above those that turn down, and the nearer a stub
//     │      │────╯      is to where it goes, the nearer its seat is to the node.
//     │      │─────────
//     └──────┘──╮
import { sparse } from '@espalier/core/toolkit';
import { Kind } from '../../model/skeleton.js';
import { sizeOf } from '../../model/sockets.js';
import { seatSpan, spread } from '../../place/seats.js';
import type { Arranged, Pins, Seat, Stub } from '../../place/types.js';
import { fix } from './seats.js';

export interface OpenStub extends Stub {
  /** Stubs are sorted by their sockets' shares, then by this. */
  order: number;
  /** For one that goes across: where it steps to another height, from the vertex. */
  jog: number | undefined;
}

/** By flank: its stubs, which `layStubs` sorts from the top. */
export type Flanks = Map<number, OpenStub[]>;

/** From a node to the first seat beside it, and to one that a curve has to bend into. */
export const [SHORTEST, SHORTEST_CURVED] = [14, 28];

export function addStub(
  { graph, skeleton }: Arranged,
  flanks: Flanks,
  flank: number,
  socket: number,
): OpenStub {
  const vertex = flank >> 1;
  const place =
    skeleton.kind[vertex] === Kind.node ? skeleton.sockets.list[socket]?.place : undefined;
  const stub = {
    vertex,
    sign: flank & 1 ? 1 : -1,
    socket,
    seats: [],
    offset: place?.(sizeOf(graph, vertex)).y ?? 0,
    isFixed: !!place,
    order: 0,
    jog: undefined,
  };
  if (!flanks.get(flank)?.push(stub)) flanks.set(flank, [stub]);
  return stub;
}

/** Gives each socket on a left or a right side its stub. */
export function findStubs(arranged: Arranged, pins: Pins): Flanks {
  const { sockets, outlines, regions } = arranged.skeleton;
  const flanks: Flanks = new Map();
  const stubs = (pins.stubs.bySocket = sparse<OpenStub>(sockets.list.length));
  sockets.list.forEach(({ node, side }, socket) => {
    if (side !== 'left' && side !== 'right') return;
    const vertex = outlines[regions.insideOf[node]]?.[side][1] ?? node;
    stubs[socket] = addStub(arranged, flanks, 2 * vertex + +(side === 'right'), socket);
  });
  if (flanks.size === 0) return flanks;
  pins.faces.forEach((seats, face) =>
    seats?.forEach((seat, at) => {
      const stub = (seat.stub = seat.socket < 0 ? undefined : stubs[seat.socket]);
      if (!stub) return;
      const fromOutside = (seat.offset < 0 ? at : seats.length - 1 - at) / seats.length;
      const leadsBothWays = face & 1 && stub.seats.some((other) => faceOf(other) === 0);
      stub.order = leadsBothWays ? 0 : (face & 1 ? -1 : 1) * (1 + fromOutside);
      stub.seats.push(seat);
    }),
  );
  return flanks;
}

/** 0 if its links go down, and 1 if up. */
export const faceOf = ({ joints }: Seat): number => joints[0] & 1;

/** Places the stubs along their flanks, and the seats that they lead to. */
export function layStubs(arranged: Arranged, pins: Pins, flanks: Flanks): void {
  const { graph, skeleton } = arranged;
  const { edgeSpacing, routing } = arranged.settings;
  const { sockets, kind, regions, regionOf } = skeleton;
  const { reach } = pins.stubs;
  const shareOf = ({ socket }: Stub): number => sockets.list[socket]?.share ?? 0.5;
  for (const [flank, stubs] of flanks) {
    const [{ vertex, sign }] = stubs;
    stubs.sort((a, b) => shareOf(a) - shareOf(b) || a.order - b.order);
    if (kind[vertex] === Kind.node) {
      spread(stubs, seatSpan(graph, vertex, stubs.length, 'height'));
      const size = sizeOf(graph, vertex);
      const beside = stubs.reduce(
        (most, { socket }) => Math.max(most, sign * (sockets.list[socket]?.place?.(size).x ?? 0)),
        size.width / 2,
      );
      const isCurved = routing === 'spline' && stubs.some(({ seats }) => seats.length > 0);
      const first = beside + (isCurved ? SHORTEST_CURVED : SHORTEST);
      reach.set(flank, laySeats(stubs, sign, first, edgeSpacing) || beside);
      continue;
    }
    // A group's side has seats outside and inside.
    spread(stubs, 1.5 * edgeSpacing * (stubs.length + 1));
    const padding = regions.padding[regionOf[vertex]][sign > 0 ? 'right' : 'left'];
    for (const side of [-1, 1]) {
      const last = laySeats(
        stubs,
        side,
        Math.max(SHORTEST, +(side !== sign) * padding),
        edgeSpacing,
      );
      reach.set(2 * vertex + +(side > 0), last && last + edgeSpacing);
    }
  }
}

/** Gives the seats on one side their offsets, and returns how far the last is; 0 if there is none. */
function laySeats(stubs: OpenStub[], sign: number, first: number, pitch: number): number {
  const [downs, ups]: Seat[][] = [[], []];
  for (const { seats } of stubs)
    for (const seat of seats) if (sign * seat.offset > 0) (faceOf(seat) ? ups : downs).push(seat);
  const heightOf = (seat: Seat | undefined): number => seat?.stub?.offset ?? NaN;
  // Links that lead apart may lie in one line.
  const skipped = downs.some((seat) => heightOf(seat) < heightOf(ups.at(-1))) ? downs.length : 0;
  downs.reverse().forEach((seat, at) => fix(seat, sign * (first + at * pitch)));
  ups.forEach((seat, at) => fix(seat, sign * (first + (skipped + at) * pitch)));
  let count = Math.max(downs.length, skipped + ups.length);
  for (const stub of stubs) if (stub.jog !== undefined) stub.jog = first + count++ * pitch;
  return count && first + (count - 1) * pitch;
}
