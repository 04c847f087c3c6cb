// From the drawing of a part, and the places of its cuts, to the drawing in rows.
import type { Point, Rect } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { advance, rect } from '@espalier/core/internal/geometry';
import type { Path, Placement, Steps } from '@espalier/core/toolkit';
import { eachItem } from '../../each-item.js';
import type { Levels } from '../../route/types.js';
import type { Input } from '../../steps/index.js';
import { bandsBetween } from './bands.js';
import type { Block } from './blocks.js';
import { cablesOf, nestRuns, setSideBySide } from './channels.js';
import { freeEnd } from './ends.js';
import { addPassages, joinPieces, type Passage } from './join.js';
import { cutPath } from './pieces.js';
import { shifted, type Piece, type Row, type Strand, type Style } from './types.js';

export type Routed = Placement<Levels> & { facts: Levels };

interface Cutting {
  blocks: Block[];
  /** By node. */
  blockOf: Int32Array;
  /** The first block of each row. */
  starts: number[];
}

export function* drawRows(
  input: Input,
  routed: Routed,
  { blocks, blockOf, starts }: Cutting,
  style: Style,
): Steps<Routed> {
  const { graph } = input;
  const { source, target } = graph;
  const cuts = starts.slice(1).map((at) => ({ from: blocks[at - 1].bottom, to: blocks[at].top }));
  const middles = cuts.map(({ from, to }) => (from + to) / 2);
  const rowOf = blockOf.map((block) => countBelow(starts, block + 1) - 1);
  // Rows start level. Where each lies across the flow is known once its runs are.
  const shifts = starts.map((at) => ({ x: 0, y: blocks[0].start - blocks[at].start }));
  const moved = (point: Point, row: number): Point => advance(point, shifts[row]);
  const bands = starts.map((_, row) =>
    bandsBetween(routed.bands ?? [], blocks, cuts[row - 1], cuts[row]),
  );
  const rows = starts.map((start, row): Row => {
    const solids = blocks.slice(start, starts[row + 1]).flatMap((block) => block.solids);
    return {
      solids: [...solids, ...bands[row]].map((solid) => ({
        ...solid,
        ...shifted(solid, shifts[row]),
      })),
      pieces: [],
      entries: [],
      cables: [],
    };
  });

  const strands = cuts.map((): Strand[] => []);
  const piecesOf: Piece[][] = [];
  yield* eachItem(graph.edgeCount, (edge) => {
    const [path, ends] = [routed.paths?.[edge], [source[edge], target[edge]]];
    const drawn: Path = path?.points.length
      ? path
      : { curve: 'line', points: ends.map((node) => ({ x: routed.x[node], y: routed.y[node] })) };
    const pieces = (piecesOf[edge] = cutPath(
      drawn,
      edge,
      ends.map((node) => rowOf[node]),
      cuts,
    ));
    const { label } = path ?? {};
    if (label) {
      const own = pieces.find(({ row }) => row === countBelow(middles, label.y)) ?? pieces[0];
      own.label = moved(label, own.row);
    }
    pieces.forEach((piece, at) => {
      if (pieces.length > 1 && !style.isSquare && (at === 0 || at === pieces.length - 1))
        freeEnd(piece, +(at > 0), pieces[at ? at - 1 : 1].row, input, routed, style.margin);
      piece.points = piece.points.map((point) => moved(point, piece.row));
      piece.flank &&= moved(piece.flank, piece.row);
      rows[piece.row].pieces.push(piece);
      if (at === 0) return;
      const pair = [pieces[at - 1], piece];
      const isBack = piece.row < pair[0].row;
      strands[pair[+isBack].row].push({ pieces: isBack ? pair.reverse() : pair, isBack });
    });
  });
  strands.forEach((own, row) => (rows[row].cables = cablesOf(own, graph)));
  nestRuns(rows, input, style);
  yield;

  const extents = setSideBySide(rows, shifts, input, style);
  const passages = new Map<Piece, Passage>();
  for (const { cables } of rows) for (const cable of cables) addPassages(cable, passages);
  yield;

  const toRow = ({ top, bottom }: Rect): Rect => {
    const row = countBelow(middles, (top + bottom) / 2);
    return rect(extents[row].left, top + shifts[row].y, extents[row].right, bottom + shifts[row].y);
  };
  return {
    ...routed,
    x: routed.x.map((x, node) => x + shifts[rowOf[node]].x),
    y: routed.y.map((y, node) => y + shifts[rowOf[node]].y),
    paths: routed.paths?.map(
      (path, edge) => path && joinPieces(path, piecesOf[edge], passages, moved, style),
    ),
    bands:
      routed.bands &&
      bands.flatMap((own, row) => own.map((band) => ({ ...band, ...shifted(band, shifts[row]) }))),
    facts: { ...routed.facts, rows: { rowOf, toRow } },
  };
}
