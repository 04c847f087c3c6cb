import type { Point, Routing } from '@espalier/core';
import { clamp } from '@espalier/core/internal';
import {
  inSlices,
  NONE,
  sparse,
  stage,
  type Path,
  type Placement,
  type Sparse,
  type Steps,
} from '@espalier/core/toolkit';
import { jointAt, Kind, vertexAt } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import { labelOffset } from '../place/spacing.js';
import type { Stub } from '../place/stubs.js';
import { drawBands } from './bands.js';
import { Ends, middleOf } from './ends.js';
import { stackLevels } from './gaps.js';
import { removeKinks } from './kinks.js';
import { aimAtCentres, findLinkEnds } from './link-ends.js';
import { Pen } from './pen.js';
import { HANDLE, pullTaut, strokeX, type Strokes } from './taut.js';
import { isJunction, type Run } from './tracks.js';
import type { Levels, LinkEnds, Placed } from './types.js';

/** How far a seat slides to save a slanting link its slant. One with right angles slides any way. */
const SLIDE = 8;

interface Plan extends Placed, LinkEnds {
  levels: Levels;
  runOf: Sparse<Run>;
  strokes?: Strokes;
  ends: Ends;
  settings: LayeredSettings;
}

/**
 * Gives the nodes their boxes and draws the edges. An edge runs straight down through the levels,
 * and sideways only in the gaps, which hold no nodes or labels.
 */
export function* routeEdges(
  placed: Placed,
  settings: LayeredSettings,
): Steps<Placement<Levels> & { facts: Levels }> {
  const { graph } = placed;
  const { routing } = settings;
  const linkEnds = findLinkEnds(placed, routing === 'orthogonal' ? Infinity : SLIDE);
  removeKinks(placed, linkEnds);
  const { levels, runOf } = yield* stage(stackLevels(placed, linkEnds, settings), 0, 0.5);
  const strokes =
    routing === 'spline' ? pullTaut(placed, linkEnds, levels, settings.edgeSpacing) : undefined;
  if (routing !== 'orthogonal' && placed.pins.aiming.size > 0)
    aimAtCentres(placed, linkEnds, levels);
  const ends = new Ends(Object.assign({}, placed, linkEnds), levels, settings);
  const plan: Plan = { levels, runOf, strokes, ends, settings, ...placed, ...linkEnds };
  const paths = sparse<Path>(graph.edgeCount);
  const drawRange = (from: number, to: number): void => {
    for (let edge = from; edge < to; edge++) {
      if (routing !== 'none') paths[edge] = drawEdge(plan, edge, routing);
      // A label has its room whether or not its edge is drawn.
      else if (graph.label?.[edge]) paths[edge] = { ...drawEdge(plan, edge, routing), points: [] };
    }
  };
  yield* stage(inSlices(graph.edgeCount, drawRange), 0.5, 1);
  const [x, y, width, height] = [0, 0, 0, 0].map(() => new Float64Array(graph.nodeCount));
  for (let node = 0; node < graph.nodeCount; node++)
    ({ x: x[node], y: y[node], width: width[node], height: height[node] } = ends.box(node));
  return {
    x,
    y,
    width,
    height,
    paths,
    ports: ends.ports(),
    bands: drawBands(placed, levels, settings),
    facts: levels,
  };
}

function drawAcross(
  { graph, ends, x }: Plan,
  edge: number,
  [left, right]: Stub[],
  routing: Routing,
): Path {
  const jog = x[left.vertex] + (left.jog ?? 0);
  const points = [
    ...ends.alongStub(left.vertex, left, 'right', jog),
    ...ends.alongStub(right.vertex, right, 'left', jog).reverse(),
  ];
  if (graph.source[edge] !== left.vertex) points.reverse();
  const pen = new Pen(points[0], routing === 'spline');
  for (const point of routing === 'straight' ? points.slice(-1) : points)
    pen.lineTo(point.x, point.y);
  return { ...pen.finish(), attached: true };
}

function drawEdge(plan: Plan, edge: number, routing: Routing): Path {
  const { graph, skeleton, ordered, levels, pins, x } = plan;
  const across = pins.stubs.across.get(edge);
  if (across) return drawAcross(plan, edge, across, routing);
  const { firstStep, steps } = skeleton;
  const [first, last] = [firstStep[edge], firstStep[edge + 1] - 1];
  const [source, target] = [graph.sourceEnd?.[edge], graph.targetEnd?.[edge]];
  const attached =
    !!(source ?? target) ||
    skeleton.sockets.list.length > 0 ||
    skeleton.kind[graph.source[edge]] !== Kind.node ||
    skeleton.kind[graph.target[edge]] !== Kind.node;
  const [head, tail] = [plan.ends.of(edge, 0, attached), plan.ends.of(edge, 1, attached)];
  const isDirect = routing === 'straight' && first === last && head.length + tail.length === 2;
  const junctions: Point[] | undefined =
    source?.kind === 'port' || target?.kind === 'port' ? [] : undefined;
  const pen = new Pen(head[0], routing === 'spline');
  for (const point of head) pen.lineTo(point.x, point.y);
  let label: Point | undefined;
  for (let at = first; at <= last; at++) {
    const [chain, isUp] = [steps[at] >> 1, steps[at] % 2 === 1];
    const [from, to] = [ordered.firstLink[chain], ordered.firstLink[chain + 1]];
    for (let count = 0; count < to - from; count++) {
      const link = isUp ? to - 1 - count : from + count;
      const piece = (isUp ? ordered.upper : ordered.lower)[link];
      if (!isDirect) crossGap(plan, pen, link, isUp, junctions);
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
        x: x[piece] + labelOffset(graph, edge, plan.settings),
        y: middleOf(levels, level),
      };
      // Even a straight edge goes by its label.
      for (const y of isUp ? [levels.bottom, levels.top] : [levels.top, levels.bottom])
        pen.lineTo(x[piece], y[level]);
    }
    const fork = vertexAt(skeleton, steps[at] ^ 1);
    if (skeleton.kind[fork] !== Kind.fork || routing === 'orthogonal') continue;
    const [level, partsBelow] = [
      skeleton.levelOf[fork],
      skeleton.joints[steps[at] & 1 ? steps[at] ^ 1 : steps[at + 1]].join !== NONE,
    ];
    junctions?.push({ x: x[fork], y: partsBelow ? levels.from[level] : levels.to[level - 1] });
  }
  // A port that has edges both ways parts them at its nearest lane.
  [head, tail].forEach((points, end) => {
    const { socket, key } = skeleton.joints[jointAt(skeleton, edge, end)];
    const stub = junctions && pins.stubs.bySocket[socket];
    const lanes = stub?.lanes.flat().filter((lane) => lane.key * key > 0) ?? [];
    if (stub && lanes.length > 1)
      junctions.push({
        x:
          x[stub.vertex] +
          Math.sign(key) * Math.min(...lanes.map(({ offset }) => Math.abs(offset))),
        y: points[points.length - 1].y,
      });
  });
  for (const point of tail.reverse()) pen.lineTo(point.x, point.y);
  // Fields added after a leading spread would give every path a shape of its own in V8.
  const { curve, points } = pen.finish();
  return { curve, points, label, junctions, attached };
}

/** Crosses a gap between two pieces, which it meets at `above` and `below` unless they are strokes. Bit 0 of `aims` is set if it aims at the upper centre, and bit 1 for the lower. */
function slant(
  { graph, ordered, levels, strokes, x }: Plan,
  pen: Pen,
  gap: number,
  upper: number,
  lower: number,
  above: number,
  below: number,
  isUp: boolean,
  aims = 0,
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
  // A curve that aims at a centre goes on in that direction.
  const reach = HANDLE * (to - from);
  if (aims & 1) leave += (reach * (above - x[upper])) / (from - middleOf(levels, gap)) || 0;
  if (aims & 2) enter += (reach * (below - x[lower])) / (middleOf(levels, gap + 1) - to) || 0;
  const within = (node: number, at: number): number =>
    clamp(at, x[node] - graph.width[node] / 2, x[node] + graph.width[node] / 2);
  if (aims & 1) leave = within(upper, leave);
  if (aims & 2) enter = within(lower, enter);
  pen.lineTo(isUp ? below : above, isUp ? to : from);
  if (isUp) pen.slantTo(above, from, enter, leave);
  else pen.slantTo(below, to, leave, enter);
}

function crossGap(
  plan: Plan,
  pen: Pen,
  link: number,
  isUp: boolean,
  junctions: Point[] | undefined,
): void {
  const {
    skeleton,
    ordered,
    levels,
    runOf,
    upperX,
    lowerX,
    pins: { aiming },
  } = plan;
  const [upper, lower, chain] = [ordered.upper[link], ordered.lower[link], ordered.linkChain[link]];
  const gap = ordered.last[upper];
  const [above, below, run] = [upperX[link], lowerX[link], runOf[link]];
  if (!run) {
    const aims =
      aiming.size &&
      +(upper === skeleton.top[chain] && aiming.has(2 * chain)) +
        2 * +(lower === skeleton.bottom[chain] && aiming.has(2 * chain + 1));
    if (above === below && !plan.strokes && !aims) return pen.lineTo(above, levels.bottom[gap]);
    return slant(plan, pen, gap, upper, lower, above, below, isUp, aims);
  }
  const corners: Point[] = [];
  const step = skeleton.isTurn[upper] ? undefined : run.sidesteps?.get(above);
  if (step) corners.push({ x: above, y: step.y }, { x: step.to, y: step.y });
  const onRun = [
    ...(skeleton.isTurn[upper] ? [] : [step?.to ?? above]),
    ...(skeleton.isTurn[lower] ? [] : [below]),
  ];
  for (const x of onRun) {
    corners.push({ x, y: run.y });
    if (
      junctions &&
      isJunction(run, x) &&
      (junctions.at(-1)?.x !== x || junctions.at(-1)?.y !== run.y)
    )
      junctions.push({ x, y: run.y });
  }
  for (const { x, y } of isUp ? corners.reverse() : corners) pen.lineTo(x, y);
}
