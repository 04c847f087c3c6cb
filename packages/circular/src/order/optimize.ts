import {
  bucket,
  indices,
  itemsOf,
  NONE,
  stage,
  type Graph,
  type Steps,
} from '@espalier/core/toolkit';
import { findBlocks } from './blocks.js';
import { greedyOrder } from './greedy.js';
import { neighboursOf } from './neighbours.js';
import { sift } from './sift.js';

/** The edge ends that one round of sifting may look at, over the whole graph. */
const ROUND_WORK = 4e6;
const LEAST_REACH = 4;

/**
 * An order round a circle with few crossings, beginning with node 0. Each biconnected block is
 * ordered alone and spliced in after its head, where it crosses no other; so a forest has no
 * crossings, and each component has an arc to itself.
 */
export function* optimizedOrder({
  nodeCount,
  edgeCount,
  source,
  target,
}: Pick<Graph, 'nodeCount' | 'edgeCount' | 'source' | 'target'>): Steps<Int32Array> {
  const ends = new Int32Array(2 * edgeCount).map((_, end) => (end & 1 ? target : source)[end >> 1]);
  const { preorder, blockOf, headOf } = yield* stage(
    findBlocks(neighboursOf(ends, nodeCount)),
    0,
    0,
  );
  const members = bucket(blockOf, headOf.length);
  // An edge is in the later of its ends' blocks; if they differ, the other end is that one's head.
  const edges = bucket(
    source.map((node, edge) => Math.max(blockOf[node], blockOf[target[edge]])),
    headOf.length,
  );
  const reach = Math.max(LEAST_REACH, Math.floor(ROUND_WORK / (4 * edgeCount)));

  const nextOf = new Int32Array(nodeCount).fill(NONE);
  /** By node: the last of all that hang from it, which follow it in `nextOf`. */
  const tailOf = indices(nodeCount);
  const localOf = new Int32Array(nodeCount);
  const doneBefore = (block: number): number => 1 - edges.start[block + 1] / edgeCount;
  for (let block = headOf.length - 1; block >= 0; block--) {
    const head = headOf[block];
    let nodes = itemsOf(members, block);
    if (nodes.length > 2) {
      const own = nodes;
      own.forEach((node, at) => (localOf[node] = at + 1));
      localOf[head] = 0;
      const localEnds: number[] = [];
      for (const edge of itemsOf(edges, block)) {
        localEnds.push(localOf[source[edge]], localOf[target[edge]]);
      }
      const neighbours = neighboursOf(localEnds, own.length + 1);
      const [from, to] = [doneBefore(block), doneBefore(block - 1)];
      const order = yield* stage(greedyOrder(neighbours), from, from);
      // A block with no more edges than nodes is a cycle, which the greedy order follows.
      if (localEnds.length > 2 * order.length)
        yield* stage(sift(neighbours, order, reach), from, to);
      const first = order.indexOf(0) + 1;
      nodes = own.map((_, at) => own[order[(first + at) % order.length] - 1]);
    }
    for (let at = nodes.length - 1; at >= 0; at--) {
      const tail = tailOf[nodes[at]];
      nextOf[tail] = nextOf[head];
      nextOf[head] = nodes[at];
      if (tailOf[head] === head) tailOf[head] = tail;
    }
    if (block % 256 === 255) yield doneBefore(block - 1);
  }

  const order = new Int32Array(nodeCount);
  let place = 0;
  for (const root of preorder) {
    if (blockOf[root] !== NONE) continue;
    for (let node = root; node !== NONE; node = nextOf[node]) order[place++] = node;
  }
  return order;
}
