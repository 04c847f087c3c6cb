// Which card is on top, which cards are kept, and what becomes of the state of a node that goes.
import type { Id } from '@espalier/core';
import type { Page } from '@playwright/test';
import { expect, inEach, plus, test, type Diagram } from './fixtures.js';

const addField = ({ node }: Diagram, id: Id): Promise<void> =>
  node(id).evaluate((card) => {
    const field = Object.assign(document.createElement('input'), { size: 2 });
    card.querySelector('.card')?.append(field);
    return app.view.settled();
  });

/** Moves the camera, and has the view build its content anew. */
const jump = (page: Page, target: object): Promise<void> =>
  page.evaluate(
    (target) => (app.view.jumpTo(target), app.view.update({}), app.view.settled()),
    target,
  );

const remove = (page: Page, id: Id): Promise<void> =>
  page.evaluate(
    (id) =>
      app.edit(({ graph }) => {
        graph.nodes = graph.nodes.filter((node) => node.id !== id);
        graph.edges = graph.edges.filter(({ source, target }) => source !== id && target !== id);
      }),
    id,
  );

const lists = (page: Page): Promise<unknown[]> =>
  page.evaluate(() =>
    [app.view, app.mounted.model()].map(
      ({ selection = [], collapsed = [] }) => `${[...selection]}|${[...collapsed]}`,
    ),
  );

inEach(() => {
  test('the dragged, focused or hovered card is on top', async ({ page, diagram }) => {
    await page.evaluate(() => {
      const graph = lib.orchard();
      Object.assign(graph.edges[2] ?? {}, { label: 'early' });
      return app.mount({ graph, draggable: true }, ['node', 'label']);
    });
    const topAt = async (target: Parameters<Diagram['middleOf']>[0]) =>
      page.evaluate(
        ({ x, y }) => {
          const tree = app.all('.card')[0]?.getRootNode() as Document;
          return tree.elementFromPoint(x, y)?.closest<HTMLElement>('.espalier-item')?.dataset.id;
        },
        await diagram.middleOf(target),
      );
    await diagram.node('apple').evaluate((card) => {
      const menu = card.appendChild(document.createElement('div'));
      menu.style.cssText = 'position:absolute;top:100%;left:-90px;width:240px;height:200px';
    });
    expect(await topAt('cox')).toBe('cox');
    await diagram.node('apple').locator('span').hover();
    expect([await topAt('cox'), await topAt(page.locator('.tag'))]).toEqual(['apple', 'apple']);
    await page.mouse.move(0, 0);
    await diagram.node('apple').locator('button').focus();
    expect([await topAt('cox'), await topAt(page.locator('.tag'))]).toEqual(['apple', 'apple']);
    await diagram.hold(await diagram.middleOf('root'), plus(await diagram.middleOf('apple'), 0, 5));
    await diagram.node('apple').locator('button').focus();
    await diagram.settled();
    expect(await topAt('apple')).toBe('root');
  });

  test('a small graph keeps its cards, out of reach, until their nodes go', async ({
    page,
    diagram,
  }) => {
    await page.evaluate(() => app.mount({}, ['node']));
    await addField(diagram, 'cox');
    await page.locator('input').fill('kept');
    await diagram.click('root');
    const camera = await diagram.camera();
    await jump(page, { x: 9000 });
    await page.locator('#after').focus();
    await page.keyboard.press('Shift+Tab');
    await expect(diagram.node('root').locator('button')).toBeFocused();
    await jump(page, camera);
    await expect(page.locator('input')).toHaveValue('kept');
    await expect(page.locator('input')).toBeVisible();
    await jump(page, { x: 9000 });
    await remove(page, 'cox');
    await expect(page.locator('input')).toHaveCount(0);
  });

  test('a large graph keeps the cards that have had the focus', async ({ page, diagram }) => {
    await page.evaluate(() =>
      app.mount({ graph: lib.largeTree(1200, { width: 130, height: 40 }), initialNode: 700 }, [
        'node',
      ]),
    );
    await addField(diagram, 700);
    await page.locator('input').fill('kept');
    await page.evaluate(() => (app.view.fit(), app.view.settled()));
    await expect(page.locator('.card')).toHaveCount(1);
    await expect(page.locator('.card')).toBeHidden();
    await expect(page.locator('.espalier-mark[data-id="700"]')).toBeFocused();
    await jump(page, { node: 1100, zoom: 1 });
    await diagram.click(1100);
    expect(await page.locator('.card').count()).toBeLessThan(40);
    await jump(page, { node: 700 });
    await expect(page.locator('input')).toHaveValue('kept');
  });

  test('a node that is removed leaves the bound lists', async ({ page }) => {
    await page.evaluate(() =>
      app.mount({ selection: ['cox', 'pear', 'fig'], collapsed: ['pear'] }),
    );
    const count = () =>
      page.evaluate(() =>
        ['selection-change', 'collapsed-change'].map(
          (name) => app.events.filter((event) => event.name === name).length,
        ),
      );
    await remove(page, 'pear');
    expect(await count()).toEqual([1, 1]);
    await page.evaluate(() => {
      const graph = lib.orchard();
      graph.nodes.push({ id: 'fig' });
      return app.set({ graph });
    });
    expect(await lists(page)).toEqual(['cox,fig|', 'cox,fig|']);
    expect(await count()).toEqual([1, 1]);
  });

  test('a graph that is empty or unreadable for a while loses no state', async ({ page }) => {
    await page.evaluate(() => app.mount({ selection: ['cox', 'gala'], collapsed: ['pear'] }));
    for (const nodes of [[], [{ id: 'twice' }, { id: 'twice' }]]) {
      await page.evaluate((nodes) => app.set({ graph: { nodes, edges: [] } }), nodes);
      expect(await lists(page)).toEqual(['cox,gala|pear', 'cox,gala|pear']);
    }
    await page.evaluate(() => app.set({ graph: lib.graphOf('pear>bosc apple>cox') }));
    expect(await lists(page)).toEqual(['cox|pear', 'cox|pear']);
    await page.evaluate(() => app.set({ selection: ['pear', 'bosc', 'apple', 'cox'] }));
    await page.evaluate(() => app.set({ graph: { nodes: [] } }));
    expect(await page.evaluate(() => app.heard('selection-change').at(-1))).toEqual({
      selection: [],
    });
  });
});

test('keepCards chooses the cards that stay, and an export has them all', async ({ page }) => {
  await page.evaluate(() => app.mount({ keepCards: ({ id }) => id === 'cox' }, ['node']));
  await jump(page, { x: 9000 });
  await expect(page.locator('.card')).toHaveText(['COX']);
  const svg = await page.evaluate(() => app.view.exportSvg());
  expect([svg.match(/<foreignObject/g)?.length, /inert|visibility: hidden/.test(svg)]).toEqual([
    6,
    false,
  ]);
  await page.evaluate(() => app.set({ keepCards: false }));
  await expect(page.locator('.card')).toHaveCount(0);
});

test('nodes that are known by their index stay selected when another goes', async ({ page }) => {
  const heard = await page.evaluate(async () => {
    const root = { kids: [{}, {}] as object[] };
    const graph = lib.fromTree({
      root,
      children: (node: { kids?: object[] }) => node.kids,
    }) as never;
    await app.mount({ graph, selection: [2] });
    root.kids.shift();
    await app.set({ graph });
    return [app.heard('selection-change'), app.view.selection];
  });
  expect(heard).toEqual([[{ selection: [1] }], [1]]);
});
