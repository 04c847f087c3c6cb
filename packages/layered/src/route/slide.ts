// Chooses where each link meets its nodes, now that those have their places. A link is made straight
// if the lines above and below it can slide into one, the most nearly straight links first. The
// other ends are spread evenly along their sides.
import { clamp } from '@espalier/core/internal/geometry';
import { linkAt } from '../model/pieces.js';
import { crossesGap, JOG, offsetAt, seatSpan, spread } from '../place/seats.js';
import { leeway } from '../place/spacing.js';
import type { Seat } from '../place/types.js';
import type { Placed, Slid } from './types.js';

/** What is left between two seats, which is an arrowhead's width and a little, and beside a corner. */
const [SEAT_GAP, CORNER_GAP] = [9, 4];
/** A side with more seats than this has no room to spare, and is not searched. */
const CROWD = 100;
const EPSILON = 1e-6;

/** The straight line that leads up (`end` 0) or down (1) from a link, to a vertex or to the next bend. */
interface Line {
  link: number;
  end: number;
  /** The link that it goes on to, and whether it ends there on a vertex. */
  lastLink: number;
  isWhole: boolean;
  /** The least and the greatest x that it may move to. */
  least: number;
  most: number;
  /** How much it minds moving. */
  weight: number;
}

export function slideEnds(placed: Placed, reach = JOG): Slid {
  const { skeleton, ordered, pins, x } = placed;
  const upperX = new Float64Array(ordered.linkCount);
  const lowerX = new Float64Array(ordered.linkCount);
  const slid = { upperX, lowerX, ...placed };
  const links: number[] = [];
  // By link: the lower, the sooner. Of those as straight, the main line comes first.
  const turnOf: number[] = [];
  for (let link = 0; link < upperX.length; link++) {
    upperX[link] = x[ordered.upper[link]] + offsetAt(pins, 2 * link);
    lowerX[link] = x[ordered.lower[link]] + offsetAt(pins, 2 * link + 1);
    const run = Math.round(Math.abs(lowerX[link] - upperX[link]));
    const isTried = run <= reach && crossesGap(placed, link);
    if (isTried) links.push(link);
    turnOf.push(
      isTried ? 8 * run - skeleton.flow.roleOf[skeleton.edgeOf[ordered.linkChain[link]]] : 0,
    );
  }
  for (const link of links.sort((a, b) => turnOf[a] - turnOf[b])) straighten(slid, link, reach);
  spreadRest(slid);
  return slid;
}

function straighten(slid: Slid, link: number, reach: number): void {
  const from = slid.upperX[link];
  const to = slid.lowerX[link];
  const above = lineFrom(slid, link, 0, reach);
  const below = lineFrom(slid, link, 1, reach);
  const least = Math.max(above.least, below.least);
  const most = Math.min(above.most, below.most);
  if (least > most + EPSILON) return;
  const wish =
    above.weight === below.weight ? (from + to) / 2 : above.weight > below.weight ? from : to;
  // A line that cannot stay where it is keeps off the corners too.
  const inset =
    wish < least - EPSILON || wish > most + EPSILON ? Math.min(JOG, (most - least) / 2) : 0;
  const goal = clamp(wish, least + inset, most - inset);
  // A line that may not move keeps its exact place.
  const x = Math.abs(from - goal) < EPSILON ? from : Math.abs(to - goal) < EPSILON ? to : goal;
  moveLine(slid, above, x);
  moveLine(slid, below, x);
}

/** A segment of the line moves by at most `reach`. */
export function lineFrom(slid: Slid, link: number, end: number, reach: number): Line {
  const { skeleton, ordered, pins, spacing, x, upperX, lowerX } = slid;
  const now = (end ? lowerX : upperX)[link];
  const line = {
    link,
    end,
    lastLink: link,
    isWhole: false,
    least: -Infinity,
    most: Infinity,
    weight: 0,
  };
  do {
    const piece = (end ? ordered.lower : ordered.upper)[line.lastLink];
    if (piece < skeleton.vertexCount) {
      const seats = pins.faces[2 * piece + end] ?? [];
      const seat = pins.seatAt[2 * line.lastLink + end];
      const isStill = !seat || (seat.isFixed && (!seat.play || seats.length > CROWD));
      line.least = Math.max(line.least, isStill ? now : seatBound(slid, piece, seats, seat, -1));
      line.most = Math.min(line.most, isStill ? now : seatBound(slid, piece, seats, seat, 1));
      line.weight += seats.length > 1 ? 1 : 4;
      line.isWhole = true;
      break;
    }
    line.least = Math.max(line.least, now - clamp(leeway(spacing, x, piece, -1), 0, reach));
    line.most = Math.min(line.most, now + clamp(leeway(spacing, x, piece, 1), 0, reach));
    line.weight = 2;
    line.lastLink += 2 * end - 1;
  } while (Math.abs(upperX[line.lastLink] - lowerX[line.lastLink]) <= EPSILON);
  return line;
}

/** How far left (`step` −1) or right a seat may lie, leaving room for those that are not yet fixed. */
function seatBound(
  { graph, x }: Slid,
  node: number,
  seats: Seat[],
  seat: Seat,
  step: number,
): number {
  if (seats.length > CROWD) return -step * Infinity;
  const half = seatSpan(graph, node, seats.length) / 2;
  const gap = Math.min(SEAT_GAP, (2 * half) / (seats.length + 1));
  let bound = half - (graph.shape?.[node] ? half / 4 : Math.min(CORNER_GAP, gap));
  let room = 0;
  for (let at = seats.indexOf(seat) + step; at >= 0 && at < seats.length; at += step) {
    if (seats[at].stub) break;
    if (seats[at].isFixed) {
      bound = step * seats[at].offset - gap;
      break;
    }
    room += gap;
    bound = Math.min(bound, half - gap);
  }
  const own = step * seat.offset;
  const play = seats.length > 1 ? seat.play : Math.min(seat.play, JOG);
  return x[node] + step * (seat.isFixed ? clamp(bound - room, own, own + play) : bound - room);
}

export function moveLine(slid: Slid, { link, end, lastLink, isWhole }: Line, to: number): void {
  const { ordered, pins, x, upperX, lowerX } = slid;
  const pieces = end ? ordered.lower : ordered.upper;
  for (; link !== lastLink; link += 2 * end - 1)
    x[pieces[link]] = lowerX[link + end - 1] = upperX[link + end] = to;
  const seat = isWhole && pins.seatAt[2 * link + end];
  if (!seat) return;
  seat.isFixed = true;
  seat.offset = to - x[pieces[link]];
  setEnds(slid, seat, to);
}

function setEnds({ ordered, upperX, lowerX }: Slid, { joints }: Seat, x: number): void {
  for (const joint of joints) (joint & 1 ? lowerX : upperX)[linkAt(ordered, joint)] = x;
}

export function spreadRest(slid: Slid): void {
  const { graph, pins, x, upperX, lowerX } = slid;
  pins.faces.forEach((all, face) => {
    if (!all?.some(({ isFixed }) => !isFixed)) return;
    const seats = all.filter(({ stub }) => !stub);
    // Only a seat that could never move may push others off the side.
    const gap = seats.some(({ play }) => !play) ? undefined : 0;
    spread(seats, seatSpan(graph, face >> 1, seats.length), gap);
    for (const seat of seats) if (!seat.isFixed) setEnds(slid, seat, x[face >> 1] + seat.offset);
  });
  // Rounding must not leave a straight link with a bend.
  for (let link = 0; link < upperX.length; link++)
    if (Math.abs(lowerX[link] - upperX[link]) < EPSILON) lowerX[link] = upperX[link];
}
