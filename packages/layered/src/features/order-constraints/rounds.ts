import { sparse, stage, type Sparse, type Steps } from '@espalier/core/toolkit';
import type { Evasion } from '../turns/courses.js';
import type { Ordered } from '../../model/pieces.js';
import type { Plan } from '../../model/plan.js';
import { vertexAt, type Skeleton } from '../../model/skeleton.js';
import type { Input } from '../../steps/index.js';
import type { Guide } from '../../order/guide.js';
import { landingOf } from '../turns/landings.js';
import { followCourses } from '../turns/skeleton.js';
import { MOST_WORK, Round } from './round.js';

/**
 * Orders a graph that has regions, sockets, constraints or a past. An edge that then has no way
 * but through a foreign group is made to go round it, and the order is taken over and repaired.
 */
export function* orderInRounds(
  plan: Plan,
  input: Input,
): Steps<{ skeleton: Skeleton; ordered: Ordered }> {
  const { settings, steps } = input;
  const isStraight = settings.routing === 'straight';
  const evasions = sparse<Evasion>(plan.graph.edgeCount).fill(
    isStraight ? { way: 0, gap: 0 } : undefined,
  );
  let guide: Guide | undefined;
  let isOld: ((node: number) => boolean) | undefined;
  for (let count = 0; ; count++) {
    const skeleton = followCourses(plan, evasions);
    const round = new Round(skeleton, evasions, input);
    if (count === 0) [guide, isOld] = steps.recallOrder?.(skeleton) ?? [];
    const [from, to] = [1 - 0.3 ** count, 1 - 0.3 ** (count + 1)];
    const middle = count ? from : 0.5;
    // Nodes stop moving after the second round, so that the rounds come to an end.
    const stays = isOld ?? (() => count > 1);
    yield* stage(
      guide
        ? round.adopt(guide, stays, isOld && count === 0 ? Infinity : MOST_WORK)
        : round.search.start(),
      from,
      middle,
    );
    if (!isOld && count < 2) yield* stage(round.improve(count ? 0.3 : 1), middle, to);
    let isDone = true;
    // The thorough search for ways round takes the whole width of the grid for each chain.
    for (const isThorough of isStraight ? [] : round.isWide ? [false, true] : [true]) {
      if (isDone) yield* stage(round.evade(isThorough), to, to);
      isDone &&= !escalate(round, evasions);
    }
    if (isDone) return { skeleton, ordered: round.ordered() };
    guide = round.guide();
  }
}

/** Gives each edge that enters a foreign group a wider way round. Returns whether there was any. */
function escalate({ maze, fences, isWide }: Round, evasions: Sparse<Evasion>): boolean {
  const { skeleton } = maze;
  const { graph, floors, regions, firstStep, steps, joints, isTurn } = skeleton;
  const blockers = new Map<number, number[]>();
  fences?.eachTrespass((own, region) => {
    for (const chain of fences.admits(region, maze.permits[own]) ? [] : maze.carried[own])
      if (!blockers.get(chain)?.push(region)) blockers.set(chain, [region]);
  });
  let hasChanged = false;
  for (let edge = 0; edge < graph.edgeCount && blockers.size > 0; edge++) {
    const own = [...steps.subarray(firstStep[edge], firstStep[edge + 1])];
    const met = own.flatMap((step) => blockers.get(step >> 1) ?? []);
    if (met.length === 0) continue;
    const before = evasions[edge];
    const shares = own
      .flatMap((step) => [step, step ^ 1])
      .some((joint) => joints[joint].join >= 0 && !isTurn[vertexAt(skeleton, joint)]);
    const [source, target] = [landingOf(skeleton, edge, 0), landingOf(skeleton, edge, 1)];
    const [highest, lowest] = [
      Math.min(source.floor, target.floor),
      Math.max(source.floor, target.floor),
    ];
    const enclosure = regions.common(source.region, target.region);
    const [first, last] = [floors.top[enclosure], floors.bottom[enclosure] - 1];
    const above = Math.max(
      first,
      met.reduce((gap, region) => Math.min(gap, floors.top[region] - 1), highest - 1),
    );
    const below = Math.min(
      last,
      met.reduce((gap, region) => Math.max(gap, floors.bottom[region]), lowest),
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
    evasions[edge] = next;
    hasChanged = true;
  }
  return hasChanged;
}
