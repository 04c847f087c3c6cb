// Which routes of `previous` still hold.
import { distance, type Box, type Point } from '@espalier/core';
import { EPSILON, flatten, roundCorners } from '@espalier/core/internal/geometry';
import {
  gatesOf,
  pathOfKind,
  THIN_MARGIN,
  type Obstacles,
  type Request,
} from '@espalier/core/internal/router';
import {
  NONE,
  sparse,
  type Boxes,
  type Graph,
  type Path,
  type Sparse,
  type Steps,
} from '@espalier/core/toolkit';
import { pairOf } from './job.js';
import { obstaclesOf } from './obstacles.js';
import type { RouteSettings } from './options.js';
import { quickWire } from './orthogonal/quick.js';

/** More parallel edges than this leave no room for one more, so they are routed again together. */
const FEW_PARALLEL = 4;

/**
 * By edge: its earlier path with sharp corners, if that is of the right kind, still meets its ends,
 * runs into nothing that it could avoid, and neither comes near a node's new place nor bends beside
 * its old one. `requests` has every edge.
 */
export function* keptPaths(
  graph: Graph,
  boxes: Boxes,
  obstacles: Obstacles,
  requests: Request[],
  settings: RouteSettings,
): Steps<Sparse<Path>> {
  const { previous, routing, margin, edgeSpacing } = settings;
  const kept = sparse<Path>(graph.edgeCount);
  if (!previous || routing === 'straight') return kept;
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
  const vacated = yield* obstaclesOf({ nodeCount: gone.length }, { x, y, width, height });

  const meetsEnd = (edge: number, end: number, point: Point): boolean => {
    const { source, target, ends } = requests[edge];
    if (hasChanged[end ? target : source]) return false;
    return !!ends[end].floats || distance(ends[end].point, point) < 1e-3;
  };
  /** The unchanged obstacles that a line runs into; nothing if a change affects it. */
  const crossedBy = (request: Request, line: Point[]): number[] | undefined => {
    const { source, target } = request;
    const crossed: number[] = [];
    for (let at = 1; at < line.length; at++) {
      const a = line[at - 1];
      const b = line[at];
      const isFree = obstacles.blocker(a, b, margin, request, source, target) === NONE;
      for (const item of isFree ? [] : obstacles.grid.along(a, b, margin)) {
        if (item === source || item === target) continue;
        const entry = obstacles.entry(item, a, b, hasChanged[item] ? margin : 0);
        if (entry === Infinity || obstacles.isOpen(item, request)) continue;
        if (hasChanged[item]) return undefined;
        crossed.push(item);
      }
      if (
        line.length > 2 &&
        gone.length > 0 &&
        vacated.blocker(a, b, margin + edgeSpacing, request) !== NONE
      )
        return undefined;
    }
    return crossed;
  };
  const job = { obstacles, settings, passes: {} };
  for (const [edge, was] of previous.edges.entries()) {
    if (obstacles.isDue(20 * (was?.points.length ?? 0))) yield edge / kept.length;
    const path = was && pathOfKind(was, routing);
    if (!path || !meetsEnd(edge, 0, path.points[0])) continue;
    if (!meetsEnd(edge, 1, path.points[path.points.length - 1])) continue;
    const request = requests[edge];
    const crossed = crossedBy(request, flatten(path));
    if (!crossed) continue;
    if (coverEnds(obstacles, request, crossed) || !(yield* quickWire(job, request)))
      kept[edge] = path;
  }
  const broken = new Set(
    requests.filter((own, edge) => !kept[edge] && own.twins >= FEW_PARALLEL).map(pairOf),
  );
  return broken.size > 0
    ? kept.map((path, edge) => (broken.has(pairOf(requests[edge])) ? undefined : path))
    : kept;
}

/** Whether these obstacles all lie where an edge must force its way out of its nodes. */
function coverEnds(obstacles: Obstacles, request: Request, items: number[]): boolean {
  if (items.length === 0) return true;
  const { low, high } = obstacles;
  const areas = [request.source, request.target].map((node, end) => {
    const area = [low[0][node], low[1][node], high[0][node], high[1][node]];
    for (const { axis, stub, middle } of gatesOf(obstacles, request, end, THIN_MARGIN, true)) {
      (axis ? [middle, stub] : [stub, middle]).forEach((place, own) => {
        area[own] = Math.min(area[own], place);
        area[own + 2] = Math.max(area[own + 2], place);
      });
    }
    return area;
  });
  return items.every((item) =>
    areas.some((area) =>
      [0, 1].every((axis) => low[axis][item] < area[axis + 2] && high[axis][item] > area[axis]),
    ),
  );
}

/**
 * A kept path as it was drawn, if rounding its corners by `radius` would give that again. Sharpening
 * and rounding them would leave it different in its last digits.
 */
export function asDrawn(path: Path, drawn: Point[], radius: number): Path {
  if (!radius || path.curve !== 'line' || path.points === drawn) return path;
  const rounded = roundCorners(path.points, radius);
  const isSame =
    rounded.length === drawn.length &&
    rounded.every((point, at) => distance(point, drawn[at]) < 1e3 * EPSILON);
  return isSame ? { ...path, curve: 'bezier', points: drawn } : path;
}
