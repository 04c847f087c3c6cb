import type { Band, LayoutResult, Rect } from '@espalier/core';
import type { SceneBand, ScenePart } from '@espalier/core/scene';
import type { Painter } from '@espalier/core/internal/scene';
import type { Buckets, Graph } from '@espalier/core/toolkit';
import { bucket, itemsOf, nesting, NONE, once } from '@espalier/core/internal/view';
import type { Fold } from '../graph/fold.js';
import type { Source } from '../graph/source.js';
import { finderOf, touches } from './extents.js';
import { EdgeSprite, NodeSprite, type Look, type Sprite } from './sprites.js';

export type AnyResult = LayoutResult<unknown, unknown>;

/** What a result was made from. `graph` is the folded one, whose indices are the result's. */
export interface Basis {
  source: Source;
  fold: Fold;
  graph: Graph;
}

/** Some sprites, each list from the back. */
export interface Sprites {
  groups: NodeSprite[];
  edges: EdgeSprite[];
  nodes: NodeSprite[];
}

export const contains = (outer: Rect, inner: Rect): boolean =>
  outer.left <= inner.left &&
  outer.top <= inner.top &&
  outer.right >= inner.right &&
  outer.bottom >= inner.bottom;

/** One result, as sprites that can be found by key and by place. */
export class Picture {
  /** By the result's indices. */
  readonly nodes: NodeSprite[];
  readonly edges: EdgeSprite[];
  bands!: SceneBand[];
  caption?: ScenePart[];
  /** The result's, and the caption's. */
  bounds!: Rect;
  /** The sprites that are not where the result has them, and those of earlier pictures that are leaving. */
  readonly loose = new Set<Sprite>();
  private readonly bandData: readonly Band[];
  private readonly all: Sprites;
  private readonly incident: () => Buckets[];
  private readonly nodesByKey = once(() => new Map(this.nodes.map((node) => [node.key, node])));
  private readonly edgesByKey = once(() => new Map(this.edges.map((edge) => [edge.key, edge])));
  /** It gives groups, then edges, then nodes, which is the order of painting. */
  private readonly finder = once(() =>
    finderOf(
      [...this.all.groups, ...this.all.edges, ...this.all.nodes],
      (sprite) => sprite.restingExtent,
    ),
  );

  constructor(
    readonly result: AnyResult,
    readonly basis: Basis,
    readonly look: Look,
  ) {
    const { source, fold, graph } = basis;
    const drawing = result.toJSON();
    const [edgeKeys, ownEdges] = [source.edgeKeys(), source.model.edges()];
    const nodes = (this.nodes = Array.from(
      fold.nodes,
      (node, at) =>
        new NodeSprite(
          source.keys[node],
          source.model.nodes[node],
          at,
          node,
          !!graph.group?.[at],
          drawing.nodes[at],
          look,
        ),
    ));
    this.edges = Array.from(
      fold.edges,
      (edge, at) =>
        new EdgeSprite(
          edgeKeys[edge],
          ownEdges[edge],
          at,
          edge,
          nodes[graph.source[at]],
          nodes[graph.target[at]],
          drawing.edges[at],
          look,
        ),
    );
    this.bandData = drawing.bands ?? [];
    this.paintSurroundings();
    this.all = {
      groups: Array.from(graph.parent ? nesting(graph.parent).order : [], (at) => nodes[at]).filter(
        (node) => node.isGroup,
      ),
      edges: this.edges.filter((edge) => edge.route.points.length > 0),
      nodes: nodes.filter((node) => !node.isGroup),
    };
    this.incident = once(() =>
      [graph.target, graph.source].map((ends) => bucket(ends, nodes.length)),
    );
  }

  /** Sprites that are leaving keep their look, as their items may be gone from the caller's data. */
  restyle(painter: Painter<unknown, unknown>): void {
    this.look.painter = painter;
    this.paintSurroundings();
    for (const sprites of [this.nodes, this.edges]) for (const sprite of sprites) sprite.unstyle();
  }

  private paintSurroundings(): void {
    const { painter } = this.look;
    const caption = painter.caption(this.result.bounds);
    this.bands = painter.bands(this.bandData);
    this.caption = caption?.parts;
    this.bounds = caption?.bounds ?? this.result.bounds;
  }

  node(key: string): NodeSprite | undefined {
    return this.nodesByKey().get(key);
  }

  edge(key: string): EdgeSprite | undefined {
    return this.edgesByKey().get(key);
  }

  groupOf({ index }: NodeSprite): NodeSprite | undefined {
    return this.nodes[this.basis.graph.parent?.[index] ?? NONE];
  }

  /** The edges that enter a node, and those that leave it. */
  edgesAt({ index }: NodeSprite, most = Infinity): EdgeSprite[][] {
    return this.incident().map((ends) =>
      Array.from(
        itemsOf(ends, index).subarray(0, Math.min(most, this.edges.length)),
        (edge) => this.edges[edge],
      ),
    );
  }

  /** The sprites that reach into an area now. */
  within(area: Rect): Sprites {
    const { loose } = this;
    const isWhole = contains(area, this.result.bounds) || this.nodes.length === 0;
    if (isWhole && loose.size === 0) return this.all;
    const found: Sprites = { groups: [], edges: [], nodes: [] };
    const add = (sprite: Sprite): unknown =>
      sprite instanceof EdgeSprite
        ? found.edges.push(sprite)
        : found[sprite.isGroup ? 'groups' : 'nodes'].push(sprite);
    for (const sprite of this.finder()(area)) if (!loose.has(sprite)) add(sprite);
    for (const sprite of loose) if (touches(sprite.extent, area)) add(sprite);
    // A group is larger than those inside it.
    if (loose.size > 0) found.groups.sort((a, b) => b.box.width - a.box.width);
    return found;
  }
}
