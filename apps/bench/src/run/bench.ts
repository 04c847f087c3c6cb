import { count, duration } from '../report/format.js';
import { readSet } from '../sets/read.js';
import { isOurs, type Bench, type Plan, type Sample } from '../suite.js';
import { runInChild } from './isolate.js';
import type { Job } from './job.js';
import { scoreAll } from './scores.js';

/** Runs a suite's jobs one at a time, in processes of `script`, and tells of its progress. */
export function createBench(script: string, suite: string, plan: Plan): Bench {
  const { quick, maxNodes } = plan;

  function sample(job: Job, seconds: number): Sample {
    const outcome = runInChild(script, job, plan.seconds ?? seconds);
    const said = 'failure' in outcome ? outcome.failure : duration(outcome.figures.milliseconds);
    console.error(`${job.engine}, ${job.graph} of ${count(job.nodes)}: ${said}`);
    if ('failure' in outcome) noteFailure(job.engine);
    return { ...job, ...outcome };
  }

  return {
    ...plan,
    series(engine, graph, sizes, seconds) {
      const samples: Sample[] = [];
      for (const nodes of sizes.filter((size) => size <= maxNodes)) {
        samples.push(sample({ suite, engine, graph, nodes, quick }, seconds));
        if (!samples.at(-1)?.figures) break;
      }
      return samples;
    },
    stored: (engine, file, seconds) =>
      readSet(file).graphs.flatMap(({ name, nodes: { length: nodes } }, index) => {
        const job = { suite, engine, graph: name, nodes, quick, stored: { file, index } };
        return nodes <= maxNodes ? sample(job, seconds) : [];
      }),
    async scores(engine, { name, graphs, runs = 1 }, seconds) {
      const limit = plan.seconds ?? seconds;
      const scores = await scoreAll(script, { suite, engine, quick, runs }, graphs, limit);
      const finished = scores.filter(({ figures }) => figures).length;
      console.error(`${engine}, ${name}: finished ${count(finished)} of ${count(graphs.length)}`);
      if (finished < graphs.length) noteFailure(engine);
      return scores;
    },
  };
}

/** A peer's failure is a finding; ours is an error. */
function noteFailure(engine: string): void {
  if (isOurs(engine)) process.exitCode = 1;
}
