import type { Point } from '@espalier/core';
import type { Locator, Page } from '@playwright/test';
import { expect, expectNear, HOST, inEach, MIDDLE, plus, test } from './fixtures.js';

type Box = Point & { width: number; height: number };

const button = (page: Page, name: string): Locator =>
  page.getByRole('button', { name, exact: true });
const mapOf = (page: Page): Locator => page.locator('[part=minimap]');
const frameOf = (page: Page): Locator => page.locator('[part=minimap-frame]');
const boxOf = async (locator: Locator): Promise<Box> => (await locator.boundingBox()) as Box;

/** Where a colour is on the minimap's canvases, in the page. */
const spotOf = (page: Page, color: number[]): Promise<Point | undefined> =>
  page.evaluate((color) => {
    for (const canvas of app.all('[part=minimap] canvas') as HTMLCanvasElement[]) {
      const { width, height } = canvas;
      const copy = new OffscreenCanvas(width, height).getContext('2d');
      copy?.drawImage(canvas, 0, 0);
      const { data } = copy?.getImageData(0, 0, width, height) as ImageData;
      const found = [...Array(width * height).keys()].filter((at) =>
        [...color, 255].every((own, channel) => Math.abs((data[4 * at + channel] ?? 0) - own) < 4),
      );
      const box = canvas.getBoundingClientRect();
      const mean = (of: (at: number) => number): number =>
        found.reduce((sum, at) => sum + of(at) + 0.5, 0) / found.length;
      if (found.length === 0) continue;
      return {
        x: box.x + (mean((at) => at % width) * box.width) / width,
        y: box.y + (mean((at) => Math.floor(at / width)) * box.height) / height,
      };
    }
    return undefined;
  }, color);

const [RED, ACCENT] = [
  [255, 0, 0],
  [37, 99, 235],
];

/** A tree of which a part is on screen, with node 9 in red. */
const mountBoth = (page: Page, isCanvas = false): Promise<void> =>
  page.evaluate(
    (isCanvas) =>
      app.mount({
        graph: lib.largeTree(21),
        renderer: isCanvas ? lib.canvasRenderer() : undefined,
        initialCamera: { zoom: 2 },
        nodeStyle: ({ id }) => ({ fill: id === 9 ? '#f00' : undefined }),
        plugins: [lib.zoomButtons(), lib.minimap()],
      }),
    isCanvas,
  );

const clicksHeard = (page: Page): Promise<string[]> =>
  page.evaluate(() => app.events.map(({ name }) => name).filter((name) => /click|menu/.test(name)));

inEach(
  () => {
    test('the buttons zoom and fit, and the minimap moves the camera', async ({
      page,
      diagram,
    }) => {
      await mountBoth(page);
      await diagram.click(await diagram.middleOf(button(page, 'Zoom in')));
      expect((await diagram.camera()).zoom).toBeCloseTo(2.5);
      await diagram.click((await spotOf(page, RED)) as Point);
      expectNear(await diagram.middleOf(9), MIDDLE, 25);
      await diagram.click(await diagram.middleOf(button(page, 'Fit to view')));
      expect((await diagram.camera()).zoom).toBeLessThan(1);
      expect(await clicksHeard(page)).toEqual([]);
      await page.evaluate(() => app.set({ plugins: [] }));
      await expect(page.locator('.espalier-corner, [aria-owns]')).toHaveCount(0);
    });
  },
  ['view', 'vue', 'svelte', 'lit'].map((name) => `${name}?strict`),
);

test('four quick presses zoom by 2.44, and a limit disables its button', async ({
  page,
  diagram,
}) => {
  await page.evaluate(() => app.mount({ maxZoom: 3, minZoom: 1, plugins: [lib.zoomButtons()] }));
  await expect(button(page, 'Zoom out')).toBeDisabled();
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await button(page, 'Zoom in').click({ clickCount: 4 });
  await diagram.settled();
  expect((await diagram.camera()).zoom).toBeCloseTo(2.44, 2);
  await diagram.press('Enter');
  await expect(button(page, 'Zoom in')).toBeDisabled();
  await expect(button(page, 'Zoom in')).toBeFocused();
  await expect(button(page, 'Zoom out')).toBeEnabled();
  expect(await clicksHeard(page)).toEqual([]);
});

inEach(() => {
  test('Tab goes through the diagram and the widgets, and back', async ({ page, diagram }) => {
    await mountBoth(page);
    const stops = [
      page.locator('[role=treeitem]:focus'),
      ...['Zoom in', 'Zoom out', 'Fit to view'].map((name) => button(page, name)),
      page.getByLabel('Minimap'),
    ];
    await page.focus('#before');
    for (const stop of [...stops, page.locator('#after')]) {
      await diagram.press('Tab');
      await expect(stop).toBeFocused();
    }
    for (const stop of [...stops.toReversed(), page.locator('#before')]) {
      await diagram.press('Shift+Tab');
      await expect(stop).toBeFocused();
    }
  });
}, ['view', 'lit']);

test('keys work on the widgets, and a new list of plugins keeps the focus', async ({
  page,
  diagram,
}) => {
  await mountBoth(page);
  await button(page, 'Zoom out').focus();
  await page.evaluate(() =>
    app.set({
      plugins: [
        lib.zoomButtons({ labels: { zoomOut: 'Kleiner' } }),
        lib.minimap({ label: 'Karte' }),
      ],
    }),
  );
  await expect(button(page, 'Kleiner')).toBeFocused();
  await diagram.press('Space');
  const before = await diagram.camera();
  expect(before.zoom).toBeCloseTo(1.6);
  await page.getByLabel('Karte').focus();
  await diagram.press('ArrowRight', 'ArrowUp');
  expectNear(await diagram.camera(), plus(before, -160, 100));
  expect(await page.evaluate(() => app.view.selection)).toEqual([]);
});

test('for a screen reader the widgets are not in the tree', async ({ page }) => {
  await mountBoth(page);
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  await session.detach();
  const rolesAbove = (id?: string): unknown[] => {
    const node = nodes.find(({ nodeId }) => nodeId === id);
    return node ? [node.role?.value, ...rolesAbove(node.parentId)] : [];
  };
  const named = (name: string): string | undefined =>
    nodes.find((own) => own.name?.value === name)?.nodeId;
  expect(rolesAbove(named('No. 0'))).toContain('tree');
  expect(rolesAbove(named('Zoom in'))[0]).toBe('button');
  expect(rolesAbove(named('Zoom in'))).not.toContain('tree');
});

for (const css of ['', 'transform:scale(.6)', 'zoom:.6', 'direction:rtl']) {
  test(`the frame follows a mouse and a finger, with "${css}"`, async ({ page, diagram }) => {
    await page.evaluate((css) => void (document.body.style.cssText += css), css);
    await mountBoth(page, true);
    const start = await diagram.middleOf(frameOf(page));
    await diagram.drag(plus(start, 5, 2), plus(start, 25, 2));
    expectNear(await diagram.middleOf(frameOf(page)), plus(start, 20, 0));
    await diagram.touch([plus(start, 20, 0), plus(start, -20, 0)]);
    expectNear(await diagram.middleOf(frameOf(page)), plus(start, -20, 0));
    const { x, y } = await diagram.middleOf(button(page, 'Zoom in'));
    await page.touchscreen.tap(x, y);
    await expect.poll(async () => (await diagram.camera()).zoom).toBeCloseTo(2.5);
    expect(await clicksHeard(page)).toEqual([]);
  });
}

test('the minimap follows layouts, the selection and CSS variables', async ({ page }) => {
  await mountBoth(page);
  const before = (await spotOf(page, RED)) as Point;
  expect(await spotOf(page, ACCENT)).toBeUndefined();
  await page.evaluate(() => app.set({ selection: [9] }));
  expectNear((await spotOf(page, ACCENT)) as Point, before);
  await page.evaluate(() => app.set({ options: { direction: 'up' } }));
  const after = (await spotOf(page, RED)) as Point;
  expect(after.y).toBeLessThan(before.y - 5);
  expectNear((await spotOf(page, ACCENT)) as Point, after);
  await page.evaluate(() => app.host.style.setProperty('--espalier-node-fill', '#0f0'));
  await expect.poll(() => spotOf(page, [0, 255, 0])).toBeDefined();
});

test('a pan does not paint the minimap, and a very wide drawing fills it', async ({ page }) => {
  const { paints, rows } = await page.evaluate(async () => {
    const graph = lib.largeTree(3000, { width: 60, height: 30 });
    await app.mount({ graph, initialCamera: { zoom: 1 }, plugins: [lib.minimap()] });
    let paints = 0;
    const [canvas] = app.all('[part=minimap] canvas') as [HTMLCanvasElement];
    new MutationObserver(() => paints++).observe(canvas, { attributes: true });
    for (let step = 0; step < 5; step++) {
      app.view.jumpTo({ x: -3000 * step });
      await app.view.settled();
    }
    const { data } = canvas
      .getContext('2d')
      ?.getImageData(canvas.width / 4, 0, 1, canvas.height) as ImageData;
    const inked = [...Array(canvas.height).keys()].filter((row) => data[4 * row + 3]);
    return { paints, rows: (Math.max(...inked) - Math.min(...inked)) / canvas.height };
  });
  expect(paints).toBe(0);
  expect(rows).toBeGreaterThan(0.15);
  expect((await boxOf(frameOf(page))).width).toBeGreaterThanOrEqual(8);
});

test('widgets share a corner, in a small view too, and hide the nodes under them', async ({
  page,
  diagram,
}) => {
  await page.evaluate(async () => {
    app.host.style.width = '320px';
    const corner = 'top-right';
    await app.mount({ plugins: [lib.zoomButtons({ corner }), lib.minimap({ corner })] });
  });
  const [buttons, map] = [
    await boxOf(page.locator('[part=zoom-buttons]')),
    await boxOf(mapOf(page)),
  ];
  expect(buttons.x + buttons.width).toBe(HOST.left + 320 - 12);
  expect(map.x + map.width).toBeLessThan(buttons.x);
  expect(map.width).toBeLessThan(120);
  const [over, node] = [await diagram.middleOf(mapOf(page)), await diagram.middleOf('root')];
  const { x, y } = plus(await diagram.camera(), over.x - node.x, over.y - node.y);
  await page.evaluate((to) => (app.view.jumpTo(to), app.view.settled()), { x, y });
  await page.mouse.move(over.x, over.y);
  expect(await page.evaluate(() => app.heard('hover'))).toEqual([]);
  await diagram.wheel(over, -100);
  expect((await diagram.camera()).zoom).toBeGreaterThan(1);
});

test('with editing, presses and keys on a widget are no edits', async ({ page, diagram }) => {
  await page.evaluate(() =>
    app.mount({
      selection: ['pear'],
      plugins: [lib.editing(), lib.zoomButtons(), lib.minimap()],
    }),
  );
  for (const widget of [button(page, 'Zoom out'), mapOf(page)]) {
    await widget.dblclick();
    await diagram.press('Delete', 'F2');
    await widget.click({ button: 'right' });
  }
  const start = await diagram.middleOf(mapOf(page));
  await page.keyboard.down('Shift');
  await diagram.drag(start, MIDDLE);
  await page.keyboard.up('Shift');
  expect(await clicksHeard(page)).toEqual([]);
  expect(await page.evaluate(() => [app.heard('edit'), app.view.selection])).toEqual([
    [],
    ['pear'],
  ]);
  await expect(page.getByRole('textbox')).toHaveCount(0);
});
