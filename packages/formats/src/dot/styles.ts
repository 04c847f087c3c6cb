// The attributes of colour and line, as the renderers' styles.
import type { ItemStyle } from '@espalier/core/scene';
import { assignGiven, numberIn, type Attributes } from './attributes.js';
import { brightness, colorOf } from './colors.js';
import type { Context } from './context.js';

/** What the `style` attribute says. */
export interface Manner {
  isFilled?: boolean;
  isRounded?: boolean;
  dash?: number[];
  strokeWidth?: number;
  opacity?: number;
}

/** Styles that are drawn as their plain kin, and so stay in `data`. */
const APPROXIMATE = ['radial', 'striped', 'wedged', 'diagonals', 'tapered'];

export function readManner(attributes: Attributes): Manner {
  const manner: Manner = {};
  let isKnown = true;
  const text = attributes.take('style')?.text.toLowerCase() ?? '';
  for (const [, word, argument] of text.matchAll(/([^\s,()]+)(?:\(([^()]*)\))?/g)) {
    if (APPROXIMATE.includes(word)) attributes.keep('style');
    if (['filled', 'radial', 'striped', 'wedged'].includes(word)) manner.isFilled = true;
    else if (word === 'rounded') manner.isRounded = true;
    else if (word === 'dashed') manner.dash = [5, 3];
    else if (word === 'dotted') manner.dash = [1, 3];
    else if (word === 'solid') manner.dash = undefined;
    else if (word === 'bold') manner.strokeWidth = 2;
    else if (word === 'invis' || word === 'invisible') manner.opacity = 0;
    else if (word === 'setlinewidth') manner.strokeWidth = numberIn(argument ?? '', 0, 1000);
    else if (!APPROXIMATE.includes(word)) isKnown = false;
  }
  if (!isKnown) attributes.reject('style', 'has an unknown style');
  return manner;
}

/** A colour, or the first of a list such as `red;0.3:blue`. */
export function readColor(attributes: Attributes, name: string): string | undefined {
  return attributes.read(name, 'a colour', (text) => {
    const first = text.split(/[:;]/).find((part) => part !== '') ?? '';
    if (first !== text) attributes.keep(name);
    return colorOf(first, attributes.take('colorscheme')?.text);
  });
}

/**
 * What nodes, groups and edges share. The file's background is not drawn, so a pale colour that
 * was meant to show against a dark one gives way to the theme's, unless the item `isFilled`.
 */
export function readStyle(
  attributes: Attributes,
  manner: Manner,
  { isOnDark }: Context,
  strokeName = 'color',
): ItemStyle {
  const ink = (name: string): string | undefined => {
    const color = readColor(attributes, name);
    if (!color || !isOnDark || manner.isFilled || !(brightness(color) > 0.85)) return color;
    attributes.keep(name);
    return undefined;
  };
  return assignGiven<ItemStyle>(
    {},
    {
      stroke: ink(strokeName),
      textColor: ink('fontcolor'),
      strokeWidth: attributes.number('penwidth', 0, 1000) ?? manner.strokeWidth,
      dash: manner.dash,
      opacity: manner.opacity,
      tooltip: attributes.take('tooltip')?.text || undefined,
      className: attributes.take('class')?.text || undefined,
    },
  );
}

/** The colour inside a filled node or cluster. */
export const readFill = (attributes: Attributes): string | undefined =>
  readColor(attributes, 'fillcolor') ?? readColor(attributes, 'color');

/** What DOT fills with when no colour is given. */
export const USUAL_FILL = '#d3d3d3';

/** The style, unless it is empty. */
export const ifAny = <T extends object>(style: T): T | undefined =>
  Object.keys(style).length > 0 ? style : undefined;
