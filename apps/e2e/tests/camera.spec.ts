import { CORNER, expect, expectNear, inEach, MIDDLE, plus, test } from './fixtures.js';

inEach(() => {
  test('the mouse pans, and the wheel zooms about the pointer', async ({ page, diagram }) => {
    await page.evaluate(() => app.mount({ minZoom: 0.5, maxZoom: 2 }, ['node']));
    const start = await diagram.middleOf('cox');
    await diagram.drag(CORNER, plus(CORNER, 60, 40));
    const moved = plus(start, 60, 40);
    expectNear(await diagram.middleOf('cox'), moved);
    expect(await page.evaluate(() => app.heard('background-click'))).toEqual([]);

    await diagram.wheel(moved, -2000);
    expect((await diagram.camera()).zoom).toBe(2);
    expectNear(await diagram.middleOf('cox'), moved, 2);
    await diagram.wheel(moved, 4000);
    const camera = await diagram.camera();
    expect(camera.zoom).toBe(0.5);
    expect(await page.evaluate(() => app.heard('camera-change').at(-1))).toEqual({ camera });

    await page.evaluate(() => app.set({ pannable: false, zoomable: false }));
    await diagram.drag(CORNER, MIDDLE);
    await diagram.wheel(moved, -300);
    expect(await diagram.camera()).toEqual(camera);
  });

  test('a finger pans and taps, and two pinch', async ({ page, diagram }) => {
    await page.evaluate(() => app.mount({}, ['node']));
    const moved = plus(await diagram.middleOf('cox'), 80, 40);
    await diagram.touch([CORNER, plus(CORNER, 80, 40)]);
    expectNear(await diagram.middleOf('cox'), moved);
    await diagram.touch(
      [plus(moved, -50, 0), plus(moved, -100, 0)],
      [plus(moved, 50, 0), plus(moved, 100, 0)],
    );
    expect((await diagram.camera()).zoom).toBeCloseTo(2, 1);
    expectNear(await diagram.middleOf('cox'), moved, 2);
    await page.touchscreen.tap(moved.x, moved.y);
    await expect(diagram.node('cox')).toHaveAttribute('aria-selected', 'true');
  });
});

test('without panning, a finger scrolls the page and two still zoom', async ({ page, diagram }) => {
  await page.evaluate(() => {
    document.body.style.height = '3000px';
    return app.mount({ pannable: false });
  });
  await diagram.touch(
    [plus(MIDDLE, -50, 0), plus(MIDDLE, -100, 0)],
    [plus(MIDDLE, 50, 0), plus(MIDDLE, 100, 0)],
  );
  const camera = await diagram.camera();
  expect(camera.zoom).toBeCloseTo(2, 1);
  await diagram.touch([MIDDLE, plus(MIDDLE, 0, -200)]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await diagram.camera()).toEqual(camera);
});

test('fits with padding as the graph and the view change, until it is moved', async ({
  page,
  diagram,
}) => {
  const margins = () =>
    page.evaluate(async () => {
      await app.view.settled();
      const { left, right } = app.view.result?.bounds as DOMRect;
      const [from, to] = [left, right].map((x) => app.view.toScreen({ x, y: 0 }).x);
      return [from ?? 0, app.host.clientWidth - (to ?? 0)].map(Math.round);
    });
  await page.evaluate(() => app.mount({ padding: 50 }));
  expect((await diagram.camera()).zoom).toBe(1);
  await page.evaluate(() => app.set({ graph: lib.largeTree(60) }));
  expect(await margins()).toEqual([50, 50]);
  await page.evaluate(() => void (app.host.style.width = '600px'));
  expect(await margins()).toEqual([50, 50]);

  await diagram.drag(CORNER, plus(CORNER, 30, 0));
  const { zoom } = await diagram.camera();
  await page.evaluate(() => app.set({ graph: lib.largeTree(90) }));
  expect((await diagram.camera()).zoom).toBe(zoom);
  await page.evaluate(() => app.view.fit());
  expect(await margins()).toEqual([50, 50]);
});

test('starts where it is told, jumps, and resets', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ initialNode: 'bosc', initialCamera: { zoom: 2 } }));
  expectNear(await diagram.middleOf('bosc'), MIDDLE);
  const start = await diagram.camera();
  expect(start.zoom).toBe(2);
  await page.evaluate(() => app.view.jumpTo({ x: 5, y: 6, zoom: 99 }));
  expect(await diagram.camera()).toEqual({ x: 5, y: 6, zoom: 4 });
  await page.evaluate(() => app.view.reset());
  expect(await diagram.camera()).toEqual(start);

  const cameras = await page.evaluate(async () => {
    const seen = [];
    const choices = [
      { initialCamera: { x: 7, y: 8, zoom: 0.5 } },
      { autoFit: false, autoCenter: false },
      { autoFit: false, graph: lib.largeTree(60) },
    ];
    for (const props of choices) {
      await app.mounted.unmount();
      await app.mount(props);
      seen.push(app.view.camera);
    }
    return seen;
  });
  expect(cameras).toMatchObject([{ x: 7, y: 8, zoom: 0.5 }, { x: 0, y: 0, zoom: 1 }, { zoom: 1 }]);
  expect((await diagram.middleOf(0)).x).toBeGreaterThan(0);
});

test('a camera move that is asked for before the first layout waits for it', async ({
  page,
  diagram,
}) => {
  await page.evaluate(async () => {
    await app.start({}, ['node']);
    app.view.animateTo({ node: 'gala', zoom: 1.5 });
    await app.view.settled();
  });
  expectNear(await diagram.middleOf('gala'), MIDDLE);
});
