import type { Id, ShapeName } from '@espalier/core';

/** An item's attributes or columns, by name. */
export type Fields = Record<string, unknown>;

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isId = (value: unknown): value is Id =>
  typeof value === 'string' || Number.isFinite(value);

/** Sets a field, even one named `__proto__`. */
export function put(fields: Fields, name: string, value: unknown): void {
  if (name !== '__proto__') fields[name] = value;
  else {
    Object.defineProperty(fields, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

/** Keeps a value in an item's `data`. */
export function keep(item: { data?: Fields }, name: string, value: unknown): void {
  put((item.data ??= {}), name, value);
}

/** A string, number or boolean as text. */
export function textOf(value: unknown): string | undefined {
  return isId(value) || typeof value === 'boolean' ? `${value}` : undefined;
}

const NUMBER = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** A number, or text that spells one. */
export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && NUMBER.test(value) ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** A number within the range that layouts take. */
export function coordinateOf(value: unknown): number | undefined {
  const number = numberOf(value);
  return number !== undefined && Math.abs(number) <= 1e15 ? number : undefined;
}

/** A coordinate that is 0 or more. */
export function lengthOf(value: unknown): number | undefined {
  const number = coordinateOf(value);
  return number !== undefined && number >= 0 ? number : undefined;
}

const COLOR_CODE = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;
const COLOR_NAME =
  /^(black|white|gr[ae]y|silver|red|orange|yellow|gold|green|lime|teal|cyan|blue|navy|purple|magenta|pink|brown)$/i;

/** A CSS colour. Any other value of a "color" field is likelier to be a category. */
export function colorOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  return COLOR_CODE.test(value) || COLOR_NAME.test(value) ? value : undefined;
}

/** The colour of separate `r`, `g` and `b` fields, each from 0 to 255. */
export function rgbOf({ r, g, b }: Fields): string | undefined {
  let color = '#';
  for (const channel of [r, g, b]) {
    const level = lengthOf(channel);
    if (level === undefined || level > 255 || !Number.isInteger(level)) return undefined;
    color += level.toString(16).padStart(2, '0');
  }
  return color;
}

/** Our shapes, and the names that other tools have for each or for something near it. */
const SHAPES: readonly (readonly [ShapeName, RegExp])[] = [
  ['rectangle', /^(rectangle(3d)?|rect|box|square)$/],
  ['rounded-rectangle', /^round(ed)?-?rect(angle)?$/],
  ['ellipse', /^(ellipse|circle|oval|disc|dot)$/],
  ['diamond', /^diamond$/],
  ['triangle', /^triangle$/],
  ['hexagon', /^hexagon$/],
  ['parallelogram', /^(parallelogram|rhomboid)$/],
  ['cylinder', /^(cylinder|database|barrel)$/],
  ['star', /^star\d?$/],
];

export function shapeOf(value: unknown): ShapeName | undefined {
  const name = textOf(value)?.toLowerCase() ?? '';
  return SHAPES.find(([, names]) => names.test(name))?.[0];
}
