import type { Band } from '../geometry/types.js';
import type { DrawingEdge, DrawingNode } from '../result/drawing.js';
import { arrowheadShapes } from './arrowhead-shapes.js';
import { drawBands } from './bands.js';
import { coverOf, type EndNode } from './covers.js';
import { drawEdge, drawGroup, drawNode } from './items.js';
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
}

/** `renderer` is as for `createScene`. */
export function createPainter<N, E>(
  options: unknown,
  renderer: { name: string; options: readonly string[] },
): Painter<N, E> {
  const shapeOf = arrowheadShapes();
  return {
    ...readSettings<N, E>(options, renderer),
    node: (node, index, style, isGroup) => (isGroup ? drawGroup : drawNode)(node, index, style),
    edge(edge, index, style, nodeAt) {
      const { sourceArrow = 'none', targetArrow = 'triangle' } = style;
      const ends = (['source', 'target'] as const).map((end) => {
        const shape = shapeOf(end === 'source' ? sourceArrow : targetArrow);
        const node = shape && nodeAt(end);
        return shape && { shape, cover: node && coverOf(edge, end, node) };
      });
      return drawEdge(edge, index, style, ends);
    },
    bands: drawBands,
  };
}
