import { distance } from '@espalier/core';
import { drain } from '@espalier/core/internal';
import { between, rect, splitCubic } from '@espalier/core/internal/geometry';
import { forAll } from '@espalier/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { distanceTo } from './clutter.js';
import { findCorridor, isInside, isInSight, obstacle } from './corridor.js';
import { chord, trace } from './line.js';
import { findOverlaps, runTogether } from './overlaps.js';
import { claim, spreadOut } from './spread.js';
import { corner, pullTaut } from './taut.js';

const within = (min, max) => fc.integer({ min, max });
const point = fc.record({ x: within(-100, 100), y: within(-100, 100) });
const shares = (count) => Array.from({ length: count + 1 }, (_, at) => at / count);

it('a traced line keeps within its error of the cubic', () => {
  forAll(fc.tuple(point, point, point, point), (cubic) => {
    const { x, y } = trace(cubic, 0.3);
    const count = x.length - 1;
    for (let at = 0; at < count; at++) {
      const middle = between({ x: x[at], y: y[at] }, { x: x[at + 1], y: y[at + 1] });
      expect(distance(middle, splitCubic(cubic, 0, (at + 0.5) / count)[3])).toBeLessThan(0.3001);
    }
  });
});

it('a label is as far from a chord as from the nearest of its points', () => {
  forAll(
    fc.tuple(point, point, point, within(0, 80), within(0, 40), fc.constantFrom('x', 'y', 'none')),
    ([a, given, { x, y }, width, height, shared]) => {
      const b = { ...given, [shared]: a[shared] };
      const area = rect(
        Math.min(a.x, b.x),
        Math.min(a.y, b.y),
        Math.max(a.x, b.x),
        Math.max(a.y, b.y),
      );
      const slant = a.x < b.x === a.y < b.y ? 1 : -1;
      const gaps = shares(2000)
        .map((share) => between(a, b, share))
        .map((p) =>
          Math.hypot(Math.max(x - p.x, 0, p.x - x - width), Math.max(y - p.y, 0, p.y - y - height)),
        );
      const found = distanceTo(rect(x, y, x + width, y + height), { area, slant, edge: 0 });
      expect(Math.abs(found - Math.min(...gaps))).toBeLessThan(0.1);
    },
  );
});

it('the hash finds the overlaps that a comparison of all chords does', () => {
  // Lines between the points of a small lattice, a little off, so that many overlap or nearly do.
  const off = (scale) =>
    fc.tuple(within(-2, 2), within(-3, 3)).map(([cell, by]) => cell * scale + by / 10);
  const lines = fc.array(fc.array(fc.tuple(off(90), off(70)), { minLength: 2, maxLength: 5 }), {
    minLength: 8,
  });
  let total = 0;
  const settings = fc.tuple(fc.constantFrom(7, 70, 700), fc.constantFrom(1, 1, 0.05));
  forAll(fc.tuple(lines, settings), ([points, [band, tolerance]]) => {
    const all = points.map((own) => ({ x: own.map(([x]) => x), y: own.map(([, y]) => y) }));
    const meet = (a, b) =>
      a.x.some(
        (_, to) => to > 0 && b.x.some((_, end) => end > 0 && runTogether(a, to, b, end, tolerance)),
      );
    const slow = all.flatMap((line, at) =>
      all.slice(0, at).flatMap((other, before) => (meet(line, other) ? `${at},${before}` : [])),
    );
    expect(
      new Set(drain(findOverlaps(all, band, () => false, tolerance)).map(([a, b]) => `${a},${b}`)),
    ).toEqual(new Set(slow));
    total += slow.length;
  });
  expect(total).toBeGreaterThan(20);
});

it('the search for overlaps ends with its budget', () => {
  const lines = Array.from({ length: 100 }, () => ({ x: [5, 5], y: [1, 9] }));
  const count = (budget) => drain(findOverlaps(lines, 10, () => false, 1, budget)).length;
  expect(count(Infinity)).toBe(4950);
  expect(count(500)).toBeLessThan(600);
});

it('claims keep their gaps, at places that no small move of a run of them would better', () => {
  const claims = fc.array(fc.tuple(within(-50, 50), within(1, 9), within(0, 20)), { minLength: 1 });
  forAll(claims, (given) => {
    const all = given.map(([wish, weight, gap]) => claim(wish, weight, -Infinity, Infinity, gap));
    spreadOut(all);
    const costOf = (places) =>
      places.some((place, at) => place - places[at - 1] < all[at].gap - 1e-9)
        ? Infinity
        : places.reduce((sum, place, at) => sum + all[at].weight * (place - all[at].wish) ** 2, 0);
    const least = costOf(all.map(({ place }) => place));
    expect(least).toBeLessThan(Infinity);
    for (let from = 0; from < all.length; from++)
      for (let to = from; to < all.length; to++)
        for (const by of [-0.01, 0.01]) {
          const moved = all.map(({ place }, at) => place + (from <= at && at <= to ? by : 0));
          expect(costOf(moved)).toBeGreaterThan(least);
        }
  });
});

it('a taut path stays in its corridor, and is straight just where its ends are in sight', () => {
  const borderPorts = fc.array(fc.tuple(within(-60, 60), within(0, 200)), {
    minLength: 1,
    maxLength: 8,
  });
  forAll(fc.tuple(borderPorts, within(-60, 60)), ([given, x]) => {
    const obstacles = given.flatMap(([middle, half], at) =>
      [0, 1].map((side) =>
        obstacle(side, 50 * at + 20, 50 * at + 40, (side ? -middle : middle) - half),
      ),
    );
    const [from, to] = [corner(0, 0), corner(x, 50 * given.length + 10)];
    const corridor = findCorridor(from.y, to.y, obstacles, [], [], 0);
    const path = pullTaut(corridor, from, to);
    path.slice(1).forEach((end, at) => expect(isInside(corridor, chord(path[at], end))).toBe(true));
    expect(path.length === 2).toBe(isInSight(obstacles, 0, from, to));
  });
});
