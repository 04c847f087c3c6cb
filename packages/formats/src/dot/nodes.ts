// A DOT node as ours: its text or table, its outline and its colours.
import type { PortData, Shape, Size } from '@espalier/core';
import type { NodeStyle, Table } from '@espalier/core/scene';
import type { FileNode } from '../types.js';
import { assignGiven, lookUp } from './attributes.js';
import type { Context } from './context.js';
import type { Field } from './fields.js';
import { isEmbedded } from './html.js';
import { omitAt, type Item } from './item.js';
import { checkFrame, faceIn, readLabel, readPlainLabel, readRecord } from './labels.js';
import { styleOfLabel, type Label } from './labels.js';
import type { DotNode } from './model.js';
import { readFigure, withCornersMarked, type Figure } from './shapes.js';
import { readSize } from './sizes.js';
import { DASHES, ifAny, readFill, readManner, readStyle, USUAL_FILL } from './styles.js';
import { initialOf } from './titles.js';

/** A node, with what its edges need to know of it. */
export interface Body {
  node: FileNode & Size;
  /** Its named cells, once an edge has asked for one. */
  fields?: Map<string, Field>;
  /** The ports that edges have asked for so far, by id. */
  ports?: Map<string, PortData[]>;
}

/** Around text in a box, as `labelSize` leaves it, and around a table there or text elsewhere. */
const PADDING = { top: 7, right: 12, bottom: 7, left: 12 };
const MARGIN = { top: 4, right: 6, bottom: 4, left: 6 };

const VERTICAL_ALIGNS = { t: 'top', b: 'bottom' } as const;

const NO_LABEL: Label = { text: '', cell: { text: '' } };

const hasNoOutline = ({ kind }: Figure): boolean =>
  kind === 'bare' || kind === 'plain' || kind === 'underline';

export function toNode(given: DotNode, parent: string | undefined, context: Context): Body {
  const attributes = context.attributesOf(given.values);
  const manner = readManner(attributes);
  const item: Item = {
    attributes,
    context,
    names: { N: given.name },
    isFilled: manner.isFilled,
    isInvisible: manner.opacity === 0,
  };
  let figure = readFigure(attributes);
  if (manner.hasDiagonals) figure = withCornersMarked(figure);
  if (figure.isPartial) omitAt('shape', manner.hasDiagonals ? 'style' : 'shape', item);
  const label = readContent(given, figure, item);
  const style: NodeStyle = readStyle(item, manner);
  if (manner.isFilled) style.fill = readFill(item) ?? USUAL_FILL;
  if (figure.kind === 'point') style.fill = readFill(item) ?? '#555555';
  attributes.number('fontsize', 1, 1000);

  const isRounded = dress(label, figure, style, item) ?? manner.isRounded;
  const plain: Shape =
    figure.shape === 'rectangle' && isRounded && !figure.marked
      ? 'rounded-rectangle'
      : figure.shape;
  const { width, height, shape } = readSize(label, plain, figure, style, attributes);
  const node: Body['node'] = { id: given.name, label: label.text, width, height, shape };
  const outsideLabel = readPlainLabel('xlabel', item);
  if (outsideLabel) assignGiven(style, { outsideFontSize: style.fontSize });
  assignGiven(node, { parent, outsideLabel, style: ifAny(style), data: attributes.rest() });
  return { node };
}

function readContent({ name, place }: DotNode, { kind }: Figure, item: Item): Label {
  if (kind === 'point') return NO_LABEL;
  const label = item.attributes.take('label');
  if (!label)
    return readLabel({ text: name.includes('\\') ? '\\N' : name, isHtml: false, place }, item);
  if (!label.isHtml && kind !== 'record') return readLabel(label, item);
  // The text loses the label's rules and fonts, so the label itself stays in `data`.
  item.attributes.keep('label');
  return kind === 'record' ? readRecord(label, item) : readLabel(label, item);
}

/** Adds the label, the image and the outlines to the style. Says whether a frame is rounded. */
function dress(label: Label, figure: Figure, style: NodeStyle, item: Item): boolean | undefined {
  const { attributes } = item;
  const isBare = hasNoOutline(figure);
  if (attributes.isSpent() && !isBare && !figure.outlines && typeof label.cell.text === 'string') {
    assignGiven(style, { align: label.cell.align });
    return undefined;
  }
  const image = attributes.peek('image')?.text;
  const isLost = !!(image ? !isEmbedded(image) : attributes.peek('shapefile')?.text);
  if (isLost) omitAt('image', image ? 'image' : 'shapefile', item);
  else if (image) style.image = image;
  // Where an image is missing, an outline shows what the edges lead to.
  const outlines = Math.floor(
    attributes.number('peripheries', 0, 100) ?? figure.outlines ?? +(!isBare || isLost),
  );
  if (outlines > 1) {
    style.outlines = outlines;
    attributes.keep('peripheries');
  }

  const { bold, ...face } = faceIn(attributes);
  const { table } = label.cell;
  // A table stands in for the outline of a node that has none.
  const isFrame = !!table && outlines === 0 && figure.shape === 'rectangle';
  const isFramed = typeof table?.border === 'number';
  const isRounded = isFrame ? liftFrame(table, label.frameStyle, style) : undefined;
  if (!isFrame) checkFrame(label, item);
  const isBox = figure.shape === 'rectangle' || figure.shape === 'rounded-rectangle';
  const isRecord = figure.kind === 'record' && !table?.rules;
  const padding = isBox && !figure.marked ? PADDING : MARGIN;
  Object.assign(style, styleOfLabel(label, face, padding, isFrame || isRecord ? 0 : MARGIN));
  if (figure.kind === 'underline') {
    const rows = [[{ ...label.cell, padding }]];
    style.table = { ...(style.table ?? { rows }), border: { bottom: style.strokeWidth ?? 1 } };
  }
  if (outlines === 0 && !(isFrame && isFramed)) {
    if (style.table) assignGiven(style.table, { stroke: style.table.stroke ?? style.stroke });
    assignGiven(style, { stroke: 'none', fill: style.fill ?? 'none' });
  }
  const verticalAlign = lookUp(VERTICAL_ALIGNS, initialOf(item, 'labelloc'));
  if (style.table && !table && verticalAlign) {
    Object.assign(style.table.rows[0][0], { verticalAlign });
  }
  assignGiven(style, { bold, verticalAlign });
  return isRounded;
}

/** Makes a table's border and fill the node's own, which can be rounded and dashed. */
function liftFrame(table: Table, frameStyle = '', style: NodeStyle): boolean {
  const { border, fill, stroke } = table;
  const dash = /dashed|dotted/.exec(frameStyle.toLowerCase())?.[0] as keyof typeof DASHES;
  delete table.fill;
  if (typeof border === 'number') {
    delete table.border;
    assignGiven(style, { strokeWidth: border, stroke, fill, dash: dash && [...DASHES[dash]] });
  } else assignGiven(style, { fill });
  return /rounded/i.test(frameStyle);
}
