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
