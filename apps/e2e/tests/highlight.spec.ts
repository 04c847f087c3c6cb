import type { Page } from '@playwright/test';
import type { Props } from '../pages/app.js';
import { expect, inEach, test } from './fixtures.js';

/** What is not dimmed: nodes and groups by id, and edges as `>target`. */
const lit = (page: Page): Promise<string> =>
  page.evaluate(() =>
    app
      .all(
        '.espalier-node, .espalier-group, .espalier-edge, .espalier-card, [part=edge], .espalier-own-label',
      )
      .filter((item) => getComputedStyle(item).opacity === '1')
      .flatMap((item) => {
        const { id, target } = (item as HTMLElement).dataset;
        const end = target ?? item.querySelector<SVGElement>('[data-wire]')?.dataset.wire;
        return end ? `>${end}` : (id ?? (item.textContent || []));
      })
      .sort()
      .join(' '),
  );

const set = async (page: Page, highlight: Props['highlight']): Promise<string> => {
  await page.evaluate((highlight) => app.set({ highlight }), highlight);
  return lit(page);
};

inEach((binding) => {
  test('a highlight dims the other cards, edges and labels, and makes nothing anew', async ({
    page,
    diagram,
  }) => {
    await page.evaluate(() => {
      const graph = lib.orchard();
      Object.assign(graph.edges[2] ?? {}, { id: 'e', label: 'early' });
      Object.assign(graph.edges[4] ?? {}, { label: 'late' });
      return app.mount({ graph }, ['node', 'edge', 'label']);
    });
    const all = await lit(page);
    const changes = await page.evaluateHandle(() => {
      const seen: unknown[] = [];
      new MutationObserver((records) => seen.push(...records)).observe(
        app.all('.espalier-overlay')[0] as Element,
        { childList: true, subtree: true },
      );
      app.events = [];
      return seen;
    });
    expect(await set(page, { nodes: ['root', 'apple', 'cox'] })).toBe(
      '>apple >cox apple cox early root',
    );
    if (binding === 'view') await diagram.photograph('highlight-cards');
    expect(await set(page, { edges: ['e'] })).toBe('>cox apple cox early');
    expect(await set(page, { nodes: ['root'], edges: [{ source: 'pear', target: 'bosc' }] })).toBe(
      '>bosc late root',
    );
    expect(await set(page, { nodes: [] })).toBe(all);
    expect(await changes.evaluate((seen) => seen.length + app.heard('layout-start').length)).toBe(
      0,
    );
    await page.evaluate(() =>
      app.edit(({ highlight }) => void (highlight?.nodes as string[]).push('gala')),
    );
    expect(await lit(page)).toBe('gala');
    expect(await page.evaluate(() => app.view.exportSvg())).not.toMatch(/opacity(: |=")0\.2/);
    expect(await set(page, undefined)).toBe(all);
  });

  test('the edges and nodes of a tree with no ids are found again', async ({ page }) => {
    await page.evaluate(async () => {
      const root = { name: 'a', kids: [{ name: 'b' }, { name: 'c' }] };
      const make = () =>
        lib.fromTree<{ name: string; kids?: { name: string }[] }>({
          root,
          children: (node) => node.kids,
        }) as never;
      await app.mount({ graph: make() });
      const edges = [app.view.result?.edges[1] as never];
      await app.set({ graph: make(), highlight: { edges } });
    });
    expect(await lit(page)).toBe('0 2 >2');
  });
});

test('groups around what stands out stay readable, also while it moves', async ({
  page,
  diagram,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.evaluate(() => {
    const graph = lib.orchard();
    graph.nodes.push({ id: 'pears', label: 'Pears' }, { id: 'apples', label: 'Apples' });
    for (const at of [1, 3, 4]) Object.assign(graph.nodes[at] ?? {}, { parent: 'apples' });
    for (const at of [2, 5]) Object.assign(graph.nodes[at] ?? {}, { parent: 'pears' });
    const highlight = { edges: ({ target }: { target?: unknown }) => target === 'pear' };
    return app.mount({ graph, layout: lib.layered, highlight, layoutAnimation: { duration: 150 } });
  });
  expect(await lit(page)).toBe('>pear pear pears root');
  await diagram.photograph('highlight-svg');
  const seen = await page.evaluate(async () => {
    const opacities = new Set<string>();
    app.view.collapse('pears');
    for (let frame = 0; frame < 8; frame++) {
      await lib.frame();
      opacities.add(getComputedStyle(app.all('.espalier-node[data-id=cox]')[0] as Element).opacity);
    }
    await app.view.settled();
    return [...opacities];
  });
  expect([seen, await lit(page)]).toEqual([['0.2'], '>pears pears root']);
});

test('a canvas dims too', async ({ page, diagram }) => {
  await page.evaluate(() =>
    app.mount({ renderer: lib.canvasRenderer(), highlight: { nodes: ['root', 'pear'] } }),
  );
  await diagram.photograph('highlight-canvas');
  const alphas = await page.evaluate(() =>
    ['pear', 'cox'].map((id) => {
      const { x = 0, y = 0, width = 0 } = app.view.result?.box(id) ?? {};
      const at = app.view.toScreen({ x: x - width / 2 + 4, y });
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context?.drawImage(app.all('canvas')[0] as HTMLCanvasElement, -at.x, -at.y);
      return context?.getImageData(0, 0, 1, 1).data[3];
    }),
  );
  expect(alphas).toEqual([255, 51]);
});

test('a crowd of outlines dims too', async ({ page, diagram }) => {
  await page.evaluate(() =>
    app.mount({ graph: lib.largeTree(2500), highlight: { nodes: [0, 1, 5, 21] } }),
  );
  await diagram.photograph('highlight-crowd');
  const opacities = await page.evaluate(() =>
    app.all('.espalier-edges path').map((path) => getComputedStyle(path).opacity),
  );
  expect(opacities).toEqual(['0.2', '1']);
});
