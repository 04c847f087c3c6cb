// Surveys the drawing of a part, and keeps the best of a few ways to cut it.
import type { Size } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { isSideways, toRect } from '@espalier/core/internal/geometry';
import { NONE, stage, type Graph, type Steps } from '@espalier/core/toolkit';
import type { Input } from '../../steps/index.js';
import { findBlocks, type Block, type Solid } from './blocks.js';
import { costOf, proposeCuts, wasteOf } from './cuts.js';
import { areaOf, FEWEST_NODES } from './options.js';
import { drawRows, type Routed } from './rows.js';
import { boundsOf, type Style } from './types.js';
import { canReadBack } from './unwrap.js';

/** How many ways to cut are drawn, unless the part has more nodes and edges than `LARGE`. */
const [TRIES, LARGE] = [3, 2000];
/** As a count of edges: too many to cut. */
const NEVER = 2 ** 30;

export function* wrapRows(input: Input, routed: Routed): Steps<Routed> {
  const { graph, settings, memory } = input;
  const { source, target, nodeCount } = graph;
  const { routing, edgeSpacing, edgeNodeSpacing = 0, layerSpacing, aspectRatio = 1 } = settings;
  if (nodeCount < FEWEST_NODES) return routed;
  const style: Style = {
    margin: Math.max(20, edgeNodeSpacing, Math.min(30, layerSpacing / 2)),
    edgeSpacing,
    isSquare: routing === 'orthogonal',
    isCurved: !!routed.paths?.some((path) => path?.points.length && path.curve !== 'line'),
  };
  const blocks = findBlocks(solidsOf(graph, routed));
  const blockOf = new Int32Array(nodeCount);
  blocks.forEach((block, at) => {
    for (const { node } of block.solids) if (node !== NONE) blockOf[node] = at;
    for (const band of routed.bands?.slice(-1).concat(routed.bands[0]) ?? [])
      [block.left, block.right] = [
        Math.min(block.left, band.left),
        Math.max(block.right, band.right),
      ];
  });
  const counts = new Int32Array(blocks.length + 1);
  source.forEach((node, edge) => {
    counts[Math.min(blockOf[node], blockOf[target[edge]]) + 1]++;
    counts[Math.max(blockOf[node], blockOf[target[edge]]) + 1]--;
  });
  counts.forEach((count, block) => (counts[block] = count + (counts[block - 1] ?? 0)));
  // A cut that parts no edge leaves no trace, so only a drawing that can be made afresh may have one.
  if (memory)
    counts.forEach((count, at) => at && at < blocks.length && (counts[at] = count || NEVER));
  const task = {
    blocks,
    counts,
    ratio: isSideways(settings.direction) ? 1 / aspectRatio : aspectRatio,
    others: Math.max(0, (settings.whole?.area ?? 0) - areaOf(graph)),
    earlier: memory && earlierStarts(blocks, memory.rowOf),
    style,
  };
  const whole = sizeOf(graph, routed);
  // The earlier cuts are tried anyway. Among the proposals they would change what counts as waste.
  const proposed = (yield* proposeCuts({ ...task, earlier: undefined }, whole)).filter((starts) =>
    starts.every((at) => counts[at] < NEVER),
  );
  if (proposed.length === 0) return routed;
  // What the edges take is known only once they are drawn.
  const tried = proposed.slice(0, nodeCount + graph.edgeCount > LARGE ? 1 : TRIES);
  if (task.earlier && task.earlier.length > 1) tried.unshift(task.earlier);
  // Waste chooses among cuts, and is no reason to make none.
  let [best, least] = [routed, costOf(task, [0], whole) + wasteOf(task, proposed[0])];
  for (const [at, starts] of tried.entries()) {
    const steps = drawRows(input, routed, { blocks, blockOf, starts }, style);
    const drawn = yield* stage(steps, at / tried.length, (at + 1) / tried.length);
    const cost = costOf(task, starts, sizeOf(graph, drawn));
    // A drawing that cannot be made afresh stays as it is only if it can be read back.
    if (cost < least - 1e-9 && (!memory || canReadBack(graph, drawn)))
      [best, least] = [drawn, cost];
  }
  return best;
}

const sizeOf = (graph: Graph, routed: Routed): Size =>
  boundsOf(
    [...solidsOf(graph, routed), ...(routed.bands ?? [])],
    routed.paths?.map((path) => path?.points ?? []),
  );

function solidsOf(graph: Graph, { x, y, width, height, paths = [], bands = [] }: Routed): Solid[] {
  const solids = Array.from(x, (_, node): Solid => {
    const size = {
      width: Math.max(graph.width[node], width?.[node] ?? 0),
      height: Math.max(graph.height[node], height?.[node] ?? 0),
    };
    return { ...toRect({ x: x[node], y: y[node], ...size }), node };
  });
  graph.label?.forEach((size, edge) => {
    const label = paths[edge]?.label;
    if (size && label) solids.push({ ...toRect({ ...size, ...label }), node: NONE, edge });
  });
  // A phase without nodes would vanish in a cut.
  const ys = bands.length > 0 ? y.toSorted() : [];
  for (const band of bands)
    if (countBelow(ys, band.top) === countBelow(ys, band.bottom))
      solids.push({ ...band, node: NONE });
  return solids;
}

/** The blocks at which the rows of an earlier drawing started. */
function earlierStarts(blocks: Block[], rowOf: ArrayLike<number> = []): number[] {
  const starts = [0];
  let row = Infinity;
  blocks.forEach(({ solids }, at) => {
    const own = solids.reduce(
      (least, { node }) => (rowOf[node] < least ? rowOf[node] : least),
      Infinity,
    );
    if (own === Infinity) return;
    if (own > row) starts.push(at);
    if (own > row || row === Infinity) row = own;
  });
  return starts;
}
