// What yEd and yEd Live write inside `data` elements.
import type { ShapeName } from '@espalier/core';
import type { Arrowhead, EdgeStyle, NodeStyle } from '@espalier/core/scene';
import { fillNode } from '../shared/attributes.js';
import type { Reading } from '../shared/reading.js';
import { colorOf, coordinateOf, keep, lengthOf, shapeOf } from '../shared/values.js';
import type { FileEdge, FileNode } from '../types.js';
import { descendantsOf, type Element } from '../xml/parse.js';

type Attributes = Element['attributes'];

/** The shapes of yEd's flowchart palette, by the end of their `configuration`. */
const FLOWCHART: readonly (readonly [RegExp, ShapeName])[] = [
  [/\.decision$/, 'diamond'],
  [/\.(start\d|onPageReference)$/, 'ellipse'],
  [/\.terminator$/, 'rounded-rectangle'],
  [/\.dataBase$/, 'cylinder'],
  [/\.data$/, 'parallelogram'],
  [/\.preparation$/, 'hexagon'],
];

const ARROWS: readonly (readonly [RegExp, Arrowhead])[] = [
  [/^none$/, 'none'],
  [/diamond/, 'diamond'],
  [/circle/, 'circle'],
  [/many/, 'crows-foot'],
  [/^(t_shape|dash|crows_foot_one)/, 'bar'],
  [/^plain$/, 'open'],
];

const DASHES = new Map([
  ['dashed', [6, 4]],
  ['dotted', [1, 3]],
  ['dashed_dotted', [6, 3, 1, 3]],
]);

const find = (graphics: Element[], name: string): Attributes | undefined =>
  graphics.find((element) => element.name === name)?.attributes;

/** The visible labels that have text. */
function labelsOf(graphics: Element[]): { text: string; attributes: Attributes }[] {
  return graphics
    .filter(({ name }) => /^(NodeLabel|EdgeLabel|Label|Label\.Text)$/.test(name))
    .map(({ text, attributes }) => ({ text: plainText(attributes.Text ?? text), attributes }))
    .filter(({ text, attributes }) => text !== '' && attributes.visible !== 'false');
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };

/** A label that starts with <html> is HTML. */
function plainText(label: string): string {
  if (!/^\s*<html>/i.test(label)) return label.trim();
  return label
    .replace(/\s+/g, ' ')
    .replace(/ ?<(br|\/p|\/div|\/li|\/tr|\/h\d)\b[^<>]*> ?/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(lt|gt|amp|quot|nbsp);/g, (_, name: string) => ENTITIES[name])
    .trim();
}

function lineStyle({ color, type = '', width, hasColor }: Attributes = {}): EdgeStyle & NodeStyle {
  const [stroke, dash, strokeWidth] = [colorOf(color), DASHES.get(type), lengthOf(width)];
  // Black and one pixel wide is yEd's default, which is left to the theme.
  return {
    ...(stroke && stroke !== '#000000' && { stroke }),
    ...(hasColor === 'false' && { stroke: 'none' }),
    ...(dash && { dash }),
    ...(strokeWidth !== undefined && strokeWidth !== 1 && { strokeWidth }),
  };
}

/** A group has one look for when it is open and one for when it is closed. */
function activeLook(graphics: Element[]): Element[] {
  const looks = graphics.find(({ name }) => name === 'Realizers');
  const active = looks?.children[lengthOf(looks.attributes.active) ?? 0];
  return active ? descendantsOf(active) : graphics;
}

export function styleNode(node: FileNode, all: Element[], reading: Reading, line: number): void {
  const graphics = activeLook(all);
  const box = find(graphics, 'Geometry') ?? find(graphics, 'RectD');
  const labels = labelsOf(graphics);
  // A node that yEd draws without text does not show its id either.
  if (box || labels.length > 0) node.label = labels.map(({ text }) => text).join('\n');

  // A group's box follows its members, wherever a layout puts them.
  if (box && !node.isGroup) {
    const [width, height] = [box.width ?? box.Width, box.height ?? box.Height];
    const centre = (start?: string, size?: string): unknown => {
      const place = coordinateOf(start);
      return place === undefined ? start : place + (lengthOf(size) ?? 0) / 2;
    };
    const [x, y] = [centre(box.x ?? box.X, width), centre(box.y ?? box.Y, height)];
    fillNode(node, { width, height, x, y }, { reading }, line);
  }

  const generic = find(graphics, 'GenericNode')?.configuration;
  const type = find(graphics, 'Shape')?.type ?? find(graphics, 'ShapeNodeStyle')?.shape ?? generic;
  const shape = shapeOf(type) ?? FLOWCHART.find(([ending]) => ending.test(type ?? ''))?.[1];
  if (shape && !node.isGroup) node.shape = shape;
  else if (type && !shape) keep(node, 'shape', type);

  const style: NodeStyle = lineStyle(find(graphics, 'BorderStyle'));
  const fill = find(graphics, 'Fill');
  if (fill?.transparent !== 'true' && colorOf(fill?.color)) style.fill = fill?.color;
  const { fontSize, fontStyle, textColor } = labels[0]?.attributes ?? {};
  // Layouts leave room for a group's title at its usual size.
  if (lengthOf(fontSize) && !node.isGroup) style.fontSize = lengthOf(fontSize);
  if (fontStyle?.startsWith('bold')) style.bold = true;
  if (colorOf(textColor) && textColor !== '#000000') style.textColor = textColor;
  // yEd neither wraps nor shrinks a label.
  if (labels.length > 0 && !node.isGroup) style.overflow = 'visible';
  if (Object.keys(style).length > 0) node.style = style;
}

export function styleEdge(edge: FileEdge, graphics: Element[]): void {
  const label = labelsOf(graphics)
    .map(({ text }) => text)
    .join('\n');
  if (label) edge.label = label;
  const style: EdgeStyle = lineStyle(find(graphics, 'LineStyle'));
  const arrows = find(graphics, 'Arrows');
  for (const end of ['source', 'target'] as const) {
    const name = arrows?.[end];
    if (name) style[`${end}Arrow`] = ARROWS.find(([names]) => names.test(name))?.[1] ?? 'triangle';
  }
  if (Object.keys(style).length > 0) edge.style = style;
}
