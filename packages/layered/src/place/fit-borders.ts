import type { Ordered } from '../model/pieces.js';
import { Kind, type Skeleton } from '../model/skeleton.js';
import { JOG } from './borders.js';
import { leeway, type Spacing } from './spacing.js';

/** Draws each group's sides tight, then moves its gates to their places, or the idle ones apart. */
export function fitBorders(
  skeleton: Skeleton,
  ordered: Ordered,
  spacing: Spacing,
  x: Float64Array,
): void {
  const { regions, outlines, kind, sockets, socketOf, regionOf, top, bottom } = skeleton;
  if (regions.count === 1) return;
  for (let region = regions.count - 1; region > regions.laneCount; region--) {
    const {
      left: [left],
      right: [right],
    } = outlines[region];
    x[right] += leeway(spacing, x, right)[0];
    x[left] += leeway(spacing, x, left)[1];
  }
  const linked = new Set([...top, ...bottom]);
  const gates = spacing.order.filter((piece) => kind[piece] === Kind.gate);
  for (let pass = 0; pass < 6; pass++) {
    for (const gate of gates.reverse()) {
      const [least, most] = leeway(spacing, x, gate);
      const [left, right] = [outlines[regionOf[gate]].left[0], outlines[regionOf[gate]].right[0]];
      const place = sockets.list[socketOf[gate]]?.place?.({ width: x[right] - x[left], height: 0 });
      if (place)
        x[gate] += Math.max(least, Math.min(most, (x[left] + x[right]) / 2 + place.x - x[gate]));
      else if (!linked.has(gate)) x[gate] += (least + most) / 2;
    }
  }
  clearSockets(skeleton, ordered, x, gates);
  spacing.borders.leaderOf.forEach((leader, piece) => (x[piece] = x[leader]));
}

/** Where a gate could not reach its socket, and another edge passes just there, widens the group a little. */
function clearSockets(
  { sockets, socketOf, outlines, regionOf, levelOf, isTurn }: Skeleton,
  { first, last }: Ordered,
  x: Float64Array,
  gates: Int32Array,
): void {
  const before = new Map<number, number>();
  for (let pass = 0; pass < 2; pass++) {
    for (const gate of gates) {
      const [left, right] = [outlines[regionOf[gate]].left[0], outlines[regionOf[gate]].right[0]];
      const place = sockets.list[socketOf[gate]]?.place?.({ width: x[right] - x[left], height: 0 });
      const goal = (x[left] + x[right]) / 2 + (place?.x ?? NaN);
      if (!(Math.abs(goal - x[gate]) > 1e-5) || x[left] < (before.get(left) ?? -Infinity) - JOG + 1)
        continue;
      const passes = (at: number, piece: number): boolean =>
        Math.abs(at - goal) < 1 &&
        first[piece] <= levelOf[gate] &&
        levelOf[gate] <= last[piece] &&
        !isTurn[piece] &&
        piece !== left &&
        piece !== right;
      if (!x.some(passes)) continue;
      if (!before.has(left)) before.set(left, x[left]);
      x[left] -= 2;
    }
  }
}
