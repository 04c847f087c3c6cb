import type { Gaps, LayoutOptions, PackingOptions, Point, PreviousOptions } from '@espalier/core';
import {
  booleanOption,
  nodeSpacingOption,
  numberOption,
  perEdge,
  perNode,
  seedOption,
  type Graph,
  type Option,
  type Sparse,
} from '@espalier/core/toolkit';

/** A number, or a function that gives one for each item. */
export type Amount<Item> = number | ((item: Item) => number | null | undefined);

/** What all force layouts take. Their `routing` is `'straight'` by default. */
export interface SharedForceOptions<N, E>
  extends Omit<LayoutOptions<N, E>, 'direction'>, PackingOptions, PreviousOptions {
  /** The ideal distance between an edge's two centres. Default: 50, and half of each node's mean side. */
  edgeLength?: Amount<E>;
  /** The clear gap that is kept between nodes. Default: 20. */
  nodeSpacing?: number;
  /** Whether nodes are moved apart where they overlap. Default: true. */
  avoidOverlap?: boolean;
  /** Whether to start afresh, and not from `previous` or the nodes' own `x` and `y`. Default: false. */
  randomize?: boolean;
  /** The same seed gives the same drawing. Default: 1. */
  seed?: number;
}

export interface SharedSettings {
  edgeLength: (number | undefined)[] | undefined;
  nodeSpacing: number;
  componentSpacing: number;
  componentGaps?: Gaps;
  avoidOverlap: boolean;
  randomize: boolean;
  seed: number;
  previous?: Sparse<Point>;
}

export const nodeAmount = (fallback: number, min = 0): Option<number, number[], 'node'> =>
  perNode(numberOption(fallback, { min }));
export const edgeAmount = (fallback: number): Option<number, number[], 'edge'> =>
  perEdge(numberOption(fallback));

export const SHARED_OPTIONS = /* @__PURE__ */ (() => ({
  edgeLength: perEdge(numberOption(undefined, { min: 1e-3 })),
  nodeSpacing: nodeSpacingOption,
  avoidOverlap: booleanOption(true),
  randomize: booleanOption(false),
  seed: seedOption,
}))();

const EDGE_GAP = 50;

/** By edge: its ideal length. */
export function edgeLengths(
  { edgeCount, source, target, width, height, label, group }: Graph,
  given: SharedSettings['edgeLength'],
): Float64Array {
  const reach = (node: number): number => (group?.[node] ? 0 : (width[node] + height[node]) / 4);
  const lengths = new Float64Array(edgeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    lengths[edge] =
      given?.[edge] ??
      Math.max(EDGE_GAP, 20 + (label?.[edge]?.width ?? 0)) +
        reach(source[edge]) +
        reach(target[edge]);
  }
  return lengths;
}

export function meanOf(values: ArrayLike<number>, fallback: number): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum / values.length || fallback;
}
