// The sources from which the short names follow.
import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { root } from '../workspace.js';

/** The packages that applications bundle, and that share private names. Each follows those it uses. */
export const SHRUNK = [
  'core',
  'circular',
  'force',
  'grid',
  'layered',
  'route',
  'tree',
  'render-canvas',
  'render-svg',
  'view',
];

/** Paths have forward slashes, as the compiler's do. */
const pathOf = (...parts) => join(root, ...parts).replaceAll(sep, '/');

export const folderOf = (name) => pathOf('packages', name);

/** Where a package's short names are left for its build. */
export const namesFileOf = (name) => pathOf('packages', name, 'out', 'short-names.json');

/** The code of all packages and apps, less the tests, which run on the sources. */
export const allSources = () =>
  ['packages', 'apps']
    .flatMap((top) => readdirSync(pathOf(top)).map((name) => `${top}/${name}/src`))
    .filter((folder) => existsSync(pathOf(folder)))
    .flatMap((folder) =>
      readdirSync(pathOf(folder), { recursive: true }).map((file) => pathOf(folder, file)),
    )
    .filter((path) => /\.(ts|js|svelte)$/.test(path) && !/\.(test|spec|fixture)\./.test(path))
    .sort();
