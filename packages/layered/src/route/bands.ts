// The rectangles of lanes and phases.
import type { Band } from '@espalier/core';
import { isSideways, rect } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import type { Skeleton } from '../model/skeleton.js';
import type { LayeredSettings } from '../options.js';
import { headerSize } from './thickness.js';
import type { Levels, Placed } from './types.js';

/** From a phase's start to its first level, and around all that the phases hold. */
const MARGIN = 20;

interface Divides {
  /** By phase: the level that it starts at, which for one without nodes is that of the next. */
  levelOf: number[];
  /** By phase: how far before that level it starts. */
  lead: number[];
  /** By gap: what that adds to its height. */
  room: Map<number, number>;
}

export function findDivides(
  { levelOf, levelCount, capAt }: Skeleton,
  { rules, bandNames, direction }: LayeredSettings,
): Divides {
  const divides: Divides = { levelOf: [], lead: [], room: new Map() };
  if (!rules?.some(({ phase }) => phase !== NONE)) return divides;
  const starts = bandNames.phases.map(() => levelCount);
  rules.forEach(
    ({ phase }, node) => phase !== NONE && (starts[phase] = Math.min(starts[phase], levelOf[node])),
  );
  for (let phase = starts.length - 1, level = levelCount, lead = 0; phase >= 0; phase--) {
    if (starts[phase] < levelCount) [level, lead] = [starts[phase], MARGIN];
    else lead += headerSize([bandNames.phases[phase]], isSideways(direction));
    while (level < levelCount && capAt[level - 1] > 0) level--;
    [divides.levelOf[phase], divides.lead[phase]] = [level, lead];
    divides.room.set(level - 1, lead - MARGIN / 2);
  }
  return divides;
}

export function drawBands(
  { skeleton, spacing, pins, x }: Placed,
  levels: Levels,
  settings: LayeredSettings,
): Band[] | undefined {
  const { regions, outlines, levelCount } = skeleton;
  const { lanes, phases } = settings.bandNames;
  const { levelOf, lead } = findDivides(skeleton, settings);
  if (regions.laneCount + levelOf.length === 0) return undefined;
  const margin = regions.laneCount > 0 ? 0 : MARGIN;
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
    regions.laneCount > 0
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
      : lane === regions.laneCount
        ? right
        : (x[outlines[lane].right[0]] + x[outlines[lane + 1].left[0]]) / 2;
  return [
    ...Array.from({ length: regions.laneCount }, (_, lane): Band => ({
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
