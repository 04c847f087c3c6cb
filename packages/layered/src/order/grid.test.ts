import { drain } from '@espalier/core/internal';
import { indices, NONE } from '@espalier/core/toolkit';
import { forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutIntoPieces } from '../model/pieces.js';
import { countCrossings } from './crossings.js';
import { grantWishes } from './exchange.js';
import { costOf, createGrid, restore, widthOf } from './grid.js';
import { firstOrder } from './initial.js';
import { Sweeper } from './large/sweep.js';
import { Reinserter } from './reinsert.js';
import { arrange } from './sweep.js';
import { createWish } from './wishes.js';

const LEVELS = 4;
const levelGraph = fc
  .tuple(
    fc.array(fc.nat(LEVELS - 1), { minLength: 2, maxLength: 10, size: 'max' }),
    fc.array(fc.tuple(fc.nat(99), fc.nat(99)), { maxLength: 14, size: 'max' }),
  )
  .map(([levels, pairs]) => {
    const chains = pairs
      .map((pair) => pair.map((end) => end % levels.length).sort((a, b) => levels[a] - levels[b]))
      .filter(([a, b]) => levels[a] < levels[b]);
    return {
      levelCount: LEVELS,
      vertexCount: levels.length,
      levelOf: Int32Array.from(levels),
      chainCount: chains.length,
      top: Int32Array.from(chains, ([top]) => top),
      bottom: Int32Array.from(chains, ([, bottom]) => bottom),
      edgeOf: indices(chains.length),
      labelLevel: new Int32Array(chains.length).fill(NONE),
    };
  });
const cases = fc.tuple(levelGraph, fc.array(fc.nat(999), { minLength: 24, maxLength: 24 }));

function gridOf([own, keys]) {
  const grid = createGrid(own);
  arrange(grid, Int32Array.from(keys));
  return grid;
}

const cellsOf = ({ top, bottom, levelOf, cellBase }, chain) => [
  top[chain],
  ...Array.from(
    { length: levelOf[bottom[chain]] - levelOf[top[chain]] - 1 },
    (_, at) => cellBase[chain] + levelOf[top[chain]] + 1 + at,
  ),
  bottom[chain],
];

function slowCrossings(grid, placeOf = grid.placeOf) {
  const links = [...grid.top.keys()].flatMap((chain) =>
    cellsOf(grid, chain).flatMap((cell, at, all) => (at ? [[all[at - 1], cell]] : [])),
  );
  const cross = ([a, b], [c, d]) =>
    grid.levelOf[a] === grid.levelOf[c] && placeOf[a] < placeOf[c] && placeOf[b] > placeOf[d];
  return links.flatMap((one) => links.filter((other) => cross(one, other))).length;
}

describe('the grid', () => {
  it('counts crossings as the slow way does', () => {
    forAll(cases, (own) => expect(costOf(gridOf(own))).toBe(slowCrossings(gridOf(own))));
  });

  it('leads a long edge on the best of all its courses', () => {
    forAll(cases, (own) => {
      const grid = gridOf(own);
      const mover = new Reinserter(grid);
      mover.isOnStrand.fill(0, 0, grid.vertexCount);
      for (const chain of grid.top.keys()) {
        const cells = cellsOf(grid, chain).slice(1, -1);
        if (cells.length === 0) continue;
        const placeOf = Array.from(grid.placeOf);
        const fewest = (at) =>
          at === cells.length
            ? slowCrossings(grid, placeOf)
            : Math.min(
                ...Array.from({ length: widthOf(grid, grid.levelOf[cells[at]]) + 1 }, (_, slot) => {
                  placeOf[cells[at]] = slot - 0.5;
                  return fewest(at + 1);
                }),
              );
        const best = fewest(0);
        mover.move(cells[0], chain % 2, (cost, last) =>
          cost.indexOf(Math.min(...cost.subarray(0, last + 1))),
        );
        expect(slowCrossings(grid)).toBe(best);
      }
    });
  });

  it('grants wishes without adding a crossing or losing a cell', () => {
    forAll(cases, (own) => {
      const grid = gridOf(own);
      const vertices = [...own[0].levelOf.keys()];
      const wishes = vertices.flatMap((a) =>
        vertices
          .filter((b) => a < b && grid.levelOf[a] === grid.levelOf[b])
          .map((b) => createWish(a, b)),
      );
      const refused = () =>
        wishes.filter(({ left, right }) => grid.placeOf[left] > grid.placeOf[right]).length;
      const before = [slowCrossings(grid), refused()];
      drain(grantWishes(grid, wishes, 1e6));
      expect(slowCrossings(grid)).toBeLessThanOrEqual(before[0]);
      expect(refused()).toBeLessThanOrEqual(before[1]);
      const rows = grid.rows.slice();
      restore(grid, grid.placeOf);
      expect(grid.rows).toEqual(rows);
    });
  });
});

describe('the sweep on segments', () => {
  it('keeps the best order that it sees', () => {
    forAll(levelGraph, (own) => {
      const pieces = cutIntoPieces(own);
      const start = indices(pieces.count);
      const rank = drain(new Sweeper(pieces).run(start, 4, 4));
      expect(rank.toSorted()).toEqual(start);
      expect(countCrossings({ ...pieces, rank })).toBeLessThanOrEqual(
        countCrossings({ ...pieces, rank: start }),
      );
    });
  });
});

describe('the first order', () => {
  it('crosses nothing in a tree that is written in any order', () => {
    const parents = [0, 0, 2, 1, 2, 1];
    const levelOf = Int32Array.of(0, 1, 1, 3, 2, 2, 3);
    const tree = {
      levelCount: 4,
      vertexCount: 7,
      chainCount: 6,
      levelOf,
      top: Int32Array.from(parents),
      bottom: Int32Array.from(parents, (_, at) => at + 1),
    };
    forAll(fc.shuffledSubarray([...levelOf.keys()], { minLength: 7 }), (written) => {
      const grid = createGrid(tree);
      arrange(grid, firstOrder(tree, Int32Array.from(written), 'depth-first-out'));
      expect(slowCrossings(grid)).toBe(0);
    });
  });
});
