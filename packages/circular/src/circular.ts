import type { EdgeData, LayoutInput, LayoutResult, NodeData, Point, Sorting } from '@espalier/core';
import {
  alongRadius,
  defineWith,
  detours,
  placesOption,
  withBows,
  withLabelling,
} from '@espalier/core/internal/features';
import { rect } from '@espalier/core/internal/geometry';
import {
  booleanOption,
  choiceOption,
  numberOption,
  stage,
  type Option,
  type LayoutDefinition,
  type PartFacts,
  type Graph,
  type Placement,
  type Settings,
  type previousOption,
  type Steps,
} from '@espalier/core/toolkit';
import { refuseClash, RING_OPTIONS, type RingOptions } from './options.js';
import { optimizedOrder } from './order/optimize.js';
import { recallOrder } from './order/recall.js';
import { sortedNodes } from './order/sort.js';
import { PEER_NAMES } from './peer-names.js';
import { fitRing, type Arrangement } from './ring/fit.js';
import { createRing, toNext } from './ring/ring.js';
import { roomOf } from './ring/room.js';

/** The options of `circular`. */
export interface CircularOptions<N = NodeData, E = EdgeData> extends RingOptions<N, E> {
  /**
   * What is the same from each node to the next: the gap between their borders, the distance between
   * their centres, or the angle. `'packed'` is as tight as their rectangles allow, and ignores
   * `radius`. Default: `'constant-spacing'`.
   */
  arrangement?: Arrangement;
  /** The horizontal radius, kept unless `nodeSpacing` needs more. Default: what the nodes need. */
  radius?: number;
  /** With `false`, `radius` is kept however near that brings the nodes. Default: true. */
  avoidOverlap?: boolean;
  /** The ellipse's width divided by its height, from 0.01 to 100. Default: 1. */
  aspectRatio?: number;
  /** How far round the nodes go, in degrees. Past 360 they make a spiral. Default: 360. */
  sweepAngle?: number;
  /**
   * The order of the nodes. Default: `'optimized'`, for few crossings; but `'ascending'` with
   * `compare`, and `'input'` with an alternating `winding`.
   */
  sorting?: Sorting | 'optimized';
  /** Compares two nodes for `sorting`. Default: by label. */
  compare?: (a: N, b: N) => number;
}

/** The facts of a `circular` layout. With groups, they are those of the outermost circle. */
export interface CircularInfo {
  readonly center: Point;
  /** For a spiral, the radii are those at its start. */
  readonly radiusX: number;
  readonly radiusY: number;
  /** The least gap between neighbours, before any `boundingBox`; 0 for fewer than two nodes. */
  readonly spacing: number;
}

type Facts = Omit<CircularInfo, 'center'>;

/** It also refuses options that contradict each other. */
const avoidOverlap: Option<boolean, boolean> = {
  resolve(value, name, model, given) {
    const isPacked = given.arrangement === 'packed';
    const clash = (other: string, cause: string): unknown =>
      given[other] !== undefined &&
      refuseClash(`${other} has no effect with ${cause}; leave one out`);
    if (isPacked) clash('diameter', 'arrangement "packed"');
    if (value === false) {
      if (given.radius === undefined || isPacked) {
        refuseClash('avoidOverlap is false; give a radius, and an arrangement other than "packed"');
      }
      for (const other of ['nodeSpacing', 'componentSpacing']) clash(other, 'avoidOverlap false');
    }
    return booleanOption(true).resolve(value, name, model, given);
  },
};

const OPTIONS = /* @__PURE__ */ (() => ({
  ...RING_OPTIONS,
  arrangement: choiceOption('constant-spacing', 'constant-distance', 'constant-angle', 'packed'),
  radius: numberOption(undefined),
  avoidOverlap,
  aspectRatio: numberOption(1, { min: 0.01, max: 100 }),
  sweepAngle: numberOption(360, { min: 1, max: 360_000 }),
}))();

/** `optimize` gives the optimized order. */
function* run(
  graph: Graph,
  settings: Settings<typeof OPTIONS>,
  optimize: (graph: Graph) => Steps<Int32Array> = optimizedOrder,
): Steps<Placement<Facts>> {
  const { nodeCount } = graph;
  const order = settings.optimizes
    ? yield* stage(optimize(graph), 0, 0.7)
    : sortedNodes(nodeCount, settings.sorting, settings.compare);
  const room = roomOf(graph, settings);
  const ring = createRing(order, settings.winding, settings.sweepAngle === 360);
  const radius = yield* stage(fitRing(ring, room, settings), 0.7, 1);

  const [x, y] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  ring.nodes.forEach((node, place) => {
    x[node] = ring.x[place] *= radius;
    y[node] = ring.y[place] *= radius;
  });
  let spacing = nodeCount > 1 ? Infinity : 0;
  for (let place = 0; place < ring.gapCount; place++) {
    spacing = Math.min(spacing, toNext(ring, place, room.gap, 0));
  }
  return { x, y, facts: { radiusX: radius, radiusY: radius / settings.aspectRatio, spacing } };
}

export const CIRCULAR: LayoutDefinition<typeof OPTIONS, Facts, CircularInfo> = {
  name: 'circular',
  options: OPTIONS,
  refuses: ['direction'],
  handles: { components: true },
  run,
  info: circularInfo,
};

/** Puts all nodes on one circle, ellipse, arc or spiral, in an order with few crossings. */
export const circular: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<CircularOptions<N, E>>,
) => LayoutResult<N, E, CircularInfo> = /* @__PURE__ */ (() =>
  defineWith(
    { detours },
    withBows<
      LayoutDefinition<typeof OPTIONS & { previous: typeof previousOption }, Facts, CircularInfo>
    >({
      ...withLabelling(CIRCULAR, { turn: alongRadius }),
      // A stretch hides where an oblique start was.
      options: {
        ...OPTIONS,
        previous: placesOption((given) => given.boundingBox && (given.startAngle as number) % 90),
      },
      run: (graph, settings) =>
        run(graph, settings, function* () {
          return recallOrder(yield* optimizedOrder(graph), settings);
        }),
    }),
    PEER_NAMES,
  ))();

function circularInfo(parts: PartFacts<Facts>[]): CircularInfo {
  // Groups are laid out from the inside, so the outermost circle is the last.
  const part = parts.at(-1);
  if (!part) return { center: { x: 0, y: 0 }, radiusX: 0, radiusY: 0, spacing: 0 };
  const { radiusX, radiusY, spacing } = part.facts;
  const { left: x, top: y, width, height } = part.toDrawing(rect(0, 0, radiusX, radiusY));
  return { center: { x, y }, radiusX: width, radiusY: height, spacing };
}
