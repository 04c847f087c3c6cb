import type { Id } from '@espalier/core';
import { isObject, NONE } from '@espalier/core/internal/view';
import type { Source } from './source.js';

/** A set of nodes by key. Those that the caller names are looked up once there is a graph. */
export class NodeSet {
  private known = new Set<string>();
  private given?: unknown[];
  /** By key: what the caller has called a node, which may not have come yet. */
  private names = new Map<string, unknown>();
  /** The graph that the set was last brought into line with. */
  private seen?: Source;

  constructor(private readonly source: () => Source) {}

  replace(nodes: Iterable<unknown> = []): void {
    this.given = [...nodes];
  }

  get keys(): Set<string> {
    const { given, seen } = this;
    if (given) {
      const keyOf = (node: unknown): string =>
        (seen && this.source().model.find(node) === NONE ? seen : this.source()).keyOrId(node);
      this.names = new Map(given.map((node) => [keyOf(node), isObject(node) ? node.id : node]));
      this.known = new Set(this.names.keys());
    }
    this.given = undefined;
    return this.known;
  }

  /** The graph. One that has become empty is taken to be loading, unless the set held all of it. */
  private get graph(): Source {
    const [source, { seen, keys }] = [this.source(), this];
    return source.keys.length === 0 && seen?.keys.some((key) => !keys.has(key)) ? seen : source;
  }

  /** Those that are in the graph. */
  get ids(): Id[] {
    if (this.keys.size === 0) return [];
    const { graph } = this;
    return [...this.keys].flatMap((key) => graph.ids[graph.indexOf(key)] ?? []);
  }

  /**
   * Drops the nodes that have left the graph. If that has changed the ids, it returns them, with
   * those that still wait for their nodes.
   */
  prune(): Id[] | undefined {
    const { seen, keys, graph } = this;
    this.seen = graph;
    let hasChanged = false;
    const ids = [...keys].flatMap((key) => {
      const [before, now] = [seen, graph].map((own) => own?.ids[own.indexOf(key)]);
      if (before === undefined) return now ?? (this.names.get(key) as Id) ?? [];
      // A node with no id of its own is known by its index, which the removal of another changes.
      hasChanged ||= before !== now;
      if (now === undefined) keys.delete(key);
      return now ?? [];
    });
    return hasChanged ? ids : undefined;
  }
}
