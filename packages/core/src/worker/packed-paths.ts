// Paths as typed arrays: posting them as objects would cost the page more than most layouts do.
import type { Point } from '../geometry/types.js';
import type { Path } from '../graph/graph.js';
import { inSlices, type Steps } from '../steps.js';

export interface PackedPaths {
  /** By edge, and one more: where its points start in `coordinates`. */
  start: Float64Array<ArrayBuffer>;
  /** x, y, x, y, … For each edge its points, then its junctions, then its label's centre. */
  coordinates: Float64Array<ArrayBuffer>;
  /** By edge. */
  junctionCount: Int32Array<ArrayBuffer>;
  hasLabel: Uint8Array<ArrayBuffer>;
  isBezier: Uint8Array<ArrayBuffer>;
  isAttached: Uint8Array<ArrayBuffer>;
}

export function* packPaths(count: number, pathOf: (edge: number) => Path): Steps<PackedPaths> {
  const [start, junctionCount] = [new Float64Array(count + 1), new Int32Array(count)];
  const [hasLabel, isBezier, isAttached] = [0, 0, 0].map(() => new Uint8Array(count));
  let coordinates = new Float64Array(4 * count);
  let end = 0;
  const add = ({ x, y }: Point): void => {
    if (end === coordinates.length) {
      const full = coordinates;
      (coordinates = new Float64Array(2 * end)).set(full);
    }
    coordinates[end++] = x;
    coordinates[end++] = y;
  };
  yield* inSlices(count, (from, to) => {
    for (let edge = from; edge < to; edge++) {
      const { curve, points, junctions, label, attached } = pathOf(edge);
      points.forEach(add);
      junctions?.forEach(add);
      if (label) add(label);
      start[edge + 1] = end;
      junctionCount[edge] = junctions?.length ?? 0;
      hasLabel[edge] = +!!label;
      isBezier[edge] = +(curve === 'bezier');
      isAttached[edge] = +!!attached;
    }
  });
  coordinates = coordinates.slice(0, end);
  return { start, coordinates, junctionCount, hasLabel, isBezier, isAttached };
}

export function unpackPath(packed: PackedPaths, edge: number): Path {
  const { start, coordinates, junctionCount } = packed;
  const points: Point[] = [];
  for (let at = start[edge]; at < start[edge + 1]; at += 2) {
    points.push({ x: coordinates[at], y: coordinates[at + 1] });
  }
  const path: Path = { curve: packed.isBezier[edge] ? 'bezier' : 'line', points };
  if (packed.hasLabel[edge]) path.label = points.pop();
  if (junctionCount[edge] > 0) path.junctions = points.splice(-junctionCount[edge]);
  if (packed.isAttached[edge]) path.attached = true;
  return path;
}
