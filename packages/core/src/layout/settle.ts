// The last moves of a drawing: origin or bounding box, fixed and excluded nodes, and transform.
import { boundsOfBoxes } from '../edges/connect.js';
import { boxOf } from '../edges/terminals.js';
import { show } from '../errors.js';
import { center, overlaps, rect } from '../geometry/helpers.js';
import type { Point, Rect } from '../geometry/types.js';
import { indices, NONE, type Graph, type Sparse } from '../graph/graph.js';
import { nesting } from '../graph/nesting.js';
import { isPoint } from '../input/fields.js';
import { refuseOption } from '../options/option.js';
import type { Earlier } from '../options/previous.js';
import { inRanges } from '../steps.js';
import { fitGroups, placeTheRest } from './fit-groups.js';
import type { Job } from './job.js';
import type { Frame } from './sketch.js';

/**
 * Brings the nodes to their final places and returns the bounds. `included` marks the nodes that
 * were laid out, if not all were; `measure` gives the bounds of those, or of all, as they are now.
 */
export function settle(
  job: Job,
  frame: Frame,
  included: Uint8Array | undefined,
  measure: (only?: Uint8Array) => Rect,
): Rect {
  const { graph } = job.model;
  const { origin, boundingBox, transform } = job.settings;
  const keepsFrame =
    job.definition.handles?.frame ?? job.definition.handles?.origin?.(job.settings);
  let bounds: Rect | undefined;
  if (graph.nodeCount === 0) {
    const { x, y } = boundingBox ? center(boundingBox) : (origin ?? { x: 0, y: 0 });
    return rect(x, y, x, y);
  }
  if (boundingBox) stretch(graph, frame, boundingBox, () => measure(included));
  else if (!keepsFrame) {
    const { left, top, width, height } = measure(included);
    const { x, y } = origin ?? { x: 0, y: 0 };
    shift(frame, x - left, y - top);
    // Routes to spots choose between near ties, which rounding may settle otherwise after a move.
    if (!graph.sourceEnd && !graph.targetEnd) bounds = rect(x, y, x + width, y + height);
  }
  if (!included && !graph.fixed && !transform) return bounds ?? measure();

  const arranged = { x: frame.x.slice(), y: frame.y.slice() };
  if (graph.fixed) pin(graph, frame, !boundingBox && !keepsFrame, included);
  if (included)
    keepExcluded(job, frame, included, !boundingBox && !keepsFrame && !origin && !graph.fixed);
  if (transform) applyTransform(job, frame, included);
  frame.isDisturbed = true;
  if (graph.parent) followMembers(graph, graph.parent, frame, arranged);
  return measure();
}

function shift({ x, y }: Frame, dx: number, dy: number): void {
  inRanges(x.length, (from, to) => {
    for (let node = from; node < to; node++) {
      x[node] += dx;
      y[node] += dy;
    }
  });
}

/** Finds each axis's scale by the secant method: the bounds grow with it, but nodes do not. */
function stretch(graph: Graph, frame: Frame, box: Rect, measure: () => Rect): void {
  const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map((all) =>
    all.slice(),
  );
  const apply = (scale: Point): Rect => {
    frame.scale = scale;
    for (let node = 0; node < graph.nodeCount; node++) {
      frame.x[node] = x[node] * scale.x;
      frame.y[node] = y[node] * scale.y;
      if (!graph.group?.[node]) continue;
      frame.width[node] = Math.max(width[node] * scale.x, graph.width[node]);
      frame.height[node] = Math.max(height[node] * scale.y, graph.height[node]);
    }
    frame.isDisturbed = Math.min(scale.x, scale.y) < 1 && !!graph.parent;
    if (frame.isDisturbed) fitGroups(graph, frame, () => false);
    return measure();
  };
  let [before, boundsBefore] = [{ x: 2, y: 2 }, apply({ x: 2, y: 2 })];
  let bounds = apply({ x: 1, y: 1 });
  for (let round = 0; round < 12; round++) {
    const now = frame.scale;
    const next = (axis: 'x' | 'y', size: 'width' | 'height'): number => {
      const slope = (bounds[size] - boundsBefore[size]) / (now[axis] - before[axis]);
      const error = box[size] - bounds[size];
      if (Math.abs(error) < 1e-9) return now[axis];
      // Where the largest node alone sets the size, a small stretch changes nothing: try a large one.
      if (!(slope > 1e-9))
        return error > 0 && round < 6 && now[axis] !== before[axis] ? now[axis] * 4 : now[axis];
      return Math.max(1e-9, now[axis] + error / slope);
    };
    const scale = { x: next('x', 'width'), y: next('y', 'height') };
    if (scale.x === now.x && scale.y === now.y) break;
    [before, boundsBefore, bounds] = [now, bounds, apply(scale)];
  }
  shift(frame, center(box).x - center(bounds).x, center(box).y - center(bounds).y);
}

/** The mean way from where the chosen nodes are to where the caller had them. */
function meanOffset(graph: Graph, frame: Frame, chosen: (node: number) => unknown): Point {
  let [x, y, count] = [0, 0, 0];
  graph.x?.forEach((given, node) => {
    if (Number.isNaN(given) || !chosen(node) || !graph.y) return;
    x += given - frame.x[node];
    y += graph.y[node] - frame.y[node];
    count++;
  });
  return { x: x / count || 0, y: y / count || 0 };
}

/** Moves the drawing as near to its fixed nodes as it can come, then those the rest of the way. */
function pin(graph: Graph, frame: Frame, mayShift: boolean, included?: Uint8Array): void {
  const { fixed, parent, x = frame.x, y = frame.y } = graph;
  const isPinned = (node: number): unknown => fixed?.[node] && included?.[node] !== 0;
  if (mayShift) {
    const offset = meanOffset(graph, frame, isPinned);
    shift(frame, offset.x, offset.y);
  }
  // A fixed group takes its members along.
  const [dx, dy] = [new Float64Array(graph.nodeCount), new Float64Array(graph.nodeCount)];
  for (const node of parent ? nesting(parent).order : indices(graph.nodeCount)) {
    const [above, pinned] = [parent?.[node] ?? NONE, isPinned(node)];
    dx[node] = pinned ? x[node] - frame.x[node] : (dx[above] ?? 0) || 0;
    dy[node] = pinned ? y[node] - frame.y[node] : (dy[above] ?? 0) || 0;
    frame.x[node] = pinned ? x[node] : frame.x[node] + dx[node];
    frame.y[node] = pinned ? y[node] : frame.y[node] + dy[node];
  }
}

/**
 * Puts the excluded nodes where they were. If the others `mayShift`, they gather around their own
 * earlier middle, or go to the right of the excluded ones if they would cover any.
 */
function keepExcluded(job: Job, frame: Frame, included: Uint8Array, mayShift: boolean): void {
  const { graph } = job.model;
  const { componentSpacing } = job.settings;
  const previous = job.settings.previous as Sparse<Point> | Earlier | undefined;
  const earlier = previous && 'nodes' in previous ? previous.nodes : previous;
  const excluded = included.map((isIn) => 1 - isIn);
  const putBack = (): void =>
    excluded.forEach((isOut, node) => {
      if (!isOut) return;
      for (const axis of ['x', 'y'] as const) {
        const given = graph[axis]?.[node] ?? NaN;
        frame[axis][node] = Number.isNaN(given) ? (earlier?.[node]?.[axis] ?? NaN) : given;
      }
    });
  const offset = meanOffset(graph, frame, (node) => mayShift && included[node]);
  shift(frame, offset.x, offset.y);
  putBack();
  const moved = boundsOfBoxes(frame, included);
  if (mayShift && excluded.some((isOut, node) => isOut && overlaps(moved, boxOf(frame, node)))) {
    shift(frame, boundsOfBoxes(frame, excluded).right + componentSpacing - moved.left, 0);
    putBack();
  }
  placeTheRest(graph, frame, componentSpacing);
}

function applyTransform({ model, settings }: Job, frame: Frame, included?: Uint8Array): void {
  const { graph, nodes } = model;
  const hasMembers = new Set(graph.parent);
  nodes.forEach((item, node) => {
    if (included?.[node] === 0 || graph.fixed?.[node] || hasMembers.has(node)) return;
    const to = settings.transform?.(item, { x: frame.x[node], y: frame.y[node] });
    if (!isPoint(to)) {
      refuseOption(
        `transform's answer for node ${show(model.ids()[node])}`,
        to,
        'a finite { x, y }',
      );
    }
    frame.x[node] = to.x;
    frame.y[node] = to.y;
  });
}

/** A group whose members have all moved alike moves with them. Any other is fitted around them. */
function followMembers(
  graph: Graph,
  parent: Int32Array,
  frame: Frame,
  arranged: Pick<Frame, 'x' | 'y'>,
): void {
  const moves = new Map<number, Point>();
  const isTorn = new Uint8Array(graph.nodeCount);
  for (const node of nesting(parent).order.reverse()) {
    const own = moves.get(node);
    if (own && !isTorn[node] && !graph.fixed?.[node] && !Number.isNaN(own.x)) {
      frame.x[node] = arranged.x[node] + own.x;
      frame.y[node] = arranged.y[node] + own.y;
    }
    const group = parent[node];
    if (group === NONE) continue;
    const move = { x: frame.x[node] - arranged.x[node], y: frame.y[node] - arranged.y[node] };
    const first = moves.get(group) ?? move;
    moves.set(group, first);
    // Excluded nodes were not arranged: their move is NaN, and their groups may stay.
    if (isTorn[node] || Math.abs(move.x - first.x) + Math.abs(move.y - first.y) > 1e-6)
      isTorn[group] = 1;
  }
  fitGroups(graph, frame, (group) => !isTorn[group]);
}
