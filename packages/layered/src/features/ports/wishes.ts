import type { End, Graph } from '@espalier/core/toolkit';

/** Where the caller wants an edge to meet its source (`end` 0) or its target. */
export const wishAt = (graph: Graph, edge: number, end: number): End | undefined =>
  (end ? graph.targetEnd : graph.sourceEnd)?.[edge];

/** The declared ports between which an end may choose. `end` is 2 × edge, and one more for its target. */
export const offeredAt = (graph: Graph, end: number): number[] | undefined =>
  (wishAt(graph, end >> 1, end & 1) as { offered?: number[] } | undefined)?.offered;
