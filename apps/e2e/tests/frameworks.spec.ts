import type { GraphView } from '@espalier/lit';
import { expect, FRAMEWORKS, inEach, plus, test } from './fixtures.js';

inEach(() => {
  test('lays out once on a mount, and not for a literal made anew', async ({ page }) => {
    const calls = await page.evaluate(async () => {
      let count = 0;
      const literals = () => ({ options: { origin: { x: 1, y: 2 } } });
      await app.mount({ ...literals(), layout: (input) => (count++, lib.tree(input)) });
      await app.set(literals());
      return count;
    });
    expect(calls).toBe(1);
  });

  test('the headless form gives a result, an error, and nothing stale', async ({ page }) => {
    const state = () =>
      page.evaluate(() => {
        const { result, error, isPending } = app.headless.state();
        return [result?.nodes.length, error !== undefined, isPending];
      });
    await page.evaluate(async () => {
      const made = await app.binding.headless?.(app.host, {
        graph: lib.orchard(),
        layout: lib.tree,
      });
      if (made) app.headless = made;
    });
    await expect(page.locator('output')).toHaveText('6');
    await page.evaluate(() => app.headless.edit(({ nodes }) => nodes.push({ id: 'plum' })));
    await expect(page.locator('output')).toHaveText('7');
    await page.evaluate(() => app.headless.edit(({ nodes }) => nodes.push({ id: 'plum' })));
    expect(await state()).toEqual([7, true, false]);

    await page.evaluate(async () => {
      await app.headless.set({ runner: lib.held.runner, graph: lib.largeTree(2) });
      await app.headless.set({ graph: lib.largeTree(3) });
    });
    expect(await state()).toEqual([7, false, true]);
    await page.evaluate(() => lib.held.finish.toReversed().forEach((finish) => finish()));
    await expect(page.locator('output')).toHaveText('3');

    await page.evaluate(async () => {
      await app.headless.set({ graph: lib.largeTree(4) });
      await app.headless.unmount();
      lib.held.finish.at(-1)?.();
    });
    expect(await page.evaluate(() => lib.held.finish.length)).toBe(3);
    expect((await state())[0]).toBe(3);
  });
}, FRAMEWORKS);

inEach(() => {
  test('sees changes in place behind an adapter, in a list, and in what a style reads', async ({
    page,
    diagram,
  }) => {
    await page.evaluate(async () => {
      await app.mount({ selection: [], colors: { nodeText: '#000000' } });
      // As a template does with `{ nodes, edges }` at each render.
      await app.edit((props) => (props.graph = { ...props.graph }));
      await app.edit((props) => {
        const { nodes } = props.graph;
        const children = (node: object) => (node === nodes[0] ? nodes.slice(1) : []);
        Object.assign(props, { graph: lib.fromTree({ root: nodes[0] as object, children }) });
        props.nodeStyle = ({ id }) => ({ fill: id === props.title ? '#ff0000' : '#ffffff' });
        Object.assign(app, { nodes });
      });
      await app.edit(() => Reflect.get(app, 'nodes').push({ id: 'plum' }));
      await app.edit(({ selection }) => (selection as string[]).push('plum'));
      await app.set({ title: 'plum' });
    });
    await expect(diagram.node('plum')).toHaveAttribute('aria-selected', 'true');
    const shape = page.locator('.espalier-node[data-id=plum] :is(rect, path)');
    await expect(shape).toHaveCSS('fill', 'rgb(255, 0, 0)');
    expect(await page.evaluate(() => app.heard('layout-ready').length)).toBe(3);
  });
}, ['vue', 'svelte']);

inEach(() => {
  test('takes attributes, has CSS parts, and survives a move', async ({ page, diagram }) => {
    const element = await page.evaluateHandle(async () => {
      app.host.innerHTML = `<style>::part(node) { color: rgb(1, 2, 3) }</style>
        <espalier-graph title="Fruit" toggle-on-click selectable="false" max-zoom="0.5" draggable>`;
      const made = app.host.lastElementChild as GraphView;
      await made.updateComplete;
      Object.assign(made, { graph: lib.orchard(), layout: lib.tree, renderNode: () => 'fruit' });
      await made.updateComplete;
      Object.assign(app, { mounted: { view: made.view } });
      await made.view?.settled();
      return made;
    });
    await expect(diagram.node('cox')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(page.getByRole('tree')).toHaveAccessibleName('Fruit');
    await diagram.click('apple');
    expect(
      await element.evaluate(async (made) => {
        const { view } = made;
        document.body.append(made);
        await made.updateComplete;
        const seen = [made.view === view, view?.collapsed, view?.selection, view?.camera.zoom];
        made.remove();
        await made.updateComplete;
        return [...seen, made.draggable, made.view];
      }),
    ).toEqual([true, ['apple'], [], 0.5, true, undefined]);
    await element.evaluate((made) => app.host.append(made));
    await expect(page.locator('[part=node]')).toHaveCount(6);
  });
}, ['lit']);

inEach(() => {
  test('a bare attribute turns a flag on', async ({ page, diagram }) => {
    // What Vue's compiler makes of `<GraphView toggle-on-click draggable>`.
    await page.evaluate(() => app.mount({ 'toggle-on-click': '', draggable: '' } as object));
    await diagram.click('apple');
    expect(await diagram.ids()).not.toContain('cox');
    const bosc = await diagram.middleOf('bosc');
    await diagram.drag(bosc, plus(bosc, 40, 0));
    expect(await page.evaluate(() => app.heard('node-drag-end').length)).toBe(1);
  });
}, ['vue']);
