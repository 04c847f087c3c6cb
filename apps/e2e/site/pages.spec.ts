import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.js';
import { SITE } from './serve.js';

const SHARES = 2;

/** Whether the file is there, and has the anchor. */
function exists(url: URL, siteUrl: string): boolean {
  if (!url.href.startsWith(siteUrl)) return false;
  const path = url.pathname.slice(new URL(siteUrl).pathname.length);
  const file = join(SITE, path.replace(/(^|\/)$/, '$1index.html'));
  const id = decodeURIComponent(url.hash.slice(1));
  return existsSync(file) && (!id || readFileSync(file, 'utf8').includes(` id="${id}"`));
}

for (let share = 0; share < SHARES; share++) {
  test(`every page loads and has no dead link, part ${share + 1}`, async ({ page, siteUrl }) => {
    const paths = readdirSync(SITE, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.html') && path !== '404.html')
      .filter((_, at) => at % SHARES === share);
    expect(paths.length).toBeGreaterThan(10);
    const dead: string[] = [];
    for (const path of paths) {
      await page.goto(path);
      await page.waitForFunction(() => '__vue_app__' in (document.querySelector('#app') ?? {}));
      if (path.startsWith('gallery'))
        await page
          .getByRole('treeitem', { includeHidden: true })
          .first()
          .waitFor({ state: 'attached' });
      const targets = await page.evaluate(() => [
        ...[...document.links].map(({ href }) => href),
        ...[...document.images].map(({ src }) => src),
      ]);
      for (const target of new Set(targets)) {
        const url = new URL(target);
        const isOurs = url.origin === new URL(siteUrl).origin;
        if (isOurs && !exists(url, siteUrl)) dead.push(`${path}: ${target}`);
      }
    }
    expect(dead).toEqual([]);
  });
}

test('search finds a page of the manual', async ({ page }) => {
  await page.goto('playground.html');
  await page.locator('.stage[aria-busy=false]').waitFor();
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('Arrowheads');
  await page.locator('a.result[href*="rendering.html"]').first().click();
  await expect(page).toHaveURL(/\/some\/base\/rendering\.html/);
});

test('the home page shows one graph in each layout', async ({ page }) => {
  await page.goto('./');
  await page.locator('.example [role=treeitem]').first().waitFor({ state: 'attached' });
  const leaf = page.locator('figure .espalier-node[data-id="3"]');
  for (const name of ['tree', 'balloon', 'force', 'circular', 'grid']) {
    const before = await leaf.boundingBox();
    await page.getByRole('button', { name, exact: true }).click();
    await expect.poll(() => leaf.boundingBox()).not.toEqual(before);
  }
});
