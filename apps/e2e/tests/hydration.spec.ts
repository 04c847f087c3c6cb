import { expect, expectNear, test } from './fixtures.js';
import type {} from '../pages/hydrate.js';

for (const framework of ['vue', 'svelte']) {
  for (const content of ['shapes', 'cards']) {
    test.describe(`${framework} with ${content}`, () => {
      test.use({ path: `hydrate?${framework}&${content}` });

      test('comes visible from the server, and hydrates in place', async ({ page, diagram }) => {
        // The view's size is then its own, which the server's picture must not disturb.
        await page.locator('#host').evaluate((host) => {
          host.style.cssText += ';width:480px;height:auto';
        });
        const nodes = page.locator(content === 'cards' ? '.card' : '.espalier-node');
        const cox = nodes.filter({ hasText: 'COX' });
        await expect(nodes).toHaveCount(6);
        await expect(cox).toBeInViewport();
        await expect(nodes.last()).toHaveText('<b>&amp;</b>');
        const place = await diagram.middleOf(cox);
        await diagram.photograph(`server-${framework}-${content}`);

        const during = await cox.evaluate(async (served) => {
          const view = hydratePage();
          await Promise.resolve();
          const host = document.getElementById('host');
          const seen = { isKept: served.isConnected, height: host?.offsetHeight };
          await view?.settled();
          return { ...seen, isDropped: !served.isConnected };
        });
        expect(during).toEqual({ isKept: true, height: 300, isDropped: true });
        await expect(nodes).toHaveCount(6);
        expectNear(await diagram.middleOf(cox), place);
        const gala = await diagram.middleOf('gala');
        await page.mouse.click(gala.x, gala.y);
        await expect(page.getByRole('treeitem', { selected: true })).toHaveAccessibleName('GALA');
      });
    });
  }

  test.describe(`${framework} with cards that have no size`, () => {
    test.use({ path: `hydrate?${framework}&cards&unsized` });

    test('comes empty from the server, and appears in the browser', async ({ page }) => {
      await expect(page.locator('#host')).toHaveText('');
      await page.evaluate(() => hydratePage()?.settled());
      await expect(page.locator('.card:visible')).toHaveCount(6);
    });
  });
}
