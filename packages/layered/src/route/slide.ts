// Chooses where each link meets its nodes, now that those have their places. A link is made straight
// if the lines above and below it can slide into one, the most nearly straight links first. The
// other ends are spread evenly along their sides.
import { clamp } from '@espalier/core/internal/geometry';
import { linkAt } from '../model/pieces.js';
import { crossesGap, DOGLEG, offsetAt, pinSpan, spread } from '../place/pins.js';
import { leeway } from '../place/spacing.js';
import type { Pin } from '../place/types.js';
import type { Placed, Slid } from './types.js';

/** What is left between two pins, which is an arrowhead's width and a little, and beside a corner. */
const [PIN_GAP, CORNER_GAP] = [9, 4];
/** A side with more pins than this has no room to spare, and is not searched. */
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

export function slideEnds(placed: Placed, reach = DOGLEG): Slid {
  const { hierarchy, ordered, pins, x } = placed;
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
      isTried ? 8 * run - hierarchy.flow.roleOf[hierarchy.edgeOf[ordered.linkChain[link]]] : 0,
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
    wish < least - EPSILON || wish > most + EPSILON ? Math.min(DOGLEG, (most - least) / 2) : 0;
  const goal = clamp(wish, least + inset, most - inset);
  // A line that may not move keeps its exact place.
  const x = Math.abs(from - goal) < EPSILON ? from : Math.abs(to - goal) < EPSILON ? to : goal;
  moveLine(slid, above, x);
  moveLine(slid, below, x);
}

/** A segment of the line moves by at most `reach`. */
export function lineFrom(slid: Slid, link: number, end: number, reach: number): Line {
  const { hierarchy, ordered, pins, spacing, x, upperX, lowerX } = slid;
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
    if (piece < hierarchy.vertexCount) {
      const facePins = pins.faces[2 * piece + end] ?? [];
      const pin = pins.pinAt[2 * line.lastLink + end];
      const isStill = !pin || (pin.isFixed && (!pin.play || facePins.length > CROWD));
      line.least = Math.max(line.least, isStill ? now : pinBound(slid, piece, facePins, pin, -1));
      line.most = Math.min(line.most, isStill ? now : pinBound(slid, piece, facePins, pin, 1));
      line.weight += facePins.length > 1 ? 1 : 4;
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

/** How far left (`step` −1) or right a pin may lie, leaving room for those that are not yet fixed. */
function pinBound(
  { graph, x }: Slid,
  node: number,
  facePins: Pin[],
  pin: Pin,
  step: number,
): number {
  if (facePins.length > CROWD) return -step * Infinity;
  const half = pinSpan(graph, node, facePins.length) / 2;
  const gap = Math.min(PIN_GAP, (2 * half) / (facePins.length + 1));
  let bound = half - (graph.shape?.[node] ? half / 4 : Math.min(CORNER_GAP, gap));
  let room = 0;
  for (let at = facePins.indexOf(pin) + step; at >= 0 && at < facePins.length; at += step) {
    if (facePins[at].stub) break;
    if (facePins[at].isFixed) {
      bound = step * facePins[at].offset - gap;
      break;
    }
    room += gap;
    bound = Math.min(bound, half - gap);
  }
  const own = step * pin.offset;
  const play = facePins.length > 1 ? pin.play : Math.min(pin.play, DOGLEG);
  return x[node] + step * (pin.isFixed ? clamp(bound - room, own, own + play) : bound - room);
}

export function moveLine(slid: Slid, { link, end, lastLink, isWhole }: Line, to: number): void {
  const { ordered, pins, x, upperX, lowerX } = slid;
  const pieces = end ? ordered.lower : ordered.upper;
  for (; link !== lastLink; link += 2 * end - 1)
    x[pieces[link]] = lowerX[link + end - 1] = upperX[link + end] = to;
  const pin = isWhole && pins.pinAt[2 * link + end];
  if (!pin) return;
  pin.isFixed = true;
  pin.offset = to - x[pieces[link]];
  setEnds(slid, pin, to);
}

function setEnds({ ordered, upperX, lowerX }: Slid, { halfEdges }: Pin, x: number): void {
  for (const halfEdge of halfEdges) (halfEdge & 1 ? lowerX : upperX)[linkAt(ordered, halfEdge)] = x;
}

export function spreadRest(slid: Slid): void {
  const { graph, pins, x, upperX, lowerX } = slid;
  pins.faces.forEach((all, face) => {
    if (!all?.some(({ isFixed }) => !isFixed)) return;
    const facePins = all.filter(({ stub }) => !stub);
    // Only a pin that could never move may push others off the side.
    const gap = facePins.some(({ play }) => !play) ? undefined : 0;
    spread(facePins, pinSpan(graph, face >> 1, facePins.length), gap);
    for (const pin of facePins) if (!pin.isFixed) setEnds(slid, pin, x[face >> 1] + pin.offset);
  });
  // Rounding must not leave a straight link with a bend.
  for (let link = 0; link < upperX.length; link++)
    if (Math.abs(lowerX[link] - upperX[link]) < EPSILON) lowerX[link] = upperX[link];
}
