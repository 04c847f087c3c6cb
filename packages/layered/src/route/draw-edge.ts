// An edge's *course* runs straight down through the levels, and sideways only in the gaps, which
// hold no nodes or labels. This draws it, or in place of any of its chains a curve that was fitted.
import type { Point } from '@espalier/core';
import { NONE, type Path, type Sparse } from '@espalier/core/toolkit';
import { jointAt, Kind, vertexAt } from '../model/skeleton.js';
import { hasTrunk } from '../model/sockets.js';
import type { LayeredSettings } from '../options.js';
import { labelGap } from '../place/label-sides.js';
import { clearance } from '../place/spacing.js';
import type { Stub } from '../place/stubs.js';
import { middleOf, type Ends } from './ends.js';
import { trackMargin } from './gaps.js';
import { Pen } from './pen.js';
import { isJunction, type Run } from './tracks.js';
import type { Levels, LinkEnds, Placed } from './types.js';

/** All that is settled before the edges are drawn. */
export interface Layout extends Placed, LinkEnds {
  levels: Levels;
  runOf: Sparse<Run>;
  ends: Ends;
  settings: LayeredSettings;
}

/** The curve of one chain. */
export interface Fitted {
  /** From the top. */
  cubics: Point[];
  /** For its top and its bottom: whether it ends on its node, with no lines that lead there. */
  isWhole: boolean[];
}

/** A label may lie just inside the corner of a step across a layer. */
const RADIUS_BY_LABEL = 10;

/**
 * A rounded corner cuts less than half its radius off, so it stays clear of what the course passes.
 * A label stands nearer than that, so the rounding also has to end within the gap.
 */
const penAt = (start: Point, settings: LayeredSettings, most = Infinity): Pen =>
  new Pen(
    start,
    settings.routing === 'spline'
      ? Math.min(most, trackMargin(settings), 1.7 * clearance(settings))
      : undefined,
  );

/** The centre of a chain's label, if the chain passes its level at `x`. */
export function labelSlot(
  { graph, skeleton, pins, levels, settings }: Layout,
  chain: number,
  x: number,
): Point {
  const edge = skeleton.edgeOf[chain];
  const reach = labelGap(settings, edge) + (graph.label?.[edge]?.width ?? 0) / 2;
  return { x: x + pins.labelSides[edge] * reach, y: middleOf(levels, skeleton.labelLevel[chain]) };
}

export function drawEdge(layout: Layout, edge: number, curves?: Sparse<Fitted>): Path {
  const { graph, skeleton, ordered, levels, pins, settings, x } = layout;
  const across = pins.stubs.across.get(edge);
  if (across) return drawAcross(layout, edge, across);
  const { firstStep, steps, sockets } = skeleton;
  const { routing } = settings;
  const [first, last] = [firstStep[edge], firstStep[edge + 1] - 1];
  const joints = [jointAt(skeleton, edge, 0), jointAt(skeleton, edge, 1)];
  const attached =
    routing === 'spline' ||
    !!(graph.sourceEnd?.[edge] ?? graph.targetEnd?.[edge]) ||
    sockets.list.length > 0 ||
    joints.some((joint) => layout.sideEnds.has(joint)) ||
    skeleton.kind[graph.source[edge]] !== Kind.node ||
    skeleton.kind[graph.target[edge]] !== Kind.node;
  const [head, tail] = joints.map((joint, end) => {
    const curve = curves?.[joint >> 1];
    return curve?.isWhole[joint & 1]
      ? [curve.cubics[joint & 1 ? curve.cubics.length - 1 : 0]]
      : layout.ends.of(edge, end, attached);
  });
  const isDirect = routing === 'straight' && first === last && head.length + tail.length === 2;
  const isShared = joints.some((joint) => hasTrunk(sockets.list[skeleton.joints[joint].socket]));
  const junctions: Point[] | undefined = isShared ? [] : undefined;
  const pen = penAt(head[0], settings);
  for (const point of head) pen.lineTo(point.x, point.y);
  let label: Point | undefined;
  for (let at = first; at <= last; at++) {
    const [chain, isUp] = [steps[at] >> 1, steps[at] % 2 === 1];
    const [from, to] = [ordered.firstLink[chain], ordered.firstLink[chain + 1]];
    const cubics = curves?.[chain]?.cubics;
    for (let count = 0; count < to - from; count++) {
      const link = isUp ? to - 1 - count : from + count;
      const piece = (isUp ? ordered.upper : ordered.lower)[link];
      const isTurning =
        skeleton.isTurn[ordered.upper[link]] || skeleton.isTurn[ordered.lower[link]];
      if (cubics && count === 0 && !isTurning) pen.follow(isUp ? cubics.toReversed() : cubics);
      if (!isDirect && (!cubics || isTurning)) crossGap(layout, pen, link, isUp, junctions);
      if (cubics && count === 0 && isTurning) pen.follow(isUp ? cubics.toReversed() : cubics);
      if (ordered.chainOf[piece] === NONE || ordered.first[piece] !== skeleton.labelLevel[chain])
        continue;
      label = labelSlot(layout, chain, x[piece]);
      // Even a straight edge goes by its label.
      for (const y of cubics
        ? []
        : isUp
          ? [levels.bottom, levels.top]
          : [levels.top, levels.bottom])
        pen.lineTo(x[piece], y[ordered.first[piece]]);
    }
    const fork = vertexAt(skeleton, steps[at] ^ 1);
    if (skeleton.kind[fork] !== Kind.fork || routing === 'orthogonal') continue;
    const level = skeleton.levelOf[fork];
    const partsBelow = skeleton.joints[isUp ? steps[at] ^ 1 : steps[at + 1]].join !== NONE;
    const y = curves
      ? middleOf(levels, level)
      : partsBelow
        ? levels.from[level]
        : levels.to[level - 1];
    junctions?.push({ x: x[fork], y });
  }
  // A port that has edges both ways parts them at its nearest lane.
  [head, tail].forEach((points, end) => {
    const { socket, key } = skeleton.joints[joints[end]];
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

function drawAcross(
  { graph, ends, pins, settings, x }: Layout,
  edge: number,
  [left, right]: Stub[],
): Path {
  const jog = x[left.vertex] + (left.jog ?? 0);
  const points = [
    ...ends.alongStub(left.vertex, left, 'right', jog),
    ...ends.alongStub(right.vertex, right, 'left', jog).reverse(),
  ];
  if (graph.source[edge] !== left.vertex) points.reverse();
  const pen = penAt(points[0], settings, graph.label?.[edge] && RADIUS_BY_LABEL);
  for (const point of settings.routing === 'straight' ? points.slice(-1) : points)
    pen.lineTo(point.x, point.y);
  const [offset, box] = [pins.stubs.labels.get(edge), ends.box(left.vertex)];
  const label = offset && { x: box.x + offset.x, y: box.y + offset.y };
  return { ...pen.finish(), label, attached: true };
}

function crossGap(
  { skeleton, ordered, pins, levels, runOf, upperX, lowerX }: Layout,
  pen: Pen,
  link: number,
  isUp: boolean,
  junctions: Point[] | undefined,
): void {
  const [upper, lower] = [ordered.upper[link], ordered.lower[link]];
  const gap = ordered.last[upper];
  const [above, below, run] = [upperX[link], lowerX[link], runOf[link]];
  if (!run) {
    const [from, to] = [levels.from[gap], levels.to[gap]];
    if (above === below && !pins.aiming.size) return pen.lineTo(above, levels.bottom[gap]);
    pen.lineTo(isUp ? below : above, isUp ? to : from);
    return pen.slantTo(isUp ? above : below, isUp ? from : to);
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
