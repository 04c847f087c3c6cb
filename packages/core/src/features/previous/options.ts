// `previous`: an earlier drawing, matched with the graph at hand.
import { isObject } from '../../errors.js';
import type { Point } from '../../geometry/types.js';
import { NONE, sparse, type Graph, type Sparse } from '../../graph/graph.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import { isPoint } from '../../input/fields.js';
import { READ, type Model } from '../../input/model.js';
import { isId } from '../../input/node-index.js';
import type { Id } from '../../input/types.js';
import { checkVersion } from '../../input/version.js';
import { refuseOption, type Option } from '../../options/option.js';
import type { Drawing, DrawingEdge, DrawingNode } from '../../result/drawing.js';
import type { LayoutResult } from '../../result/types.js';
import { pinnedNodes } from '../fixed/pinned.js';
import { repack } from './repack.js';

/** An earlier drawing, with what it has of each node and edge of the graph at hand. */
export interface Earlier {
  drawing: Drawing;
  nodes: Sparse<DrawingNode>;
  edges: Sparse<DrawingEdge>;
  /** By node: 1 if it is fixed or holds a fixed node, and so was not where a layout had put it. */
  pinned?: Uint8Array;
}

type Given = LayoutResult<unknown, unknown, unknown> | Drawing;

/** Nodes are matched by id. */
function matchNodes(
  given: unknown,
  name: string,
  model: Model<unknown, unknown>,
): [Drawing, Sparse<DrawingNode>] {
  const drawing: unknown =
    isObject(given) && READ in given && typeof given.toJSON === 'function' ? given.toJSON() : given;
  if (!isObject(drawing) || !Array.isArray(drawing.nodes)) {
    return refuseOption(name, given, 'an earlier result or drawing');
  }
  checkVersion(drawing);
  const earlier = sparse<DrawingNode>(model.nodes.length);
  const objects = drawing === given ? [] : (given as { nodes: unknown[] }).nodes;
  drawing.nodes.forEach((node: unknown, at) => {
    if (!isPoint(node) || !('id' in node) || !isId(node.id)) {
      refuseOption(name, node, 'a drawing whose nodes each have an id, x and y');
    }
    // An id that is only an index shifts with every edit, so there the object itself decides.
    const byObject = node.id === at && isObject(objects[at]) && !('id' in objects[at]);
    const now = model.find(byObject ? objects[at] : node.id);
    if (now !== NONE) earlier[now] = node as DrawingNode;
  });
  return [drawing as unknown as Drawing, earlier];
}

/** The earlier drawing of just the inside of a group, so that each group costs only its own size. */
function drawingWithin(
  inside: Graph,
  ids: readonly Id[],
  nodes: Sparse<Point & { id?: Id }>,
  edges: Sparse<DrawingEdge> = [],
): unknown {
  return {
    version: 1,
    nodes: [...(inside.inputNode ?? [])].flatMap((node) =>
      nodes[node] ? { ...nodes[node], id: ids[node] } : [],
    ),
    edges: [...(inside.inputEdge ?? [])].flatMap((edge, local) => {
      const was = edges[edge];
      if (!was) return [];
      // The inner layout sees a closed group in place of an end inside it, so the route is no guide.
      const [from, to] = [inside.source[local], inside.target[local]].map((end) =>
        inputNodeOf(inside, end),
      );
      const isSame = was.source === nodes[from]?.id && was.target === nodes[to]?.id;
      return {
        ...was,
        source: ids[from],
        target: ids[to],
        ...(!isSame && { curve: 'line', points: [] }),
      };
    }),
  };
}

/** The earlier centre of each node that had one. */
export function earlierPlaces(
  given: unknown,
  name: string,
  model: Model<unknown, unknown>,
): Sparse<Point> | undefined {
  return given === undefined ? undefined : matchNodes(given, name, model)[1];
}

const placesWithin = (
  places: Sparse<Point> | undefined,
  inside: Graph,
  ids: readonly Id[],
): unknown => places && drawingWithin(inside, ids, places);

/** `previous` for layouts that want the earlier nodes whole, with their sizes, and pack no components. */
export const earlierNodesOption: Option<Given, Sparse<Point> | undefined> = {
  column: 'node',
  resolve: earlierPlaces,
  within: placesWithin,
};

/**
 * `previous`. The algorithm sees the earlier centre of each node that had one, turned like the rest
 * of the graph. Components are packed where they were.
 */
export const previousOption: Option<Given, Sparse<Point> | undefined> = {
  column: 'point',
  resolve: earlierPlaces,
  pack: (places, packing) => places && repack(places, packing),
  within: placesWithin,
};

/**
 * `previous` for layouts that read an order from the places, and pack no components. The algorithm
 * sees only the places that a layout gave: none of pinned nodes, and none at all with a `transform`,
 * with groups that are fitted to a `boundingBox`, or when `isUnreadable` says so.
 */
export const placesOption = (
  isUnreadable: (options: Readonly<Record<string, unknown>>, graph: Graph) => unknown,
): Option<Given, Sparse<Point> | undefined> => ({
  column: 'point',
  resolve(given, name, model, others) {
    const [places, pinned] = [earlierPlaces(given, name, model), pinnedNodes(model.graph)];
    const isMoved = others.transform ?? (others.boundingBox && model.graph.parent);
    if (isMoved || isUnreadable(others, model.graph)) return undefined;
    return places?.map((place, node) => (pinned?.[node] ? undefined : place));
  },
  within: placesWithin,
});

/**
 * `previous`, with the edges too. The algorithm sees it by the indices of the whole input, and not
 * turned. Edges between the same two nodes are matched by id, or else in their order.
 */
export const earlierOption: Option<Given, Earlier | undefined> = {
  pack: (earlier, packing) => earlier && repack(earlier.nodes, packing),
  within: (earlier, inside, ids) =>
    earlier && drawingWithin(inside, ids, earlier.nodes, earlier.edges),
  resolve(given, name, model) {
    if (given === undefined) return undefined;
    const [drawing, nodes] = matchNodes(given, name, model);
    const { source, target, edgeCount } = model.graph;
    const all: unknown[] = Array.isArray(drawing.edges) ? drawing.edges : [];
    const edges = sparse<DrawingEdge>(edgeCount);
    const waiting = new Map<string, DrawingEdge[]>();
    const keyOf = (...parts: unknown[]): string => JSON.stringify(parts.map((part) => `${part}`));
    const isIntact = all.length === edgeCount;
    all.forEach((edge, at) => {
      if (!isRouted(edge)) refuseOption(name, edge, 'a drawing whose edges each have points');
      const isInPlace =
        isIntact &&
        edge.source === nodes[source[at]]?.id &&
        edge.target === nodes[target[at]]?.id &&
        edge.id === model.edgeFields?.[at]?.id;
      if (isInPlace) return void (edges[at] = edge);
      const key = keyOf(edge.source, edge.target, edge.id);
      if (!waiting.get(key)?.push(edge)) waiting.set(key, [edge]);
    });
    for (let edge = 0; edge < edgeCount && waiting.size > 0; edge++) {
      const [from, to] = [nodes[source[edge]], nodes[target[edge]]];
      if (from && to)
        edges[edge] ??= waiting.get(keyOf(from.id, to.id, model.edgeFields?.[edge]?.id))?.shift();
    }
    return { drawing, nodes, edges, pinned: pinnedNodes(model.graph) };
  },
};

const isRouted = (edge: unknown): edge is DrawingEdge =>
  isObject(edge) &&
  Array.isArray(edge.points) &&
  edge.points.every(isPoint) &&
  (edge.curve !== 'bezier' || edge.points.length % 3 === 1);
