// Lists the packages that are published.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.js';

/** The package.json in a folder. */
export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Each has its `name` without the scope, its `folder` and its `manifest`. */
export const published = readdirSync(join(root, 'packages'))
  .sort()
  .map((name) => ({ name, folder: join(root, 'packages', name) }))
  .filter(({ folder }) => existsSync(join(folder, 'package.json')))
  .map((found) => ({ ...found, manifest: manifestOf(found.folder) }))
  .filter(({ manifest }) => !manifest.private);
