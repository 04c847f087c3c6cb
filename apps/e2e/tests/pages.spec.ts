// The view in the pages that people put it in: their layouts, scales and directions.
import type {} from '../pages/hydrate.js';
import { CORNER, expect, expectNear, inEach, plus, sizeOf, test } from './fixtures.js';

const COLUMN = 'display:flex;flex-direction:column';
const ROOM = 'width:1200px;height:400px';

/** Styles from the outermost box to the host; `|` puts a box 40 px high before one. Then the size. */
const HOSTS: [styles: string[], width: number, height: number][] = [
  [[`${COLUMN};${ROOM}`, 'flex:1'], 1200, 400],
  [[`${COLUMN};${ROOM}`, '|flex:1'], 1200, 360],
  [[`${COLUMN};${ROOM}`, '|flex:1', 'height:100%'], 1200, 360],
  [[`${COLUMN};${ROOM}`, '|flex:1;display:flex', 'flex:1;padding:10px'], 1180, 340],
  [[`${COLUMN};width:1200px;min-height:400px`, '|flex:1'], 1200, 360],
  [[`${COLUMN};width:1200px;max-height:400px`, '|flex:1'], 1200, 360],
  [[`display:grid;grid-template:auto 1fr/1fr;${ROOM}`, '|'], 1200, 360],
  [['display:grid;grid-template:1fr/1fr 1fr;width:600px;height:400px', '|'], 300, 400],
  [['display:flex;width:300px;height:400px', 'flex:1'], 300, 400],
  [['width:1200px', 'max-height:300px'], 1200, 300],
  [['width:400px', 'max-height:300px'], 400, 250],
  [['width:800px', 'min-height:600px'], 800, 600],
  [['width:800px', 'min-height:300px'], 800, 500],
  [['width:800px', ''], 800, 500],
  [['width:800px;height:300px;overflow:auto', ''], 800, 500],
  [[`${COLUMN};width:800px`, '|flex:1'], 800, 500],
  [['display:flex;width:800px', '|flex:1'], 800, 500],
];

inEach((binding) => {
  test('fills its host, and is 16 : 10 only where the height is open', async ({ page }) => {
    const sizes = await page.evaluate(
      async ([hosts, isPlain]) => {
        await app.mount();
        const own = (isPlain ? app.host : app.host.firstElementChild) as HTMLElement;
        const [root] = app.all('.espalier-view');
        own.removeAttribute('class');
        own.removeAttribute('id');
        const seen = [];
        for (const [styles] of hosts) {
          const outer = document.createElement('div');
          let parent: HTMLElement = outer;
          styles.forEach((style, at) => {
            if (style[0] === '|')
              parent.appendChild(document.createElement('div')).style.height = '40px';
            const box = at < styles.length - 1 ? document.createElement('div') : own;
            box.style.cssText = style.replace('|', '');
            parent = parent.appendChild(box);
          });
          document.body.append(outer);
          await app.view.settled();
          seen.push([styles, root?.clientWidth, root?.clientHeight]);
        }
        return seen;
      },
      [HOSTS, binding === 'view'] as const,
    );
    expect(sizes).toEqual(HOSTS);
  });

  test('follows a host whose height comes from min-height, both ways', async ({ page }) => {
    await page.evaluate(async (isPlain) => {
      app.host.style.cssText = 'height:auto;min-height:600px';
      await app.mount();
      if (isPlain) return;
      app.host.style.display = 'grid';
    }, binding === 'view');
    for (const height of [600, 520, 650]) {
      await page.evaluate((height) => void (app.host.style.minHeight = `${height}px`), height);
      await expect.poll(() => sizeOf(page), { intervals: [30] }).toEqual([800, height]);
    }
  });

  test('follows the pointer under a transform or a zoom', async ({ page, diagram }) => {
    for (const style of ['transform:scale(.6)', 'transform:scale(.9,.5)', 'zoom:.6', 'zoom:1.1']) {
      await page.evaluate(async (style) => {
        await app.mounted?.unmount();
        document.body.style.cssText = `transform-origin:0 0;${style}`;
        await app.mount({ draggable: ({ id }) => id === 'bosc' }, ['node']);
      }, style);
      const [measured, real] = await diagram
        .node('cox')
        .evaluate(
          (card) =>
            [
              app.view.result?.toJSON().nodes.find(({ id }) => id === 'cox')?.width ?? 0,
              card.clientWidth,
            ] as const,
        );
      expect(Math.abs(measured - real)).toBeLessThan(1);
      const start = await diagram.middleOf('cox');
      const moved = plus(start, 40, 30);
      await diagram.drag(start, moved);
      await diagram.wheel(moved, -100);
      expectNear(await diagram.middleOf('cox'), moved, 1.5);
      const bosc = await diagram.middleOf('bosc');
      await diagram.drag(bosc, plus(bosc, 20, 30));
      expectNear(await diagram.middleOf('bosc'), plus(bosc, 20, 30), 1.5);
      if (binding !== 'view') continue;
      await diagram.touch(
        [plus(moved, -20, 0), plus(moved, -40, 0)],
        [plus(moved, 20, 0), plus(moved, 40, 0)],
      );
      expectNear(await diagram.middleOf('cox'), moved, 2);
      const found = await page.evaluate(
        ({ x, y }) => app.view.nodeAt({ clientX: x, clientY: y }),
        moved,
      );
      expect(found?.id).toBe('cox');
    }
  });

  test('draws the same text in a page that runs from right to left', async ({ page, diagram }) => {
    const places = () =>
      page.evaluate(async () => {
        await app.view.settled();
        const { x } = app.host.getBoundingClientRect();
        return app
          .all('text, .espalier-card')
          .map((own) => Math.round(own.getBoundingClientRect().x - x));
      });
    await page.evaluate(() =>
      app.mount({
        layout: lib.layered,
        graph: {
          nodes: [
            { id: 'g', label: 'A group' },
            { id: 'h', label: 'קבוצה 2!' },
            { id: 'a', label: 'שלום, API!', parent: 'g' },
            { id: 'b', label: 'مرحبا بالعالم؟ (1)', parent: 'h' },
            { id: 'c', label: 'Hello!' },
          ],
          edges: [{ source: 'a', target: 'b', label: 'Yes?' }],
        },
        caption: 'A caption.',
        nodeStyle: ({ id }) =>
          id === 'c'
            ? {
                table: {
                  rows: [
                    [{ text: 'Left.', align: 'left' }],
                    [{ text: 'ימין!', align: 'right' }],
                    ['A long, long row'],
                  ],
                },
              }
            : {},
      }),
    );
    const before = await places();
    await page.evaluate(() => void (app.host.dir = 'rtl'));
    expect(await places()).toEqual(before);
    const [title, box] = await Promise.all(
      ['text', 'rect'].map((tag) =>
        page.locator(`.espalier-group[data-id=h] ${tag}`).boundingBox(),
      ),
    );
    expect(title?.x).toBeGreaterThan(box?.x ?? Infinity);
    if (binding === 'view') {
      await diagram.photograph('rtl-svg');
      const pictures = [];
      for (const dir of ['ltr', 'rtl']) {
        await page.evaluate((dir) => {
          app.host.dir = dir;
          return app.set({ renderer: lib.canvasRenderer() });
        }, dir);
        pictures.push(await diagram.photograph('rtl-canvas'));
      }
      expect(pictures[0]?.equals(pictures[1] as Buffer)).toBe(true);
    }
    await page.evaluate(async () => {
      await app.mounted.unmount();
      await app.mount({}, ['node']);
    });
    await expect(diagram.node('cox')).toHaveCSS('direction', 'rtl');
    const found = await page.evaluate(
      ({ x, y }) => app.view.nodeAt({ clientX: x, clientY: y }),
      await diagram.middleOf('cox'),
    );
    expect(found?.id).toBe('cox');
  });
});

test('an exported picture keeps its text in place in a page that runs from right to left', async ({
  page,
}) => {
  const [ltr, rtl] = await page.evaluate(async () => {
    const nodes = [
      { id: 'g', label: 'Group' },
      { id: 'a', parent: 'g' },
    ];
    await app.mount({ graph: { nodes, edges: [] }, layout: lib.layered });
    app.host.innerHTML = await app.view.exportSvg();
    return ['ltr', 'rtl'].map((dir) => {
      app.host.dir = dir;
      return app.host.querySelector('text')?.getBBox().x;
    });
  });
  expect(rtl).toBeCloseTo(ltr ?? NaN);
});

test('a canvas has the pixels for a page that enlarges it', async ({ page }) => {
  await page.evaluate(() => {
    app.host.style.scale = '1.5';
    return app.mount({ renderer: lib.canvasRenderer() });
  });
  await expect(page.locator('canvas')).toHaveAttribute('width', '1200');
  await page.evaluate(() => void (app.host.style.cssText = 'zoom:2'));
  await expect(page.locator('canvas')).toHaveAttribute('width', '1600');
});

test('measuring the page does not scroll it', async ({ page }) => {
  const [before, after] = await page.evaluate(async () => {
    app.host.style.cssText = 'height:auto;margin-top:900px';
    await app.mount();
    scrollTo(0, 9999);
    const before = scrollY;
    dispatchEvent(new Event('resize'));
    await app.view.settled();
    return [before, scrollY];
  });
  expect(after).toBe(before);
});

test('a rule in a layer of the page wins, unless the page ranks ours higher', async ({ page }) => {
  for (const [order, radius] of [
    ['', '9px'],
    ['@layer base, espalier;', '4px'],
  ] as const) {
    await page.reload();
    await page.addStyleTag({
      content: `${order} @keyframes k {} @layer base { div { border-radius: 9px } }`,
    });
    await page.evaluate(() => app.mount());
    await expect(page.locator('.espalier-item').first()).toHaveCSS('border-radius', radius);
  }
});

// The browser writes each violation to the console, which fails a test.
for (const framework of ['vue', 'svelte']) {
  test(`${framework} from a server fits a flex column before and after hydration`, async ({
    page,
  }) => {
    await page.goto(`${process.env.PAGES_URL}/hydrate?${framework}&cards`);
    await page.addStyleTag({
      content: `#host { ${COLUMN};${ROOM} } .fill { flex: 1; height: auto }`,
    });
    const cox = page.locator('[data-card=cox]');
    const before = await cox.boundingBox();
    expect((await page.locator('.fill > div').boundingBox())?.height).toBe(400);
    await page.evaluate(() => hydratePage()?.settled());
    expect(await sizeOf(page)).toEqual([1200, 400]);
    expectNear((await cox.boundingBox()) ?? CORNER, before ?? plus(CORNER, 9, 9));
    await expect(page.locator('.fill')).toHaveCSS('overflow', 'visible');
  });
}

test.describe('lit', () => {
  test.use({ path: 'lit' });

  test('takes draggable and title for its own, not for the browser', async ({ page, diagram }) => {
    await page.evaluate(() => app.mount({}, ['node']));
    const element = page.locator('espalier-graph');
    for (const value of ['true', '', true]) {
      await element.evaluate((own: HTMLElement, value) => {
        own.removeAttribute('draggable');
        if (value === true) own.draggable = value;
        else own.setAttribute('draggable', `${value}`);
      }, value);
      const start = await diagram.middleOf('bosc');
      await diagram.hold(start, plus(start, 20, 0));
      await page.mouse.move(start.x + 50, start.y + 10, { steps: 3 });
      await page.mouse.up();
      await diagram.settled();
      expectNear(await diagram.middleOf('bosc'), plus(start, 50, 10));
    }
    await element.evaluate((own) => own.setAttribute('title', 'Orchard'));
    await expect(page.getByRole('tree', { name: 'Orchard' })).toBeVisible();
    expect(
      await diagram.node('cox').evaluate((card) => card.closest('[title]')?.getAttribute('title')),
    ).toBe('');
  });
});
