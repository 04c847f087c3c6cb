import { arbitraryGraph, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { preset } from './preset.js';

const oneOf = fc.constantFrom;
const graphs = arbitraryGraph({ loops: true, parallel: true, groups: true, labels: true });

/** Gives every third node a place of its own. */
const partlyPlaced = ({ nodes, edges }) => ({
  nodes: nodes.map((node, at) => (at % 3 ? node : { ...node, x: 210.1 * at, y: -33.3 * at })),
  edges,
});

it('preset repeats its own drawing exactly', () => {
  const options = fc.record(
    {
      routing: oneOf('orthogonal', 'spline'),
      componentSpacing: oneOf(0, 90),
    },
    { requiredKeys: [] },
  );
  forAll(
    fc.tuple(graphs.map(partlyPlaced), options),
    ([input, options]) => {
      const first = preset(input, options);
      for (const previous of [first, first.toJSON()]) {
        expect(preset(input, { ...options, previous }).toJSON()).toEqual(first.toJSON());
      }
    },
    { runs: 300 },
  );
});
