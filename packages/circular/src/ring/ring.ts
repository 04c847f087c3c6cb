import { indices, type Steps } from '@espalier/core/toolkit';
import type { Winding } from '../options.js';
import type { Room } from './room.js';

/** Nodes in their order along a curve of radius 1 about the origin. */
export interface Ring {
  /** By place. */
  nodes: Int32Array;
  x: Float64Array;
  y: Float64Array;
  /** How many pairs of neighbours there are. In a full turn, the last and the first are a pair. */
  gapCount: number;
}

/**
 * A ring whose nodes are yet to be placed. An alternating winding is a clockwise one in another
 * order: 0 2 4 3 1 in a full turn, and 3 1 0 2 4 on an arc.
 */
export function createRing(order: Int32Array, winding: Winding, isClosed: boolean): Ring {
  const count = order.length;
  let nodes = order;
  if (winding.startsWith('alternating')) {
    const oddSide = winding === 'alternating-left' ? -1 : 1;
    const middle = isClosed ? count : (oddSide < 0 ? count : count - 1) >> 1;
    nodes = new Int32Array(count);
    order.forEach((node, at) => {
      nodes[(middle + (at % 2 ? oddSide : -oddSide) * Math.ceil(at / 2)) % count] = node;
    });
  }
  const [x, y] = [new Float64Array(count), new Float64Array(count)];
  return { nodes, x, y, gapCount: isClosed && count > 1 ? count : count - 1 };
}

/** Measures from the node at `place` to the next. */
export function toNext(
  { nodes, x, y }: Ring,
  place: number,
  measure: Room['stretch'],
  gap: number,
): number {
  const next = (place + 1) % nodes.length;
  return measure(nodes[place], nodes[next], x[next] - x[place], y[next] - y[place], gap);
}

/** The least radius at which neighbours are `gap` apart. */
export function neighbourRadius(ring: Ring, room: Room, gap: number): number {
  let radius = 0;
  for (let place = 0; place < ring.gapCount; place++) {
    radius = Math.max(radius, toNext(ring, place, room.stretch, gap));
  }
  return radius;
}

/**
 * The least radius, from `least` up, at which all nodes are `gap` apart. Those that are not
 * neighbours can meet too: across a flat ellipse, past a small node, or on the next turn of a spiral.
 * Growth parts every pair, so only those too near at `least` matter. A sweep along the longer axis
 * finds them, in O(nodes × log nodes) on a circle.
 */
export function* clearRadius(ring: Ring, room: Room, gap: number, least: number): Steps<number> {
  const { nodes, x, y } = ring;
  const extent = (values: Float64Array): number =>
    values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  const along = extent(x) > extent(y) ? x : y;
  const from = along.map((at, place) => at * least - room.reachOf[nodes[place]]);
  const places = indices(nodes.length).sort((a, b) => from[a] - from[b]);
  let radius = least;
  for (let at = 0, work = 0; at < places.length; at++) {
    const a = places[at];
    const to = from[a] + 2 * room.reachOf[nodes[a]];
    for (let later = at + 1; from[places[later]] < to; later++) {
      const b = places[later];
      radius = Math.max(radius, room.stretch(nodes[a], nodes[b], x[b] - x[a], y[b] - y[a], gap));
      if (++work % 16384 === 0) yield at / places.length;
    }
  }
  return radius;
}
