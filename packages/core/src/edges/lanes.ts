import { heading } from '../geometry/helpers.js';
import type { Point, Size } from '../geometry/types.js';
import { bucket, NONE, type Graph } from '../graph/graph.js';
import { boxOf, type Boxes, type Terminals } from './terminals.js';

/** An edge's place among those that join the same two nodes. */
export interface Lane {
  place: number;
  count: number;
  /** A unit vector across the bundle, and the edge's distance along it from the middle. */
  across: Point;
  offset: number;
  /** The distance from the first lane to the last. */
  breadth: number;
  hasLabels: boolean;
  /** Between a group and its member: the spots and ports at which edges of the bundle end. */
  taken?: Point[];
}

const LANE_GAP = 10;

/** The edges that join the same two nodes as another does, and all self-loops, in bundles. */
export function findBundles(graph: Graph, counts: (edge: number) => boolean): number[][] {
  const { nodeCount, source, target } = graph;
  if (graph.isPreorderTree) return [];
  const lowerOf = source.map((node, edge) => (counts(edge) ? Math.min(node, target[edge]) : NONE));
  const { items } = bucket(lowerOf, nodeCount);
  const firstTo = new Int32Array(nodeCount).fill(NONE);
  const bundleOf = new Map<number, number[]>();
  for (const edge of items) {
    const upper = Math.max(source[edge], target[edge]);
    const first = firstTo[upper];
    if (lowerOf[first] !== lowerOf[edge]) {
      firstTo[upper] = edge;
      if (upper === lowerOf[edge]) bundleOf.set(edge, [edge]);
    } else if (!bundleOf.get(first)?.push(edge)) bundleOf.set(first, [first, edge]);
  }
  return [...bundleOf.values()];
}

/** The points at which a bundle's edges are made to end, each once. */
export function takenPoints(bundle: number[], terminals: Terminals): Point[] {
  const ends = bundle.flatMap((edge) => [terminals(edge, 0), terminals(edge, 1)]);
  const points = ends.filter(({ floats }) => !floats).map(({ point }) => point);
  return [...new Map(points.map((point) => [`${point.x} ${point.y}`, point])).values()];
}

/** How far a label reaches along a unit vector, from end to end. */
export const spanAlong = (label: Size, way: Point): number =>
  Math.abs(way.x) * label.width + Math.abs(way.y) * label.height;

/** Sets the edges of a bundle side by side, each with room for its label on the far side of it. */
export function assignLanes(
  graph: Graph,
  boxes: Boxes,
  bundle: number[],
  isSquare: boolean,
): Lane[] {
  const [a, b] = [graph.source[bundle[0]], graph.target[bundle[0]]];
  let way = heading(boxOf(boxes, a), boxOf(boxes, b));
  if (isSquare) way = Math.abs(way.x) > Math.abs(way.y) ? { x: 1, y: 0 } : { x: 0, y: 1 };
  const sign = Math.abs(way.y) > Math.abs(way.x) ? Math.sign(way.y) : -Math.sign(way.x);
  const across = { x: way.y * sign, y: -way.x * sign };
  let next = 0;
  const offsets = bundle.map((edge) => {
    const [offset, label] = [next, graph.label?.[edge]];
    next += LANE_GAP + (label ? spanAlong(label, across) : 0);
    return offset;
  });
  const [count, breadth] = [bundle.length, offsets[bundle.length - 1]];
  const hasLabels = bundle.some((edge) => graph.label?.[edge]);
  return offsets.map((offset, place) => ({
    place,
    count,
    across,
    offset: offset - breadth / 2,
    breadth,
    hasLabels,
  }));
}
