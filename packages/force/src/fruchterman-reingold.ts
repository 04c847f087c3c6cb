import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import { pick } from '@espalier/core/internal';
import {
  defineLayout,
  numberOption,
  stage,
  type Steps,
  type LayoutDefinition,
} from '@espalier/core/toolkit';
import { Distances, pinner } from './shared/network.js';
import {
  edgeAmount,
  meanOf,
  nodeAmount,
  SHARED_OPTIONS,
  withPrevious,
  type Amount,
  type SharedForceOptions,
} from './shared/options.js';
import { layOutParts, withBoxes, type Part } from './shared/parts.js';
import { choosePivots, project, PROJECTED } from './shared/pivots.js';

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
    return layOutParts(graph, settings, withBoxes(solve, settings));
  },
};

/** Fruchterman and Reingold's layout, in which a node repels only those within two edge lengths, found by a grid. */
export const fruchtermanReingold: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<FruchtermanReingoldOptions<N, E>>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ defineLayout(
  /* @__PURE__ */ withPrevious(FRUCHTERMAN_REINGOLD),
);

function* cool(part: Part, stiffness: number[], charge: number[], iterations: number): Steps<void> {
  const { count, x, y, source, target, length, random } = part;
  // Near forces cannot unfold a random start.
  if (!part.isStarted)
    project(
      part,
      yield* stage(choosePivots(new Distances(part), PROJECTED, random), 0, 0.1),
      random,
    );
  const unit = meanOf(length, 1);
  const [forceX, forceY] = [new Float64Array(count), new Float64Array(count)];
  const repel = repeller(part, charge, unit, forceX, forceY);
  const pin = pinner(part);
  const move = (temperature: number): void => {
    for (let edge = 0; edge < source.length; edge++) {
      const a = source[edge],
        b = target[edge];
      const dx = x[a] - x[b],
        dy = y[a] - y[b];
      const pull =
        (stiffness[edge] * Math.sqrt(dx * dx + dy * dy) * unit * unit) / length[edge] ** 3;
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
    repel(iteration);
    move(unit * (part.isStarted ? 0.3 : 1) * (1 - iteration / iterations) ** 2);
    pin();
    if (count > 200) yield 0.1 + (0.9 * iteration) / iterations;
  }
}

/** Gives a function that sets the forces to the repulsion. The grid's cells are hashed, and the nodes sorted by them. */
function repeller(
  { count, x, y }: Part,
  charge: number[],
  unit: number,
  forceX: Float64Array,
  forceY: Float64Array,
): (iteration: number) => void {
  const mask = (2 << (32 - Math.clz32(count))) - 1;
  const [start, sorted] = [new Int32Array(mask + 2), new Int32Array(count)];
  const reach = 2 * unit;
  const cellAt = (node: number, column: number, row: number): number =>
    (Math.floor(x[node] / reach) +
      column +
      Math.imul(Math.floor(y[node] / reach) + row, 0x9e3779b1)) &
    mask;
  return (iteration) => {
    start.fill(0);
    for (let node = 0; node < count; node++) start[cellAt(node, 0, 0)]++;
    for (let cell = 0; cell <= mask; cell++) start[cell + 1] += start[cell];
    for (let node = 0; node < count; node++) sorted[--start[cellAt(node, 0, 0)]] = node;
    for (let node = 0; node < count; node++) {
      let sumX = 0,
        sumY = 0;
      for (let row = -1; row <= 1; row++) {
        for (let column = 0, first = cellAt(node, -1, row); column < 3; column++) {
          const cell = (first + column) & mask,
            end = start[cell + 1];
          const stride = Math.ceil((end - start[cell]) / SAMPLE);
          for (
            let slot = start[cell] + (stride > 1 ? (node + iteration) % stride : 0);
            slot < end;
            slot += stride
          ) {
            const other = sorted[slot];
            const dx = x[node] - x[other],
              dy = y[node] - y[other],
              square = dx * dx + dy * dy;
            if (square > reach * reach || square === 0) continue;
            sumX += (stride * charge[other] * dx) / square;
            sumY += (stride * charge[other] * dy) / square;
          }
        }
      }
      forceX[node] = sumX * charge[node] * unit * unit;
      forceY[node] = sumY * charge[node] * unit * unit;
    }
  };
}
