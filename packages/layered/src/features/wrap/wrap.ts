// From the drawing of a part to its rows.
import { center, union, type Point, type Rect } from '@espalier/core';
import { countBelow } from '@espalier/core/internal';
import { advance, isSideways, rect, toRect } from '@espalier/core/internal/geometry';
import { NONE, type Graph, type Path, type Placement, type Steps } from '@espalier/core/toolkit';
import { eachItem } from '../../each-item.js';
import type { Levels } from '../../route/types.js';
import type { Input } from '../../steps/index.js';
import { bandsBetween } from './bands.js';
import { findBlocks, type Block, type Solid } from './blocks.js';
import { cablesOf, nestRuns } from './channels.js';
import { chooseCuts } from './cuts.js';
import { freeEnd } from './ends.js';
import { addPassages, joinPieces, type Passage } from './join.js';
import { areaOf } from './options.js';
import { cutPath, lineOf } from './pieces.js';
import type { Piece, Row, Strand, Style } from './types.js';

type Routed = Placement<Levels> & { facts: Levels };

/** Fewer nodes than this read better in one row, whatever the shape. */
const FEWEST_NODES = 4;

export function* wrapRows(input: Input, routed: Routed): Steps<Routed> {
  const { graph, settings, memory } = input;
  const { source, target, nodeCount } = graph;
  const { routing, edgeSpacing, edgeNodeSpacing = 0, layerSpacing, aspectRatio = 1 } = settings;
  if (nodeCount < FEWEST_NODES) return routed;
  const style: Style = {
    margin: Math.max(20, edgeNodeSpacing, Math.min(30, layerSpacing / 2)),
    edgeSpacing,
    isSquare: routing === 'orthogonal',
    isCurved: !!routed.paths?.some((path) => path?.points.length && path.curve !== 'line'),
  };
  const blocks = findBlocks(solidsOf(graph, routed));
  const blockOf = new Int32Array(nodeCount);
  blocks.forEach((block, at) => {
    for (const { node } of block.solids) if (node !== NONE) blockOf[node] = at;
    for (const band of routed.bands?.slice(-1).concat(routed.bands[0]) ?? [])
      [block.left, block.right] = [
        Math.min(block.left, band.left),
        Math.max(block.right, band.right),
      ];
  });
  const counts = new Int32Array(blocks.length + 1);
  source.forEach((node, edge) => {
    counts[Math.min(blockOf[node], blockOf[target[edge]]) + 1]++;
    counts[Math.max(blockOf[node], blockOf[target[edge]]) + 1]--;
  });
  counts.forEach((count, block) => (counts[block] = count + (counts[block - 1] ?? 0)));
  yield;
  const starts = yield* chooseCuts({
    blocks,
    counts,
    ratio: isSideways(settings.direction) ? 1 / aspectRatio : aspectRatio,
    others: Math.max(0, (settings.whole?.area ?? 0) - areaOf(graph)),
    earlier: memory && earlierStarts(blocks, memory.rowOf),
    style,
  });
  if (starts.length === 1) return routed;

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

  let next = 0;
  const extents = rows.map(({ solids, pieces, cables }, row) => {
    let around = pieces
      .flatMap(({ points, isBypassed }) => (isBypassed ? [] : lineOf(points, style.isCurved)))
      .reduce((all, { x, y }) => union(all, rect(x, y, x, y)), solids.reduce(union));
    // The label of a bypass goes in its middle.
    const middle = center(around).x;
    for (const { edge, label, isBypassed } of pieces) {
      if (!label || !isBypassed) continue;
      label.x = middle;
      around = union(around, { ...label, height: 0, width: graph.label?.[edge]?.width ?? 0 });
    }
    const by = { x: (shifts[row].x = next - around.left), y: 0 };
    for (const piece of pieces) {
      piece.points = piece.points.map((point) => advance(point, by));
      piece.label &&= advance(piece.label, by);
    }
    next += around.width + style.margin;
    const tracks = cables.filter(({ beyond, bypassSide = 0 }) => !beyond[1 - bypassSide]).reverse();
    tracks.forEach((cable, at) => (cable.track = next += at && edgeSpacing));
    next += style.margin;
    return shifted(around, by);
  });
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

const shifted = ({ left, top, right, bottom }: Rect, { x, y }: Point): Rect =>
  rect(left + x, top + y, right + x, bottom + y);

function solidsOf(graph: Graph, { x, y, width, height, paths = [], bands = [] }: Routed): Solid[] {
  const solids = Array.from(x, (_, node): Solid => {
    const size = {
      width: Math.max(graph.width[node], width?.[node] ?? 0),
      height: Math.max(graph.height[node], height?.[node] ?? 0),
    };
    return { ...toRect({ x: x[node], y: y[node], ...size }), node };
  });
  graph.label?.forEach((size, edge) => {
    const label = paths[edge]?.label;
    if (size && label) solids.push({ ...toRect({ ...size, ...label }), node: NONE, edge });
  });
  // A phase without nodes would vanish in a cut.
  const ys = bands.length > 0 ? y.toSorted() : [];
  for (const band of bands)
    if (countBelow(ys, band.top) === countBelow(ys, band.bottom))
      solids.push({ ...band, node: NONE });
  return solids;
}

/** The blocks at which the rows of an earlier drawing started. */
function earlierStarts(blocks: Block[], rowOf: ArrayLike<number> = []): number[] {
  const starts = [0];
  let row = Infinity;
  blocks.forEach(({ solids }, at) => {
    const own = solids.reduce(
      (least, { node }) => (rowOf[node] < least ? rowOf[node] : least),
      Infinity,
    );
    if (own === Infinity) return;
    if (own > row) starts.push(at);
    if (own > row || row === Infinity) row = own;
  });
  return starts;
}
