import type { Direction, Routing } from '@espalier/core';
import { DIRECTIONS } from '@espalier/core/internal/geometry';
import { isRecord, lengthOf, textOf, type Fields } from '../shared/values.js';
import type { FileOptions } from '../types.js';

/** An ELK option, in lower case. Its id may be cut short at any dot. */
export function optionOf(item: Fields, id: string): string | undefined {
  for (const options of [item.layoutOptions, item.properties]) {
    if (!isRecord(options)) continue;
    for (const name in options) {
      if (`.org.eclipse.elk.${id}`.endsWith(`.${name}`))
        return textOf(options[name])?.toLowerCase();
    }
  }
  return undefined;
}

export function directionOf(item: Fields): Direction | undefined {
  const given = optionOf(item, 'direction');
  return DIRECTIONS.find((direction) => direction === given);
}

const ROUTINGS = new Map<string | undefined, Routing>([
  ['polyline', 'polyline'],
  ['splines', 'spline'],
]);

/** What the root asks for. ELK runs to the right with orthogonal edges unless told otherwise. */
export function wishesOf(root: Fields): FileOptions {
  const options: FileOptions = {
    direction: directionOf(root) ?? 'right',
    routing: ROUTINGS.get(optionOf(root, 'edgeRouting')) ?? 'orthogonal',
  };
  const nodeSpacing = lengthOf(optionOf(root, 'spacing.nodeNode'));
  const layerSpacing = lengthOf(optionOf(root, 'layered.spacing.nodeNodeBetweenLayers'));
  if (nodeSpacing !== undefined) options.nodeSpacing = nodeSpacing;
  if (layerSpacing !== undefined) options.layerSpacing = layerSpacing;
  return options;
}
