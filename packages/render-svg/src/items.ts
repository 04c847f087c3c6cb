// The markup of one band, node, group, edge or label.
import type {
  SceneArrowhead,
  SceneBand,
  SceneEdge,
  SceneNode,
  ScenePaint,
  ScenePath,
  SceneText,
} from '@espalier/core/scene';
import { color, element, escape, number, openTag, textColor, type Attributes } from './xml.js';

/** What the items of a layer inherit, and so need not repeat. */
export const INHERITED = { fontSize: 13, outlineWidth: 1, lineWidth: 1.25 };

const COORDINATES_OF: Readonly<Record<string, number>> = { M: 2, L: 2, C: 6 };

function path({ steps, coordinates }: ScenePath, attributes?: Attributes): string {
  let [data, at] = ['', 0];
  for (const step of steps) {
    const end = at + (COORDINATES_OF[step] ?? 0);
    data += step;
    for (; at < end; at++) data += number(coordinates[at] ?? 0) + (at < end - 1 ? ' ' : '');
  }
  return element('path', { d: data, ...attributes });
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
  };
  return element('text', attributes, spans.join(''));
}

/** The element around an item, with its class, opacity and tooltip. */
function item(kind: string, paint: ScenePaint, attributes: Attributes, content: string): string {
  const { className, opacity, tooltip } = paint;
  const classes = className ? `espalier-${kind} ${className}` : `espalier-${kind}`;
  const open = openTag('g', { class: classes, ...attributes, opacity });
  const title = tooltip ? element('title', {}, escape(tooltip)) : '';
  // Joining makes one flat string; with + each item would keep its many pieces alive to the end.
  return [open, title, content, '</g>'].join('');
}

const dashes = ({ dash }: ScenePaint): string | undefined =>
  dash?.length ? dash.map(number).join(' ') : undefined;

/** For the parts of an item that must not inherit its dashes. */
const solid = ({ dash }: ScenePaint): Attributes => ({
  'stroke-dasharray': dash?.length ? 'none' : undefined,
});

export function nodeMarkup(kind: 'node' | 'group', node: SceneNode): string {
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
  return item(kind, paint, attributes, outline(node) + detail + (ports?.join('') ?? '') + label);
}

export function bandMarkup(band: SceneBand): string {
  const style = {
    fill: band.isTinted ? undefined : 'none',
    'stroke-width': unless(band.strokeWidth, INHERITED.outlineWidth),
    'stroke-dasharray': dashes(band),
  };
  const content = (band.line ? path(band.line, style) : '') + (band.text ? text(band.text) : '');
  return item(band.kind, band, { 'data-label': band.label }, content);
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

export function edgeMarkup(edge: SceneEdge): string {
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
  return item('edge', paint, attributes, path(edge.line, { fill: 'none' }) + marks);
}

/** The markup of an edge's label, if it has one. */
export function labelMarkup(edge: SceneEdge): string[] {
  const { label, paint } = edge;
  if (!label) return [];
  const attributes = { ...edgeData(edge), color: textColor(paint.textColor) };
  return [item('label', paint, attributes, path(label.plate) + text(label.text))];
}
