// Runs programs as a user would: outside the checkout, and not under a test runner.
import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

/** What the test runner and the package managers above it have set. The registry's settings stay. */
const INHERITED =
  /^(NODE_ENV|NODE_PATH|INIT_CWD|VITEST.*|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_(?!config_).*|npm_config_(user_agent|local_prefix))$/i;

const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Resolves to the standard output, or rejects with all that was printed. */
export async function run(cwd, [command, ...args], env = {}) {
  const shell = process.platform === 'win32' && command.startsWith('np');
  const options = { cwd, shell, env: { ...ENV, ...env }, maxBuffer: Infinity };
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ''}`, { cause: error });
  }
}

/** An empty folder that is removed after the tests of the file that calls this. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'espalier-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 120_000);
  return folder;
}

/** A guard against hangs, wide enough for a first download of everything. */
export const INSTALL_TIMEOUT = 900_000;
