import type { Figures, Job } from './run/job.js';
import type { GraphSet, SetGraph } from './sets/types.js';

/** A layout call whose input is ready, so that only the call itself is measured. */
export interface Trial<Result = unknown> {
  run(): Result | Promise<Result>;
  /** Figures of the drawing's quality, such as its area. Not timed. */
  judge(result: Result): Record<string, number>;
}

/** A library, loaded: it makes a trial of any graph. */
export type Engine = (graph: SetGraph) => Trial;

/** A job and what came of it: its figures, or why there are none. */
export type Sample = Job & ({ figures: Figures } | { figures?: undefined; failure: string });

/** What came of one call on one graph of a set: `time` in milliseconds, and the qualities. */
export type Score = { figures: Record<string, number> } | { figures?: undefined; failure: string };

/** The halves of a suite: ours beside the peers, and ours alone as graphs grow. */
export const PARTS = ['comparison', 'scaling'] as const;

/** What was asked of a suite. */
export interface Plan {
  /** Whether to keep to small sizes and few runs, just to see that everything works. */
  quick: boolean;
  engines: readonly string[];
  parts: readonly (typeof PARTS)[number][];
  /** Files of graphs to use in place of generated ones. */
  files: readonly string[];
  /** Larger graphs are left out. */
  maxNodes: number;
  /** The time limit, in place of the suite's own. */
  seconds?: number;
}

/** What a suite is given to work with. Each method takes its time limit in seconds. */
export interface Bench extends Plan {
  /** Measures an engine at each size, smallest first. After a failure the rest are left out. */
  series(engine: string, graph: string, sizes: readonly number[], seconds: number): Sample[];
  /** Measures an engine's time and memory on each graph of a file, in a process for each. */
  stored(engine: string, file: string, seconds: number): Sample[];
  /** Calls an engine on each graph of a set. The limit is for one graph. */
  scores(engine: string, set: GraphSet, seconds: number): Promise<Score[]>;
}

/** The samples to plot, and the sections of Markdown that present all that was measured. */
export interface Findings {
  samples: Sample[];
  sections: string[];
}

/** The benchmark of one family of layouts. */
export interface Suite {
  name: string;
  /** The names of ours begin with "espalier". */
  engines: readonly string[];
  /** Makes the input of a job. It is called in the job's own process. */
  prepare(job: Job): Trial | Promise<Trial>;
  /** Loads an engine for sets, in its own process. A suite without this takes no `--graphs`. */
  load?(engine: string): Engine | Promise<Engine>;
  run(bench: Bench): Findings | Promise<Findings>;
}

/** Whether an engine is this library's, and not a peer's. */
export const isOurs = (engine: string): boolean => engine.startsWith('espalier');
