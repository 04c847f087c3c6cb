// How thick the caps are, on which groups start and end, and how high the gaps beside them.
import { isSideways } from '@espalier/core/internal/geometry';
import { itemsOf, NONE, type Sparse } from '@espalier/core/toolkit';
import { isInnerGap, Kind } from '../../model/skeleton.js';
import { isTitleOnTop, TITLE_GAP, titleReach } from '../../model/titles.js';
import { thicken } from '../../route/levels.js';
import { runOf } from '../../route/slant-room.js';
import type { Slid, Thickness } from '../../route/types.js';
import { roomToBend } from '../ports/room.js';

/** All arrays are by region. */
export interface Caps {
  /** How far it reaches into its top cap, and into its bottom one. */
  paddings: Float64Array[];
  /** When the flow is sideways: how far its title could move along before an edge crosses it. */
  titleSpare: Float64Array;
}

/** The least length of an edge between a group and its member. */
const INNER_EDGE = 24;
/** Edges that cross a group's side further than this from its title are not looked for. */
const FAR_ENOUGH = 200;

/** By gap beside a cap: what stands in for `layerSpacing`. */
export function spacingsByCaps({ skeleton, settings }: Slid): Sparse<number> {
  const { capAt, layerAt } = skeleton;
  const isFloor = (level: number): boolean => layerAt[level] !== NONE || !!capAt[level];
  return Array.from(capAt, (_, gap) => {
    const isWhole = isFloor(gap) && isFloor(gap + 1);
    if (isInnerGap(skeleton, gap)) return isWhole ? 0 : 8;
    return isWhole && (capAt[gap] || capAt[gap + 1]) ? 0.6 * settings.layerSpacing : undefined;
  });
}

/** Thickens the caps. `jogs` is as in `Borders`. */
export function measureCaps(slid: Slid, measured: Thickness, jogs: Float64Array): Caps {
  const { graph, skeleton, ordered, pins } = slid;
  const { levelOf, kind, regions, outlines, socketOf } = skeleton;
  const { direction } = slid.settings;
  const { thickness, least, padding } = measured;
  const paddings = [new Float64Array(regions.count), new Float64Array(regions.count)];
  const titleSpare = new Float64Array(regions.count).fill(Infinity);
  for (let region = regions.count - 1; region > regions.laneCount; region--) {
    const caps = [0, -1].map((end) => levelOf[outlines[region].left.at(end) as number]);
    const given = [regions.padding[region].top, regions.padding[region].bottom].map((own) =>
      Math.max(own, jogs[region]),
    );
    let height = given[0] + given[1] + least[caps[0]];
    for (let level = caps[0] + 1; level < caps[1]; level++)
      height += thickness[level] + least[level];
    caps.forEach((cap, end) => {
      let own = given[end] + Math.max(0, graph.height[regions.groupOf[region]] - height) / 2;
      if (isSideways(direction) && isTitleOnTop(direction) === !end) {
        const spare = own + roomForTitle(slid, measured, region, cap, caps[1 - end]);
        own -= Math.min(0, spare);
        titleSpare[region] = Math.max(0, spare);
      }
      paddings[end][region] = own;
      thicken(thickness, cap, own + jogs[region]);
      padding[2 * cap + end] = Math.min(padding[2 * cap + end] ?? own, own);
    });
  }
  const isEnd = (vertex: number): boolean =>
    socketOf[vertex] === NONE && kind[vertex] === Kind.gate;
  ordered.upper.forEach((above, link) => {
    const [below, gap] = [ordered.lower[link], ordered.last[above]];
    if (Math.max(above, below) >= kind.length || pins.isIdle[link]) return;
    const own = padding[2 * gap] ?? padding[2 * gap + 3] ?? Infinity;
    least[gap] = Math.max(least[gap], INNER_EDGE / (isEnd(above) || isEnd(below) ? 1 : 2) - own);
  });
  return { paddings, titleSpare };
}

/**
 * Flowing sideways, a title lies along its group's side. This is the way from the inside of its cap
 * to the first gap in which an edge crosses that side, less the title's length.
 */
function roomForTitle(
  { skeleton, ordered, pins, x, settings }: Slid,
  { thickness, least }: Thickness,
  region: number,
  cap: number,
  farCap: number,
): number {
  const reach = titleReach(skeleton, region, settings.direction);
  if (!reach) return Infinity;
  const [side, step] = [x[skeleton.outlines[region].left[0]], Math.sign(farCap - cap)];
  const crosses = (link: number): boolean =>
    !pins.isIdle[link] && (x[ordered.upper[link]] - side) * (x[ordered.lower[link]] - side) < 0;
  for (let level = cap, room = -reach.height - TITLE_GAP; level !== farCap; level += step) {
    const gap = Math.min(level, level + step);
    if (itemsOf(pins.gaps, gap).some(crosses)) return room;
    room += least[gap] + thickness[level + step];
    if (room > FAR_ENOUGH) return room;
  }
  return Infinity;
}

/** A gap between a cap and what it covers looks like padding, so it grows less for slants than others. */
export function fitInnerGaps(
  slid: Slid,
  { least }: Thickness,
  heights: Float64Array,
): Float64Array {
  const { skeleton, ordered } = slid;
  const { routing, layerSpacing } = slid.settings;
  const room = least.slice();
  ordered.upper.forEach((above, link) => {
    const [gap, run] = [ordered.last[above], runOf(slid, link)];
    const wanted =
      routing === 'spline'
        ? Math.max(Math.min(run / 2, 0.4 * layerSpacing), roomToBend(slid, link))
        : run / 1.5;
    room[gap] = Math.max(room[gap], Math.min(wanted, 0.6 * layerSpacing));
  });
  return heights.map((height, gap) => (isInnerGap(skeleton, gap) ? room[gap] : height));
}
