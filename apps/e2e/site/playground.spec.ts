import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.js';

test.beforeEach(({ playground }) => playground.open());

test('runs every layout', async ({ playground }) => {
  await playground.choice('Graph').selectOption('staff.csv');
  await expect(playground.nodes()).toHaveCount(10);
  const names = await playground.choice('Layout').locator('option').allTextContents();
  expect(names).toHaveLength(17);
  for (const label of names.reverse()) {
    await playground.settled();
    const before = await playground.picture();
    await playground.choice('Layout').selectOption({ label });
    await playground.settled();
    // With no places in the file, `preset` keeps those of the picture.
    if (label === 'preset') expect(await playground.picture()).toEqual(before);
    else expect(await playground.picture(), label).not.toEqual(before);
    await expect(playground.alert()).toHaveCount(0);
    await expect(playground.status()).toContainText(/10 nodes, 9 edges.*Laid out in [\d.]+ m?s/);
  }
});

test('takes dropped files and pasted text', async ({ playground }) => {
  await playground.drop('trade.csv', Buffer.from('\ufefffrom;to\r\nÅs;Öl\r\n', 'utf16le'));
  await expect(playground.node('Ås')).toBeVisible();
  const graphml =
    '<graphml><graph><node id="p"/><node id="q"/><edge source="p" target="q"/></graph></graphml>';
  await playground.drop('pair.graphml', Buffer.from(graphml));
  await expect(playground.node('q')).toBeVisible();
  await playground.type('digraph { a -> b -> c -> a }');
  await expect(playground.nodes()).toHaveCount(3);
  await expect(playground.choice('Layout')).toHaveValue('layered');
});

test('keeps its picture on a bad option, text, file or link', async ({ page, playground }) => {
  await playground.button('Reset').click();
  await playground.settled();
  const picture = await playground.picture();
  async function expectRefusal(message: RegExp) {
    await expect(playground.alert()).toContainText(message);
    expect(await playground.picture()).toEqual(picture);
  }
  for (const [name, text] of [
    ['firstLayer', 'nobody'],
    ['origin', '7'],
  ] as const) {
    await playground.option(name).fill(text);
    await playground.option(name).blur();
    await expectRefusal(new RegExp(name));
    await playground.button('Reset').click();
    await expect(playground.alert()).toHaveCount(0);
  }
  await playground.type('{ "nodes": [');
  await expectRefusal(/JSON/);
  await playground.drop('torn.dot', Buffer.from('digraph { a -> '));
  await expectRefusal(/^torn\.dot/);
  await page.evaluate(() => (location.hash = 'state=abc'));
  await expectRefusal(/link is damaged/);
});

test('adds, drags and collapses nodes, and shares them by URL', async ({ page, playground }) => {
  await playground.type('from,to\nroot,left\nroot,right\nleft,leaf');
  await expect(playground.nodes()).toHaveCount(4);
  await playground.button('Options').click();
  await playground.option('direction').selectOption('left');
  await playground.option('roots').fill('root');
  await playground.settled();
  await playground.node('right').click({ force: true });
  await playground.button('Add node').click();
  await expect(
    page.locator('.espalier-edge[data-source=right][data-target="New 1"]'),
  ).toBeAttached();
  await playground.settled();
  await playground.node('left').click({ force: true });
  await playground.button('Collapse').click();
  await expect(playground.node('leaf')).toHaveCount(0);
  await playground.button('Fit').click();
  await playground.settled();
  await playground.button('Share').click();
  await expect(page).toHaveURL(/#state=/);
  const [link, picture] = [page.url(), await playground.picture()];

  await playground.node('root').hover({ force: true });
  await page.mouse.down();
  await page.mouse.move(900, 250, { steps: 3 });
  await page.mouse.up();
  const changed = async () =>
    (await playground.picture()).filter((node) => !picture.includes(node));
  await expect.poll(changed).toEqual([expect.stringMatching(/^root /)]);

  await page.goto('about:blank');
  await playground.open(link);
  await expect.poll(playground.picture).toEqual(picture);
  await expect(playground.option('direction')).toHaveValue('left');
});

test('gives its code, an SVG and a PNG, from a canvas too', async ({ page, playground }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await playground.button('Canvas').click();
  await expect(page.locator('.stage canvas')).toBeVisible();
  await page.getByLabel('Route edges around nodes').check();
  await playground.option('nodeSpacing').fill('33');
  await playground.button('Code').click();
  await playground.button('Copy the code').click();
  await expect(playground.status()).toContainText('Code copied');
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toMatch(/nodeSpacing: 33[^]*route\(placed[^]*canvasRenderer\(\)/);
  for (const [name, content] of [
    ['SVG', /<svg[^]*Ferment/],
    ['PNG', /^.PNG/],
  ] as const) {
    const download = page.waitForEvent('download');
    await playground.button(`Save ${name}`).click();
    expect(readFileSync(await (await download).path(), 'latin1')).toMatch(content);
  }
});

test('opens a family tree, and shows its text in the right letters', async ({
  page,
  playground,
}) => {
  const file = '0 HEAD\n1 CHAR ANSEL\n0 @I1@ INDI\n1 NAME Zo\xe8e /Birch/\n0 TRLR\n';
  await playground.drop('birch.ged', Buffer.from(file, 'latin1'));
  await expect(playground.choice('Layout')).toHaveValue('family');
  await expect(playground.nodes()).toHaveText(['Zoë Birch']);
  await playground.button('Data').click();
  await expect(page.getByLabel('The graph as text')).toHaveValue(/Zoë/);
});

test("shows one person's relatives in the sample family", async ({ playground }) => {
  await playground.choice('Graph').selectOption('medlars.ged');
  await expect(playground.nodes()).toHaveCount(19);
  await playground.option('focus').fill('I8');
  await playground.option('focus').press('Enter');
  await expect(playground.nodes()).toHaveCount(4);
});

test('lays a large graph out in a worker, and cancels it', async ({ page, playground }) => {
  const edges = Array.from({ length: 300 }, (_, at) => `${at >> 1},${at + 1}`);
  await playground.drop('large.csv', Buffer.from(`from,to\n${edges.join('\n')}`));
  await expect(playground.status()).toContainText('in a worker');
  expect(page.workers()).toHaveLength(1);
  await playground.choice('Layout').selectOption('fruchterman-reingold');
  await playground.settled();
  const picture = await playground.picture();

  await playground.option('iterations').fill('1000000');
  const progress = () =>
    page.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.value);
  await expect.poll(progress).toBeGreaterThan(0);
  await playground.button('Cancel').click();
  await expect(playground.status()).toContainText('Cancelled');
  await expect(playground.alert()).toHaveCount(0);
  expect(await playground.picture()).toEqual(picture);

  await playground.option('iterations').fill('5');
  await expect(playground.status()).toContainText('in a worker');
});

test.describe('on a phone in the dark', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, colorScheme: 'dark' });

  test('fits the screen, and keeps the picture in sight', async ({ page, playground }) => {
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await playground.option('seed').fill('2');
    await expect(page.locator('.host')).toBeInViewport({ ratio: 0.95 });
  });
});
