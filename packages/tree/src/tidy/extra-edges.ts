// Edges beyond the spanning tree. Each leaves its nodes off centre, runs across on a track of its
// own in the gaps between layers, and passes through layers between their nodes.
import type { Point, Routing } from '@espalier/core';
import { clamp, roundCorners, simplify } from '@espalier/core/internal/geometry';
import { NONE, ownSize, sparse, type Graph, type Path, type Sparse } from '@espalier/core/toolkit';
import type { Forest } from '../hierarchy/forest.js';
import { LABEL_GAP, type Breadths } from './breadths.js';
import { bottomOf, type PlacedTree } from './layers.js';

/** The gap between two edges that run side by side. */
const PITCH = 8;

/** Where an edge runs down or up: out of a node, or through a layer. */
interface Drop {
  x: number;
}

/** Where an edge runs across, in the gap under `depth`. */
interface Run {
  depth: number;
  from: Drop;
  to: Drop;
  /** The label that stands on it. */
  label?: { x: number; width: number; height: number };
  /** From the line of the tree edges down to its track. */
  below: number;
}

interface Extra {
  edge: number;
  upper: number;
  lower: number;
  runs: Run[];
}

export interface ExtraEdges {
  extras: Extra[];
  /** By depth: the room that the tracks under it take. */
  tracks: Map<number, number>;
}

function addTo<T>(lists: Map<number, T[]>, key: number, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Settles everything about the extra edges but the layers' heights, which depend on it. */
export function planExtraEdges(
  graph: Graph,
  forest: Forest,
  breadths: Breadths,
  x: Float64Array,
  routing: Routing,
): ExtraEdges {
  const { source, target, edgeCount, nodeCount } = graph;
  const { depthOf, edgeTo } = forest;
  const extras: Extra[] = [];
  if (edgeCount === nodeCount - forest.rootCount || routing === 'none')
    return { extras, tracks: new Map() };

  const ends = new Map<number, { drop: Drop; towards: number }[]>();
  const endAt = (node: number, other: number, isTop: boolean): Drop => {
    const isRight =
      isTop && breadths.labelSide?.[node] ? breadths.labelSide[node] < 0 : x[other] >= x[node];
    const drop = { x: x[node] };
    addTo(ends, 4 * node + 2 * +isTop + +isRight, { drop, towards: x[other] });
    return drop;
  };
  for (let edge = 0; edge < edgeCount; edge++) {
    const [from, to] = [source[edge], target[edge]];
    if (edgeTo[from] === edge || edgeTo[to] === edge) continue;
    const [upper, lower] = depthOf[from] <= depthOf[to] ? [from, to] : [to, from];
    const run = {
      depth: depthOf[upper],
      from: endAt(upper, lower, false),
      to: endAt(lower, upper, depthOf[lower] > depthOf[upper]),
      below: 0,
    };
    extras.push({ edge, upper, lower, runs: [run] });
  }
  for (const [key, list] of ends) {
    const [node, sign] = [Math.floor(key / 4), key % 2 ? 1 : -1];
    const half = ownSize(graph, node, 'width') / 2;
    const step = Math.min(2 * PITCH, (half || PITCH) / (list.length + 1));
    list.sort((a, b) => sign * (a.towards - b.towards));
    list.forEach(({ drop }, place) => (drop.x += sign * step * (place + 1)));
  }

  const passes = new Map<number, Drop[]>();
  const findSlot = slotFinder(forest, breadths, x);
  // Many long edges in a deep tree would cost depth × edges; past this many, they go straight down.
  let passesLeft = 20 * (nodeCount + edgeCount) + 100_000;
  for (const { lower, runs } of extras) {
    for (let [run] = runs; run.depth + 1 < depthOf[lower] && passesLeft-- > 0;) {
      const [depth, { to }] = [run.depth + 1, run];
      const pass = (run.to = { x: runs[1] ? run.from.x : to.x });
      addTo(passes, findSlot(depth, pass), pass);
      runs.push((run = { depth, from: pass, to, below: 0 }));
    }
  }
  for (const [slot, list] of passes) spreadInSlot(list, slotRange(forest, breadths, x, slot));
  return { extras, tracks: assignTracks(graph, extras) };
}

/**
 * A slot is the free stretch of a layer before the node at a place (2 × place), or after the last
 * (2 × place + 1). The finder moves a pass into the nearest slot and names that slot.
 */
function slotFinder(
  forest: Forest,
  breadths: Breadths,
  x: Float64Array,
): (depth: number, pass: Drop) => number {
  const { nodeAt, depthOf, maxDepth } = forest;
  const firstAt = new Int32Array(maxDepth + 2).fill(nodeAt.length);
  for (let place = nodeAt.length - 1; place >= 0; place--) firstAt[depthOf[nodeAt[place]]] = place;
  return (depth, pass) => {
    let [low, high] = [firstAt[depth], firstAt[depth + 1]];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (x[nodeAt[middle]] <= pass.x) low = middle + 1;
      else high = middle;
    }
    const slot = low === firstAt[depth + 1] ? 2 * low - 1 : 2 * low;
    const [left, right] = slotRange(forest, breadths, x, slot);
    const margin = Math.min(1.5 * PITCH, (right - left) / 2);
    pass.x = clamp(pass.x, left + margin, right - margin);
    return slot;
  };
}

function slotRange(
  { nodeAt, depthOf }: Forest,
  { left, right }: Breadths,
  x: Float64Array,
  slot: number,
): number[] {
  const place = slot >> 1;
  if (slot % 2) return [x[nodeAt[place]] + right[place], Infinity];
  const isFirst = depthOf[nodeAt[place - 1]] !== depthOf[nodeAt[place]];
  return [
    isFirst ? -Infinity : x[nodeAt[place - 1]] + right[place - 1],
    x[nodeAt[place]] - left[place],
  ];
}

function spreadInSlot(passes: Drop[], [left, right]: number[]): void {
  const pitch = Math.min(PITCH, (right - left) / (passes.length + 1));
  passes.sort((a, b) => a.x - b.x);
  for (const pass of passes) left = pass.x = Math.max(pass.x, left + pitch);
  for (const pass of passes.reverse()) right = pass.x = Math.min(pass.x, right - pitch);
}

/** Runs that do not meet share a track. Returns the room that each gap's tracks take. */
function assignTracks(graph: Graph, extras: Extra[]): Map<number, number> {
  const gaps = new Map<number, { run: Run; left: number; right: number; track: number }[]>();
  for (const { edge, runs } of extras) {
    runs.forEach((run, at) => {
      const left = Math.min(run.from.x, run.to.x);
      let right = Math.max(run.from.x, run.to.x);
      const size = at === 0 ? graph.label?.[edge] : undefined;
      if (size) {
        const fits = size.width + 2 * LABEL_GAP < right - left;
        run.label = { ...size, x: fits ? (left + right) / 2 : right + LABEL_GAP + size.width / 2 };
        right = Math.max(right, run.label.x + size.width / 2);
      }
      if (right > left || runs.length === 1)
        addTo(gaps, run.depth, { run, left, right, track: NONE });
    });
  }
  const rooms = new Map<number, number>();
  for (const [depth, spans] of gaps) {
    const heights: number[] = [];
    const byEnd = spans.toSorted((a, b) => a.right - b.right);
    const free: number[] = [];
    let ended = 0;
    for (const span of spans.sort((a, b) => a.left - b.left)) {
      while (byEnd[ended].right + PITCH < span.left) free.push(byEnd[ended++].track);
      span.track = free.pop() ?? heights.push(0) - 1;
      heights[span.track] = Math.max(heights[span.track], PITCH + (span.run.label?.height ?? 0));
    }
    for (let track = 1; track < heights.length; track++) heights[track] += heights[track - 1];
    for (const { run, track } of spans) run.below = heights[track];
    rooms.set(depth, heights[heights.length - 1]);
  }
  return rooms;
}

/** Adds the extra edges to `paths`. */
export function drawExtraEdges(
  { graph, forest, layers, x, y, setsSpots }: PlacedTree,
  { extras }: ExtraEdges,
  routing: Routing,
  paths: Sparse<Path> | undefined,
): Sparse<Path> | undefined {
  // Orthogonal ends stay off centre, where they do not merge with the tree's own edges.
  const aimsAtCentres = !setsSpots && routing !== 'orthogonal';
  /** From a node's bottom (`sign` 1) or top, along it if the node is too narrow to reach `at`. */
  const endOf = (node: number, at: number, sign: number): Point[] => {
    const half = ownSize(graph, node, 'width') / 2;
    const level = y[node] + (aimsAtCentres ? 0 : (sign * ownSize(graph, node, 'height')) / 2);
    return [clamp(at, x[node] - half, x[node] + half), at].map((own) => ({ x: own, y: level }));
  };
  const joined = new Set<number>();
  const isFirstBetween = (upper: number, lower: number): boolean => {
    const [edge, pair] = [forest.edgeTo[lower], upper * graph.nodeCount + lower];
    if (graph.source[edge] === upper || graph.target[edge] === upper) return false;
    return !joined.has(pair) && !!joined.add(pair);
  };
  for (const { edge, upper, lower, runs } of extras) {
    const heightOf = (run: Run): number =>
      bottomOf(layers, run.depth) + Math.max(layers.spacing, 0) / 2 + run.below;
    const [start, end] = aimsAtCentres
      ? [x[upper], x[lower]]
      : [runs[0].from.x, runs[runs.length - 1].to.x];
    const corners = runs.flatMap((run) =>
      [run.from, run.to].map((drop) => ({ x: drop.x, y: heightOf(run) })),
    );
    const isBelow = forest.depthOf[lower] > forest.depthOf[upper];
    const [from, to] = [endOf(upper, start, 1), endOf(lower, end, isBelow ? -1 : 1)];
    let points = simplify([...from, ...corners, ...to.toReversed()]);
    const { label } = runs[0];
    if (routing === 'straight' && !label && forest.depthOf[lower] === forest.depthOf[upper] + 1) {
      if (setsSpots || isFirstBetween(upper, lower))
        points = simplify([...from, ...to.toReversed()]);
    }
    if (upper !== graph.source[edge]) points.reverse();
    (paths ??= sparse(graph.edgeCount))[edge] = {
      curve: routing === 'spline' ? 'bezier' : 'line',
      points: routing === 'spline' ? roundCorners(points, 16) : points,
      tentative: true,
      label: label && { x: label.x, y: heightOf(runs[0]) - 2 - label.height / 2 },
    };
  }
  return paths;
}
