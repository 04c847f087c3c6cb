import { rect } from '@espalier/core/internal/geometry';
import { expect, it } from 'vitest';
import { finderOf } from './extents.js';

it.each([0, 1, 64, 65, 1000])('finds, in order, those of %i boxes that touch an area', (count) => {
  const boxes = Array.from({ length: count }, (_, at) => {
    const [x, y] = [at - 500, ((at * 37) % 101) - 50];
    return rect(x, y, x + (at % 7), y + (at % 5));
  });
  const find = finderOf(boxes, (box) => box);
  for (const area of [rect(-500, -50, -500, -50), rect(-440, -20, 30, 9), rect(600, 0, 700, 9)]) {
    const { left, top, right, bottom } = area;
    expect(find(area)).toEqual(
      boxes.filter(
        (box) => box.left <= right && box.right >= left && box.top <= bottom && box.bottom >= top,
      ),
    );
  }
});
