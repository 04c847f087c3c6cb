// A few edges in a large drawing need to know only what lies around them. An area is a left, a top,
// a right and a bottom.
import { distance } from '@espalier/core';
import type { Request, Wire } from '@espalier/core/internal/router';

/** The area in which an edge's best course very likely lies. */
export function areaOf({ ends: [{ box: a }, { box: b }] }: Request, margin: number): number[] {
  const reach = 100 + 2 * margin + distance(a, b) / 4;
  const [x, y] = [reach + Math.max(a.width, b.width) / 2, reach + Math.max(a.height, b.height) / 2];
  return [
    Math.min(a.x, b.x) - x,
    Math.min(a.y, b.y) - y,
    Math.max(a.x, b.x) + x,
    Math.max(a.y, b.y) + y,
  ];
}

/** The area of a wire, with `reach` around it. */
export function extentOf({ axis, at }: Wire, reach: number): number[] {
  const extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (let index = 0; index < at.length; index++) {
    const own = (axis + index) & 1;
    extent[own] = Math.min(extent[own], at[index] - reach);
    extent[own + 2] = Math.max(extent[own + 2], at[index] + reach);
  }
  return extent;
}

/** The wires whose extents reach into any of these. */
export const wiresIn = (wires: Wire[], areas: number[][]): Wire[] =>
  wires.filter((wire) => {
    const a = extentOf(wire, 0);
    return areas.some((b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]);
  });
