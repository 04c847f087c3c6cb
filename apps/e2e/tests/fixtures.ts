import type { Id, Point } from '@espalier/core';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { Camera } from '@espalier/view';
import type {} from '../pages/app.js';

export { expect };

/** Where the view is in the page. */
export const HOST = { left: 40, top: 40, width: 800, height: 500 };
export const MIDDLE = { x: HOST.left + HOST.width / 2, y: HOST.top + HOST.height / 2 };
/** A place in the view that no test's drawing covers. */
export const CORNER = { x: HOST.left + 12, y: HOST.top + 12 };

export const plus = (point: Point, x: number, y: number): Point => ({
  x: point.x + x,
  y: point.y + y,
});

export function expectNear(actual: Point, wanted: Point, most = 1): void {
  const gap = Math.hypot(actual.x - wanted.x, actual.y - wanted.y);
  expect(gap, `${JSON.stringify(actual)} is near ${JSON.stringify(wanted)}`).toBeLessThan(most);
}

export const sizeOf = (page: Page): Promise<number[]> =>
  page.locator('.espalier-view').evaluate((root) => [root.clientWidth, root.clientHeight]);

/** The diagram as its user meets it. Each action waits until the view is at rest. */
export class Diagram {
  constructor(readonly page: Page) {}

  settled = (): Promise<void> => this.page.evaluate(() => app.view.settled());
  camera = (): Promise<Camera> => this.page.evaluate(() => app.view.camera);
  ids = (): Promise<Id[]> => this.page.evaluate(() => app.ids);

  /** The node's card, or else the mark over its shape. */
  node = (id: Id): Locator => this.page.locator(`[role=treeitem][data-id="${id}"]`);

  /** The middle of an element, in the page. */
  async middleOf(target: Id | Locator): Promise<Point> {
    const locator = typeof target === 'object' ? target : this.node(target);
    return locator.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    });
  }

  async click(target: Id | Point): Promise<void> {
    const { x, y } = typeof target === 'object' ? target : await this.middleOf(target);
    await this.page.mouse.click(x, y);
    await this.settled();
  }

  /** Presses and moves, and keeps the button down. */
  async hold(from: Point, to: Point): Promise<void> {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 2 });
  }

  async drag(from: Point, to: Point): Promise<void> {
    await this.hold(from, to);
    await this.page.mouse.up();
    await this.settled();
  }

  /** Turns the wheel, and waits until the page has had the event. */
  async wheel(at: Point, delta: number): Promise<void> {
    await this.page.mouse.move(at.x, at.y);
    const turn = await this.page.evaluateHandle(() => ({
      done: new Promise((end) => addEventListener('wheel', end, { capture: true, once: true })),
    }));
    await this.page.mouse.wheel(0, delta);
    await turn.evaluate(({ done }) => done.then(() => app.view.settled()));
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.settled();
    }
  }

  /** Moves each finger from its first point to its second. */
  async touch(...fingers: [Point, Point][]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const at = (share: number): (Point & { id: number })[] =>
      fingers.map(([from, to], id) => ({
        id,
        ...plus(from, (to.x - from.x) * share, (to.y - from.y) * share),
      }));
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(0) });
    for (const share of [0.5, 1]) {
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(share) });
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await session.detach();
    await this.settled();
  }

  /** Keeps a picture beside the results, for a person to look at. */
  async photograph(name: string): Promise<Buffer> {
    const clip = { x: HOST.left, y: HOST.top, width: HOST.width, height: HOST.height };
    return this.page.screenshot({ clip, path: `${test.info().project.outputDir}/${name}.png` });
  }
}

interface Fixtures {
  /** The page to open. */
  path: string;
  diagram: Diagram;
  /** Warnings and errors. A test fails if it leaves any here. */
  complaints: string[];
}

/** A new tab costs more than most tests, so each worker keeps one for each screen density. */
export const test = base.extend<Fixtures, { tabs: Map<number | undefined, Page> }>({
  path: ['view', { option: true }],
  tabs: [
    async ({ browser }, use) => {
      await use(new Map());
      await Promise.all(browser.contexts().map((context) => context.close()));
    },
    { scope: 'worker' },
  ],
  page: async ({ browser, tabs, viewport, deviceScaleFactor }, use) => {
    const page =
      tabs.get(deviceScaleFactor) ??
      (await browser.newPage({ viewport, deviceScaleFactor, hasTouch: true }));
    tabs.set(deviceScaleFactor, page);
    // A test of motion turns it on.
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await use(page);
    await page.mouse.up();
    await page.mouse.move(0, 0);
  },
  complaints: async ({ page }, use) => {
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
    });
    await use(complaints);
    page.removeAllListeners('pageerror').removeAllListeners('console');
    expect(complaints).toEqual([]);
  },
  diagram: [
    async ({ page, path, complaints }, use) => {
      await page.goto(`${process.env.PAGES_URL}/${path}`);
      expect(complaints).toEqual([]);
      await use(new Diagram(page));
    },
    { auto: true },
  ],
});

export const FRAMEWORKS = ['vue', 'svelte', 'lit'];

/** Declares the same tests for the plain view and for each binding. */
export function inEach(
  declare: (binding: string) => void,
  bindings = ['view', ...FRAMEWORKS],
): void {
  for (const binding of bindings) {
    test.describe(binding, () => {
      test.use({ path: binding });
      declare(binding);
    });
  }
}
