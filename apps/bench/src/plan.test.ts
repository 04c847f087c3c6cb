import { describe, expect, it } from 'vitest';
import { readPlans } from './plan.js';
import { SUITES } from './suites/index.js';

const plansOf = (line: string) => readPlans(line.split(' '), SUITES);

describe('the command line', () => {
  it('runs every suite in full unless told otherwise', () => {
    expect(readPlans([], SUITES)).toMatchObject(
      SUITES.map(({ name, engines }) => [{ name }, { engines, parts: ['comparison', 'scaling'] }]),
    );
  });

  it('compares the chosen engines on files', () => {
    const [[, plan]] = plansOf(
      'layered --engines dot,espalier --graphs a --graphs b --max-nodes 9',
    );
    expect(plan).toMatchObject({
      engines: ['espalier', 'dot'],
      parts: ['comparison'],
      files: ['a', 'b'],
      maxNodes: 9,
    });
  });

  it.each([
    ['layerd', /no suite "layerd"/],
    ['tree --engines dot', /no engine "dot"/],
    ['tree --graphs a', /takes no --graphs/],
    ['layered --only plots', /comparison or scaling/],
    ['layered --only scaling --engines dot', /ours alone/],
    ['layered --seconds 0', /above 0/],
  ])('refuses %s', (line, message) => {
    expect(() => plansOf(line)).toThrow(message);
  });
});
