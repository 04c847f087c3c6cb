import type { Band, Rect } from '@espalier/core';
import { once } from '@espalier/core/internal';
import { rect } from '@espalier/core/internal/geometry';
import { indices, NONE, type PartFacts } from '@espalier/core/toolkit';
import { invert } from './model/pieces.js';
import { Kind } from './model/hierarchy.js';
import type { Facts } from './pipeline.js';

/** The band of one layer: as thick as its tallest node, and as broad as its connected part, or with `wrap` its row. */
export interface LayeredLayer extends Rect {
  layer: number;
}

/** The facts of a `layered` layout. A node that it did not lay out has −1 for layer and order. */
export interface LayeredInfo {
  /**
   * By node index: its layer, from 0 in each connected part. A group has its first. A group that is
   * laid out on its own is one node of its layer, and its members' layers start again from 0.
   */
  readonly layer: Int32Array;
  /**
   * By node index: its place among the nodes of its layer, from 0 in each connected part. A group has
   * −1, unless it is laid out on its own.
   */
  readonly order: Int32Array;
  /** For each connected part in turn, its layers. */
  readonly layers: readonly LayeredLayer[];
  /** The indices of the edges that point back, ascending. */
  readonly reversedEdges: readonly number[];
  /** How often edges cross. Edges that share ports count as one. */
  readonly crossings: number;
  /** The bands of the swimlanes, and of the phases, in their order. */
  readonly lanes: readonly Band[];
  readonly phases: readonly Band[];
}

export function layeredInfo(parts: PartFacts<Facts>[], nodeCount: number): LayeredInfo {
  const layer = new Int32Array(nodeCount).fill(NONE);
  const order = layer.slice();
  const reversedEdges: number[] = [];
  for (const { facts, inputNode, inputEdge } of parts) {
    const {
      graph,
      hierarchy: { layerOf, kind, clusters },
      ordered,
    } = facts;
    const filled = new Int32Array(ordered.levelCount);
    for (const node of invert(ordered.rank)) {
      if (node >= graph.nodeCount) continue;
      layer[inputNode(node)] = layerOf[node];
      if (kind[node] === Kind.node) order[inputNode(node)] = filled[layerOf[node]]++;
    }
    graph.source.forEach((node, edge) => {
      const to = graph.target[edge];
      const isInner =
        clusters.insideOf[to] !== NONE &&
        clusters.within(clusters.homeOf[node], clusters.insideOf[to]);
      if (layerOf[node] > layerOf[to] && !isInner) reversedEdges.push(inputEdge(edge));
    });
  }
  const layers = once(() => parts.flatMap(bandsOf));
  const crossings = once(() => parts.reduce((sum, { facts }) => sum + facts.crossings(), 0));
  const bands = parts.flatMap(
    ({ facts, toDrawing }) => facts.bands?.map((band) => ({ ...band, ...toDrawing(band) })) ?? [],
  );
  return {
    layer,
    order,
    get layers() {
      return layers();
    },
    reversedEdges: reversedEdges.sort((a, b) => a - b),
    get crossings() {
      return crossings();
    },
    lanes: bands.filter(({ kind }) => kind === 'lane'),
    phases: bands.filter(({ kind }) => kind === 'phase'),
  };
}

function bandsOf({
  facts: { graph, hierarchy, spacing, levels, x },
  toDrawing,
}: PartFacts<Facts>): LayeredLayer[] {
  const nodes = indices(graph.nodeCount).filter((node) => hierarchy.kind[node] === Kind.node);
  const left = nodes.reduce(
    (least, node) => Math.min(least, x[node] - spacing.reachLeft[node]),
    Infinity,
  );
  const right = nodes.reduce(
    (most, node) => Math.max(most, x[node] + spacing.reachRight[node]),
    -Infinity,
  );
  return [...hierarchy.layerAt].flatMap((layer, level) => {
    const band = rect(left, levels.top[level], right, levels.bottom[level]);
    return layer === NONE ? [] : { ...toDrawing(levels.rows?.toRow(band) ?? band), layer };
  });
}
