// Fills the channels: makes cables of the strands, and nests their runs.
import { NONE, type Graph } from '@espalier/core/toolkit';
import { labelGap } from '../../place/label-sides.js';
import type { Input } from '../../steps/index.js';
import { findRuns } from './runs.js';
import { tipOf, type Cable, type Row, type Strand, type Style } from './types.js';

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
        if (isTrunk || side) cables.push({ strands: own, runs: [0, 0], track: 0, beyond: [] });
        else rest.push(own[0]);
      }
    }
  }
  const by = (side: number, a: Cable, b: Cable): number =>
    tipOf(a.strands[0], side).x - tipOf(b.strands[0], side).x;
  return cables.sort((a, b) => by(0, a, b) || by(1, a, b));
}

/** Gives every cable its runs. */
export function nestRuns(rows: Row[], input: Input, style: Style): void {
  for (const side of [1, 0]) findBypasses(rows, side);
  for (const row of rows) {
    const gone = new Set(
      row.pieces.flatMap(({ edge, label, isBypassed }) => (label && isBypassed ? edge : [])),
    );
    row.solids = row.solids.filter(({ edge = NONE }) => !gone.has(edge));
  }
  for (const side of [1, 0]) {
    const channels = rows.slice(0, -1).map(({ cables }) => (side ? cables : cables.toReversed()));
    channels.forEach((cables, at) => findRuns(rows[at + side], cables, side, input.graph, style));
    levelBypasses(channels, side, input, style);
  }
}

/**
 * An edge that only passes through a row goes by its start (`side` 1) if it is the last on the right
 * in both channels, and by its end if it is the first on the left. There it crosses nothing.
 */
function findBypasses(rows: Row[], side: number): void {
  for (let row = 1; row + 1 < rows.length; row++) {
    for (let rank = 0; ; rank++) {
      const [before, after] = [row - 1, row].map((at) => rows[at].cables.at(side ? ~rank : rank));
      if (!before || !after || before.strands.length !== after.strands.length) break;
      const pieces = new Set(before.strands.map(({ pieces }) => pieces[1]));
      const isTaken = [before, after].some(({ bypassSide }) => bypassSide === 1 - side);
      if (isTaken || !after.strands.every((strand) => pieces.has(strand.pieces[0]))) break;
      for (const piece of pieces) piece.isBypassed = true;
      [before.beyond[1], after.beyond[0]] = [after, before];
      before.bypassSide = after.bypassSide = side;
    }
  }
}

/** A bypass is one straight run, clear of all that it goes by. Its label stands on its outer side. */
function levelBypasses(
  channels: Cable[][],
  side: number,
  { graph, settings }: Input,
  style: Style,
): void {
  const sign = side ? -1 : 1;
  const labelled = (cable: Cable): Strand['pieces'] =>
    cable.strands.flatMap(({ pieces }) =>
      pieces.filter(({ isBypassed, label }) => isBypassed && label),
    );
  const stack = (cable: Cable, run: number): number =>
    labelled(cable).reduce((y, { edge, label }) => {
      const [near, height] = [y + labelGap(settings, edge), graph.label?.[edge]?.height ?? 0];
      if (label) label.y = sign * (near + height / 2);
      return near + height;
    }, run);
  for (const [from, all] of [channels, channels.toReversed()].entries()) {
    for (const cables of all) {
      let least = -Infinity;
      for (const cable of cables) {
        const isOwn = cable.bypassSide === side;
        const other = isOwn ? cable.beyond[from]?.runs[side] : undefined;
        const run = Math.max(least, sign * cable.runs[side], sign * (other ?? cable.runs[side]));
        cable.runs[side] = sign * run;
        least = (isOwn ? stack(cable, run) : run) + style.edgeSpacing;
      }
    }
  }
}
