import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { forAll } from './for-all.js';

function tried(): number[] {
  const values: number[] = [];
  forAll(fc.nat(), (value) => values.push(value), { runs: 5 });
  return values;
}

describe('forAll', () => {
  beforeEach(() => void vi.stubEnv('ESPALIER_RUNS', '').stubEnv('ESPALIER_SEED', ''));
  afterEach(() => void vi.unstubAllEnvs());

  it('reports the smallest counterexample', () => {
    expect(() => forAll(fc.nat(), (value) => value < 17)).toThrow('Counterexample: [17]');
  });

  it('tries the same values unless the environment asks for others', () => {
    const usual = tried();
    expect(tried()).toEqual(usual);
    vi.stubEnv('ESPALIER_SEED', '7');
    expect(tried()).not.toEqual(usual);
    vi.stubEnv('ESPALIER_RUNS', '12');
    expect(tried()).toHaveLength(12);
    vi.stubEnv('ESPALIER_RUNS', 'many');
    expect(tried).toThrow('ESPALIER_RUNS is "many"');
  });
});
