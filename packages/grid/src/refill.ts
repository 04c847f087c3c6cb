import type { Point } from '@espalier/core';
import { stage, type Graph, type Sparse, type Steps } from '@espalier/core/toolkit';
import type { Axis } from './axis.js';
import { fill, type Cells, type Task } from './fill.js';

/** Rounding errors in a drawing are below this. */
const CLOSE = 1e-4;
/** How many times the cells of a fresh grid a kept one may have. */
const SPARSEST = 4;

/**
 * Pins each node to the cell that it had, so that new nodes fill the holes first. If those cells no
 * longer suit the nodes and the options, the grid is filled afresh.
 */
export function* refill(
  task: Task,
  graph: Graph,
  { previous, boundingBox }: { previous?: Sparse<Point>; boundingBox?: unknown },
): Steps<Cells> {
  const { settings } = task;
  const fresh = yield* stage(fill(task), 0, 0.5);
  if (!previous) return fresh;
  /** By node: its row or column, if it had one. */
  const linesOf = (
    axis: 'x' | 'y',
    { pitch, spanOf }: Axis,
    sizes: Float64Array,
    sign: number,
  ): number[] => {
    const starts = sizes.map(
      (size, node) =>
        sign * (previous[node]?.[axis] ?? NaN) -
        (settings.alignment === 'corner' ? size : spanOf[node] * pitch) / 2,
    );
    const sorted = starts.toSorted();
    // Where cells had another size, empty lines cannot be told, and only the others are counted.
    const isAlike =
      !boundingBox &&
      pitch &&
      !sorted.some((start) => (start - sorted[0] + CLOSE) % pitch > 2 * CLOSE);
    const lineAt = new Map<number, number>();
    sorted.reduce((line, start, at) => {
      const step = start - sorted[at - 1];
      if (step > CLOSE) line += isAlike ? Math.round(step / pitch) : 1;
      lineAt.set(start, line);
      return line;
    }, 0);
    return Array.from(starts, (start) => lineAt.get(start) as number);
  };
  const rowOf = linesOf('y', task.down, graph.height, 1);
  const columnOf = linesOf('x', task.across, graph.width, settings.fillFrom === 'left' ? 1 : -1);
  const cell = settings.cell.map((pin, node) =>
    previous[node] ? { row: pin?.row ?? rowOf[node], column: pin?.column ?? columnOf[node] } : pin,
  );
  try {
    const kept = yield* stage(fill({ ...task, settings: { ...settings, cell } }), 0.5, 1);
    const isNarrow = (settings.columns ?? settings.wrappingWidth) && kept.columns < fresh.columns;
    const isMisshapen = settings.aspectRatio && Math.abs(kept.columns / fresh.columns - 1) > 0.25;
    const isSparse = kept.rows * kept.columns > SPARSEST * fresh.rows * fresh.columns;
    // Empty lines before the first node leave no trace in a drawing.
    const isReadable = [kept, fresh].every(
      (each) => each.rowOf.includes(0) && each.columnOf.includes(0),
    );
    return isReadable && !isNarrow && !isMisshapen && !isSparse ? kept : fresh;
  } catch {
    // The pins conflict.
    return fresh;
  }
}
