// Pulls splines taut in their corridors. Where a chain passes a level it is a straight *stroke*, whose
// line goes on to the Bézier handles in the gaps on either side:
//
//        ○ enter          The handles at one height keep the order of the level, clear of its nodes.
//   ┌───┐ ╲               So no stroke meets a node or another stroke, and since all curves in a gap
//   └───┘  ╲              share their y, two of them cross at most as often as their control
//           ○ leave       polygons, which is as often as the order says.
import { clamp } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { invert } from '../model/pieces.js';
import type { Levels, LinkEnds, Placed } from './types.js';

/** How far along a gap's height the handles reach. */
export const HANDLE = 0.4;
const PASSES = 10;
/** With more strokes than this, they all stay vertical. */
const MOST_STROKES = 300_000;
/** The most that a stroke may lean, as its run over its rise. */
const STEEPEST = 1.2;

export interface Strokes {
  /** By segment: the stroke that it would have on level 0. */
  base: Int32Array;
  /** By stroke: the x of its upper handle, and of its lower one. */
  enter: Float64Array;
  leave: Float64Array;
  /** By level: the y of those handles. */
  enterY: Float64Array;
  leaveY: Float64Array;
}

export function pullTaut(
  placed: Placed,
  ends: LinkEnds,
  levels: Levels,
  edgeSpacing: number,
): Strokes | undefined {
  const { skeleton, ordered, spacing, x } = placed;
  const { count, first, last, levelCount, firstLink, lower, chainOf } = ordered;
  const { vertexCount, labelLevel, isTurn, edgeOf } = skeleton;
  const base = new Int32Array(count);
  let total = 0;
  for (let piece = vertexCount; piece < count; piece++) {
    base[piece] = total - first[piece];
    total += last[piece] - first[piece] + 1;
    if (total > MOST_STROKES) return undefined;
  }

  // By stroke: its loose neighbours in the level, and how far the fixed things let it go.
  const [leftOf, rightOf] = [0, 0].map(() => new Int32Array(total).fill(NONE));
  const [enter, least, most] = [0, 0, 0].map(() => new Float64Array(total));
  const latest = new Int32Array(levelCount).fill(NONE);
  const wall = new Float64Array(levelCount).fill(-Infinity);
  most.fill(Infinity);
  for (const piece of invert(ordered.rank)) {
    if (isTurn[piece]) continue;
    const chain = chainOf[piece];
    const isFixed =
      chain === NONE ||
      labelLevel[chain] === first[piece] ||
      edgeOf[chain] === NONE ||
      isTurn[skeleton.top[chain]] ||
      isTurn[skeleton.bottom[chain]];
    for (let level = first[piece]; level <= last[piece]; level++) {
      const stroke = base[piece] + level;
      if (chain !== NONE) enter[stroke] = least[stroke] = x[piece];
      if (isFixed) {
        if (chain !== NONE) most[stroke] = x[piece];
        if (latest[level] !== NONE)
          most[latest[level]] = Math.max(
            enter[latest[level]],
            x[piece] - spacing.reachLeft[piece] - edgeSpacing,
          );
        wall[level] = x[piece] + spacing.reachRight[piece] + edgeSpacing;
      } else {
        least[stroke] = Math.min(x[piece], wall[level]);
        leftOf[stroke] = latest[level];
        if (latest[level] !== NONE) rightOf[latest[level]] = stroke;
      }
      latest[level] = isFixed ? NONE : stroke;
    }
  }

  const leave = enter.slice();
  const { from, to } = levels;
  const leaveY = from.map((y, gap) => y + HANDLE * (to[gap] - y));
  const enterY = to.map((_, level) =>
    level ? to[level - 1] - HANDLE * (to[level - 1] - from[level - 1]) : 0,
  );
  const move = (xs: Float64Array, stroke: number, wish: number): void => {
    const low = leftOf[stroke] === NONE ? least[stroke] : xs[leftOf[stroke]] + edgeSpacing;
    const high = rightOf[stroke] === NONE ? most[stroke] : xs[rightOf[stroke]] - edgeSpacing;
    xs[stroke] = Math.max(Math.min(low, xs[stroke]), Math.min(Math.max(high, xs[stroke]), wish));
  };
  const pull = (chain: number): void => {
    const [firstOfChain, lastOfChain] = [firstLink[chain], firstLink[chain + 1] - 1];
    const [top, bottom] = [first[lower[firstOfChain]], first[lower[lastOfChain]] - 1];
    for (
      let level = top, stroke = base[lower[firstOfChain]] + top;
      level <= bottom;
      level++, stroke++
    ) {
      const above = level > top ? leave[stroke - 1] : ends.upperX[firstOfChain];
      const below = level < bottom ? enter[stroke + 1] : ends.lowerX[lastOfChain];
      const rise = leaveY[level] - enterY[level];
      const share = (enterY[level] - leaveY[level - 1]) / (leaveY[level] - leaveY[level - 1]);
      const rest = (enterY[level + 1] - leaveY[level]) / (enterY[level + 1] - enterY[level]);
      if (!(rise > 0 && share > 0 && rest > 0)) continue;
      const lean = STEEPEST * rise;
      move(
        enter,
        stroke,
        clamp(above + (leave[stroke] - above) * share, leave[stroke] - lean, leave[stroke] + lean),
      );
      move(
        leave,
        stroke,
        clamp(below + (enter[stroke] - below) * rest, enter[stroke] - lean, enter[stroke] + lean),
      );
    }
  };
  for (let pass = 0; pass < PASSES; pass++) {
    for (let chain = 0; chain < skeleton.chainCount; chain++)
      if (edgeOf[chain] !== NONE) pull(chain);
  }
  return { base, enter, leave, enterY, leaveY };
}

/** The x of a stroke's line at a height. */
export function strokeX(
  { enter, leave, enterY, leaveY }: Strokes,
  stroke: number,
  level: number,
  y: number,
): number {
  const run = leave[stroke] - enter[stroke];
  return run
    ? enter[stroke] + (run * (y - enterY[level])) / (leaveY[level] - enterY[level])
    : enter[stroke];
}
