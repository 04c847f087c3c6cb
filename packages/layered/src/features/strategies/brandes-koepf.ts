// Brandes and Köpf's placement, with the compaction of their erratum (Brandes, Walter and Zink):
// classes are shifted only once all blocks are placed, and the shifts add up from class to class.
import { countBelow } from '@espalier/core/internal';
import { bucket, NONE, type Steps } from '@espalier/core/toolkit';
import type { Ordered } from '../../model/pieces.js';
import { Kind, type Hierarchy } from '../../model/hierarchy.js';
import { topological } from '../../model/topological.js';
import { eachGap } from '../../order/crossings.js';
import { pushApart } from '../../place/packed.js';
import { offsetAt } from '../../place/pins.js';
import type { Pins, Spaced, Spacing } from '../../place/types.js';

/** Pieces that are drawn in one vertical line. By piece: its block's root, and its offset from it. */
interface Blocks {
  rootOf: Int32Array;
  offset: Float64Array;
}

const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];

export function* alignedPlaces({
  hierarchy,
  ordered,
  pins,
  spacing,
  settings: { align },
}: Spaced): Steps<Float64Array> {
  const isBarred = barLinks(hierarchy, ordered, pins);
  const mirrored = { ...spacing, left: spacing.right, right: spacing.left };
  const layouts: Float64Array[] = [];
  for (const corner of align === 'balanced' ? CORNERS : [align]) {
    const sign = corner.endsWith('left') ? 1 : -1;
    const blocks = alignBlocks(ordered, pins, isBarred, corner.startsWith('top'), sign);
    layouts.push(compact(blocks, sign > 0 ? spacing : mirrored).map((x) => sign * x));
    yield layouts.length / 4;
  }
  return pushApart(spacing, layouts.length > 1 ? balance(layouts, spacing) : layouts[0], 1);
}

/**
 * A link cannot be straight if it crosses a segment or a border, and yields to one that joins two
 * segments.
 */
function barLinks(
  { vertexCount, kind, edgeOf }: Hierarchy,
  ordered: Ordered,
  { gaps, isUnseen }: Pins,
): Uint8Array {
  const { upper, lower, rank, linkChain } = ordered;
  const isBarred = new Uint8Array(ordered.linkCount);
  eachGap(ordered, rank, (gap, passing) => {
    const [from, to] = [gaps.start[gap], gaps.start[gap + 1]];
    const borders = [...gaps.items.subarray(from, to)].filter(
      (link) => edgeOf[linkChain[link]] === NONE,
    );
    const [above, below] = [upper, lower].map((pieces) =>
      borders.map((link) => rank[pieces[link]]),
    );
    const meetsBorder = (link: number, a: number, b: number): boolean =>
      edgeOf[linkChain[link]] === NONE ||
      kind[a] === Kind.border ||
      kind[b] === Kind.border ||
      countBelow(above, rank[a]) !== countBelow(below, rank[b]);
    for (const step of [1, -1]) {
      let bound = -Infinity;
      for (let slot = step > 0 ? from : to - 1; slot >= from && slot < to; slot += step) {
        const link = gaps.items[slot];
        const [a, b] = [upper[link], lower[link]];
        if (step > 0)
          isBarred[link] =
            +(isUnseen[a] + isUnseen[b] > 0 || meetsBorder(link, a, b)) |
            +(passing.before(rank[a]) !== passing.before(rank[b]));
        if (a < vertexCount || b < vertexCount) isBarred[link] |= +(step * rank[b] < bound);
        else if (!isBarred[link]) bound = Math.max(bound, step * rank[b]);
      }
    }
  });
  return isBarred;
}

/** Aligns each piece with a median neighbour above or below, from the left (`sign` 1) or right. */
function alignBlocks(
  ordered: Ordered,
  pins: Pins,
  isBarred: Uint8Array,
  isDown: boolean,
  sign: number,
): Blocks {
  const { count, levelCount, rank } = ordered;
  const [near, far] = isDown ? [ordered.lower, ordered.upper] : [ordered.upper, ordered.lower];
  const entry = isDown ? ordered.first : ordered.last;
  const sorted = pins.gaps.items;
  const links = bucket(
    sorted.map((link) => near[link]),
    count,
  );
  const byRank = bucket(
    rank.map((place) => (sign > 0 ? place : count - 1 - place)),
    count,
  ).items;
  const turns = bucket(
    byRank.map((piece) => (isDown ? entry[piece] : levelCount - 1 - entry[piece])),
    levelCount,
  ).items;
  const [rootOf, offset] = [new Int32Array(count), new Float64Array(count)];
  let [level, bound] = [NONE, -Infinity];
  for (const turn of turns) {
    const piece = byRank[turn];
    if (entry[piece] !== level) [level, bound] = [entry[piece], -Infinity];
    rootOf[piece] = piece;
    const twiceMiddle = links.start[piece] + links.start[piece + 1] - 1;
    if (links.start[piece] === links.start[piece + 1]) continue;
    for (const slot of [(twiceMiddle + +(sign < 0)) >> 1, (twiceMiddle + +(sign > 0)) >> 1]) {
      const link = sorted[links.items[slot]];
      if (isBarred[link] || sign * rank[far[link]] <= bound) continue;
      bound = sign * rank[far[link]];
      rootOf[piece] = rootOf[far[link]];
      offset[piece] =
        offset[far[link]] +
        (isDown ? sign : -sign) * (offsetAt(pins, 2 * link) - offsetAt(pins, 2 * link + 1));
      break;
    }
  }
  return { rootOf, offset };
}

/** Packs blocks leftwards within their classes, then each class against those to its right. */
function compact({ rootOf, offset }: Blocks, { left, right, distance }: Spacing): Float64Array {
  const count = rootOf.length;
  const [from, to] = [left, right].map((pieces) => pieces.map((piece) => rootOf[piece]));
  const need = distance.map((least, pair) => least + offset[left[pair]] - offset[right[pair]]);
  const behind = bucket(to, count);
  const [classOf, x] = [new Int32Array(count), new Float64Array(count)];
  for (const block of topological(from, to, count)) {
    const [first, end] = [behind.start[block], behind.start[block + 1]];
    classOf[block] = first < end ? classOf[from[behind.items[first]]] : block;
    x[block] = first < end ? -Infinity : 0;
    for (let slot = first; slot < end; slot++) {
      const pair = behind.items[slot];
      if (classOf[from[pair]] === classOf[block])
        x[block] = Math.max(x[block], x[from[pair]] + need[pair]);
    }
  }

  const crossing = (blocks: Int32Array): Int32Array =>
    blocks.map((block, pair) =>
      classOf[from[pair]] === classOf[to[pair]] ? NONE : classOf[block],
    );
  const [leftClass, rightClass] = [crossing(from), crossing(to)];
  const ahead = bucket(leftClass, count);
  const shift = new Float64Array(count);
  for (const one of topological(rightClass, leftClass, count)) {
    for (let slot = ahead.start[one]; slot < ahead.start[one + 1]; slot++) {
      const pair = ahead.items[slot];
      const most = shift[rightClass[pair]] + x[to[pair]] - x[from[pair]] - need[pair];
      shift[one] = slot > ahead.start[one] ? Math.min(shift[one], most) : most;
    }
  }
  return offset.map((by, piece) => by + x[rootOf[piece]] + shift[classOf[rootOf[piece]]]);
}

/** Lines the four layouts up with the narrowest, and takes the mean of each piece's middle two. */
function balance(layouts: Float64Array[], { reachLeft, reachRight }: Spacing): Float64Array {
  const extents = layouts.map((x) => [
    x.reduce((least, at, piece) => Math.min(least, at - reachLeft[piece]), Infinity),
    x.reduce((most, at, piece) => Math.max(most, at + reachRight[piece]), -Infinity),
  ]);
  const narrowest = extents.reduce((a, b) => (b[1] - b[0] < a[1] - a[0] ? b : a));
  const [a, b, c, d] = layouts.map((x, corner) =>
    x.map((at) => at + narrowest[corner % 2] - extents[corner][corner % 2]),
  );
  return a.map((at, piece) => {
    const [p, q, r] = [b[piece], c[piece], d[piece]];
    return (
      (Math.max(Math.min(at, p), Math.min(q, r)) + Math.min(Math.max(at, p), Math.max(q, r))) / 2
    );
  });
}
