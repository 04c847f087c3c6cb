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
import { NONE, sparse, type Graph } from '@espalier/core/toolkit';
import type { Clusters } from './clusters.js';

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
  fans: Map<number, number[]>;
  /** Every node has one way in, or every node one way on, and no edge leads round the side. */
  isTree: boolean;
}

export function findFlow(graph: Graph, { insideOf }: Clusters, layerOf: Int32Array): Flow {
  const { nodeCount, edgeCount, source, target } = graph;
  const spanOf = source.map((node, edge) => layerOf[target[edge]] - layerOf[node]);
  const leaderOf = findLeaders(graph, spanOf);
  const shortest = new Int32Array(2 * nodeCount).fill(2 ** 30);
  const degree = new Int32Array(2 * nodeCount);
  const forward: number[] = [];
  for (let edge = 0; edge < edgeCount; edge++) {
    if (leaderOf[edge] !== edge || spanOf[edge] <= 0) continue;
    forward.push(edge);
    for (let end = 0; end < 2; end++) {
      const face = end ? 2 * target[edge] + 1 : 2 * source[edge];
      shortest[face] = Math.min(shortest[face], spanOf[edge]);
      degree[face]++;
    }
  }
  const roleOf = new Uint8Array(edgeCount);
  const waysOf = sparse<number[]>(2 * nodeCount);
  for (const edge of forward) {
    const from = 2 * source[edge];
    const to = 2 * target[edge] + 1;
    const isLonger = spanOf[edge] > Math.max(shortest[from], shortest[to]);
    roleOf[edge] = isLonger && !((graph.weight?.[edge] ?? 1) > 1) ? Role.bypass : Role.branch;
    if (roleOf[edge] === Role.bypass) continue;
    (waysOf[from] ??= []).push(edge);
    (waysOf[to] ??= []).push(edge);
  }

  const isTree =
    leaderOf.every((leader) => roleOf[leader] === Role.branch) &&
    [0, 1].some((end) => degree.every((count, face) => (face & 1) !== end || count < 2));
  const chiefOf = new Int32Array(2 * nodeCount).fill(NONE);
  const fans = new Map<number, number[]>();
  const downwards = [...layerOf.keys()].sort((a, b) => layerOf[a] - layerOf[b]);
  // By 2 × node and end: how many nodes the longest way beyond it has.
  const reach = shortest.fill(0);
  for (let end = 0; end < 2; end++) {
    const far = end ? source : target;
    for (const node of downwards.reverse()) {
      const face = 2 * node + end;
      const own = waysOf[face];
      if (!own) continue;
      for (const edge of own) reach[face] = Math.max(reach[face], reach[2 * far[edge] + end] + 1);
      chiefOf[face] = chiefAmong(own, graph.weight, (edge, other) => {
        const lead = reach[2 * far[edge] + end] - reach[2 * far[other] + end];
        const isSideStep = own.length === 2 && degree[2 * far[other] + end] < 2;
        // Of three branches, only the one written in the middle leaves the fork in balance.
        const isCentral = own.length === 2 || (own.length === 3 && edge === own[1]);
        return !isTree && isCentral && lead >= (isSideStep ? 1 : 2);
      });
      if (chiefOf[face] === NONE && insideOf[node] === NONE) fans.set(face, own);
    }
  }
  for (const edge of forward) {
    const from = 2 * source[edge];
    const to = 2 * target[edge] + 1;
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
  edges: number[],
  weight: Float64Array | undefined,
  outruns: (edge: number, other: number) => boolean,
): number {
  if (edges.length === 1) return edges[0];
  const beats = (edge: number, other: number): boolean =>
    weight && weight[edge] !== weight[other] ? weight[edge] > weight[other] : outruns(edge, other);
  const best = edges.reduce((best, edge) => (beats(edge, best) ? edge : best));
  return edges.every((edge) => edge === best || beats(best, edge)) ? best : NONE;
}
