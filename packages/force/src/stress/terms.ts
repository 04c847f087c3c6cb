// Stress is the sum, over pairs of nodes, of (drawn distance − graph distance)² / graph distance².
// Stochastic gradient descent (Zheng, Pawar and Goodman) takes the pairs in a random order and moves
// each towards its distance, by a share that falls with the *step* of the epoch.
import { indices, inSlices, shuffle, type Steps } from '@espalier/core/toolkit';
import type { Distances, Network } from '../shared/network.js';
import type { Pivots } from '../shared/pivots.js';
import { Pairs, relax } from './pairs.js';

export interface Terms {
  /** The largest distance. */
  span: number;
  /** Moves every pair once, calling `pin` often. */
  epoch(step: number, pin: () => void): Steps<void>;
  /** The drawing's mean stress at the scale that suits it best, and that scale. */
  rate(): [stress: number, scale: number];
}

const TERMS_PER_SLICE = 200_000;

function rateOf(
  each: (visit: (a: number, b: number, wanted: number) => void) => void,
  { x, y }: Network,
): [number, number] {
  let sum = 0,
    squares = 0,
    count = 0;
  each((a, b, wanted) => {
    if (wanted === 0) return;
    const ratio = Math.sqrt((x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2) / wanted;
    sum += ratio;
    squares += ratio * ratio;
    count++;
  });
  return squares > 0 ? [1 - (sum * sum) / (squares * count), sum / squares] : [1, 1];
}

/** An epoch moves about this many far pairs at most. A node's near pairs are with this many others. */
const FAR_WORK = 1e5;
const NEAREST = 40;

/**
 * Every pair. The nodes stand in a shuffled ring, and the pairs that are k places apart form a
 * *diagonal*. Shuffling only the diagonals is random enough, and reads the distances in order.
 * In a large network an epoch takes only some diagonals, which stand for the rest. That would shake
 * the near pairs, which weigh most, so those are listed apart and moved in every epoch.
 */
export function* allTerms(
  network: Network,
  distances: Distances,
  random: () => number,
): Steps<Terms> {
  const { count, x, y } = network;
  const half = count >> 1;
  const taken = Math.min(half, Math.ceil(FAR_WORK / count));
  const ring = new Int32Array(2 * count);
  ring.set(shuffle(indices(count), random));
  ring.copyWithin(count, 0, count);
  const [distance, row] = [new Float32Array(half * count), new Float32Array(count)];
  const near = new Pairs(taken < half ? NEAREST * count : 0, random);
  let span = 0;
  const measure = (at: number): void => {
    distances.from(ring[at], row);
    const limit = taken < half ? row[distances.order[NEAREST]] : 0;
    // The search's order is only nearly that of the distances.
    let room = NEAREST;
    for (let apart = 1; apart <= half && (2 * apart < count || at < half); apart++) {
      const far = row[ring[at + apart]];
      if (far < limit && room-- > 0) near.add(ring[at], ring[at + apart], far);
      else distance[(apart - 1) * count + at] = far;
    }
    span = Math.max(span, row[distances.order[count - 1]]);
  };
  for (let at = 0; at < count; at++) {
    measure(at);
    if (at % 16 === 15) yield at / count;
  }
  const diagonals = indices(half);
  let next = 0;
  return {
    span,
    *epoch(step, pin) {
      for (let at = 0; at < taken; at++) {
        if (next % half === 0) shuffle(diagonals, random);
        const diagonal = diagonals[next++ % half];
        relax(
          x,
          y,
          ring,
          ring,
          diagonal + 1,
          distance,
          diagonal * count,
          0,
          count,
          (step * half) / taken,
        );
        near.relax(network, at, taken, step);
        pin();
      }
      if (count > 30) yield;
    },
    rate: () =>
      rateOf((visit) => {
        for (let diagonal = 0; diagonal < taken; diagonal++) {
          for (let at = 0; at < count; at++)
            visit(ring[at], ring[at + diagonal + 1], distance[diagonal * count + at]);
        }
      }, network),
  };
}

/** Each node is paired with up to this many others that lie two edges away. */
const NEARBY = 4;

/**
 * The sparse model of Ortmann, Klimenta and Brandes: the edges, and each node with each pivot, which
 * stands for the nodes around it. Some pairs a few edges apart keep siblings from lying together.
 */
export function* sparseTerms(
  network: Network,
  distances: Distances,
  pivots: Pivots,
  random: () => number,
): Steps<Terms> {
  const { count, x, y } = network;
  const near = yield* nearbyPairs(network, distances, random);
  const span = pivots.distance[0].reduce((most, far) => Math.max(most, far));
  // By pivot and by band of distance from it: how many of its nodes are within half of that distance.
  const BANDS = 256;
  const perBand = (BANDS - 1) / (2 * span);
  const crowds = pivots.nodes.map(() => new Float32Array(BANDS));
  pivots.gap.forEach(
    (gap, node) =>
      crowds[pivots.nearest[node]][Math.min(BANDS - 1, Math.ceil(2 * gap * perBand - 0.01))]++,
  );
  for (const crowd of crowds)
    for (let band = 1; band < BANDS; band++) crowd[band] += crowd[band - 1];

  const pull = (pivot: number, step: number): void => {
    const [row, crowd, centreX, centreY] = [
      pivots.distance[pivot],
      crowds[pivot],
      x[pivots.nodes[pivot]],
      y[pivots.nodes[pivot]],
    ];
    pullAll(x, y, row, crowd, perBand, centreX, centreY, step);
  };
  const order = indices(pivots.nodes.length);
  return {
    span,
    *epoch(step, pin) {
      const parts = shuffle(order.slice(), random);
      let work = 0;
      for (const [at, pivot] of shuffle(order, random).entries()) {
        pull(pivot, step);
        near.relax(network, parts[at], parts.length, step);
        pin();
        if ((work += count) < TERMS_PER_SLICE) continue;
        work = 0;
        yield at / order.length;
      }
    },
    rate: () =>
      rateOf((visit) => {
        pivots.distance
          .slice(0, 8)
          .forEach((row, pivot) =>
            row.forEach((far, node) => far > 0 && visit(node, pivots.nodes[pivot], far)),
          );
      }, network),
  };
}

function pullAll(
  x: Float64Array,
  y: Float64Array,
  row: Float32Array,
  crowd: Float32Array,
  perBand: number,
  centreX: number,
  centreY: number,
  step: number,
): void {
  for (let node = 0; node < row.length; node++) {
    const wanted = row[node];
    const dx = x[node] - centreX,
      dy = y[node] - centreY;
    const drawn = Math.sqrt(dx * dx + dy * dy) + 1e-9;
    const own = step * crowd[Math.min((wanted * perBand + 0.99) | 0, crowd.length - 1)],
      square = wanted * wanted;
    const move = (0.5 * own * (drawn - wanted)) / ((square > own ? square : own + 1e-9) * drawn);
    x[node] -= move * dx;
    y[node] -= move * dy;
  }
}

/** The edges, and the pairs that short random walks join. */
function* nearbyPairs(
  { count, source, target, length }: Network,
  { adjacency: { start, neighbour, edge } }: Distances,
  random: () => number,
): Steps<Pairs> {
  const pairs = new Pairs(source.length + NEARBY * count, random);
  source.forEach((node, at) => pairs.add(node, target[at], length[at]));
  const seenBy = new Int32Array(count).fill(-1);
  const anySlot = (node: number): number =>
    start[node] + Math.floor(random() * (start[node + 1] - start[node]));
  yield* inSlices(count, (from, to) => {
    for (let node = from; node < to; node++) {
      seenBy[node] = node;
      for (let slot = start[node]; slot < start[node + 1]; slot++) seenBy[neighbour[slot]] = node;
      for (let walk = 0; walk < NEARBY; walk++) {
        const first = anySlot(node),
          second = anySlot(neighbour[first]),
          other = neighbour[second];
        if (seenBy[other] !== node)
          pairs.add(node, other, length[edge[first]] + length[edge[second]]);
        seenBy[other] = node;
      }
    }
  });
  return pairs;
}
