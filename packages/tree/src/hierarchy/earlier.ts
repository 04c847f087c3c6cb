// `previous`, as all five layouts read it: where the nodes were, and how well a drawing matches that.
import type { Direction, DrawingNode, LayoutResult } from '@espalier/core';
import { unturn } from '@espalier/core/internal/geometry';
import { earlierOption, type Earlier, type Graph, type Option } from '@espalier/core/toolkit';

export interface EarlierTree extends Earlier {
  /** The parent of each of the drawing's nodes, or itself for a root, when it is a tree's result that was given. */
  parents?: Map<DrawingNode | undefined, DrawingNode | undefined>;
  /** The caller has not asked for an order of siblings. */
  keepsOrder: boolean;
}

/** Nothing with a `transform`, since the earlier places then say nothing of the layout's own. */
export const earlierTreeOption: Option<unknown, EarlierTree | undefined> = {
  pack: (value, packing) => earlierOption.pack?.(value, packing),
  within: (value, graph, ids) => earlierOption.within?.(value, graph, ids),
  resolve(given, name, model, others) {
    const earlier = earlierOption.resolve(given, name, model, others);
    if (!earlier || others.transform) return undefined;
    const { nodes } = earlier.drawing;
    const parent = (given as LayoutResult<unknown, unknown, { parent?: unknown }>).info?.parent;
    return {
      ...earlier,
      parents:
        parent instanceof Int32Array
          ? new Map(nodes.map((node, at) => [node, nodes[parent[at]] ?? node]))
          : undefined,
      keepsOrder: !others.sorting && !others.compare,
    };
  },
};

/** Centres, by node. */
export type Places = Record<'x' | 'y', Float64Array>;

/** Where a node was, unless it is new or was not put there by the layout. */
export function earlierNode(
  graph: Graph,
  { nodes, pinned }: Earlier,
  node: number,
): DrawingNode | undefined {
  const own = graph.inputNode?.[node] ?? node;
  return pinned?.[own] ? undefined : nodes[own];
}

/** In the downward frame, with NaN for the nodes that have no `earlierNode`. */
export function earlierPlaces(graph: Graph, previous: Earlier, direction: Direction): Places {
  const x = new Float64Array(graph.nodeCount).fill(NaN);
  const y = x.slice();
  for (let node = 0; node < x.length; node++) {
    const was = earlierNode(graph, previous, node);
    if (was) ({ x: x[node], y: y[node] } = unturn(was, direction));
  }
  return { x, y };
}

/** A `misfit` up to this is rounding. */
export const SAME = 1e-8;

/**
 * The mean square of the way from the earlier places to these, once these are moved over them, as
 * packing may have done, and stretched, as a `boundingBox` may have.
 */
export function misfit(was: Places, now: Places, mayStretch = true): number {
  const mean = (of: (node: number) => number): number => {
    let sum = 0,
      count = 0;
    for (let node = 0; node < was.x.length; node++) {
      if (Number.isNaN(was.x[node])) continue;
      sum += of(node);
      count++;
    }
    return sum / count || 0;
  };
  const along = (old: Float64Array, own: Float64Array): number => {
    const [from, to] = [old, own].map((all) => mean((node) => all[node]));
    const spread = mean((node) => (own[node] - to) ** 2);
    const scale =
      mayStretch && spread > 1e-16 ? (mean((node) => (old[node] - from) ** 2) / spread) ** 0.5 : 1;
    return mean((node) => (old[node] - from - scale * (own[node] - to)) ** 2);
  };
  return along(was.x, now.x) + along(was.y, now.y);
}

/** Sorts by earlier place, which is NaN for a new node. A new node follows the old one before it, or else leads the first. */
export function restoreOrder(siblings: Int32Array, placeOf: (node: number) => number): void {
  const places = Array.from(siblings, placeOf);
  let last = places.find((place) => !Number.isNaN(place)) ?? 0;
  places
    .map((place, at) => ({ node: siblings[at], key: Number.isNaN(place) ? last : (last = place) }))
    .sort((a, b) => a.key - b.key)
    .forEach(({ node }, at) => (siblings[at] = node));
}
