// How a gesture of editing copes with being given up, and with a page that changes under it.
import { test } from './editor.js';
import { expect, expectNear, HOST, MIDDLE, plus } from './fixtures.js';

const FREE_ROOM = plus(MIDDLE, 300, 150);

test('Escape, and a drop outside the view, give a gesture up', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => mountEditor());
  const home = await diagram.middleOf('cox');
  await diagram.hold(home, await diagram.middleOf('pear'));
  await diagram.press('Escape');
  expectNear(await diagram.middleOf('cox'), home);
  await editor.hand('mouse').drop();
  await editor.hover('cox');
  await diagram.drag(await editor.handle('cox'), { x: MIDDLE.x, y: HOST.top + HOST.height + 50 });
  await page.mouse.dblclick(home.x, home.y);
  await expect(editor.mark('rename')).toBeFocused();
  await page.keyboard.type('n');
  await diagram.press('Escape');
  expect(await editor.edits()).toEqual([]);
  await expect(diagram.node('cox')).toBeFocused();
});

test('a gesture outlives an update, and ends with its node', async ({ editor, diagram, page }) => {
  await page.evaluate(() => mountEditor({ autoFit: false }));
  const add = (id: string): Promise<void> =>
    page.evaluate((id) => {
      const { nodes, edges } = story.graph;
      story.set({ nodes: [...nodes, { id }], edges: [...edges, { source: 'root', target: id }] });
      return app.view.settled();
    }, id);
  await diagram.hold(await diagram.middleOf('cox'), FREE_ROOM);
  await add('fig');
  expectNear(await diagram.middleOf('cox'), FREE_ROOM);
  const { x, y } = await diagram.middleOf('fig');
  await page.mouse.move(x, y);
  await editor.hand('mouse').drop();
  expect(await editor.edges()).toContain('fig>cox');

  await editor.hover('gala');
  await diagram.hold(await editor.handle('gala'), await diagram.middleOf('pear'));
  await page.evaluate(() => app.set({ graph: lib.graphOf('root>apple root>pear') }));
  await editor.hand('mouse').drop();
  expect(await editor.edits()).toHaveLength(1);
});

test('a gesture at the border pans to what is beyond it, and no further', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() =>
    mountEditor({ graph: lib.largeTree(21, { width: 80, height: 40 }), initialNode: 5 }),
  );
  await editor.hover(5);
  await diagram.hold(await editor.handle(5), { x: HOST.left + HOST.width - 2, y: MIDDLE.y });
  await diagram.settled();
  const last = await diagram.middleOf(20);
  expect(HOST.left + HOST.width - last.x).toBeCloseTo(100, -1);
  await page.mouse.move(last.x, last.y);
  await editor.hand('mouse').drop();
  expect(await editor.edits()).toEqual([{ type: 'connect', source: 5, target: 20 }]);
});

test('two fingers pinch though the first is on a node', async ({ editor, diagram, page }) => {
  await page.evaluate(() => mountEditor());
  const at = await diagram.middleOf('cox');
  await diagram.touch([at, plus(at, -50, 0)], [plus(at, 100, 80), plus(at, 200, 160)]);
  expect((await diagram.camera()).zoom).toBeGreaterThan(1.5);
  expect(await editor.edits()).toEqual([]);
});

test('editing follows the pointer in a scaled page', async ({ editor, diagram, page }) => {
  await page.evaluate(() => ((app.host.style.transform = 'scale(.6)'), mountEditor()));
  await editor.hover('cox');
  await diagram.hold(await editor.handle('cox'), await diagram.middleOf('pear'));
  await diagram.settled();
  expectNear(await diagram.middleOf(editor.mark('target')), await diagram.middleOf('pear'));
});
