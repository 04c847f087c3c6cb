// The manual agrees with itself and with the code.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import * as toolkit from '@espalier/core/toolkit';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/workspace.js';
import { pages, readPage } from './samples/read.js';
import sidebar from './sidebar.js';

const manual = pages().filter((page) => page.startsWith('docs/'));
const prose = (page: string) => readPage(page).replace(/^ *```[^]*?^ *```/gm, '');
const anchorsOf = (page: string) =>
  [...prose(page).matchAll(/^#+ (.+)/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages())('the links of %s lead somewhere', (page) => {
  const dead = [...prose(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? posix.join(posix.dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(dead.map(([link]) => link)).toEqual([]);
});

test('the sidebar lists every page', () => {
  const links = sidebar.flatMap(({ items = [] }) => items.map(({ link }) => `docs${link}.md`));
  expect(links.filter((link) => !link.startsWith('docs/api/')).sort()).toEqual(manual.sort());
});

test('the table of errors has every code', () => {
  const codes = readPage('packages/core/src/errors.ts').match(/(?<=^ {2}\| ')[\w-]+/gm) ?? [];
  const cells = prose('docs/errors.md').match(/^\| `[^|]+/gm) ?? [];
  expect(
    cells
      .join()
      .match(/[\w-]+/g)
      ?.sort(),
  ).toEqual(codes.sort());
});

test("the page for layouts' authors names the toolkit's exports, and no option that it lacks", () => {
  const page = readPage('docs/writing-a-layout.md');
  const exported = Object.keys(toolkit);
  expect(exported.filter((name) => !new RegExp(`\`${name}\\b`).test(page))).toEqual([]);
  expect(exported).toEqual(expect.arrayContaining(page.match(/\b[a-z]\w+Option\b/g) ?? []));
});
