// What a document from `renderSvg` needs before the painter gets it.
import { measureText } from '@espalier/core/scene';

const IMAGE = /<image href="([^"]*)"[^>]*\/>/g;

/** Whether the picture is all in its URL. One in SVG may name further files. */
function isSelfContained(url: string): boolean {
  const [, type, isBase64, data = ''] =
    /^data:image\/([\w+]+)[^,]*?(;base64)?,([^]*)/.exec(url) ?? [];
  if (type !== 'svg+xml') return ['png', 'jpeg', 'jpg', 'gif'].includes(type ?? '');
  const plain = unescape(unescaped(data));
  const text = isBase64 ? Buffer.from(plain, 'base64').toString('latin1') : plain;
  return /^\s*</.test(text) && !/<([\w.-]+:)?(fe)?image|<!ENTITY/i.test(text);
}

/** The painter would open any file that a picture names. Gives how many it left out, too. */
export function withoutOuterImages(svg: string): { svg: string; count: number } {
  let count = 0;
  const kept = svg.replace(IMAGE, (image, url: string) => {
    if (isSelfContained(url)) return image;
    count++;
    return '';
  });
  return { svg: kept, count };
}

const NAMED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"' };

const unescaped = (markup: string): string =>
  markup.replace(/&(#?)(\w+);/g, (_, isNumber: string, name: string) =>
    isNumber ? String.fromCodePoint(+name) : (NAMED[name] ?? ''),
  );

/** Stretches of what the usual fonts may lack: all but Latin, Greek, Cyrillic and common marks. */
const RARE = /([^\u0300-\u03ce -\u024f\u0400-\u045f\u2013\u2014\u2018-\u2022\u2026\u20ac\u2122]+)/u;
/** Such a line is reordered as a whole, and so must stay in one piece. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const SYMBOL_FONTS = 'DejaVu Sans, Segoe UI Symbol, Apple Symbols';

const TEXT = /<text ([^>]*)>(.*?)<\/text>/g;
const SPAN = /<tspan([^>]*)>([^<]*)<\/tspan>/g;
const SHARE: Readonly<Record<string, number>> = { start: 0, middle: 0.5, end: 1 };

const valueOf = (attributes: string, name: string): string | undefined =>
  new RegExp(`(?:^| )${name}="([^"]*)"`).exec(attributes)?.[1];

/** Fonts give each of these nearly one width, and the estimate of an unknown character is too low. */
const WIDTH = { symbol: 0.84, monospaced: 0.602 };

/**
 * If a fallback font has every character of a line, the painter sets all of the line in it. So each
 * rare stretch becomes a piece of its own, which a `y` with no `x` does without moving it.
 */
export function withSeparateFallbacks(svg: string, fonts: string): string {
  return svg.replace(TEXT, (whole, attributes: string, content: string) => {
    if (!RARE.test(content) || RIGHT_TO_LEFT.test(content)) return whole;
    const spans = [...(content[0] === '<' ? content : `<tspan>${content}</tspan>`).matchAll(SPAN)];
    // Spans are either the lines of plain text, each with its own place, or the runs of one line.
    const lines = valueOf(spans[0]?.[1] ?? '', 'y') ? spans.map((span) => [span]) : [spans];
    const markup = lines.map((line) => lineInPieces(line, attributes, fonts));
    const kept = attributes.replace(/ (text-anchor|xml:space)="\w+"/g, '');
    return `<text ${kept} text-anchor="start" xml:space="preserve">${markup.join('')}</text>`;
  });
}

function lineInPieces(spans: string[][], outer: string, fonts: string): string {
  const keepsSpaces = outer.includes('xml:space');
  let y = Number(valueOf(spans[0]?.[1] ?? '', 'y') ?? valueOf(outer, 'y'));
  let width = 0;
  const pieces = spans.flatMap(([, own = '', markup = '']) => {
    const read = (name: string): string | undefined => valueOf(own, name) ?? valueOf(outer, name);
    const font = { size: Number(read('font-size') ?? 13), bold: !!read('font-weight') };
    const family = valueOf(own, 'font-family');
    const rest = own.replace(/ (x|y|dy|font-family)="[^"]*"/g, '');
    y += Number(valueOf(own, 'dy') ?? 0);
    const shown = keepsSpaces ? markup : markup.replace(/( |&#9;)+/g, ' ').trim();
    return shown.split(RARE).flatMap((piece, at) => {
      if (piece === '') return [];
      const isSymbol = at % 2 === 1 && /^[\u2000-\u2bff]+$/.test(piece) && !family;
      const pieceFonts = isSymbol ? `${SYMBOL_FONTS}, ${fonts}` : (family ?? fonts);
      const text = unescaped(piece);
      const pitch = isSymbol ? WIDTH.symbol : family && at % 2 === 0 && WIDTH.monospaced;
      width += pitch
        ? pitch * font.size * text.length
        : (measureText(text, { ...font, size: 1000, lineHeight: 0 }).width * font.size) / 1000;
      return `${rest} y="${y}" font-family="${pieceFonts}">${piece}</tspan>`;
    });
  });
  const x =
    Number(valueOf(outer, 'x')) - (SHARE[valueOf(outer, 'text-anchor') ?? ''] ?? 0.5) * width;
  return pieces.map((piece, at) => `<tspan${at === 0 ? ` x="${x}"` : ''}${piece}`).join('');
}
