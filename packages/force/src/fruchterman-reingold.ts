import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import { allocate, pick } from '@espalier/core/internal';
import {
  inSlices,
  numberOption,
  stage,
  type Steps,
  type LayoutDefinition,
} from '@espalier/core/toolkit';
import { defineFull } from './full.js';
import { Distances, pinner } from './shared/network.js';
import {
  edgeAmount,
  meanOf,
  nodeAmount,
  SHARED_OPTIONS,
  type Amount,
  type SharedForceOptions,
} from './shared/options.js';
import type { Part } from './shared/part.js';
import { layOutParts, withBoxes } from './shared/parts.js';
import { choosePivots, project, PROJECTED } from './shared/pivots.js';
import { enlargeTiny } from './shared/pose.js';
import { withStart } from './shared/start.js';

/** The options of `fruchtermanReingold`. */
export interface FruchtermanReingoldOptions<N = NodeData, E = EdgeData> extends SharedForceOptions<
  N,
  E
> {
  /** How hard an edge pulls. Default: 1. */
  stiffness?: Amount<E>;
  /** How hard a node repels those near it. Default: 1. */
  charge?: Amount<N>;
  /** How many iterations it cools over. Default: 100. */
  iterations?: number;
}

/** Of a crowded cell, a node meets only this many, which stand for them all. */
const SAMPLE = 12;
/** From a cell's hash to that of the cell below. */
const ROW = 0x9e3779b1;

const OPTIONS = /* @__PURE__ */ (() => ({
  ...SHARED_OPTIONS,
  stiffness: edgeAmount(1),
  charge: nodeAmount(1),
  iterations: numberOption(100, { whole: true }),
}))();

export const FRUCHTERMAN_REINGOLD: LayoutDefinition<
  typeof OPTIONS,
  undefined,
  Record<never, never>
> = {
  name: 'fruchtermanReingold',
  options: OPTIONS,
  refuses: ['direction'],
  handles: { components: true },
  run(graph, settings) {
    const solve = (part: Part): Steps<void> =>
      cool(
        part,
        pick(settings.stiffness, part.edges),
        pick(settings.charge, part.nodes),
        settings.iterations,
      );
    return layOutParts(graph, settings, withStart(withBoxes(solve, settings)));
  },
};

/** Fruchterman and Reingold's layout, in which a node repels only those within two edge lengths, found by a grid. */
export const fruchtermanReingold: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<FruchtermanReingoldOptions<N, E>>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ defineFull(FRUCHTERMAN_REINGOLD);

function* cool(part: Part, stiffness: number[], charge: number[], iterations: number): Steps<void> {
  const { count, x, y, source, target, length, random } = part;
  // Near forces cannot unfold a random start.
  if (!part.isStarted)
    project(
      part,
      yield* stage(choosePivots(new Distances(part), PROJECTED, random), 0, 0.1),
      random,
    );
  else enlargeTiny(part);
  const unit = meanOf(length, 1);
  const [forceX, forceY] = [new Float64Array(count), new Float64Array(count)];
  const repel = repeller(part, charge, unit, forceX, forceY);
  const pin = pinner(part);
  const springs = length.map((own, edge) => (stiffness[edge] * unit * unit) / own ** 3);
  const move = (temperature: number): void => {
    for (let edge = 0; edge < source.length; edge++) {
      const a = source[edge],
        b = target[edge];
      const dx = x[a] - x[b],
        dy = y[a] - y[b];
      const pull = springs[edge] * Math.sqrt(dx * dx + dy * dy);
      forceX[a] -= pull * dx;
      forceY[a] -= pull * dy;
      forceX[b] += pull * dx;
      forceY[b] += pull * dy;
    }
    for (let node = 0; node < count; node++) {
      const share =
        Math.min(0.25, temperature / Math.sqrt(forceX[node] ** 2 + forceY[node] ** 2)) || 0;
      x[node] += share * forceX[node];
      y[node] += share * forceY[node];
    }
  };
  for (let iteration = 0; iteration < iterations; iteration++) {
    const done = 0.1 + (0.9 * iteration) / iterations;
    yield* stage(repel(iteration), done, done);
    move(unit * (part.isStarted ? 0.3 : 1) * (1 - iteration / iterations) ** 2);
    pin();
    if (count > 200) yield done;
  }
}

/**
 * Gives a function that sets the forces to the repulsion. The grid's cells are hashed. The nodes are
 * sorted by them, with copies of their places and charges, so that a cell is read in one run.
 */
function repeller(
  { count, x, y }: Part,
  charge: number[],
  unit: number,
  forceX: Float64Array,
  forceY: Float64Array,
): (iteration: number) => Steps<void> {
  const mask = (2 << (32 - Math.clz32(count))) - 1;
  const start = new Int32Array(mask + 2);
  const [[ownX, ownY, charges], [sorted, cellOf]] = allocate(count, 3, 2);
  const reach = 2 * unit;
  const sort = (): void => {
    start.fill(0);
    for (let node = 0; node < count; node++) {
      cellOf[node] =
        (Math.floor(x[node] / reach) + Math.imul(Math.floor(y[node] / reach), ROW)) & mask;
      start[cellOf[node]]++;
    }
    for (let cell = 0; cell <= mask; cell++) start[cell + 1] += start[cell];
    for (let node = 0; node < count; node++) {
      const slot = --start[cellOf[node]];
      sorted[slot] = node;
      ownX[slot] = x[node];
      ownY[slot] = y[node];
      charges[slot] = charge[node];
    }
  };
  const repel = (own: number, iteration: number): void => {
    const node = sorted[own],
      atX = ownX[own],
      atY = ownY[own],
      most = reach * reach;
    let sumX = 0,
      sumY = 0;
    for (let row = -1; row <= 1; row++) {
      for (let column = -1; column <= 1; column++) {
        const cell = (cellOf[node] + column + Math.imul(row, ROW)) & mask,
          end = start[cell + 1];
        const stride = ((end - start[cell] + SAMPLE - 1) / SAMPLE) | 0;
        for (
          let slot = start[cell] + (stride > 1 ? (node + iteration) % stride : 0);
          slot < end;
          slot += stride
        ) {
          const dx = atX - ownX[slot],
            dy = atY - ownY[slot],
            square = dx * dx + dy * dy;
          // About a third are in reach, in no order, so a product is faster than a branch.
          const push = (+(square <= most) * stride * charges[slot]) / (square + 1e-18);
          sumX += push * dx;
          sumY += push * dy;
        }
      }
    }
    forceX[node] = sumX * charges[own] * unit * unit;
    forceY[node] = sumY * charges[own] * unit * unit;
  };
  return (iteration) => {
    sort();
    return inSlices(count, (from, to) => {
      for (let own = from; own < to; own++) repel(own, iteration);
    });
  };
}
