import { createRandom } from '@espalier/core/toolkit';
import { expect, it } from 'vitest';
import { Repulsion } from './repulsion.js';

it.each([Infinity, 300])('is near to the sum over all pairs within %d', (reach) => {
  const [count, random] = [800, createRandom(1)];
  const [x, y, charge] = [1000, 1000, 2].map((most) =>
    Float64Array.from({ length: count }, () => most * random()),
  );
  const [forceX, forceY] = [new Float64Array(count), new Float64Array(count)];
  new Repulsion(count, reach, 1).apply(x, y, charge, 1, forceX, forceY);
  let [error, total] = [0, 0];
  x.forEach((_, a) => {
    const sum = (along) =>
      charge.reduce((force, own, b) => {
        const square = (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 + 1;
        return square > reach ** 2
          ? force
          : force + (charge[a] * own * (along[a] - along[b])) / square;
      }, 0);
    error += Math.hypot(sum(x) - forceX[a], sum(y) - forceY[a]);
    total += Math.hypot(sum(x), sum(y));
  });
  expect(error / total).toBeLessThan(reach < Infinity ? 0.4 : 0.05);
});
