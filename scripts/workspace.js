// Sets up and builds the workspace on a machine that has only Node and npm.
import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', npm_config_update_notifier: 'false' };

/** Runs a program and says whether it succeeded. A quiet run prints only when it fails. */
export function run([program, ...args], { quiet = false } = {}) {
  const child = spawn(program, args, {
    cwd: root,
    env,
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    shell: process.platform === 'win32',
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr])
    stream?.on('data', (text) => output.push(text));
  child.on('error', ({ message }) => console.error(message));
  return new Promise((resolve) =>
    child.on('close', (status) => {
      if (status !== 0) for (const text of output) process.stderr.write(text);
      resolve(status === 0);
    }),
  );
}

/** Runs the pinned pnpm. */
export const pnpm = (args, options) =>
  run(['npx', '--yes', '--prefer-offline', packageManager, ...args], options);

/** Without `withApps` the apps are left out. Exits on failure. */
export async function install({ withApps = true, quiet = true } = {}) {
  const args = ['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'];
  // The build tools are needed even when the install that asks for this is for production.
  if (!withApps)
    args.push('--prod=false', '--prefer-offline', '--filter=.', '--filter=./packages/*');
  if (!(await pnpm(args, { quiet }))) process.exit(1);
}

/** `only` builds one package with what it needs. Exits on failure. */
export async function build({ only, withApps = true, quiet = true } = {}) {
  if (!(await run(['node', 'scripts/shrink/write-names.js'], { quiet }))) process.exit(1);
  const args = ['exec', 'turbo', 'run', 'build', '--output-logs=errors-only'];
  if (only) args.push(`--filter=${only}...`);
  if (!withApps) args.push('--filter=./packages/*', '--filter=!@espalier/testing');
  if (!(await pnpm(args, { quiet }))) process.exit(1);
}

export async function setUp(options) {
  await install(options);
  await build(options);
}

/** Runs a script of the workspace in the folder where npm was called, and exits as it does. */
export function handOver(script, args) {
  const { status } = spawnSync(process.execPath, [join(root, script), ...args], {
    cwd: process.env.INIT_CWD ?? process.cwd(),
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
