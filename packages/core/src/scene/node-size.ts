// The size of a node around its content. It checks nothing, so that readers bundle no checks with it.
import type { Shape, Size } from '../geometry/types.js';
import { OUTLINE_GAP } from './metrics.js';
import { textArea } from './text-area.js';

export interface Outlined {
  shape?: Shape;
  outlines?: number;
}

/** The space on each side of the text. Shapes that bulge around their text area need less. */
export function textMargin(shape: Shape | undefined): Size {
  switch (shape) {
    case undefined:
    case 'rectangle':
    case 'rounded-rectangle':
      return { width: 12, height: 7 };
    case 'hexagon':
    case 'parallelogram':
      return { width: 6, height: 7 };
    case 'cylinder':
      return { width: 12, height: 4 };
    default:
      return { width: 4, height: 3 };
  }
}

/** The size of a node whose text area has the size that is needed. */
export function sizeAround(needed: Size, { shape, outlines = 1 }: Outlined): Size {
  const more = 2 * OUTLINE_GAP * (outlines - 1);
  // A shape's slant or lid depends on its size, so grow the box until its text area is enough.
  let { width, height } = needed;
  for (;;) {
    const area = textArea(shape, { x: 0, y: 0, width, height });
    const [across, down] = [needed.width / area.width, needed.height / area.height];
    if (Math.max(across, down) <= 1 + 1e-9) return { width: width + more, height: height + more };
    width = Math.ceil(width * Math.max(1, across));
    height = Math.ceil(height * Math.max(1, down));
  }
}

/** The size of a node that holds text of this size, with a margin. */
export function sizeAroundText(measured: Size, given: Outlined): Size {
  const margin = textMargin(given.shape);
  const needed = {
    width: measured.width + 2 * margin.width,
    height: Math.ceil(measured.height) + 2 * margin.height,
  };
  return sizeAround(needed, given);
}
