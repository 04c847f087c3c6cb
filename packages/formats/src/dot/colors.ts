// DOT's colours as CSS colours. Names become hex, since X11 and CSS disagree on some.
import { once } from '@espalier/core/internal';
import { lookUp, numberIn } from './attributes.js';
import { BREWER } from './brewer.js';
import { X11_COLORS, X11_NAMES } from './x11.js';

/** Where the `svg` scheme differs from X11. */
const SVG_NAMES = /^(gray|green|maroon|purple)$/;

/** X11's shades 2, 3 and 4, as shares of shade 1. */
const SHADES = [0.932, 0.804, 0.548];

// Browsers and Node both have it, and this package is typed for neither.
declare function atob(digits: string): string;

/** Colours of three bytes each, from base 64. */
const unpack = (digits: string): string[] =>
  (atob(digits).match(/[^]{3}/g) ?? []).map((bytes) =>
    hexOf([0, 1, 2].map((at) => bytes.charCodeAt(at) / 255)),
  );

const x11 = /* @__PURE__ */ once(() => {
  const [found, colors] = [new Map<string, string>(), unpack(X11_COLORS)];
  let at = 0;
  for (const [, name, mark] of X11_NAMES.matchAll(/(\w+)([=+]?)/g)) {
    found.set(name, colors[at++]);
    if (mark) found.set(`${name}1`, colors[mark === '+' ? at++ : at - 1]);
  }
  return found;
});

/** The Brewer schemes under DOT's names, such as `blues9`. */
const schemes = /* @__PURE__ */ once(() => {
  const found = new Map<string, readonly string[]>();
  for (const [picks, families] of BREWER) {
    for (const [, family, digits] of families.matchAll(/(\w+):(\S+)/g)) {
      const colors = unpack(digits);
      const all = picks
        ? picks.split(' ').map((pick) => Array.from(pick, (at) => colors[parseInt(at, 16)]))
        : colors.slice(2).map((_, more) => colors.slice(0, 3 + more));
      for (const scheme of all) found.set(`${family}${scheme.length}`, scheme);
    }
  }
  return found;
});

const hexOf = (shares: readonly number[]): string =>
  `#${shares.map((share) => (256 + Math.round(share * 255)).toString(16).slice(1)).join('')}`;

const sharesOf = (hex: string): number[] =>
  [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);

/** From 0 for black to 1 for white, of what `colorOf` gives. NaN for `none`. */
export function brightness(color: string): number {
  const [red, green, blue] = sharesOf(color);
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

/** `#rrggbb`, `#rrggbbaa` or `none`; nothing if the text is not one colour. */
export function colorOf(given: string, scheme = ''): string | undefined {
  const text = given.trim().toLowerCase();
  if (/^#[\da-f]{6}([\da-f]{2})?$/.test(text)) return text;
  if (/^#[\da-f]{3}$/.test(text)) return text.replace(/\w/g, '$&$&');
  if (/^[\d.]+[\s,]/.test(text)) return fromHsv(text);
  const path = /^\/(\w*)\/(.*)$/.exec(text);
  const [family, name] = [path?.[1] || scheme.toLowerCase(), path?.[2] ?? text.replace(/^\//, '')];
  if (/^\d+$/.test(name)) return schemes().get(family)?.[Number(name) - 1];
  const word = name.replaceAll(' ', '').replace('grey', 'gray');
  return fromName(family === 'svg' ? word.replace(SVG_NAMES, 'web$1') : word);
}

function fromName(name: string): string | undefined {
  const hex = x11().get(name);
  if (hex) return hex;
  const gray = /^gray(\d\d?|100)$/.exec(name);
  if (gray) return hexOf([0, 0, 0].fill(Number(gray[1]) / 100));
  const [first, shade] = [x11().get(`${name.slice(0, -1)}1`), SHADES[Number(name.at(-1)) - 2]];
  if (first && shade) return hexOf(sharesOf(first).map((share) => share * shade));
  return lookUp({ none: 'none', transparent: 'none', invis: 'none' }, name);
}

function fromHsv(text: string): string | undefined {
  const parts = text.split(/[\s,]+/).map((part) => Math.min(1, numberIn(part, 0, Infinity) ?? NaN));
  if (parts.length < 3 || parts.length > 4 || parts.some(Number.isNaN)) return undefined;
  const [hue, saturation, value, ...alpha] = parts;
  const channels = [5, 3, 1].map((start) => {
    const sector = (start + hue * 6) % 6;
    return value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  });
  return hexOf([...channels, ...alpha]);
}
