// Puts a cut edge together again.
import type { Point } from '@espalier/core';
import { pierces, roundCorners, simplify } from '@espalier/core/internal/geometry';
import type { Path } from '@espalier/core/toolkit';
import { lineOf } from './pieces.js';
import { tipOf, type Cable, type Piece, type Strand, type Style } from './types.js';

/** A strand's corners, and where others of its cable part from it, both from the edge's source. */
export interface Passage {
  corners: Point[];
  junctions: Point[];
}

/** The passages of a cable's strands, by the piece that each comes after. */
export function addPassages(
  { strands, runs, track, beyond }: Cable,
  to: Map<Piece, Passage>,
): void {
  // From the far end of each run, where its last strand only turns.
  const forks = [0, 1].map((side) =>
    [...new Set(strands.map((strand) => Math.round(tipOf(strand, side).x * 1e6) / 1e6))]
      .sort((a, b) => (side ? b - a : a - b))
      .slice(1),
  );
  const half = (strand: Strand, side: number): Passage => {
    const onTrack = track === undefined ? [] : [{ x: track, y: runs[side] }];
    if (beyond[side]) return { corners: onTrack, junctions: [] };
    const [{ x }, y] = [tipOf(strand, side), runs[side]];
    const passed = forks[side].filter((fork) => (side ? x - fork : fork - x) > -1e-3);
    return {
      corners: [{ x, y }, ...onTrack],
      junctions: passed.map((fork) => ({ x: fork, y })),
    };
  };
  for (const strand of strands) {
    const [out, into] = (strand.isBack ? [1, 0] : [0, 1]).map((side) => half(strand, side));
    to.set(strand.pieces[+strand.isBack], {
      corners: [...out.corners, ...into.corners.reverse()],
      junctions: [...out.junctions, ...into.junctions.reverse()],
    });
  }
}

/** `moved` gives a point of the uncut drawing as it lies in a row. */
export function joinPieces(
  path: Path,
  pieces: Piece[],
  passages: Map<Piece, Passage>,
  moved: (point: Point, row: number) => Point,
  { margin, isCurved }: Style,
): Path {
  let [points, corners]: Point[][] = [[], []];
  const junctions: Point[] = [];
  for (const piece of pieces) {
    if (!piece.isBypassed) {
      const line = lineOf(piece.points, isCurved);
      const own = isCurved ? piece.points : line;
      if (points.length === 0) points = [own[0]];
      else {
        const link = simplify([points[points.length - 1], ...corners, own[0]]);
        const sharp = path.junctions && junctions;
        points = points.concat(
          (isCurved ? roundCorners(link, margin / 2, true, sharp) : link).slice(1),
        );
      }
      [points, corners] = [points.concat(own.slice(1)), []];
      for (const junction of path.junctions ?? []) {
        const at = moved(junction, piece.row);
        const box = { ...at, width: 2, height: 2 };
        if (line.some((point, to) => pierces(line[to - 1] ?? point, point, box)))
          junctions.push(at);
      }
    }
    const passage = passages.get(piece);
    corners.push(...(passage?.corners ?? []));
    for (const junction of passage?.junctions ?? []) junctions.push(junction);
  }
  return {
    ...path,
    points: path.points.length === 0 ? [] : isCurved ? points : simplify(points),
    label: pieces.find(({ label }) => label)?.label,
    junctions: path.junctions && junctions,
  };
}
