import type { DrawingEdge, Point } from '@espalier/core';
import { extentAround } from './lines.js';
import type { Indexed } from './spatial-index.js';

/** One straight piece of an edge's route. */
export interface Segment extends Indexed {
  edge: number;
  from: Point;
  to: Point;
  /** The point of the route before `from`, if there is one. */
  before: Point | undefined;
}

/** The pieces of all routes, given as a polyline for each edge. */
export function segmentsOf(lines: readonly Point[][], tagOf?: (edge: number) => number): Segment[] {
  const segments: Segment[] = [];
  lines.forEach((line, edge) => {
    for (let at = 1; at < line.length; at++) {
      const [from, to, before] = [line[at - 1], line[at], at > 1 ? line[at - 2] : undefined];
      const { left, top, right, bottom } = extentAround([from, to]);
      segments.push({ left, top, right, bottom, tag: tagOf?.(edge), edge, from, to, before });
    }
  });
  return segments;
}

/** For each edge, the first of the edges that it is joined to through shared ports. */
export function netsOf(edges: readonly DrawingEdge[]): Int32Array {
  const portsOf = edges.map(({ source, sourcePort, target, targetPort }) => [
    ...(sourcePort === undefined ? [] : [JSON.stringify([String(source), sourcePort])]),
    ...(targetPort === undefined ? [] : [JSON.stringify([String(target), targetPort])]),
  ]);
  const edgesAt = new Map<string, number[]>();
  portsOf.forEach((ports, edge) => ports.forEach((port) => append(edgesAt, port, edge)));

  const netOf = new Int32Array(edges.length).fill(-1);
  for (let first = 0; first < edges.length; first++) {
    const reached = netOf[first] < 0 ? [first] : [];
    for (const edge of reached) {
      netOf[edge] = first;
      for (const port of portsOf[edge]) {
        for (const other of edgesAt.get(port) ?? []) reached.push(other);
        edgesAt.delete(port);
      }
    }
  }
  return netOf;
}

/** Adds a value to the list that a map has under `key`. */
export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
