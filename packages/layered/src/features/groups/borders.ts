// The sides of regions, as placement sees them. All pieces of one side are one variable.
import { isSideways } from '@espalier/core/internal/geometry';
import { measureText, TITLE_FONT, TITLE_MARGIN } from '@espalier/core/internal/scene';
import { NONE } from '@espalier/core/toolkit';
import { Kind, type Skeleton } from '../../model/skeleton.js';
import { TITLE_GAP } from '../../model/titles.js';
import type { LayeredSettings } from '../../options.js';
import type { Arranged, Breadths, Seated } from '../../place/types.js';
import { JOG_ROOM } from '../ports/ends.js';

export interface Borders {
  /** By region: its least width, and what is added to both its paddings to centre the contents in that. */
  least: Float64Array;
  extra: Float64Array;
  /** By region: the room on both sides of its border for steps to its sockets. */
  jogs: Float64Array;
  /** By the corner that has a title beside it: how far that reaches, if edges come by. */
  titles: Map<number, number>;
}

export function findBorders({ skeleton, settings }: Arranged): Borders {
  const { graph, regions, outlines } = skeleton;
  const least = new Float64Array(regions.count);
  outlines.forEach((_, region) => {
    const title = isSideways(settings.direction)
      ? 0
      : measureText(settings.bandNames.lanes[region - 1] ?? '', TITLE_FONT).width;
    least[region] =
      graph.width[regions.groupOf[region]] ?? Math.max(48, title + 2 * TITLE_MARGIN.x);
  });
  const titles = findTitles(skeleton, settings);
  const jogs = new Float64Array(regions.count);
  for (const { node, place, twinOf } of skeleton.sockets.list)
    if (regions.insideOf[node] !== NONE && (place || twinOf !== undefined))
      jogs[regions.insideOf[node]] = JOG_ROOM + 2;
  return {
    least,
    titles,
    jogs,
    extra: findExtras(skeleton, least, titles, settings),
  };
}

/** Makes each side one variable, which keeps its padding inside and a gap outside. */
export function addBorders(
  { skeleton, ordered, pins, settings }: Seated,
  breadths: Breadths,
  { least, extra, jogs, titles }: Borders,
): void {
  const { kind, regions, outlines, top, edgeOf } = skeleton;
  const { nodeSpacing, edgeSpacing } = settings;
  const { reachLeft, reachRight, leaderOf, sideOf, distanceOf } = breadths;
  const add = (piece: number, side: number, leader: number): void => {
    const [region, reach] = side > 0 ? [side, reachRight] : [-side, reachLeft];
    const padding = regions.padding[region][side > 0 ? 'left' : 'right'] + extra[region];
    reach[piece] = Math.max(reach[piece], padding, jogs[region], titles.get(piece) ?? 0);
    sideOf[piece] = side;
    leaderOf[piece] = leader;
  };
  outlines.forEach(({ left, right }, region) => {
    for (const vertex of left) add(vertex, region, left[0]);
    for (const vertex of right) add(vertex, -region, right[0]);
    breadths.farPairs.push([left[0], right[0], least[region]]);
  });
  ordered.chainOf.forEach((chain, piece) => {
    if (chain !== NONE && edgeOf[chain] === NONE)
      add(piece, sideOf[top[chain]], leaderOf[top[chain]]);
  });
  const kindOf = (piece: number): number => (piece < kind.length ? kind[piece] : NONE);
  const gapBeside = (piece: number): number => {
    const region = Math.abs(sideOf[piece]);
    if (region) return (+(region > regions.laneCount) * nodeSpacing) / 2 + jogs[region];
    return (kindOf(piece) === Kind.node ? nodeSpacing : edgeSpacing) / 2;
  };
  breadths.distanceOf = (a, b) => {
    if (!sideOf[a] && !sideOf[b])
      return distanceOf(a, b) + +(kindOf(a) === Kind.gate && kindOf(b) === Kind.gate) * edgeSpacing;
    if (sideOf[a] <= 0 && sideOf[b] >= 0)
      return reachRight[a] + (gapBeside(a) + gapBeside(b)) + reachLeft[b];
    if (sideOf[a] === -sideOf[b]) return titles.get(a) ?? reachRight[a] + reachLeft[b];
    // Inside a border its padding is the gap, but an edge needs one even where there is none.
    const inner = sideOf[a] > 0 ? b : a;
    const padding = inner === b ? reachRight[a] : reachLeft[b];
    const isSolid =
      (sideOf[inner] || kindOf(inner) === Kind.node) &&
      !pins.stubs.reach.has(2 * inner + +(inner === a));
    return (
      (inner === b ? reachLeft : reachRight)[inner] +
      jogs[Math.abs(sideOf[inner])] +
      (isSolid ? padding : Math.max(padding, edgeSpacing / 2))
    );
  };
}

/** Flowing down or up, edges pass the cap that has the title, and should do so beside it. */
function findTitles(
  skeleton: Skeleton,
  { direction, routing }: LayeredSettings,
): Map<number, number> {
  const { graph, regions, outlines, levelOf, regionOf, top, bottom, edgeOf, permits } = skeleton;
  const titles = new Map<number, number>();
  if (isSideways(direction) || routing === 'straight') return titles;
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
