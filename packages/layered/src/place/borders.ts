// The sides of regions, as placement sees them. All pieces of one side are one variable.
import { isSideways, measureText, TITLE_FONT, TITLE_MARGIN } from '@espalier/core/internal';
import { indices, NONE } from '@espalier/core/toolkit';
import type { Ordered } from '../model/pieces.js';
import { Kind, type Skeleton } from '../model/skeleton.js';
import { TITLE_GAP } from '../model/titles.js';
import type { LayeredSettings } from '../options.js';

/** How far from a side an edge steps over to a socket that it could not come straight to. */
export const JOG = 6;

export interface Borders {
  /** By piece: r on the left of region r, −r on its right, and else 0. */
  sideOf: Int32Array;
  /** By piece: the one whose x it has. */
  leaderOf: Int32Array;
  /** By region: its least width, and what is added to both its paddings to centre the contents in that. */
  least: Float64Array;
  extra: Float64Array;
  /** By region: the room on both sides of its border for steps to its sockets. */
  jogs: Float64Array;
  /** By the corner that has a title beside it: how far that reaches, if edges come by. */
  titles: Map<number, number>;
}

export function findBorders(
  skeleton: Skeleton,
  { count, chainOf }: Ordered,
  settings: LayeredSettings,
): Borders {
  const { graph, regions, outlines, top, edgeOf } = skeleton;
  const [sideOf, leaderOf] = [new Int32Array(count), indices(count)];
  const least = new Float64Array(regions.count);
  outlines.forEach(({ left, right }, region) => {
    for (const vertex of left) [sideOf[vertex], leaderOf[vertex]] = [region, left[0]];
    for (const vertex of right) [sideOf[vertex], leaderOf[vertex]] = [-region, right[0]];
    const title = isSideways(settings.direction)
      ? 0
      : measureText(settings.bandNames.lanes[region - 1] ?? '', TITLE_FONT).width;
    least[region] =
      graph.width[regions.groupOf[region]] ?? Math.max(48, title + 2 * TITLE_MARGIN.x);
  });
  if (regions.count > 1)
    chainOf.forEach((chain, piece) => {
      if (chain !== NONE && edgeOf[chain] === NONE)
        [sideOf[piece], leaderOf[piece]] = [sideOf[top[chain]], leaderOf[top[chain]]];
    });
  const titles = findTitles(skeleton, settings);
  const jogs = new Float64Array(regions.count);
  for (const { node, place, twinOf } of skeleton.sockets.list)
    if (regions.insideOf[node] !== NONE && (place || twinOf !== undefined))
      jogs[regions.insideOf[node]] = JOG + 2;
  return {
    sideOf,
    leaderOf,
    least,
    titles,
    jogs,
    extra: findExtras(skeleton, least, titles, settings),
  };
}

/** Flowing down or up, edges pass the cap that has the title, and should do so beside it. */
function findTitles(
  skeleton: Skeleton,
  { direction, routing }: LayeredSettings,
): Map<number, number> {
  const { graph, regions, outlines, levelOf, regionOf, top, bottom, edgeOf, permits } = skeleton;
  const titles = new Map<number, number>();
  if (isSideways(direction) || routing === 'straight' || regions.count === 1) return titles;
  const [inner, outer, sign] = direction === 'down' ? [bottom, top, 1] : [top, bottom, -1];
  edgeOf.forEach((edge, chain) => {
    if (edge === NONE) return;
    // A turn or a fork is in no region of its own, so it may be in that of either end.
    const own = regionOf[inner[chain]];
    for (let region of own === NONE ? [permits[chain].from, permits[chain].to] : [own]) {
      for (; region > regions.laneCount; region = regions.parent[region]) {
        const corner = outlines[region].left.at(sign > 0 ? 0 : -1) as number;
        if (sign * levelOf[outer[chain]] > sign * levelOf[corner]) break;
        const title = graph.group?.[regions.groupOf[region]]?.title;
        // An edge that ends on the group does not come by its title.
        if (title && sign * levelOf[inner[chain]] > sign * levelOf[corner])
          titles.set(corner, TITLE_MARGIN.x + title.width + TITLE_GAP);
      }
    }
  });
  return titles;
}

function findExtras(
  { graph, regions, outlines, levelOf, kind }: Skeleton,
  least: Float64Array,
  titles: Map<number, number>,
  { nodeSpacing }: LayeredSettings,
): Float64Array {
  const extra = new Float64Array(regions.count);
  const rows = Array.from(extra, () => new Map<number, number>());
  const add = (region: number, level: number, width: number): unknown =>
    region > 0 &&
    rows[region].set(level, (rows[region].get(level) ?? -nodeSpacing) + nodeSpacing + width);
  graph.width.forEach(
    (width, node) => kind[node] === Kind.node && add(regions.homeOf[node], levelOf[node], width),
  );
  for (let region = regions.count - 1; region > 0; region--) {
    const [{ left, right }, corners] = [regions.padding[region], outlines[region].left];
    const content = [...rows[region].values()].reduce((a, b) => Math.max(a, b), 0) + left + right;
    // Contents follow the edges that come by the title.
    const isLed = corners.some(
      (corner) => (titles.get(corner) ?? 0) + TITLE_MARGIN.x >= least[region],
    );
    extra[region] = isLed ? 0 : Math.max(0, least[region] - content) / 2;
    for (let level = levelOf[corners[0]]; level <= levelOf[corners[corners.length - 1]]; level++)
      add(regions.parent[region], level, Math.max(content, least[region]));
  }
  return extra;
}
