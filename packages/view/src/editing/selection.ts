import type { Engine } from '../engine.js';
import type { EdgeSprite, NodeSprite } from '../picture/sprites.js';

/** The selected nodes, which the view keeps, and the selected edges, which only editing has. */
export class Selection {
  private edgeKeys = new Set<string>();

  constructor(private readonly engine: Engine) {}

  /** Whether the user may select. */
  get isEnabled(): boolean {
    return this.engine.state.options.selectable !== false;
  }

  /** Those that are shown. */
  get nodes(): NodeSprite[] {
    const { stage, state } = this.engine;
    return [...state.selection.keys].flatMap((key) => stage.picture?.node(key) ?? []);
  }

  get edges(): EdgeSprite[] {
    return [...this.edgeKeys].flatMap((key) => this.engine.stage.picture?.edge(key) ?? []);
  }

  /** The one thing that is selected, if it is just one. */
  get only(): NodeSprite | EdgeSprite | undefined {
    if (this.engine.state.selection.keys.size + this.edgeKeys.size !== 1) return undefined;
    return this.nodes[0] ?? this.edges[0];
  }

  set(nodes: readonly { key: string }[], edges: readonly { key: string }[]): void {
    this.engine.setSelection(nodes.map(({ key }) => key));
    this.setEdges(edges);
  }

  setEdges(edges: readonly { key: string }[]): void {
    const [before, now] = [this.edgeKeys, new Set(edges.map(({ key }) => key))];
    if (now.size === before.size && [...now].every((key) => before.has(key))) return;
    this.edgeKeys = now;
    this.engine.wake();
    this.engine.emitter.emit('edge-selection-change', {
      edges: this.edges.map(({ item }) => item),
    });
  }

  /** With `adds`, the edge joins or leaves the selection; else it replaces it. */
  chooseEdge(edge: EdgeSprite, adds: boolean): void {
    if (!this.isEnabled) return;
    const { edges } = this;
    if (!adds) return this.set([], [edge]);
    this.setEdges(edges.includes(edge) ? edges.filter((own) => own !== edge) : [...edges, edge]);
  }

  /** Forgets the edges that are no longer shown. */
  prune(): void {
    this.setEdges(this.edges);
  }
}
