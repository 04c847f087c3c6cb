import type { Resvg } from '@resvg/resvg-js';
import { failure } from './errors.js';
import { withoutOuterImages, withSeparateFallbacks } from './png-markup.js';
import type { Reporter } from './terminal.js';

/** Labels are measured as Helvetica, so the fonts with its widths come first. The painter misses quoted names. */
export const PNG_FONTS =
  'Helvetica, Arial, Liberation Sans, Arimo, Nimbus Sans, FreeSans, Noto Sans, DejaVu Sans, sans-serif';

/** What viewers still open, and a quarter of a gigabyte of memory. */
const MOST = { side: 16_384, pixels: 64_000_000 };
const DEFAULT_SCALE = 2;
const SIZE = / width="([^"]+)" height="([^"]+)"/;

/** The largest scale, up to the one wanted, at which the picture is within the limits. */
export const fittingScale = (width: number, height: number, wanted: number): number =>
  Math.min(wanted, MOST.side / Math.max(width, height), Math.sqrt(MOST.pixels / (width * height)));

/** Paints a document from `renderSvg`. */
export async function pngOf(
  svg: string,
  wanted: number | undefined,
  reporter: Pick<Reporter, 'warn' | 'progress'>,
  font = { loadSystemFonts: true },
): Promise<Uint8Array> {
  // It is native code, which the other outputs should neither wait for nor depend on.
  const resvg = await import('@resvg/resvg-js').catch(
    failure('Cannot load @resvg/resvg-js, which PNG output needs'),
  );
  const open = (text: string): Resvg => new resvg.Resvg(text, { font, logLevel: 'off' });
  const [width = 1, height = 1] = SIZE.exec(svg)?.slice(1).map(Number) ?? [];
  const scale = fittingScale(width, height, wanted ?? DEFAULT_SCALE);
  const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
  if (scale < (wanted ?? DEFAULT_SCALE)) {
    reporter.warn(
      `espalier: warning: The picture is too large for a PNG, so its scale is ${Number(scale.toPrecision(2))} (${across} × ${down} pixels); SVG and HTML keep every detail.`,
    );
  }
  if (svg.includes('<text') && !hasFont(open)) {
    reporter.warn(
      'espalier: warning: No font was found, so the PNG has no text; install one, such as Liberation Sans, or write SVG or HTML.',
    );
  }
  const closed = withoutOuterImages(svg);
  if (closed.count > 0) {
    reporter.warn(
      'espalier: warning: The PNG lacks the pictures that are not in the file itself, as nothing is fetched; write SVG, which links to them.',
    );
  }
  const prepared = withSeparateFallbacks(closed.svg, PNG_FONTS);
  reporter.progress('Painting', 0.9);
  try {
    return open(prepared.replace(SIZE, ` width="${across}" height="${down}"`))
      .render()
      .asPng();
  } catch (error) {
    return failure('Cannot paint it as a PNG; write SVG or HTML. The painter says')(error);
  }
}

/** The painter leaves text out without a word when it has no font, so this tries one letter. */
function hasFont(open: (svg: string) => Resvg): boolean {
  const text = `<text y="14" font-size="14" font-family="${PNG_FONTS}">M</text>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">${text}</svg>`;
  return open(svg).render().pixels.some(Boolean);
}
