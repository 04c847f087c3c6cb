import type {
  Direction,
  EdgeData,
  LayoutInput,
  LayoutOptions,
  LayoutResult,
  NodeData,
  PackingOptions,
  PreviousOptions,
} from '@espalier/core';
import { spacingOption } from '@espalier/core/internal';
import { defineWith, detours, packParts, withLabelling } from '@espalier/core/internal/features';
import {
  choiceOption,
  layerSpacingOption,
  nodeSpacingOption,
  perNode,
  stage,
  type Graph,
  type Option,
  type LayoutDefinition,
  type PartFacts,
  type Path,
  type Placement,
  type Settings,
  type Steps,
} from '@espalier/core/toolkit';
import { restoreOrder } from '../hierarchy/earlier.js';
import type { Forest } from '../hierarchy/forest.js';
import { hierarchyInfo, type HierarchyFacts, type HierarchyInfo } from '../hierarchy/info.js';
import { HIERARCHY_OPTIONS, type HierarchyOptions } from '../hierarchy/options.js';
import { spanningTree, treePaths } from '../hierarchy/queries.js';
import { reserveRoom } from '../hierarchy/room.js';
import { oneRootOf, withPrevious, type Memory } from '../hierarchy/with-previous.js';
import { PEER_NAMES } from '../peer-names.js';
import { growBranches, type EarlierBranches } from './branches.js';
import {
  DIRECTION_OPTIONS,
  mirroredGraph,
  mirroredPath,
  withOwnDirection,
  type Growth,
} from './direction.js';
import { drawBranch } from './edges.js';

type MindmapSide = 'left' | 'right' | 'top' | 'bottom';

/** The options of `mindmap`. Its `routing` is `'spline'` by default. */
export interface MindmapOptions<N = NodeData, E = EdgeData>
  extends
    Omit<LayoutOptions<N, E>, 'direction'>,
    HierarchyOptions<N>,
    PackingOptions,
    PreviousOptions {
  /**
   * The way that the largest branch grows; others grow the opposite way, to balance it. Default:
   * `'right'`, or `'down'` if `side` is `'top'` or `'bottom'`.
   */
  direction?: Direction;
  /** The clear gap between siblings. Default: 20. */
  nodeSpacing?: number;
  /** The clear gap between cousins. Default: `nodeSpacing`. */
  subtreeSpacing?: number;
  /** The clear gap between a node and its children. Default: 50. */
  layerSpacing?: number;
  /**
   * The side of the root that a branch goes to. `'left'` and `'top'` stand for each other, as do
   * `'right'` and `'bottom'`. Default: the side that it had in `previous`, or whichever balances the two.
   */
  side?: MindmapSide | ((branch: N) => MindmapSide | null | undefined);
}

/** The facts of a `mindmap` layout. */
export interface MindmapInfo extends HierarchyInfo {
  /** By node index: −1 on the left or top, 1 on the right or bottom, and 0 for a root. */
  readonly side: Int8Array;
}

type MindmapFacts = HierarchyFacts & { side: Int8Array };

const sideOption: Option<MindmapSide, number[] | undefined, 'node'> = {
  column: 'node',
  resolve(given, ...rest) {
    const sides = choiceOption('left', 'right', 'top', 'bottom');
    const signs = { left: -1, right: 1, top: -1, bottom: 1 };
    const one: Option<MindmapSide, number> = {
      resolve: (value, ...more) => (value === undefined ? 0 : signs[sides.resolve(value, ...more)]),
    };
    return given === undefined ? given : perNode(one).resolve(given, ...rest);
  },
};

const OPTIONS = /* @__PURE__ */ (() => ({
  ...HIERARCHY_OPTIONS,
  ...DIRECTION_OPTIONS,
  nodeSpacing: nodeSpacingOption,
  subtreeSpacing: spacingOption(undefined),
  layerSpacing: layerSpacingOption,
  side: sideOption,
}))();

export const MINDMAP: LayoutDefinition<typeof OPTIONS, MindmapFacts, MindmapInfo> = {
  name: 'mindmap',
  options: OPTIONS,
  routing: 'spline',
  run: placeMap,
  info(parts: PartFacts<MindmapFacts>[], nodeCount): MindmapInfo {
    const side = new Int8Array(nodeCount);
    for (const { facts, inputNode } of parts)
      facts.side.forEach((own, node) => (side[inputNode(node)] = own));
    return { ...hierarchyInfo(parts, nodeCount), side };
  },
};

function* placeMap(
  given: Graph,
  settings: Settings<typeof OPTIONS>,
  memory?: Memory & { recall(forest: Forest): EarlierBranches },
): Steps<Placement<MindmapFacts>> {
  const { isVertical } = settings.growth;
  const graph = isVertical ? mirroredGraph(given) : given;
  const room = reserveRoom(graph.nodeCount);
  const forest = yield* stage(spanningTree(graph, settings, room, memory), 0, 0.3);
  const { x, y, middle: lead } = room;
  const branches = { x, y, side: new Int8Array(graph.nodeCount), lead };
  yield* stage(growBranches(graph, forest, settings, branches, memory?.recall(forest)), 0.3, 0.9);
  const draw = (parent: number, child: number): Path => {
    const path = drawBranch(graph, forest, branches, parent, child, settings);
    return isVertical ? mirroredPath(path) : path;
  };
  const paths = treePaths(graph, forest, draw, (child) => graph.label?.[forest.edgeTo[child]]);
  return {
    ...(isVertical ? { x: y, y: x } : { x, y }),
    ...(yield* stage(paths, 0.9, 1)),
    facts: { graph, forest, side: branches.side },
  };
}

function placeAsBefore(
  graph: Graph,
  settings: Settings<typeof OPTIONS>,
  memory: Memory,
): Steps<Placement<MindmapFacts>> {
  const [out, across] = settings.growth.isVertical ? [memory.y, memory.x] : [memory.x, memory.y];
  const recall = ({ nodeAt }: Forest): EarlierBranches => ({
    sideOf: (branch) => Math.sign(out[nodeAt[branch]] - out[nodeAt[0]]) || 0,
    sort: memory.keepsOrder
      ? (siblings) => restoreOrder(siblings, (place) => across[nodeAt[place]])
      : undefined,
  });
  return placeMap(graph, settings, { ...memory, recall });
}

/** Draws a tree with its root in the middle and its branches on two opposite sides. Any graph will do. */
export const mindmap: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<MindmapOptions<N, E>>,
) => LayoutResult<N, E, MindmapInfo> = /* @__PURE__ */ (() =>
  withOwnDirection(
    defineWith(
      { detours, packParts },
      withLabelling(withPrevious(MINDMAP, placeAsBefore, oneRootOf), {
        growth: ({ growth }) => ((growth as Growth).isVertical ? 'down' : 'right'),
      }),
      PEER_NAMES,
    ),
  ))();
