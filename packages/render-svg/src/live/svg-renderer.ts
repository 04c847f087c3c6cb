import type { LiveRenderer } from '@espalier/core/scene';
import { CONTENT } from '../parts.js';
import { mountSvg } from './mount.js';

/** The view's default renderer. Its elements, classes and CSS variables are those of `renderSvg`. */
export function svgRenderer(): (host: HTMLElement) => LiveRenderer {
  return (host) => mountSvg(host, () => CONTENT);
}
