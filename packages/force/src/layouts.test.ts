import { distance } from '@espalier/core';
import {
  anyCases,
  arbitraryGraph,
  checkDrawing,
  forAll,
  groupedGraph,
  measure,
  mesh,
  nearPlanarGraph,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cose, force, fruchtermanReingold, springElectrical } from './index.js';

const edgesOf = (text) => text.split(' ').map(([source, target]) => ({ source, target }));
const apart = (result, [a, b]) => distance(result.position(a), result.position(b));
const points = ({ nodes, edges }) => ({
  nodes: nodes.map(({ id }) => ({ id, width: 10, height: 10 })),
  edges,
});
const areaOf = ({ bounds }) => bounds.width * bounds.height;
const meanMove = (a, b, ids) => {
  const moves = ids.map((id) => ({
    x: b.position(id).x - a.position(id).x,
    y: b.position(id).y - a.position(id).y,
  }));
  const mean = (axis) => moves.reduce((sum, move) => sum + move[axis], 0) / ids.length;
  return (
    moves.reduce((sum, move) => sum + distance(move, { x: mean('x'), y: mean('y') }), 0) /
    ids.length
  );
};

describe.each(Object.entries({ force, springElectrical, fruchtermanReingold, cose }))(
  '%s',
  (name, layout) => {
    // Few iterations keep the two largest cases short.
    const brief = {
      springElectrical: { maxIterations: 5 },
      fruchtermanReingold: { iterations: 3 },
      cose: { maxIterations: 2 },
    }[name];
    it.each(anyCases)('$name', ({ run }) =>
      run((input, options) =>
        layout(input, { ...options, ...(input.nodes?.length > 1000 && brief) }),
      ),
    );

    it('keeps the guarantees on any graph', () => {
      const graphs = arbitraryGraph({
        maxNodes: 20,
        loops: true,
        parallel: true,
        labels: true,
        groupEdges: true,
        zeroSizes: true,
      });
      forAll(
        fc.tuple(graphs, fc.nat(9)),
        ([input, seed]) => checkDrawing(layout(input, { seed }).toJSON(), { input }),
        { runs: 200 },
      );
    });

    it('packs nodes without edges', () => {
      const sizes = [
        [467, 192],
        [100, 423],
        [426, 52],
        [100, 353],
      ];
      const input = { nodes: sizes.map(([width, height], id) => ({ id, width, height })) };
      const result = layout(input);
      checkDrawing(result.toJSON(), { input });
      expect(areaOf(result)).toBeLessThan(
        2.6 * sizes.reduce((sum, [width, height]) => sum + width * height, 0),
      );
    });

    it('separates nodes that start at one point, the same way each time', () => {
      const graph = nearPlanarGraph(40);
      const input = { ...graph, nodes: graph.nodes.map((node) => ({ ...node, x: 5, y: 5 })) };
      checkDrawing(layout(input).toJSON(), { input });
      expect(layout(input).toJSON()).toEqual(layout(input).toJSON());
    });

    it('keeps fixed nodes exactly, and new ones clear of them', () => {
      const graph = nearPlanarGraph(30);
      const old = layout(graph)
        .toJSON()
        .nodes.map((node) => ({ ...node, x: node.x - 777.7, fixed: true }));
      const added = [...'abcdef'].map((id) => ({ id }));
      const input = {
        nodes: [...old, ...added],
        edges: [...graph.edges, ...edgesOf('a1 a9 b1 cb de')],
      };
      const result = layout(input);
      for (const { id, x, y } of old) expect(result.position(id)).toEqual({ x, y });
      checkDrawing(result.toJSON(), { input });
      expect(apart(result, 'b1')).toBeLessThan(450);
    });

    it('stays near previous, unless it is to randomize', () => {
      const graph = points(nearPlanarGraph(80));
      const previous = layout(graph, { seed: 3 });
      const grown = {
        nodes: [{ id: 'new' }, ...graph.nodes],
        edges: [...graph.edges, { source: 7, target: 'new' }],
      };
      const ids = graph.nodes.map(({ id }) => id);
      const [near, far] = [false, true].map((randomize) =>
        meanMove(previous, layout(grown, { previous, randomize, seed: 8 }), ids),
      );
      expect(near).toBeLessThan(40);
      expect(far).toBeGreaterThan(near);
    });

    it('gives each edge its length', () => {
      const result = layout(
        { edges: edgesOf('ab bc cd') },
        { edgeLength: ({ source }) => (source === 'b' ? 400 : 150) },
      );
      expect(apart(result, 'bc') / apart(result, 'ab')).toBeGreaterThan(1.6);
    });

    it('unfolds a mesh', () => {
      expect(measure(layout(points(mesh(24, 20))).toJSON()).crossings).toBe(0);
    });

    it('leaves overlaps when asked, and otherwise grows only as far as it must', () => {
      const input = {
        edges: Array.from({ length: 300 }, (_, at) => ({ source: at % 5, target: at + 1 })),
      };
      const [loose, clear] = [false, true].map((avoidOverlap) =>
        layout(input, { avoidOverlap, edgeLength: 20 }),
      );
      expect(() => checkDrawing(loose.toJSON())).toThrow(/overlap/);
      checkDrawing(clear.toJSON());
      expect(areaOf(clear)).toBeLessThan(14 * 301 * 80 * 50);
    });
  },
);

describe('force', () => {
  it('draws a ring as a regular polygon', () => {
    const result = force({ edges: edgesOf('ab bc cd de ef fa') });
    for (const pair of ['be', 'cf'])
      expect(apart(result, pair) / apart(result, 'ad')).toBeCloseTo(1, 1);
  });

  it('gives another drawing for another seed', () => {
    const graph = nearPlanarGraph(50);
    expect(force(graph, { seed: 2 }).x).not.toEqual(force(graph).x);
  });
});

describe('springElectrical', () => {
  const graph = points(nearPlanarGraph(60));
  const star = { edges: edgesOf('ra rb rc rd') };
  const BARE = { avoidOverlap: false };

  it('reports its iterations, and stops at either limit', () => {
    const { iterations, isSettled } = springElectrical(graph).info;
    expect(isSettled).toBe(true);
    expect(springElectrical(graph, { maxIterations: 7 }).info).toEqual({
      iterations: 7,
      isSettled: false,
    });
    expect(springElectrical(graph, { settleDistance: 10 }).info.iterations).toBeLessThan(
      iterations,
    );
  });

  it.each([
    ['charge', ({ id }) => (id === 'a' ? 8 : 1), 1],
    ['stiffness', ({ target }) => (target === 'a' ? 8 : 1), -1],
    ['gravity', ({ id }) => (id === 'a' ? 20 : 0), -1],
  ])('lets %s move one node in or out', (option, value, sign) => {
    const result = springElectrical(star, { ...BARE, [option]: value });
    expect(sign * Math.log(apart(result, 'ra') / apart(result, 'rc'))).toBeGreaterThan(0.2);
  });

  it('moves no node further than maxMove, and a heavy one less', () => {
    const nodes = [...'rabcd'].map((id, at) => ({
      id,
      x: 500 * at,
      y: 300 * (at % 2),
      fixed: id === 'r',
    }));
    const result = springElectrical(
      { ...star, nodes },
      { ...BARE, maxMove: 2, maxIterations: 1, mass: ({ id }) => (id === 'a' ? 4 : 1) },
    );
    nodes.forEach((node, at) =>
      expect(distance(node, result.position(node.id))).toBeCloseTo([0, 0.5, 2, 2, 2][at]),
    );
  });

  it('ignores nodes beyond maxDistance', () => {
    const nodes = [
      { id: 'r', x: 0, y: 0, fixed: true },
      { id: 'a', x: 0, y: 60 },
      { id: 'f', x: 1000, y: 0, fixed: true },
    ];
    const pushed = (maxDistance) =>
      springElectrical({ nodes, edges: edgesOf('ra rf') }, { ...BARE, maxDistance }).position('a')
        .x;
    expect(pushed(undefined)).toBeLessThan(-10);
    expect(pushed(500)).toBeCloseTo(0);
  });

  it("takes the caller's random numbers in place of the seed", () => {
    const counter = () => {
      let count = 0;
      return () => (count++ * 0.618034) % 1;
    };
    expect(springElectrical(graph, { random: counter(), seed: 1 }).x).toEqual(
      springElectrical(graph, { random: counter(), seed: 2 }).x,
    );
    expect(() => springElectrical(graph, { random: () => 7 })).toThrow(/random/);
  });
});

describe('cose', () => {
  const graph = groupedGraph(60);

  it('keeps nested groups apart and around their members', () => {
    const input = groupedGraph(300);
    checkDrawing(cose(input).toJSON(), { input });
  });

  it('tiles lone members', () => {
    const nodes = [{ id: 'G', padding: 0 }, ...[...'abcdef'].map((id) => ({ id, parent: 'G' }))];
    expect(
      cose({ nodes }, { tileHorizontalSpacing: 4, tileVerticalSpacing: 10 }).box('G'),
    ).toMatchObject({ width: 124, height: 110 });
    expect(cose({ nodes }, { tile: false }).box('G').width).toBeGreaterThan(124);
  });

  it.each([
    ['charge', 6, 1],
    ['gravity', 8, -1],
    ['nestingFactor', 3, 1],
    ['edgeLength', 200, 1],
    ['nodeSpacing', 120, 1],
  ])('grows or shrinks with %s', (option, value, sign) => {
    expect(
      sign * Math.log(areaOf(cose(graph, { [option]: value })) / areaOf(cose(graph))),
    ).toBeGreaterThan(0.1);
  });

  it('runs for as long as it is warm', () => {
    const { x } = cose(graph, { maxIterations: 3 });
    expect(cose(graph, { minTemperature: 26 }).x).toEqual(x);
    for (const other of [{ cooling: 0.1 }, { initialTemperature: 2 }, { stiffness: 3 }])
      expect(cose(graph, { maxIterations: 3, ...other }).x).not.toEqual(x);
  });
});
