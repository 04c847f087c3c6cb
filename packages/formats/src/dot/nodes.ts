// A DOT node as ours: its text, its outline, its colours and a size that holds the text.
import type { PortData, Shape, Size } from '@espalier/core';
import { labelSize, type NodeStyle } from '@espalier/core/scene';
import { assignGiven, numberIn, type Attributes } from './attributes.js';
import { colorOf } from './colors.js';
import { PIXELS_PER_INCH, type Context } from './context.js';
import { arrange, type Area } from './fields.js';
import { parseHtml } from './html.js';
import type { DotNode } from './model.js';
import { parseRecord } from './record.js';
import { readFigure, type Figure } from './shapes.js';
import { ifAny, readFill, readManner, readStyle, USUAL_FILL, type Manner } from './styles.js';
import { plainText, withEntities } from './text.js';
import type { FileNode } from '../types.js';

/** A node, with what its edges need to know of it. */
export interface Body {
  node: FileNode & Size;
  /** Where its named fields are. */
  areas?: Map<string, Area>;
  /** The ports that edges have asked for so far, by id. */
  ports?: Map<string, PortData>;
}

interface Content {
  text: string;
  areas?: Map<string, Area>;
  table?: Map<string, string>;
}

/** DOT's least sizes, in inches. */
const USUAL = { width: 0.75, height: 0.5, point: 0.07 };

export function toNode(given: DotNode, parent: string | undefined, context: Context): Body {
  const attributes = context.attributesOf(given.values);
  const figure = readFigure(attributes);
  const manner = readManner(attributes);
  const content = readContent(given, figure, attributes, context);
  const style = readNodeStyle(figure, manner, content, attributes, context);
  const shape =
    figure.shape === 'rectangle' && manner.isRounded ? 'rounded-rectangle' : figure.shape;
  const size = readSize(content.text, shape, figure, style, attributes);
  const node: Body['node'] = { id: given.name, label: content.text, ...size, shape };
  assignGiven(node, { parent, style: ifAny(style), data: attributes.rest() });
  return { node, areas: content.areas };
}

function readContent(
  { name, place }: DotNode,
  { kind }: Figure,
  attributes: Attributes,
  context: Context,
): Content {
  if (kind === 'point') return { text: '' };
  const label = attributes.take('label');
  const resolve = (text: string): string =>
    plainText(text, label?.place ?? place, { N: name }, context);
  if (!label) return { text: /[\\&]/.test(name) ? resolve('\\N') : name };
  if (!label.isHtml && kind !== 'record') return { text: resolve(label.text) };

  // The text loses the label's rules and fonts, so the label itself stays in `data`.
  attributes.keep('label');
  const isRow = context.direction !== 'right' && context.direction !== 'left';
  const html = label.isHtml ? parseHtml(label.text, withEntities) : undefined;
  const field = html?.field ?? parseRecord(label.text, isRow, resolve);
  if (!field) {
    const problem = 'the brackets of a record label do not match, or nest too deep';
    context.source.warn(label.place, problem, 'it was read as plain text');
    return { text: resolve(label.text) };
  }
  const { lines, areas } = arrange(field);
  return { text: lines.join('\n'), areas, table: html?.table };
}

function readNodeStyle(
  figure: Figure,
  manner: Manner,
  { table }: Content,
  attributes: Attributes,
  context: Context,
): NodeStyle {
  const style: NodeStyle = readStyle(attributes, manner, context);
  const isBare = figure.kind === 'bare' || figure.kind === 'plain';
  if (manner.isFilled) style.fill = readFill(attributes) ?? USUAL_FILL;
  if (figure.kind === 'point') style.fill = readFill(attributes) ?? '#555555';
  assignGiven(style, { fill: colorOf(table?.get('bgcolor') ?? '') });

  // A table stands in for the outline of a bare node, and a thick outline for several.
  const outlines =
    attributes.number('peripheries', 0, 100) ?? figure.outlines ?? +(!isBare || !!table);
  if (outlines === 0) assignGiven(style, { stroke: 'none', fill: style.fill ?? 'none' });
  if (outlines > 1) {
    style.strokeWidth = (style.strokeWidth ?? 1) + 1.5 * Math.min(outlines - 1, 3);
    attributes.keep('peripheries');
  }
  const isBold = /bold|demi/i.test(attributes.peek('fontname')?.text ?? '');
  return assignGiven(style, {
    fontSize: attributes.number('fontsize', 1, 1000),
    bold: isBold || undefined,
  });
}

/** Also sets the style's `overflow`, where the text may pass the shape's usual text area. */
function readSize(
  text: string,
  shape: Shape,
  figure: Figure,
  style: NodeStyle,
  attributes: Attributes,
): Size {
  const [width, height] = ['width', 'height'].map((name) => attributes.number(name, 0, 10_000));
  const isRegular = attributes.flag('regular') || figure.isRegular;
  const isByShape = attributes.peek('fixedsize')?.text === 'shape' && attributes.take('fixedsize');
  const isFixed = isByShape || attributes.flag('fixedsize');

  let least = [width ?? USUAL.width, height ?? USUAL.height];
  if (figure.kind === 'plain') least = [0, 0];
  else if (figure.kind === 'point')
    least.fill(Math.min(width ?? height ?? USUAL.point, height ?? Infinity));
  else if (isRegular) least.fill(Math.max(width ?? height ?? USUAL.height, height ?? 0));
  let [across, down] = least.map((inches) => Math.max(1, Math.round(inches * PIXELS_PER_INCH)));
  if (isByShape) style.overflow = 'visible';
  if (isFixed || text === '') return { width: across, height: down };

  const font = { fontSize: style.fontSize, bold: style.bold };
  const needed = labelSize(text, { shape, ...font });
  if (isRegular && shape === 'ellipse' && Math.max(needed.width, needed.height) > across) {
    // A circle through the corners of the text is much smaller than one around its ellipse.
    needed.width = needed.height = Math.ceil(
      Math.hypot(needed.width, needed.height) * Math.SQRT1_2,
    );
    style.overflow = 'visible';
  }
  const [extraWidth, extraHeight] = readExtraMargin(attributes);
  across = Math.max(across, needed.width + extraWidth);
  down = Math.max(down, needed.height + extraHeight);
  if (isRegular) across = down = Math.max(across, down);
  return { width: across, height: down };
}

/** What `margin` adds to each dimension beyond DOT's usual margin, which stands for ours. */
function readExtraMargin(attributes: Attributes): number[] {
  const margins = attributes.read('margin', 'one or two lengths', (text) => {
    const [x, y] = `${text},${text}`.split(',', 2).map((part) => numberIn(part, 0, 100));
    return x === undefined || y === undefined ? undefined : [x - 0.11, y - 0.055];
  });
  return (margins ?? [0, 0]).map((inches) => Math.max(0, Math.round(2 * inches * PIXELS_PER_INCH)));
}
