// Fills the channels: makes cables of the strands, nests their runs and lays their tracks.
import { center, union, type Point, type Rect } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { advance, EPSILON } from '@espalier/core/internal/geometry';
import type { Graph } from '@espalier/core/toolkit';
import { labelGap } from '../../place/label-sides.js';
import type { Input } from '../../steps/index.js';
import { findBypasses, levelBypasses } from './bypasses.js';
import { lineOf } from './pieces.js';
import { findRuns } from './runs.js';
import {
  boundsOf,
  hasTrack,
  shifted,
  tipOf,
  type Cable,
  type Piece,
  type Row,
  type Strand,
  type Style,
} from './types.js';

/** Strands that have a node in common and leave on one line, or else arrive on one, stay one line. */
export function cablesOf(strands: Strand[], { source, target }: Graph): Cable[] {
  const cables: Cable[] = [];
  const nodeOf = ({ pieces, isBack }: Strand, side: number): number =>
    (+isBack === side ? source : target)[pieces[0].edge];
  let rest = strands;
  for (const side of [0, 1]) {
    const sets = new Map<string, Strand[]>();
    for (const strand of rest) {
      const key = `${Math.round(tipOf(strand, side).x * 100)}`;
      if (!sets.get(key)?.push(strand)) sets.set(key, [strand]);
    }
    rest = [];
    for (const set of sets.values()) {
      const isTrunk =
        set.length > 1 &&
        [0, 1].some((end) => set.every((strand) => nodeOf(strand, end) === nodeOf(set[0], end)));
      for (const own of isTrunk ? [set] : set.map((strand) => [strand])) {
        if (isTrunk || side) cables.push({ strands: own, runs: [0, 0], beyond: [], labelled: [] });
        else rest.push(own[0]);
      }
    }
  }
  const [exits, entries] = [0, 1].map((side) =>
    Float64Array.from(strands, (strand) => tipOf(strand, side).x).sort(),
  );
  const crossedBy = (strand: Strand): number =>
    Math.abs(
      countBelow(exits, tipOf(strand, 0).x - EPSILON) -
        countBelow(entries, tipOf(strand, 1).x - EPSILON),
    );
  // A trunk takes the place of the strand that crosses least.
  for (const cable of cables) cable.strands.sort((a, b) => crossedBy(a) - crossedBy(b));
  const by = (side: number, a: Cable, b: Cable): number =>
    tipOf(a.strands[0], side).x - tipOf(b.strands[0], side).x;
  return cables.sort((a, b) => by(0, a, b) || by(1, a, b));
}

/** Gives every cable its runs. */
export function nestRuns(rows: Row[], input: Input, style: Style): void {
  const bypasses = [1, 0].flatMap((side) => findBypasses(rows, side));
  for (const side of [1, 0]) {
    rows
      .slice(0, -1)
      .forEach(({ cables }, at) =>
        findRuns(rows[at + side], side ? cables : cables.toReversed(), side, input.graph, style),
      );
  }
  levelBypasses(bypasses, rows, input, style);
}

/** Moves the rows apart, by their `shifts`, and lays the tracks between them. Gives their extents. */
export function setSideBySide(
  rows: Row[],
  shifts: Point[],
  { graph, settings }: Input,
  style: Style,
): Rect[] {
  const widthOf = ({ edge }: Piece): number => graph.label?.[edge]?.width ?? 0;
  let next = 0;
  const extents = rows.map(({ solids, pieces, cables }, row) => {
    let around = boundsOf(
      solids,
      pieces.map(({ points, isBypassed }) => (isBypassed ? [] : lineOf(points, style.isCurved))),
    );
    // The label of a bypass goes in its middle.
    for (const piece of pieces) {
      if (!piece.label || !piece.isBypassed) continue;
      piece.label.x = center(around).x;
      around = union(around, { ...piece.label, height: 0, width: widthOf(piece) });
    }
    const by = { x: (shifts[row].x = next - around.left), y: 0 };
    for (const piece of pieces) {
      piece.points = piece.points.map((point) => advance(point, by));
      piece.label &&= advance(piece.label, by);
    }
    next += around.width + style.margin;
    let gap = 0;
    for (const cable of cables.filter(hasTrack).reverse()) {
      next += gap;
      for (const { piece } of cable.labelled)
        next += widthOf(piece) + labelGap(settings, piece.edge);
      [cable.track, gap] = [next, style.edgeSpacing];
    }
    next += style.margin;
    return shifted(around, by);
  });
  for (const { labelled, track = 0 } of rows.flatMap(({ cables }) => cables)) {
    let x = track;
    for (const { piece, y } of labelled) {
      x -= widthOf(piece) + labelGap(settings, piece.edge);
      piece.label = { x: x + widthOf(piece) / 2, y };
    }
  }
  return extents;
}
