// How high each gap must be for the edges that slant through it.
import { NONE } from '@espalier/core/toolkit';
import { isInnerGap } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import type { Thickness } from './thickness.js';
import type { LinkEnds, Placed } from './types.js';

/** No link is to be flatter than one in this many; or, to pass its neighbour's label, than one in this many. */
const [FLATTEST, FLATTEST_BY_LABEL] = [12, 3.5];
/** Neighbouring links are to be this far apart, measured across them. */
const APART = 4;
/** For the sake of those, a gap grows to at most this many times `layerSpacing`. */
const MOST_GROWTH = 1.7;
/** Or, for a fan so wide that it would be flatter than one in this many, to that. */
const FLATTEST_AT_LENGTH = 10;
/** The height of a wide bend with the straight run for an arrowhead, at an end that is held square. */
const BEND = 60;
/** What a label leaves between itself and a layer, as a share of `layerSpacing`. */
const LABEL_GAP = 0.34;

/** What the links of one gap ask for. */
interface Need {
  /** The furthest that one runs sideways. */
  widest: number;
  /** The heights that keep them steep and apart, and that let held ends bend. */
  slants: number;
  bends: number;
  /** Most are those of one node. A higher gap opens a fan, but does little for a tangle. */
  isFan: boolean;
}

/** By gap: the height of the part in which links slant. */
export function slantRoom(
  placed: Placed,
  ends: LinkEnds,
  { levels, least }: Thickness,
  { routing, layerSpacing }: LayeredSettings,
): Float64Array {
  const { skeleton } = placed;
  const { layerAt, levelCount } = skeleton;
  const room = least.slice();
  if (layerSpacing < 0) return room;
  const needs = Array.from({ length: levelCount - 1 }, (_, gap) => needOf(placed, ends, gap));
  const labelCount = new Int32Array(levelCount);
  for (const level of skeleton.labelLevel) if (level !== NONE) labelCount[level]++;
  const isOpen = (level: number): boolean => layerAt[level] === NONE && labelCount[level] < 3;
  needs.forEach(({ widest, slants, bends, isFan }, gap) => {
    const isInner = isInnerGap(skeleton, gap);
    if (routing !== 'spline') {
      const wanted = isInner
        ? Math.min(widest / 1.5, 0.6 * layerSpacing)
        : Math.min(slants, MOST_GROWTH * layerSpacing);
      room[gap] = Math.max(room[gap], wanted);
    } else if (isInner) {
      room[gap] = Math.max(
        room[gap],
        Math.min(bends, 0.6 * layerSpacing),
        Math.min(widest / 2, 0.4 * layerSpacing),
      );
    } else {
      // A curve also slants past caps and a few labels, as far as the next layer.
      let beyond = 0;
      for (let level = gap; level > 0 && isOpen(level); level--)
        beyond += levels[level] + least[level - 1];
      for (let level = gap + 1; level + 1 < levelCount && isOpen(level); level++)
        beyond += levels[level] + least[level];
      const isByLabels = [gap, gap + 1].some((level) => layerAt[level] === NONE && !isOpen(level));
      const wanted = Math.max(
        slants,
        isByLabels ? Math.min(widest / FLATTEST_BY_LABEL, 1.1 * layerSpacing) : 0,
      );
      room[gap] = Math.max(
        room[gap],
        Math.min(
          wanted,
          Math.max(
            MOST_GROWTH * layerSpacing,
            (+isFan * Math.min(1, layerSpacing / 50) * widest) / FLATTEST_AT_LENGTH,
          ),
        ) -
          beyond / 2,
        Math.min(bends, 1.6 * layerSpacing),
      );
    }
  });
  // What one side of a row of labels gains, the other gives up if its edges are steep.
  for (let level = 1; routing === 'spline' && level + 1 < levelCount; level++) {
    if (layerAt[level] !== NONE || isOpen(level)) continue;
    for (const [giver, taker] of [
      [level - 1, level],
      [level, level - 1],
    ]) {
      const { widest, slants, bends } = needs[giver];
      const needed = Math.max(LABEL_GAP * layerSpacing, widest / FLATTEST_BY_LABEL, slants, bends);
      room[giver] -= Math.max(0, Math.min(room[taker] - least[taker], room[giver] - needed));
    }
  }
  return room;
}

function needOf(
  { skeleton: { isTurn, joints }, ordered, pins }: Placed,
  { upperX, lowerX }: LinkEnds,
  gap: number,
): Need {
  const { upper, lower, linkChain, firstLink } = ordered;
  const linksAt = new Map<number, number>();
  let [count, most] = [0, 0];
  let [widest, slants, bends, before] = [0, 0, 0, NONE];
  for (let slot = pins.gaps.start[gap]; slot < pins.gaps.start[gap + 1]; slot++) {
    const link = pins.gaps.items[slot];
    if (pins.isIdle[link] || isTurn[upper[link]] || isTurn[lower[link]]) continue;
    const [run, chain] = [Math.abs(lowerX[link] - upperX[link]), linkChain[link]];
    widest = Math.max(widest, run);
    count += +(run > 0);
    for (const piece of run > 0 ? [upper[link], lower[link]] : []) {
      linksAt.set(piece, (linksAt.get(piece) ?? 0) + 1);
      most = Math.max(most, linksAt.get(piece) as number);
    }
    const held =
      +(link === firstLink[chain] && joints[2 * chain].socket !== NONE) +
      +(link + 1 === firstLink[chain + 1] && joints[2 * chain + 1].socket !== NONE);
    if (held) bends = Math.max(bends, Math.min(run, held * BEND));
    if (before !== NONE && lowerX[link] >= lowerX[before]) {
      const between = (upperX[link] - upperX[before] + lowerX[link] - lowerX[before]) / 2;
      const shared = Math.min(run, Math.abs(lowerX[before] - upperX[before]));
      if (between > 0) slants = Math.max(slants, (APART * shared) / between);
    }
    before = link;
  }
  return { widest, slants: Math.max(slants, widest / FLATTEST), bends, isFan: 2 * most >= count };
}
