import { isObject, LayoutError, refuse, show } from '../errors.js';
import { allocate, NONE } from '../graph/graph.js';
import { SLICE } from '../steps.js';
import {
  checkAccessors,
  givesOnlySize,
  rereadable,
  type EdgeAccessors,
  type NodeAccessors,
  type TreeEdge,
} from './accessors.js';
import { checkLimit, READ, type GraphSource, type Refuse } from './model.js';
import { indexNodes } from './node-index.js';
import { readLength, refuseSize, type Sizes } from './read-nodes.js';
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
        slices: [],
        count: 0,
        open: [roots],
        next: [0],
        owner: [NONE],
        top: roots.length > 0 ? 0 : NONE,
        readsSizes: givesOnlySize(model),
      };
      while (walk.top >= 0) {
        const before = walk.count;
        walkSlice(
          walk,
          model,
          Math.min(SLICE, Math.max(32, before), settings.limits.nodes + 1 - before),
        );
        const hasDoubled = Math.clz32(walk.count) < Math.clz32(before);
        if (walk.top >= 0 && (hasDoubled || walk.count > settings.limits.nodes))
          checkNoLoop(walk, model);
        checkLimit('nodes', walk.count, settings.limits);
        yield;
      }
      const { nodes, parentOf, ...sizes } = joinSlices(walk);
      const index = indexNodes(nodes, model.id);
      const known = walk.readsSizes ? sizes : undefined;
      const read = yield* readHierarchy(
        nodes,
        parentOf,
        roots.length,
        index,
        model,
        settings,
        known,
      );
      read.graph.isPreorderTree = roots.length === 1;
      return read;
    },
  };
}

/**
 * Consecutive nodes of the walk. The tree's size is not known, and these need no regrowing.
 * They are plain arrays, which spare the garbage collections that `allocate` describes.
 */
interface Slice<N> {
  first: number;
  nodes: N[];
  parentOf: number[];
  width: number[];
  height: number[];
}

/** A depth-first walk that can pause. */
interface Walk<N> {
  slices: Slice<N>[];
  count: number;
  /** A stack, up to `top`, of unfinished child lists: the list, its next place, its parent. */
  open: (readonly N[])[];
  next: number[];
  owner: number[];
  top: number;
  /** Sizes are read on the way, while each of the caller's objects is in the cache. */
  readsSizes: boolean;
}

/** Visits up to `most` more nodes. */
function walkSlice<N>(walk: Walk<N>, model: TreeModel<N>, most: number): void {
  const { open, next, owner, count: first, readsSizes } = walk;
  const { children, size } = model;
  const room = Math.ceil(most);
  const nodes = new Array<N>(room);
  const parentOf = new Array<number>(room);
  const width = new Array<number>(readsSizes ? room : 0).fill(NaN);
  const height = width.slice();
  walk.slices.push({ first, nodes, parentOf, width, height });
  let { top } = walk;
  let at = 0;
  for (; top >= 0 && at < most; at++) {
    const siblings = open[top];
    const node = siblings[next[top]++];
    nodes[at] = node;
    parentOf[at] = owner[top];
    // A finished list leaves the stack before its last node is entered, so a chain needs none.
    if (next[top] >= siblings.length) top--;
    if (node == null) refuseChild(walk, model, parentOf[at], node);
    if (readsSizes) {
      const fields = size?.(node);
      width[at] = isObject(fields) ? readLength(fields, 'width') : NaN;
      height[at] = isObject(fields) ? readLength(fields, 'height') : NaN;
      if (width[at] < 0 || height[at] < 0) refuseSize(fields ?? {}, refuseFor(node, model));
    }
    const found = children(node);
    if (found == null) continue;
    const list = Array.isArray(found) ? (found as N[]) : childList(node, model, found);
    if (list.length === 0) continue;
    open[++top] = list;
    next[top] = 0;
    owner[top] = first + at;
  }
  nodes.length = at;
  walk.count += at;
  walk.top = top;
}

function joinSlices<N>({
  slices,
  count,
  readsSizes,
}: Walk<N>): Sizes & { nodes: N[]; parentOf: Int32Array } {
  const nodes = ([] as N[]).concat(...slices.map((slice) => slice.nodes));
  const [[width, height], [parentOf]] = allocate(count, readsSizes ? 2 : 0, 1);
  for (const slice of slices.splice(0)) {
    for (let at = 0, node = slice.first; at < slice.nodes.length; at++, node++) {
      parentOf[node] = slice.parentOf[at];
      if (!readsSizes) continue;
      width[node] = slice.width[at];
      height[node] = slice.height[at];
    }
  }
  return { nodes, parentOf, width, height };
}

function nameOf<N>(node: N, model: TreeModel<N>): string {
  const own = isObject(node) ? (node.id ?? node.name) : undefined;
  return show(model.id?.(node) ?? model.label?.(node) ?? own ?? node);
}

const refuseFor =
  <N>(node: N, model: TreeModel<N>): Refuse =>
  (field, value, wanted) =>
    refuse('invalid-node', `The ${field} of node ${nameOf(node, model)}`, value, wanted);

function refuseChild<N>(
  { slices }: Walk<N>,
  model: TreeModel<N>,
  parent: number,
  child: unknown,
): never {
  const slice = slices.findLast(({ first }) => first <= parent);
  return slice
    ? refuseFor(slice.nodes[parent - slice.first], model)('child', child, 'a node')
    : refuse('invalid-node', 'A root', child, 'a node');
}

function childList<N>(node: N, model: TreeModel<N>, found: unknown): N[] {
  if (isObject(found) && Symbol.iterator in found) return Array.from(found as Iterable<N>);
  return refuseFor(node, model)('children', found, 'an array, or nothing for a leaf');
}

/**
 * A walk that is caught in a loop has, from its second lap on, an ancestor that stands twice on its
 * path. This looks for one by Brent's method. It runs each time the node count doubles, which costs
 * a finite tree linear time and no table of visited nodes.
 */
function checkNoLoop<N>({ slices, count }: Walk<N>, model: TreeModel<N>): void {
  const keyOf = model.id ?? ((node: N) => node);
  let marked: unknown;
  for (let node = count - 1, slice = slices.length - 1, steps = 0; node !== NONE; steps++) {
    while (slices[slice].first > node) slice--;
    const { first, nodes, parentOf } = slices[slice];
    const key = keyOf(nodes[node - first]);
    if (key === marked) {
      throw new LayoutError(
        'tree-cycle',
        `Node ${nameOf(nodes[node - first], model)} is among its own descendants, so children never ends; ` +
          'break the loop, or use fromGraph, which takes cycles.',
      );
    }
    if ((steps & (steps - 1)) === 0) marked = key;
    node = parentOf[node - first];
  }
}
