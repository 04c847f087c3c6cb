// From an order round the centre to each node's angle.
import { itemsOf, type Steps } from '@espalier/core/toolkit';
import { gapsOf, spread } from './spread.js';
import type { Target } from './target.js';

const sizeOf = ({ members: { start } }: Target, ring: number): number =>
  start[ring + 1] - start[ring];

/** The fuller a node's ring, the more of the sweep it takes. The centre takes none, nor a ring without edges. */
export function shareOf(target: Target, node: number): number {
  const ring = target.ringOf[node];
  return (
    target.least[ring] &&
    target.endsOn[ring] &&
    sizeOf(target, ring) * (target.room.reachOf[node] || 1)
  );
}

/** By node: the angle that follows from the tour. A ring without edges is spread evenly. */
export function wishesOf(target: Target, tour: Int32Array): Float64Array {
  const { members, ringOf, endsOn } = target;
  const { sweepAngle } = target.settings;
  const wishes = new Float64Array(tour.length);
  let [sum, first, last] = [0, 0, 0];
  for (const node of tour) {
    const share = shareOf(target, node);
    if (share && last) sum += (last + share) / 2;
    first ||= share;
    last = share || last;
    wishes[node] = sum;
  }
  const whole = sweepAngle < 360 ? sum : sum + (last + first) / 2;
  members.items.forEach((node, at) => {
    const ring = ringOf[node];
    const share = endsOn[ring]
      ? wishes[node] / whole
      : (at - members.start[ring]) / (sizeOf(target, ring) - +(sweepAngle < 360));
    wishes[node] = share * sweepAngle || 0;
  });
  return wishes;
}

/** By node: its angle, with each ring spread alone in the order of the wishes. */
export function* spreadRings(target: Target, wishes: Float64Array): Steps<Float64Array> {
  const angleOf = wishes.slice();
  let work = 0;
  for (const [ring, radius] of target.least.entries()) {
    const nodes = itemsOf(target.members, ring).toSorted((a, b) => wishes[a] - wishes[b] || a - b);
    const own = new Float64Array(nodes).map((node) => wishes[node]);
    spread(target, own, gapsOf(target, nodes, radius)).forEach(
      (angle, place) => (angleOf[nodes[place]] = angle),
    );
    if ((work += 16 + nodes.length) > 4096) yield (work = 0);
  }
  return angleOf;
}
