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

/** A full grid, row by row, its edges pointing rightwards and downwards. */
export function mesh(columns: number, rows: number, options: GenerateOptions = {}): TestGraph {
  const edges: EdgeData[] = [];
  for (let target = 1; target < columns * rows; target++) {
    if (target % columns > 0) edges.push({ source: target - 1, target });
    if (target >= columns) edges.push({ source: target - columns, target });
  }
  return numbered(columns * rows, edges, options);
}
