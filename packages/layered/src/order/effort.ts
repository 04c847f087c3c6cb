import type { LayeredSettings } from '../options.js';

/** How much of each kind of search crossing reduction does. */
export interface Effort {
  /** Orders to start from. Each gets its sweeps and a few trial rounds of reinsertion. */
  starts: number;
  sweeps: number;
  /** How many sweeps in a row may gain nothing. */
  patience: number;
  trialRounds: number;
  /** The rounds that the best start then gets. */
  rounds: number;
  /** The slots that the rounds may visit. */
  work: number;
  /** Besides those, they may visit as many as this many rounds take, up to so many for each chain. */
  leastRounds: number;
  workPerChain: number;
}

const NOTHING = {
  starts: 1,
  sweeps: 0,
  patience: 2,
  trialRounds: 0,
  rounds: 0,
  work: 0,
  leastRounds: 0,
  workPerChain: 0,
};

const EFFORTS: Record<LayeredSettings['effort'], Effort> = {
  none: NOTHING,
  fast: { ...NOTHING, sweeps: 8, rounds: 2, work: 2e5, leastRounds: 0.5, workPerChain: 1000 },
  normal: {
    starts: 6,
    sweeps: 16,
    patience: 3,
    trialRounds: 1,
    rounds: 8,
    work: 6e5,
    leastRounds: 0.6,
    workPerChain: 8000,
  },
  thorough: {
    starts: 16,
    sweeps: 24,
    patience: 4,
    trialRounds: 6,
    rounds: 80,
    work: 5e7,
    leastRounds: 8,
    workPerChain: 1e5,
  },
};

/** `iterations` is that many sweeps from one start, and as many rounds of reinsertion. */
export function effortOf({ effort, iterations }: LayeredSettings): Effort {
  if (iterations === undefined) return EFFORTS[effort];
  return {
    ...NOTHING,
    sweeps: iterations,
    patience: Infinity,
    rounds: iterations,
    leastRounds: 2 * iterations,
    workPerChain: 8000 * iterations,
  };
}
