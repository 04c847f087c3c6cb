import { clamp } from '@espalier/core/internal/geometry';
import { Kind } from '../../model/skeleton.js';
import { leeway } from '../../place/spacing.js';
import type { Spaced } from '../../place/types.js';
import { JOG_ROOM } from '../ports/ends.js';

/** Draws each group's sides tight, then moves its gates to their places, or the idle ones apart. */
export function fitBorders(spaced: Spaced, x: Float64Array): void {
  const { skeleton, ordered, pins, spacing } = spaced;
  const { regions, outlines, kind, sockets, socketOf, regionOf, levelOf } = skeleton;
  for (let region = regions.count - 1; region > regions.laneCount; region--) {
    const [left, right] = [outlines[region].left[0], outlines[region].right[0]];
    x[right] -= leeway(spacing, x, right, -1);
    x[left] += leeway(spacing, x, left, 1);
  }
  const gates = spacing.order.filter((piece) => piece < kind.length && kind[piece] === Kind.gate);
  const linked = new Set(gates.length > 0 ? [...skeleton.top, ...skeleton.bottom] : []);
  const sidesOf = (gate: number): number[] => {
    const { left, right } = outlines[regionOf[gate]];
    return [left[0], right[0]];
  };
  /** NaN if the gate may lie anywhere. */
  const goalOf = (gate: number): number => {
    const [left, right] = sidesOf(gate).map((side) => x[side]);
    const place = sockets.list[socketOf[gate]]?.place?.({ width: right - left, height: 0 });
    return (left + right) / 2 + (place?.x ?? NaN);
  };
  for (let pass = 0; pass < 6; pass++) {
    for (const gate of gates.reverse()) {
      const [least, most] = [-leeway(spacing, x, gate, -1), leeway(spacing, x, gate, 1)];
      const way = goalOf(gate) - x[gate];
      if (!Number.isNaN(way)) x[gate] += clamp(way, least, most);
      else if (!linked.has(gate)) x[gate] += (least + most) / 2;
    }
  }
  // Where a gate could not reach its socket, and another edge passes just there, the group widens a little.
  const before = x.slice();
  for (const gate of [...gates, ...gates]) {
    const [[left, right], goal] = [sidesOf(gate), goalOf(gate)];
    const passes = (at: number, piece: number): boolean =>
      Math.abs(at - goal) < 1 &&
      ordered.first[piece] <= levelOf[gate] &&
      levelOf[gate] <= ordered.last[piece] &&
      !pins.isUnseen[piece] &&
      piece !== left &&
      piece !== right;
    if (Math.abs(goal - x[gate]) > 1e-5 && x[left] > before[left] - JOG_ROOM + 1 && x.some(passes))
      x[left] -= 2;
  }
  spacing.leaderOf.forEach((leader, piece) => (x[piece] = x[leader]));
}
