// The one placer of edge labels. A label lies on no node, title or other label and, if there is room
// near its edge, on no route or border.
import { EPSILON, lengthOf, pierces, pointAlong } from '../../geometry/curves.js';
import { advance, center, distance, spanAlong } from '../../geometry/helpers.js';
import type { Box, Point, Size } from '../../geometry/types.js';
import type { Path, Sparse } from '../../graph/graph.js';
import type { Steps } from '../../steps.js';
import { roughly, type Block, type Clutter, type Piece } from './clutter.js';
import { collide, upright, type Turned } from './turned.js';

/** Between a label and its edge. */
const GAP = 3;
/** Costs, as distances from the edge: for lying at its very end, on its line, near another or on one. */
const AT_END = 10;
const ON_OWN = 24;
const NEAR_LINE = 5;
const ON_LINE = 60;
/** What each label adds to the budget. */
export const ALLOWANCE = 1000;

function near<T>(find: (a: Point, b: Point, reach: number) => T[], box: Box, margin: number): T[] {
  const half = { x: box.width / 2, y: 0 };
  return find(
    advance(box, half, -1),
    advance(box, half),
    box.height / 2 + Math.max(margin, 2 * GAP),
  );
}

/** The nodes, titles and labels within `margin` of a box. */
export const blocksOn = (clutter: Clutter, box: Turned, margin: number): Block[] =>
  near(clutter.blocksNear, box.angle ? upright(box) : box, margin).filter(
    (block) => !block.isGroup && !block.isGone && collide(block, box, margin),
  );

export const linesOn = (clutter: Clutter, box: Box, margin: number): Piece[] =>
  near(clutter.piecesNear, box, margin).filter(({ a, b }) => pierces(a, b, box, margin));

/**
 * Gives a place to the label of each edge that has a size, replacing its path if it moves. One that has a clear place keeps it, and
 * the others go beside their edges, as near to the middle as they can. A label that `isKept` from an
 * earlier drawing may stay on the lines that are kept too.
 */
export function* placeLabels(
  clutter: Clutter,
  sizes: Sparse<Size>,
  paths: Path[],
  isKept?: (edge: number) => unknown,
): Steps<void> {
  const isTaken = (box: Box, margin: number): boolean => blocksOn(clutter, box, margin).length > 0;
  const waiting: [edge: number, size: Size, length: number][] = [];
  for (const [edge, size] of sizes.entries()) {
    if (!size) continue;
    clutter.nextTurn(ALLOWANCE);
    const { label } = paths[edge];
    const box = label && boxAt(label, size);
    const isClear =
      box &&
      !isTaken(box, -0.01) &&
      linesOn(clutter, box, 0).every(({ edge: other }) =>
        other === edge
          ? isKept?.(edge) || isCentredOn(clutter.lines[edge], box)
          : isKept?.(edge) && isKept(other),
      );
    if (isClear) clutter.addBlock(box, box);
    else waiting.push([edge, size, roughly(lengthOf(clutter.lines[edge]))]);
    if (clutter.isTired()) yield;
  }

  // Short edges have the least choice.
  for (const [edge, size, length] of waiting.sort((a, b) => a[2] - b[2])) {
    const isHurried = clutter.nextTurn(ALLOWANCE) < 0;
    const line = clutter.lines[edge];
    let [best, least] = [boxAt(line[0], size), Infinity];
    for (let away = 0; away < least; away = 1.5 * away + 5) {
      const count = isHurried ? 2 : away ? 5 : Math.min(50, 1 + (length >> 3));
      for (let step = 0; step <= 2 * count; step++) {
        const offMiddle = ((step + 1) >> 1) / count;
        const [point, way] = pointAlong(line, 0.5 + 0.45 * (step & 1 ? -offMiddle : offMiddle));
        // To the right, or else above.
        const turn = way.y + way.x / 2 < 0 ? -1 : 1;
        const normal = { x: turn * way.y, y: -turn * way.x };
        for (const side of away ? [1, -1] : [1, -1, 0]) {
          let cost = away + AT_END * offMiddle + (side ? 0 : ON_OWN);
          if (cost > least - EPSILON) continue;
          const reach = GAP + away + spanAlong(size, normal) / 2;
          const box = boxAt(advance(point, normal, side * reach), size);
          if (isTaken(box, 0.99)) continue;
          let [on, beside] = [0, 0];
          for (const { a, b, edge: other } of linesOn(clutter, box, 2 * GAP)) {
            const isOn = pierces(a, b, box, 1);
            if (other === edge) beside = Math.max(beside, isOn && side ? ON_OWN : 0);
            else if (isOn) on += on ? NEAR_LINE : ON_LINE;
            else beside ||= NEAR_LINE;
          }
          cost += Math.min(on, 1.5 * ON_LINE) + beside;
          if (cost < least - EPSILON) [best, least] = [box, cost];
        }
        if (clutter.isTired()) yield;
      }
    }
    const { label } = paths[edge];
    if (!label || distance(label, best) > EPSILON)
      paths[edge] = { ...paths[edge], label: center(best) };
    clutter.addBlock(best, best);
  }
}

const boxAt = ({ x, y }: Point, { width, height }: Size): Box => ({ x, y, width, height });

/** A label that a layout has centred on its own line is meant to lie there. */
const isCentredOn = (line: Point[], label: Point): boolean =>
  line.some(
    (point, at) => at && pierces(line[at - 1], point, boxAt(label, { width: 4, height: 4 })),
  );
