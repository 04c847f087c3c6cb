import type { Rect } from '@espalier/core';
import { NONE, once, rect, type PartFacts } from '@espalier/core/toolkit';
import { invert } from './model/pieces.js';
import { drawnCrossings } from './route/crossings.js';
import type { Levels, Placed } from './route/types.js';

/** The band of one layer: as thick as its tallest node, and as broad as its connected part. */
export interface LayeredLayer extends Rect {
  layer: number;
}

/** The facts of a `layered` layout. A node that it did not lay out has −1 for layer and order. */
export interface LayeredInfo {
  /** By node index: its layer, from 0 in each connected part. */
  readonly layer: Int32Array;
  /** By node index: its place among the nodes of its layer, from 0 in each connected part. */
  readonly order: Int32Array;
  /** For each connected part in turn, its layers. */
  readonly layers: readonly LayeredLayer[];
  /** The indices of the edges that point back, ascending. */
  readonly reversedEdges: readonly number[];
  /** How often edges cross in the order that was chosen. */
  readonly crossings: number;
}

type Facts = Placed & { layerOf: Int32Array; levels: Levels };

export function layeredInfo(parts: PartFacts<Facts>[], nodeCount: number): LayeredInfo {
  const layer = new Int32Array(nodeCount).fill(NONE);
  const order = layer.slice();
  const reversedEdges: number[] = [];
  let crossings = 0;
  for (const { facts, inputNode, inputEdge } of parts) {
    const { graph, layerOf, ordered } = facts;
    const filled = new Int32Array(ordered.levelCount);
    for (const node of invert(ordered.rank)) {
      if (node >= graph.nodeCount) continue;
      layer[inputNode(node)] = layerOf[node];
      order[inputNode(node)] = filled[layerOf[node]]++;
    }
    graph.source.forEach((node, edge) => {
      if (layerOf[node] > layerOf[graph.target[edge]]) reversedEdges.push(inputEdge(edge));
    });
    crossings += drawnCrossings(facts);
  }
  const layers = once(() => parts.flatMap(bandsOf));
  return {
    layer,
    order,
    get layers() {
      return layers();
    },
    reversedEdges: reversedEdges.sort((a, b) => a - b),
    crossings,
  };
}

function bandsOf({
  facts: { graph, skeleton, spacing, levels, x },
  toDrawing,
}: PartFacts<Facts>): LayeredLayer[] {
  const left = graph.width.reduce(
    (least, _, node) => Math.min(least, x[node] - spacing.reachLeft[node]),
    Infinity,
  );
  const right = graph.width.reduce(
    (most, _, node) => Math.max(most, x[node] + spacing.reachRight[node]),
    -Infinity,
  );
  return [...skeleton.layerAt].flatMap((layer, level) =>
    layer === NONE
      ? []
      : { ...toDrawing(rect(left, levels.top[level], right, levels.bottom[level])), layer },
  );
}
