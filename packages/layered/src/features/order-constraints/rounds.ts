import { sparse, stage, type Sparse, type Steps } from '@espalier/core/toolkit';
import type { Detour } from '../turns/courses.js';
import type { Plan } from '../../model/plan.js';
import { vertexAt } from '../../model/hierarchy.js';
import type { Input } from '../../steps/index.js';
import type { Ordering, Start } from '../../steps/order.js';
import type { Guide } from '../../order/guide.js';
import { edgeEndOf } from '../turns/edge-ends.js';
import { followCourses } from '../turns/hierarchy.js';
import { MOST_WORK, Round } from './round.js';

/**
 * Orders a graph that has clusters, ports, constraints or a past. An edge that then has no way
 * but through a foreign group is made to go round it, and the order is taken over and repaired.
 */
export function* orderInRounds(plan: Plan, input: Input, start?: Start): Steps<Ordering> {
  const { settings, steps } = input;
  const isStraight = settings.routing === 'straight';
  const detours = sparse<Detour>(plan.graph.edgeCount).fill(
    isStraight ? { way: 0, gap: 0 } : undefined,
  );
  let guide: Guide | undefined;
  let isOld: ((node: number) => boolean) | undefined;
  for (let count = 0; ; count++) {
    const hierarchy = followCourses(plan, detours);
    yield 1 - 0.3 ** count;
    const round = new Round(hierarchy, detours, input, !!start);
    if (count === 0) [guide, isOld] = steps.recallOrder?.(hierarchy) ?? start ?? [];
    const [from, to] = [1 - 0.3 ** count, 1 - 0.3 ** (count + 1)];
    const middle = count ? from : 0.5;
    yield from;
    // Nodes stop moving after the second round, so that the rounds come to an end.
    const stays = isOld ?? (() => count > 1);
    yield* stage(
      guide
        ? round.adopt(guide, stays, isOld && count === 0 ? Infinity : MOST_WORK)
        : round.search.start(),
      from,
      middle,
    );
    yield middle;
    if (!isOld && count < 2) yield* stage(round.improve(count ? 0.3 : 1), middle, to);
    let isDone = true;
    // The thorough search for ways round takes the whole width of the grid for each chain.
    for (const isThorough of isStraight ? [] : round.isWide ? [false, true] : [true]) {
      yield to;
      if (isDone) yield* stage(round.evade(isThorough), to, to);
      isDone &&= !escalate(round, detours);
    }
    yield to;
    if (isDone) return { hierarchy, ordered: round.ordered(), guide: () => round.guide() };
    guide = round.guide();
  }
}

/** Gives each edge that enters a foreign group a wider way round. Returns whether there was any. */
function escalate(
  { junctionGraph, clusterConstraints, isWide }: Round,
  detours: Sparse<Detour>,
): boolean {
  const { hierarchy } = junctionGraph;
  const { graph, baseLevels, clusters, firstStep, steps, halfEdges, isTurn } = hierarchy;
  const blockers = new Map<number, number[]>();
  clusterConstraints?.eachViolation((own, cluster) => {
    for (const chain of clusterConstraints.admits(cluster, junctionGraph.clusterRanges[own])
      ? []
      : junctionGraph.carried[own])
      if (!blockers.get(chain)?.push(cluster)) blockers.set(chain, [cluster]);
  });
  let hasChanged = false;
  for (let edge = 0; edge < graph.edgeCount && blockers.size > 0; edge++) {
    const own = [...steps.subarray(firstStep[edge], firstStep[edge + 1])];
    const met = own.flatMap((step) => blockers.get(step >> 1) ?? []);
    if (met.length === 0) continue;
    const before = detours[edge];
    const shares = own
      .flatMap((step) => [step, step ^ 1])
      .some((halfEdge) => halfEdges[halfEdge].join >= 0 && !isTurn[vertexAt(hierarchy, halfEdge)]);
    const [source, target] = [edgeEndOf(hierarchy, edge, 0), edgeEndOf(hierarchy, edge, 1)];
    const [highest, lowest] = [
      Math.min(source.baseLevel, target.baseLevel),
      Math.max(source.baseLevel, target.baseLevel),
    ];
    const enclosure = clusters.common(source.cluster, target.cluster);
    const [first, last] = [baseLevels.top[enclosure], baseLevels.bottom[enclosure] - 1];
    const above = Math.max(
      first,
      met.reduce((gap, cluster) => Math.min(gap, baseLevels.top[cluster] - 1), highest - 1),
    );
    const below = Math.min(
      last,
      met.reduce((gap, cluster) => Math.max(gap, baseLevels.bottom[cluster]), lowest),
    );
    const way =
      before?.way ||
      (lowest > last || (highest > first && highest - 1 - above < below - lowest) ? -1 : 1);
    let next = { way, gap: way > 0 ? below : above };
    if (shares && !before) next = { way: 0, gap: 0 };
    else if (before?.way && (isWide || way * next.gap <= way * before.gap))
      next.gap = way > 0 ? last : first;
    const fits = !next.way || (way > 0 ? next.gap >= lowest : next.gap < highest);
    if (!fits || (before?.way && before.gap === next.gap)) continue;
    detours[edge] = next;
    hasChanged = true;
  }
  return hasChanged;
}
