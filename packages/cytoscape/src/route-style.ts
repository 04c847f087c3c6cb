// One route as the style properties that make Cytoscape draw it.
import { distance, type Point, type Route } from '@espalier/core';
import { between, clamp, DEGREE } from '@espalier/core/internal/geometry';
import { numberOf } from './measure.js';
import { land, type Landing } from './outlines.js';
import type { Edge, Node } from './types.js';

export type Style = Record<string, string | number | number[]>;

/** Cytoscape puts a loop's control points this many times their stated distance from the centre. */
const LOOP_REACH = 1.4;

/** How near to its ends a straight stretch is pinned, so that the curve bends only there. */
const PIN = 2;

/** Nothing for an edge that Cytoscape draws its own way, whatever the style. */
export function styleOf(edge: Edge, route: Route): Style | undefined {
  const [source, target] = [edge.source(), edge.target()];
  if (route.points.length < 2) return undefined;
  const points = route.curve === 'bezier' ? alongCurve(route.points) : route.points;
  if (source.same(target)) return source.isParent() ? undefined : loopStyle(source, points);
  if (source.ancestors().contains(target) || target.ancestors().contains(source)) return undefined;
  const [from, to] = [source.position(), target.position()];
  const length = distance(from, to);
  if (length === 0) return undefined;

  // A curve's first control point gives its direction, unless it lies on the end.
  const [start, end] = [route.points, route.points.toReversed()].map((way, at) =>
    land(
      at === 0 ? source : target,
      way.find((point) => distance(point, way[0]) > 1e-6) ?? way[0],
      way[0],
    ),
  );
  const passed = ({ point, isOnOutline }: Landing): Point[] =>
    point && !isOnOutline ? [point] : [];
  let bends = [...passed(start), ...points.slice(1, -1), ...passed(end)];
  if (route.curve === 'bezier') {
    // Cytoscape stops the line short for the arrowhead, and would double back to a nearer point.
    const room = Math.max(9, 3 * numberOf(edge, 'width')) * numberOf(edge, 'arrow-scale');
    const tips = [start, end].map(({ point, isOnOutline }, at) =>
      isOnOutline ? point : point ? undefined : points.at(-at),
    );
    bends = bends.filter((bend) => tips.every((tip) => !tip || distance(bend, tip) >= room));
  }
  const style: Style = {
    'curve-style': 'straight',
    'source-endpoint': endpoint(start, from),
    'target-endpoint': endpoint(end, to),
  };
  if (bends.length === 0) return style;

  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const kind = route.curve === 'bezier' ? 'control-point' : 'segment';
  return {
    ...style,
    'curve-style': route.curve === 'bezier' ? 'unbundled-bezier' : 'segments',
    'edge-distances': 'node-position',
    [`${kind}-weights`]: bends.map(({ x, y }) => ((x - from.x) * dx + (y - from.y) * dy) / length),
    [`${kind}-distances`]: bends.map(({ x, y }) => (y - from.y) * dx - (x - from.x) * dy),
  };
}

function endpoint({ point, isOnOutline }: Landing, centre: Point): string {
  if (!point || !isOnOutline) return 'outside-to-node';
  return `${(point.x - centre.x).toFixed(3)}px ${(point.y - centre.y).toFixed(3)}px`;
}

/**
 * Points along cubic curves. Cytoscape has only quadratic ones that join midway between their
 * control points, and with these as the controls they stay close to the cubics.
 */
function alongCurve(controls: readonly Point[]): Point[] {
  const points = [controls[0]];
  for (let at = 0; at + 3 < controls.length; at += 3) {
    const [a, b, c, d] = controls.slice(at, at + 4);
    const length = distance(a, b) + distance(b, c) + distance(c, d);
    if (length < 1e-6) continue;
    if (length - distance(a, d) < 1e-3) {
      if (length > 3 * PIN) points.push(between(a, d, PIN / length), between(d, a, PIN / length));
    } else {
      const steps = clamp(Math.ceil(length / 6), 3, 12);
      for (let step = 1; step < steps; step++) {
        const t = step / steps;
        const [p, q, r] = [between(a, b, t), between(b, c, t), between(c, d, t)];
        points.push(between(between(p, q, t), between(q, r, t), t));
      }
    }
    points.push(d);
  }
  return points.length > 1 ? points : [controls[0], controls[0]];
}

/** Cytoscape draws every loop in one form. This turns and sizes it to the room that ours took. */
function loopStyle(node: Node, points: readonly Point[]): Style {
  const centre = node.position();
  const middle = between(points[0], points[points.length - 1], 0.5);
  const angle = Math.atan2(middle.y - centre.y, middle.x - centre.x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  let [reach, spread] = [1, 1];
  for (const { x, y } of points) {
    reach = Math.max(reach, (x - centre.x) * cos + (y - centre.y) * sin);
    spread = Math.max(spread, Math.abs((y - centre.y) * cos - (x - centre.x) * sin));
  }
  return {
    'curve-style': 'unbundled-bezier',
    'loop-direction': `${(angle / DEGREE + 90).toFixed(2)}deg`,
    'loop-sweep': `${((2 * Math.atan2(spread, reach)) / DEGREE).toFixed(2)}deg`,
    'control-point-distances': [Math.hypot(reach, spread) / LOOP_REACH],
  };
}
