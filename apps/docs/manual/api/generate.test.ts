import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { publicEntries } from './entries.js';
import { generateApi } from './generate.js';

test('the reference has a page for each public entry, and nothing internal', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await generateApi(folder);

  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.md'),
  );
  const wanted = ['index.md', ...publicEntries().map(({ name }) => join(`${name}.md`))];
  expect(files).toEqual(expect.arrayContaining(wanted));
  expect(files.join()).not.toMatch(/internal|testing/);
  expect(readFileSync(join(folder, '@espalier/tree.md'), 'utf8')).toMatch(
    /subtreeSpacing.*Default/,
  );
});
