import { rect } from '@espalier/core/internal/geometry';
import { expect, it, vi } from 'vitest';
import { finderOf } from './extents.js';

const boxesOf = (count) =>
  Array.from({ length: count }, (_, at) => {
    const [x, y] = [(at % 1000) - 500, ((at * 37) % 101) - 50];
    return rect(x, y, x + (at % 7), y + (at % 5));
  });

it.each([0, 1, 1000, 8000])(
  'finds, in order, those of %i boxes that touch an area',
  async (count) => {
    const boxes = boxesOf(count);
    const find = finderOf(boxes, (box) => box);
    const areas = [rect(-500, -50, -500, -50), rect(-440, -20, 30, 9), rect(600, 0, 700, 9)];
    const wanted = areas.map(({ left, top, right, bottom }) =>
      boxes.filter(
        (box) => box.left <= right && box.right >= left && box.top <= bottom && box.bottom >= top,
      ),
    );
    expect(areas.map(find)).toEqual(wanted);
    await vi.dynamicImportSettled();
    expect(areas.map(find)).toEqual(wanted);
  },
);
