import { distance, fromTree } from '@espalier/core';
import { arbitraryGraph, arbitraryTree, checkDrawing, deepFreeze, forAll } from '@espalier/testing';
import { createRandom, shuffle } from '@espalier/core/toolkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tree } from '../index.js';

const graph = (text) => ({
  edges: text.split(' ').map(([source, target]) => ({ source, target })),
});
const across = (result, ids) =>
  [...ids].sort((a, b) => result.position(a).x - result.position(b).x).join('');
const stored = (result) => deepFreeze(JSON.parse(JSON.stringify(result)));
const direction = fc.constantFrom('down', 'up', 'right', 'left');
const routing = fc.constantFrom('straight', 'polyline', 'orthogonal', 'spline', 'none');
const graphs = arbitraryGraph({
  loops: true,
  parallel: true,
  labels: true,
  groupEdges: true,
  shapes: true,
  spots: true,
  ports: true,
  zeroSizes: true,
});

function shuffled({ nodes, edges }, seed) {
  const random = createRandom(seed);
  const mix = (items) => {
    const order = Int32Array.from(items.keys());
    shuffle(order, random);
    return Array.from(order, (at) => items[at]);
  };
  return { nodes: mix(nodes), edges: mix(edges) };
}

/** Takes away some nodes, and hangs new ones under others. */
function edited({ nodes, edges }, removals, additions) {
  const groups = new Set(nodes.map(({ parent }) => `${parent}`));
  const gone = new Set(removals.map((at) => `${nodes[at % nodes.length]?.id}`));
  for (const group of groups) gone.delete(group);
  const kept = nodes.filter(({ id }) => !gone.has(`${id}`));
  const hosts = kept.length > 0 ? additions.map((at) => kept[at % kept.length]) : [];
  return {
    nodes: [...kept, ...hosts.map(({ parent }, at) => ({ id: `new ${at}`, parent }))],
    edges: [
      ...edges.filter(({ source, target }) => !gone.has(`${source}`) && !gone.has(`${target}`)),
      ...hosts.map(({ id }, at) => ({ source: id, target: `new ${at}` })),
    ],
  };
}
const few = fc.array(fc.nat(999), { maxLength: 3 });

function expectUnchanged(input, options, result) {
  for (const previous of [result, stored(result)]) {
    expect(tree(input, { ...options, previous }).toJSON()).toEqual(result.toJSON());
  }
}

describe('tree with previous', () => {
  it('draws an unchanged graph exactly as before', () => {
    const options = fc.record({ direction, routing, setsSpots: fc.boolean() });
    forAll(
      fc.tuple(graphs, options),
      ([input, options]) => expectUnchanged(input, options, tree(input, options)),
      { runs: 200 },
    );
  });

  it.each([
    ['a bounding box', { boundingBox: { left: 5, top: 5, width: 3000, height: 2000 } }],
    ['an origin', { origin: { x: -70.1, y: 900.3 } }],
    ['a transform', { transform: (_, { x, y }) => ({ x: -2 * x, y: 3 * y }) }],
    ['a layout in each group', { groupLayout: () => tree }],
    ['edges that point to parents', { path: 'parents' }],
    ['chosen roots', { roots: ({ width }) => width > 60 }],
    ['sorted siblings', { sorting: 'descending' }],
  ])('draws an unchanged graph exactly as before with %s', (_, more) => {
    forAll(fc.tuple(graphs, direction), ([input, direction]) => {
      const options = { direction, ...more };
      expectUnchanged(input, options, tree(input, options));
    });
  });

  it('keeps the guarantees after an edit, and then changes nothing more', () => {
    forAll(
      fc.tuple(graphs, few, few, fc.nat(), direction),
      ([before, removals, additions, seed, direction]) => {
        const input = shuffled(edited(before, removals, additions), seed);
        const result = tree(input, { direction, previous: tree(before, { direction }) });
        checkDrawing(result.toJSON(), { input });
        expect(tree(input, { direction, previous: result }).toJSON()).toEqual(result.toJSON());
      },
      { runs: 300 },
    );
  });

  it('keeps every place when a forest is only shuffled', () => {
    forAll(
      fc.tuple(arbitraryTree({ forest: true, labels: true }), fc.nat(), direction),
      ([input, seed, direction]) => {
        const before = tree(input, { direction });
        const after = tree(shuffled(input, seed), { direction, previous: stored(before) });
        for (const { id } of input.nodes) {
          expect(after.position(id).x).toBeCloseTo(before.position(id).x, 5);
          expect(after.position(id).y).toBeCloseTo(before.position(id).y, 5);
        }
      },
    );
  });

  it('keeps siblings in their order when a graph is edited and shuffled', () => {
    const inputs = fc.oneof(arbitraryTree({ forest: true }), arbitraryGraph({ groups: true }));
    let pairs = 0;
    forAll(
      fc.tuple(inputs, few, few, fc.nat(), direction),
      ([input, removals, additions, seed, direction]) => {
        const before = tree(input, { direction });
        const next = shuffled(edited(input, removals, additions), seed);
        const after = tree(next, { direction, previous: stored(before) });
        const axis = direction === 'down' || direction === 'up' ? 'x' : 'y';
        const old = next.nodes.filter((node) => input.nodes.includes(node));
        const parentOf = (node) => after.info.parent[next.nodes.indexOf(node)];
        for (const a of old) {
          for (const b of old) {
            if (parentOf(a) < 0 || parentOf(a) !== parentOf(b)) continue;
            if (before.position(a)[axis] >= before.position(b)[axis]) continue;
            expect(after.position(a)[axis]).toBeLessThan(after.position(b)[axis]);
            pairs++;
          }
        }
      },
      { runs: 300 },
    );
    expect(pairs).toBeGreaterThan(100);
  });

  it('moves nodes only as a new leaf in the unshuffled tree would', () => {
    forAll(fc.tuple(arbitraryTree(), fc.nat(999), fc.nat()), ([input, host, seed]) => {
      const { nodes, edges } = edited(input, [], [host]);
      const after = tree(shuffled({ nodes, edges }, seed), { previous: tree(input) });
      const errors = edges.map((_, slot) => {
        const plain = tree({ nodes, edges: input.edges.toSpliced(slot, 0, edges.at(-1)) });
        return Math.max(
          ...nodes.map((node) => distance(plain.position(node), after.position(node))),
        );
      });
      expect(Math.min(...errors)).toBeLessThan(1e-6);
    });
  });

  it('draws an unchanged graph with fixed nodes exactly as before', () => {
    forAll(fc.tuple(graphs, few, direction), ([{ nodes, edges }, picks, direction]) => {
      const pinned = picks.map((at) => at % nodes.length);
      const pin = (node, at) =>
        pinned.includes(at) ? { ...node, x: -90 * at, y: 70 * (at % 3), fixed: true } : node;
      const input = { nodes: nodes.map(pin), edges };
      expectUnchanged(input, { direction }, tree(input, { direction }));
    });
  });

  it('draws an unchanged graph exactly as before when only some nodes are included', () => {
    forAll(fc.tuple(arbitraryGraph(), direction), ([{ nodes, edges }, direction]) => {
      const input = { nodes: nodes.map((node, at) => ({ ...node, x: 300 * at, y: 0 })), edges };
      const options = { direction, include: ({ width }) => !(width > 60) };
      expectUnchanged(input, options, tree(input, options));
    });
  });

  it('puts a new node after the sibling that precedes it in the input', () => {
    const previous = tree(graph('ra rb rc'));
    expect(across(tree(graph('rc ra rn rb'), { previous }), 'abcn')).toBe('anbc');
    expect(across(tree(graph('rn ra rc rb'), { previous }), 'abcn')).toBe('nabc');
  });

  it('lets sorting win over the earlier order', () => {
    const previous = tree(graph('ra rb rc'));
    expect(across(tree(graph('rc ra rb'), { previous, sorting: 'input' }), 'abc')).toBe('cab');
  });

  it('keeps a node under the same one of its parents', () => {
    const before = tree(graph('ra rb bc ac'));
    for (const previous of [before, stored(before)]) {
      const after = tree(graph('rn rb ra nc bc ac'), { previous });
      expect(after.position('c').x).toBe(after.position('a').x);
    }
  });

  it('keeps the root of a cycle', () => {
    const after = tree(graph('bc ca ab'), { previous: tree(graph('ab bc ca')) });
    expect(after.position('a').y).toBe(15);
  });

  it('passes the earlier drawing on to the layout of a group', () => {
    const nodes = [{ id: 'g' }, ...[...'rabc'].map((id) => ({ id, parent: 'g' }))];
    const groupLayout = () => (inside) => tree(inside, { nodeSpacing: 5 });
    const previous = tree({ nodes, ...graph('ra rb rc') }, { groupLayout });
    const after = tree({ nodes, ...graph('rc rb ra') }, { groupLayout, previous });
    expect(across(after, 'cba')).toBe('abc');
  });

  it('recalls an edge from inside a nested group in the layout of the outer one', () => {
    const nodes = [
      { id: 'G' },
      { id: 'H', parent: 'G' },
      { id: 'a', parent: 'H' },
      { id: 'b', parent: 'G' },
      { id: 'c', parent: 'G' },
    ];
    const [input, options] = [{ nodes, ...graph('ca bH') }, { groupLayout: () => tree }];
    expectUnchanged(input, options, tree(input, options));
  });

  it('takes the first of parallel edges for the tree, whichever was there before', () => {
    const edges = [
      { source: 'a', target: 'b', id: 'new', targetSpot: 'left' },
      ...graph('ab').edges,
    ];
    const previous = stored(tree(graph('ab')));
    expect(tree({ edges }, { previous }).toJSON()).toEqual(tree({ edges }).toJSON());
  });

  it('knows objects without ids by themselves', () => {
    const [a, b, c] = [{}, {}, {}];
    const root = { children: [a, b] };
    const input = () => fromTree({ root, children: (node) => node.children });
    const previous = tree(input());
    root.children = [c, b, a];
    const after = tree(input(), { previous });
    expect(after.position(a).x).toBeLessThan(after.position(b).x);
  });
});
