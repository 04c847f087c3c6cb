// With right angles, an edge that goes round a node or branches off the line saves a bend by using
// the node's side:
//
//     ┌───┐            ┌───┐
//     └┬─┬┘     →      │   ├──╮
//      │ ╰──╮          └─┬─┘  │
import { NONE, ownSize } from '@espalier/core/toolkit';
import { Role } from '../../model/flow.js';
import { linkAt } from '../../model/pieces.js';
import { Kind } from '../../model/hierarchy.js';
import { crossesGap, endAt, spread } from '../../place/pins.js';
import { leeway, widen } from '../../place/spacing.js';
import type { Pin, Stub } from '../../place/types.js';
import { lineFrom, moveLine } from '../../route/slide.js';
import type { Slid } from '../../route/types.js';
import { isWishedFor } from './free-ends.js';

/** The least run from the side to the bend, which an arrowhead needs. */
const STUB = 14;
/** The least gap between the ends on a side, and the most that one face lends to it. */
const [PITCH, MOST] = [9, 3];

/** Gives such an end a stub, and fixes the pins at both ends of its link. */
export function useFlanks(slid: Slid): void {
  const { graph, hierarchy, ordered, pins, spacing, x, upperX, lowerX } = slid;
  const { flow, edgeOf } = hierarchy;
  /** By flank, from the top. */
  const stubsOn = new Map<number, Stub[]>();
  const farX = (halfEdge: number): number =>
    (halfEdge & 1 ? upperX : lowerX)[linkAt(ordered, halfEdge)];
  const reachOf = (node: number, sign: number): number =>
    (sign > 0 ? spacing.reachRight : spacing.reachLeft)[node];
  const nearest = (node: number): number => ownSize(graph, node, 'width') / 2 + STUB;

  /** `out` is how far from the node's centre the edge would turn. */
  const isOpen = (node: number, pin: Pin, sign: number, out: number): boolean => {
    if (pin.isFixed || pin.port !== NONE || out < nearest(node) - 1e-6) return false;
    const [halfEdge, flank] = [pin.halfEdges[0], 2 * node + +(sign > 0)];
    const others = stubsOn.get(flank)?.length ?? 0;
    return (
      !isWishedFor(hierarchy, halfEdge) &&
      crossesGap(slid, linkAt(ordered, halfEdge)) &&
      hierarchy.halfEdges[halfEdge ^ 1].join === NONE &&
      !pins.stubs.reach.has(flank) &&
      !graph.looped?.[node] &&
      ownSize(graph, node, 'height') >= (others ? PITCH * (others + 2) : 1) &&
      out - reachOf(node, sign) <= leeway(spacing, x, node, sign)
    );
  };
  const outOf = (node: number, pin: Pin, sign: number): number =>
    pin.halfEdges.length ? sign * (farX(pin.halfEdges[0]) - x[node]) : 0;
  const mayUse = (node: number, pin: Pin, sign: number): boolean =>
    isOpen(node, pin, sign, outOf(node, pin, sign));
  const use = (node: number, pin: Pin, sign: number): void => {
    const [halfEdge] = pin.halfEdges;
    const [link, flank] = [linkAt(ordered, halfEdge), 2 * node + +(sign > 0)];
    widen(spacing, flank, Math.max(0, outOf(node, pin, sign) - reachOf(node, sign)));
    (halfEdge & 1 ? lowerX : upperX)[link] = farX(halfEdge);
    const stub = { vertex: node, sign, port: NONE, pins: [pin], offset: 0, isFixed: false };
    const others = stubsOn.get(flank) ?? [];
    stubsOn.set(flank, halfEdge & 1 ? [stub, ...others] : [...others, stub]);
    [pin.stub, pin.isFixed] = [stub, true];
    const facing = pins.pinAt[endAt(slid, halfEdge) ^ 1];
    if (facing) facing.isFixed = true;
  };
  const eachFace = (visit: (facePins: Pin[], node: number, face: number) => void): void => {
    for (let end = 0; end < 2; end++) {
      for (let node = 0; node < graph.nodeCount; node++) {
        const facePins = pins.faces[2 * node + end];
        if (facePins && hierarchy.kind[node] === Kind.node) visit(facePins, node, 2 * node + end);
      }
    }
  };
  const isRound = ({ halfEdges }: Pin): boolean =>
    flow.roleOf[edgeOf[halfEdges[0] >> 1]] < Role.branch;

  // A line that passes just beside a node, too near to turn into its side, would have to dogleg.
  eachFace((facePins, node) =>
    [-1, 1].forEach((sign) => {
      const pin = facePins[sign < 0 ? 0 : facePins.length - 1];
      const lack = nearest(node) - outOf(node, pin, sign);
      if (
        lack <= 0 ||
        lack >= 1.5 * STUB ||
        !isOpen(node, pin, sign, nearest(node)) ||
        !isRound(pin)
      )
        return;
      const line = lineFrom(
        slid,
        linkAt(ordered, pin.halfEdges[0]),
        ~pin.halfEdges[0] & 1,
        Infinity,
      );
      const to = x[node] + sign * nearest(node);
      if (line.least <= to && to <= line.most) moveLine(slid, line, to);
    }),
  );
  eachFace((facePins, node, face) => {
    const isFan = flow.fans.has(face);
    const isMirrored =
      mayUse(node, facePins[0], -1) && mayUse(node, facePins[facePins.length - 1], 1);
    for (const sign of [-1, 1]) {
      for (let count = 0, before = Infinity; count < Math.min(MOST, facePins.length); count++) {
        const pin = facePins[sign < 0 ? count : facePins.length - 1 - count];
        if (!mayUse(node, pin, sign) || outOf(node, pin, sign) >= before) break;
        const isChief = flow.leaderOf[edgeOf[pin.halfEdges[0] >> 1]] === flow.chiefOf[face];
        if (!isRound(pin) && (isFan ? !isMirrored || count > 0 : isChief)) break;
        before = outOf(node, pin, sign);
        use(node, pin, sign);
      }
    }
  });
  for (const [flank, stubs] of stubsOn) spread(stubs, ownSize(graph, flank >> 1, 'height'));
}
