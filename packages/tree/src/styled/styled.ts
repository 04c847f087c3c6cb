import type { Point } from '@espalier/core';
import { isSideways, turn, unturn } from '@espalier/core/internal/geometry';
import {
  components,
  indices,
  inSlices,
  NONE,
  stage,
  type Graph,
  type Path,
  type Placement,
  type Steps,
} from '@espalier/core/toolkit';
import { fold, type Folding, type Goal } from '../fitted/fold.js';
import { earlierNode, restoreOrder } from '../hierarchy/earlier.js';
import { spanningForest, type Recall } from '../hierarchy/forest.js';
import { treePaths } from '../hierarchy/queries.js';
import { recall } from '../hierarchy/recall.js';
import { reserveRoom } from '../hierarchy/room.js';
import type { TreeFacts } from '../info.js';
import type { TreeSettings } from '../options.js';
import { reframe } from './approach.js';
import { carry, edgeTo } from './edges.js';
import { findFamily, withCommentsBelow, type Family } from './family.js';
import { tighten } from './limit.js';
import { Plan } from './plan.js';
import { findSlots, reserveRings } from './slots.js';
import type { Styles } from './style.js';
import { Setter } from './subtree.js';

/** Narrowing a turned subtree makes it deeper, and so its parent broader, which takes another round. */
const MOST_ROUNDS = 4;

/** A tree in any styles: each subtree is set out, from the leaves up, and then moved into place. */
export function styledTree(
  graph: Graph,
  settings: TreeSettings,
  styles: Styles,
  goal?: Goal,
): Steps<Placement<TreeFacts>> {
  const place = placeStyled.bind(null, graph, settings, styles, goal);
  return recall(graph, settings)?.(place) ?? place();
}

function* placeStyled(
  graph: Graph,
  settings: TreeSettings,
  styles: Styles,
  goal: Goal | undefined,
  earlier?: Recall,
): Steps<Placement<TreeFacts & Partial<Folding>>> {
  const count = graph.nodeCount;
  const room = reserveRoom(count);
  const hung = withCommentsBelow(graph, settings);
  let { roots } = settings;
  if (roots && settings.arrangement !== 'packed') {
    // A tree that has none of the chosen roots keeps its own.
    const chosen = roots;
    const { componentOf } = components(graph);
    const rooted = new Set(componentOf.filter((_, node) => chosen[node] !== NONE));
    yield* stage(spanningForest(hung, { ...settings, roots: undefined }, room, earlier), 0, 0);
    roots = roots.map((place, node) =>
      rooted.has(componentOf[node]) || room.depthOf[node] ? place : count + node,
    );
  }
  const forest = yield* stage(spanningForest(hung, { ...settings, roots }, room, earlier), 0, 0.2);
  const { nodeAt, firstChild } = forest;
  const family = yield* stage(
    findFamily(graph, forest, settings, styles, earlier && settings.previous),
    0.2,
    0.3,
  );
  const folding = goal && (yield* stage(fold(family, settings, goal), 0.3, 0.6));
  let plan = yield* stage(setOut(family, settings), goal ? 0.6 : 0.3, 0.8);
  for (
    let round = 0;
    round < MOST_ROUNDS && (yield* stage(tighten(plan, !round), 0.8, 0.8));
    round++
  )
    plan = yield* stage(setOut(family, settings), 0.8, 0.8);

  const { x, y, thread: slotOf, heightOf: placeOf } = room;
  const { order, wayOf, styleOf } = family;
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
          styleOf[place].block ||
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
  yield* stage(inSlices(count, moveRange), 0.8, 0.9);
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
    ...(yield* stage(
      treePaths(graph, forest, draw, (child) => mayStickOut[child]),
      0.9,
      1,
    )),
    facts: { graph, forest, x, y, ...folding },
  };
}

function* setOut(family: Family, settings: TreeSettings): Steps<Plan> {
  const count = family.order.length;
  const plan = new Plan(family, settings);
  reserveRings(plan);
  findSlots(plan);
  const setter = new Setter(plan);
  yield;
  yield* inSlices(count, (from, to) => {
    for (let place = count - 1 - from; place >= count - to; place--) setter.set(place);
  });
  yield 1;
  return plan;
}

/** By root: its centre. Trees stand in a line, each in its own rectangle, or where their roots are given. */
function placeRoots(plan: Plan): Point[] {
  const {
    graph,
    forest: { rootCount, nodeAt },
    previous,
  } = plan.family;
  const { arrangement, direction, componentSpacing, componentGaps, nodeSpacing } = plan.settings;
  // In the drawing, trees follow each other rightwards or downwards.
  const isColumn =
    arrangement === 'vertical' || (arrangement !== 'horizontal' && isSideways(direction));
  const [along, other] = isColumn ? (['y', 'x'] as const) : (['x', 'y'] as const);
  /** From a root to the two borders of its tree on one axis, the lower first. */
  const reach = (root: number, axis: keyof Point): number[] =>
    [
      turn({ x: plan.left[root], y: plan.top[root] }, plan.way(root))[axis],
      turn({ x: plan.right[root], y: plan.bottom[root] }, plan.way(root))[axis],
    ].sort((a, b) => a - b);
  const roots = indices(rootCount);
  const points = Array.from(roots, (root) => {
    const point = { x: graph.x?.[nodeAt[root]] ?? NaN, y: graph.y?.[nodeAt[root]] ?? NaN };
    return arrangement === 'fixed-roots' && !Number.isNaN(point.x)
      ? turn(point, direction)
      : undefined;
  });
  const gap =
    arrangement === 'packed'
      ? nodeSpacing
      : (componentGaps?.[isColumn === isSideways(direction) ? 'across' : 'along'] ??
        componentSpacing);
  let next = points.reduce(
    (most, point, root) =>
      point ? Math.max(most, point[along] + reach(root, along)[1] + gap) : most,
    -Infinity,
  );
  if (next === -Infinity) next = 0;
  const base = points.find(Boolean)?.[other] ?? 0;
  // Side by side they start level; one after another, their edges are in line.
  const level = +(direction === (isColumn ? 'left' : 'up'));
  if (previous?.keepsOrder)
    restoreOrder(roots, (root) => earlierNode(graph, previous, nodeAt[root])?.[along] ?? NaN);
  for (const root of roots) {
    if (points[root]) continue;
    const [low, high] = reach(root, along);
    const point = (points[root] = { x: 0, y: 0 });
    point[along] = next - low;
    point[other] = base - (arrangement === 'fixed-roots' ? 0 : reach(root, other)[level]);
    next += high - low + gap;
  }
  return points.map((point) => unturn(point as Point, direction));
}
