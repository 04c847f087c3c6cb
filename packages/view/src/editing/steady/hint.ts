// A layout takes only `previous` for advice. So to say where a node is to go, an earlier drawing is
// made up in which it was there; and to set one free, a drawing in which it was not at all.
import type { DrawingEdge, DrawingNode, Id, Point } from '@espalier/core';
import { itemsOf, NONE } from '@espalier/core/internal/view';
import { shifted } from '../../picture/blend.js';
import type { AnyResult, Basis } from '../../picture/picture.js';
import type { Kinship } from '../reading/kinship.js';
import { topmost } from '../topmost.js';

/** No node of the caller's has such an id. */
const goneId = (node: number): Id => `\0gone ${node}`;

/** Changes to a result, by its indices. */
export class Hint {
  readonly leftOut = new Set<number>();
  private readonly ways = new Map<number, Point>();
  /** By edge: the edge whose route it takes, or the corners of a new one. */
  private readonly routes = new Map<number, number | Point[]>();

  /** By node: the one that it has been put beside. */
  private readonly hosts = new Map<number, number>();

  constructor(readonly kin: Kinship) {}

  get isEmpty(): boolean {
    return this.leftOut.size + this.ways.size === 0;
  }

  /** Some nodes with all that hangs under them, and all that is inside any of these. */
  branches(nodes: readonly number[], withChildren = true): Set<number> {
    const { kin } = this;
    return topmost(nodes, (node) => [
      ...(withChildren ? kin.children(node) : []),
      ...itemsOf(kin.members(), node),
    ]).reached;
  }

  leaveOut(nodes: Iterable<number>): void {
    for (const node of nodes) this.leftOut.add(node);
  }

  /** Whether a node has been left out, or put beside another. */
  isUprooted(node: number): boolean {
    return this.leftOut.has(node) || this.hosts.has(node);
  }

  /** Where a node now stands. */
  position(node: number): Point {
    const { x, y } = this.kin.result;
    return shifted({ x: x[node], y: y[node] }, this.ways.get(node) ?? { x: 0, y: 0 });
  }

  /** Moves a node with its members. */
  shift(node: number, by: Point): void {
    if (!by.x && !by.y) return;
    for (const own of this.kin.graph.group?.[node] ? this.branches([node], false) : [node])
      this.ways.set(own, shifted(by, this.ways.get(own) ?? { x: 0, y: 0 }));
  }

  moveTo(node: number, { x, y }: Point): void {
    const from = this.position(node);
    this.shift(node, { x: x - from.x, y: y - from.y });
  }

  /** Puts a node, even one that was left out, at a place in the group of another. */
  putBeside(node: number, host: number, place: Point): void {
    this.moveTo(node, place);
    this.leftOut.delete(node);
    this.hosts.set(node, host);
  }

  /** Gives `nodes` the places that `slots` had, and with `hasRoutes` their edges from the parent too. */
  deal(nodes: readonly number[], slots: readonly number[], hasRoutes = false): void {
    const places = slots.map((slot) => this.position(slot));
    const { edgeTo } = this.kin;
    nodes.forEach((node, at) => {
      this.moveTo(node, places[at]);
      if (hasRoutes && edgeTo[node] !== NONE) this.routes.set(edgeTo[node], edgeTo[slots[at]]);
    });
  }

  route(edge: number, points: Point[]): void {
    this.routes.set(edge, points);
  }

  /** `previous` for a layout of `basis`. */
  previous({ source }: Basis): AnyResult {
    const { kin, leftOut, ways } = this;
    // A result holds on to its `previous`, so results handed on would all stay in memory. But a
    // layout of the caller's own may count on getting one.
    if (this.isEmpty && kin.kind === 'unknown') return kin.result;
    const { nodes, edges, bands, bounds } = kin.result.toJSON();
    // Objects without ids have their indices for ids, which shift with every edit.
    const ids = nodes.map(
      (_, node) =>
        (leftOut.has(node) ? undefined : source.ids[source.indexOf(kin.key(node))]) ?? goneId(node),
    );
    const drawNode = (drawn: DrawingNode, node: number): DrawingNode => ({
      ...drawn,
      ...this.position(node),
      id: ids[node],
      parent: ids[kin.groupOf(this.hosts.get(node) ?? node)],
    });
    const drawEdge = (drawn: DrawingEdge, edge: number): DrawingEdge | [] => {
      const [from, to] = [kin.graph.source[edge], kin.graph.target[edge]];
      const [start, end] = [ways.get(from), ways.get(to)];
      const other = this.routes.get(edge);
      const ends = { ...drawn, source: ids[from], target: ids[to] };
      if (Array.isArray(other))
        return other.length > 0 ? { ...ends, curve: 'line', points: other } : [];
      if (other === undefined && (start?.x !== end?.x || start?.y !== end?.y)) return [];
      const { curve, points } = edges[other ?? edge];
      return {
        ...ends,
        curve,
        points: start ? points.map((point) => shifted(point, start)) : points,
      };
    };
    const drawing = {
      version: 1,
      nodes: nodes.map(drawNode),
      edges: edges.flatMap(drawEdge),
      bands,
      // Without them, no layout takes the drawing over whole.
      bounds: this.isEmpty ? bounds : undefined,
      // The tree layouts read parents and roots from it.
      info: { parent: kin.info.parent, depth: kin.info.depth },
    };
    // A layout holds on to the places of a graph that seems unchanged, however they were come by.
    for (const node of this.routes.size > 0 ? ways.keys() : [])
      drawing.edges.push({ source: ids[node], target: goneId(NONE), curve: 'line', points: [] });
    return drawing as unknown as AnyResult;
  }
}
