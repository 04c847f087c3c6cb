// The sides of clusters, as placement sees them. All pieces of one side are one variable.
import { isSideways } from '@espalier/core/internal/geometry';
import { measureText, TITLE_FONT, TITLE_MARGIN } from '@espalier/core/internal/scene';
import { NONE } from '@espalier/core/toolkit';
import { Kind, type Hierarchy } from '../../model/hierarchy.js';
import { TITLE_GAP } from '../../model/titles.js';
import type { LayeredSettings } from '../../options.js';
import type { Arranged, Breadths, Pinned } from '../../place/types.js';
import { DOGLEG_ROOM } from '../ports/ends.js';

export interface Borders {
  /** By cluster: its least width, and what is added to both its paddings to centre the contents in that. */
  least: Float64Array;
  extra: Float64Array;
  /** By cluster: the room on both sides of its border for doglegs to its ports. */
  doglegs: Float64Array;
  /** By the corner that has a title beside it: how far that reaches, if edges come by. */
  titles: Map<number, number>;
}

export function findBorders({ hierarchy, settings }: Arranged): Borders {
  const { graph, clusters, outlines } = hierarchy;
  const least = new Float64Array(clusters.count);
  outlines.forEach((_, cluster) => {
    const title = isSideways(settings.direction)
      ? 0
      : measureText(settings.bandNames.lanes[cluster - 1] ?? '', TITLE_FONT).width;
    least[cluster] =
      graph.width[clusters.groupOf[cluster]] ?? Math.max(48, title + 2 * TITLE_MARGIN.x);
  });
  const titles = findTitles(hierarchy, settings);
  const doglegs = new Float64Array(clusters.count);
  for (const { node, place, twinOf } of hierarchy.ports.list)
    if (clusters.insideOf[node] !== NONE && (place || twinOf !== undefined))
      doglegs[clusters.insideOf[node]] = DOGLEG_ROOM + 2;
  return {
    least,
    titles,
    doglegs,
    extra: findExtras(hierarchy, least, titles, settings),
  };
}

/** Makes each side one variable, which keeps its padding inside and a gap outside. */
export function addBorders(
  { hierarchy, ordered, pins, settings }: Pinned,
  breadths: Breadths,
  { least, extra, doglegs, titles }: Borders,
): void {
  const { kind, clusters, outlines, top, edgeOf } = hierarchy;
  const { nodeSpacing, edgeSpacing } = settings;
  const { reachLeft, reachRight, leaderOf, sideOf, distanceOf } = breadths;
  const add = (piece: number, side: number, leader: number): void => {
    const [cluster, reach] = side > 0 ? [side, reachRight] : [-side, reachLeft];
    const padding = clusters.padding[cluster][side > 0 ? 'left' : 'right'] + extra[cluster];
    reach[piece] = Math.max(reach[piece], padding, doglegs[cluster], titles.get(piece) ?? 0);
    sideOf[piece] = side;
    leaderOf[piece] = leader;
  };
  outlines.forEach(({ left, right }, cluster) => {
    for (const vertex of left) add(vertex, cluster, left[0]);
    for (const vertex of right) add(vertex, -cluster, right[0]);
    breadths.farPairs.push([left[0], right[0], least[cluster]]);
  });
  ordered.chainOf.forEach((chain, piece) => {
    if (chain !== NONE && edgeOf[chain] === NONE)
      add(piece, sideOf[top[chain]], leaderOf[top[chain]]);
  });
  const kindOf = (piece: number): number => (piece < kind.length ? kind[piece] : NONE);
  const gapBeside = (piece: number): number => {
    const cluster = Math.abs(sideOf[piece]);
    if (cluster) return (+(cluster > clusters.laneCount) * nodeSpacing) / 2 + doglegs[cluster];
    return (kindOf(piece) === Kind.node ? nodeSpacing : edgeSpacing) / 2;
  };
  breadths.distanceOf = (a, b) => {
    if (!sideOf[a] && !sideOf[b])
      return (
        distanceOf(a, b) +
        +(kindOf(a) === Kind.borderPort && kindOf(b) === Kind.borderPort) * edgeSpacing
      );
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
      doglegs[Math.abs(sideOf[inner])] +
      (isSolid ? padding : Math.max(padding, edgeSpacing / 2))
    );
  };
}

/** Flowing down or up, edges pass the border level that has the title, and should do so beside it. */
function findTitles(
  hierarchy: Hierarchy,
  { direction, routing }: LayeredSettings,
): Map<number, number> {
  const { graph, clusters, outlines, levelOf, clusterOf, top, bottom, edgeOf, clusterRanges } =
    hierarchy;
  const titles = new Map<number, number>();
  if (isSideways(direction) || routing === 'straight') return titles;
  const [inner, outer, sign] = direction === 'down' ? [bottom, top, 1] : [top, bottom, -1];
  edgeOf.forEach((edge, chain) => {
    if (edge === NONE) return;
    // A turn or a fork is in no cluster of its own, so it may be in that of either end.
    const own = clusterOf[inner[chain]];
    for (let cluster of own === NONE
      ? [clusterRanges[chain].from, clusterRanges[chain].to]
      : [own]) {
      for (; cluster > clusters.laneCount; cluster = clusters.parent[cluster]) {
        const corner = outlines[cluster].left.at(sign > 0 ? 0 : -1) as number;
        if (sign * levelOf[outer[chain]] > sign * levelOf[corner]) break;
        const title = graph.group?.[clusters.groupOf[cluster]]?.title;
        // An edge that ends on the group does not come by its title.
        if (title && sign * levelOf[inner[chain]] > sign * levelOf[corner])
          titles.set(corner, TITLE_MARGIN.x + title.width + TITLE_GAP);
      }
    }
  });
  return titles;
}

function findExtras(
  { graph, clusters, outlines, levelOf, kind }: Hierarchy,
  least: Float64Array,
  titles: Map<number, number>,
  { nodeSpacing }: LayeredSettings,
): Float64Array {
  const extra = new Float64Array(clusters.count);
  const rows = Array.from(extra, () => new Map<number, number>());
  const add = (cluster: number, level: number, width: number): unknown =>
    cluster > 0 &&
    rows[cluster].set(level, (rows[cluster].get(level) ?? -nodeSpacing) + nodeSpacing + width);
  graph.width.forEach(
    (width, node) => kind[node] === Kind.node && add(clusters.homeOf[node], levelOf[node], width),
  );
  for (let cluster = clusters.count - 1; cluster > 0; cluster--) {
    const [{ left, right }, corners] = [clusters.padding[cluster], outlines[cluster].left];
    const content = [...rows[cluster].values()].reduce((a, b) => Math.max(a, b), 0) + left + right;
    // Contents follow the edges that come by the title.
    const isLed = corners.some(
      (corner) => (titles.get(corner) ?? 0) + TITLE_MARGIN.x >= least[cluster],
    );
    extra[cluster] = isLed ? 0 : Math.max(0, least[cluster] - content) / 2;
    for (let level = levelOf[corners[0]]; level <= levelOf[corners[corners.length - 1]]; level++)
      add(clusters.parent[cluster], level, Math.max(content, least[cluster]));
  }
  return extra;
}
