import type { End, Graph } from '@espalier/core/toolkit';

/** Where the caller wants an edge to meet its source (`end` 0) or its target. */
export const wishAt = (graph: Graph, edge: number, end: number): End | undefined =>
  (end ? graph.targetEnd : graph.sourceEnd)?.[edge];
