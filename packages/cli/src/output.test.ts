import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { renderSvg } from '@espalier/render-svg';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { drawingOf, run } from './main.fixture.js';
import { fittingScale, pngOf } from './png.js';

const BOX = '{"nodes":[{"id":"a","width":52,"height":22}]}';

async function pngSize(input: string, ...flags: string[]) {
  const { out, err } = await run(['-q', '--format=png', ...flags], input, { encoding: 'latin1' });
  const bytes = Buffer.from(out, 'latin1');
  expect(out.slice(1, 4)).toBe('PNG');
  return { size: [bytes.readUInt32BE(16), bytes.readUInt32BE(20)], err };
}

describe('a PNG', () => {
  it('is twice the size, or as --scale says', async () => {
    expect((await pngSize(BOX)).size).toEqual([200, 140]);
    expect((await pngSize(BOX, '--scale', '0.5')).size).toEqual([50, 35]);
  });

  it('is scaled down when it is huge, with a notice', async () => {
    const { size, err } = await pngSize('{"nodes":[{"id":"a","width":1e8,"height":22}]}');
    expect(size).toEqual([16_384, 1]);
    expect(err).toMatch(/too large for a PNG/);
    expect(fittingScale(16_000, 16_000, 2)).toBe(0.5);
  });

  it('comes with a warning when there is no font', async () => {
    const reporter = { warn: vi.fn(), progress: vi.fn() };
    await pngOf(renderSvg(await drawingOf(BOX)), 1, reporter, { loadSystemFonts: false });
    expect(reporter.warn).toHaveBeenCalledWith(expect.stringMatching(/No font/));
  });

  it('is not written to a terminal', async () => {
    const outcome = await run(['-', '--format', 'png'], BOX, { isTTY: true });
    expect(outcome).toMatchObject({ code: 2, out: '' });
  });
});

describe('a page', () => {
  beforeAll(() => {
    execFileSync(process.execPath, [fileURLToPath(new URL('page/bundle.js', import.meta.url))]);
  }, 180_000);

  it.each(['preset', 'tree', 'layered', 'circular', 'grid', 'force'])(
    "with %s has no markup but its own, and none of the file's other columns",
    async (layout) => {
      const text = '</script></title><!--<script>\u2028';
      const table = `id,parent,name,salary\na,,${text}x,987654321\n`;
      const { out } = await run(['-l', layout, '--format=html', '--title', text], table);
      expect(out.match(/<\/?script|<!--|<\/title/gi)).toEqual([
        '</title',
        '<script',
        '</script',
        '<script',
        '</script',
      ]);
      expect(out).not.toContain('987654321');
    },
  );
});

describe("a DOT file's surroundings", () => {
  const DOT = 'digraph { bgcolor=black; label=Pears; a -> b }';
  const svgOf = async (input: string, ...flags: string[]) =>
    (await run(['-', '-q', ...flags], input)).out;

  it('are drawn, stored and drawn again', async () => {
    const svg = await svgOf(DOT);
    expect(svg).toMatch(/<g fill="#000000"><g class="espalier-background">[^]*#cdd6d1[^]*Pears/);
    expect(await svgOf(await svgOf(DOT, '--format=json'))).toBe(svg);
  });

  it('give way to flags', async () => {
    const svg = await svgOf(DOT, '--theme=light', '--caption=Quinces');
    expect(svg).toMatch(/<g fill="#ffffff"><g class="espalier-background">[^]*Quinces/);
    expect(await svgOf(DOT, '--caption=')).not.toContain('Pears');
  });
});
