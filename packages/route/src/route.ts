import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import { once } from '@espalier/core/internal';
import {
  atBothEnds,
  clipStart,
  createTerminals,
  defineRoutingLayout,
  directPaths,
  findClutter,
  placeAsGiven,
  placeLabels,
  storedPorts,
} from '@espalier/core/internal/features';
import { Obstacles } from '@espalier/core/internal/router';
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
import { keptPaths } from './kept.js';
import { ROUTE_OPTIONS, type RouteOptions, type RouteSettings } from './options.js';
import { orthogonalPaths } from './orthogonal.js';
import { slantingPaths } from './slanting/slanting.js';

/** The facts of a `route`. */
export interface RouteInfo {
  /** The indices of the edges that were routed, and not kept from `previous`, ascending. */
  readonly routedEdges: readonly number[];
}

/**
 * Draws the edges around nodes that are already placed, and moves no node. It takes nodes with an
 * `x` and a `y`, a stored drawing, or any layout's result.
 */
export const route: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<RouteOptions<N, E>>,
) => LayoutResult<N, E, RouteInfo> = /* @__PURE__ */ defineRoutingLayout({
  name: 'route',
  options: ROUTE_OPTIONS,
  refuses: ['componentSpacing', 'origin', 'boundingBox', 'transform', 'include', 'groupLayout'],
  routing: 'orthogonal',
  handles: { groups: true, components: true, loops: true, frame: true },
  *run(graph, settings) {
    const boxes = { ...placeAsGiven(graph, 0), ports: storedPorts(graph) };
    const paths = sparse<Path>(graph.edgeCount);
    const facts =
      settings.routing === 'none' ? [] : yield* routeEdges(graph, boxes, paths, settings);
    return { ...boxes, paths, facts };
  },
  info: (parts): RouteInfo => ({ routedEdges: parts[0]?.facts ?? [] }),
});

/** Fills in `paths`, and returns the edges that it did not keep. */
function* routeEdges(
  graph: Graph,
  boxes: Boxes,
  paths: Sparse<Path>,
  settings: RouteSettings,
): Steps<number[]> {
  const { source, target } = graph;
  const { routing } = settings;
  const obstacles = new Obstacles(graph, boxes);
  const terminals = createTerminals(graph, boxes, obstacles.holds);
  const kept = keptPaths(graph, boxes, obstacles, terminals, settings);
  const edges: number[] = [];
  for (let edge = 0; edge < graph.edgeCount; edge++)
    if (!(paths[edge] = kept[edge])) edges.push(edge);
  const requests = obstacles.requests(
    edges.map((edge) => ({
      source: source[edge],
      target: target[edge],
      ends: [terminals(edge, 0), terminals(edge, 1)],
    })),
  );
  const others = kept.filter((path) => !!path);
  const draw = routing === 'orthogonal' ? orthogonalPaths : slantingPaths;
  const found =
    routing === 'straight' ? [] : yield* stage(draw(obstacles, requests, others, settings), 0, 0.9);

  // An edge that is walled in goes directly.
  const direct = once(() => directPaths(graph, boxes, routing));
  edges.forEach((edge, at) => {
    const [path, { ends }] = [found[at], requests[at]];
    if (path)
      atBothEnds(
        path,
        (end) => ends[end].floats && clipStart(path, ends[end].box, ends[end].shape),
      );
    const { curve, points } = path ?? direct()(edge);
    paths[edge] = { curve, points, label: undefined, attached: true };
  });
  if (graph.label) {
    const clutter = yield* findClutter(graph, boxes, paths as Path[]);
    const isKept = (edge: number): unknown => (edge === NONE ? edges.length === 0 : kept[edge]);
    yield* placeLabels(clutter, graph.label, paths as Path[], isKept);
  }
  return edges;
}
