// Rings that are the depths of a forest. If children are in their parents' order and no edge dips
// inside its parent's ring, no two edges cross (Eades, "Drawing free trees").
import { DEGREE } from '@espalier/core/internal/geometry';
import { itemsOf, NONE, type Steps } from '@espalier/core/toolkit';
import { boundsOf, gapsOf, near, spread } from './spread.js';
import type { Target } from './target.js';

/** The most that an edge leans from the radius through its parent. Flatter ones graze other nodes. */
const LEAN = 60 * DEGREE;
/** What a radius that leaves too little room is multiplied by. */
const GROWTH = 1.06;

/** How many times its parent's radius a child's must be, when they are this angle apart. */
export const ratioFor = (angle: number): number =>
  Math.sin(LEAN) / Math.sin(Math.max(0, LEAN - Math.abs(near(angle, 0)) * DEGREE));

/** The inverse of `ratioFor`, with a little to spare. */
const angleFor = (ratio: number): number =>
  (0.98 * (LEAN - Math.asin(Math.sin(LEAN) / ratio))) / DEGREE;

/** Whether the children on every ring are in their parents' order. */
export function keepsOrder(
  { members, least }: Target,
  parentOf: Int32Array,
  angleOf: Float64Array,
): boolean {
  const above = angleOf.map((angle, node) => near(angleOf[parentOf[node]], angle));
  return least.every((_, ring) => {
    if (!least[ring - 1]) return true;
    const nodes = itemsOf(members, ring)
      .filter((node) => parentOf[node] !== NONE)
      .sort((a, b) => angleOf[a] - angleOf[b] || above[a] - above[b]);
    return nodes.every(
      (node, place) => above[node] <= (above[nodes[place + 1]] ?? above[nodes[0]] + 360),
    );
  });
}

/** Moves each parent's wish to the middle of its children's. */
export function centreParents(
  { members }: Target,
  parentOf: Int32Array,
  wishes: Float64Array,
): void {
  const [low, high] = [Infinity, -Infinity].map((none) => wishes.map(() => none));
  for (const node of members.items.toReversed()) {
    if (low[node] <= high[node]) wishes[node] = (low[node] + high[node]) / 2;
    const parent = parentOf[node];
    if (parent === NONE) continue;
    low[parent] = Math.min(low[parent], wishes[node]);
    high[parent] = Math.max(high[parent], wishes[node]);
  }
}

/** By node: an angle near its wish, and near enough to its parent's for radii of a modest size. */
export function* spreadBranches(
  target: Target,
  parentOf: Int32Array,
  wishes: Float64Array,
): Steps<Float64Array> {
  const { members, least, apart, settings } = target;
  const angleOf = wishes.slice();
  const [anchorOf, wishOf] = [wishes.slice(), wishes.slice()];
  const isClosed = settings.sweepAngle === 360;
  /** With `equidistant`: from each ring to the next. When a ring needs more, all start again. */
  let step = 0;
  for (let ring = 0, inner = 0, work = 0; ring < least.length; ring++) {
    const nodes = itemsOf(members, ring).slice();
    const isFree = (node: number): boolean => inner === 0 || parentOf[node] === NONE;
    for (const node of nodes) {
      anchorOf[node] = isFree(node) ? wishes[node] : angleOf[parentOf[node]];
      wishOf[node] = isClosed ? near(wishes[node], anchorOf[node]) : wishes[node];
      if (!isClosed) continue;
      const turns = 360 * Math.floor(anchorOf[node] / 360);
      anchorOf[node] -= turns;
      wishOf[node] -= turns;
    }
    nodes.sort((a, b) => anchorOf[a] - anchorOf[b] || wishOf[a] - wishOf[b] || a - b);
    const [anchors, own] = [anchorOf, wishOf].map((all) =>
      new Float64Array(nodes).map((node) => all[node]),
    );
    let radius = Math.max(least[ring], ring && inner + Math.max(apart[ring], step));
    for (; ; radius *= GROWTH) {
      if ((work += 32 + nodes.length) > 4096) yield (work = 0);
      const gaps = gapsOf(target, nodes, radius);
      const bounds = boundsOf(target, gaps, anchors, inner ? angleFor(radius / inner) : Infinity);
      if (bounds[0].some((low, place) => low > bounds[1][place] + 1e-9)) continue;
      spread(target, own, gaps, bounds).forEach((angle, place) => (angleOf[nodes[place]] = angle));
      break;
    }
    if (settings.equidistant && ring > 0 && radius > inner + step) {
      step = Math.max(step * 1.2, (radius - least[0]) / ring);
      ring = -1;
      inner = 0;
    } else inner = radius;
  }
  return angleOf;
}
