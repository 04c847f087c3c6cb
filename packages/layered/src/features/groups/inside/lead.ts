// Joins the legs to their edges. A leg keeps the course that was chosen for it, if that is clear and
// its edge has come to the same place on the border. The general router finds the others.
import { distance, union, type Point, type Side } from '@espalier/core';
import { nesting, once } from '@espalier/core/internal';
import { createTerminals, type Terminal } from '@espalier/core/internal/features';
import {
  advance,
  boxOf,
  flatten,
  opposite,
  OUTWARD,
  rect,
  SIDES,
  simplify,
} from '@espalier/core/internal/geometry';
import { pointsOf, routeOrthogonally, wiresAlong } from '@espalier/core/internal/router';
import type { Drawn, Path, Steps } from '@espalier/core/toolkit';
import type { Facts } from '../../../pipeline.js';
import { alikeCounter, withBay } from './twins.js';
import { withLeg, type Stretch } from './join.js';
import { labelBox, obstaclesOf } from './obstacles.js';
import type { InsideSettings } from './types.js';

const ROUTER = { margin: 6, bendCost: 20, crossingCost: 40 };

export function* leadInside(
  drawn: Drawn<Facts>,
  { routing, edgeSpacing, inside }: InsideSettings,
): Steps<Drawn<Facts>> {
  const { graph, boxes } = drawn;
  const { parent, source, target } = graph;
  if (!inside || !parent || routing === 'none') return drawn;
  const { inner, lines } = inside;
  const countAlike = alikeCounter(graph);

  const outer = Array.from(source, (_, edge) => drawn.outerPath(edge));
  if (routing === 'straight') {
    // An edge that would hide another goes by its own place on the border.
    const paths = outer.map((part, edge) => {
      const path = drawn.path(edge);
      if (!part || !countAlike(edge, path.points)) return path;
      const points = [path.points[0], ...part.path.points, ...path.points.slice(-1)];
      return { ...path, points: simplify(points) };
    });
    return { ...drawn, path: (edge) => paths[edge] };
  }
  const all = outer.map((part, edge) => part?.path ?? drawn.path(edge));
  // The labels of edges between a closed group and its member are left to core's placer.
  for (const edge of inner) all[edge].label = undefined;
  const labelBoxes = all.flatMap((path, edge) => labelBox(graph, edge, path));
  // Straight legs that keep their lines need none.
  const obstacles = once(() =>
    obstaclesOf(
      [...Array.from(boxes.x, (_, node) => boxOf(boxes, node)), ...labelBoxes],
      parent,
      graph.group,
    ),
  );
  const terminals = createTerminals(graph, boxes, nesting(parent).holds);
  const legs = all.flatMap((path, edge): Stretch[] => {
    const nodes = [source[edge], target[edge]];
    const standIns = outer[edge]?.standIns;
    if (standIns) {
      return ([0, 1] as const)
        .filter((end) => standIns[end] !== nodes[end])
        .map((end) => ({
          edge,
          end,
          source: nodes[end],
          target: standIns[end],
          far: nodes[1 - end],
          ends: [
            terminals(edge, end),
            entryOf(drawn, standIns[end], path.points.at(-end) as Point),
          ],
        }));
    }
    const whole = {
      edge,
      source: nodes[0],
      target: nodes[1],
      far: nodes[1],
      ends: [terminals(edge, 0), terminals(edge, 1)],
    };
    return inner.has(edge) ? [whole] : [];
  });
  const join = (leg: Stretch, line: Point[]): Path =>
    (all[leg.edge] = withLeg(all[leg.edge], leg, line, routing, obstacles));
  const rest = legs.filter((leg) => {
    const [{ box, floats }, { point }] = leg.ends;
    const line = lines[leg.source]
      ?.map((own) => own.map((corner) => advance(corner, box)))
      .find((own) => distance(own[own.length - 1], point) < 1e-3);
    const isKept = line && floats && leg.end !== undefined && !drawn.isMoved;
    if (isKept) join(leg, line);
    return !isKept;
  });
  if (rest.length > 0) {
    // A straight line is one wire, not one for each of its chords, which would leave no way between.
    const kept = wiresAlong(
      all
        .filter((path, edge) => !inner.has(edge) && path.points.length > 0)
        .map((path) => ({ curve: 'line', points: simplify(flatten(path)) })),
    );
    const [requests, gap] = [obstacles().requests(rest), Math.min(edgeSpacing, 8)];
    const wires = yield* routeOrthogonally(obstacles(), requests, kept, {
      ...ROUTER,
      edgeSpacing: gap,
    });
    rest.forEach((leg, at) => {
      const wire = wires[at];
      const [from, to] = leg.ends.map(({ point }) => point);
      // A leg that is walled in takes one bend.
      const line = wire ? pointsOf(wire) : simplify([from, { x: from.x, y: to.y }, to]);
      // Edges between the same two points get the same wire.
      const count = countAlike(leg.edge, line);
      join(leg, count ? withBay(line, count, gap, leg, obstacles()) : line);
    });
  }
  const bounds = [...inner, ...legs.map(({ edge }) => edge)]
    .flatMap((edge) => all[edge].points)
    .reduce((whole, { x, y }) => union(whole, rect(x, y, x, y)), drawn.bounds);
  return { ...drawn, bounds, path: (edge) => all[edge] };
}

/** The terminal by which an edge enters a group at a point of its border. */
function entryOf({ boxes }: Drawn<Facts>, group: number, point: Point): Terminal {
  const box = boxOf(boxes, group);
  const depth = (side: Side): number =>
    (OUTWARD[side].x ? box.width : box.height) / 2 -
    (point.x - box.x) * OUTWARD[side].x -
    (point.y - box.y) * OUTWARD[side].y;
  return {
    box,
    point,
    side: opposite(SIDES.reduce((a, b) => (depth(b) < depth(a) ? b : a))),
    isAround: true,
  };
}
