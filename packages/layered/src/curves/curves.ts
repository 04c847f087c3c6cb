// Draws each edge as a straight line where one is clear, and else as one curve through all the room
// that its place in the order gives it, after Gansner, Koutsofios, North and Vo. It needs placed
// nodes and stacked levels, and leaves a path for every edge, with its label.
//
// Each chain first finds the way that it would take alone, and its ends turn to face that way. Then
// the chains are fitted one by one, the straight and short ones first, and later ones keep off them.
import { once } from '@espalier/core/internal';
import { toPoint } from '@espalier/core/internal/geometry';
import { NONE, sparse, stage, type Path, type Sparse, type Steps } from '@espalier/core/toolkit';
import { eachItem } from '../each-item.js';
import { Kind, vertexAt } from '../model/hierarchy.js';
import { countCells } from '../order/grid.js';
import type { Fitted, Layout } from '../route/types.js';
import { TINY } from './corridor.js';
import { startFitting } from './fit.js';
import { spreadOnRim } from './free-ends.js';
import { drawApart, type Fit } from './give-way.js';
import { findGoals, type Goal } from './goals.js';
import { labelPlacer } from './labels.js';
import { tidy, type Line } from './line.js';
import type { Rim } from './rim.js';
import { findRows, type Rows } from './rows.js';
import { findSlots, relaxRows, type Slot } from './slots.js';
import type { CurveSteps, Walls } from '../steps/curves.js';
import type { Stop } from './stops.js';
import { nodeAreas, survey } from './survey.js';

/**
 * Curves are fitted if edges pass levels at most this often in all, and layers are at least this
 * far apart.
 */
const MOST_PASSES = 300_000;
const LEAST_SPACING = 8;
/** After this many tries, all labels go to their slots. */
const TRIES = 3;
/** To place a label can take as long as to draw this many edges. */
const LABEL_WORK = 50;

export const canFitCurves = ({ hierarchy, settings }: Layout): boolean =>
  countCells(hierarchy) - hierarchy.vertexCount + hierarchy.chainCount <= MOST_PASSES &&
  settings.layerSpacing >= LEAST_SPACING;

/**
 * A label that finds no place beside its curve is fixed in its slot, and the curves are fitted
 * again around it.
 */
export function* drawCurves(layout: Layout, steps: CurveSteps): Steps<Sparse<Path>> {
  const { hierarchy, ordered, pins } = layout;
  const { edgeOf, labelLevel, isTurn, kind, flow, top, bottom } = hierarchy;
  const rows = findRows(layout);
  const walls = steps.findWalls?.(layout, rows);
  const rims = rows.faces.map((halfEdges, face) => {
    if (!halfEdges?.length || kind[face >> 1] !== Kind.node) return undefined;
    const box = layout.ends.box(face >> 1);
    return box.width > TINY && box.height > TINY
      ? steps.rimOf(box, face >> 1, face & 1 ? -1 : 1)
      : undefined;
  });
  yield;
  const chains: number[] = [];
  const labelled: number[] = [];
  const fixed = new Set<number>();
  for (let chain = 0; chain < hierarchy.chainCount; chain++) {
    if (
      !pins.isIdle[ordered.firstLink[chain]] &&
      // The stubs to a port on a group's side are no cells, so only their course is safe.
      kind[top[chain]] !== Kind.border &&
      kind[bottom[chain]] !== Kind.border &&
      rows.levelAt[2 * chain] < rows.levelAt[2 * chain + 1]
    )
      chains.push(chain);
    if (labelLevel[chain] === NONE) continue;
    labelled.push(chain);
    if (isTurn[top[chain]] || isTurn[bottom[chain]]) fixed.add(edgeOf[chain]);
  }

  let movers = chains;
  let relaxed = once(() => relaxRows(layout, rows, movers));
  for (let round = 0; ; round++) {
    const slots = findSlots(layout, rows, fixed, relaxed);
    const to = 1 - 0.5 ** (round + 1);
    const fitted = fitChains(layout, rows, chains, rims, slots, walls, steps);
    const { curves, lines, fit } = yield* stage(fitted, 2 * to - 1, to);
    const paths = yield* stage(drawApart(layout, curves, lines, fit), to, to);
    if (labelled.length === 0) return paths;
    // A chain that has no curve keeps to its course, so no slot may move into that.
    if (fixed.size > 0 && movers.some((chain) => !lines[chain])) {
      movers = movers.filter((chain) => lines[chain]);
      relaxed = once(() => relaxRows(layout, rows, movers));
      continue;
    }
    for (const chain of labelled) {
      const label = slots[chain]?.label;
      if (label) paths[edgeOf[chain]].label = toPoint(label);
    }
    const place = yield* stage(labelPlacer(layout, paths, lines, fixed, walls), to, to);
    // Parallel edges stay mirror images, so they are fixed together.
    const bundles = new Set<number>();
    const placing = eachItem(labelled.length, (at) => {
      if (!place(labelled[at])) bundles.add(flow.leaderOf[edgeOf[labelled[at]]]);
      return LABEL_WORK;
    });
    yield* stage(placing, to, to);
    if (bundles.size === 0) return paths;
    for (const chain of labelled)
      if (round >= TRIES || bundles.has(flow.leaderOf[edgeOf[chain]])) fixed.add(edgeOf[chain]);
  }
}

function* fitChains(
  layout: Layout,
  rows: Rows,
  chains: number[],
  rims: Sparse<Rim>,
  slots: Sparse<Slot>,
  walls: Walls | undefined,
  steps: CurveSteps,
): Steps<{ curves: Sparse<Fitted>; lines: Sparse<Line>; fit: Fit }> {
  const { hierarchy, x } = layout;
  const { chainCount, top, bottom } = hierarchy;
  const curves = sparse<Fitted>(chainCount);
  const lines = sparse<Line>(chainCount);
  const stops = sparse<Stop>(2 * chainCount) as Stop[];
  const goals = sparse<Goal>(2 * chainCount);
  const solidsOf = survey(layout, rows, nodeAreas(layout), slots, walls);
  const fitting = startFitting(layout, rows, rims, stops, slots, solidsOf, lines);
  /** By chain: the lower, the sooner it is fitted. */
  const priority = new Float64Array(chainCount);

  const aiming = eachItem(chains.length, (at) => {
    const chain = chains[at];
    for (let halfEdge = 2 * chain; halfEdge < 2 * chain + 2; halfEdge++)
      stops[halfEdge] = steps.stopAt(
        layout,
        rows,
        halfEdge,
        !!rims[2 * vertexAt(hierarchy, halfEdge) + (halfEdge & 1)],
      );
    const isBent = findGoals(fitting, chain, goals);
    const run = Math.abs(x[top[chain]] - x[bottom[chain]]);
    priority[chain] = +isBent * MOST_PASSES + spanOf(rows, chain) + run / (run + 1000);
    return spanOf(rows, chain);
  });
  yield* stage(aiming, 0, 0.3);
  for (const [face, rim] of rims.entries())
    if (rim) yield* spreadOnRim(layout, rows, face, rim, stops, goals);
  yield 0.3;
  const order = chains.toSorted((a, b) => priority[a] - priority[b]);
  const fit: Fit = (chain, more) => {
    let curve;
    do curve = fitting.curveOf(chain, more);
    while (curve && walls?.rejects(chain, curve.line));
    if (!curve) return;
    lines[chain] = curve.line;
    curves[chain] = {
      cubics: curve.cubics.map(tidy),
      isWhole: [stops[2 * chain].isWhole, stops[2 * chain + 1].isWhole],
    };
  };
  const drawing = eachItem(order.length, (at) => {
    fit(order[at]);
    return spanOf(rows, order[at]);
  });
  yield* stage(drawing, 0.3, 1);
  return { curves, lines, fit };
}

const spanOf = ({ levelAt }: Rows, chain: number): number =>
  levelAt[2 * chain + 1] - levelAt[2 * chain];
