// The page that the built command writes, opened from a file with the network off.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test, type Locator, type Page } from '@playwright/test';

const COMMAND = fileURLToPath(new URL('../../../packages/cli/bin/espalier.js', import.meta.url));

test.use({ offline: true, contextOptions: { reducedMotion: 'reduce' } });

/** Gives a list that gathers whatever the page should not do. */
async function open(page: Page, input: string, ...flags: string[]): Promise<string[]> {
  mkdirSync(test.info().outputDir, { recursive: true });
  const file = test.info().outputPath('page.html');
  execFileSync(process.execPath, [COMMAND, '-', '-q', '-o', file, ...flags], { input });
  const url = pathToFileURL(file).href;
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('request', (request) => request.url() === url || faults.push(request.url()));
  await page.goto(url);
  return faults;
}

const nodes = (page: Page): Locator => page.locator('.espalier-node');
const node = (page: Page, id: string): Locator => page.locator(`.espalier-node[data-id="${id}"]`);

async function middleOf(locator: Locator): Promise<{ x: number; y: number; width: number }> {
  const { x = NaN, y = NaN, width = NaN, height = NaN } = (await locator.boundingBox()) ?? {};
  return { x: x + width / 2, y: y + height / 2, width };
}

async function click(page: Page, id: string): Promise<void> {
  const { x, y } = await middleOf(node(page, id));
  await page.mouse.click(x, y);
}

test("the command's page collapses and lays out again, pans and zooms", async ({ page }) => {
  const faults = await open(page, 'digraph { r -> {a b}; a -> {a1 a2 a3 a4}; b -> {b1 b2} }');
  await expect(nodes(page)).toHaveCount(9);
  const gap = async (): Promise<number> =>
    (await middleOf(node(page, 'b'))).x - (await middleOf(node(page, 'a'))).x;
  const wide = await gap();
  await click(page, 'a');
  await expect(nodes(page)).toHaveCount(5);
  await expect.poll(gap).toBeLessThan(wide - 20);
  await page.getByRole('button', { name: 'Expand all' }).click();
  await expect(nodes(page)).toHaveCount(9);

  const root = (): ReturnType<typeof middleOf> => middleOf(node(page, 'r'));
  const before = await root();
  await page.mouse.move(20, 20);
  await page.mouse.down();
  await page.mouse.move(120, 20, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await root()).x).toBeCloseTo(before.x + 100, -1);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect.poll(async () => (await root()).width).toBeGreaterThan(1.4 * before.width);
  await page.getByRole('button', { name: 'Fit' }).click();
  await expect.poll(async () => (await root()).width).toBeCloseTo(before.width, 0);
  expect(faults).toEqual([]);
});

test("the command's page collapses nodes that constraints and lanes name", async ({ page }) => {
  const table = 'id,parent,team\nr,,x\na,r,x\nb,r,y\nc,a,y\nd,b,x\n';
  const faults = await open(page, table, '--lane', 'team', '--same-layer', 'c,d', '--route');
  await expect(nodes(page)).toHaveCount(5);
  await click(page, 'a');
  await expect(nodes(page)).toHaveCount(4);
  await expect(page.locator('.espalier-lane')).toHaveCount(2);
  expect(faults).toEqual([]);
});

test("a click moves the focus in the command's family tree", async ({ page }) => {
  const file = readFileSync(new URL('../../../examples/medlars.ged', import.meta.url), 'utf8');
  const faults = await open(page, file, '--focus', 'Ivy Russet', '--generations-up', '1');
  await expect(nodes(page)).toHaveCount(4);
  await click(page, 'I10');
  await expect(node(page, 'I6')).toBeInViewport();
  await expect(nodes(page)).toHaveCount(10);
  await expect(page.locator('[aria-selected=true]')).toHaveAttribute('data-id', 'I10');
  await page.getByRole('button', { name: 'Show everyone' }).click();
  await expect(nodes(page)).toHaveCount(19);
  await expect(page.getByRole('button', { name: 'Show everyone' })).toBeDisabled();
  expect(faults).toEqual([]);
});

test("users' text stays text in the command's page", async ({ page }) => {
  const texts = ['</script><b>bold</b>', '<!--<script>', 'a\u2028b', '"&amp;$&`${x}`'];
  const title = `</title>${texts.join('')}`;
  const graph = {
    nodes: texts.map((text) => ({ id: text, label: text, width: 300, height: 40 })),
    edges: [{ source: texts[0], target: texts[1], label: '</SCRIPT ><i>' }],
  };
  const faults = await open(page, JSON.stringify(graph), '--title', title);
  await expect(nodes(page)).toHaveCount(texts.length);
  expect(await page.title()).toBe(title);
  const ids = await nodes(page).evaluateAll((all) => all.map((one) => one.getAttribute('data-id')));
  expect(ids.sort()).toEqual([...texts].sort());
  const shown = (await nodes(page).allTextContents()).map((text) => text.replace(/\s/g, ''));
  expect(shown.sort()).toEqual(texts.map((text) => text.replace(/\s/g, '')).sort());
  await expect(page.locator('.espalier-label')).toHaveText('</SCRIPT ><i>');
  await expect(page.locator('b, i')).toHaveCount(0);
  await expect(page.locator('script')).toHaveCount(2);
  expect(faults).toEqual([]);
});
