import type { EdgeData, LayoutInput, LayoutResult, NodeData, Point } from '@espalier/core';
import { once } from '@espalier/core/internal';
import {
  atBothEnds,
  clipStart,
  createTerminals,
  arrowlessFields,
  defineWith,
  openGroups,
  ownBands,
  directPaths,
  findClutter,
  placeAsGiven,
  placeLabels,
  storedPorts,
} from '@espalier/core/internal/features';
import { EPSILON, simplify } from '@espalier/core/internal/geometry';
import { wireOf, type Request } from '@espalier/core/internal/router';
import {
  NONE,
  sparse,
  stage,
  type Boxes,
  type Graph,
  type Path,
  type Sparse,
  type Steps,
} from '@espalier/core/toolkit';
import { EFFORT, type Effort } from './budget.js';
import type { Kept } from './job.js';
import { asDrawn, keptPaths } from './kept.js';
import { obstaclesOf } from './obstacles.js';
import { ROUTE_OPTIONS, type RouteOptions, type RouteSettings } from './options.js';
import { orthogonalPaths } from './orthogonal/orthogonal.js';
import { slantingPaths } from './slanting/slanting.js';

/** The facts of a `route`. */
export interface RouteInfo {
  /** The indices of the edges that were routed, and not kept from `previous`, ascending. */
  readonly routedEdges: readonly number[];
}

type Route = <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<RouteOptions<N, E>>,
) => LayoutResult<N, E, RouteInfo>;

/** `route`, with another budget. */
export const routeWith = (effort: Effort): Route =>
  defineWith(
    { openGroups, ownBands: { ...ownBands, fields: arrowlessFields } },
    {
      name: 'route',
      options: ROUTE_OPTIONS,
      refuses: ['componentSpacing', 'origin', 'boundingBox', 'transform', 'include', 'groupLayout'],
      routing: 'orthogonal',
      handles: { groups: true, components: true, loops: true, frame: true },
      *run(graph, settings) {
        const boxes = { ...placeAsGiven(graph, 0), ports: storedPorts(graph) };
        const paths = sparse<Path>(graph.edgeCount);
        const facts =
          settings.routing === 'none'
            ? []
            : yield* routeEdges(graph, boxes, paths, settings, effort);
        return { ...boxes, paths, facts };
      },
      info: (parts): RouteInfo => ({ routedEdges: parts[0]?.facts ?? [] }),
    },
  );

/**
 * Draws the edges around nodes that are already placed, and moves no node. It takes nodes with an
 * `x` and a `y`, a stored drawing, or any layout's result.
 */
export const route: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<RouteOptions<N, E>>,
) => LayoutResult<N, E, RouteInfo> = /* @__PURE__ */ routeWith(EFFORT);

/** Fills in `paths`, and returns the edges that it did not keep. */
function* routeEdges(
  graph: Graph,
  boxes: Boxes,
  paths: Sparse<Path>,
  settings: RouteSettings,
  effort: Effort,
): Steps<number[]> {
  const { source, target } = graph;
  const { routing, previous, cornerRadius } = settings;
  const obstacles = yield* obstaclesOf(graph, boxes);
  const terminals = createTerminals(graph, boxes, obstacles.holds);
  const asked: Pick<Request, 'source' | 'target' | 'ends'>[] = [];
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const ends = [terminals(edge, 0), terminals(edge, 1)];
    asked.push({ source: source[edge], target: target[edge], ends });
    if (obstacles.isDue(100)) yield;
  }
  const all = obstacles.requests(asked);
  if (obstacles.isDue(30 * all.length)) yield;
  const earlier = yield* stage(keptPaths(graph, boxes, obstacles, all, settings), 0, 0.05);
  const edges: number[] = [];
  const kept: Kept[] = [];
  for (const [edge, path] of earlier.entries()) {
    if (!path) edges.push(edge);
    else {
      kept.push({ source: source[edge], target: target[edge], path });
      paths[edge] = asDrawn(path, previous?.edges[edge]?.points ?? [], cornerRadius?.[edge] ?? 0);
      if (obstacles.isDue(cornerRadius ? 50 * path.points.length : 5)) yield 0.05;
    }
  }
  const requests = edges.map((edge) => all[edge]);
  if (obstacles.isDue(20 * all.length)) yield 0.05;
  const job = { obstacles, requests, kept, settings, effort, passes: {} };
  const draw = routing === 'orthogonal' ? orthogonalPaths : slantingPaths;
  const found =
    routing === 'straight' ? [] : yield* stage(draw(job, routing === 'spline'), 0.05, 0.9);

  // An edge that is walled in goes directly.
  const direct = once(() => directPaths(graph, boxes, routing));
  for (const [at, edge] of edges.entries()) {
    const [path, { ends }] = [found[at], requests[at]];
    if (path) {
      atBothEnds(path, (end) => {
        if (!ends[end].floats) return;
        clipStart(path, ends[end].box, ends[end].shape);
        if (routing === 'orthogonal') squareStart(path.points);
      });
    }
    const { curve, points } = path ?? direct()(edge);
    paths[edge] = { curve, points, label: undefined, attached: true };
    if (obstacles.isDue(curve === 'line' ? 200 : 1000)) yield 0.9;
  }
  if (graph.label) {
    const clutter = yield* findClutter(graph, boxes, paths as Path[]);
    const isKept = (edge: number): unknown => (edge === NONE ? edges.length === 0 : earlier[edge]);
    yield* placeLabels(clutter, graph.label, paths as Path[], isKept);
  }
  return edges;
}

/** Where nodes overlap, a wire can miss its node's shape, and is then led to it at a slant. */
function squareStart(points: Point[]): void {
  const [a, b] = points;
  if (wireOf([a, b])) return;
  const corner =
    Math.abs(b.x - (points[2] ?? a).x) < EPSILON ? { x: b.x, y: a.y } : { x: a.x, y: b.y };
  points.splice(0, 3, ...simplify([a, corner, ...points.slice(1, 3)]));
}
