// Chooses where each link meets its nodes, now that those have their places. A link is straight if
// its ends can slide into line, the most nearly straight ones first. With right angles, an outer
// link may then leave by its node's side, which saves a bend. The other ends are spread evenly.
import { clamp } from '@espalier/core/internal';
import { indices, NONE } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import type { LayeredSettings } from '../options.js';
import { seatSpan, spread, type Seat } from '../place/seats.js';
import { leeway } from '../place/spacing.js';
import { findSideEnds } from './side-ends.js';
import type { LinkEnds, Placed } from './types.js';

/** A step of up to this much looks like a mistake, so anything may move that far to remove it. */
const JOG = 10;
/** What is left between two seats, which is an arrowhead's width and a little, and beside a corner. */
const [SEAT_GAP, CORNER_GAP] = [9, 4];
/** A side with more seats than this has no room to spare, and is not searched. */
const CROWD = 100;
const EPSILON = 1e-6;

/** The straight line that leads away from one end of a link. */
interface Line {
  /** The least and the greatest x that it may move to. */
  least: number;
  most: number;
  /** How much it minds moving. */
  weight: number;
  moveTo(x: number): void;
}

export function seatLinks(placed: Placed, settings: LayeredSettings): LinkEnds {
  return new Seating(placed, settings.routing === 'orthogonal').run(settings);
}

class Seating {
  private readonly placed: Placed;
  private readonly isOrthogonal: boolean;
  private readonly ends: LinkEnds;
  /** By 2 × link, and one more for its lower end: its index among the seats there. */
  private readonly seatAt: Int32Array;
  /** The seats whose places others must respect. */
  private readonly settled = new Set<Seat>();

  constructor(placed: Placed, isOrthogonal: boolean) {
    const { ordered, pins, x } = placed;
    this.placed = placed;
    this.isOrthogonal = isOrthogonal;
    this.ends = {
      upperX: pins.upper.map((offset, link) => x[ordered.upper[link]] + offset),
      lowerX: pins.lower.map((offset, link) => x[ordered.lower[link]] + offset),
      sideEnds: new Map(),
    };
    this.seatAt = new Int32Array(2 * ordered.linkCount).fill(NONE);
    for (const seats of pins.faces) {
      const hasPort = seats?.some(({ socket }) => placed.skeleton.sockets.list[socket]?.port >= 0);
      seats?.forEach((seat, at) => {
        if (hasPort || seat.isFixed || Math.abs(seat.key) > 1) this.settled.add(seat);
        for (const joint of seat.joints) this.seatAt[2 * linkAt(ordered, joint) + (joint & 1)] = at;
      });
    }
  }

  run(settings: LayeredSettings): LinkEnds {
    const { placed, ends } = this;
    const { skeleton, ordered, pins } = placed;
    const { upperX, lowerX } = ends;
    const slant = upperX.map((at, link) => Math.round(Math.abs(lowerX[link] - at)));
    const roleOf = (link: number): number =>
      skeleton.flow.roleOf[skeleton.edgeOf[ordered.linkChain[link]]];
    const links = indices(ordered.linkCount).filter(
      (link) =>
        !pins.isIdle[link] &&
        !skeleton.isTurn[ordered.upper[link]] &&
        !skeleton.isTurn[ordered.lower[link]] &&
        (this.isOrthogonal || slant[link] <= JOG),
    );
    for (const link of links.sort((a, b) => slant[a] - slant[b] || roleOf(b) - roleOf(a)))
      this.straighten(link);
    this.spreadRest();
    if (this.isOrthogonal && settings.setsSpots === undefined) {
      findSideEnds(placed, ends, this.settled, (joint, x) => {
        const line = this.lineFrom(linkAt(ordered, joint), ~joint & 1);
        if (line.least <= x && x <= line.most) line.moveTo(x);
      });
      this.spreadRest();
    }
    // Rounding must not leave a straight link with a bend.
    lowerX.forEach(
      (at, link) => Math.abs(at - upperX[link]) < EPSILON && (lowerX[link] = upperX[link]),
    );
    return ends;
  }

  private straighten(link: number): void {
    const [from, to] = [this.ends.upperX[link], this.ends.lowerX[link]];
    const [above, below] = [this.lineFrom(link, 0), this.lineFrom(link, 1)];
    const [least, most] = [Math.max(above.least, below.least), Math.min(above.most, below.most)];
    if (least > most + EPSILON) return;
    const wish =
      above.weight === below.weight ? (from + to) / 2 : above.weight > below.weight ? from : to;
    // A line that cannot stay where it is keeps off the corners too.
    const inset =
      wish < least - EPSILON || wish > most + EPSILON ? Math.min(JOG, (most - least) / 2) : 0;
    const goal = clamp(wish, least + inset, most - inset);
    // A line that may not move keeps its exact place.
    const x = [from, to].find((at) => Math.abs(at - goal) < EPSILON) ?? goal;
    above.moveTo(x);
    below.moveTo(x);
  }

  /** The line that leads up (`end` 0) or down (1) from a link, to a vertex or to the next bend. */
  private lineFrom(start: number, end: number): Line {
    const { skeleton, ordered, spacing, x } = this.placed;
    const { upperX, lowerX } = this.ends;
    const [pieceAt, near, far] = end
      ? [ordered.lower, upperX, lowerX]
      : [ordered.upper, lowerX, upperX];
    const [step, now] = [2 * end - 1, far[start]];
    const moves: ((to: number) => void)[] = [];
    const line: Line = {
      least: -Infinity,
      most: Infinity,
      weight: 0,
      moveTo: (to) => moves.forEach((move) => move(to)),
    };
    const allow = (least: number, most: number): void => {
      [line.least, line.most] = [Math.max(line.least, least), Math.min(line.most, most)];
    };
    for (let link = start; ; link += step) {
      const piece = pieceAt[link];
      if (piece < skeleton.vertexCount) {
        const seats = this.placed.pins.faces[2 * piece + end] ?? [];
        const at = this.seatAt[2 * link + end];
        const [least, most] = this.rangeOf(piece, seats, at) ?? [now, now];
        allow(least, most);
        line.weight += seats.length > 1 ? 1 : 4;
        if (at !== NONE) moves.push((to) => this.settle(seats[at], piece, to));
        return line;
      }
      const [left, right] = leeway(spacing, x, piece);
      const range = this.isOrthogonal ? Infinity : JOG;
      allow(now + clamp(left, -range, 0), now + clamp(right, 0, range));
      line.weight = 2;
      moves.push((to) => (x[piece] = far[link] = near[link + step] = to));
      if (Math.abs(near[link + step] - far[link + step]) > EPSILON) return line;
    }
  }

  /** Between which x a seat may lie, leaving room for those that are not yet settled. */
  private rangeOf(node: number, seats: Seat[], at: number): number[] | undefined {
    const { graph, skeleton, x } = this.placed;
    const seat = seats[at];
    if (!seat || node >= graph.nodeCount || seat.isFixed || Math.abs(seat.key) > 1)
      return undefined;
    const isSettled = this.settled.has(seat);
    if (isSettled && seat.joints.length > 1 && !(skeleton.sockets.list[seat.socket]?.port >= 0))
      return undefined;
    if (seats.length > CROWD) return isSettled ? undefined : [Infinity, -Infinity];
    const half = seatSpan(graph, node, seats.length) / 2;
    const gap = Math.min(SEAT_GAP, (2 * half) / (seats.length + 1));
    const limit = half - (graph.shape?.[node] ? half / 4 : Math.min(CORNER_GAP, gap));
    const reach = isSettled && (seats.length === 1 || seat.socket !== NONE) ? JOG : Infinity;
    return [-1, 1].map((step) => {
      let [other, room] = [at + step, 0];
      for (; seats[other] && !this.settled.has(seats[other]); other += step) room += gap;
      const bound =
        Math.abs(seats[other]?.key) < 1
          ? step * seats[other].offset - gap
          : room
            ? Math.min(limit, half - gap)
            : limit;
      const far = Math.min(bound - room, step * seat.offset + reach);
      return x[node] + step * (isSettled ? Math.max(far, step * seat.offset) : far);
    });
  }

  private settle(seat: Seat, vertex: number, to: number): void {
    const { ordered, x } = this.placed;
    this.settled.add(seat);
    seat.offset = to - x[vertex];
    for (const joint of seat.joints)
      (joint & 1 ? this.ends.lowerX : this.ends.upperX)[linkAt(ordered, joint)] = to;
  }

  private spreadRest(): void {
    const { graph, ordered, pins, x } = this.placed;
    const { upperX, lowerX, sideEnds } = this.ends;
    pins.faces.forEach((all, face) => {
      if (!all?.some((seat) => !this.settled.has(seat))) return;
      const seats = all.filter(({ key, joints }) => Math.abs(key) < 1 && !sideEnds.has(joints[0]));
      const items = seats.map((seat) => ({ offset: seat.offset, isFixed: this.settled.has(seat) }));
      // Only a socket may push others off the side.
      const gap = seats.some(({ isFixed }) => isFixed) ? undefined : 0;
      spread(items, seatSpan(graph, face >> 1, seats.length), gap);
      seats.forEach((seat, at) => {
        if (items[at].isFixed) return;
        seat.offset = items[at].offset;
        for (const joint of seat.joints)
          (joint & 1 ? lowerX : upperX)[linkAt(ordered, joint)] = x[face >> 1] + seat.offset;
      });
    });
  }
}
