// The way that an edge takes in yEd.
import type { Point } from '@espalier/core';
import { coordinateOf } from '../shared/values.js';
import type { FileEdge, FileNode } from '../types.js';
import type { Element } from '../xml/parse.js';
import { find } from './yed.js';

export interface Course {
  /** The name of yEd's element, or `'smoothed'` for a polyline with round corners. */
  kind: string | undefined;
  bends: Point[];
  /** Of each end from its node's centre. */
  offsets: [Point, Point];
}

const pointOf = (x?: string, y?: string): Point => ({
  x: coordinateOf(x) ?? 0,
  y: coordinateOf(y) ?? 0,
});

/** Nothing for an edge that runs straight from centre to centre. */
export function courseOf(graphics: Element[]): Course | undefined {
  const bends = graphics.flatMap(({ name, attributes }) => {
    if (name === 'Bend' && attributes.Location) return pointOf(...attributes.Location.split(','));
    return name === 'Point' ? pointOf(attributes.x, attributes.y) : [];
  });
  const { sx, sy, tx, ty } = find(graphics, 'Path') ?? {};
  const offsets: Course['offsets'] = [pointOf(sx, sy), pointOf(tx, ty)];
  if (bends.length === 0 && offsets.every(({ x, y }) => x === 0 && y === 0)) return undefined;
  const isSmoothed = find(graphics, 'BendStyle')?.smoothed === 'true';
  return { kind: isSmoothed ? 'smoothed' : graphics[0].name, bends, offsets };
}

const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** Cubics that cut each corner by a parabola, from at most `reach` before it. */
function rounded(points: Point[], reach: number): Point[] {
  const curve = [points[0]];
  const lineTo = (to: Point): void => {
    const from = curve[curve.length - 1];
    if (Math.hypot(to.x - from.x, to.y - from.y) < 1e-6) return;
    curve.push(between(from, to, 1 / 3), between(from, to, 2 / 3), to);
  };
  for (let at = 1; at < points.length - 1; at++) {
    const corner = points[at];
    const [start, end] = [at - 1, at + 1].map((other) => {
      const { x, y } = points[other];
      const most = reach === Infinity && other % (points.length - 1) === 0 ? 1 : 0.5;
      return between(
        corner,
        { x, y },
        Math.min(most, reach / Math.hypot(x - corner.x, y - corner.y)),
      );
    });
    lineTo(start);
    curve.push(between(start, corner, 2 / 3), between(end, corner, 2 / 3), end);
  }
  lineTo(points[points.length - 1]);
  return curve;
}

/** A Catmull-Rom spline through the points. */
function through(points: Point[]): Point[] {
  const handle = (at: number, sign: number): Point => {
    const [before, after] = [points[at - 1] ?? points[at], points[at + 1] ?? points[at]];
    const { x, y } = points[at];
    return { x: x + (sign * (after.x - before.x)) / 6, y: y + (sign * (after.y - before.y)) / 6 };
  };
  return points.flatMap((point, at) => (at ? [handle(at - 1, 1), handle(at, -1), point] : point));
}

const CURVES = new Map<string | undefined, (points: Point[]) => Point[]>([
  ['smoothed', (points) => rounded(points, 15)],
  ['QuadCurveEdge', (points) => rounded(points, Infinity)],
  ['BezierEdge', (points) => (points.length === 4 ? points : rounded(points, Infinity))],
  ['SplineEdge', through],
  ['ArcEdge', through],
]);

/** Gives an edge its route, from inside one node to inside the other, if their centres are known. */
export function addRoute(
  edge: FileEdge,
  { kind, bends, offsets }: Course,
  centres: (Pick<FileNode, 'x' | 'y'> | undefined)[],
): void {
  const [start, end] = centres.map(({ x = NaN, y = NaN } = {}, at) => ({
    x: x + offsets[at].x,
    y: y + offsets[at].y,
  }));
  if (Number.isNaN(start.x + end.x)) return;
  const points = [start, ...bends, end];
  const curved = bends.length > 0 ? CURVES.get(kind)?.(points) : undefined;
  edge.curve = curved ? 'bezier' : 'line';
  edge.points = curved ?? points;
}
