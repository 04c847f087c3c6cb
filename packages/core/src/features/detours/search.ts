// A* over the corners of the blocks, with no graph built beforehand. From each corner it aims at the
// goal, and whatever is in the way offers its own corners. A link is looked at only when it comes to
// the front of the queue. With right angles, a link is either of the two ways with one bend.
import { cornersOf, distance } from '../../geometry/helpers.js';
import { leastBy, outside } from '../../geometry/sides.js';
import type { Point } from '../../geometry/types.js';
import { createHeap } from '../../heap.js';
import type { Steps } from '../../steps.js';
import { roughly } from '../clearing/clutter.js';
import type { Gate } from './gates.js';
import { BEND, bendsOf, blocksOn, tollOf, type Request } from './gauge.js';

interface Way {
  line: Point[];
  cost: number;
  /** The last link, until it has been looked at. */
  link?: Point[];
  before?: Way;
  goal?: Gate;
  /** What has been offered from its end. */
  offered?: Set<unknown>;
}

/** The cheapest line that it finds, within `patience` links, from a gate of each end. `merge` is the toll for lying on another. */
export function* search(
  request: Request,
  [starts, goals]: Gate[][],
  margin: number,
  merge: number,
  patience: number,
): Steps<Point[] | undefined> {
  const { isSquare } = request;
  const heap = createHeap();
  const ways: Way[] = [];
  const settled = new Set<string>();
  const span = (a: Point, b: Point): number =>
    isSquare ? Math.abs(a.x - b.x) + Math.abs(a.y - b.y) : distance(a, b);
  const endOf = (line: Point[]): Point => line[line.length - 1];
  let greed = request.isHurried ? 3 : 1;
  const queue = (way: Way): void => {
    const end = endOf(way.link ?? way.line);
    const rest = way.goal
      ? 0
      : Math.min(...goals.map(([line, cost]) => span(end, endOf(line)) + cost));
    // The longer it takes, the greedier it gets.
    heap.push(ways.push(way) - 1, roughly(8 * (way.cost + rest * greed)));
  };
  const offer = (before: Way, to: Point, goal?: Gate): void => {
    const from = endOf(before.line);
    const bends = isSquare ? [[{ x: from.x, y: to.y }], [{ x: to.x, y: from.y }]] : [[]];
    for (const bend of bends) {
      const link = [from, ...bend, to];
      const line = [...before.line, ...link.slice(1), ...(goal?.[0].toReversed().slice(1) ?? [])];
      const more = BEND * (bendsOf(line) - bendsOf(before.line)) + (goal?.[1] ?? 0);
      queue({ line, link, before, goal, cost: before.cost + span(from, to) + more });
    }
  };

  if (goals.length > 0) for (const [line, cost] of starts) queue({ line, cost });
  while (heap.leastKey() < Infinity && patience > 0) {
    const way = ways[heap.pop()];
    const { line, link, before, goal } = way;
    const [end, last] = [endOf(line), line.at(-2)];
    const key = `${end.x} ${end.y} ${isSquare && last?.x === end.x}`;
    if (!goal && settled.has(key)) continue;
    if (link && before) {
      patience--;
      greed += 0.002 + Math.floor(span(link[0], endOf(link)) / 999) / 200;
      if (request.clutter.isTired()) yield;
      // A link from or to a centre lies in that node at first.
      const [lead, tail] = [+(before.line.length < 2), +(goal?.[0].length === 1)];
      const blocks = blocksOn(request, link, margin / 2, lead, tail);
      const block = leastBy(blocks, (own) => outside(own, link[0]));
      if (!block)
        queue({
          line,
          goal,
          cost: way.cost + tollOf(request, link, merge) - span(link[0], endOf(link)),
        });
      else if (!before.offered?.has(block)) {
        (before.offered ??= new Set()).add(block);
        for (const corner of cornersOf(block, margin)) offer(before, corner);
      }
      continue;
    }
    if (goal) return line;
    settled.add(key);
    for (const gate of goals) offer(way, endOf(gate[0]), gate);
  }
  return undefined;
}
