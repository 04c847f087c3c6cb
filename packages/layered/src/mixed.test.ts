// Mixes everything that `layered` does. ESPALIER_RUNS sets the number of graphs for a long search.
import { checkDrawing, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layered } from './index.js';
import { expectConstraints, mixedWith } from './mixed.fixture.js';

/** Nothing if the constraints contradict each other. */
function attempt(input, options) {
  try {
    return layered(input, options);
  } catch (error) {
    if (error.code !== 'conflicting-constraints') throw error;
  }
}

const CLEAR = { clear: true, labels: true, groupsRespected: true };

const WRAPPED = fc.record({ wrap: fc.constant(true), aspectRatio: fc.constantFrom(0.1, 1.6, 10) });

describe.each([
  ['layered', undefined],
  ['a wrapped flow', WRAPPED],
])('%s, with groups, ports, constraints, labels and loops at once', (_, more) => {
  const mixed = (flags?) => mixedWith(more, flags);
  const RUNS = { runs: 300 };

  it('keeps everything clear, and every constraint', () => {
    forAll(
      mixed(),
      ([input, options]) => {
        const result = attempt(input, options);
        if (!result) return;
        checkDrawing(result.toJSON(), {
          input,
          ...CLEAR,
          unmerged: true,
          labelsClear: true,
          orthogonal: options.routing === 'orthogonal',
        });
        expectConstraints(result, options);
      },
      RUNS,
    );
  });

  it('keeps edges out of nodes where groups have their own directions', () => {
    forAll(
      mixed({ ownDirections: true }),
      ([input, options]) => {
        const drawing = attempt(input, options)?.toJSON();
        if (drawing)
          checkDrawing(drawing, { input, ...CLEAR, orthogonal: options.routing === 'orthogonal' });
      },
      RUNS,
    );
  });

  it('keeps the common guarantees with any spots, shapes and sizes, and straight edges', () => {
    forAll(
      fc.tuple(mixed({ spots: true, shapes: true, zeroSizes: true }), fc.boolean()),
      ([[input, options], isStraight]) => {
        const drawing = attempt(input, {
          ...options,
          ...(isStraight && { routing: 'straight' }),
        })?.toJSON();
        if (drawing) checkDrawing(drawing, { input, labels: true });
      },
      RUNS,
    );
  });

  it('changes nothing when it is given its own result', () => {
    forAll(mixed({ ownDirections: true }), ([input, options]) => {
      const drawing = attempt(input, options)?.toJSON();
      if (drawing)
        expect(layered(input, { ...options, previous: drawing }).toJSON()).toEqual(drawing);
    });
  });

  it('keeps everything clear after an edit, and then changes nothing more', () => {
    forAll(mixed(), ([input, options]) => {
      const previous = attempt({ ...input, edges: input.edges.slice(2) }, options);
      if (!previous) return;
      const result = layered(input, { ...options, previous });
      checkDrawing(result.toJSON(), { input, ...CLEAR, labelsClear: true });
      expectConstraints(result, options);
      const again = layered(input, { ...options, previous: result });
      expect(again.toJSON()).toEqual(result.toJSON());
    });
  });

  it('changes nothing more after an edit with spots, shapes and own directions, or after a removal', () => {
    const cases = mixed({ ownDirections: true, spots: true, shapes: true });
    forAll(fc.tuple(cases, fc.boolean()), ([[whole, options], isRemoval]) => {
      const part = { ...whole, edges: whole.edges.slice(2) };
      const [before, input] = isRemoval ? [whole, part] : [part, whole];
      const previous = attempt(before, options);
      if (!previous) return;
      const edited = layered(input, { ...options, previous }).toJSON();
      expect(layered(input, { ...options, previous: edited }).toJSON()).toEqual(edited);
    });
  });
});
