import type {
  EdgeData,
  LayoutInput,
  LayoutOptions,
  LayoutResult,
  NodeData,
  NodeSelection,
  PackingOptions,
  PreviousOptions,
  SortingOptions,
} from '@espalier/core';
import { defineWith, detours, packParts, withBows } from '@espalier/core/internal/features';
import { refuseOption } from '@espalier/core/internal';
import {
  booleanOption,
  compareOption,
  layerSpacingOption,
  nodeSpacingOption,
  nodesOption,
  NONE,
  numberOption,
  sortingOption,
  stage,
  type Graph,
  type Option,
  type LayoutDefinition,
  type PartFacts,
  type Placement,
  type Settings,
  type Steps,
} from '@espalier/core/toolkit';
import { withPrevious } from '../hierarchy/with-previous.js';
import { PEER_NAMES } from '../peer-names.js';
import { findLevels, type EarlierLevels } from './levels.js';
import { placeInRows, placeOnRings } from './place.js';
import { recallLevels, rootsOf } from './recall.js';

/** The options of `breadthFirst`. Without a `routing`, edges are straight but bow round nodes. */
export interface BreadthFirstOptions<N = NodeData, E = EdgeData>
  extends LayoutOptions<N, E>, SortingOptions<N>, PackingOptions, PreviousOptions {
  /** The clear gap between nodes in a row. Default: 20. */
  nodeSpacing?: number;
  /** The clear gap between rows. Default: 50. */
  layerSpacing?: number;
  /**
   * The nodes of the first row. Default: when `directed`, those that no edge leads to. Otherwise the
   * one such node, or if there are none or several, the node with the most edges.
   */
  roots?: NodeSelection<N>;
  /** Whether distances follow the edges' direction. Default: false, or true with `maximal`. */
  directed?: boolean;
  /** Whether each node goes below all the nodes that lead to it, but for edges that close a cycle. Default: false. */
  maximal?: boolean;
  /** Whether the rows are rings about the roots. Default: false, or true with `radius`. */
  circle?: boolean;
  /** The distance from each ring to the next, unless the nodes need more. Default: what they need. */
  radius?: number;
}

/** The facts of a `breadthFirst` layout. */
export interface BreadthFirstInfo {
  readonly maxDepth: number;
  /** By node index: its row, or −1 if it was not laid out. */
  readonly depth: Int32Array;
}

/** A switch that another option turns on, and may not go without. */
const impliedBy = (other: string): Option<boolean, boolean> => ({
  resolve(given, name, model, others) {
    if (given === false && others[other])
      refuseOption(name, given, `true or nothing, since ${other} is given`);
    return booleanOption(!!others[other]).resolve(given, name, model, others);
  },
});

const OPTIONS = /* @__PURE__ */ (() => ({
  nodeSpacing: nodeSpacingOption,
  layerSpacing: layerSpacingOption,
  roots: nodesOption,
  maximal: booleanOption(false),
  directed: impliedBy('maximal'),
  radius: numberOption(undefined),
  circle: impliedBy('radius'),
  sorting: sortingOption,
  compare: compareOption,
}))();

export const BREADTH_FIRST: LayoutDefinition<typeof OPTIONS, Int32Array, BreadthFirstInfo> = {
  name: 'breadthFirst',
  options: OPTIONS,
  flows: true,
  run: placeByLevels,
  info(parts: PartFacts<Int32Array>[], nodeCount): BreadthFirstInfo {
    const depth = new Int32Array(nodeCount).fill(NONE);
    for (const { facts, inputNode } of parts)
      facts.forEach((own, node) => (depth[inputNode(node)] = own));
    return { depth, maxDepth: depth.reduce((a, b) => Math.max(a, b), 0) };
  },
};

function* placeByLevels(
  graph: Graph,
  settings: Settings<typeof OPTIONS>,
  earlier?: EarlierLevels,
): Steps<Placement<Int32Array>> {
  const levels = yield* stage(findLevels(graph, settings, earlier), 0, 0.6);
  yield 0.6;
  const places = yield* stage(
    (settings.circle ? placeOnRings : placeInRows)(graph, levels, settings),
    0.6,
    1,
  );
  return { ...places, facts: levels.depthOf };
}

/** Draws any graph in rows, or on rings, by each node's distance from the roots. */
export const breadthFirst: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<BreadthFirstOptions<N, E>>,
) => LayoutResult<N, E, BreadthFirstInfo> = /* @__PURE__ */ (() =>
  defineWith(
    { detours, packParts },
    withPrevious(
      withBows(BREADTH_FIRST),
      (graph, settings, memory) => placeByLevels(graph, settings, recallLevels(settings, memory)),
      rootsOf,
    ),
    PEER_NAMES,
  ))();
