import { countBelow } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { invert } from '../model/pieces.js';
import type { Pinned } from '../place/types.js';

/** Gives the neighbour of a piece on one level, to the left (`sign` −1) or the right; or `NONE`. */
export type NeighbourOf = (piece: number, level: number, sign: number) => number;

export function findNeighbours({ ordered, pins }: Pinned): NeighbourOf {
  const { rank, first, last, levelCount } = ordered;
  const order = invert(rank);
  const ranks = Array.from({ length: levelCount }, (): number[] => []);
  order.forEach((piece, place) => {
    for (let level = first[piece]; !pins.isUnseen[piece] && level <= last[piece]; level++)
      ranks[level].push(place);
  });
  return (piece, level, sign) =>
    order[ranks[level][countBelow(ranks[level], rank[piece]) + sign]] ?? NONE;
}
