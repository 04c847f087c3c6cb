// The attributes of colour and line, as the renderers' styles.
import type { EdgeStyle, ItemStyle, NodeStyle } from '@espalier/core/scene';
import { isSafeLink } from '@espalier/core/internal/measure';
import { withEntities } from '../shared/entities.js';
import { assignGiven, numberIn, type Attributes } from './attributes.js';
import { brightness, colorOf } from './colors.js';
import { omitAt, type Item } from './item.js';
import type { Value } from './model.js';
import type { Omission } from './omissions.js';
import { withNames } from './text.js';

/** What the `style` attribute says. */
export interface Manner {
  isFilled?: boolean;
  isRounded?: boolean;
  isTapered?: boolean;
  hasDiagonals?: boolean;
  dash?: readonly number[];
  strokeWidth?: number;
  opacity?: number;
}

export const DASHES = { dashed: [5, 3], dotted: [1, 3] } as const;

/** Styles that are drawn as their plain kin, and so stay in `data`. */
const APPROXIMATE = ['radial', 'striped', 'wedged', 'diagonals', 'tapered'];

export function readManner(attributes: Attributes): Manner {
  const manner: Manner = {};
  let isKnown = true;
  const text = attributes.take('style')?.text.toLowerCase();
  if (!text) return manner;
  for (const [, word, argument] of text.matchAll(/([^\s,()]+)(?:\(([^()]*)\))?/g)) {
    if (APPROXIMATE.includes(word)) attributes.keep('style');
    if (['filled', 'radial', 'striped', 'wedged'].includes(word)) manner.isFilled = true;
    else if (word === 'rounded') manner.isRounded = true;
    else if (word === 'tapered') manner.isTapered = true;
    else if (word === 'diagonals') manner.hasDiagonals = true;
    else if (word === 'dashed') manner.dash = [...DASHES.dashed];
    else if (word === 'dotted') manner.dash = [...DASHES.dotted];
    else if (word === 'solid') manner.dash = undefined;
    else if (word === 'bold') manner.strokeWidth = 2;
    else if (word === 'invis' || word === 'invisible') manner.opacity = 0;
    else if (word === 'setlinewidth') manner.strokeWidth = numberIn(argument ?? '', 0, 1000);
    else isKnown = false;
  }
  if (!isKnown) attributes.reject('style', 'has an unknown style');
  return manner;
}

/** A colour, or the first that shows of a list such as `red;0.3:blue`. */
export function firstColor(text: string, scheme?: string): { color?: string; isOne: boolean } {
  const colors = text
    .split(':')
    .map((part) => part.split(';')[0])
    .filter(Boolean)
    .map((part) => colorOf(part, scheme));
  const color = colors[0] === 'none' ? (colors.find((at) => at !== 'none') ?? 'none') : colors[0];
  return { color, isOne: colors.every((other) => other === color) };
}

/** `several` is what is lost if it is a list. */
export function readColor(name: string, item: Item, several: Omission): string | undefined {
  const { attributes } = item;
  if (!attributes.peek(name)) return undefined;
  return attributes.read(name, 'a colour', (text) => {
    const { color, isOne } = firstColor(text, attributes.take('colorscheme')?.text);
    if (/[:;]/.test(text)) attributes.keep(name);
    if (color && !isOne) omitAt(several, name, item);
    return color;
  });
}

/**
 * A caller may not draw the file's background, so a pale colour that was meant to show against a
 * dark one gives way to the theme's.
 */
export const isLostInk = (color: string | undefined, { context, isFilled }: Item): boolean =>
  !!color && context.isOnDark && !isFilled && brightness(color) > 0.85;

export function readInk(name: string, item: Item): string | undefined {
  const color = readColor(name, item, item.isFilled ? 'gradient' : 'strands');
  if (!isLostInk(color, item)) return color;
  item.attributes.keep(name);
  return undefined;
}

export function safeLink(url: string | undefined, place: number, item: Item): string | undefined {
  if (!url) return undefined;
  if (isSafeLink(url)) return url;
  if (!item.isInvisible) item.context.source.omit('link', place);
  return undefined;
}

const LINKS = ['href', 'URL', 'edgehref', 'edgeURL', 'labelhref', 'labelURL'];

function readLink(item: Item): string | undefined {
  for (const name of LINKS) {
    const value = item.attributes.peek(name);
    if (value?.text && !item.isInvisible) return safeLink(resolved(value, item), value.place, item);
  }
  return undefined;
}

const resolved = ({ text, place }: Value, { names, context }: Item): string =>
  withEntities(withNames(text, place, names, context));

function readTooltip(item: Item): string | undefined {
  const { attributes } = item;
  const value =
    attributes.take('tooltip') ?? attributes.peek('edgetooltip') ?? attributes.peek('labeltooltip');
  if (!value?.text) return undefined;
  return resolved(value, item).replace(/\\[nlr\\]/g, (escape) =>
    escape[1] === '\\' ? '\\' : '\n',
  );
}

export const fontSizeIn = (attributes: Attributes, name = 'fontsize'): number | undefined =>
  numberIn(attributes.peek(name)?.text ?? '', 1, 1000);

/** What nodes, groups and edges share. */
export function readStyle(item: Item, manner: Manner, strokeName = 'color'): NodeStyle & EdgeStyle {
  const { attributes } = item;
  const style: NodeStyle & EdgeStyle = {};
  if (attributes.isSpent()) return assignGiven(style, lineOf(manner));
  return assignGiven(style, {
    stroke: readInk(strokeName, item),
    textColor: readInk('fontcolor', item),
    ...lineOf(manner),
    strokeWidth: attributes.number('penwidth', 0, 1000) ?? manner.strokeWidth,
    fontSize: fontSizeIn(attributes),
    tooltip: readTooltip(item),
    link: readLink(item),
    className: attributes.take('class')?.text || undefined,
  });
}

const lineOf = ({ strokeWidth, dash, opacity }: Manner): ItemStyle => ({
  strokeWidth,
  dash,
  opacity,
});

/** The colour inside a filled node or cluster. */
export const readFill = (item: Item): string | undefined =>
  readColor('fillcolor', item, 'gradient') ?? readColor('color', item, 'gradient');

/** What DOT fills with when no colour is given. */
export const USUAL_FILL = '#d3d3d3';

/** The style, unless it is empty. */
export const ifAny = <T extends object>(style: T): T | undefined =>
  Object.keys(style).length > 0 ? style : undefined;
