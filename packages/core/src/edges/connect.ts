import { EPSILON, flatten, roundCorners, simplify } from '../geometry/curves.js';
import { advance, between, distance, heading, rect } from '../geometry/helpers.js';
import { exitSide, isSideways } from '../geometry/sides.js';
import type { Direction, Point, Rect, Routing, Size } from '../geometry/types.js';
import type { Graph, Path } from '../graph/graph.js';
import { nesting } from '../graph/nesting.js';
import { inRanges, once } from '../steps.js';
import { atBothEnds, clipStart } from './clip.js';
import { directPath } from './direct.js';
import { assignLanes, findBundles, spanAlong, takenPoints, type Lane } from './lanes.js';
import { loopPaths } from './loops.js';
import { redirect } from './redirect.js';
import { boxOf, createTerminals, type Boxes } from './terminals.js';

/** The paths that a layout has drawn. */
export interface Sketch {
  /** Every edge is lazy. */
  isAllLazy?: boolean;
  /** `'lazy'` paths stay between the nodes, so `bounds` need not make them. */
  kind(edge: number): 'lazy' | 'drawn' | undefined;
  /** A fresh copy, of an edge that has a kind. */
  path(edge: number): Path;
}

export interface EdgeStyle {
  routing: Routing;
  directionOf(node: number): Direction;
  /** Whether edges that the layout has not drawn should still follow its direction. */
  flows?: boolean;
  /** By edge. `bounds` allows for it, and `path` leaves it to `roundPath`. */
  cornerRadius?: readonly number[];
}

/** The finished edges of placed nodes. Nothing is computed until it is asked for. */
export interface Connections {
  path(edge: number): Path;
  /** Around the nodes, routes and labels; or only those among the nodes marked in `only`. */
  bounds(only?: Uint8Array): Rect;
}

export function connect(graph: Graph, boxes: Boxes, sketch: Sketch, style: EdgeStyle): Connections {
  const { source, target, parent } = graph;
  const { routing, directionOf } = style;
  const groups = once(() => parent && nesting(parent));
  const terminals = createTerminals(graph, boxes, (group, node) =>
    graph.group?.[group] ? !!groups()?.holds(group, node) : false,
  );

  const crossesGroups = (edge: number): boolean =>
    parent?.[source[edge]] !== parent?.[target[edge]];

  /** For each edge in a bundle: its lane, or its whole path if it is a loop. */
  const bundled = once(() => {
    const places = new Map<number, Lane | Path>();
    // An edge that has no path, or is led to a spot, may land on any other between its nodes.
    const counts = (edge: number): boolean => !sketch.kind(edge) || source[edge] !== target[edge];
    for (const bundle of findBundles(graph, counts)) {
      const node = source[bundle[0]];
      const side = isSideways(directionOf(node)) ? 'bottom' : 'right';
      // Ends that are all spread along the sides of one node are apart already.
      const isFannedAt = (at: number): boolean =>
        bundle.every((edge) => terminals(edge, source[edge] === at ? 0 : 1).turn !== undefined);
      const other = target[bundle[0]];
      if (node !== other && (isFannedAt(node) || isFannedAt(other))) continue;
      const found =
        node === other
          ? loopPaths(graph, bundle, terminals, side, routing)
          : assignLanes(graph, boxes, bundle, routing === 'orthogonal' || routing === 'spline');
      const isInner = groups()?.holds(node, other) || groups()?.holds(other, node);
      const taken = isInner && node !== other ? takenPoints(bundle, terminals) : undefined;
      // The middle is left to an edge that the layout has drawn.
      const middle = bundle.some((edge) => sketch.kind(edge)) ? 2.5 : 0;
      found.forEach((place, at) =>
        places.set(
          bundle[at],
          'offset' in place ? { ...place, taken, offset: place.offset || middle } : place,
        ),
      );
    }
    return places;
  });

  const hasWish = (edge: number): unknown => graph.sourceEnd?.[edge] ?? graph.targetEnd?.[edge];

  function path(edge: number): Path {
    if (routing === 'none') {
      const label =
        (sketch.kind(edge) === 'drawn' && sketch.path(edge).label) ||
        between(boxOf(boxes, source[edge]), boxOf(boxes, target[edge]));
      return { curve: 'line', points: [], label };
    }
    let found = sketch.kind(edge) && sketch.path(edge);
    let lane: Lane | undefined;
    if (!found?.attached) {
      const ends = [terminals(edge, 0), terminals(edge, 1)];
      // Parallel lines between two closed groups become one when they are led on to the centres.
      if (found && crossesGroups(edge) && bundled().has(edge)) {
        const line = simplify(found.points);
        const isCentral = line.every((at, end) => end < 2 && distance(at, ends[end].box) < EPSILON);
        if (isCentral) found = undefined;
      }
      const place = found && !hasWish(edge) ? undefined : bundled().get(edge);
      if (place && 'points' in place) found = { ...place, points: [...place.points] };
      else if (!found) {
        const flow = style.flows ? exitSide(directionOf(source[edge])) : undefined;
        found = directPath(ends[0], ends[1], routing, (lane = place), flow);
      } else if (hasWish(edge)) {
        lane = place && { ...place, offset: place.offset || 5 };
        found = redirect(
          found,
          ends,
          routing,
          [graph.sourceEnd?.[edge], graph.targetEnd?.[edge]],
          lane,
        );
      }
      const whole = found;
      atBothEnds(whole, (end) => {
        if (ends[end].floats) clipStart(whole, ends[end].box, ends[end].shape);
      });
    }
    const label = graph.label?.[edge];
    if (label && !found.label) {
      const away = source[edge] === target[edge] ? boxOf(boxes, source[edge]) : undefined;
      const line =
        found.points.length > 0
          ? flatten(found)
          : [source, target].map((end) => boxOf(boxes, end[edge]));
      found.label = besideMiddle(line, label, lane?.across, away);
    }
    return found;
  }

  function bounds(only?: Uint8Array): Rect {
    let { left, top, right, bottom } = boundsOfBoxes(boxes, only);
    const add = ({ x, y }: Point, width = 0, height = 0): void => {
      left = Math.min(left, x - width / 2);
      right = Math.max(right, x + width / 2);
      top = Math.min(top, y - height / 2);
      bottom = Math.max(bottom, y + height / 2);
    };
    const areAllInside =
      routing === 'none' || (sketch.isAllLazy && !graph.sourceEnd && !graph.targetEnd);
    for (
      let edge = areAllInside && !graph.label ? graph.edgeCount : 0;
      edge < graph.edgeCount;
      edge++
    ) {
      const kind = sketch.kind(edge);
      const label = graph.label?.[edge];
      const mayStickOut =
        kind === 'drawn' ||
        label ||
        hasWish(edge) ||
        ((!kind || crossesGroups(edge)) && bundled().has(edge));
      if (!mayStickOut || (only && !(only[source[edge]] && only[target[edge]]))) continue;
      const found = roundPath(path(edge), style.cornerRadius?.[edge]);
      for (const point of found.points) add(point);
      if (label && found.label) add(found.label, label.width, label.height);
    }
    return left <= right ? rect(left, top, right, bottom) : rect(0, 0, 0, 0);
  }

  return { path, bounds };
}

/** Applies `cornerRadius`. A corner at a junction stays sharp, so that the dot lies on the route. */
export function roundPath(path: Path, radius?: number): Path {
  const { curve, points, junctions } = path;
  if (!radius || curve !== 'line' || points.length < 3) return path;
  return { ...path, curve: 'bezier', points: roundCorners(points, radius, true, junctions) };
}

export const NO_SKETCH = { kind: () => undefined } as unknown as Sketch;

/** Gives the path that an edge gets when a layout draws none. */
export const directPaths = (graph: Graph, boxes: Boxes, routing: Routing): Connections['path'] =>
  connect(graph, boxes, NO_SKETCH, { routing, directionOf: () => 'down' }).path;

/** The rectangle around the boxes that have a place; inside out if there are none. */
export function boundsOfBoxes({ x, y, width, height }: Boxes, only?: Uint8Array): Rect {
  const [left, right] = extentOf(x, width, only);
  const [top, bottom] = extentOf(y, height, only);
  return rect(left, top, right, bottom);
}

function extentOf(at: Float64Array, size: Float64Array, only?: Uint8Array): Float64Array {
  const extent = Float64Array.of(Infinity, -Infinity);
  inRanges(at.length, (from, to) => {
    for (let node = from; node < to; node++) {
      if (only && !only[node]) continue;
      if (at[node] - size[node] / 2 < extent[0]) extent[0] = at[node] - size[node] / 2;
      if (at[node] + size[node] / 2 > extent[1]) extent[1] = at[node] + size[node] / 2;
    }
  });
  return extent;
}

/** The centre for a label that stands beside the middle of a line, towards `across`. */
function besideMiddle(line: Point[], label: Size, across = { x: 1, y: -0.5 }, away?: Point): Point {
  const lengths = line.slice(1).map((point, at) => distance(line[at], point));
  let rest = lengths.reduce((sum, length) => sum + length) / 2;
  let at = 0;
  while (at < lengths.length - 1 && rest > lengths[at] + 1e-6) rest -= lengths[at++];
  const middle = between(line[at], line[at + 1], Math.min(1, rest / lengths[at] || 0));
  const way = heading(line[at], line[at + 1]);
  if (away) across = heading(away, middle);
  const sign = way.y * across.x - way.x * across.y < 0 ? -1 : 1;
  const normal = { x: way.y * sign, y: -way.x * sign };
  return advance(middle, normal, spanAlong(label, normal) / 2 + 3);
}
