// The outer branches of a wide fan would skim over their siblings and meet their nodes at a glancing
// angle. Such a line is not clear: its curve has to come over a point beside the node, and then down.
import { NONE } from '@espalier/core/toolkit';
import { Kind, vertexAt } from '../model/hierarchy.js';
import type { Layout } from '../route/types.js';
import { post, type Obstacle } from './corridor.js';
import type { Rows } from './rows.js';
import type { Stop } from './stops.js';

/**
 * The point lies this share of the way up the gap, but no higher than this, and this many times as
 * far aside.
 */
const SHARE = 0.42;
const HIGHEST = 28;
const ASIDE = 1.2;
/** A node with more ends on its side than this is itself the root of a fan. */
const FEW = 2;
/** More branches than this have no room to arch, and are clearest straight. */
const MANY = 32;
/** A sibling this near to a node is in the way of its side. */
const NEAR = 60;

/** Nothing for a chain that needs no such point. */
export function approachOf(
  { hierarchy, pins, ends, spacing, x }: Layout,
  rows: Rows,
  chain: number,
  stops: Stop[],
): Obstacle | undefined {
  const { kind, layerOf, top, bottom } = hierarchy;
  const above = pins.faces[2 * top[chain]]?.length ?? 0;
  const below = pins.faces[2 * bottom[chain] + 1]?.length ?? 0;
  const most = Math.max(above, below);
  if (most <= FEW || most > MANY || Math.min(above, below) > FEW) return undefined;
  const halfEdge = 2 * chain + +(below < above);
  const node = vertexAt(hierarchy, halfEdge);
  const root = vertexAt(hierarchy, halfEdge ^ 1);
  if (
    kind[node] !== Kind.node ||
    kind[root] !== Kind.node ||
    Math.abs(layerOf[node] - layerOf[root]) !== 1 ||
    hierarchy.halfEdges[halfEdge].port !== NONE ||
    pins.aiming.has(halfEdge)
  )
    return undefined;
  const box = ends.box(node);
  const far = ends.box(root);
  const gap = Math.abs(far.y - box.y) - (box.height + far.height) / 2;
  const height = Math.min(HIGHEST, SHARE * gap);
  const aside = Math.min(box.width / 2, 40) + ASIDE * height;
  if (height <= 0 || Math.abs(far.x - box.x) < far.width / 2 + 1.5 * aside) return undefined;
  // With no sibling in the way, the edge meets its node's side.
  const level = hierarchy.levelOf[node];
  const step = Math.sign(far.x - box.x);
  const end = step > 0 ? rows.start[level + 1] : rows.start[level] - 1;
  let cell = rows.cellOf(chain, level) + step;
  for (let count = 0; count < 4 && cell !== end && kind[rows.pieceAt[cell]] !== Kind.node; count++)
    cell += step;
  if (cell === end) return undefined;
  const sibling = rows.pieceAt[cell];
  const reach = (step > 0 ? spacing.reachLeft : spacing.reachRight)[sibling];
  if (step * (x[sibling] - box.x) - box.width / 2 - reach > NEAR) return undefined;
  return post(
    +(step > 0),
    box.x + step * Math.max(aside, step * (stops[halfEdge].x - box.x) + height),
    box.y + (halfEdge & 1 ? -1 : 1) * (box.height / 2 + height),
    4,
  );
}
