import type { Rect, Size } from '../../geometry/types.js';
import type { DrawingEdge, DrawingNode } from '../../result/drawing.js';
import type { Rule } from '../checks.js';
import type { LabelSizeOptions } from '../label-size.js';
import type { Caption, EdgeStyle, NodeStyle } from '../style.js';
import type { Colors } from '../themes.js';
import type { SceneEdge, SceneNode, ScenePart } from '../types.js';

/** The options and style fields that only `Rich` can check. */
export type RichField =
  'link' | 'table' | 'align' | 'verticalAlign' | 'outlines' | 'image' | 'caption';

/** Tables, aligned text, pictures, links, captions, and labels at ends and outside nodes. */
export interface Rich {
  rules: Record<RichField, Rule>;
  node(
    drawn: SceneNode,
    node: DrawingNode,
    style: NodeStyle,
    isGroup: boolean,
    colors: Colors,
  ): void;
  edge(drawn: SceneEdge, edge: DrawingEdge, style: EdgeStyle, colors: Colors): void;
  nodeSize(label: string | number, style: NodeStyle, plain: LabelSizeOptions): Size;
  caption(
    caption: string | Caption,
    bounds: Rect,
  ): { parts: ScenePart[]; bounds: Rect } | undefined;
}

/** Is asked only when something needs it, and gives nothing while it is still being loaded. */
export type RichSource = () => Rich | undefined;
