import { expect, expectNear, inEach, MIDDLE, test } from './fixtures.js';

/** Runs in the page: by how much the cards' sizes differ from the layout's, at most. */
function worstMisfit(): number {
  const { result, camera } = app.view;
  const misfits = app.all('.card').map((card) => {
    const own = card.getBoundingClientRect();
    const box = result?.box((card as HTMLElement).dataset.card as string) as DOMRect;
    const [width, height] = [own.width / camera.zoom, own.height / camera.zoom];
    return Math.max(Math.abs(width - box.width), Math.abs(height - box.height));
  });
  return misfits.length > 0 ? Math.max(...misfits) : Infinity;
}

inEach((binding) => {
  test('draws shapes in their styles, and never takes a label for HTML', async ({ page }) => {
    const label = '<img src=x onerror=alert(1)>';
    await page.evaluate((label) => {
      const graph = lib.orchard();
      Object.assign(graph.nodes[1] ?? {}, { label, ripe: true });
      Object.assign(graph.edges[0] ?? {}, { label: '<b>&amp;</b>' });
      return app.mount({
        graph,
        title: label,
        nodeStyle: ({ ripe }) => (ripe ? { fill: '#fde68a', tooltip: label } : undefined),
        edgeStyle: ({ target }) => (target === 'cox' ? { stroke: '#ff0000' } : undefined),
      });
    }, label);
    await expect(page.locator('.espalier-node')).toHaveCount(6);
    await expect(page.locator('.espalier-edge')).toHaveCount(5);
    const first = (selector: string) => page.locator(`${selector} :is(rect, path)`).first();
    await expect(first('.espalier-node[data-id=apple]')).toHaveCSS('fill', 'rgb(253, 230, 138)');
    await expect(first('.espalier-edge[data-target=cox]')).toHaveCSS('stroke', 'rgb(255, 0, 0)');
    await expect(page.locator('.espalier-label')).toHaveText('<b>&amp;</b>');
    await expect(page.locator('img, b')).toHaveCount(0);

    await page.evaluate(() =>
      app.set({ renderNode: (node) => node.label ?? '', renderLabel: ({ label }) => `${label}` }),
    );
    await expect(page.locator('[part=node][data-id=apple]')).toHaveText(label);
    await expect(page.locator('img, b')).toHaveCount(0);
  });

  test('measures cards before the one layout, and again as they change', async ({ page }) => {
    await page.evaluate(() => app.mount({}, ['node']));
    expect(await page.evaluate(worstMisfit)).toBeLessThan(0.6);
    expect(await page.evaluate(() => app.events.map(({ name }) => name))).toEqual([
      'layout-start',
      'layout-ready',
      'camera-change',
      'layout-stop',
    ]);
    const width = () => page.evaluate(() => app.view.result?.box('cox').width ?? 0);
    const small = await width();

    await page.evaluate(async () => {
      app.host.style.setProperty('--card-size', '40px');
      await app.view.settled();
    });
    expect(await width()).toBeGreaterThan(1.5 * small);
    expect(await page.evaluate(worstMisfit)).toBeLessThan(0.6);

    await page.evaluate(() =>
      app.edit(({ graph }) =>
        Object.assign(graph.nodes[3] ?? {}, { label: 'Orange Pippin '.repeat(2) }),
      ),
    );
    await expect(page.locator('[data-card=cox]')).toContainText('Pippin');
    expect(await page.evaluate(() => app.view.camera.zoom)).toBeLessThan(1);
    expect(await page.evaluate(worstMisfit)).toBeLessThan(0.6);
  });

  test("draws the user's own edges and labels", async ({ page, diagram }) => {
    await page.evaluate(() => {
      const graph = lib.orchard();
      Object.assign(graph.edges[1] ?? {}, { label: 'grafted on quince' });
      return app.mount({ graph, layout: lib.layered }, ['node', 'edge', 'label']);
    });
    await diagram.photograph(`content-${binding}`);
    await expect(page.locator('.espalier-edge')).toHaveCount(0);
    const lengths = await page.evaluate(() =>
      app.all('[data-wire]').map((wire) => (wire as SVGPathElement).getTotalLength() > 20),
    );
    expect(lengths).toEqual(Array(5).fill(true));
    const labels = await page.evaluate(() =>
      app.view.result?.toJSON().edges.flatMap(({ label }) => label?.width ?? []),
    );
    const tag = await page.locator('.tag').boundingBox();
    expect(labels).toEqual([expect.closeTo(tag?.width ?? 0, 0)]);

    const before = await page.locator('[data-wire=cox]').getAttribute('d');
    await page.evaluate(() => app.set({ options: { direction: 'right' } }));
    expect(await page.locator('[data-wire=cox]').getAttribute('d')).not.toBe(before);
    await diagram.click(await diagram.middleOf(page.locator('.tag')));
    expect(await page.evaluate(() => app.heard('edge-click')[0]?.edge.target)).toBe('pear');
  });

  test('mounted under display: none, it is measured and fitted when shown', async ({
    page,
    diagram,
  }) => {
    await page.evaluate(async () => {
      app.host.style.display = 'none';
      await app.start({}, ['node']);
      for (let frame = 0; frame < 4; frame++) await lib.frame();
    });
    expect(await diagram.ids()).toEqual([]);
    await page.evaluate(() => {
      app.host.style.display = '';
      return app.view.settled();
    });
    expect(await page.evaluate(worstMisfit)).toBeLessThan(0.6);
    const middle = await page.evaluate(() => {
      const { width, height } = app.view.result?.bounds as DOMRect;
      return app.view.toScreen({ x: width / 2, y: height / 2 });
    });
    expectNear(middle, { x: 400, y: 250 });

    // Hiding it again loses no size.
    const layouts = await page.evaluate(async () => {
      for (const display of ['none', '']) {
        app.host.style.display = display;
        await app.view.settled();
      }
      return app.heard('layout-ready').length;
    });
    expect(layouts).toBe(1);
  });

  // The bindings see only what is on screen, so a smaller graph tells as much of them.
  const size = binding === 'view' ? 100_000 : 10_000;
  test(`builds only the cards on screen of ${size}`, async ({ page, diagram }) => {
    const [start, far] = [size / 2, size - 1];
    await page.evaluate(
      (size) => app.mount({ graph: lib.largeTree(size), initialNode: size / 2 }, ['node']),
      size,
    );
    const count = () => page.evaluate(() => app.all('*').length);
    expectNear(await diagram.middleOf(start), MIDDLE, 2);
    expect(await count()).toBeLessThan(1000);
    await page.evaluate((node) => app.view.jumpTo({ node }), far);
    await diagram.settled();
    await expect(page.locator(`[data-card="${far}"]`)).toBeInViewport();
    await expect(diagram.node(start)).toHaveCount(0);
    expect(await count()).toBeLessThan(1000);
  });
});

test('measures again when a font has loaded', async ({ page }) => {
  const widths = await page.evaluate(async () => {
    app.host.style.setProperty('--card-font', 'Late, serif');
    await app.mount({ graph: lib.orchard({ label: 'iiiiiiiiii' }) }, ['node']);
    const before = app.view.result?.box('cox').width ?? 0;
    const names = ['Liberation Mono', 'DejaVu Sans Mono', 'Courier New', 'Menlo'];
    const font = new FontFace('Late', names.map((name) => `local("${name}")`).join());
    document.fonts.add(await font.load());
    await app.view.settled();
    return [before, app.view.result?.box('cox').width ?? 0] as const;
  });
  expect(widths[1]).toBeGreaterThan(widths[0] + 20);
  expect(await page.evaluate(worstMisfit)).toBeLessThan(0.6);
});

test('an edge whose own label is empty has none', async ({ page }) => {
  const labels = await page.evaluate(async () => {
    const graph = lib.orchard();
    for (const edge of graph.edges) edge.label = 'unwanted';
    await app.mount({ graph, renderLabel: ({ target }) => (target === 'cox' ? 'yes' : null) });
    return app.view.result?.toJSON().edges.filter(({ label }) => label).length;
  });
  expect(labels).toBe(1);
});

test('a large graph that is fitted has few elements', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ graph: lib.largeTree(20_000) }, ['node']));
  expect(await diagram.ids()).toHaveLength(20_000);
  expect(await page.evaluate(() => app.all('*').length)).toBeLessThan(100);
});

test('a new content function alone keeps the layout', async ({ page }) => {
  const layouts = await page.evaluate(async () => {
    await app.mount({ renderNode: () => 'ab' });
    await app.set({ renderNode: () => 'ba' });
    return app.heard('layout-ready').length;
  });
  await expect(page.locator('[part=node]').first()).toHaveText('ba');
  expect(layouts).toBe(1);
});

test('an element with no height gets one', async ({ page }) => {
  await page.evaluate(() => {
    app.host.style.cssText = 'width:640px;height:auto';
    return app.mount();
  });
  expect(await page.locator('#host').boundingBox()).toMatchObject({ width: 640, height: 400 });
});
