import { NONE } from '@espalier/core/toolkit';

/**
 * Merges the orders of the levels into one. Each piece is added, on the first level that it is met,
 * just after its left neighbour there, which keeps every level's order.
 */
export class Ranking {
  /** By piece + 1, with entry 0 for the front. */
  private readonly next: Int32Array;

  constructor(count: number) {
    this.next = new Int32Array(count + 1).fill(NONE);
  }

  add(piece: number, leftNeighbour: number): void {
    this.next[piece + 1] = this.next[leftNeighbour + 1];
    this.next[leftNeighbour + 1] = piece;
  }

  ranks(): Int32Array {
    const rank = new Int32Array(this.next.length - 1);
    for (let piece = this.next[0], place = 0; piece !== NONE; piece = this.next[piece + 1])
      rank[piece] = place++;
    return rank;
  }
}
