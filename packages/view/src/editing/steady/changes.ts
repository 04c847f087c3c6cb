// What an edit has changed, as far as an earlier drawing would now mislead the layout.
import { indices, NONE } from '@espalier/core/internal/view';
import type { Basis } from '../../picture/picture.js';
import type { Hint } from './hint.js';
import { enteringEdges, gapBetween, otherAxis, partsOf, type Kinship } from '../reading/kinship.js';
import type { Order } from './orders.js';
import type { Row } from '../reading/row.js';
import type { Rows } from '../reading/rows.js';
import { listsBy } from '../topmost.js';

/** Compares an earlier result with the graph that is to be laid out. Nodes are the result's. */
export class Changes {
  /** By node: its index now, or `NONE`. */
  private readonly now: Int32Array;
  /** By index now: the node, or `NONE`. */
  private readonly was: Int32Array;

  constructor(
    private readonly kin: Kinship,
    private readonly basis: Basis,
  ) {
    const { source, fold } = basis;
    this.was = fold.nodes.map((node) => kin.indexOf(source.keys[node]));
    this.now = new Int32Array(kin.graph.nodeCount).fill(NONE);
    this.was.forEach((node, at) => node !== NONE && (this.now[node] = at));
  }

  /** Whether nodes or edges have come or gone, and not only by collapsing. */
  get isStructural(): boolean {
    const [before, after] = [this.kin.basis, this.basis].map(({ source }) => source.model.graph);
    return before.nodeCount !== after.nodeCount || before.edgeCount !== after.edgeCount;
  }

  /** Leaves out the nodes whose earlier places say nothing of where they now belong. */
  release(hint: Hint): void {
    const { kin, now, was } = this;
    const { graph } = this.basis;
    const kept = [...now.keys()].filter((node) => now[node] !== NONE);
    const regrouped = kept.filter(
      (node) => (was[graph.parent?.[now[node]] ?? NONE] ?? NONE) !== kin.groupOf(node),
    );
    hint.leaveOut(hint.branches(regrouped, kin.kind === 'layers'));
    if (kin.isFlat) return;

    // Of parts that have been joined, the largest stays and the others come to it.
    const [earlier, later] = [kin.parts(), partsOf(graph)];
    const sizes = new Int32Array(now.length);
    for (const node of kept) sizes[earlier[node]]++;
    const largest = new Int32Array(graph.nodeCount).fill(NONE);
    const staying = kept.filter((node) => !hint.leftOut.has(node));
    for (const node of staying) {
      const part = later[now[node]];
      if (!(sizes[largest[part]] >= sizes[earlier[node]])) largest[part] = earlier[node];
    }
    const isArranged = kin.isTree || kin.kind === 'layers';
    const joined = staying.filter(
      (node) =>
        largest[later[now[node]]] !== earlier[node] && (isArranged || sizes[earlier[node]] === 1),
    );
    hint.leaveOut(hint.branches(joined, false));
    if (!isArranged) return;

    const entering = enteringEdges(graph);
    const [wasEntered, hasSameEdge, hasLostEdge] = [0, 0, 0].map(() => new Uint8Array(now.length));
    kin.graph.target.forEach((to, edge) => {
      const from = kin.graph.source[edge];
      if (from === to) return;
      wasEntered[to] = 1;
      (graph.source[entering[now[to]]] === now[from] ? hasSameEdge : hasLostEdge)[to] = 1;
    });
    const layer = kin.kind === 'layers' ? (kin.info.layer as Int32Array) : undefined;
    const adopted = kept.filter((node) => {
      const parent = graph.source[entering[now[node]]];
      if (parent === undefined) return false;
      // The edge that it has lost may be all that held it so far below its parent.
      if (hasSameEdge[node])
        return hasLostEdge[node] && layer && layer[node] > layer[was[parent]] + 1;
      // A root under a new node, or under one that has come to it, has no cause to move.
      return wasEntered[node] || (was[parent] !== NONE && !hint.leftOut.has(was[parent]));
    });
    hint.leaveOut(hint.branches(adopted));
  }

  /** On a bus, a child whose partner has gone would be taken for that of the next, so it is left out too. */
  releasePartners(hint: Hint, rows: Rows): void {
    const { kin, now, was } = this;
    if (kin.kind !== 'tree') return;
    const stays = (node: number): boolean => now[node] !== NONE && !hint.isUprooted(node);
    const parents = new Set(kin.above.filter((_, node) => stays(node)));
    parents.delete(NONE);
    const gone = indices(now.length).filter((node) => !stays(node) && parents.has(kin.above[node]));
    for (const node of gone) {
      const { form, nodes, axis } = rows.rowOf(node);
      const isAbreast = (other: number): boolean =>
        gapBetween(kin.box(node), kin.box(other), otherAxis(axis)) < 0;
      const at = rows.places[node];
      const line = nodes.slice(Math.max(0, at - 2), at + 3).filter(isAbreast);
      if (form === 'folded' && line.length === 2) hint.leaveOut(line.filter(stays));
    }
    // A bus deals its children out anew when it loses one, and when it gains one.
    const { source, target } = this.basis.graph;
    const gained = source.filter((from, edge) => kin.above[was[target[edge]]] !== was[from]);
    const changed = new Set([
      ...gone.map((node) => kin.above[node]),
      ...gained.map((at) => was[at]),
    ]);
    this.releaseTurned(
      hint,
      rows,
      [...changed].filter((node) => parents.has(node)),
    );
  }

  /** A branch that grows sideways from a bus may change sides, and would then be read backwards. */
  private releaseTurned(hint: Hint, rows: Rows, parents: Iterable<number>): void {
    const { kin } = this;
    for (const parent of parents) {
      for (const child of kin.children(parent)) {
        const [below, { form, axis }] = [kin.children(child), rows.rowOf(child)];
        if (form !== 'folded' || below.length < 2 || rows.rowOf(below[0]).axis === axis) continue;
        const isBeside = (node: number): boolean =>
          gapBetween(kin.box(node), kin.box(child), axis) >= 0;
        if (below.every(isBeside)) hint.leaveOut(hint.branches([...below]));
      }
    }
  }

  /** The rows whose order the data have changed, each in the data's new order. */
  reordered(rows: Rows): Order[] {
    const { kin, now, was } = this;
    const { source, target } = this.basis.graph;
    const ranks = now.map((at, node) => (kin.above[node] === NONE ? at : NONE));
    source.forEach((from, edge) => {
      const [a, b] = [was[from], was[target[edge]]];
      if (a === NONE || b === NONE) return;
      const child =
        kin.above[b] === a && !kin.isAgainst(b)
          ? b
          : kin.above[a] === b && kin.isAgainst(a)
            ? a
            : NONE;
      if (ranks[child] === NONE) ranks[child] = edge;
    });
    const ranked = indices(now.length).filter((node) => ranks[node] !== NONE);
    const isShuffled = (nodes: number[]): boolean =>
      nodes
        .sort((a, b) => kin.rankOf(a) - kin.rankOf(b))
        .some((node, at) => ranks[node] < ranks[nodes[at - 1]]);
    return [...listsBy(ranked, (node) => kin.above[node]).values()]
      .filter(isShuffled)
      .flatMap((nodes) => [...listsBy(nodes, (node) => rows.rowOf(node)).values()])
      .filter(isShuffled)
      .map((nodes) => ({
        keys: nodes.sort((a, b) => ranks[a] - ranks[b]).map((node) => kin.key(node)),
      }));
  }
}

/** The orders of the rows that are left out whole, which the layout cannot know. */
export function ordersWithin({ leftOut, kin }: Hint, rows: Rows): Order[] {
  const found = new Set<Row>();
  for (const node of leftOut) if (kin.above[node] !== NONE) found.add(rows.rowOf(node));
  return [...found]
    .filter(({ nodes }) => nodes.length > 1 && nodes.every((node) => leftOut.has(node)))
    .map(({ nodes }) => ({ keys: nodes.map((node) => kin.key(node)) }));
}
