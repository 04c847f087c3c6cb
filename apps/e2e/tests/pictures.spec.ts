import { writeFileSync } from 'node:fs';
import { expect, HOST, inEach, test } from './fixtures.js';
import { comparePixels } from './pixels.js';

test.use({ deviceScaleFactor: 2 });

for (const theme of ['light', 'dark'] as const) {
  test(`the live Canvas has the pixels of the live SVG: ${theme}`, async ({ page, diagram }) => {
    await page.evaluate(async (theme) => {
      const graph = lib.graphOf('plan>sow sow>water water>water water>ripe ripe>sow ripe>pick');
      const extras = [
        { shape: 'ellipse' },
        { parent: 'bed' },
        { parent: 'bed' },
        { shape: 'diamond' },
      ];
      extras.forEach((extra, at) => Object.assign(graph.nodes[at] ?? {}, extra));
      graph.nodes.push({ id: 'bed', label: 'Seed bed' });
      Object.assign(graph.edges[4] ?? {}, { label: 'not yet' });
      await app.mount({
        graph,
        theme,
        layout: lib.layered,
        options: { direction: 'right' },
        initialCamera: { zoom: 1.2 },
        nodeStyle: ({ id }) => (id === 'pick' ? { fill: '#fde68a', stroke: '#b45309' } : undefined),
        edgeStyle: ({ label }) => (label ? { dash: [5, 3], stroke: '#dc2626' } : undefined),
      });
    }, theme);
    const svg = await diagram.photograph(`svg-${theme}`);
    await page.evaluate(() => app.set({ renderer: lib.canvasRenderer() }));
    await expect(page.locator('.espalier-node')).toHaveCount(0);
    const canvas = await diagram.photograph(`canvas-${theme}`);
    const { inked, different } = await comparePixels(page, svg, canvas);
    expect(inked).toBeGreaterThan(5000);
    expect(different / inked).toBeLessThan(0.01);

    // The comparison notices one edge's colour.
    if (theme === 'dark') return;
    await page.evaluate(() => app.set({ edgeStyle: undefined }));
    const changed = await comparePixels(page, svg, await diagram.photograph(`plain-${theme}`));
    expect(changed.different / inked).toBeGreaterThan(0.02);
  });
}

inEach((binding) => {
  test("exports hold the user's content, on screen or not", async ({ page }, { project }) => {
    const { svg, fonts, png, size } = await page.evaluate(async () => {
      const graph = lib.orchard();
      Object.assign(graph.edges[1] ?? {}, { label: 'R&D <1>' });
      await app.mount({ graph, initialCamera: { x: 5000, y: 0 } }, ['node', 'edge', 'label']);
      const text = await app.view.exportSvg();
      const blob = await app.view.exportPng();
      const { width, height } = await createImageBitmap(blob);
      app.view.jumpTo({ x: 24, y: 24 });
      await app.view.settled();
      const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
      const copy = document.body.appendChild(document.adoptNode(root.cloneNode(true)) as Element);
      const fonts = [app.all('.tag')[0], copy.querySelector('.tag')].map(
        (tag) => tag && getComputedStyle(tag).font,
      );
      copy.remove();
      return {
        fonts,
        svg: [root.querySelectorAll('.card').length, root.querySelector('.tag')?.textContent],
        png: btoa(String.fromCharCode(...new Uint8Array(await blob.arrayBuffer()))),
        size: { width: width / 2, height: height / 2 },
      };
    });
    expect(svg).toEqual([6, 'R&D <1>']);
    expect(fonts).toEqual([expect.stringContaining('16px'), fonts[0]]);
    const exported = Buffer.from(png, 'base64');
    writeFileSync(`${project.outputDir}/export-${binding}.png`, exported);
    const live = await page.screenshot({ clip: { x: HOST.left, y: HOST.top, ...size } });
    const { inked, different } = await comparePixels(page, live, exported);
    expect(inked).toBeGreaterThan(3000);
    // Text and borders snap to whole pixels differently in the two.
    expect(different / inked).toBeLessThan(0.08);
  });
});

test('exports shapes from a canvas view, at a given scale', async ({ page }) => {
  const exported = await page.evaluate(async () => {
    await app.mount({ renderer: lib.canvasRenderer(), collapsed: ['pear'] });
    const text = await app.view.exportSvg();
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    const { width } = await createImageBitmap(await app.view.exportPng({ scale: 3 }));
    const nodes = root.querySelectorAll('.espalier-node').length;
    return { nodes, scale: width / Number(root.getAttribute('width')) };
  });
  expect(exported).toEqual({ nodes: 5, scale: expect.closeTo(3, 1) });
});
