import { sparse, type Sparse, type Steps } from '@espalier/core/toolkit';
import { isInnerGap } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import { findDivides } from './bands.js';
import { hugMembers } from './hug.js';
import { runMaker } from './runs.js';
import { slantRoom } from './slant-room.js';
import { measureLevels } from './thickness.js';
import { assignTracks, type Run } from './tracks.js';
import type { Levels, LinkEnds, Placed } from './types.js';

/** The least distance from a level to the nearest track. A curve needs more, to bend in. */
export const trackMargin = ({ layerSpacing, edgeSpacing, routing }: LayeredSettings): number =>
  (routing === 'spline' ? 1.7 : 1) * Math.min(16, Math.max(layerSpacing / 3, edgeSpacing));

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
  const { routing, edgeSpacing } = settings;
  const [top, bottom, from, to] = [0, 0, 0, 0].map(() => new Float64Array(levelCount));
  const thickness = measureLevels(placed, settings);
  const { levels, ease, least, lift, paddings } = thickness;
  const runOf = sparse<Run>(ordered.linkCount);
  const runsIn = runMaker(placed, ends, routing === 'orthogonal', runOf);
  const margin = trackMargin(settings);
  const wanted = routing === 'orthogonal' ? least : slantRoom(placed, ends, thickness, settings);
  const divides = findDivides(skeleton, settings);
  for (let index = 0; index < levelCount; index++) {
    bottom[index] = top[index] + levels[index];
    // A group's padding counts towards the margin inside it.
    const margins = [0, 1].map((end) =>
      capAt[index + end] === 1 - 2 * end
        ? Math.max(Math.min(2, margin), margin - ease[index + end])
        : margin,
    );
    const gap = { index, y: bottom[index], least: wanted[index], margins, runs: runsIn(index) };
    const filled =
      routing === 'orthogonal'
        ? fillWithTracks(gap, edgeSpacing)
        : fillWithSlants(gap, placed, settings);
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
  const stacked = { top, bottom, from, to, lift, regionTop, regionBottom };
  hugMembers(placed, stacked, thickness.titleSpare, settings);
  return { levels: stacked, runOf };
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
  { skeleton }: Placed,
  { edgeSpacing }: LayeredSettings,
): Filled {
  const turns = [
    runs.filter(({ below }) => below.length === 0),
    runs.filter(({ below }) => below.length > 0),
  ];
  const [above, below] = turns.map(
    (own, end) => own.length && margins[end] + (assignTracks(own) - 1) * edgeSpacing,
  );
  const slant =
    isInnerGap(skeleton, index) && runs.length > 0 ? Math.max(least, edgeSpacing + 4) : least;
  const height = above + slant + below;
  setHeights(turns[0], y + margins[0], edgeSpacing);
  setHeights(turns[1], y + height - below, edgeSpacing);
  return [height, y + (above && above + 2), y + height - (below && below + 2)];
}
