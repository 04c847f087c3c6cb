import { rect, toRect, union } from '../../geometry/helpers.js';
import type { Rect } from '../../geometry/types.js';
import { SHARE } from '../table/text.js';
import type { ScenePart } from '../types.js';

/** The rectangle around a part that is not turned. */
export function extentOfPart(part: ScenePart): Rect {
  if (part.kind === 'text') {
    const width = part.runs.reduce((sum, run) => sum + run.width, 0);
    const size = part.runs.reduce((most, run) => Math.max(most, run.fontSize), 0);
    const left = part.x - SHARE[part.align] * width;
    return rect(left, part.y - size, left + width, part.y + size / 4);
  }
  if (part.kind !== 'path') return toRect(part.box);
  const xy = part.path.coordinates;
  return xy.flatMap((x, at) => (at % 2 ? [] : rect(x, xy[at + 1], x, xy[at + 1]))).reduce(union);
}
