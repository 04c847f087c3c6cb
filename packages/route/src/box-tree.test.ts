import { drain } from '@espalier/core/internal';
import { Obstacles } from '@espalier/core/internal/router';
import { forAll } from '@espalier/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { obstaclesOf } from './obstacles.js';

const point = fc.record({ x: fc.nat(40), y: fc.nat(40) });
const box = fc.record({ x: fc.nat(40), y: fc.nat(40), width: fc.nat(12), height: fc.nat(12) });
const columns = (boxes) =>
  Object.fromEntries(
    ['x', 'y', 'width', 'height'].map((name) => [
      name,
      Float64Array.from(boxes, (own) => own[name]),
    ]),
  );

it('finds what a look at every box finds', () => {
  forAll(
    fc.tuple(fc.array(box, { maxLength: 60 }), point, point, fc.integer({ min: 1, max: 4 })),
    ([boxes, a, b, margin]) => {
      const graph = { nodeCount: boxes.length };
      const obstacles = drain(obstaclesOf(graph, columns(boxes)));
      const plain = new Obstacles(graph, columns(boxes));
      const entries = boxes.map((_, item) => plain.entry(item, a, b, margin));
      const first = obstacles.blocker(a, b, margin, { source: 0, target: 0 });
      expect(entries[first] ?? Infinity).toBe(Math.min(...entries));
      const met = [...entries.keys()].filter((item) => entries[item] < Infinity);
      expect(obstacles.grid.along(a, b, margin)).toEqual(expect.arrayContaining(met));
      const inside = [...boxes.keys()].filter((item) => {
        const { x, y, width, height } = boxes[item];
        return Math.abs(x - a.x) <= width / 2 + margin && Math.abs(y - a.y) <= height / 2 + margin;
      });
      const found = obstacles.grid.within(a.x - margin, a.y - margin, a.x + margin, a.y + margin);
      expect(found.sort((p, q) => p - q)).toEqual(inside);
    },
  );
});
