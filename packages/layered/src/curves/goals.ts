// Where each end of a chain should face: along the curve that the chain would have if it were alone.
import { distance, type Point } from '@espalier/core';
import { clamp } from '@espalier/core/internal';
import { ownSize } from '@espalier/core/toolkit';
import { vertexAt } from '../model/skeleton.js';
import type { Layout } from '../route/draw-edge.js';
import { approachOf } from './approach.js';
import type { Rows } from './rows.js';
import { openRegions } from './open-groups.js';
import { smooth } from './smooth.js';
import type { Stop } from './stops.js';
import type { Survey } from './survey.js';
import { pullTaut } from './taut.js';

export interface Goal extends Point {
  /** The x inside its node that the edge comes from. It is the goal's own if the edge goes straight down. */
  origin: number;
}

/** A line that slants by less than this in all looks like a mistake, so its ends move to make it upright. */
const NEARLY_UPRIGHT = 12;

/** Whether a chain's course is one straight line along the flow. Nothing is ever in the way of that. */
export function isUpright(
  { ordered: { firstLink }, upperX, lowerX }: Layout,
  chain: number,
): boolean {
  const x = upperX[firstLink[chain]];
  for (let link = firstLink[chain]; link < firstLink[chain + 1]; link++)
    if (Math.abs(upperX[link] - x) + Math.abs(lowerX[link] - x) > 1e-6) return false;
  return true;
}

/** For the top and the bottom of a chain, and whether it bends. */
export function findGoals(
  layout: Layout,
  rows: Rows,
  survey: Survey,
  chain: number,
  stops: Stop[],
): { goals: Goal[]; isBent: boolean } {
  const { skeleton, ordered, pins, upperX } = layout;
  const [first, last] = [ordered.firstLink[chain], ordered.firstLink[chain + 1] - 1];
  const mayMove = stops.map(({ isFree }, end) => !!isFree && !pins.aiming.has(2 * chain + end));
  const nodes = [0, 1].map((end) => vertexAt(skeleton, 2 * chain + end));
  const ends = stops.map(({ x, lead }, end) => ({
    x: x + (mayMove[end] ? lean(layout, nodes[end], stops[1 - end].x - x) : 0),
    y: lead,
    slack: 0,
  }));
  const straight = (from: number, to: number): ReturnType<typeof findGoals> => ({
    goals: [
      { x: to, y: ends[1].y, origin: from },
      { x: from, y: ends[0].y, origin: to },
    ],
    isBent: false,
  });

  if (stops.every(({ isFree }, end) => !isFree || mayMove[end]) && isUpright(layout, chain))
    return straight(upperX[first], upperX[first]);
  const corridor =
    ends[0].y < ends[1].y && (last > first || approachOf(layout, rows, chain, stops))
      ? survey.corridorOf(chain, stops[0], stops[1], openRegions(layout, chain))
      : undefined;
  const corners = corridor ? pullTaut(corridor, ends[0], ends[1]) : [];
  if (!corridor || corners.length === 0) {
    // The end that moves is the one among others, since an end that is alone belongs in the middle.
    const counts = nodes.map((node, end) =>
      mayMove[end] ? (pins.faces[2 * node + end]?.length ?? 0) : 0,
    );
    const mover = +(counts[1] >= counts[0]);
    const off = Math.abs(stops[0].x - stops[1].x);
    const mayStraighten =
      counts[mover] > 0 &&
      off > 0 &&
      off <= Math.min(NEARLY_UPRIGHT, ownSize(layout.graph, nodes[mover], 'width') / 4);
    return mayStraighten
      ? straight(stops[1 - mover].x, stops[1 - mover].x)
      : straight(ends[0].x, ends[1].x);
  }

  const { line } = smooth(corridor, [ends[0], ...corners, ends[1]]);
  const points = line.x.map((x, at) => ({ x, y: line.y[at] }));
  const goals = ends.map((origin, end) => {
    if (end) points.reverse();
    const box = mayMove[end] || stops[end].isFree ? layout.ends.box(nodes[end]) : undefined;
    const isOut = ({ x, y }: Point): boolean =>
      !box || Math.abs(x - box.x) > box.width / 2 || Math.abs(y - box.y) > box.height / 2;
    const at = Math.max(1, points.findIndex(isOut));
    // Far enough out to tell which way the curve leaves the outline.
    const share = 1 + 60 / (distance(origin, points[at]) || 1);
    return {
      x: origin.x + share * (points[at].x - origin.x),
      y: origin.y + share * (points[at].y - origin.y),
      origin: origin.x,
    };
  });
  return { goals, isBent: true };
}

/** Where, beside its centre, an edge aims into a broad node from `away` to one side. */
function lean({ graph }: Layout, node: number, away: number): number {
  const shape = graph.shape?.[node];
  if (shape === 'diamond' || shape === 'triangle') return 0;
  const most = Math.max(0, ownSize(graph, node, 'width') - ownSize(graph, node, 'height')) / 4;
  return clamp(away / 5, -most, most);
}
