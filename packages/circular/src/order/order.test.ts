import { drain } from '@espalier/core/internal';
import { createRandom, indices, shuffle } from '@espalier/core/toolkit';
import { arbitraryGraph, arbitraryTree, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { circular } from '../index.js';
import { neighboursOf } from './neighbours.js';
import { sift } from './sift.js';

function slowCrossings(pairs, placeOf) {
  const chords = pairs.map((pair) => pair.map(placeOf).sort((a, b) => a - b));
  return chords.flatMap(([a, b]) => chords.filter(([c, d]) => a < c && c < b && b < d)).length;
}

function drawnCrossings(input) {
  const result = circular(input);
  const { center } = result.info;
  return slowCrossings(
    input.edges.map(({ source, target }) => [source, target]),
    (id) => Math.atan2(result.position(id).y - center.y, result.position(id).x - center.x),
  );
}

const COUNT = 9;
const node = fc.nat(COUNT - 1);
const pairLists = fc.array(
  fc.tuple(node, node).filter(([a, b]) => a !== b),
  { minLength: 1, maxLength: 25, size: 'max' },
);
const crossingsIn = (pairs, order) => slowCrossings(pairs, (node) => order.indexOf(node));

it.each([2, 50])('moves a stray node home from %d places away, with that reach', (reach) => {
  const pairs = Array.from({ length: 100 }, (_, node) => [node, (node + 1) % 100]);
  const order = indices(100).copyWithin(0, 1, reach + 1);
  order[reach] = 0;
  expect(crossingsIn(pairs, order)).toBeGreaterThan(0);
  drain(sift(neighboursOf(pairs.flat(), 100), order, reach));
  expect(crossingsIn(pairs, order)).toBe(0);
});

it('sifts without adding a crossing or losing a node, at any reach', () => {
  forAll(fc.tuple(pairLists, fc.integer({ min: 1, max: COUNT })), ([pairs, reach]) => {
    const order = indices(COUNT);
    for (let again = 0; again < 3; again++) {
      const before = crossingsIn(pairs, order);
      drain(sift(neighboursOf(pairs.flat(), COUNT), order, reach));
      expect(crossingsIn(pairs, order)).toBeLessThanOrEqual(before);
    }
    expect(order.toSorted()).toEqual(indices(COUNT));
  });
});

it('draws a forest without crossings', () => {
  forAll(arbitraryTree({ forest: true }), (input) => expect(drawnCrossings(input)).toBe(0));
});

it('untangles shuffled rings that hang from each other', () => {
  const ids = shuffle(indices(60), createRandom(3));
  const edges = [0, 10, 20, 30, 40].flatMap((first) =>
    Array.from({ length: 11 }, (_, at) => ({
      source: ids[first + at],
      target: ids[first + ((at + 1) % 11)],
    })),
  );
  expect(drawnCrossings({ nodes: Array.from(ids, (_, id) => ({ id })), edges })).toBe(0);
});

it('starts with the first node', () => {
  forAll(arbitraryGraph({ loops: true, parallel: true }), (input) => {
    const { x, y, info } = circular(input);
    if (x.length < 2) return;
    expect([x[0] - info.center.x, y[0] - info.center.y]).toEqual([
      expect.closeTo(0),
      expect.closeTo(-info.radiusY),
    ]);
  });
});
