// The markup of paths, and of the parts of tables and aligned text.
import type { Box } from '@espalier/core';
import type { SceneLine, ScenePaint, ScenePart, ScenePath } from '@espalier/core/scene';
import { MONOSPACE } from '@espalier/core/internal/view';
import { color, element, escape, number, textColor, type Attributes } from './xml.js';

const COORDINATES_OF: Readonly<Record<string, number>> = { M: 2, L: 2, C: 6 };

export function path({ steps, coordinates }: ScenePath, attributes?: Attributes): string {
  let [data, at] = ['', 0];
  for (const step of steps) {
    const end = at + (COORDINATES_OF[step] ?? 0);
    data += step;
    for (; at < end; at++) data += number(coordinates[at] ?? 0) + (at < end - 1 ? ' ' : '');
  }
  return element('path', { d: data, ...attributes });
}

export const title = (tooltip: string | undefined): string =>
  tooltip ? element('title', {}, escape(tooltip)) : '';

/** Adds links to an item's markup. A view follows links itself, and so has no linker. */
export type Linker = (markup: string, paint: ScenePaint, parts?: readonly ScenePart[]) => string;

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
  };
  return element('text', attributes, spans.join(''));
}

const HALO = { 'stroke-width': 3, 'paint-order': 'stroke' };

/** Lines whose letters are edged in the stroke that they inherit. */
export const haloedLines = (lines: readonly SceneLine[]): string =>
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

export const partsMarkup = (parts: readonly ScenePart[] = []): string =>
  parts.map(partMarkup).join('');
