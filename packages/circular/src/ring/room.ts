import { components, type Graph } from '@espalier/core/toolkit';

/** What decides how near two nodes may be. */
export interface RoomSettings {
  nodeSpacing: number;
  componentSpacing: number;
  spacesParts: boolean;
  diameter: 'diagonal' | 'longer-side';
  arrangement?: string;
}

/** The room that nodes need. */
export interface Room {
  /** By node. */
  diameterOf: Float64Array;
  /** The gap between components, if one was asked for and there are several. */
  partSpacing: number;
  /** By node: two nodes that are further apart than the sum of theirs, on either axis, are clear. */
  reachOf: Float64Array;
  isRound(node: number): boolean;
  /** The factor by which the offset from `a` to `b` must grow, for them to be `gap` apart. */
  stretch(a: number, b: number, dx: number, dy: number, gap: number): number;
  /** The gap between two nodes at that offset. */
  gap(a: number, b: number, dx: number, dy: number): number;
}

/** Stands in for a length of 0 where one is divided by. */
export const TINY = 1e-12;

export const length = (dx: number, dy: number): number => Math.sqrt(dx * dx + dy * dy) || TINY;

/** Nodes are discs, or boxes when they are packed. */
export function roomOf(graph: Graph, settings: RoomSettings): Room {
  const { width, height, shape, looped } = graph;
  const isPacked = settings.arrangement === 'packed';
  const isDiagonal = settings.diameter === 'diagonal';
  const diameterOf = width.map((own, node) => (isDiagonal ? length : Math.max)(own, height[node]));
  const parts = settings.spacesParts ? components(graph) : undefined;
  const partSpacing = parts && parts.count > 1 ? settings.componentSpacing : -Infinity;
  const margin = Math.max(0, settings.nodeSpacing, partSpacing);

  const mean = (sizes: Float64Array, a: number, b: number): number => (sizes[a] + sizes[b]) / 2;
  const isRound = (node: number): boolean => shape?.[node] === 'ellipse' && !looped?.[node];
  const boxStretch: Room['stretch'] = (a, b, dx, dy, gap) =>
    Math.min(
      (mean(width, a, b) + gap) / (Math.abs(dx) || TINY),
      (mean(height, a, b) + gap) / (Math.abs(dy) || TINY),
    );
  return {
    diameterOf,
    partSpacing,
    reachOf: diameterOf.map((diameter) => (diameter + margin) / 2),
    isRound,
    stretch(a, b, dx, dy, gap) {
      const own = isPacked
        ? boxStretch(a, b, dx, dy, gap)
        : (mean(diameterOf, a, b) + gap) / length(dx, dy);
      // A box's corners stick out of the disc on its longer side.
      const hasCorners = !isDiagonal && !(isRound(a) && isRound(b));
      const isSplit = parts && parts.componentOf[a] !== parts.componentOf[b];
      return Math.max(
        own,
        hasCorners ? boxStretch(a, b, dx, dy, Math.min(0, gap)) : 0,
        isSplit ? boxStretch(a, b, dx, dy, partSpacing) : 0,
      );
    },
    gap: (a, b, dx, dy) =>
      isPacked
        ? Math.max(Math.abs(dx) - mean(width, a, b), Math.abs(dy) - mean(height, a, b))
        : length(dx, dy) - mean(diameterOf, a, b),
  };
}
