import { arbitraryGraph, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { draw, edgesOf } from './draw.fixture.js';

const rowOf = (result, ids, axis = 'x') =>
  [...ids].sort((a, b) => result.position(a)[axis] - result.position(b)[axis]).join('');

describe('edgeOrder', () => {
  const graph = {
    nodes: [...'lrxmyt'].map((id) => ({ id })),
    edges: edgesOf('m>r m>l l>x r>x y>l t>y t>m'),
  };

  it('keeps the outgoing edges in order, at the cost of a crossing', () => {
    expect(draw(graph).info.crossings).toBe(0);
    const result = draw(graph, { edgeOrder: 'outgoing' });
    expect([rowOf(result, 'my'), rowOf(result, 'lr')]).toEqual(['ym', 'rl']);
    expect(result.info.crossings).toBe(1);
  });

  it('keeps the incoming edges in order, from the top when the flow is sideways', () => {
    const result = draw(graph, { edgeOrder: 'incoming', direction: 'right' });
    expect([rowOf(result, 'my', 'y'), rowOf(result, 'lr', 'y')]).toEqual(['my', 'lr']);
  });

  it('leaves the other nodes free', () => {
    const result = draw(graph, { edgeOrder: ({ id }) => (id === 'm' ? 'outgoing' : undefined) });
    expect([rowOf(result, 'my'), rowOf(result, 'lr')]).toEqual(['my', 'rl']);
    expect(result.info.crossings).toBe(0);
  });

  it('lets the earlier of two nodes that disagree order what they lead to', () => {
    const result = draw({ edges: edgesOf('a>q a>p b>p b>q') }, { edgeOrder: 'outgoing' });
    expect(rowOf(result, 'pq')).toBe('qp');
  });

  it('has edges of any length leave in order', () => {
    const routing = fc.constantFrom('spline', 'polyline', 'orthogonal');
    const graphs = arbitraryGraph({ labels: true, parallel: true, loops: true });
    forAll(fc.tuple(graphs, routing), ([input, routing]) => {
      const result = draw(input, { edgeOrder: 'outgoing', routing });
      const last = new Map();
      for (const { source, target, points } of result.toJSON().edges) {
        if (result.position(target).y <= result.position(source).y) continue;
        expect(points[0].x).toBeGreaterThanOrEqual((last.get(source) ?? -Infinity) - 1e-6);
        last.set(source, points[0].x);
      }
    });
  });
});

describe("with 'as-written', a cycle that nothing enters", () => {
  const edges = edgesOf('s>w s>l l>n l>b b>t t>b t>s n>s');
  const topOf = (ids, own = edges) => {
    const result = draw(
      { nodes: [...ids].map((id) => ({ id })), edges: own },
      { cycleRemoval: 'as-written' },
    );
    return rowOf(result, ids, 'y')[0];
  };

  it('starts with its edges, if the nodes are not listed along the flow', () => {
    expect(topOf('wlsnbt')).toBe('s');
  });

  it('starts at its first node, if they are', () => {
    expect(topOf('lnbtsw')).toBe('l');
    expect(topOf('bca', edgesOf('a>b b>c c>a'))).toBe('b');
  });
});
