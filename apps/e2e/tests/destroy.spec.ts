import type { Page } from '@playwright/test';
import { CORNER, expect, inEach, MIDDLE, test } from './fixtures.js';

/** The browser's own counts, after it has collected what nothing holds. */
async function census(page: Page): Promise<{ nodes: number; listeners: number }> {
  const session = await page.context().newCDPSession(page);
  await page.evaluate(async () => {
    Object.assign(app, { mounted: undefined, events: [] });
    // The last frame that was painted holds on to its elements.
    for (let frame = 0; frame < 3; frame++) await lib.frame();
  });
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  return { nodes, listeners: jsEventListeners };
}

/** Runs in the page. It keeps the observers that are watching something. */
function watchObservers(): Set<object> {
  const active = new Set<object>();
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    Object.assign(prototype, {
      observe(this: object, ...parameters: unknown[]) {
        active.add(this);
        Reflect.apply(observe, this, parameters);
      },
      disconnect(this: object) {
        active.delete(this);
        Reflect.apply(disconnect, this, []);
      },
    });
  }
  return active;
}

/** Runs in the page. Every other diagram is on a canvas, and the last goes before its layout. */
async function mountAndUnmount(count: number): Promise<void> {
  for (let round = 0; round < count; round++) {
    const renderer = round % 2 ? lib.canvasRenderer() : undefined;
    await app.start({ renderer, draggable: true }, ['node', 'edge', 'label']);
    if (round < count - 1) await app.view.settled();
    await app.mounted.unmount();
  }
}

inEach(() => {
  test('leaves no element, listener or observer', async ({ page }) => {
    const observers = await page.evaluateHandle(watchObservers);
    // Frameworks keep their templates, and a few listeners, from the first use on.
    await page.evaluate(mountAndUnmount, 3);
    const before = await census(page);
    await page.evaluate(mountAndUnmount, 5);
    expect(await page.evaluate(() => app.host.childElementCount)).toBe(0);
    expect(await observers.evaluate((active) => active.size)).toBe(0);
    // A count can also fall, when something older is collected late.
    const growth = async () => {
      const { nodes, listeners } = await census(page);
      return [nodes - before.nodes, listeners - before.listeners].map((by) => Math.max(0, by));
    };
    await expect.poll(growth).toEqual([0, 0]);
  });
});

test('destroyed in the middle of a drag and a layout, it falls silent', async ({
  page,
  diagram,
}) => {
  await page.evaluate(() => app.mount());
  await diagram.hold(CORNER, MIDDLE);
  const count = await page.evaluate(async () => {
    await app.mounted.set({ runner: lib.held.runner, graph: lib.graphOf('a>b') });
    while (lib.held.finish.length === 0) await lib.frame();
    const settled = app.view.settled();
    app.view.destroy();
    app.view.destroy();
    lib.held.finish[0]?.();
    await settled;
    return app.events.length;
  });
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send('Runtime.evaluate', { expression: 'window' });
  const { listeners } = await session.send('DOMDebugger.getEventListeners', {
    objectId: result.objectId ?? '',
  });
  expect(listeners.filter(({ type }) => /move|start/.test(type) && !/touch/.test(type))).toEqual(
    [],
  );
  await page.mouse.move(CORNER.x, CORNER.y);
  await page.mouse.up();
  expect(await page.evaluate(() => [app.events.length, app.host.innerHTML])).toEqual([count, '']);
});
