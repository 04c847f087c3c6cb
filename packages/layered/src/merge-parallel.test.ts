import { arbitraryGraph, findFaults, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { edgesOf, labelledEdges } from './draw.fixture.js';
import { layered } from './index.js';

describe('mergeParallel', () => {
  it.each(['spline', 'polyline', 'orthogonal', 'straight'])('gives one %s line', (routing) => {
    const result = layered({ edges: edgesOf('a>b b>a a>b') }, { mergeParallel: true, routing });
    const [first, back, again] = [0, 1, 2].map((edge) => result.route(edge).points);
    expect(again).toEqual(first);
    expect(back).toEqual(first.toReversed());
    for (const { x } of first) expect(x).toBeCloseTo(result.position('a').x);
    expect(result.info).toMatchObject({ reversedEdges: [1], crossings: 0 });
  });

  it('leaves an edge with a label apart', () => {
    const result = layered({ edges: labelledEdges('a>b a>b:own a>b') }, { mergeParallel: true });
    const [first, own, last] = [0, 1, 2].map((edge) => result.route(edge).points[0]);
    expect(last).toEqual(first);
    expect(own).not.toEqual(first);
  });

  it('keeps a line with two heads off the trunk of other edges', () => {
    const options = { mergeParallel: true, mergeEdges: true };
    const result = layered({ edges: edgesOf('a>b b>a a>c a>d') }, options);
    const [both, , c, d] = [0, 1, 2, 3].map((edge) => result.route(edge).points[0]);
    expect(d).toEqual(c);
    expect(both).not.toEqual(c);
  });

  it('has no fault but that such edges hide each other', () => {
    const graphs = arbitraryGraph({ parallel: true, loops: true, groups: true, labels: true });
    const options = fc.record({
      routing: fc.constantFrom('spline', 'polyline', 'orthogonal'),
      mergeEdges: fc.boolean(),
      affectsLayering: fc.constantFrom(true, (edge) => !!edge.label),
    });
    forAll(fc.tuple(graphs, options), ([input, options]) => {
      const drawing = layered(input, { ...options, mergeParallel: true }).toJSON();
      const checks = { input, clear: true, labels: true, groupsRespected: true };
      expect(findFaults(drawing, checks).filter(({ kind }) => kind !== 'same-route')).toEqual([]);
    });
  });
});
