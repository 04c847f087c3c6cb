import type { EdgeData, LayoutInput, LayoutResult, NodeData, Point, Sorting } from '@espalier/core';
import { defineWith, detours, placesOption, withBows } from '@espalier/core/internal/features';
import { rect } from '@espalier/core/internal/geometry';
import {
  booleanOption,
  layerSpacingOption,
  NONE,
  numberOption,
  stage,
  type Graph,
  type LayoutDefinition,
  type PartFacts,
  type Placement,
  type Settings,
  type previousOption,
  type Steps,
} from '@espalier/core/toolkit';
import { evenAngles, optimizedAngles } from './levels/choose.js';
import { levelOption, levelWidthOption, splitLevels, type Levels } from './levels/levels.js';
import { drawRings, type Circles } from './levels/radii.js';
import { recallRings } from './levels/recall.js';
import { createTarget, type Target } from './levels/target.js';
import { RING_OPTIONS, type RingOptions } from './options.js';
import { sortedNodes } from './order/sort.js';
import { PEER_NAMES } from './peer-names.js';

/** The options of `concentric`. */
export interface ConcentricOptions<N = NodeData, E = EdgeData> extends RingOptions<N, E> {
  /**
   * The order within each ring. Default: `'optimized'`, for few crossings, which also chooses the
   * angles; but `'ascending'` with `compare`, and `'input'` with an alternating `winding`.
   */
  sorting?: Sorting | 'optimized';
  /** Compares two nodes for `sorting`. Default: by label. */
  compare?: (a: N, b: N) => number;
  /** A node's level. The highest are in the middle. Default: its number of edges, loops aside. */
  level?: number | ((node: N) => number | null | undefined);
  /**
   * A ring holds the levels that are less than this below its highest. Default: with `level`, 0,
   * which gives each level a ring; otherwise a quarter of the highest degree. A function is called
   * once, with all the nodes and the level of each.
   */
  levelWidth?: number | ((nodes: N[], levels: number[]) => number | null | undefined);
  /** The least clear gap between rings. Default: 50. */
  layerSpacing?: number;
  /** Whether each ring is the same distance from the next. Default: false. */
  equidistant?: boolean;
  /** How far round each ring goes, up to 360. Default: 360. */
  sweepAngle?: number;
}

/** One circle of a `concentric` layout. */
export interface ConcentricRing extends Point {
  radius: number;
  /** The highest level on it. */
  level: number;
}

/** The facts of a `concentric` layout. */
export interface ConcentricInfo {
  /** From the middle outwards. With groups, those of each group come before those around it. */
  readonly rings: readonly ConcentricRing[];
  /** By node index: its ring's index in `rings`, or −1 if it was not laid out here. */
  readonly ring: Int32Array;
}

const OPTIONS = /* @__PURE__ */ (() => ({
  ...RING_OPTIONS,
  level: levelOption,
  levelWidth: levelWidthOption,
  layerSpacing: layerSpacingOption,
  equidistant: booleanOption(false),
  sweepAngle: numberOption(360, { min: 1, max: 360 }),
}))();

type Facts = Levels & { radii: number[] };

/** `recall` may give the rings of an earlier drawing. */
function* run(
  graph: Graph,
  settings: Settings<typeof OPTIONS>,
  recall?: (target: Target) => Steps<Circles | undefined>,
): Steps<Placement<Facts>> {
  const levels = splitLevels(graph, settings.level, settings.levelWidth);
  yield;
  const target = createTarget(graph, levels, settings);
  yield;
  let circles = recall && (yield* stage(recall(target), 0, 0));
  if (!circles) {
    const angleOf = settings.optimizes
      ? yield* stage(optimizedAngles(target), 0, 0.8)
      : evenAngles(target, sortedNodes(graph.nodeCount, settings.sorting, settings.compare));
    circles = yield* stage(drawRings(target, angleOf), 0.8, 1);
  }
  return { x: circles.x, y: circles.y, facts: { ...levels, radii: circles.radii } };
}

export const CONCENTRIC: LayoutDefinition<typeof OPTIONS, Facts, ConcentricInfo> = {
  name: 'concentric',
  options: OPTIONS,
  refuses: ['direction'],
  handles: { components: true },
  run,
  info: concentricInfo,
};

/** Puts the nodes on rings about one centre, those of the highest level in the middle. */
export const concentric: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<ConcentricOptions<N, E>>,
) => LayoutResult<N, E, ConcentricInfo> = /* @__PURE__ */ (() =>
  defineWith(
    { detours },
    withBows<
      LayoutDefinition<typeof OPTIONS & { previous: typeof previousOption }, Facts, ConcentricInfo>
    >({
      ...CONCENTRIC,
      options: {
        ...OPTIONS,
        previous: placesOption(({ boundingBox }, graph) => boundingBox ?? graph.fixed),
      },
      run: (graph, { previous, ...settings }) =>
        run(
          graph,
          settings,
          previous && settings.optimizes ? (target) => recallRings(target, previous) : undefined,
        ),
    }),
    PEER_NAMES,
  ))();

function concentricInfo(parts: PartFacts<Facts>[], nodeCount: number): ConcentricInfo {
  const ring = new Int32Array(nodeCount).fill(NONE);
  const rings: ConcentricRing[] = [];
  for (const { facts, inputNode, toDrawing } of parts) {
    facts.ringOf.forEach((own, node) => (ring[inputNode(node)] = rings.length + own));
    facts.radii.forEach((radius, at) => {
      const { left: x, top: y, width } = toDrawing(rect(0, 0, radius, radius));
      rings.push({ x, y, radius: width, level: facts.tops[at] });
    });
  }
  return { rings, ring };
}
