// The room that Cytoscape's elements take.
import type { Insets, Size } from '@espalier/core';
import { measureText } from '@espalier/core/internal/scene';
import type cytoscape from 'cytoscape';
import type { Edge, Node } from './types.js';

const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

/** A headless instance has no styles, and so no sizes, unless it was made with `styleEnabled`. */
export const hasStyles = (cy: cytoscape.Core): boolean =>
  (cy as cytoscape.Core & { styleEnabled(): boolean }).styleEnabled();

/** False for an element that is removed, or hidden by its own `display` or that of one it needs. */
export const isPresent = (element: Node | Edge): boolean =>
  element.inside() && (element as Node & { takesUpSpace(): boolean }).takesUpSpace() !== false;

export const numberOf = (element: Node | Edge, property: string): number =>
  element.numericStyle(property) as number;

export const textOf = (element: Node | Edge, property: string): string =>
  element.style(property) as string;

export const bodyOf = (node: Node): Size => ({
  width: node.outerWidth(),
  height: node.outerHeight(),
});

/** The size of a label, if there is one: as drawn, or estimated where nothing is drawn. */
export function labelOf(element: Node | Edge): Size | undefined {
  const text = textOf(element, 'label');
  if (!text) return undefined;
  if (element.cy().container()) {
    const { w, h } = element.boundingBox({
      includeNodes: false,
      includeEdges: false,
      includeOverlays: false,
      includeLabels: true,
    });
    if (w > 0 && h > 0) return { width: w, height: h };
  }
  const size = numberOf(element, 'font-size');
  const lines = textOf(element, 'text-wrap') === 'wrap' ? text : text.replaceAll('\n', ' ');
  return measureText(lines, { size, lineHeight: size * numberOf(element, 'line-height') });
}

/** How far a node's label sticks out on each side. */
export function overhangOf(node: Node): Insets {
  const label = labelOf(node);
  if (!label) return NO_INSETS;
  const body = bodyOf(node);
  const along = (size: 'width' | 'height', align: string, margin: number): number[] => {
    const side = /^(left|top)/.test(align) ? -1 : /^(right|bottom)/.test(align) ? 1 : 0;
    const reach = align.endsWith('inside') ? body[size] - label[size] : body[size] + label[size];
    const middle = (side * reach) / 2 + margin;
    // A group's width is about to change, so a title centred on it tells nothing.
    if (side === 0 && node.isParent()) return [0, 0];
    return [-middle, middle].map((shift) => Math.max(0, shift + (label[size] - body[size]) / 2));
  };
  const [left, right] = along(
    'width',
    textOf(node, 'text-halign'),
    numberOf(node, 'text-margin-x'),
  );
  const [top, bottom] = along(
    'height',
    textOf(node, 'text-valign'),
    numberOf(node, 'text-margin-y'),
  );
  return { top, right, bottom, left };
}

/** A box that is centred on the node, so that edges still aim at it, and holds its label. */
export function withLabel(node: Node): Size {
  const [{ width, height }, { top, right, bottom, left }] = [bodyOf(node), overhangOf(node)];
  return { width: width + 2 * Math.max(left, right), height: height + 2 * Math.max(top, bottom) };
}

/**
 * A compound node's padding for the layout. Cytoscape draws it around its children's labels, and
 * its own label outside it, so both need room. `countsLabels` if the children's sizes hold theirs.
 */
export function paddingOf(parent: Node, countsLabels: boolean): Insets {
  const padding = { ...NO_INSETS };
  const wrapsLabels = textOf(parent, 'compound-sizing-wrt-labels') === 'include';
  const overhangs = parent
    .children()
    .toArray()
    .flatMap((child) =>
      wrapsLabels && !countsLabels && !child.isParent() ? overhangOf(child) : [],
    );
  // Cytoscape rounds the children's box outwards by a pixel.
  const frame = (parent.outerWidth() - parent.width()) / 2 + 1;
  const title = overhangOf(parent);
  for (const side of ['top', 'right', 'bottom', 'left'] as const) {
    const most = overhangs.reduce((found, overhang) => Math.max(found, overhang[side]), 0);
    padding[side] = most + frame + title[side];
  }
  return padding;
}
