import { defineLayout, numberOption } from '@espalier/core/toolkit';
import { force as slimForce } from '@espalier/force/slim';
import { checkDrawing } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { LAYOUTS } from './list.js';

/** Stars of one to four nodes. */
function stars(count: number) {
  const [nodes, edges] = [[], []];
  for (let star = 0; star < count; star++) {
    for (let at = 0; at <= star % 4; at++) {
      nodes.push({ id: `${star}.${at}` });
      if (at > 0) edges.push({ source: `${star}.0`, target: `${star}.${at}` });
    }
  }
  return { nodes, edges };
}

/** By what factor the drawing misses the ratio. */
const miss = ({ bounds: { width, height } }, ratio: number) =>
  Math.max(width / height / ratio, (ratio * height) / width);

const input = stars(60);
const rows = Object.entries(LAYOUTS);
const takes = ([, { flags }]) => flags.includes('aspectRatio');

describe.each(rows.filter(takes))('%s', (name, { run, flags }) => {
  const directions = flags.includes('direction') ? ['down', 'left'] : [undefined];

  it.each([0.3, 1, 16 / 9, 5])('comes near an aspectRatio of %d', (aspectRatio) => {
    for (const direction of directions) {
      const result = run(input, { aspectRatio, direction });
      expect(miss(result, aspectRatio)).toBeLessThan(1.25);
      if (name !== 'circular' && name !== 'random') checkDrawing(result.toJSON());
    }
  });

  it.runIf(flags.includes('previous'))('leaves an earlier drawing of another shape', () => {
    const previous = run(input, { aspectRatio: 0.5 });
    expect(miss(run(input, { aspectRatio: 3, previous }), 3)).toBeLessThan(1.3);
  });

  it('refuses a ratio that is none', () => {
    for (const aspectRatio of [0, -1, NaN, '2'])
      expect(() => run(input, { aspectRatio })).toThrow(/aspectRatio/);
  });
});

it.each(rows.filter((row) => !takes(row)))('%s refuses aspectRatio', (_, { run }) => {
  expect(() => run(input, { aspectRatio: 2 })).toThrow(/aspectRatio/);
});

it('is refused by a slim layout, and by a grid whose columns are given', () => {
  expect(() => slimForce(input, { aspectRatio: 2 })).toThrow('the full force');
  expect(() => LAYOUTS.grid.run(input, { aspectRatio: 2, columns: 3 })).toThrow('leave one out');
});

it('packs thousands of parts, and parts with two gaps', () => {
  const { run } = LAYOUTS.tree;
  expect(miss(run(stars(2500), { aspectRatio: 4 }), 4)).toBeLessThan(1.1);
  const componentSpacing = { across: 10, along: 200 };
  expect(miss(run(input, { aspectRatio: 2, componentSpacing }), 2)).toBeLessThan(1.25);
});

describe('a layout of your own', () => {
  const row = {
    name: 'row',
    *run({ nodeCount }) {
      yield;
      const y = new Float64Array(nodeCount);
      return { x: y.map((_, node) => 80 * node), y };
    },
  };

  it('has its parts packed towards the ratio', () => {
    expect(miss(defineLayout(row)(input, { aspectRatio: 0.5 }), 0.5)).toBeLessThan(1.25);
  });

  it('keeps an option of that name to itself', () => {
    const own = defineLayout({ ...row, options: { aspectRatio: numberOption(500) } });
    expect(own(input, { aspectRatio: 1000 }).x).toEqual(defineLayout(row)(input).x);
  });

  it('refuses it if it places the parts itself', () => {
    const whole = defineLayout({ ...row, handles: { components: true } });
    expect(() => whole(input, { aspectRatio: 2 })).toThrow(/aspectRatio/);
  });
});
