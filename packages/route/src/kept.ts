// Which routes of `previous` still hold.
import { distance, type Box, type Point } from '@espalier/core';
import type { createTerminals } from '@espalier/core/internal/features';
import { flatten } from '@espalier/core/internal/geometry';
import { Obstacles, pathOfKind } from '@espalier/core/internal/router';
import {
  NONE,
  sparse,
  type Boxes,
  type Graph,
  type Path,
  type Sparse,
} from '@espalier/core/toolkit';
import type { RouteSettings } from './options.js';

/**
 * By edge: its earlier path, if that is of the right kind, still meets its ends, runs into nothing,
 * and neither comes near a node's new place nor bends beside its old one.
 */
export function keptPaths(
  graph: Graph,
  boxes: Boxes,
  obstacles: Obstacles,
  terminals: ReturnType<typeof createTerminals>,
  { previous, routing, margin, edgeSpacing }: RouteSettings,
): Sparse<Path> {
  if (!previous || routing === 'straight') return sparse(graph.edgeCount);
  const hasChanged = new Uint8Array(obstacles.count);
  const stayed = new Set<Box>();
  previous.nodes.forEach((was, node) => {
    const isSame =
      was?.x === boxes.x[node] &&
      was.y === boxes.y[node] &&
      was.width === boxes.width[node] &&
      was.height === boxes.height[node] &&
      (was.shape === graph.shape?.[node] ||
        JSON.stringify(was.shape) === JSON.stringify(graph.shape?.[node]));
    if (isSame) stayed.add(was);
    else hasChanged[node] = 1;
  });
  const gone = previous.drawing.nodes.filter((was) => !stayed.has(was));
  const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map((name) =>
    Float64Array.from(gone, (was) => was[name] || 0),
  );
  const vacated = new Obstacles({ nodeCount: gone.length }, { x, y, width, height });

  const reach = margin + edgeSpacing;
  const isNearVacated = (a: Point, b: Point, ends: { source: number; target: number }): boolean =>
    gone.length === 1
      ? vacated.entry(0, a, b, reach) < Infinity
      : vacated.blocker(a, b, reach, ends) !== NONE;

  const meetsEnd = (edge: number, end: 0 | 1, point: Point): boolean => {
    if (hasChanged[(end ? graph.target : graph.source)[edge]]) return false;
    if (!(end ? graph.targetEnd : graph.sourceEnd)?.[edge]) return true;
    const terminal = terminals(edge, end);
    return !!terminal.floats || distance(terminal.point, point) < 1e-3;
  };
  const isClear = (edge: number, line: Point[]): boolean => {
    const ends = { source: graph.source[edge], target: graph.target[edge] };
    for (let at = 1; at < line.length; at++) {
      const [a, b] = [line[at - 1], line[at]];
      for (const item of obstacles.grid.along(a, b, margin)) {
        if (item === ends.source || item === ends.target) continue;
        if (
          obstacles.entry(item, a, b, hasChanged[item] ? margin : 0) < Infinity &&
          !obstacles.isOpen(item, ends)
        )
          return false;
      }
      if (line.length > 2 && isNearVacated(a, b, ends)) return false;
    }
    return true;
  };
  return previous.edges.map((was, edge) => {
    const path = was && pathOfKind(was, routing);
    if (
      !path ||
      !meetsEnd(edge, 0, path.points[0]) ||
      !meetsEnd(edge, 1, path.points[path.points.length - 1])
    )
      return undefined;
    return isClear(edge, flatten(path)) ? path : undefined;
  });
}
