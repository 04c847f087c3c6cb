// An edge may cross the border of a group that holds one of its ends anywhere, but not run along it.
import { Kind } from '../model/skeleton.js';
import type { Layout } from '../route/draw-edge.js';
import type { Line } from './corridor.js';

/** A curve runs along a border if it stays this near to it for this long. */
const [NEAR, LONG] = [6, 70];
/** Only this many groups around each end are looked at. */
const DEPTH = 8;

/** The regions that a chain has to enter or leave. */
export function openRegions({ skeleton }: Layout, chain: number): number[] {
  const { regions, permits, top, bottom, kind, regionOf } = skeleton;
  if (regions.count === 1) return [];
  const { from, to, enclosure } = permits[chain];
  const endsOn = (vertex: number, region: number): boolean =>
    kind[vertex] === Kind.gate && regionOf[vertex] === region;
  return [from, to].flatMap((region) => {
    const found = [];
    for (
      ;
      region > regions.laneCount && !regions.within(enclosure, region) && found.length < DEPTH;
      region = regions.parent[region]
    )
      if (!endsOn(top[chain], region) && !endsOn(bottom[chain], region)) found.push(region);
    return found;
  });
}

export function runsAlong({ skeleton, levels, x }: Layout, line: Line, region: number): boolean {
  const { left, right } = skeleton.outlines[region];
  return [x[left[0]], x[right[0]]].some((border) => {
    let length = 0;
    for (let at = 1; at < line.y.length; at++) {
      const [from, run, rise] = [
        line.x[at - 1] - border,
        line.x[at] - line.x[at - 1],
        line.y[at] - line.y[at - 1],
      ];
      const [one, other] = [-NEAR, NEAR].map(
        (side) => line.y[at - 1] + (rise * (side - from)) / (run || 1e-9),
      );
      const top = Math.max(Math.min(one, other), line.y[at - 1], levels.regionTop[region]);
      length += Math.max(
        0,
        Math.min(Math.max(one, other), line.y[at], levels.regionBottom[region]) - top,
      );
    }
    return length > LONG;
  });
}
