// Who hangs under whom in a result. The view does not know which layout it was given, so the kind
// of layout is told from the result's `info`, and the direction from the places.
import type { Box } from '@espalier/core';
import type { Graph } from '@espalier/core/toolkit';
import {
  bucket,
  indices,
  isObject,
  itemsOf,
  nesting,
  NONE,
  once,
} from '@espalier/core/internal/view';
import type { Fold } from '../../graph/fold.js';
import type { AnyResult, Basis, Picture } from '../../picture/picture.js';

export type Axis = 'x' | 'y';
export const SIZE = { x: 'width', y: 'height' } as const;
export const otherAxis = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

/** The clear distance between two boxes along an axis; negative where they are abreast. */
export const gapBetween = (a: Box, b: Box, axis: Axis): number =>
  Math.abs(a[axis] - b[axis]) - (a[SIZE[axis]] + b[SIZE[axis]]) / 2;

/** `round` is `radial` or `balloon`. In a `free` layout, such as one by forces, no order counts. */
export type Kind = 'tree' | 'mindmap' | 'round' | 'layers' | 'grid' | 'ring' | 'free' | 'unknown';

function kindOf(info: unknown): Kind {
  if (!isObject(info)) return 'unknown';
  if (info.parent instanceof Int32Array)
    return 'layers' in info ? 'tree' : 'side' in info ? 'mindmap' : 'round';
  if ('reversedEdges' in info) return 'layers';
  if ('column' in info) return 'grid';
  if ('radiusX' in info) return 'ring';
  return ['iterations', 'ring', 'generation'].some((name) => name in info) ? 'free' : 'unknown';
}

const laidOut = new WeakMap<Fold, { result: AnyResult; takesPrevious: boolean }>();

/** A router or a drag makes a result of its own, which lacks the layout's `info`. */
export function noteLayout({ fold }: Basis, result: AnyResult, takesPrevious: boolean): void {
  if (result.nodes.length === fold.nodes.length) laidOut.set(fold, { result, takesPrevious });
}

/** The result that the layout gave for a picture. Where no order counts, the picture's own will do. */
export function layoutOf({ result, basis }: Picture): AnyResult {
  const noted = laidOut.get(basis.fold)?.result;
  return noted && !['free', 'unknown'].includes(kindOf(noted.info)) ? noted : result;
}

/** Stands for the parent of a node that several edges enter. */
export const SEVERAL = -2;

/** By node: the one edge that enters it, `NONE` or `SEVERAL`. Loops do not count. */
export function enteringEdges({ nodeCount, source, target }: Graph): Int32Array {
  const entering = new Int32Array(nodeCount).fill(NONE);
  target.forEach((to, edge) => {
    if (source[edge] !== to) entering[to] = entering[to] === NONE ? edge : SEVERAL;
  });
  return entering;
}

/** By node: one node of its connected part, among those that are directly in its group. */
export function partsOf({ nodeCount, source, target, parent }: Graph): Int32Array {
  const [leader, nested] = [indices(nodeCount), parent && nesting(parent)];
  const find = (node: number): number => {
    for (; leader[node] !== node; node = leader[node]) leader[node] = leader[leader[node]];
    return node;
  };
  source.forEach((from, edge) => {
    const to = target[edge];
    if (nested?.holds(from, to) || nested?.holds(to, from)) return;
    const a = find(nested?.outermostApart(from, to) ?? from);
    leader[find(nested?.outermostApart(to, from) ?? to)] = a;
  });
  return leader.map((_, node) => find(node));
}

/** Indices are the result's. */
export class Kinship {
  readonly kind: Kind;
  readonly info: Record<string, unknown>;
  readonly graph: Graph;
  /** By node: the edge to its parent in the tree, or `NONE`. Cells and nodes on a ring have none. */
  readonly edgeTo: Int32Array;
  /** By node: that parent. */
  readonly above: Int32Array;
  readonly below = once(() => bucket(this.above, this.above.length));
  readonly members = once(() => bucket(this.graph.parent ?? [], this.above.length));
  readonly nesting: () => ReturnType<typeof nesting> | undefined = once(
    () => this.graph.parent && nesting(this.graph.parent),
  );
  readonly parts = once(() => partsOf(this.graph));
  /** By node of the whole graph: its index here, or `NONE`. */
  readonly locals = once(() => {
    const locals = new Int32Array(this.basis.source.keys.length).fill(NONE);
    this.basis.fold.nodes.forEach((node, at) => (locals[node] = at));
    return locals;
  });
  private readonly flows = once(() => this.findFlows());

  constructor(
    readonly result: AnyResult,
    readonly basis: Basis,
    info = (laidOut.get(basis.fold)?.result ?? result).info,
  ) {
    const graph = (this.graph = basis.graph);
    this.info = isObject(info) ? info : {};
    this.kind = kindOf(this.info);
    this.edgeTo = this.findTreeEdges();
    this.above = this.edgeTo.map((edge, node) =>
      edge === NONE ? NONE : graph.source[edge] + graph.target[edge] - node,
    );
  }

  /** Whether the nodes of a group are all siblings, whatever their edges. */
  get isFlat(): boolean {
    return this.kind === 'grid' || this.kind === 'ring';
  }

  get isTree(): boolean {
    return this.info.parent instanceof Int32Array;
  }

  /** Whether the layout is known to refuse `previous`, so that only the data can give an order. */
  get isForgetful(): boolean {
    return laidOut.get(this.basis.fold)?.takesPrevious === false;
  }

  box(node: number): Box {
    const { x, y, width, height } = this.result;
    return { x: x[node], y: y[node], width: width[node], height: height[node] };
  }

  key(node: number): string {
    return this.basis.source.keys[this.basis.fold.nodes[node]];
  }

  /** `NONE` if no node that is shown has the key. */
  indexOf(key: string): number {
    return this.locals()[this.basis.source.indexOf(key)] ?? NONE;
  }

  groupOf(node: number): number {
    return this.graph.parent?.[node] ?? NONE;
  }

  children(node: number): Int32Array {
    return itemsOf(this.below(), node);
  }

  /** Whether the edge between a node and its parent points to the parent. */
  isAgainst(node: number): boolean {
    return this.graph.source[this.edgeTo[node]] === node;
  }

  /** Its rank among its siblings in the caller's data. */
  rankOf(node: number): number {
    return this.edgeTo[node] === NONE ? node : this.edgeTo[node];
  }

  /** How many of some siblings follow one that comes before them in the data. */
  ascents(nodes: number[]): number {
    return nodes.filter((node, at) => at > 0 && this.rankOf(node) > this.rankOf(nodes[at - 1]))
      .length;
  }

  /** The axis across the flow inside a group, or at the top for `NONE`. */
  acrossIn(group: number): Axis {
    const flows = this.flows();
    return (flows[group + 1] || flows[0]) < 0 ? 'y' : 'x';
  }

  /** Whether the connected parts inside a group, or at the top, are laid out apart and then packed. */
  packsIn(group: number): boolean {
    if (this.kind !== 'layers') return this.isTree;
    return group === NONE || (this.info.order as Int32Array)[group] !== NONE;
  }

  private findTreeEdges(): Int32Array {
    const { nodeCount, source, target } = this.graph;
    const edgeTo = new Int32Array(nodeCount).fill(NONE);
    if (this.isFlat) return edgeTo;
    const { parent, reversedEdges } = this.info;
    const named = parent instanceof Int32Array ? parent : undefined;
    const turned = new Set(Array.isArray(reversedEdges) ? reversedEdges : []);
    const claim = (node: number, edge: number): unknown =>
      edgeTo[node] === NONE && source[edge] !== target[edge] && (edgeTo[node] = edge);
    target.forEach((to, edge) => {
      if (named?.[to] === source[edge]) claim(to, edge);
      else if (named?.[source[edge]] === to) claim(source[edge], edge);
    });
    // Of several parents in layers, the nearest counts.
    const layer = this.kind === 'layers' ? (this.info.layer as Int32Array) : undefined;
    target.forEach((to, edge) => {
      if (layer && layer[to] === layer[source[edge]] + 1 && !turned.has(edge)) claim(to, edge);
    });
    // The layout names no parent beyond the border of a group.
    target.forEach((to, edge) => {
      const crosses = this.groupOf(to) !== this.groupOf(source[edge]);
      if ((!named || crosses) && !turned.has(edge)) claim(to, edge);
    });
    return edgeTo;
  }

  /** By group, after the top: more than 0 if children mostly lie above or below their parents. */
  private findFlows(): Float64Array {
    const flows = new Float64Array(this.above.length + 1);
    const isEnd = (node: number): boolean => this.children(node).length === 0;
    this.above.forEach((parent, node) => {
      if (parent === NONE) return;
      const [a, b] = [this.box(parent), this.box(node)];
      const vote = +(gapBetween(a, b, 'y') >= 0) - +(gapBetween(a, b, 'x') >= 0);
      const group = this.groupOf(node) === this.groupOf(parent) ? this.groupOf(node) : NONE;
      // Leaves may be stacked, and so say less. Two children that lie abreast say most.
      flows[group + 1] += vote * (isEnd(node) ? 0.5 : 1);
      const [first, second] = this.children(parent);
      if (node !== second) return;
      const other = this.box(first);
      flows[group + 1] +=
        0.4 * (+(gapBetween(other, b, 'y') < 0) - +(gapBetween(other, b, 'x') < 0));
    });
    if (flows[0] === 0) flows[0] = flows.reduce((sum, flow) => sum + flow, 0);
    return flows;
  }
}
