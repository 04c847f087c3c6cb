import type { Drawing, DrawingEdge, DrawingNode, GraphData, Shape, Spot } from '@espalier/core';
import { describe, expect, it } from 'vitest';
import { checkDrawing, findFaults } from './check.js';
import { edge, node, sketch } from './sketch.js';
import type { CheckOptions, FaultKind } from './types.js';

const kinds = (drawing: Drawing, options?: CheckOptions) => [
  ...new Set(findFaults(drawing, options).map(({ kind }) => kind)),
];

const STRICT: CheckOptions = {
  clear: true,
  unmerged: true,
  labels: true,
  labelsClear: true,
  orthogonal: true,
  groupsRespected: true,
};

const [a, b] = [node('a', 0, 0), node('b', 0, 100)];
const down = (more?: Partial<DrawingEdge>) => edge('a', 'b', '0,10 0,90', more);
const pair = (...edges: DrawingEdge[]) => sketch([a, b], edges);
const label = (x: number, y: number) => ({ label: { text: 'yes', x, y, width: 24, height: 14 } });
const group = (x: number, y: number, more?: Partial<DrawingNode>) =>
  node('G', x, y, { width: 100, height: 60, isGroup: true, ...more });
const inG = { parent: 'G' };
const withPort = (x: number, y: number, offset?: number) =>
  node('a', 0, 0, { ports: [{ id: 'p', side: 'bottom', x, y, offset }] });
const loop = edge('a', 'a', '20,-5 40,-5 40,5 20,5');
const curve = { curve: 'bezier' } as const;

describe('a good drawing', () => {
  it.each<[string, Drawing]>([
    ['nothing', sketch([])],
    ['a labelled edge', pair(down(label(20, 50)))],
    ['touching nodes', sketch([a, node('b', 40, 0)])],
    ['opposite edges and a loop', pair(down(), edge('b', 'a', '5,90 5,10'), loop)],
    ['a titled group', sketch([group(0, -10, { label: 'Title' }), { ...a, ...inG }])],
    ['an edge out of a group', sketch([group(0, 0), { ...a, ...inG }, b], [down()])],
    [
      'an edge to its group',
      sketch([group(0, 0), { ...a, ...inG }], [edge('a', 'G', '0,10 0,30')]),
    ],
    ['an edge from a centre spot', pair(edge('a', 'b', '0,0 0,90', { sourceSpot: 'center' }))],
    ['1 and "1" as one id', sketch([node(1, 0, 0), b], [edge('1', 'b', '0,10 0,90')])],
  ])('passes every check: %s', (_, drawing) => {
    expect(findFaults(drawing, { ...STRICT, input: drawing })).toEqual([]);
  });

  it('may have edges on one route when they share both ports', () => {
    const ported = node('b', 0, 100, { ports: [{ id: 'q', side: 'top', x: 0, y: 90 }] });
    const twin = down({ sourcePort: 'p', targetPort: 'q' });
    expect(kinds(sketch([withPort(0, 10), ported], [twin, twin]), STRICT)).toEqual([]);
  });
});

describe('the guarantees', () => {
  it.each<[FaultKind, string, Drawing]>([
    ['malformed', 'a repeated id', sketch([a, node('a', 100, 0)])],
    ['malformed', 'an unknown end', sketch([a], [down()])],
    ['malformed', 'an unknown group', sketch([{ ...a, ...inG }])],
    ['malformed', 'a group inside itself', sketch([group(0, 0, inG)])],
    ['malformed', 'a curve of three points', pair(edge('a', 'b', '0,10 0,50 0,90', curve))],
    ['not-finite', 'a position', sketch([node('a', NaN, 0)])],
    ['not-finite', 'a point', pair(edge('a', 'b', '0,10 Infinity,0 0,90'))],
    ['not-finite', 'bounds', sketch([], [], Infinity)],
    ['no-route', 'no points', pair(edge('a', 'b', ''))],
    ['no-route', 'a loop of no length', pair(edge('a', 'a', '20,0 20,0'))],
    ['overlap', 'by a corner', sketch([a, node('b', 39, 19)])],
    ['overlap', 'a point in a node', sketch([a, node('b', 0, 0, { width: 0, height: 0 })])],
    ['outside-group', 'a member', sketch([group(40, 0), { ...a, ...inG }])],
    ['inside-foreign-group', 'a stranger', sketch([group(0, 0), a])],
    ['no-title-room', 'a member', sketch([group(0, 0, { label: 'T' }), { ...a, ...inG }])],
    ['no-title-room', 'a long title', sketch([group(0, 0, { label: 'long '.repeat(9) })])],
    ['misplaced-port', 'the wrong side', sketch([withPort(0, -10)])],
    ['misplaced-port', 'the wrong offset', sketch([withPort(0, 10, 5)])],
    ['loose-end', 'short of the node', pair(edge('a', 'b', '0,10 0,89'))],
    ['loose-end', 'inside the node', pair(edge('a', 'b', '0,0 0,90'))],
    ['loose-end', 'backwards', pair(edge('a', 'b', '0,90 0,10'))],
    ['loose-end', 'off its port', sketch([withPort(5, 10), b], [down({ sourcePort: 'p' })])],
    ['same-route', 'parallel edges', pair(down(), edge('a', 'b', '0,10 0,30 0,90'))],
    ['same-route', 'opposite edges', pair(down(), edge('b', 'a', '0,90 0,60 0,40 0,10', curve))],
    ['same-route', 'loops', pair(loop, loop)],
    ['out-of-bounds', 'a node', sketch([a], [], 15)],
    ['out-of-bounds', 'a route', sketch([a], [loop], 30)],
    ['out-of-bounds', 'a label', sketch([a], [{ ...loop, ...label(55, 0) }], 60)],
  ])('finds %s: %s', (kind, _, drawing) => {
    expect(kinds(drawing)).toEqual([kind]);
  });

  it('bounds a curve, not its control points', () => {
    const bulge = edge('a', 'a', '20,-5 60,-5 60,5 20,5', curve);
    expect(kinds(sketch([a], [bulge], 50))).toEqual([]);
    expect(kinds(sketch([a], [bulge], 49))).toEqual(['out-of-bounds']);
  });

  it('leaves out overlaps and routes on request', () => {
    const drawing = sketch([a, node('b', 5, 5)], [edge('a', 'b', '')]);
    expect(kinds(drawing, { overlaps: false, routes: false })).toEqual([]);
  });

  it('throws with the names of the nodes at fault', () => {
    expect(() => checkDrawing(sketch([a, node('b', 5, 5)]))).toThrow('node "a" overlaps node "b"');
  });
});

describe('ends', () => {
  it.each<[Shape, Spot, good: string, bad: string]>([
    ['ellipse', 'none', '12,8', '12,10'],
    ['diamond', 'none', '10,5', '20,10'],
    ['rectangle', 'bottom-right', '20,10', '0,10'],
    ['rectangle', { x: 0.25, y: 1, offsetX: 2, offsetY: 3 }, '-8,13', '-10,10'],
    ['rectangle', 'right-side', '20,7', '19,10'],
    ['rectangle', ['left-side', 'top-side'], '3,-10', '3,10'],
    ['ellipse', 'bottom', '0,10', '12,8'],
    ['diamond', 'bottom-right', '10,5', '-10,5'],
    ['diamond', 'bottom-right', '20,10', '15,8'],
    ['diamond', 'left-side', '-10,5', '10,5'],
    ['triangle', 'top-side', '15,5', '0,10'],
  ])('on a %s with the spot %j may be at %s but not at %s', (shape, sourceSpot, good, bad) => {
    const from = (start: string) =>
      sketch([{ ...a, shape, sourceSpot }, b], [edge('a', 'b', `${start} 0,90`)]);
    expect(kinds(from(good))).toEqual([]);
    expect(kinds(from(bad))).toEqual(['loose-end']);
  });

  it("follow the edge's spot before the node's, and the input's where the drawing has none", () => {
    const nodes = [node('a', 0, 0, { sourceSpot: 'left' }), b];
    expect(kinds(sketch(nodes, [down({ sourceSpot: 'bottom' })]))).toEqual([]);
    expect(kinds(pair(down()), { input: { nodes, edges: [down()] } })).toEqual(['loose-end']);
  });
});

describe('the checks on request', () => {
  const [c, d] = [node('c', 100, 0), node('d', 100, 100)];
  const detour = edge('c', 'd', '100,10 100,30 0,30 0,70 100,70 100,90');
  const flatGroup = group(0, 50, { height: 40 });

  it.each<[keyof CheckOptions, FaultKind, Drawing]>([
    ['clear', 'through-node', sketch([a, b, node('c', 10, 50)], [down()])],
    ['clear', 'through-own-node', pair(edge('a', 'b', '0,-10 0,90'))],
    ['clear', 'through-own-node', sketch([a, flatGroup], [edge('a', 'G', '0,10 0,70')])],
    ['groupsRespected', 'through-group', sketch([a, b, flatGroup], [down()])],
    ['unmerged', 'merged', sketch([a, b, c, d], [down(), detour])],
    ['labels', 'label-overlap', pair(down(label(20, 10)))],
    ['labels', 'label-overlap', pair(down(label(20, 50)), { ...loop, ...label(30, 55) })],
    ['labelsClear', 'through-label', pair(down(label(5, 50)))],
    ['orthogonal', 'not-orthogonal', pair(edge('a', 'b', '0,10 1,90'))],
    ['orthogonal', 'not-orthogonal', pair(edge('a', 'b', '0,10 0,50 9,50 9,90', curve))],
  ])('%s finds %s', (flag, kind, drawing) => {
    expect(kinds(drawing)).toEqual([]);
    expect(kinds(drawing, { [flag]: true })).toEqual([kind]);
  });

  it('lets edges of one node share a run, and an edge use the corner of its own box', () => {
    const fork = edge('a', 'd', '0,10 0,50 100,50 100,90');
    expect(kinds(sketch([a, b, d], [down(), fork]), STRICT)).toEqual([]);
    const round = node('a', 0, 0, { shape: 'ellipse' });
    expect(kinds(sketch([round, b], [edge('a', 'b', '12,8 12,90')]), STRICT)).toEqual([]);
  });

  it('takes a rounded corner as orthogonal', () => {
    const corner = edge('a', 'd', '20,0 60,0 100,40 100,90', curve);
    expect(kinds(sketch([a, d], [corner]), STRICT)).toEqual([]);
  });
});

describe('the input', () => {
  const ab = { source: 'a', target: 'b' };

  it.each<[string, GraphData]>([
    ['node count', { nodes: [a], edges: [ab] }],
    ['edge count', { nodes: [a, b] }],
    ['id', { nodes: [b, a], edges: [ab] }],
    ['width', { nodes: [{ ...a, width: 30 }, b], edges: [ab] }],
    ['parent', { nodes: [{ ...a, parent: 'b' }, b], edges: [ab] }],
    ['shape', { nodes: [{ ...a, shape: 'star' }, b], edges: [ab] }],
    ['source', { nodes: [a, b], edges: [{ source: 'b', target: 'a' }] }],
    ['label', { edges: [{ ...ab, label: 'yes' }] }],
    ['label width', { edges: [{ ...ab, label: { width: 9, height: 9 } }] }],
  ])('must keep its %s', (field, input) => {
    expect(findFaults(pair(down()), { input })[0]).toEqual({
      kind: 'input-changed',
      message: expect.stringContaining(`has the ${field} `),
    });
  });

  it('gives only the least size of a group', () => {
    const drawing = sketch([group(0, 0)]);
    expect(kinds(drawing, { input: { nodes: [{ id: 'G', width: 50 }] } })).toEqual([]);
    expect(kinds(drawing, { input: { nodes: [{ id: 'G', width: 150 }] } })).toEqual([
      'input-changed',
    ]);
  });
});

describe('a large drawing', () => {
  const ids = [...Array(30_000).keys()];

  it('may be a star on one bus', () => {
    const leaves = ids.map((id) => node(id, id * 60, 100));
    const edges = leaves.map(({ id, x }) => edge('a', id, `0,10 0,50 ${x},50 ${x},90`));
    expect(kinds(sketch([a, ...leaves], edges), STRICT)).toEqual([]);
  });

  it('may nest its groups to any depth', () => {
    const nodes = ids.map((id) => node(id, 0, 0, id > 0 ? { parent: id - 1 } : {}));
    expect(kinds(sketch(nodes), STRICT)).toEqual([]);
  });

  it('is not searched to the end when all of it is wrong', () => {
    expect(findFaults(sketch(ids.map((id) => node(id, 0, 0))))).toHaveLength(100);
  });
});
