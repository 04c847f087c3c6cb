// The view and the bindings under a content security policy with Trusted Types.
import type { Page } from '@playwright/test';
import type {} from '../pages/hydrate.js';
import { CORNER, expect, expectNear, FRAMEWORKS, plus, sizeOf, test } from './fixtures.js';

for (const binding of ['view', ...FRAMEWORKS]) {
  test.describe(`${binding} under a strict policy`, () => {
    test.use({ path: `${binding}?strict` });

    test('shows cards, shapes and a canvas, wherever it is moved', async ({ page, diagram }) => {
      await page.evaluate(() => {
        app.host.style.setProperty('--espalier-edge-stroke', 'rgb(1, 2, 3)');
        return app.mount({}, ['node']);
      });
      await expect(diagram.node('cox')).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator('.espalier-edge').first()).toHaveCSS('stroke', 'rgb(1, 2, 3)');
      const place = await diagram.middleOf('cox');
      await page.evaluate(() => app.set({ renderer: lib.canvasRenderer() }));
      await expect(page.locator('canvas')).toBeVisible();

      const seen = await page.evaluate(async () => {
        const [root, card] = app.all('.espalier-view, [data-id=cox]') as [Element, Element];
        const holder = document.createElement('div');
        const frame = document.createElement('iframe');
        frame.style.cssText = 'position:fixed;inset:0;width:100%;height:100%;border:0';
        app.host.before(holder, frame);
        const inner = frame.contentDocument as Document;
        inner.body.style.margin = '0';
        app.host.style.cssText = 'width:800px;height:500px;margin:40px';
        const sizes = [];
        for (const parent of [holder.attachShadow({ mode: 'open' }), inner.body]) {
          parent.append(app.host);
          (app.host.querySelector('.fill') as HTMLElement | null)?.style.setProperty(
            'height',
            '100%',
          );
          await app.view.settled();
          sizes.push([root.clientHeight, getComputedStyle(card).position]);
        }
        return {
          sizes,
          left: [document, holder.shadowRoot].map((tree) => tree?.adoptedStyleSheets.length),
        };
      });
      expect(seen).toEqual({
        sizes: [
          [500, 'absolute'],
          [500, 'absolute'],
        ],
        left: [0, 0],
      });
      await diagram.drag(CORNER, plus(CORNER, 50, 20));
      const box = await page.frameLocator('iframe').locator('[data-card=cox]').boundingBox();
      expectNear(
        plus(box ?? place, (box?.width ?? 0) / 2, (box?.height ?? 0) / 2),
        plus(place, 50, 20),
      );
      const left = await page.evaluate(async () => {
        await app.mounted.unmount();
        return app.host.ownerDocument.adoptedStyleSheets.length;
      });
      expect(left).toBe(0);
    });
  });
}

test.describe('under a strict policy', () => {
  test.use({ path: 'view?strict' });

  test('a host may be attached later, and text stays text', async ({ page }) => {
    const label = `<b x="1">&amp;</b> a="b" />`;
    await page.evaluate(async (label) => {
      app.host.remove();
      await app.start({ graph: lib.graphOf('a>b', { label }), nodeStyle: { tooltip: label } });
      await lib.frame();
      document.body.append(app.host);
      await app.view.settled();
    }, label);
    expect(await sizeOf(page)).toEqual([800, 500]);
    await expect(page.locator('.espalier-node[data-id=a] :is(title, text)')).toHaveText([
      label,
      label,
    ]);
  });
});

for (const framework of ['vue', 'svelte']) {
  test.describe(`${framework} from a server`, () => {
    const open = (page: Page, query: string) =>
      page.goto(`${process.env.PAGES_URL}/hydrate?${framework}&cards&${query}`);

    test('hydrates under a strict policy, which has no picture', async ({ page, complaints }) => {
      for (const query of ['strict&bare', 'strict']) {
        await open(page, query);
        await expect(page.locator('.card:visible')).toHaveCount(0);
        await page.evaluate(() => hydratePage()?.settled());
        await expect(page.locator('.card:visible')).toHaveCount(6);
        if (query !== 'strict') expect(complaints).toEqual([]);
      }
      // A picture that is sent all the same is refused, and nothing else is.
      expect(complaints.splice(0).filter((text) => !/inline style/.test(text))).toEqual([]);
    });
  });
}
