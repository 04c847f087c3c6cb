// Checks of single fields. Each takes a `Refuse` that knows whose field it is.
import { isObject, oneOf } from '../errors.js';
import { SHAPE_NAMES } from '../geometry/outline.js';
import { SIDES } from '../geometry/sides.js';
import type { Insets, Point, Shape, Side } from '../geometry/types.js';
import type { End } from '../graph/graph.js';

export type Refuse = (field: string, value: unknown, wanted: string) => never;

/** Sums of millions of lengths below this stay finite. */
const LARGEST = 1e15;

export const isCoordinate = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= LARGEST;

export const isLength = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= LARGEST;

export const isPoint = (value: unknown): value is Point =>
  isObject(value) && isCoordinate(value.x) && isCoordinate(value.y);

export const arePoints = (value: unknown): value is Point[] =>
  Array.isArray(value) && value.findIndex((point) => !isPoint(point)) < 0;

export const checkLength = (field: string, value: unknown, refuse: Refuse): number =>
  isLength(value) ? value : refuse(field, value, 'a number from 0 to 1e15');

export function checkChoice<T extends string>(
  field: string,
  value: unknown,
  choices: readonly T[],
  refuse: Refuse,
): T {
  return choices.includes(value as T) ? (value as T) : refuse(field, value, oneOf(value, choices));
}

export function checkText(field: string, value: unknown, refuse: Refuse): string {
  return isObject(value) || typeof value === 'function'
    ? refuse(field, value, 'a string')
    : String(value);
}

export function checkShape(shape: unknown, refuse: Refuse): Shape {
  if (!Array.isArray(shape)) return checkChoice('shape', shape, SHAPE_NAMES, refuse);
  if (shape.length < 3 || !shape.every(isPoint)) refuse('shape', shape, 'three or more { x, y }');
  return shape.map(({ x, y }) => ({ x, y }));
}

export function checkPadding(padding: unknown, refuse: Refuse): Insets {
  const [top, right, bottom, left] = SIDES.map((side) =>
    checkLength('padding', (isObject(padding) ? padding[side] : padding) ?? 16, refuse),
  );
  return { top, right, bottom, left };
}

const POINT_SPOTS =
  'top-left top top-right left center right bottom-left bottom bottom-right'.split(' ');
const SIDE_SPOTS = SIDES.map((side) => `${side}-side`);

export function checkSpot(field: string, spot: unknown, refuse: Refuse): End {
  if (isObject(spot) && !Array.isArray(spot)) {
    const offset = { x: spot.offsetX ?? 0, y: spot.offsetY ?? 0 };
    return isPoint(spot) && isPoint(offset) && [spot.x, spot.y].every((at) => at >= 0 && at <= 1)
      ? { kind: 'point', x: spot.x, y: spot.y, offset, onOutline: false }
      : refuse(field, spot, '{ x, y } from 0 to 1, with finite offsetX and offsetY if any');
  }
  if (Array.isArray(spot) || SIDE_SPOTS.includes(spot as string)) {
    const sides = [spot].flat().map((name) => checkChoice(field, name, SIDE_SPOTS, refuse));
    if (sides.length === 0) refuse(field, spot, 'at least one side');
    return { kind: 'sides', sides: sides.map((name) => name.slice(0, -5) as Side) };
  }
  const name = checkChoice(field, spot, [...POINT_SPOTS, ...SIDE_SPOTS, 'none'], refuse);
  if (name === 'none') return { kind: 'outline' };
  const at = POINT_SPOTS.indexOf(name);
  const [x, y] = [(at % 3) / 2, Math.floor(at / 3) / 2];
  return { kind: 'point', x, y, offset: { x: 0, y: 0 }, onOutline: name !== 'center' };
}

/** Copies of those of the named fields that have a value. */
export function fieldsOf<T extends object>(from: T, names: readonly (keyof T)[]): Partial<T> {
  const copy: Partial<T> = {};
  for (const name of names) {
    const value = from[name];
    if (value != null) copy[name] = isObject(value) ? JSON.parse(JSON.stringify(value)) : value;
  }
  return copy;
}
