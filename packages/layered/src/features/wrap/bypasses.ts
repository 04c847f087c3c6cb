// An edge that only passes through a row goes by the row's start instead if it is the last on the right
// in both channels, and by its end if it is the first on the left. There it crosses nothing, and is
// one straight run for as many rows as it goes by.
import { NONE } from '@espalier/core/toolkit';
import { labelGap } from '../../place/label-sides.js';
import type { Input } from '../../steps/index.js';
import type { Cable, Piece, Row, Style } from './types.js';

interface Bypass {
  /** 1 at the start of the rows, and 0 at their end. */
  side: number;
  /** How many others lie outside it. */
  rank: number;
  /** The row before its first channel, and its cables from there on. */
  row: number;
  cables: Cable[];
  pieces: Piece[];
}

const cableAt = ({ cables }: Row, side: number, rank: number): Cable | undefined =>
  cables.at(side ? ~rank : rank);

export function findBypasses(rows: Row[], side: number): Bypass[] {
  const bypasses: Bypass[] = [];
  /** By rank: the one that reaches the last channel so far. */
  const open: Bypass[] = [];
  for (let row = 1; row + 1 < rows.length; row++) {
    const gone = new Set<number>();
    for (let rank = 0; ; rank++) {
      const [before, after] = [row - 1, row].map((at) => cableAt(rows[at], side, rank));
      if (!before || !after || before.strands.length !== after.strands.length) break;
      const pieces = new Set(before.strands.map(({ pieces }) => pieces[1]));
      const isTaken = [before, after].some(({ bypassSide }) => bypassSide === 1 - side);
      if (isTaken || !after.strands.every((strand) => pieces.has(strand.pieces[0]))) break;
      if (!before.beyond[0])
        bypasses.push((open[rank] = { side, rank, row: row - 1, cables: [before], pieces: [] }));
      open[rank].cables.push(after);
      for (const piece of pieces) {
        piece.isBypassed = true;
        if (piece.label) gone.add(piece.edge);
        if (piece.label) open[rank].pieces.push(piece);
      }
      before.beyond[1] = after.beyond[0] = true;
      before.bypassSide = after.bypassSide = side;
    }
    rows[row].solids = rows[row].solids.filter(({ edge = NONE }) => !gone.has(edge));
  }
  return bypasses;
}

/** Moves each out, from the innermost, until it is clear of all that it goes by. */
export function levelBypasses(
  bypasses: Bypass[],
  rows: Row[],
  { graph, settings }: Input,
  style: Style,
): void {
  /** By cable: how far out its run reaches, with the labels on it. */
  const reaches = new Map<Cable, number>();
  for (const { side, rank, row, cables, pieces } of bypasses.sort((a, b) => b.rank - a.rank)) {
    const sign = side ? -1 : 1;
    const run = cables.reduce((most, { runs }, at) => {
      const inner = cableAt(rows[row + at], side, rank + 1);
      const reach = !inner
        ? -Infinity
        : inner.bypassSide === side
          ? (reaches.get(inner) as number)
          : sign * inner.runs[side];
      return Math.max(most, sign * runs[side], reach + style.edgeSpacing);
    }, -Infinity);
    const rising = cables[side ? 0 : cables.length - 1];
    for (const { runs } of cables) runs[side] = sign * run;
    let reach = run;
    for (const piece of pieces) {
      const { width = 0, height = 0 } = graph.label?.[piece.edge] ?? {};
      const [exit, entry] = rising.runs;
      // A label takes least room with its long side along its line.
      if (height > width && height + style.margin < exit - entry) {
        rising.labelled.push({ piece, y: (exit + entry) / 2 });
        piece.label = undefined;
        continue;
      }
      reach += labelGap(settings, piece.edge) + height;
      piece.label = { x: 0, y: sign * (reach - height / 2) };
    }
    for (const cable of cables) reaches.set(cable, reach);
  }
}
