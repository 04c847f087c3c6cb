// Fits the curve of one chain between its two stops.
import type { Layout } from '../route/draw-edge.js';
import { straightCurve, type Curve } from './corridor.js';
import { openRegions, runsAlong } from './open-groups.js';
import { smooth } from './smooth.js';
import type { Stop } from './stops.js';
import type { Survey } from './survey.js';
import { pullTaut, type Corner } from './taut.js';
import type { Post, Touch, Touches } from './touches.js';

/** How often a curve that touches others is fitted again on each side of them, unless it does this little harm. */
const [TRIES, HARMLESS] = [2, 0.05];

const harmOf = (touches: Touch[]): number => touches.reduce((sum, { harm }) => sum + harm, 0);

/** A curve that runs along a border or another curve is fitted again with that as a wall. Nothing if there is no way. */
export function fitChain(
  layout: Layout,
  survey: Survey,
  touches: Touches | undefined,
  chain: number,
  from: Stop,
  to: Stop,
): Curve | undefined {
  if (from.lead >= to.lead) return undefined;
  const fit = (open: number[], posts?: Post[]): Curve | undefined => {
    const corridor = survey.corridorOf(chain, from, to, open, posts);
    if (!corridor) return undefined;
    const [start, end] = [leadOf(from), leadOf(to)];
    const way = [
      ...start,
      ...pullTaut(corridor, start[start.length - 1], end[end.length - 1]),
      ...end.reverse(),
    ];
    const isStraight = way.length === 2 || way.every(({ x }) => Math.abs(x - from.x) < 1e-6);
    return isStraight ? straightCurve(from, to) : smooth(corridor, way);
  };
  const all = openRegions(layout, chain);
  let best = fit(all);
  const open = all.filter((region) => best && !runsAlong(layout, best.line, region));
  if (open.length < all.length) best = fit(open);
  if (!best || !touches) return best;

  const ends = [layout.skeleton.top[chain], layout.skeleton.bottom[chain]];
  const first = touches.find(best.line, ends);
  let least = harmOf(first);
  for (let side = 0; side < 2 && least > HARMLESS; side++) {
    const posts = first.map((touch) => touch.posts[side]);
    for (let round = 0; round < TRIES && least > HARMLESS; round++) {
      const curve = fit(open, posts);
      if (!curve) break;
      const left = touches.find(curve.line, ends);
      if (harmOf(left) < least) [best, least] = [curve, harmOf(left)];
      for (const touch of left) posts.push(touch.posts[0]);
    }
  }
  return best;
}

/** An end, and the corner of its bend if it is held. */
function leadOf({ x, y, lead }: Stop): Corner[] {
  const end = { x, y, slack: 0 };
  return Math.abs(lead - y) < 1e-6 ? [end] : [end, { ...end, y: lead, isHeld: true }];
}
