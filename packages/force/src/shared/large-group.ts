// Forces leave gaps in proportion to the sizes that they work with. Round a group that dwarfs its
// siblings, that would multiply the drawing's size at every level of nesting. So such a group takes
// part at a modest size, and then swells to its own, pushing the rest outwards by just that much.
import { clamp } from '@espalier/core/internal/geometry';
import type { Solver } from './part.js';

/** It takes part at up to this many times the longest side of any other node, or of a small group. */
const MOST_LARGER = 2;
const SMALL = 250;

/** For parts whose edges have their default lengths. `isGroup` takes a node of the whole. */
export const withLargeGroup = (solve: Solver, isGroup: (node: number) => unknown): Solver =>
  function* (part) {
    const { source, target, width, height } = part;
    const sides = width.map((own, node) => Math.max(own, height[node]));
    const large = sides.reduce((most, side, node) => (side > sides[most] ? node : most), 0);
    const limit =
      MOST_LARGER *
      sides.reduce((most, side, node) => (node === large ? most : Math.max(most, side)), SMALL);
    if (sides[large] <= limit || part.fixed.length > 1 || !isGroup(part.nodes[large]))
      return yield* solve(part);

    const own = [width[large], height[large]];
    const modest = own.map((size) => Math.min(size, limit));
    /** No two nodes come nearer when it swells, so none come to overlap. */
    const resize = (from: number[], to: number[]): void => {
      [width[large], height[large]] = to;
      [part.x, part.y].forEach((all, side) => {
        const [centre, change] = [all[large], (to[side] - from[side]) / 2];
        const moveOf = (at: number): number =>
          change * clamp((2 * (at - centre)) / from[side], -1, 1) || 0;
        // A fixed node stays, and the rest move the other way instead.
        const back = moveOf(all[part.fixed[0]]);
        all.forEach((at, node) => (all[node] += moveOf(at) - back));
      });
    };
    const shrinkage = (own[0] - modest[0] + own[1] - modest[1]) / 4;
    const length = part.length.map((full, edge) =>
      source[edge] === large || target[edge] === large ? full - shrinkage : full,
    );
    resize(own, modest);
    yield* solve({ ...part, length });
    resize(modest, own);
  };
