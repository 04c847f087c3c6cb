// Cytoscape's layouts check nothing, so programs give them numbers as text and flags as numbers.
// What cannot be read is passed on as it is, to be refused by name.
import { isObject } from '@espalier/core/internal';

export type Loosen = (value: unknown) => unknown;

export const asNumber: Loosen = (value) =>
  typeof value === 'string' && /^\s*-?[\d.]+(e-?\d+)?(px)?\s*$/.test(value)
    ? parseFloat(value)
    : value;

export const asFlag: Loosen = (value) =>
  typeof value === 'number' || typeof value === 'string' ? !!value && value !== 'false' : value;

/** `false` stands for no function, box or point. */
export const orNone: Loosen = (value) => (value === false ? undefined : value);

/** A box or a point. */
export const asNumbers: Loosen = (value) =>
  isObject(value) && Object.values(value).some((field) => typeof field === 'string')
    ? Object.fromEntries(Object.entries(value).map(([name, field]) => [name, asNumber(field)]))
    : orNone(value);

/** Applies `convert` to a value, or to each answer of a function. */
export const eachAnswer = (value: unknown, convert: Loosen): unknown =>
  typeof value === 'function' ? (...given: unknown[]) => convert(value(...given)) : convert(value);
