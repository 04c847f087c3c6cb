// Finds the height of each exit and entry. A cable turns off as soon as its way to the channel is
// clear, so an edge at the side of a row does not go to the row's end only to come back. An entry is
// an exit turned half round, so one search does for both.
import { distance, type Point } from '@espalier/core';
import { advance, between, EPSILON, heading } from '@espalier/core/internal/geometry';
import type { Graph } from '@espalier/core/toolkit';
import { lastBefore, lineOf, slice } from './pieces.js';
import { hasTrack, tipOf, type Cable, type Piece, type Row, type Style } from './types.js';

/** The innermost cables look for an early way: this many, or as many as meet `MOST_WORK` obstacles. */
const [MOST_EARLY, MOST_WORK] = [12, 30_000];
/** The length in which a curve comes round to the way of the flow. */
const BLEND = 12;
/** Lines that are nearer than this look like one. */
const APART = 1.5;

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
  const all = solids.concat([...chords.values()].flat());
  const far = all.reduce((most, { bottom }) => Math.max(most, bottom), -Infinity);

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
    // It keeps the stretch that its label is beside. One that goes sideways may become the run.
    const [label] = turned(piece.label ? [piece.label] : []);
    const reach = (graph.label?.[piece.edge]?.height ?? 0) / 2 + margin / 2;
    const level =
      label &&
      isSquare &&
      line.find(
        ({ x, y }, at) => x > label.x && line[at - 1]?.x < label.x && Math.abs(y - label.y) < reach,
      );
    const labelEnd = level ? level.y : label ? label.y + reach + margin / 2 : -Infinity;
    const least = Math.max(floor, line[first].y + (mustFall ? 0.8 * margin : stub), labelEnd);
    const run = firstClear(line.slice(first), others, least, stub) ?? Math.max(least, far);
    // What goes sideways at that height becomes part of the run.
    const corner = line.findIndex(({ y }, at) => at >= first && Math.abs(y - run) < EPSILON);
    const end =
      isSquare && corner >= 0 ? corner : lastBefore(points, line, line.length - 1, run - stub, 1);
    return [slice(points, 0, end), run];
  };

  const taken = new Set<number>();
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
      tries++ < Math.min(MOST_EARLY, MOST_WORK / all.length);
    if (!mayLeaveEarly) run = Math.max(run, far);
    for (const strand of cable.strands) {
      const piece = strand.pieces[side];
      if (piece.isBypassed) continue;
      const towardsCut = (points: Point[]): Point[] =>
        +strand.isBack === side ? turned(points) : turned(points).reverse();
      let points = towardsCut(piece.points);
      if (mayLeaveEarly) [points, run] = shorten(piece, points, run, isOutermost);
      piece.points = towardsCut(
        isCurved ? blended(points, cable.strands.length > 1 ? undefined : taken) : points,
      );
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
  const left = line.reduce((most, { x }) => Math.min(most, x), Infinity);
  const near = obstacles
    .filter(({ bottom, right }) => bottom > least && right > left)
    .sort((a, b) => a.top - b.top);
  let [y, at] = [least, 0];
  const xNow = (): number => {
    while (line[at + 1]?.y <= y - stub + EPSILON) at++;
    const [a, b] = [line[at], line[at + 1]];
    return b ? between(a, b, (y - stub - a.y) / (b.y - a.y)).x : a.x;
  };
  // The line may move left as it falls, and so come behind something that was passed over.
  for (let pass = 0; pass < 6; pass++) {
    const before = y;
    for (const { top, bottom, right } of near)
      if (top < y - EPSILON && bottom > y + EPSILON && right > xNow()) y = bottom;
    if (y === before) return y;
  }
  return undefined;
}

/**
 * A curve, carried on until it heads straight down. Two that were about to cross would then lie on
 * each other, so it steps aside from the lines that are `taken`, which are kept in units of `APART`.
 */
function blended(points: Point[], taken?: Set<number>): Point[] {
  const end = points[points.length - 1];
  const before = points.findLast((point) => distance(point, end) > 1e-3);
  if (!before) return points;
  const way = heading(before, end);
  let { x } = advance(end, way, BLEND / 2);
  const isTaken = (): boolean => [-1, 0, 1].some((by) => taken?.has(Math.round(x / APART) + by));
  for (let step = 0; step < 3 && isTaken(); step++) x -= APART;
  taken?.add(Math.round(x / APART));
  if (Math.abs(x - end.x) < 0.01) return points;
  return [
    ...points,
    advance(end, way, BLEND / 3),
    { x, y: end.y + (2 * BLEND) / 3 },
    { x, y: end.y + BLEND },
  ];
}
