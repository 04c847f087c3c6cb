// The markup of one node, group, edge or label.
import type { SceneEdge, SceneNode, ScenePaint, ScenePath, SceneText } from '@espalier/core/scene';
import { color, element, escape, number, type Attributes } from './xml.js';

/** What the items of a layer inherit, and so need not repeat. */
export const INHERITED = { fontSize: 13, outlineWidth: 1, lineWidth: 1.25 };

const COORDINATES_OF: Readonly<Record<string, number>> = { M: 2, L: 2, C: 6 };

function path({ steps, coordinates }: ScenePath, attributes?: Attributes): string {
  const parts: string[] = [];
  let at = 0;
  for (const step of steps) {
    const end = at + (COORDINATES_OF[step] ?? 0);
    parts.push(step, coordinates.slice(at, end).map(number).join(' '));
    at = end;
  }
  return element('path', { d: parts.join(''), ...attributes });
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
  return element(
    'g',
    { class: `espalier-${kind}${className ? ` ${className}` : ''}`, ...attributes, opacity },
    (tooltip ? element('title', {}, escape(tooltip)) : '') + content,
  );
}

const dashes = ({ dash }: ScenePaint): string | undefined =>
  dash?.length ? dash.map(number).join(' ') : undefined;

export function nodeMarkup(kind: 'node' | 'group', node: SceneNode): string {
  const { paint } = node;
  const attributes = {
    'data-id': `${node.id}`,
    fill: color(paint.fill),
    stroke: color(paint.stroke),
    color: color(paint.textColor),
    'stroke-width': unless(paint.strokeWidth, INHERITED.outlineWidth),
    'stroke-dasharray': dashes(paint),
  };
  const detail = node.detail ? path(node.detail, { fill: 'none' }) : '';
  const label = node.text ? text(node.text) : '';
  return item(kind, paint, attributes, path(node.outline) + detail + label);
}

const edgeData = ({ id, source, target }: SceneEdge): Attributes => ({
  'data-id': id?.toString(),
  'data-source': `${source}`,
  'data-target': `${target}`,
});

export function edgeMarkup(edge: SceneEdge): string {
  const { paint } = edge;
  const attributes = {
    ...edgeData(edge),
    fill: color(paint.stroke),
    stroke: color(paint.stroke),
    'stroke-width': unless(paint.strokeWidth, INHERITED.lineWidth),
    'stroke-dasharray': dashes(paint),
  };
  const arrowheads = edge.arrowheads.map((arrowhead) => path(arrowhead, { stroke: 'none' }));
  return item('edge', paint, attributes, path(edge.line, { fill: 'none' }) + arrowheads.join(''));
}

/** The markup of an edge's label, if it has one. */
export function labelMarkup(edge: SceneEdge): string[] {
  const { label, paint } = edge;
  if (!label) return [];
  const attributes = { ...edgeData(edge), color: color(paint.textColor) };
  return [item('label', paint, attributes, path(label.plate) + text(label.text))];
}
