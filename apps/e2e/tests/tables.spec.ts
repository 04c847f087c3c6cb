import type { Drawing, Id, Point } from '@espalier/core';
import { expect, expectNear, inEach, plus, test } from './fixtures.js';

const TABLE = {
  rows: [
    [{ text: 'Pear', bold: true }],
    [{ text: 'a long second row', link: '#row', tooltip: 'Row' }],
  ],
};

inEach(() => {
  test('a node is sized to its table in the first layout, under a caption', async ({ page }) => {
    await page.evaluate((table) => app.mount({ nodeStyle: { table }, caption: 'Orchard' }), TABLE);
    await expect(page.locator('.espalier-node text')).toHaveCount(12);
    await expect(page.locator('.espalier-caption')).toHaveText('Orchard');
    expect(
      await page.evaluate(() => [app.heard('layout-ready').length, app.view.result?.height[0]]),
    ).toEqual([1, 48]);
    expect(await page.evaluate(() => app.view.exportSvg())).toMatch(/href="#row"[^]*Orchard/);
  });
});

test('a table that comes later resizes the nodes, once', async ({ page }) => {
  await page.evaluate(() => app.mount());
  const state = () =>
    page.evaluate(() => [app.heard('layout-ready').length, app.view.result?.height[0]]);
  await page.evaluate((table) => app.set({ nodeStyle: { table } }), TABLE);
  expect(await state()).toEqual([2, 48]);
  await page.evaluate((table) => app.set({ nodeStyle: { table, fill: 'gold' } }), TABLE);
  expect(await state()).toEqual([2, 48]);
});

for (const isCanvas of [false, true]) {
  test(`tooltips and links work in ${isCanvas ? 'a canvas' : 'SVG'}`, async ({ page, diagram }) => {
    await page.evaluate(
      ({ table, isCanvas }) =>
        app.mount({
          nodeStyle: { table, link: '#node', tooltip: 'Node' },
          renderer: isCanvas ? lib.canvasRenderer() : undefined,
        }),
      { table: TABLE, isCanvas },
    );
    const middle = await diagram.middleOf('cox');
    for (const [down, tooltip, hash] of [
      [-12, 'Node', /#node$/],
      [12, 'Row', /#row$/],
    ] as const) {
      await diagram.click(plus(middle, 0, down));
      await expect(page.locator('.espalier-view')).toHaveAttribute('title', tooltip);
      await expect(page).toHaveURL(hash);
    }
    await diagram.photograph(`tables-${isCanvas ? 'canvas' : 'svg'}`);
    await diagram.press('Enter');
    await expect(page).toHaveURL(/#node$/);
    await page.evaluate(
      () => void app.view.on('node-click', ({ event }) => event.preventDefault()),
    );
    await diagram.click(plus(middle, 0, 12));
    await expect(page).toHaveURL(/#node$/);
  });
}

test('an unsafe link is an error, and is not followed', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ nodeStyle: { link: 'javascript:location.hash="ran"' } }));
  expect(await page.evaluate(() => `${app.heard('layout-error')[0]?.error}`)).toMatch(/link/);
  await page.evaluate(() => (app.view.relayout(), app.view.settled()));
  await diagram.click('cox');
  expect(page.url()).not.toContain('#ran');
});

test('a canvas shows a picture once it has loaded', async ({ page }) => {
  const image = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0z" fill="#f0f"/></svg>')}`;
  await page.evaluate(
    (image) => app.mount({ nodeStyle: { image }, renderer: lib.canvasRenderer() }),
    image,
  );
  const magenta = () =>
    page.evaluate(() => {
      const canvas = app.all('canvas')[0] as HTMLCanvasElement;
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
      copy?.drawImage(canvas, 0, 0);
      const pixels = copy?.getImageData(0, 0, canvas.width, canvas.height).data.buffer;
      return new Uint32Array(pixels as ArrayBuffer).filter((pixel) => pixel === 0xffff00ff).length;
    });
  await expect.poll(magenta).toBeGreaterThan(6 * 30 * 30);
});

for (const way of ['alone', 'router', 'simulation', 'stored']) {
  test(`labels at ends and outside nodes go along with a drag: ${way}`, async ({
    page,
    diagram,
  }) => {
    await page.evaluate((way) => {
      const options = { outsideLabel: ({ id }: { id: Id }) => `by ${id}`, targetLabel: () => '1' };
      const graph = lib.tree(lib.orchard(), options).toJSON() as never;
      return app.mount({
        ...(way === 'stored' ? { graph, layout: undefined } : { options }),
        draggable: true,
        router: way === 'router' ? lib.route : undefined,
        simulation: way === 'simulation' ? lib.createSimulation : undefined,
      });
    }, way);
    // In a simulation the label's element is made anew in each frame, so both are found at once.
    const isBeside = async () => {
      const [label, node] = await page.evaluate(() =>
        ['.espalier-outside-label', '.espalier-node'].map((kind) =>
          app.all(`${kind}[data-id=cox]`)[0]?.getBoundingClientRect().toJSON(),
        ),
      );
      expectNear(label, node, 80);
    };
    await isBeside();
    const from = await diagram.middleOf('cox');
    await diagram.hold(from, plus(from, -120, 110));
    // A simulation does not rest while a node is held.
    await page.evaluate(() => lib.frame().then(lib.frame));
    await isBeside();
    await page.mouse.up();
    await diagram.settled();
    await isBeside();
    await expect(page.locator('.espalier-label text')).toHaveCount(5);
    const { nodes, edges } = (await page.evaluate(() => app.view.result?.toJSON())) as Drawing;
    for (const node of nodes) expectNear(node.outsideLabel as Point, node, 80);
    for (const edge of edges)
      expectNear(edge.targetLabel as Point, edge.points.at(-1) as Point, 40);
  });
}

test('a click on an outside label is one on its node', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ options: { outsideLabel: () => 'a label' } }));
  await diagram.click(await diagram.middleOf(page.locator('.espalier-outside-label[data-id=cox]')));
  expect(await page.evaluate(() => app.view.selection)).toEqual(['cox']);
});
