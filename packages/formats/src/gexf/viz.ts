// GEXF's `viz` elements.
import { show } from '@espalier/core/internal';
import { fillNode, type Convention } from '../shared/attributes.js';
import { colorOf, keep, lengthOf, numberOf, rgbOf, shapeOf } from '../shared/values.js';
import type { FileEdge, FileNode } from '../types.js';
import type { Element } from '../xml/parse.js';

/** The alpha is the colour's alone. An `opacity` would fade the label too. */
function withAlpha(color: string, alpha: number): string {
  const full = color.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  if (alpha >= 1 || !/^#.{6}$/.test(full)) return color;
  return (
    full +
    Math.round(255 * alpha)
      .toString(16)
      .padStart(2, '0')
  );
}

function addColor(
  item: FileNode | FileEdge,
  field: 'fill' | 'stroke',
  { attributes }: Element,
): void {
  const color = colorOf(attributes.hex) ?? rgbOf(attributes);
  const alpha = lengthOf(attributes.a ?? attributes.alpha) ?? 1;
  if (color) item.style = { ...item.style, [field]: withAlpha(color, alpha) };
  else keep(item, 'color', { ...attributes });
}

export function addNodeLooks(node: FileNode, parts: Element[], how: Convention): void {
  for (const part of parts) {
    const { name, line } = part;
    const { x, y, z, value } = part.attributes;
    if (name === 'color') addColor(node, 'fill', part);
    else if (name === 'position') fillNode(node, { x, y, z: numberOf(z) || undefined }, how, line);
    // Gephi's size is that of a disc with its label outside, and would be too small for a box.
    else if (name === 'size') keep(node, 'size', numberOf(value) ?? value);
    else if (name === 'shape' && shapeOf(value)) node.shape = shapeOf(value);
    else if (name === 'shape') {
      keep(node, 'shape', value);
      const problem = `the shape ${show(value)} cannot be drawn`;
      how.reading.note('shape', line, problem, 'such nodes have the usual one');
    }
  }
}

export function addEdgeLooks(edge: FileEdge, parts: Element[]): void {
  for (const part of parts) {
    const { name } = part;
    const { value } = part.attributes;
    if (name === 'color') addColor(edge, 'stroke', part);
    else if (name === 'thickness' && lengthOf(value))
      (edge.style ??= {}).strokeWidth = lengthOf(value);
    else if (name === 'shape' && value === 'dashed') (edge.style ??= {}).dash = [6, 4];
    else if (name === 'shape' && value === 'dotted') (edge.style ??= {}).dash = [1, 3];
    else if (name === 'shape' && value !== 'solid') keep(edge, 'shape', value);
  }
}
