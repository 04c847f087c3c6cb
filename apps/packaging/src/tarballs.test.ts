import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { pageReader, viteBuild } from './browser.js';
import { expectNodeProjectToDraw, expectPageToDraw } from './expectations.js';
import { pack } from './pack.js';
import { copyProject, FRAMEWORK_VERSIONS, FRAMEWORKS, install } from './project.js';
import { INSTALL_TIMEOUT, temporaryFolder } from './shell.js';

const folder = temporaryFolder();
const [small, pages] = [join(folder, 'small'), join(folder, 'pages')];
const readPage = pageReader();
let warnings;

beforeAll(async () => {
  const tarballs = await pack(folder, ['core', 'tree', 'render-svg', 'view', ...FRAMEWORKS]);
  copyProject('node', small);
  copyProject('pages', pages);
  await Promise.all([
    install(small, [tarballs.core, tarballs.tree]),
    install(pages, [...Object.values(tarballs), ...FRAMEWORK_VERSIONS]),
  ]);
  warnings = await viteBuild(pages, FRAMEWORKS);
}, INSTALL_TIMEOUT);

describe('core and one algorithm, from tarballs', () => {
  it('bring nothing else', () => {
    const listed = (path) => readdirSync(join(small, path)).filter((name) => name[0] !== '.');
    expect(listed('node_modules')).toEqual(['@espalier']);
    expect(listed('node_modules/@espalier')).toEqual(['core', 'tree']);
  });

  it('draw a graph, with types', () => expectNodeProjectToDraw(small));
});

describe('the bindings, from tarballs, in a Vite production build', () => {
  it('give no warning', () => expect(warnings).toBe(''));

  it.each(FRAMEWORKS)('%s draws a graph', (name) => expectPageToDraw(readPage, pages, name));
});
