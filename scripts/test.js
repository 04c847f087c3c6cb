// Runs every check, even after one fails, and closes with one line over all of them.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root, setUp } from './workspace.js';

const REPORT = 'node_modules/.cache/test-report.json';
const CHECKS = {
  ESLint: ['eslint', '--max-warnings=0', '.'],
  Prettier: ['prettier', '--check', '--log-level=warn', '.'],
  Types: ['turbo', 'run', 'typecheck', '--output-logs=errors-only'],
};

setUp();
let failed = 0;
for (const [name, command] of Object.entries(CHECKS)) {
  const passed = pnpm(['exec', ...command], { quiet: true });
  console.log(`${name}: ${passed ? 'ok' : 'FAILED'}`);
  if (!passed) failed++;
}

const reportPath = join(root, REPORT);
rmSync(reportPath, { force: true });
const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${REPORT}`];
const succeeded = pnpm(['exec', 'vitest', 'run', ...reporters, ...process.argv.slice(2)]);
const report = existsSync(reportPath) ? JSON.parse(readFileSync(reportPath, 'utf8')) : {};
// A file that does not load, or a crash, fails the run without failing any one test.
failed += Math.max(report.numFailedTests ?? 0, succeeded ? 0 : 1);

console.log(`${report.numPassedTests ?? 0} passed, ${failed} failed`);
process.exit(failed > 0 ? 1 : 0);
