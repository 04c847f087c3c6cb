// A label has one obvious owner when it stands outside its fork, with no other line beside it.
import { NONE } from '@espalier/core/toolkit';
import type { LayeredSettings } from '../options.js';
import type { Pinned } from './types.js';

const SIGNS = { left: -1, center: 0, right: 1, outside: undefined };

/** Fills `pins.labelSides`. Each of `forks` lists half-edges that lie side by side but have no pins. */
export function chooseLabelSides(pinned: Pinned, forks: number[][] = []): void {
  const { graph, hierarchy, pins, settings } = pinned;
  if (!graph.label) return;
  pins.labelSides = new Array<number>(graph.edgeCount).fill(0);
  for (const facePins of pins.faces) {
    if (!facePins) continue;
    const row: number[] = [];
    for (const { halfEdges } of facePins) for (const halfEdge of halfEdges) row.push(halfEdge);
    if (row.length > 1) forks.push(row);
  }
  const { edgeOf, labelLevel, top, bottom } = hierarchy;
  // By half-edge: from −1 for the leftmost of several, to 1 for the rightmost.
  const lean = new Float64Array(2 * labelLevel.length);
  for (const row of forks)
    row.forEach(
      (halfEdge, at) => (lean[halfEdge] = (2 * at + 1 - row.length) / (row.length - 1) || 0),
    );
  labelLevel.forEach((level, chain) => {
    if (level === NONE) return;
    const turns = pins.isUnseen[top[chain]] || pins.isUnseen[bottom[chain]];
    const isLeft = !turns && 1.5 * lean[2 * chain] + lean[2 * chain + 1] < 0;
    pins.labelSides[edgeOf[chain]] =
      SIGNS[settings.labelSide?.[edgeOf[chain]] ?? 'outside'] ?? (isLeft ? -1 : 1);
  });
}

/** The gap between an edge and a label beside it. */
export const labelGap = ({ labelSpacing }: LayeredSettings, edge: number): number =>
  labelSpacing?.[edge] ?? 4;
