// A *stub* leaves a node or a group's border sideways, and turns into a lane or goes straight across:
//
//     ┌──────┐──╯ │      Stubs that turn up lie above those that turn down, and the nearer a stub
//     │      │────╯      is to where it goes, the nearer its lane is to the node.
//     │      │─────────
//     └──────┘──╮
import type { Point } from '@espalier/core';
import { NONE, sparse, type Sparse } from '@espalier/core/toolkit';
import { invert, type Ordered } from '../model/pieces.js';
import { jointAt, Kind, vertexAt, type Skeleton } from '../model/skeleton.js';
import { isLateral, sizeOf } from '../model/sockets.js';
import type { LayeredSettings } from '../options.js';
import { labelGap } from './label-sides.js';
import { seatSpan, spread, type Faces, type Seat, type Seated } from './seats.js';

/** Its offset is downwards from the middle of its level. */
export interface Stub extends Seated {
  vertex: number;
  socket: number;
  /** Its lanes that lead down, and up. */
  lanes: Seat[][];
  /** Where it turns if it goes across to a stub at another height, from the vertex. */
  jog?: number;
  /** Stubs are sorted by their sockets' shares, then by this. */
  order: number;
}

export interface Stubs {
  bySocket: Sparse<Stub>;
  /** By edge that goes straight across to a neighbour: its left stub and its right one. */
  across: Map<number, Stub[]>;
  /** By such an edge that has a label: from the centre of its left node to that of the label. */
  labels: Map<number, Point>;
  /** By 2 × vertex for its left, and one more for its right: how far its lanes reach. */
  reach: Map<number, number>;
}

/** From a node to its first lane, and to one that a curve has to bend into. */
const [FIRST_LANE, FIRST_CURVED_LANE] = [14, 28];

/** The edges within a layer that nothing keeps from going straight across, each with its left end. */
export function findCrossers(skeleton: Skeleton, ordered: Ordered): Map<number, number> {
  const { graph, kind, levelOf, sockets, edgeOf, labelLevel, isTurn, flow } = skeleton;
  const crossers = new Map<number, number>();
  if (!ordered.jointOrder || !isTurn.includes(1)) return crossers;
  const { first, last, chainOf } = ordered;
  const [filled, placeOf] = [new Int32Array(ordered.levelCount), new Int32Array(ordered.count)];
  for (const piece of invert(ordered.rank)) {
    const chain = chainOf[piece];
    const isSolid =
      chain === NONE
        ? kind[piece] === Kind.node || kind[piece] === Kind.border
        : edgeOf[chain] === NONE || labelLevel[chain] === first[piece];
    for (let level = first[piece]; isSolid && level <= last[piece]; level++)
      placeOf[piece] = filled[level]++;
  }
  graph.source.forEach((from, edge) => {
    const ends = [from, graph.target[edge]];
    if (ends.some((node) => kind[node] !== Kind.node) || levelOf[from] !== levelOf[ends[1]]) return;
    const left = +(placeOf[from] > placeOf[ends[1]]);
    const faces = (end: number): boolean => {
      const [socket, wish] = [
        sockets.at[2 * edge + end],
        (end ? graph.targetEnd : graph.sourceEnd)?.[edge],
      ];
      return socket === NONE
        ? wish?.kind !== 'sides'
        : sockets.list[socket].side === (end === left ? 'right' : 'left');
    };
    const isSimple = skeleton.firstStep[edge + 1] - skeleton.firstStep[edge] === 2;
    if (
      isSimple &&
      placeOf[ends[1 - left]] - placeOf[ends[left]] === 1 &&
      !graph.looped?.[ends[left]] &&
      faces(0) &&
      faces(1)
    )
      crossers.set(edge, left);
  });
  // A label has room above one edge and below another, unless more come by.
  const [pairs, ends] = [new Int32Array(graph.edgeCount), new Int32Array(2 * graph.nodeCount)];
  for (const edge of crossers.keys()) pairs[flow.leaderOf[edge]]++;
  sockets.at.forEach((socket, end) => {
    const { node, side } = sockets.list[socket] ?? {};
    if (isLateral(side) && !crossers.has(end >> 1)) ends[2 * node + +(side === 'right')]++;
  });
  for (const [edge, left] of crossers) {
    const nodes = [graph.source[edge], graph.target[edge]];
    const isBusy = ends[2 * nodes[left] + 1] + ends[2 * nodes[1 - left]] > 0;
    if (graph.label?.[edge] && (isBusy || pairs[flow.leaderOf[edge]] > 2)) crossers.delete(edge);
  }
  return crossers;
}

/** By link: 1 if it is not drawn, being a border's or a crosser's. */
export function idleLinks(
  { edgeOf }: Skeleton,
  { linkChain }: Ordered,
  crossers: Map<number, number>,
): Uint8Array {
  const isIdle = new Uint8Array(linkChain.length);
  linkChain.forEach(
    (chain, link) => (isIdle[link] = +(edgeOf[chain] === NONE || crossers.has(edgeOf[chain]))),
  );
  return isIdle;
}

/** Places the stubs, and sets the offsets of the seats that are their lanes. */
export function placeStubs(
  skeleton: Skeleton,
  faces: Faces,
  crossers: Map<number, number>,
  settings: LayeredSettings,
): Stubs {
  const { edgeSpacing, layerAlign } = settings;
  const { graph, sockets, kind, outlines, regions } = skeleton;
  const stubs: Stubs = {
    bySocket: sparse(sockets.list.length),
    across: new Map(),
    labels: new Map(),
    reach: new Map(),
  };
  const flanks = new Map<number, Stub[]>();
  const add = (vertex: number, isRight: boolean, socket: number, order: number): Stub => {
    const place = kind[vertex] === Kind.node ? sockets.list[socket]?.place : undefined;
    const stub = {
      vertex,
      socket,
      lanes: [[], []],
      order,
      offset: place?.(sizeOf(graph, vertex)).y ?? 0,
      isFixed: !!place,
    };
    if (!flanks.get(2 * vertex + +isRight)?.push(stub)) flanks.set(2 * vertex + +isRight, [stub]);
    return stub;
  };
  sockets.list.forEach(({ node, side }, socket) => {
    if (side !== 'left' && side !== 'right') return;
    stubs.bySocket[socket] = add(
      outlines[regions.insideOf[node]]?.[side][1] ?? node,
      side === 'right',
      socket,
      0,
    );
  });
  if (flanks.size > 0)
    faces.forEach((seats, face) =>
      seats?.forEach((seat, at) => {
        const stub = stubs.bySocket[seat.socket];
        if (!stub) return;
        const fromOutside = (seat.key < 0 ? at : seats.length - 1 - at) / seats.length;
        stub.lanes[face & 1].push(seat);
        stub.order = stub.lanes[~face & 1].length > 0 ? 0 : (face & 1 ? -1 : 1) * (1 + fromOutside);
      }),
    );
  for (const [edge, left] of crossers) {
    const pair = [left, 1 - left].map((end, at) => {
      const stub =
        stubs.bySocket[sockets.at[2 * edge + end]] ??
        add(vertexAt(skeleton, jointAt(skeleton, edge, end)), !at, NONE, 0);
      stub.order ||= (edge + 1) / (graph.edgeCount + 1);
      return stub;
    });
    pair[0].jog = 0;
    stubs.across.set(edge, pair);
  }

  const shareOf = ({ socket }: Stub): number => sockets.list[socket]?.share ?? 0.5;
  for (const [flank, list] of flanks) {
    const vertex = flank >> 1;
    list.sort((a, b) => shareOf(a) - shareOf(b) || a.order - b.order);
    if (kind[vertex] === Kind.node) {
      spread(list, seatSpan(graph, vertex, list.length, 'height'));
      const sign = flank & 1 ? 1 : -1;
      const beside = list.reduce(
        (most, { socket }) =>
          Math.max(most, sign * (sockets.list[socket]?.place?.(sizeOf(graph, vertex)).x ?? 0)),
        sizeOf(graph, vertex).width / 2,
      );
      const isCurved =
        settings.routing === 'spline' && list.some(({ lanes }) => lanes.flat().length > 0);
      stubs.reach.set(
        flank,
        layLanes(list, sign, beside + (isCurved ? FIRST_CURVED_LANE : FIRST_LANE), edgeSpacing) ||
          beside,
      );
      continue;
    }
    spread(list, 1.5 * edgeSpacing * (list.length + 1));
    const padding = regions.padding[skeleton.regionOf[vertex]][flank & 1 ? 'right' : 'left'];
    for (const side of [0, 1]) {
      const first = Math.max(FIRST_LANE, side === (flank & 1) ? 0 : padding);
      stubs.reach.set(2 * vertex + side, layLanes(list, 2 * side - 1, first, edgeSpacing));
    }
  }
  for (const pair of stubs.across.values()) {
    const [own, other] = [0, 1].map((at) => flanks.get(2 * pair[at].vertex + 1 - at) as Stub[]);
    const lead =
      layerAlign === 'start'
        ? (graph.height[pair[1].vertex] - graph.height[pair[0].vertex]) / 2
        : 0;
    if (!levelWith(skeleton, own, pair[0], pair[1].offset + lead))
      levelWith(skeleton, other, pair[1], pair[0].offset - lead);
  }
  placeLabels(skeleton, stubs, settings);
  return stubs;
}

/** Makes room beside the left node of each edge that goes across for its label: above it, or below a second. */
function placeLabels({ graph, flow }: Skeleton, stubs: Stubs, settings: LayeredSettings): void {
  const bundles = new Map<number, [number, Stub[]][]>();
  for (const entry of stubs.across)
    if (!bundles.get(flow.leaderOf[entry[0]])?.push(entry))
      bundles.set(flow.leaderOf[entry[0]], [entry]);
  for (const [edge, [left]] of stubs.across) {
    const size = graph.label?.[edge];
    if (!size) continue;
    const twin = bundles.get(flow.leaderOf[edge])?.find(([other]) => other !== edge);
    const isLower = !!twin && (twin[1][0].offset - left.offset || twin[0] - edge) < 0;
    const sign = settings.labelSide?.[edge] === 'center' && !twin ? 0 : isLower ? 1 : -1;
    // The label lies before any step that the edge takes.
    const [flank, start] = [2 * left.vertex + 1, sizeOf(graph, left.vertex).width / 2 + FIRST_LANE];
    const more = Math.max(
      0,
      start + size.width + FIRST_LANE / 2 - Math.min(left.jog ?? 0, twin?.[1][0].jog ?? Infinity),
    );
    for (const stub of new Set([left, twin?.[1][0] ?? left])) stub.jog = (stub.jog ?? 0) + more;
    stubs.reach.set(flank, (stubs.reach.get(flank) ?? 0) + more);
    stubs.labels.set(edge, {
      x: start + size.width / 2,
      y: left.offset + sign * (labelGap(settings, edge) + size.height / 2),
    });
  }
}

/** Gives the lanes on one side their offsets, and returns how far the last is; 0 if there is none. */
function layLanes(list: Stub[], sign: number, first: number, edgeSpacing: number): number {
  const [downs, ups] = [0, 1].map((face) =>
    list.flatMap(({ lanes, offset }) =>
      lanes[face].filter(({ key }) => key * sign > 0).map((seat) => ({ seat, y: offset })),
    ),
  );
  downs.reverse().forEach(({ seat }, at) => (seat.offset = sign * (first + at * edgeSpacing)));
  // Lanes that lead apart may lie in one line.
  const skipped =
    ups.length > 0 && downs.some(({ y }) => y < ups[ups.length - 1].y) ? downs.length : 0;
  ups.forEach(({ seat }, at) => (seat.offset = sign * (first + (skipped + at) * edgeSpacing)));
  let count = Math.max(downs.length, skipped + ups.length);
  for (const stub of list) if (stub.jog !== undefined) stub.jog = first + count++ * edgeSpacing;
  return count && first + (count - 1) * edgeSpacing;
}

/** Moves a stub to this height if it is free to, and says whether it is there. */
function levelWith({ graph }: Skeleton, list: Stub[], stub: Stub, offset: number): boolean {
  const [at, half] = [list.indexOf(stub), seatSpan(graph, stub.vertex, 1, 'height') / 2];
  const fits =
    offset >= (list[at - 1]?.offset ?? -half) + 5 && offset <= (list[at + 1]?.offset ?? half) - 5;
  if (fits && !stub.isFixed) stub.offset = offset;
  return (stub.isFixed ||= stub.offset === offset) && stub.offset === offset;
}
