import type { EdgeData, NodeData } from '@espalier/core';
import { dice, sizes, type GenerateOptions } from './random.js';

/** A generated graph: plain data in which both lists are always present. */
export interface TestGraph {
  nodes: NodeData[];
  edges: EdgeData[];
}

/** A graph with these edges, whose nodes have the ids 0 to `count` − 1. */
export function numbered(count: number, edges: EdgeData[], options: GenerateOptions): TestGraph {
  const nextSize = sizes(options);
  const nodes = Array.from({ length: count }, (_, id) => {
    const { width, height } = nextSize();
    return { id, width, height };
  });
  return { nodes, edges };
}

/** A connected acyclic graph without parallel edges. `edgesPerNode` is 1.5 by default. */
export function randomDag(
  count: number,
  options: GenerateOptions & { edgesPerNode?: number } = {},
): TestGraph {
  const roll = dice(options.seed ?? 1);
  const wanted = Math.min(count * (options.edgesPerNode ?? 1.5), (count * (count - 1)) / 2);
  const pairs = new Set<number>();
  for (let target = 1; target < count; target++) pairs.add(roll(target) * count + target);
  while (pairs.size < wanted) {
    const [a, b] = [roll(count), roll(count)];
    if (a !== b) pairs.add(Math.min(a, b) * count + Math.max(a, b));
  }
  const edges = [...pairs].map((pair) => ({
    source: Math.floor(pair / count),
    target: pair % count,
  }));
  return numbered(count, edges, options);
}

/** An acyclic graph like that of software packages: node 0 needs all, and many need a few hubs. */
export function dependencyDag(count: number, options: GenerateOptions = {}): TestGraph {
  const roll = dice(options.seed ?? 1);
  const edges: EdgeData[] = [];
  const isNeeded = new Uint8Array(count);
  // Preferential attachment: copying the target of an earlier edge favours popular nodes.
  for (let source = count - 2; source > 0; source--) {
    const targets = new Set<number>();
    for (let left = 1 + roll(4); left > 0; left--) {
      const copies = edges.length > 0 && roll(2) === 0;
      const any = source + 1 + roll(count - 1 - source);
      targets.add(copies ? Number(edges[roll(edges.length)].target) : any);
    }
    for (const target of targets) {
      edges.push({ source, target });
      isNeeded[target] = 1;
    }
  }
  for (let target = 1; target < count; target++) {
    if (isNeeded[target]) continue;
    edges.push({ source: roll(target), target });
  }
  return numbered(count, edges.reverse(), options);
}

/** A connected graph of about 1.3 edges a node: part of a grid, with a few edges that jump. */
export function nearPlanarGraph(count: number, options: GenerateOptions = {}): TestGraph {
  const roll = dice(options.seed ?? 1);
  const columns = Math.ceil(Math.sqrt(count));
  const edges: EdgeData[] = [];
  for (let node = 1; node < count; node++) {
    const beside = [node % columns > 0 ? node - 1 : -1, node - columns].filter((id) => id >= 0);
    const joined = new Set(roll(10) < 3 ? beside : [beside[roll(beside.length)]]);
    if (roll(30) === 0) joined.add(roll(node));
    for (const other of joined) {
      edges.push(roll(2) ? { source: other, target: node } : { source: node, target: other });
    }
  }
  return numbered(count, edges, options);
}

/** Groups of about eight nodes, every third of them inside the one before, with few edges between them. */
export function groupedGraph(count: number, options: GenerateOptions = {}): TestGraph {
  const roll = dice(options.seed ?? 1);
  const edges: EdgeData[] = [];
  const groupOf: number[] = [];
  for (let node = 0, first = 0, end = 0, group = -1; node < count; node++) {
    if (node === end) [first, end, group] = [node, node + 4 + roll(9), group + 1];
    groupOf.push(group);
    const others = new Set([
      node > first ? first + roll(node - first) : node - 1 - roll(Math.min(node, 30) || 1),
    ]);
    if (node > first && roll(3) === 0) others.add(first + roll(node - first));
    if (node > 0 && roll(12) === 0) others.add(node - 1 - roll(Math.min(node, 40)));
    for (const other of others) if (other >= 0) edges.push({ source: other, target: node });
  }
  const { nodes } = numbered(count, edges, options);
  const groups = [...new Set(groupOf)].map((group) => ({
    id: `g${group}`,
    parent: group % 3 === 2 ? `g${group - 1}` : undefined,
  }));
  return {
    nodes: [...nodes.map((node, at) => ({ ...node, parent: `g${groupOf[at]}` })), ...groups],
    edges,
  };
}

/**
 * Groups that each hold a random tree of five nodes, and have one or two edges into them from earlier
 * groups. `count` leaves out the groups, which come last.
 */
export function linkedGroups(count: number, options: GenerateOptions = {}): TestGraph {
  const roll = dice(options.seed ?? 1);
  const edges: EdgeData[] = [];
  const groups: NodeData[] = [];
  for (let first = 0; first < count; first += 5) {
    const size = Math.min(5, count - first);
    groups.push({ id: `g${groups.length}` });
    for (let at = 1; at < size; at++) edges.push({ source: first + roll(at), target: first + at });
    const sources = new Set(first > 0 ? [roll(first), roll(first)].slice(roll(2)) : []);
    for (const source of sources) edges.push({ source, target: first + roll(size) });
  }
  const { nodes } = numbered(count, edges, options);
  const members = nodes.map((node, at) => ({ ...node, parent: `g${Math.floor(at / 5)}` }));
  return { nodes: [...members, ...groups], edges };
}

/** A full grid, row by row, its edges pointing rightwards and downwards. */
export function mesh(columns: number, rows: number, options: GenerateOptions = {}): TestGraph {
  const edges: EdgeData[] = [];
  for (let target = 1; target < columns * rows; target++) {
    if (target % columns > 0) edges.push({ source: target - 1, target });
    if (target >= columns) edges.push({ source: target - columns, target });
  }
  return numbered(columns * rows, edges, options);
}
