import { spawnSync } from 'node:child_process';
import { count, duration } from '../report/format.js';
import type { Bench, Sample, Suite } from '../suite.js';
import { measureTrial, type Figures, type Job } from './job.js';

type Outcome = { figures: Figures } | { failure: string };

/** Runs a suite's jobs one at a time, each by starting `script` with `--job`. */
export function createBench(script: string, suite: string, quick: boolean): Bench {
  return {
    quick,
    series(engine, graph, sizes, seconds) {
      const samples: Sample[] = [];
      for (const nodes of sizes) {
        const job = { suite, engine, graph, nodes, quick };
        const outcome = runInChild(script, job, seconds);
        samples.push({ ...job, ...outcome });
        const said =
          'failure' in outcome ? outcome.failure : duration(outcome.figures.milliseconds);
        console.error(`${engine}, ${graph} of ${count(nodes)}: ${said}`);
        if ('failure' in outcome) break;
      }
      return samples;
    },
  };
}

function runInChild(script: string, job: Job, seconds: number): Outcome {
  const { error, status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    ['--expose-gc', '--max-old-space-size=8192', script, '--job', JSON.stringify(job)],
    { encoding: 'utf8', timeout: seconds * 1000, killSignal: 'SIGKILL' },
  );
  if (error) {
    const isLate = 'code' in error && error.code === 'ETIMEDOUT';
    return { failure: isLate ? `stopped after ${seconds} s` : error.message };
  }
  if (status === 0) return JSON.parse(stdout.slice(stdout.lastIndexOf('\n') + 1)) as Outcome;
  if (stderr.includes('out of memory')) return { failure: 'out of memory' };
  console.error(stderr);
  return { failure: `crashed (${signal ?? status})` };
}

/** The child's side: measures one job and writes the outcome as the last line of its output. */
export async function serveJob(suite: Suite, job: Job): Promise<void> {
  let outcome: Outcome;
  try {
    outcome = { figures: measureTrial(await suite.prepare(job), job.quick) };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    outcome = { failure: message.includes('call stack') ? 'stack overflow' : message };
  }
  process.stdout.write(`\n${JSON.stringify(outcome)}`);
}
