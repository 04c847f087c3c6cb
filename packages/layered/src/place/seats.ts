// A *seat* is a place on a node's bottom or top at which links meet it: a socket, or one free end.
// For a socket on the left or right it is a *lane* beside the node, which a stub leads to.
import { NONE, ownSize, sparse, type Graph, type Sparse } from '@espalier/core/toolkit';
import { linkAt, type Ordered } from '../model/pieces.js';
import { Kind, vertexAt, type Skeleton } from '../model/skeleton.js';
import { isLateral, sizeOf } from '../model/sockets.js';

/** Something that has a place along a side, from the side's middle. */
export interface Seated {
  offset: number;
  isFixed: boolean;
}

export interface Seat extends Seated {
  joints: number[];
  socket: number;
  /** Seats are sorted by these three in turn. */
  key: number;
  order: number;
  tie: number;
}

/** By 2 × vertex for its bottom, and one more for its top: the seats there, from the left. */
export type Faces = Sparse<Seat[]>;

/** Beside a fixed item at the end of a side, others stand this far apart, off the side if they must. */
const LEAST_GAP = 1.7;
const ENTRY_GAP = 5;
/** Beyond the order of any link. */
const FAR = 2 ** 40;

/** How much of a node's side its seats may use. A point lends them a little room beside it. */
export function seatSpan(
  graph: Graph,
  node: number,
  count: number,
  side: 'width' | 'height' = 'width',
): number {
  const length = ownSize(graph, node, side);
  if (length === 0) return count > 1 ? 8 : 0;
  const shape = graph.shape?.[node];
  return shape && shape !== 'rectangle' ? 0.8 * length : length;
}

/** Spreads the items that are not fixed evenly between those that are. */
export function spread(items: Seated[], span: number, gap = LEAST_GAP): void {
  for (let from = 0, to = 0; to <= items.length; to++) {
    if (to < items.length && !items[to].isFixed) continue;
    const low =
      from > 0
        ? items[from - 1].offset
        : Math.min(-span / 2, (items[to]?.offset ?? Infinity) - gap * (to + 1));
    const high =
      to < items.length
        ? Math.max(items[to].offset, low + gap * (to - from + 1))
        : Math.max(span / 2, from && low + gap * (to - from + 1));
    for (let at = from; at < to; at++)
      items[at].offset = low + ((high - low) * (at - from + 1)) / (to - from + 1);
    from = to + 1;
  }
}

/** Gathers the ends into seats and sorts them. `linkOrder` is each link's place in its gap. */
export function findSeats(
  skeleton: Skeleton,
  ordered: Ordered,
  linkOrder: Int32Array,
  isIdle: Uint8Array,
): Faces {
  const { graph, joints, kind, edgeOf, sockets, vertexCount } = skeleton;
  const { jointOrder } = ordered;
  const faces: Faces = sparse(2 * vertexCount);
  const seatOf = new Map<number, Seat>();
  const turnOrder = jointOrder && orderTurns(skeleton, ordered);
  joints.forEach(({ socket, key }, joint) => {
    const [vertex, link] = [vertexAt(skeleton, joint), linkAt(ordered, joint)];
    const hasSeats =
      kind[vertex] === Kind.node || (kind[vertex] === Kind.border && edgeOf[joint >> 1] !== NONE);
    if (!hasSeats || isIdle[link]) return;
    const id = 4 * socket + 2 * (joint & 1) + +(key > 1);
    const shared = socket === NONE ? undefined : seatOf.get(id);
    if (shared) {
      shared.joints.push(joint);
      shared.order = jointOrder?.[joint] ?? shared.order;
      return;
    }
    const turn = turnOrder?.(joint);
    const tie = turn?.tie ?? joints[joint ^ 1].key + link / FAR;
    const seat = {
      joints: [joint],
      socket,
      key,
      order: turn?.order ?? jointOrder?.[joint] ?? linkOrder[link],
      tie,
      offset: 0,
      isFixed: false,
    };
    if (socket !== NONE) seatOf.set(id, seat);
    (faces[2 * vertex + (joint & 1)] ??= []).push(seat);
  });

  // Ports without edges keep out of the way, at the end of the side that they are given nearer to.
  sockets.list.forEach(({ node, port, side, share = 0.5 }, socket) => {
    const face = +(side === 'top');
    if (
      kind[node] !== Kind.node ||
      port === NONE ||
      isLateral(side) ||
      seatOf.has(4 * socket + 2 * face)
    )
      return;
    const order = (graph.ports?.[node]?.[port].fraction ?? 0) < 0.5 ? -4 * FAR : 4 * FAR;
    (faces[2 * node + face] ??= []).push({
      joints: [],
      socket,
      key: share - 0.5,
      order,
      tie: socket,
      offset: 0,
      isFixed: false,
    });
  });

  faces.forEach((seats, face) => {
    if (!seats) return;
    if (seats.length > 1) seats.sort((a, b) => a.key - b.key || a.order - b.order || a.tie - b.tie);
    const own = sockets.list.length > 0 ? seats.filter(({ key }) => Math.abs(key) < 1) : seats;
    if (own.length === 0) return;
    // The ways into a closed group are dealt out in the order that the ends have come to.
    const entries = own.flatMap(({ socket }) =>
      socket === NONE ? [] : (sockets.list[socket].near ?? []),
    );
    entries.sort((a, b) => b - a);
    let least = -Infinity;
    for (const seat of own) {
      least += ENTRY_GAP;
      if (seat.socket === NONE) continue;
      const { place, near } = sockets.list[seat.socket];
      if (near !== undefined)
        [seat.offset, seat.isFixed] = [(least = Math.max(least, entries.pop() as number)), true];
      if (place) [seat.offset, seat.isFixed] = [place(sizeOf(graph, face >> 1)).x, true];
    }
    spread(own, seatSpan(graph, face >> 1, own.length));
  });
  return faces;
}

/**
 * A link to a turn crosses least from the end of the side that is nearest to where it goes on, and
 * parallel ones then nest.
 */
function orderTurns(
  skeleton: Skeleton,
  ordered: Ordered,
): (joint: number) => { order: number; tie: number } | undefined {
  const { isTurn, edgeOf, joints } = skeleton;
  const { upper, lower, rank } = ordered;
  return (joint) => {
    const link = linkAt(ordered, joint);
    const [near, far] = joint & 1 ? [lower, upper] : [upper, lower];
    if (!isTurn[far[link]]) return undefined;
    // An edge's chains are numbered in a row.
    const chain = joint >> 1;
    const isFirst = vertexAt(skeleton, (joint ^ 1) + 2) === far[link];
    const onward = joint + (isFirst ? 2 : -2);
    const way = rank[near[linkAt(ordered, onward ^ 1)]] - rank[near[link]];
    if (way === 0)
      return { order: (joints[onward].key < joints[joint].key ? -2 : 2) * FAR, tie: chain };
    return { order: Math.sign(way) * FAR - way, tie: Math.sign(way) * edgeOf[chain] };
  };
}
