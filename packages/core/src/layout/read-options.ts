import { checkNames, isObject, refuse } from '../errors.js';
import { isSource, type LayoutInput } from '../input/model.js';
import { readInput } from '../input/read-input.js';
import { HINTS } from '../options/hints.js';
import { KERNEL_OPTIONS, readSettings } from '../options/shared.js';
import type { Steps } from '../steps.js';
import type { Job, Recipe } from './pipeline.js';
import type { OptionSet } from './types.js';

/** What the caller asked for, read and checked. */
export type Request = Pick<Job, 'model' | 'given' | 'settings'>;

/** A source may bring options of its own, which stand in for those that are not given. */
export interface Inheriting {
  inherited?: Record<string, unknown>;
}

/** Makes the function that checks a call's options and reads its input. */
export function optionReader({
  definition,
  features,
}: Recipe): (input: LayoutInput<unknown, unknown>, options?: unknown) => Steps<Request> {
  const { name: owner, refuses, handles } = definition;
  const known: OptionSet = Object.assign(
    { ...KERNEL_OPTIONS },
    ...features.map(({ options }) => options),
    definition.options,
  );
  const names = [...Object.keys(known), 'nodeSize', 'limits'].filter(
    (name) =>
      !known[name]?.isDerived &&
      !refuses?.includes(name) &&
      !(name === 'direction' && handles?.frame),
  );
  // V8 keeps an object that gains many keys one by one as a hash table, which is slow to copy.
  const blank: Request['given'] = {
    ...Object.fromEntries(['limits', ...Object.keys(known)].map((name) => [name, undefined])),
  };
  const fields = features.flatMap((feature) => feature.fields ?? []);

  return function* (input, optionsOrNone) {
    const all = optionsOrNone ?? {};
    if (!isObject(all)) refuse('invalid-option', 'The options', all, 'an object');
    let options = all;
    for (const [name, hint] of Object.entries((all as { [HINTS]?: object })[HINTS] ?? {})) {
      const isLacking = !names.includes(name) || features[0].lacks?.includes(name);
      if (isLacking && all[name] === hint) options = { ...options, [name]: undefined };
    }
    (features[0].checkNames ?? checkNames)(owner, options, names);
    const { inherited } = (isSource(input) ? input : {}) as Inheriting;
    const given: Request['given'] = {};
    for (const name of names) {
      const value = options[name] ?? inherited?.[name];
      if (value !== undefined) given[name] = value;
    }

    const reading = readSettings(given, fields);
    const model = yield* readInput(input, reading);
    const settings = { ...blank };
    settings.limits = reading.limits;
    for (const name in known) {
      const value = name === 'routing' ? (given[name] ?? definition.routing) : given[name];
      settings[name] = known[name].resolve(value, name, model, given);
    }
    return { model, given, settings: settings as Request['settings'] };
  };
}
