// Finds another route for each edge that passes through a node or a group that is not its
// own, or lies on an edge with which it should share nothing.
import { findBundles } from '../../edges/bundles.js';
import { flatten, lengthOf, pointAlong } from '../../geometry/curves.js';
import { advance, clamp, distance } from '../../geometry/helpers.js';
import { boxOf } from '../../graph/boxes.js';
import { indices, type Path } from '../../graph/graph.js';
import { partWith } from '../../layout/parts.js';
import type { Detours } from '../clearing/clearing.js';
import { roughly } from '../clearing/clutter.js';
import { allHomes } from '../side-labels/homes.js';
import { blocksOn, isBlocked, MERGE, tollOf } from './gauge.js';
import { plansOf } from './plans.js';
import { requester } from './requests.js';
import { reroute } from './reroute.js';

/** How many links a search may look at. Searches that fail make the next ones less patient. */
const MOST_PATIENCE = 8000;
const LEAST_PATIENCE = 100;
/**
 * What an edge adds to the budget. One that enters a group or ends at a spot adds much, up to a total.
 * Others add little, since a large network is a tangle whatever is done.
 */
const ALLOWANCE = 50;
const GREAT_ALLOWANCE = 2e5;
const GREAT_TOTAL = 1e8;
/** When the budget is overdrawn this many times, edges of each kind keep the routes that they have. */
const OVERDRAFT = 1;
const GREAT_OVERDRAFT = 50;

export const detours: Detours = (job, frame) => {
  const { definition, model, settings, style } = job;
  const { graph } = model;
  const { source, target, parent, sourceEnd, targetEnd } = graph;
  const isBowed = !!settings.hasDefaultRouting;
  const { routing } = style;
  if ((routing === 'straight' && !isBowed) || routing === 'none' || definition.handles?.frame)
    return undefined;
  const sketch = job.steps.sketch(graph, frame);
  const isMoved = frame.scale ?? frame.isDisturbed;
  if (!isMoved && !parent && sketch.isAllLazy && !sourceEnd && !targetEnd) return undefined;
  const { hasWish, isLedIn, isAsDrawn, isPlanned } = plansOf(job, sketch);
  const doubtful = indices(graph.edgeCount).filter(
    (edge) =>
      source[edge] !== target[edge] &&
      !partWith(job, edge)?.isForeign &&
      (isMoved || !isPlanned(edge)),
  );
  if (doubtful.length === 0) return undefined;

  return function* (clutter, paths) {
    for (const [node, home] of job.steps.describeRoute ? allHomes(job).entries() : [])
      if (home) clutter.addBlock({ ...home, ...advance(home, boxOf(frame, node)) }, home);
    const requestFor = requester(job, frame, clutter, paths);

    /** By the nodes, middle and length of a route: its edge. Parallel edges must not hide each other. */
    const edgeWith = new Map<string, number>();
    const keyOf = (edge: number, path: Path): string => {
      const line = flatten(path);
      const [{ x, y }] = pointAlong(line, 0.5);
      const marks = [x - frame.x[0], y - frame.y[0], lengthOf(line)];
      return `${source[edge] + target[edge]} ${marks.map(roughly)}`;
    };
    for (const edge of findBundles(graph, () => true).flat()) {
      if (clutter.isTired()) yield;
      edgeWith.set(keyOf(edge, paths[edge]), edge);
    }

    const isGreat = (edge: number): unknown => {
      if (!hasWish(edge) && parent?.[source[edge]] === parent?.[target[edge]]) return false;
      const { isSquare, ends } = requestFor(edge);
      return isSquare && (hasWish(edge) || !ends.some((end) => end.isAround));
    };
    const great = Math.min(GREAT_ALLOWANCE, GREAT_TOTAL / doubtful.filter(isGreat).length);
    const isSpent = (edge: number, left: number): boolean =>
      -left > (isGreat(edge) ? GREAT_OVERDRAFT : OVERDRAFT);

    // Edges are lifted off first, so that none has to make way for a line that is about to go.
    const lengths = new Float64Array(graph.edgeCount);
    for (const edge of doubtful) {
      if (clutter.isTired()) yield;
      if (isSpent(edge, clutter.nextTurn(isGreat(edge) ? great : ALLOWANCE))) continue;
      const request = requestFor(edge);
      const { isCurved } = request;
      const margin = isBowed || isAsDrawn(edge) ? 0 : 2.9;
      lengths[edge] = roughly(distance(request.ends[0].point, request.ends[1].point));
      const line = clutter.lines[edge];
      const isMet =
        blocksOn(request, line, margin, isCurved ? Infinity : 1).length > 0 ||
        (isCurved && line.length > 2 && isBlocked(request, line, 0));
      // The track of an edge that is led into a group was planned for the group, not for its member.
      if (isMet || (sketch.kind(edge) === 'drawn' && isLedIn(edge))) clutter.setLine(edge, []);
    }

    // Short edges have the least choice, and lie innermost.
    doubtful.sort((a, b) => lengths[a] - lengths[b] || a - b);

    let patience = MOST_PATIENCE;
    // A second round frees the edges that the first has run into.
    for (let round = 0, isAnyMerged = true; round < 2 && isAnyMerged; round++) {
      isAnyMerged = false;
      for (const edge of doubtful) {
        if (clutter.isTired()) yield;
        const [now, left] = [clutter.lines[edge], clutter.nextTurn(ALLOWANCE)];
        if (isSpent(edge, left) || (now.length > 0 && (isBowed || left < 0 || isPlanned(edge))))
          continue;
        const request = { ...requestFor(edge), isHurried: left < 0 };
        if (now.length > 0 && tollOf(request, now) < MERGE) continue;

        const [path, cost] = yield* reroute(request, patience, (own) =>
          edgeWith.has(keyOf(edge, own)),
        );
        patience = clamp(patience * (cost < Infinity ? 2 : 0.5), LEAST_PATIENCE, MOST_PATIENCE);
        isAnyMerged ||= cost >= MERGE && cost < Infinity;
        edgeWith.delete(keyOf(edge, paths[edge]));
        edgeWith.set(keyOf(edge, path), edge);
        paths[edge] = path;
        clutter.setLine(edge, flatten(path));
      }
    }
  };
};
