// How a reader sees the edges: which carry the main line on, which are the branches of a fork or a
// join, and which only lead round the side.
//
//        a          a → b and b → c are on the main line, and so is c → e, the longer way on.
//        │╲         a → c is a bypass: both its nodes have a shorter edge on that side.
//        b │        c → d hangs off the line, and e → f and e → g are a fork of like branches,
//        │╱         which e is centred over.
//        c ─╮
//        e  d
//       ╱ ╲
//      f   g
import { bucket, indices, itemsOf, NONE, type Graph } from '@espalier/core/toolkit';
import type { Regions } from './regions.js';

export const Role = {
  /** It points back, or stays in its layer. */
  back: 0,
  bypass: 1,
  branch: 2,
  /** The chief way on from its source, and the chief way into its target. */
  main: 3,
  /** The only way on, and the only way in. */
  chain: 4,
} as const;

export interface Flow {
  /** By edge: its `Role`, which all edges between two nodes have in common. */
  roleOf: Uint8Array;
  /** By edge: the one that stands for all between its two nodes. */
  leaderOf: Int32Array;
  /** By 2 × node for its ways on, and one more for its ways in: the chief one, or `NONE`. */
  chiefOf: Int32Array;
  /** The ways on or in of each node that has no chief one, by the same index. */
  fans: Map<number, Int32Array>;
  /** Every node has one way in, or every node one way on, and no edge leads round the side. */
  isTree: boolean;
}

export function findFlow(graph: Graph, { insideOf }: Regions, layerOf: Int32Array): Flow {
  const { nodeCount, edgeCount, source, target } = graph;
  const spanOf = source.map((node, edge) => layerOf[target[edge]] - layerOf[node]);
  const leaderOf = findLeaders(graph, spanOf);
  const isForward = (edge: number): boolean => leaderOf[edge] === edge && spanOf[edge] > 0;
  const shortest = new Int32Array(2 * nodeCount).fill(2 ** 30);
  const degree = new Int32Array(2 * nodeCount);
  const faceAt = (edge: number, end: number): number => 2 * (end ? target : source)[edge] + end;
  const forward = indices(edgeCount).filter(isForward);
  for (const edge of forward) {
    for (let end = 0; end < 2; end++) {
      const face = faceAt(edge, end);
      shortest[face] = Math.min(shortest[face], spanOf[edge]);
      degree[face]++;
    }
  }
  const roleOf = new Uint8Array(edgeCount);
  for (const edge of forward) {
    const isLonger = spanOf[edge] > Math.max(shortest[faceAt(edge, 0)], shortest[faceAt(edge, 1)]);
    roleOf[edge] = isLonger && !((graph.weight?.[edge] ?? 1) > 1) ? Role.bypass : Role.branch;
  }

  const isTree =
    leaderOf.every((leader) => roleOf[leader] === Role.branch) &&
    [0, 1].some((end) => degree.every((count, face) => (face & 1) !== end || count < 2));
  const chiefOf = new Int32Array(2 * nodeCount).fill(NONE);
  const fans = new Map<number, Int32Array>();
  const downwards = indices(nodeCount).sort((a, b) => layerOf[a] - layerOf[b]);
  for (const end of [0, 1]) {
    const [near, far] = end ? [target, source] : [source, target];
    const ways = bucket(
      near.map((node, edge) => (roleOf[edge] === Role.branch ? node : NONE)),
      nodeCount,
    );
    // By node: how many nodes the longest way beyond it has.
    const reach = new Int32Array(nodeCount);
    for (const node of end ? downwards : downwards.toReversed()) {
      const own = itemsOf(ways, node);
      if (own.length === 0) continue;
      for (const edge of own) reach[node] = Math.max(reach[node], reach[far[edge]] + 1);
      const chief = chiefAmong(own, graph.weight, (edge, other) => {
        const lead = reach[far[edge]] - reach[far[other]];
        const isSideStep = own.length === 2 && degree[2 * far[other] + end] < 2;
        // Of three branches, only the one written in the middle leaves the fork in balance.
        const isCentral = own.length === 2 || (own.length === 3 && edge === own[1]);
        return !isTree && isCentral && lead >= (isSideStep ? 1 : 2);
      });
      chiefOf[2 * node + end] = chief;
      if (chief === NONE && insideOf[node] === NONE) fans.set(2 * node + end, own);
    }
  }
  for (const edge of forward) {
    const [from, to] = [faceAt(edge, 0), faceAt(edge, 1)];
    if (chiefOf[from] === edge && chiefOf[to] === edge)
      roleOf[edge] = degree[from] + degree[to] === 2 ? Role.chain : Role.main;
  }
  leaderOf.forEach((leader, edge) => (roleOf[edge] = roleOf[leader]));
  return { roleOf, leaderOf, chiefOf, fans, isTree };
}

/** Of the edges between two nodes, the first that points forwards leads, or else the first. */
function findLeaders({ nodeCount, source, target }: Graph, spanOf: Int32Array): Int32Array {
  const leaders = new Map<number, number>();
  const pairOf = (edge: number): number =>
    Math.min(source[edge], target[edge]) * nodeCount + Math.max(source[edge], target[edge]);
  spanOf.forEach((span, edge) => {
    const leader = leaders.get(pairOf(edge));
    if (leader === undefined || (span > 0 && spanOf[leader] <= 0)) leaders.set(pairOf(edge), edge);
  });
  return spanOf.map((_, edge) => leaders.get(pairOf(edge)) as number);
}

/** The edge that outweighs each other, or weighs the same and `outruns` it; or `NONE`. */
function chiefAmong(
  edges: Int32Array,
  weight: Float64Array | undefined,
  outruns: (edge: number, other: number) => boolean,
): number {
  const beats = (edge: number, other: number): boolean =>
    weight && weight[edge] !== weight[other] ? weight[edge] > weight[other] : outruns(edge, other);
  const best = edges.reduce((best, edge) => (beats(edge, best) ? edge : best));
  return edges.every((edge) => edge === best || beats(best, edge)) ? best : NONE;
}
