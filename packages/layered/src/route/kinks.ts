// A link that runs only a few pixels sideways looks like a mistake. The straight lines above and
// below it share the way between them, as far as their seats and their neighbours allow.
import { clamp } from '@espalier/core/internal';
import { NONE, type Graph } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { leeway } from '../place/borders.js';
import { seatSpan, type Seat } from '../place/seats.js';
import type { LinkEnds, Placed } from './types.js';

/** The longest run that counts as a kink. */
const KINK = 10;
/** What is left between two seats, which is an arrowhead's width, and from a seat to a corner. */
const SEAT_GAP = 7;
const CORNER_GAP = 5;
/** A side with more seats than this has no room to spare, and is not searched. */
const CROWD = 100;
const EPSILON = 1e-6;

/** A straight line on one side of a link, and how far it may move to the left and to the right. */
interface Line {
  least: number;
  most: number;
  moveTo(x: number): void;
}

export function removeKinks(placed: Placed, { upperX, lowerX }: LinkEnds): void {
  const { skeleton, ordered, pins } = placed;
  const isTurning = (link: number): boolean =>
    !!(skeleton.isTurn[ordered.upper[link]] || skeleton.isTurn[ordered.lower[link]]);
  for (let link = 0; link < ordered.linkCount; link++) {
    const run = lowerX[link] - upperX[link];
    if (run === 0 || Math.abs(run) > KINK || pins.isIdle[link] || isTurning(link)) continue;
    if (skeleton.edgeOf[ordered.linkChain[link]] === NONE) continue;
    const [above, below] = [-1, 1].map((step) => lineFrom(placed, { upperX, lowerX }, link, step));
    const least = Math.max(upperX[link] + above.least, lowerX[link] + below.least);
    const most = Math.min(upperX[link] + above.most, lowerX[link] + below.most);
    if (least > most + EPSILON) continue;
    const goal = clamp(upperX[link] + run / 2, least, most);
    // A line that may not move keeps its exact place.
    const x = [upperX[link], lowerX[link]].find((at) => Math.abs(at - goal) < EPSILON) ?? goal;
    above.moveTo(x);
    below.moveTo(x);
  }
}

/** The line that leads up (`step` −1) or down (1) from a link, to a vertex or to the next bend. */
function lineFrom(placed: Placed, ends: LinkEnds, start: number, step: number): Line {
  const { skeleton, ordered, pins, spacing, x } = placed;
  const [pieceAt, near, far] =
    step < 0
      ? [ordered.upper, ends.lowerX, ends.upperX]
      : [ordered.lower, ends.upperX, ends.lowerX];
  const moves: ((to: number) => void)[] = [];
  const line: Line = {
    least: -KINK,
    most: KINK,
    moveTo: (to) => to === far[start] || moves.forEach((move) => move(to)),
  };
  const allow = (least: number, most: number): void => {
    line.least = Math.max(line.least, Math.min(least, 0));
    line.most = Math.min(line.most, Math.max(most, 0));
  };
  for (let link = start; ; link += step) {
    const piece = pieceAt[link];
    if (piece < skeleton.vertexCount) {
      const seats = pins.faces[2 * piece + +(step > 0)] ?? [];
      const isOwn = ({ joints }: Seat): boolean => linkAt(ordered, joints[0]) === link;
      const at = seats.length > CROWD ? NONE : seats.findIndex(isOwn);
      allow(...seatLeeway(placed.graph, piece, seats, at));
      moves.push((to) => {
        far[link] = to;
        seats[at].offset = to - x[piece];
      });
      return line;
    }
    allow(...leeway(spacing, x, piece));
    moves.push((to) => (x[piece] = far[link] = near[link + step] = to));
    if (near[link + step] !== far[link + step]) return line;
  }
}

/** Only a free end that is alone on its seat may move. */
function seatLeeway(graph: Graph, vertex: number, seats: Seat[], at: number): [number, number] {
  const seat = seats[at];
  if (!seat || vertex >= graph.nodeCount) return [0, 0];
  if (seat.isFixed || seat.socket !== NONE || seat.joints.length > 1) return [0, 0];
  const half = seatSpan(graph, vertex, seats.length) / 2;
  const limit = half - (graph.shape?.[vertex] ? half / 3 : Math.min(CORNER_GAP, half));
  return [
    Math.max(-limit, (seats[at - 1]?.offset ?? -Infinity) + SEAT_GAP) - seat.offset,
    Math.min(limit, (seats[at + 1]?.offset ?? Infinity) - SEAT_GAP) - seat.offset,
  ];
}
