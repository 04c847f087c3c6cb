import type { EdgeData, LayoutInput, LayoutOptions, LayoutResult, NodeData } from '@espalier/core';
import { spacingOption } from '@espalier/core/internal';
import { DEGREE } from '@espalier/core/internal/geometry';
import {
  defineLayout,
  inSlices,
  layerSpacingOption,
  nodeSpacingOption,
  stage,
  type LayoutDefinition,
} from '@espalier/core/toolkit';
import { hierarchyInfo, type HierarchyFacts, type HierarchyInfo } from '../hierarchy/info.js';
import { HIERARCHY_OPTIONS, type HierarchyOptions } from '../hierarchy/options.js';
import { spanningTree } from '../hierarchy/queries.js';
import { reserveRoom } from '../hierarchy/room.js';
import { Fans } from './fans.js';

/** The options of `balloon`. Its `routing` is `'straight'` by default. */
export interface BalloonOptions<N = NodeData, E = EdgeData>
  extends Omit<LayoutOptions<N, E>, 'direction'>, HierarchyOptions<N> {
  /** The clear gap between subtrees. Default: 20. */
  nodeSpacing?: number;
  /** The least clear gap between a parent and its children. Default: 50. */
  layerSpacing?: number;
  /** Where the root's first child is, in degrees clockwise from the x axis. Default: −90, the top. */
  startAngle?: number;
}

const OPTIONS = /* @__PURE__ */ (() => ({
  ...HIERARCHY_OPTIONS,
  nodeSpacing: nodeSpacingOption,
  layerSpacing: layerSpacingOption,
  startAngle: spacingOption(-90),
}))();

export const BALLOON: LayoutDefinition<typeof OPTIONS, HierarchyFacts, HierarchyInfo> = {
  name: 'balloon',
  options: OPTIONS,
  refuses: ['direction'],
  *run(graph, settings) {
    const { nodeCount: count, width, height } = graph;
    const room = reserveRoom(count);
    const forest = yield* stage(spanningTree(graph, settings, room), 0, 0.3);
    const { nodeAt, firstChild } = forest;
    const { x, y, middle: distance, thickness: angle } = room;
    const reach = Float64Array.from(nodeAt).map(
      (node) => Math.sqrt(width[node] ** 2 + height[node] ** 2) / 2,
    );
    const fans = new Fans(firstChild, reach, distance, angle, settings);
    const upwards = inSlices(count, (from, to) => {
      for (let place = count - 1 - from; place >= count - to; place--) fans.set(place);
    });
    yield* stage(upwards, 0.3, 0.8);
    angle[0] = settings.startAngle * DEGREE - (angle[1] ?? 0);
    const downwards = inSlices(count, (from, to) => {
      for (let place = from; place < to; place++) {
        for (let child = firstChild[place]; child < firstChild[place + 1]; child++) {
          angle[child] += angle[place];
          x[nodeAt[child]] = x[nodeAt[place]] + distance[place] * Math.cos(angle[child]);
          y[nodeAt[child]] = y[nodeAt[place]] + distance[place] * Math.sin(angle[child]);
        }
      }
    });
    yield* stage(downwards, 0.8, 1);
    return { x, y, facts: { graph, forest } };
  },
  info: hierarchyInfo,
};

/** Draws a tree with each node's children on a circle around it, each with an angle to suit its subtree. */
export const balloon: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<BalloonOptions<N, E>>,
) => LayoutResult<N, E, HierarchyInfo> = /* @__PURE__ */ defineLayout(BALLOON);
