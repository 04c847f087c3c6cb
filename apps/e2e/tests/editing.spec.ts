// Every edit, by every kind of input, however the nodes are drawn.
import { Editor, inEachLook } from './editor.js';
import { CORNER, expect, expectNear, MIDDLE, plus, test } from './fixtures.js';

const ORCHARD = ['apple>cox', 'apple>gala', 'pear>bosc', 'root>apple', 'root>pear'];
const FREE_ROOM = plus(MIDDLE, 300, 150);

inEachLook((look) => {
  for (const kind of ['mouse', 'touch'] as const) {
    test(`by ${kind}: connect, reconnect, add and delete`, async ({ diagram, page }) => {
      const editor = await new Editor(diagram).prepare(look);
      const hand = editor.hand(kind);
      await page.evaluate(() => mountEditor({ layout: lib.layered }));
      const camera = await diagram.camera();

      await hand.showHandles('cox');
      // It snaps from beside the node.
      await hand.hold(await editor.handle('cox'), plus(await diagram.middleOf('bosc'), 52, 0));
      await expect(editor.mark('preview')).toHaveCount(1);
      expectNear(await diagram.middleOf(editor.mark('target')), await diagram.middleOf('bosc'));
      expect(await diagram.camera()).toEqual(camera);
      await hand.drop();
      expect(await editor.edges()).toEqual([...ORCHARD, 'cox>bosc'].sort());
      await expect(editor.mark('preview')).toHaveCount(0);

      await hand.tap(await editor.onEdge('apple', 'gala'));
      expect(await editor.selection()).toEqual(['apple>gala']);
      await hand.drag(await editor.handle(undefined, 'source'), await diagram.middleOf('pear'));
      expect(await editor.edges()).toContain('pear>gala');

      await hand.showHandles('gala');
      await hand.drag(await editor.handle('gala'), FREE_ROOM);
      const [added] = await editor.selection();
      expect(await editor.edges()).toContain(`gala>${added}`);

      if (kind === 'mouse') await page.keyboard.press('Delete');
      else await page.getByRole('button', { name: 'Delete' }).tap();
      await expect.poll(diagram.ids).toHaveLength(6);
      expect(await editor.edits()).toEqual([
        { type: 'connect', source: 'cox', target: 'bosc' },
        { type: 'reconnect', edge: 'apple>gala', source: 'pear', target: 'gala' },
        { type: 'add', source: 'gala', position: expect.anything() },
        { type: 'delete', nodes: [added], edges: [`gala>${added}`] },
      ]);
    });

    test(`by ${kind}: reorder, select by marquee, move several and rename`, async ({
      diagram,
      page,
    }) => {
      const editor = await new Editor(diagram).prepare(look);
      const hand = editor.hand(kind);
      await page.evaluate(() => mountEditor());

      await hand.hold(await diagram.middleOf('gala'), plus(await diagram.middleOf('cox'), -48, 0));
      expect((await diagram.middleOf(editor.mark('gap'))).x).toBeLessThan(
        (await diagram.middleOf('cox')).x - 40,
      );
      await hand.drop();
      expect(await editor.row('cox', 'gala')).toEqual(['gala', 'cox']);

      const [from, to] = [
        plus(await diagram.middleOf('gala'), -70, 60),
        await diagram.middleOf('cox'),
      ];
      if (kind === 'mouse') {
        await page.keyboard.down('Shift');
        await hand.hold(from, to);
        await page.keyboard.up('Shift');
      } else {
        await editor.finger('touchStart', from);
        await expect(editor.mark('marquee')).toHaveCount(1);
        await editor.finger('touchMove', to);
      }
      await hand.drop();
      expect((await editor.selection()).sort()).toEqual(['cox', 'gala']);

      const cox = await diagram.middleOf('cox');
      const gala = await diagram.middleOf('gala');
      const bosc = await diagram.middleOf('bosc');
      await hand.hold(cox, bosc);
      expectNear(await diagram.middleOf('gala'), plus(gala, bosc.x - cox.x, 0));
      expectNear(await diagram.middleOf(editor.mark('target')), bosc);
      await hand.drop();
      expect(await editor.edges()).toEqual([
        'bosc>cox',
        'bosc>gala',
        'pear>bosc',
        'root>apple',
        'root>pear',
      ]);

      await hand.tap(CORNER);
      const { x, y } = await diagram.middleOf('apple');
      if (kind === 'mouse') await page.mouse.dblclick(x, y);
      else {
        await hand.tap('apple');
        await page.getByRole('button', { name: 'Rename' }).tap();
      }
      await expect(page.getByRole('textbox', { name: 'Rename' })).toHaveValue('APPLE');
      await page.keyboard.type('Quince');
      await hand.tap(CORNER);
      expect((await editor.edits()).slice(2)).toEqual([
        { type: 'rename', node: 'apple', label: 'Quince' },
      ]);
      await expect(page.getByRole('treeitem', { name: 'Quince' })).toHaveCount(1);
    });
  }

  test('by keys: every edit, and undo brings each picture back', async ({ diagram, page }) => {
    const editor = await new Editor(diagram).prepare(look);
    await page.evaluate(() => mountEditor());
    const drawing = (): Promise<unknown> => page.evaluate(() => app.view.result?.toJSON());
    const before = await drawing();
    const focus = (id: string): Promise<void> =>
      page.evaluate((id) => (app.view.focus(id), app.view.settled()), id);

    await focus('cox');
    await diagram.press('m', 'ArrowRight');
    await expect(editor.mark('status')).toContainText('Move COX: Under GALA');
    await diagram.press('ArrowRight');
    await expect(editor.mark('status')).toContainText('Move COX: After GALA');
    await diagram.press('Enter');
    expect(await editor.row('cox', 'gala')).toEqual(['gala', 'cox']);

    await diagram.press('c', 'ArrowRight');
    await expect(editor.mark('status')).toContainText('From COX to BOSC');
    await diagram.press('Enter', 'e');
    expect(await editor.selection()).toEqual(['cox>bosc']);
    await diagram.press('r', 'Tab', 'Enter');
    await diagram.press('n', 'F2');
    await page.keyboard.type('Seed');
    await diagram.press('Enter');
    await expect(page.getByRole('treeitem', { name: 'Seed' })).toBeFocused();
    await diagram.press('Shift+ArrowUp', 'Delete');
    expect(await diagram.ids()).toEqual(['root', 'apple', 'pear', 'gala', 'bosc']);
    const types = (await editor.edits()).map(({ type }) => type);
    expect(types).toEqual(['move', 'connect', 'reconnect', 'add', 'rename', 'delete']);

    const after = await drawing();
    await diagram.press(...types.map(() => 'ControlOrMeta+z'));
    expect(await drawing()).toEqual(before);
    await diagram.press(...types.map(() => 'ControlOrMeta+Shift+z'));
    expect(await drawing()).toEqual(after);
  });
});
