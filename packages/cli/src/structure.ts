import type { FileGraph } from '@espalier/formats';

/** What the choice of a layout needs to know about a graph. */
export interface Structure {
  hasGroups: boolean;
  hasPorts: boolean;
  /** No node has two parents, and there is no cycle. */
  isForest: boolean;
  /** The pairs of nodes that an edge joins, for each node that has any. */
  density: number;
  /** Loops aside. */
  isAcyclic: boolean;
}

/** O(nodes + edges). Ends that name no node are left for the layout to refuse. */
export function structureOf({ nodes, edges }: FileGraph): Structure {
  const indexOf = new Map(nodes.map(({ id }, node) => [`${id}`, node]));
  const targetsOf = nodes.map((): number[] => []);
  const sourcesOf = nodes.map((): number[] => []);
  const pairs = new Set<number>();
  for (const edge of edges) {
    const [source = 0, target = 0] = [edge.source, edge.target].map((id) => indexOf.get(`${id}`));
    if (source === target) continue;
    targetsOf[source]?.push(target);
    sourcesOf[target]?.push(source);
    pairs.add(Math.min(source, target) * nodes.length + Math.max(source, target));
  }
  const isAcyclic = hasOrder(targetsOf, sourcesOf);
  const joined = nodes.filter(
    (_, node) => targetsOf[node]?.length || sourcesOf[node]?.length,
  ).length;
  return {
    hasGroups: nodes.some(({ parent }) => parent != null),
    hasPorts: edges.some(({ sourcePort, targetPort }) => (sourcePort ?? targetPort) != null),
    isForest:
      isAcyclic && pairs.size === edges.length && sourcesOf.every(({ length }) => length < 2),
    density: pairs.size / Math.max(1, joined),
    isAcyclic,
  };
}

/** Whether taking away nodes that nothing leads to, again and again, leaves none. */
function hasOrder(after: number[][], before: number[][]): boolean {
  const waiting = before.map(({ length }) => length);
  const free = waiting.flatMap((count, node) => (count === 0 ? [node] : []));
  for (const node of free) {
    for (const next of after[node] ?? []) {
      waiting[next] = (waiting[next] ?? 0) - 1;
      if (waiting[next] === 0) free.push(next);
    }
  }
  return free.length === before.length;
}
