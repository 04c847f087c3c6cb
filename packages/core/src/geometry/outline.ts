import type { Box, Point, Shape, ShapeName } from './types.js';

export const SHAPE_NAMES: readonly ShapeName[] = [
  'rectangle',
  'rounded-rectangle',
  'ellipse',
  'diamond',
  'triangle',
  'hexagon',
  'parallelogram',
  'cylinder',
  'star',
];

/**
 * A node's outline, from which edges are cut and renderers draw: a polygon, or the node's box with
 * each corner a quarter of an ellipse with these radii.
 */
export type Outline = { corners: Point[] } | { radiusX: number; radiusY: number };

/** Chords to a quarter ellipse. They stay within a 2,000th of the radius of the true curve. */
const CHORDS = 28;

export function outlineOf(shape: Shape | undefined, box: Box): Outline {
  const { width, height } = box;
  const slant = Math.min(0.25, height / (3 * width) || 0);
  const polygon = (...values: number[]): Outline =>
    stretch(
      values.flatMap((x, at) => (at % 2 ? [] : { x, y: values[at + 1] })),
      box,
    );
  switch (shape) {
    case undefined:
    case 'rectangle':
      return polygon(0, 0, 1, 0, 1, 1, 0, 1);
    case 'rounded-rectangle': {
      const radius = Math.min(10, width / 3, height / 3);
      return { radiusX: radius, radiusY: radius };
    }
    case 'ellipse':
      return { radiusX: width / 2, radiusY: height / 2 };
    case 'cylinder':
      return { radiusX: width / 2, radiusY: Math.min(width / 8, height / 6) };
    case 'diamond':
      return polygon(1, 0, 2, 1, 1, 2, 0, 1);
    case 'triangle':
      return polygon(1, 0, 2, 1, 0, 1);
    case 'hexagon':
      return polygon(slant, 0, 1 - slant, 0, 1, 1, 1 - slant, 2, slant, 2, 0, 1);
    case 'parallelogram':
      return polygon(slant, 0, 1, 0, 1 - slant, 1, 0, 1);
    case 'star':
      return stretch(Array.from({ length: 10 }, starCorner), box);
    default:
      return stretch(shape, box);
  }
}

function starCorner(_: unknown, corner: number): Point {
  const [angle, radius] = [(corner * Math.PI) / 5, corner % 2 ? 0.48 : 1];
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

function stretch(corners: readonly Point[], box: Box): Outline {
  const along = (axis: 'x' | 'y', size: number): ((corner: Point) => number) => {
    const low = corners.reduce((least, corner) => Math.min(least, corner[axis]), Infinity);
    const span = corners.reduce((most, corner) => Math.max(most, corner[axis] - low), 0);
    return (corner) => box[axis] + (span > 0 ? (corner[axis] - low) / span - 0.5 : 0) * size;
  };
  const [x, y] = [along('x', box.width), along('y', box.height)];
  return { corners: corners.map((corner) => ({ x: x(corner), y: y(corner) })) };
}

/** The outline as a polygon, its curves cut into short chords. */
export function polygonOf(shape: Shape | undefined, box: Box): Point[] {
  const outline = outlineOf(shape, box);
  if ('corners' in outline) return outline.corners;
  const { radiusX, radiusY } = outline;
  const corners: Point[] = [];
  for (let quarter = 0; quarter < 4; quarter++) {
    const x = box.x + (quarter % 3 ? -1 : 1) * (box.width / 2 - radiusX);
    const y = box.y + (quarter < 2 ? 1 : -1) * (box.height / 2 - radiusY);
    for (let chord = 0; chord <= CHORDS; chord++) {
      const angle = ((quarter + chord / CHORDS) * Math.PI) / 2;
      corners.push({ x: x + radiusX * Math.cos(angle), y: y + radiusY * Math.sin(angle) });
    }
  }
  return corners;
}
