import { join } from 'node:path';
import { manifestOf, published } from '../../../scripts/packages.js';
import { root } from '../../../scripts/workspace.js';
import { run } from './shell.js';

/** Packs built packages into a folder, as a release would. Gives each tarball's path by name. */
export async function pack(folder, names = published.map(({ name }) => name)) {
  const filters = names.map((name) => `--filter=@espalier/${name}`);
  const pnpm = ['npx', '--yes', manifestOf(root).packageManager];
  await run(root, [...pnpm, ...filters, 'pack', '--pack-destination', folder]);
  const { version } = published[0].manifest;
  return Object.fromEntries(
    names.map((name) => [name, join(folder, `espalier-${name}-${version}.tgz`)]),
  );
}
