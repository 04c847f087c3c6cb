// No test here reads a clock: an endless animation's easing holds it at a chosen share of the way.
import type { Page } from '@playwright/test';
import { CORNER, expect, expectNear, inEach, MIDDLE, plus, test } from './fixtures.js';

declare global {
  var share: number;
  var endless: { duration: number; easing(): number };
}

const holdAt = (page: Page, value: number): Promise<void> =>
  page.evaluate(async (value) => {
    share = value;
    for (let frame = 0; frame < 4; frame++) await lib.frame();
  }, value);

test.beforeEach(async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.evaluate(() => {
    globalThis.share = 0;
    globalThis.endless = { duration: 1e9, easing: () => share };
  });
});

inEach(() => {
  test('nodes leave into their parent, and can be called back', async ({ page, diagram }) => {
    await page.evaluate(() => app.mount({ layoutAnimation: endless }, ['node']));
    const [cox, apple] = [await diagram.middleOf('cox'), await diagram.middleOf('apple')];
    const halfway = { x: (cox.x + apple.x) / 2, y: (cox.y + apple.y) / 2 };
    await page.evaluate(() => app.view.collapse('apple'));
    await holdAt(page, 0.5);
    expectNear(await diagram.middleOf('cox'), halfway);
    expectNear(await diagram.middleOf('apple'), apple);
    await expect(diagram.node('cox')).toHaveCSS('opacity', '0.5');

    // A template that makes a style anew at each render does not cut the move short.
    await page.evaluate(() => app.mounted.set({ edgeStyle: () => ({ stroke: '#ff0000' }) }));
    await holdAt(page, 0.5);
    expectNear(await diagram.middleOf('cox'), halfway);

    await page.evaluate(() => {
      app.view.on('layout-ready', () => (share = 0));
      app.view.expand('apple');
    });
    await expect.poll(() => diagram.ids()).toContain('cox');
    await holdAt(page, 0);
    expectNear(await diagram.middleOf('cox'), halfway);
    await holdAt(page, 1);
    expectNear(await diagram.middleOf('cox'), cox);
  });
});

test('nodes and edges enter from their parent', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ layoutAnimation: endless, collapsed: ['pear'] }));
  await page.evaluate(() => app.view.expand('pear'));
  const edgeHeight = () =>
    page.evaluate(() => app.all('[data-target=bosc]')[0]?.getBoundingClientRect().height);
  await holdAt(page, 0);
  expectNear(await diagram.middleOf('bosc'), await diagram.middleOf('pear'));
  await holdAt(page, 0.5);
  await diagram.photograph('entering');
  const halfway = (await edgeHeight()) ?? Infinity;
  await holdAt(page, 1);
  expect(await edgeHeight()).toBeGreaterThan(halfway);
  expect(await page.evaluate(() => app.heard('layout-stop').length)).toBe(1);
});

test('an ordinary animation ends, and then layout-stop comes', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount());
  await page.evaluate(() => app.set({ collapsed: ['apple'] }));
  await expect(diagram.node('cox')).toHaveCount(0);
  expect(await page.evaluate(() => app.heard('layout-stop').length)).toBe(2);
});

test('the camera glides, and a drag takes it over', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ cameraAnimation: endless }));
  const start = await diagram.middleOf('cox');
  await page.evaluate(() => app.view.animateTo({ node: 'cox' }));
  await holdAt(page, 0.5);
  const halfway = { x: (start.x + MIDDLE.x) / 2, y: (start.y + MIDDLE.y) / 2 };
  expectNear(await diagram.middleOf('cox'), halfway);
  await diagram.drag(CORNER, plus(CORNER, 20, 20));
  expectNear(await diagram.middleOf('cox'), plus(halfway, 20, 20));
});

test('nothing is animated under reduced motion', async ({ page, diagram }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(async () => {
    await app.mount({ layoutAnimation: endless, cameraAnimation: endless });
    app.view.collapse('apple');
    app.view.animateTo({ node: 'bosc' });
    await app.view.settled();
  });
  await expect(diagram.node('cox')).toHaveCount(0);
  expectNear(await diagram.middleOf('bosc'), MIDDLE);
});
