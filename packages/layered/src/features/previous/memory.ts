import type { Direction, DrawingEdge, Point, Size } from '@espalier/core';
import { DIRECTIONS, flatten, isSideways, unturn } from '@espalier/core/internal/geometry';
import { indices, NONE, ownSize, type Graph, type Placement } from '@espalier/core/toolkit';
import type { Arc } from '../../layers/problem.js';
import type { Clusters } from '../../model/clusters.js';
import type { LayeredSettings } from '../../options.js';

declare module '../../steps/index.js' {
  interface Input {
    /** Absent if the part is laid out afresh. */
    memory?: Memory;
  }
}

/** What `previous` says of one part, in the downward frame. */
export interface Memory {
  /** By node: where it was and, unless it is a group, in which layer; NaN if it is new. */
  x: Float64Array;
  layerOf: Float64Array;
  y: Float64Array;
  /** By node: the same as `layerOf`, and for a group the first and last layers of its old members. */
  firstLayerOf: Float64Array;
  lastLayerOf: Float64Array;
  layerCount: number;
  /** By node, if the drawing was wrapped: its row, or NaN. The places are as in one long row. */
  rowOf?: Float64Array;
  /** It has the nodes and edges that it had, and no others. */
  isUnchanged: boolean;
  /** Only the order of the places counts, not their distances. */
  isStretched: boolean;
  earlier(edge: number): DrawingEdge | undefined;
  /** An edge's earlier route as a polyline. */
  lineOf(edge: number): Point[] | undefined;
}

/** The direction in which most of the part's edges pointed before. Constraints can turn any number round. */
export function earlierDirection(
  graph: Graph,
  { previous, direction, rules, givenLayers }: LayeredSettings,
  arcs: Arc[],
): Direction {
  if (!previous || rules || givenLayers) return direction;
  // Parallel edges were turned back together or not at all, so they have one vote.
  const pairs = new Set<number>();
  const voters = indices(graph.edgeCount).filter(
    (edge) =>
      arcs[edge].length > 0 &&
      arcs[edge].tail !== arcs[edge].head &&
      pairs.size < pairs.add(graph.source[edge] * graph.nodeCount + graph.target[edge]).size,
  );
  const flowOf = (way: Direction): number =>
    voters.reduce((sum, edge) => {
      const [from, to] = [graph.source[edge], graph.target[edge]].map(
        (node) => previous.nodes[graph.inputNode?.[node] ?? node],
      );
      if (!from || !to || !previous.edges[graph.inputEdge?.[edge] ?? edge]) return sum;
      const drop = unturn(to, way).y - unturn(from, way).y;
      // Nodes that lie beside each other are in no two layers, unless they were squeezed together.
      const size = isSideways(way) ? 'width' : 'height';
      const least = previous.isStretched ? 0 : (from[size] + to[size]) / 2;
      if (Math.abs(drop) < Math.max(0.5, least - 0.5 || 0)) return sum;
      // An edge whose ports face back may well have pointed back.
      return sum + (arcs[edge].pointsBack ? +(way === direction) : Math.sign(drop));
    }, 0);
  // It takes a clear lead to overrule the direction asked for.
  const own = flowOf(direction);
  if (2 * own >= voters.length) return direction;
  const flows = DIRECTIONS.map(flowOf);
  const most = Math.max(...flows);
  return most > Math.max(0.6 * voters.length, 2 * own)
    ? DIRECTIONS[flows.indexOf(most)]
    : direction;
}

/** Nothing if the part is new. `direction` is the way that the earlier drawing flowed. */
export function remember(
  graph: Graph,
  { insideOf }: Clusters,
  settings: LayeredSettings,
  direction = settings.direction,
): Memory | undefined {
  const { previous } = settings;
  if (!previous) return undefined;
  const [x, y, layerOf] = [0, 0, 0].map(() => new Float64Array(graph.nodeCount).fill(NaN));
  for (let node = 0; node < graph.nodeCount; node++) {
    const was = previous.nodes[graph.inputNode?.[node] ?? node];
    if (was && !previous.pinned?.[graph.inputNode?.[node] ?? node])
      ({ x: x[node], y: y[node] } = unturn(was, direction));
  }
  const old = indices(graph.nodeCount).filter(
    (node) => insideOf[node] === NONE && !Number.isNaN(y[node]),
  );
  // The nodes of a layer have their centres in line, or their starts.
  const lineAt = y.slice();
  for (const node of settings.layerAlign === 'start' ? old : []) {
    const { width, height } = previous.nodes[graph.inputNode?.[node] ?? node] as Size;
    const loops = graph.height[node] - ownSize(graph, node, 'height');
    lineAt[node] -= ((isSideways(direction) ? width : height) + loops) / 2;
  }
  old.sort((a, b) => lineAt[a] - lineAt[b]);
  let layerCount = 0;
  old.forEach(
    (node, at) =>
      (layerOf[node] = (layerCount += +!(lineAt[node] - lineAt[old[at - 1]] < 0.5)) - 1),
  );
  const [firstLayerOf, lastLayerOf] = [old, old.toReversed()].map((nodes) => {
    const layers = layerOf.slice();
    for (const node of nodes) {
      for (
        let at = graph.parent?.[node] ?? NONE;
        Number.isNaN(layers[at]);
        at = graph.parent?.[at] ?? NONE
      )
        layers[at] = layerOf[node];
    }
    return layers;
  });
  const earlier = (edge: number): DrawingEdge | undefined =>
    previous.edges[graph.inputEdge?.[edge] ?? edge];
  const isKept = (node: number): boolean => {
    const was = previous.nodes[graph.inputNode?.[node] ?? node];
    return !!was && !previous.bereft.has(`${was.id}`);
  };
  const isUnchanged =
    x.every((_, node) => isKept(node)) && graph.source.every((_, edge) => earlier(edge));
  if (old.length === 0) return undefined;
  const lineOf = (edge: number): Point[] | undefined => {
    const route = earlier(edge);
    return route?.points.length
      ? flatten(route).map((point) => unturn(point, direction))
      : undefined;
  };
  return {
    x,
    y,
    layerOf,
    firstLayerOf,
    lastLayerOf,
    layerCount,
    isUnchanged,
    isStretched: previous.isStretched || direction !== settings.direction,
    earlier,
    lineOf,
  };
}

/** Whether the nodes are where they were, but for a shift and the stretch of a bounding box. */
export function isSameDrawing(placement: Placement<unknown>, memory: Memory): boolean {
  return (['x', 'y'] as const).every((axis) => {
    const [now, was] = [placement[axis], memory[axis]].map((all) =>
      all.filter((_, node) => !Number.isNaN(memory.x[node])),
    );
    const farthest = now.reduce(
      (best, at, node) => (Math.abs(at - now[0]) > Math.abs(now[best] - now[0]) ? node : best),
      0,
    );
    const scale =
      Math.abs(now[farthest] - now[0]) < 1e-6
        ? 1
        : (was[farthest] - was[0]) / (now[farthest] - now[0]);
    const mayDiffer = memory.isStretched ? scale > 0 : Math.abs(scale - 1) < 1e-6;
    return (
      mayDiffer &&
      now.every((at, node) => Math.abs((at - now[0]) * scale - (was[node] - was[0])) < 1e-4)
    );
  });
}
