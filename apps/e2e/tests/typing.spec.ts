// Content that a plain function makes anew each time keeps what a person is doing in it.
import type { Page } from '@playwright/test';
import { expect, test, type Diagram } from './fixtures.js';

interface Form {
  /** The field's markup. */
  field: string;
  value?: string;
  /** The event at which the page takes the value and calls `update`. */
  on?: string;
  /** The field is in two shadow roots, which are filled a moment later. */
  isNested?: boolean;
  isLabel?: boolean;
  /** The page keeps only so many characters. */
  most?: number;
}

/** Each card has a field, its value as text, and while selected another field before those. */
const mountForm = (page: Page, form: Form): Promise<void> =>
  page.evaluate(({ field, value = '', on = 'input', isNested, isLabel, most }) => {
    const values: Record<string, string> = {};
    const nest = (inner: Element): Element => {
      const host = document.createElement('div');
      const root = host.attachShadow({ mode: 'open' });
      inner.remove();
      queueMicrotask(() => root.append(inner));
      return host;
    };
    const make = (id: string, isSelected = false): Element => {
      const card = document.createElement('div');
      card.style.cssText = 'padding:14px;background:#ecfccb';
      card.innerHTML = `${isSelected ? '<input class="tool" size=1>' : ''}${field}<output></output>`;
      const control = card.querySelector('output')?.previousElementSibling as HTMLInputElement;
      const name = 'value' in (control as Element) ? 'value' : 'textContent';
      const given = values[id] ?? value;
      control[name] = (card.lastChild as Element).textContent = given;
      control.dataset.field = id;
      control.addEventListener(on, () => {
        values[id] = control[name].slice(0, most);
        void app.edit(() => {});
      });
      if (isNested) card.prepend(nest(nest(control)));
      return card;
    };
    return app.mount(
      isLabel
        ? { renderLabel: ({ target }) => make(`${target}`) }
        : { renderNode: ({ id }, { isSelected }) => make(`${id}`, isSelected) },
    );
  }, form);

const fieldOf = (page: Page) => page.locator('[data-field=cox]');
const outputOf = (page: Page) =>
  page.locator('.espalier-item', { has: fieldOf(page) }).locator('output');

const tick = ({ page }: Diagram): Promise<void> => page.evaluate(() => app.edit(() => {}));

const TEXTS = {
  'an input': { field: '<input size=6>' },
  'a text area': { field: '<textarea cols=6></textarea>' },
  'a number': { field: '<input type=number style="width:70px">' },
  'an address': { field: '<input type=email size=6>' },
  'editable text': { field: '<p contenteditable style="width:70px"></p>' },
  'nested shadow roots': { field: '<input size=6>', isNested: true },
  'a label': { field: '<input size=6>', isLabel: true },
} satisfies Record<string, Form>;

for (const [name, form] of Object.entries(TEXTS)) {
  test(`focus, caret and selection stay in ${name}`, async ({ page, diagram }) => {
    await mountForm(page, { ...form, value: '19' });
    await fieldOf(page).click();
    await page.keyboard.press('End');
    await page.keyboard.press('ArrowLeft');
    await diagram.press('2', '3', '4', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
    await tick(diagram);
    await diagram.press('5', '6');
    await expect(outputOf(page)).toHaveText('12569');
    await expect(fieldOf(page)).toBeFocused();
  });
}

test('a number can be typed through states that are no number', async ({ page, diagram }) => {
  await mountForm(page, TEXTS['a number']);
  await fieldOf(page).click();
  await diagram.press(...'-1.05');
  await expect(outputOf(page)).toHaveText('-1.05');
});

test('a date is typed part by part', async ({ page, diagram }) => {
  await mountForm(page, { field: '<input type=date>' });
  await fieldOf(page).focus();
  await diagram.press(...'03032031');
  await page.locator('#after').focus();
  await expect(outputOf(page)).toHaveText('2031-03-03');
});

test('a select keeps the focus, and a slider the pointer', async ({ page, diagram }) => {
  await mountForm(page, { field: '<select><option>a<option>b<option>c</select>', value: 'a' });
  await fieldOf(page).focus();
  await diagram.press('ArrowDown', 'ArrowDown');
  await expect(outputOf(page)).toHaveText('c');
  await page.evaluate(() => app.mounted.unmount());
  await mountForm(page, { field: '<input type=range>', value: '50' });
  const { x, y } = await diagram.middleOf(fieldOf(page));
  await diagram.hold({ x, y }, { x: x + 10, y });
  await diagram.settled();
  await page.mouse.move(x + 100, y);
  await page.mouse.up();
  await expect(outputOf(page)).toHaveText('100');
});

test('a composition is not broken off', async ({ page, diagram }) => {
  await mountForm(page, TEXTS['an input']);
  await fieldOf(page).click();
  const session = await page.context().newCDPSession(page);
  for (const text of ['n', 'に', 'にほ']) {
    const end = text.length;
    await session.send('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end });
    await diagram.settled();
  }
  await session.send('Input.insertText', { text: '日本' });
  await session.detach();
  await expect(outputOf(page)).toHaveText('日本');
  await expect(fieldOf(page)).toBeFocused();
});

test('a text area stays scrolled', async ({ page, diagram }) => {
  await mountForm(page, { ...TEXTS['a text area'], value: 'a\n'.repeat(30) });
  await fieldOf(page).focus();
  await fieldOf(page).evaluate((area) => (area.scrollTop = 90));
  await tick(diagram);
  expect(await fieldOf(page).evaluate((area) => area.scrollTop)).toBe(90);
});

test('text that the page has not had yet outlasts a redraw, and is handed in', async ({
  page,
  diagram,
}) => {
  await mountForm(page, { ...TEXTS['an input'], on: 'change' });
  const at = await diagram.middleOf(fieldOf(page));
  await diagram.hold(at, at);
  await page.evaluate(() => app.set({ selection: ['cox'] }));
  await page.mouse.up();
  await expect(page.locator('.tool')).toHaveCount(1);
  await diagram.press('a', 'b');
  await page.evaluate(() => app.set({ selection: [] }));
  await diagram.press('c');
  await tick(diagram);
  await expect(outputOf(page)).toHaveText('');
  await page.locator('#after').focus();
  await expect(outputOf(page)).toHaveText('abc');
});

test('a draft outlasts a click on its card, and a form that is sent is cleared', async ({
  page,
  diagram,
}) => {
  await mountForm(page, { ...TEXTS['an input'], on: 'nothing' });
  await fieldOf(page).fill('draft');
  await diagram.node('cox').click({ position: { x: 4, y: 4 } });
  await expect(page.locator('.tool')).toHaveCount(1);
  await expect(fieldOf(page)).toHaveValue('draft');
  await fieldOf(page).press('Enter');
  await tick(diagram);
  await expect(fieldOf(page)).toHaveValue('');
});

test('the page has the last word on a value', async ({ page, diagram }) => {
  await mountForm(page, { ...TEXTS['an input'], most: 2 });
  await fieldOf(page).click();
  await diagram.press('a', 'b', 'c');
  await expect(fieldOf(page)).toHaveValue('ab');
});

test('new data reset a field that is not being typed in', async ({ page, diagram }) => {
  await mountForm(page, { ...TEXTS['an input'], value: 'kept', on: 'nothing' });
  await fieldOf(page).fill('discarded');
  await page.locator('#after').focus();
  await tick(diagram);
  await expect(fieldOf(page)).toHaveValue('kept');
});

test('the wheel scrolls a list in a card, and zooms there with Ctrl', async ({ page, diagram }) => {
  const field = '<p style="width:70px;height:40px;overflow:auto;white-space:pre"></p>';
  await mountForm(page, { field, value: 'a\n'.repeat(30) });
  const [at, { zoom }] = [await diagram.middleOf(fieldOf(page)), await diagram.camera()];
  await diagram.wheel(at, 100);
  await expect.poll(() => fieldOf(page).evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
  expect((await diagram.camera()).zoom).toBe(zoom);
  await page.keyboard.down('Control');
  await diagram.wheel(at, -100);
  await page.keyboard.up('Control');
  expect((await diagram.camera()).zoom).toBeGreaterThan(zoom);
});

test('an update on focus or blur does not repeat itself', async ({ page, diagram }) => {
  for (const on of ['focus', 'blur']) {
    await mountForm(page, { ...TEXTS['an input'], on });
    await fieldOf(page).click();
    await tick(diagram);
    await expect(fieldOf(page)).toBeFocused();
    await page.evaluate(() => app.mounted.unmount());
  }
});
