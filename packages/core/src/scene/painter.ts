import type { Band, Rect, Size } from '../geometry/types.js';
import type { DrawingEdge, DrawingNode } from '../result/drawing.js';
import { arrowheadShapes } from './arrowhead-shapes.js';
import { drawBands } from './bands.js';
import { coverOf, type EndNode } from './covers.js';
import { drawEdge, drawGroup, drawNode } from './items.js';
import { labelSize, type LabelSizeOptions } from './label-size.js';
import type { Rich, RichSource } from './rich/types.js';
import { readSettings, type SceneSettings } from './settings.js';
import type { EdgeStyle, NodeStyle } from './style.js';
import type { SceneBand, SceneEdge, SceneNode } from './types.js';

/** Checked options, and the making of a scene's items one at a time. */
export interface Painter<N, E> extends SceneSettings<N, E> {
  node(node: DrawingNode, index: number, style: NodeStyle, isGroup: boolean): SceneNode;
  /** Needs a route that is not empty. `nodeAt` is needed only for an end with a port or a spot. */
  edge(
    edge: DrawingEdge,
    index: number,
    style: EdgeStyle,
    nodeAt: (end: 'source' | 'target') => EndNode | undefined,
  ): SceneEdge;
  bands(bands: readonly Band[]): SceneBand[];
  caption(bounds: Rect): ReturnType<Rich['caption']>;
  /** The size that holds a node's content. */
  nodeSize(label: string | number, style: NodeStyle, options: LabelSizeOptions): Size;
}

/** Whether a style asks for more than a shape with plain text. */
export const isRich = (style: NodeStyle): unknown =>
  style.table ?? style.align ?? style.verticalAlign ?? style.outlines ?? style.image ?? style.link;

/** `renderer` is as for `createScene`. */
export function createPainter<N, E>(
  options: unknown,
  renderer: { name: string; options: readonly string[] },
  rich: RichSource,
): Painter<N, E> {
  const shapeOf = arrowheadShapes();
  const settings = readSettings<N, E>(options, renderer, rich);
  return {
    ...settings,
    node(node, index, style, isGroup) {
      const more = isRich(style) || node.outsideLabel ? rich() : undefined;
      // What enriches a node sets its text too, so that is not fitted twice.
      const plain = more ? { ...node, label: '' } : node;
      const drawn = (isGroup ? drawGroup : drawNode)(plain, index, style);
      more?.node(drawn, node, style, isGroup, settings.colors);
      return drawn;
    },
    edge(edge, index, style, nodeAt) {
      const { sourceArrow = 'none', targetArrow = edge.arrowless ? 'none' : 'triangle' } = style;
      const ends = (['source', 'target'] as const).map((end) => {
        const shape = shapeOf(end === 'source' ? sourceArrow : targetArrow);
        const node = shape && nodeAt(end);
        return shape && { shape, cover: node && coverOf(edge, end, node) };
      });
      const drawn = drawEdge(edge, index, style, ends);
      if (isRich(style) || edge.sourceLabel || edge.targetLabel)
        rich()?.edge(drawn, edge, style, settings.colors);
      return drawn;
    },
    bands: drawBands,
    caption: (bounds) =>
      settings.captionGiven ? rich()?.caption(settings.captionGiven, bounds) : undefined,
    nodeSize(label, style, given) {
      const plain = { ...given, fontSize: style.fontSize, bold: style.bold };
      return (
        (isRich(style) ? rich()?.nodeSize(label, style, plain) : undefined) ??
        labelSize(label, plain)
      );
    },
  };
}
