import { toPoint } from '../geometry/helpers.js';
import { SHAPE_NAMES } from '../geometry/outline.js';
import type { Shape } from '../geometry/types.js';
import { checkChoice, isPoint } from './fields.js';
import type { Refuse } from './model.js';

export function checkShape(shape: unknown, refuse: Refuse): Shape {
  if (!Array.isArray(shape)) return checkChoice('shape', shape, SHAPE_NAMES, refuse);
  if (shape.length < 3 || !shape.every(isPoint)) refuse('shape', shape, 'three or more { x, y }');
  return shape.map(toPoint);
}
