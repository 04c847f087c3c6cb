// Where an order that exists already, from `previous` or an earlier round, has each cell.
import { once } from '@espalier/core/internal';
import { NONE } from '@espalier/core/toolkit';
import { halfEdgeAt, Kind, vertexAt, type Hierarchy } from '../../model/hierarchy.js';
import type { Guide } from '../../order/guide.js';
import type { Grid } from '../../order/grid.js';
import type { JunctionGraph } from './junction-graph.js';

/**
 * Names a vertex in a way that holds when the hierarchy is built again. Those that edges bring vary
 * in number.
 */
function nameOf(
  { kind, portOf }: Hierarchy,
  vertex: number,
  edgeAt: () => Map<number, number>,
): number {
  const isOfEdge = kind[vertex] === Kind.borderPort && portOf[vertex] === NONE;
  return isOfEdge ? -2 - 2 * (edgeAt().get(vertex) as number) : -1 - 2 * vertex;
}

/** By vertex at which an edge ends: 2 × edge, and one more for its target. */
export function endsOf(hierarchy: Hierarchy): Map<number, number> {
  const ends = new Map<number, number>();
  for (let end = 0; end < 2 * hierarchy.graph.edgeCount; end++)
    ends.set(vertexAt(hierarchy, halfEdgeAt(hierarchy, end >> 1, end & 1)), end);
  return ends;
}

/** Follows the order in the grid, whose cells `keyOf` ranks. */
export function guideFromGrid({ cellBase, keyOf }: Grid, junctionGraph: JunctionGraph): Guide {
  const { hierarchy: old, vertexIn, chainIn, levelIn } = junctionGraph;
  const keys = new Map<number, number>();
  /** Names the place where an edge passes a base level in one direction. Vertices have negative names. */
  const passOf = (edge: number, isUp: number, baseLevel: number): number =>
    2 * (2 * baseLevel + 2) * old.graph.edgeCount + 2 * edge + isUp;
  const ends = once(() => endsOf(old));
  old.kind.forEach(
    (kind, vertex) =>
      kind !== Kind.turn &&
      kind !== Kind.fork &&
      keys.set(nameOf(old, vertex, ends), keyOf[vertexIn[vertex]]),
  );
  for (let edge = 0; edge < old.graph.edgeCount; edge++) {
    for (const step of old.steps.subarray(old.firstStep[edge], old.firstStep[edge + 1])) {
      const chain = step >> 1;
      for (
        let level = old.levelOf[old.top[chain]] + 1;
        level < old.levelOf[old.bottom[chain]];
        level++
      )
        keys.set(
          passOf(edge, step & 1, old.baseLevelAt[level]),
          keyOf[cellBase[chainIn[chain]] + levelIn[level]],
        );
    }
  }
  let newEnds: Map<number, number> | undefined;
  return {
    vertex: (hierarchy, vertex) =>
      keys.get(nameOf(hierarchy, vertex, () => (newEnds ??= endsOf(hierarchy)))) ?? NaN,
    chain: ({ edgeOf, pointsUp, baseLevelAt }, chain, level) =>
      keys.get(passOf(edgeOf[chain], pointsUp[chain], baseLevelAt[level])) ?? NaN,
  };
}

/**
 * Writes the guide's keys, and gives every other cell that of a neighbour. Returns by cell 1 where
 * it had none.
 */
export function follow(guide: Guide, grid: Grid, junctionGraph: JunctionGraph): Uint8Array {
  const { keyOf } = grid;
  const { hierarchy, vertexIn, chainIn, levelIn } = junctionGraph;
  const { levelOf, top, bottom, kind, edgeOf } = hierarchy;
  keyOf.fill(NaN);
  vertexIn.forEach(
    (cell, vertex) =>
      kind[vertex] !== Kind.turn &&
      kind[vertex] !== Kind.fork &&
      (keyOf[cell] = guide.vertex(hierarchy, vertex)),
  );
  const isNew = Uint8Array.from(
    keyOf,
    (key, cell) => +(cell < grid.vertexCount && Number.isNaN(key)),
  );
  chainIn.forEach((own, chain) => {
    if (own === NONE || edgeOf[chain] === NONE) return;
    for (let level = levelOf[top[chain]] + 1; level < levelOf[bottom[chain]]; level++) {
      const cell = grid.cellBase[own] + levelIn[level];
      isNew[cell] = +Number.isNaN((keyOf[cell] = guide.chain(hierarchy, chain, level)));
    }
  });
  const queue = [...keyOf.keys()].filter((cell) => !Number.isNaN(keyOf[cell]));
  for (const cell of queue) {
    for (const { start, neighbour } of grid.sides) {
      for (let slot = start[cell]; slot < start[cell + 1]; slot++) {
        if (Number.isNaN(keyOf[neighbour[slot]]))
          keyOf[queue[queue.push(neighbour[slot]) - 1]] = keyOf[cell];
      }
    }
  }
  // What has no tie to anything known goes to the right.
  const rightmost = keyOf.reduce((most, key) => (key > most ? key : most), 0);
  keyOf.forEach((key, cell) => Number.isNaN(key) && (keyOf[cell] = rightmost + 1));
  return isNew;
}
