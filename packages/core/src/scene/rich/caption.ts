// The title above or below a picture.
import { rect, union } from '../../geometry/helpers.js';
import type { Rect } from '../../geometry/types.js';
import type { Caption } from '../style.js';
import { drawGrid } from '../table/draw.js';
import { measureGrid } from '../table/grid.js';
import { SHARE } from '../table/text.js';
import type { ScenePart } from '../types.js';

const FONT_SIZE = 16;
/** Between the drawing and its caption. */
const GAP = 16;

/** The caption of a drawing with these bounds, and the bounds of both. Nothing if it is empty. */
export function drawCaption(
  given: string | Caption,
  bounds: Rect,
): { parts: ScenePart[]; bounds: Rect } | undefined {
  const caption = typeof given === 'string' ? { text: given } : given;
  const { text, table, side, bold, textColor } = caption;
  if (!table && !text) return undefined;
  const align = caption.align ?? 'center';
  const style = { fontSize: caption.fontSize ?? FONT_SIZE, bold, textColor };
  const grid = measureGrid(table ?? { rows: [[{ text, align }]], padding: 0 }, style);
  const left = bounds.left + SHARE[align] * (bounds.width - grid.width);
  const top = side === 'bottom' ? bounds.bottom + GAP : bounds.top - GAP - grid.height;
  const area = rect(left, top, left + grid.width, top + grid.height);
  return { parts: drawGrid(grid, area), bounds: union(bounds, area) };
}
