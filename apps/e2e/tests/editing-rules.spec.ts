// What editing allows and refuses.
import type { EdgeData, Point } from '@espalier/core';
import { test } from './editor.js';
import { CORNER, expect, expectNear, MIDDLE, plus } from './fixtures.js';

const FREE_ROOM = plus(MIDDLE, 300, 150);
const SIZE = { width: 80, height: 40 };

const BLOCKS = {
  nodes: ['mic', 'mix', 'amp'].map((id) => ({
    id,
    width: 80,
    height: 80,
    ports: [
      { id: 'a', side: 'left' as const },
      { id: 'b', side: 'left' as const },
      { id: 'out', side: 'right' as const },
    ],
  })),
  edges: [{ source: 'mic', sourcePort: 'out', target: 'mix', targetPort: 'a' }],
};

const SHELVES = {
  nodes: [
    ...['top', 'low'].map((id) => ({ id, label: id, padding: 40 })),
    ...['jam', 'tea'].map((id) => ({ id, parent: 'top', ...SIZE })),
    { id: 'oil', parent: 'low', ...SIZE },
    { id: 'bag', ...SIZE },
  ],
  edges: [{ source: 'jam', target: 'tea' }],
};

test('the view never writes to the graph, and what is not applied goes back', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => {
    const graph = lib.orchard({ width: 80, height: 40 });
    for (const list of [graph.nodes, graph.edges]) Object.freeze(list).forEach(Object.freeze);
    return mountEditor({ graph: Object.freeze(graph) }, {}, false);
  });
  const home = await diagram.middleOf('cox');
  await diagram.drag(home, await diagram.middleOf('pear'));
  expect(await editor.edits()).toMatchObject([{ type: 'move', nodes: ['cox'], parent: 'pear' }]);
  expectNear(await diagram.middleOf('cox'), home);
  await diagram.drag(home, FREE_ROOM);
  expectNear(await diagram.middleOf('cox'), home);
  expect(await editor.edits()).toHaveLength(1);
  expect(
    await page.evaluate(() => [app.heard('node-click'), app.heard('background-click')]),
  ).toEqual([[], []]);
});

test('a loop, a second edge and what the application refuses are not joined', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => mountEditor({}, { canConnect: ({ target }) => target.id !== 'bosc' }));
  const connect = async (from: string, to: string, isRefused = false): Promise<void> => {
    await editor.hover(from);
    await diagram.hold(await editor.handle(from), await diagram.middleOf(to));
    if (isRefused) await expect(editor.mark('refused')).toHaveCount(1);
    await editor.hand('mouse').drop();
  };
  await connect('apple', 'bosc', true);
  await connect('apple', 'cox', true);
  await connect('apple', 'apple');
  expect(await editor.edits()).toEqual([]);
  await page.evaluate(() =>
    app.set({ plugins: [lib.editing({ loops: true, parallelEdges: true })] }),
  );
  for (const to of ['cox', 'apple', 'bosc']) await connect('apple', to);
  expect((await editor.edits()).map(({ target }) => target)).toEqual(['cox', 'apple', 'bosc']);
});

test('ports are joined from an output to an input, whichever is taken first', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(
    (graph) => mountEditor({ graph, layout: lib.layered, options: { direction: 'right' } }),
    BLOCKS,
  );
  await editor.hover('mix');
  await diagram.hold(
    await editor.handle('mix', 'out'),
    plus(await diagram.middleOf('amp'), 20, 20),
  );
  // The inputs of the other two blocks.
  await expect(editor.mark('handle')).toHaveCount(4);
  await editor.hand('mouse').drop();
  await editor.hover('amp');
  await diagram.drag(await editor.handle('amp', 'a'), await diagram.middleOf('mic'));
  await editor.hover('mic');
  await diagram.drag(await editor.handle('mic', 'b'), FREE_ROOM);
  await page.evaluate(() => app.set({ plugins: [lib.editing({ directedPorts: false })] }));
  await editor.hover('mic');
  await diagram.drag(await editor.handle('mic', 'out'), plus(await diagram.middleOf('amp'), 35, 0));
  expect(await editor.edits()).toMatchObject([
    { type: 'connect', source: 'mix', sourcePort: 'out', target: 'amp', targetPort: 'b' },
    { type: 'connect', source: 'mic', sourcePort: 'out', target: 'amp', targetPort: 'a' },
    { type: 'add', target: 'mic', targetPort: 'b' },
    { type: 'connect', source: 'mic', sourcePort: 'out', target: 'amp', targetPort: 'out' },
  ]);

  await page.evaluate(() => app.view.focus('mix'));
  await diagram.settled();
  await diagram.press('c', 'c');
  await expect(editor.mark('status')).toContainText('From mix (b)');
});

test('a card may have handles and a place for its text of its own', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() =>
    mountEditor(
      {
        renderNode({ id }) {
          const card = document.createElement('div');
          card.innerHTML = `<div data-espalier-label>${id}</div><button data-espalier-handle="">${id}</button>`;
          return card;
        },
      },
      { labelOf: ({ node }) => `${node?.id}!` },
    ),
  );
  await editor.hover('cox');
  await expect(editor.mark('handle')).toHaveCount(0);
  await diagram.drag(
    await diagram.middleOf(page.getByRole('button', { name: 'cox' })),
    await diagram.middleOf('pear'),
  );
  expect(await editor.edits()).toEqual([{ type: 'connect', source: 'cox', target: 'pear' }]);
  await page.evaluate(() => lib.editingOf(app.view).renameNode('cox'));
  await expect(editor.mark('rename')).toHaveValue('cox!');
  expectNear(
    await diagram.middleOf(editor.mark('rename')),
    await diagram.middleOf(diagram.node('cox').locator('[data-espalier-label]')),
  );
});

test('a node is dragged into a group, from one to another, and out', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate((graph) => mountEditor({ graph, layout: lib.layered }), SHELVES);
  const roomIn = async (group: string): Promise<Point> => {
    const { x, y, width, height } = await diagram
      .node(group)
      .evaluate((own) => own.getBoundingClientRect());
    return { x: x + width / 2, y: y + height - 8 };
  };
  const groupOf = (id: string): Promise<unknown> =>
    page.evaluate((id) => app.view.result?.nodes.find((node) => node.id === id)?.parent, id);
  await diagram.hold(await diagram.middleOf('bag'), await roomIn('low'));
  await diagram.settled();
  expectNear(await diagram.middleOf(editor.mark('target')), await diagram.middleOf('low'));
  await editor.hand('mouse').drop();
  expect(await groupOf('bag')).toBe('low');
  await diagram.drag(await diagram.middleOf('bag'), await roomIn('top'));
  expect(await groupOf('bag')).toBe('top');
  await diagram.drag(await diagram.middleOf('bag'), plus(CORNER, 30, 30));
  expect(await groupOf('bag')).toBeUndefined();

  // A group's room pans, and a double click there asks for a member.
  const [camera, room] = [await diagram.camera(), await roomIn('top')];
  await diagram.drag(room, plus(room, 30, 0));
  expect((await diagram.camera()).x).toBeCloseTo(camera.x + 30);
  await page.mouse.dblclick(room.x + 30, room.y);
  await expect
    .poll(async () => (await editor.edits()).at(-1))
    .toMatchObject({ type: 'add', group: 'top' });
});

test('deleting takes members and edges along, and spares what may not go', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(
    (graph) =>
      mountEditor(
        { graph, layout: lib.layered, collapsed: ['top'] },
        { canDelete: ({ node }) => node?.id !== 'oil' },
      ),
    SHELVES,
  );
  await diagram.click('bag');
  await diagram.press('ControlOrMeta+a', 'Backspace');
  expect(await editor.edits()).toEqual([
    { type: 'delete', nodes: ['top', 'jam', 'tea', 'bag'], edges: ['jam>tea'] },
  ]);
  expect(await diagram.ids()).toEqual(['low', 'oil']);
});

test('an empty graph gets its first node by a double click or a key', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => mountEditor({ graph: { nodes: [], edges: [] } }));
  await page.mouse.dblclick(MIDDLE.x, MIDDLE.y);
  await expect.poll(diagram.ids).toHaveLength(1);
  await diagram.settled();
  await diagram.press('Delete', 'n', 'n');
  expect(await editor.edges()).toHaveLength(1);
});

for (const [name, props] of Object.entries({
  'no layout': { layout: undefined },
  'layoutOnChange off': { layoutOnChange: false },
  draggable: { draggable: true },
})) {
  test(`with ${name}, nodes stay where they are put until that is undone`, async ({
    editor,
    diagram,
    page,
  }) => {
    await page.evaluate((props) => mountEditor({ ...props, selection: ['cox', 'gala'] }), props);
    const ids = ['cox', 'gala', 'root'];
    const places = (): Promise<Point[]> => Promise.all(ids.map((id) => diagram.middleOf(id)));
    const expectAt = async (by: number): Promise<void> =>
      (await places()).forEach((place, at) =>
        expectNear(place, plus(before[at] as Point, 0, at < 2 ? by : 0)),
      );
    const before = await places();
    await editor.hand('mouse').drag(before[0] as Point, plus(before[0] as Point, 0, 110));
    await expectAt(110);
    expect(await editor.edits()).toMatchObject([
      { type: 'move', nodes: ['cox', 'gala'], positions: [{}, {}] },
    ]);
    await diagram.press('m', 'ArrowDown', 'ArrowDown', 'Enter');
    await expectAt(130);
    await diagram.press('m', 'ArrowDown', 'Escape');
    await expectAt(130);
    await diagram.press('ControlOrMeta+z');
    await expectAt(110);
    await diagram.press('ControlOrMeta+z');
    await expectAt(0);
  });
}

test('each permission turns its edit off', async ({ editor, diagram, page }) => {
  const off = {
    canAdd: false,
    canMove: false,
    canDelete: false,
    canRename: false,
    canReconnect: false,
  };
  await page.evaluate(
    (off) => mountEditor({}, { ...off, canConnect: false, marquee: 'none' }),
    off,
  );
  await diagram.click('cox');
  await expect(editor.mark('handle')).toHaveCount(0);
  await diagram.press('n', 'c', 'm', 'F2', 'Delete', 'e', 'r', 'Delete');
  await expect(editor.mark('status')).toHaveText('');
  await expect(editor.mark('rename')).toHaveCount(0);
  await page.keyboard.down('Shift');
  await diagram.drag(CORNER, plus(CORNER, 40, 0));
  await page.keyboard.up('Shift');
  expect(await editor.edits()).toEqual([]);
  expect(await page.evaluate(() => app.heard('camera-change').length)).toBeGreaterThan(1);

  // Nodes that cannot be moved are handles as a whole.
  await page.evaluate(
    (off) => app.set({ plugins: [lib.editing({ ...off, marquee: 'drag' })] }),
    off,
  );
  await expect(editor.mark('handle')).toHaveCount(0);
  await diagram.drag(await diagram.middleOf('cox'), await diagram.middleOf('pear'));
  expect(await editor.edits()).toEqual([{ type: 'connect', source: 'cox', target: 'pear' }]);
  await diagram.drag(plus(CORNER, 20, 20), FREE_ROOM);
  expect(await editor.selection()).toHaveLength(12);
});

test('canMove is asked for the node and for each place, and labels are translated', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() =>
    mountEditor(
      {},
      {
        canMove: ({ nodes, parent }) => nodes[0]?.id !== 'pear' && parent?.id !== 'bosc',
        labels: { move: '{1} bewegen', keys: 'Pfeile' },
      },
    ),
  );
  await diagram.drag(await diagram.middleOf('cox'), await diagram.middleOf('bosc'));
  await diagram.drag(await diagram.middleOf('pear'), await diagram.middleOf('apple'));
  expect(await editor.edits()).toEqual([]);
  await diagram.click('cox');
  await diagram.press('m');
  await expect(editor.mark('status')).toHaveText('COX bewegen Pfeile');
});

test('edges are selected, renamed and deleted from the application too', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => mountEditor());
  await diagram.click(await editor.onEdge('apple', 'cox'));
  await page.keyboard.down('Shift');
  await diagram.click(await editor.onEdge('pear', 'bosc'));
  await diagram.click('root');
  await page.keyboard.up('Shift');
  expect(await editor.selection()).toEqual(['root', 'apple>cox', 'pear>bosc']);
  await diagram.click(CORNER);
  await page.evaluate(() => lib.editingOf(app.view).renameEdge(story.graph.edges[1] as EdgeData));
  await page.keyboard.type('ripe');
  await diagram.press('Enter');
  await page.evaluate(() => {
    const controls = lib.editingOf(app.view);
    controls.selectEdges(story.graph.edges.slice(0, 1));
    controls.deleteSelection();
    return app.view.settled();
  });
  expect(await editor.edits()).toEqual([
    { type: 'rename', edge: 'root>pear', label: 'ripe' },
    { type: 'delete', nodes: [], edges: ['root>apple'] },
  ]);
  const counts = await page.evaluate(() =>
    app.heard('edge-selection-change').map(({ edges }) => edges.length),
  );
  expect(counts).toEqual([1, 2, 0, 1, 0]);
});

test('a click on a handle asks for a node, and opens a collapsed parent', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => mountEditor({ collapsed: ['apple'] }));
  await editor.hover('apple');
  await diagram.click(await editor.handle('apple'));
  expect(await editor.edits()).toMatchObject([{ type: 'add', source: 'apple' }]);
  expect(await diagram.ids()).toHaveLength(7);
});

test('without the plugin nothing of it is left, and bad options are refused', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => mountEditor());
  const home = await diagram.middleOf('cox');
  await diagram.hold(home, FREE_ROOM);
  await page.evaluate(() => app.set({ plugins: [false] }));
  await editor.hand('mouse').drop();
  expectNear(await diagram.middleOf('cox'), home);
  await expect(page.locator('.espalier-sketch, .espalier-status, .espalier-actions')).toHaveCount(
    0,
  );
  const messages = await page.evaluate(() =>
    [
      () => lib.editingOf(app.view),
      () => lib.editing({ canConect: true } as object),
      () => lib.editing({ marquee: true } as object),
      () => app.view.update({ plugins: [lib.editing] as never }),
    ].map((act) => {
      try {
        return act();
      } catch (error) {
        return (error as Error).message;
      }
    }),
  );
  expect(messages).toEqual([
    'The view has no editing; give it plugins: [editing()].',
    'editing has no option "canConect"; did you mean "canConnect"?',
    "Option marquee is true; give 'shift', 'drag' or 'none'.",
    'Option plugins is [null]; give a list such as [minimap()].',
  ]);
});
