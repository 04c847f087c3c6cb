// From the chart as the phases have drawn it, to a place for each person and a path for each edge.
import { distance, type Point } from '@espalier/core';
import { simplify } from '@espalier/core/internal/geometry';
import { NONE, ownSize, sparse, type Path, type Placement } from '@espalier/core/toolkit';
import { Pen } from '../route/pen.js';
import type { Placed } from '../route/types.js';
import { LABEL_PITCH, stackOf, type Family } from './chart.js';
import { findCrossed } from './crossed.js';
import { LABEL_GAP, REPEAT_GAP, xOf, type Anchor, type Draft, type Span } from './draft.js';

/** Of the corners of a spline. */
const RADIUS = 8;
const EPSILON = 1e-6;

export type Charted = Placement<Placed> & { facts: Placed };

export function drawFamilies(draft: Draft, charted: Charted): Placement {
  const { people, chart, measures, settings } = draft;
  const { nodeOf, taps, tapAt } = chart;
  const x = people.width.map(
    (_, person) => charted.x[nodeOf[person]] + measures.x[measures.slotOf[person]],
  );
  const y = x.map((_, person) => charted.y[nodeOf[person]]);
  const groups = new Set(people.parent);
  const [width, height] = (['width', 'height'] as const).map((side) =>
    x.map((_, node) =>
      groups.has(node) ? (charted[side]?.[nodeOf[node]] ?? 0) : ownSize(people, node, side),
    ),
  );
  const ports = charted.ports && Array.from(nodeOf, (node) => charted.ports?.[node]);
  if (settings.routing === 'straight') return { x, y, width, height, ports };

  const paths = sparse<Path>(people.edgeCount);
  const labels = sparse<Point>(people.edgeCount);
  const endsAreFinal =
    !(people.shape ?? people.sourceEnd ?? people.targetEnd ?? people.parent) &&
    !people.width.includes(0);
  const setPath = (edge: number, points: Point[], junctions?: Point[]): void => {
    const line = simplify(points);
    const isCurved = settings.routing === 'spline';
    paths[edge] = {
      curve: isCurved ? 'bezier' : 'line',
      points: isCurved ? curved(line) : line,
      label: labels[edge],
      junctions,
      // A loop is a group's, which the phases have led to its ports.
      attached: endsAreFinal || people.source[edge] === people.target[edge],
    };
  };
  /** `points` start at `from`, whichever end of the edge that is. */
  const setPathFrom = (from: number, edge: number, points: Point[]): void =>
    setPath(edge, people.source[edge] === from ? points : points.toReversed());
  const placeLabels = (edges: number[], middle: Point): void => {
    let top = middle.y - stackOf(people.label, edges).height / 2;
    for (const edge of edges) {
      const size = people.label?.[edge];
      if (!size) continue;
      labels[edge] = { x: middle.x, y: top + size.height / 2 };
      top += size.height + LABEL_PITCH;
    }
  };
  const onFace = (person: number, at: number, sign: number): Point => ({
    x: at,
    y: y[person] + (sign * ownSize(people, person, 'height')) / 2,
  });
  const onFlank = (person: number, towards: number, rise = 0): Point => ({
    x: x[person] + (Math.sign(towards - x[person]) * ownSize(people, person, 'width')) / 2,
    y: y[person] - rise,
  });
  /** The line of one of the chart's edges, carried on from the households to the people in them. */
  const lineOf = (edge: number): Point[] => {
    const points = [...(charted.paths?.[edge]?.points ?? [])];
    for (const end of [0, 1]) {
      const [tap, at] = [taps[tapAt[2 * edge + end]], end * (points.length - 1)];
      if (tap && tap.person !== NONE)
        points.splice(at + end, 0, onFace(tap.person, points[at].x, tap.side === 'top' ? -1 : 1));
    }
    return points;
  };

  /** By parent: the way to the stem. */
  function leadsOf(family: Family): Point[][] {
    const { bond, union, legs } = family;
    if (!bond) return legs.length > 0 ? legs.map(lineOf) : [[]];
    const { middle, uprights, y: depth } = measures.spans.get(family) as Span;
    const node = nodeOf[union.parents[0]];
    const at = (anchor: Anchor, down = 0): Point => ({
      x: charted.x[node] + xOf(measures, anchor),
      y: charted.y[node] + down,
    });
    const out = (person: number, anchor: Anchor): Point[] => [
      onFace(person, at(anchor).x, Math.sign(depth)),
      at(anchor, depth),
    ];
    return union.parents.map((parent, index) => {
      if (bond.kind === 'yoke') return [...out(parent, uprights[index]), at(middle, depth)];
      if (bond.kind === 'arch' && parent === bond.host)
        return [...out(parent, uprights[0]), at(uprights[1], depth), at(uprights[1]), at(middle)];
      return [onFlank(parent, at(middle).x), at(middle)];
    });
  }

  function drawPartners(
    { bond, union: { parents }, lines: edges }: Family,
    leads: Point[][],
  ): void {
    if (edges.length === 0) return;
    const middle = leads[0][leads[0].length - 1];
    const lowest = Math.min(...parents.map((parent) => ownSize(people, parent, 'height')));
    const pitch = Math.min(REPEAT_GAP, Math.max(lowest / 2 / edges.length, 0.5));
    const above = (edges.length - 1) * pitch + LABEL_GAP + stackOf(people.label, edges).height / 2;
    if (bond) placeLabels(edges.toReversed(), { x: middle.x, y: middle.y - above });
    edges.forEach((edge, at) => {
      const line =
        at > 0
          ? parents.map((parent) => onFlank(parent, middle.x, at * pitch))
          : joined(leads[0], leads[1]);
      setPathFrom(parents[0], edge, line);
    });
  }

  chart.labelled.forEach((edges, edge) => {
    const middle = charted.paths?.[edge]?.label;
    if (middle) placeLabels(edges, middle);
  });
  for (const edge of chart.direct) setPath(chart.carries[edge], lineOf(edge));
  const isCrossed = findCrossed(charted.facts);
  for (const family of chart.families) {
    const { parents, children } = family.union;
    const leads = leadsOf(family);
    const leadOf = new Map(parents.map((parent, at) => [parent, leads[at]]));
    drawPartners(family, leads);
    // Where another line crosses a bar, dots tell which lines belong to it.
    const hasDots = settings.routing === 'orthogonal' && family.bar.some((edge) => isCrossed[edge]);
    children.forEach(({ edges }, at) => {
      const descent = family.descents[at].flatMap(lineOf);
      const dots = hasDots ? charted.paths?.[family.descents[at][0]]?.junctions : undefined;
      for (const edge of edges)
        setPath(edge, (leadOf.get(people.source[edge]) as Point[]).concat(descent), dots);
    });
  }
  return { x, y, width, height, ports, paths };
}

/** Along one line and back along the other, without the stretch at their ends that they share. */
function joined(first: Point[], second: Point[]): Point[] {
  const [a, b] = [simplify(first), simplify(second)];
  let meeting = a[a.length - 1];
  while (a.length > 1 && b.length > 1 && distance(a[a.length - 1], b[b.length - 1]) < EPSILON) {
    meeting = a.pop() as Point;
    b.pop();
  }
  const [p, q] = [a[a.length - 1], b[b.length - 1]];
  // If both come to the meeting in one line, the further has joined the nearer already.
  const isInLine = (['x', 'y'] as const).some((axis) =>
    [p, q].every((at) => Math.abs(at[axis] - meeting[axis]) < EPSILON),
  );
  return [...a, ...(isInLine ? [] : [meeting]), ...b.reverse()];
}

/** Rounds a line's corners, and makes each slant leave and arrive along the flow. */
function curved(points: Point[]): Point[] {
  const pen = new Pen(points[0], RADIUS);
  points.slice(1).forEach(({ x, y }, at) => {
    const isSlanted = Math.abs(x - points[at].x) > EPSILON && Math.abs(y - points[at].y) > EPSILON;
    if (isSlanted) pen.slantTo(x, y);
    else pen.lineTo(x, y);
  });
  return pen.finish().points;
}
