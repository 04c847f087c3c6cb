import type { Page } from '@playwright/test';
import { expect, inEach, test } from './fixtures.js';
import { patchesOf, type Patch } from './pdf.js';

const [FIRST, LAST, CARD] = ['#ff0000', '#0000ff', '#ecfccb'];
const PAPER = { width: 400, height: 600 };

async function print(page: Page, name: string): Promise<Patch[]> {
  const path = `${test.info().project.outputDir}/print-${name}.pdf`;
  return patchesOf(await page.pdf({ ...PAPER, path }), [FIRST, LAST, CARD]);
}

/** The outermost leaves are near the sides of the paper, and neither is cut. */
function expectFitted(patches: Patch[]): void {
  expect(patches.map(({ color }) => color)).toEqual([FIRST, LAST]);
  const [first, last] = patches as [Patch, Patch];
  expect(first.left).toBeGreaterThan(0);
  expect(first.left).toBeLessThan(15);
  expect(PAPER.width - last.right).toBeCloseTo(first.left, -0.5);
  expect(first.right - first.left).toBeCloseTo(last.right - last.left, -0.3);
}

test.beforeEach(({ page }) =>
  page.evaluate(() => void Object.assign(app.host.style, { width: 'auto', margin: '0' })),
);

inEach((binding) => {
  test('prints every card, wherever the camera is, and leaves the view as it was', async ({
    page,
    diagram,
  }) => {
    await page.evaluate(() =>
      app.mount(
        { graph: lib.largeTree(85), initialCamera: { x: -300, y: 40, zoom: 2 }, minZoom: 1 },
        ['node'],
      ),
    );
    const look = async (): Promise<unknown> => [
      await diagram.camera(),
      await page.screenshot(),
      await page.evaluate(() => app.heard('layout-start').length),
    ];
    const before = await look();
    const cards = await print(page, `cards-${binding}`);
    expect(cards).toHaveLength(85);
    expect(Math.min(...cards.map(({ left }) => left))).toBeLessThan(15);
    expect(Math.max(...cards.map(({ right }) => right))).toBeGreaterThan(PAPER.width - 15);
    await diagram.settled();
    expect(await look()).toEqual(before);
  });

  test('has every card ready when a script prints, and no microtask can run', async ({ page }) => {
    const count = await page.evaluate(async () => {
      const graph = lib.largeTree(400, { width: 90, height: 40 });
      await app.mount({ graph, initialNode: 0 }, ['node']);
      dispatchEvent(new Event('beforeprint'));
      const { length } = app.all('.card');
      dispatchEvent(new Event('afterprint'));
      return length;
    });
    expect(count).toBe(400);
  });
});

for (const renderer of ['svg', 'canvas']) {
  for (const dir of ['ltr', 'rtl']) {
    test(`refits ${renderer} to the paper, ${dir}, without the widgets`, async ({ page }) => {
      await page.evaluate(
        async ({ renderer, dir, FIRST, LAST, CARD }) => {
          document.dir = dir;
          const element = Object.assign(document.createElement('p'), { textContent: 'Note' });
          Object.assign(element.style, { background: CARD, printColorAdjust: 'exact' });
          app.host.style.setProperty('--espalier-widget-fill', CARD);
          await app.mount({
            graph: lib.largeTree(21, { width: 60, height: 30 }),
            renderer: renderer === 'canvas' ? lib.canvasRenderer() : undefined,
            nodeStyle: ({ id }) => ({ fill: id === 5 ? FIRST : id === 20 ? LAST : undefined }),
            initialNode: 0,
            plugins: [lib.zoomButtons(), lib.minimap(), lib.popover({ node: 0, element })],
          });
        },
        { renderer, dir, FIRST, LAST, CARD },
      );
      expectFitted(await print(page, `${renderer}-${dir}`));
      await expect(page.getByText('Note')).toBeVisible();
    });
  }
}

for (const css of ['height:auto', 'height:auto;min-height:300px', 'flex:1;height:auto']) {
  test(`refits a view whose element has "${css}"`, async ({ page, diagram }) => {
    await page.evaluate(
      async ({ css, FIRST, LAST }) => {
        document.body.style.cssText += 'display:flex;flex-direction:column;height:100vh';
        app.host.style.cssText += css;
        await app.mount({
          graph: lib.largeTree(21, { width: 60, height: 30 }),
          nodeStyle: ({ id }) => ({ fill: id === 5 ? FIRST : id === 20 ? LAST : undefined }),
          plugins: [lib.minimap()],
        });
      },
      { css, FIRST, LAST },
    );
    const before = await diagram.node(5).boundingBox();
    expectFitted(await print(page, 'host'));
    await diagram.settled();
    expect(await diagram.node(5).boundingBox()).toEqual(before);
  });
}

test('a view that is larger than the paper keeps a tall drawing on one page', async ({ page }) => {
  await page.evaluate(
    async ([first, last]) => {
      document.getElementById('before')?.remove();
      Object.assign(app.host.style, { width: '500px', height: '2000px' });
      await app.mount({
        graph: lib.largeTree(85),
        options: { direction: 'right' },
        nodeStyle: ({ id }) => ({ fill: id === 21 ? first : id === 84 ? last : undefined }),
      });
    },
    [FIRST, LAST],
  );
  const [first, last] = (await print(page, 'tall')) as [Patch, Patch];
  expect([first.color, last.color]).toEqual([FIRST, LAST]);
  expect(last.bottom - first.top).toBeGreaterThan(0.7 * PAPER.height);
});
