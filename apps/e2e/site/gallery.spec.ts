import { expect, test } from './fixtures.js';

test('an example of each framework answers its user, beside its source', async ({ page }) => {
  const example = page.locator('.example');
  const follow = (name: string) => page.locator('.VPSidebar').getByRole('link', { name }).click();
  await page.goto('gallery/org-chart.html');
  await expect(example.getByText('Suki Bullace')).toBeVisible();
  await example.getByRole('button', { name: 'Team of Idris Medlar' }).click();
  await expect(example.getByText('Suki Bullace')).toHaveCount(0);
  await expect(page.locator('.language-vue')).toContainText('Suki Bullace');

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
