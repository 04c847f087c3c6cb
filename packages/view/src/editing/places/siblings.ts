// What it would mean to drop nodes in the gap beside another, and whether the layout would honour it.
import { bucket, itemsOf, NONE, once } from '@espalier/core/internal/view';
import type { Gap } from './gaps.js';
import { gapBetween, otherAxis, SEVERAL, type Kinship } from '../reading/kinship.js';
import type { Load } from './load.js';
import type { Row } from '../reading/row.js';
import type { Rows } from '../reading/rows.js';

/** Indices are the picture's, unless they are said to be the whole graph's. */
export class Siblings {
  private readonly kin: Kinship;
  private readonly orders = new Map<Row, number[]>();
  /** The groups that hang in the tree by one of their members. */
  private readonly entered = once(() => {
    const [{ above }, nested] = [this.kin, this.kin.nesting()];
    const groups = new Set<number>();
    above.forEach((parent, node) => {
      if (nested && parent !== NONE && !nested.holds(parent, node))
        groups.add(nested.outermostApart(node, parent));
    });
    return groups;
  });
  /** The whole graph's edges, by the node that stands in for their source, and for their target. */
  private readonly incident = once(() => {
    const { source, fold } = this.kin.basis;
    const { graph } = source.model;
    return [graph.source, graph.target].map((ends) =>
      bucket(
        ends.map((node) => fold.standIn[node]),
        graph.nodeCount,
      ),
    );
  });
  /** Elsewhere an edge says more than who is whose child, and a drop beside a node must not change it. */
  private readonly isHierarchy = once(() => {
    const { graph } = this.kin.basis.source.model;
    return this.kin.isTree || !(graph.ports || this.load.entering.includes(SEVERAL));
  });

  /** `options` are the layout's. */
  constructor(
    private readonly rows: Rows,
    private readonly load: Load,
    private readonly options: Record<string, unknown>,
  ) {
    this.kin = rows.kin;
  }

  /** Whether the options leave the order of siblings to the data. */
  get isOpen(): boolean {
    const { sorting, compare, cell, sweepAngle, winding } = this.options;
    const isSorted = compare ?? ['reverse', 'ascending', 'descending'].includes(`${sorting}`);
    const isSpiral = Number(sweepAngle) > 360;
    return !isSorted && !cell && !isSpiral && !`${winding}`.startsWith('alternating');
  }

  /** Whether the moved nodes are in a gap already. */
  isHome({ node, isBefore, other }: Gap): boolean {
    const [{ rows }, { tops }] = [this, this.load];
    if (tops.some((top) => rows.rowOf(top) !== rows.rowOf(node))) return false;
    if (tops.length === 1 && other === tops[0]) return true;
    const sorted = Int32Array.from(tops, (top) => rows.places[top]).sort();
    const first = rows.places[node] + (isBefore ? -sorted.length : 1);
    return sorted.every((place, at) => place === first + at);
  }

  /** Whether the moved nodes would come to be in the row of a node, given its parent and its group. */
  mayJoin(node: number): boolean {
    const [{ kin, rows, options }, { tops }] = [this, this.load];
    const row = rows.rowOf(node);
    if (row.isFixed || [node, ...tops].some((own) => this.isStandIn(own))) return false;
    const isPlaced = options.transform ?? options.arrangement === 'fixed-roots';
    if (row.form === 'packed' && isPlaced) return false;
    return tops.every((top) => {
      if (kin.graph.fixed?.[top]) return false;
      if (rows.rowOf(top) === row) return true;
      const isAdopted = kin.above[top] !== kin.above[node];
      if (isAdopted && !this.mayAdopt(node)) return false;
      // Under one parent and in one group, only a mind map's other side can be reached.
      if (!isAdopted && kin.groupOf(top) === kin.groupOf(node))
        return kin.kind === 'mindmap' && kin.above[node] !== NONE && !options.side;
      if (row.form === 'packed') return this.staysApart(top, kin.groupOf(node));
      if (kin.kind !== 'layers') return this.fitsStack(top, node);
      const isAbreast = gapBetween(kin.box(top), kin.box(node), otherAxis(row.axis)) < 0;
      const follows = this.isNext(node) && (isAdopted || this.isNext(top));
      return follows || (isAbreast && !isAdopted);
    });
  }

  /** Whether a node would be a part of its own in a group, or at the top for `NONE`. */
  private staysApart(top: number, group: number): boolean {
    const { kin } = this;
    const { source, fold } = kin.basis;
    const { graph } = source.model;
    const isInside = (node: number): boolean =>
      group === NONE || kin.kind === 'layers' || !!kin.nesting()?.holds(group, node);
    const [leaving, entering] = this.incident().map((edges) => itemsOf(edges, fold.nodes[top]));
    // The edge from its parent is about to be another, or comes from outside as that of its siblings does.
    const others = [
      ...leaving.map((edge) => graph.target[edge]),
      ...(entering.length > 1 ? entering.map((edge) => graph.source[edge]) : []),
    ];
    return others.every((other) => {
      const shown = kin.locals()[fold.standIn[other]];
      return shown === NONE || shown === top || !isInside(shown);
    });
  }

  /** Whether the moved nodes could hang under the parent of a node as it does. */
  private mayAdopt(node: number): boolean {
    const { kin } = this;
    const { source, fold } = kin.basis;
    const above = kin.above[node];
    const from = source.model.graph.source[fold.edges[kin.edgeTo[node]]];
    if (above === NONE || from !== fold.nodes[above] || !this.isHierarchy()) return false;
    const isDecision = kin.kind === 'layers' && kin.graph.shape?.[above] === 'diamond';
    return !isDecision && this.load.mayHangUnder(above);
  }

  /** Whether nothing but its parent keeps a node in its layer, so that another child would be there too. */
  private isNext(node: number): boolean {
    const { kin } = this;
    if (kin.above[node] === NONE) return true;
    const layer = kin.info.layer as Int32Array;
    const isOnly = this.load.entering[kin.basis.fold.nodes[node]] >= 0;
    return isOnly || layer[node] === layer[kin.above[node]] + 1;
  }

  /** Where leaves are stacked, they stand only beside leaves, and others only beside others. */
  private fitsStack(top: number, node: number): boolean {
    const { kin, rows } = this;
    const { stackLeaves } = this.options;
    const above = kin.above[node];
    if (above === NONE) return true;
    const isLeaf = (own: number): boolean =>
      kin.children(own).every((child) => this.load.has(child) && own !== top);
    const stacks =
      typeof stackLeaves === 'function'
        ? stackLeaves(kin.result.nodes[above])
        : (stackLeaves ?? rows.rowOf(node).isStackApart);
    return (
      !stacks || isLeaf(top) === isLeaf(node) || (isLeaf(top) && !kin.children(above).some(isLeaf))
    );
  }

  /** Whether it is in the tree only for the edges of its members, whose order is not its own. */
  private isStandIn(node: number): boolean {
    const { kin } = this;
    const { source, fold } = kin.basis;
    const whole = source.model.graph;
    const edge = fold.edges[kin.edgeTo[node]];
    if (edge === undefined) return !!kin.graph.group?.[node] && this.entered().has(node);
    return whole.source[edge] !== fold.nodes[node] && whole.target[edge] !== fold.nodes[node];
  }

  /** All the siblings of a node with the moved nodes in a gap, by the whole graph's indices. */
  orderWith({ node, isBefore, other }: Gap): number[] {
    const { rows, kin } = this;
    const { nodes } = kin.basis.fold;
    const isOneRow = new Set(this.load.tops.map((top) => rows.rowOf(top))).size === 1;
    const rankOf = (top: number): number => (isOneRow ? rows.places[top] : kin.rankOf(top));
    const tops = this.load.tops.toSorted((a, b) => rankOf(a) - rankOf(b)).map((top) => nodes[top]);
    const moved = new Set(tops);
    const order = this.orderOf(node).filter((own) => !moved.has(own));
    // A gap gives one order from either side, whatever lies between the two in the data.
    const own = order.indexOf(nodes[node]);
    const at = isBefore ? own : Math.max(own + 1, order.indexOf(nodes[other]));
    return [...order.slice(0, at), ...tops, ...order.slice(at)];
  }

  /** Those in its row are in the order that is shown, and the others keep their places in the data. */
  private orderOf(node: number): number[] {
    const row = this.rows.rowOf(node);
    let order = this.orders.get(row);
    if (order) return order;
    const all = this.inData(node);
    // A closed group stands in the row for its members.
    const isSibling = new Set(all);
    const shown = row.nodes
      .map((own) => this.kin.basis.fold.nodes[own])
      .filter((own) => isSibling.has(own));
    const isShown = new Set(shown);
    let next = 0;
    order = all.map((own) => (isShown.has(own) ? shown[next++] : own));
    this.orders.set(row, order);
    return order;
  }

  private inData(node: number): number[] {
    const { kin } = this;
    const { source, fold } = kin.basis;
    const whole = source.model.graph;
    const above = kin.above[node];
    const isSibling = (other: number, ifHidden: boolean): boolean => {
      const shown = kin.locals()[other];
      return shown === NONE ? ifHidden : kin.above[shown] === above;
    };
    if (above === NONE) {
      return [...source.keys.keys()].filter(
        (other) =>
          whole.parent?.[other] === whole.parent?.[fold.nodes[node]] &&
          isSibling(other, kin.isFlat || this.load.entering[other] === NONE),
      );
    }
    const isAgainst = kin.isAgainst(node);
    const edges = itemsOf(this.incident()[+isAgainst], fold.nodes[above]);
    const ends = edges.map((edge) => whole[isAgainst ? 'source' : 'target'][edge]);
    return [...new Set(ends)].filter(
      (other) => fold.standIn[other] !== fold.nodes[above] && isSibling(other, true),
    );
  }
}
