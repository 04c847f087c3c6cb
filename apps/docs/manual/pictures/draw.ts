import { renderSvg, type Theme } from '@espalier/render-svg';
import type { Picture } from './row.js';

const MARK = '#d97706';

/** A picture as SVG, with no background. Edges between blank discs have no arrowheads. */
export function draw(
  { caption, layOut, nodeStyle, edgeStyle }: Picture,
  theme: Theme = 'light',
): string {
  const result = layOut();
  const isBlank = result.nodes.some((node) => node.label === ' ');
  return renderSvg(result, {
    title: caption,
    theme,
    padding: 6,
    colors: { background: 'none' },
    nodeStyle: (node, at) => (node.isMarked ? { fill: '#fde68a', stroke: MARK } : nodeStyle?.(at)),
    edgeStyle: (edge, at) => ({
      targetArrow: isBlank ? 'none' : 'triangle',
      stroke: edge.isMarked ? MARK : undefined,
      ...(typeof edgeStyle === 'function' ? edgeStyle(at) : edgeStyle),
    }),
  });
}
