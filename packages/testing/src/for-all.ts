import fc from 'fast-check';

/** How a property is tested. */
export interface ForAllOptions {
  /** How many values to try, unless `ESPALIER_RUNS` is set. Default: 100. */
  runs?: number;
  /** Which values to try, unless `ESPALIER_SEED` is set. Default: 1. */
  seed?: number;
}

/**
 * Throws, with a shrunk counterexample, if `predicate` throws or returns `false` for some value.
 * The seed is fixed, so every run tries the same values. For a long search, set `ESPALIER_RUNS`
 * and `ESPALIER_SEED` in the environment. `ESPALIER_SHRINK=0` reports a failure as it was found.
 */
export function forAll<T>(
  arbitrary: fc.Arbitrary<T>,
  predicate: (value: T) => unknown,
  { runs = 100, seed = 1 }: ForAllOptions = {},
): void {
  const property = fc.property(arbitrary, (value) => {
    const verdict = predicate(value);
    if (verdict instanceof Promise) throw new Error('forAll cannot wait for an async predicate.');
    return verdict !== false;
  });
  fc.assert(property, {
    numRuns: setting('ESPALIER_RUNS', 1) ?? runs,
    seed: setting('ESPALIER_SEED', 0) ?? seed,
    endOnFailure: setting('ESPALIER_SHRINK', 0) === 0,
    includeErrorInReport: true,
  });
}

function setting(name: string, least: number): number | undefined {
  const host = globalThis as { process?: { env?: Record<string, string | undefined> } };
  const text = host.process?.env?.[name];
  if (!text) return undefined;
  const value = Number(text);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Error(`${name} is "${text}"; give a whole number from ${least} up.`);
}
