// Runs every check, even after one fails, and closes with one line over all of them.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, install, pnpm, root, run } from './workspace.js';

// Playwright's configuration names this file too.
const REPORT = 'out/test-report.json';
const filters = process.argv.slice(2);
let [passed, failed] = [0, 0];

async function check(name, running) {
  const isClean = await running;
  console.log(`${name}: ${isClean ? 'ok' : 'FAILED'}`);
  if (!isClean) failed++;
  return isClean;
}

const tool = (...command) => pnpm(['exec', ...command], { quiet: true });
const script = (name) => run(['node', `scripts/${name}.js`], { quiet: true });

/** Runs a suite that writes the report, from which `countsOf` reads how many passed and failed. */
async function runSuite(command, countsOf) {
  const report = join(root, REPORT);
  rmSync(report, { force: true });
  const succeeded = await pnpm(command);
  const counts = existsSync(report) ? countsOf(JSON.parse(readFileSync(report, 'utf8'))) : [0, 0];
  passed += counts[0];
  // A file that does not load, or a crash, fails the run without failing any one test.
  failed += Math.max(counts[1], succeeded ? 0 : 1);
}

await install();
const [hasChromium] = await Promise.all([
  // Some unit tests use it too, and run side by side, so it is installed before them.
  filters.length === 0 && check('Chromium', script('chromium')),
  check('ESLint', tool('eslint', '--max-warnings=0', '.')),
  check('Prettier', tool('prettier', '--check', '--log-level=warn', '.')),
  build().then(() => check('Types', script('typecheck'))),
]);

const reporters = ['--reporter=dot', '--reporter=json', `--outputFile.json=${REPORT}`];
await runSuite(['exec', 'vitest', 'run', ...reporters, ...filters], (report) => [
  report.numPassedTests,
  report.numFailedTests,
]);

if (filters.length > 0) {
  console.log('Browser tests: not run, because the arguments choose among the unit tests.');
} else if (hasChromium) {
  await runSuite(['--filter=@espalier/e2e', 'exec', 'playwright', 'test'], ({ stats }) => [
    stats.expected,
    stats.unexpected + stats.flaky + stats.skipped,
  ]);
}

console.log(`${passed} passed, ${failed} failed`);
process.exit(failed > 0 ? 1 : 0);
