// What is in the way of a label or a detour: the boxes and lines of a finished drawing, by place.
import { flatten } from '../../geometry/curves.js';
import { countBelow, Grid } from '../../geometry/grid.js';
import { advance, clamp, cornersOf, toPoint } from '../../geometry/helpers.js';
import type { Point, Rect, Size } from '../../geometry/types.js';
import { boundsOfBoxes, boxOf, type Boxes } from '../../graph/boxes.js';
import { NONE, type Graph, type Path } from '../../graph/graph.js';
import type { Steps } from '../../steps.js';
import { TITLE_MARGIN } from '../../text/measure.js';
import { upright, type Turned } from './turned.js';

/** A node or a group; or, with `NONE` for its node, a title or a label. */
export interface Block extends Turned {
  node: number;
  isGroup: boolean;
  /** It is a label that has moved on. */
  isGone?: boolean;
}

/** A straight piece of a route; or, with `NONE` for its edge, of a group's border. */
export interface Piece {
  a: Point;
  b: Point;
  edge: number;
  line: Point[];
}

export interface Clutter {
  /** By edge: its route as a polyline, or else a line between its nodes that is in nothing's way. */
  lines: Point[][];
  addBlock(centre: Point & Pick<Turned, 'angle'>, size: Size, node?: number): Block;
  /** Replaces an edge's line. */
  setLine(edge: number, line: Point[]): void;
  /**
   * These two give all that is within `reach` of the line from `a` to `b`, and some more. Both draw on
   * the budget, and while that is overdrawn there are no pieces.
   */
  blocksNear(a: Point, b: Point, reach: number): Block[];
  piecesNear(a: Point, b: Point, reach: number): Piece[];
  /** Starts an edge's turn, which adds to the budget. Gives what is left, in budgets. */
  nextTurn(allowance: number): number;
  /** Whether a slice of work has been done since it last said so. */
  isTired(): boolean;
}

/** How many items may be looked at in any drawing and in one slice, and how many a query counts for. */
const BUDGET = 4e6;
const WORK_PER_SLICE = 2e4;
const QUERY = 10;

const countBetween = (cuts: Float64Array, from: number, to: number): number =>
  Math.abs(countBelow(cuts, from) - countBelow(cuts, to));

/** Rounds away from the usual halves, so that ties fall alike wherever the drawing lies. */
export const roughly = (value: number): number => Math.round(value + 0.123);

/** `fence` is a border to stay within, as far as can be. */
export function* findClutter(
  graph: Graph,
  boxes: Boxes,
  paths: Path[],
  fence?: Rect,
): Steps<Clutter> {
  const { width, height } = boundsOfBoxes(boxes);
  const aspect = clamp(width / height || 1, 1 / graph.nodeCount, graph.nodeCount);
  const blockGrid = Grid.around(boxes.x, boxes.y, Math.sqrt(aspect));
  // A box on equal cuts is filed once for each, which the many queries for side labels cannot afford.
  for (const cuts of graph.sideLabels ? blockGrid.cuts : []) {
    const distinct = [...new Set(cuts)];
    cuts.fill(Infinity).set(distinct);
  }
  const pieceGrid = blockGrid.empty();
  const [blocks, pieces, lines]: [Block[], Piece[], Point[][]] = [[], [], []];
  let [work, budget, least, filed] = [0, BUDGET, 0, 0];
  const [columns, rows] = blockGrid.cuts;
  /** About how many cells a line passes through. */
  const cellsOn = (a: Point, b: Point): number =>
    countBetween(columns, a.x, b.x) + countBetween(rows, a.y, b.y);
  const find = <T>(all: T[], grid: Grid, a: Point, b: Point, reach: number): T[] => {
    const found = grid.along(a, b, reach);
    const cost = QUERY + cellsOn(a, b) / 2 + found.length;
    work += cost;
    budget -= cost;
    return found.map((item) => all[item]);
  };
  const clutter: Clutter = {
    lines,
    addBlock({ x, y, angle }, { width, height }, node = NONE) {
      const block = { x, y, width, height, angle, node, isGroup: !!graph.group?.[node] };
      const item = blocks.push(block) - 1;
      const corners = cornersOf(angle ? upright(block) : block, 0);
      // Nothing enters a group but by its border, and nested ones would each fill the whole grid.
      if (block.isGroup)
        corners.forEach((to, at) => blockGrid.addLine(item, corners[(at + 3) % 4], to));
      else blockGrid.add(item, corners[0].x, corners[0].y, corners[2].x, corners[2].y);
      return block;
    },
    setLine(edge, line) {
      if (edge !== NONE) lines[edge] = line;
      for (let at = 1; filed < BUDGET && at < line.length; at++) {
        const [a, b] = [toPoint(line[at - 1]), toPoint(line[at])];
        filed += cellsOn(a, b);
        work += cellsOn(a, b);
        pieceGrid.addLine(pieces.push({ a, b, edge, line }) - 1, a, b);
      }
    },
    blocksNear: (a, b, reach) => find(blocks, blockGrid, a, b, reach),
    piecesNear: (a, b, reach) =>
      budget < least
        ? []
        : find(pieces, pieceGrid, a, b, reach).filter(
            ({ edge, line }) => edge === NONE || lines[edge] === line,
          ),
    nextTurn(allowance) {
      // A turn that starts with some budget may overdraw it, so that it sees the same all through.
      least = (budget += allowance) < 0 ? Infinity : -BUDGET;
      return budget / BUDGET;
    },
    isTired: () => (work += 20) > WORK_PER_SLICE && !(work = 0),
  };
  const addBorder = (corners: Point[]): void => clutter.setLine(NONE, [...corners, corners[0]]);
  if (fence) addBorder(cornersOf(fence, 0.99));
  for (let node = 0; node < graph.nodeCount; node++) {
    const [box, group] = [boxOf(boxes, node), graph.group?.[node]];
    clutter.addBlock(box, box, node);
    if (group) {
      const corners = cornersOf(box, 0);
      addBorder(corners);
      const { title } = group;
      const half = title && { x: title.width / 2, y: title.height / 2 };
      if (half) clutter.addBlock(advance(advance(corners[0], TITLE_MARGIN), half), title);
    }
    if (clutter.isTired()) yield;
  }
  for (const [edge, path] of paths.entries()) {
    if (path.points.length > 0) clutter.setLine(edge, flatten(path));
    else lines[edge] = [boxOf(boxes, graph.source[edge]), boxOf(boxes, graph.target[edge])];
    if (clutter.isTired()) yield;
  }
  return clutter;
}
