import { defineLayout, previousOption } from '@espalier/core/toolkit';
import { checkDrawing, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** Has nothing to do but be packed: it is given lone nodes. */
const packed = defineLayout({
  name: 'packed',
  options: { previous: previousOption },
  *run() {
    yield;
    return { x: Float64Array.of(0), y: Float64Array.of(0) };
  },
});

const length = fc.integer({ min: 0, max: 2000 }).map((tenths) => tenths / 10);
const lone = fc
  .array(fc.record({ width: length, height: length }), { minLength: 2, maxLength: 40, size: 'max' })
  .map((sizes) => sizes.map((size, id) => ({ id, ...size })));
const drawingOf = (nodes) => ({ version: 1, nodes, edges: [] });

function expectSamePlaces(after, before, nodes) {
  const wayOf = ({ id }, axis) => after.position(id)[axis] - before.position(id)[axis];
  for (const node of nodes) {
    for (const axis of 'xy') expect(wayOf(node, axis)).toBeCloseTo(wayOf(nodes[0], axis), 5);
  }
}

describe('packing with previous', () => {
  it('changes nothing in an unchanged graph', () => {
    forAll(fc.tuple(lone, fc.constantFrom(40, 0.1, 0, -10)), ([nodes, componentSpacing]) => {
      const before = packed({ nodes }, { componentSpacing });
      for (const previous of [before, before.toJSON()]) {
        expect(packed({ nodes }, { componentSpacing, previous }).toJSON()).toEqual(before.toJSON());
      }
    });
  });

  it('keeps components in place while others come and go, and then changes nothing', () => {
    forAll(
      fc.tuple(lone, fc.nat(3), fc.nat(3)),
      ([all, added, removed]) => {
        const previous = packed({ nodes: all.slice(added) });
        const nodes = all.slice(0, all.length - removed).reverse();
        const after = packed({ nodes }, { previous });
        checkDrawing(after.toJSON(), { input: { nodes } });
        expectSamePlaces(
          after,
          previous,
          nodes.filter(({ id }) => id >= added),
        );
        expect(packed({ nodes }, { previous: after }).toJSON()).toEqual(after.toJSON());
      },
      { runs: 300 },
    );
  });

  it('keeps the spacing wherever the components were', () => {
    const places = fc.array(fc.record({ x: length, y: length }), { minLength: 40, maxLength: 40 });
    forAll(fc.tuple(lone, places), ([nodes, places]) => {
      const previous = drawingOf(places.map((place, id) => ({ id, ...place })));
      const drawn = packed({ nodes }, { previous }).toJSON().nodes;
      const gaps = drawn.flatMap((a, at) =>
        drawn
          .slice(0, at)
          .map((b) =>
            Math.max(
              Math.abs(a.x - b.x) - (a.width + b.width) / 2,
              Math.abs(a.y - b.y) - (a.height + b.height) / 2,
            ),
          ),
      );
      expect(Math.min(...gaps)).toBeGreaterThan(39.999);
    });
  });

  it('makes room beside a component that has grown', () => {
    const previous = drawingOf([0, 1, 2].map((id) => ({ id, x: 100 * id, y: 0 })));
    const { x, y } = packed({ nodes: [{ id: 2 }, { id: 1, width: 100 }, { id: 0 }] }, { previous });
    expect([...x]).toEqual([270, 150, 30]);
    expect([...y]).toEqual([15, 15, 15]);
  });

  it('packs afresh when no node is known', () => {
    const nodes = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];
    const previous = drawingOf([{ id: 'z', x: 5, y: 5 }]);
    expect(packed({ nodes }, { previous }).toJSON()).toEqual(packed({ nodes }).toJSON());
  });

  it('parts 20,000 components that were all in one place', () => {
    const nodes = Array.from({ length: 20_000 }, (_, id) => ({ id }));
    const previous = drawingOf(nodes.map(({ id }) => ({ id, x: 0, y: 0 })));
    checkDrawing(packed({ nodes }, { previous }).toJSON());
  });
});
