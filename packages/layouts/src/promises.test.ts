// What every layout in the list promises, whatever the input.
import { arbitraryGraph, arbitraryTree, checkDrawing, findFaults, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LAYOUTS } from './list.js';

const PARTS = { labels: true, groups: true, shapes: true, ports: true };
const inputs = fc.oneof(
  arbitraryGraph({ ...PARTS, groupEdges: true, loops: true, parallel: true, maxEdges: 16 }),
  arbitraryGraph({ labels: true, maxNodes: 16 }),
  arbitraryTree({ ...PARTS, forest: true, maxNodes: 16 }),
);

const CHOICES = {
  direction: ['down', 'up', 'left', 'right'],
  routing: ['straight', 'polyline', 'orthogonal', 'spline'],
  componentSpacing: [15, { across: 20, along: 60 }],
  aspectRatio: [0.5, 3],
  edgeLabelWidth: [40],
  origin: [{ x: -50, y: 30 }],
};

/** Some of the shared options that a layout takes. */
const optionsFor = (flags) =>
  fc.record(
    Object.fromEntries(
      Object.entries(CHOICES)
        .filter(([name]) => flags.includes(name))
        .map(([name, values]) => [name, fc.constantFrom(...values)]),
    ),
    { requiredKeys: [] },
  );

/** The drawing with each number as a matcher that allows for rounding. */
const roughly = (drawing) =>
  JSON.parse(JSON.stringify(drawing), (_, value) =>
    typeof value === 'number' ? expect.closeTo(value, 5) : value,
  );

describe.each(Object.entries(LAYOUTS))('%s', (_, { run, flags }) => {
  const calls = fc.tuple(inputs, optionsFor(flags));

  it('keeps the drawing of an unchanged graph', () => {
    forAll(calls, ([input, options]) => {
      const drawing = JSON.parse(JSON.stringify(run(input, options).toJSON()));
      const previous = flags.includes('previous') ? drawing : undefined;
      expect(run(input, { ...options, previous }).toJSON()).toEqual(roughly(drawing));
    });
  });

  it('puts labels on no node or label, and on no line where there is room', () => {
    forAll(calls, ([input, options]) =>
      checkDrawing(run(input, options).toJSON(), {
        overlaps: false,
        labels: true,
        labelsRoomy: true,
      }),
    );
  });

  it('keeps labels off the nodes that have been moved', () => {
    const transform = (_, { x, y }) => ({ x: 0.8 * x + 0.3 * y, y: 0.7 * y });
    forAll(
      inputs,
      (input) => {
        const faults = findFaults(run(input, { transform }).toJSON(), { labels: true });
        expect(faults.filter(({ kind }) => kind === 'label-overlap')).toEqual([]);
      },
      { runs: 30 },
    );
  });
});

it('keeps a cose drawing whose only link is a group and its one member', () => {
  const nodes = [{ id: 'a' }, { id: 'outer' }, { id: 'inner', isGroup: true, parent: 'outer' }];
  const previous = LAYOUTS.cose.run({ nodes }).toJSON();
  expect(LAYOUTS.cose.run({ nodes }, { previous }).toJSON()).toEqual(previous);
});
