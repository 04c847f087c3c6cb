// All that a label has to keep off, and what it costs to stand near that.
import type { Rect } from '@espalier/core';
import { clamp, Grid, rect } from '@espalier/core/internal/geometry';
import { NONE, type Path, type Steps } from '@espalier/core/toolkit';
import { Kind } from '../model/hierarchy.js';
import { eachItem } from '../each-item.js';
import type { Layout } from '../route/types.js';
import { trace } from './line.js';
import type { Walls } from '../steps/curves.js';

/** From what is solid a label keeps the first of these distances, and would like the second. */
const NEAREST = 3;
const ROOMY = 9;
/** Another edge is a rival up to this far away. */
const RIVALS = 26;
/** What it costs to be one unit nearer than is liked to a solid, or to a rival. */
const CLOSE = 0.8;
const RIVAL = 0.45;

/** How many items may be looked at in all, and how many more for each label. Then no place is clear. */
const WORK = 2e6;
const WORK_A_LABEL = 3000;
/** How many of the items that last ruled a place out are tried first. */
const BLOCKERS = 4;

/** A solid rectangle, which may be the label of `edge`; or its diagonal, which is a chord of `edge`. */
interface Item {
  area: Rect;
  edge: number;
  /** 0 if it is solid, 1 for the diagonal from the top left, and −1 for that from the top right. */
  slant: number;
}

export interface Clutter {
  setLabel(edge: number, area: Rect): void;
  /** What a place costs a label that is `gap` from its edge. It is `Infinity` from `most` on. */
  costOf(area: Rect, edge: number, gap: number, most: number): number;
}

export function* findClutter(
  layout: Layout,
  paths: Path[],
  walls: Walls | undefined,
): Steps<Clutter> {
  const { graph, hierarchy, spacing, ends } = layout;
  const items: Item[] = [];
  const labels = new Map<number, Item>();
  // About as many cells as labels, since filing a chord in a cell costs more than passing it over.
  const places = paths.flatMap(({ label }) => label ?? []).filter((_, at) => at % 2 === 0);
  const grid = Grid.around(
    new Float64Array(places.map(({ x }) => x)),
    new Float64Array(places.map(({ y }) => y)),
  );
  const addSolid = (area: Rect, edge = NONE): Item => {
    const item = { area, edge, slant: 0 };
    grid.add(items.push(item) - 1, area.left, area.top, area.right, area.bottom);
    return item;
  };
  for (let node = 0; node < graph.nodeCount; node++) {
    if (hierarchy.kind[node] !== Kind.node) continue;
    const { x, y, width, height } = ends.box(node);
    const isLooped = graph.looped?.[node];
    const left = x - (isLooped ? spacing.reachLeft[node] : width / 2);
    const right = x + (isLooped ? spacing.reachRight[node] : width / 2);
    const half = (isLooped ? graph.height[node] : height) / 2;
    addSolid(rect(left, y - half, right, y + half));
  }
  walls?.solids.forEach((area) => addSolid(area));
  yield* eachItem(paths.length, (edge) => {
    const { x, y } = trace(paths[edge].points);
    for (let to = 1; to < x.length; to++) {
      const a = { x: x[to - 1], y: y[to - 1] };
      const b = { x: x[to], y: y[to] };
      const area = rect(
        Math.min(a.x, b.x),
        Math.min(a.y, b.y),
        Math.max(a.x, b.x),
        Math.max(a.y, b.y),
      );
      grid.addLine(items.push({ area, edge, slant: a.x < b.x === a.y < b.y ? 1 : -1 }) - 1, a, b);
    }
  });

  let work = WORK + WORK_A_LABEL * places.length;
  // A label is tried at places close together, so what ruled one out is likely to rule out the next.
  const blockers: number[] = [];

  /** If an item rules the place out, the result is its index, negated and less 1. */
  function costAmong(near: number[], area: Rect, edge: number, gap: number, most: number): number {
    const { left, top, right, bottom } = area;
    const leastRival = Math.min(RIVALS, 2.3 * gap + 4.5);
    let solid = ROOMY;
    let rival = RIVALS;
    let cost = 0;
    for (let at = 0; at < near.length; at++) {
      const item = items[near[at]];
      const other = item.area;
      if (other.top - bottom >= RIVALS || top - other.bottom >= RIVALS) continue;
      const apart = Math.max(
        other.left - right,
        left - other.right,
        other.top - bottom,
        top - other.bottom,
      );
      if (item.edge === edge) {
        if (item.slant && apart < gap / 3 && distanceTo(area, item) < gap / 3) return ~near[at];
        continue;
      }
      if (apart >= (item.slant ? rival : solid)) continue;
      if (item.slant) rival = Math.min(rival, distanceTo(area, item));
      else solid = apart;
      cost = CLOSE * (ROOMY - solid) + RIVAL * (RIVALS - rival);
      if (solid < NEAREST || rival < leastRival || cost >= most) return ~near[at];
    }
    return cost;
  }

  return {
    setLabel(edge, area) {
      const earlier = labels.get(edge);
      if (earlier) earlier.area = area;
      labels.set(edge, addSolid(area, edge));
    },
    costOf(area, edge, gap, most) {
      if (work < 0 || costAmong(blockers, area, edge, gap, most) < 0) return Infinity;
      const { left, top, right, bottom } = area;
      const near = grid.within(left - RIVALS, top - RIVALS, right + RIVALS, bottom + RIVALS);
      work -= near.length;
      const cost = costAmong(near, area, edge, gap, most);
      if (cost >= 0) return cost;
      if (blockers.unshift(~cost) > BLOCKERS) blockers.pop();
      return Infinity;
    },
  };
}

/** From an area to a chord. Of all its corners, only the one that faces the chord can be nearest. */
export function distanceTo({ left, top, right, bottom }: Rect, { area, slant }: Item): number {
  // Seen from the chord's upper end, and in a mirror if need be, it goes down and to the right.
  const { width: dx, height: dy } = area;
  const x0 = slant > 0 ? left - area.left : area.right - right;
  const x1 = x0 + right - left;
  const y0 = top - area.top;
  const y1 = bottom - area.top;
  const isAbove = x0 * dy - y1 * dx > 0;
  const isBelow = x1 * dy - y0 * dx < 0;
  // A line that passes through the area does so between the chord's ends, or beyond one of them.
  const share =
    isAbove || isBelow
      ? ((isAbove ? x0 : x1) * dx + (isAbove ? y1 : y0) * dy) / (dx * dx + dy * dy)
      : Math.max(dx ? x0 / dx : -1, dy ? y0 / dy : -1);
  const x = clamp(share, 0, 1) * dx;
  const y = clamp(share, 0, 1) * dy;
  const across = Math.max(x0 - x, 0, x - x1);
  const down = Math.max(y0 - y, 0, y - y1);
  return Math.sqrt(across * across + down * down);
}
