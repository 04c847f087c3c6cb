// `previous`: people keep their order in each row. Their places follow from that order, as they do in
// a fresh drawing, so that every stem is still in the middle.
import type { Graph } from '@espalier/core/toolkit';
import { earlierDirection, remember, type Memory } from '../features/previous/memory.js';
import { poseLayering } from '../layers/problem.js';
import type { Clusters } from '../model/clusters.js';
import type { LayeredSettings } from '../options.js';
import type { Chart } from './chart.js';
import type { FamilySettings } from './options.js';

/** What `previous` says of the people; nothing if all are new. */
export function recall(
  people: Graph,
  clusters: Clusters,
  settings: FamilySettings,
): Memory | undefined {
  if (!settings.previous) return undefined;
  const own = settings as unknown as LayeredSettings;
  const { arcs } = poseLayering(people);
  arcs.forEach((arc, edge) => settings.partners[edge] && (arc.length = 0));
  return remember(people, clusters, own, earlierDirection(people, own, arcs));
}

export function faceAsBefore({ rows }: Chart, { x }: Memory): void {
  for (const row of rows) {
    const old = row.filter((person) => !Number.isNaN(x[person]));
    if (x[old[0]] > x[old[old.length - 1]]) row.reverse();
  }
}

/** The same memory, by the chart's nodes and edges. A household was where its first old member was. */
export function memoryOfChart({ graph, rows, carries }: Chart, memory: Memory): Memory {
  const standIns = rows.map(
    (row) => row.find((person) => !Number.isNaN(memory.x[person])) ?? row[0],
  );
  const [x, y, layerOf] = [memory.x, memory.y, memory.layerOf].map((column) =>
    graph.width.map((_, node) => column[standIns[node]] ?? NaN),
  );
  return { ...memory, x, y, layerOf, lineOf: (edge) => memory.lineOf(carries[edge]) };
}
