// A first drawing from the distances to a few *pivots*, after Brandes and Pich.
import type { Steps } from '@espalier/core/toolkit';
import type { Distances, Network } from './network.js';
import { meanOf } from './options.js';
import { lengthRatio } from './pose.js';

export interface Pivots {
  nodes: number[];
  /** By pivot, then by node. */
  distance: Float32Array[];
  /** By node: its nearest pivot, and how far that is. */
  nearest: Int32Array;
  gap: Float32Array;
}

/** Each next pivot is drawn by its distance from those before. */
export function* choosePivots(
  distances: Distances,
  wanted: number,
  random: () => number,
): Steps<Pivots> {
  const count = distances.order.length;
  const size = Math.min(wanted, count);
  const all = new Float32Array(size * count);
  const pivots: Pivots = {
    nodes: [],
    distance: [],
    nearest: new Int32Array(count),
    gap: new Float32Array(count).fill(Infinity),
  };
  for (let pivot = 0, node = Math.floor(random() * count); pivot < size; pivot++) {
    const row = all.subarray(pivot * count, (pivot + 1) * count);
    distances.from(node, row);
    pivots.nodes.push(node);
    pivots.distance.push(row);
    node = nextPivot(pivots, row, pivot, random());
    if (count > 200) yield pivot / size;
  }
  return pivots;
}

function nextPivot(
  { nearest, gap }: Pivots,
  row: Float32Array,
  pivot: number,
  chance: number,
): number {
  let total = 0;
  for (let node = 0; node < row.length; node++) {
    if (row[node] < gap[node]) {
      gap[node] = row[node];
      nearest[node] = pivot;
    }
    total += gap[node];
  }
  let node = 0;
  for (let left = chance * total; node < row.length - 1 && (left -= gap[node]) >= 0;) node++;
  return node;
}

/** The most pivots that the projection uses. */
export const PROJECTED = 16;

/** Sets the nodes by the two main axes of their squared distances to the pivots, at the scale of the edges' lengths. */
export function project(network: Network, pivots: Pivots, random: () => number): void {
  const { count, x, y, length } = network;
  const rows = pivots.distance.slice(0, PROJECTED);
  const size = rows.length;
  const means = Float64Array.from(
    rows,
    (row) => row.reduce((sum, far) => sum + far * far, 0) / count,
  );
  const own = new Float64Array(size);
  const centre = (node: number): void => {
    let mean = 0;
    for (let pivot = 0; pivot < size; pivot++)
      mean += own[pivot] = rows[pivot][node] ** 2 - means[pivot];
    for (let pivot = 0; pivot < size; pivot++) own[pivot] -= mean / size;
  };
  const products = new Float64Array(size * size);
  for (let node = 0, stride = Math.ceil(count / 500); node < count; node += stride) {
    centre(node);
    for (let a = 0; a < size; a++)
      for (let b = 0; b < size; b++) products[a * size + b] += own[a] * own[b];
  }
  const [first, second] = mainAxes(products, size, random);
  for (let node = 0; node < count; node++) {
    centre(node);
    x[node] = y[node] = 0;
    for (let pivot = 0; pivot < size; pivot++) {
      x[node] += own[pivot] * first[pivot];
      y[node] += own[pivot] * second[pivot];
    }
  }
  // Nodes with the same distances would lie on each other.
  const [scale, blur] = [lengthRatio(network), meanOf(length, 1) / 4];
  for (let node = 0; node < count; node++) {
    x[node] = x[node] * scale + blur * (random() - 0.5);
    y[node] = y[node] * scale + blur * (random() - 0.5);
  }
}

/** The two leading eigenvectors, by power iteration, each scaled for the drawing. */
function mainAxes(matrix: Float64Array, size: number, random: () => number): Float64Array[] {
  const axes: Float64Array[] = [];
  const values: number[] = [];
  for (let found = 0; found < 2; found++) {
    let [axis, next] = [new Float64Array(size).map(() => random() - 0.5), new Float64Array(size)];
    for (let round = 0; round < 24; round++) {
      let along = 0,
        square = 0;
      for (let a = 0; a < size; a++) {
        next[a] = 0;
        for (let b = 0; b < size; b++) next[a] += matrix[a * size + b] * axis[b];
        if (found) along += next[a] * axes[0][a];
      }
      for (let a = 0; a < size; a++) square += (next[a] -= found && along * axes[0][a]) ** 2;
      values[found] = Math.sqrt(square) || 1;
      for (let a = 0; a < size; a++) next[a] /= values[found];
      [axis, next] = [next, axis];
    }
    axes.push(axis);
  }
  return axes.map((axis, at) =>
    axis.map((value) => value / Math.max(values[at], 1e-6 * values[0]) ** 0.25),
  );
}
