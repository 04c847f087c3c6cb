// The inner outlines of a node that has several.
import { heading } from '../../geometry/helpers.js';
import { outlineOf } from '../../geometry/outline.js';
import type { Box, Point, Shape } from '../../geometry/types.js';
import { OUTLINE_GAP } from '../metrics.js';
import { ovalCorners, polygonPath } from '../paths.js';
import { innerBox } from '../table/in-node.js';
import type { ScenePath } from '../types.js';

/** Moves every side of a polygon inwards by `gap`. */
function inset(corners: readonly Point[], gap: number): Point[] {
  const next = (at: number): Point => corners[(at + 1) % corners.length];
  const area = corners.reduce((sum, { x, y }, at) => sum + x * next(at).y - y * next(at).x, 0);
  return corners.map((corner, at) => {
    const [before, after] = [
      heading(corners.at(at - 1) as Point, corner),
      heading(corner, next(at)),
    ];
    // The two moved sides meet on the line that halves the corner. A very sharp one is held back.
    const reach =
      (Math.sign(area) * gap) / Math.max(0.1, 1 + before.x * after.x + before.y * after.y);
    return {
      x: corner.x - reach * (before.y + after.y),
      y: corner.y + reach * (before.x + after.x),
    };
  });
}

/** All outlines but the outermost, as far as there is room for them. */
export function innerOutlines(shape: Shape | undefined, box: Box, count = 1): ScenePath[] {
  const paths: ScenePath[] = [];
  const outline = outlineOf(shape, box);
  for (let place = 1; place < count; place++) {
    const [inner, gap] = [innerBox(box, place + 1), place * OUTLINE_GAP];
    if (inner.width === 0 || inner.height === 0) break;
    const less = (radius: number): number => Math.max(0, radius - gap);
    paths.push(
      'corners' in outline
        ? polygonPath(inset(outline.corners, gap))
        : ovalCorners(inner, less(outline.radiusX), less(outline.radiusY)),
    );
  }
  return paths;
}
