// Checks the types of every source. The packages must be built.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf } from './packages.js';
import { pnpm, root } from './workspace.js';

const folders = ['packages', 'apps'].flatMap((top) =>
  readdirSync(join(root, top)).map((name) => `${top}/${name}`),
);
/** A folder with components has a `typecheck` script. The rest share one run, which is faster. */
const plain = folders
  .filter((folder) => existsSync(join(root, folder, 'tsconfig.json')))
  .filter((folder) => !manifestOf(join(root, folder)).scripts?.typecheck);

const verdicts = await Promise.all([
  pnpm(['exec', 'tsc', '--build', '--force', ...plain, 'apps/bench/src/suites/view/page']),
  pnpm(['exec', 'turbo', 'run', 'typecheck', '--continue', '--output-logs=errors-only']),
]);
process.exit(verdicts.includes(false) ? 1 : 0);
