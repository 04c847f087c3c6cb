import { expect, inEach, test } from './fixtures.js';

inEach(() => {
  test('follows new props and changes in place, with one layout each', async ({
    page,
    diagram,
  }) => {
    const layouts = () => page.evaluate(() => app.heard('layout-ready').length);
    const isWide = () =>
      page.evaluate(() => {
        const { width, height } = app.view.result?.bounds as DOMRect;
        return width > height;
      });
    await page.evaluate(() => app.mount({ options: { direction: 'down' } }));
    await page.evaluate(() => app.set({ graph: lib.graphOf('a>b b>c'), selection: ['c'] }));
    expect([await diagram.ids(), await isWide()]).toEqual([['a', 'b', 'c'], false]);
    await page.evaluate(() =>
      app.edit(({ graph }) => {
        graph.nodes.push({ id: 'd' });
        graph.edges.push({ source: 'c', target: 'd' });
      }),
    );
    expect(await diagram.ids()).toContain('d');
    await page.evaluate(() =>
      app.edit(({ options }) => Object.assign(options ?? {}, { direction: 'right' })),
    );
    expect(await isWide()).toBe(true);
    await page.evaluate(() => app.set({ theme: 'dark', title: 'Dark' }));
    await expect(page.getByRole('tree')).toHaveAccessibleName('Dark');
    expect(await layouts()).toBe(4);
    await page.evaluate(() => app.set({ options: undefined }));
    expect(await isWide()).toBe(false);
  });

  test('an error keeps the last picture, and reaches a listener or the console', async ({
    page,
    complaints,
  }) => {
    const breakGraph = () => app.set({ graph: { nodes: [{ id: 'twin' }, { id: 'twin' }] } });
    await page.evaluate(() => app.mount({}, ['node']));
    await page.evaluate(breakGraph);
    await expect(page.locator('.card:visible')).toHaveCount(6);
    const errors = await page.evaluate(() => app.heard('layout-error').map((e) => `${e.error}`));
    expect([errors, complaints]).toEqual([[expect.stringContaining('twin')], []]);
    await page.evaluate(() => app.set({ graph: lib.graphOf('a>b') }));
    await expect(page.locator('.card:visible')).toHaveCount(2);

    await page.evaluate(async () => {
      await app.mounted.unmount();
      app.unheard = ['layout-error'];
      await app.mount();
    });
    await page.evaluate(breakGraph);
    expect(complaints.splice(0)).toEqual([expect.stringContaining('twin')]);
  });

  test('runs in a Web Worker, with measured cards', async ({ page }) => {
    const [inWorker, direct] = await page.evaluate(async () => {
      await app.mount({ runner: lib.worker, layout: lib.layered }, ['node']);
      const drawing = app.view.result?.toJSON();
      await app.set({ runner: undefined, options: { seed: 1 } });
      return [drawing, app.view.result?.toJSON()];
    });
    expect(page.workers()).toHaveLength(1);
    expect(inWorker?.nodes).toHaveLength(6);
    expect(inWorker).toEqual(direct);
  });
});

test('a stale result is never shown', async ({ page }) => {
  const shown = await page.evaluate(async () => {
    const { runner, finish } = lib.held;
    await app.start({ runner, graph: lib.graphOf('old>older') });
    while (finish.length < 1) await lib.frame();
    await app.mounted.set({ graph: lib.graphOf('mid>middle') });
    finish[0]?.();
    while (finish.length < 2) await lib.frame();
    await app.mounted.set({ graph: lib.graphOf('new>newer') });
    while (finish.length < 3) await lib.frame();
    finish[2]?.();
    await app.view.settled();
    finish[1]?.();
    await app.view.settled();
    return [app.heard('layout-ready').map(({ result }) => result.nodes[0]?.id), app.ids];
  });
  expect(shown).toEqual([['new'], ['new', 'newer']]);
});

test('with no layout, the options of preset hold, also in a worker', async ({ page }) => {
  const places = await page.evaluate(async () => {
    const graph = lib.graphOf('a>b');
    const at = (x: number) => ({ positions: { a: { x, y: 0 }, b: { x, y: 90 } } });
    await app.mount({ graph, layout: undefined, options: at(7) });
    const direct = app.view.result?.position('b');
    await app.set({ runner: lib.worker, options: at(8) });
    return [direct, app.view.result?.position('b')];
  });
  expect(places).toEqual([7, 8].map((x) => ({ x, y: 90 })));
});

test('runs in slices', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ runner: lib.layoutAsync, graph: lib.largeTree(500) }));
  expect(await diagram.ids()).toHaveLength(500);
});

test('layout at the start and on change can be off, and relayout forces it', async ({ page }) => {
  const positions = await page.evaluate(async () => {
    const graph = lib.graphOf('a>b', { y: 0 });
    graph.nodes.forEach((node, at) => (node.x = 300 * at));
    const offset = () => {
      const [a, b] = ['a', 'b'].map((id) => app.view.result?.position(id)) as [DOMPoint, DOMPoint];
      return [Math.sign(b.x - a.x), Math.sign(b.y - a.y)];
    };
    await app.mount({ graph, layoutOnStart: false, layoutOnChange: false });
    const seen = [offset()];
    await app.edit(({ graph }) => graph.nodes.push({ id: 'c' }));
    seen.push(offset());
    app.view.relayout();
    await app.view.settled();
    return [...seen, offset(), app.ids];
  });
  expect(positions).toEqual([
    [1, 0],
    [1, 0],
    [0, 1],
    ['a', 'b', 'c'],
  ]);
});

test("the layout can follow the container's size", async ({ page }) => {
  const widths = await page.evaluate(async () => {
    await app.mount({ options: (size) => ({ boundingBox: { left: 0, top: 0, ...size } }) });
    const before = app.view.result?.bounds.width;
    app.host.style.width = '500px';
    await app.view.settled();
    return [before, app.view.result?.bounds.width];
  });
  expect(widths).toEqual([expect.closeTo(800, 0), expect.closeTo(500, 0)]);
});

test('a bad option throws and changes nothing; an empty graph is ordinary', async ({
  page,
  diagram,
}) => {
  await page.evaluate(() => app.mount());
  const misspelt = page.evaluate(() => app.set({ graph: {}, zoomabel: false } as object));
  await expect(misspelt).rejects.toThrow(/zoomable/);
  expect(await diagram.ids()).toHaveLength(6);
  await page.evaluate(() => app.set({ graph: {} }));
  await expect(page.locator('.espalier-node')).toHaveCount(0);
  expect(Object.values(await diagram.camera()).every(Number.isFinite)).toBe(true);
});
