// Gives each horizontal run in a gap a track, so that runs do not overlap and no two cross unless
// their ends force it. Of two runs that both go right, the one that starts further right must lie
// higher, and the mirror image holds for two that go left:
//
//     │   │
//     │   ╰────╮        Runs in opposite directions cross once whichever lies higher.
//     ╰────╮   │
//          │   │
import { countBelow } from '@espalier/core/internal';

/** A horizontal run with the verticals that join it from above and from below. */
export interface Run {
  above: number[];
  below: number[];
  left: number;
  right: number;
  track: number;
  y: number;
  /** By the x of a vertical from above: where it first steps aside, because one from below comes up in its line. */
  sidesteps: Map<number, Span & { to: number }> | undefined;
}

type Span = Pick<Run, 'left' | 'right' | 'track' | 'y'>;

export function newRun(above: number[], below: number[]): Run {
  const all = above.concat(below);
  const left = all.reduce((a, b) => Math.min(a, b));
  return {
    above,
    below,
    left,
    right: all.reduce((a, b) => Math.max(a, b)),
    track: 0,
    y: 0,
    sidesteps: undefined,
  };
}

/** Whether three or more lines meet where a vertical joins the run at `x`. */
export function isJunction({ above, below, sidesteps }: Run, x: number): boolean {
  if (above.length + below.length < 3) return false;
  const topAt = (at: number): number => sidesteps?.get(above[at])?.to ?? above[at];
  const isNear = (at: number): boolean => Math.abs(at - x) < 1e-5;
  // Both lists are sorted, so an end of the run is an end of one of them.
  return [
    [topAt(0), below[0]],
    [topAt(above.length - 1), below[below.length - 1]],
  ].every((ends, end) => ends.every(isNear) || ends.some((at) => (end ? at - x : x - at) > 1e-5));
}

/** Verticals nearer than this look like one. */
const CLASH = 2;
/** The least gap between two runs on one track. */
const RUN_GAP = 6;
/** Up to this many runs in a gap are compared pair by pair. */
const FEW = 150;

/** Sets each run's track, from 0 at the top, and returns how many there are. */
export function assignTracks(runs: Run[]): number {
  if (runs.length < 2) return runs.length;
  // Turns that open upwards lie on top, the narrowest first, and those that open downwards last.
  const kindOf = ({ above, below }: Run): number =>
    below.length === 0 ? 0 : above.length === 0 ? 3 : above[0] < below[0] ? 1 : 2;
  const keyOf = (run: Run, kind: number): number =>
    [run.right - run.left, -run.above[0], run.above[0], run.left - run.right][kind];
  const order = runs
    .map((run) => ({ run, kind: kindOf(run), key: keyOf(run, kindOf(run)) }))
    .sort((a, b) => a.kind - b.kind || a.key - b.key)
    .map(({ run }) => run);
  if (order.length <= FEW) improveOrder(order);
  const sidesteps = addSidesteps(order);
  return stack([...sidesteps, ...order]);
}

/** The crossings if `upper` lies above `lower`, with verticals in one line counted as many. */
function costOf(upper: Run, lower: Run): number {
  if (upper.left > lower.right + CLASH || lower.left > upper.right + CLASH) return 0;
  let cost = 0;
  for (const x of upper.below) {
    if (x > lower.left && x < lower.right) cost++;
    for (const other of lower.above) if (Math.abs(x - other) < CLASH) cost += 1.5;
  }
  for (const x of lower.above) if (x > upper.left && x < upper.right) cost++;
  return cost;
}

/** Moves each run in turn to its best place in the order. */
function improveOrder(order: Run[]): void {
  for (let pass = 0, improved = true; pass < 3 && improved; pass++) {
    improved = false;
    for (const run of [...order]) {
      const from = order.indexOf(run);
      let [best, least] = [from, 0];
      for (const step of [-1, 1]) {
        for (let at = from + step, change = 0; at >= 0 && at < order.length; at += step) {
          change += step * (costOf(order[at], run) - costOf(run, order[at]));
          if (change < least) [best, least] = [at, change];
        }
      }
      if (best === from) continue;
      order.splice(best, 0, ...order.splice(from, 1));
      improved = true;
    }
  }
}

/** Where a run's vertical from above would lie on a higher run's vertical, shifts it at the top. */
function addSidesteps(order: Run[]): Span[] {
  const verticals = order
    .flatMap((run, place) => [
      ...run.above.map((x) => ({ x, place, isAbove: true })),
      ...run.below.map((x) => ({ x, place, isAbove: false })),
    ])
    .sort((a, b) => a.x - b.x);
  const spans: Span[] = [];
  verticals.forEach(({ x, place, isAbove }, at) => {
    const run = order[place];
    const clashes = (other?: (typeof verticals)[number]): boolean =>
      !!other && !other.isAbove && other.place < place && Math.abs(other.x - x) < CLASH;
    if (!isAbove || !(clashes(verticals[at - 1]) || clashes(verticals[at + 1]))) return;
    const step = x - run.left > run.right - x ? -1 : 1;
    const passed = clashes(verticals[at + step]) ? at + step : at;
    const edge = verticals[passed].x;
    const room = Math.abs((verticals[passed + step]?.x ?? Infinity) - edge);
    const to = edge + step * Math.min(RUN_GAP, room / 2);
    const sidestep = { to, left: Math.min(x, to), right: Math.max(x, to), track: 0, y: 0 };
    (run.sidesteps ??= new Map()).set(x, sidestep);
    [run.left, run.right] = [Math.min(run.left, to), Math.max(run.right, to)];
    spans.push(sidestep);
  });
  return spans;
}

/** Drops each span, in order, onto the first track below all earlier ones that it overlaps. */
function stack(spans: Span[]): number {
  const ends = new Float64Array(2 * spans.length);
  spans.forEach(({ left, right }, at) => ends.set([left, right + RUN_GAP], 2 * at));
  ends.sort();
  // A segment tree over the ends: the tracks used on all of a range, and on any of it.
  const size = 2 << (31 - Math.clz32(ends.length));
  const [everywhere, anywhere] = [new Int32Array(2 * size), new Int32Array(2 * size)];
  let count = 0;
  for (const span of spans) {
    const [first, last] = [
      size + countBelow(ends, span.left),
      size + countBelow(ends, span.right + RUN_GAP) - 1,
    ];
    let track = 0;
    for (let low = first, high = last + 1; low < high; low = (low + 1) >> 1, high >>= 1) {
      if (low & 1) track = Math.max(track, anywhere[low]);
      if (high & 1) track = Math.max(track, anywhere[high - 1]);
    }
    for (let low = first, high = last; low > 0; low >>= 1, high >>= 1) {
      track = Math.max(track, everywhere[low], everywhere[high]);
    }
    span.track = track++;
    for (let low = first, high = last + 1; low < high; low = (low + 1) >> 1, high >>= 1) {
      if (low & 1) everywhere[low] = anywhere[low] = track;
      if (high & 1) everywhere[high - 1] = anywhere[high - 1] = track;
    }
    for (let low = first, high = last; low > 0; low >>= 1, high >>= 1) {
      anywhere[low] = Math.max(anywhere[low], track);
      anywhere[high] = Math.max(anywhere[high], track);
    }
    count = Math.max(count, track);
  }
  return count;
}
