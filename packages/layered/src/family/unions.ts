// Reads a graph as families. A *union* is a couple, a single parent or any other set of parents,
// with the children that they have together.
import { bucket, itemsOf, NONE, type Graph } from '@espalier/core/toolkit';
import type { Clusters } from '../model/clusters.js';

export interface Child {
  node: number;
  /** One from each parent. An edge that repeats another belongs to a second entry for the node. */
  edges: number[];
}

export interface Union {
  /** Partners are in the order of their first edge's ends. */
  parents: number[];
  /** None if the parents are not marked as partners. */
  partnerEdges: number[];
  /** In the order of their first edges. */
  children: Child[];
}

export interface Kinship {
  unions: Union[];
  /** The edges that end on a group, which is nobody's relative. */
  groupEdges: number[];
}

export function findUnions(graph: Graph, { insideOf }: Clusters, isPartner: boolean[]): Kinship {
  const { nodeCount, source, target } = graph;
  const unions: Union[] = [];
  const groupEdges: number[] = [];
  const byParents = new Map<string, Union>();
  const unionOf = (parents: number[]): Union => {
    const key = `${parents.toSorted((a, b) => a - b)}`;
    let union = byParents.get(key);
    if (!union) {
      byParents.set(key, (union = { parents, partnerEdges: [], children: [] }));
      unions.push(union);
    }
    return union;
  };

  const partnersOf: Set<number>[] = [];
  const childOf = target.map((to, edge) => {
    const from = source[edge];
    if (insideOf[from] !== NONE || insideOf[to] !== NONE) groupEdges.push(edge);
    else if (!isPartner[edge]) return to;
    else {
      unionOf([from, to]).partnerEdges.push(edge);
      (partnersOf[from] ??= new Set()).add(to);
      (partnersOf[to] ??= new Set()).add(from);
    }
    return NONE;
  });

  const incoming = bucket(childOf, nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    const edgesFrom = new Map<number, number[]>();
    for (const edge of itemsOf(incoming, node))
      if (!edgesFrom.get(source[edge])?.push(edge)) edgesFrom.set(source[edge], [edge]);
    for (const parents of couplesAmong(new Set(edgesFrom.keys()), partnersOf)) {
      const entries: Child[] = [];
      for (const parent of parents)
        edgesFrom
          .get(parent)
          ?.forEach((edge, at) => (entries[at] ??= { node, edges: [] }).edges.push(edge));
      const { children } = unionOf(parents);
      for (const entry of entries) children.push(entry);
    }
  }
  for (const { children } of unions) {
    for (const { edges } of children) edges.sort((a, b) => a - b);
    children.sort((a, b) => a.edges[0] - b.edges[0]);
  }
  return { unions, groupEdges };
}

/** Parts a child's parents into the couples among them, as after an adoption, and the rest. */
function couplesAmong(rest: Set<number>, partnersOf: Set<number>[]): number[][] {
  const sets: number[][] = [];
  for (const parent of rest) {
    const partners = partnersOf[parent];
    if (!partners) continue;
    const [few, many] = partners.size < rest.size ? [partners, rest] : [rest, partners];
    for (const other of few) {
      if (!many.has(other)) continue;
      sets.push([parent, other]);
      rest.delete(parent);
      rest.delete(other);
      break;
    }
  }
  return rest.size > 0 ? [...sets, [...rest]] : sets;
}
