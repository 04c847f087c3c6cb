// The one door from the tests to the phases. It hands out plain, spelt-out data, so that a change in
// the phases' signatures or arrays is a change here alone.
import type { EdgeData, GraphData, NodeData } from '@espalier/core';
import { drain } from '@espalier/core/internal';
import { defineLayout, NONE, type Graph, type Steps } from '@espalier/core/toolkit';
import { depthFirstOrder } from './cycles/depth-first.js';
import { orderFromStart } from './cycles/from-start.js';
import { asWritten } from './features/strategies/as-written.js';
import { greedyOrder } from './features/strategies/greedy.js';
import { strongComponents } from './cycles/strong-components.js';
import type { Digraph } from './cycles/types.js';
import { FEATURES, LAYERED_OPTIONS } from './features/index.js';
import { linkAt } from './model/pieces.js';
import { findClusters } from './features/groups/clusters.js';
import type { LayeredOptions, LayeredSettings } from './options.js';
import { countCrossings } from './order/crossings.js';
import { runPhases } from './pipeline.js';
import { assignTracks, newRun, type Run } from './features/turns/tracks.js';
import type { Placed } from './route/types.js';
import { addArc, minimise, noArcs } from './simplex/simplex.js';

/** An edge by the indices of its nodes. */
export interface Arrow {
  source: number;
  target: number;
  weight?: number;
}

/** A node, a turn, or a chain where it passes one level. */
export interface Cell {
  /** The same on every level for a node, a turn or a chain. */
  name: string;
  kind: 'node' | 'turn' | 'chain';
  rank: number;
  /** The room that it takes, with its loops or its label. */
  left: number;
  right: number;
}

/** A line that runs sideways in a gap. */
type Line = Pick<Run, 'left' | 'right' | 'y'>;

/** What the phases make of one connected part. */
export interface Trace {
  edges: (Arrow & { minLength: number })[];
  layerOf: number[];
  /** From the top: each level's cells from the left, and the runs in the gap under it. */
  levels: { cells: Cell[]; top: number; bottom: number; runs: Line[] }[];
  /** By chain: its first level, and the names of the cells that it must visit from there down. */
  chains: { level: number; names: string[] }[];
  crossings: number;
}

const digraph = (nodeCount: number, edges: Arrow[]): Digraph => ({
  nodeCount,
  source: Int32Array.from(edges, (edge) => edge.source),
  target: Int32Array.from(edges, (edge) => edge.target),
  weight: Float64Array.from(edges, (edge) => edge.weight ?? 1),
});

/** The nodes in the order that cycle removal gives them. Edges against it are reversed. */
export const acyclicOrder = (
  nodeCount: number,
  edges: Arrow[],
  kind: LayeredSettings['cycleRemoval'],
): number[] => [
  ...{
    'as-written': (own: Digraph) => orderFromStart(own, asWritten),
    'from-start': orderFromStart,
    greedy: greedyOrder,
    'depth-first': depthFirstOrder,
  }[kind](digraph(nodeCount, edges)),
];

/** By node: its strongly connected component. */
export const strongParts = (nodeCount: number, edges: Arrow[]): number[] => [
  ...strongComponents(digraph(nodeCount, edges)).componentOf,
];

/** The positions that the simplex reaches from `start`. */
export function solve(
  list: { tail: number; head: number; length: number; pull: number; push: number }[],
  start: number[],
  budget = 1e9,
): number[] {
  const [arcs, x] = [noArcs(), Float64Array.from(start)];
  for (const { tail, head, length, pull, push } of list)
    addArc(arcs, tail, head, length, pull, push);
  drain(minimise(arcs, x, budget));
  return [...x];
}

/** The same, but it searches after each arc is added, which only then gets its own length. */
export function solveInTurn(list: Parameters<typeof solve>[0], start: number[]): number[] {
  const [arcs, x] = [noArcs(), Float64Array.from(start)];
  // Minimum lengths come first, since `start` keeps them and later positions might not.
  for (const { tail, head, length, pull, push } of list)
    if (push === Infinity) addArc(arcs, tail, head, length, pull);
  for (const { tail, head, length, pull, push } of list) {
    if (push === Infinity) continue;
    addArc(arcs, tail, head, 1, pull, push);
    drain(minimise(arcs, x, 1e9));
    arcs.length[arcs.length.length - 1] = length;
  }
  drain(minimise(arcs, x, 1e9));
  return [...x];
}

/** Gives tracks to runs, each given by the x of its verticals from above and from below. */
export function trackRuns(ends: [number[], number[]][]): { runs: Run[]; count: number } {
  const runs = ends.map(([above, below]) => newRun(above, below));
  return { runs, count: assignTracks(runs) };
}

/** Runs the phases on each connected part of the input. */
export function trace(input: GraphData, options?: LayeredOptions<NodeData, EdgeData>): Trace[] {
  const traces: Trace[] = [];
  const layout = defineLayout({
    name: 'trace',
    options: LAYERED_OPTIONS,
    *run(graph, settings) {
      traces.push(yield* tracePart(graph, settings));
      return { x: new Float64Array(graph.nodeCount), y: new Float64Array(graph.nodeCount) };
    },
  });
  layout(input, options);
  return traces;
}

function* tracePart(graph: Graph, settings: LayeredSettings): Steps<Trace> {
  const placed = (yield* runPhases(
    { graph, clusters: findClusters(graph, settings), settings },
    FEATURES,
  )).facts;
  const { hierarchy, ordered } = placed;
  const { layerOf } = hierarchy;
  const { levels } = placed;
  const runsUnder = (gap: number): Line[] => {
    // Links that are joined, like the two of a turn, have one run.
    const runs = new Map<number, Line>();
    const joinOf: number[] = [];
    hierarchy.halfEdges.forEach(({ join }, halfEdge) => {
      if (join !== NONE) joinOf[linkAt(ordered, halfEdge)] = join;
    });
    levels.corners.forEach((corners, link) => {
      if (!corners || ordered.last[ordered.upper[link]] !== gap) return;
      const key = joinOf[link] ?? ~link;
      for (const { x, y } of corners.filter(({ y }) => y === corners.at(-1)?.y)) {
        const { left = x, right = x } = runs.get(key) ?? {};
        runs.set(key, { left: Math.min(left, x), right: Math.max(right, x), y });
      }
    });
    return [...runs.values()];
  };
  return {
    edges: Array.from(graph.source, (source, edge) => ({
      source,
      target: graph.target[edge],
      weight: graph.weight?.[edge] ?? 1,
      minLength: graph.minLength?.[edge] ?? 1,
    })),
    layerOf: [...layerOf],
    levels: cellsOf(placed).map((cells, level) => ({
      cells,
      top: levels.top[level],
      bottom: levels.bottom[level],
      runs: runsUnder(level),
    })),
    chains: Array.from(hierarchy.top, (top, chain) => {
      const [level, bottom] = [hierarchy.levelOf[top], hierarchy.bottom[chain]];
      const between = new Array<string>(hierarchy.levelOf[bottom] - level - 1);
      return {
        level,
        names: [`vertex ${top}`, ...between.fill(`chain ${chain}`), `vertex ${bottom}`],
      };
    }),
    crossings: countCrossings(ordered),
  };
}

function cellsOf({ ordered, pins, spacing, x }: Placed): Cell[][] {
  const rows = Array.from({ length: ordered.levelCount }, (): Cell[] => []);
  ordered.chainOf.forEach((chain, piece) => {
    for (let level = ordered.first[piece]; level <= ordered.last[piece]; level++) {
      rows[level].push({
        name: chain === NONE ? `vertex ${piece}` : `chain ${chain}`,
        kind: pins.isUnseen[piece] ? 'turn' : chain !== NONE ? 'chain' : 'node',
        rank: ordered.rank[piece],
        left: x[piece] - spacing.reachLeft[piece],
        right: x[piece] + spacing.reachRight[piece],
      });
    }
  });
  return rows.map((row) => row.sort((a, b) => a.rank - b.rank));
}
