// How thick the levels are, and how high the gaps must be whatever runs in them.
import type { Direction } from '@espalier/core';
import { isSideways, measureText, TITLE_FONT, TITLE_MARGIN } from '@espalier/core/internal';
import { itemsOf, NONE } from '@espalier/core/toolkit';
import { isInnerGap, Kind } from '../model/skeleton.js';
import { sizeOf } from '../model/sockets.js';
import { isTitleOnTop, TITLE_GAP, titleReach } from '../model/titles.js';
import type { LayeredSettings } from '../options.js';
import type { Stub } from '../place/stubs.js';
import type { Placed } from './types.js';

export interface Thickness {
  /** By level. */
  levels: Float64Array;
  /** By cap: the least padding of its groups. */
  ease: Float64Array;
  /** By gap. */
  least: Float64Array;
  /** As in `Levels`. */
  lift: Float64Array;
  /** By region: how far it reaches into its top cap, and into its bottom one. */
  paddings: Float64Array[];
  /** By region, when the flow is sideways: how far its title could move along before an edge crosses it. */
  titleSpare: Float64Array;
}

/** The least length of an edge between a group and its member. */
const INNER_EDGE = 24;
/** Edges that cross a group's side further than this from its title are not looked for. */
const FAR_ENOUGH = 200;

/** The room for the titles of bands, before them along the flow (lanes) or across it (phases). */
export function headerSize(names: string[], isByWidth: boolean): number {
  const sizeOf = (name: string): number => {
    const { width, height } = measureText(name, TITLE_FONT);
    return isByWidth ? width + 2 * TITLE_MARGIN.x : height + 2 * TITLE_MARGIN.y;
  };
  return names.reduce((most, name) => Math.max(most, sizeOf(name)), 0);
}

export function measureLevels(placed: Placed, settings: LayeredSettings): Thickness {
  const { graph, skeleton, ordered, pins, spacing } = placed;
  const {
    levelCount,
    levelOf,
    kind,
    regions,
    outlines,
    sockets,
    edgeOf,
    labelLevel,
    layerAt,
    capAt,
  } = skeleton;
  const { layerSpacing, edgeSpacing, direction } = settings;
  const [levels, least] = [new Float64Array(levelCount), new Float64Array(levelCount)];
  const widen = (level: number, size: number): unknown =>
    (levels[level] = Math.max(levels[level], size));
  graph.height.forEach((height, node) => kind[node] === Kind.node && widen(levelOf[node], height));
  const lift = graph.height.map((height, node) =>
    settings.layerAlign === 'start' && kind[node] === Kind.node
      ? (levels[levelOf[node]] - height) / 2
      : 0,
  );
  for (const [edge, { y }] of pins.stubs.labels) {
    const { vertex } = (pins.stubs.across.get(edge) as Stub[])[0];
    widen(levelOf[vertex], 2 * Math.abs(y - lift[vertex]) + (graph.label?.[edge]?.height ?? 0));
  }
  const { jogs } = spacing.borders;
  sockets.list.forEach(({ node, place }, socket) => {
    const stub = pins.stubs.bySocket[socket];
    if (stub)
      widen(
        levelOf[stub.vertex],
        2 * Math.abs(stub.offset - (lift[stub.vertex] ?? 0)) +
          +(kind[node] !== Kind.node) * edgeSpacing,
      );
    if (place && kind[node] === Kind.node)
      widen(levelOf[node], 2 * Math.abs(place(sizeOf(graph, node)).y - lift[node]));
  });
  const ofNodes = levels.slice();
  labelLevel.forEach((level, chain) => {
    if (level !== NONE && !pins.stubs.across.has(edgeOf[chain]))
      widen(level, graph.label?.[edgeOf[chain]]?.height ?? 0);
  });
  // A label that is deeper than its layer reaches into the gaps, which its edge spans anyway.
  const overhang = (level: number): number =>
    (layerAt[level] ?? NONE) === NONE ? 0 : (levels[level] - ofNodes[level]) / 2;
  if (regions.laneCount > 0)
    widen(
      direction === 'down' || direction === 'right' ? 0 : levelCount - 1,
      headerSize(settings.bandNames.lanes, isSideways(direction)),
    );

  const isFloor = (level: number): boolean => layerAt[level] !== NONE || !!capAt[level];
  least.forEach((_, gap) => {
    // An extra level shares one layer spacing with the layers on either side of it.
    const isWhole = isFloor(gap) && isFloor(gap + 1);
    if (isInnerGap(skeleton, gap)) least[gap] = isWhole ? 0 : 8;
    else least[gap] = layerSpacing * (!isWhole ? 0.5 : capAt[gap] || capAt[gap + 1] ? 0.6 : 1);
    if (least[gap] > 0)
      least[gap] = Math.max(
        Math.min(least[gap], 0.4 * layerSpacing),
        least[gap] - overhang(gap) - overhang(gap + 1),
      );
  });

  const ease = new Float64Array(levelCount).fill(Infinity);
  const paddings = [new Float64Array(regions.count), new Float64Array(regions.count)];
  const titleSpare = new Float64Array(regions.count).fill(Infinity);
  for (let region = regions.count - 1; region > regions.laneCount; region--) {
    const caps = [0, -1].map((end) => levelOf[outlines[region].left.at(end) as number]);
    const given = [regions.padding[region].top, regions.padding[region].bottom].map((padding) =>
      Math.max(padding, jogs[region]),
    );
    let height = given[0] + given[1] + least[caps[0]];
    for (let level = caps[0] + 1; level < caps[1]; level++) height += levels[level] + least[level];
    caps.forEach((cap, end) => {
      paddings[end][region] =
        given[end] + Math.max(0, graph.height[regions.groupOf[region]] - height) / 2;
      if (isSideways(direction) && isTitleOnTop(direction) === !end) {
        const spare =
          paddings[end][region] +
          roomForTitle(placed, region, caps[end], caps[1 - end], levels, least, direction);
        paddings[end][region] -= Math.min(0, spare);
        titleSpare[region] = Math.max(0, spare);
      }
      widen(cap, paddings[end][region] + jogs[region]);
      ease[cap] = Math.min(ease[cap], paddings[end][region]);
    });
  }
  if (regions.count > 1)
    ordered.upper.forEach((above, link) => {
      const gap = ordered.last[above];
      const cap = capAt[gap] > 0 ? gap : gap + 1;
      const isEnd = (piece: number): boolean =>
        piece < kind.length && skeleton.socketOf[piece] === NONE && kind[piece] === Kind.gate;
      const isShort =
        above < kind.length && ordered.lower[link] < kind.length && !pins.isIdle[link];
      if (isShort && isInnerGap(skeleton, gap))
        least[gap] = Math.max(
          least[gap],
          (isEnd(above) || isEnd(ordered.lower[link]) ? INNER_EDGE : INNER_EDGE / 2) - ease[cap],
        );
    });
  return { levels, ease, least, lift, paddings, titleSpare };
}

/**
 * Flowing sideways, a title lies along its group's side. This is the way from the inside of its cap
 * to the first gap in which an edge crosses that side, less the title's length.
 */
function roomForTitle(
  { skeleton, ordered, pins, x }: Placed,
  region: number,
  cap: number,
  farCap: number,
  levels: Float64Array,
  least: Float64Array,
  direction: Direction,
): number {
  const reach = titleReach(skeleton, region, direction);
  const [side, step] = [x[skeleton.outlines[region].left[0]], Math.sign(farCap - cap)];
  const crosses = (link: number): boolean =>
    !pins.isIdle[link] && (x[ordered.upper[link]] - side) * (x[ordered.lower[link]] - side) < 0;
  for (
    let level = cap, room = reach ? -reach.height - TITLE_GAP : 0;
    reach && level !== farCap;
    level += step
  ) {
    const gap = Math.min(level, level + step);
    if (itemsOf(pins.gaps, gap).some(crosses)) return room;
    room += least[gap] + levels[level + step];
    if (room > FAR_ENOUGH) return room;
  }
  return Infinity;
}
