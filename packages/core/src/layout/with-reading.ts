// For a layout of ours that draws only a part of its input, or adds to it. The model is changed as it
// is read, so the options, the result and a worker all see the same.
import { isObject } from '../errors.js';
import { isSource, READ, type LayoutInput, type Model, type ReadSettings } from '../input/model.js';
import { readInput } from '../input/read-input.js';
import { drain } from '../steps.js';
import { STEPS, type Runner } from './kernel.js';
import type { Inheriting } from './read-options.js';
import { runnerOf } from './runner-of.js';

type AnyModel = Model<unknown, unknown>;

/** `change` gets the options as they were given. Their names have been checked, but not their values. */
export function withReading<Layout>(
  layout: Layout,
  change: (model: AnyModel, options: Record<string, unknown>) => AnyModel,
): Layout {
  const inner = runnerOf(layout) as Runner;
  const changed = (input: unknown, options: unknown): unknown => ({
    inherited: isSource(input) ? (input as Inheriting).inherited : undefined,
    *[READ](settings: ReadSettings<unknown>) {
      const model = yield* readInput(input as LayoutInput<unknown, unknown>, settings);
      return change(model, isObject(options) ? options : {});
    },
  });
  const run = (input: unknown, options?: unknown): ReturnType<Runner> =>
    inner(changed(input, options), options);
  const read: Runner['read'] = (input, options) => inner.read(changed(input, options), options);
  const outer = (input: unknown, options?: unknown): unknown => drain(run(input, options));
  Reflect.set(outer, STEPS, Object.assign(run, inner, { read }));
  return outer as Layout;
}
