// What a line would cost as the route of one edge.
import type { Terminal } from '../../edges/types.js';
import { EPSILON, lengthOf, pierces, simplify } from '../../geometry/curves.js';
import { ahead, distance, heading, toPoint } from '../../geometry/helpers.js';
import type { Point, Side } from '../../geometry/types.js';
import { NONE, type Graph, type Path } from '../../graph/graph.js';
import type { Steps } from '../../steps.js';
import type { Block, Clutter, Piece } from '../clearing/clutter.js';
import { cutsOwnNode } from '../direct-edges/direct.js';

/** Costs, as lengths. */
export const BEND = 30;
const CROSSING = 60;
/** Saved by turning where an edge on the same trunk turns, so that both hang from one bar. */
const FORK = 25;
/** For running along a title. */
const TITLE = 100;
/** For running beside another line, and on it. */
const BESIDE = 20;
export const MERGE = 1e9;
/** For each step that an end lies from the middle of its side. */
const OFF_CENTRE = 1.5;
/** Margins around nodes, each with the price of entering it. */
const NEARNESS = [
  [19, 4],
  [14, 4],
  [7, 25],
  [3, 100],
];
/** A piece that is shorter than this looks like a slip, and has no room for an arrowhead. */
const SHORT = 15;

/** An edge that needs another route. */
export interface Request {
  graph: Graph;
  clutter: Clutter;
  edge: number;
  /** The route that it has. */
  path: Path;
  ends: Terminal[];
  /** Whether the new one is to have right angles, and whether it is to be round. It can be both. */
  isSquare: boolean;
  isCurved: boolean;
  /** The side that edges leave by, if the layout has a direction to keep. */
  flow?: Side;
  bow?(request: Request): Steps<Path | undefined>;
  /** Whether a group holds a node. */
  holds(group: number, node: number): boolean;
  /** Whether it may lie on a piece of another edge, as on a common trunk. */
  mayShare(piece: Piece): boolean;
  /** The budget is overdrawn, so any route that passes through no node will do. */
  isHurried?: boolean;
}

/**
 * The nodes and groups that a line comes within `margin` of. Its first `lead` pieces may lie in the
 * source, and its last `tail` ones in the target.
 */
export function blocksOn(
  { graph, clutter, edge, holds }: Request,
  line: Point[],
  margin: number,
  lead = 1,
  tail = lead,
): Block[] {
  const [source, target] = [graph.source[edge], graph.target[edge]];
  const blocks: Block[] = [];
  for (let at = 1; at < line.length; at++) {
    const [from, to] = [toPoint(line[at - 1]), toPoint(line[at])];
    for (const block of clutter.blocksNear(from, to, margin)) {
      if (
        pierces(from, to, block, margin) &&
        block.node !== NONE &&
        !(block.node === source && at <= lead) &&
        !(block.node === target && at + tail >= line.length) &&
        !(block.isGroup && (holds(block.node, source) || holds(block.node, target)))
      )
        blocks.push(block);
    }
  }
  return blocks;
}

/** A line's length, less some for a shared trunk, and what it pays for the lines that it crosses or runs along. */
export function tollOf(request: Request, line: Point[], merge = MERGE): number {
  const { clutter, edge } = request;
  let cost = lengthOf(line);
  for (let at = 1; at < line.length; at++) {
    const [from, to] = [toPoint(line[at - 1]), toPoint(line[at])];
    const [length, way] = [distance(from, to), heading(from, to)];
    const across = { x: -way.y, y: way.x };
    let [beside, on, trunk, fork] = [0, 0, 0, 0];
    for (const piece of clutter.piecesNear(from, to, 4)) {
      if (piece.edge === edge) continue;
      const { a, b } = piece;
      const first = ahead(from, a, across);
      const last = ahead(from, b, across);
      // Most pass well to one side.
      if ((first > 5 && last > 5) || (first < -5 && last < -5)) continue;
      const start = ahead(from, a, way);
      const end = ahead(from, b, way);
      const low = Math.max(0, Math.min(start, end));
      const high = Math.min(length, Math.max(start, end));
      if (low > high + 1.49) continue;
      // Curves that start from one point lie on each other there, although their chords part.
      const tip = at === 1 && low < 1.49 ? from : at === line.length - 1 && to;
      const meets = tip && Math.min(distance(a, tip), distance(b, tip)) < 1.49;
      if (meets && merge && request.isSquare && piece.edge !== NONE && !request.mayShare(piece))
        on++;
      if (at > 1 && distance(a, from) < 0.01 && request.mayShare(piece)) fork = FORK;
      const slope = (last - first) / (end - start);
      if (high - low > 1 && Math.abs(slope) < 0.1) {
        const gap = Math.abs(first + slope * ((low + high) / 2 - start));
        if (gap < 0.01 && request.mayShare(piece)) trunk = Math.max(trunk, high - low);
        else if (gap < 4.49) [beside, on] = [BESIDE, on + (gap < 1.49 ? high - low : 0)];
      } else if (first > 0.01 !== last > 0.01) {
        const crossing = start + ((end - start) * first) / (first - last);
        if (crossing > 0.01 && crossing < length + 0.01 && !request.mayShare(piece))
          cost += CROSSING;
      }
    }
    cost += beside - trunk / 3 - fork + (on && merge + Math.min(on, merge));
  }
  return cost;
}

/** All that a polyline costs. It pays for bends, for pieces that are short and for coming near to nodes. */
export function costOf(request: Request, line: Point[]): number {
  if (blocksOn(request, line, 0)[0]) return Infinity;
  let cost = 0;
  for (let at = 1; at < line.length; at++) {
    if (request.isSquare && !isUpright(line, at)) return Infinity;
    const [from, to] = [toPoint(line[at - 1]), toPoint(line[at])];
    cost += BEND + 2 * Math.max(0, SHORT - distance(from, to));
    // Crossing a title is less harm than a detour, but striking it through is more.
    const titles = Math.abs(from.y - to.y) < EPSILON ? request.clutter.blocksNear(from, to, 4) : [];
    if (titles.some((block) => block.node === NONE && pierces(from, to, block, 4))) cost += TITLE;
  }
  request.ends.forEach(({ box, floats, isAround }, end) => {
    const [point, next] = end ? line.slice(-2).reverse() : line;
    const axis = Math.abs(point.x - next.x) < EPSILON ? 'x' : 'y';
    if (request.isSquare && floats && !isAround)
      cost += OFF_CENTRE * Math.abs(point[axis] - box[axis]);
  });
  for (const [margin, price] of NEARNESS) {
    const { length } = blocksOn(request, line, margin);
    if (length === 0) break;
    cost += price * length;
  }
  // A slanting line that is to be rounded leaves the lines that it lies on anyway.
  return cost + tollOf(request, line, request.isCurved && !request.isSquare ? BESIDE : MERGE);
}

/** Whether a curve comes within `margin` of a node, or enters one of its own. */
export const isBlocked = (request: Request, points: Point[], margin: number): boolean =>
  blocksOn(request, points, margin, Infinity).length > 0 ||
  cutsOwnNode({ curve: 'line', points }, request.ends[0], request.ends[1]);

/** All that a curve costs. It strays from its chords, so to graze a node is worse than to lie on a line. */
export const curveCostOf = (request: Request, line: Point[]): number =>
  isBlocked(request, line, 0)
    ? Infinity
    : 20 * MERGE * blocksOn(request, line, 2, Infinity).length + tollOf(request, line);

/** Whether the piece that ends at a point is vertical or horizontal. */
export const isUpright = (line: Point[], at: number): boolean =>
  Math.min(Math.abs(line[at].x - line[at - 1].x), Math.abs(line[at].y - line[at - 1].y)) < EPSILON;

export const bendsOf = (line: Point[]): number => simplify(line).length - 2;
