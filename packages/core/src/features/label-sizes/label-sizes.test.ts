import { expect, it } from 'vitest';
import { preset } from '../../index.js';

const graph = (more = {}) => ({
  nodes: [
    { id: 'wall', label: 'A long title for a small group', ...more },
    { id: 'a', parent: 'wall', x: 0, y: 0, width: 20, height: 20 },
  ],
});
const sizeWith = (width, height, more?) => {
  const box = preset(graph(more), { titleSize: () => ({ width, height }) }).box('wall');
  return [box.width, box.height];
};

it('sizes a group for the title that titleSize gives, larger or smaller', () => {
  expect(sizeWith(400, 40)).toEqual([420, 8 + 40 + 12 + 20 + 16]);
  expect(sizeWith(50, 8)).toEqual([70, 8 + 8 + 12 + 20 + 16]);
  expect(sizeWith(50, 0)).toEqual([70, 16 + 20 + 16]);
  expect(sizeWith(50, 8, { width: 90 })[0]).toBe(90);
});

it('asks titleSize of groups alone, names a bad answer, and leaves an earlier result as it was', () => {
  const first = preset(graph());
  const [before, asked] = [first.toJSON(), []];
  preset(first, { titleSize: ({ id }) => (asked.push(id), { width: 900, height: 90 }) });
  expect(asked).toEqual(['wall']);
  expect(preset(first).toJSON()).toEqual(before);
  expect(() => sizeWith(-1, 0)).toThrow(/titleSize.*"wall"/);
});
