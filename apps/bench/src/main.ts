import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf } from './errors.js';
import { readPlans, suiteNamed, usage } from './plan.js';
import { plot } from './report/plot.js';
import { createBench } from './run/bench.js';
import { serveJob } from './run/isolate.js';
import type { Job } from './run/job.js';
import { serveScores, type Scorer } from './run/scores.js';
import { setName } from './sets/read.js';
import { PARTS, type Plan, type Suite } from './suite.js';
import { SUITES } from './suites/index.js';

async function runSuite(suite: Suite, plan: Plan, args: string[]): Promise<void> {
  const bench = createBench(fileURLToPath(import.meta.url), suite.name, plan);
  const { samples, sections } = await suite.run(bench);
  if (sections.length === 0) throw new Error(`The flags leave the ${suite.name} suite no graphs.`);
  const part = plan.parts.length < PARTS.length ? plan.parts : [];
  const name = [suite.name, ...plan.files.map(setName), ...part].join('-');
  const command = ['npm run bench --', ...args].join(' ');
  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const hasPlot = samples.length > 0;
  const report = [
    `# Benchmark: ${suite.name}`,
    `\`${command}\` with Node ${process.version} on ${machine}.`,
    ...(hasPlot ? [`![Time against size](${name}.svg)`] : []),
    ...sections,
  ].join('\n\n');

  const path = join('out', 'bench', name);
  mkdirSync(join('out', 'bench'), { recursive: true });
  writeFileSync(`${path}.md`, `${report}\n`);
  if (hasPlot) writeFileSync(`${path}.svg`, plot(`Time against size: ${suite.name}`, samples));
  console.log(`\n${report}\n\nWrote ${path}.md${hasPlot ? ` and ${path}.svg` : ''}`);
}

async function main(args: string[]): Promise<void> {
  // The benchmark starts its own processes with these two flags.
  const [first, order = ''] = args;
  if (first === '--job') {
    const job = JSON.parse(order) as Job;
    return serveJob(suiteNamed(SUITES, job.suite), job);
  }
  if (first === '--scorer') {
    const scorer = JSON.parse(order) as Scorer;
    return serveScores(suiteNamed(SUITES, scorer.suite), scorer);
  }
  if (args.includes('--help')) return console.log(usage(SUITES));
  for (const [suite, plan] of readPlans(args, SUITES)) await runSuite(suite, plan, args);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
