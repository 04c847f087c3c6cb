import { LayoutError } from '@espalier/core';
import type { Drawing, DrawingEdge, DrawingNode, LayoutResult } from '@espalier/core';
import { createScene, type Scene, type SceneOptions } from '@espalier/core/scene';
import { show } from '@espalier/core/internal';
import {
  bandMarkup,
  edgeMarkup,
  INHERITED,
  labelMarkup,
  nodeMarkup,
  outsideLabelMarkup,
} from './items.js';
import { layer } from './layers.js';
import { LINKED_CONTENT, withLinks } from './links.js';
import { styleSheet } from './style-sheet.js';
import { element, escape, number, openTag } from './xml.js';

/** The options of `renderSvg`. */
export interface SvgOptions<N = DrawingNode, E = DrawingEdge> extends SceneOptions<N, E> {
  /** The picture's name, for screen readers and browser tabs. Default: a count of its parts. */
  title?: string;
}

/**
 * Draws a layout's result, or a stored drawing, as a standalone SVG document that can also be put
 * straight into a page. Needs no DOM. Throws a `LayoutError` for a bad option or drawing.
 */
export function renderSvg<N = DrawingNode, E = DrawingEdge>(
  input: LayoutResult<N, E> | Drawing,
  options?: NoInfer<SvgOptions<N, E>>,
): string {
  const scene = createScene(input, options, { name: 'renderSvg', options: ['title'] });
  const title = options?.title ?? '';
  if (typeof title !== 'string') {
    const message = `Option title of renderSvg is ${show(title)}; give a string.`;
    throw new LayoutError('invalid-option', message);
  }
  const { left, top } = scene.bounds;
  // Viewers refuse a picture with no area.
  const [width, height] = [Math.max(1, scene.bounds.width), Math.max(1, scene.bounds.height)];
  const layers = itemLayers(scene);
  const root = openTag('svg', {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'espalier',
    width,
    height,
    viewBox: [left, top, width, height].map(number).join(' '),
    // A screen reader does not look inside an image, and so would miss the links.
    role: layers.some((markup) => markup.includes('<a ')) ? 'group' : 'img',
    'aria-label': title || summary(scene),
    'font-family': scene.fontFamily,
    'font-size': INHERITED.fontSize,
    // In a page that runs from right to left, the anchors of text would change sides.
    direction: 'ltr',
    'text-anchor': 'middle',
    'stroke-linejoin': 'round',
  });
  const background = element('rect', { x: left, y: top, width, height });
  return [
    `${root}\n`,
    title && `${element('title', {}, escape(title))}\n`,
    `${styleSheet()}\n`,
    layer('background', scene.colors, {}, [background]),
    ...layers,
    '</svg>\n',
  ].join('');
}

function itemLayers({ colors, bands, groups, edges, nodes, caption }: Scene): string[] {
  const outlines = { 'stroke-width': INHERITED.outlineWidth };
  const groupItems = groups.map((group) => nodeMarkup('group', group, LINKED_CONTENT));
  const nodeItems = nodes.map((node) => nodeMarkup('node', node, LINKED_CONTENT));
  const outside = [...groups, ...nodes].flatMap((node) => outsideLabelMarkup(node, LINKED_CONTENT));
  const captions = caption
    ? [withLinks(LINKED_CONTENT.parts(caption), { strokeWidth: 1 }, caption)]
    : [];
  return [
    layer('bands', colors, outlines, bands.map(bandMarkup)),
    layer('groups', colors, outlines, groupItems),
    layer(
      'edges',
      colors,
      { 'stroke-width': INHERITED.lineWidth },
      edges.map((edge) => edgeMarkup(edge, LINKED_CONTENT)),
    ),
    layer('nodes', colors, outlines, nodeItems),
    layer('caption', colors, {}, captions),
    layer('outside-labels', colors, {}, outside),
    layer(
      'labels',
      colors,
      {},
      edges.flatMap((edge) => labelMarkup(edge, LINKED_CONTENT)),
    ),
  ];
}

function summary({ nodes, edges }: Scene): string {
  const count = ({ length }: unknown[], noun: string): string =>
    `${length} ${noun}${length === 1 ? '' : 's'}`;
  return `Diagram of ${count(nodes, 'node')} and ${count(edges, 'edge')}`;
}
