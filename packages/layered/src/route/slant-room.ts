// How high each gap must be for the edges that slant through it.
import { NONE } from '@espalier/core/toolkit';
import { crossesGap } from '../place/pins.js';
import type { Slid, Thickness } from './types.js';

/**
 * No link is to be flatter than one in this many; or, to pass its neighbour's label, than one in
 * this many.
 */
export const [FLATTEST, FLATTEST_BY_LABEL] = [12, 3.5];
/** Neighbouring links are to be this far apart, measured across them. */
const APART = 4;
/** For the sake of those, a gap grows to at most this many times `layerSpacing`. */
const MOST_GROWTH = 1.7;
/** Or, for a fan so wide that it would be flatter than one in this many, to that. */
const FLATTEST_AT_LENGTH = 10;

/** What the links of one gap ask for. */
interface Need {
  /** The furthest that one runs sideways. */
  widest: number;
  /** The height that keeps them steep and apart. */
  slants: number;
  /** Most are those of one node. A higher gap opens a fan, but does little for a tangle. */
  isFan: boolean;
}

export function measureGaps(slid: Slid, { thickness, least }: Thickness): Float64Array {
  const { layerAt, levelCount, labelLevel } = slid.hierarchy;
  const { routing, layerSpacing } = slid.settings;
  const room = least.slice();
  if (layerSpacing < 0) return room;
  const labelCount = new Int32Array(levelCount);
  for (const level of labelLevel) if (level !== NONE) labelCount[level]++;
  // A curve also slants past a level with few labels, as far as the next layer.
  const isOpen = (level: number): boolean => layerAt[level] === NONE && labelCount[level] < 3;
  const isCrowded = (level: number): boolean => layerAt[level] === NONE && !isOpen(level);
  const linksAt = new Int32Array(slid.ordered.count);
  for (let gap = 0; gap + 1 < levelCount; gap++) {
    const { widest, slants, isFan } = needOf(slid, gap, linksAt);
    let [wanted, most, beyond] = [slants, MOST_GROWTH * layerSpacing, 0];
    if (routing === 'spline') {
      for (let level = gap; level > 0 && isOpen(level); level--)
        beyond += thickness[level] + least[level - 1];
      for (let level = gap + 1; level + 1 < levelCount && isOpen(level); level++)
        beyond += thickness[level] + least[level];
      if (isCrowded(gap) || isCrowded(gap + 1))
        wanted = Math.max(wanted, Math.min(widest / FLATTEST_BY_LABEL, 1.1 * layerSpacing));
      if (isFan)
        most = Math.max(most, (Math.min(1, layerSpacing / 50) * widest) / FLATTEST_AT_LENGTH);
    }
    room[gap] = Math.max(room[gap], Math.min(wanted, most) - beyond / 2);
  }
  return room;
}

/** How far a link runs sideways through its gap. */
export const runOf = (slid: Slid, link: number): number =>
  crossesGap(slid, link) ? Math.abs(slid.lowerX[link] - slid.upperX[link]) : 0;

/** `linksAt` counts by piece. It must be 0 for those at this gap, and is left so for the next. */
function needOf(slid: Slid, gap: number, linksAt: Int32Array): Need {
  const { ordered, upperX, lowerX } = slid;
  const { start, items } = slid.pins.gaps;
  let [count, most, widest, slants, before] = [0, 0, 0, 0, NONE];
  for (let slot = start[gap]; slot < start[gap + 1]; slot++) {
    const link = items[slot];
    if (!crossesGap(slid, link)) continue;
    const run = runOf(slid, link);
    widest = Math.max(widest, run);
    if (run > 0) {
      count++;
      most = Math.max(most, ++linksAt[ordered.upper[link]], ++linksAt[ordered.lower[link]]);
    }
    if (before !== NONE && lowerX[link] >= lowerX[before]) {
      const between = (upperX[link] - upperX[before] + lowerX[link] - lowerX[before]) / 2;
      if (between > 0)
        slants = Math.max(slants, (APART * Math.min(run, runOf(slid, before))) / between);
    }
    before = link;
  }
  for (let slot = start[gap]; slot < start[gap + 1]; slot++)
    linksAt[ordered.lower[items[slot]]] = 0;
  return { widest, slants: Math.max(slants, widest / FLATTEST), isFan: 2 * most >= count };
}
