import { NONE, sparse, type Sparse, type Steps } from '@espalier/core/toolkit';
import { isInnerGap } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import { findDivides } from './bands.js';
import { runMaker } from './runs.js';
import { measureLevels } from './thickness.js';
import { assignTracks, type Run } from './tracks.js';
import type { Levels, LinkEnds, Placed } from './types.js';

/** The straight run before a node, for an arrowhead to lie on. */
const LEAD = 9;
/** The least distance from a level to the nearest track. */
const TRACK_MARGIN = 16;
/** A gap grows, up to a limit, so that no slanting link is flatter than one in this many. */
const FLATTEST = 10;
const MOST_GROWTH = 2;

/** A gap to be filled, whose top is at `y`. */
interface Gap {
  index: number;
  y: number;
  least: number;
  /** From its top to the first track, and from the last track to its bottom. */
  margins: number[];
  runs: Run[];
}

/** A gap's height, and the part of it in which links slant. */
type Filled = [height: number, from: number, to: number];

/** Gives the horizontal runs their tracks and the levels their heights. */
export function* stackLevels(
  placed: Placed,
  ends: LinkEnds,
  settings: LayeredSettings,
): Steps<{ levels: Levels; runOf: Sparse<Run> }> {
  const { skeleton, ordered } = placed;
  const { levelCount, capAt, outlines, levelOf } = skeleton;
  const { routing, layerSpacing, edgeSpacing } = settings;
  const [top, bottom, from, to] = [0, 0, 0, 0].map(() => new Float64Array(levelCount));
  const { levels, ease, least, paddings } = measureLevels(placed, settings);
  const runOf = sparse<Run>(ordered.linkCount);
  const runsIn = runMaker(placed, ends, routing === 'orthogonal', runOf);
  const margin = Math.min(TRACK_MARGIN, Math.max(layerSpacing / 3, edgeSpacing));
  const divides = findDivides(skeleton, settings);
  for (let index = 0; index < levelCount; index++) {
    bottom[index] = top[index] + levels[index];
    // A group's padding counts towards the margin inside it.
    const margins = [0, 1].map((end) =>
      capAt[index + end] === 1 - 2 * end
        ? Math.max(Math.min(2, margin), margin - ease[index + end])
        : margin,
    );
    const gap = { index, y: bottom[index], least: least[index], margins, runs: runsIn(index) };
    const filled =
      routing === 'orthogonal'
        ? fillWithTracks(gap, edgeSpacing)
        : fillWithSlants(gap, placed, ends, settings);
    [, from[index], to[index]] = filled;
    if (index + 1 < levelCount)
      top[index + 1] = bottom[index] + filled[0] + (divides.room.get(index) ?? 0);
    if (gap.runs.length > 100 || index % 1000 === 999) yield index / levelCount;
  }
  const regionTop = paddings[0].map((padding, region) =>
    region ? bottom[levelOf[outlines[region].left[0]]] - padding : 0,
  );
  const regionBottom = paddings[1].map((padding, region) =>
    region ? top[levelOf[outlines[region].left.at(-1) as number]] + padding : 0,
  );
  return { levels: { top, bottom, from, to, regionTop, regionBottom }, runOf };
}

function setHeights(runs: Run[], first: number, pitch: number): void {
  for (const run of runs) {
    run.y = first + run.track * pitch;
    run.sidesteps?.forEach((step) => (step.y = first + step.track * pitch));
  }
}

function fillWithTracks(
  { y, least, margins: [before, after], runs }: Gap,
  edgeSpacing: number,
): Filled {
  const tracks = assignTracks(runs);
  const height = tracks ? Math.max(least, before + after + (tracks - 1) * edgeSpacing) : least;
  const room = height - before - after;
  let pitch = Math.max(edgeSpacing, Math.min(1.5 * edgeSpacing, height / (tracks + 1)));
  if (tracks > 1) pitch = Math.min(pitch, room / (tracks - 1));
  setHeights(runs, y + before + (room - (tracks - 1) * pitch) / 2, pitch);
  return [height, y, y + height];
}

/** Turns lie close to the level that they come from, and the other links slant between them. */
function fillWithSlants(
  { index, y, least, margins, runs }: Gap,
  { graph, skeleton, ordered, pins }: Placed,
  { upperX, lowerX }: LinkEnds,
  { routing, layerSpacing, edgeSpacing }: LayeredSettings,
): Filled {
  const { isTurn, pointsUp, layerAt } = skeleton;
  let [widest, hasUpward] = [0, false];
  for (let slot = pins.gaps.start[index]; slot < pins.gaps.start[index + 1]; slot++) {
    const link = pins.gaps.items[slot];
    if (pins.isIdle[link] || isTurn[ordered.upper[link]] || isTurn[ordered.lower[link]]) continue;
    widest = Math.max(widest, Math.abs(upperX[link] - lowerX[link]));
    hasUpward ||= pointsUp[ordered.linkChain[link]] > 0 && ordered.upper[link] < graph.nodeCount;
  }
  const turns = [
    runs.filter(({ below }) => below.length === 0),
    runs.filter(({ below }) => below.length > 0),
  ];
  const [above, below] = turns.map(
    (own, end) => own.length && margins[end] + (assignTracks(own) - 1) * edgeSpacing,
  );
  // A curve needs room to turn in, even beside a level of labels.
  const isInner = isInnerGap(skeleton, index);
  const turning =
    routing === 'spline' || isInner
      ? Math.min(widest / (isInner ? 1.5 : 2), (isInner ? 0.6 : 0.8) * layerSpacing)
      : 0;
  const wanted = Math.max(turning, Math.min(widest / FLATTEST, MOST_GROWTH * layerSpacing));
  const slant =
    layerSpacing < 0
      ? least
      : Math.max(least, wanted, isInner && runs.length > 0 ? edgeSpacing + (widest && 4) : 0);
  const lead = routing === 'spline' ? Math.max(0, Math.min(LEAD, slant / 4)) : 0;
  const height = above + slant + below;
  setHeights(turns[0], y + margins[0], edgeSpacing);
  setHeights(turns[1], y + height - below, edgeSpacing);
  return [
    height,
    y + Math.max(above && above + 2, hasUpward ? lead : 0),
    y + height - Math.max(below && below + 2, layerAt[index + 1] === NONE ? 0 : lead),
  ];
}
