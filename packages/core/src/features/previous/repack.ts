// Packs components where an earlier drawing had them.
import { EPSILON } from '../../geometry/curves.js';
import { advance, distance } from '../../geometry/helpers.js';
import type { Point, Size } from '../../geometry/types.js';
import type { Sparse } from '../../graph/graph.js';
import { nesting } from '../../graph/nesting.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import { ASPECT, type Packing } from '../../layout/pack.js';
import { packTowards, screenFor, WORTH_MOVING } from '../aspect-ratio/pack-towards.js';
import { pushApart } from './push-apart.js';

/** Corners are rounded to this, so that packing them again gives the very same numbers. */
const GRAIN = 2 ** -24;

/**
 * Gives each component's top left corner: where its nodes are, on average, at their `earlier`
 * places (by node of the input), or as near as the spacing allows. The others go beside them.
 */
export function repack(earlier: Sparse<Point>, packing: Packing): Point[] {
  const { graph, componentOf, sizes, spacing, aspectRatio } = packing;
  const fresh = packTowards(sizes, spacing, aspectRatio);
  const wishes = wishedCorners(earlier, packing, fresh);
  const isKnown = new Uint8Array(sizes.length);
  componentOf.forEach((item, node) => (isKnown[item] |= +!!earlier[inputNodeOf(graph, node)]));
  const isAnyNew = isKnown.includes(0);
  const old = [...sizes.keys()].filter((item) => wishes[item]);
  const isAsFresh = (cornerOf: Sparse<Point>, items: number[]): boolean => {
    const wayOf = (item: number): Point => advance(cornerOf[item] as Point, fresh[item], -1);
    return items.every((item) => distance(wayOf(item), wayOf(items[0])) < EPSILON);
  };
  // Components of pinned nodes alone have no wish, and need none while the rest is as it was.
  if (old.length === 0 || (!isAnyNew && isAsFresh(wishes, old))) return fresh;

  const rooms = old.map((item) => ({
    ...(wishes[item] as Point),
    width: Math.max(0, sizes[item].width + spacing),
    height: Math.max(0, sizes[item].height + spacing),
  }));
  pushApart(rooms);

  const [left, top] = (['x', 'y'] as const).map((axis) =>
    rooms.reduce((least, room) => Math.min(least, room[axis]), Infinity),
  );
  const corners = [...fresh];
  old.forEach((item, at) => (corners[item] = { x: rooms[at].x - left, y: rooms[at].y - top }));

  const rest = [...sizes.keys()].filter((item) => !wishes[item]);
  const block = packTowards(
    rest.map((item) => sizes[item]),
    spacing,
    aspectRatio,
  );
  rest.forEach((item, at) => (corners[item] = block[at]));
  const start = beside(
    reachOf(old, corners, sizes),
    reachOf(rest, corners, sizes),
    spacing,
    aspectRatio,
  );
  for (const item of rest) corners[item] = advance(corners[item], start);
  const all = [...sizes.keys()];
  const screenOf = (own: Point[], ratio: number): number =>
    screenFor(reachOf(all, own, sizes), ratio);
  // The earlier drawing was made for another shape, or has grown out of this one.
  if (aspectRatio && screenOf(corners, aspectRatio) > WORTH_MOVING * screenOf(fresh, aspectRatio))
    return fresh;
  // A fresh packing is not rounded, so it has to be recognised to be repeated exactly.
  if (isAsFresh(corners, all)) return fresh;
  const round = (at: number): number => Math.round(at / GRAIN) * GRAIN;
  return corners.map(({ x, y }) => ({ x: round(x), y: round(y) }));
}

/** By component: the corner that would put its nodes at their earlier mean, if any had a place. */
function wishedCorners(
  earlier: Sparse<Point>,
  { graph, componentOf, boxes, sizes, pinned, isStretched }: Packing,
  fresh: Point[],
): Sparse<Point> {
  const { fixed, parent } = graph;
  /** By node: 1 inside a fixed group, which takes its members along. */
  const isCarried = new Uint8Array(graph.nodeCount);
  if (fixed && parent) {
    for (const node of nesting(parent).order)
      isCarried[node] = fixed[parent[node]] | isCarried[parent[node]];
  }
  const counts = new Int32Array(sizes.length);
  const known: { node: number; item: number; was: Point }[] = [];
  componentOf.forEach((item, node) => {
    const was = earlier[inputNodeOf(graph, node)];
    // These were not where the packing had put them.
    if (!was || pinned?.[inputNodeOf(graph, node)] || isCarried[node]) return;
    known.push({ node, item, was });
    counts[item]++;
  });
  const wishes = Array.from(counts, (count) => (count > 0 ? { x: 0, y: 0 } : undefined));
  for (const axis of ['x', 'y'] as const) {
    // The earlier drawing is taken to have been stretched as this one will be, and shrunk back.
    const scale = isStretched
      ? spreadOf(known.map(({ node, item }) => fresh[item][axis] + boxes[axis][node])) /
        Math.max(EPSILON, spreadOf(known.map(({ was }) => was[axis])))
      : 1;
    for (const { node, item, was } of known) {
      const place = (was[axis] - known[0].was[axis]) * scale;
      (wishes[item] as Point)[axis] += (place - boxes[axis][node]) / counts[item];
    }
  }
  return wishes;
}

const spreadOf = (values: number[]): number =>
  values.reduce((most, at) => Math.max(most, at), -Infinity) -
  values.reduce((least, at) => Math.min(least, at), Infinity);

/** How far some items reach from the origin. */
const reachOf = (items: number[], corners: Point[], sizes: readonly Size[]): Size => ({
  width: items.reduce((most, item) => Math.max(most, corners[item].x + sizes[item].width), 0),
  height: items.reduce((most, item) => Math.max(most, corners[item].y + sizes[item].height), 0),
});

/** To the right or below, whichever fits both into a smaller frame of that shape. */
function beside(first: Size, second: Size, spacing: number, ratio = ASPECT): Point {
  const [x, y] = [Math.max(0, first.width + spacing), Math.max(0, first.height + spacing)];
  const wide = Math.max(x + second.width, ratio * Math.max(first.height, second.height));
  const tall = Math.max(first.width, second.width, ratio * (y + second.height));
  return wide <= tall ? { x, y: 0 } : { x: 0, y };
}
