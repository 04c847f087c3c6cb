// How panning and zooming share the pointer with the page around the view and the content in it.
import type { Page } from '@playwright/test';
import type { Point } from '@espalier/core';
import { CORNER, expect, expectNear, HOST, MIDDLE, plus, test } from './fixtures.js';

/** Each call is one touch event, with the fingers that it concerns by their ids. */
async function fingersOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  return (type: 'touchStart' | 'touchMove' | 'touchEnd', fingers: Record<number, Point> = {}) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: Object.entries(fingers).map(([id, at]) => ({ id: +id, ...at })),
    });
}

test('a pan goes on outside the view, and ends in no click', async ({ page, diagram }) => {
  await page.evaluate(() => {
    document.addEventListener('click', () => (document.title = 'clicked'));
    return app.mount();
  });
  const start = await diagram.camera();
  await diagram.drag(CORNER, plus(CORNER, 0, HOST.height + 60));
  await page.mouse.move(MIDDLE.x, MIDDLE.y);
  expectNear(await diagram.camera(), plus(start, 0, HOST.height + 60));
  await expect(page).toHaveTitle('Espalier');

  await diagram.drag(CORNER, plus(CORNER, 2, 2));
  await expect(page).toHaveTitle('clicked');
  expect(await page.evaluate(() => app.heard('background-click').length)).toBe(1);
});

test('in a page that is scaled, the drawing stays under the pointer', async ({ page, diagram }) => {
  await page.evaluate(() => {
    app.host.style.scale = '0.5';
    return app.mount({}, ['node']);
  });
  const start = await diagram.middleOf('cox');
  const moved = plus(start, 60, 40);
  await diagram.drag(start, moved);
  await diagram.wheel(moved, -500);
  expectNear(await diagram.middleOf('cox'), moved, 2);
});

test('only the main button pans', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount());
  const start = await diagram.camera();
  await page.mouse.move(CORNER.x, CORNER.y);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(MIDDLE.x, MIDDLE.y);
  await page.mouse.up({ button: 'middle' });
  expect(await diagram.camera()).toEqual(start);
});

test('a pan goes on from where the camera is put meanwhile', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount());
  await diagram.hold(CORNER, MIDDLE);
  await page.evaluate(() => app.view.jumpTo({ x: 5, y: 6, zoom: 2 }));
  await page.mouse.move(MIDDLE.x + 10, MIDDLE.y + 20);
  expect(await diagram.camera()).toEqual({ x: 15, y: 26, zoom: 2 });
});

test('content can keep a press, and a picture pans', async ({ page, diagram }) => {
  await page.evaluate(() =>
    app.mount({
      renderNode({ id }) {
        const image = new Image(40, 40);
        image.src = document.createElement('canvas').toDataURL();
        if (id === 'cox') image.draggable = false;
        for (const type of id === 'cox' ? ['mousedown', 'touchstart'] : [])
          image.addEventListener(type, (event) => event.stopPropagation());
        return image;
      },
    }),
  );
  const start = await diagram.camera();
  const [kept, free] = [await diagram.middleOf('cox'), await diagram.middleOf('gala')];
  await diagram.drag(kept, plus(kept, 50, 50));
  await diagram.touch([kept, plus(kept, 50, 50)]);
  expect(await diagram.camera()).toEqual(start);
  await diagram.drag(free, plus(free, 50, 50));
  expectNear(await diagram.camera(), plus(start, 50, 50));
});

test('the wheel counts lines and pinches, and is the page’s at a limit', async ({ page }) => {
  await page.evaluate(() => app.mount({ maxZoom: 2 }));
  const turn = (...turns: { deltaY: number; deltaMode?: number; ctrlKey?: boolean }[]) =>
    page.evaluate(
      (turns) =>
        turns.map((turn) => {
          const event = new WheelEvent('wheel', { ...turn, cancelable: true });
          app.host.firstElementChild?.dispatchEvent(event);
          return [+app.view.camera.zoom.toFixed(6), event.defaultPrevented];
        }),
      turns,
    );
  expect(
    await turn(
      { deltaY: 500 },
      { deltaY: -20, deltaMode: 1 },
      { deltaY: 1, deltaMode: 2 },
      ...Array.from({ length: 10 }, () => ({ deltaY: -10, ctrlKey: true })),
      { deltaY: -100 },
    ),
  ).toEqual(
    [-1, 0, -1, -0.8, -0.6, -0.4, -0.2, 0, 0.2, 0.4, 0.6, 0.8, 1, 1].map((power) => [
      +(2 ** power).toFixed(6),
      true,
    ]),
  );
  await expect.poll(() => turn({ deltaY: -100 }), { intervals: [400] }).toEqual([[2, false]]);
});

test('the finger that is left of a pinch pans', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount());
  const touch = await fingersOn(page);
  await touch('touchStart', { 0: CORNER });
  await touch('touchStart', { 0: CORNER, 1: plus(CORNER, 100, 0) });
  await touch('touchMove', { 0: CORNER, 1: plus(CORNER, 200, 0) });
  await touch('touchEnd', { 0: CORNER });
  await diagram.settled();
  const pinched = await diagram.camera();
  expect(pinched.zoom).toBeCloseTo(2);
  await touch('touchMove', { 1: plus(CORNER, 230, 40) });
  await touch('touchEnd');
  await diagram.settled();
  expectNear(await diagram.camera(), plus(pinched, 30, 40));
});

test('a finger whose node was removed under it is forgotten', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({}, ['node']));
  const touch = await fingersOn(page);
  await touch('touchStart', { 7: await diagram.middleOf('cox') });
  await page.evaluate(() => app.set({ graph: lib.graphOf('a>b') }));
  await touch('touchEnd');
  await diagram.settled();
  const start = await diagram.camera();
  await diagram.touch([CORNER, plus(CORNER, 80, 40)]);
  expectNear(await diagram.camera(), plus(start, 80, 40));
  expect((await diagram.camera()).zoom).toBe(start.zoom);
});

test('a view in another frame pans, pinches and drags', async ({ page, diagram }) => {
  await page.evaluate(async () => {
    const frame = app.host.appendChild(document.createElement('iframe'));
    frame.style.cssText = 'width: 100%; height: 100%; border: 0';
    const { body } = frame.contentDocument as Document;
    body.style.cssText = 'margin: 0; height: 500px';
    const props = { graph: lib.orchard(), layout: lib.tree, draggable: true };
    app.mounted = await app.binding.mount(body, props, [], {});
    await app.view.settled();
  });
  const start = await diagram.camera();
  await diagram.drag(CORNER, plus(CORNER, 60, 40));
  await diagram.touch([CORNER, plus(CORNER, 20, 30)]);
  const panned = await diagram.camera();
  expectNear(panned, plus(start, 80, 70));

  const root = () =>
    page.evaluate(() => app.view.toScreen(app.view.result?.toJSON().nodes[0] as Point));
  const was = await root();
  await diagram.drag(plus(was, HOST.left, HOST.top), plus(was, HOST.left + 30, HOST.top));
  expectNear(await root(), plus(was, 30, 0));
  expect(await diagram.camera()).toEqual(panned);

  await diagram.touch([CORNER, CORNER], [plus(CORNER, 100, 0), plus(CORNER, 200, 0)]);
  expect((await diagram.camera()).zoom).toBeCloseTo(2, 1);
});
