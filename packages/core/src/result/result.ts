import { LayoutError, show } from '../errors.js';
import type { Point } from '../geometry/types.js';
import { boxOf } from '../graph/boxes.js';
import { NONE } from '../graph/graph.js';
import { copyOf } from '../input/fields.js';
import { checkLimit, READ } from '../input/model.js';
import { mustFind } from '../input/node-index.js';
import type { Job, Outcome } from '../layout/pipeline.js';
import { once } from '../steps.js';
import type { DrawingEdge, DrawingNode, Route } from './drawing.js';
import type { LayoutResult } from './types.js';

/** Adding 0 turns −0, which JSON cannot hold, into 0. */
const copyPoint = ({ x, y }: Point): Point => ({ x: x + 0, y: y + 0 });

export function createResult(
  { model, steps }: Job,
  { boxes, bounds, bands, path: pathOf }: Outcome,
  makeInfo: () => unknown,
): LayoutResult<unknown, unknown> {
  const { graph, nodes, edgeFields } = model;
  const { x, y, width, height } = boxes;
  const info = once(makeInfo);
  const find = (nodeOrId: unknown): number => mustFind(model, nodeOrId, 'The node asked for');
  const edgeIndex = once(() => {
    const edgeOf = new Map<unknown, number>();
    for (let edge = graph.edgeCount - 1; edge >= 0; edge--) {
      const id = edgeFields?.[edge]?.id;
      if (id !== undefined) edgeOf.set(`${id}`, edge);
      edgeOf.set(model.edges()[edge], edge);
    }
    return edgeOf;
  });

  function routeOf(edge: number): Route {
    const { curve, points, label: at, junctions } = pathOf(edge);
    const route: Route = { curve, points: points.map(copyPoint) };
    const size = graph.label?.[edge];
    if (size && at) {
      const text = edgeFields?.[edge]?.label as string | undefined;
      route.label = { ...(text !== undefined && { text }), ...copyPoint(at), ...size };
    }
    if (junctions?.length) route.junctions = junctions.map(copyPoint);
    steps.describeRoute?.(route, edge, boxes);
    return route;
  }

  function drawNode(id: DrawingNode['id'], node: number): DrawingNode {
    const drawn: DrawingNode = {
      id,
      x: x[node] + 0,
      y: y[node] + 0,
      width: width[node],
      height: height[node],
    };
    const label = model.labels?.[node];
    if (label !== undefined) drawn.label = label;
    steps.describe?.(drawn, node, boxes);
    return Object.assign(drawn, copyOf(model.nodeFields?.[node]));
  }

  function drawEdge(from: number, edge: number): DrawingEdge {
    const ids = model.ids();
    const fields = edgeFields?.[edge] && copyOf({ ...edgeFields[edge], label: undefined });
    return { source: ids[from], target: ids[graph.target[edge]], ...fields, ...routeOf(edge) };
  }

  return {
    nodes,
    get edges() {
      return model.edges();
    },
    x,
    y,
    width,
    height,
    bounds,
    get info() {
      return info();
    },
    position(nodeOrId) {
      const node = find(nodeOrId);
      return { x: x[node], y: y[node] };
    },
    box: (nodeOrId) => boxOf(boxes, find(nodeOrId)),
    positions: () => new Map(model.ids().map((id, node) => [id, { x: x[node], y: y[node] }])),
    route(key) {
      const edge = typeof key === 'number' ? key : (edgeIndex().get(key) ?? NONE);
      if (graph.source[edge] !== undefined) return routeOf(edge);
      throw new LayoutError(
        'unknown-edge',
        `There is no edge ${show(key)}; give one of the input's edges, its index or its id.`,
      );
    },
    toJSON: () => ({
      version: 1,
      bounds: { ...bounds },
      nodes: model.ids().map(drawNode),
      edges: Array.from(graph.source, drawEdge),
      ...(bands?.length ? { bands: copyOf(bands) } : {}),
    }),
    *[READ]({ limits }) {
      checkLimit('nodes', graph.nodeCount, limits);
      checkLimit('edges', graph.edgeCount, limits);
      yield;
      const stored = Array.from(graph.source, (_, edge) => pathOf(edge));
      return {
        ...model,
        bands,
        graph: steps.handOn({ ...graph, x, y, width, height, stored }, boxes),
      };
    },
  };
}
