import { LayoutError } from '@espalier/core';
import type { GridSettings } from './options.js';

/** The columns, or the rows. */
export interface Axis {
  /** From one to the next. */
  pitch: number;
  /** Between one and the next. */
  gap: number;
  /** By node: how many it takes. */
  spanOf: Float64Array;
  /** The most that any node takes. */
  widest: number;
}

/** Keeps rounding from adding a cell, or losing one. */
export const SLACK = 1e-9;

/** Measures the cells along one axis, on which the nodes have these sizes. */
export function createAxis(
  sizes: Float64Array,
  cellSize: number | undefined,
  spacing: number,
  { spacingFactor, avoidOverlap, limits }: GridSettings,
): Axis {
  const cell = cellSize ?? sizes.reduce((a, b) => Math.max(a, b));
  const scaled = Math.max(0, cell + spacing) * spacingFactor;
  const pitch = avoidOverlap ? Math.max(scaled, cell + Math.min(0, spacing)) : scaled;
  // A factor above 1 spreads the grid as it is; it does not change what a node spans.
  const step = Math.min(pitch, cell + spacing);
  const spanOf = sizes.map((size) =>
    avoidOverlap && size > cell && step > 0 ? 1 + Math.ceil((size - cell) / step - SLACK) : 1,
  );
  const total = spanOf.reduce((sum, span) => sum + span);
  if (total > limits.nodes + sizes.length) {
    throw new LayoutError(
      'limit-exceeded',
      `The nodes span ${total} rows or columns in all; give a larger cellSize, or raise limits.nodes.`,
    );
  }
  return { pitch, gap: pitch - cell, spanOf, widest: spanOf.reduce((a, b) => Math.max(a, b)) };
}
