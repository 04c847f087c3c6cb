import { indices, NONE, shuffle } from '@espalier/core/toolkit';
import { adjacencyOf, type Network } from '../shared/network.js';

/** A network with what its springs and charges need. */
export interface Level extends Network {
  /** By edge. */
  stiffness: ArrayLike<number>;
  /** By node. */
  charge: ArrayLike<number>;
  mass: ArrayLike<number>;
  gravity: ArrayLike<number>;
}

/**
 * Merges each node with its lightest free neighbour. Those that find none, such as the leaves of a
 * star, pair up with others that hang on the same node. Also gives each node's index in the result.
 */
export function coarsen(level: Level, random: () => number): [Level, Int32Array] {
  const { count, source, target, charge } = level;
  const { start, neighbour } = adjacencyOf(level);
  const coarseOf = new Int32Array(count).fill(NONE);
  let size = 0;
  const order = shuffle(indices(count), random);
  for (const node of order) {
    let mate = NONE;
    for (let slot = start[node]; coarseOf[node] === NONE && slot < start[node + 1]; slot++) {
      const other = neighbour[slot];
      if (coarseOf[other] === NONE && (mate === NONE || charge[other] < charge[mate])) mate = other;
    }
    if (mate !== NONE) coarseOf[node] = coarseOf[mate] = size++;
  }
  const waiting = new Int32Array(count).fill(NONE);
  for (const node of order) {
    if (coarseOf[node] !== NONE) continue;
    const hub = neighbour[start[node]];
    coarseOf[node] = waiting[hub] === NONE ? size++ : waiting[hub];
    waiting[hub] = waiting[hub] === NONE ? coarseOf[node] : NONE;
  }

  const [x, y, charges, gravity] = [0, 0, 0, 0].map(() => new Float64Array(size));
  coarseOf.forEach((coarse, node) => {
    charges[coarse] += charge[node];
    gravity[coarse] += level.gravity[node] * level.mass[node];
  });
  const merged = adjacencyOf({
    count: size,
    source: source.map((node) => coarseOf[node]),
    target: target.map((node) => coarseOf[node]),
  });
  const [from, to, length, stiffness]: number[][] = [[], [], [], []];
  const edgeTo = new Int32Array(size).fill(NONE);
  for (let node = 0; node < size; node++) {
    const first = from.length;
    for (let slot = merged.start[node]; slot < merged.start[node + 1]; slot++) {
      const other = merged.neighbour[slot];
      if (other <= node) continue;
      if (edgeTo[other] < first) {
        edgeTo[other] = from.push(node) - 1;
        to.push(other);
        length.push(level.length[merged.edge[slot]]);
        stiffness.push(0);
      }
      stiffness[edgeTo[other]] += level.stiffness[merged.edge[slot]];
    }
  }
  const coarse: Level = {
    count: size,
    x,
    y,
    source: new Int32Array(from),
    target: new Int32Array(to),
    length: new Float64Array(length),
    stiffness: new Float64Array(stiffness),
    charge: charges,
    mass: new Float64Array(size).fill(1),
    gravity,
    fixed: level.fixed,
    isStarted: false,
  };
  return [coarse, coarseOf];
}
