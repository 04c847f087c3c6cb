import { preset, random } from '@espalier/core';
import { arbitraryGraph, checkDrawing, forAll } from '@espalier/testing';
import { tree } from '@espalier/tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const routing = fc.constantFrom('straight', 'polyline', 'orthogonal', 'spline');
const direction = fc.constantFrom('down', 'up', 'right', 'left');
const pair = (a, b, ...edges) => ({
  nodes: [
    { id: 'a', x: 0, y: 0, width: 100, height: 40, ...a },
    { id: 'b', x: 0, y: 200, width: 100, height: 40, ...b },
  ],
  edges: edges.map((edge) => ({ source: 'a', target: 'b', ...edge })),
});

describe('edges between a group and its member', () => {
  const [up, down] = [
    { source: 'b', target: 'g' },
    { source: 'g', target: 'b' },
  ];
  const loop = { source: 'b', target: 'b', label: { width: 61, height: 4 } };

  it.each([
    ['a loop and a side spot', {}, [loop, { ...up, sourceSpot: 'top-side' }, down]],
    [
      'a spot in the lane of a free edge',
      { shape: 'diamond' },
      [down, { ...up, sourceSpot: 'bottom-left' }, down],
    ],
    [
      'ends at the centre',
      { width: 10, height: 80, targetSpot: 'center' },
      [{ source: 'b', target: 'b' }, up, down, down],
    ],
    [
      'an end at the centre behind a spot',
      { shape: 'ellipse', targetSpot: 'center' },
      [{ ...up, sourceSpot: 'left-side' }, { ...down, sourceSpot: 'bottom' }, down],
    ],
  ])('stay apart with %s', (_, member, edges) => {
    const input = { nodes: [{ id: 'g' }, { id: 'b', parent: 'g', ...member }], edges };
    for (const direction of ['down', 'up', 'right', 'left']) {
      for (const routing of ['straight', 'polyline', 'orthogonal', 'spline']) {
        checkDrawing(random(input, { direction, routing }).toJSON(), { input });
      }
    }
  });

  it('get room in a group without padding', () => {
    const nodes = [
      { id: 'g', padding: { top: 0, left: 40 } },
      { id: 'b', parent: 'g' },
    ];
    const input = {
      nodes,
      edges: [{ ...down, targetSpot: 'top-side' }, up, { ...up, targetSpot: 'bottom-left' }],
    };
    checkDrawing(tree(input, { routing: 'straight' }).toJSON(), { input });
  });
});

describe('edge ends', () => {
  it.each([
    ['random', random],
    ['tree', tree],
    ['tree without its spots', (input, options) => tree(input, { ...options, setsSpots: false })],
  ])('meet any shape, spot and port under %s', (_, layout) => {
    const graphs = arbitraryGraph({
      shapes: true,
      spots: true,
      ports: true,
      loops: true,
      parallel: true,
      labels: true,
      groupEdges: true,
      zeroSizes: true,
    });
    forAll(
      fc.tuple(graphs, routing, direction),
      ([input, routing, direction]) =>
        checkDrawing(layout(input, { routing, direction }).toJSON(), { input }),
      { runs: 400 },
    );
  });

  it('lie on an ellipse', () => {
    const [{ x, y }] = preset(pair({ shape: 'ellipse' }, { x: 300 }, {})).route(0).points;
    expect(Math.hypot(x / 50, y / 20)).toBeCloseTo(1, 2);
    expect(y / x).toBeCloseTo(2 / 3);
  });

  it("take the edge's spot before the node's, and a port before either", () => {
    const a = { sourceSpot: 'left', ports: [{ id: 'p', side: 'bottom', offset: 10 }] };
    const result = preset(
      pair(a, {}, {}, { sourceSpot: 'right' }, { sourceSpot: 'right', sourcePort: 'p' }),
    );
    expect([0, 1, 2].map((edge) => result.route(edge).points[0])).toEqual([
      { x: -50, y: 0 },
      { x: 50, y: 0 },
      { x: -40, y: 20 },
    ]);
  });
});
