import { distance } from '@espalier/core';
import {
  arbitraryGraph,
  arbitraryTree,
  bushyTree,
  forAll,
  linkedGroups,
  mesh,
  nearPlanarGraph,
  star,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { concentric } from '../index.js';
import { byDepth, crossingsOf } from '../rings.fixture.js';

const oneOf = fc.constantFrom;

/** Of the nodes that are not at the centre, along the winding from the start. */
const anglesOf = ({ x, y, info }, { startAngle = -90, winding = 'clockwise' } = {}) =>
  Array.from(x, (_, node) => ({ x: x[node] - info.rings[0].x, y: y[node] - info.rings[0].y }))
    .filter((_, node) => info.rings[info.ring[node]].radius > 0)
    .map(
      (at) =>
        ((Math.atan2(at.y, at.x) * 180) / Math.PI - startAngle) *
        (winding === 'clockwise' ? 1 : -1),
    )
    .map((angle) => ((angle + 3600.001) % 360) - 0.001);

const OPTIONS = fc.record(
  {
    nodeSpacing: oneOf(0, 70),
    layerSpacing: oneOf(0, 5, 200),
    componentSpacing: oneOf(90),
    startAngle: oneOf(0, 45),
    sweepAngle: oneOf(20, 180, 350),
    winding: oneOf('counterclockwise'),
    diameter: oneOf('longer-side'),
    equidistant: fc.boolean(),
  },
  { requiredKeys: [] },
);

describe('the optimized order of concentric', () => {
  it('gives a forest whose rings are its depths no crossings', () => {
    forAll(
      fc.tuple(arbitraryTree({ forest: true, maxNodes: 80, zeroSizes: true }), OPTIONS),
      ([input, options]) =>
        expect(crossingsOf(input, concentric(input, { ...options, ...byDepth(input) }))).toBe(0),
      { runs: 300 },
    );
  });

  it('keeps the radii of a deep, lopsided tree in proportion to its depth', () => {
    const edges = Array.from({ length: 900 }, (_, at) => ({
      source: at - (at % 3),
      target: at + 1,
    }));
    const result = concentric({ edges }, byDepth({ edges }));
    expect(crossingsOf({ edges }, result)).toBe(0);
    expect(result.info.rings.at(-1).radius).toBeLessThan(300 * 200);
  });

  it.each([
    ['a tree on rings by degree', bushyTree(300), 0.01],
    ['a near-planar graph', nearPlanarGraph(200), 0.4],
    ['a mesh', mesh(12, 12), 0.6],
  ])('takes most crossings out of %s, in no more room', (_, input, share) => {
    const [result, plain] = [concentric(input), concentric(input, { sorting: 'input' })];
    expect(crossingsOf(input, result)).toBeLessThan(share * crossingsOf(input, plain));
    expect(result.info.ring).toEqual(plain.info.ring);
    expect(result.info.rings.at(-1).radius).toBeLessThan(1.05 * plain.info.rings.at(-1).radius);
  });

  it('stays within the sweep, and has a node at the start of a full turn', () => {
    forAll(
      fc.tuple(fc.oneof(arbitraryGraph(), arbitraryTree()), OPTIONS, fc.boolean()),
      ([input, options, isDeep]) => {
        const angles = anglesOf(
          concentric(input, { ...options, ...(isDeep && byDepth(input)) }),
          options,
        );
        if (angles.length === 0) return;
        expect(Math.max(...angles)).toBeLessThan((options.sweepAngle ?? 360) + 0.001);
        if (!options.sweepAngle) expect(Math.min(...angles)).toBeCloseTo(0);
      },
    );
  });

  it.each([{}, { sweepAngle: 120, winding: 'counterclockwise' }])(
    'leaves nodes that are all alike in order, at equal angles, with %j',
    (options) => {
      const { nodes, edges } = star(12);
      const alike = nodes.map(({ id }) => ({ id }));
      for (const [input, level] of [
        [{ nodes: alike, edges }],
        [{ nodes: alike }, (node) => alike.indexOf(node) % 2],
      ]) {
        const [result, plain] = [undefined, 'input'].map((sorting) =>
          concentric(input, { ...options, level, sorting }),
        );
        for (const { id } of nodes)
          expect(distance(result.position(id), plain.position(id))).toBeLessThan(1e-3);
      }
    },
  );

  it('is refused with an alternating winding', () => {
    expect(() => concentric({}, { sorting: 'optimized', winding: 'alternating-left' })).toThrow(
      /undone/,
    );
  });
});

describe('levelWidth as a function', () => {
  it('is called once, with all the nodes and their levels', () => {
    const input = linkedGroups(3);
    const levelWidth = vi.fn(() => 2);
    expect(concentric(input, { levelWidth }).x).toEqual(concentric(input, { levelWidth: 2 }).x);
    expect(levelWidth.mock.calls).toEqual([[input.nodes, expect.any(Array)]]);
  });

  it('gets degrees, loops aside, where level gives none', () => {
    const levelWidth = vi.fn();
    const edges = ['ab', 'ac', 'aa'].map(([source, target]) => ({ source, target }));
    concentric(
      { nodes: [...'abc'].map((id) => ({ id })), edges },
      { level: ({ id }) => (id === 'c' ? 9 : null), levelWidth },
    );
    expect(levelWidth.mock.calls[0][1]).toEqual([2, 1, 9]);
  });

  it('has its answer checked', () => {
    expect(() => concentric(star(3), { levelWidth: () => -1 })).toThrow(/levelWidth is -1/);
  });
});
