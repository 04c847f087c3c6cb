import { fromGraph, fromTable, fromTree, LayoutError, preset } from '@espalier/core';
import { deepFreeze } from '@espalier/testing';
import { tree } from '@espalier/tree';
import { describe, expect, it } from 'vitest';

function errorOf(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(LayoutError);
    return error;
  }
  throw new Error('Nothing was thrown.');
}

const ids = (result) => result.toJSON().nodes.map((node) => node.id);
const one = (node) => ({ nodes: [{ id: 'n', ...node }] });
const link = (edge) => ({ edges: [{ source: 'a', target: 'b', ...edge }] });

describe('plain data', () => {
  it('takes nodes from the edges, with 1 and "1" as one id', () => {
    const result = tree({
      edges: [
        { source: 1, target: 'x' },
        { source: '1', target: '' },
      ],
    });
    expect(ids(result)).toEqual([1, 'x', '']);
    expect(result.position('1')).toEqual(result.position(1));
  });

  it('does not mistake other strings for ids that are indices', () => {
    const result = tree({ nodes: [{ id: 0 }, { id: 1 }] });
    expect(result.position('1')).toEqual(result.position(1));
    for (const id of ['', '01', '1.0', ' 1', 'length', 2, -1, 0.5]) {
      expect(errorOf(() => result.position(id)).code).toBe('unknown-node');
    }
  });

  it('treats null as not given, and fills each missing size alone', () => {
    const result = tree(one({ width: 7, height: null, label: null, parent: null }), {
      nodeSize: ({ id }) => ({ width: 1, height: id.length + 1 }),
    });
    expect(result.toJSON().nodes).toEqual([{ id: 'n', x: 3.5, y: 1, width: 7, height: 2 }]);
  });

  it('lays out the empty graph', () => {
    for (const input of [{}, { nodes: [] }, fromTree({ roots: [], children: () => [] })]) {
      expect(tree(input).toJSON()).toEqual({
        version: 1,
        bounds: { left: 0, top: 0, right: 0, bottom: 0, width: 0, height: 0 },
        nodes: [],
        edges: [],
      });
    }
  });

  it.each([
    ['invalid-input', /fromTree/, { name: 'root', children: [] }],
    ['invalid-input', /input is null/, null],
    ['invalid-input', /input is \[\]/, []],
    ['invalid-input', /nodes is 3/, { nodes: 3 }],
    ['invalid-node', /index 0 is "a"/, { nodes: ['a'] }],
    ['invalid-node', /id of the node at index 0/, { nodes: [{}] }],
    ['duplicate-id', /index 0 and 2 .* "1"/, { nodes: [{ id: 1 }, { id: 2 }, { id: '1' }] }],
    ['unknown-node', /target of edge 0 .* is "b"/, { nodes: [{ id: 'a' }], ...link() }],
    ['unknown-node', /source of edge 0/, { edges: [{ from: 'a', to: 'b' }] }],
    ['unknown-node', /parent of node "n" is "G"/, one({ parent: 'G' })],
    ['invalid-node', /width of node "n" is NaN/, one({ width: NaN })],
    ['invalid-node', /height of node "n" is -1/, one({ height: -1 })],
    ['invalid-node', /width of node "n" is "9"/, one({ width: '9' })],
    ['invalid-node', /y of node "n"/, one({ x: 1 })],
    ['invalid-node', /fixed node/, one({ fixed: true })],
    ['invalid-node', /did you mean "ellipse"/, one({ shape: 'elipse' })],
    ['invalid-node', /port of node "n"/, one({ ports: [{ id: 'p' }, { id: 'p' }] })],
    ['group-cycle', /"n" is inside itself/, one({ parent: 'n' })],
    [
      'group-cycle',
      /"[bc]" is inside/,
      { nodes: [...'abc'].map((id, at) => ({ id, parent: 'bcb'[at] })) },
    ],
    ['invalid-edge', /weight of edge 0 \("a" → "b"\)/, link({ weight: -1 })],
    ['invalid-edge', /whole number/, link({ minLength: 1.5 })],
    ['invalid-edge', /label width/, link({ label: { height: 3 } })],
    ['invalid-edge', /did you mean "top-left"/, link({ sourceSpot: 'topleft' })],
    ['unknown-port', /targetPort of edge 0 .* node "b"/, link({ targetPort: 'p' })],
    ['invalid-edge', /route of edge 0/, { version: 1, ...link({ points: [{ x: 0 }, {}] }) }],
    ['unsupported-version', /version 2/, { version: 2, nodes: 'anything' }],
  ])('refuses with %s %s', (code, message, input) => {
    const error = errorOf(() => preset(input));
    expect(error.code).toBe(code);
    expect(error.message).toMatch(message);
  });

  it.each([
    ['unknown-option', /did you mean "nodeSpacing"/, { nodespacing: 1 }],
    ['unknown-option', /no option "seed"/, { seed: 1 }],
    ['unknown-option', /limits has no option "node"/, { limits: { node: 1 } }],
    ['invalid-option', /did you mean "right"/, { direction: 'RIGHT' }],
    ['invalid-option', /layerSpacing is NaN/, { layerSpacing: NaN }],
    ['invalid-option', /nodeSize is 5/, { nodeSize: 5 }],
    ['invalid-node', /nodeSize of node "a"/, { nodeSize: () => undefined }],
    ['invalid-option', /boundingBox/, { boundingBox: { x1: 0, y1: 0 } }],
    ['unknown-node', /roots is "z"/, { roots: ['z'] }],
    ['limit-exceeded', /limits\.nodes/, { limits: { nodes: 1 } }],
    ['limit-exceeded', /limits\.edges/, { limits: { edges: 0 } }],
  ])('refuses options with %s %s', (code, message, options) => {
    const error = errorOf(() => tree(link(), options));
    expect(error.code).toBe(code);
    expect(error.message).toMatch(message);
  });
});

describe('fromTree', () => {
  const children = (node) => node.kids;

  it('reads objects in place, in preorder', () => {
    const leaf = { name: 'leaf', card: { width: 8, height: 4 } };
    const root = deepFreeze({
      name: 'root',
      kids: new Set([{ name: 'mid', kids: [leaf] }, { name: 'last' }]),
    });
    const result = tree(
      fromTree({
        root,
        children,
        size: (n) => n.card,
        label: (n) => n.name,
        edgeLabel: (e) => e.target.name,
      }),
    );
    expect(result.nodes.map((node) => node.name)).toEqual(['root', 'mid', 'leaf', 'last']);
    expect(result.box(leaf)).toMatchObject({ width: 8, height: 4 });
    expect(result.edges[1].target).toBe(leaf);
    expect(result.route(result.edges[1]).label.text).toBe('leaf');
    expect(ids(result)).toEqual([0, 1, 2, 3]);
  });

  it('asks each node for its children and its size once', () => {
    let calls = 0;
    const count = (value) => (calls++, value);
    tree(
      fromTree({
        root: 1,
        children: (n) => count(n < 512 ? [2 * n, 2 * n + 1] : null),
        size: () => count(),
      }),
    );
    expect(calls).toBe(2 * 1023);
  });

  it('takes numbers as nodes, also 0 and also repeated', () => {
    const result = tree(fromTree({ root: 0, children: (n) => (n === 0 ? [7, 1] : []) }));
    expect(ids(result)).toEqual([0, 7, 1]);
    expect(result.position(1).x).toBeGreaterThan(result.position(7).x);
    const calls = tree(fromTree({ root: 4, children: (n) => (n > 1 ? [n - 1, n - 2] : []) }));
    expect(ids(calls)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
    expect(calls.position(4).y).toBe(15);
  });

  it("uses the objects' own ids, and refuses repeats of given ones", () => {
    const root = { id: 'r', kids: [{ id: 'k' }] };
    expect(tree(fromTree({ root, children })).position('k').y).toBe(95);
    expect(errorOf(() => tree(fromTree({ root, children, id: () => 1 }))).code).toBe(
      'duplicate-id',
    );
  });

  it.each([1, 2, 7, 5000])('refuses children that loop after %i steps', (length) => {
    const next = (n) => (n < 0 ? [] : [-1, (n + 1) % length, -2]);
    expect(errorOf(() => tree(fromTree({ root: 0, children: next }))).code).toBe('tree-cycle');
    const fresh = fromTree({
      root: { n: 0 },
      children: ({ n }) => next(n).map((n) => ({ n })),
      id: ({ n }) => n,
    });
    expect(errorOf(() => tree(fresh)).code).toBe('tree-cycle');
  });

  it('stops an endless tree at the limit', () => {
    const endless = fromTree({ root: {}, children: () => [{}, {}] });
    expect(errorOf(() => tree(endless, { limits: { nodes: 1000 } })).code).toBe('limit-exceeded');
  });

  it('refuses bad accessors and children', () => {
    expect(errorOf(() => fromTree({ root: 1, childs: children })).message).toMatch(/"children"/);
    expect(errorOf(() => fromTree({ root: 1, children: 'kids' })).code).toBe('invalid-option');
    expect(errorOf(() => fromTree({ children })).message).toMatch(/root or roots/);
    for (const kids of [3, [null]]) {
      expect(errorOf(() => tree(fromTree({ root: { id: 'r', kids }, children }))).message).toMatch(
        /node "r"/,
      );
    }
  });
});

describe('fromGraph', () => {
  it('takes strings as nodes and tuples as edges, and can be read twice', () => {
    const edges = [['a', 'b', 'uses']];
    const source = fromGraph({
      nodes: new Set('ab').values(),
      edges,
      source: (e) => e[0],
      target: (e) => e[1],
      edgeLabel: (e) => e[2],
      shape: (n) => (n === 'a' ? 'diamond' : undefined),
    });
    expect(tree(source).route(edges[0]).label.text).toBe('uses');
    expect(tree(source).toJSON().nodes[0]).toMatchObject({ id: 'a', shape: 'diamond' });
  });

  it('finds ends and groups by object or by id', () => {
    const [group, a, b] = [{ key: 'G' }, { key: 'a' }, { key: 'b' }];
    const model = {
      nodes: [group, a, b],
      edges: [{}],
      source: () => a,
      parent: (n) => (n === b ? group : null),
    };
    for (const more of [{ target: () => b }, { id: (n) => n.key, target: () => 'b' }]) {
      const result = tree(fromGraph({ ...model, ...more }));
      expect(result.position(b)).toEqual(result.position(group));
      expect(result.position(b).y).toBeGreaterThan(result.position(a).y);
    }
    expect(errorOf(() => tree(fromGraph({ ...model, nodes: [a, a], target: () => a }))).code).toBe(
      'duplicate-id',
    );
  });
});

describe('fromTable', () => {
  const table = (...rows) => fromTable({ rows, id: (row) => row[0], parentId: (row) => row[1] });

  it('keeps the order of rows, whose parents may come later', () => {
    const result = tree(table([2, '0'], [0, ''], [3, 2], [4, null]));
    expect([...result.info.parent]).toEqual([1, -1, 0, -1]);
    expect(result.toJSON().edges.map(({ source, target }) => [source, target])).toEqual([
      [0, 2],
      [2, 3],
    ]);
  });

  it('names a row whose parent is missing', () => {
    expect(errorOf(() => tree(table(['a', 'z']))).message).toMatch(/row "a" is "z"/);
  });
});
