// Ports of one node that share an id, in every layout.
import { arbitraryGraph, checkDrawing, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LAYOUTS } from './list.js';

const OPPOSITE = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' };
const inputs = arbitraryGraph({
  ports: true,
  groups: true,
  groupEdges: true,
  labels: true,
  loops: true,
  parallel: true,
  maxEdges: 16,
}).map(({ nodes, edges }) => ({
  nodes: nodes.map((node) => ({
    ...node,
    ports: node.ports?.flatMap((port) =>
      port.side ? [port, { ...port, side: OPPOSITE[port.side] }] : port,
    ),
  })),
  edges,
}));
const routing = fc.constantFrom('straight', 'polyline', 'orthogonal', 'spline');
const direction = fc.constantFrom('down', 'up', 'left', 'right');
const numbersOf = ({ edges }) =>
  edges.flatMap(({ points }) => points.flatMap(({ x, y }) => [x, y]));

describe.each(Object.entries(LAYOUTS))('%s', (_, { run, flags }) => {
  it('ends each edge on one of the ports of its id, and keeps to it', () => {
    forAll(
      fc.tuple(inputs, fc.record({ routing, ...(flags.includes('direction') && { direction }) })),
      ([input, options]) => {
        const drawing = JSON.parse(JSON.stringify(run(input, options).toJSON()));
        checkDrawing(drawing, { input, overlaps: false });
        const again = [LAYOUTS.preset.run(drawing)];
        if (flags.includes('previous')) again.push(run(input, { ...options, previous: drawing }));
        for (const result of again)
          expect(numbersOf(result.toJSON())).toEqual(
            numbersOf(drawing).map((value) => expect.closeTo(value, 4)),
          );
      },
      { runs: 30 },
    );
  });
});

describe('between placed nodes, an edge takes', () => {
  const ports = ['left', 'right'].map((side) => ({ id: 'row', side, offset: 10 }));
  const endsOf = (x, y, target = 'b') => {
    const nodes = [
      { id: 'a', x: 0, y: 0 },
      { id: 'b', x, y },
    ].map((node) => ({ ...node, width: 100, height: 60, ports }));
    const edges = [{ source: 'a', sourcePort: 'row', target, targetPort: 'row' }];
    const { points } = LAYOUTS.preset.run({ nodes, edges }).toJSON().edges[0];
    return [points[0].x, points.at(-1).x];
  };

  it('the sides that face each other', () => {
    expect(endsOf(300, 80)).toEqual([50, 250]);
    expect(endsOf(-300, 80)).toEqual([-50, -250]);
  });

  it('one side, if one node is above the other', () => {
    const [from, to] = endsOf(10, 200);
    expect(to - from).toBe(10);
  });

  it('one side, if it is a loop', () => {
    const [from, to] = endsOf(300, 0, 'a');
    expect(to).toBe(from);
  });
});
