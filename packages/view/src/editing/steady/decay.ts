// A picture that only ever follows the last one gathers holes, detours and crossings.
import type { Box, Point } from '@espalier/core';
import { NONE } from '@espalier/core/internal/view';
import { Hint } from './hint.js';
import { SIZE, type Kinship } from '../reading/kinship.js';
import type { Rows } from '../reading/rows.js';
import { listsBy } from '../topmost.js';

/** An empty band between parts is closed once it is broader than this. */
const WIDEST_GAP = 100;
/** The gap that is left, which the layout widens to its `componentSpacing`. */
const LEAST_GAP = 1;

/** A hint that closes the empty bands between packed parts, if there are any. */
export function closeGaps(rows: Rows): Hint | undefined {
  const { kin } = rows;
  if (!kin.packsIn(NONE)) return undefined;
  const [hint, parts] = [new Hint(kin), kin.parts()];
  const byPart = listsBy(parts.keys(), (node) => parts[node]);
  for (const [group, own] of listsBy(byPart.keys(), (part) => kin.groupOf(part))) {
    if (own.length < 2 || !kin.packsIn(group)) continue;
    for (const axis of ['x', 'y'] as const) {
      const spans = own
        .map((part) => {
          const box = rows.partBoxes().get(part) as Box;
          return {
            part,
            start: box[axis] - box[SIZE[axis]] / 2,
            end: box[axis] + box[SIZE[axis]] / 2,
          };
        })
        .sort((a, b) => a.start - b.start);
      let [reach, closed] = [Infinity, 0];
      spans.forEach(({ part, start, end }, at) => {
        if (start - reach > WIDEST_GAP) closed += start - reach - LEAST_GAP;
        reach = at === 0 ? end : Math.max(reach, end);
        for (const node of byPart.get(part) ?? [])
          hint.shift(node, { x: 0, y: 0, [axis]: -closed });
      });
    }
  }
  return hint.isEmpty ? undefined : hint;
}

/** Crossings are counted until this many pairs of edges have been tried, and estimated from there. */
const MOST_PAIRS = 2e6;

/** Those of straight lines between the nodes' centres. */
export function crossingsOf({
  graph: { source, target, edgeCount },
  result: { x, y },
}: Kinship): number {
  const side = (a: number, b: number, c: number): number =>
    (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  const left = Float64Array.from(source, (from, edge) => Math.min(x[from], x[target[edge]]));
  const edges = [...left.keys()].sort((a, b) => left[a] - left[b]);
  let [count, pairs, done] = [0, 0, 0];
  for (; done < edgeCount && pairs < MOST_PAIRS; done++) {
    const [a, b] = [source[edges[done]], target[edges[done]]];
    const right = Math.max(x[a], x[b]);
    for (let at = done + 1; at < edgeCount && left[edges[at]] <= right; at++, pairs++) {
      const [c, d] = [source[edges[at]], target[edges[at]]];
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) count++;
    }
  }
  return (count * edgeCount) / (done || 1);
}

export function lengthOf({ graph: { source, target }, result: { x, y } }: Kinship): number {
  return source.reduce(
    (sum, from, edge) => sum + Math.hypot(x[from] - x[target[edge]], y[from] - y[target[edge]]),
    0,
  );
}

/** The mean way that nodes go from one result to the next, apart from the way that most go. */
export function travelOf(from: Kinship, to: Kinship): number {
  const ways: Point[] = [];
  to.result.x.forEach((x, node) => {
    const was = from.indexOf(to.key(node));
    if (was !== NONE)
      ways.push({ x: x - from.result.x[was], y: to.result.y[node] - from.result.y[was] });
  });
  const [x, y] = (['x', 'y'] as const).map(
    (axis) => Float64Array.from(ways, (way) => way[axis]).sort()[ways.length >> 1],
  );
  return ways.reduce((sum, way) => sum + Math.hypot(way.x - x, way.y - y), 0) / (ways.length || 1);
}

/** A fresh layout is clearly better when the steady one has this many times its size or length of edges. */
const [WORSE_SIZE, WORSE_LENGTH] = [1.3, 1.25];
/** Or this many times its crossings, and this many more. */
const [WORSE_CROSSINGS, MORE_CROSSINGS] = [1.3, 2];
/** A mean way that is longer by this much is not noticed. */
const SLIGHT_TRAVEL = 10;

/** Whether a fresh layout is clearly better than the steady one, or is no worse and hardly farther. */
export function isWorthTaking(fresh: Kinship, steady: Kinship, before: Kinship): boolean {
  const [size, length, crossings] = [
    ({ result: { bounds } }: Kinship) => bounds.width + bounds.height,
    lengthOf,
    crossingsOf,
  ].map((measure) => ({ fresh: measure(fresh), steady: measure(steady) }));
  if (crossings.steady >= WORSE_CROSSINGS * crossings.fresh + MORE_CROSSINGS) return true;
  if (crossings.fresh > crossings.steady) return false;
  return (
    size.steady > WORSE_SIZE * size.fresh ||
    length.steady > WORSE_LENGTH * length.fresh ||
    (steady.kind === 'layers' &&
      travelOf(before, fresh) <= travelOf(before, steady) + SLIGHT_TRAVEL)
  );
}
