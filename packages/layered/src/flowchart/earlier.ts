// What `previous` says of a flowchart. It settles only what the graph leaves open: which of two like
// branches goes on, and which side a branch takes.
import type { Part } from './part.js';

/** Whether an edge ran straight down its nodes' middles. */
export function wasStraight({ graph, memory }: Part, edge: number | undefined): boolean {
  if (edge === undefined || !memory?.earlier(edge)) return false;
  const xs = [memory.x[graph.target[edge]], ...(memory.lineOf(edge) ?? []).map(({ x }) => x)];
  return xs.every((x) => Math.abs(x - memory.x[graph.source[edge]]) < 0.5);
}

/** The flank by which an edge left its node: −1 for the left, 1 for the right, or 0. */
export function earlierSide({ graph, memory }: Part, edge: number): number {
  const [from, next] = memory?.lineOf(edge) ?? [];
  if (!memory || !next || Math.abs(next.y - from.y) > 0.5) return 0;
  return Math.sign(from.x - memory.x[graph.source[edge]]) || 0;
}
