import type { ScenePath } from '@espalier/core/scene';
import { element, number, type Attributes } from './xml.js';

const COORDINATES_OF: Readonly<Record<string, number>> = { M: 2, L: 2, C: 6 };

export function path({ steps, coordinates }: ScenePath, attributes?: Attributes): string {
  let [data, at] = ['', 0];
  for (const step of steps) {
    const end = at + (COORDINATES_OF[step] ?? 0);
    data += step;
    for (; at < end; at++) data += number(coordinates[at] ?? 0) + (at < end - 1 ? ' ' : '');
  }
  return element('path', { d: data, ...attributes });
}
