// Leaves each package's short names where its build reads them. They are an input of that build, so
// turbo builds a package again only when its own names have changed.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../workspace.js';
import { allSources, folderOf, namesFileOf, SHRUNK } from './sources.js';

const STAMP = join(dirname(namesFileOf('core')), 'short-names.stamp');
const RULES = join(root, 'scripts', 'shrink');

const inputs = [
  ...allSources(),
  ...SHRUNK.map((name) => join(folderOf(name), 'package.json')),
  ...readdirSync(RULES).map((file) => join(RULES, file)),
  join(root, 'pnpm-lock.yaml'),
];
const stamp = inputs
  .reduce((hash, path) => hash.update(path).update(readFileSync(path)), createHash('sha256'))
  .digest('hex');

const isWritten = [STAMP, ...SHRUNK.map(namesFileOf)].every((path) => existsSync(path));
if (!isWritten || readFileSync(STAMP, 'utf8') !== stamp) {
  // The compiler takes a while even to load.
  const { shortNames } = await import('./short-names.js');
  for (const [name, names] of Object.entries(shortNames())) {
    mkdirSync(dirname(namesFileOf(name)), { recursive: true });
    writeFileSync(namesFileOf(name), `${JSON.stringify(names, null, 2)}\n`);
  }
  writeFileSync(STAMP, stamp);
}
