// Draws each edge as a straight line where one is clear, and else as one curve through all the room
// that its place in the order gives it, after Gansner, Koutsofios, North and Vo. Short edges are
// drawn first, and longer ones keep off them.
import { flatten, once } from '@espalier/core/internal';
import {
  indices,
  NONE,
  sparse,
  stage,
  type Path,
  type Sparse,
  type Steps,
} from '@espalier/core/toolkit';
import { Kind } from '../model/skeleton.js';
import { drawEdge, labelSlot, type Fitted, type Layout } from '../route/draw-edge.js';
import { straightCurve, tidy, type Line } from './corridor.js';
import { placeLabels } from './labels.js';
import { Rows } from './rows.js';
import { findSlots, relaxRows, slotX, type Slots } from './slots.js';
import { fitChain } from './fit.js';
import { spreadOnRims } from './free-ends.js';
import { drawApart } from './give-way.js';
import { findGoals, isUpright, type Goal } from './goals.js';
import { stopAt, type Stop } from './stops.js';
import { Survey } from './survey.js';
import { Touches } from './touches.js';

/** Curves are fitted if edges pass levels at most this often in all, and layers are at least this far apart. */
const [MOST_PASSES, LEAST_SPACING] = [300_000, 8];
/** After this many tries, all labels go to their slots. */
const TRIES = 3;
/** How many passes are worked on between two pauses. */
const SLICE = 1000;

export function canFitCurves({ skeleton: { levelOf, top, bottom }, settings }: Layout): boolean {
  const passes = top.reduce(
    (sum, vertex, chain) => sum + levelOf[bottom[chain]] - levelOf[vertex],
    0,
  );
  return passes <= MOST_PASSES && settings.layerSpacing >= LEAST_SPACING;
}

/** A label that finds no place beside its curve is fixed in its slot, and the curves are fitted again around it. */
export function* drawCurves(layout: Layout): Steps<Sparse<Path>> {
  const { skeleton, ordered, pins } = layout;
  const { edgeOf, labelLevel, isTurn, kind, flow, top, bottom } = skeleton;
  const rows = new Rows(layout);
  const chains = indices(skeleton.chainCount).filter(
    (chain) =>
      !pins.isIdle[ordered.firstLink[chain]] &&
      // The lanes to a port on a group's side are no cells, so only their course is safe.
      kind[top[chain]] !== Kind.border &&
      kind[bottom[chain]] !== Kind.border &&
      rows.firstLevel(chain) < rows.lastLevel(chain),
  );
  const labelled = indices(skeleton.chainCount).filter((chain) => labelLevel[chain] !== NONE);
  const fixed = new Set<number>();
  const fix = (isWanted: (chain: number) => unknown): void =>
    labelled.forEach((chain) => isWanted(chain) && fixed.add(edgeOf[chain]));
  fix((chain) => isTurn[top[chain]] || isTurn[bottom[chain]]);
  let movers = chains;
  let relaxed = once(() => relaxRows(layout, rows, movers));
  for (let round = 0; ; round++) {
    const slots = findSlots(layout, rows, fixed, relaxed);
    const [from, to] = [1 - 0.5 ** round, 1 - 0.5 ** (round + 1)];
    const { curves, lines } = yield* stage(fitChains(layout, rows, chains, slots), from, to);
    const paths = drawApart(layout, curves, lines);
    // A chain that has no curve keeps to its course, so no slot may move into that.
    if (slots.pins.size > 0 && movers.some((chain) => !lines[chain])) {
      movers = movers.filter((chain) => lines[chain]);
      relaxed = once(() => relaxRows(layout, rows, movers));
      continue;
    }
    for (const chain of labelled) {
      const x = fixed.has(edgeOf[chain]) ? slotX(layout, slots, chain) : undefined;
      if (x !== undefined) paths[edgeOf[chain]].label = labelSlot(layout, chain, x);
    }
    if (labelled.length === 0) return paths;
    const homeless = placeLabels(layout, paths, lines, fixed);
    for (const chain of labelled)
      if (!lines[chain] && !fixed.has(edgeOf[chain])) homeless.push(edgeOf[chain]);
    if (homeless.length === 0) return paths;
    // Parallel edges stay mirror images.
    const bundles = new Set(homeless.map((edge) => flow.leaderOf[edge]));
    fix((chain) => round >= TRIES || bundles.has(flow.leaderOf[edgeOf[chain]]));
  }
}

function* fitChains(
  layout: Layout,
  rows: Rows,
  chains: Int32Array,
  slots: Slots,
): Steps<{ curves: Sparse<Fitted>; lines: Sparse<Line> }> {
  const { graph, skeleton } = layout;
  const { chainCount, edgeOf, flow } = skeleton;
  const [curves, lines] = [sparse<Fitted>(chainCount), sparse<Line>(chainCount)];
  const [stops, goals] = [sparse<Stop>(2 * chainCount), sparse<Goal>(2 * chainCount)];
  const survey = new Survey(layout, rows, slots, lines);
  const bundleSize = new Int32Array(graph.edgeCount);
  for (const leader of flow.leaderOf) bundleSize[leader]++;
  const spanOf = (chain: number): number => rows.lastLevel(chain) - rows.firstLevel(chain);
  const isBent = new Uint8Array(chainCount);
  let work = 0;
  const isDue = (chain: number): boolean => (work += spanOf(chain)) > SLICE && !(work = 0);

  for (const [done, chain] of chains.entries()) {
    const isAlone = bundleSize[flow.leaderOf[edgeOf[chain]]] === 1;
    const own = [0, 1].map(
      (end) => (stops[2 * chain + end] = stopAt(layout, rows, 2 * chain + end, isAlone)),
    );
    const found = findGoals(layout, rows, survey, chain, own);
    [goals[2 * chain], goals[2 * chain + 1]] = found.goals;
    isBent[chain] = +found.isBent;
    if (isDue(chain)) yield (0.4 * done) / chains.length;
  }
  spreadOnRims(layout, rows, stops, goals);
  const touches = isBent.includes(1) ? new Touches() : undefined;
  // An edge that keeps to its course is there before any curve.
  const fitted = new Set(chains.map((chain) => edgeOf[chain]));
  for (let edge = 0; touches && edge < graph.edgeCount; edge++)
    if (!fitted.has(edge))
      touches.addPolyline(flatten(drawEdge(layout, edge)), [
        graph.source[edge],
        graph.target[edge],
      ]);
  const runOf = (chain: number): number =>
    Math.abs(layout.x[skeleton.top[chain]] - layout.x[skeleton.bottom[chain]]);
  for (const [done, chain] of chains
    .toSorted((a, b) => isBent[a] - isBent[b] || spanOf(a) - spanOf(b) || runOf(a) - runOf(b))
    .entries()) {
    const [from, to] = [stops[2 * chain], stops[2 * chain + 1]] as Stop[];
    const course = layout.upperX[layout.ordered.firstLink[chain]];
    const isOnCourse =
      Math.abs(from.x - course) + Math.abs(to.x - course) < 1e-6 &&
      from.y < to.y &&
      isUpright(layout, chain);
    const ends = [skeleton.top[chain], skeleton.bottom[chain]];
    const curve = isOnCourse
      ? straightCurve(from, to)
      : fitChain(layout, survey, touches, chain, from, to);
    if (curve) touches?.add(curve.line, ends);
    if (curve)
      [curves[chain], lines[chain]] = [
        { cubics: curve.cubics.map(tidy), isWhole: [from.isWhole, to.isWhole] },
        curve.line,
      ];
    if (isDue(chain)) yield 0.4 + (0.6 * done) / chains.length;
  }
  return { curves, lines };
}
