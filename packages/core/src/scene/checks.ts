// Checks of options and styles. A table of rules says what each field may hold.
import { checkNames, isObject, oneOf, refuse } from '../errors.js';
import { isLength } from '../input/fields.js';

/** Says what is wanted instead of a bad value, and nothing for a good one. `field` names it. */
export type Rule = (value: unknown, field: () => string) => string | undefined;

export type Rules<T> = { readonly [Name in keyof T]-?: Rule };

export const rule =
  (test: (value: unknown) => boolean, wanted: string): Rule =>
  (value) =>
    test(value) ? undefined : wanted;

export const choice =
  (names: readonly string[]): Rule =>
  (value) =>
    names.includes(value as string) ? undefined : oneOf(value, names);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);

export const TEXT = rule((value) => typeof value === 'string', 'a string');
export const FLAG = rule((value) => typeof value === 'boolean', 'true or false');
export const LENGTH = rule(isLength, 'a finite number, 0 or more');
export const FONT_SIZE = rule((value) => isLength(value) && value > 0, 'a finite number above 0');

/** A copy of the fields that have a value, all checked. `owner` is called only to complain. */
export function checkFields<T>(given: unknown, rules: Rules<T>, owner: () => string): T {
  const fields: Record<string, unknown> = {};
  if (given == null) return fields as T;
  if (!isRecord(given)) refuse('invalid-option', `What ${owner()} got`, given, 'an object');
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(rules, name)) checkNames(owner(), { [name]: value }, Object.keys(rules));
    if (value == null) continue;
    const wanted = rules[name as keyof T](value, () => `${name} of ${owner()}`);
    if (wanted) refuse('invalid-option', `Option ${name} of ${owner()}`, value, wanted);
    fields[name] = value;
  }
  return fields as T;
}
