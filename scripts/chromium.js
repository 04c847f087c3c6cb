// Finds Chromium for the browser tests and benchmarks, or installs it. Run, it prints the path,
// and also installs the font that the tests of pictures need.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The first has no browser around its pages, and so opens them sooner. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome-stable',
  'google-chrome',
];
const require = createRequire(new URL('../apps/e2e/package.json', import.meta.url));

const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** A file can be there and not start: libraries may be missing, or it is a stub for a snap. */
const starts = (path) =>
  existsSync(path) &&
  (process.platform !== 'linux' ||
    spawnSync(path, ['--version'], { timeout: 60_000 }).status === 0);

function installed() {
  const own = require('@playwright/test').chromium.executablePath();
  return starts(own) ? own : NAMES.map(onPath).find((path) => path && starts(path));
}

/** Output goes to standard error, so that standard output holds only the path. */
const run = ([command, ...args], minutes) =>
  spawnSync(command, args, { stdio: ['inherit', 2, 2], timeout: minutes * 60_000 }).status === 0;

function download() {
  const cli = require.resolve('@playwright/test/cli');
  run([process.execPath, cli, 'install', '--no-shell', 'chromium'], 5);
}

/** Installs the first of these Debian packages that it can. */
function installFirst(...names) {
  if (!onPath('apt-get')) return;
  const sudo = process.getuid() !== 0 && onPath('sudo') ? ['sudo'] : [];
  const apt = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  run([...apt, 'update'], 5);
  names.some((name) => run([...apt, 'install', '-y', '--no-install-recommends', name], 15));
}

const installPackage = () => installFirst('chromium-headless-shell', 'chromium');

/** Text is measured for Liberation Sans, which Linux may lack wherever its Chromium came from. */
function installFont() {
  const hasFont = /Liberation Sans/.test(spawnSync('fc-list', { encoding: 'utf8' }).stdout ?? '');
  if (!hasFont && !existsSync('/usr/share/doc/fonts-liberation')) installFirst('fonts-liberation');
}

/**
 * The path of a Chromium that starts: `CHROMIUM_PATH`, Playwright's own, or one on the `PATH`.
 * With none, it tries Playwright's download and then Debian's package, and throws if both fail.
 */
export function findChromium() {
  const { CHROMIUM_PATH: given } = process.env;
  if (given && starts(given)) return given;
  if (given) throw new Error(`CHROMIUM_PATH is ${given}, which does not start.`);
  let path = installed();
  for (const install of [download, installPackage]) {
    if (path) break;
    console.error('Installing Chromium…');
    install();
    path = installed();
  }
  if (!path) throw new Error('Chromium could not be installed. Install it, or set CHROMIUM_PATH.');
  return path;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(findChromium());
  installFont();
}
