// Runs every check, even after one fails, and closes with one line over all of them.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from './chromium.js';
import { pnpm, root, setUp } from './workspace.js';

// Playwright's configuration names this file too.
const REPORT = join(root, 'out/test-report.json');
const CHECKS = {
  ESLint: ['eslint', '--max-warnings=0', '.'],
  Prettier: ['prettier', '--check', '--log-level=warn', '.'],
  Types: ['turbo', 'run', 'typecheck', '--output-logs=errors-only'],
};

setUp();
let [passed, failed] = [0, 0];
for (const [name, command] of Object.entries(CHECKS)) {
  const isClean = pnpm(['exec', ...command], { quiet: true });
  console.log(`${name}: ${isClean ? 'ok' : 'FAILED'}`);
  if (!isClean) failed++;
}

/** Runs a suite that writes the report, from which `countsOf` reads how many passed and failed. */
function runSuite(command, countsOf) {
  rmSync(REPORT, { force: true });
  const succeeded = pnpm(command);
  const counts = existsSync(REPORT) ? countsOf(JSON.parse(readFileSync(REPORT, 'utf8'))) : [0, 0];
  passed += counts[0];
  // A file that does not load, or a crash, fails the run without failing any one test.
  failed += Math.max(counts[1], succeeded ? 0 : 1);
}

function hasChromium() {
  try {
    return Boolean(findChromium());
  } catch (error) {
    console.error(`Browser tests: FAILED. ${error.message}`);
    failed++;
    return false;
  }
}

const filters = process.argv.slice(2);
// The install tests use it too, and run side by side, so it is installed before them.
const isBrowserReady = filters.length === 0 && hasChromium();
const reporters = [
  '--reporter=default',
  '--reporter=json',
  '--outputFile.json=out/test-report.json',
];
runSuite(['exec', 'vitest', 'run', ...reporters, ...filters], (report) => [
  report.numPassedTests,
  report.numFailedTests,
]);

if (filters.length > 0) {
  console.log('Browser tests: not run, because the arguments choose among the unit tests.');
} else if (isBrowserReady) {
  runSuite(['--filter=@espalier/e2e', 'exec', 'playwright', 'test'], ({ stats }) => [
    stats.expected,
    stats.unexpected + stats.flaky + stats.skipped,
  ]);
}

console.log(`${passed} passed, ${failed} failed`);
process.exit(failed > 0 ? 1 : 0);
