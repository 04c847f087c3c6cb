import type { Id, Point } from '@espalier/core';

interface TestGraph {
  edges: readonly { source: Id; target: Id }[];
}

/** Options that put each node one ring further out than the first that has an edge to it. */
export function byDepth({ edges }: TestGraph): { level: (node: { id?: Id }) => number } {
  const parentOf = new Map(edges.toReversed().map(({ source, target }) => [target, source]));
  return {
    level({ id }) {
      const above = new Set<Id>();
      for (let at = id; at !== undefined && !above.has(at); at = parentOf.get(at)) above.add(at);
      return -above.size;
    },
  };
}

/** The crossings of the straight lines between the nodes' centres. */
export function crossingsOf({ edges }: TestGraph, result: { position(id: Id): Point }): number {
  const lines = edges.map(({ source, target }) => [
    result.position(source),
    result.position(target),
  ]);
  const sideOf = ([a, b]: Point[], c: Point): number =>
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const parts = (line: Point[], [a, b]: Point[]): boolean =>
    sideOf(line, a) * sideOf(line, b) < -1e-6;
  return lines.reduce(
    (sum, line, at) =>
      sum + lines.slice(0, at).filter((other) => parts(line, other) && parts(other, line)).length,
    0,
  );
}
