import { spawnSync } from 'node:child_process';
import { failureOf } from '../errors.js';
import type { Suite } from '../suite.js';
import { measureTrial, type Figures, type Job } from './job.js';

type Outcome = { figures: Figures } | { failure: string };

/** Node's flags in every process that measures. */
export const NODE_FLAGS = ['--expose-gc', '--max-old-space-size=8192'];

/** Why a process died. */
export function crashOf(stderr: string, exit: string | number | null): string {
  if (stderr.includes('out of memory')) return 'out of memory';
  console.error(stderr);
  return `crashed (${exit})`;
}

/** Runs a job by starting `script` with `--job`. */
export function runInChild(script: string, job: Job, seconds: number): Outcome {
  const { error, status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [...NODE_FLAGS, script, '--job', JSON.stringify(job)],
    { encoding: 'utf8', timeout: Math.ceil(seconds * 1000), killSignal: 'SIGKILL' },
  );
  if (error) {
    const isLate = 'code' in error && error.code === 'ETIMEDOUT';
    return { failure: isLate ? `stopped after ${seconds} s` : error.message };
  }
  if (status === 0) return JSON.parse(stdout.slice(stdout.lastIndexOf('\n') + 1)) as Outcome;
  return { failure: crashOf(stderr, signal ?? status) };
}

/** The child's side: measures one job and writes the outcome as the last line of its output. */
export async function serveJob(suite: Suite, job: Job): Promise<void> {
  let outcome: Outcome;
  try {
    outcome = { figures: await measureTrial(await suite.prepare(job), job.quick) };
  } catch (error) {
    outcome = { failure: failureOf(error) };
  }
  process.stdout.write(`\n${JSON.stringify(outcome)}`);
}
