import { CORNER, expect, expectNear, HOST, inEach, plus, test } from './fixtures.js';

inEach((binding) => {
  test('clicks select, both ways, and hovering is reported', async ({ page, diagram }) => {
    await page.evaluate(() => app.mount({ selection: ['root'] }, ['node']));
    const selected = () => page.evaluate(() => [...(app.mounted.model().selection ?? [])]);
    await diagram.click('cox');
    await page.keyboard.down('Shift');
    await diagram.click('gala');
    await page.keyboard.up('Shift');
    expect(await selected()).toEqual(['cox', 'gala']);
    await expect(page.locator('[data-selected=true]')).toHaveText(['COX', 'GALA']);
    await diagram.click(CORNER);
    expect(await selected()).toEqual([]);
    expect(
      await page.evaluate(() => ({
        clicks: app.heard('node-click').map(({ node }) => node.label),
        hovers: app.heard('hover').map(({ node }) => node?.id),
        backgrounds: app.heard('background-click').length,
        layouts: app.heard('layout-ready').length,
      })),
    ).toEqual({
      clicks: ['COX', 'GALA'],
      hovers: ['cox', 'gala', undefined],
      backgrounds: 1,
      layouts: 1,
    });

    await page.evaluate(() => app.set({ selection: ['bosc'], selectable: false }));
    await diagram.click('cox');
    await expect(page.locator('[data-selected=true]')).toHaveText(['BOSC']);
  });

  test('keys move a visible focus, and screen readers get roles and names', async ({
    page,
    diagram,
  }) => {
    await page.evaluate(() => app.mount({ title: 'Orchard', toggleOnClick: true }));
    const tree = page.getByRole('tree', { name: 'Orchard' });
    await expect(tree.getByRole('treeitem')).toHaveCount(6);
    await expect(diagram.node('apple')).toHaveAccessibleName('APPLE');
    await expect(diagram.node('apple')).toHaveAccessibleDescription('From ROOT. To COX, GALA.');

    await page.locator('#before').focus();
    await diagram.press('Tab');
    await expect(diagram.node('root')).toBeFocused();
    await diagram.press('End', 'ArrowUp');
    await expect(diagram.node('pear')).toBeFocused();
    await diagram.press('Space', 'ArrowLeft');
    await expect(diagram.node('apple')).toBeFocused();
    await expect(diagram.node('apple')).not.toHaveCSS('outline-style', 'none');
    if (binding === 'view') await diagram.photograph('focus');
    await expect(tree.getByRole('treeitem', { selected: true })).toHaveAccessibleName('PEAR');
    await diagram.press('Enter');
    expect(await diagram.ids()).not.toContain('cox');
    await diagram.press('Tab');
    await expect(page.locator('#after')).toBeFocused();
    await diagram.press('Shift+Tab');
    await expect(diagram.node('apple')).toBeFocused();
    await diagram.press('Shift+Tab');
    await expect(page.locator('#before')).toBeFocused();
  });

  test('a dragged node takes its edges along', async ({ page, diagram }) => {
    await page.evaluate(() => app.mount({ draggable: ({ id }) => id !== 'root' }, ['node']));
    const [start, root] = [await diagram.middleOf('bosc'), await diagram.middleOf('root')];
    const edgeEnd = async () => {
      const box = await page.locator('.espalier-edge[data-target=bosc]').boundingBox();
      return (box?.y ?? 0) + (box?.height ?? 0);
    };
    const before = await edgeEnd();
    await diagram.hold(start, plus(start, 30, 90));
    await diagram.settled();
    expect(await edgeEnd()).toBeCloseTo(before + 90, -1);
    await page.mouse.up();
    await diagram.settled();
    expectNear(await diagram.middleOf('bosc'), plus(start, 30, 90));
    expectNear(await diagram.middleOf('root'), root);
    const names = await page.evaluate(() => app.events.map(({ name }) => name));
    expect([...new Set(names.filter((name) => name.startsWith('node-')))]).toEqual([
      'node-drag-start',
      'node-drag',
      'node-drag-end',
    ]);

    await diagram.touch([plus(start, 30, 90), plus(start, 130, 90)]);
    expectNear(await diagram.middleOf('bosc'), plus(start, 130, 90));
    expectNear(await diagram.middleOf('root'), root);
    // A node that cannot be dragged pans the view.
    await diagram.drag(root, plus(root, -20, 0));
    expectNear(await diagram.middleOf('bosc'), plus(start, 110, 90));
  });
});

test('keys zoom, and bring a far node on screen', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ graph: lib.largeTree(400), initialNode: 0 }, ['node']));
  await diagram.click(0);
  await diagram.press('End');
  await expect(diagram.node(399)).toBeFocused();
  await expect(diagram.node(399)).toBeInViewport({ ratio: 1 });
  await diagram.press('+');
  expect((await diagram.camera()).zoom).toBeGreaterThan(1);
  await diagram.press('Escape', '0');
  expect((await diagram.camera()).zoom).toBeLessThan(0.1);
  expect(await page.evaluate(() => app.view.selection)).toEqual([]);
});

test('a field in a card keeps its keys and its text', async ({ page, diagram }) => {
  await page.evaluate(() =>
    app.mount({
      renderNode: (_, { element }) => element.firstChild ?? document.createElement('input'),
    }),
  );
  await diagram.click('cox');
  await page.keyboard.type('0 + 1');
  await diagram.press('ArrowLeft');
  await page.evaluate(() => app.set({ selection: ['cox'], options: { direction: 'right' } }));
  await expect(diagram.node('cox').locator('input')).toHaveValue('0 + 1');
  await expect(diagram.node('cox').locator('input')).toBeFocused();
});

test('content that scrolls can keep the wheel', async ({ page, diagram }) => {
  await page.evaluate(() =>
    app.mount({
      renderNode: ({ id }) => document.createElement(id === 'cox' ? 'textarea' : 'button'),
    }),
  );
  const before = await diagram.camera();
  await diagram.wheel(await diagram.middleOf('cox'), -100);
  expect(await diagram.camera()).toEqual(before);
  await diagram.wheel(await diagram.middleOf('gala'), -100);
  expect((await diagram.camera()).zoom).toBeGreaterThan(before.zoom);
});

test('shapes and edges are hit on a canvas, in a page that is scaled', async ({
  page,
  diagram,
}) => {
  const middle = await page.evaluate(async () => {
    await app.mount({ renderer: lib.canvasRenderer(), options: { routing: 'straight' } });
    const [from, to] = app.view.result?.route(4).points as [DOMPoint, DOMPoint];
    Object.assign(app.host.style, { transformOrigin: '0 0', transform: 'scale(0.5)' });
    return app.view.toScreen({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
  });
  await diagram.click({ x: HOST.left + middle.x / 2, y: HOST.top + middle.y / 2 });
  await diagram.click('gala');
  expect(await page.evaluate(() => app.heard('edge-click')[0]?.edge.target)).toBe('bosc');
  expect(await page.evaluate(() => app.view.selection)).toEqual(['gala']);
});

test('the router steers edges around a node while it is dragged', async ({ page, diagram }) => {
  await page.evaluate(() => {
    const nodes = [
      { id: 'a', x: 0, y: 0 },
      { id: 'b', x: 400, y: 0 },
      { id: 'rock', x: 200, y: 150 },
    ];
    const graph = { nodes, edges: [{ source: 'a', target: 'b' }] };
    return app.mount({ graph, layout: undefined, router: lib.route, draggable: true });
  });
  const corners = () => page.evaluate(() => (app.view.result?.route(0).points.length ?? 0) - 2);
  expect(await corners()).toBe(0);
  const rock = await diagram.middleOf('rock');
  await diagram.hold(rock, plus(rock, 0, -150));
  await diagram.settled();
  expect(await corners()).toBeGreaterThan(1);
  await page.mouse.up();
  await diagram.settled();
  expectNear(await diagram.middleOf('rock'), plus(rock, 0, -150));
  await diagram.photograph('router');
});

test('dragging drives a simulation', async ({ page, diagram }) => {
  await page.evaluate(() =>
    app.mount({ layout: undefined, simulation: lib.createSimulation, draggable: true }),
  );
  const [start, neighbour] = [await diagram.middleOf('bosc'), await diagram.middleOf('pear')];
  await diagram.hold(start, plus(start, 250, 0));
  await expect
    .poll(async () => (await diagram.middleOf('pear')).x - neighbour.x)
    .toBeGreaterThan(40);
  expectNear(await diagram.middleOf('bosc'), plus(start, 250, 0));
  await page.mouse.up();
  await expect.poll(() => page.evaluate(() => app.heard('node-drag-end').length)).toBe(1);
});

test('a new style leaves a node that is being dragged where it is', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ draggable: true }));
  const start = await diagram.middleOf('bosc');
  await diagram.hold(start, plus(start, 90, 0));
  await diagram.settled();
  await page.evaluate(() => app.set({ nodeStyle: { fill: '#ff0000' } }));
  expectNear(await diagram.middleOf('bosc'), plus(start, 90, 0));
  const shape = page.locator('.espalier-node[data-id=bosc] :is(rect, path)');
  await expect(shape).toHaveCSS('fill', 'rgb(255, 0, 0)');
});

test('a click counts once, though its node is drawn anew while the button is down', async ({
  page,
  diagram,
}) => {
  await page.evaluate(() => app.mount({}));
  const at = await diagram.middleOf('cox');
  for (const [fill, to] of [
    ['red', at],
    ['blue', plus(at, 30, 0)],
  ] as const) {
    await diagram.hold(at, at);
    await page.evaluate((fill) => app.set({ nodeStyle: { fill } }), fill);
    await diagram.settled();
    await page.mouse.move(to.x, to.y);
    await page.mouse.up();
  }
  expect(await page.evaluate(() => app.heard('node-click').map(({ id }) => id))).toEqual(['cox']);
});
