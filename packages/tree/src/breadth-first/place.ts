// Each row in turn goes as near to its nodes' parents as their breadths allow.
import { ringRadius } from '@espalier/core/internal/geometry';
import { inSlices, NONE, type Graph, type Steps } from '@espalier/core/toolkit';
import type { Levels } from './levels.js';

interface PlaceSettings {
  nodeSpacing: number;
  layerSpacing: number;
  maximal: boolean;
  radius: number | undefined;
}

type Places = Record<'x' | 'y', Float64Array>;

const TURN = 2 * Math.PI;

/** Lines up rows, each node taking `breadthOf` and wishing for its parent's place: pool adjacent violators. */
function liner(
  { rows: { start, items }, parentOf }: Levels,
  at: Float64Array,
  isSorted: boolean,
): (depth: number, breadthOf: (node: number) => number) => void {
  const [sums, sizes]: number[][] = [[], []];
  const wishOf = (node: number): number => (parentOf[node] === NONE ? 0 : at[parentOf[node]]);
  return (depth, breadthOf) => {
    const [from, to] = [start[depth], start[depth + 1]];
    if (!isSorted && to - from > 1)
      items.set(
        [...items.subarray(from, to)].sort((a, b) => wishOf(a) - wishOf(b)),
        from,
      );
    let count = 0;
    for (let index = from, taken = 0; index < to; index++) {
      const node = items[index];
      const packed = taken + breadthOf(node) / 2;
      taken += breadthOf(node);
      let sum = wishOf(node) - packed,
        size = 1;
      for (; count > 0 && sums[count - 1] * size > sum * sizes[count - 1]; size += sizes[count])
        sum += sums[--count];
      at[node] = packed;
      sums[count] = sum;
      sizes[count++] = size;
    }
    for (let pool = 0, index = from; pool < count; pool++) {
      for (let left = sizes[pool]; left > 0; left--) at[items[index++]] += sums[pool] / sizes[pool];
    }
  };
}

export function* placeInRows(
  { nodeCount, width, height }: Graph,
  levels: Levels,
  { nodeSpacing, layerSpacing, maximal }: PlaceSettings,
): Steps<Places> {
  const { start, items } = levels.rows;
  const [x, y] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  const lineUp = liner(levels, x, !maximal);
  const breadthOf = (node: number): number => width[node] + nodeSpacing;
  let top = 0;
  yield* inSlices(start.length - 1, (from, to) => {
    for (let depth = from; depth < to; depth++) {
      lineUp(depth, breadthOf);
      let thickness = 0;
      for (let index = start[depth]; index < start[depth + 1]; index++)
        thickness = Math.max(thickness, height[items[index]]);
      for (let index = start[depth]; index < start[depth + 1]; index++)
        y[items[index]] = top + thickness / 2;
      top += thickness + layerSpacing;
    }
  });
  return { x, y };
}

export function* placeOnRings(
  { nodeCount, width, height }: Graph,
  levels: Levels,
  { nodeSpacing, layerSpacing, maximal, radius: step = 0 }: PlaceSettings,
): Steps<Places> {
  const { start, items } = levels.rows;
  const [x, y, angle] = [0, 0, 0].map(() => new Float64Array(nodeCount));
  const reach = width.map((own, node) => Math.sqrt(own ** 2 + height[node] ** 2) / 2);
  const lineUp = liner(levels, angle, !maximal);
  const needOf = (node: number): number => Math.max(2 * reach[node] + nodeSpacing, 1e-3);
  let [radius, inner] = [0, 0];
  yield* inSlices(start.length - 1, (from, to) => {
    for (let depth = from; depth < to; depth++) {
      const [first, end] = [start[depth], start[depth + 1]];
      let total = 0,
        most = 0;
      for (let index = first; index < end; index++) {
        total += needOf(items[index]);
        most = Math.max(most, reach[items[index]]);
      }
      const isAroundCentre = radius === 0;
      const least = depth
        ? radius + Math.max(step, inner + layerSpacing + most)
        : end - first > 1
          ? step
          : 0;
      radius = end - first > 1 ? Math.max(least, ringRadius(total, TURN, most)) : least;
      inner = most;
      // The first ring is filled evenly. A later one follows it, unless its ends would then meet.
      const tight = Math.min(1 / Math.sqrt(radius ** 2 - most ** 2) || 0, TURN / total);
      lineUp(depth, (node) => needOf(node) * (isAroundCentre ? TURN / total : tight));
      const [head, tail] = [items[first], items[end - 1]];
      const span = angle[tail] - angle[head] + ((needOf(head) + needOf(tail)) / 2) * tight;
      const squeeze = span > TURN + 1e-9 ? (TURN - total * tight) / (span - total * tight) : 1;
      const middle = (angle[head] + angle[tail]) / 2 + ((needOf(tail) - needOf(head)) / 4) * tight;
      for (let index = first, taken = 0; index < end; index++) {
        const node = items[index];
        const packed = middle + (taken + needOf(node) / 2 - total / 2) * tight;
        taken += needOf(node);
        angle[node] = packed + (angle[node] - packed) * squeeze;
        x[node] = -radius * Math.sin(angle[node]);
        y[node] = radius * Math.cos(angle[node]);
      }
    }
  });
  return { x, y };
}
