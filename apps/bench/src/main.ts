import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { plot } from './report/plot.js';
import { createBench, serveJob } from './run/isolate.js';
import { METHOD, type Job } from './run/job.js';
import type { Suite } from './suite.js';
import { SUITES } from './suites/index.js';

const USAGE = `Usage: npm run bench -- [suite...] [--quick]
Suites: ${SUITES.map(({ name }) => name).join(', ')}. Tables and plots go to out/bench.`;

function suiteNamed(name: string): Suite {
  const suite = SUITES.find((candidate) => candidate.name === name);
  if (!suite) throw new Error(`There is no suite "${name}".\n${USAGE}`);
  return suite;
}

function runSuite(suite: Suite, quick: boolean): void {
  const { name } = suite;
  const { samples, markdown } = suite.run(createBench(fileURLToPath(import.meta.url), name, quick));
  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const report = [
    `# Benchmark: ${name}`,
    `\`npm run bench -- ${name}${quick ? ' --quick' : ''}\` with Node ${process.version} on ${machine}.`,
    `![Time against size](${name}.svg)`,
    markdown,
    '## Method',
    METHOD,
  ].join('\n\n');

  const path = join('out', 'bench', name);
  mkdirSync(join('out', 'bench'), { recursive: true });
  writeFileSync(`${path}.md`, `${report}\n`);
  writeFileSync(`${path}.svg`, plot(`Time against size: ${name}`, samples));
  console.log(`\n${report}\n\nWrote ${path}.md and ${path}.svg`);
  // A peer's failure is a finding; ours is an error.
  if (samples.some(({ engine, figures }) => engine.startsWith('espalier') && !figures)) {
    process.exitCode = 1;
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { quick: { type: 'boolean' }, help: { type: 'boolean' }, job: { type: 'string' } },
  });
  if (values.help) return console.log(USAGE);
  if (values.job) {
    const job = JSON.parse(values.job) as Job;
    return serveJob(suiteNamed(job.suite), job);
  }
  for (const suite of positionals.length > 0 ? positionals.map(suiteNamed) : SUITES) {
    runSuite(suite, values.quick ?? false);
  }
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
