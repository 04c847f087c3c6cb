export type {
  Arrowhead,
  Colors,
  CustomArrowhead,
  EdgeStyle,
  NodeStyle,
  Theme,
} from '@espalier/core/scene';
export { renderSvg, type SvgOptions } from './render-svg.js';
export { svgRenderer } from './live/svg-renderer.js';
