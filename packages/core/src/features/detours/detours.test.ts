import { circular, concentric } from '@espalier/circular';
import {
  arbitraryGraph,
  arbitraryTree,
  checkDrawing,
  findFaults,
  forAll,
  linkedGroups,
  nestedGroups,
  randomDag,
} from '@espalier/testing';
import { breadthFirst, mindmap, tree } from '@espalier/tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defineLayout } from '../../toolkit.js';

const direction = fc.constantFrom('down', 'up', 'left', 'right');
const CLEAR = { clear: true, groupsRespected: true, labels: true };
const APART = { ...CLEAR, unmerged: true, apart: true };

describe('tree', () => {
  it('leads an edge into a group round the other members', () => {
    const input = {
      nodes: [
        { id: 'n4', width: 40, height: 50 },
        { id: 'n5', width: 60, height: 20, parent: 'g0' },
        { id: 'n6', width: 80, height: 30, parent: 'g0' },
        { id: 'g0' },
      ],
      edges: [{ source: 'n4', target: 'n5' }],
    };
    for (const routing of ['orthogonal', 'polyline', 'spline'])
      checkDrawing(tree(input, { routing }).toJSON(), { input, ...APART });
  });

  it('keeps the edge from a second parent off the tree', () => {
    const input = {
      nodes: [
        { id: 'n0', width: 80, height: 20 },
        { id: 'n1', width: 50, height: 40 },
        { id: 'n2', width: 70, height: 50 },
        { id: 'n4', width: 20, height: 40 },
        { id: 'n6', width: 90, height: 30 },
        { id: 'n7', width: 100, height: 40 },
        { id: 'n10', width: 100, height: 40 },
        { id: 'n14', width: 50, height: 60 },
      ],
      edges: [
        { source: 'n0', target: 'n1' },
        { source: 'n2', target: 'n4' },
        { source: 'n1', target: 'n6' },
        { source: 'n6', target: 'n7' },
        { source: 'n6', target: 'n10' },
        { source: 'n10', target: 'n14' },
        { source: 'n14', target: 'n4' },
      ],
    };
    checkDrawing(tree(input).toJSON(), { input, ...APART });
  });

  it('keeps parallel edges between groups apart', () => {
    const input = {
      nodes: [
        { id: 'n0', width: 60, height: 50, parent: 'g1' },
        { id: 'n1', width: 40, height: 60, parent: 'g3' },
        { id: 'n12', width: 90, height: 60, parent: 'g1' },
        { id: 'g1' },
        { id: 'g3' },
      ],
      edges: [
        { source: 'n0', target: 'n1' },
        { source: 'n0', target: 'n1' },
      ],
    };
    checkDrawing(tree(input).toJSON(), { input, ...APART });
  });

  it('hangs the members of a group from one bar', () => {
    const nodes = [{ id: 'r' }, ...[...'abc'].map((id) => ({ id, parent: 'g' })), { id: 'g' }];
    const edges = [...'abc'].map((target) => ({ source: 'r', target }));
    const pieces = { componentSpacing: { across: 20, along: 1000 } };
    const drawn = tree({ nodes, edges }, pieces).toJSON().edges;
    expect(new Set(drawn.map(({ points: [start] }) => start.x)).size).toBe(1);
    const bars = drawn.filter(({ points }) => points.length === 4).map(({ points }) => points[1].y);
    expect(bars).toEqual([bars[0], bars[0]]);
  });

  it('draws any tree with groups and ports clear of its nodes', () => {
    const trees = arbitraryTree({ groups: true, ports: true, labels: true, maxNodes: 16 });
    forAll(
      fc.tuple(trees, direction),
      ([input, direction]) =>
        checkDrawing(tree(input, { direction }).toJSON(), { input, ...CLEAR, orthogonal: true }),
      { runs: 300 },
    );
  });

  it('draws any graph with groups clear of its nodes', () => {
    const all = { groupEdges: true, ports: true, parallel: true, loops: true, shapes: true };
    const style = fc.constantFrom({}, { path: 'parents' }, { breadthLimit: 300 });
    forAll(
      fc.tuple(arbitraryGraph({ ...all, maxEdges: 14 }), direction, style),
      ([input, direction, style]) => {
        const drawing = tree(input, { direction, ...style }).toJSON();
        const faults = findFaults(drawing, { input, ...CLEAR, orthogonal: true });
        expect(faults.filter(({ kind }) => kind !== 'through-own-node')).toEqual([]);
      },
      { runs: 200 },
    );
  });

  it.each([1, 2, 3, 4, 5, 6])('lays no edge on another in graph %d', (seed) => {
    const { nodes, edges } = randomDag(14, { seed, edgesPerNode: 1.2 });
    const back = edges.slice(0, 4).map(({ source }, at) => ({ source: 13 - at, target: source }));
    for (const input of [{ nodes, edges: [...edges, ...back] }, linkedGroups(5, { seed })])
      checkDrawing(tree(input).toJSON(), { input, ...APART });
  });

  it('finds its way through deep nesting', () => {
    checkDrawing(tree(nestedGroups(200)).toJSON(), APART);
  });

  it('goes round a node that was moved into the way', () => {
    const input = { edges: [...'bc'].map((target) => ({ source: 'a', target })) };
    const places = { a: 0, b: 200, c: 100 };
    const transform = ({ id }) => ({ x: 0, y: places[id] });
    checkDrawing(tree(input, { transform }).toJSON(), { ...APART, orthogonal: true });
  });
});

describe('bows', () => {
  const row = {
    nodes: [
      { id: 'r', width: 60, height: 30 },
      { id: 'a', width: 60, height: 30 },
      { id: 'b', width: 60, height: 30 },
      { id: 'c', width: 60, height: 30 },
    ],
    edges: [
      { source: 'r', target: 'a' },
      { source: 'r', target: 'b' },
      { source: 'r', target: 'c' },
      { source: 'a', target: 'c' },
    ],
  };

  it('are only for the edges that would pass behind a node', () => {
    const drawing = breadthFirst(row, { roots: ['r'] }).toJSON();
    checkDrawing(drawing, APART);
    expect(drawing.edges.map(({ points }) => points.length)).toEqual([2, 2, 2, 4]);
    expect(drawing.edges[3].curve).toBe('bezier');
    expect(drawing.bounds).toMatchObject({ left: 0, top: 0 });
  });

  describe.each(Object.entries({ breadthFirst, circular, concentric }))('of %s', (_, layout) => {
    const graphs = arbitraryGraph({ maxNodes: 24, parallel: true, groups: true, labels: true });

    it('pass behind no node', () => {
      forAll(graphs, (input) => checkDrawing(layout(input).toJSON(), { input, ...CLEAR }), {
        runs: 150,
      });
    });

    it('are not made when straight edges are asked for', () => {
      const input = randomDag(40, { edgesPerNode: 2 });
      const isStraight = ({ curve, points }) => curve === 'line' && points.length === 2;
      expect(layout(input, { routing: 'straight' }).toJSON().edges.every(isStraight)).toBe(true);
      expect(layout(input).toJSON().edges.every(isStraight)).toBe(false);
    });
  });
});

describe.each(['orthogonal', 'polyline', 'spline'])('%s edges', (routing) => {
  it('pass through no node in any layout of trees or rings', () => {
    forAll(
      fc.tuple(arbitraryGraph({ groups: true }), fc.constantFrom(tree, mindmap, circular)),
      ([input, layout]) => {
        const faults = findFaults(layout(input, { routing }).toJSON(), { input, ...CLEAR });
        expect(faults.filter(({ kind }) => kind !== 'through-own-node')).toEqual([]);
      },
      { runs: 100 },
    );
  });

  it('go round nodes for a layout that draws none, or marks them as tentative', () => {
    const line = { curve: 'line', points: [0, 200].map((x) => ({ x, y: 0 })) };
    const inRow = (paths) =>
      defineLayout({
        name: 'row',
        handles: { components: true },
        *run() {
          yield;
          return { x: Float64Array.of(0, 100, 200), y: new Float64Array(3), paths };
        },
      });
    const input = { nodes: [0, 1, 2].map((id) => ({ id })), edges: [{ source: 0, target: 2 }] };
    const faultsWith = (paths) => findFaults(inRow(paths)(input, { routing }).toJSON(), CLEAR);
    expect(faultsWith(undefined)).toEqual([]);
    expect(faultsWith([{ ...line, tentative: true }])).toEqual([]);
    expect(faultsWith([line])).toMatchObject([{ kind: 'through-node' }]);
  });
});
