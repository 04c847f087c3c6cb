// How thick the border levels are, on which groups start and end, and how high the gaps beside them.
import { isSideways } from '@espalier/core/internal/geometry';
import { itemsOf, NONE, type Sparse } from '@espalier/core/toolkit';
import { isInnerGap, Kind } from '../../model/hierarchy.js';
import { isTitleOnTop, TITLE_GAP, titleReach } from '../../model/titles.js';
import { thicken } from '../../route/levels.js';
import { runOf } from '../../route/slant-room.js';
import type { Slid, Thickness } from '../../route/types.js';
import { roomToBend } from '../ports/room.js';

/** All arrays are by cluster. */
export interface BorderLevels {
  /** How far it reaches into its top border level, and into its bottom one. */
  paddings: Float64Array[];
  /** When the flow is sideways: how far its title could move along before an edge crosses it. */
  titleSpare: Float64Array;
}

/** The least length of an edge between a group and its member. */
const INNER_EDGE = 24;
/** Edges that cross a group's side further than this from its title are not looked for. */
const FAR_ENOUGH = 200;

/** By gap beside a border level: what stands in for `layerSpacing`. */
export function spacingsByBorderLevels({ hierarchy, settings }: Slid): Sparse<number> {
  const { borderSignAt, layerAt } = hierarchy;
  const isBaseLevel = (level: number): boolean => layerAt[level] !== NONE || !!borderSignAt[level];
  return Array.from(borderSignAt, (_, gap) => {
    const isWhole = isBaseLevel(gap) && isBaseLevel(gap + 1);
    if (isInnerGap(hierarchy, gap)) return isWhole ? 0 : 8;
    return isWhole && (borderSignAt[gap] || borderSignAt[gap + 1])
      ? 0.6 * settings.layerSpacing
      : undefined;
  });
}

/** Thickens the border levels. `doglegs` is as in `Borders`. */
export function measureBorderLevels(
  slid: Slid,
  measured: Thickness,
  doglegs: Float64Array,
): BorderLevels {
  const { graph, hierarchy, ordered, pins } = slid;
  const { levelOf, kind, clusters, outlines, portOf } = hierarchy;
  const { direction } = slid.settings;
  const { thickness, least, padding } = measured;
  const paddings = [new Float64Array(clusters.count), new Float64Array(clusters.count)];
  const titleSpare = new Float64Array(clusters.count).fill(Infinity);
  for (let cluster = clusters.count - 1; cluster > clusters.laneCount; cluster--) {
    const borderLevels = [0, -1].map((end) => levelOf[outlines[cluster].left.at(end) as number]);
    const given = [clusters.padding[cluster].top, clusters.padding[cluster].bottom].map((own) =>
      Math.max(own, doglegs[cluster]),
    );
    let height = given[0] + given[1] + least[borderLevels[0]];
    for (let level = borderLevels[0] + 1; level < borderLevels[1]; level++)
      height += thickness[level] + least[level];
    borderLevels.forEach((borderLevel, end) => {
      let own = given[end] + Math.max(0, graph.height[clusters.groupOf[cluster]] - height) / 2;
      if (isSideways(direction) && isTitleOnTop(direction) === !end) {
        const spare =
          own + roomForTitle(slid, measured, cluster, borderLevel, borderLevels[1 - end]);
        own -= Math.min(0, spare);
        titleSpare[cluster] = Math.max(0, spare);
      }
      paddings[end][cluster] = own;
      thicken(thickness, borderLevel, own + doglegs[cluster]);
      padding[2 * borderLevel + end] = Math.min(padding[2 * borderLevel + end] ?? own, own);
    });
  }
  const isEnd = (vertex: number): boolean =>
    portOf[vertex] === NONE && kind[vertex] === Kind.borderPort;
  ordered.upper.forEach((above, link) => {
    const [below, gap] = [ordered.lower[link], ordered.last[above]];
    if (Math.max(above, below) >= kind.length || pins.isIdle[link]) return;
    const own = padding[2 * gap] ?? padding[2 * gap + 3] ?? Infinity;
    least[gap] = Math.max(least[gap], INNER_EDGE / (isEnd(above) || isEnd(below) ? 1 : 2) - own);
  });
  return { paddings, titleSpare };
}

/**
 * Flowing sideways, a title lies along its group's side. This is the way from the inside of its
 * border level to the first gap in which an edge crosses that side, less the title's length.
 */
function roomForTitle(
  { hierarchy, ordered, pins, x, settings }: Slid,
  { thickness, least }: Thickness,
  cluster: number,
  borderLevel: number,
  farBorderLevel: number,
): number {
  const reach = titleReach(hierarchy, cluster, settings.direction);
  if (!reach) return Infinity;
  const [side, step] = [
    x[hierarchy.outlines[cluster].left[0]],
    Math.sign(farBorderLevel - borderLevel),
  ];
  const crosses = (link: number): boolean =>
    !pins.isIdle[link] && (x[ordered.upper[link]] - side) * (x[ordered.lower[link]] - side) < 0;
  for (
    let level = borderLevel, room = -reach.height - TITLE_GAP;
    level !== farBorderLevel;
    level += step
  ) {
    const gap = Math.min(level, level + step);
    if (itemsOf(pins.gaps, gap).some(crosses)) return room;
    room += least[gap] + thickness[level + step];
    if (room > FAR_ENOUGH) return room;
  }
  return Infinity;
}

/**
 * A gap between a border level and what it covers looks like padding, so it grows less for slants
 * than others.
 */
export function fitInnerGaps(
  slid: Slid,
  { least }: Thickness,
  heights: Float64Array,
): Float64Array {
  const { hierarchy, ordered } = slid;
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
  return heights.map((height, gap) => (isInnerGap(hierarchy, gap) ? room[gap] : height));
}
