import type {
  EdgeData,
  LayoutInput,
  LayoutOptions,
  LayoutResult,
  NodeData,
  PackingOptions,
  PreviousOptions,
} from '@espalier/core';
import { spacingOption } from '@espalier/core/internal';
import { DEGREE } from '@espalier/core/internal/geometry';
import { defineWith, detours, packParts } from '@espalier/core/internal/features';
import {
  inSlices,
  layerSpacingOption,
  nodeSpacingOption,
  stage,
  type Graph,
  type LayoutDefinition,
  type Placement,
  type Settings,
  type Steps,
} from '@espalier/core/toolkit';
import { hierarchyInfo, type HierarchyFacts, type HierarchyInfo } from '../hierarchy/info.js';
import { HIERARCHY_OPTIONS, type HierarchyOptions } from '../hierarchy/options.js';
import { spanningTree } from '../hierarchy/queries.js';
import { reserveRoom } from '../hierarchy/room.js';
import { oneRootOf, withPrevious, type Memory } from '../hierarchy/with-previous.js';
import { PEER_NAMES } from '../peer-names.js';
import { Fans } from './fans.js';
import { hangAsBefore, turnBack } from './recall.js';

/** The options of `balloon`. Its `routing` is `'straight'` by default. */
export interface BalloonOptions<N = NodeData, E = EdgeData>
  extends
    Omit<LayoutOptions<N, E>, 'direction'>,
    HierarchyOptions<N>,
    PackingOptions,
    PreviousOptions {
  /** The clear gap between siblings. Default: 20. */
  nodeSpacing?: number;
  /** The clear gap between cousins. Default: `nodeSpacing`. */
  subtreeSpacing?: number;
  /** The least clear gap between a parent and its children. Default: 50. */
  layerSpacing?: number;
  /** Where the root's first child is, in degrees clockwise from the x axis. Default: −90, the top, or with `previous` whatever moves the nodes least. */
  startAngle?: number;
}

const OPTIONS = /* @__PURE__ */ (() => ({
  ...HIERARCHY_OPTIONS,
  nodeSpacing: nodeSpacingOption,
  subtreeSpacing: spacingOption(undefined),
  layerSpacing: layerSpacingOption,
  startAngle: spacingOption(-90),
}))();

export const BALLOON: LayoutDefinition<typeof OPTIONS, HierarchyFacts, HierarchyInfo> = {
  name: 'balloon',
  options: OPTIONS,
  refuses: ['direction'],
  run: placeBalloons,
  info: hierarchyInfo,
};

function* placeBalloons(
  graph: Graph,
  settings: Settings<typeof OPTIONS>,
  hang: typeof spanningTree = spanningTree,
  wereDrawn = false,
): Steps<Placement<HierarchyFacts>> {
  const { nodeCount: count, width, height } = graph;
  const room = reserveRoom(count);
  const forest = yield* stage(hang(graph, settings, room), 0, 0.3);
  const { nodeAt, firstChild } = forest;
  const { x, y, middle: distance, thickness: angle } = room;
  const reach = Float64Array.from(nodeAt).map(
    (node) => Math.sqrt(width[node] ** 2 + height[node] ** 2) / 2,
  );
  const fans = new Fans(firstChild, reach, distance, angle, settings, wereDrawn);
  yield* stage(fans.setAll(), 0.3, 0.8);
  angle[0] = settings.startAngle * DEGREE - (angle[1] ?? 0);
  const downwards = inSlices(count, (from, to) => {
    for (let place = from; place < to; place++) {
      for (let child = firstChild[place]; child < firstChild[place + 1]; child++) {
        angle[child] += angle[place];
        x[nodeAt[child]] = x[nodeAt[place]] + distance[child] * Math.cos(angle[child]);
        y[nodeAt[child]] = y[nodeAt[place]] + distance[child] * Math.sin(angle[child]);
      }
    }
  });
  yield* stage(downwards, 0.8, 1);
  return { x, y, facts: { graph, forest } };
}

function* placeAsBefore(
  graph: Graph,
  settings: Settings<typeof OPTIONS>,
  memory: Memory,
): Steps<Placement<HierarchyFacts>> {
  const hang = hangAsBefore(settings.startAngle, memory);
  const placed = yield* placeBalloons(graph, settings, hang, memory.keepsOrder);
  if (memory.mayTurn) turnBack(placed, memory);
  return placed;
}

/** Draws a tree with each node's children around it: leaves close by, and subtrees as far out as they need. */
export const balloon: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<BalloonOptions<N, E>>,
) => LayoutResult<N, E, HierarchyInfo> = /* @__PURE__ */ (() =>
  defineWith(
    { detours, packParts },
    withPrevious(BALLOON, placeAsBefore, oneRootOf),
    PEER_NAMES,
  ))();
