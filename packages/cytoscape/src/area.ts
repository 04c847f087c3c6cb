// Cytoscape's options for the room that a drawing takes. Most need its size, so it is made again.
import { center, type Point, type Rect } from '@espalier/core';
import { rect } from '@espalier/core/internal/geometry';
import type { BreadthFirstInfo } from '@espalier/tree';
import type cytoscape from 'cytoscape';
import type { Area } from './built-in.js';
import type { Node, Result } from './types.js';

type Own = Record<string, unknown>;

/** Yields the options of each run of the layout, and is given its result. The last result counts. */
export type Runs = Generator<Own, Result, Result>;

export function* runsFor(cy: cytoscape.Core, own: Own, area: Area): Runs {
  const { transform, ...plain } = own;
  const { spacingFactor = 1, overflows, condenses, isGrid } = area;
  const given = rectOf(own.boundingBox);
  // The layout says what is wrong with the box.
  if (own.boundingBox && !given) return yield own;
  let box = given ?? viewportOf(cy, area.fills);
  if (box && condenses) {
    return yield { origin: { x: box.left, y: box.top }, ...own, boundingBox: undefined };
  }
  if (spacingFactor !== 1 || (box && overflows)) {
    const natural = yield { ...plain, boundingBox: undefined };
    if (natural.nodes.length > 0)
      box = resized(natural, box ?? natural.bounds, overflows, spacingFactor);
  }
  if (!isGrid) return yield box ? { ...own, boundingBox: box } : own;
  const placeOf = evenRows(yield { ...plain, boundingBox: box }, own);
  return yield {
    ...own,
    boundingBox: box,
    transform(node: Node, position: Point) {
      const place = { ...position, ...placeOf.get(node) };
      return typeof transform === 'function' ? transform(node, place) : place;
    },
  };
}

function rectOf(box: unknown): Rect | undefined {
  const {
    x,
    y,
    width,
    height,
    left = x - width / 2,
    top = y - height / 2,
    right = left + width,
    bottom = top + height,
  } = Object(box) as Rect & Point;
  return right >= left && bottom >= top ? rect(left, top, right, bottom) : undefined;
}

/** A headless instance has none: it is one pixel wide. */
function viewportOf(cy: cytoscape.Core, fills: Area['fills']): Rect | undefined {
  const [width, height] = [cy.width(), cy.height()];
  const side = Math.min(width, height);
  if (!fills || side <= 1) return undefined;
  return fills === 'square'
    ? around({ x: width / 2, y: height / 2 }, side, side)
    : rect(0, 0, width, height);
}

const around = ({ x, y }: Point, width: number, height: number): Rect =>
  rect(x - width / 2, y - height / 2, x + width / 2, y + height / 2);

/** The box in which the nodes' centres are `factor` times as far apart as they would be in `box`. */
function resized(
  { x, y, bounds }: Result,
  box: Rect,
  overflows: boolean | undefined,
  factor: number,
): Rect {
  const sizeOf = (size: 'width' | 'height', centres: Float64Array): number => {
    const span =
      centres.reduce((a, b) => Math.max(a, b)) - centres.reduce((a, b) => Math.min(a, b));
    const margin = bounds[size] - span;
    return margin + factor * Math.max(overflows ? span : 0, box[size] - margin);
  };
  return around(center(box), sizeOf('width', x), sizeOf('height', y));
}

/** By node: its place along its row, with all rows centred and one pitch for all. */
function evenRows(result: Result, own: Own): Map<Node, Partial<Point>> {
  const { depth } = result.info as BreadthFirstInfo;
  const axis = own.direction === 'left' || own.direction === 'right' ? 'y' : 'x';
  const [along, sizes] = [result[axis], axis === 'x' ? result.width : result.height];
  const rows: number[][] = [];
  let [low, high, largest, longest] = [Infinity, -Infinity, 0, 2];
  result.nodes.forEach((node, at) => {
    if (depth[at] < 0 || node.isParent()) return;
    [low, high] = [Math.min(low, along[at]), Math.max(high, along[at])];
    largest = Math.max(largest, sizes[at]);
    longest = Math.max(longest, (rows[depth[at]] ??= []).push(at));
  });
  const pitch = Math.max(largest, (high - low) / (longest - 1));
  const placeOf = new Map<Node, Partial<Point>>();
  rows.forEach((row) =>
    row
      .sort((a, b) => along[a] - along[b])
      .forEach((at, place) =>
        placeOf.set(result.nodes[at], {
          [axis]: (low + high) / 2 + (place - (row.length - 1) / 2) * pitch,
        }),
      ),
  );
  return placeOf;
}
