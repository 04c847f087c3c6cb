import type { Drawing } from '@espalier/core';
import { expect, it } from 'vitest';
import { findFaults } from './check.js';

const label = (x: number, y: number, angle?: number) => ({ x, y, width: 40, height: 10, angle });

/** Two dots, 100 apart on a level line. */
const pair = (first: object, second: object = {}, edge: object = {}): Drawing => ({
  version: 1,
  bounds: { left: -50, top: -50, right: 150, bottom: 50, width: 200, height: 100 },
  nodes: [
    { id: 'a', x: 0, y: 0, width: 6, height: 6, ...first },
    { id: 'b', x: 100, y: 0, width: 6, height: 6, ...second },
  ],
  edges: [
    {
      source: 'a',
      target: 'b',
      curve: 'line',
      points: [
        { x: 3, y: 0 },
        { x: 97, y: 0 },
      ],
      ...edge,
    },
  ],
});

it.each([
  [[], pair({ outsideLabel: label(0, -25, 90) }, {}, { sourceLabel: label(26, -9) })],
  [
    ['label-overlap'],
    pair({ outsideLabel: label(0, -25, 90) }, {}, { sourceLabel: label(20, -9) }),
  ],
  [['label-overlap'], pair({ outsideLabel: label(-20, 0) })],
  [['through-label'], pair({}, {}, { targetLabel: label(70, 0) })],
  [['label-astray'], pair({}, {}, { targetLabel: label(26, -9) })],
  [['out-of-bounds'], pair({}, { outsideLabel: label(100, 32, 90) })],
  [['malformed'], pair({ outsideLabel: label(-25, 0, 180) })],
  [['not-finite'], pair({ outsideLabel: label(NaN, 0) })],
])('finds %j', (kinds, drawing) => {
  const faults = findFaults(drawing, { labels: true, sideLabelsClear: true, sideLabelsWithin: 12 });
  expect(faults.map(({ kind }) => kind)).toEqual(kinds);
});
