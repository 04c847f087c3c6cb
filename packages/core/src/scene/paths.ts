import { outlineOf } from '../geometry/outline.js';
import type { Box, Curve, Point, Shape } from '../geometry/types.js';
import type { ScenePath } from './types.js';

/** How far, as a share of the radius, a quarter circle's control points lie from its corner. */
export const CORNER_PULL = 1 - 0.5523;

export function routePath(curve: Curve, points: readonly Point[]): ScenePath {
  const coordinates: number[] = [];
  for (const { x, y } of points) coordinates.push(x, y);
  const later = points.length - 1;
  if (later < 0) return { steps: '', coordinates };
  const steps = curve === 'bezier' ? 'C'.repeat(later / 3) : 'L'.repeat(later);
  return { steps: `M${steps}`, coordinates };
}

export function polygonPath(corners: readonly Point[]): ScenePath {
  const { steps, coordinates } = routePath('line', corners);
  return { steps: `${steps}Z`, coordinates };
}

/** A box whose corners are quarter ellipses, clockwise from the top. */
export function ovalCorners(box: Box, radiusX: number, radiusY: number): ScenePath {
  const [left, right] = [box.x - box.width / 2, box.x + box.width / 2];
  const [top, bottom] = [box.y - box.height / 2, box.y + box.height / 2];
  const [pullX, pullY] = [radiusX * CORNER_PULL, radiusY * CORNER_PULL];
  // prettier-ignore
  const coordinates = [
    right - radiusX, top, right - pullX, top, right, top + pullY, right, top + radiusY,
    right, bottom - radiusY, right, bottom - pullY, right - pullX, bottom, right - radiusX, bottom,
    left + radiusX, bottom, left + pullX, bottom, left, bottom - pullY, left, bottom - radiusY,
    left, top + radiusY, left, top + pullY, left + pullX, top, left + radiusX, top,
  ];
  return { steps: 'MCLCLCLCZ', coordinates };
}

export function roundedBox(box: Box, radius: number): ScenePath {
  const fitting = Math.min(radius, box.width / 2, box.height / 2);
  return ovalCorners(box, fitting, fitting);
}

/** The very outline on which edges end. */
export function shapePath(shape: Shape, box: Box): ScenePath {
  const outline = outlineOf(shape, box);
  return 'corners' in outline
    ? polygonPath(outline.corners)
    : ovalCorners(box, outline.radiusX, outline.radiusY);
}

/** The near rim of a cylinder's lid. */
export function lidPath(box: Box): ScenePath {
  const outline = outlineOf('cylinder', box);
  const depth = 'radiusY' in outline ? outline.radiusY : 0;
  const [left, right] = [box.x - box.width / 2, box.x + box.width / 2];
  const rim = box.y - box.height / 2 + depth;
  const [front, pullX, pullY] = [rim + depth, (box.width / 2) * CORNER_PULL, depth * CORNER_PULL];
  // prettier-ignore
  const coordinates = [
    left, rim,
    left, front - pullY, left + pullX, front, box.x, front,
    right - pullX, front, right, front - pullY, right, rim,
  ];
  return { steps: 'MCC', coordinates };
}
