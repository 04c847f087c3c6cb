// The rings of `concentric`, as far as they are known before any node has its angle.
import { clamp, DEGREE } from '@espalier/core/internal/geometry';
import { bucket, itemsOf, NONE, type Buckets, type Graph } from '@espalier/core/toolkit';
import type { Winding } from '../options.js';
import { length, roomOf, type Room, type RoomSettings } from '../ring/room.js';
import type { Levels } from './levels.js';

export interface TargetSettings extends RoomSettings {
  layerSpacing: number;
  equidistant: boolean;
  startAngle: number;
  sweepAngle: number;
  winding: Winding;
  /** Whether the layout chooses the order, and with it the angles. */
  optimizes: boolean;
}

export interface Target {
  graph: Graph;
  settings: TargetSettings;
  room: Room;
  /** By node. */
  ringOf: Int32Array;
  /** By ring: its nodes. */
  members: Buckets;
  /** By ring: the least distance from the one before. */
  apart: number[];
  /** By ring: the least radius. */
  least: number[];
  /** By ring: the ends of edges at its nodes. */
  endsOn: Int32Array;
  /** By node: its neighbour one ring in, or `NONE`. Only if the rings are the depths of a forest. */
  parentOf?: Int32Array;
}

/** A fan of edges needs this share of its width in depth. */
const FAN_DEPTH = 0.25;

export function createTarget(
  graph: Graph,
  { ringOf, tops }: Levels,
  settings: TargetSettings,
): Target {
  const { nodeSpacing, layerSpacing, sweepAngle, optimizes } = settings;
  const room = roomOf(graph, settings);
  /** How far a node's outline can be from its centre. */
  const outerRadius = (node: number): number =>
    (room.isRound(node) ? room.diameterOf[node] : length(graph.width[node], graph.height[node])) /
    2;
  const members = bucket(ringOf, tops.length);
  const layerGap = Math.max(layerSpacing, room.partSpacing);
  const [apart, least]: number[][] = [[], []];
  for (let ring = 0, innerReach = 0; ring < tops.length; ring++) {
    const nodes = itemsOf(members, ring);
    const reach = nodes.reduce((most, node) => Math.max(most, outerRadius(node)), 0);
    const row = nodes.reduce((sum, node) => sum + room.diameterOf[node] + nodeSpacing, 0);
    const gaps = sweepAngle === 360 ? nodes.length : nodes.length - 1;
    const isCentre = ring === 0 && nodes.length === 1;
    const own =
      optimizes && !isCentre ? Math.max(1, (row * gaps) / nodes.length / (sweepAngle * DEGREE)) : 0;
    apart.push(Math.max(0, innerReach + layerGap + reach));
    least.push(Math.max(own, ring && least[ring - 1] + apart[ring]));
    innerReach = reach;
  }
  const parentOf = optimizes ? parentsOf(graph, ringOf) : undefined;
  const endsOn = new Int32Array(tops.length);
  for (const ends of [graph.source, graph.target]) for (const node of ends) endsOn[ringOf[node]]++;
  const target = { graph, settings, room, ringOf, members, apart, least, endsOn, parentOf };
  if (optimizes && !parentOf) widenInnerRings(target);
  return target;
}

/**
 * Shares out the room inside the last ring. Hubs that huddle in the middle cross each other's fans
 * of edges, however they are ordered. So a ring is only as far in as its nodes' fans need.
 */
function widenInnerRings({ members, least, apart, endsOn, room }: Target): void {
  const [last, first] = [least.length - 1, +(least[0] > 0)];
  const pitch = (2 * room.reachOf.reduce((a, b) => a + b)) / room.reachOf.length;
  for (let ring = last - 1; least[ring] > 0; ring--) {
    const share = Math.sqrt((ring + first) / (last + first));
    const fan = (pitch * endsOn[ring]) / itemsOf(members, ring).length;
    const wanted = Math.max(share * least[last], fan && least[ring + 1] - FAN_DEPTH * fan);
    least[ring] = clamp(wanted, least[ring], least[ring + 1] - apart[ring + 1]);
  }
}

/** Edges within the first ring do no harm, since no other edge comes inside it. */
function parentsOf(
  { edgeCount, source, target }: Graph,
  ringOf: Int32Array,
): Int32Array | undefined {
  const parentOf = ringOf.map(() => NONE);
  for (let edge = 0; edge < edgeCount; edge++) {
    let [inner, outer] = [source[edge], target[edge]];
    if (ringOf[inner] > ringOf[outer]) [inner, outer] = [outer, inner];
    if (ringOf[outer] === 0) continue;
    const hasOther = parentOf[outer] !== NONE && parentOf[outer] !== inner;
    if (hasOther || ringOf[outer] !== ringOf[inner] + 1) return undefined;
    parentOf[outer] = inner;
  }
  return parentOf;
}
