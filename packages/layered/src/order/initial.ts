// The orders that crossing reduction starts from. Each gives a key to every vertex and then to every
// chain, which is enough to sort any level.
import { bucket, indices, NONE, shuffle, type Buckets } from '@espalier/core/toolkit';
import type { LevelGraph } from '../model/hierarchy.js';
import type { LayeredSettings } from '../options.js';
import { sortRange } from './sweep.js';

type Chains = Pick<LevelGraph, 'vertexCount' | 'chainCount' | 'top' | 'bottom'>;

/** The order that `initialOrder` asks for. */
export function firstOrder(
  { vertexCount, chainCount, top, bottom }: Chains,
  written: Int32Array,
  kind: LayeredSettings['initialOrder'],
): Int32Array {
  const given = indices(vertexCount + chainCount);
  given.set(written);
  if (kind === 'depth-first-out') return depthFirst(top, bottom, bucket(top, vertexCount), given);
  if (kind !== 'input') return depthFirst(bottom, top, bucket(bottom, vertexCount), given);
  // A chain stands just after its lower vertex.
  return given.map((key, at) =>
    at < vertexCount ? 2 * key : 2 * given[bottom[at - vertexCount]] + 1,
  );
}

/**
 * Makes depth-first orders with random choices, downwards (`side` 0) or upwards. The trees that hang
 * off the graph cross nothing in any order, so they keep the given one.
 */
export function randomOrders(
  { vertexCount, chainCount, top, bottom }: Chains,
  random: () => number,
): (side: number) => Int32Array {
  // A vertex with one chain left finds it as the exclusive or of all its neighbours.
  const degree = new Int32Array(vertexCount);
  const neighbours = new Int32Array(vertexCount);
  for (let chain = 0; chain < chainCount; chain++) {
    degree[top[chain]]++;
    degree[bottom[chain]]++;
    neighbours[top[chain]] ^= bottom[chain];
    neighbours[bottom[chain]] ^= top[chain];
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let leaf = vertex; degree[leaf] === 1; leaf = neighbours[leaf]) {
      degree[leaf]--;
      degree[neighbours[leaf]]--;
      neighbours[neighbours[leaf]] ^= leaf;
    }
  }
  const preference = indices(vertexCount);
  const core = preference.filter((vertex) => degree[vertex] > 0);
  const places = core.slice();
  const ends = [top, bottom];
  const leaving = ends.map((vertexOf) => bucket(vertexOf, vertexCount));
  return (side) => {
    shuffle(places, random);
    for (let at = 0; at < core.length; at++) preference[core[at]] = places[at];
    return depthFirst(ends[side], ends[1 - side], leaving[side], preference);
  };
}

/**
 * Numbers vertices and chains as a search meets them. It starts from the vertices that no chain
 * leads to, and `preference` ranks the choices. Trees get no crossings.
 */
function depthFirst(
  from: Int32Array,
  to: Int32Array,
  { start, items }: Buckets,
  preference: Int32Array,
): Int32Array {
  const vertexCount = start.length - 1;
  const keys = new Int32Array(vertexCount + from.length);
  for (let chain = 0; chain < to.length; chain++) {
    keys[to[chain]] = NONE;
    keys[vertexCount + chain] = preference[to[chain]];
  }
  const choices = keys.subarray(vertexCount);
  const stack: number[] = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    sortRange(items, start[vertex], start[vertex + 1], choices);
    if (keys[vertex] !== NONE) stack.push(vertex);
  }
  stack.sort((a, b) => preference[b] - preference[a]);
  for (let next = 0, item; (item = stack.pop()) !== undefined;) {
    keys[item] = next++;
    if (item < vertexCount) {
      for (let slot = start[item + 1] - 1; slot >= start[item]; slot--)
        stack.push(vertexCount + items[slot]);
    } else if (keys[to[item - vertexCount]] === NONE) stack.push(to[item - vertexCount]);
  }
  return keys;
}
