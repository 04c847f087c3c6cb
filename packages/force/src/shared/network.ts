import { createHeap } from '@espalier/core/internal';
import { bucket } from '@espalier/core/toolkit';

/** The nodes and edges that forces work on. Algorithms move the nodes by writing to `x` and `y`. */
export interface Network {
  count: number;
  x: Float64Array;
  y: Float64Array;
  /** By edge. */
  source: Int32Array;
  target: Int32Array;
  length: Float64Array;
  /** The nodes that must stay where they are. */
  fixed: Int32Array;
  /** Whether `x` and `y` hold places to start from. */
  isStarted: boolean;
}

/** Each node's neighbours are `neighbour[start[node]]` up to `neighbour[start[node + 1]]`. */
export interface Adjacency {
  start: Int32Array;
  neighbour: Int32Array;
  /** Beside each: the edge that leads there. */
  edge: Int32Array;
}

export function adjacencyOf({
  count,
  source,
  target,
}: Pick<Network, 'count' | 'source' | 'target'>): Adjacency {
  const ends = new Int32Array(2 * source.length);
  for (let edge = 0; edge < source.length; edge++) {
    ends[2 * edge] = source[edge];
    ends[2 * edge + 1] = target[edge];
  }
  const { start, items } = bucket(ends, count);
  const neighbour = new Int32Array(items.length);
  for (let slot = 0; slot < items.length; slot++) {
    neighbour[slot] = ends[items[slot] ^ 1];
    items[slot] >>= 1;
  }
  return { start, neighbour, edge: items };
}

/** Gives a function that puts the fixed nodes back where they are now. */
export function pinner({ x, y, fixed }: Network): () => void {
  const [atX, atY] = [x, y].map((all) => Float64Array.from(fixed, (node) => all[node]));
  return () => {
    for (let at = 0; at < fixed.length; at++) {
      x[fixed[at]] = atX[at];
      y[fixed[at]] = atY[at];
    }
  };
}

/** Finds distances along the edges of a connected network. */
export class Distances {
  readonly adjacency: Adjacency;
  /** The nodes in the order in which the last search reached them. */
  readonly order: Int32Array;
  private readonly step: Float32Array;
  /** The lengths are so alike that a way with the fewest edges is short enough. */
  readonly isEven: boolean;

  constructor(network: Network) {
    const { length } = network;
    this.adjacency = adjacencyOf(network);
    this.order = new Int32Array(network.count);
    this.step = new Float32Array(2 * length.length);
    let [least, most] = [Infinity, 0];
    for (let slot = 0; slot < this.step.length; slot++) {
      const own = (this.step[slot] = length[this.adjacency.edge[slot]]);
      least = Math.min(least, own);
      most = Math.max(most, own);
    }
    this.isEven = most <= 1.5 * least;
  }

  from(first: number, distance: Float32Array): void {
    const { order, step } = this;
    const { start, neighbour } = this.adjacency;
    distance.fill(Infinity);
    distance[(order[0] = first)] = 0;
    if (!this.isEven) return this.search(first, distance);
    for (let head = 0, tail = 1; head < tail; head++) {
      const node = order[head];
      const here = distance[node];
      for (let slot = start[node], end = start[node + 1]; slot < end; slot++) {
        const next = neighbour[slot];
        if (distance[next] !== Infinity) continue;
        distance[next] = here + step[slot];
        order[tail++] = next;
      }
    }
  }

  private search(first: number, distance: Float32Array): void {
    const { order, step } = this;
    const { start, neighbour } = this.adjacency;
    const heap = createHeap();
    heap.push(first, 0);
    for (let done = 0, key; (key = heap.leastKey()) < Infinity;) {
      const node = heap.pop();
      if (key > distance[node]) continue;
      order[done++] = node;
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const far = Math.fround(key + step[slot]);
        if (far < distance[neighbour[slot]])
          heap.push(neighbour[slot], (distance[neighbour[slot]] = far));
      }
    }
  }
}
