// The fields of the root package.json that follow from the packages'. Run, it writes them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifestOf, published } from './packages.js';
import { root } from './workspace.js';

/** Entries that only our own code imports. In one package it reaches them by their paths. */
const UNLISTED = /\/internal\b|^\.\/cli\/main$/;

/** Where a file of a package is in the root package: `./dist/x.js` of tree is `./dist/tree/x.js`. */
export const gathered = (name, path) => `./dist/${name}/${path.replace(/^\.\/(dist\/)?/, '')}`;

const moved = (name, paths) =>
  Object.fromEntries(Object.entries(paths).map(([key, path]) => [key, gathered(name, path)]));

/** Other people's packages in one field of all manifests, which must agree on the ranges. */
function foreign(field) {
  const ranges = new Map();
  for (const { manifest } of published) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (name.startsWith('@espalier/')) continue;
      if ((ranges.get(name) ?? range) !== range) {
        throw new Error(`${name} is wanted as ${ranges.get(name)} and as ${range}; choose one.`);
      }
      ranges.set(name, range);
    }
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function derivedFields() {
  const entries = published.flatMap(({ name, manifest }) =>
    Object.entries(manifest.exports).map(([key, to]) => [
      `./${name}${key.slice(1)}`,
      moved(name, to),
    ]),
  );
  const peerDependencies = foreign('peerDependencies');
  return {
    version: published[0].manifest.version,
    bin: Object.assign(...published.map(({ name, manifest }) => moved(name, manifest.bin ?? {}))),
    sideEffects: published.flatMap(({ name, manifest }) =>
      (manifest.sideEffects || [])
        .filter((path) => path.startsWith('./dist/'))
        .map((path) => gathered(name, path)),
    ),
    exports: Object.fromEntries(entries.filter(([key]) => !UNLISTED.test(key))),
    dependencies: foreign('dependencies'),
    peerDependencies,
    peerDependenciesMeta: Object.fromEntries(
      Object.keys(peerDependencies).map((name) => [name, { optional: true }]),
    ),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const manifest = { ...manifestOf(root), ...derivedFields() };
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
