import type { Id, LayoutInput, Size } from '@espalier/core';
import type { Model } from '@espalier/core/internal/input';
import type { Buckets } from '@espalier/core/toolkit';
import { bucket, isObject, mustFind, NONE, once, readModel } from '@espalier/core/internal/view';
import type { Fold } from './fold.js';

export type AnyModel = Model<unknown, unknown>;
export type AnyInput = LayoutInput<unknown, unknown>;

/** Stands for a length that the caller has not given. */
const UNSET = Number.MIN_VALUE;

/** Keys for objects that have no id. Their indices would shift with every edit. */
export class Identities {
  private readonly keys = new WeakMap<object, string>();
  private count = 0;

  keyOf(node: object): string {
    let key = this.keys.get(node);
    if (!key) this.keys.set(node, (key = `\0${this.count++}`));
    return key;
  }
}

/** The caller's whole graph, read once. Its keys name nodes and edges from one reading to the next. */
export class Source {
  readonly model: AnyModel;
  readonly ids: readonly Id[];
  readonly keys: string[];
  readonly outgoing: () => Buckets;
  readonly edgeKeys: () => string[];
  private readonly indices: () => Map<string, number>;
  private readonly nodeSize: unknown;

  constructor(
    readonly input: AnyInput,
    options: Record<string, unknown>,
    identities: Identities,
  ) {
    const { nodeSize, limits } = options;
    const settings = {
      limits,
      nodeSize: nodeSize ?? { width: UNSET, height: UNSET },
    };
    const model = (this.model = readModel(input, settings));
    const seen = new Set<string>();
    this.nodeSize = nodeSize;
    this.ids = model.ids();
    this.keys = this.ids.map((id, node) => {
      const item = model.nodes[node];
      if (id !== node || !isObject(item) || 'id' in item) return `${id}`;
      // A tree may reach one object twice.
      const key = identities.keyOf(item);
      return seen.size < seen.add(key).size ? key : `${key}:${node}`;
    });
    this.indices = once(() => new Map(this.keys.map((key, node) => [key, node])));
    this.outgoing = once(() => bucket(model.graph.source, model.graph.nodeCount));
    this.edgeKeys = once(() => this.nameEdges());
  }

  private nameEdges(): string[] {
    const { graph, edgeFields } = this.model;
    const names = new Array<string>(graph.edgeCount).fill('');
    // By node: the last node with an edge to it, and how many such edges without an id it has.
    const [lastFrom, repeats] = [NONE, 0].map((none) => new Int32Array(graph.nodeCount).fill(none));
    const counts = new Map<string, number>();
    for (const edge of this.outgoing().items) {
      const [from, to, id] = [graph.source[edge], graph.target[edge], edgeFields?.[edge]?.id];
      const name = `${this.keys[from]}\0${this.keys[to]}\0${id ?? ''}\0`;
      if (lastFrom[to] !== from) [lastFrom[to], repeats[to]] = [from, 0];
      const count = id === undefined ? repeats[to]++ : (counts.get(name) ?? 0);
      if (id !== undefined) counts.set(name, count + 1);
      names[edge] = count ? name + count : name;
    }
    return names;
  }

  /** `NONE` if no node has the key. */
  indexOf(key: string): number {
    return this.indices().get(key) ?? NONE;
  }

  /** Throws if there is no such node. */
  keyOf(nodeOrId: unknown): string {
    return this.keys[mustFind(this.model, nodeOrId, 'The node asked for')];
  }

  /** An id that is not in the graph keeps a key, as its node may come later. */
  keyOrId(nodeOrId: unknown): string {
    return this.keys[this.model.find(nodeOrId)] ?? `${isObject(nodeOrId) ? nodeOrId.id : nodeOrId}`;
  }

  isCollapsible(node: number): boolean {
    const { group, target } = this.model.graph;
    const { start, items } = this.outgoing();
    if (group?.[node]) return true;
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      if (target[items[slot]] !== node) return true;
    }
    return false;
  }

  /** What the caller has given of a node's size. A closed group takes `nodeSize`. */
  givenSize(node: number): Partial<Size> {
    const { graph, nodes } = this.model;
    if (graph.group?.[node]) {
      const { nodeSize } = this;
      return (typeof nodeSize === 'function' ? nodeSize(nodes[node]) : nodeSize) ?? {};
    }
    const [width, height] = [graph.width[node], graph.height[node]];
    return {
      width: width === UNSET ? undefined : width,
      height: height === UNSET ? undefined : height,
    };
  }

  /** Whether the node's content must be measured. An open group has none. */
  isMeasured(node: number, { isClosed }: Fold): boolean {
    return (!this.model.graph.group?.[node] || !!isClosed[node]) && !this.isSized(node);
  }

  isSized(node: number): boolean {
    const { width, height } = this.givenSize(node);
    return width !== undefined && height !== undefined;
  }
}
