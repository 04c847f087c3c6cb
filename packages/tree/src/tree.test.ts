import { fromTree } from '@espalier/core';
import {
  anyCases,
  arbitraryGraph,
  arbitraryTree,
  chain,
  checkDrawing,
  forAll,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tree } from './index.js';

const edges = (text) => text.split(' ').map(([source, target]) => ({ source, target }));
const graph = (text) => ({ edges: edges(text) });
const xs = (result, ids) => [...ids].map((id) => result.position(id).x);
const direction = fc.constantFrom('down', 'up', 'right', 'left');

/** Walker's rules, with every outline spelt out. Returns each node's x from the root's. */
function slowTree({ nodes, edges }, root, siblingGap, cousinGap) {
  const widthOf = new Map(nodes.map((node) => [`${node.id}`, node.width ?? 60]));
  const place = (id) => {
    const subtrees = edges.filter((e) => `${e.source}` === id).map((e) => place(`${e.target}`));
    const at = subtrees.map(() => 0);
    for (let next = 1; next < subtrees.length; next++) {
      at[next] = at[next - 1];
      for (let depth = 0; subtrees[next].some((n) => n.depth === depth); depth++) {
        const before = subtrees.findLastIndex(
          (s, i) => i < next && s.some((n) => n.depth === depth),
        );
        if (before < 0) break;
        const row = (i) => subtrees[i].filter((n) => n.depth === depth);
        const right = Math.max(...row(before).map((n) => at[before] + n.x + widthOf.get(n.id) / 2));
        const left = Math.min(...row(next).map((n) => at[next] + n.x - widthOf.get(n.id) / 2));
        const push = Math.max(0, right + (depth ? cousinGap : siblingGap) - left);
        for (let i = before + 1; i <= next; i++) at[i] += (push * (i - before)) / (next - before);
      }
    }
    const below = subtrees.flatMap((s, i) =>
      s.map((n) => ({ ...n, depth: n.depth + 1, x: n.x + at[i] - at.at(-1) / 2 })),
    );
    return [{ id, depth: 0, x: 0 }, ...below];
  };
  return place(`${root}`);
}

describe('tree', () => {
  it.each(anyCases)('$name', ({ run }) => run(tree));

  it('places nodes as the slow, obvious method does', () => {
    forAll(
      fc.tuple(arbitraryTree({ maxNodes: 60, zeroSizes: true }), fc.nat(60)),
      ([input, subtreeSpacing]) => {
        const result = tree(input, { subtreeSpacing });
        const root = result.nodes[result.info.depth.indexOf(0)].id;
        for (const { id, x } of slowTree(input, root, 20, subtreeSpacing)) {
          expect(result.position(id).x - result.position(root).x).toBeCloseTo(x, 6);
        }
      },
      { runs: 300 },
    );
  });

  it('draws a mirrored tree as the mirror image', () => {
    const expectMirrored = (input) => {
      const result = tree(input);
      for (const mirrored of [
        tree({ ...input, edges: input.edges.toReversed() }),
        tree(input, { sorting: 'reverse' }),
      ]) {
        result.x.forEach((x, node) =>
          expect(result.bounds.width - mirrored.x[node]).toBeCloseTo(x, 6),
        );
        expect(mirrored.y).toEqual(result.y);
      }
    };
    const nodes = [...'rabcde'].map((id) => ({
      id,
      width: { d: 100, e: 200 }[id] ?? 40,
      height: 40,
    }));
    expectMirrored({ nodes, edges: edges('ra rb bc cd ce') });
    forAll(arbitraryTree({ maxNodes: 80 }), expectMirrored, { runs: 300 });
  });

  it('spreads small subtrees evenly between large ones', () => {
    const result = tree(graph('ra rb rc rd a1 a2 a3 a4 a5 a6 dA dB dC dD dE dF'));
    expect(xs(result, 'abcd')).toEqual([230, 390, 550, 710]);
  });

  it('keeps edges and labels clear of nodes and of each other', () => {
    const trees = arbitraryTree({ forest: true, labels: true, shapes: true });
    const routing = fc.constantFrom('orthogonal', 'polyline', 'spline');
    forAll(
      fc.tuple(trees, direction, routing, fc.boolean()),
      ([input, direction, routing, setsSpots]) => {
        const strict = { clear: true, unmerged: true, labels: true, labelsClear: true };
        checkDrawing(tree(input, { direction, routing, setsSpots }).toJSON(), {
          input,
          ...strict,
          orthogonal: routing === 'orthogonal',
        });
      },
      { runs: 600 },
    );
  });

  it('draws any graph, with the extra edges around the nodes', () => {
    const graphs = arbitraryGraph({ loops: true, parallel: true, labels: true, zeroSizes: true });
    forAll(
      fc.tuple(graphs, direction, fc.constantFrom('children', 'parents')),
      ([input, direction, path]) => {
        checkDrawing(tree(input, { direction, path }).toJSON(), {
          input,
          clear: true,
          labels: true,
          orthogonal: true,
        });
      },
      { runs: 400 },
    );
  });

  it('draws the edge from a second parent', () => {
    const result = tree(graph('12 32'));
    checkDrawing(result.toJSON(), { clear: true });
    expect([...result.info.parent]).toEqual([-1, 0, -1]);
  });

  it('roots a cycle at its first node, and not at one that hangs off it', () => {
    expect([
      ...tree({ nodes: [...'zabc'].map((id) => ({ id })), edges: edges('ab bc ca cz') }).info.depth,
    ]).toEqual([3, 0, 1, 2]);
  });

  it('takes roots, and edges that point to parents', () => {
    const rerooted = tree(graph('ab bc xa'), { roots: ['b'] });
    expect([...rerooted.info.depth]).toEqual([1, 0, 1, 2]);
    checkDrawing(rerooted.toJSON(), { clear: true });
    expect([...tree(graph('ab cb'), { path: 'parents' }).info.depth]).toEqual([1, 0, 1]);
    forAll(arbitraryGraph({ loops: true, parallel: true }), (input) => {
      const isRoot = (node) => input.nodes.indexOf(node) % 4 === 1;
      const result = tree(input, { roots: isRoot });
      checkDrawing(result.toJSON(), { input, clear: true });
      input.nodes.forEach((node, at) => isRoot(node) && expect(result.info.depth[at]).toBe(0));
    });
  });

  it('sorts siblings by label, with numbers by value, or by compare', () => {
    const labels = { r: '', a: 'item 10', b: 'Item 9', c: 'apple' };
    const input = {
      nodes: Object.entries(labels).map(([id, label]) => ({ id, label })),
      edges: edges('ra rb rc'),
    };
    expect(xs(tree(input, { sorting: 'ascending' }), 'cba')).toEqual([30, 110, 190]);
    expect(xs(tree(input, { sorting: 'descending' }), 'abc')).toEqual([30, 110, 190]);
    const compare = (p, q) => +(p.id === 'a') - +(q.id === 'a');
    expect(xs(tree(input, { compare }), 'bca')).toEqual([30, 110, 190]);
    expect(xs(tree(input, { compare, sorting: 'descending' }), 'abc')).toEqual([30, 110, 190]);
  });

  it('makes each layer as deep as its tallest node, and reports the bands', () => {
    const nodes = [{ id: 'r' }, { id: 'a', width: 100 }, { id: 'b' }, { id: 'c' }];
    const result = tree(
      { nodes, edges: edges('ra rb bc') },
      { direction: 'left', layerSpacing: 10 },
    );
    expect(xs(result, 'rabc')).toEqual([210, 120, 120, 30]);
    expect(result.info.maxDepth).toBe(2);
    expect(
      result.info.layers.map(({ depth, left, right, top, bottom }) => [
        depth,
        left,
        right,
        top,
        bottom,
      ]),
    ).toEqual([
      [0, 180, 240, 0, 80],
      [1, 70, 170, 0, 80],
      [2, 0, 60, 0, 80],
    ]);
    expect(tree({ nodes: [{ id: 1 }] }).info.maxDepth).toBe(0);
  });

  it('lines up the near sides of a layer on request', () => {
    const nodes = [{ id: 'r' }, { id: 'a', width: 100 }, { id: 'b' }];
    expect(
      xs(tree({ nodes, edges: edges('ra rb') }, { direction: 'right', layerAlign: 'start' }), 'ab'),
    ).toEqual([160, 140]);
  });

  it('draws no jog to a child that is nearly in line', () => {
    const nodes = [{ id: 'r' }, { id: 'a', width: 66 }, { id: 'b' }, { id: 'c' }];
    expect(tree({ nodes, edges: edges('ra rb rc') }).route(1).points).toHaveLength(2);
  });

  it('draws each routing', () => {
    const route = (routing) => tree(graph('ra rb'), { routing }).route(0);
    const points = (...values) => values.map(([x, y]) => ({ x, y }));
    expect(route(undefined)).toEqual({
      curve: 'line',
      points: points([70, 30], [70, 55], [30, 55], [30, 80]),
    });
    expect(route('straight')).toEqual({ curve: 'line', points: points([70, 30], [30, 80]) });
    expect(route('spline')).toEqual({
      curve: 'bezier',
      points: points([70, 30], [70, 50.5], [30, 50.5], [30, 71], [30, 74], [30, 77], [30, 80]),
    });
  });

  it.each(['straight', 'polyline', 'orthogonal', 'spline'])(
    'aims %s edges at the centres unless it sets spots',
    (routing) => {
      const expectAimed = (input, options) => {
        const result = tree(input, { ...options, routing, setsSpots: false });
        for (const { source, target, points } of result.toJSON().edges) {
          for (const [node, [end, next]] of [
            [source, points],
            [target, points.toReversed()],
          ]) {
            const { x, y } = result.position(node);
            const angle = Math.atan2(end.y - y, end.x - x) - Math.atan2(next.y - y, next.x - x);
            expect(Math.sin(angle)).toBeCloseTo(0, 4);
          }
        }
      };
      forAll(
        fc.tuple(arbitraryTree({ shapes: true, labels: true }), direction),
        ([input, direction]) => expectAimed(input, { direction }),
        { runs: 100 },
      );
      if (routing !== 'orthogonal') expectAimed(graph('ra rb ac bc ra rc'));
    },
  );

  it('keeps aiming one end at the centre when the other has a spot', () => {
    const input = graph('ra rb');
    input.edges[0].targetSpot = 'top-left';
    const { points } = tree(input, { routing: 'straight', setsSpots: false }).route(0);
    expect(points[0].x).toBeCloseTo(70 - (70 * 15) / 65);
    expect(points[1]).toEqual({ x: 0, y: 80 });
  });

  it('lays out a chain of a million nodes', () => {
    const nested = tree(fromTree({ root: 1, children: (n) => (n < 1e6 ? [n + 1] : []) }));
    expect(nested.bounds.height).toBe(80e6 - 50);
    expect(tree(chain(1e6)).info.maxDepth).toBe(1e6 - 1);
  });
});

it('draws nested objects as it draws the same tree given as lists', () => {
  forAll(arbitraryTree(), ({ nodes, edges }) => {
    const below = (node) => edges.filter(({ source }) => source === node.id);
    const children = (node) =>
      below(node).map(({ target }) => nodes.find(({ id }) => id === target));
    const roots = nodes.filter((node) => !edges.some(({ target }) => target === node.id));
    const nested = tree(fromTree({ roots, children, size: (node) => node }));
    const listed = tree({ nodes, edges });
    for (const node of nodes) expect(nested.position(node)).toEqual(listed.position(node));
    expect(nested.info.layers).toEqual(listed.info.layers);
  });
});
