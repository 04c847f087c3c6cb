// The lanes beside a node may move out from it, to come in line with their links. For the simplex
// each is then a variable of its own, between the node and its neighbours.
import { linkAt, type Ordered } from '../model/pieces.js';
import { Kind, type Skeleton } from '../model/skeleton.js';
import { addArc, type Arcs } from '../simplex/simplex.js';
import type { Pins } from './pins.js';
import type { Seat } from './seats.js';
import { widen, type Spacing } from './spacing.js';

/** What a unit of a stub's length costs: less than one of a link's run. */
const STUB_WEIGHT = 0.2;

export interface Lane {
  node: number;
  seat: Seat;
  variable: number;
}

export interface LooseLanes {
  all: Lane[];
  /** By 2 × link, and one more for its lower end. */
  byLink: Map<number, Lane>;
  /** By 2 × node, and one more for its right. */
  outermost: Map<number, Lane>;
}

/** Numbers the lanes from `first`. Those on a side with lanes both ways, or with a crosser, stay. */
export function findLooseLanes(
  { kind }: Skeleton,
  ordered: Ordered,
  { faces, stubs }: Pins,
  first: number,
): LooseLanes {
  const lanes: LooseLanes = { all: [], byLink: new Map(), outermost: new Map() };
  const crossed = new Set([...stubs.across.values()].flat().map(({ vertex }) => vertex));
  for (const flank of stubs.reach.keys()) {
    const [node, sign] = [flank >> 1, flank & 1 ? 1 : -1];
    const [downs, ups] = [0, 1].map(
      (face) => faces[2 * node + face]?.filter(({ key }) => sign * key > 1) ?? [],
    );
    if (kind[node] !== Kind.node || crossed.has(node) || downs.length * ups.length > 0) continue;
    for (const seat of [...downs, ...ups].sort((a, b) => sign * (a.offset - b.offset))) {
      const lane = { node, seat, variable: first + lanes.all.length };
      lanes.all.push(lane);
      lanes.outermost.set(flank, lane);
      for (const joint of seat.joints)
        lanes.byLink.set(2 * linkAt(ordered, joint) + (joint & 1), lane);
    }
  }
  return lanes;
}

/** Keeps each lane outside the one before, and starts it at its place. */
export function tieLanes({ all }: LooseLanes, arcs: Arcs, x: Float64Array): void {
  all.forEach(({ node, seat, variable }, at) => {
    const inner =
      all[at - 1]?.node === node && all[at - 1].seat.key * seat.key > 0 ? all[at - 1] : undefined;
    const ends = [inner?.variable ?? node, variable];
    if (seat.key < 0) ends.reverse();
    addArc(arcs, ends[0], ends[1], Math.abs(seat.offset - (inner?.seat.offset ?? 0)), STUB_WEIGHT);
    x[variable] = x[node] + seat.offset;
  });
}

/** Writes where the lanes have come to into the pins and the spacing. */
export function settleLanes(
  { all, byLink, outermost }: LooseLanes,
  x: Float64Array,
  pins: Pins,
  spacing: Spacing,
): void {
  for (const [flank, { node, seat, variable }] of outermost)
    widen(spacing, flank, Math.abs(x[variable] - x[node] - seat.offset));
  for (const { node, seat, variable } of all) seat.offset = x[variable] - x[node];
  for (const [end, { seat }] of byLink) (end & 1 ? pins.lower : pins.upper)[end >> 1] = seat.offset;
}
