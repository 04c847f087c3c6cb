// The rectangles of lanes and phases.
import type { Band } from '@espalier/core';
import { isSideways, rect } from '@espalier/core/internal/geometry';
import { measureText, TITLE_FONT, TITLE_MARGIN } from '@espalier/core/internal/scene';
import { NONE } from '@espalier/core/toolkit';
import { isInnerGap, type Hierarchy } from '../../model/hierarchy.js';
import type { LayeredSettings } from '../../options.js';
import { thicken } from '../../route/levels.js';
import type { Levels, Placed } from '../../route/types.js';
import type { Join } from '../../steps/index.js';

/** From a phase's start to its first level, and around all that the phases hold. */
const MARGIN = 20;

interface Divides {
  /** By phase: the level that it starts at, which for one without nodes is that of the next. */
  levelOf: number[];
  /** By phase: how far before that level it starts. */
  lead: number[];
}

/** Makes room for the bands' titles and between the phases, and draws the bands. */
export const placeBands: Join = ({ settings }, inner) => {
  let divides: Divides;
  return {
    measureLevels(slid, spacings) {
      const measured = inner.measureLevels(slid, spacings);
      const { clusters, levelCount } = slid.hierarchy;
      const { direction, bandNames } = settings;
      if (clusters.laneCount > 0)
        thicken(
          measured.thickness,
          direction === 'down' || direction === 'right' ? 0 : levelCount - 1,
          headerSize(bandNames.lanes, isSideways(direction)),
        );
      const { levelOf, lead } = (divides = findDivides(slid.hierarchy, settings));
      for (let phase = levelOf.length - 1; phase >= 0; phase--) {
        const gap = levelOf[phase] - 1;
        // The gap before a phase lends some of the margin, if it has that much.
        const lent = isInnerGap(slid.hierarchy, gap) ? MARGIN : Math.max(0, measured.least[gap]);
        if (gap >= 0) measured.after[gap] = lead[phase] - Math.min(MARGIN / 2, lent);
      }
      return measured;
    },
    findBoxes(slid, levels) {
      levels.bands = drawBands(slid, levels, divides);
      return inner.findBoxes(slid, levels);
    },
  };
};

/** The room for the titles of bands, before them along the flow (lanes) or across it (phases). */
function headerSize(names: string[], isByWidth: boolean): number {
  const sizeOf = (name: string): number => {
    const { width, height } = measureText(name, TITLE_FONT);
    return isByWidth ? width + 2 * TITLE_MARGIN.x : height + 2 * TITLE_MARGIN.y;
  };
  return names.reduce((most, name) => Math.max(most, sizeOf(name)), 0);
}

function findDivides(
  { levelOf, levelCount, borderSignAt }: Hierarchy,
  { rules, bandNames, direction }: LayeredSettings,
): Divides {
  const divides: Divides = { levelOf: [], lead: [] };
  if (!rules?.some(({ phase }) => phase !== NONE)) return divides;
  const starts = bandNames.phases.map(() => levelCount);
  rules.forEach(
    ({ phase }, node) => phase !== NONE && (starts[phase] = Math.min(starts[phase], levelOf[node])),
  );
  for (let phase = starts.length - 1, level = levelCount, lead = 0; phase >= 0; phase--) {
    if (starts[phase] < levelCount) [level, lead] = [starts[phase], MARGIN];
    else lead += headerSize([bandNames.phases[phase]], isSideways(direction));
    while (level < levelCount && borderSignAt[level - 1] > 0) level--;
    [divides.levelOf[phase], divides.lead[phase]] = [level, lead];
  }
  return divides;
}

function drawBands(
  { hierarchy, spacing, pins, x, settings }: Placed,
  levels: Levels,
  { levelOf, lead }: Divides,
): Band[] | undefined {
  const { clusters, outlines, levelCount } = hierarchy;
  const { lanes, phases } = settings.bandNames;
  if (clusters.laneCount + levelOf.length === 0) return undefined;
  const margin = clusters.laneCount > 0 ? 0 : MARGIN;
  let [left, right] = [Infinity, -Infinity];
  x.forEach((at, piece) => {
    if (!pins.isUnseen[piece])
      [left, right] = [
        Math.min(left, at - spacing.reachLeft[piece] - margin),
        Math.max(right, at + spacing.reachRight[piece] + margin),
      ];
  });

  // Phases without nodes may lie before the first level or after the last.
  const [first, last] =
    clusters.laneCount > 0
      ? [levels.bottom[0], levels.top[levelCount - 1]]
      : [levels.top[0], levels.bottom[levelCount - 1] + margin];
  const trailing = lead[levelOf.indexOf(levelCount)] ?? 0;
  const starts = levelOf.map(
    (level, phase) => (level < levelCount ? levels.top[level] : last + trailing) - lead[phase],
  );
  starts[0] = Math.min(starts[0] ?? first, first - margin);
  starts.push(last + trailing);
  const header = headerSize(phases, !isSideways(settings.direction));

  const [top, bottom] = [levels.top[0], levels.bottom[levelCount - 1] + trailing];
  const sideOf = (lane: number): number =>
    lane === 0
      ? left
      : lane === clusters.laneCount
        ? right
        : (x[outlines[lane].right[0]] + x[outlines[lane + 1].left[0]]) / 2;
  return [
    ...Array.from({ length: clusters.laneCount }, (_, lane): Band => ({
      kind: 'lane',
      label: lanes[lane] ?? '',
      ...rect(sideOf(lane), top, sideOf(lane + 1), bottom),
    })),
    ...levelOf.map((_, phase): Band => ({
      kind: 'phase',
      label: phases[phase],
      ...rect(left - header, starts[phase], right, starts[phase + 1]),
    })),
  ];
}
