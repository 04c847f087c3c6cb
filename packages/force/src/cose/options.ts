import type { EdgeData, NodeData } from '@espalier/core';
import { spacingOption } from '@espalier/core/internal';
import { booleanOption, numberOption, type Option } from '@espalier/core/toolkit';
import {
  edgeAmount,
  nodeAmount,
  SHARED_OPTIONS,
  type Amount,
  type SharedForceOptions,
} from '../shared/options.js';

/** The options of `cose`. */
export interface CoseOptions<N = NodeData, E = EdgeData> extends SharedForceOptions<N, E> {
  /** How hard an edge pulls towards its length. Default: 1. */
  stiffness?: Amount<E>;
  /** How hard a node or group repels its siblings. Default: 1. */
  charge?: Amount<N>;
  /** How hard a node or group is pulled to the middle of the group that it is in, or of its connected part. Default: 1. */
  gravity?: Amount<N>;
  /** An edge is this many times as long for each border that it crosses. Default: 1.3. */
  nestingFactor?: number;
  /** Default: 500. */
  maxIterations?: number;
  /** The most that a node moves in the first iteration. Default: 30. */
  initialTemperature?: number;
  /** It stops when the temperature falls below this. Default: 1. */
  minTemperature?: number;
  /** What the temperature is multiplied by after each iteration. Default: 0.95. */
  cooling?: number;
  /** Whether siblings without edges are set in rows, as one block. Default: true. */
  tile?: boolean;
  /** The gaps in such a block. Default: `nodeSpacing` in a group, and `componentSpacing` outside all groups. */
  tileHorizontalSpacing?: number;
  tileVerticalSpacing?: number;
}

const COOLING = { initialTemperature: 30, minTemperature: 1, cooling: 0.95 };

/** `maxIterations`, or fewer if it is cold before. It follows the three options above, which are checked by then. */
const iterations: Option<number, number> = {
  resolve(given, name, model, others) {
    const most = numberOption(500, { whole: true }).resolve(given, name, model, others);
    const { initialTemperature, minTemperature, cooling } = { ...COOLING, ...others };
    if (initialTemperature < minTemperature) return 0;
    const warm = Math.log(initialTemperature / minTemperature) / Math.log(1 / cooling);
    return warm < most ? Math.floor(warm + 1e-9) + 1 : most;
  },
};

export const COSE_OPTIONS = /* @__PURE__ */ (() => ({
  ...SHARED_OPTIONS,
  stiffness: edgeAmount(1),
  charge: nodeAmount(1),
  gravity: nodeAmount(1),
  nestingFactor: numberOption(1.3, { min: 0.1, max: 10 }),
  initialTemperature: numberOption(COOLING.initialTemperature),
  minTemperature: numberOption(COOLING.minTemperature),
  cooling: numberOption(COOLING.cooling, { max: 1 }),
  maxIterations: iterations,
  tile: booleanOption(true),
  tileHorizontalSpacing: spacingOption(undefined),
  tileVerticalSpacing: spacingOption(undefined),
}))();
