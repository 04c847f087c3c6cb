// The wheel, the camera's steps, what is at a point, and the presses that mean more than a click.
import type { Page } from '@playwright/test';
import type { Point } from '@espalier/core';
import { CORNER, expect, expectNear, HOST, inEach, MIDDLE, plus, test } from './fixtures.js';

/** The events whose names match, since the last such question, each with what it was for. */
const taken = (page: Page, pattern: RegExp): Promise<string[]> =>
  page.evaluate(
    (pattern) =>
      app.events
        .splice(0)
        .filter(({ name }) => pattern.test(name))
        .map(({ name, event }) => {
          const { id, edge } = event as { id?: string; edge?: { target: string } };
          return `${name} ${id ?? edge?.target ?? ''}`.trim();
        }),
    pattern,
  );

/** The middle of the edge to bosc, in the page. */
const onEdge = async (page: Page): Promise<Point> =>
  plus(
    await page.evaluate(() => {
      const [from, to] = app.view.result?.route(4).points as [DOMPoint, DOMPoint];
      return app.view.toScreen({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    }),
    HOST.left,
    HOST.top,
  );

const STRAIGHT = { options: { routing: 'straight' } };

inEach(() => {
  test('quick steps of zoom add up', async ({ page, diagram }) => {
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await page.evaluate(async () => {
      await app.start({ cameraAnimation: { duration: 150 } });
      for (let step = 0; step < 4; step++) {
        app.view.zoomBy(1.25);
        if (step > 0) await lib.frame().then(lib.frame);
      }
      await app.view.settled();
    });
    expect((await diagram.camera()).zoom).toBeCloseTo(2.4414);
    await page.locator('.espalier-view').evaluate((root) => {
      for (const key of '----') root.dispatchEvent(new KeyboardEvent('keydown', { key }));
      return app.view.settled();
    });
    expect((await diagram.camera()).zoom).toBeCloseTo(1);
  });

  test('the page hears the press of a pan', async ({ page, diagram }) => {
    const types = ['pointerdown', 'mousedown', 'mouseup', 'touchstart', 'touchend'];
    const heard = await page.evaluateHandle(async (types) => {
      const heard = new Set<string>();
      for (const type of types) document.addEventListener(type, () => heard.add(type));
      await app.mount();
      return heard;
    }, types);
    const start = await diagram.camera();
    await diagram.drag(CORNER, plus(CORNER, 50, 0));
    await diagram.touch([CORNER, plus(CORNER, 0, 50)]);
    expectNear(await diagram.camera(), plus(start, 50, 50));
    expect(await heard.evaluate((own) => [...own])).toEqual(types);
  });

  test('a press that starts in a control is no click, and gives no menu', async ({
    page,
    diagram,
  }) => {
    await page.evaluate(() => app.mount({}, ['node']));
    await page.locator('[data-card=cox]').evaluate((card) => {
      const input = card.appendChild(
        Object.assign(document.createElement('input'), { value: 'Some text' }),
      );
      input.addEventListener('pointerdown', (event) => event.stopPropagation());
      return app.view.settled();
    });
    const field = await diagram.middleOf(page.locator('input'));
    await diagram.drag(field, await diagram.middleOf(page.locator('[data-card=cox] span')));
    await diagram.drag(field, CORNER);
    await page.mouse.dblclick(field.x, field.y);
    await page.mouse.click(field.x, field.y, { button: 'right' });
    await diagram.press('Shift+F10');
    expect(await taken(page, /click|menu/)).toEqual([]);
    await diagram.click('gala');
    expect(await taken(page, /click/)).toEqual(['node-click gala']);
  });

  test('reports double clicks and menus, by mouse, finger and key', async ({ page, diagram }) => {
    await page.evaluate((props) => app.mount(props), STRAIGHT);
    const places = [await diagram.middleOf('cox'), await onEdge(page), CORNER];
    const each = (kind: string) => [`node-${kind} cox`, `edge-${kind} bosc`, `background-${kind}`];
    for (const isCanvas of [false, true]) {
      if (isCanvas) await page.evaluate(() => app.set({ renderer: lib.canvasRenderer() }));
      for (const { x, y } of places) await page.mouse.dblclick(x, y);
      expect(await taken(page, /double/)).toEqual(each('double-click'));
      for (const { x, y } of places) await page.mouse.click(x, y, { button: 'right' });
      expect(await taken(page, /menu|click/)).toEqual(each('context-menu'));
    }
    // With their own times, so that a slow machine makes a double tap too.
    const session = await page.context().newCDPSession(page);
    for (const place of places) {
      const start = Date.now() / 1000;
      for (const step of [0, 1, 2, 3]) {
        await session.send('Input.dispatchTouchEvent', {
          type: step % 2 ? 'touchEnd' : 'touchStart',
          touchPoints: step % 2 ? [] : [place],
          timestamp: start + step * 0.05,
        });
      }
    }
    await diagram.settled();
    expect(await taken(page, /double/)).toEqual(each('double-click'));
    await diagram.press('ContextMenu');
    await diagram.click('gala');
    await diagram.press('ContextMenu', 'Shift+F10');
    expect(await taken(page, /menu/)).toEqual([
      'background-context-menu',
      'node-context-menu gala',
      'node-context-menu gala',
    ]);
  });

  test('the wheel pans or is left to the page, and zooms with Ctrl', async ({ page, diagram }) => {
    await page.evaluate(() => app.mount({ wheel: 'pan', initialCamera: { x: 0, y: 0, zoom: 1 } }));
    const turn = (
      init: { deltaX?: number; deltaY: number } & Partial<
        Record<'shiftKey' | 'ctrlKey' | 'metaKey', boolean>
      >,
    ) =>
      page.locator('.espalier-view').evaluate((root, init) => {
        const { x: clientX, y: clientY } = root.getBoundingClientRect();
        const event = new WheelEvent('wheel', { ...init, clientX, clientY, cancelable: true });
        root.dispatchEvent(event);
        const { x, y, zoom } = app.view.camera;
        return [x, y, +zoom.toFixed(2), event.defaultPrevented];
      }, init);
    expect(await turn({ deltaX: 10, deltaY: 20 })).toEqual([-10, -20, 1, true]);
    expect(await turn({ deltaY: -10, shiftKey: true })).toEqual([0, -20, 1, true]);
    expect(await turn({ deltaY: -20 })).toEqual([0, 0, 1, true]);
    await page.evaluate(() => app.set({ wheel: 'scroll' }));
    expect(await turn({ deltaY: 100 })).toEqual([0, 0, 1, false]);
    expect(await turn({ deltaY: -100, ctrlKey: true })).toEqual([0, 0, 1.26, true]);
    expect(await turn({ deltaY: -100, metaKey: true })).toEqual([0, 0, 1.45, true]);
    await diagram.drag(MIDDLE, plus(MIDDLE, 30, 40));
    expectNear(await diagram.camera(), { x: 30, y: 40 });
  });
});

test('where the wheel scrolls, so does one finger, unless it drags a node', async ({
  page,
  diagram,
}) => {
  await page.evaluate(() => {
    document.body.style.height = '3000px';
    return app.mount({ wheel: 'scroll', draggable: true });
  });
  const [start, cox] = [await diagram.camera(), await diagram.middleOf('cox')];
  await diagram.touch([cox, plus(cox, 0, -120)]);
  expectNear(await diagram.middleOf('cox'), plus(cox, 0, -120));
  const low = plus(CORNER, 0, 400);
  await diagram.touch([low, plus(low, 0, -60)], [plus(low, 90, 0), plus(low, 90, -60)]);
  const camera = await diagram.camera();
  expectNear(camera, plus(start, 0, -60));
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await diagram.touch([low, plus(low, 0, -200)]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await diagram.camera()).toEqual(camera);
});

test('a long press gives one menu and no click', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ draggable: true }));
  const session = await page.context().newCDPSession(page);
  const touchPoints = [await diagram.middleOf('cox')];
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await page.waitForFunction(() => app.heard('node-context-menu').length);
  // As on Windows, where the browser's own comes late.
  await page.locator('.espalier-view').dispatchEvent('contextmenu');
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await diagram.settled();
  expect(await taken(page, /menu|click/)).toEqual(['node-context-menu cox']);
});

test('a double click counts once on a node that is drawn anew, and keeps the focus that it gives', async ({
  page,
  diagram,
}) => {
  await page.evaluate(async () => {
    await app.mount();
    app.view.on('node-double-click', () => document.getElementById('after')?.focus());
  });
  const [session, at] = [await page.context().newCDPSession(page), await diagram.middleOf('cox')];
  const timestamp = Date.now() / 1000;
  for (const clickCount of [1, 2]) {
    const press = { ...at, button: 'left', clickCount, timestamp } as const;
    await session.send('Input.dispatchMouseEvent', { type: 'mousePressed', ...press });
    await page.evaluate((strokeWidth) => app.set({ nodeStyle: { strokeWidth } }), clickCount + 1);
    await session.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...press });
  }
  await diagram.settled();
  expect(await taken(page, /click/)).toEqual([
    'node-click cox',
    'node-click cox',
    'node-double-click cox',
  ]);
  await expect(page.locator('#after')).toBeFocused();
});

test('it pans inside a draggable element, and inside another view alone', async ({
  page,
  diagram,
}) => {
  const outer = await page.evaluateHandle(async () => {
    app.host.draggable = true;
    const card = document.createElement('div');
    card.style.cssText = 'width:400px;height:300px';
    await app.mount({ graph: { nodes: [{ id: 'only' }], edges: [] }, renderNode: () => card });
    const { view } = app;
    app.mounted = await app.binding.mount(card, { graph: lib.orchard(), layout: lib.tree }, [], {});
    await app.view.settled();
    return { view, start: view.camera };
  });
  const start = await diagram.camera();
  await diagram.hold(MIDDLE, plus(MIDDLE, 20, 0));
  await page.mouse.move(MIDDLE.x + 60, MIDDLE.y, { steps: 3 });
  expectNear(await diagram.camera(), plus(start, 60, 0));
  expect(await outer.evaluate(({ view, start }) => view.camera.x - start.x)).toBe(0);
});

test('fits to chosen nodes, and tells what is at a point', async ({ page, diagram }) => {
  await page.evaluate(async () => {
    await app.start({ graph: lib.largeTree(200), collapsed: [4] });
    app.view.fitTo([5, 6, 17]);
    await app.view.settled();
    app.view.fitTo([]);
  });
  for (const id of [5, 6]) await expect(diagram.node(id)).toBeInViewport({ ratio: 0.99 });
  const [five, six] = [await diagram.middleOf(5), await diagram.middleOf(6)];
  expectNear({ x: (five.x + six.x) / 2, y: five.y }, MIDDLE);

  await page.evaluate(async (props) => {
    await app.mounted.unmount();
    await app.mount(props);
  }, STRAIGHT);
  const at = ({ x, y }: Point) =>
    page.evaluate(
      ([clientX, clientY]) => {
        const drop = new DragEvent('drop', { clientX, clientY });
        const point = app.view.toDrawing({ x: clientX - 40, y: clientY - 40 });
        return [drop, point].map(
          (own) => `${app.view.nodeAt(own)?.label} ${app.view.edgeAt(own)?.target}`,
        );
      },
      [x, y] as const,
    );
  const cox = await diagram.middleOf('cox');
  expect(await at(cox)).toEqual(['COX undefined', 'COX undefined']);
  expect(await at(await onEdge(page))).toEqual(['undefined bosc', 'undefined bosc']);
  expect(await at(CORNER)).toEqual(['undefined undefined', 'undefined undefined']);
  await diagram.drag(cox, { x: 10, y: cox.y });
  expect(await at({ x: 10, y: cox.y })).toEqual(['undefined undefined', 'COX undefined']);

  for (const call of [
    'zoomBy(0)',
    'zoomBy("2")',
    'nodeAt()',
    'edgeAt({ x: 1 })',
    'fitTo(1)',
    'fitTo(["none"])',
  ])
    await expect(page.evaluate(`app.view.${call}`)).rejects.toThrow('LayoutError');
});

test('a pinch may start on a node that can be dragged, and outlasts its element', async ({
  page,
  diagram,
}) => {
  await page.evaluate(() => app.mount({ draggable: true }));
  const [session, cox] = [await page.context().newCDPSession(page), await diagram.middleOf('cox')];
  const send = (type: 'touchStart' | 'touchMove', ...offsets: number[]) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: offsets.map((x, id) => ({ id, ...plus(cox, x, 0) })),
    });
  await send('touchStart', 0);
  await send('touchStart', 0, -100);
  await page.evaluate(() => app.set({ nodeStyle: { fill: 'red' } }));
  await send('touchMove', 100, -100);
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  expect((await diagram.camera()).zoom).toBeCloseTo(2);
});
