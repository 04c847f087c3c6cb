import type { Drawing, DrawingEdge, DrawingNode, Id, Point } from '@espalier/core';
import { polygonOf } from '@espalier/core/internal/geometry';
import { polylineOf } from '../geometry/lines.js';
import { append } from '../geometry/segments.js';
import type { CheckOptions } from './types.js';

/** The index of no node. */
export const NONE = -1;

/** A drawing under test, with its ids turned into indices. */
export class Subject {
  readonly drawing: Drawing;
  readonly options: CheckOptions;
  readonly tolerance: number;
  readonly nodes: readonly DrawingNode[];
  readonly edges: readonly DrawingEdge[];
  readonly indexOf: Map<string, number>;
  readonly parentOf: number[];
  readonly sourceOf: number[];
  readonly targetOf: number[];
  /** The direct members of each group, and under `NONE` the nodes that are in no group. */
  readonly membersOf = new Map<number, number[]>();
  /** Each node's place in a depth-first walk of the groups; `NONE` if the walk cannot reach it. */
  readonly rankOf: Int32Array;
  private readonly descendantsOf: Int32Array;
  private polylines: Point[][] | undefined;

  constructor(drawing: Drawing, options: CheckOptions) {
    this.drawing = drawing;
    this.options = options;
    this.tolerance = options.tolerance ?? 0.05;
    this.nodes = drawing.nodes;
    this.edges = drawing.edges;
    this.indexOf = new Map(this.nodes.map(({ id }, node) => [String(id), node]));
    const find = (id: Id | undefined): number =>
      id === undefined ? NONE : (this.indexOf.get(String(id)) ?? NONE);
    this.parentOf = this.nodes.map(({ parent }) => find(parent));
    this.sourceOf = this.edges.map(({ source }) => find(source));
    this.targetOf = this.edges.map(({ target }) => find(target));
    this.parentOf.forEach((parent, node) => append(this.membersOf, parent, node));

    this.rankOf = new Int32Array(this.nodes.length).fill(NONE);
    this.descendantsOf = new Int32Array(this.nodes.length);
    const walk: number[] = [];
    const stack = [...(this.membersOf.get(NONE) ?? [])];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      this.rankOf[node] = walk.push(node) - 1;
      for (const member of this.membersOf.get(node) ?? []) stack.push(member);
    }
    for (const node of walk.reverse()) {
      const parent = this.parentOf[node];
      if (parent !== NONE) this.descendantsOf[parent] += this.descendantsOf[node] + 1;
    }
  }

  /** Each edge's route as a polyline. */
  get lines(): Point[][] {
    return (this.polylines ??= this.edges.map(polylineOf));
  }

  isGroup(node: number): boolean {
    return this.membersOf.has(node) || this.nodes[node].isGroup === true;
  }

  /** Whether `node` is inside `group`, at any depth. */
  holds(group: number, node: number): boolean {
    const after = this.rankOf[node] - this.rankOf[group];
    return after > 0 && after <= this.descendantsOf[group];
  }

  isRectangle(node: number): boolean {
    return (this.nodes[node].shape ?? 'rectangle') === 'rectangle' || this.isGroup(node);
  }

  outline(node: number): Point[] {
    const box = this.nodes[node];
    if (!this.isRectangle(node)) return polygonOf(box.shape, box);
    return [
      { x: box.x - box.width / 2, y: box.y - box.height / 2 },
      { x: box.x + box.width / 2, y: box.y - box.height / 2 },
      { x: box.x + box.width / 2, y: box.y + box.height / 2 },
      { x: box.x - box.width / 2, y: box.y + box.height / 2 },
    ];
  }

  /** The tolerance at a node's outline, whose curves are known only as chords. */
  slack(node: number): number {
    const { width, height } = this.nodes[node];
    return this.tolerance + (this.isRectangle(node) ? 0 : Math.max(width, height) / 4000);
  }

  nodeName(node: number): string {
    return `${this.isGroup(node) ? 'group' : 'node'} ${JSON.stringify(this.nodes[node].id)}`;
  }

  edgeName(edge: number): string {
    const { source, target } = this.edges[edge];
    return `edge ${edge} (${JSON.stringify(source)} → ${JSON.stringify(target)})`;
  }
}

/** A number as it stands in a message. */
export const rounded = (value: number): number => Number(value.toFixed(2));

/** A point as it stands in a message. */
export const place = ({ x, y }: Point): string => `(${rounded(x)}, ${rounded(y)})`;
