// What `previous` tells `breadthFirst` about its roots and the order of its rows.
import type { Point } from '@espalier/core';
import { indices, itemsOf, NONE, type Graph } from '@espalier/core/toolkit';
import { restoreOrder, type Places } from '../hierarchy/earlier.js';
import type { Sort } from '../hierarchy/forest.js';
import {
  bearing,
  meanOf,
  middleOf,
  possibleRoots,
  type Memory,
} from '../hierarchy/with-previous.js';
import type { EarlierLevels, Levels } from './levels.js';

interface RecallSettings {
  directed: boolean;
  maximal: boolean;
  circle: boolean;
}

const TURN = 2 * Math.PI;

/** The nodes that may have been a root, where the graph leaves a choice. */
export function rootsOf(
  graph: Graph,
  { directed, circle }: RecallSettings,
  { y }: Places,
): Int32Array {
  const { sources, onCycles } = possibleRoots(graph, { path: 'children' });
  const isTree = sources.length === 1 && graph.edgeCount < graph.nodeCount;
  // A new node on top of a tree takes over.
  const open =
    directed || (isTree && Number.isNaN(y[sources[0]])) ? onCycles : indices(graph.nodeCount);
  if (circle) return open;
  // A row's nodes are level. A node without a place may have been fixed, and in any row.
  const top = open.reduce((least, node) => (y[node] < least ? y[node] : least), Infinity);
  return open.filter((node) => !(y[node] > top + 1e-6));
}

export function recallLevels({ maximal, circle }: RecallSettings, memory: Memory): EarlierLevels {
  if (!memory.keepsOrder) return memory;
  const sort = circle ? sortRound(memory) : sortAcross(memory);
  // Siblings of the search may end in different rows, so there only a row's own order tells.
  const sortRows = ({ rows, parentOf }: Levels): void => {
    for (let depth = 0; depth < rows.start.length - 1; depth++) {
      const row = itemsOf(rows, depth);
      const families = new Map<number, number[]>();
      for (const node of row)
        if (!families.get(parentOf[node])?.push(node)) families.set(parentOf[node], [node]);
      let at = 0;
      for (const [parent, children] of families) {
        row.set(children, at);
        sort(row.subarray(at, (at += children.length)), parent === NONE ? undefined : parent);
      }
    }
  };
  return { ...memory, ...(maximal ? { sortRows } : { sort }) };
}

const sortAcross =
  ({ x }: Places): Sort =>
  (siblings) =>
    restoreOrder(siblings, (node) => x[node]);

/** Roots come first, and give the centre. */
function sortRound(was: Places): Sort {
  let centre: Point;
  let hub = NONE;
  return (siblings, parent) => {
    if (parent === undefined) {
      centre = middleOf(was, siblings);
      hub = siblings.length === 1 ? siblings[0] : NONE;
    }
    const isFirstRing = parent === undefined || parent === hub;
    const back = isFirstRing ? -TURN / 4 : bearing(was, parent, centre) + TURN / 2 || 0;
    // A full ring has no gap to show where it starts, but its nodes' mean angle is straight down.
    const angles = Float64Array.from(siblings, (node) => bearing(was, node, centre, back))
      .filter((angle) => angle >= 0)
      .sort();
    const shift = isFirstRing ? Math.round((0.5 - meanOf(angles) / TURN) * angles.length) : 0;
    const start = back + (angles.at(shift) ?? 0) - 1e-9;
    restoreOrder(siblings, (node) => bearing(was, node, centre, start));
  };
}
