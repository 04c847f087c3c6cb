// Sets up and builds the workspace on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', npm_config_update_notifier: 'false' };

/** Runs the pinned pnpm and says whether it succeeded. A quiet run prints only when it fails. */
export function pnpm(args, { quiet = false } = {}) {
  const run = spawnSync('npx', ['--yes', '--prefer-offline', packageManager, ...args], {
    cwd: root,
    env,
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    shell: process.platform === 'win32',
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (run.error) console.error(run.error.message);
  else if (quiet && run.status !== 0) console.error(run.stdout + run.stderr);
  return run.status === 0;
}

/**
 * Installs and builds everything. `only` builds one package with what it needs, and without
 * `withApps` the apps are neither installed nor built. Exits on failure.
 */
export function setUp({ only, withApps = true, quiet = true } = {}) {
  const install = ['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'];
  const build = ['exec', 'turbo', 'run', 'build', '--output-logs=errors-only'];
  if (only) build.push(`--filter=${only}...`);
  if (!withApps) {
    // The build tools are needed even when the install that asks for this is for production.
    install.push('--prod=false', '--prefer-offline', '--filter=.', '--filter=./packages/*');
    build.push('--filter=./packages/*', '--filter=!@espalier/testing');
  }
  if (!pnpm(install, { quiet }) || !pnpm(build, { quiet })) process.exit(1);
}

/** Runs a script of the workspace in the folder where npm was called, and exits as it does. */
export function handOver(script, args) {
  const { status } = spawnSync(process.execPath, [join(root, script), ...args], {
    cwd: process.env.INIT_CWD ?? process.cwd(),
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
