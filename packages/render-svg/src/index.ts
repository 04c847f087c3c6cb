export type {
  Arrowhead,
  Caption,
  Colors,
  CustomArrowhead,
  EdgeStyle,
  NodeStyle,
  Table,
  Theme,
} from '@espalier/core/scene';
export { renderSvg, type SvgOptions } from './render-svg.js';
export { svgRenderer } from './live/svg-renderer.js';
