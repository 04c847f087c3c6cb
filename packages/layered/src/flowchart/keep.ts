import { NONE } from '@espalier/core/toolkit';
import { earlierSide, wasStraight } from './earlier.js';
import type { Part, Lines } from './part.js';

/**
 * Whether the earlier drawing of an unchanged graph may stay: it was a flowchart, with the main line
 * and the sides that are now asked for.
 */
export function wasFlowchart(part: Part, lines: Lines): boolean {
  const { wayIn, isMain, isFree, beside } = lines;
  const { graph, settings, memory } = part;
  const { source, target } = graph;
  // Ports, groups and constraints can bend a main line, and keep a step from its decision's side.
  const isPlain = !isFree.includes(0) && !settings.rules;
  const isOnMain = (edge: number): boolean =>
    wayIn[target[edge]] === edge &&
    (isPlain ? !!isMain[target[edge]] : !!settings.mainPath?.[edge]);
  const steps = beside.filter((edge) => edge !== NONE);
  const wasBeside = (edge: number): boolean =>
    memory?.layerOf[source[edge]] === memory?.layerOf[target[edge]];
  return (
    !wasMirrored(part, lines) &&
    (!isPlain || steps.length === 0 || steps.some(wasBeside)) &&
    source.every((_, edge) =>
      settings.side?.[edge]
        ? earlierSide(part, edge) === settings.side[edge]
        : !isOnMain(edge) || wasStraight(part, edge),
    )
  );
}

/** Whether every short branch was on the other side than the usual one. Then that has been changed. */
export function wasMirrored(part: Part, { isShort, laneOf }: Lines): boolean {
  const { graph, settings } = part;
  const sides = [...isShort.keys()]
    .filter(
      (edge) =>
        isShort[edge] &&
        !settings.side?.[edge] &&
        laneOf[graph.source[edge]] === laneOf[graph.target[edge]],
    )
    .map((edge) => earlierSide(part, edge));
  return sides.includes(-settings.usualSide) && !sides.includes(settings.usualSide);
}
