import { expect, expectNear, inEach, test } from './fixtures.js';

inEach(() => {
  test('a node expanded far from the centre stays under the pointer', async ({ page, diagram }) => {
    await page.evaluate(() =>
      app.mount({ graph: lib.largeTree(21), collapsed: [1, 2, 3, 4], selection: [] }, ['node']),
    );
    expect(await diagram.ids()).toHaveLength(5);
    const button = diagram.node(4).locator('button');
    const [start, place] = [await diagram.middleOf(4), await diagram.middleOf(button)];
    await diagram.click(place);
    expect(await diagram.ids()).toHaveLength(9);
    expectNear(await diagram.middleOf(4), start);
    await expect(button).toHaveText('−');
    // The button is the user's own control, so it selects nothing.
    const model = () =>
      page.evaluate(() => {
        const { collapsed = [], selection = [] } = app.mounted.model();
        return [[...collapsed], [...selection]];
      });
    expect(await model()).toEqual([[1, 2, 3], []]);
    // What the application was told comes back as a prop, and costs no second layout.
    expect(await page.evaluate(() => app.heard('layout-ready').length)).toBe(2);

    await diagram.click(place);
    expect(await diagram.ids()).toHaveLength(5);
    expectNear(await diagram.middleOf(4), start);
    await page.evaluate(() => app.set({ collapsed: [] }));
    expect(await diagram.ids()).toHaveLength(21);
  });
});

test('the controller collapses, and a click does with toggleOnClick', async ({ page, diagram }) => {
  await page.evaluate(() => app.mount({ toggleOnClick: true }));
  await diagram.click('apple');
  expect(await diagram.ids()).toEqual(['root', 'apple', 'pear', 'bosc']);
  await expect(diagram.node('apple')).toHaveAttribute('aria-expanded', 'false');
  await diagram.photograph('collapsed');
  const states = await page.evaluate(() =>
    (['expand', 'expand', 'collapse', 'toggle'] as const).map((method) => {
      app.view[method]('apple');
      return app.view.isCollapsed('apple');
    }),
  );
  expect(states).toEqual([false, false, true, false]);
  expect(await page.evaluate(() => app.heard('collapsed-change').length)).toBe(4);
  await expect(page.evaluate(() => app.view.collapse('plum'))).rejects.toThrow(/plum/);
});

test('in a graph, a node stays while a visible path reaches it', async ({ page, diagram }) => {
  await page.evaluate(() =>
    app.mount({ graph: lib.graphOf('a>b a>c b>d c>d d>e e>d'), layout: lib.layered }),
  );
  await page.evaluate(() => app.set({ collapsed: ['b'] }));
  expect(await diagram.ids()).toEqual(['a', 'b', 'c', 'd', 'e']);
  await page.evaluate(() => app.set({ collapsed: ['b', 'c'] }));
  expect(await diagram.ids()).toEqual(['a', 'b', 'c']);
});

test('edges into a closed group end on it', async ({ page, diagram }) => {
  await page.evaluate(() => {
    const graph = lib.graphOf('in>a a>b b>out');
    for (const node of graph.nodes) if (node.label?.length === 1) node.parent = 'box';
    graph.nodes.push({ id: 'box', label: 'Box' });
    return app.mount({ graph, layout: lib.layered, collapsed: ['box'] }, ['node']);
  });
  const edges = () =>
    page.evaluate(() => app.view.result?.toJSON().edges.map((e) => `${e.source}>${e.target}`));
  expect(await edges()).toEqual(['in>box', 'box>out']);
  const start = await diagram.middleOf('box');
  await diagram.click(await diagram.middleOf(diagram.node('box').locator('button')));
  expect(await edges()).toEqual(['in>a', 'a>b', 'b>out']);
  expectNear(await diagram.middleOf('box'), start);
  await diagram.photograph('group');
});
