import { flatten, pierces } from '../geometry/curves.js';
import { advance, between, distance, heading } from '../geometry/helpers.js';
import type { Point, Size } from '../geometry/types.js';
import type { Path, Sparse } from '../graph/graph.js';
import type { Steps } from '../steps.js';
import type { Obstacles } from './obstacles.js';
import { Traffic } from './traffic.js';

/** Between a label and its edge, and between a label and anything else. */
const GAP = 3;
/** The places tried along an edge, as fractions of its length. */
const SHARES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9];
/** Costs, as distances from the edge. */
const OFF_MIDDLE = 20;
const ON_ROUTE = 16;
const ON_BORDER = 10;

/**
 * Puts each label beside its edge, as near to the middle as it can, clear of the nodes and the other
 * labels, and if it can of all routes. One that has a place already keeps it while that is clear.
 * `onRoute` is how much further from its edge it would go to be off a route.
 */
export function* placeLabels(
  sizes: Sparse<Size>,
  paths: Path[],
  obstacles: Obstacles,
  onRoute = ON_ROUTE,
): Steps<void> {
  const lines = paths.map(flatten);
  const traffic = new Traffic(obstacles);
  for (const line of lines) traffic.add(line);
  const placed: (Point & Size)[] = [];
  const grid = obstacles.grid.empty();

  const costAt = ({ x, y }: Point, { width, height }: Size): number => {
    const [left, top, right, bottom] = [
      x - width / 2 - 1,
      y - height / 2 - 1,
      x + width / 2 + 1,
      y + height / 2 + 1,
    ];
    const { low, high, isGroup } = obstacles;
    let cost = 0;
    for (const item of obstacles.grid.within(left, top, right, bottom)) {
      if (
        low[0][item] >= right ||
        high[0][item] <= left ||
        low[1][item] >= bottom ||
        high[1][item] <= top
      )
        continue;
      if (!isGroup[item]) return Infinity;
      if (
        low[0][item] > left ||
        high[0][item] < right ||
        low[1][item] > top ||
        high[1][item] < bottom
      )
        cost += ON_BORDER;
    }
    for (const item of grid.within(left, top, right, bottom)) {
      const other = placed[item];
      if (
        2 * Math.abs(other.x - x) < other.width + width + 2 &&
        2 * Math.abs(other.y - y) < other.height + height + 2
      )
        return Infinity;
    }
    const box = { x, y, width: width + 2, height: height + 2 };
    for (const { a, b } of traffic.near({ x: left, y }, { x: right, y }, height / 2 + 1))
      if (pierces(a, b, box)) cost += onRoute;
    return Math.min(cost, 3 * onRoute);
  };
  const put = (path: Path, { x, y }: Point, { width, height }: Size): void => {
    path.label = { x, y };
    grid.add(
      placed.push({ x, y, width, height }) - 1,
      x - width / 2,
      y - height / 2,
      x + width / 2,
      y + height / 2,
    );
  };

  const waiting: [number, Size][] = [];
  sizes.forEach((size, edge) => {
    const { label } = paths[edge];
    if (size && label && costAt(label, size) < Infinity) put(paths[edge], label, size);
    else if (size) waiting.push([edge, size]);
  });
  // Short edges have the least choice.
  const lengths = lines.map(lengthOf);
  waiting.sort(([a], [b]) => lengths[a] - lengths[b]);
  for (const [done, [edge, size]] of waiting.entries()) {
    const stations = SHARES.map((share) => stationAt(lines[edge], share * lengths[edge]));
    let [best, least] = [stations[0][0], Infinity];
    for (let away = 0; away < least; away = 1.4 * away + 4) {
      stations.forEach(([point, normal], at) => {
        const reach =
          GAP + away + (Math.abs(normal.x) * size.width + Math.abs(normal.y) * size.height) / 2;
        const cost = away + OFF_MIDDLE * Math.abs(SHARES[at] - 0.5);
        for (const sign of [1, -1]) {
          const centre = advance(point, normal, sign * reach);
          const total = cost < least ? cost + costAt(centre, size) : Infinity;
          if (total < least) [best, least] = [centre, total];
        }
      });
    }
    put(paths[edge], best, size);
    if (done % 64 === 63) yield done / waiting.length;
  }
}

const lengthOf = (line: Point[]): number =>
  line.reduce((sum, point, at) => sum + distance(line[at - 1] ?? point, point), 0);

/** The point at a distance along a line, and the normal there that points right or up. */
function stationAt(line: Point[], along: number): [Point, Point] {
  let at = 1;
  for (; at + 1 < line.length && along > distance(line[at - 1], line[at]); at++)
    along -= distance(line[at - 1], line[at]);
  const way = heading(line[at - 1], line[at]);
  const sign = way.y + way.x / 2 < 0 ? -1 : 1;
  return [
    between(line[at - 1], line[at], along / distance(line[at - 1], line[at]) || 0),
    { x: sign * way.y, y: -sign * way.x },
  ];
}
