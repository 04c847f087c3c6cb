// From CSS properties to styles.
import { show } from '@espalier/core/internal';
import type { NodeStyle, TextStyle } from '@espalier/core/scene';
import type { Reading } from '../shared/reading.js';
import type { Css } from './diagram.js';

/** What a style can hold, and the looks of text that need a table. */
export interface Looks {
  style: Pick<
    NodeStyle,
    'fill' | 'stroke' | 'strokeWidth' | 'dash' | 'opacity' | 'textColor' | 'fontSize'
  >;
  text: TextStyle;
  isRounded?: boolean;
}

const COLOR = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;
const UNITS: Readonly<Record<string, number>> = { pt: 4 / 3, em: 16, rem: 16, '%': 0.16 };
/** Mermaid's text is 16 high and ours 13, and other sizes keep their proportion to it. */
const FONT_SCALE = 13 / 16;

function pixelsOf(text: string): number | undefined {
  const [, number, unit] = /^(\d{1,3}(?:\.\d*)?|\.\d+) ?(px|pt|r?em|%)?$/.exec(text) ?? [];
  return number === undefined ? undefined : Number(number) * (UNITS[unit] ?? 1);
}

/** Later sheets win. */
export function looksOf(
  sheets: readonly (Css | undefined)[],
  reading: Reading,
  line: number,
): Looks {
  const looks: Looks = { style: {}, text: {} };
  const css = new Map(sheets.flatMap((sheet) => [...(sheet ?? [])]));
  for (const [name, value] of css) {
    if (name !== 'fill-opacity' && !apply(looks, name, value)) {
      reading.note(
        'css',
        line,
        `the style ${show(`${name}:${value}`)} cannot be drawn`,
        'such styles were left out',
      );
    }
  }
  const { fill = '' } = looks.style;
  const alpha = Math.round(255 * Math.min(1, pixelsOf(css.get('fill-opacity') ?? '') ?? 1));
  if (alpha === 0) looks.style.fill = 'none';
  else if (alpha < 255 && /^#(...){1,2}$/.test(fill)) {
    looks.style.fill =
      fill.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3') + alpha.toString(16).padStart(2, '0');
  }
  return looks;
}

/** Returns whether the property is understood. */
function apply(looks: Looks, name: string, value: string): boolean {
  const { style, text } = looks;
  const pixels = pixelsOf(value);
  switch (name) {
    case 'fill':
    case 'stroke':
    case 'color':
      if (COLOR.test(value)) style[name === 'color' ? 'textColor' : name] = value;
      return COLOR.test(value);
    case 'stroke-width':
      if (pixels !== undefined) style.strokeWidth = pixels;
      return pixels !== undefined;
    case 'opacity':
      if (pixels !== undefined)
        style.opacity = Math.min(1, value.endsWith('%') ? parseFloat(value) / 100 : pixels);
      return pixels !== undefined;
    case 'font-size':
      if (pixels) style.fontSize = Math.max(1, Math.round(pixels * FONT_SCALE));
      return !!pixels;
    case 'stroke-dasharray': {
      const dash = value.split(/[\s,]+/, 16).map((part) => pixelsOf(part) ?? 0);
      style.dash = dash.some(Boolean) ? dash : [];
      return true;
    }
    case 'font-weight':
      text.bold = value.startsWith('bold') || (pixels ?? 0) >= 600;
      return true;
    case 'font-style':
      text.italic = value !== 'normal';
      return true;
    case 'text-decoration':
      Object.assign(text, {
        underline: value.includes('underline'),
        strikethrough: value.includes('line-through'),
      });
      return true;
    case 'text-align':
      if (value === 'left' || value === 'right' || value === 'center') text.align = value;
      return true;
    case 'font-family':
      text.monospace = /mono|courier|consolas/i.test(value);
      return true;
    case 'rx':
    case 'ry':
      looks.isRounded = !!pixels;
      return true;
    case 'display':
    case 'visibility':
      if (value === 'none' || value === 'hidden') style.opacity = 0;
      return true;
    default:
      // These bear on Mermaid's own layout or on motion, and a still picture loses nothing by them.
      return /^(animation|cursor|padding|margin|(m(in|ax)-)?(width|height)|white-space|line-height|stroke-(dashoffset|line))/.test(
        name,
      );
  }
}
