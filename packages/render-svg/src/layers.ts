// A theme's colours reach the items by inheritance, through two nested groups:
//
//   <g fill="#edf6ef">              the theme, as attributes, which every viewer reads
//     <g class="espalier-nodes">    fill: var(--espalier-node-fill), in browsers
//       <g fill="gold">             one item's own style
//
// A variable that the page does not set leaves the inherited value. So the style sheet holds no
// colour and no data, is the same in every picture, and cannot clash with another's.
import type { Colors } from '@espalier/core/scene';
import { color, openTag, textColor, type Attributes } from './xml.js';

/** For each layer, the theme's colour for each of its CSS properties. Text is painted in `color`. */
export const LAYERS = {
  background: { fill: 'background' },
  bands: { fill: 'bandFill', stroke: 'bandStroke', color: 'bandText' },
  groups: { fill: 'groupFill', stroke: 'groupStroke', color: 'groupText' },
  edges: { fill: 'edgeStroke', stroke: 'edgeStroke' },
  nodes: { fill: 'nodeFill', stroke: 'nodeStroke', color: 'nodeText' },
  caption: { stroke: 'nodeStroke', color: 'nodeText' },
  'outside-labels': { stroke: 'labelFill', color: 'nodeText' },
  labels: { fill: 'labelFill', color: 'labelText' },
} satisfies Record<string, Record<string, keyof Colors>>;

const variable = (name: string): string =>
  `--espalier-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;

/** A layer's CSS variables by property. A live picture has them as attributes, and no style sheet. */
export const variablesOf = (name: keyof typeof LAYERS): Attributes =>
  Object.fromEntries(
    Object.entries(LAYERS[name]).map(([property, role]) => [property, `var(${variable(role)})`]),
  );

/** Items of one kind, a line each, with the attributes that they inherit. */
export function layer(
  name: keyof typeof LAYERS,
  colors: Colors,
  shared: Attributes,
  items: readonly string[],
  variables?: Attributes,
): string {
  if (items.length === 0) return '';
  const themed = Object.fromEntries(
    Object.entries(LAYERS[name]).map(([property, role]) => [
      property,
      (property === 'color' ? textColor : color)(colors[role]),
    ]),
  );
  const open =
    openTag('g', { ...themed, ...shared }) +
    openTag('g', { class: `espalier-${name}`, ...variables });
  return `${open}\n${items.join('\n')}\n</g></g>\n`;
}
