import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { filterProblems } from '@arethetypeswrong/core/problems';
import { publint } from 'publint';
import { beforeAll, describe, expect, it } from 'vitest';
import { manifestOf, published } from '../../../scripts/packages.js';
import { root } from '../../../scripts/workspace.js';
import { reach } from './contents.js';
import { pack } from './pack.js';
import { INSTALL_TIMEOUT, temporaryFolder } from './shell.js';

const LAYOUT_LIBRARIES = /dagre$|elkjs|^d3-(force|hierarchy|flextree)|^cytoscape|viz$|libavoid/;
/** The command reads these at run time, and no import leads to them. */
const PAGE_SCRIPT = /^dist\/pages\/\w+\.js$/;

const folder = temporaryFolder();
let tarballs;
beforeAll(async () => void (tarballs = await pack(folder)), INSTALL_TIMEOUT);

describe.each(published.map(({ name }) => name))('the tarball of %s', (name) => {
  const home = `/node_modules/@espalier/${name}/`;
  let bytes, packed, manifest;
  const read = (path) => packed.readFile(home + path);

  beforeAll(() => {
    bytes = new Uint8Array(readFileSync(tarballs[name]));
    packed = createPackageFromTarballData(bytes);
    manifest = JSON.parse(read('package.json'));
  });

  it('passes publint', async () => {
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
    expect(messages).toEqual([]);
  });

  it('passes attw for ES modules', async () => {
    const analysis = await checkPackage(packed);
    expect(analysis.types).toEqual({ kind: 'included' });
    // Only a bundler loads Svelte components.
    const kinds = name === 'svelte' ? ['bundler'] : ['bundler', 'node16-esm'];
    const problems = kinds.flatMap((resolutionKind) =>
      filterProblems(analysis, { resolutionKind }),
    );
    expect(problems).toEqual([]);
  });

  it('holds its licence, its README and what its entries use', () => {
    const files = packed
      .listFiles()
      .map((path) => path.slice(home.length))
      .filter((path) => path !== 'CHANGELOG.md' && !PAGE_SCRIPT.test(path));
    const wanted = ['LICENSE', 'README.md', 'package.json', ...reach(manifest, read).files];
    expect(files.sort()).toEqual(wanted.sort());
  });

  it('depends on what it imports, on ours exactly, and on no layout library', () => {
    const { dependencies = {}, peerDependencies } = manifest;
    const declared = Object.keys({ ...dependencies, ...peerDependencies });
    expect(reach(manifest, read).packages.sort()).toEqual(declared.sort());
    for (const [dependency, range] of Object.entries(dependencies)) {
      if (dependency.startsWith('@espalier/')) expect(range).toBe(manifest.version);
      else expect(dependency).not.toMatch(LAYOUT_LIBRARIES);
    }
  });

  it('is described for a registry', () => {
    const { version, license, engines } = manifestOf(root);
    expect(manifest).toMatchObject({
      version,
      license,
      engines,
      description: expect.any(String),
      keywords: expect.arrayContaining(['espalier']),
      publishConfig: { access: 'public' },
    });
  });
});
