import type {
  EdgeData,
  LayoutInput,
  LayoutResult,
  NodeData,
  Point,
  SortingOptions,
} from '@espalier/core';
import { withBows } from '@espalier/core/internal/features';
import { spacingOption } from '@espalier/core/internal';
import { rect } from '@espalier/core/internal/geometry';
import {
  booleanOption,
  bucket,
  defineLayout,
  itemsOf,
  layerSpacingOption,
  NONE,
  numberOption,
  perNode,
  sortingOption,
  stage,
  type Graph,
  type LayoutDefinition,
  type PartFacts,
} from '@espalier/core/toolkit';
import { RING_OPTIONS, type RingOptions } from './options.js';
import { sortedNodes } from './order/sort.js';
import { PEER_NAMES } from './peer-names.js';
import { createCurve, spreadByAngle } from './ring/curve.js';
import { clearRadius, createRing, neighbourRadius, type Ring } from './ring/ring.js';
import { roomOf } from './ring/room.js';

/** The options of `concentric`. `sorting` orders the nodes within each ring. */
export interface ConcentricOptions<N = NodeData, E = EdgeData>
  extends RingOptions<N, E>, SortingOptions<N> {
  /** A node's level. The highest are in the middle. Default: its number of edges, loops aside. */
  level?: number | ((node: N) => number | null | undefined);
  /**
   * A ring holds the levels that are less than this below its highest. Default: with `level`, 0,
   * which gives each level a ring; otherwise a quarter of the highest degree.
   */
  levelWidth?: number;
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

interface Levels {
  /** By node. */
  ringOf: Int32Array;
  /** By ring: its highest level. */
  tops: number[];
}

const OPTIONS = /* @__PURE__ */ (() => ({
  sorting: sortingOption,
  ...RING_OPTIONS,
  level: perNode(spacingOption(undefined)),
  levelWidth: numberOption(undefined),
  layerSpacing: layerSpacingOption,
  equidistant: booleanOption(false),
  sweepAngle: numberOption(360, { min: 1, max: 360 }),
}))();

export const CONCENTRIC: LayoutDefinition<
  typeof OPTIONS,
  Levels & { radii: number[] },
  ConcentricInfo
> = {
  name: 'concentric',
  options: OPTIONS,
  refuses: ['direction'],
  handles: { components: true },
  *run(graph, settings) {
    const { nodeCount } = graph;
    const { nodeSpacing } = settings;
    const { ringOf, tops } = splitLevels(graph, settings.level, settings.levelWidth);
    const order = sortedNodes(nodeCount, settings.sorting, settings.compare);
    const places = bucket(
      order.map((node) => ringOf[node]),
      tops.length,
    );
    const room = roomOf(graph, settings);
    const curve = createCurve({ ...settings, aspectRatio: 1 }, 0);
    const layerGap = Math.max(settings.layerSpacing, room.partSpacing);

    const rings: Ring[] = [];
    let radii: number[] = [];
    /** The least distance between rings that would do for all of them. */
    let step = 0;
    for (let at = 0, innerReach = 0; at < tops.length; at++) {
      const nodes = itemsOf(places, at).map((place) => order[place]);
      const ring = createRing(nodes, settings.winding, settings.sweepAngle === 360);
      spreadByAngle(ring, curve);
      const progress = places.start[at] / nodeCount;
      const least = neighbourRadius(ring, room, nodeSpacing);
      const own = yield* stage(clearRadius(ring, room, nodeSpacing, least), progress, progress);
      const reach = nodes.reduce((most, node) => Math.max(most, room.outerRadius(node)), 0);
      const apart = Math.max(0, innerReach + layerGap + reach);
      radii.push(at > 0 ? Math.max(own, radii[at - 1] + apart) : own);
      if (at > 0) step = Math.max(step, apart, (own - radii[0]) / at);
      rings.push(ring);
      innerReach = reach;
      yield progress;
    }
    if (settings.equidistant) radii = radii.map((_, at, [first]) => first + at * step);

    const [x, y] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
    rings.forEach((ring, at) =>
      ring.nodes.forEach((node, place) => {
        x[node] = ring.x[place] * radii[at];
        y[node] = ring.y[place] * radii[at];
      }),
    );
    return { x, y, facts: { ringOf, tops, radii } };
  },
  info: concentricInfo,
};

/** Puts the nodes on rings about one centre, those of the highest level in the middle. */
export const concentric: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<ConcentricOptions<N, E>>,
) => LayoutResult<N, E, ConcentricInfo> = /* @__PURE__ */ defineLayout(
  /* @__PURE__ */ withBows(CONCENTRIC),
  PEER_NAMES,
);

function splitLevels(graph: Graph, given: (number | undefined)[], levelWidth?: number): Levels {
  const degreeOf = new Float64Array(graph.nodeCount);
  for (const ends of [graph.source, graph.target]) for (const node of ends) degreeOf[node]++;
  const levelOf = degreeOf.map((degree, node) => given[node] ?? degree);
  const levels = levelOf.toSorted().reverse();
  const width = levelWidth ?? (given.some((level) => level !== undefined) ? 0 : levels[0] / 4);
  const tops = [levels[0]];
  const ringAt = new Map<number, number>();
  for (const level of levels) {
    const drop = tops[tops.length - 1] - level;
    if (drop > 0 && drop >= width) tops.push(level);
    ringAt.set(level, tops.length - 1);
  }
  return { ringOf: Int32Array.from(levelOf, (level) => ringAt.get(level) as number), tops };
}

function concentricInfo(
  parts: PartFacts<Levels & { radii: number[] }>[],
  nodeCount: number,
): ConcentricInfo {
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
