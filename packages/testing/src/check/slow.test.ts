import type { Box, Drawing, DrawingEdge, Point } from '@espalier/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { forAll } from '../for-all.js';
import { measure } from '../measure.js';
import { findFaults } from './check.js';
import { node, sketch } from './sketch.js';
import type { FaultKind } from './types.js';

// Orthogonal drawings on whole coordinates can be judged by listing the places that they cover.
const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const box = fc.record({
  x: whole(0, 60),
  y: whole(0, 60),
  width: whole(1, 6).map((half) => 2 * half),
  height: whole(1, 6).map((half) => 2 * half),
});
const drawings = fc
  .tuple(
    fc.array(box, { minLength: 1, maxLength: 80, size: 'max' }),
    fc.array(fc.tuple(whole(0, 999), whole(0, 999), box), { maxLength: 30, size: 'max' }),
  )
  .map(([boxes, plans]) => {
    const nodes = boxes.map((size, id) => node(id, size.x, size.y, size));
    const edges = plans.map(([from, to, label]): DrawingEdge => {
      const [a, b] = [nodes[from % nodes.length], nodes[to % nodes.length]];
      const points = [
        { x: a.x, y: a.y },
        { x: b.x, y: a.y },
        { x: b.x, y: b.y },
      ];
      return { source: a.id, target: b.id, curve: 'line', points, label };
    });
    return sketch(nodes, edges);
  });

const pairs = <T>(items: T[]) => items.flatMap((a, at) => items.slice(0, at).map((b) => [a, b]));
const meet = (a: Box, b: Box) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

/** Every half step along a segment. */
function walk(from: Point, to: Point): Box[] {
  const steps = 2 * (Math.abs(to.x - from.x) + Math.abs(to.y - from.y));
  return Array.from({ length: steps && steps + 1 }, (_, step) => ({
    x: from.x + (Math.sign(to.x - from.x) * step) / 2,
    y: from.y + (Math.sign(to.y - from.y) * step) / 2,
    width: 0,
    height: 0,
  }));
}

const legs = ({ points: [p, q, r] }: DrawingEdge) => [walk(p, q), walk(q, r)];
const enters = (edge: DrawingEdge, area: Box) =>
  legs(edge).some((leg) => leg.some((step) => meet(step, area)));
const touches = ({ source, target }: DrawingEdge, id: unknown) => id === source || id === target;
const labelsOf = ({ edges }: Drawing) => edges.flatMap(({ label }) => label ?? []);

const SLOW: Partial<Record<FaultKind, (drawing: Drawing) => unknown[]>> = {
  overlap: ({ nodes }) => pairs(nodes).filter(([a, b]) => meet(a, b)),
  'through-node': ({ nodes, edges }) =>
    edges.flatMap((edge) => nodes.filter((at) => !touches(edge, at.id) && enters(edge, at))),
  'through-label': (drawing) =>
    drawing.edges.flatMap((edge) => labelsOf(drawing).filter((label) => enters(edge, label))),
  'label-overlap': (drawing) => [
    ...pairs(labelsOf(drawing)).filter(([a, b]) => meet(a, b)),
    ...labelsOf(drawing).flatMap((label) => drawing.nodes.filter((at) => meet(label, at))),
  ],
  merged: ({ edges }) =>
    pairs(edges).filter(([a, b]) => {
      if (touches(a, b.source) || touches(a, b.target)) return false;
      const shared = (one: Point[], other: Point[]) =>
        one.filter((p) => other.some((q) => p.x === q.x && p.y === q.y)).length;
      return legs(a).some((one) => legs(b).some((other) => shared(one, other) > 5));
    }),
};

describe('beside a comparison of all pairs', () => {
  it('the checker finds the same faults', () => {
    const options = { clear: true, unmerged: true, labels: true, labelsClear: true };
    forAll(drawings, (drawing) => {
      const faults = findFaults(drawing, { ...options, maxFaults: Infinity });
      for (const [kind, slow] of Object.entries(SLOW)) {
        expect(faults.filter((fault) => fault.kind === kind).length, kind).toBe(
          slow(drawing).length,
        );
      }
    });
  });

  it('measure counts the same crossings', () => {
    const point = fc.record({ x: whole(0, 12), y: whole(0, 12) });
    const segments = fc.array(fc.tuple(point, point), { maxLength: 60, size: 'max' });
    const side = ([a, b]: Point[], p: Point) =>
      (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
    const splits = (line: Point[], [p, q]: Point[]) => side(line, p) * side(line, q) < 0;
    forAll(segments, (lines) => {
      const edges = lines.map((points): DrawingEdge => ({
        source: 0,
        target: 0,
        curve: 'line',
        points,
      }));
      const crossings = pairs(lines).filter(([a, b]) => splits(a, b) && splits(b, a));
      expect(measure(sketch([], edges)).crossings).toBe(crossings.length);
    });
  });
});
