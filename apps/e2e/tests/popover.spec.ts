import type { Id } from '@espalier/core';
import type { Locator, Page } from '@playwright/test';
import { expect, inEach, plus, test } from './fixtures.js';

declare global {
  /** Two elements of 100 × 40 pixels, in the page after the view. */
  var notes: [HTMLElement, HTMLElement];
}

const noteOf = (page: Page, at = 0): Locator => page.locator(`#note-${at}`);

test.beforeEach(({ page }) =>
  page.evaluate(() => {
    globalThis.notes = [0, 1].map((at): HTMLElement => {
      const note = Object.assign(document.createElement('div'), { id: `note-${at}` });
      note.style.cssText = 'display: flex; width: 100px; height: 40px; background: gold';
      return document.body.appendChild(note);
    }) as typeof notes;
  }),
);

/** From the middle of the node's top to the middle of the note's bottom, and the note's size. */
const placeOf = (page: Page, id: Id, at = 0): Promise<number[]> =>
  page.evaluate(
    ({ id, at }) => {
      const [node] = app.all(`[role=treeitem][data-id="${id}"]`);
      const [a, b] = [node, notes[at]].map((own) => own?.getBoundingClientRect()) as [
        DOMRect,
        DOMRect,
      ];
      const across = b.x + b.width / 2 - a.x - a.width / 2;
      return [across, a.top - b.bottom, b.width, b.height];
    },
    { id, at },
  );

const near = (...values: number[]): unknown[] => values.map((own) => expect.closeTo(own, -0.3));
const ABOVE = near(0, 8, 100, 40);

inEach(
  () => {
    test('two follow their nodes through a pan, a zoom and a drag', async ({ page, diagram }) => {
      await page.evaluate(async () => {
        await app.mount(
          { draggable: true, plugins: [lib.popover({ node: 'pear', element: null })] },
          ['node'],
        );
        notes[1].remove();
        await app.set({
          plugins: ['pear', 'cox'].map((node, at) => lib.popover({ node, element: notes[at] })),
        });
      });
      expect(await placeOf(page, 'pear')).toEqual(ABOVE);
      await diagram.drag({ x: 60, y: 60 }, { x: 90, y: 80 });
      await diagram.wheel(await diagram.middleOf('apple'), -200);
      const from = plus(await diagram.middleOf('pear'), -15, 0);
      await diagram.hold(from, plus(from, 120, -40));
      await diagram.settled();
      expect([await placeOf(page, 'pear'), await placeOf(page, 'cox', 1)]).toEqual([ABOVE, ABOVE]);
      await page.mouse.up();
      await diagram.click(await diagram.middleOf(noteOf(page)));
      expect(await page.evaluate(() => app.heard('background-click'))).toEqual([]);
      // The first has not moved, and the page's styles reach the second.
      expect(
        await page.evaluate(() => [
          notes[0].parentNode === document.body,
          notes[1].getRootNode() === document,
        ]),
      ).toEqual([true, true]);
      await page.evaluate(() => app.mounted.unmount());
      await expect(noteOf(page, 1)).toHaveCount(0);
      expect(await page.evaluate(() => notes[0].outerHTML)).toBe(
        '<div id="note-0" style="display: flex; width: 100px; height: 40px; background: gold;"></div>',
      );
    });
  },
  ['view', 'vue', 'svelte', 'lit'].map((name) => `${name}?strict`),
);

test('it keeps to its node in each frame of a transition', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const gaps = await page.evaluate(async () => {
    await app.mount({ plugins: [lib.popover({ node: 'bosc', element: notes[0] })] });
    const gaps: number[] = [];
    let isMoving = true;
    void app.set({ options: { direction: 'right' } }).then(() => (isMoving = false));
    while (isMoving) {
      await lib.frame();
      const [node] = app.all('[role=treeitem][data-id=bosc]') as [Element];
      gaps.push(node.getBoundingClientRect().top - notes[0].getBoundingClientRect().bottom);
    }
    return gaps;
  });
  expect(gaps).toEqual(near(...gaps.map(() => 8)));
});

test('it is hidden with no node, or one that is unknown, collapsed away or off screen', async ({
  page,
}) => {
  await page.evaluate(() => app.mount());
  const show = (node: string | undefined): Promise<void> =>
    page.evaluate((node) => app.set({ plugins: [lib.popover({ node, element: notes[0] })] }), node);
  for (const node of [undefined, 'plum']) {
    await show(node);
    await expect(noteOf(page)).toBeHidden();
    await show('cox');
    await expect(noteOf(page)).toBeVisible();
  }
  await page.evaluate(() => app.set({ collapsed: ['apple'] }));
  await expect(noteOf(page)).toBeHidden();
  await page.evaluate(() => app.set({ collapsed: [] }));
  await expect(noteOf(page)).toBeVisible();
  await page.evaluate(() => app.view.jumpTo({ x: 2000 }));
  await expect(noteOf(page)).toBeHidden();
});

test('it flips and shifts to stay in the window', async ({ page, diagram }) => {
  await page.evaluate(async () => {
    Object.assign(notes[0].style, { width: '300px', height: '100px' });
    const plugins = [lib.popover({ node: 'root', element: notes[0], offset: 12 })];
    await app.mount({ graph: lib.graphOf('root>leaf'), initialCamera: { x: 10, y: 10 }, plugins });
  });
  const [node, note] = [await diagram.node('root').boundingBox(), await noteOf(page).boundingBox()];
  expect([note?.x, note?.y]).toEqual(near(4, (node?.y ?? 0) + (node?.height ?? 0) + 12));
  await expect(noteOf(page)).toHaveAttribute('data-side', 'bottom');
});

for (const [css, scale] of [
  ['transform:scale(.8)', 1],
  ['zoom:.8', 0.8],
  ['direction:rtl', 1],
] as const) {
  test(`it follows the page, and escapes a scroller with "${css}"`, async ({ page }) => {
    await page.evaluate(async (css) => {
      const scroller = Object.assign(document.createElement('div'), { id: 'scroller' });
      scroller.style.cssText = `overflow:auto;height:300px;margin:100px 0 2000px;${css}`;
      app.host.replaceWith(scroller);
      scroller.append(app.host, notes[0]);
      await app.mount({ plugins: [lib.popover({ node: 'root', element: notes[0] })] });
      scroller.scrollTop = 150;
      scrollTo(0, 30);
      await lib.frame();
    }, css);
    const above = near(0, 8, 100 * scale, 40 * scale);
    expect(await placeOf(page, 'root')).toEqual(above);
    const isOnTop = await noteOf(page).evaluate((note) => {
      const { x, y } = note.getBoundingClientRect();
      const isOutside = y + 2 < (note.parentElement?.getBoundingClientRect().top ?? 0);
      return isOutside && document.elementFromPoint(x + 2, y + 2) === note;
    });
    expect(isOnTop).toBe(true);
    await page.locator('#before').evaluate(({ style }) => (style.height = '90px'));
    await expect.poll(() => placeOf(page, 'root')).toEqual(above);
    await page.locator('#scroller').evaluate((scroller) => (scroller.scrollTop = 220));
    await expect(noteOf(page)).toBeHidden();
  });
}

test('it keeps the look that the page gives it, and gains none', async ({ page }) => {
  const [before, after] = await page.evaluate(async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      'body { color: teal } @layer page { #note-0 { padding-left: 9px; transition: all 9s } }',
    );
    const [note] = notes;
    note.remove();
    document.adoptedStyleSheets.push(sheet);
    note.style.background = '';
    document.body.append(note);
    const look = (): string[] => {
      const { color, backgroundColor, padding, borderWidth, overflow } = getComputedStyle(note);
      return [color, backgroundColor, padding, borderWidth, overflow];
    };
    const before = look();
    await app.mount({ plugins: [lib.popover({ node: 'pear', element: note })] });
    return [before, look()];
  });
  expect(after).toEqual(before);
});

test('when one of a list goes, the other keeps its element', async ({ page }) => {
  await page.evaluate(async () => {
    const both = ['pear', 'cox'].map((node, at) => lib.popover({ node, element: notes[at] }));
    await app.mount({ plugins: both });
    await app.set({ plugins: [false, both[1]] });
  });
  expect(await placeOf(page, 'cox', 1)).toEqual(ABOVE);
  await expect(noteOf(page)).not.toHaveAttribute('popover');
});
