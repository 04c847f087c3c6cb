import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { photo, squareFont } from './assets.js';
import { expect, HOST, inEach, test } from './fixtures.js';
import { comparePixels } from './pixels.js';

const face = (family: string, more = ''): string =>
  `@font-face { font-family: '${family}'; src: url(gone.eot) format('embedded-opentype'), url(${family}.ttf); ${more} }`;

/** By name. A PNG is named by its colour, and every font is the same. */
const SHEETS: Record<string, string> = {
  'own.css': `@import 'deep/imported.css'; ${face('Own')} ${face('Unused')}
    ${face('Own', 'font-weight: 700').replace('Own.ttf', 'OwnBold.ttf')}
    ${face('Own', 'unicode-range: U+400-4FF').replace('Own.ttf', 'OwnCyrillic.ttf')}`,
  'imported.css': `@layer fonts { @media screen { ${face('Imported')} } }`,
  'far.css': `/* @import 'none.css'; */ @import url("farther.css?a=1;2"); ${face('Far')}`,
  'farther.css': face('Farther'),
};

let asked: string[] = [];

function answer(url: string): { status: number; contentType: string; body: string | Buffer } {
  const name = /([^/?]*)(\?|$)/.exec(url)?.[1] ?? '';
  asked.push(name);
  const sheet = SHEETS[name];
  if (sheet) return { status: 200, contentType: 'text/css', body: sheet };
  if (name.endsWith('.ttf')) return { status: 200, contentType: 'font/ttf', body: squareFont() };
  const isPhoto = /^[\da-f]{6}\.png$/.test(name);
  const body = isPhoto ? photo(name.slice(0, 6)) : '';
  return { status: isPhoto ? 200 : 404, contentType: 'image/png', body };
}

/** Another origin. It lets scripts read all but what is under `closed/`. */
const other = createServer(({ url = '' }, response) => {
  const { status, contentType, body } = answer(url);
  const leave = url.includes('closed/') ? {} : { 'access-control-allow-origin': '*' };
  response.writeHead(status, { 'content-type': contentType, ...leave }).end(body);
});
const far = (): string => `http://127.0.0.1:${(other.address() as AddressInfo).port}`;

declare global {
  /** Makes an element with no markup, as a strict policy asks. `css` is its inline style. */
  var make: (
    tag: string,
    fields?: Record<string, string>,
    ...children: (Node | string)[]
  ) => HTMLElement;
  /** Shows each element as a card. */
  var showCards: (cards: Node[], props?: Parameters<typeof app.mount>[0]) => Promise<void>;
  var adopt: (rules: string) => void;
}

test.beforeAll(() => new Promise<void>((done) => other.listen(0, '127.0.0.1', done)));
test.afterAll(() => other.close().closeAllConnections());
test.afterEach(({ page }) => page.unrouteAll());
test.beforeEach(async ({ page }) => {
  asked = [];
  await page.route('**/near/**', (route) => route.fulfill(answer(route.request().url())));
  await page.evaluate(() => {
    globalThis.make = (tag, { css = '', ...fields } = {}, ...children) => {
      const space = /^(svg|image|symbol|use|rect)$/.test(tag) ? '2000/svg' : '1999/xhtml';
      const element = document.createElementNS(`http://www.w3.org/${space}`, tag) as HTMLElement;
      for (const [name, value] of Object.entries(fields)) element.setAttribute(name, value);
      element.style.cssText = css;
      element.append(...children);
      return element;
    };
    globalThis.adopt = (rules) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(rules);
      document.adoptedStyleSheets.push(sheet);
    };
    globalThis.showCards = (cards, props) =>
      app.mount({
        graph: { nodes: cards.map((_, id) => ({ id, x: 120 * id, y: 0 })), edges: [] },
        layout: undefined,
        renderNode: ({ id }) => cards[id as number],
        ...props,
      });
  });
});

/** The exported PNG at a scale of 1, and how many pixels it has of each colour. */
async function exported(
  page: Page,
  name: string,
): Promise<{ png: Buffer; counts: Record<string, number> }> {
  const { file, counts } = await page.evaluate(async () => {
    const blob = await app.view.exportPng({ scale: 1 });
    const bitmap = await createImageBitmap(blob);
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context?.drawImage(bitmap, 0, 0);
    const { data } = context?.getImageData(0, 0, bitmap.width, bitmap.height) as ImageData;
    const [pixels, counts] = [new DataView(data.buffer), {} as Record<string, number>];
    for (let at = 0; at < data.length; at += 4) {
      const color = (pixels.getUint32(at) >>> 8).toString(16).padStart(6, '0');
      counts[color] = (counts[color] ?? 0) + 1;
    }
    return { file: [...new Uint8Array(await blob.arrayBuffer())], counts };
  });
  const png = Buffer.from(file);
  writeFileSync(`${test.info().project.outputDir}/export-${name}.png`, png);
  return { png, counts };
}

const lacking = (counts: Record<string, number>, colors: string[], least = 300): string[] =>
  colors.filter((color) => (counts[color] ?? 0) < least);

const tones = (count: number): string[] =>
  Array.from({ length: count }, (_, at) => `${(16 + 16 * at).toString(16)}00c0`);

test.describe('under a strict policy', () => {
  test.use({ path: 'view?strict' });

  test('photos of every kind are in the PNG', async ({ page }) => {
    const colors = tones(11);
    await page.evaluate(
      async ({ colors, far }) => {
        const [size, css] = [{ width: '20', height: '20' }, 'width:20px;height:20px'];
        const near = (at: number): string => `near/${colors[at]}.png`;
        const blob = async (at: number): Promise<string> =>
          URL.createObjectURL(await (await fetch(near(at))).blob());
        const revoked = make('img', { ...size, src: await blob(5) }) as HTMLImageElement;
        await revoked.decode();
        URL.revokeObjectURL(revoked.src);
        adopt(`.badge::after { content: ''; display: block; ${css}; background: url(${near(9)}) }`);
        document.body.append(
          make('svg', { css: 'display:none' }, make('symbol', { id: 'icon' }, make('rect', size))),
        );
        const source = make('source', { srcset: near(2) });
        await showCards(
          [
            make('img', { ...size, src: near(0) }),
            make('img', { ...size, srcset: `${near(1)} 1x, near/000002.png 2x` }),
            make('picture', {}, source, make('img', { ...size, alt: '' })),
            make('img', { ...size, src: `${far}/${colors[3]}.png` }),
            make('img', { ...size, src: near(4), loading: 'lazy' }),
            revoked,
            make('div', { css: `${css};background:url(${far}/${colors[6]}.png)` }),
            make('div', { css: `${css};background:url(${await blob(7)})` }),
            make('svg', size, make('image', { ...size, href: near(8) })),
            make('div', { class: 'badge' }),
            make('svg', { ...size, fill: `#${colors[10]}` }, make('use', { href: '#icon' })),
            make('div', { css: 'display:none;background:url(near/000001.png)' }),
          ],
          { initialCamera: { x: 90_000, y: 0 } },
        );
      },
      { colors, far: far() },
    );
    expect(lacking((await exported(page, 'photos')).counts, colors)).toEqual([]);
    expect(asked.filter((name) => name.startsWith('00000'))).toEqual([]);
    expect(await page.evaluate(() => app.view.exportSvg())).not.toMatch(/near\/|127\.0|blob:/);
  });

  test('controls are as the user left them', async ({ page }) => {
    await page.evaluate(async () => {
      adopt(`.tick { appearance: none; margin: 0; width: 20px; height: 20px }
        .tick:checked::before { content: ''; display: block; height: 20px; background: #00c000 }
        .hint::placeholder { color: #c00000 } li::marker { content: '■ '; color: #0000c0 }`);
      const box = (type: string, more = {}): HTMLElement =>
        make('input', { type, name: type, ...more });
      const canvas = make('canvas', { width: '20', height: '20' }) as HTMLCanvasElement;
      Object.assign(canvas.getContext('2d') ?? {}, { fillStyle: '#c0c000' });
      canvas.getContext('2d')?.fillRect(0, 0, 20, 20);
      const css = 'display:flex;gap:4px;padding:4px';
      await showCards(
        [
          make(
            'div',
            { css },
            box('checkbox', { id: 'a' }),
            box('checkbox', { id: 'b', checked: '' }),
            box('checkbox', { id: 'c', class: 'tick' }),
          ),
          make(
            'div',
            { css },
            make('form', {}, box('radio', { id: 'd' })),
            make('form', {}, box('radio', { checked: '' })),
            canvas,
          ),
          make('select', { id: 'e' }, make('option', {}, 'iii'), make('option', {}, 'WWWW')),
          make('textarea', { id: 'f', css: 'width:90px', 'x-on:click': 'go' }, 'old'),
          make(
            'div',
            {},
            box('text', { class: 'hint', placeholder: 'WWW', css: 'width:50px' }),
            box('password', { id: 'g', css: 'width:40px' }),
          ),
          make('li', { css: 'list-style-position:inside' }, 'Item'),
        ],
        { padding: 24 },
      );
      const { left, top } = app.view.result?.bounds ?? { left: 0, top: 0 };
      app.view.jumpTo({ x: 24 - left, y: 24 - top, zoom: 1 });
    });
    const changes = [
      ...[...'abcd'].map((id) => () => page.click(`#${id}`)),
      () => page.selectOption('#e', 'WWWW'),
      () => page.fill('#f', 'NEW <&>\nWORDS'),
      () => page.fill('#g', 'secret'),
    ];
    const files = new Set([(await exported(page, 'controls')).png.toString('hex')]);
    for (const change of changes) {
      await change();
      await page.click('#before');
      files.add((await exported(page, 'controls')).png.toString('hex'));
    }
    expect(files.size).toBe(1 + changes.length);
    const { png, counts } = await exported(page, 'controls');
    expect(lacking(counts, ['00c000', 'c0c000'])).toEqual([]);
    const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
    const path = `${test.info().project.outputDir}/export-controls-live.png`;
    const live = await page.screenshot({
      path,
      clip: { x: HOST.left, y: HOST.top, width, height },
    });
    const { inked, different } = await comparePixels(page, live, png);
    // The browser draws the corners of its controls differently in an image.
    expect(different / inked).toBeLessThan(0.08);
    expect(await page.evaluate(() => app.view.exportSvg())).not.toContain('secret');
  });
});

test('web fonts that are used are in the PNG, and no others are fetched', async ({ page }) => {
  const colors = tones(5);
  await page.evaluate(
    async ({ colors, far, adopted }) => {
      for (const href of ['near/own.css', `${far}/far.css`]) {
        const link = document.head.appendChild(make('link', { rel: 'stylesheet', href }));
        await new Promise((done) => (link.onload = done));
      }
      adopt(adopted);
      const families = ['Own', 'Imported', 'Far', 'Farther', 'Adopted'];
      await showCards(
        families.map((family, at) =>
          make('div', { css: `font:20px ${family},Unused,serif;color:#${colors[at]}` }, 'i'),
        ),
      );
    },
    { colors, far: far(), adopted: face('Adopted').replace('Adopted.ttf', '/near/Adopted.ttf') },
  );
  expect(lacking((await exported(page, 'fonts')).counts, colors)).toEqual([]);
  const svg = await page.evaluate(() => app.view.exportSvg());
  expect(svg.match(/@font-face/g)).toHaveLength(5);
  expect(asked.filter((name) => /Unused|Bold|Cyrillic|gone|none/.test(name))).toEqual([]);
});

for (const renderer of ['svg', 'canvas']) {
  test(`the view's own font and images are in the PNG from ${renderer}`, async ({ page }) => {
    await page.evaluate(
      async ({ renderer, rules }) => {
        adopt(rules);
        await app.mount({
          graph: lib.graphOf('a>b', { label: 'iiii', width: 120, height: 80 }),
          renderer: renderer === 'canvas' ? lib.canvasRenderer() : undefined,
          fontFamily: renderer === 'svg' ? 'var(--font)' : 'Own, serif',
          nodeStyle: ({ id }) =>
            id === 'a' ? { textColor: '#c00000' } : { image: 'near/00c000.png?a=1&b=2' },
        });
      },
      {
        renderer,
        rules: `${face('Own').replace('Own.ttf', '/near/Own.ttf')} body { --font: Own }`,
      },
    );
    expect(lacking((await exported(page, renderer)).counts, ['c00000', '00c000'], 500)).toEqual([]);
  });
}

test('a reset that gives everything a border of no width adds none', async ({ page }) => {
  await page.evaluate(() => {
    adopt('*, ::before { border: 0 solid #c00000 } b::before { content: "" }');
    const black = make('p', { css: 'margin:0;color:#c00000;border:10px solid #000;width:20px' });
    return showCards([make('div', {}, make('b'), black)]);
  });
  expect(Object.keys((await exported(page, 'reset')).counts).sort()).toEqual(['000000', 'ffffff']);
});

test('what cannot be read is left out', async ({ page, complaints }) => {
  await page.evaluate(async (far) => {
    const size = { width: '20', height: '20' };
    await showCards([
      make('img', { ...size, src: `${far}/closed/c00000.png` }),
      make('img', { ...size, src: 'near/missing.png' }),
      make('div', { css: `width:20px;height:20px;background:url(${far}/closed/c00000.png)` }),
      make('img', { ...size, src: 'near/00c000.png', title: 'A \u0001 sign' }),
    ]);
  }, far());
  const { counts } = await exported(page, 'unreadable');
  expect(Object.keys(counts).sort()).toEqual(['00c000', 'ffffff']);
  // The browser's own reports of the requests.
  expect(complaints.splice(0).filter((text) => !/CORS|Failed to load/.test(text))).toEqual([]);
});

inEach((binding) => {
  test('a card has its photo, font and tick, and no state of the view', async ({ page }) => {
    await page.evaluate(
      async (rules) => {
        adopt(rules);
        await app.mount({ graph: lib.graphOf('a>b a>c', { width: 140, height: 60 }) }, ['node']);
        app
          .all('.card')[1]
          ?.append(
            make('img', { width: '20', height: '20', src: 'near/c00000.png' }),
            make('b', { css: 'font:20px Own;color:#00c000' }, 'i'),
            make('input', { type: 'checkbox', css: 'accent-color:#0000c0;width:20px;height:20px' }),
          );
      },
      face('Own').replace('Own.ttf', '/near/Own.ttf'),
    );
    await page.getByRole('checkbox').check();
    await page.click('#before');
    const plain = await exported(page, `card-${binding}`);
    expect(lacking(plain.counts, ['c00000', '00c000', '0000c0'], 200)).toEqual([]);
    await page.evaluate(() =>
      app.set({
        selection: ['c'],
        highlight: { nodes: ['c'] },
        plugins: [lib.minimap(), lib.zoomButtons()],
      }),
    );
    expect((await exported(page, `card-${binding}-stated`)).png.equals(plain.png)).toBe(true);
  });
});
