// A tidy tree in which breadth is angle. Each node asks for the angle that it would fill on a ring
// of the least radius; the whole is then scaled to the sweep, and each ring grows until its nodes fit.
import { inRanges } from '@espalier/core/internal';
import { DEGREE } from '@espalier/core/internal/geometry';
import { stage, type Graph, type Steps } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';
import { depthStarts } from '../hierarchy/queries.js';
import type { Room } from '../hierarchy/room.js';
import type { Breadths } from '../tidy/breadths.js';
import { placeAcross } from '../tidy/walker.js';

export interface Rings {
  /** By node. Angles are in radians. */
  x: Float64Array;
  y: Float64Array;
  angle: Float64Array;
  ringOf: Int32Array;
  /** By ring. */
  radius: Float64Array;
  /** By node: how far before the next ring the edges to its children have finished bending. */
  lead?: Float64Array;
  /** By node: 1 if it has children. */
  isInner?: Uint8Array;
}

export interface RingSettings {
  nodeSpacing: number;
  subtreeSpacing: number | undefined;
  layerSpacing: number;
  startAngle: number;
  sweepAngle: number;
  alignLeaves: boolean;
}

/** Up to this many nodes, angles are found again with each node's breadth as it lies across its ring. */
const MOST_REFINED = 3000;
const REFINEMENTS = 3;
const TURN = 2 * Math.PI;

export function* fitRings(
  graph: Graph,
  forest: Forest,
  settings: RingSettings,
  room: Room,
): Steps<Rings> {
  const { nodeCount: count, width, height } = graph;
  const { nodeAt, firstChild, maxDepth } = forest;
  const { layerSpacing, alignLeaves } = settings;
  const spacing = Math.max(settings.nodeSpacing / 2, 0);
  const cousinSpacing = Math.max((settings.subtreeSpacing ?? settings.nodeSpacing) / 2, 0);
  const ringOf = ringsOf(forest, settings);

  // By node: its reach from its centre in any direction, and across its ring.
  const [reach, across, angle] = [0, 0, 0].map(() => new Float64Array(count));
  const [least, thickest] = [new Float64Array(maxDepth + 1), new Float64Array(maxDepth + 1)];
  inRanges(count, (from, to) => {
    for (let node = from; node < to; node++) {
      across[node] = reach[node] = Math.sqrt(width[node] ** 2 + height[node] ** 2) / 2;
      if (reach[node] > thickest[ringOf[node]]) thickest[ringOf[node]] = reach[node];
    }
  });
  const stepTo = (ring: number): number =>
    Math.max(thickest[ring - 1] + layerSpacing + thickest[ring], 1e-3);
  for (let ring = 1; ring <= maxDepth; ring++) least[ring] = least[ring - 1] + stepTo(ring);

  const parentOf = (node: number): number =>
    graph.source[forest.edgeTo[node]] + graph.target[forest.edgeTo[node]] - node;

  let best: Pick<Rings, 'angle' | 'radius'> | undefined;
  const rounds = count > 2 && count <= MOST_REFINED ? REFINEMENTS + 1 : 1;
  for (let round = 0; round < rounds; round++) {
    const half = room.thickness;
    inRanges(count, (from, to) => {
      for (let place = Math.max(from, 1); place < to; place++) {
        const node = nodeAt[place];
        half[place] = Math.max(across[node] + spacing, 1e-3) / least[ringOf[node]];
      }
    });
    const breadths = { left: half, right: half };
    if (cousinSpacing !== spacing) {
      // Only the outer sides of a family face cousins.
      [breadths.left, breadths.right] = [half.slice(), half.slice()];
      const outer = (place: number): number =>
        Math.max(across[nodeAt[place]] + cousinSpacing, 1e-3) / least[ringOf[nodeAt[place]]];
      for (let place = 1; place < count; place++) {
        const [first, last] = [firstChild[place], firstChild[place + 1] - 1];
        if (first <= last)
          [breadths.left[first], breadths.right[last]] = [outer(first), outer(last)];
      }
    }
    yield round / rounds;
    for (const scratch of round ? [room.x, room.y, room.middle, room.thread, room.heightOf] : [])
      scratch.fill(0);
    const tidy = alignLeaves
      ? wedges(forest, breadths, room.x)
      : yield* stage(
          placeAcross(forest, breadths, { nodeSpacing: 0, subtreeSpacing: 0 }, room),
          round / rounds,
          (round + 1) / rounds,
        );
    scaleToSweep(forest, tidy, breadths, settings, angle);
    yield (round + 1) / rounds;

    // From here a node counts as it lies. It is within the wedge that its near corners span.
    const [now, deep] =
      rounds > 1
        ? [0, 1].map((end) =>
            angle.map(
              (at, node) =>
                (Math.abs((end ? Math.cos : Math.sin)(at)) * width[node] +
                  Math.abs((end ? Math.sin : Math.cos)(at)) * height[node]) /
                2,
            ),
          )
        : [reach];
    const radius = new Float64Array(maxDepth + 1);
    eachPair(forest, ringOf, angle, alignLeaves, (a, b, between) => {
      const gap =
        cousinSpacing === spacing || parentOf(a) === parentOf(b) ? spacing : cousinSpacing;
      const need = (now[a] + now[b] + 2 * gap) / between;
      const own = deep
        ? need + Math.max(deep[a], deep[b])
        : Math.sqrt(need ** 2 + Math.max(reach[a], reach[b]) ** 2);
      if (own > radius[ringOf[a]]) radius[ringOf[a]] = own;
    });
    for (let ring = 1; ring <= maxDepth; ring++)
      radius[ring] = Math.max(radius[ring], radius[ring - 1] + stepTo(ring));
    evenOut(radius, least);
    if (!best || radius[maxDepth] < best.radius[maxDepth])
      best = { angle: rounds > 1 ? angle.slice() : angle, radius };
    if (rounds > 1)
      across.forEach((old, node) => (across[node] = round ? (old + now[node]) / 2 : now[node]));
  }

  return onRings({ ...(best as NonNullable<typeof best>), x: room.x, y: room.y, ringOf });
}

/** By node. */
export function ringsOf(
  { nodeAt, firstChild, depthOf, maxDepth }: Forest,
  { alignLeaves }: RingSettings,
): Int32Array {
  const ringOf = alignLeaves ? depthOf.slice() : depthOf;
  if (alignLeaves)
    for (let place = 1; place < nodeAt.length; place++)
      if (firstChild[place] === firstChild[place + 1]) ringOf[nodeAt[place]] = maxDepth;
  return ringOf;
}

/** Fills in `x` and `y`. */
export function onRings(rings: Rings): Rings {
  const { x, y, radius, angle, ringOf } = rings;
  inRanges(x.length, (from, to) => {
    for (let node = from; node < to; node++) {
      x[node] = radius[ringOf[node]] * Math.cos(angle[node]);
      y[node] = radius[ringOf[node]] * Math.sin(angle[node]);
    }
  });
  return rings;
}

/** Gives each subtree a stretch of its own, with each parent midway between its outer children. */
export function wedges(
  { nodeAt, firstChild }: Forest,
  { left, right }: Breadths,
  x: Float64Array,
): Float64Array {
  const count = nodeAt.length;
  const [before, after, offset] = [left.slice(), right.slice(), new Float64Array(count)];
  for (let place = count - 1; place >= 0; place--) {
    const [first, last] = [firstChild[place], firstChild[place + 1] - 1];
    if (last < first) continue;
    for (let child = first + 1; child <= last; child++)
      offset[child] = offset[child - 1] + after[child - 1] + before[child];
    const middle = offset[last] / 2;
    for (let child = first; child <= last; child++) offset[child] -= middle;
    before[place] = Math.max(left[place], middle + before[first]);
    after[place] = Math.max(right[place], middle + after[last]);
  }
  for (let place = 0; place < count; place++) {
    x[nodeAt[place]] = offset[place];
    for (let child = firstChild[place]; child < firstChild[place + 1]; child++)
      offset[child] += offset[place];
  }
  return x;
}

/** Fills in `angle`, and gives the scale. */
export function scaleToSweep(
  { nodeAt }: Forest,
  tidy: Float64Array,
  { left, right }: Breadths,
  { startAngle, sweepAngle }: RingSettings,
  angle: Float64Array,
): number {
  let [first, last, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let place = 1; place < nodeAt.length; place++) {
    const at = tidy[nodeAt[place]];
    if (at < first) first = at;
    if (at > last) last = at;
    if (at - left[place] < low) low = at - left[place];
    if (at + right[place] > high) high = at + right[place];
  }
  // The first and last centres are a sweep apart, unless that would bring them too near round the back.
  const scale = Math.min((sweepAngle * DEGREE) / (last - first), TURN / (high - low));
  const start = (startAngle + (last > first || sweepAngle === 360 ? 0 : sweepAngle / 2)) * DEGREE;
  for (let node = 0; node < angle.length; node++)
    angle[node] = start + ((tidy[node] - first) * scale || 0);
  return scale;
}

/** Visits every two neighbours on a ring, the last and the first included, with the angle between them. */
function eachPair(
  forest: Forest,
  ringOf: Int32Array,
  angle: Float64Array,
  alignLeaves: boolean,
  visit: (a: number, b: number, between: number) => void,
): void {
  const { nodeAt, maxDepth } = forest;
  const starts = depthStarts(forest);
  for (let ring = 1; ring <= maxDepth; ring++) {
    const nodes =
      alignLeaves && ring === maxDepth
        ? nodeAt.filter((node) => ringOf[node] === ring).sort((a, b) => angle[a] - angle[b])
        : nodeAt;
    const [from, to] = nodes === nodeAt ? [starts[ring], starts[ring + 1]] : [0, nodes.length];
    let first = -1,
      last = -1;
    for (let at = from; at < to; at++) {
      const node = nodes[at];
      if (ringOf[node] !== ring) continue;
      if (first < 0) first = node;
      else visit(last, node, angle[node] - angle[last]);
      last = node;
    }
    if (first !== last) visit(last, first, TURN + angle[first] - angle[last]);
  }
}

/** Moves rings out so that the room that a crowded one needs is shared by all the gaps inside it. */
function evenOut(radius: Float64Array, least: Float64Array): void {
  const hull = [0];
  const slope = (a: number, b: number): number => (radius[b] - radius[a]) / (least[b] - least[a]);
  for (let ring = 1; ring < radius.length; ring++) {
    while (
      hull.length > 1 &&
      slope(hull[hull.length - 2], hull[hull.length - 1]) <= slope(hull[hull.length - 1], ring)
    )
      hull.pop();
    hull.push(ring);
  }
  for (let at = 1; at < hull.length; at++) {
    const [a, b] = [hull[at - 1], hull[at]];
    for (let ring = a + 1; ring < b; ring++)
      radius[ring] = radius[a] + slope(a, b) * (least[ring] - least[a]);
  }
}
