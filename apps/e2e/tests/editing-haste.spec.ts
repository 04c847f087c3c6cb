// People are quicker than layouts and servers, and less exact than a test's pointer.
import type { Edit } from '@espalier/view/editing';
import type { Page } from '@playwright/test';
import { test } from './editor.js';
import { expect, expectNear, HOST, plus } from './fixtures.js';

declare global {
  /** Applies the edits that have been held back, as a server's answer would. */
  var answer: () => Promise<void>;
}

const mountSlowEditor = (page: Page): Promise<void> =>
  page.evaluate(async () => {
    await mountEditor({}, {}, false);
    const waiting: Edit[] = [];
    app.view.on('edit', (edit) => void waiting.push(edit as Edit));
    globalThis.answer = () => {
      for (const edit of waiting.splice(0)) story.apply(edit);
      return app.view.settled();
    };
  });

const labels = (page: Page): Promise<unknown[]> =>
  page.evaluate(() => story.graph.nodes.map(({ label }) => label));

for (const comes of ['during', 'after']) {
  test(`a name goes to a new node that comes ${comes} the typing`, async ({
    editor,
    diagram,
    page,
  }) => {
    await mountSlowEditor(page);
    const before = await labels(page);
    await diagram.click('cox');
    for (const key of ['n', 'F2', ...'Sp']) await page.keyboard.press(key);
    if (comes === 'during') await page.evaluate(() => answer());
    await diagram.press(...'ur', 'Enter');
    for (let round = 0; round < 2; round++) await page.evaluate(() => answer());
    expect(await labels(page)).toEqual([...before, 'Spur']);
    await expect(diagram.node((await editor.selection())[0] as string)).toBeFocused();
  });
}

test('keys that follow a double click at once go to the field', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => mountEditor());
  const focused = await diagram.node('cox').evaluate(async (mark) => {
    const { x, y, width, height } = mark.getBoundingClientRect();
    const at = { clientX: x + width / 2, clientY: y + height / 2 };
    mark.dispatchEvent(new MouseEvent('dblclick', { ...at, bubbles: true, detail: 2 }));
    await undefined;
    return document.activeElement?.className;
  });
  expect(focused).toBe('espalier-rename');
  await diagram.press(...'Nec', 'Enter');
  expect(await editor.edits()).toEqual([{ type: 'rename', node: 'cox', label: 'Nec' }]);
});

test('a node is not left with no text, and a long text stays in the view', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => mountEditor());
  await diagram.click('cox');
  await diagram.press('F2', 'Backspace', 'Enter', 'F2');
  expect(await editor.edits()).toEqual([]);
  await page.keyboard.insertText('a long name '.repeat(30));
  const field = await editor
    .mark('rename')
    .evaluate((own) => [own.getBoundingClientRect().right, own.scrollWidth - own.clientWidth]);
  expect(field).toEqual([HOST.left + HOST.width, 0]);
});

test('Delete, held or pressed again, takes only what was chosen', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => mountEditor());
  await diagram.click('cox');
  for (let repeat = 0; repeat < 3; repeat++) {
    await page.keyboard.down('Delete');
    await diagram.settled();
  }
  await page.keyboard.up('Delete');
  await expect(diagram.node('apple')).toBeFocused();
  await diagram.press('Delete', 'ArrowDown', 'Delete');
  expect((await editor.edits()).map(({ nodes }) => nodes)).toEqual([['cox'], ['gala']]);
});

test('deletions that overlap are all applied, however late', async ({ editor, diagram, page }) => {
  await mountSlowEditor(page);
  for (const node of ['cox', 'apple']) {
    await diagram.click(node);
    await diagram.press('Delete', 'Delete');
  }
  await page.evaluate(() => answer());
  expect(await editor.edges()).toEqual(['pear>bosc', 'root>pear']);
});

test('a node that is shown only until a layout ends gives no edit', async ({
  editor,
  diagram,
  page,
}) => {
  await page.evaluate(() => mountEditor());
  await diagram.click('cox');
  await page.evaluate(async () => {
    app.view.update({ runner: () => new Promise(() => {}) });
    story.apply({ type: 'delete', nodes: ['cox'], edges: [] });
    await lib.frame();
  });
  for (const key of ['n', 'F2', 'x', 'Enter']) await page.keyboard.press(key);
  await expect(diagram.node('cox')).toHaveCount(1);
  expect(await editor.edits()).toEqual([]);
});

test('a collapsed node takes along what only it leads to', async ({ editor, diagram, page }) => {
  await page.evaluate(() => {
    const graph = lib.orchard({ width: 80, height: 40 });
    graph.edges.push({ source: 'pear', target: 'gala' });
    return mountEditor({ graph, layout: lib.layered, collapsed: ['apple', 'pear'] });
  });
  await diagram.click('apple');
  await diagram.press('Delete');
  expect(await editor.edits()).toMatchObject([{ type: 'delete', nodes: ['apple', 'cox'] }]);
});

test('undo puts the picture back where it was on screen', async ({ editor, diagram, page }) => {
  await page.evaluate(() => mountEditor());
  await page.evaluate(() => app.view.zoomBy(1.1));
  await diagram.settled();
  const home = await diagram.middleOf('root');
  await diagram.click('bosc');
  await diagram.press('n', 'ArrowUp', 'n', 'ArrowUp', 'n');
  const edited = await diagram.middleOf('root');
  await diagram.press('Control+z', 'Control+z', 'Control+z');
  expect(await editor.edges()).toHaveLength(5);
  expectNear(await diagram.middleOf('root'), home);
  await diagram.press('Control+y', 'Control+y', 'Control+y');
  expectNear(await diagram.middleOf('root'), edited);
});

test('a new node is not left under a widget', async ({ editor, diagram, page }) => {
  await page.evaluate(async () => {
    await mountEditor();
    await app.set({ plugins: [lib.editing(), lib.minimap()] });
  });
  const map = await diagram.middleOf(editor.mark('minimap'));
  const bosc = await diagram.middleOf('bosc');
  await page.evaluate(
    ([dx, dy]) => app.view.jumpTo({ x: app.view.camera.x + dx, y: app.view.camera.y + dy }),
    [map.x - bosc.x, map.y - bosc.y - 100] as const,
  );
  await page.evaluate(() => app.view.focus('bosc'));
  await diagram.settled();
  await diagram.press('n');
  await diagram.settled();
  const added = await diagram.middleOf((await editor.selection())[0] as string);
  expectNear(added, { x: HOST.left + HOST.width / 2, y: HOST.top + HOST.height / 2 });
});

test('a finger takes the nearest of ports that are close together', async ({
  editor,
  diagram,
  page,
}) => {
  const ports = ['a', 'b', 'c'].map((id) => ({ id, side: 'right' as const }));
  const size = { width: 80, height: 60 };
  await page.evaluate(
    (graph) => mountEditor({ graph, layout: lib.layered, options: { direction: 'right' } }),
    {
      nodes: [
        { id: 'mix', ports, ...size },
        { id: 'amp', ...size },
      ],
      edges: [],
    },
  );
  const finger = editor.hand('touch');
  await finger.showHandles('mix');
  for (const { id } of ports)
    await finger.drag(plus(await editor.handle('mix', id), 2, 2), await diagram.middleOf('amp'));
  expect((await editor.edits()).map(({ sourcePort }) => sourcePort)).toEqual(['a', 'b', 'c']);
});
