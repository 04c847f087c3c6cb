import type { Point, Routing } from '@espalier/core';
import {
  inSlices,
  NONE,
  ownSize,
  sparse,
  stage,
  type Path,
  type Sparse,
  type Steps,
} from '@espalier/core/toolkit';
import type { LayeredSettings } from '../options.js';
import { LABEL_GAP } from '../place/spacing.js';
import { stackLevels } from './gaps.js';
import { findLinkEnds } from './link-ends.js';
import { Pen } from './pen.js';
import { pullTaut, strokeX, type Strokes } from './taut.js';
import type { Run } from './tracks.js';
import type { Levels, LinkEnds, Placed } from './types.js';

/** How far a pin slides to save a slanting link its slant. One with right angles slides any way. */
const SLIDE = 8;

interface Plan extends Placed, LinkEnds {
  levels: Levels;
  runOf: Sparse<Run>;
  strokes?: Strokes;
  y: Float64Array;
}

/**
 * Gives the nodes their y and draws the edges. An edge runs straight down through the levels, and
 * sideways only in the gaps, which hold no nodes or labels.
 */
export function* routeEdges(
  placed: Placed,
  settings: LayeredSettings,
): Steps<{ y: Float64Array; paths: Sparse<Path>; levels: Levels }> {
  const { graph, skeleton } = placed;
  const { routing } = settings;
  const ends = findLinkEnds(placed, routing === 'orthogonal' ? Infinity : SLIDE);
  const { levels, runOf } = yield* stage(stackLevels(placed, ends, settings), 0, 0.5);
  const y = graph.height.map((_, node) => middleOf(levels, skeleton.levelOf[node]));
  const strokes =
    routing === 'spline' ? pullTaut(placed, ends, levels, settings.edgeSpacing) : undefined;
  const plan: Plan = { ...placed, ...ends, levels, runOf, strokes, y };
  const paths = sparse<Path>(graph.edgeCount);
  const drawRange = (from: number, to: number): void => {
    for (let edge = from; edge < to; edge++) {
      if (routing !== 'none') paths[edge] = drawEdge(plan, edge, routing);
      // A label has its room whether or not its edge is drawn.
      else if (graph.label?.[edge]) paths[edge] = { ...drawEdge(plan, edge, routing), points: [] };
    }
  };
  yield* stage(inSlices(graph.edgeCount, drawRange), 0.5, 1);
  return { y, paths, levels };
}

const middleOf = ({ top, bottom }: Levels, level: number): number =>
  (top[level] + bottom[level]) / 2;

/** Where a step meets the node at its start (`isStart`) or its end. */
function endOf(
  { graph, skeleton, ordered, upperX, lowerX, y }: Plan,
  step: number,
  isStart: boolean,
): Point {
  const chain = step >> 1;
  const isTop = isStart === (step % 2 === 0);
  const node = (isTop ? skeleton.top : skeleton.bottom)[chain];
  const x = isTop ? upperX[ordered.firstLink[chain]] : lowerX[ordered.firstLink[chain + 1] - 1];
  // A point's pins lie beside it, and are joined to it level with its centre.
  const reach = ownSize(graph, node, 'width') > 0 ? ownSize(graph, node, 'height') / 2 : 0;
  return { x, y: y[node] + (isTop ? reach : -reach) };
}

function drawEdge(plan: Plan, edge: number, routing: Routing): Path {
  const { graph, skeleton, ordered, levels, x } = plan;
  const { firstStep, steps } = skeleton;
  const [first, last] = [firstStep[edge], firstStep[edge + 1] - 1];
  const pen = new Pen(endOf(plan, steps[first], true), routing === 'spline');
  let label: Point | undefined;
  for (let at = first; at <= last; at++) {
    const [chain, isUp] = [steps[at] >> 1, steps[at] % 2 === 1];
    const [from, to] = [ordered.firstLink[chain], ordered.firstLink[chain + 1]];
    for (let count = 0; count < to - from; count++) {
      const link = isUp ? to - 1 - count : from + count;
      const piece = (isUp ? ordered.upper : ordered.lower)[link];
      if (routing !== 'straight' || first < last) crossGap(plan, pen, link, isUp);
      if (ordered.chainOf[piece] === NONE) continue;
      for (
        let passed = 0;
        plan.strokes && passed < ordered.last[piece] - ordered.first[piece];
        passed++
      ) {
        const gap = isUp ? ordered.last[piece] - 1 - passed : ordered.first[piece] + passed;
        slant(plan, pen, gap, piece, piece, x[piece], x[piece], isUp);
      }
      if (ordered.first[piece] !== skeleton.labelLevel[chain]) continue;
      const level = ordered.first[piece];
      label = {
        x: x[piece] + LABEL_GAP + (graph.label?.[edge]?.width ?? 0) / 2,
        y: middleOf(levels, level),
      };
      // Even a straight edge goes by its label.
      for (const y of isUp ? [levels.bottom, levels.top] : [levels.top, levels.bottom])
        pen.lineTo(x[piece], y[level]);
    }
  }
  const end = endOf(plan, steps[last], false);
  pen.lineTo(end.x, end.y);
  return { ...pen.finish(), label };
}

/** Crosses a gap between two pieces, which it meets at `above` and `below` unless they are strokes. */
function slant(
  { ordered, levels, strokes }: Plan,
  pen: Pen,
  gap: number,
  upper: number,
  lower: number,
  above: number,
  below: number,
  isUp: boolean,
): void {
  const [from, to] = [levels.from[gap], levels.to[gap]];
  let [leave, enter] = [above, below];
  if (strokes && ordered.chainOf[upper] !== NONE) {
    leave = strokes.leave[strokes.base[upper] + gap];
    above = strokeX(strokes, strokes.base[upper] + gap, gap, from);
  }
  if (strokes && ordered.chainOf[lower] !== NONE) {
    enter = strokes.enter[strokes.base[lower] + gap + 1];
    below = strokeX(strokes, strokes.base[lower] + gap + 1, gap + 1, to);
  }
  pen.lineTo(isUp ? below : above, isUp ? to : from);
  if (isUp) pen.slantTo(above, from, enter, leave);
  else pen.slantTo(below, to, leave, enter);
}

function crossGap(plan: Plan, pen: Pen, link: number, isUp: boolean): void {
  const { skeleton, ordered, levels, runOf, upperX, lowerX } = plan;
  const gap = ordered.last[ordered.upper[link]];
  const [above, below, run] = [upperX[link], lowerX[link], runOf[link]];
  if (!run) {
    if (above === below && !plan.strokes) return pen.lineTo(above, levels.bottom[gap]);
    return slant(plan, pen, gap, ordered.upper[link], ordered.lower[link], above, below, isUp);
  }
  const yOf = (track: number): number => levels.firstTrack[gap] + track * levels.pitch[gap];
  const corners = [[above, yOf(run.track)]];
  if (run.sidestep?.from === above) {
    const { to, track } = run.sidestep;
    corners.splice(0, 1, [above, yOf(track)], [to, yOf(track)], [to, yOf(run.track)]);
  }
  if (!skeleton.isTurn[ordered.lower[link]]) corners.push([below, yOf(run.track)]);
  for (const [x, y] of isUp ? corners.reverse() : corners) pen.lineTo(x, y);
}
