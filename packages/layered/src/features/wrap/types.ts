// In the frame a *row* runs down, and the next one stands to its right. A cut edge leaves its row by
// an *exit*, a run to the right; rises on a track of the *channel*; and comes to the next row by an
// *entry*, another run to the right. Both are U-turns, one each way, so edges keep their order:
//
//      a      ╭────╮
//      │      │ ╭╮ │
//      b      │ ││ │      Two strands, of b → c and b → d.
//     ╭┴╮     │ │c d
//     │ ╰─────╯ │
//     ╰─────────╯
import type { Point, Rect } from '@espalier/core';
import { rect } from '@espalier/core/internal/geometry';

/** What one edge has in one row: cubics, even if they are straight, in the order from its source. */
export interface Piece {
  edge: number;
  row: number;
  points: Point[];
  /** The edge goes by the row and not through it. */
  isBypassed?: boolean;
  /** The centre of the edge's label, if that is beside this piece. */
  label?: Point;
  /** The middle of its node's side towards the channel, if it may as well end there. */
  flank?: Point;
}

/** An edge's passage from one row to the next. Pairs are by side: the exit, and then the entry. */
export interface Strand {
  pieces: Piece[];
  /** The edge goes from the later row to the earlier. */
  isBack: boolean;
}

/** The strands that are one line in a channel: one, or those of a trunk. */
export interface Cable {
  strands: Strand[];
  /** By side: the y of its run. */
  runs: number[];
  /** The x of its track. In the course of a bypass it may have none. */
  track?: number;
  /** The pieces whose labels have come to stand beside its track, and how far along. */
  labelled: { piece: Piece; y: number }[];
  /** By side: whether it bypasses that row. */
  beyond: boolean[];
  /** Which of its runs such a bypass is. */
  bypassSide?: number;
}

export interface Row {
  /** Its nodes, labels and bands. */
  solids: (Rect & { edge?: number })[];
  pieces: Piece[];
  /** The lines from its entries down to their pieces. */
  entries: Point[][];
  /** Those of the channel after it, as they leave the row from the left. */
  cables: Cable[];
}

export interface Style {
  /** From a node to a run or a track. */
  margin: number;
  edgeSpacing: number;
  isSquare: boolean;
  isCurved: boolean;
}

/** The piece's end at the cut. */
export const tipOf = ({ pieces, isBack }: Strand, side: number): Point =>
  pieces[side].points.at(+isBack === side ? -1 : 0) as Point;

export const shifted = ({ left, top, right, bottom }: Rect, { x, y }: Point): Rect =>
  rect(left + x, top + y, right + x, bottom + y);

/** A bypass rises only in its first channel if it goes by the rows' start, and else in its last. */
export const hasTrack = ({ beyond, bypassSide = 0 }: Cable): boolean => !beyond[1 - bypassSide];

export function boundsOf(solids: Rect[], lines: Point[][] = []): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const add = (x: number, y: number): void => {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  };
  for (const solid of solids) {
    add(solid.left, solid.top);
    add(solid.right, solid.bottom);
  }
  for (const line of lines) for (const { x, y } of line) add(x, y);
  return rect(left, top, right, bottom);
}
