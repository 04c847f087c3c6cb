// Which links of a gap run sideways on a track, and which of them share one.
import { disjointSets } from '@espalier/core/internal';
import { NONE, type Sparse } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { vertexAt } from '../model/skeleton.js';
import { newRun, type Run } from './tracks.js';
import type { LinkEnds, Placed } from './types.js';

/**
 * Gives a function that makes a gap's runs and notes them in `runOf`. With right angles, every link
 * that is not straight has a run, shared by all that are joined. Otherwise only turns do.
 */
export function runMaker(
  { skeleton, ordered, pins }: Placed,
  { upperX, lowerX }: LinkEnds,
  isOrthogonal: boolean,
  runOf: Sparse<Run>,
): (gap: number) => Run[] {
  const { isTurn, joints } = skeleton;
  const { upper, lower, linkCount } = ordered;
  const sets = disjointSets(linkCount);
  const firstAt = new Map<number, number>();
  const isJoined = new Uint8Array(linkCount);
  joints.forEach(({ join }, joint) => {
    const link = linkAt(ordered, joint);
    if (join === NONE || pins.isIdle[link] || !(isOrthogonal || isTurn[vertexAt(skeleton, joint)]))
      return;
    sets.join(link, firstAt.get(join) ?? link);
    firstAt.set(join, link);
    isJoined[link] = 1;
  });
  return (gap) => {
    const runs: Run[] = [];
    const nets = new Map<number, number[]>();
    for (let slot = pins.gaps.start[gap]; slot < pins.gaps.start[gap + 1]; slot++) {
      const link = pins.gaps.items[slot];
      if (isJoined[link]) {
        if (!nets.get(sets.find(link))?.push(link)) nets.set(sets.find(link), [link]);
      } else if (isOrthogonal && !pins.isIdle[link] && upperX[link] !== lowerX[link]) {
        runs.push((runOf[link] = newRun([upperX[link]], [lowerX[link]])));
      }
    }
    for (const links of nets.values()) {
      const [above, below] = [
        [upper, upperX],
        [lower, lowerX],
      ].map(([pieces, xs]) =>
        links
          .filter((link) => !isTurn[pieces[link]])
          .map((link) => xs[link])
          .sort((a, b) => a - b)
          .filter((x, at, all) => !(x - all[at - 1] < 1e-5)),
      );
      const run = newRun(above, below);
      if (run.right - run.left < 1e-5 && above.length * below.length > 0) continue;
      for (const link of links) runOf[link] = run;
      runs.push(run);
    }
    return runs;
  };
}
