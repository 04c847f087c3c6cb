// What stands on each level, from the left. A *cell* is one piece on one level.
import { NONE } from '@espalier/core/toolkit';
import { invert, linkAt } from '../model/pieces.js';
import type { Placed } from '../route/types.js';

export class Rows {
  /** The cells of level l are `start[l]` up to `start[l + 1]`. */
  readonly start: Int32Array;
  /** By cell: its piece, and the least distance that the spacing allows from the first of its row. */
  readonly pieceAt: Int32Array;
  readonly packed: Float64Array;
  /** By joint at a node: the joints beside it, at 2 × joint on its left and one more on its right. */
  readonly beside: Int32Array;
  /** As `Faces`, with the joints of all seats in one list. */
  readonly faces: (number[] | undefined)[];
  /** By joint at a turn, 1; a chain is then fitted only as far as the level before that. */
  private readonly trim: Uint8Array;
  /** By joint: from 0 to 1, its place among those at its vertex. */
  private readonly share: Float64Array;
  private readonly firstPass: Int32Array;
  private readonly cellOfPass: Int32Array;
  private readonly placed: Placed;

  constructor(placed: Placed) {
    const { skeleton, ordered, pins, spacing } = (this.placed = placed);
    const { levelCount, chainCount, top, bottom, levelOf, isTurn } = skeleton;
    const { first, last, chainOf, rank } = ordered;
    const order = invert(rank).filter((piece) => !pins.isUnseen[piece]);
    const start = (this.start = new Int32Array(levelCount + 1));
    for (const piece of order)
      for (let level = first[piece]; level <= last[piece]; level++) start[level + 1]++;
    for (let level = 0; level < levelCount; level++) start[level + 1] += start[level];
    const firstPass = (this.firstPass = new Int32Array(chainCount + 1));
    for (let chain = 0; chain < chainCount; chain++)
      firstPass[chain + 1] = firstPass[chain] + levelOf[bottom[chain]] - levelOf[top[chain]] + 1;

    const pieceAt = (this.pieceAt = new Int32Array(start[levelCount]));
    const packed = (this.packed = new Float64Array(pieceAt.length));
    const cellOfPass = (this.cellOfPass = new Int32Array(firstPass[chainCount]));
    const [next, cellOfVertex] = [start.slice(), new Int32Array(skeleton.vertexCount)];
    for (const piece of order) {
      const chain = chainOf[piece];
      for (let level = first[piece]; level <= last[piece]; level++) {
        const cell = next[level]++;
        pieceAt[cell] = piece;
        if (cell > start[level])
          packed[cell] =
            packed[cell - 1] + Math.max(0, spacing.distanceOf(pieceAt[cell - 1], piece));
        if (chain === NONE) cellOfVertex[piece] = cell;
        else cellOfPass[firstPass[chain] + level - levelOf[top[chain]]] = cell;
      }
    }
    this.trim = new Uint8Array(2 * chainCount);
    for (let chain = 0; chain < chainCount; chain++) {
      cellOfPass[firstPass[chain]] = cellOfVertex[top[chain]];
      cellOfPass[firstPass[chain + 1] - 1] = cellOfVertex[bottom[chain]];
      this.trim[2 * chain] = isTurn[top[chain]];
      this.trim[2 * chain + 1] = isTurn[bottom[chain]];
    }

    this.share = new Float64Array(2 * chainCount);
    this.beside = new Int32Array(4 * chainCount).fill(NONE);
    const farRank = (joint: number): number =>
      rank[(joint & 1 ? ordered.upper : ordered.lower)[linkAt(ordered, joint)]];
    this.faces = pins.faces.map((seats) =>
      seats?.flatMap(({ joints }) =>
        joints.length > 1 ? joints.toSorted((a, b) => farRank(a) - farRank(b)) : joints,
      ),
    );
    for (const joints of this.faces) {
      joints?.forEach((joint, at) => {
        this.share[joint] = at / joints.length;
        this.beside[2 * joint] = joints[at - 1] ?? NONE;
        this.beside[2 * joint + 1] = joints[at + 1] ?? NONE;
      });
    }
  }

  firstLevel(chain: number): number {
    const { levelOf, top } = this.placed.skeleton;
    return levelOf[top[chain]] + this.trim[2 * chain];
  }

  lastLevel(chain: number): number {
    const { levelOf, bottom } = this.placed.skeleton;
    return levelOf[bottom[chain]] - this.trim[2 * chain + 1];
  }

  cellOf(chain: number, level: number): number {
    const { levelOf, top } = this.placed.skeleton;
    return this.cellOfPass[this.firstPass[chain] + level - levelOf[top[chain]]];
  }

  /** Whether `other` is on a chain's left (`step` −1) or right (1) around a level, and where they start and end. */
  staysBeside(chain: number, other: number, level: number, step: number): boolean {
    const from = Math.max(this.firstLevel(chain), this.firstLevel(other));
    const to = Math.min(this.lastLevel(chain), this.lastLevel(other));
    const holds = (at: number): boolean =>
      step * (this.placeOf(other, at) - this.placeOf(chain, at)) >= 0;
    return (
      from < to &&
      holds(from) &&
      holds(to) &&
      (level - 1 <= from || holds(level - 1)) &&
      (level + 1 >= to || holds(level + 1))
    );
  }

  /** For each cell and side, the nearest cell of its row that `counts`, or `NONE`. */
  nearest(counts: (piece: number) => boolean): Int32Array[] {
    const { start, pieceAt } = this;
    return [-1, 1].map((step) => {
      const found = new Int32Array(pieceAt.length);
      for (let level = 0; level + 1 < start.length; level++) {
        const [from, to] = [start[level], start[level + 1]];
        for (let at = from, last = NONE; at < to; at++) {
          const cell = step < 0 ? at : from + to - 1 - at;
          found[cell] = last;
          if (counts(pieceAt[cell])) last = cell;
        }
      }
      return found;
    });
  }

  private placeOf(chain: number, level: number): number {
    const { levelOf, top, bottom } = this.placed.skeleton;
    const joint =
      level === levelOf[top[chain]]
        ? 2 * chain
        : level === levelOf[bottom[chain]]
          ? 2 * chain + 1
          : NONE;
    return this.cellOf(chain, level) + (joint === NONE ? 0 : this.share[joint]);
  }
}
