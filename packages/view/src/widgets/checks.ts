// A widget's options are checked when it is made, so that the error points at the caller's line.
import { checkNames, isObject, oneOf, refuse } from '@espalier/core/internal/view';

/** Says what is wanted in place of a bad value. */
export type Check = (value: unknown) => string | undefined;

export const choice =
  (names: readonly string[]): Check =>
  (value) =>
    names.includes(value as string) ? undefined : oneOf(value, names);

export const checkName: Check = (value) =>
  typeof value === 'string' && value.trim() ? undefined : 'a string that is not empty';

/** A copy of the options that are given. `null` counts as not given. */
export function checked<Options extends object>(
  owner: string,
  given: Options,
  checks: Record<keyof Options, Check>,
): Options {
  if (!isObject(given as unknown) || Array.isArray(given))
    refuse('invalid-option', `What ${owner} got`, given, 'an object');
  checkNames(owner, given, Object.keys(checks));
  const entries = Object.entries(given).filter(([, value]) => value != null);
  for (const [name, value] of entries) {
    const wanted = checks[name as keyof Options](value);
    if (wanted) refuse('invalid-option', `Option ${name} of ${owner}`, value, wanted);
  }
  return Object.fromEntries(entries) as Options;
}
