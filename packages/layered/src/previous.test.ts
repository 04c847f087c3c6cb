import { preset } from '@espalier/core';
import { dependencyDag } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { draw, edgesOf, labelledEdges } from './draw.fixture.js';
import { layered } from './index.js';

/** Of the pairs of nodes that share a layer in both, the share that keep their order. */
function keptOrder(before, after) {
  const ids = after.nodes
    .map(({ id }) => id)
    .filter((id) => before.nodes.some((node) => node.id === id));
  const places = ids.map((id) => [before.position(id), after.position(id)]);
  const pairs = places
    .flatMap((a, at) => places.slice(0, at).map((b) => [a, b]))
    .filter(([a, b]) => a[0].y === b[0].y && a[1].y === b[1].y);
  return pairs.filter(([a, b]) => a[0].x < b[0].x === a[1].x < b[1].x).length / pairs.length;
}

describe('previous', () => {
  const graph = dependencyDag(60);
  const first = layered(graph);
  const grown = {
    nodes: [{ id: 'new' }, ...graph.nodes.toReversed()],
    edges: [{ source: graph.nodes[30].id, target: 'new' }, ...graph.edges],
  };

  it('keeps the order and the places when a node is added and the input shuffled', () => {
    const next = draw(grown, { previous: first });
    expect(keptOrder(first, next)).toBe(1);
    expect(keptOrder(first, layered(grown))).toBeLessThan(0.9);
    const moves = graph.nodes
      .map(({ id }) => next.position(id).x - first.position(id).x)
      .sort((a, b) => a - b);
    expect(moves[54] - moves[5]).toBeLessThanOrEqual(80);
  });

  it('keeps the order when nodes are removed', () => {
    const gone = new Set([graph.nodes[20].id, graph.nodes[40].id]);
    const rest = {
      nodes: graph.nodes.filter(({ id }) => !gone.has(id)),
      edges: graph.edges.filter(({ source, target }) => !gone.has(source) && !gone.has(target)),
    };
    expect(keptOrder(first, draw(rest, { previous: first.toJSON() }))).toBe(1);
  });

  it('keeps the direction of old edges when a new one closes a cycle', () => {
    const previous = layered({ edges: edgesOf('a>b b>c') });
    expect(layered({ edges: edgesOf('c>a a>b b>c') }, { previous }).info.reversedEdges).toEqual([
      0,
    ]);
  });

  it('changes nothing in an unchanged graph, after an edit too', () => {
    expect(layered(graph, { previous: first }).toJSON()).toEqual(first.toJSON());
    const next = layered(grown, { previous: first }).toJSON();
    expect(layered(grown, { previous: next }).toJSON()).toEqual(next);
  });

  it('still follows new spacings, routings, directions and constraints', () => {
    const input = { edges: edgesOf('a>b a>c b>d c>d') };
    const previous = layered(input);
    const again = (options) => layered(input, { ...options, previous });
    expect([30, 90].map((layerSpacing) => again({ layerSpacing }).y[1])).toEqual([75, 135]);
    expect(again({ nodeSpacing: 100 }).bounds.width).toBe(220);
    expect(again({ routing: 'orthogonal' }).route(0).curve).toBe('line');
    expect([...again({ direction: 'up' }).y]).toEqual([175, 95, 95, 15]);
    expect([...again({ direction: 'right' }).x]).toEqual([30, 140, 140, 250]);
    expect([...again({ leftToRight: [['c', 'b']] }).info.order]).toEqual([0, 1, 0, 0]);
  });
});

it.each([
  ['most parallel edges point back', [], 'b>a b>a a>b b>a b>a b>b b>a'],
  ['an edge to a group points back', [{ id: 'G' }, { id: 'c', parent: 'G' }], 'a>G a>G c>b b>a'],
])('changes nothing more where %s', (_, more, text) => {
  const input = { nodes: [{ id: 'a' }, { id: 'b' }, ...more], edges: edgesOf(text) };
  const previous = layered({ ...input, edges: input.edges.slice(2) });
  const edited = layered(input, { previous }).toJSON();
  expect(layered(input, { previous: edited }).toJSON()).toEqual(edited);
});

it('takes no hint of the direction from an edge that does not affect layering', () => {
  const nodes = [{ id: 'a' }, { id: 'b' }];
  const options = { affectsLayering: () => false };
  const placed = { nodes: nodes.map((node, at) => ({ ...node, x: -100 * at, y: 0 })) };
  const input = { nodes, edges: edgesOf('a>b') };
  const previous = draw(input, { ...options, previous: preset(placed) });
  expect(previous.position('a').x).toBeGreaterThan(previous.position('b').x);
  expect(draw(input, { ...options, previous }).positions()).toEqual(previous.positions());
});

it('follows another layering, spacing or routing where the drawing tells that it had another', () => {
  const input = { edges: edgesOf('a>b b>c a>d') };
  const options = { layering: 'longest-path-sink', maxLayerWidth: 1000 };
  expect(layered(input, { ...options, previous: layered(input) }).info.layer[3]).toBe(2);

  const fork = { edges: labelledEdges('a>b:yes a>c:no') };
  const square = layered(fork, { routing: 'orthogonal', setsSpots: true });
  expect(layered(fork, { routing: 'polyline', previous: square }).route(0)).not.toEqual(
    square.route(0),
  );
  const previous = layered(fork);
  expect(layered(fork, { layerSpacing: 30, previous }).y[1]).toBeLessThan(previous.y[1]);
});

describe('a drawing made after an edit stays as it is', () => {
  /** `G/b` is b in group G. The first edge is the new one. */
  it.each([
    [
      'with an edge that leads back from a group',
      'G a G/b c d e',
      'd>c d>G G>a a>e',
      { layering: 'longest-path-source', firstLayer: ['e'] },
    ],
    [
      'with an edge into a group from beside it',
      'G/a G G/b c d',
      'a>d G>d c>G a>b',
      { firstLayer: ['d'] },
    ],
    ['with a cycle through a group', 'G/a b G c G/d', 'd>c G>c a>b c>G', { firstLayer: ['b'] }],
    [
      'where a move would shorten parallel edges',
      'a b c d e',
      'd>c b>e b>e e>b',
      { mergeEdges: true, maxLayerWidth: 150, lastLayer: ['a', 'e'] },
    ],
    ['with a group in split layers', 'G G/a b G/c G/d', 'a>a d>b b>d b>d', { maxLayerWidth: 150 }],
  ])('%s', (_, paths, pairs, options) => {
    const nodes = paths
      .split(' ')
      .map((path) => ({ id: path.split('/').at(-1), parent: path.split('/').at(-2) }));
    const edges = edgesOf(pairs);
    const previous = layered({ nodes, edges: edges.slice(1) }, options);
    const edited = layered({ nodes, edges }, { ...options, previous });
    const again = layered({ nodes, edges }, { ...options, previous: edited });
    for (const axis of ['x', 'y'])
      expect([...again[axis]]).toEqual([...edited[axis]].map((at) => expect.closeTo(at, 3)));
  });
});
