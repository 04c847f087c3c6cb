// The looks that yEd, Gephi and Cytoscape write under "graphics" and "LabelGraphics".
import { show } from '@espalier/core/internal';
import type { Arrowhead, EdgeStyle, ItemStyle, NodeStyle } from '@espalier/core/scene';
import { readHtml } from '../graphml/html.js';
import { yedShape } from '../graphml/yed-shapes.js';
import type { Reading } from '../shared/reading.js';
import {
  colorOf,
  coordinateOf,
  isRecord,
  keep,
  lengthOf,
  textOf,
  type Fields,
} from '../shared/values.js';
import type { FileEdge, FileNode } from '../types.js';

const ARROWS = new Map<unknown, Arrowhead>([
  ['standard', 'triangle'],
  ['delta', 'triangle'],
  ['white_delta', 'open-triangle'],
  ['plain', 'chevron'],
  ['diamond', 'diamond'],
  ['white_diamond', 'open-diamond'],
  ['circle', 'circle'],
  ['transparent_circle', 'open-circle'],
  ['t_shape', 'bar'],
  ['crows_foot_one', 'bar'],
  ['crows_foot_many', 'crows-foot'],
  ['crows_foot_one_mandatory', 'exactly-one'],
  ['crows_foot_one_optional', 'zero-or-one'],
  ['crows_foot_many_mandatory', 'one-or-many'],
  ['crows_foot_many_optional', 'zero-or-many'],
  ['none', 'none'],
]);

const first = (value: unknown): Fields => [value].flat().find(isRecord) ?? {};

/** The text of all an item's labels, a line each. */
export function labelOf({ LabelGraphics }: Fields): string | undefined {
  const texts = [LabelGraphics].flat().map((label) => textOf(first(label).text));
  const plain = texts.map((text = '') => (/^\s*<html/i.test(text) ? readHtml(text).text : text));
  return plain.filter(Boolean).join('\n') || undefined;
}

function styleOf(
  stroke: unknown,
  width: unknown,
  line: unknown,
  labels: unknown,
): ItemStyle & { fontSize?: number } {
  const { color, fontSize } = first(labels);
  const style = {
    stroke: colorOf(stroke),
    strokeWidth: lengthOf(width),
    dash: line === 'dotted' ? [1, 3] : /^dash/.test(textOf(line) ?? '') ? [6, 4] : undefined,
    textColor: colorOf(color),
    fontSize: Math.min(lengthOf(fontSize) ?? 0, 200) || undefined,
  };
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}

/** Only in yEd's files is a size that of a box for the label. Elsewhere it is that of a dot. */
export function addNodeLooks(
  node: FileNode,
  fields: Fields,
  isYed: boolean,
  reading: Reading,
  line: number,
): void {
  const graphics = first(fields.graphics);
  const type = textOf(graphics.customconfiguration ?? graphics.type);
  const { x, y, w, h, fill, hasFill, outline, hasOutline, outlineWidth, outlineStyle, image } =
    graphics;
  const [across, down, width, height] = [
    coordinateOf(x),
    coordinateOf(y),
    lengthOf(w),
    lengthOf(h),
  ];
  const style: NodeStyle = styleOf(outline, outlineWidth, outlineStyle, fields.LabelGraphics);
  if (!node.isGroup) {
    if (across !== undefined && down !== undefined) Object.assign(node, { x: across, y: down });
    if (isYed && width && height) {
      Object.assign(node, { width, height });
      style.overflow = 'visible';
    } else if (width) keep(node, 'size', width);
  }
  const shape = type && yedShape(type);
  if (shape) node.shape = shape;
  else if (type) {
    keep(node, 'shape', type);
    reading.note(
      'shape',
      line,
      `the shape ${show(type)} cannot be drawn`,
      'such nodes are rectangles',
    );
  }
  if (image) reading.note('image', line, 'a node has an image', 'images are not drawn');
  if (hasFill === 0 || colorOf(fill)) style.fill = hasFill === 0 ? 'none' : colorOf(fill);
  if (first(fields.LabelGraphics).alignment === 'left') style.align = 'left';
  if (hasOutline === 0) style.stroke = 'none';
  if (/^bold/.test(textOf(first(fields.LabelGraphics).fontStyle) ?? '')) style.bold = true;
  if (Object.keys(style).length > 0) node.style = { ...node.style, ...style };
}

export function addEdgeLooks(
  edge: FileEdge,
  fields: Fields,
  isYed: boolean,
  reading: Reading,
  line: number,
): void {
  const {
    fill,
    width,
    style: dashes,
    arrow,
    sourceArrow,
    targetArrow,
    Line,
  } = first(fields.graphics);
  const style: EdgeStyle = styleOf(fill, width, dashes, fields.LabelGraphics);
  // Layouts leave room for a label of the usual size.
  delete style.fontSize;
  const headOf = (name: unknown, end: string): Arrowhead | undefined =>
    name === undefined
      ? arrow === end || arrow === 'both'
        ? 'triangle'
        : undefined
      : (ARROWS.get(name) ?? 'triangle');
  const [tail, head] = [headOf(sourceArrow, 'first'), headOf(targetArrow, 'last')];
  if (tail) style.sourceArrow = tail;
  // yEd calls every graph directed, and shows only the arrowheads that are named.
  if (head ?? (arrow !== undefined || (isYed && fields.graphics)))
    style.targetArrow = head ?? 'none';
  if ([first(Line).point].flat().length > 2)
    reading.note('bends', line, 'an edge has bends', 'edges are routed afresh');
  if (Object.keys(style).length > 0) edge.style = { ...edge.style, ...style };
}
