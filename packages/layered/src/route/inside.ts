// A group with a direction or layout of its own is one node to the layout around it, whose edges
// stop at its border. This leads them on to their nodes, around everything else in the group.
import { distance, union, type Point, type Routing, type Side } from '@espalier/core';
import {
  atBothEnds,
  boxOf,
  clipStart,
  createTerminals,
  drain,
  nesting,
  Obstacles,
  placeLabels,
  opposite,
  OUTWARD,
  pointsOf,
  roundCorners,
  routeOrthogonally,
  SIDES,
  toRect,
  simplify,
  wiresAlong,
  type Request,
  type Terminal,
} from '@espalier/core/internal';
import { NONE, type Drawn, type Path } from '@espalier/core/toolkit';
import type { LayeredSettings } from '../options.js';
import type { Facts } from '../pipeline.js';

const ROUTER = { margin: 6, bendCost: 20, crossingCost: 40 };
const LABEL_REACH = 200;
const CORNER_RADIUS = 6;

/** A stretch of an edge to be routed: its head (`end` 0), its tail (1), or all of it. */
type Leg = Pick<Request, 'source' | 'target' | 'ends'> & { edge: number; end?: number };

export function leadInside(
  drawn: Drawn<Facts>,
  { routing, edgeSpacing }: LayeredSettings,
): Drawn<Facts> {
  const { graph, boxes } = drawn;
  const { parent, source, target } = graph;
  const closed = parent && closedGroups(drawn, parent);
  if (!closed?.size || routing === 'straight' || routing === 'none') return drawn;
  const inner = new Set<number>();

  const outer = Array.from(source, (_, edge) => drawn.outerPath(edge));
  const all = outer.map((part, edge) => part?.path ?? drawn.path(edge));
  const { holds } = nesting(parent as Int32Array);
  all.forEach((_, edge) => {
    const [a, b] = [source[edge], target[edge]];
    if (!outer[edge] && ((closed.has(a) && holds(a, b)) || (closed.has(b) && holds(b, a))))
      inner.add(edge);
  });
  // The labels of edges between a closed group and its member are placed last.
  for (const edge of inner) all[edge].label = undefined;
  const obstacles = withLabels(drawn, all);
  const terminals = createTerminals(graph, boxes, obstacles.holds);
  const legs = all.flatMap((path, edge): Leg[] => {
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
      ends: [terminals(edge, 0), terminals(edge, 1)],
    };
    return inner.has(edge) ? [whole] : [];
  });
  const rerouted = new Set(legs.flatMap(({ edge, end }) => (end === undefined ? edge : [])));
  const kept = wiresAlong(all.filter((_, edge) => !rerouted.has(edge)));
  const wires = drain(
    routeOrthogonally(obstacles, obstacles.requests(legs), kept, {
      ...ROUTER,
      edgeSpacing: Math.min(edgeSpacing, 8),
    }),
  );
  legs.forEach((leg, at) => {
    const wire = wires[at];
    all[leg.edge] = withLeg(
      all[leg.edge],
      leg,
      wire ? pointsOf(wire) : squareLine(leg.ends),
      routing,
    );
  });
  const labels = graph.label?.map((size, edge) => (inner.has(edge) ? size : undefined));
  if (labels?.some(Boolean)) drain(placeLabels(labels, all, obstacles, LABEL_REACH));
  const extents = [...inner, ...legs.map(({ edge }) => edge)].flatMap((edge) =>
    [...all[edge].points, all[edge].label ? { ...all[edge].label, ...labels?.[edge] } : []].flat(),
  );
  const bounds = extents.reduce(
    (whole, box) => union(whole, toRect({ width: 0, height: 0, ...box })),
    drawn.bounds,
  );
  return { ...drawn, bounds, path: (edge) => all[edge] };
}

/** The groups with members that no run has seen the inside of. */
function closedGroups({ facts }: Drawn<Facts>, parent: Int32Array): Set<number> {
  const closed = new Set(parent);
  closed.delete(NONE);
  for (const { graph, skeleton } of facts)
    for (const group of skeleton.regions.groupOf) closed.delete(graph.inputNode?.[group] ?? group);
  return closed;
}

/** The nodes, and after them the labels, as obstacles. */
function withLabels({ graph, boxes }: Drawn<Facts>, paths: Path[]): Obstacles {
  const labels = paths.flatMap(({ label }, edge) =>
    label ? { width: 0, height: 0, ...graph.label?.[edge], ...label } : [],
  );
  const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map((name) =>
    Float64Array.from([...boxes[name], ...labels.map((label) => label[name])]),
  );
  const parent = new Int32Array(x.length).fill(NONE);
  parent.set(graph.parent ?? []);
  return new Obstacles(
    { nodeCount: x.length, parent, group: graph.group },
    { x, y, width, height },
  );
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

/** For a leg that is walled in. */
const squareLine = ([{ point: a }, { point: b }]: Terminal[]): Point[] => [
  a,
  { x: a.x, y: b.y },
  b,
];

function withLeg(path: Path, { end, ends }: Leg, line: Point[], routing: Routing): Path {
  const leg: Path = { curve: 'line', points: line };
  atBothEnds(leg, (at) => ends[at].floats && clipStart(leg, ends[at].box, ends[at].shape));
  const isCurved = end === undefined ? routing === 'spline' : path.curve === 'bezier';
  const own = isCurved ? roundCorners(leg.points, CORNER_RADIUS) : leg.points;
  if (end === undefined) return { ...path, curve: isCurved ? 'bezier' : 'line', points: own };
  const rest = end ? path.points.toReversed() : path.points;
  const points = [
    ...own,
    ...rest.slice(distance(own[own.length - 1], rest[0]) < 1e-3 || isCurved ? 1 : 0),
  ];
  if (end) points.reverse();
  return { ...path, points: isCurved ? points : simplify(points) };
}
