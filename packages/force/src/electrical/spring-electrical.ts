import type { EdgeData, LayoutInput, LayoutResult, NodeData } from '@espalier/core';
import { checkedOption, pick, refuseOption } from '@espalier/core/internal';
import { numberOption, type LayoutDefinition, type PartFacts } from '@espalier/core/toolkit';
import { defineFull } from '../full.js';
import {
  edgeAmount,
  nodeAmount,
  SHARED_OPTIONS,
  type Amount,
  type SharedForceOptions,
} from '../shared/options.js';
import type { Solver } from '../shared/part.js';
import { layOutParts, withBoxes } from '../shared/parts.js';
import { withStart } from '../shared/start.js';
import { relaxLevels, type Outcome } from './multilevel.js';

/** The options of `springElectrical`. */
export interface SpringElectricalOptions<N = NodeData, E = EdgeData> extends SharedForceOptions<
  N,
  E
> {
  /** How hard an edge pulls. Default: 1. */
  stiffness?: Amount<E>;
  /** How hard a node repels the others. Default: 1. */
  charge?: Amount<N>;
  /** A node with more than 1 moves that many times less in each iteration, and gravity pulls it that many times harder. Default: 1. */
  mass?: Amount<N>;
  /** How hard a node is pulled to the middle of its connected part. Default: 0. */
  gravity?: Amount<N>;
  /** The most iterations on each level. Default: 300. */
  maxIterations?: number;
  /** It has settled when nodes move less than this in an iteration. Default: 1/200 of the mean edge length. */
  settleDistance?: number;
  /** Nodes further apart than this do not repel each other. Default: none. */
  maxDistance?: number;
  /** The most that a node moves in an iteration. Default: none. */
  maxMove?: number;
  /** Gives numbers from 0 up to 1, in place of those from `seed`. Default: none. */
  random?: () => number;
}

/** The facts of a `springElectrical` layout. */
export interface SpringElectricalInfo {
  /** The most iterations that a part took on its finest level. */
  readonly iterations: number;
  /** Whether every part settled within `maxIterations`. */
  readonly isSettled: boolean;
}

const OPTIONS = /* @__PURE__ */ (() => ({
  ...SHARED_OPTIONS,
  stiffness: edgeAmount(1),
  charge: nodeAmount(1),
  mass: nodeAmount(1),
  gravity: nodeAmount(0),
  maxIterations: numberOption(300, { whole: true }),
  settleDistance: numberOption(undefined),
  maxDistance: numberOption(undefined),
  maxMove: numberOption(undefined),
  random: checkedOption<() => number>((given) => typeof given === 'function', 'a function'),
}))();

export const SPRING_ELECTRICAL: LayoutDefinition<typeof OPTIONS, Outcome[], SpringElectricalInfo> =
  {
    name: 'springElectrical',
    options: OPTIONS,
    refuses: ['direction'],
    handles: { components: true },
    *run(graph, settings) {
      const facts: Outcome[] = [];
      const solve: Solver = function* (part) {
        const [charge, mass, gravity] = [settings.charge, settings.mass, settings.gravity].map(
          (all) => new Float64Array(pick(all, part.nodes)),
        );
        const { count, x, y, source, target, length, fixed, isStarted } = part;
        const stiffness = new Float64Array(pick(settings.stiffness, part.edges));
        facts.push(
          yield* relaxLevels(
            {
              count,
              x,
              y,
              source,
              target,
              length,
              stiffness,
              charge,
              mass,
              gravity,
              fixed,
              isStarted,
            },
            settings,
            part.random,
          ),
        );
      };
      const { random: given } = settings;
      const random =
        given &&
        ((): number => {
          const value = given();
          return value >= 0 && value < 1
            ? value
            : refuseOption("random's answer", value, 'a number from 0 up to 1');
        });
      return {
        ...(yield* layOutParts(graph, settings, withStart(withBoxes(solve, settings)), random)),
        facts,
      };
    },
    info(parts: PartFacts<Outcome[]>[]): SpringElectricalInfo {
      const all = parts.flatMap(({ facts }) => facts ?? []);
      return {
        iterations: all.reduce((most, { iterations }) => Math.max(most, iterations), 0),
        isSettled: all.every(({ isSettled }) => isSettled),
      };
    },
  };

/** Draws a graph with edges as springs and nodes as charges, on several levels. It shows clusters and keeps crossings few. */
export const springElectrical: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<SpringElectricalOptions<N, E>>,
) => LayoutResult<N, E, SpringElectricalInfo> = /* @__PURE__ */ defineFull(SPRING_ELECTRICAL);
