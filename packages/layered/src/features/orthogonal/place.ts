// With right angles, a link that is not straight runs sideways on a track in its gap. Each costs two
// bends, so as many as can be are made straight, or leave by a flank or a corner to save one.
import { spreadRest } from '../../route/slide.js';
import type { Slid } from '../../route/types.js';
import type { Join } from '../../steps/index.js';
import { setHeights, stackWithRuns, type Filled, type Gap } from '../turns/runs.js';
import { assignTracks } from '../turns/tracks.js';
import { addCombs } from './combs.js';
import { meetCorners } from './corners.js';
import { useFlanks } from './side-ends.js';

export const routeSquarely: Join = ({ settings }, inner) => {
  const mayChoose = settings.setsSpots === undefined;
  return {
    pinEnds(arranged, isIdle) {
      const { list } = arranged.hierarchy.ports;
      let pins = inner.pinEnds(arranged, isIdle);
      for (const addPorts of mayChoose ? [meetCorners, addCombs] : []) {
        const before = list.length;
        addPorts(arranged, pins);
        if (list.length > before) pins = inner.pinEnds(arranged, isIdle);
      }
      return pins;
    },
    slideEnds(placed) {
      const slid = inner.slideEnds(placed, Infinity);
      if (mayChoose) {
        useFlanks(slid);
        spreadRest(slid);
      }
      return slid;
    },
    measureGaps: (_, { least }) => least.slice(),
    stackLevels: (slid, measured, heights) =>
      stackWithRuns(slid, measured, heights, fillWithTracks, inner.stackLevels),
    findEnds(slid, levels, boxes) {
      const ends = inner.findEnds(slid, levels, boxes);
      ends.areExact ||= mayChoose;
      return ends;
    },
  };
};

function fillWithTracks(
  { least, margins: [before, after], runs }: Gap,
  { settings }: Slid,
): Filled {
  const { edgeSpacing } = settings;
  const tracks = assignTracks(runs);
  const height = Math.max(least, before + after + (tracks - 1) * edgeSpacing);
  const room = height - before - after;
  let pitch = Math.max(edgeSpacing, Math.min(1.5 * edgeSpacing, height / (tracks + 1)));
  if (tracks > 1) pitch = Math.min(pitch, room / (tracks - 1));
  setHeights(runs, before + (room - (tracks - 1) * pitch) / 2, pitch);
  return [height, 0, 0];
}
