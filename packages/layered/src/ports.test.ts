import { measure } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { draw, edgesOf } from './draw.fixture.js';

/** `a.p` is port p of node a. */
const wiresOf = (text) =>
  edgesOf(text).map((ends) => {
    const [[source, sourcePort], [target, targetPort]] = [
      ends.source.split('.'),
      ends.target.split('.'),
    ];
    return { source, sourcePort, target, targetPort };
  });
const block = (id, sides, more) => ({
  id,
  height: 60,
  ports: Object.entries(sides).flatMap(([side, ids]) => [...ids].map((id) => ({ id, side }))),
  ...more,
});
const OPTIONS = { direction: 'right', routing: 'orthogonal' };
const portsOf = (result, node) => result.toJSON().nodes[node].ports;

describe('ports', () => {
  const twisted = {
    nodes: [block('a', { right: 'pq' }), block('b', { left: 'pq' })],
    edges: wiresOf('a.p>b.q a.q>b.p'),
  };

  it('are ordered to avoid crossings, with straight edges between them', () => {
    const result = draw(twisted, OPTIONS);
    expect(result.info.crossings).toBe(0);
    expect([0, 1].map((edge) => result.route(edge).points.length)).toEqual([2, 2]);
  });

  it('keep their order when it is fixed', () => {
    const result = draw(twisted, { ...OPTIONS, portOrder: 'fixed' });
    expect([result.info.crossings, measure(result.toJSON()).crossings]).toEqual([1, 1]);
    for (const node of [0, 1])
      expect(portsOf(result, node)[0].y).toBeLessThan(portsOf(result, node)[1].y);
  });

  it('order the nodes that they lead to when it is fixed', () => {
    const input = {
      nodes: [block('a', { right: 'pq' }), { id: 'x' }, { id: 'y' }],
      edges: wiresOf('a.q>x a.p>y'),
    };
    const result = draw(input, {
      ...OPTIONS,
      portOrder: (node) => (node.id === 'a' ? 'fixed' : 'free'),
    });
    expect(result.position('y').y).toBeLessThan(result.position('x').y);
  });

  it('stay at an offset, and the nodes move to keep the edge straight', () => {
    const nodes = [
      { id: 'a', ports: [{ id: 'p', side: 'right', offset: 5 }] },
      { id: 'b', ports: [{ id: 'p', side: 'left', offset: 25 }] },
    ];
    const result = draw({ nodes, edges: wiresOf('a.p>b.p') }, OPTIONS);
    expect(result.position('a').y - result.position('b').y).toBe(20);
  });

  const SIDES = ['top', 'right', 'bottom', 'left'];
  it.each(SIDES.flatMap((from) => SIDES.map((to) => [from, to])))(
    'are left by the %s and entered by the %s',
    (from, to) => {
      const OUT = { top: [0, -1], right: [1, 0], bottom: [0, 1], left: [-1, 0] };
      const result = draw(
        {
          nodes: [block('a', { [from]: 'p' }), block('b', { [to]: 'p' })],
          edges: wiresOf('a.p>b.p'),
        },
        OPTIONS,
      );
      const wayOut = ([a, b]) => [Math.sign(b.x - a.x), Math.sign(b.y - a.y)];
      const { points } = result.route(0);
      expect([wayOut(points), wayOut(points.toReversed())]).toEqual([OUT[from], OUT[to]]);
      expect(result.position('a').x).toBeLessThan(result.position('b').x);
    },
  );

  it('are reached with one bend each across the flow', () => {
    const nodes = [
      block('hub', { left: 'i', bottom: 'pqr' }),
      ...[...'wxyz'].map((id) => ({ id })),
    ];
    const result = draw({ nodes, edges: wiresOf('w>hub.i x>hub.p y>hub.q z>hub.r') }, OPTIONS);
    expect([1, 2, 3].map((edge) => result.route(edge).points.length)).toEqual([3, 3, 3]);
  });

  it('of a group are reached from outside and inside at one point', () => {
    const nodes = [{ id: 'a' }, block('G', { left: 'i', top: 't' }), { id: 'm', parent: 'G' }];
    const result = draw({ nodes, edges: wiresOf('a>G.i G.i>m a>G.t G.t>m') }, OPTIONS);
    for (const edge of [0, 2])
      expect(result.route(edge).points.at(-1)).toEqual(result.route(edge + 1).points[0]);
  });

  it('put a block that faces back on the way back', () => {
    const nodes = [
      block('a', { left: 'i', right: 'o' }),
      block('b', { left: 'i', right: 'o' }),
      block('c', { left: 'i', right: 'o' }),
      block('back', { right: 'i', left: 'o' }),
    ];
    const result = draw(
      { nodes, edges: wiresOf('a.o>b.i b.o>c.i c.o>back.i back.o>a.i') },
      OPTIONS,
    );
    expect([...result.info.layer]).toEqual([0, 1, 2, 1]);
  });

  it('join neighbours in a layer straight across', () => {
    const nodes = [
      { id: 'A' },
      { id: 'B' },
      block('D', { left: 'pq' }),
      block('C', { right: 'pq' }),
    ];
    const result = draw(
      { nodes, edges: wiresOf('A>D A>B B>C C.p>D.p C.q>D.q') },
      { routing: 'orthogonal', sameLayer: [['C', 'D']] },
    );
    expect(result.position('C').x).toBeLessThan(result.position('D').x);
    expect([3, 4].map((edge) => result.route(edge).points.length)).toEqual([2, 2]);
  });
});

describe('edges that share a port', () => {
  const input = {
    nodes: [block('s', { right: 'o' }), ...[...'abcd'].map((id) => ({ id }))],
    edges: wiresOf('s.o>a a>b b>c c>d s.o>c s.o>d'),
  };

  it.each(['orthogonal', 'polyline'])(
    'share a trunk and report where they part, with %s routing',
    (routing) => {
      const result = draw(input, { ...OPTIONS, routing });
      const [toC, toD] = [result.route(4), result.route(5)];
      const fork = toC.junctions.at(-1);
      expect(fork.x).toBeGreaterThan(result.position('b').x);
      const upToFork = ({ points }) => points.filter(({ x }) => x < fork.x - 1e-6);
      expect(upToFork(toD)).toEqual(upToFork(toC));
    },
  );

  it('have a junction at each branch of a bus but the last', () => {
    const star = {
      nodes: [block('s', { right: 'o' }), ...[...'abcde'].map((id) => ({ id }))],
      edges: wiresOf('s.o>a s.o>b s.o>c s.o>d s.o>e'),
    };
    const dots = draw(star, OPTIONS)
      .toJSON()
      .edges.flatMap(({ junctions = [] }) => junctions);
    expect(new Set(dots.map(({ y }) => y)).size).toBe(3);
  });
});

describe('setsSpots: false', () => {
  it('aims edges at the centres', () => {
    const result = draw({ edges: edgesOf('a>b a>c') }, { routing: 'polyline', setsSpots: false });
    const [a, b] = [result.position('a'), result.position('b')];
    for (const { x, y } of result.route(0).points)
      expect((x - a.x) * (b.y - a.y)).toBeCloseTo((y - a.y) * (b.x - a.x));
  });
});
