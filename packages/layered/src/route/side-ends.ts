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
/** A side shorter than this takes one edge, and a longer one also one that goes the other way. */
const ROOMY = 27;
/** A larger fan is drawn as a comb, all of whose teeth are alike. */
const SMALL_FAN = 3;

/** Adds to `ends.sideEnds`, and settles the seats at both ends of each such link. */
export function findSideEnds(placed: Placed, ends: LinkEnds, settled: Set<Seat>): void {
  const { graph, skeleton, ordered, pins, spacing, x } = placed;
  const { flow, edgeOf, isTurn } = skeleton;
  const { upperX, lowerX, sideEnds } = ends;
  /** By 2 × node for its left, and one more for its right: the joint that uses it. */
  const userOf = new Map<number, number>();
  const farX = (joint: number): number => (joint & 1 ? upperX : lowerX)[linkAt(ordered, joint)];
  const beyond = (node: number, joint: number, sign: number): number =>
    sign * (farX(joint) - x[node]) - (sign > 0 ? spacing.reachRight : spacing.reachLeft)[node];

  const mayUse = (node: number, seat: Seat, sign: number): boolean => {
    const [joint] = seat.joints;
    if (settled.has(seat) || seat.socket !== NONE) return false;
    const [edge, link, flank] = [
      edgeOf[joint >> 1],
      linkAt(ordered, joint),
      2 * node + +(sign > 0),
    ];
    const wish = (jointAt(skeleton, edge, 0) === joint ? graph.sourceEnd : graph.targetEnd)?.[edge];
    return (
      !wish &&
      !isTurn[ordered.upper[link]] &&
      !isTurn[ordered.lower[link]] &&
      skeleton.joints[joint ^ 1].join === NONE &&
      !pins.stubs.reach.has(flank) &&
      !(sign > 0 && graph.looped?.[node]) &&
      ownSize(graph, node, 'height') >= (userOf.has(flank) ? ROOMY : 1) &&
      sign * (farX(joint) - x[node]) >= ownSize(graph, node, 'width') / 2 + STUB &&
      beyond(node, joint, sign) <= sign * leeway(spacing, x, node)[+(sign > 0)]
    );
  };
  const use = (node: number, seat: Seat, sign: number): void => {
    const [joint] = seat.joints;
    const [link, flank] = [linkAt(ordered, joint), 2 * node + +(sign > 0)];
    widen(spacing, flank, Math.max(0, beyond(node, joint, sign)));
    (joint & 1 ? lowerX : upperX)[link] = farX(joint);
    const other = userOf.get(flank);
    const drop =
      other === undefined ? 0 : ((joint & 1 ? -1 : 1) * ownSize(graph, node, 'height')) / 5;
    if (other !== undefined) sideEnds.set(other, { sign, drop: -drop });
    sideEnds.set(joint, { sign, drop });
    userOf.set(flank, joint);
    settled.add(seat);
    const far = (joint & 1 ? ordered.upper : ordered.lower)[link];
    const facing = pins.faces[2 * far + (~joint & 1)]?.find(
      ({ joints }) => joints[0] === (joint ^ 1),
    );
    if (facing) settled.add(facing);
  };

  for (const end of [0, 1]) {
    for (let node = 0; node < graph.nodeCount; node++) {
      const seats = pins.faces[2 * node + end];
      if (!seats || skeleton.kind[node] !== Kind.node) continue;
      const outer = [seats[0], seats[seats.length - 1]];
      const isOpen = outer.map((seat, at) => mayUse(node, seat, 2 * at - 1));
      const fan = flow.fans.get(2 * node + end);
      outer.forEach((seat, at) => {
        if (!isOpen[at]) return;
        const edge = edgeOf[seat.joints[0] >> 1];
        const isRound = flow.roleOf[edge] < Role.branch;
        const isWanted = fan
          ? isRound || (fan.length <= SMALL_FAN && isOpen[1 - at])
          : isRound || flow.leaderOf[edge] !== flow.chiefOf[2 * node + end];
        if (isWanted) use(node, seat, 2 * at - 1);
      });
    }
  }
}
