// Parallel edges whose ends are held at the same two points can be given the same line, or all but.
import { distance, type Point } from '@espalier/core';
import { advance, between } from '@espalier/core/internal/geometry';
import type { Obstacles } from '@espalier/core/internal/router';
import { NONE, type Graph } from '@espalier/core/toolkit';
import type { Stretch } from './join.js';

/** Lines between the same nodes are taken to hide each other if their centroids are this near. */
const NEAR = 0.4;

/** Gives a function that notes a line, and tells how many it hides. Between two ports it may hide any. */
export function alikeCounter({
  source,
  target,
  sourceEnd,
  targetEnd,
}: Graph): (edge: number, line: Point[]) => number {
  const bundles: Record<string, Point[]> = {};
  return (edge, line) => {
    let [centroid, length] = [line[0], 0];
    line.slice(1).forEach((point, at) => {
      const step = distance(line[at], point);
      centroid = between(centroid, between(line[at], point, 0.5), step / (length += step) || 0);
    });
    const bundle = (bundles[`${[source[edge], target[edge]].sort()}`] ??= []);
    bundle.push(centroid);
    if (sourceEnd?.[edge]?.kind === 'port' && targetEnd?.[edge]?.kind === 'port') return 0;
    return bundle.filter((other) => distance(other, centroid) < NEAR).length - 1;
  };
}

/** Lets the longest run of a line step aside and back, round the `count` like lines before it. */
export function withBay(
  line: Point[],
  count: number,
  gap: number,
  stretch: Stretch,
  obstacles: Obstacles,
): Point[] {
  const { box } = stretch.ends[+!stretch.ends[0].isAround];
  const lengths = line.map((point, at) => distance(point, line[at - 1] ?? point));
  const at = lengths.lastIndexOf(Math.max(...lengths));
  const [a, b] = [line[at - 1], line[at]];
  const [from, to] = [1, count + 3].map((share) => between(a, b, share / (count + 4)));
  const axis = Math.abs(a.x - b.x) < 1e-6 ? 'x' : 'y';
  // Towards the middle of the group, if it can.
  const across = { x: 0, y: 0, [axis]: a[axis] < box[axis] ? 1 : -1 };
  for (let aside = count * gap; ; aside *= -0.8) {
    const bay = [from, advance(from, across, aside), advance(to, across, aside), to];
    if (
      Math.abs(aside) < 1 ||
      bay.slice(1).every((point, at) => obstacles.blocker(bay[at], point, 1, stretch) === NONE)
    )
      return line.toSpliced(at, 0, ...bay);
  }
}
