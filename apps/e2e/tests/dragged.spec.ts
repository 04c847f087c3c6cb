// A dragged node stays where it is left, and under the pointer while it is held.
import type { Point } from '@espalier/core';
import type { Props } from '../pages/app.js';
import { expect, expectNear, inEach, plus, test, type Diagram } from './fixtures.js';

const relabel = ({ page }: Diagram, label = 'A much longer name'): Promise<void> =>
  page.evaluate(
    (label) => app.edit(({ graph }) => void Object.assign(graph.nodes[3] ?? {}, { label })),
    label,
  );

const grow = ({ page }: Diagram): Promise<void> =>
  page.evaluate(() =>
    app.edit(({ graph }) => {
      graph.nodes.push({ id: 'fig', label: 'FIG' });
      graph.edges.push({ source: 'apple', target: 'fig' });
    }),
  );

const position = ({ page }: Diagram, id: string): Promise<Point> =>
  page.evaluate((id) => app.view.result?.position(id) as Point, id);

/** Returns where the node is left. */
async function move(diagram: Diagram, id: string, x = 60, y = 110): Promise<Point> {
  const start = await diagram.middleOf(id);
  await diagram.drag(start, plus(start, x, y));
  return plus(start, x, y);
}

const isInRow = async (diagram: Diagram): Promise<boolean> =>
  (await position(diagram, 'bosc')).y === (await position(diagram, 'gala')).y;

inEach(() => {
  test('a dragged card stays through changes of data, until one of structure', async ({
    page,
    diagram,
  }) => {
    await page.evaluate(() => app.mount({ draggable: true }, ['node']));
    const start = await diagram.middleOf('bosc');
    const left = plus(start, 60, 110);
    const camera = await diagram.camera();
    await diagram.hold(start, left);
    await diagram.settled();
    await relabel(diagram, 'In mid-drag');
    expectNear(await diagram.middleOf('bosc'), left);
    await page.mouse.up();
    await diagram.settled();
    const dropped = await position(diagram, 'bosc');
    await relabel(diagram);
    await page.evaluate(() => app.set({ selection: ['cox'], nodeStyle: { bold: true } }));
    await expect(diagram.node('cox')).toHaveText('A much longer name');
    expectNear(await diagram.middleOf('bosc'), left);
    expectNear(await position(diagram, 'bosc'), dropped, 0.01);
    expect(await diagram.camera()).toEqual(camera);
    // The others have made room for the longer name.
    const [cox, gala] = await Promise.all(
      ['cox', 'gala'].map((id) => diagram.node(id).boundingBox()),
    );
    expect(gala?.x).toBeGreaterThan((cox?.x ?? 0) + (cox?.width ?? Infinity));
    await grow(diagram);
    expect(await isInRow(diagram)).toBe(true);
  });
});

const SETUPS: Record<string, () => Promise<void>> = {
  Canvas: () => app.mount({ draggable: true, renderer: lib.canvasRenderer() }),
  'a router': () => app.mount({ draggable: true, router: lib.route }),
  'a runner': () => app.mount({ draggable: true, runner: lib.layoutAsync }),
  stable: () => app.mount({ draggable: true, stable: true, layout: lib.layered }),
  'no layout on change': () => app.mount({ draggable: true, layoutOnChange: false }),
  'no layout': () => {
    const graph = lib.tree(lib.orchard()).toJSON() as Props['graph'];
    return app.mount({ draggable: true, layout: undefined, graph });
  },
};

for (const [name, setUp] of Object.entries(SETUPS)) {
  test(`with ${name}, dragged nodes stay until relayout()`, async ({ page, diagram }) => {
    await page.evaluate(setUp);
    const first = await move(diagram, 'bosc', -320, 90);
    const [start, root] = [await diagram.middleOf('pear'), await diagram.middleOf('root')];
    const second = plus(start, 140, 20);
    await diagram.hold(start, second);
    await diagram.settled();
    await relabel(diagram, 'Cx');
    expectNear(await diagram.middleOf('pear'), second);
    await page.mouse.up();
    await relabel(diagram, 'COX');
    expectNear(await diagram.middleOf('bosc'), first);
    expectNear(await diagram.middleOf('pear'), second);
    expectNear(await diagram.middleOf('root'), root);
    await page.evaluate(() => (app.view.relayout(), app.view.settled()));
    expect(await isInRow(diagram)).toBe(true);
  });
}

test('a node stays under a still pointer while the structure changes', async ({
  page,
  diagram,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.evaluate(() =>
    app.mount({ draggable: true, layoutAnimation: { duration: 60 } }, ['node']),
  );
  const [start, camera] = [await diagram.middleOf('bosc'), await diagram.camera()];
  await diagram.hold(start, plus(start, 60, 110));
  await diagram.settled();
  const watch = await page.evaluateHandle(() => {
    const seen = new Set<string>();
    const look = (): void => {
      const { x, y } = (app.all('[data-id=bosc][role]')[0] as Element).getBoundingClientRect();
      seen.add(`${Math.round(x)} ${Math.round(y)}`);
      requestAnimationFrame(look);
    };
    look();
    return seen;
  });
  await grow(diagram);
  expect(await watch.evaluate(({ size }) => size)).toBe(1);
  expect(await diagram.camera()).toEqual(camera);
  await page.mouse.move(start.x + 70, start.y + 120);
  await page.mouse.up();
  await relabel(diagram);
  expectNear(await diagram.middleOf('bosc'), plus(start, 70, 120));
});

test('a dragged group stays whole, and is fitted to a member that leaves its place', async ({
  page,
  diagram,
}) => {
  await page.evaluate(() => {
    const graph = lib.orchard();
    graph.nodes.push({ id: 'pears', label: 'Pears' });
    for (const at of [2, 5]) Object.assign(graph.nodes[at] ?? {}, { parent: 'pears' });
    return app.mount({ graph, layout: lib.layered, draggable: true });
  });
  const boxes = () =>
    page.evaluate(() =>
      ['pears', 'pear', 'bosc'].flatMap((id) =>
        Object.values(app.view.result?.box(id) ?? {}).map(Math.round),
      ),
    );
  const { x, y } = (await diagram.node('pears').boundingBox()) as Point;
  await diagram.drag({ x: x + 6, y: y + 6 }, { x: x + 126, y: y + 66 });
  const dragged = await boxes();
  await relabel(diagram);
  expect(await boxes()).toEqual(dragged);
  await move(diagram, 'bosc', 70, 30);
  const stretched = await boxes();
  await relabel(diagram, 'COX');
  expect(await boxes()).toEqual(stretched);
  await diagram.photograph('dragged-group');
});

for (const layoutOnChange of [true, false]) {
  test(`a position in the data wins, and so does its removal; layoutOnChange ${layoutOnChange}`, async ({
    page,
    diagram,
  }) => {
    await page.evaluate(
      (layoutOnChange) => app.mount({ draggable: true, layoutOnChange }),
      layoutOnChange,
    );
    const write = (point?: Point) =>
      page.evaluate(
        (point) =>
          app.edit(
            ({ graph }) => void Object.assign(graph.nodes[5] ?? {}, { x: point?.x, y: point?.y }),
          ),
        point,
      );
    const home = await position(diagram, 'bosc');
    await move(diagram, 'bosc');
    for (const point of [
      await position(diagram, 'bosc'),
      { x: 300, y: 20 },
      undefined,
      { x: 250, y: 200 },
    ]) {
      await write(point);
      await relabel(diagram, 'COX');
      expectNear(await position(diagram, 'bosc'), point ?? home, 0.01);
    }
  });
}

test('collapsing, other options and another layout arrange a dragged node again', async ({
  page,
  diagram,
}) => {
  await page.evaluate(() => app.mount({ draggable: true, options: { direction: 'down' } }));
  await move(diagram, 'bosc');
  await page.evaluate(() => app.set({ layout: lib.tree, options: { direction: 'down' } }));
  expect(await isInRow(diagram)).toBe(false);
  await page.evaluate(() => app.set({ options: { direction: 'up' } }));
  expect(await isInRow(diagram)).toBe(true);
  await move(diagram, 'bosc', 60, 30);
  await page.evaluate(() => app.set({ layout: lib.layered }));
  expect(await isInRow(diagram)).toBe(true);
  await move(diagram, 'pear', 60, 30);
  await page.evaluate(() => app.set({ collapsed: ['apple'] }));
  expect((await position(diagram, 'pear')).y).toBe((await position(diagram, 'apple')).y);
});
