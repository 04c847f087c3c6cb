import type { Figures, Job } from './run/job.js';

/** A layout call whose input is ready, so that only the call itself is measured. */
export interface Trial<Result = unknown> {
  run(): Result;
  /** Figures of the drawing's quality, such as its area. Not timed. */
  judge(result: Result): Record<string, number>;
}

/** A job and what came of it: its figures, or why there are none. */
export type Sample = Job & ({ figures: Figures } | { figures?: undefined; failure: string });

/** What a suite is given to work with. */
export interface Bench {
  /** Whether to keep to small sizes and few runs, just to see that everything works. */
  quick: boolean;
  /** Measures an engine at each size, smallest first. After a failure the rest are left out. */
  series(engine: string, graph: string, sizes: readonly number[], seconds: number): Sample[];
}

/** The benchmark of one family of layouts. */
export interface Suite {
  name: string;
  /** Makes the input of a job. It is called in the job's own process. */
  prepare(job: Job): Trial | Promise<Trial>;
  /** Runs the jobs, and gives the samples to plot and the Markdown that presents them. */
  run(bench: Bench): { samples: Sample[]; markdown: string };
}
