// What it costs that a link runs one unit sideways. An edge that has to bend should do so next to
// one of its nodes, and of those next to the one that has other edges, so that like branches bend alike.
import { NONE } from '@espalier/core/toolkit';
import { Role } from '../model/flow.js';
import type { Ordered } from '../model/pieces.js';
import { isInnerGap, isLabel, type Skeleton } from '../model/skeleton.js';

/** By `Role`. What goes round must not pull the line over. */
const ROLE_WEIGHTS = [0.5, 0.5, 1, 8, 16];
/** A link at which its edge should not bend; and one of those beside a label. */
export const [FIRM_WEIGHT, LABEL_WEIGHT] = [4, 12];
/** What a unit of a region's width costs. */
const REGION_WEIGHT = 5;
/** What holds a tree in shape. */
export const TREE_WEIGHT = 1e4;

export const isTidyTree = ({ flow, regions }: Skeleton): boolean =>
  flow.isTree && regions.count === 1;

/** A region's width has a price, so what is drawn inside it has to weigh more, or it would be squeezed. */
const factorIn = ({ regions: { parent } }: Skeleton, region: number): number =>
  region <= 0 ? 1 : parent[region] === 0 ? 3 : 9;

/** What a unit of a region's width costs: more in a long one, which it leaves more empty. */
export function regionWeight(skeleton: Skeleton, region: number): number {
  const { floors, regions } = skeleton;
  const layers =
    region > regions.laneCount
      ? floors.layersBefore[floors.bottom[region]] - floors.layersBefore[floors.top[region]]
      : 0;
  return (
    REGION_WEIGHT *
    factorIn(skeleton, regions.parent[region]) *
    Math.max(1, Math.min(2.3, layers / 4))
  );
}

export function innerFactor(skeleton: Skeleton, edge: number): number {
  const {
    graph,
    regions: { homeOf, common },
  } = skeleton;
  return factorIn(skeleton, common(homeOf[graph.source[edge]], homeOf[graph.target[edge]]));
}

/** By link, apart from the caller's weights. */
export function linkWeights(
  skeleton: Skeleton,
  ordered: Ordered,
  isOrthogonal: boolean,
): Float64Array {
  const { graph, flow, regions, edgeOf, top, bottom } = skeleton;
  const { firstLink, upper, lower, last } = ordered;
  const weights = new Float64Array(ordered.linkCount);
  edgeOf.forEach((edge, chain) => {
    if (edge === NONE) return;
    const hasPort =
      graph.sourceEnd?.[edge]?.kind === 'port' || graph.targetEnd?.[edge]?.kind === 'port';
    const role = hasPort ? Role.branch : flow.roleOf[edge];
    let base = role === Role.chain && isTidyTree(skeleton) ? TREE_WEIGHT : ROLE_WEIGHTS[role];
    // An edge between groups gives way before a group widens for it.
    const isBetween = regions.homeOf[graph.source[edge]] !== regions.homeOf[graph.target[edge]];
    if (isBetween) base = Math.min(base, REGION_WEIGHT - 0.5);
    const isOwn = [top[chain], bottom[chain]].map(
      (vertex, end) =>
        !hasPort &&
        vertex < graph.nodeCount &&
        flow.chiefOf[2 * vertex + end] === flow.leaderOf[edge],
    );
    let [from, to] = [firstLink[chain], firstLink[chain + 1] - 1];
    while (from < to && isInnerGap(skeleton, last[upper[from]])) from++;
    while (from < to && isInnerGap(skeleton, last[upper[to]])) to--;
    const isPicky =
      role === Role.branch &&
      from < to &&
      isOwn[0] !== isOwn[1] &&
      (isOrthogonal || !!graph.label?.[edge]);
    const factor = innerFactor(skeleton, edge);
    const homes = [top[chain], bottom[chain]].map((vertex) =>
      factorIn(skeleton, skeleton.regionOf[vertex]),
    );
    for (let link = firstLink[chain]; link < firstLink[chain + 1]; link++) {
      const [isFirst, isLast] = [link === from, link === to];
      let weight =
        base * (1 + 0.1 * +(isFirst && isOwn[0]) + 0.1 * +(isLast && isOwn[1]) + 0.01 * +isLast);
      if (!isFirst && !isLast)
        weight = Math.max(
          base,
          !isBetween &&
            (isLabel(skeleton, ordered, upper[link]) || isLabel(skeleton, ordered, lower[link]))
            ? LABEL_WEIGHT
            : FIRM_WEIGHT,
        );
      else if (isInnerGap(skeleton, last[upper[link]])) weight = Math.max(base, FIRM_WEIGHT);
      else if (isPicky && isOwn[+isLast]) weight = isTidyTree(skeleton) ? TREE_WEIGHT : FIRM_WEIGHT;
      // Between a node and its group's top or bottom, there is no room to bend.
      const isAtCap = isInnerGap(skeleton, last[upper[link]]) && (link < from || link > to);
      weights[link] = (isAtCap ? Math.max(factor, homes[+(link > to)]) : factor) * weight;
    }
  });
  return weights;
}
