import { indices, stage, type Graph } from '@espalier/core/toolkit';
import { adjacencyOf, pinner, type Network } from './network.js';
import { meanOf, type SharedSettings } from './options.js';
import type { Part, Solver } from './part.js';
import { layOver, placesOf } from './pose.js';

/** By node: where it starts, or NaN. Places that are all one point say nothing, and are dropped. */
export function givenPlaces(
  graph: Graph,
  { previous, randomize }: Pick<SharedSettings, 'previous' | 'randomize'>,
): Pick<Network, 'x' | 'y'> {
  const { nodeCount, fixed } = graph;
  const [x, y] = [graph.x, graph.y].map(
    (given) => given?.slice() ?? new Float64Array(nodeCount).fill(NaN),
  );
  if (!graph.x && !previous) return { x, y };
  for (let node = 0; node < nodeCount; node++) {
    const was = fixed?.[node] ? undefined : previous?.[node];
    if (was) ({ x: x[node], y: y[node] } = was);
  }
  const first = x.findIndex((at) => !Number.isNaN(at));
  const isPoint = x.every(
    (at, node) => Number.isNaN(at) || (at === x[first] && y[node] === y[first]),
  );
  for (let node = 0; node < nodeCount && (randomize || isPoint); node++)
    if (!fixed?.[node]) x[node] = y[node] = NaN;
  return { x, y };
}

/**
 * Gives a solver a start that it can work from. Forces cannot leave a line, and tangle what they must
 * unfold from a few points. Such a part is drawn afresh, laid over its places, and solved from there.
 */
export const withStart = (solve: Solver): Solver =>
  function* (part) {
    const { count, x, fixed } = part;
    if (!part.isStarted) return yield* solve(part);
    const placed = indices(count).filter((node) => !Number.isNaN(x[node]));
    const isPoor =
      !part.isMending &&
      count > 2 &&
      (placed.length === fixed.length || 5 * placed.length < count || isFlat(part, placed));
    const pin = pinner(part);
    if (isPoor && 2 * fixed.length < count) {
      const anchors = fixed.length > 0 ? fixed : placed;
      const wanted = placesOf(part, anchors);
      yield* stage(solve({ ...part, fixed: indices(0), isStarted: false }), 0, 0.5);
      layOver(part, anchors, wanted);
      pin();
      if (anchors.length > 1) yield* stage(solve({ ...part, isStrained: true }), 0.5, 1);
      return;
    }
    if (isPoor) {
      x.fill(NaN);
      pin();
    }
    placeNewcomers(part, part.random);
    yield 0;
    yield* solve(part);
  };

/** Whether the places lie on a few points, or the lines between most of them all run one way. */
function isFlat({ x, y, random }: Part, placed: Int32Array): boolean {
  const size = placed.length;
  let [same, cos, sin] = [0, 0, 0];
  for (let pair = 0; pair < 100; pair++) {
    const at = Math.floor(random() * size);
    const [a, b] = [placed[at], placed[(at + 1 + Math.floor(random() * (size - 1))) % size]];
    // Twice the angle is the same for both ways along a line.
    const angle = 2 * Math.atan2(y[a] - y[b], x[a] - x[b]);
    if (x[a] === x[b] && y[a] === y[b]) same++;
    else [cos, sin] = [cos + Math.cos(angle), sin + Math.sin(angle)];
  }
  return same > 10 || same + Math.hypot(cos, sin) > (size < 10 ? 88 : 68);
}

/** Puts each node without a place beside the neighbours that have one, and shakes free nodes off each other. */
export function placeNewcomers(network: Network, random: () => number): void {
  const { count, x, y, length, fixed } = network;
  const { start, neighbour, edge } = adjacencyOf(network);
  const queue: number[] = [];
  const keyOf = (node: number): number => x[node] + Math.PI * y[node];
  const taken = new Set(Array.from(fixed, keyOf));
  const isFixed = new Set(fixed);
  const blur = meanOf(length, 50) / 10;
  for (let node = 0; node < count; node++) {
    if (Number.isNaN(x[node])) continue;
    queue.push(node);
    const key = keyOf(node);
    if (taken.has(key) && !isFixed.has(node))
      [x[node], y[node]] = [x[node] + blur * (random() - 0.5), y[node] + blur * (random() - 0.5)];
    taken.add(key);
  }
  for (const from of queue) {
    for (let slot = start[from]; slot < start[from + 1]; slot++) {
      const node = neighbour[slot];
      if (!Number.isNaN(x[node])) continue;
      let sumX = 0,
        sumY = 0,
        known = 0;
      for (const other of neighbour.subarray(start[node], start[node + 1])) {
        if (!Number.isNaN(x[other]))
          [sumX, sumY, known] = [sumX + x[other], sumY + y[other], known + 1];
      }
      const [angle, reach] = [2 * Math.PI * random(), length[edge[slot]] * (known > 1 ? 0.2 : 0.8)];
      x[node] = sumX / known + reach * Math.cos(angle);
      y[node] = sumY / known + reach * Math.sin(angle);
      queue.push(node);
    }
  }
}
