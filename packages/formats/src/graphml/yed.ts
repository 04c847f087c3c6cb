// What the nodes and edges of yEd and yEd Live have in common.
import { show } from '@espalier/core/internal';
import { isSafeLink } from '@espalier/core/internal/measure';
import type { EdgeStyle, NodeStyle, TableCell, TextStyle } from '@espalier/core/scene';
import type { Reading } from '../shared/reading.js';
import { colorOf, lengthOf, numberOf, textOf, type Fields } from '../shared/values.js';
import type { Element } from '../xml/parse.js';
import { readHtml } from './html.js';

export type Attributes = Element['attributes'];

/** A node or edge of the file. */
export interface Item {
  /** The elements inside its `data`. */
  graphics: Element[];
  fields: Fields;
  reading: Reading;
  line: number;
}

export interface Label {
  text: string;
  /** Its HTML, if that is more than plain text. */
  rich?: TableCell;
  look: TextStyle;
  attributes: Attributes;
  /** The elements one and two levels inside it, which say where it stands. */
  parts: Element[];
}

export const find = (graphics: Element[], name: string): Attributes | undefined =>
  graphics.find((element) => element.name === name)?.attributes;

export function warnOfImage({ reading, line }: Pick<Item, 'reading' | 'line'>): void {
  const problem = 'an image is in a label, in another file, or of a kind that cannot be drawn';
  reading.note('image', line, problem, 'such images were left out');
}

/** A label's text. One that starts with <html> is HTML. */
export function contentOf(source: string, item: Item): Pick<Label, 'text' | 'rich'> {
  if (!/^\s*<html[\s>]/i.test(source)) return { text: source.trim() };
  const { text, cell, hasImage } = readHtml(source);
  if (hasImage) warnOfImage(item);
  return { text, rich: cell };
}

function lookOf({
  fontSize,
  fontStyle,
  fontFamily = '',
  textColor,
  underlinedText,
}: Attributes): TextStyle {
  const size = lengthOf(fontSize);
  return {
    ...(size && size <= 1000 && { fontSize: size }),
    ...(fontStyle?.startsWith('bold') && { bold: true }),
    ...(fontStyle?.endsWith('italic') && { italic: true }),
    ...(underlinedText === 'true' && { underline: true }),
    ...(/mono|courier|consolas/i.test(fontFamily) && { monospace: true }),
    ...(colorOf(textColor) && textColor !== '#000000' && { textColor }),
  };
}

/** The visible labels that have text. */
export function labelsOf(item: Item): Label[] {
  return item.graphics.flatMap((element) => {
    const { name, attributes, children } = element;
    if (!/^(Node|Edge)?Label$/.test(name) || attributes.visible === 'false') return [];
    const source =
      attributes.Text ??
      children.find((child) => child.name === 'Label.Text')?.text ??
      element.text;
    const content = contentOf(source, item);
    if (attributes.iconData) warnOfImage(item);
    if (content.text === '') return [];
    if ((numberOf(attributes.rotationAngle) ?? 0) % 360 !== 0)
      item.reading.note('turn', item.line, 'a label is turned', 'such labels are drawn level');
    const parts = children.flatMap((child) => [child, ...child.children]);
    return { ...content, look: lookOf(attributes), attributes, parts };
  });
}

export const textOfAll = (labels: Label[]): string => labels.map(({ text }) => text).join('\n');

/** Whether a style's own fields are too few to show it. */
export const needsTable = ({ rich, look }: Label): boolean =>
  !!(rich ?? look.italic ?? look.underline ?? look.monospace);

export function cellOf({ text, rich, look, attributes }: Label): TableCell {
  const { alignment, backgroundColor } = attributes;
  return {
    ...look,
    ...((alignment === 'left' || alignment === 'right') && { align: alignment }),
    ...(colorOf(backgroundColor) && { fill: backgroundColor }),
    ...(rich ?? { text }),
  };
}

const DASHES = new Map([
  ['dashed', [6, 4]],
  ['dotted', [1, 3]],
  ['dashed_dotted', [6, 3, 1, 3]],
]);

export function lineStyle({ color, type = '', width, hasColor }: Attributes = {}): EdgeStyle &
  NodeStyle {
  const [stroke, dash, strokeWidth] = [colorOf(color), DASHES.get(type), lengthOf(width)];
  // Black and one pixel wide is yEd's default, which is left to the theme.
  return {
    ...(stroke && stroke !== '#000000' && { stroke }),
    ...(hasColor === 'false' && { stroke: 'none' }),
    ...(dash && { dash }),
    ...(strokeWidth !== undefined && strokeWidth !== 1 && { strokeWidth }),
  };
}

/** The URL and the description, which yEd opens on a click and shows on hover. */
export function linkStyle({ fields, reading, line }: Item): EdgeStyle & NodeStyle {
  const [url, description] = [textOf(fields.url), textOf(fields.description)];
  const tooltip =
    description && /^<html/i.test(description) ? readHtml(description).text : description;
  const isSafe = !!url && isSafeLink(url);
  if (url && !isSafe) {
    const problem = `the link ${show(url)} is not to http, https, mailto or tel`;
    reading.note('link', line, problem, 'such links were left out');
  }
  return { ...(isSafe && { link: url }), ...(tooltip && { tooltip }) };
}
