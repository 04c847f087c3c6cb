// Where an order that exists already, from `previous` or an earlier round, has each cell.
import type { Point } from '@espalier/core';
import { once } from '@espalier/core/internal';
import { indices, NONE } from '@espalier/core/toolkit';
import { jointAt, Kind, vertexAt, type Skeleton } from '../../model/skeleton.js';
import type { Memory } from '../../features/previous/memory.js';
import type { Grid } from '../grid.js';
import type { Maze } from './maze.js';

/** Keys that sort from the left, or NaN. */
export interface Guide {
  /** For any vertex but a turn or a fork. */
  vertex(skeleton: Skeleton, vertex: number): number;
  chain(skeleton: Skeleton, chain: number, level: number): number;
}

/** Names a vertex in a way that holds when the skeleton is built again. Those that edges bring vary in number. */
function nameOf(
  { kind, socketOf }: Skeleton,
  vertex: number,
  edgeAt: () => Map<number, number>,
): string {
  return kind[vertex] === Kind.gate && socketOf[vertex] === NONE
    ? `end ${edgeAt().get(vertex)}`
    : `${vertex}`;
}

/** By vertex at which an edge ends: 2 × edge, and one more for its target. */
function endsOf(skeleton: Skeleton): Map<number, number> {
  const ends = new Map<number, number>();
  for (let end = 0; end < 2 * skeleton.graph.edgeCount; end++)
    ends.set(vertexAt(skeleton, jointAt(skeleton, end >> 1, end & 1)), end);
  return ends;
}

/** Follows the order in the grid, whose cells `keyOf` ranks. */
export function guideFromGrid({ cellBase }: Grid, maze: Maze, keyOf: Float64Array): Guide {
  const { skeleton: old, vertexIn, chainIn, levelIn } = maze;
  const keys = new Map<string, number>();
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
          `${edge} ${step & 1} ${old.floorAt[level]}`,
          keyOf[cellBase[chainIn[chain]] + levelIn[level]],
        );
    }
  }
  let newEnds: Map<number, number> | undefined;
  return {
    vertex: (skeleton, vertex) =>
      keys.get(nameOf(skeleton, vertex, () => (newEnds ??= endsOf(skeleton)))) ?? NaN,
    chain: ({ edgeOf, pointsUp, floorAt }, chain, level) =>
      keys.get(`${edgeOf[chain]} ${pointsUp[chain]} ${floorAt[level]}`) ?? NaN,
  };
}

export function guideFromMemory(memory: Memory, skeleton: Skeleton): Guide {
  const { graph, kind, levelOf, levelCount, edgeOf, pointsUp } = skeleton;
  // A level lay where most of its nodes did, or else between its neighbours.
  const yAt = new Float64Array(levelCount).fill(NaN);
  const votes = new Int32Array(levelCount);
  for (const node of indices(graph.nodeCount).filter((node) => memory.layerOf[node] >= 0)) {
    if (votes[levelOf[node]] === 0) yAt[levelOf[node]] = memory.y[node];
    votes[levelOf[node]] += Math.abs(yAt[levelOf[node]] - memory.y[node]) < 0.5 ? 1 : -1;
  }
  for (let level = 0, known = NONE; level < levelCount; level++) {
    if (Number.isNaN(yAt[level])) continue;
    for (let between = known + 1; known !== NONE && between < level; between++)
      yAt[between] = yAt[known] + ((yAt[level] - yAt[known]) * (between - known)) / (level - known);
    known = level;
  }
  const ends = once(() => endsOf(skeleton));
  let [lastEdge, line]: [number, Point[]] = [NONE, []];
  const lineOf = (edge: number): Point[] =>
    edge === lastEdge ? line : (line = memory.lineOf((lastEdge = edge)) ?? []);
  return {
    vertex(_, vertex) {
      if (vertex < graph.nodeCount) return memory.x[vertex];
      const end = kind[vertex] === Kind.gate ? ends().get(vertex) : undefined;
      return (end !== undefined && lineOf(end >> 1).at(-(end & 1))?.x) || NaN;
    },
    chain(_, chain, level) {
      const [points, y, way] = [lineOf(edgeOf[chain]), yAt[level], pointsUp[chain] ? -1 : 1];
      const at = points.findIndex(
        (point, at) => at > 0 && way * (y - points[at - 1].y) >= 0 && way * (point.y - y) > 0,
      );
      const [a, b] = [points[at - 1], points[at]];
      return a ? a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y) : NaN;
    },
  };
}

/** Writes the guide's keys, and gives every other cell that of a neighbour. Returns by cell 1 where it had none. */
export function follow(guide: Guide, grid: Grid, maze: Maze, keyOf: Float64Array): Uint8Array {
  const { skeleton, vertexIn, chainIn, levelIn } = maze;
  const { levelOf, top, bottom, kind, edgeOf } = skeleton;
  keyOf.fill(NaN);
  vertexIn.forEach(
    (cell, vertex) =>
      kind[vertex] !== Kind.turn &&
      kind[vertex] !== Kind.fork &&
      (keyOf[cell] = guide.vertex(skeleton, vertex)),
  );
  const isNew = Uint8Array.from(
    keyOf,
    (key, cell) => +(cell < grid.vertexCount && Number.isNaN(key)),
  );
  chainIn.forEach((own, chain) => {
    if (own === NONE || edgeOf[chain] === NONE) return;
    for (let level = levelOf[top[chain]] + 1; level < levelOf[bottom[chain]]; level++) {
      const cell = grid.cellBase[own] + levelIn[level];
      isNew[cell] = +Number.isNaN((keyOf[cell] = guide.chain(skeleton, chain, level)));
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
