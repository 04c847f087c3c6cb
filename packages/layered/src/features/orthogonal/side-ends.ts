// With right angles, an edge that goes round a node or branches off the line saves a bend by using
// the node's side:
//
//     ┌───┐            ┌───┐
//     └┬─┬┘     →      │   ├──╮
//      │ ╰──╮          └─┬─┘  │
import { NONE, ownSize } from '@espalier/core/toolkit';
import { Role } from '../../model/flow.js';
import { linkAt } from '../../model/pieces.js';
import { Kind } from '../../model/skeleton.js';
import { crossesGap, endAt, spread } from '../../place/seats.js';
import { leeway, widen } from '../../place/spacing.js';
import type { Seat, Stub } from '../../place/types.js';
import { lineFrom, moveLine } from '../../route/slide.js';
import type { Slid } from '../../route/types.js';
import { isWishedFor } from './free-ends.js';

/** The least run from the side to the bend, which an arrowhead needs. */
const STUB = 14;
/** The least gap between the ends on a side, and the most that one face lends to it. */
const [PITCH, MOST] = [9, 3];

/** Gives such an end a stub, and fixes the seats at both ends of its link. */
export function useFlanks(slid: Slid): void {
  const { graph, skeleton, ordered, pins, spacing, x, upperX, lowerX } = slid;
  const { flow, edgeOf } = skeleton;
  /** By flank, from the top. */
  const stubsOn = new Map<number, Stub[]>();
  const farX = (joint: number): number => (joint & 1 ? upperX : lowerX)[linkAt(ordered, joint)];
  const reachOf = (node: number, sign: number): number =>
    (sign > 0 ? spacing.reachRight : spacing.reachLeft)[node];
  const nearest = (node: number): number => ownSize(graph, node, 'width') / 2 + STUB;

  /** `out` is how far from the node's centre the edge would turn. */
  const isOpen = (node: number, seat: Seat, sign: number, out: number): boolean => {
    if (seat.isFixed || seat.socket !== NONE || out < nearest(node) - 1e-6) return false;
    const [joint, flank] = [seat.joints[0], 2 * node + +(sign > 0)];
    const others = stubsOn.get(flank)?.length ?? 0;
    return (
      !isWishedFor(skeleton, joint) &&
      crossesGap(slid, linkAt(ordered, joint)) &&
      skeleton.joints[joint ^ 1].join === NONE &&
      !pins.stubs.reach.has(flank) &&
      !graph.looped?.[node] &&
      ownSize(graph, node, 'height') >= (others ? PITCH * (others + 2) : 1) &&
      out - reachOf(node, sign) <= leeway(spacing, x, node, sign)
    );
  };
  const outOf = (node: number, seat: Seat, sign: number): number =>
    seat.joints.length ? sign * (farX(seat.joints[0]) - x[node]) : 0;
  const mayUse = (node: number, seat: Seat, sign: number): boolean =>
    isOpen(node, seat, sign, outOf(node, seat, sign));
  const use = (node: number, seat: Seat, sign: number): void => {
    const [joint] = seat.joints;
    const [link, flank] = [linkAt(ordered, joint), 2 * node + +(sign > 0)];
    widen(spacing, flank, Math.max(0, outOf(node, seat, sign) - reachOf(node, sign)));
    (joint & 1 ? lowerX : upperX)[link] = farX(joint);
    const stub = { vertex: node, sign, socket: NONE, seats: [seat], offset: 0, isFixed: false };
    const others = stubsOn.get(flank) ?? [];
    stubsOn.set(flank, joint & 1 ? [stub, ...others] : [...others, stub]);
    [seat.stub, seat.isFixed] = [stub, true];
    const facing = pins.seatAt[endAt(slid, joint) ^ 1];
    if (facing) facing.isFixed = true;
  };
  const eachFace = (visit: (seats: Seat[], node: number, face: number) => void): void => {
    for (let end = 0; end < 2; end++) {
      for (let node = 0; node < graph.nodeCount; node++) {
        const seats = pins.faces[2 * node + end];
        if (seats && skeleton.kind[node] === Kind.node) visit(seats, node, 2 * node + end);
      }
    }
  };
  const isRound = ({ joints }: Seat): boolean => flow.roleOf[edgeOf[joints[0] >> 1]] < Role.branch;

  // A line that passes just beside a node, too near to turn into its side, would have to jog.
  eachFace((seats, node) =>
    [-1, 1].forEach((sign) => {
      const seat = seats[sign < 0 ? 0 : seats.length - 1];
      const lack = nearest(node) - outOf(node, seat, sign);
      if (
        lack <= 0 ||
        lack >= 1.5 * STUB ||
        !isOpen(node, seat, sign, nearest(node)) ||
        !isRound(seat)
      )
        return;
      const line = lineFrom(slid, linkAt(ordered, seat.joints[0]), ~seat.joints[0] & 1, Infinity);
      const to = x[node] + sign * nearest(node);
      if (line.least <= to && to <= line.most) moveLine(slid, line, to);
    }),
  );
  eachFace((seats, node, face) => {
    const isFan = flow.fans.has(face);
    const isMirrored = mayUse(node, seats[0], -1) && mayUse(node, seats[seats.length - 1], 1);
    for (const sign of [-1, 1]) {
      for (let count = 0, before = Infinity; count < Math.min(MOST, seats.length); count++) {
        const seat = seats[sign < 0 ? count : seats.length - 1 - count];
        if (!mayUse(node, seat, sign) || outOf(node, seat, sign) >= before) break;
        const isChief = flow.leaderOf[edgeOf[seat.joints[0] >> 1]] === flow.chiefOf[face];
        if (!isRound(seat) && (isFan ? !isMirrored || count > 0 : isChief)) break;
        before = outOf(node, seat, sign);
        use(node, seat, sign);
      }
    }
  });
  for (const [flank, stubs] of stubsOn) spread(stubs, ownSize(graph, flank >> 1, 'height'));
}
