// The form of one self-loop. Here x runs outwards from a side of the node, and y along that side.
import { between, toPoint } from '../../geometry/helpers.js';
import type { Box, Point, Size } from '../../geometry/types.js';

/** One end of a loop. */
export interface Foot extends Point {
  /** It is round the corner, on one of the two neighbouring sides. */
  isOnFlank?: boolean;
  /** It is a spot or port, which a curve leaves at a right angle. */
  isPinned?: boolean;
}

export interface Loop {
  /** The one with the lesser y first. */
  feet: Foot[];
  /** Its middle line, and how far it spreads to either side of that. */
  middle: number;
  half: number;
  /** How far out it goes. */
  reach: number;
  label?: Box;
}

/** From a loop to its own label. */
export const LABEL_GAP = 4;
/** From a label to any other loop: far enough that nobody takes it for that one's. */
export const LABEL_CLEARANCE = 2 * LABEL_GAP + 5;

/** The handles of a quarter ellipse, as a share of its radii. */
const QUARTER = 0.5523;

/** A label just beyond the loop's far end. */
export const labelBeyond = ({ reach, middle }: Loop, size: Size, shift = 0): Box => ({
  ...size,
  x: reach + LABEL_GAP + size.width / 2,
  y: middle + shift,
});

/** How far out a round loop is at its broadest. */
export const shoulderOf = ({ reach, half }: Loop): number =>
  reach - Math.min(0.45 * reach, 1.5 * half);

/** Four cubics with no corner between them: each foot opens out into half an ellipse. */
export function roundCourse(loop: Loop): Point[] {
  const { feet, middle, half, reach } = loop;
  const apex = { x: reach, y: middle };
  const [there, back] = feet.map((foot, end) => {
    const shoulder = { x: shoulderOf(loop), y: middle + (end ? half : -half) };
    const [run, rise] = [shoulder.x - foot.x, Math.abs(shoulder.y - foot.y)];
    // Where the foot aims. A slant keeps the arrowhead off the outline.
    const lead = foot.isOnFlank ? 0 : Math.min(Math.max(0.6 * rise, 0.35 * run), 0.45 * run);
    const aim = { x: foot.x + lead, y: shoulder.y };
    const corner = { x: reach, y: shoulder.y };
    return [
      toPoint(foot),
      foot.isPinned ? { x: foot.x + Math.min(run / 2, 10), y: foot.y } : between(foot, aim, 0.62),
      between(shoulder, aim, 0.62),
      shoulder,
      between(shoulder, corner, QUARTER),
      between(apex, corner, QUARTER),
    ];
  });
  return [...there, apex, ...back.reverse()];
}

/** The corners of a rectangle, of which the node hides one side or a part of it. */
export function squareCourse({ feet, middle, half, reach }: Loop): Point[] {
  const [there, back] = feet.map((foot, end) => {
    const y = foot.isOnFlank ? middle + (end ? half : -half) : foot.y;
    return [toPoint(foot), ...(foot.isOnFlank ? [{ x: foot.x, y }] : []), { x: reach, y }];
  });
  return [...there, ...back.reverse()];
}
