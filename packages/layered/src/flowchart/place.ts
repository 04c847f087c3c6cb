// What placement is told: lines are straight, a branch bends once, and the steps beside one line stand
// in a column.
import { NONE, stage } from '@espalier/core/toolkit';
import { halfEdgeAt } from '../model/hierarchy.js';
import { linkAt } from '../model/pieces.js';
import { budgetOf } from '../place/network-simplex.js';
import type { Pinned } from '../place/types.js';
import { addArc, minimise } from '../simplex/simplex.js';
import type { Join } from '../steps/index.js';
import { alignThroughGroups, findStacks, stackInLanes } from './align.js';
import { isInOneGroup, type Lines } from './part.js';

/** What a unit costs that a link runs sideways: on the main line, on another line, and elsewhere. */
const [MAIN_WEIGHT, LINE_WEIGHT, BRANCH_WEIGHT] = [1e6, 1e4, 100];
/** A line gives way this much sooner where it enters or leaves a group. */
const BETWEEN_GROUPS = 200;
/** The same where it costs no bend, or has to bend anyway. */
const FREE_WEIGHT = 0.3;
/** What a bend costs; and a run after a stub, which is too little to lengthen that. */
const [BEND, STUB_WEIGHT] = [300, 0.15];
/** A chart with more links is solved only once. */
const MOST_REWEIGHED = 10_000;
/** What a unit costs that a line meets a group off the line inside it. That outweighs the group's middle. */
const THROUGH_WEIGHT = 40;
/** Steps are brought into a column if they miss it by less than this; and what a unit of that costs. */
const [NEAR, COLUMN_WEIGHT] = [150, 6];

export const placeLines =
  (lines: Lines): Join =>
  (_, inner) => ({
    weighLinks(pinned, limits) {
      const weights = inner.weighLinks(pinned, limits);
      weighBranches(pinned, lines, weights);
      weighLines(pinned, lines, weights);
      return weights;
    },
    // A bend costs the same however long its run. So the links that are bent come to weigh the less the
    // further they run, and those that stay bent hardly pull at all.
    *solve(problem, spaced) {
      const { arcs, links, x } = problem;
      const { hierarchy, ordered, pins } = spaced;
      for (const isLast of links.length > MOST_REWEIGHED ? [] : [false, true]) {
        yield* stage(minimise(arcs, x, budgetOf(problem) / 2), +isLast / 3, (+isLast + 1) / 3);
        arcs.last = undefined;
        links.forEach((link, arc) => {
          const run = Math.abs(x[arcs.head[arc]] - x[arcs.tail[arc]] - arcs.length[arc]);
          if (run < 1e-6 || hierarchy.edgeOf[ordered.linkChain[link]] === NONE) return;
          const hasStub =
            (pins.pinAt[2 * link]?.stub ?? pins.pinAt[2 * link + 1]?.stub) !== undefined;
          const weight = isLast ? (hasStub ? STUB_WEIGHT : 1) : Math.max(1, BEND / run);
          arcs.pull[arc] = arcs.push[arc] = Math.min(arcs.pull[arc], weight);
        });
      }
      for (const [a, b] of [...findStacks(lines, hierarchy, x), ...stackInLanes(lines, hierarchy)])
        if (hierarchy.clusterOf[a] === hierarchy.clusterOf[b] && Math.abs(x[a] - x[b]) < NEAR)
          addArc(arcs, a, b, 0, COLUMN_WEIGHT, COLUMN_WEIGHT);
      for (const [a, b] of alignThroughGroups(lines, hierarchy))
        addArc(arcs, a, b, 0, THROUGH_WEIGHT, THROUGH_WEIGHT);
      yield* stage(inner.solve(problem, spaced), 2 / 3, 1);
    },
  });

function weighLines(
  { graph, hierarchy, ordered }: Pinned,
  lines: Lines,
  weights: Float64Array,
): void {
  const { steps, firstStep, clusters } = hierarchy;
  lines.wayIn.forEach((edge, node) => {
    if (edge === NONE) return;
    const isBetween =
      clusters.homeOf[node] !== clusters.homeOf[graph.source[edge]] ||
      !lines.isFree[node] ||
      !lines.isFree[graph.source[edge]];
    const weight =
      (lines.isMain[node] ? MAIN_WEIGHT : LINE_WEIGHT) / (isBetween ? BETWEEN_GROUPS : 1);
    for (const step of steps.subarray(firstStep[edge], firstStep[edge + 1])) {
      const [from, to] = ordered.firstLink.subarray(step >> 1);
      // If it has to bend, it does so once, where the pipeline would have it.
      for (let link = from; link < to; link++) weights[link] += weight;
    }
  });
}

function weighBranches(
  { graph, hierarchy, ordered, pins }: Pinned,
  lines: Lines,
  weights: Float64Array,
): void {
  const { edgeOf, layerOf } = hierarchy;
  // Where no line goes on, the longest does: it is the trunk, which the others join.
  const straightInto = lines.entries.map((entries, node) => {
    if (lines.wayIn[node] !== NONE) return lines.wayIn[node];
    const first = entries.reduce(
      (least, edge) => Math.min(least, layerOf[graph.source[edge]]),
      Infinity,
    );
    const longest = entries.filter((edge) => layerOf[graph.source[edge]] === first);
    const rankOf = (edge: number): number =>
      ordered.rank[ordered.upper[linkAt(ordered, halfEdgeAt(hierarchy, edge, 1))]];
    return longest.sort((a, b) => rankOf(a) - rankOf(b))[(longest.length - 1) >> 1];
  });
  ordered.linkChain.forEach((chain, link) => {
    const edge = edgeOf[chain];
    if (edge === NONE) return;
    const [from, to] = [graph.source[edge], graph.target[edge]];
    const pieces = [ordered.upper[link], ordered.lower[link]];
    const ends = [pins.pinAt[2 * link], pins.pinAt[2 * link + 1]];
    // Of the edges that merge at a top, only one can be straight.
    const port = hierarchy.ports.list[hierarchy.ports.at[2 * edge + 1]];
    const isAtTop = port?.side === 'top' && pieces[1] === to;
    const merges =
      (ends[0]?.halfEdges.length ?? 0) > 1 ||
      (isAtTop ? straightInto[to] !== edge : (ends[1]?.halfEdges.length ?? 0) > 1);
    if (pins.isIdle[link] || pieces.some((piece) => pins.isUnseen[piece]))
      weights[link] = FREE_WEIGHT;
    else if (!lines.isFree[from] || !lines.isFree[to] || !isInOneGroup(hierarchy, edge)) return;
    // An answer stands before the first bend.
    else if (hierarchy.isLabelEarly?.[edge] && pieces[0] === from && !ends[0]?.stub && !merges)
      weights[link] = 2 * BRANCH_WEIGHT;
    // A bend at a stub may yet be saved, and one in the middle looks worst.
    else if (!merges)
      weights[link] =
        BRANCH_WEIGHT * ends.reduce((share, pin) => share * (pin?.stub ? 0.5 : pin ? 0.8 : 1), 1);
    else weights[link] = ends.some((pin) => pin?.stub) ? FREE_WEIGHT : 1;
  });
}
