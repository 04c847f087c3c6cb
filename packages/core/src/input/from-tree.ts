import { isObject, LayoutError, refuse, show } from '../errors.js';
import { NONE } from '../graph/graph.js';
import { SLICE } from '../steps.js';
import {
  checkAccessors,
  rereadable,
  type EdgeAccessors,
  type NodeAccessors,
  type TreeEdge,
} from './accessors.js';
import { checkLimit, READ, type GraphSource, type Limits } from './model.js';
import { indexNodes } from './node-index.js';
import { readHierarchy } from './read-hierarchy.js';

/** A hierarchy in which each node knows its children. */
export type TreeModel<N> = ({ root: N; roots?: never } | { roots: Iterable<N>; root?: never }) & {
  children: (node: N) => Iterable<N> | null | undefined;
} & NodeAccessors<N> &
  EdgeAccessors<TreeEdge<N>>;

/**
 * Reads your own nested objects in place. Nodes are numbered in preorder. A node that is reached
 * twice is drawn twice, or refused if you give `id`; `fromGraph` takes shared children.
 */
export function fromTree<N>(model: TreeModel<N>): GraphSource<N, TreeEdge<N>> {
  checkAccessors('fromTree', model, ['root', 'roots'], ['children']);
  if ((model.root == null) === (model.roots == null)) {
    throw new LayoutError('invalid-input', 'fromTree needs either root or roots; give just one.');
  }
  const rootList = rereadable('roots', model.roots ?? [model.root as N]);
  return {
    *[READ](settings) {
      const roots = rootList();
      const walk: Walk<N> = {
        nodes: [],
        parentOf: new Int32Array(256),
        count: 0,
        open: [roots],
        next: [0],
        owner: [NONE],
        top: 0,
      };
      while (walkSlice(walk, model, settings.limits)) yield;
      const { nodes, parentOf, count } = walk;
      nodes.length = count;
      const index = indexNodes(nodes, model.id);
      const read = yield* readHierarchy(nodes, parentOf, roots.length, index, model, settings);
      read.graph.isPreorderTree = roots.length === 1;
      return read;
    },
  };
}

/** A depth-first walk that can pause. */
interface Walk<N> {
  nodes: N[];
  parentOf: Int32Array;
  count: number;
  /** A stack, up to `top`, of the child lists not yet finished: the list, its next place, its parent. */
  open: (readonly N[])[];
  next: number[];
  owner: number[];
  top: number;
}

/** Visits the next nodes, and says whether there are more. */
function walkSlice<N>(walk: Walk<N>, model: TreeModel<N>, limits: Required<Limits>): boolean {
  const { open, next, owner } = walk;
  const { children } = model;
  let { count, top } = walk;
  const end = Math.min(count + Math.min(SLICE, Math.max(256, count)), limits.nodes + 1);
  makeRoom(walk, end);
  const { nodes, parentOf } = walk;
  if (open[0].length === 0) top = NONE;
  while (top >= 0 && count < end) {
    const siblings = open[top];
    const node = siblings[next[top]++];
    nodes[count] = node;
    parentOf[count] = owner[top];
    // A finished list leaves the stack before its last node is entered, so a chain needs none.
    if (next[top] >= siblings.length) top--;
    if (node == null) refuse('invalid-node', childName(walk, model, count), node, 'a node');
    const found = children(node);
    if (found != null) {
      const list = Array.isArray(found) ? (found as N[]) : childList(walk, model, count, found);
      if (list.length > 0) {
        open[++top] = list;
        next[top] = 0;
        owner[top] = count;
      }
    }
    count++;
  }
  const doubled = Math.clz32(count) < Math.clz32(walk.count);
  Object.assign(walk, { count, top });
  if (top >= 0 && (doubled || count > limits.nodes)) checkNoLoop(walk, model);
  checkLimit('nodes', count, limits);
  return top >= 0;
}

function makeRoom<N>(walk: Walk<N>, count: number): void {
  if (count <= walk.parentOf.length) return;
  const parentOf = new Int32Array(Math.max(count, 2 * walk.parentOf.length));
  parentOf.set(walk.parentOf);
  walk.parentOf = parentOf;
}

function nameOf<N>(node: N, model: TreeModel<N>): string {
  const own = isObject(node) ? (node.id ?? node.name) : undefined;
  return show(model.id?.(node) ?? model.label?.(node) ?? own ?? node);
}

function childName<N>({ nodes, parentOf }: Walk<N>, model: TreeModel<N>, node: number): string {
  const parent = parentOf[node];
  return parent === NONE ? 'A root' : `A child of node ${nameOf(nodes[parent], model)}`;
}

function childList<N>(walk: Walk<N>, model: TreeModel<N>, node: number, found: unknown): N[] {
  if (isObject(found) && Symbol.iterator in found) return Array.from(found as Iterable<N>);
  const subject = `The children of node ${nameOf(walk.nodes[node], model)}`;
  return refuse('invalid-node', subject, found, 'an array, or nothing for a leaf');
}

/**
 * A walk that is caught in a loop has, from its second lap on, an ancestor that stands twice on its
 * path. This looks for one by Brent's method. It runs each time the node count doubles, which costs
 * a finite tree linear time and no table of visited nodes.
 */
function checkNoLoop<N>({ nodes, parentOf, count }: Walk<N>, model: TreeModel<N>): void {
  const keyOf = model.id ?? ((node: N) => node);
  let marked: unknown;
  for (let node = count - 1, steps = 0; node !== NONE; node = parentOf[node], steps++) {
    const key = keyOf(nodes[node]);
    if (key === marked) {
      throw new LayoutError(
        'tree-cycle',
        `Node ${nameOf(nodes[node], model)} is among its own descendants, so children never ends; ` +
          'break the loop, or use fromGraph, which takes cycles.',
      );
    }
    if ((steps & (steps - 1)) === 0) marked = key;
  }
}
