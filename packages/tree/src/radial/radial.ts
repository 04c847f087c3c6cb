import type {
  EdgeData,
  LayoutInput,
  LayoutOptions,
  LayoutResult,
  NodeData,
  Point,
  PackingOptions,
  PreviousOptions,
} from '@espalier/core';
import { spacingOption } from '@espalier/core/internal';
import { DEGREE, rect } from '@espalier/core/internal/geometry';
import {
  alongRadius,
  defineWith,
  detours,
  packParts,
  withLabelling,
} from '@espalier/core/internal/features';
import {
  booleanOption,
  layerSpacingOption,
  nodeSpacingOption,
  numberOption,
  stage,
  type Graph,
  type LayoutDefinition,
  type PartFacts,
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
import { radialPaths } from './edges.js';
import { fitLabelledRings } from './labelled-rings.js';
import { sortRound } from './recall.js';
import { fitRings, type Rings } from './rings.js';

/** The options of `radial`. Its `routing` is `'spline'` by default. */
export interface RadialOptions<N = NodeData, E = EdgeData>
  extends
    Omit<LayoutOptions<N, E>, 'direction'>,
    HierarchyOptions<N>,
    PackingOptions,
    PreviousOptions {
  /** The clear gap between siblings on a ring. Default: 20. */
  nodeSpacing?: number;
  /** The clear gap between cousins on a ring. Default: `nodeSpacing`. */
  subtreeSpacing?: number;
  /** The least clear gap between rings. Default: 50. */
  layerSpacing?: number;
  /** Where the tree starts, in degrees clockwise from the x axis. Default: −90, the top. */
  startAngle?: number;
  /** How far round it goes, up to 360. Default: 360. */
  sweepAngle?: number;
  /** Whether all leaves lie on the outer ring, as in a dendrogram. Default: false. */
  alignLeaves?: boolean;
}

/** The circle of one depth. */
export interface RadialRing extends Point {
  depth: number;
  radius: number;
}

/** The facts of a `radial` layout. */
export interface RadialInfo extends HierarchyInfo {
  /** By node index: its angle about its root, from 0 up to 360, for turning its label. A root has 0. */
  readonly angle: Float64Array;
  /** For each separate tree in turn, its rings from the root's outwards. */
  readonly rings: readonly RadialRing[];
}

const OPTIONS = /* @__PURE__ */ (() => ({
  ...HIERARCHY_OPTIONS,
  nodeSpacing: nodeSpacingOption,
  subtreeSpacing: spacingOption(undefined),
  layerSpacing: layerSpacingOption,
  startAngle: spacingOption(-90),
  sweepAngle: numberOption(360, { min: 1, max: 360 }),
  alignLeaves: booleanOption(false),
}))();

export const RADIAL: LayoutDefinition<
  typeof OPTIONS,
  HierarchyFacts & { rings: Rings },
  RadialInfo
> = {
  name: 'radial',
  options: OPTIONS,
  refuses: ['direction'],
  routing: 'spline',
  run: placeRadially,
  info: radialInfo,
};

function* placeRadially(
  graph: Graph,
  settings: Settings<typeof OPTIONS>,
  memory?: Memory,
  fit = fitRings,
): Steps<Placement<HierarchyFacts & { rings: Rings }>> {
  const room = reserveRoom(graph.nodeCount);
  const forest = yield* stage(spanningTree(graph, settings, room, memory), 0, 0.3);
  const rings = yield* stage(fit(graph, forest, settings, room), 0.3, 0.9);
  return {
    x: rings.x,
    y: rings.y,
    ...(yield* stage(radialPaths(graph, forest, rings, settings.routing), 0.9, 1)),
    facts: { graph, forest, rings },
  };
}

const placeWithLabels: typeof placeRadially = (graph, settings, memory) =>
  placeRadially(graph, settings, memory, graph.sideLabels?.outsideLabel && fitLabelledRings);

const isInward = (facts: unknown, node: number): boolean =>
  !!(facts as { rings: Rings }).rings.isInner?.[node];

/** Draws a tree with its root in the middle and each depth on a ring. Any graph will do. */
export const radial: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<RadialOptions<N, E>>,
) => LayoutResult<N, E, RadialInfo> = /* @__PURE__ */ (() =>
  defineWith(
    { detours, packParts },
    withPrevious(
      withLabelling({ ...RADIAL, run: placeWithLabels }, { turn: alongRadius, isInward }),
      (graph, settings, memory) =>
        placeWithLabels(graph, settings, { ...memory, sort: sortRound(graph, settings, memory) }),
      oneRootOf,
    ),
    PEER_NAMES,
  ))();

function radialInfo(
  parts: PartFacts<HierarchyFacts & { rings: Rings }>[],
  nodeCount: number,
): RadialInfo {
  const angle = new Float64Array(nodeCount);
  const rings = parts.flatMap(({ facts: { rings, forest }, inputNode, toDrawing }) => {
    rings.angle.forEach(
      (own, node) =>
        (angle[inputNode(node)] =
          node === forest.nodeAt[0] ? 0 : (((own / DEGREE) % 360) + 360) % 360),
    );
    const { left: x, top: y } = toDrawing(rect(0, 0, 0, 0));
    return Array.from(rings.radius, (radius, depth) => ({
      x,
      y,
      depth,
      radius: toDrawing(rect(0, 0, radius, radius)).width,
    }));
  });
  return { ...hierarchyInfo(parts, nodeCount), angle, rings };
}
