// The labels of clusters, and that of the graph.
import { titleRoom } from '@espalier/core/internal/measure';
import type { Caption, NodeStyle, TextAlign } from '@espalier/core/scene';
import type { FileNode } from '../types.js';
import { assignGiven, lookUp } from './attributes.js';
import type { Context } from './context.js';
import type { Item } from './item.js';
import { checkFrame, faceIn, readLabel, styleOfLabel, type Label } from './labels.js';
import { firstColor, fontSizeIn, isLostInk } from './styles.js';

/** Between a title and the border of its group. */
const TITLE_MARGIN = 8;
/** Brings text in a table to where a plain title stands. */
const TEXT_PADDING = { top: 4, right: 6, bottom: 0, left: 6 };
const USUAL_PADDING = 16;

const JUSTIFIED: Readonly<Record<string, TextAlign>> = { l: 'left', c: 'center', r: 'right' };

/** Only the first letter of `labelloc` and `labeljust` counts. */
export const initialOf = ({ attributes }: Item, name: string): string =>
  attributes.peek(name)?.text[0]?.toLowerCase() ?? '';

type Title = Pick<Caption, 'text' | 'table' | 'align'>;

function readTitle(item: Item): Title | undefined {
  const value = item.attributes.peek('label');
  const label: Label | undefined = value && readLabel(value, item);
  if (!label || !(label.text.trim() || label.cell.table)) return undefined;
  checkFrame(label, item);
  const text = label.text.trim();
  const face = { ...faceIn(item.attributes), bold: undefined };
  const { table, align: own } = styleOfLabel(label, face, TEXT_PADDING);
  const align = lookUp(JUSTIFIED, initialOf(item, 'labeljust'));
  // A title's `align` places the whole, so lines that differ from it, or are indented, need a table.
  const isApart = own && text.includes('\n') && (own !== align || text !== label.text);
  const lines = isApart ? { rows: [[label.cell]], padding: TEXT_PADDING } : undefined;
  return assignGiven<Title>({ text }, { table: table ?? lines, align });
}

/** Gives a group its label, and the padding that a title at the bottom needs. */
export function addTitle(group: FileNode, style: NodeStyle, item: Item): void {
  const title = readTitle(item);
  if (!item.attributes.peek('label')?.isHtml) item.attributes.take('label');
  if (!title) return;
  const { text = '', table, align } = title;
  const isBelow = initialOf(item, 'labelloc') === 'b';
  if (text) group.label = text;
  // The file's own fonts and tables say what is bold.
  const bold = table ? !!faceIn(item.attributes).bold : undefined;
  assignGiven(style, { table, align, bold, verticalAlign: isBelow ? 'bottom' : undefined });

  if (!isBelow) return;
  const usual = typeof group.padding === 'number' ? group.padding : USUAL_PADDING;
  const bottom = Math.ceil(titleRoom({ label: text, style }).height + TITLE_MARGIN + 0.75 * usual);
  group.padding = { top: usual, right: usual, bottom, left: usual };
}

/** The graph's attributes stay in its `data`. */
export function readCaption(context: Context): Caption | undefined {
  const attributes = context.graph;
  const item = { attributes, context, names: {} };
  const title = readTitle(item);
  if (!title) return undefined;
  const scheme = attributes.peek('colorscheme')?.text;
  const { color } = firstColor(attributes.peek('fontcolor')?.text ?? '', scheme);
  return assignGiven<Caption>(title, {
    side: initialOf(item, 'labelloc') === 't' ? 'top' : 'bottom',
    fontSize: fontSizeIn(attributes),
    bold: faceIn(attributes).bold,
    textColor: isLostInk(color, item) ? undefined : color,
  });
}
