// The size of a node: what its label needs, within what the file asks for.
import type { Shape, Size } from '@espalier/core';
import type { NodeStyle } from '@espalier/core/scene';
import {
  fontOf,
  measureText,
  NODE_FONT,
  sizeAroundText,
  tableNodeSize,
  withoutTabs,
} from '@espalier/core/internal/measure';
import { numberIn, type Attributes } from './attributes.js';
import { PIXELS_PER_INCH } from './context.js';
import type { Label } from './labels.js';
import type { Figure } from './shapes.js';

/** DOT's least sizes, in inches. */
const USUAL = { width: 0.75, height: 0.5, point: 0.07 };

/** What each outline after the first adds to the width and the height. */
const OUTLINE = 8;

/** The text of a shape of fixed size may use this much of its margins before it overflows. */
const SLACK = 8;

const LEAST_SCALE = 0.6;

const pixels = (inches: number): number => Math.max(1, Math.round(inches * PIXELS_PER_INCH));

function readLeast(
  figure: Figure,
  isRegular: boolean,
  style: NodeStyle,
  attributes: Attributes,
): Size {
  let width = attributes.number('width', 0, 10_000);
  let height = attributes.number('height', 0, 10_000);
  if (figure.kind === 'plain') width = height = 0;
  else if (figure.kind === 'point') {
    width = height = Math.min(width ?? height ?? USUAL.point, height ?? Infinity);
  } else if (isRegular) width = height = Math.max(width ?? height ?? USUAL.height, height ?? 0);
  // A table that is the node's only outline would be stretched.
  else if (figure.kind === 'bare' && style.table?.rules)
    [width, height] = [width ?? 0, height ?? 0];
  const more = OUTLINE * ((style.outlines ?? 1) - 1);
  return {
    width: pixels(width ?? USUAL.width) + more,
    height: pixels(height ?? USUAL.height) + more,
  };
}

function sizeFor(text: string, shape: Shape, style: NodeStyle): Size {
  const { table, fontSize, bold, outlines, align } = style;
  if (table) return tableNodeSize(table, { shape, fontSize, bold, outlines });
  const font = fontOf(fontSize ?? NODE_FONT.size, bold ?? false);
  return sizeAroundText(measureText(align ? withoutTabs(text) : text, font), { shape, outlines });
}

/** Also sets the style's `overflow`, where the text may pass the shape's usual text area. */
export function readSize(
  { text, cell }: Label,
  plain: Shape,
  figure: Figure,
  style: NodeStyle,
  attributes: Attributes,
): Size & { shape: Shape } {
  const isRegular = !!(attributes.flag('regular') || figure.isRegular);
  const isByShape = attributes.peek('fixedsize')?.text === 'shape' && attributes.take('fixedsize');
  const isFixed = isByShape || attributes.flag('fixedsize');
  let { width, height } = readLeast(figure, isRegular, style, attributes);
  const marked = (): Shape => figure.marked?.(Math.max(width, 30), Math.max(height, 20)) ?? plain;
  if (isByShape) style.overflow = 'visible';
  if (text === '' && !style.table) return { width, height, shape: marked() };

  const needed = sizeFor(text, plain, style);
  // Cells do not overflow. They are shrunk while they stay legible, and else their node grows.
  const scale = Math.min(width / needed.width, height / needed.height);
  if (isFixed && (!cell.table || scale >= LEAST_SCALE)) {
    const isTooLarge = needed.width > width + SLACK || needed.height > height;
    if (isTooLarge && !cell.table) style.overflow = 'visible';
    return { width, height, shape: marked() };
  }
  if (
    isRegular &&
    plain === 'ellipse' &&
    !style.table &&
    Math.max(needed.width, needed.height) > width
  ) {
    // A circle through the corners of the text is much smaller than one around its ellipse.
    const more = OUTLINE * ((style.outlines ?? 1) - 1);
    const across = Math.hypot(needed.width - more, needed.height - more) * Math.SQRT1_2;
    needed.width = needed.height = Math.ceil(across) + more;
    style.overflow = 'visible';
  }
  const [extraWidth, extraHeight] = readExtraMargin(attributes);
  const grow = (to: Size): void => {
    [width, height] = [Math.max(width, to.width), Math.max(height, to.height)];
    if (isRegular) width = height = Math.max(width, height);
  };
  grow({ width: needed.width + extraWidth, height: needed.height + extraHeight });
  const shape = marked();
  if (shape !== plain) grow(sizeFor(text, shape, style));
  return { width, height, shape };
}

/** What `margin` adds to each dimension beyond DOT's usual margin, which stands for ours. */
function readExtraMargin(attributes: Attributes): number[] {
  const margins = attributes.read('margin', 'one or two lengths', (text) => {
    const [x, y] = `${text},${text}`.split(',', 2).map((part) => numberIn(part, 0, 100));
    return x === undefined || y === undefined ? undefined : [x - 0.11, y - 0.055];
  });
  return margins?.map((inches) => Math.max(0, Math.round(2 * inches * PIXELS_PER_INCH))) ?? [0, 0];
}
