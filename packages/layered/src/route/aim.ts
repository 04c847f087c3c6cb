import { clamp } from '@espalier/core/internal';
import { ownSize } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { vertexAt } from '../model/skeleton.js';
import type { Levels, LinkEnds, Placed } from './types.js';

/** Moves each slanting end that aims at a centre to where its line leaves the level. */
export function aimAtCentres(
  { graph, skeleton, ordered, pins, x }: Placed,
  { upperX, lowerX }: LinkEnds,
  { top, bottom, from, to }: Levels,
): void {
  const before = [upperX.slice(), lowerX.slice()];
  for (const joint of pins.aiming) {
    const link = linkAt(ordered, joint);
    const [node, gap] = [vertexAt(skeleton, joint), ordered.last[ordered.upper[link]]];
    const [above, below] = [0, 1].map((end) => {
      const own = (joint & ~1) + end;
      return pins.aiming.has(own) && linkAt(ordered, own) === link
        ? (top[gap + end] + bottom[gap + end]) / 2
        : (end ? to : from)[gap];
    });
    const share = (joint & 1 ? below - to[gap] : from[gap] - above) / (below - above) || 0;
    const half = ownSize(graph, node, 'width') / 2;
    (joint & 1 ? lowerX : upperX)[link] =
      x[node] + clamp((before[~joint & 1][link] - x[node]) * share, -half, half);
  }
}
