// From a diagram's items to nodes, each with a size that holds its text.
import type { Direction, Shape, Size } from '@espalier/core';
import { show } from '@espalier/core/internal';
import { isSafeLink } from '@espalier/core/internal/measure';
import {
  labelSize,
  measureTable,
  type NodeStyle,
  type Table,
  type TableCell,
  type TextRun,
} from '@espalier/core/scene';
import type { FileNode } from '../types.js';
import { looksOf } from './css.js';
import type { Diagram, Item } from './diagram.js';
import { FIGURES, shapeAt, type Figure } from './shapes.js';
import { isStyled, runsOf, textOf, wrapped } from './text.js';

export const WRAP_WIDTH = 180;
const FONT_SIZE = 13;
const PADDING = { top: 7, right: 12, bottom: 7, left: 12 };
/** Puts a styled title where a plain one is. */
const TITLE_PADDING = { top: 8, right: 10, bottom: 0, left: 10 };
/** The strip that a line inside a box parts off. */
const STRIP = 7;

/** `direction` is that of the flow around the item. */
export function nodeOf(item: Item, direction: Direction, diagram: Diagram): FileNode {
  const { id, line, parent } = item;
  const { reading, classes, classStyles } = diagram;
  const names = [...(item.isGroup ? [] : ['default']), ...(classes.get(id) ?? [])];
  const sheets = [...names.map((name) => classStyles.get(name)), diagram.styles.get(id)];
  const looks = looksOf(sheets, reading, line);
  const { bold, ...textStyle } = looks.text;
  const read = (text: string): TextRun[] =>
    runsOf(text, reading, line).map((run) => ({ ...textStyle, ...run }));
  const [runs, details] = [read(item.text ?? id), read(item.details?.join('\n') ?? '')];
  const label = [runs, details].map(textOf).filter(Boolean).join('\n');
  const style: NodeStyle = {
    ...looks.style,
    ...(bold !== undefined && { bold }),
    ...clickOf(id, diagram),
  };
  const node: FileNode = { id, label, ...(parent !== undefined && { parent }) };

  if (item.isGroup) {
    node.isGroup = true;
    // A group with a direction is laid out apart, which is a loss if it is the same direction.
    if (item.direction && item.direction !== direction) node.direction = item.direction;
    if (item.shape === 'rounded') node.shape = 'rounded-rectangle';
    if (item.shape === 'region') Object.assign(style, { fill: 'none', dash: [5, 4] });
    if (isStyled(runs) && details.length === 0)
      style.table = { rows: [[{ text: runs }]], padding: TITLE_PADDING, align: 'left' };
    return withStyle(node, style);
  }
  const figure = figureOf(item, looks.isRounded, diagram);
  const own = { ...figure.style, ...style };
  if (figure.symbol) {
    const { width, height } = figure.symbol;
    const isTurned =
      figure.shape === 'rectangle' && (direction === 'left' || direction === 'right');
    const size = isTurned ? { width: height, height: width } : { width, height };
    return withStyle({ ...node, label: '', ...size, shape: shapeAt(figure, size) }, own);
  }
  const fontSize = style.fontSize ?? FONT_SIZE;
  const wrapWidth = ((figure.wrapWidth ?? WRAP_WIDTH) * fontSize) / FONT_SIZE;
  if (isStyled(runs) || details.length > 0 || figure.rules) {
    own.table = tableOf(
      wrapped(runs, wrapWidth, fontSize),
      wrapped(details, wrapWidth, fontSize),
      figure,
    );
  }
  const { table, outlines } = own;
  const sizeIn = (shape: Shape): Size =>
    table
      ? measureTable(table, { shape, fontSize, bold, outlines })
      : labelSize(label, { shape, fontSize, bold, outlines, wrapWidth });
  return withStyle({ ...node, ...fit(figure, sizeIn) }, own);
}

const withStyle = (node: FileNode, style: NodeStyle): FileNode =>
  Object.keys(style).length > 0 ? { ...node, style } : node;

function figureOf(
  { shape = 'rect', line }: Item,
  isRounded: boolean | undefined,
  { reading }: Diagram,
): Figure {
  const figure = FIGURES.get(shape === 'rect' && isRounded ? 'rounded' : shape);
  if (figure) return figure;
  reading.note(
    'shape',
    line,
    `the shape ${show(shape)} cannot be drawn`,
    'such nodes are rectangles',
  );
  return { shape: 'rectangle' };
}

function clickOf(id: string, { clicks, reading }: Diagram): NodeStyle {
  const { link, tooltip, line } = clicks.get(id) ?? {};
  const isSafe = !!link && isSafeLink(link);
  if (link && !isSafe) {
    reading.note(
      'link',
      line,
      `the link ${show(link)} is not relative, http, https, mailto or tel`,
      'such links were left out',
    );
  }
  return { ...(isSafe && { link }), ...(tooltip && { tooltip }) };
}

function tableOf(text: TextRun[], details: TextRun[], { shape, rules = [] }: Figure): Table {
  const isBox = shape === 'rectangle' || shape === 'rounded-rectangle';
  const cell: TableCell = { text, padding: isBox ? PADDING : 3 };
  if (details.length > 0) return { rows: [[cell], [{ ...cell, text: details }]] };
  const strip: TableCell = { padding: 0, width: STRIP, height: STRIP };
  const beside = (middle: TableCell): TableCell[] => [
    ...(rules.includes('left') ? [strip] : []),
    middle,
    ...(rules.includes('right') ? [strip] : []),
  ];
  return { rows: [...(rules.includes('top') ? [beside(strip)] : []), beside(cell)] };
}

/** A polygon's room for text depends on its size, so the size grows until it is enough. */
function fit(figure: Figure, sizeIn: (shape: Shape) => Size): Size & { shape: Shape } {
  let { width, height } = sizeIn(typeof figure.shape === 'string' ? figure.shape : 'rectangle');
  height = Math.max(height, Math.round(width * (figure.leastRatio ?? 0)));
  if (figure.isRound) width = height = Math.max(width, height);
  if (typeof figure.shape === 'string') return { width, height, shape: figure.shape };
  for (let round = 0; ; round++) {
    const shape = shapeAt(figure, { width, height });
    const needed = sizeIn(shape);
    const isEnough = needed.width <= width && needed.height <= height;
    [width, height] = [Math.max(width, needed.width), Math.max(height, needed.height)];
    if (isEnough || round === 2) return { width, height, shape };
  }
}
