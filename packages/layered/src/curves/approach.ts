// The outer branches of a wide fan would skim over their siblings and meet their nodes at a glancing
// angle. Such a line is not clear: its curve has to come over a point beside the node, and then down.
import type { Point } from '@espalier/core';
import { NONE } from '@espalier/core/toolkit';
import { Kind, vertexAt } from '../model/skeleton.js';
import type { Layout } from '../route/draw-edge.js';
import type { Rows } from './rows.js';
import type { Post } from './touches.js';

/** The point lies this share of the way up the gap, but no higher than this, and this many times as far aside. */
const [SHARE, HIGHEST, ASIDE] = [0.42, 28, 1.2];
/** A node with more ends on its side than this is itself the root of a fan. */
const FEW = 2;
/** More branches than this have no room to arch, and are clearest straight. */
const MANY = 32;
/** A sibling this near to a node is in the way of its side. */
const NEAR = 60;

/** The point, and the side of the curve that it is on. Nothing for a chain that needs none. */
export function approachOf(
  { skeleton, ordered, pins, ends, spacing, x }: Layout,
  rows: Rows,
  chain: number,
  stops: Point[],
): Post | undefined {
  const nodes = [0, 1].map((end) => vertexAt(skeleton, 2 * chain + end));
  const counts = nodes.map((node, end) => pins.faces[2 * node + end]?.length ?? 0);
  const end = +(counts[1] < counts[0]);
  const [node, root] = [nodes[end], nodes[1 - end]];
  if (
    counts[end] > FEW ||
    counts[1 - end] <= FEW ||
    counts[1 - end] > MANY ||
    skeleton.kind[node] !== Kind.node ||
    skeleton.kind[root] !== Kind.node
  )
    return undefined;
  if (
    Math.abs(skeleton.layerOf[node] - skeleton.layerOf[root]) !== 1 ||
    skeleton.joints[2 * chain + end].socket !== NONE ||
    pins.aiming.has(2 * chain + end)
  )
    return undefined;
  const [box, far] = [ends.box(node), ends.box(root)];
  const [step, facing] = [Math.sign(far.x - box.x), 1 - 2 * end];
  const height = Math.min(
    HIGHEST,
    SHARE * (Math.abs(far.y - box.y) - (box.height + far.height) / 2),
  );
  const aside = Math.min(box.width / 2, 40) + ASIDE * height;
  if (height <= 0 || Math.abs(far.x - box.x) < far.width / 2 + 1.5 * aside) return undefined;
  // With no sibling in the way, the edge meets its node's side.
  const level = skeleton.levelOf[node];
  let cell = rows.cellOf(chain, level) + step;
  const isInRow = (): boolean => cell >= rows.start[level] && cell < rows.start[level + 1];
  for (
    let count = 0;
    count < 4 &&
    isInRow() &&
    (ordered.chainOf[rows.pieceAt[cell]] !== NONE || spacing.borders.sideOf[rows.pieceAt[cell]]);
    count++
  )
    cell += step;
  const sibling = rows.pieceAt[cell];
  if (
    !isInRow() ||
    step * (x[sibling] - box.x) -
      box.width / 2 -
      (step > 0 ? spacing.reachLeft : spacing.reachRight)[sibling] >
      NEAR
  )
    return undefined;
  return {
    x: box.x + step * Math.max(aside, step * (stops[end].x - box.x) + height),
    y: box.y + facing * (box.height / 2 + height),
    side: +(step > 0),
  };
}
