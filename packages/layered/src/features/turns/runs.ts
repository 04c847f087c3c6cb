// A *run* is a line that goes sideways on a track in a gap. With right angles, every link that is not
// straight has one, shared by all that are joined. Otherwise only turns do.
import { disjointSets } from '@espalier/core/internal';
import { NONE, sparse, type Steps } from '@espalier/core/toolkit';
import { linkAt } from '../../model/pieces.js';
import { vertexAt } from '../../model/hierarchy.js';
import { trackMargin } from '../../route/levels.js';
import type { Corner, Levels, Slid, Thickness } from '../../route/types.js';
import type { PlaceSteps } from '../../steps/place.js';
import { isJunction, newRun, type Run } from './tracks.js';

/** A gap that has runs. */
export interface Gap {
  index: number;
  least: number;
  /** From its top to the first track, and from the last track to its bottom. */
  margins: number[];
  runs: Run[];
}

/** A gap's height, and how much of it links do not slant in, at its top and at its bottom. */
export type Filled = [height: number, above: number, below: number];

/** Stacks the levels with room for the runs. `fill` gives those of a gap their heights from its top. */
export function* stackWithRuns(
  slid: Slid,
  measured: Thickness,
  heights: Float64Array,
  fill: (gap: Gap, slid: Slid) => Filled,
  stackLevels: PlaceSteps['stackLevels'],
): Steps<Levels> {
  const { ordered, pins, upperX, lowerX } = slid;
  const runOf = sparse<Run>(ordered.linkCount);
  const runsIn = runMaker(slid, runOf);
  const margin = trackMargin(slid.settings);
  const filled = sparse<Filled>(heights.length);
  for (let index = 0; index < heights.length; index++) {
    const runs = runsIn(index);
    if (runs.length === 0) continue;
    // Padding counts towards the margin inside it.
    const margins = [2 * index, 2 * index + 3].map((face) =>
      Math.max(Math.min(2, margin), margin - (measured.padding[face] ?? 0)),
    );
    heights[index] = (filled[index] = fill(
      { index, least: heights[index], margins, runs },
      slid,
    ))[0];
    if (runs.length > 100 || index % 1000 === 999) yield index / heights.length;
  }
  const levels = yield* stackLevels(slid, measured, heights);
  filled.forEach((own, gap) => {
    levels.from[gap] += own?.[1] ?? 0;
    levels.to[gap] -= own?.[2] ?? 0;
  });
  levels.corners = runOf.map((run, link) => {
    if (!run) return undefined;
    const top = levels.bottom[ordered.last[ordered.upper[link]]];
    const corners: Corner[] = [];
    const join = (x: number): unknown =>
      corners.push({ x, y: top + run.y, isJunction: isJunction(run, x) });
    if (!pins.isUnseen[ordered.upper[link]]) {
      const dogleg = run.doglegs?.get(upperX[link]);
      if (dogleg)
        for (const x of [upperX[link], dogleg.to])
          corners.push({ x, y: top + dogleg.y, isJunction: false });
      join(dogleg?.to ?? upperX[link]);
    }
    if (!pins.isUnseen[ordered.lower[link]]) join(lowerX[link]);
    return corners;
  });
  return levels;
}

export function setHeights(runs: Run[], first: number, pitch: number): void {
  for (const run of runs) {
    run.y = first + run.track * pitch;
    run.doglegs?.forEach((dogleg) => (dogleg.y = first + dogleg.track * pitch));
  }
}

/** Gives a function that makes a gap's runs and notes them in `runOf`. */
function runMaker(slid: Slid, runOf: (Run | undefined)[]): (gap: number) => Run[] {
  const { hierarchy, ordered, pins, upperX, lowerX } = slid;
  const { isUnseen, isIdle, gaps } = pins;
  const isOrthogonal = slid.settings.routing === 'orthogonal';
  const sets = disjointSets(ordered.linkCount);
  const firstAt = new Map<number, number>();
  const isJoined = new Uint8Array(ordered.linkCount);
  hierarchy.halfEdges.forEach(({ join }, halfEdge) => {
    const link = linkAt(ordered, halfEdge);
    if (join === NONE || isIdle[link] || !(isOrthogonal || isUnseen[vertexAt(hierarchy, halfEdge)]))
      return;
    sets.join(link, firstAt.get(join) ?? link);
    firstAt.set(join, link);
    isJoined[link] = 1;
  });
  const verticals = (links: number[], pieces: Int32Array, xs: Float64Array): number[] =>
    links
      .filter((link) => !isUnseen[pieces[link]])
      .map((link) => xs[link])
      .sort((a, b) => a - b)
      .filter((x, at, all) => at === 0 || x - all[at - 1] >= 1e-5);
  return (gap) => {
    const runs: Run[] = [];
    const nets = new Map<number, number[]>();
    for (let slot = gaps.start[gap]; slot < gaps.start[gap + 1]; slot++) {
      const link = gaps.items[slot];
      if (isJoined[link]) {
        if (!nets.get(sets.find(link))?.push(link)) nets.set(sets.find(link), [link]);
      } else if (isOrthogonal && !isIdle[link] && upperX[link] !== lowerX[link]) {
        runs.push((runOf[link] = newRun([upperX[link]], [lowerX[link]])));
      }
    }
    for (const links of nets.values()) {
      const run = newRun(
        verticals(links, ordered.upper, upperX),
        verticals(links, ordered.lower, lowerX),
      );
      if (run.right - run.left < 1e-5 && run.above.length * run.below.length > 0) continue;
      for (const link of links) runOf[link] = run;
      runs.push(run);
    }
    return runs;
  };
}
