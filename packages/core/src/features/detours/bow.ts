// The flattest arc from one node to another that passes behind none. Arcs are parabolas over the
// straight line, and each block rules out one range of their heights.
import { flatten, pointAlong } from '../../geometry/curves.js';
import {
  advance,
  ahead,
  between,
  clamp,
  cornersOf,
  distance,
  heading,
} from '../../geometry/helpers.js';
import { leastBy } from '../../geometry/sides.js';
import type { Point } from '../../geometry/types.js';
import { NONE, type Path } from '../../graph/graph.js';
import { hasDefaultRouting } from '../../options/shared.js';
import type { Steps } from '../../steps.js';
import { roughly, type Clutter } from '../clearing/clutter.js';
import { blocksOn as blocksUnder } from '../clearing/place-labels.js';
import { blocksOn, MERGE, tollOf, type Request } from './gauge.js';

/** From an arc to the nodes that it passes, and to the next arc. */
const MARGIN = 6;

/** The definition of a layout whose edges, unless `routing` is given, are straight but for bows. */
export const withBows = <Definition extends { options?: object }>(
  definition: Definition,
): Definition => ({ ...definition, options: { ...definition.options, hasDefaultRouting }, bow });

const isOnLabel = (clutter: Clutter, line: Point[]): boolean =>
  line
    .slice(1, -1)
    .some((point) =>
      blocksUnder(clutter, { ...point, width: 2, height: 2 }, 0).some(({ node }) => node === NONE),
    );

function* bow(request: Request): Steps<Path | undefined> {
  const { graph, clutter, edge, ends, holds } = request;
  const own = [graph.source[edge], graph.target[edge]];
  const [from, to] = ends.map(({ point }) => point);
  const [length, way] = [distance(from, to), heading(from, to)];
  const across = { x: -way.y, y: way.x };
  const arc = (height: number): Path => {
    const handle = (share: number): Point =>
      advance(between(from, to, share), across, (4 / 3) * height);
    return { curve: 'bezier', points: [from, handle(1 / 3), handle(2 / 3), to] };
  };
  // One of several parallel edges stays near its lane.
  const lane = ahead(from, pointAlong(flatten(request.path), 0.5)[0], across);
  const hasLabels = !!graph.sideLabels?.outsideLabel;
  // Where labels take one side, arcs on the other must be allowed to rise higher.
  const highest = Math.abs(lane) + (hasLabels ? 0.6 : 0.3) * length;

  for (let reach = Math.abs(lane) + 48; ; reach *= 4) {
    const most = Math.min(reach, highest);
    const ranges: number[][] = [];
    for (const block of clutter.blocksNear(from, to, most + MARGIN)) {
      if (
        block.node === NONE ||
        own.some((node) => node === block.node || (block.isGroup && holds(block.node, node)))
      )
        continue;
      let [low, high, sides] = [Infinity, -Infinity, 0];
      for (const corner of cornersOf(block, MARGIN)) {
        const along = ahead(from, corner, way) / length;
        const share = clamp(along, 1e-3, 1 - 1e-3);
        const height = ahead(from, corner, across) / (4 * share * (1 - share));
        [low, high] = [Math.min(low, height), Math.max(high, height)];
        sides += Math.sign(along - share);
      }
      if (Math.abs(sides) < 4) ranges.push([low, high]);
    }
    const heights: number[] = [];
    let free = -Infinity;
    for (const [low, high] of [...ranges.sort((a, b) => a[0] - b[0]), [Infinity, 0]]) {
      const nearest = clamp(lane, free, low);
      for (let step = -3; step <= 3; step++) {
        const height = nearest + step * MARGIN;
        if (height >= free && height <= low && Math.abs(height) <= most) heights.push(height);
      }
      free = Math.max(free, high);
    }
    const offLane = (height: number): number => roughly(Math.abs(height - lane));
    const arcs = heights
      .sort((a, b) => offLane(a) - offLane(b))
      .slice(0, request.isHurried ? 2 : 8);
    const costs = new Map<number, number>();
    for (const height of arcs) {
      if (clutter.isTired()) yield;
      const line = flatten(arc(height));
      if (blocksOn(request, line, 2, Infinity).length > 0) continue;
      if (hasLabels && isOnLabel(clutter, line)) continue;
      const toll = tollOf(request, line);
      if (toll < MERGE) costs.set(height, toll + offLane(height) / 2);
    }
    if (costs.size > 0) return arc(leastBy([...costs], ([, cost]) => cost)[0]);
    if (reach <= highest) continue;
    if (!hasLabels) return undefined;
    // Any other way would lead through labels, which is worse than grazing the nearest dots.
    return [1, -1]
      .map((sign) => arc(lane + sign * (MARGIN + length / 3)))
      .find((path) => !isOnLabel(clutter, flatten(path)));
  }
}
