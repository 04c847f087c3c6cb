// Shortest edges leave a parent anywhere between its two middle children, and often right over one.
// This moves each *column*, a run of pieces joined one to one by straight links, to the middle of
// the fan at its end, wherever there is room.
import { clamp } from '@espalier/core/internal';
import { bucket, NONE } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import type { Skeleton } from '../model/skeleton.js';
import { leeway } from './borders.js';
import type { Pins } from './pins.js';
import type { Spacing } from './spacing.js';

const EPSILON = 1e-6;
const PASSES = 4;

export function centreFans(
  skeleton: Skeleton,
  ordered: Ordered,
  pins: Pins,
  spacing: Spacing,
  x: Float64Array,
): void {
  const { graph, isTurn, edgeOf, weight } = skeleton;
  const { count, upper, lower, first, levelCount, linkChain } = ordered;
  const { reachLeft, reachRight } = spacing;
  const sorted = pins.gaps.items.filter(
    (link) => !pins.isIdle[link] && !isTurn[upper[link]] && !isTurn[lower[link]],
  );
  const [above, below] = [lower, upper].map((pieceOf) => {
    const { start, items } = bucket(
      sorted.map((link) => pieceOf[link]),
      count,
    );
    return { start, items: items.map((at) => sorted[at]) };
  });
  const [inDegree, outDegree] = [above, below].map(({ start }) =>
    start.subarray(1).map((end, piece) => end - start[piece]),
  );
  // Links to ports, and the heavier links of a fan, stay as straight as they are.
  const isHeld = new Uint8Array(count);
  for (const link of graph.ports || graph.weight ? sorted : []) {
    const chain = linkChain[link];
    const hasPort =
      graph.sourceEnd?.[edgeOf[chain]]?.kind === 'port' ||
      graph.targetEnd?.[edgeOf[chain]]?.kind === 'port';
    for (const [piece, { start, items }] of [
      [upper[link], below],
      [lower[link], above],
    ] as const) {
      isHeld[piece] |= +(hasPort || weight[chain] !== weight[linkChain[items[start[piece]]]]);
    }
  }
  const slant = (link: number): number =>
    x[lower[link]] + pins.lower[link] - x[upper[link]] - pins.upper[link];
  const isRigid = (link: number): boolean =>
    outDegree[upper[link]] === 1 && inDegree[lower[link]] === 1 && Math.abs(slant(link)) < EPSILON;
  const nextOf = (piece: number): number => {
    const link = below.items[below.start[piece]];
    return outDegree[piece] === 1 && isRigid(link) ? lower[link] : NONE;
  };
  /** The mean slant of the one or two middle links of a fan. */
  const middle = ({ start, items }: typeof above, piece: number): number => {
    const twice = start[piece] + start[piece + 1] - 1;
    return (slant(items[twice >> 1]) + slant(items[(twice + 1) >> 1])) / 2;
  };
  const leftWall = x.reduce((least, at, piece) => Math.min(least, at - reachLeft[piece]), Infinity);
  const rightWall = x.reduce(
    (most, at, piece) => Math.max(most, at + reachRight[piece]),
    -Infinity,
  );

  const moveColumn = (top: number): void => {
    let [least, most] = [-Infinity, Infinity];
    const column: number[] = [];
    for (let piece = top; piece !== NONE; piece = nextOf(piece)) {
      column.push(piece);
      if (isHeld[piece]) return;
      const [toLeft, toRight] = leeway(spacing, x, piece);
      least = Math.max(least, toLeft, leftWall + reachLeft[piece] - x[piece]);
      most = Math.min(most, toRight, rightWall - reachRight[piece] - x[piece]);
    }
    const bottom = column[column.length - 1];
    const [ins, outs] = [inDegree[top], outDegree[bottom]];
    const [up, down] = [
      ins ? -middle(above, top) : Infinity,
      outs ? middle(below, bottom) : Infinity,
    ];
    // Between two fans, or two single links, it takes the nearer middle, unless the fans disagree.
    const isUp = ins > 1 === outs > 1 ? Math.abs(up) < Math.abs(down) : ins > 1;
    if (
      ins + outs === 0 ||
      (ins > 1 && outs > 1 && (ins + outs > 4 || Math.abs(up - down) > EPSILON))
    )
      return;
    const within = (wish: number): number => clamp(wish, Math.min(least, 0), Math.max(most, 0));
    const [nearer, other] = isUp ? [up, down] : [down, up];
    // Where the nearer of two single links cannot be straightened, the other may be.
    const isBlocked = Math.abs(within(nearer) - nearer) > EPSILON;
    const takesOther =
      ins === 1 && outs === 1 && isBlocked && Math.abs(within(other) - other) < EPSILON;
    const wish = takesOther ? other : nearer;
    const move = within(wish);
    // Half way to the middle is no better than a straight link.
    if (Math.abs(move - wish) > EPSILON && Math.abs(move) < Math.abs(wish) * 0.75) return;
    for (const piece of column) x[piece] += move;
  };

  const byLevel = bucket(first, levelCount).items;
  for (let pass = 0; pass < PASSES; pass++) {
    for (const piece of byLevel.reverse()) {
      if (inDegree[piece] !== 1 || !isRigid(above.items[above.start[piece]])) moveColumn(piece);
    }
  }
}
