import { ownSize } from '@espalier/core/toolkit';
import { Kind, vertexAt } from '../model/skeleton.js';
import type { Layout } from '../route/draw-edge.js';
import type { Obstacle } from './corridor.js';
import type { Stop } from './stops.js';

/** Adds what keeps a curve from dipping back into the node that it leaves, and from passing its loops or stubs. */
export function addOwnNode(
  { graph, skeleton, levels, spacing, pins, ends }: Layout,
  joint: number,
  { x, y, way, isFree }: Stop,
  obstacles: Obstacle[],
): void {
  const node = vertexAt(skeleton, joint);
  if (isFree || skeleton.kind[node] !== Kind.node) return;
  const add = (
    side: number,
    top: number,
    bottom: number,
    wall: number,
    slope = 0,
    wish = 0,
  ): unknown => obstacles.push({ side, top, bottom, wall, slope, need: 0, wish, bevel: 0 });
  const [box, facing, level] = [ends.box(node), joint & 1 ? -1 : 1, skeleton.levelOf[node]];
  const [border, half] = [box.y + (facing * box.height) / 2, ownSize(graph, node, 'width') / 2];
  const [top, bottom] = [Math.min(y, border), Math.max(y, border)];
  if (pins.stubs.bySocket[skeleton.joints[joint].socket]) {
    const side = +(x < box.x);
    if (facing * (border - y) > 0)
      add(side, top, bottom, (1 - 2 * side) * box.x + Math.min(half + 3, Math.abs(x - box.x)));
    return;
  }
  // A convex shape lies wholly on one side of its tangent.
  if (way && facing * (border - y) > 1e-6 && Math.abs(way.y) > 1e-6) {
    const [side, slope] = [+(way.y > 0), (facing * -way.x) / Math.abs(way.y)];
    add(side, top, bottom, (1 - 2 * side) * x + slope * (top - y), slope, 1);
  }
  [spacing.reachLeft[node], spacing.reachRight[node]].forEach((reach, side) => {
    const wall = Math.min((1 - 2 * side) * x, (1 - 2 * side) * box.x - half);
    if (reach > half) add(side, levels.top[level], levels.bottom[level], wall);
  });
}
