import { NONE, sparse, type Sparse, type Steps } from '@espalier/core/toolkit';
import type { LayeredSettings } from '../options.js';
import { assignTracks, newRun, type Run } from './tracks.js';
import type { Levels, LinkEnds, Placed } from './types.js';

/** The straight run before a node, for an arrowhead to lie on. */
const LEAD = 9;
/** The least distance from a level to the nearest track. */
const TRACK_MARGIN = 16;
/** A gap grows, up to a limit, so that no slanting link is flatter than one in this many. */
const FLATTEST = 10;
const MOST_GROWTH = 2;

/**
 * Gives the horizontal runs their tracks and the levels their heights. In orthogonal routes every
 * link that is not straight has a run; in others only turns do, close to the level they come from.
 */
export function* stackLevels(
  placed: Placed,
  { upperX, lowerX }: LinkEnds,
  { routing, layerSpacing, edgeSpacing }: LayeredSettings,
): Steps<{ levels: Levels; runOf: Sparse<Run> }> {
  const { skeleton, ordered, pins } = placed;
  const { levelCount, layerAt, isTurn } = skeleton;
  const [top, bottom, from, to, firstTrack, pitch] = [0, 0, 0, 0, 0, 0].map(
    () => new Float64Array(levelCount),
  );
  const thickness = measureLevels(placed);
  const runOf = sparse<Run>(ordered.linkCount);
  const isOrthogonal = routing === 'orthogonal';
  const margin = Math.min(TRACK_MARGIN, Math.max(layerSpacing / 3, edgeSpacing));
  for (let gap = 0; gap < levelCount; gap++) {
    bottom[gap] = top[gap] + thickness[gap];
    const runs: Run[] = [];
    const waiting = new Map<number, number>();
    let [widest, hasUpward] = [0, false];
    for (let slot = pins.gaps.start[gap]; slot < pins.gaps.start[gap + 1]; slot++) {
      const link = pins.gaps.items[slot];
      const turn = ordered.lower[link];
      if (isTurn[turn]) {
        const other = waiting.get(turn) ?? NONE;
        if (other === NONE) waiting.set(turn, link);
        else runs.push((runOf[link] = runOf[other] = newRun([upperX[other], upperX[link]], [])));
      } else if (isOrthogonal && upperX[link] !== lowerX[link]) {
        runs.push((runOf[link] = newRun([upperX[link]], [lowerX[link]])));
      } else {
        widest = Math.max(widest, Math.abs(upperX[link] - lowerX[link]));
        hasUpward ||=
          skeleton.pointsUp[ordered.linkChain[link]] > 0 &&
          ordered.upper[link] < placed.graph.nodeCount;
      }
    }
    const tracks = assignTracks(runs);
    // An extra level shares one layer spacing with the layers on either side of it.
    const isWhole = layerAt[gap] !== NONE && layerAt[gap + 1] !== NONE;
    const least = isWhole ? layerSpacing : layerSpacing / 2;
    let height: number;
    if (isOrthogonal) {
      height = tracks ? Math.max(least, 2 * margin + (tracks - 1) * edgeSpacing) : least;
      pitch[gap] = Math.max(edgeSpacing, Math.min(1.5 * edgeSpacing, height / (tracks + 1)));
      if (tracks > 1) pitch[gap] = Math.min(pitch[gap], (height - 2 * margin) / (tracks - 1));
      from[gap] = bottom[gap] + (height - (tracks - 1) * pitch[gap]) / 2;
    } else {
      const turns = tracks && margin + (tracks - 1) * edgeSpacing;
      // A curve needs room to turn in, even beside a level of labels.
      const turning = routing === 'spline' ? Math.min(widest / 2, 0.8 * layerSpacing) : 0;
      const wanted = Math.max(turning, Math.min(widest / FLATTEST, MOST_GROWTH * layerSpacing));
      const slant = layerSpacing < 0 ? least : Math.max(least, wanted);
      const lead = routing === 'spline' ? Math.max(0, Math.min(LEAD, slant / 4)) : 0;
      height = turns + slant;
      pitch[gap] = edgeSpacing;
      from[gap] = bottom[gap] + Math.max(turns && turns + 2, hasUpward ? lead : 0);
      to[gap] = bottom[gap] + height - (layerAt[gap + 1] === NONE ? 0 : lead);
    }
    firstTrack[gap] = isOrthogonal ? from[gap] : bottom[gap] + margin;
    if (gap + 1 < levelCount) top[gap + 1] = bottom[gap] + height;
    if (runs.length > 100 || gap % 1000 === 999) yield gap / levelCount;
  }
  return { levels: { top, bottom, from, to, firstTrack, pitch }, runOf };
}

function measureLevels({ graph, skeleton }: Placed): Float64Array {
  const thickness = new Float64Array(skeleton.levelCount);
  const widen = (level: number, size: number): unknown =>
    (thickness[level] = Math.max(thickness[level], size));
  graph.height.forEach((height, node) => widen(skeleton.levelOf[node], height));
  skeleton.labelOf.forEach((edge, chain) => {
    if (edge !== NONE) widen(skeleton.labelLevel[chain], graph.label?.[edge]?.height ?? 0);
  });
  return thickness;
}
