import type { Page } from '@playwright/test';
import { expect, inEach, test } from './fixtures.js';

/** The shape of the ring of centres in each layout so far, to one decimal. */
const shapes = (page: Page): Promise<number[]> =>
  page.evaluate(() =>
    app.heard('layout-ready').map(({ result: { x, y } }) => {
      const [width = 0, height = 0] = [x, y].map((at) => Math.max(...at) - Math.min(...at));
      return Math.round((10 * width) / height) / 10;
    }),
  );

const start = (page: Page, inWorker = false): Promise<void> =>
  page.evaluate(
    (isRemote) =>
      app.start({
        graph: lib.largeTree(60),
        layout: lib.circular,
        options: { aspectRatio: 'container' },
        runner: isRemote ? lib.worker : undefined,
      }),
    inWorker,
  );

const restyle = (page: Page, style: Record<string, string>): Promise<void> =>
  page.evaluate((given) => (Object.assign(app.host.style, given), app.view.settled()), style);

inEach(() => {
  test("follows the container's shape, but not a small change", async ({ page, diagram }) => {
    await start(page);
    await diagram.settled();
    await restyle(page, { width: '783px' });
    await restyle(page, { width: '400px', height: '250px' });
    expect(await shapes(page)).toEqual([1.6]);
    await restyle(page, { width: '250px', height: '500px' });
    expect(await shapes(page)).toEqual([1.6, 0.5]);
  });
});

test('follows it from a worker', async ({ page, diagram }) => {
  await start(page, true);
  await diagram.settled();
  await restyle(page, { width: '250px' });
  expect([await shapes(page), page.workers().length]).toEqual([[1.6, 0.5], 1]);
});

test('lays out once for a resize that takes many frames', async ({ page, diagram }) => {
  await start(page);
  await diagram.settled();
  await page.evaluate(async () => {
    for (let width = 800; width >= 250; width -= 25) {
      app.host.style.width = `${width}px`;
      await lib.frame();
    }
    await app.view.settled();
  });
  expect(await shapes(page)).toEqual([1.6, 0.5]);
});

test('waits for a container that is hidden or has no height', async ({ page }) => {
  await page.evaluate(() => void (app.host.style.display = 'none'));
  await start(page);
  await page.evaluate(async () => {
    await lib.frame();
    Object.assign(app.host.style, { display: '', height: '0' });
    await lib.frame();
    await lib.frame();
  });
  expect(await shapes(page)).toEqual([]);
  await restyle(page, { height: '400px' });
  await restyle(page, { display: 'none' });
  await restyle(page, { display: '' });
  expect(await shapes(page)).toEqual([2]);
});

test('can be turned on and off', async ({ page }) => {
  await page.evaluate(() =>
    app.mount({ graph: lib.largeTree(60), layout: lib.circular, options: { aspectRatio: 1 } }),
  );
  await restyle(page, { width: '250px' });
  await page.evaluate(() => app.set({ options: { aspectRatio: 'container' } }));
  await page.evaluate(() => app.set({ options: { aspectRatio: 2 } }));
  await restyle(page, { width: '800px' });
  expect(await shapes(page)).toEqual([1, 0.5, 2]);
});
