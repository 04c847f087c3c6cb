import { distance, preset, random } from '@espalier/core';
import { checkDrawing, forAll, legibility, measure } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { heading } from '../../geometry/helpers.js';

const ROUTINGS = ['spline', 'straight', 'orthogonal', 'polyline'];
const label = { width: 60, height: 16 };

function draw(node, loops, options?) {
  const input = {
    nodes: [{ id: 'a', x: 0, y: 0, ...node }],
    edges: loops.map((loop) => ({ source: 'a', target: 'a', ...loop })),
  };
  const layout = options?.direction ? random : preset;
  const drawing = layout(input, { routing: 'spline', ...options }).toJSON();
  checkDrawing(drawing, { input, labels: true, labelsClear: true });
  return drawing;
}

const reachOf = ({ points }) => Math.max(...points.map(({ x }) => x));

function expectSmooth({ curve, points }) {
  expect(curve).toBe('bezier');
  for (let at = 3; at + 1 < points.length; at += 3) {
    const ways = [heading(points[at - 1], points[at]), heading(points[at], points[at + 1])];
    expect(distance(ways[0], ways[1])).toBeLessThan(0.01);
  }
}

describe('self-loops', () => {
  const size = (least, most) => fc.integer({ min: least, max: most });
  const loops = (most) =>
    fc.array(
      fc.record({
        label: fc.option(fc.record({ width: size(6, 200), height: size(10, 40) }), {
          nil: undefined,
        }),
      }),
      { minLength: 1, maxLength: most },
    );
  const nodes = (least) =>
    fc.record({
      width: size(least, 160),
      height: size(least, 160),
      shape: fc.constantFrom(
        'rectangle',
        'rounded-rectangle',
        'ellipse',
        'diamond',
        'hexagon',
        'cylinder',
        'triangle',
        'parallelogram',
      ),
    });
  const options = fc.record({
    routing: fc.constantFrom(...ROUTINGS),
    direction: fc.constantFrom('down', 'up', 'right', 'left'),
  });

  it('give each label one owner, on a node of any size', () => {
    forAll(fc.tuple(nodes(0), loops(6), options), (given) => {
      expect(legibility(draw(...given)).stray).toBe(0);
    });
  });

  it('do not cross, and keep their tips 8 apart', () => {
    forAll(fc.tuple(nodes(30), loops(3), options), (given) => {
      const drawing = draw(...given);
      expect(measure(drawing).crossings).toBe(0);
      const tips = drawing.edges.map(({ points }) => points.at(-1));
      tips.forEach((tip, at) => {
        for (const other of tips.slice(0, at)) expect(distance(tip, other)).toBeGreaterThan(7.99);
      });
    });
  });

  it('are curves without a corner, or rectangles', () => {
    forAll(fc.tuple(nodes(0), loops(4)), ([node, edges]) => {
      draw(node, edges).edges.forEach(expectSmooth);
      const square = draw(node, edges, { routing: 'orthogonal' });
      checkDrawing(square, { orthogonal: true });
      expect(
        legibility({ edges: square.edges.map((edge) => ({ ...edge, target: 'b' })) }).wiggles,
      ).toBe(0);
    });
  });

  it.each(ROUTINGS)('stand in a row on a long side and nest on a short one: %s', (routing) => {
    const reaches = (height) =>
      draw({ width: 60, height }, [{ label }, { label }, { label }], { routing }).edges.map(
        reachOf,
      );
    expect(new Set(reaches(120)).size).toBe(1);
    const [first, second, third] = reaches(30);
    expect(Math.min(second - first, third - second)).toBeGreaterThan(label.width + 16);
  });

  it('grow in step with their number', () => {
    const many = Array.from({ length: 200 }, () => ({ source: 'a', target: 'a', label }));
    const input = { nodes: [{ id: 'a', x: 0, y: 0 }], edges: many };
    expect(preset(input, { routing: 'spline' }).bounds.width).toBeLessThan(200 * 2 * label.width);
  });
});

describe('self-loops at ports and spots', () => {
  const ports = ['p', 'q', 'r', 's'].map((id) => ({ id, side: 'right' }));
  const node = { width: 80, height: 60, ports: [...ports, { id: 'top', side: 'top' }] };
  const between = (sourcePort, targetPort) => ({ sourcePort, targetPort, label });

  it.each([
    ['two ports of a side', [between('q', 'p')]],
    ['one port', [between('p', 'p'), between('p', 'p')]],
    ['ports around others, whichever comes first', [between('p', 's'), between('q', 'r')]],
    ['ports of two sides', [between('p', 'top')]],
    ['a port, beside a free loop', [{ label }, between('p', 's')]],
  ])('curve smoothly out of %s', (_, edges) => {
    const drawing = draw(node, edges);
    drawing.edges.forEach(expectSmooth);
    expect([legibility(drawing).stray, measure(drawing).crossings]).toEqual([0, 0]);
    const [start, handle] = drawing.edges.at(-1).points;
    expect(handle.y).toBeCloseTo(start.y);
  });

  it('leave their side to those that have to use it', () => {
    const [free] = draw(node, [{}, between('p', 's')]).edges;
    expect(reachOf(free)).toBe(-40);
  });

  it.each(ROUTINGS)('reach the centre: %s', (routing) => {
    const { edges } = draw({ width: 40, height: 20 }, [{}, { targetSpot: 'center' }], { routing });
    expect(edges[1].points.at(-1)).toEqual({ x: 0, y: 0 });
  });
});
