// Reads an earlier drawing that was wrapped as the one long flow that it stands for. A drawing does
// not say where its rows are, but its channels show: no node stands in one, every edge across it
// rises there, one after a fall, and one to above all nodes before it falls again. In one long flow,
// only edges between ports that face back come near to that.
import type { Direction, DrawingEdge, DrawingNode, Point } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { DIRECTIONS, flatten, isSideways, turn, unturn } from '@espalier/core/internal/geometry';
import { indices, type Graph } from '@espalier/core/toolkit';
import type { Arc } from '../../layers/problem.js';
import type { LayeredSettings } from '../../options.js';
import { earlierDirection } from '../previous/memory.js';
import type { Past } from '../previous/options.js';
import { FEWEST_NODES } from './options.js';
import type { Routed } from './rows.js';

/** Points within this of a track belong to the turns at its ends. */
const TURN = 16;

interface Unwrapped {
  /** As it would have been in one row. */
  past: Past;
  direction: Direction;
  /** By node: the row that it was in. */
  rowOf: Float64Array;
}

/** Nothing, unless the part was wrapped. A change of direction is looked for only while it still is. */
export function unwrapAnyWay(
  graph: Graph,
  settings: LayeredSettings,
  arcs: Arc[],
): Unwrapped | undefined {
  const { previous, direction, wrap } = settings;
  if (!previous || graph.nodeCount < FEWEST_NODES) return undefined;
  for (const way of new Set([direction, ...(wrap ? DIRECTIONS : [])])) {
    const found = unwrap(graph, previous, way);
    if (
      found &&
      (way === direction ||
        way === earlierDirection(graph, { ...settings, previous: found.past }, arcs))
    )
      return found;
  }
  return undefined;
}

/** Whether `previous` would find the rows of this drawing again. */
export function canReadBack(graph: Graph, { x, y, width, height, paths, facts }: Routed): boolean {
  const nodes = Array.from(x, (_, node) => ({
    x: x[node],
    y: y[node],
    width: width?.[node],
    height: height?.[node],
  }));
  const own = { ...graph, inputNode: undefined, inputEdge: undefined };
  const found = unwrap(own, { nodes, edges: paths } as Past, 'down');
  return !!found?.rowOf.every((row, node) => row === facts.rows?.rowOf[node]);
}

function unwrap(graph: Graph, past: Past, direction: Direction): Unwrapped | undefined {
  const inputOf = (node: number): number => graph.inputNode?.[node] ?? node;
  const [across, along] = isSideways(direction)
    ? (['height', 'width'] as const)
    : (['width', 'height'] as const);
  const boxes = Array.from(indices(graph.nodeCount)).flatMap((node) => {
    const was = past.nodes[inputOf(node)];
    if (!was || past.pinned?.[inputOf(node)]) return [];
    const [{ x, y }, half, depth] = [
      unturn(was, direction),
      was[across] / 2 || 0,
      was[along] / 2 || 0,
    ];
    return { node, was, left: x - half, right: x + half, top: y - depth, bottom: y + depth };
  });
  // A *strip* is nodes that reach over each other across the flow. A channel lies between two.
  const [lefts, rights]: number[][] = [[], []];
  const stripOf = new Float64Array(graph.nodeCount).fill(NaN);
  for (const { node, left, right } of boxes.sort((a, b) => a.left - b.left)) {
    if (!(left <= rights[rights.length - 1])) rights[lefts.push(left) - 1] = right;
    rights[(stripOf[node] = lefts.length - 1)] = Math.max(right, rights[lefts.length - 1]);
  }

  /** By the strip after it: the change in how many edges cross a gap as no wrapped edge would. */
  const plain = new Int32Array(lefts.length + 1);
  /** Likewise: the x of an edge's fall before it rises there; and of a rise to above all, and the fall after. */
  const [exits, entries]: [number[], { track: number; x: number }[]] = [[], []];
  const highest = boxes.reduce((least, { top }) => Math.min(least, top), Infinity);
  const lines = Array.from(graph.source, (source, edge) => {
    const route = past.edges[graph.inputEdge?.[edge] ?? edge];
    const [a, b] = [stripOf[source], stripOf[graph.target[edge]]];
    if (!route?.points.length || !Math.abs(a - b)) return [];
    const line = flatten(route).map((point) => unturn(point, direction));
    const legs = legsOf(a < b ? line : line.toReversed());
    const tracks = legs.flatMap(({ end, isFall, uprights }, at) =>
      uprights.filter((x) => {
        const strip = countBelow(lefts, x);
        if (isFall || !(x > rights[strip - 1]) || strip === lefts.length) return false;
        // One that turns may go back a row first, and then pass the later channels by a bypass.
        if (a < strip === b < strip) return true;
        if (at > 0) exits[strip] = legs[at - 1].uprights.at(-1) ?? legs[at - 1].end.x;
        if (legs[at + 1] && end.y < highest)
          entries[strip] = { track: x, x: legs[at + 1].uprights[0] ?? legs[at + 1].end.x };
        return true;
      }),
    );
    if (tracks.length === 0) {
      plain[Math.min(a, b) + 1]++;
      plain[Math.max(a, b) + 1]--;
    }
    return tracks;
  });
  let count = 0;
  const channels = lefts.flatMap((_, strip) =>
    (count += plain[strip]) || !entries[strip] || !(strip in exits)
      ? []
      : { track: entries[strip].track, step: entries[strip].x - exits[strip] },
  );
  if (channels.length === 0) return undefined;

  const borders = channels.map(({ track }) => track);
  const [tops, bottoms] = [Infinity, -Infinity].map((none) => [none, ...borders.map(() => none)]);
  const rowOf = stripOf.map((strip) => (strip >= 0 ? countBelow(borders, lefts[strip]) : NaN));
  for (const { node, top, bottom } of boxes) {
    tops[rowOf[node]] = Math.min(tops[rowOf[node]], top);
    bottoms[rowOf[node]] = Math.max(bottoms[rowOf[node]], bottom);
  }
  const shifts = [{ x: 0, y: 0 }];
  channels.forEach(({ step }, row) =>
    shifts.push({
      x: shifts[row].x - step,
      y: shifts[row].y + bottoms[row] + 4 * TURN - tops[row + 1],
    }),
  );
  const moved = (point: Point): Point => {
    const { x, y } = unturn(point, direction);
    const by = shifts[countBelow(borders, x)];
    return turn({ x: x + by.x, y: y + by.y }, direction);
  };
  // Each part has a copy, so these hold only its own.
  const [nodes, edges]: [DrawingNode[], DrawingEdge[]] = [[], []];
  for (let node = 0; node < graph.nodeCount; node++) {
    const was = past.nodes[inputOf(node)];
    if (was) nodes[inputOf(node)] = { ...was, ...moved(was) };
  }
  lines.forEach((tracks, edge) => {
    const input = graph.inputEdge?.[edge] ?? edge;
    const route = past.edges[input];
    if (!route) return;
    const points = (route.points.length > 0 ? flatten(route) : []).filter((point) =>
      tracks.every((x) => Math.abs(unturn(point, direction).x - x) > TURN),
    );
    edges[input] = { ...route, curve: 'line', points: points.map(moved) };
  });
  return { past: { ...past, nodes, edges, isStretched: true }, direction, rowOf };
}

/** A stretch of a line that only falls or only rises. */
interface Leg {
  isFall: boolean;
  end: Point;
  /** The x of each part of it that goes straight along the flow. */
  uprights: number[];
}

function legsOf(line: Point[]): Leg[] {
  const legs: Leg[] = [];
  for (let at = 1; at < line.length; at++) {
    const [from, end] = [line[at - 1], line[at]];
    if (Math.abs(end.y - from.y) < 1e-3) continue;
    const isFall = end.y > from.y;
    if (legs.at(-1)?.isFall !== isFall) legs.push({ isFall, end, uprights: [] });
    const leg = legs[legs.length - 1];
    leg.end = end;
    if (Math.abs(end.x - from.x) < 1e-3) leg.uprights.push(end.x);
  }
  return legs;
}
