import type { Point } from '@espalier/core';
import { isSideways, turn, unturn } from '@espalier/core/internal/geometry';
import {
  inSlices,
  stage,
  type Graph,
  type Path,
  type Placement,
  type Steps,
} from '@espalier/core/toolkit';
import { spanningForest } from '../hierarchy/forest.js';
import { treePaths } from '../hierarchy/queries.js';
import { recall } from '../hierarchy/recall.js';
import { reserveRoom } from '../hierarchy/room.js';
import type { TreeFacts } from '../info.js';
import type { TreeSettings } from '../options.js';
import { reframe } from './approach.js';
import { carry, edgeTo } from './edges.js';
import { findFamily, withCommentsBelow } from './family.js';
import { Plan } from './plan.js';
import { findSlots, reserveRings } from './slots.js';
import type { Styles } from './style.js';
import { Setter } from './subtree.js';

/** A tree in any styles: each subtree is set out, from the leaves up, and then moved into place. */
export function* styledTree(
  graph: Graph,
  settings: TreeSettings,
  styles: Styles,
): Steps<Placement<TreeFacts>> {
  const count = graph.nodeCount;
  const room = reserveRoom(count);
  const forest = yield* stage(
    spanningForest(withCommentsBelow(graph, settings), settings, room, recall(graph, settings)),
    0,
    0.2,
  );
  const { nodeAt, firstChild } = forest;
  const plan = new Plan(findFamily(graph, forest, settings, styles), settings);
  reserveRings(plan);
  findSlots(plan);
  const setter = new Setter(plan);
  const setRange = (from: number, to: number): void => {
    for (let place = count - 1 - from; place >= count - to; place--) setter.set(place);
  };
  yield* stage(inSlices(count, setRange), 0.3, 0.9);

  const { x, y, thread: slotOf, heightOf: placeOf } = room;
  const { order, wayOf, styleOf } = plan.family;
  placeRoots(plan).forEach((point, root) => ({ x: x[nodeAt[root]], y: y[nodeAt[root]] } = point));
  const mayStickOut = new Uint8Array(count);
  const moveRange = (from: number, to: number): void => {
    for (let place = from; place < to; place++) {
      const node = nodeAt[place];
      const way = plan.way(place);
      placeOf[node] = place;
      for (let slot = firstChild[place]; slot < firstChild[place + 1]; slot++) {
        const child = order[slot];
        const offset = reframe({ x: plan.x[child], y: plan.y[child] }, way, settings.direction);
        x[nodeAt[child]] = x[node] + offset.x;
        y[nodeAt[child]] = y[node] + offset.y;
        slotOf[nodeAt[child]] = slot;
        const goesRound =
          wayOf[child] !== wayOf[place] ||
          styleOf[place].parentSpot ||
          styleOf[place].childSpot ||
          (plan.door[child] && firstChild[child] < firstChild[child + 1]);
        mayStickOut[nodeAt[child]] = +!!(
          goesRound ||
          plan.label[child] ||
          !Number.isNaN(plan.rung[child])
        );
      }
    }
  };
  yield* stage(inSlices(count, moveRange), 0.9, 1);
  const draw = (parent: number, child: number): Path =>
    carry(
      plan,
      placeOf[parent],
      edgeTo(plan, placeOf[parent], slotOf[child]),
      x[parent],
      y[parent],
    );
  return {
    x,
    y,
    ...treePaths(graph, forest, draw, (child) => mayStickOut[child]),
    facts: { graph, forest, x, y },
  };
}

/** By root: its centre. Trees stand in a line, each in its own rectangle, or where their roots are given. */
function placeRoots(plan: Plan): Point[] {
  const {
    graph,
    forest: { rootCount, nodeAt },
  } = plan.family;
  const { arrangement, direction, componentSpacing, nodeSpacing } = plan.settings;
  const isAcross =
    arrangement === 'vertical'
      ? isSideways(direction)
      : arrangement !== 'horizontal' || !isSideways(direction);
  // In the drawing, trees follow each other rightwards or downwards.
  const along = turn(isAcross ? { x: 1, y: 0 } : { x: 0, y: 1 }, direction).x ? 'x' : 'y';
  const other = along === 'x' ? 'y' : 'x';
  const extents = Array.from({ length: rootCount }, (_, root) => {
    const [a, b] = [
      turn({ x: plan.left[root], y: plan.top[root] }, plan.way(root)),
      turn({ x: plan.right[root], y: plan.bottom[root] }, plan.way(root)),
    ];
    return {
      low: { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y) },
      high: { x: Math.max(a.x, b.x), y: Math.max(a.y, b.y) },
    };
  });
  const given = extents.map((_, root) => {
    const point = { x: graph.x?.[nodeAt[root]] ?? NaN, y: graph.y?.[nodeAt[root]] ?? NaN };
    return arrangement === 'fixed-roots' && !Number.isNaN(point.x)
      ? turn(point, direction)
      : undefined;
  });
  const gap = arrangement === 'packed' ? nodeSpacing : componentSpacing;
  let next = given.reduce(
    (most, point, root) =>
      point ? Math.max(most, point[along] + extents[root].high[along] + gap) : most,
    -Infinity,
  );
  if (next === -Infinity) next = 0;
  const base = given.find(Boolean)?.[other] ?? 0;
  return extents.map(({ low, high }, root) => {
    const point = given[root] ?? { x: 0, y: 0 };
    if (given[root]) return unturn(point, direction);
    point[along] = next - low[along];
    next += high[along] - low[along] + gap;
    // Side by side they start level; one after another, their edges are in line.
    const startsHigh = isAcross && (direction === 'up' || direction === 'left');
    point[other] = base - (arrangement === 'fixed-roots' ? 0 : (startsHigh ? high : low)[other]);
    return unturn(point, direction);
  });
}
