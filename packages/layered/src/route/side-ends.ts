// With right angles, an edge that goes round a node or branches off the line saves a bend by using
// the node's side:
//
//     ┌───┐            ┌───┐
//     └┬─┬┘     →      │   ├──╮
//      │ ╰──╮          └─┬─┘  │
import { NONE, ownSize } from '@espalier/core/toolkit';
import { Role } from '../model/flow.js';
import { linkAt } from '../model/pieces.js';
import { jointAt, Kind } from '../model/skeleton.js';
import type { Seat } from '../place/seats.js';
import { leeway, widen } from '../place/spacing.js';
import type { LinkEnds, Placed } from './types.js';

/** The least run from the side to the bend, which an arrowhead needs. */
const STUB = 14;
/** The least gap between the ends on a side, and the most that one face lends to it. */
const [PITCH, MOST] = [9, 3];

/** Moves the line beyond a joint's link to `x`, if it is free to go there. */
export type MoveLine = (joint: number, x: number) => void;

/** Adds to `ends.sideEnds`, and settles the seats at both ends of each such link. */
export function findSideEnds(
  placed: Placed,
  ends: LinkEnds,
  settled: Set<Seat>,
  moveLine: MoveLine,
): void {
  const { graph, skeleton, ordered, pins, spacing, x } = placed;
  const { flow, edgeOf, isTurn } = skeleton;
  const { upperX, lowerX, sideEnds } = ends;
  /** By 2 × node for its left, and one more for its right: the joints that use it, from the top. */
  const usersOf = new Map<number, number[]>();
  const farX = (joint: number): number => (joint & 1 ? upperX : lowerX)[linkAt(ordered, joint)];
  const reachOf = (node: number, sign: number): number =>
    (sign > 0 ? spacing.reachRight : spacing.reachLeft)[node];
  const nearest = (node: number): number => ownSize(graph, node, 'width') / 2 + STUB;

  /** `out` is how far from the node's centre the edge would turn. */
  const isOpen = (node: number, seat: Seat | undefined, sign: number, out: number): boolean => {
    if (!seat || settled.has(seat) || seat.socket !== NONE) return false;
    const [joint] = seat.joints;
    const [edge, link, flank] = [
      edgeOf[joint >> 1],
      linkAt(ordered, joint),
      2 * node + +(sign > 0),
    ];
    const others = usersOf.get(flank)?.length ?? 0;
    return (
      !(jointAt(skeleton, edge, 0) === joint ? graph.sourceEnd : graph.targetEnd)?.[edge] &&
      !isTurn[ordered.upper[link]] &&
      !isTurn[ordered.lower[link]] &&
      skeleton.joints[joint ^ 1].join === NONE &&
      !pins.stubs.reach.has(flank) &&
      !graph.looped?.[node] &&
      ownSize(graph, node, 'height') >= (others ? PITCH * (others + 2) : 1) &&
      out >= nearest(node) - 1e-6 &&
      out - reachOf(node, sign) <= sign * leeway(spacing, x, node)[+(sign > 0)]
    );
  };
  const outOf = (node: number, seat: Seat | undefined, sign: number): number =>
    seat?.joints.length ? sign * (farX(seat.joints[0]) - x[node]) : 0;
  const mayUse = (node: number, seat: Seat, sign: number): boolean =>
    isOpen(node, seat, sign, outOf(node, seat, sign));
  const use = (node: number, seat: Seat, sign: number): void => {
    const [joint] = seat.joints;
    const [link, flank] = [linkAt(ordered, joint), 2 * node + +(sign > 0)];
    widen(spacing, flank, Math.max(0, outOf(node, seat, sign) - reachOf(node, sign)));
    (joint & 1 ? lowerX : upperX)[link] = farX(joint);
    const users = usersOf.get(flank) ?? [];
    usersOf.set(flank, joint & 1 ? [joint, ...users] : [...users, joint]);
    settled.add(seat);
    const far = (joint & 1 ? ordered.upper : ordered.lower)[link];
    const facing = pins.faces[2 * far + (~joint & 1)]?.find(
      ({ joints }) => joints[0] === (joint ^ 1),
    );
    if (facing) settled.add(facing);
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
      if (lack > 0 && lack < 1.5 * STUB && isOpen(node, seat, sign, nearest(node)) && isRound(seat))
        moveLine(seat.joints[0], x[node] + sign * nearest(node));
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
  for (const [flank, users] of usersOf) {
    const pitch = ownSize(graph, flank >> 1, 'height') / (users.length + 1);
    users.forEach((joint, at) =>
      sideEnds.set(joint, {
        sign: flank & 1 ? 1 : -1,
        drop: pitch * (at - (users.length - 1) / 2),
      }),
    );
  }
}
