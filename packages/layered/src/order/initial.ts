import { bucket, indices, NONE, shuffle } from '@espalier/core/toolkit';
import { invert, type Pieces } from '../model/pieces.js';
import type { Strata } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';

/** The order that `initialOrder` asks for. */
export function firstOrder(
  pieces: Pieces,
  skeleton: Strata,
  written: Int32Array,
  kind: LayeredSettings['initialOrder'],
): Int32Array {
  const given = inputOrder(pieces, skeleton, written);
  return kind === 'input' ? given : depthFirstOrder(pieces, given, kind === 'depth-first-out');
}

/**
 * Makes depth-first orders with random choices. The trees that hang off the graph cross nothing in
 * any order, so they keep the given one.
 */
export function randomOrder(pieces: Pieces, random: () => number): (isDown: boolean) => Int32Array {
  const { count, upper, lower } = pieces;
  // A piece with one link left finds it as the exclusive or of all its neighbours.
  const [degree, neighbours] = [new Int32Array(count), new Int32Array(count)];
  upper.forEach((above, link) => {
    degree[above]++;
    degree[lower[link]]++;
    neighbours[above] ^= lower[link];
    neighbours[lower[link]] ^= above;
  });
  for (let piece = 0; piece < count; piece++) {
    for (let leaf = piece; degree[leaf] === 1; leaf = neighbours[leaf]) {
      degree[leaf]--;
      degree[neighbours[leaf]]--;
      neighbours[neighbours[leaf]] ^= leaf;
    }
  }
  const core = indices(count).filter((piece) => degree[piece] > 0);
  return (isDown) => {
    const preference = indices(count);
    shuffle(core.slice(), random).forEach((place, at) => (preference[core[at]] = place));
    return depthFirstOrder(pieces, preference, isDown);
  };
}

/** Ranks the vertices as given, and each segment just after its chain's lower vertex. */
export function inputOrder(
  pieces: Pieces,
  { bottom, vertexCount }: Strata,
  written: Int32Array,
): Int32Array {
  const vertexOf = pieces.chainOf.map((chain, piece) => {
    const vertex = chain === NONE ? piece : bottom[chain];
    return vertex < written.length ? written[vertex] : vertex;
  });
  return invert(bucket(vertexOf, vertexCount).items);
}

/**
 * Ranks pieces as a depth-first search meets them, along the links or against them. It starts from
 * the pieces that no link leads to, and `preference` ranks the choices. Trees get no crossings.
 */
export function depthFirstOrder(
  pieces: Pieces,
  preference: Int32Array,
  isDown: boolean,
): Int32Array {
  const { count } = pieces;
  const [from, to] = isDown ? [pieces.upper, pieces.lower] : [pieces.lower, pieces.upper];
  const links = bucket(
    to.map((piece) => preference[piece]),
    count,
  ).items;
  const { start, items } = bucket(
    links.map((link) => from[link]),
    count,
  );
  const isLedTo = new Uint8Array(count);
  for (const piece of to) isLedTo[piece] = 1;
  const stack = [
    ...indices(count)
      .filter((piece) => !isLedTo[piece])
      .sort((a, b) => preference[b] - preference[a]),
  ];
  const rank = new Int32Array(count).fill(NONE);
  for (let next = 0, piece; (piece = stack.pop()) !== undefined;) {
    if (rank[piece] !== NONE) continue;
    rank[piece] = next++;
    for (let slot = start[piece + 1] - 1; slot >= start[piece]; slot--)
      stack.push(to[links[items[slot]]]);
  }
  return rank;
}
