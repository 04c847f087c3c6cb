// Edges that meet one side of a node must not cross there, so each end gets a *pin* on that side, in
// the order of the links. Nodes line up by their centres, so for now every pin lies in the middle,
// and those of parallel edges on either side of it. They spread out once the nodes are placed.
import { NONE, ownSize, sparse, type Graph } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { Kind } from '../model/hierarchy.js';
import { linksByGap } from '../order/crossings.js';
import type { Along, Arranged, Pins, Pin, Pinned } from './types.js';

/** The gap between parallel edges, where their nodes are broad enough. */
export const PARALLEL_GAP = 16;
/**
 * A *dogleg*, a step sideways, of up to this much looks like a mistake, so anything may move that
 * far to remove it.
 */
export const DOGLEG = 10;
/** Beside a fixed item at the end of a side, others stand this far apart, off the side if they must. */
const LEAST_GAP = 1.7;

/** `isIdle` marks the links that are not drawn. */
export function pinEnds(arranged: Arranged, isIdle: Uint8Array): Pins {
  const { kind, vertexCount } = arranged.hierarchy;
  const { upper, lower, linkChain } = arranged.ordered;
  const pins = emptyPins(arranged, isIdle);
  const { gaps, faces } = pins;
  for (let slot = 0; slot < gaps.items.length; slot++) {
    const link = gaps.items[slot];
    for (let end = 0; end < 2 && !isIdle[link]; end++) {
      const piece = (end ? lower : upper)[link];
      if (piece < vertexCount && kind[piece] === Kind.node)
        (faces[2 * piece + end] ??= []).push(
          (pins.pinAt[2 * link + end] = newPin([2 * linkChain[link] + end])),
        );
    }
  }
  for (const facePins of faces) if (facePins && facePins.length > 1) centrePins(arranged, facePins);
  return pins;
}

export const newPin = (halfEdges: number[], port = NONE): Pin => ({
  halfEdges,
  port,
  offset: 0,
  isFixed: false,
  play: Infinity,
  stub: undefined,
});

export const emptyPins = ({ hierarchy, ordered }: Arranged, isIdle: Uint8Array): Pins => ({
  gaps: linksByGap(ordered),
  faces: sparse(2 * hierarchy.vertexCount),
  pinAt: sparse(2 * ordered.linkCount),
  isIdle,
  isUnseen: new Uint8Array(ordered.count),
  labelSides: [],
  stubs: { byPort: [], reach: new Map() },
  aiming: new Set(),
});

export function centrePins({ graph, hierarchy: { flow, edgeOf } }: Arranged, pins: Pin[]): void {
  const leaderAt = (at: number): number => flow.leaderOf[edgeOf[pins[at].halfEdges[0] >> 1]];
  for (let from = 0, to = 1; from < pins.length; from = to++) {
    const leader = leaderAt(from);
    while (to < pins.length && leaderAt(to) === leader) to++;
    const width = Math.min(
      ownSize(graph, graph.source[leader], 'width'),
      ownSize(graph, graph.target[leader], 'width'),
    );
    const gap = Math.min(PARALLEL_GAP, width / (to - from + 1));
    for (let at = from; at < to; at++) pins[at].offset = gap * (at - (from + to - 1) / 2);
  }
}

/** The index of a half-edge among the ends of the links. */
export const endAt = ({ ordered }: Arranged, halfEdge: number): number =>
  2 * linkAt(ordered, halfEdge) + (halfEdge & 1);

/** How far from its piece's centre a link ends. */
export const offsetAt = ({ pinAt }: Pins, end: number): number => pinAt[end]?.offset ?? 0;

/** Whether a link is drawn from one level to the next. One that is not, turns back or is idle. */
export const crossesGap = (
  { ordered, pins: { isIdle, isUnseen } }: Pinned,
  link: number,
): boolean => !isIdle[link] && !isUnseen[ordered.upper[link]] && !isUnseen[ordered.lower[link]];

/** How much of a node's side its pins may use. A point lends them a little room beside it. */
export function pinSpan(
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
export function spread(items: Along[], span: number, gap = LEAST_GAP): void {
  for (let from = 0, to = 0; to <= items.length; to++) {
    if (to < items.length && !items[to].isFixed) continue;
    const [isLast, room] = [to === items.length, gap * (to - from + 1)];
    const low =
      from > 0 ? items[from - 1].offset : Math.min(-span / 2, isLast ? 0 : items[to].offset - room);
    const high = Math.max(isLast ? span / 2 : items[to].offset, isLast && !from ? 0 : low + room);
    for (let at = from; at < to; at++)
      items[at].offset = low + ((high - low) * (at - from + 1)) / (to - from + 1);
    from = to + 1;
  }
}
