import { expect, test } from './fixtures.js';

test('an example of each framework answers its user, beside its source', async ({ page }) => {
  const example = page.locator('.example');
  const follow = (name: string) => page.locator('.VPSidebar').getByRole('link', { name }).click();
  await page.goto('gallery/org-chart.html');
  await expect(example.getByText('Suki Bullace')).toBeVisible();
  await example.getByRole('button', { name: 'Team of Idris Medlar' }).click();
  await expect(example.getByText('Suki Bullace')).toHaveCount(0);
  await expect(page.locator('.language-vue')).toContainText('Suki Bullace');

  await follow('Workflow editor');
  await example.getByText('Ferment').dblclick();
  await example.getByRole('textbox').fill('Age');
  await page.keyboard.press('Enter');
  await expect(example.getByText('Age', { exact: true })).toBeVisible();
  await example.getByRole('button', { name: 'Undo' }).click();
  await expect(example.getByText('Ferment')).toBeVisible();

  await follow('Family tree');
  await example.getByText('Anton').click();
  await expect(example.getByText('Amos')).toHaveCount(0);
  await example.getByRole('button', { name: 'Show everyone' }).click();
  await expect(example.getByText('Amos')).toBeVisible();

  await follow('Prefix tree');
  await example.getByLabel('Words').fill('ash asp');
  await expect(example.locator('.espalier-node')).toHaveCount(5);

  await follow('State machine');
  await expect(example.getByRole('button', { name: 'stall' })).toBeDisabled();
  await example.getByRole('button', { name: 'warm' }).click();
  await expect(example.getByRole('button', { name: 'stall' })).toBeEnabled();

  await follow('Pipeline');
  await example.getByRole('checkbox', { name: 'Check' }).check();
  await expect(example.locator('.espalier-node[data-id=Check]')).toBeVisible();
  await expect(example.locator('.espalier-node[data-id=Unit]')).toHaveCount(0);
});

test('every example is whole in its frame, and a block can be dragged', async ({ page }) => {
  await page.goto('gallery/index.html');
  const examples = page.locator('.example');
  await expect(examples.locator('.espalier-view')).toHaveCount(await examples.count());
  const overflows = () =>
    examples.evaluateAll((all) => all.map((own) => own.scrollHeight - own.clientHeight));
  await expect.poll(async () => Math.max(...(await overflows()))).toBe(0);

  // The frame is then lower than 16 : 10.
  await page.setViewportSize({ width: 1200, height: 500 });
  await page.goto('gallery/block-diagram.html');
  const block = examples.getByRole('treeitem').first();
  await block.hover();
  const { x, y } = (await block.boundingBox()) ?? { x: NaN, y: NaN };
  await page.mouse.move(x + 10, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 10, y + 70, { steps: 6 });
  await page.mouse.up();
  await expect.poll(async () => (await block.boundingBox())?.y).toBeCloseTo(y + 60, 0);
  expect(await overflows()).toEqual([0]);
});
