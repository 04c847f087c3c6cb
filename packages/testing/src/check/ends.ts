import type { FractionSpot, Point, Side, SideSpot, Spot, SpotName } from '@espalier/core';
import { extentOf, gap, gapToSegment } from '../geometry/lines.js';
import { depthIn, segmentEnters } from '../geometry/polygons.js';
import { place, type Subject } from './subject.js';
import { fault, type Faults } from './types.js';

/** One end of an edge, and what it was asked to meet. */
export interface End {
  name: 'source' | 'target';
  node: number;
  point: Point;
  port: string | undefined;
  spot: Spot;
}

const OUTWARDS: Record<Side, Point> = {
  top: { x: 0, y: -1 },
  right: { x: 1, y: 0 },
  bottom: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
};

/** Both ends of a routed edge. An edge's spot wins over its node's. */
export function endsOf(subject: Subject, edge: number): End[] {
  const { input } = subject.options;
  const drawn = subject.edges[edge];
  return (['source', 'target'] as const).map((name) => {
    const isSource = name === 'source';
    const node = isSource ? subject.sourceOf[edge] : subject.targetOf[edge];
    const key = isSource ? 'sourceSpot' : 'targetSpot';
    const spot =
      input?.edges?.[edge]?.[key] ??
      drawn[key] ??
      input?.nodes?.[node]?.[key] ??
      subject.nodes[node][key] ??
      'none';
    const point = drawn.points[isSource ? 0 : drawn.points.length - 1];
    return { name, node, point, port: isSource ? drawn.sourcePort : drawn.targetPort, spot };
  });
}

/** Every route starts and ends on its node's port, spot or outline. */
export function* checkEnds(subject: Subject): Faults {
  for (let edge = 0; edge < subject.edges.length; edge++) {
    for (const end of endsOf(subject, edge)) {
      const missed = missedBy(subject, end);
      if (missed === undefined) continue;
      const where = `${place(end.point)}, not on ${missed} of ${subject.nodeName(end.node)}`;
      yield fault('loose-end', `the ${end.name} end of ${subject.edgeName(edge)} is at ${where}`);
    }
  }
}

/** Every port is on its side, of the box or of the outline, and at its offset if it has one. */
export function* checkPorts(subject: Subject): Faults {
  for (const [node, drawn] of subject.nodes.entries()) {
    for (const [at, port] of drawn.ports?.entries() ?? []) {
      const name = `port "${port.id}" of ${subject.nodeName(node)} is at ${place(port)}`;
      if (
        !isOnBoxSide(subject, node, port, port.side) &&
        !isOnSide(subject, node, port, port.side)
      ) {
        yield fault('misplaced-port', `${name}, off its ${port.side} side`);
        continue;
      }
      const offset = subject.options.input?.nodes?.[node]?.ports?.[at]?.offset ?? port.offset;
      if (offset === undefined || !subject.isRectangle(node)) continue;
      const { left, top } = extentOf(drawn);
      const [along, length] =
        OUTWARDS[port.side].x === 0 ? [port.x - left, drawn.width] : [port.y - top, drawn.height];
      if (Math.abs(along - Math.max(0, Math.min(offset, length))) > subject.tolerance) {
        yield fault('misplaced-port', `${name}, not at its offset of ${offset}`);
      }
    }
  }
}

/** What an end should be on and is not. */
function missedBy(subject: Subject, { node, point, port, spot }: End): string | undefined {
  if (port !== undefined) {
    const isMet = subject.nodes[node].ports?.some(
      (drawn) => drawn.id === port && gap(drawn, point) <= subject.tolerance,
    );
    return isMet ? undefined : `port "${port}"`;
  }
  if (spot === 'none') return isOnOutline(subject, node, point) ? undefined : 'the outline';
  const isMet = isPointSpot(spot)
    ? isOnSpot(subject, node, point, typeof spot === 'string' ? fractionsOf(spot) : spot)
    : sidesOf(spot).some((side) => isOnSide(subject, node, point, side));
  return isMet ? undefined : `the spot ${JSON.stringify(spot)}`;
}

/** Whether a spot is one point, as opposed to whole sides or the whole outline. */
export function isPointSpot(spot: Spot): spot is SpotName | FractionSpot {
  return typeof spot === 'string' ? spot !== 'none' && !spot.endsWith('-side') : 'x' in spot;
}

const sidesOf = (spot: SideSpot | readonly SideSpot[]): Side[] =>
  [spot].flat().map((name) => name.replace('-side', '') as Side);

const fractionsOf = (name: SpotName): FractionSpot => ({
  x: name.endsWith('left') ? 0 : name.endsWith('right') ? 1 : 0.5,
  y: name.startsWith('top') ? 0 : name.startsWith('bottom') ? 1 : 0.5,
});

const isOnOutline = (subject: Subject, node: number, point: Point): boolean =>
  Math.abs(depthIn(subject.outline(node), point)) <= subject.slack(node);

function isOnSpot(subject: Subject, node: number, point: Point, spot: FractionSpot): boolean {
  const [box, slack] = [subject.nodes[node], subject.slack(node)];
  const { offsetX = 0, offsetY = 0 } = spot;
  const bare = { x: box.x + (spot.x - 0.5) * box.width, y: box.y + (spot.y - 0.5) * box.height };
  const exact = { x: bare.x + offsetX, y: bare.y + offsetY };
  if (gap(point, exact) <= slack) return true;
  if (subject.isRectangle(node)) return false;

  // A spot outside the shape may be pulled in to the near part of the outline, before or after
  // its offset is added. A shape that does not hold its centre has no near part.
  const outline = subject.outline(node);
  const isPulledIn = (from: Point, to: Point): boolean =>
    depthIn(outline, from) < 0 &&
    isOnOutline(subject, node, to) &&
    (gap(from, to) <= gap(from, box) + slack || depthIn(outline, box) <= slack);
  return (
    isPulledIn(exact, point) || isPulledIn(bare, { x: point.x - offsetX, y: point.y - offsetY })
  );
}

function isOnBoxSide(subject: Subject, node: number, point: Point, side: Side): boolean {
  const extent = extentOf(subject.nodes[node]);
  const { left, top, right, bottom } = extent;
  const distance =
    OUTWARDS[side].x === 0
      ? gapToSegment(point, { x: left, y: extent[side] }, { x: right, y: extent[side] })
      : gapToSegment(point, { x: extent[side], y: top }, { x: extent[side], y: bottom });
  return distance <= subject.tolerance;
}

/** A side's part of an outline is what lies in that half of the box or is seen from that side. */
function isOnSide(subject: Subject, node: number, point: Point, side: Side): boolean {
  if (subject.isRectangle(node)) return isOnBoxSide(subject, node, point, side);
  if (!isOnOutline(subject, node, point)) return false;
  const [box, way] = [subject.nodes[node], OUTWARDS[side]];
  if ((point.x - box.x) * way.x + (point.y - box.y) * way.y >= 0) return true;
  const outside = { x: point.x + way.x * box.width, y: point.y + way.y * box.height };
  return !segmentEnters(subject.outline(node), point, outside, subject.slack(node));
}
