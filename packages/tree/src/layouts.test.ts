import { distance } from '@espalier/core';
import {
  anyCases,
  arbitraryGraph,
  arbitraryTree,
  bushyTree,
  chain,
  checkDrawing,
  forAll,
  measure,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { balloon, breadthFirst, mindmap, radial } from './index.js';

const graph = (text) => ({
  edges: text.split(' ').map(([source, target]) => ({ source, target })),
});
const oneOf = fc.constantFrom;
const SPACINGS = {
  nodeSpacing: oneOf(20, 0, 50),
  layerSpacing: oneOf(50, 5, 90),
  routing: oneOf('straight', 'polyline', 'orthogonal', 'spline'),
};

describe.each([
  [
    'radial',
    radial,
    { alignLeaves: fc.boolean(), sweepAngle: oneOf(360, 359, 180, 30), startAngle: oneOf(0, 77) },
  ],
  ['balloon', balloon, { startAngle: oneOf(0, 77) }],
  ['mindmap', mindmap, { side: oneOf('left', ({ width }) => (width > 80 ? 'right' : undefined)) }],
  [
    'breadthFirst',
    breadthFirst,
    { maximal: fc.boolean(), circle: fc.boolean(), direction: oneOf('down', 'left') },
  ],
])('%s', (_, layout, own) => {
  // The checker follows a curve in many pieces, too many for a star's long ones.
  const plainly = (input, options) =>
    layout(input, { ...options, routing: input.nodes?.length > 1000 ? 'straight' : undefined });
  it.each(anyCases)('$name', ({ run }) => run(plainly));

  it('keeps the guarantees on any forest or graph', () => {
    const inputs = fc.oneof(
      arbitraryTree({ forest: true, zeroSizes: true }),
      arbitraryGraph({ loops: true, parallel: true, labels: true, groups: true }),
    );
    const options = fc.record({ ...SPACINGS, ...own }, { requiredKeys: [] });
    forAll(
      fc.tuple(inputs, options),
      ([input, options]) => checkDrawing(layout(input, options).toJSON(), { input }),
      { runs: 300 },
    );
  });

  it('keeps the nodes of a large tree apart', () => {
    const input = bushyTree(5000);
    checkDrawing(layout(input).toJSON(), { input });
  });
});

describe('radial', () => {
  const input = graph('ra rb rc ad ae');

  it('puts each depth on a ring, at the angle in its info', () => {
    const result = radial(input);
    const { angle, depth, rings } = result.info;
    depth.forEach((own, node) => {
      const [turned, { x, y, radius }] = [(angle[node] * Math.PI) / 180, rings[own]];
      expect(
        distance(
          { x: x + radius * Math.cos(turned), y: y + radius * Math.sin(turned) },
          result.position(result.nodes[node]),
        ),
      ).toBeLessThan(1e-6);
    });
  });

  it('fills the sweep from the start angle', () => {
    const { angle } = radial(graph('ra rb rc'), { startAngle: 30, sweepAngle: 90 }).info;
    expect([...angle].map(Math.round)).toEqual([0, 30, 75, 120]);
  });

  it('puts all leaves on the outer ring when asked', () => {
    const result = radial(input, { alignLeaves: true });
    for (const id of 'bcde')
      expect(distance(result.position(id), result.position('r'))).toBeCloseTo(
        result.info.rings[2].radius,
      );
  });

  it('draws curves that do not cross', () => {
    const drawing = radial(bushyTree(200)).toJSON();
    expect([drawing.edges[0].curve, measure(drawing).crossings]).toEqual(['bezier', 0]);
  });

  it('hangs a graph with several sources under the largest', () => {
    expect([...radial(graph('xb ra rb rc')).info.depth]).toEqual([2, 1, 0, 1, 1]);
  });
});

describe('balloon', () => {
  it("puts a node's children on one circle, the first at the start angle", () => {
    const result = balloon(graph('ra rb rc ad ae af ag'), { startAngle: 0 });
    for (const [parent, ...children] of ['rabc', 'adefg']) {
      const radii = children.map((id) => distance(result.position(id), result.position(parent)));
      for (const radius of radii) expect(radius).toBeCloseTo(radii[0]);
    }
    expect(result.position('a').y).toBeCloseTo(result.position('r').y);
  });

  it('grows in proportion to the length of a comb', () => {
    const sizeOf = (count) => {
      const { edges } = chain(count);
      const { width, height } = balloon({
        edges: edges.flatMap((edge) => [
          edge,
          { source: edge.target, target: `leaf ${edge.target}` },
        ]),
      }).bounds;
      return Math.hypot(width, height);
    };
    expect(sizeOf(2000) / sizeOf(200)).toBeLessThan(11);
  });
});

describe('mindmap', () => {
  it('balances the branches by size', () => {
    expect([...mindmap(graph('ra rb rc bd be')).info.side]).toEqual([0, -1, 1, -1, 1, 1]);
  });

  it('sends a branch to the side asked for, and the others to the other', () => {
    const result = mindmap(graph('ra rb ac ad'), {
      side: ({ id }) => (id === 'a' ? 'left' : undefined),
    });
    expect([...result.x].map((x) => x - result.x[0])).toEqual([0, -110, 110, -220, -220]);
  });

  it('keeps edges and labels clear of nodes', () => {
    forAll(arbitraryTree({ labels: true }), (input) =>
      checkDrawing(mindmap(input).toJSON(), { input, clear: true, labels: true }),
    );
  });
});

describe('breadthFirst', () => {
  const depths = (text, options) => [...breadthFirst(graph(text), options).info.depth].join('');

  it('counts distances from the roots, along the edges if directed', () => {
    expect(depths('ab bc cd da', { roots: ['a'] })).toBe('0121');
    expect(depths('ab bc cd da', { roots: ['a'], directed: true })).toBe('0123');
    expect(depths('ab bc cd', { roots: ['a', 'd'] })).toBe('0110');
  });

  it('starts from the one source, or else from the busiest node', () => {
    expect([
      depths('ab bc bd'),
      depths('ab cb db'),
      depths('ab cb db', { directed: true }),
    ]).toEqual(['0122', '1011', '0100']);
  });

  it('puts a node below all its predecessors when maximal, and survives cycles', () => {
    expect([
      depths('ab bc ac', {}),
      depths('ab bc ac', { maximal: true }),
      depths('ab bc ac cd db', { maximal: true }),
    ]).toEqual(['011', '012', '0123']);
    expect(() => depths('ab', { maximal: true, directed: false })).toThrow(/maximal/);
  });

  it('draws rings, a radius apart', () => {
    const result = breadthFirst(graph('ra rb rc ad'), { radius: 300 });
    expect(
      [...'abcd'].map((id) => Math.round(distance(result.position(id), result.position('r')))),
    ).toEqual([300, 300, 300, 600]);
  });
});
