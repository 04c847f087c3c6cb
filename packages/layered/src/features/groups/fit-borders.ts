import { clamp } from '@espalier/core/internal/geometry';
import { Kind } from '../../model/hierarchy.js';
import { leeway } from '../../place/spacing.js';
import type { Spaced } from '../../place/types.js';
import { DOGLEG_ROOM } from '../ports/ends.js';

/** Draws each group's sides tight, then moves its border ports to their places, or the idle ones apart. */
export function fitBorders(spaced: Spaced, x: Float64Array): void {
  const { hierarchy, ordered, pins, spacing } = spaced;
  const { clusters, outlines, kind, ports, portOf, clusterOf, levelOf } = hierarchy;
  for (let cluster = clusters.count - 1; cluster > clusters.laneCount; cluster--) {
    const [left, right] = [outlines[cluster].left[0], outlines[cluster].right[0]];
    x[right] -= leeway(spacing, x, right, -1);
    x[left] += leeway(spacing, x, left, 1);
  }
  const borderPorts = spacing.order.filter(
    (piece) => piece < kind.length && kind[piece] === Kind.borderPort,
  );
  const linked = new Set(borderPorts.length > 0 ? [...hierarchy.top, ...hierarchy.bottom] : []);
  const sidesOf = (borderPort: number): number[] => {
    const { left, right } = outlines[clusterOf[borderPort]];
    return [left[0], right[0]];
  };
  /** NaN if the border port may lie anywhere. */
  const goalOf = (borderPort: number): number => {
    const [left, right] = sidesOf(borderPort).map((side) => x[side]);
    const place = ports.list[portOf[borderPort]]?.place?.({ width: right - left, height: 0 });
    return (left + right) / 2 + (place?.x ?? NaN);
  };
  for (let pass = 0; pass < 6; pass++) {
    for (const borderPort of borderPorts.reverse()) {
      const [least, most] = [
        -leeway(spacing, x, borderPort, -1),
        leeway(spacing, x, borderPort, 1),
      ];
      const way = goalOf(borderPort) - x[borderPort];
      if (!Number.isNaN(way)) x[borderPort] += clamp(way, least, most);
      else if (!linked.has(borderPort)) x[borderPort] += (least + most) / 2;
    }
  }
  // Where a border port could not reach its given place, and another edge passes just there, the
  // group widens a little.
  const before = x.slice();
  for (const borderPort of [...borderPorts, ...borderPorts]) {
    const [[left, right], goal] = [sidesOf(borderPort), goalOf(borderPort)];
    const passes = (at: number, piece: number): boolean =>
      Math.abs(at - goal) < 1 &&
      ordered.first[piece] <= levelOf[borderPort] &&
      levelOf[borderPort] <= ordered.last[piece] &&
      !pins.isUnseen[piece] &&
      piece !== left &&
      piece !== right;
    if (
      Math.abs(goal - x[borderPort]) > 1e-5 &&
      x[left] > before[left] - DOGLEG_ROOM + 1 &&
      x.some(passes)
    )
      x[left] -= 2;
  }
  spacing.leaderOf.forEach((leader, piece) => (x[piece] = x[leader]));
}
