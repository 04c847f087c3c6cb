// Gives each horizontal run in a gap a track, so that runs do not overlap and no two cross unless
// their ends force it. Of two runs that both go right, the one that starts further right must lie
// higher, and the mirror image holds for two that go left:
//
//     │   │
//     │   ╰────╮        Runs in opposite directions cross once whichever lies higher.
//     ╰────╮   │
//          │   │
import { countBelow, Tally } from '@espalier/core/internal';

/** A horizontal run with the verticals that join it from above and from below. */
export interface Run {
  above: number[];
  below: number[];
  left: number;
  right: number;
  track: number;
  y: number;
  /**
   * By the x of a vertical from above: where it first steps aside, because one from below comes up
   * in its line.
   */
  doglegs: Map<number, Span & { to: number }> | undefined;
}

type Span = Pick<Run, 'left' | 'right' | 'track' | 'y'>;

/** Both lists are sorted. */
export function newRun(above: number[], below: number[]): Run {
  const left = Math.min(above[0] ?? Infinity, below[0] ?? Infinity);
  const right = Math.max(above.at(-1) ?? -Infinity, below.at(-1) ?? -Infinity);
  return { above, below, left, right, track: 0, y: 0, doglegs: undefined };
}

/** Whether three or more lines meet where a vertical joins the run at `x`. */
export function isJunction({ above, below, doglegs }: Run, x: number): boolean {
  if (above.length + below.length < 3) return false;
  const topAt = (at: number): number => doglegs?.get(above[at])?.to ?? above[at];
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
  const keyOf = (run: Run): number =>
    [run.right - run.left, -run.above[0], run.above[0], run.left - run.right][kindOf(run)];
  const order = runs.toSorted((a, b) => kindOf(a) - kindOf(b) || keyOf(a) - keyOf(b));
  if (order.length <= FEW) improveOrder(order);
  const doglegs = addDoglegs(order);
  return stack([...doglegs, ...order]);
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
function addDoglegs(order: Run[]): Span[] {
  const [above, below] = (['above', 'below'] as const).map((side) =>
    order.flatMap((run, place) => run[side].map((x) => ({ x, place }))).sort((a, b) => a.x - b.x),
  );
  const lows = below.map(({ x }) => x);
  const all = Float64Array.from([...above, ...below], ({ x }) => x).sort();
  const spans: Span[] = [];
  for (const { x, place } of above) {
    // Edges that aim at one centre have their verticals in one line, so there may be any number.
    const clashing = below
      .slice(countBelow(lows, x - CLASH + 1e-9), countBelow(lows, x + CLASH))
      .filter((other) => other.place < place);
    if (clashing.length === 0) continue;
    const run = order[place];
    const step = x - run.left > run.right - x ? -1 : 1;
    const edge = step * clashing.reduce((most, other) => Math.max(most, step * other.x), step * x);
    const next = all[countBelow(all, edge + step * 1e-5) - +(step < 0)] ?? Infinity;
    const to = edge + step * Math.min(RUN_GAP, Math.abs(next - edge) / 2);
    const dogleg = { to, left: Math.min(x, to), right: Math.max(x, to), track: 0, y: 0 };
    (run.doglegs ??= new Map()).set(x, dogleg);
    [run.left, run.right] = [Math.min(run.left, to), Math.max(run.right, to)];
    spans.push(dogleg);
  }
  return spans;
}

/** Drops each span, in order, onto the first track below all earlier ones that it overlaps. */
function stack(spans: Span[]): number {
  const ends = new Float64Array(2 * spans.length);
  spans.forEach(({ left, right }, at) => {
    ends[2 * at] = left;
    ends[2 * at + 1] = right + RUN_GAP;
  });
  ends.sort();
  // The skyline: the ends at which it steps, and from each of those on, how many tracks are used.
  const [steps, used] = [new Tally(ends.length), new Int32Array(ends.length)];
  steps.add(0, 1);
  let count = 0;
  for (const span of spans) {
    const [from, to] = [countBelow(ends, span.left), countBelow(ends, span.right + RUN_GAP)];
    const beyond = used[steps.find(steps.before(to + 1) - 1)];
    span.track = used[steps.find(steps.before(from + 1) - 1)];
    for (let step; (step = steps.find(steps.before(from))) <= to; steps.add(step, -1))
      if (step < to) span.track = Math.max(span.track, used[step]);
    steps.add(from, 1);
    steps.add(to, 1);
    used[to] = beyond;
    count = Math.max(count, (used[from] = span.track + 1));
  }
  return count;
}
