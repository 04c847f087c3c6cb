// A reader starts at the start, and finds things in the order written.
import { arbitraryGraph, forAll } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { draw, edgesOf, flowchartOf } from './draw.fixture.js';
import { layered } from './index.js';

const layersOf = (result, ids) =>
  ids.split(' ').map((id) => result.info.layer[result.nodes.findIndex((node) => node.id === id)]);
const fromLeft = (result, ids) =>
  ids
    .split(' ')
    .sort((a, b) => result.position(a).x - result.position(b).x)
    .join(' ');

describe('by default, a cycle', () => {
  it('starts where it is entered, however many edges return there', () => {
    const result = draw({ edges: edgesOf('in>hub hub>far far>a far>b far>c a>hub b>hub c>hub') });
    expect(layersOf(result, 'in hub far a')).toEqual([0, 1, 2, 3]);
  });

  it('starts at the node given first if nothing enters it', () => {
    const nodes = [...'bca'].map((id) => ({ id }));
    expect(layersOf(draw({ nodes, edges: edgesOf('a>b b>c c>a') }), 'b c a')).toEqual([0, 1, 2]);
  });

  it('leaves no node ahead of all that leads to it, but a start', () => {
    forAll(arbitraryGraph({ parallel: true, loops: true }), (input) => {
      const { layer } = layered(input, { effort: 'none' }).info;
      const indexOf = (id) => input.nodes.findIndex((node) => node.id === id);
      const pairs = input.edges.map(({ source, target }) => [indexOf(source), indexOf(target)]);
      const reach = (node, from) => {
        const seen = new Set([node]);
        for (const at of seen)
          for (const pair of pairs) if (pair[from] === at) seen.add(pair[1 - from]);
        return seen;
      };
      input.nodes.forEach((_, node) => {
        if (pairs.some(([from, to]) => to === node && layer[from] < layer[node])) return;
        const after = reach(node, 0);
        expect([...reach(node, 1)].filter((other) => other < node || !after.has(other))).toEqual(
          [],
        );
      });
    });
  });
});

describe.each(['from-start', 'greedy', 'depth-first'])('with %s, groups', (cycleRemoval) => {
  it('do not move the start of a ring', () => {
    const nodes = [{ id: 'G' }, { id: 'a' }, { id: 'b', parent: 'G' }, { id: 'c' }];
    const result = draw({ nodes, edges: edgesOf('a>b b>c c>a') }, { cycleRemoval });
    expect(result.info.reversedEdges).toEqual([2]);
  });

  it('never change which edges point back', () => {
    forAll(arbitraryGraph({ groups: true, parallel: true }), ({ nodes, edges }) => {
      const groups = new Set(nodes.map(({ parent }) => parent));
      const leaves = nodes.filter(({ id }) => !groups.has(id)).map(({ id }) => ({ id }));
      const turned = (input) => layered(input, { cycleRemoval, effort: 'none' }).info.reversedEdges;
      expect(turned({ nodes, edges })).toEqual(turned({ nodes: leaves, edges }));
    });
  });
});

describe('a group', () => {
  it('spans as few layers as its edges allow', () => {
    const input = flowchartOf('a>b b>c c>d d>e a>x y>e', {
      x: { parent: 'G' },
      y: { parent: 'G' },
      G: {},
    });
    const [x, y] = layersOf(draw(input), 'x y');
    expect(x).toBe(y);
  });

  it('hugs its members beside a taller node', () => {
    const input = flowchartOf('a>x a>tall x>z tall>z', {
      x: { parent: 'G' },
      tall: { height: 200 },
      G: { label: undefined },
    });
    expect(draw(input).box('G').height).toBe(30 + 2 * 16);
  });
});

describe('the order written', () => {
  it('holds for siblings and groups', () => {
    const input = flowchartOf('r>c r>a r>d r>b', {
      c: { parent: 'P' },
      b: { parent: 'Q' },
      P: {},
      Q: {},
    });
    input.nodes = ['r', 'P', 'c', 'a', 'd', 'Q', 'b'].map((id) =>
      input.nodes.find((node) => node.id === id),
    );
    expect(fromLeft(draw(input), 'a b c d')).toBe('c a d b');
  });

  it('puts the same answer on the same side of every decision', () => {
    const input = flowchartOf(
      'Known?>Paid?:true Known?>Asked?:false Paid?>In:true Paid?>Out:false Asked?>Join:true Asked?>Out:false Join>In',
    );
    const result = draw(input);
    for (const edge of [0, 2, 4])
      expect(result.route(edge).points[0].x).toBeLessThan(result.route(edge + 1).points[0].x);
  });

  it('fills the rows of a split layer, one under another', () => {
    const ids = Array.from({ length: 15 }, (_, at) => `n${at + 10}`);
    const result = draw(
      { edges: ids.map((target) => ({ source: 'hub', target })) },
      { maxLayerWidth: 420 },
    );
    const rows = [0, 5, 10].map((from) => ids.slice(from, from + 5).join(' '));
    rows.forEach((row, at) => {
      expect(layersOf(result, row)).toEqual(new Array(5).fill(at + 1));
      expect(fromLeft(result, row)).toBe(row);
    });
    const middles = [2, 7, 12].map((at) => result.position(ids[at]).x);
    expect(Math.max(...middles) - Math.min(...middles)).toBeLessThan(60);
    expect(result.info.crossings).toBe(0);
  });
});
