// Finds the height of each exit and entry. A cable turns off as soon as its way to the channel is
// clear, so an edge at the side of a row does not go to the row's end only to come back. An entry is
// an exit turned half round, so one search does for both.
import { distance, type Point } from '@espalier/core';
import { advance, between, EPSILON, heading } from '@espalier/core/internal/geometry';
import type { Graph } from '@espalier/core/toolkit';
import { lastBefore, lineOf, slice } from './pieces.js';
import { hasTrack, tipOf, type Cable, type Piece, type Row, type Style } from './types.js';

/** Only so many of the innermost cables look for an early way, which keeps the time linear. */
const MOST_EARLY = 12;
/** The length in which a curve comes round to the way of the flow. */
const BLEND = 12;

/** What a run keeps off, grown by the gap that it keeps. It reaches left without end. */
interface Obstacle {
  top: number;
  bottom: number;
  right: number;
}

/** Gives the runs on one side of a row. `cables` are from the innermost. */
export function findRuns(
  row: Row,
  cables: Cable[],
  side: number,
  graph: Graph,
  style: Style,
): void {
  const { margin, edgeSpacing, isSquare, isCurved } = style;
  const sign = side ? -1 : 1;
  /** A line that is not square goes along the flow for this far before it turns. */
  const stub = isSquare ? 0 : 0.8 * margin;
  const turned = (points: Point[]): Point[] =>
    points.map(({ x, y }) => ({ x: sign * x, y: sign * y }));
  const obstacle = (a: Point, b: Point, gap = Math.max(edgeSpacing, stub + 2)): Obstacle => ({
    top: Math.min(a.y, b.y) - gap,
    bottom: Math.max(a.y, b.y) + gap,
    right: Math.max(a.x, b.x) + (isSquare ? 1 : BLEND / 2),
  });
  const chordsOf = ({ points, isBypassed }: Piece): Obstacle[] => {
    const line = isBypassed ? [] : lineOf(turned(points), isCurved);
    return line.slice(1).map((point, at) => obstacle(line[at], point));
  };
  const solids = row.solids.map(({ left, top, right, bottom }) => {
    const [a, b] = turned([
      { x: left, y: top },
      { x: right, y: bottom },
    ]);
    return obstacle(a, b, margin);
  });
  if (!side) for (const [a, b] of row.entries) solids.push({ ...obstacle(a, b), right: a.x - 1 });
  const chords = new Map(row.pieces.map((piece) => [piece, chordsOf(piece)]));
  const far = [...solids, ...[...chords.values()].flat()].reduce(
    (most, { bottom }) => Math.max(most, bottom),
    -Infinity,
  );

  /** What is left of a piece's `points` if it turns off as early as it can from `floor`, and where. */
  const shorten = (
    piece: Piece,
    points: Point[],
    floor: number,
    mustFall: boolean,
  ): [Point[], number] => {
    const others = row.pieces
      .flatMap((other) => (other === piece ? [] : (chords.get(other) ?? [])))
      .concat(solids);
    const [flank] = turned(piece.flank ? [piece.flank] : []);
    const isInWay = ({ top, bottom, right }: Obstacle): boolean =>
      top < flank.y && flank.y < bottom && right > flank.x + BLEND / 2 + EPSILON;
    if (!mustFall && flank?.y >= floor && !others.some(isInWay)) return [[flank], flank.y];

    const line = lineOf(points, isCurved);
    let first = line.length - 1;
    while (first > 0 && line[first - 1].y <= line[first].y + EPSILON) first--;
    // Before its last fall, and where it heads away from the channel, it is in its own way.
    for (let to = 1; to < line.length; to++)
      if (to <= first || line[to].x < line[to - 1].x - 0.5)
        others.push(obstacle(line[to - 1], line[to]));
    const height = graph.label?.[piece.edge]?.height ?? 0;
    const labelEnd = piece.label ? sign * piece.label.y + height / 2 : -Infinity;
    const least = Math.max(
      floor,
      line[first].y + (mustFall ? 0.8 * margin : stub),
      labelEnd + margin,
    );
    const run = firstClear(line.slice(first), others, least, stub) ?? Math.max(least, far);
    // What goes sideways at that height becomes part of the run.
    const level = line.findIndex(({ y }, at) => at >= first && Math.abs(y - run) < EPSILON);
    const end =
      isSquare && level >= 0 ? level : lastBefore(points, line, line.length - 1, run - stub, 1);
    return [slice(points, 0, end), run];
  };

  const outermost = cables.findLast(hasTrack);
  let [run, tries] = [-Infinity, 0];
  for (const cable of cables) {
    const isMissing = (own: number): boolean => cable.beyond[own] && cable.bypassSide !== own;
    if (isMissing(side)) continue;
    // An exit lies beyond its entry, or the track would cross those of the others.
    run = Math.max(
      run + edgeSpacing,
      side || isMissing(1) ? -Infinity : cable.runs[1] + 2 * margin,
    );
    // The outermost track keeps both its turns whole, which is how `unwrap` knows a channel.
    const isOutermost = cable === outermost;
    const mayLeaveEarly =
      cable.strands.length === 1 &&
      cable.bypassSide !== side &&
      !(isOutermost && side) &&
      tries++ < MOST_EARLY;
    if (!mayLeaveEarly) run = Math.max(run, far);
    for (const strand of cable.strands) {
      const piece = strand.pieces[side];
      if (piece.isBypassed) continue;
      const towardsCut = (points: Point[]): Point[] =>
        +strand.isBack === side ? turned(points) : turned(points).reverse();
      let points = towardsCut(piece.points);
      if (mayLeaveEarly) [points, run] = shorten(piece, points, run, isOutermost);
      piece.points = towardsCut(isCurved ? blended(points) : points);
      chords.set(piece, chordsOf(piece));
      if (side) row.entries.push([{ x: tipOf(strand, 1).x, y: -run }, tipOf(strand, 1)]);
    }
    cable.runs[side] = sign * run;
  }
}

/** The first y from `least` at which a run from a falling line to the right meets nothing. */
function firstClear(
  line: Point[],
  obstacles: Obstacle[],
  least: number,
  stub: number,
): number | undefined {
  obstacles.sort((a, b) => a.top - b.top);
  let [y, at] = [least, 0];
  const xNow = (): number => {
    while (line[at + 1]?.y <= y - stub + EPSILON) at++;
    const [a, b] = [line[at], line[at + 1]];
    return b ? between(a, b, (y - stub - a.y) / (b.y - a.y)).x : a.x;
  };
  // The line may move left as it falls, and so come behind something that was passed over.
  for (let pass = 0; pass < 6; pass++) {
    const before = y;
    for (const { top, bottom, right } of obstacles)
      if (top < y - EPSILON && bottom > y + EPSILON && right > xNow()) y = bottom;
    if (y === before) return y;
  }
  return undefined;
}

/** A curve, carried on until it heads straight down. */
function blended(points: Point[]): Point[] {
  const end = points[points.length - 1];
  const before = points.findLast((point) => distance(point, end) > 1e-3);
  const way = before && heading(before, end);
  if (!way || Math.abs(way.x) < 1e-3) return points;
  const { x } = advance(end, way, BLEND / 2);
  return [
    ...points,
    advance(end, way, BLEND / 3),
    { x, y: end.y + (2 * BLEND) / 3 },
    { x, y: end.y + BLEND },
  ];
}
