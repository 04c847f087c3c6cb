import { Editor } from './editor.js';
import { MIDDLE, plus, test } from './fixtures.js';
test.use({ deviceScaleFactor: 1 });
test('shots', async ({ diagram, page }) => {
  const editor = await new Editor(diagram).prepare();
  let n = 0;
  const shot = async () => {
    await diagram.settled();
    await page.screenshot({
      clip: { x: 140, y: 110, width: 600, height: 430 },
      path: `/tmp/lead/sh${String(n++).padStart(2, '0')}.png`,
    });
  };
  const esc = async () => {
    await diagram.press('Escape');
    await page.mouse.up();
  };
  const m = diagram.middleOf.bind(diagram);
  await page.evaluate(() => mountEditor({ options: { cornerRadius: 6 } }));
  await editor.hover('apple');
  await shot();
  await diagram.hold(await editor.handle('apple'), await m('bosc'));
  await shot();
  await page.mouse.move(650, 460);
  await shot();
  await esc();
  await diagram.hold(await m('gala'), plus(await m('pear'), 10, 8));
  await shot();
  const c = await m('cox');
  await page.mouse.move(c.x - 50, c.y + 5);
  await shot();
  const b = await m('bosc');
  await page.mouse.move(b.x + 50, b.y + 5);
  await shot();
  await esc();
  await diagram.click(await editor.onEdge('apple', 'gala'));
  await shot();
  await page.mouse.dblclick(b.x, b.y);
  await shot();
  await diagram.press('Escape', 'm', 'ArrowUp');
  await shot();
  await diagram.press('Escape');
  await editor.hand('touch').tap('apple');
  await shot();
  await page.evaluate(() =>
    app.set({
      theme: 'dark',
      layout: lib.layered,
      options: { direction: 'right', routing: 'orthogonal' },
      graph: {
        nodes: [
          { id: 'g', label: 'Rack' },
          ...['mic', 'mix', 'amp'].map((id) => ({
            id,
            parent: id == 'mic' ? undefined : 'g',
            width: 80,
            height: 80,
            ports: [
              { id: 'a', side: 'left' },
              { id: 'b', side: 'left' },
              { id: 'out', side: 'right' },
            ],
          })),
        ],
        edges: [
          { source: 'mic', sourcePort: 'out', target: 'mix', targetPort: 'a' },
          { source: 'mix', sourcePort: 'out', target: 'amp', targetPort: 'a' },
        ],
      },
    }),
  );
  await editor.hover('mic');
  await diagram.hold(await editor.handle('mic', 'out'), plus(await m('amp'), -30, 20));
  await shot();
  await esc();
  await diagram.hold(await m('mic'), plus(await m('g'), 0, -50));
  await shot();
});
