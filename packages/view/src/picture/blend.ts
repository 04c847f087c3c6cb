// Boxes and routes on their way from one shape to another.
import type { Box, Point, Route } from '@espalier/core';
import { between, distance, flatten } from '@espalier/core/internal/view';

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** An easing may overshoot, but no size is negative. */
export const blendBoxes = (from: Box, to: Box, share: number): Box => ({
  ...between(from, to, share),
  width: Math.max(0, mix(from.width, to.width, share)),
  height: Math.max(0, mix(from.height, to.height, share)),
});

export const shifted = <T extends Point>(point: T, by: Point): T => ({
  ...point,
  x: point.x + by.x,
  y: point.y + by.y,
});

export const shiftedRoute = <T extends { points: Point[]; label?: Point; junctions?: Point[] }>(
  route: T,
  by: Point,
): T => ({
  ...route,
  points: route.points.map((point) => shifted(point, by)),
  label: route.label && shifted(route.label, by),
  junctions: route.junctions?.map((point) => shifted(point, by)),
});

/** The route's shape, squeezed so that it runs between two other points. */
export function squeezed(route: Route, from: Point, to: Point): Route {
  const { curve, points, label } = route;
  return {
    curve,
    points: points.map((_, at) => between(from, to, at / (points.length - 1))),
    label: label && { ...label, ...between(from, to) },
  };
}

/** By point: its share of the line's length. */
function sharesOf(line: readonly Point[]): number[] {
  let length = 0;
  const lengths = line.map((point, at) => (length += at && distance(line[at - 1], point)));
  return lengths.map((own, at) => (length > 0 ? own / length : at / (line.length - 1)));
}

function pointsAt(
  line: readonly Point[],
  own: readonly number[],
  shares: readonly number[],
): Point[] {
  let at = 1;
  return shares.map((share) => {
    while (at < line.length - 1 && own[at] < share) at++;
    return between(line[at - 1], line[at], (share - own[at - 1]) / (own[at] - own[at - 1]) || 0);
  });
}

/** Routes of different builds become lines that each have the other's corners too. */
export function routeBlender(from: Route, to: Route): (share: number) => Route {
  let [curve, a, b] = [to.curve, from.points, to.points];
  if (from.curve !== curve || a.length !== b.length) {
    const lines = [flatten(from), flatten(to)];
    const own = lines.map(sharesOf);
    const shares = [...new Set(own.flat())].sort((first, second) => first - second);
    [a, b] = lines.map((line, at) => pointsAt(line, own[at], shares));
    curve = 'line';
  }
  const { label } = to;
  return (share) => ({
    curve,
    points: a.map((point, at) => between(point, b[at], share)),
    label: label && { ...label, ...between(from.label ?? a[a.length >> 1], label, share) },
  });
}
