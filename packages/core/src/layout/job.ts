import type { Boxes } from '../edges/terminals.js';
import type { Direction, Rect } from '../geometry/types.js';
import type { Graph, Path } from '../graph/graph.js';
import type { Model, ReadSettings } from '../input/model.js';
import type { SHARED } from '../options/shared.js';
import type { Steps } from '../steps.js';
import type { LayoutDefinition, OptionSet, Placement, Settings } from './types.js';

/** One call of a layout: what it was given, and what has been laid out so far. */
export interface Job {
  definition: LayoutDefinition<OptionSet, unknown, unknown>;
  model: Model<unknown, unknown>;
  given: Record<string, unknown>;
  /** By node of the input: 1 if it is fixed or holds a fixed node. */
  pinned?: Uint8Array;
  settings: Settings<typeof SHARED> & ReadSettings<unknown> & Record<string, unknown>;
  parts: Part[];
  /** By node of the input: the direction in which it was laid out, where groups differ. */
  directions?: Direction[];
}

/** A piece of the graph that was laid out in one go, in its own downward frame. */
export interface Part {
  graph: Graph;
  direction: Direction;
  placement: Placement<unknown>;
  /** It was laid out by a `groupLayout`, so its facts are not this layout's. */
  isForeign?: boolean;
}

/** Some nodes, placed in the drawing's orientation but not yet at their final place. */
export interface Arrangement extends Boxes {
  bounds(): Rect;
  /** An edge's finished path. */
  path(edge: number): Path;
}

/** The key under which a layout function keeps its generator. */
export const STEPS: unique symbol = Symbol.for('espalier.steps');

/** The key under which a layout function keeps what it was defined by. */
export const DEFINITION: unique symbol = Symbol.for('espalier.definition');

/** The generator behind a layout function, if it was made by `defineLayout`. */
export function stepsOf<Result>(
  layout: unknown,
): ((input: unknown, options?: unknown) => Steps<Result>) | undefined {
  return typeof layout === 'function' ? Reflect.get(layout, STEPS) : undefined;
}

export const inputNodeOf = (graph: Graph, node: number): number => graph.inputNode?.[node] ?? node;
export const inputEdgeOf = (graph: Graph, edge: number): number => graph.inputEdge?.[edge] ?? edge;

/** The graph with other ends. A spot or port belongs to the real end, not to its stand-in. */
export function withEnds(graph: Graph, source: Int32Array, target: Int32Array): Graph {
  const sourceEnd = graph.sourceEnd?.map((end, edge) =>
    source[edge] === graph.source[edge] ? end : undefined,
  );
  const targetEnd = graph.targetEnd?.map((end, edge) =>
    target[edge] === graph.target[edge] ? end : undefined,
  );
  return { ...graph, source, target, sourceEnd, targetEnd };
}

/** Boxes of the graph's own sizes, with no places yet. */
export function emptyBoxes({ nodeCount, width, height, group }: Graph): Boxes {
  const [x, y] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  return { x, y, width: group ? width.slice() : width, height: group ? height.slice() : height };
}

/** Copies `from`, moved, into the places `nodes` of `to`. */
export function copyBoxes(from: Boxes, to: Boxes, nodes: Int32Array, dx = 0, dy = 0): void {
  nodes.forEach((node, local) => {
    to.x[node] = from.x[local] + dx;
    to.y[node] = from.y[local] + dy;
    to.width[node] = from.width[local];
    to.height[node] = from.height[local];
  });
}

/** The layout's `previous` option, unless a `transform`, which cannot be undone, hides its places. */
export const previousOptionOf = ({ definition, settings }: Job): OptionSet[string] | undefined =>
  settings.transform ? undefined : definition.options?.previous;
