import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { beforeAll, describe, expect, it } from 'vitest';
import { manifestOf } from '../../../scripts/packages.js';
import { root } from '../../../scripts/workspace.js';
import { pageReader, viteBuild } from './browser.js';
import { expectNodeProjectToDraw, expectPageToDraw } from './expectations.js';
import { compile, copyProject, FRAMEWORK_VERSIONS, FRAMEWORKS, install } from './project.js';
import { INSTALL_TIMEOUT, run, temporaryFolder } from './shell.js';
import { snapshot } from './snapshot.js';

const folder = temporaryFolder();
const project = join(folder, 'project');
const installed = join(project, 'node_modules/espalier');
const readPage = pageReader();
const { version, exports, peerDependencies } = manifestOf(root);

beforeAll(async () => {
  const source = await snapshot(join(folder, 'source'));
  const peers = [...FRAMEWORK_VERSIONS, `cytoscape@${peerDependencies.cytoscape}`];
  // The install builds the packages. It may read the checkout's cache, unless TURBO_FORCE is set.
  const cache = { TURBO_CACHE_DIR: join(root, '.turbo/cache'), TURBO_CACHE: 'local:r' };
  await install(project, [...source, ...peers], process.env.TURBO_FORCE ? {} : cache);
  copyProject('node', project, 'espalier/');
  copyProject('pages', project, 'espalier/');
  writeFileSync(join(project, 'plant.dot'), 'digraph { Trunk -> Branch }');
}, INSTALL_TIMEOUT);

describe('the root package, from a git URL', () => {
  it('holds only what was built, and passes publint', async () => {
    const files = readdirSync(installed).filter((name) => name !== 'node_modules');
    expect(files).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    const { messages } = await publint({ pkgDir: installed, pack: false, level: 'warning' });
    expect(messages).toEqual([]);
  });

  it('draws a graph, with types', () => expectNodeProjectToDraw(project));

  it('has code and types for every entry', async () => {
    // Svelte's components need its compiler, so the Vite build covers them.
    const entries = Object.keys(exports).filter((entry) => entry !== './svelte');
    const lines = entries.map(
      (entry) => `console.log(Object.keys(await import('espalier${entry.slice(1)}')).length);`,
    );
    writeFileSync(join(project, 'entries.ts'), lines.join('\n'));
    await compile(project, 'entries.ts');
    const counts = await run(project, [process.execPath, 'entries.js']);
    expect(counts.match(/^[1-9]/gm)).toHaveLength(entries.length);
  });

  it('gives the bindings to a Vite production build', async () => {
    expect(await viteBuild(project, FRAMEWORKS)).toBe('');
    for (const name of FRAMEWORKS) await expectPageToDraw(readPage, project, name);
  });
});

describe('its command', () => {
  const espalier = (...args) => run(project, ['npx', '--no', '--', 'espalier', ...args]);
  async function draw(file) {
    await espalier('plant.dot', '-o', file);
    return readFileSync(join(project, file));
  }

  it('knows its version', async () => expect(await espalier('--version')).toContain(version));

  it('writes SVG', async () => {
    expect(String(await draw('plant.svg'))).toMatch(/<svg .*>Trunk<.*>Branch<.*<\/svg>/s);
  });

  it('writes PNG', async () => {
    const png = await draw('plant.png');
    expect(png.toString('latin1', 1, 4)).toBe('PNG');
    const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
    expect(height).toBeGreaterThan(width);
  });

  it('writes a page that draws the graph', async () => {
    await draw('plant.html');
    const [trunk, branch] = await readPage(project, 'plant.html', ['Trunk', 'Branch']);
    expect(branch).toBeGreaterThan(trunk);
  });
});
