import type { Graph } from '@espalier/core/toolkit';
import { adjacencyOf, type Network } from './network.js';
import { meanOf, type SharedSettings } from './options.js';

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

/** Puts each node without a place beside the neighbours that have one, and shakes free nodes off each other. */
export function placeNewcomers(network: Network, random: () => number): void {
  const { count, x, y, length, fixed } = network;
  const { start, neighbour, edge } = adjacencyOf(network);
  const queue: number[] = [];
  const taken = new Set(Array.from(fixed, (node) => `${x[node]} ${y[node]}`));
  const isFixed = new Set(fixed);
  const blur = meanOf(length, 50) / 10;
  for (let node = 0; node < count; node++) {
    if (Number.isNaN(x[node])) continue;
    queue.push(node);
    const key = `${x[node]} ${y[node]}`;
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
