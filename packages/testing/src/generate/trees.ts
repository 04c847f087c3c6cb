import type { Size } from '@espalier/core';
import { numbered, type TestGraph } from './graphs.js';
import { dice, sizes, type GenerateOptions } from './random.js';

/** A tree as nested objects. Each node is its own size, and a leaf has no `children`. */
export interface NestedNode extends Size {
  id: number;
  children: NestedNode[] | undefined;
}

/** Gives the number of children of each next node, in breadth-first order. */
type FanOut = (isLastOpen: boolean) => number;

function bushy({ seed = 1 }: GenerateOptions): FanOut {
  const roll = dice(seed);
  return (isLastOpen) => (isLastOpen || roll(5) < 2 ? 2 + roll(8) : 0);
}

/** Calls `visit` with each parent and its run of children, until there are `count` nodes. */
function grow(
  count: number,
  fanOut: FanOut,
  visit: (parent: number, first: number, end: number) => void,
): void {
  for (let parent = 0, first = 1; first < count; parent++) {
    const end = Math.min(count, first + fanOut(parent === first - 1));
    if (end > first) visit(parent, first, end);
    first = end;
  }
}

function plain(count: number, fanOut: FanOut, options: GenerateOptions): TestGraph {
  const graph = numbered(count, [], options);
  grow(count, fanOut, (source, first, end) => {
    for (let target = first; target < end; target++) graph.edges.push({ source, target });
  });
  return graph;
}

function nested(count: number, fanOut: FanOut, options: GenerateOptions): NestedNode {
  const nextSize = sizes(options);
  const nodes = Array.from({ length: Math.max(count, 1) }, (_, id): NestedNode => {
    const { width, height } = nextSize();
    return { id, width, height, children: undefined };
  });
  grow(count, fanOut, (parent, first, end) => (nodes[parent].children = nodes.slice(first, end)));
  return nodes[0];
}

/** A path of `count` nodes from node 0. */
export const chain = (count: number, options: GenerateOptions = {}): TestGraph =>
  plain(count, () => 1, options);

/** Node 0 and its `count` − 1 children. */
export const star = (count: number, options: GenerateOptions = {}): TestGraph =>
  plain(count, () => count, options);

/** A tree numbered breadth-first, in which two inner nodes in five have two to nine children. */
export const bushyTree = (count: number, options: GenerateOptions = {}): TestGraph =>
  plain(count, bushy(options), options);

/** The root of the tree that `chain` gives. */
export const nestedChain = (count: number, options: GenerateOptions = {}): NestedNode =>
  nested(count, () => 1, options);

/** The root of the tree that `star` gives. */
export const nestedStar = (count: number, options: GenerateOptions = {}): NestedNode =>
  nested(count, () => count, options);

/** The root of the tree that `bushyTree` gives. */
export const nestedBushyTree = (count: number, options: GenerateOptions = {}): NestedNode =>
  nested(count, bushy(options), options);
