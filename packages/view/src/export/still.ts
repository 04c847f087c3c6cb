import type { EdgeStyle, NodeStyle } from '@espalier/core/scene';
import { renderSvg } from '@espalier/render-svg';
import { styleOptions, type Options } from '../options.js';
import type { Picture } from '../picture/picture.js';

const UNSEEN = { opacity: 0 };
/** Hides all of a node but the label outside it. */
const BLANK = { fill: 'none', stroke: 'none', outlines: 1, table: { rows: [] }, showPorts: false };

/** The picture as an SVG document, without what the caller's own content stands in for. */
export function still(
  picture: Picture,
  options: Options,
  own: { nodes: boolean; edges: boolean; labels: boolean },
): string {
  const { nodes, edges, result } = picture;
  const drawing = result.toJSON();
  if (own.labels) for (const edge of drawing.edges) edge.label = undefined;
  const styleOf = (_: unknown, index: number): NodeStyle => nodes[index].style;
  const hidden = (_: unknown, index: number): NodeStyle =>
    nodes[index].data.outsideLabel ? { ...nodes[index].style, ...BLANK } : UNSEEN;
  const bare = (style: EdgeStyle): EdgeStyle => ({
    ...style,
    strokeWidth: 0,
    sourceArrow: 'none',
    targetArrow: 'none',
  });
  return renderSvg(drawing, {
    ...styleOptions(options),
    title: options.title,
    padding: options.padding,
    nodeStyle: own.nodes ? hidden : styleOf,
    groupStyle: styleOf,
    edgeStyle: (_, index) => (own.edges ? bare(edges[index].style) : edges[index].style),
  });
}
