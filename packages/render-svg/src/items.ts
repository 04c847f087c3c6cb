// The markup of one band, node, group, edge or label.
import type {
  SceneArrowhead,
  SceneBand,
  SceneEdge,
  SceneLine,
  SceneNode,
  ScenePaint,
  ScenePart,
  SceneText,
} from '@espalier/core/scene';
import { path } from './path.js';
import {
  bidi,
  color,
  element,
  escape,
  number,
  openTag,
  textColor,
  title,
  type Attributes,
} from './xml.js';

/** What the items of a layer inherit, and so need not repeat. */
export const INHERITED = { fontSize: 13, outlineWidth: 1, lineWidth: 1.25 };

/** The markup of all that is more than plain text. It is handed in, so that a view can load it late. */
export interface Content {
  parts(parts: readonly ScenePart[]): string;
  haloedLines(lines: readonly SceneLine[]): string;
  /** A view follows links itself, and so goes without. */
  withLinks?(markup: string, paint: ScenePaint, parts?: readonly ScenePart[]): string;
}

function outline(node: SceneNode): string {
  if (node.cornerRadius === undefined) return path(node.outline);
  const { x, y, width, height } = node.box;
  const [left, top] = [x - width / 2, y - height / 2];
  return element('rect', { x: left, y: top, width, height, rx: node.cornerRadius });
}

const unless = <T>(value: T, inherited: T): T | undefined =>
  value === inherited ? undefined : value;

function text({ lines, x, y, anchor, fontSize, lineHeight, bold }: SceneText): string {
  const spans = lines.map((line, row) =>
    lines.length === 1
      ? escape(line)
      : element('tspan', { x, y: y + row * lineHeight }, escape(line)),
  );
  const attributes = {
    x,
    y,
    fill: 'currentColor',
    stroke: 'none',
    'text-anchor': unless(anchor, 'middle'),
    'font-size': unless(fontSize, INHERITED.fontSize),
    'font-weight': bold ? 'bold' : undefined,
    ...bidi(lines.join('')),
  };
  return element('text', attributes, spans.join(''));
}

/** The element around an item, with its class, opacity and tooltip. */
function item(
  kind: string,
  paint: ScenePaint,
  attributes: Attributes,
  inner: string,
  content?: Content,
  parts?: readonly ScenePart[],
): string {
  const { className, opacity, tooltip } = paint;
  const classes = className ? `espalier-${kind} ${className}` : `espalier-${kind}`;
  const open = openTag('g', { class: classes, ...attributes, opacity });
  // Joining makes one flat string; with + each item would keep its many pieces alive to the end.
  return [open, title(tooltip), content?.withLinks?.(inner, paint, parts) ?? inner, '</g>'].join(
    '',
  );
}

const dashes = ({ dash }: ScenePaint): string | undefined =>
  dash?.length ? dash.map(number).join(' ') : undefined;

/** For the parts of an item that must not inherit its dashes. */
const solid = ({ dash }: ScenePaint): Attributes => ({
  'stroke-dasharray': dash?.length ? 'none' : undefined,
});

const partsOf = ({ parts }: SceneNode | SceneEdge, content?: Content): string =>
  (parts && content?.parts(parts)) ?? '';

export function nodeMarkup(kind: 'node' | 'group', node: SceneNode, content?: Content): string {
  const { paint } = node;
  const attributes = {
    'data-id': `${node.id}`,
    fill: color(paint.fill),
    stroke: color(paint.stroke),
    color: textColor(paint.textColor),
    'stroke-width': unless(paint.strokeWidth, INHERITED.outlineWidth),
    'stroke-dasharray': dashes(paint),
  };
  const detail = node.detail ? path(node.detail, { fill: 'none' }) : '';
  const ports = node.ports?.map((port) => path(port, { class: 'espalier-port', ...solid(paint) }));
  const label = node.text ? text(node.text) : '';
  const inner = outline(node) + detail + partsOf(node, content) + (ports?.join('') ?? '') + label;
  return item(kind, paint, attributes, inner, content, node.parts);
}

export function bandMarkup(band: SceneBand): string {
  const style = {
    fill: band.isTinted ? undefined : 'none',
    'stroke-width': unless(band.strokeWidth, INHERITED.outlineWidth),
    'stroke-dasharray': dashes(band),
  };
  const inner = (band.line ? path(band.line, style) : '') + (band.text ? text(band.text) : '');
  return item(band.kind, band, { 'data-label': band.label }, inner);
}

const edgeData = ({ id, source, target }: SceneEdge): Attributes => ({
  'data-id': id?.toString(),
  'data-source': `${source}`,
  'data-target': `${target}`,
});

function arrowheadMarkup(arrowhead: SceneArrowhead, paint: ScenePaint): string {
  if (arrowhead.strokeWidth === undefined) return path(arrowhead, { stroke: 'none' });
  return path(arrowhead, {
    fill: 'none',
    'stroke-width': unless(arrowhead.strokeWidth, paint.strokeWidth),
    'stroke-linecap': 'round',
    ...solid(paint),
  });
}

export function edgeMarkup(edge: SceneEdge, content?: Content): string {
  const { paint } = edge;
  const attributes = {
    ...edgeData(edge),
    fill: color(paint.stroke),
    stroke: color(paint.stroke),
    'stroke-width': unless(paint.strokeWidth, INHERITED.lineWidth),
    'stroke-dasharray': dashes(paint),
  };
  const arrowheads = edge.arrowheads.map((arrowhead) => arrowheadMarkup(arrowhead, paint));
  const dots = edge.junctions?.map((dot) =>
    path(dot, { class: 'espalier-junction', stroke: 'none' }),
  );
  const marks = arrowheads.join('') + (dots?.join('') ?? '');
  return item('edge', paint, attributes, path(edge.line, { fill: 'none' }) + marks, content);
}

/** The markup of an edge's labels, if it has any. */
export function labelMarkup(edge: SceneEdge, content?: Content): string[] {
  const { label, parts, paint } = edge;
  if (!label && !parts) return [];
  const attributes = { ...edgeData(edge), color: textColor(paint.textColor) };
  const inner = (label ? path(label.plate) + text(label.text) : '') + partsOf(edge, content);
  return [item('label', paint, attributes, inner, content, parts)];
}

/** The markup of the label outside a node, if it has one. */
export function outsideLabelMarkup(
  { id, outsideLabel, paint }: SceneNode,
  content?: Content,
): string[] {
  if (!outsideLabel || !content) return [];
  return [
    item(
      'outside-label',
      paint,
      { 'data-id': `${id}` },
      content.haloedLines(outsideLabel),
      content,
    ),
  ];
}
