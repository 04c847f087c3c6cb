import { force } from '@espalier/force';
import { grid } from '@espalier/grid';
import { layered } from '@espalier/layered';
import { tree } from '@espalier/tree';
import { describe, expect, it } from 'vitest';

const input = { nodes: Array.from({ length: 12 }, (_, id) => ({ id })) };
const componentSpacing = { across: 10, along: 70 };

/** The least clear gaps between the columns, and between the rows. */
function gapsOf({ x, y }) {
  const least = (all, size) => {
    const places = [...new Set(all.map(Math.round))].sort((a, b) => a - b);
    return Math.min(...places.slice(1).map((at, before) => at - places[before] - size));
  };
  return [least(x, 60), least(y, 30)];
}

describe.each(Object.entries({ tree, layered }))('%s', (_, layout) => {
  it('keeps one gap across the flow and another along it', () => {
    expect(gapsOf(layout(input, { componentSpacing }))).toEqual([10, 70]);
    expect(gapsOf(layout(input, { componentSpacing, direction: 'right' }))).toEqual([70, 10]);
  });

  it('keeps them with previous', () => {
    const previous = layout(input, { componentSpacing });
    expect(layout(input, { componentSpacing, previous }).toJSON()).toEqual(previous.toJSON());
  });
});

it('is horizontal and vertical without a direction', () => {
  expect(gapsOf(force(input, { componentSpacing }))).toEqual([10, 70]);
  expect(gapsOf(grid(input, { componentSpacing: { across: 30, along: 70 } }))).toEqual([30, 70]);
});

it('parts trees in a row or a column by the gap that way', () => {
  expect(gapsOf(tree(input, { componentSpacing, arrangement: 'horizontal' }))[0]).toBe(10);
  expect(gapsOf(tree(input, { componentSpacing, arrangement: 'vertical' }))[1]).toBe(70);
});

it('is the default where it is left out', () => {
  expect(gapsOf(tree(input, { componentSpacing: { along: 70 } }))).toEqual([40, 70]);
});

it('refuses other names and values', () => {
  expect(() => tree(input, { componentSpacing: { accross: 1 } })).toThrow('"across"');
  expect(() => tree(input, { componentSpacing: { along: NaN } })).toThrow('componentSpacing.along');
});
