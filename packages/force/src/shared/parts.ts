// What every force layout does around its forces: split the graph into connected parts, give each
// its start, turn it, move its nodes apart, and set the parts beside each other.
import { pick } from '@espalier/core/internal';
import {
  bucket,
  components,
  createRandom,
  indices,
  itemsOf,
  pack,
  stage,
  type Graph,
  type Steps,
} from '@espalier/core/toolkit';
import type { Bodies } from '../overlap/cells.js';
import { removeOverlaps, separate } from '../overlap/remove.js';
import { edgeLengths, type SharedSettings } from './options.js';
import type { Part, Solver } from './part.js';
import { layLevel, layOver, placesOf, type Places } from './pose.js';
import { givenPlaces } from './start.js';

/** What a full layout adds to the settings of a run. */
export interface PartSettings extends SharedSettings {
  /** Wraps the solver of a graph's parts. */
  adapt?(solve: Solver, graph: Graph): Solver;
  /** An earlier drawing is being mended, so parts that have places stay there. */
  isMending?: boolean;
  /** The shape that is asked for, and what then takes the place of `packBeside`. */
  aspectRatio?: number;
  packRest?: typeof packBeside;
}

/** Runs a solver that knows only points, and turns what it makes: level, or as the start was. */
export function* posed<T>(part: Part, solve: () => Steps<T>): Steps<T | undefined> {
  const all = indices(part.count);
  const before = placesOf(part, all);
  let outcome: T | undefined;
  if (part.count === 2 && !part.isStarted)
    [part.x[0], part.y[0], part.x[1], part.y[1]] = [0, 0, part.length[0], 0];
  else if (part.fixed.length < part.count) outcome = yield* solve();
  if (part.count > 500) yield 1;
  if (!part.isStarted) layLevel(part);
  else if (part.fixed.length === 0) layOver(part, all, before);
  return outcome;
}

/** For a solver that knows only points. */
export function withBoxes(
  solve: (part: Part) => Steps<unknown>,
  { avoidOverlap, nodeSpacing }: SharedSettings,
): Solver {
  return function* (part) {
    yield* stage(
      posed(part, () => solve(part)),
      0,
      0.85,
    );
    if (avoidOverlap && !part.isMending) yield* stage(removeOverlaps(part, nodeSpacing), 0.85, 1);
  };
}

/** Solves the parts, largest first. A node without a place reaches the solver with NaN for one. */
export function* layOutParts(
  graph: Graph,
  settings: PartSettings,
  solver: Solver,
  random = createRandom(settings.seed),
): Steps<Places & Pick<Graph, 'width' | 'height'>> {
  const solve = settings.adapt?.(solver, graph) ?? solver;
  const { nodeCount, source, target, fixed } = graph;
  const whole = {
    ...givenPlaces(graph, settings),
    width: graph.width.slice(),
    height: graph.height.slice(),
  };
  const lengths = edgeLengths(graph, settings.edgeLength);
  const { count, componentOf } = components(graph);
  const nodesOf = bucket(componentOf, count);
  const edgesOf = bucket(
    source.map((node, edge) => (node === target[edge] ? -1 : componentOf[node])),
    count,
  );
  const localOf = new Int32Array(nodeCount);
  /** The rectangle around each part, by its centre. NaN until it has a place. */
  const [x, y, width, height, left, top] = [0, 0, 0, 0, 0, 0].map(() => new Float64Array(count));
  const held: number[] = [];
  const sizeOf = (index: number): number => nodesOf.start[index + 1] - nodesOf.start[index];
  let done = 0;
  yield 0;
  for (const index of indices(count).sort((a, b) => sizeOf(b) - sizeOf(a) || a - b)) {
    const [nodes, edges] = [itemsOf(nodesOf, index), itemsOf(edgesOf, index)];
    nodes.forEach((node, local) => (localOf[node] = local));
    const own = pick(whole.x, nodes);
    const part: Part = {
      count: nodes.length,
      nodes,
      edges,
      random,
      x: own,
      y: pick(whole.y, nodes),
      width: pick(whole.width, nodes),
      height: pick(whole.height, nodes),
      source: edges.map((edge) => localOf[source[edge]]),
      target: edges.map((edge) => localOf[target[edge]]),
      length: pick(lengths, edges),
      fixed: indices(fixed ? nodes.length : 0).filter((local) => fixed?.[nodes[local]]),
      isStarted: own.some((at) => !Number.isNaN(at)),
    };
    if (!part.isStarted) part.x[0] = part.y[0] = 0;
    const from = done / nodeCount;
    done += part.count;
    if (part.count > 1) yield* stage(solve(part), from, done / nodeCount);
    if (part.count > 1 || index % 256 === 0) yield done / nodeCount;
    let [right, bottom] = [-Infinity, -Infinity];
    left[index] = top[index] = Infinity;
    nodes.forEach((node, local) => {
      const [across, down] = [
        (whole.width[node] = part.width[local]) / 2,
        (whole.height[node] = part.height[local]) / 2,
      ];
      left[index] = Math.min(left[index], (whole.x[node] = part.x[local]) - across);
      top[index] = Math.min(top[index], (whole.y[node] = part.y[local]) - down);
      right = Math.max(right, part.x[local] + across);
      bottom = Math.max(bottom, part.y[local] + down);
    });
    [width[index], height[index]] = [right - left[index], bottom - top[index]];
    [x[index], y[index]] = part.isStarted
      ? [left[index] + width[index] / 2, top[index] + height[index] / 2]
      : [NaN, NaN];
    if (part.fixed.length > 0) held.push(index);
  }
  if (count === 1) return whole;

  yield 1;
  const { componentSpacing: gap, componentGaps: { across = gap, along = gap } = {} } = settings;
  const bodies = {
    x,
    y,
    width: width.map((own) => own + across - gap),
    height: height.map((own) => own + along - gap),
    fixed: Int32Array.from(held),
  };
  const isAnyPlaced = x.some((at) => !Number.isNaN(at));
  (settings.packRest ?? packBeside)(bodies, gap);
  if (isAnyPlaced && !settings.isMending) yield* stage(separate(bodies, gap), 1, 1);
  const isHeld = new Set(held);
  componentOf.forEach((index, node) => {
    if (isHeld.has(index)) return;
    whole.x[node] += x[index] - width[index] / 2 - left[index];
    whole.y[node] += y[index] - height[index] / 2 - top[index];
  });
  return whole;
}

/** Packs the rectangles that have no place to the right of those that have. */
export function packBeside({ x, y, width, height }: Bodies, spacing: number, packer = pack): void {
  const rest = indices(x.length).filter((index) => Number.isNaN(x[index]));
  let [left, top] = [-Infinity, Infinity];
  x.forEach((at, index) => {
    if (!Number.isNaN(at))
      [left, top] = [
        Math.max(left, at + width[index] / 2 + spacing),
        Math.min(top, y[index] - height[index] / 2),
      ];
  });
  if (rest.length === x.length) left = top = 0;
  packer(
    Array.from(rest, (index) => ({ width: width[index], height: height[index] })),
    spacing,
  ).forEach((corner, at) => {
    x[rest[at]] = left + corner.x + width[rest[at]] / 2;
    y[rest[at]] = top + corner.y + height[rest[at]] / 2;
  });
}
