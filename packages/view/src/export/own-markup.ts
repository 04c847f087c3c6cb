// The fonts and images of what `renderSvg` has drawn. It escapes all text, so patterns can find them.
import type { Assets } from './assets.js';
import type { Fonts } from './fonts.js';
import { escape, unescape } from './markup.js';

const IMAGES = /<image href="([^"]*)"/g;

export async function withImages(svg: string, assets: Assets): Promise<string> {
  const found = await Promise.all(
    Array.from(svg.matchAll(IMAGES), ([, href]) => assets.linked(unescape(href))),
  );
  let at = 0;
  return svg.replace(IMAGES, () => {
    const url = found[at++];
    return url ? `<image href="${escape(url)}"` : '<image';
  });
}

export function noteFonts(svg: string, fontFamily: string, fonts: Fonts): void {
  // A line in a `tspan` has the weight of its `text`.
  for (const [, outer, inner] of svg.matchAll(/<text([^>]*)>(.*?)<\/text>/gs)) {
    for (const [, own, text] of `<${outer}>${inner}`.matchAll(/<([^>]*)>([^<]+)/g)) {
      const has = (attribute: string): boolean => (outer + own).includes(attribute);
      const fontWeight = has('font-weight="bold"') ? 'bold' : 'normal';
      const fontStyle = has('font-style="italic"') ? 'italic' : 'normal';
      fonts.use({ fontFamily, fontWeight, fontStyle, fontStretch: '' }, unescape(text));
    }
  }
}
