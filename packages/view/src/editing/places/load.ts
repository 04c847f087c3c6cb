// What a drag carries, and what follows from that for the whole graph, shown or not.
import { bucket, itemsOf, nesting, NONE, once } from '@espalier/core/internal/view';
import type { NodeSprite } from '../../picture/sprites.js';
import { enteringEdges, SEVERAL, type Kinship } from '../reading/kinship.js';
import { topmost } from '../topmost.js';

/** Its methods take and give the picture's indices. */
export class Load {
  /** The moved nodes that are in no moved group, in the order of the data. */
  readonly outermost: number[];
  /** Of those, the ones that descend from no other, and so take a place among siblings. */
  readonly tops: number[];
  /** By node of the whole graph: see `enteringEdges`. */
  readonly entering: Int32Array;
  /** The moved nodes with their members, and with their descendants, by the whole graph's indices. */
  private readonly carried: Set<number>;
  private readonly descendants: Set<number>;
  private readonly hasOneParentEach: boolean;
  private readonly nesting = once(() => {
    const { parent } = this.kin.basis.source.model.graph;
    return parent && nesting(parent);
  });

  constructor(
    private readonly kin: Kinship,
    moved: readonly NodeSprite[],
  ) {
    const { source, fold } = kin.basis;
    const whole = source.model.graph;
    const local = new Map(moved.map((node) => [node.sourceIndex, node.index]));
    const locals = (nodes: number[]): number[] => nodes.map((node) => local.get(node) as number);
    const members = bucket(whole.parent ?? [], whole.nodeCount);
    const held = topmost(
      [...local.keys()].sort((a, b) => a - b),
      (node) => itemsOf(members, node),
    );
    const led = topmost(held.tops, (node) =>
      itemsOf(source.outgoing(), node).map((edge) => whole.target[edge]),
    );
    [this.carried, this.descendants] = [held.reached, led.reached];
    this.outermost = locals(held.tops);
    this.tops = kin.isFlat ? this.outermost : locals(led.tops);
    this.entering = enteringEdges(whole);
    // Where edges point to parents, the edge that enters a node is not the one from its parent.
    const against = kin.above.filter((_, node) => kin.isAgainst(node)).length;
    this.hasOneParentEach =
      whole.edgeCount > 0 &&
      2 * against <= kin.above.filter((above) => above !== NONE).length &&
      this.tops.every((node) => this.entering[fold.nodes[node]] !== SEVERAL);
  }

  has(node: number): boolean {
    return this.carried.has(this.kin.basis.fold.nodes[node]);
  }

  /** Whether a node is the parent of all the tops already. */
  hangsUnder(node: number): boolean {
    const { source, fold } = this.kin.basis;
    const from = source.model.graph.source;
    return this.tops.every((top) => from[this.entering[fold.nodes[top]]] === fold.nodes[node]);
  }

  mayHangUnder(node: number): boolean {
    const { nodes } = this.kin.basis.fold;
    return (
      this.hasOneParentEach &&
      !this.descendants.has(nodes[node]) &&
      !this.has(node) &&
      !this.tops.some((top) => this.nesting()?.holds(nodes[node], nodes[top]))
    );
  }
}
