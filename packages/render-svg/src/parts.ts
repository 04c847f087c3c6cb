// The markup of the parts of tables and aligned text.
import type { Box } from '@espalier/core';
import type { SceneLine, ScenePart } from '@espalier/core/scene';
import { MONOSPACE } from '@espalier/core/internal/view';
import type { Content } from './items.js';
import { path } from './path.js';
import { bidi, color, element, escape, number, textColor, type Attributes } from './xml.js';

const ANCHORS = { left: 'start', center: undefined, right: 'end' };

function line({ runs, x, y, align, angle }: SceneLine, halo?: Attributes): string {
  let shift = 0;
  const spans = runs.map((run) => {
    const lines = `${run.underline ? 'underline ' : ''}${run.strikethrough ? 'line-through' : ''}`;
    const attributes = {
      dy: -shift + (shift = run.shift) || undefined,
      fill: textColor(run.textColor),
      'font-size': run.fontSize,
      'font-weight': run.bold ? 'bold' : undefined,
      'font-style': run.italic ? 'italic' : undefined,
      'font-family': run.monospace ? MONOSPACE : undefined,
      'text-decoration': lines.trim() || undefined,
    };
    return element('tspan', attributes, escape(run.text));
  });
  const attributes = {
    x,
    y,
    fill: 'currentColor',
    ...(halo ?? { stroke: 'none' }),
    'text-anchor': ANCHORS[align],
    transform: angle ? `rotate(${[angle, x, y].map(number).join(' ')})` : undefined,
    'xml:space': 'preserve',
    ...bidi(spans.join('')),
  };
  return element('text', attributes, spans.join(''));
}

const HALO = { 'stroke-width': 3, 'paint-order': 'stroke' };

/** Lines whose letters are edged in the stroke that they inherit. */
const haloedLines = (lines: readonly SceneLine[]): string =>
  lines.map((own) => line(own, HALO)).join('');

function partMarkup(part: ScenePart): string {
  if (part.kind === 'text') return line(part);
  if (part.kind === 'path') {
    return path(part.path, {
      fill: color(part.fill),
      stroke: color(part.stroke),
      'stroke-width': part.strokeWidth,
      'stroke-dasharray': part.dash?.map(number).join(' ') || 'none',
    });
  }
  return part.kind === 'image' ? element('image', { href: part.url, ...placeOf(part.box) }) : '';
}

export const placeOf = ({ x, y, width, height }: Box): Attributes => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export const CONTENT: Content = { parts: (parts) => parts.map(partMarkup).join(''), haloedLines };
