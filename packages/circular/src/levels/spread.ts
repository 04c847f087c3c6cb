// Gives the nodes of one ring angles that are near their wishes and far enough apart.
// Here and in the other files of this folder, an angle is in degrees along the winding from its start.
import { clamp, DEGREE } from '@espalier/core/internal/geometry';
import type { Target } from './target.js';

/** The angle, give or take whole turns, that is nearest to `other`. */
export const near = (angle: number, other: number): number =>
  angle - 360 * Math.round((angle - other) / 360);

/** By place: the angle to the next node. They are shrunk to fit the sweep, if they must be. */
export function gapsOf(
  { room, settings }: Target,
  nodes: Int32Array,
  radius: number,
): Float64Array {
  const { sweepAngle } = settings;
  const spacing = Math.max(0, settings.nodeSpacing);
  const gaps = new Float64Array(nodes.length);
  let total = 0;
  for (let place = 0; place < nodes.length - +(sweepAngle < 360); place++) {
    const [a, b] = [nodes[place], nodes[(place + 1) % nodes.length]];
    const chord = Math.max(room.stretch(a, b, 1, 0, spacing), room.stretch(a, b, 0, 1, spacing));
    total += gaps[place] = (2 * Math.asin(Math.min(1, chord / (2 * radius) || 0))) / DEGREE;
  }
  return total > sweepAngle ? gaps.map((gap) => (gap * sweepAngle) / total) : gaps;
}

/** The nearest angles that keep the gaps, none of them less than it was; or with `way` −1, more. */
export function push(
  { settings }: Target,
  wishes: Float64Array,
  gaps: Float64Array,
  way: number,
): Float64Array {
  const count = wishes.length;
  const isClosed = settings.sweepAngle === 360;
  const angles = wishes.slice();
  // A closed ring takes two laps, since its last node can push its first.
  for (let step = 1; step < (isClosed ? 2 * count : count); step++) {
    const place = way > 0 ? step % count : count - 1 - (step % count);
    const behind = (place - way + count) % count;
    const bound =
      way * angles[behind] + gaps[way > 0 ? behind : place] - (step === count ? 360 : 0);
    angles[place] = way * Math.max(way * angles[place], bound);
  }
  return angles;
}

/**
 * Keeps the order and the gaps, with the worst miss of a wish as small as it can be. `bounds` are the
 * least and the greatest angles that would do, and keep the gaps themselves. O(nodes).
 */
export function spread(
  target: Target,
  wishes: Float64Array,
  gaps: Float64Array,
  [low, high] = boundsOf(target, gaps, wishes, Infinity),
): Float64Array {
  const [up, down] = [push(target, wishes, gaps, 1), push(target, wishes, gaps, -1)];
  return up.map((angle, place) => clamp((angle + down[place]) / 2, low[place], high[place]));
}

/** The bounds for `spread` that keep each node within the sweep, and within `slack` of its anchor. */
export function boundsOf(
  target: Target,
  gaps: Float64Array,
  anchors: Float64Array,
  slack: number,
): Float64Array[] {
  const { sweepAngle } = target.settings;
  const [first, last] = sweepAngle < 360 ? [0, sweepAngle] : [-Infinity, Infinity];
  return [1, -1].map((way) =>
    push(
      target,
      anchors.map((anchor) => clamp(anchor - way * slack, first, last)),
      gaps,
      way,
    ),
  );
}
