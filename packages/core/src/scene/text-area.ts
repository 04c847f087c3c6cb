import { between } from '../geometry/helpers.js';
import { outlineOf, polygonOf } from '../geometry/outline.js';
import type { Box, Point, Shape } from '../geometry/types.js';

const UNIT_BOX: Box = { x: 0, y: 0, width: 1, height: 1 };

/** A large box inside a node's shape, for its text. */
export function textArea(shape: Shape | undefined, box: Box): Box {
  const { x, y, width, height } = box;
  const scaled = (share: number, centre: Point = UNIT_BOX): Box => ({
    x: x + centre.x * width,
    y: y + centre.y * height,
    width: width * share,
    height: height * share,
  });
  switch (shape) {
    case undefined:
    case 'rectangle':
    case 'rounded-rectangle':
      return box;
    case 'ellipse':
      return scaled(Math.SQRT1_2);
    case 'diamond':
      return scaled(0.5);
    case 'triangle':
      return scaled(0.5, { x: 0, y: 0.25 });
    case 'hexagon':
    case 'parallelogram':
      return { x, y, width: 2 * (x - polygonOf(shape, box)[0].x), height };
    case 'cylinder': {
      // The whole lid above the text, and half as much below.
      const outline = outlineOf(shape, box);
      const depth = 'radiusY' in outline ? outline.radiusY : 0;
      return { x, y: y + depth / 2, width, height: height - 3 * depth };
    }
    default: {
      const { side, centre } = innerSquare(polygonOf(shape, UNIT_BOX));
      return scaled(side, centre);
    }
  }
}

/** Eighths of the unit box, the middle first so that it wins a tie. */
const GRID = [0, 1, -1, 2, -2, 3, -3];

/** The largest square inside a polygon among those centred on a coarse grid. */
function innerSquare(corners: readonly Point[]): { side: number; centre: Point } {
  // A sliver has no room anywhere; its text goes in the middle, and may cross the outline.
  let best = { side: 0.2, centre: { x: 0, y: 0 } };
  for (const row of GRID) {
    for (const column of GRID) {
      const centre = { x: column / 8, y: row / 8 };
      const side = 2 * clearance(corners, centre);
      if (side > best.side + 1e-9) best = { side, centre };
    }
  }
  return best;
}

/** Half the side of the largest square around `centre` that the polygon holds; 0 outside it. */
function clearance(corners: readonly Point[], centre: Point): number {
  let [least, isInside] = [Infinity, false];
  corners.forEach((corner, at) => {
    const next = corners[(at + 1) % corners.length];
    const a = { x: corner.x - centre.x, y: corner.y - centre.y };
    const b = { x: next.x - centre.x, y: next.y - centre.y };
    if (a.y > 0 !== b.y > 0 && between(a, b, a.y / (a.y - b.y)).x > 0) isInside = !isInside;
    // A growing square first touches a side at the side's end, or with one of its own corners.
    least = Math.min(least, Math.max(Math.abs(a.x), Math.abs(a.y)));
    for (const slope of [1, -1]) {
      const t = (a.y - slope * a.x) / (slope * (b.x - a.x) - (b.y - a.y));
      if (t > 0 && t < 1) least = Math.min(least, Math.abs(between(a, b, t).x));
    }
  });
  return isInside ? least : 0;
}
