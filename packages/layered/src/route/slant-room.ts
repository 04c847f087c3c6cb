// How high each gap must be for the edges that slant through it.
import { NONE } from '@espalier/core/toolkit';
import { isInnerGap } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import type { Thickness } from './thickness.js';
import type { LinkEnds, Placed } from './types.js';

/** No link is to be flatter than one in this many. */
const FLATTEST = 6;
/** Neighbouring links are to be this far apart, measured across them. */
const APART = 7;
/** For the sake of those, a gap grows to at most this many times `layerSpacing`. */
const MOST_GROWTH = 2.4;
/** The height of a wide bend with the straight run for an arrowhead, at an end that is held square. */
const BEND = 38;

/** By gap: the height of the part in which links slant. */
export function slantRoom(
  { skeleton, ordered, pins }: Placed,
  { upperX, lowerX }: LinkEnds,
  { levels, least, ease }: Pick<Thickness, 'levels' | 'least' | 'ease'>,
  { routing, layerSpacing }: LayeredSettings,
): Float64Array {
  const { isTurn, joints, layerAt, levelCount, capAt } = skeleton;
  const { upper, lower, linkChain, firstLink } = ordered;
  const room = least.slice();
  if (layerSpacing < 0) return room;
  const isCurved = routing === 'spline';
  for (let gap = 0; gap + 1 < levelCount; gap++) {
    let [widest, wanted, bends, before] = [0, 0, 0, NONE];
    for (let slot = pins.gaps.start[gap]; slot < pins.gaps.start[gap + 1]; slot++) {
      const link = pins.gaps.items[slot];
      if (pins.isIdle[link] || isTurn[upper[link]] || isTurn[lower[link]]) continue;
      const [run, chain] = [Math.abs(lowerX[link] - upperX[link]), linkChain[link]];
      widest = Math.max(widest, run);
      const held =
        +(link === firstLink[chain] && joints[2 * chain].socket !== NONE) +
        +(link + 1 === firstLink[chain + 1] && joints[2 * chain + 1].socket !== NONE);
      if (held) bends = Math.max(bends, Math.min(run, held * BEND + 4));
      if (before !== NONE && lowerX[link] >= lowerX[before]) {
        const between = (upperX[link] - upperX[before] + lowerX[link] - lowerX[before]) / 2;
        const shared = Math.min(run, Math.abs(lowerX[before] - upperX[before]));
        if (between > 0) wanted = Math.max(wanted, (APART * shared) / between);
      }
      before = link;
    }
    const isInner = isInnerGap(skeleton, gap);
    wanted = Math.min(Math.max(wanted, widest / FLATTEST), MOST_GROWTH * layerSpacing);
    if (!isCurved) {
      const turning = isInner ? Math.min(widest / 1.5, 0.6 * layerSpacing) : 0;
      room[gap] = Math.max(room[gap], turning, isInner ? 0 : wanted);
      continue;
    }
    if (isInner) {
      const padding = ease[capAt[gap] > 0 ? gap : gap + 1];
      room[gap] = Math.max(
        room[gap],
        Math.min(bends, 0.6 * layerSpacing),
        Math.min(widest, 8 - padding),
      );
      continue;
    }
    // A curve also slants past caps and labels, as far as the next layer.
    let beyond = 0;
    for (let level = gap; level > 0 && layerAt[level] === NONE; level--)
      beyond += levels[level] + least[level - 1];
    for (let level = gap + 1; level + 1 < levelCount && layerAt[level] === NONE; level++)
      beyond += levels[level] + least[level];
    room[gap] = Math.max(room[gap], wanted - beyond / 2, Math.min(bends, 1.6 * layerSpacing));
  }
  return room;
}
