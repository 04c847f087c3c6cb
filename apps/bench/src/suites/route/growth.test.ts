import { checkDrawing } from '@espalier/testing';
import { expect, it } from 'vitest';
import { GROWTH_CASES, inSlices, nudged } from './growth.js';

// The router pauses after each fixed amount of work, so its slices count that work.
it.each(GROWTH_CASES)(
  '$name: ten times the edges are at most twenty times the work',
  ({ generate, routing }) => {
    const [small = [], large = []] = [200, 2000].map((count) => {
      const input = generate(count);
      const [fresh, previous] = inSlices(input, { routing });
      checkDrawing(previous, {
        input,
        clear: true,
        groupsRespected: true,
        orthogonal: routing === 'orthogonal',
      });
      const [again] = inSlices(nudged(input), { routing, previous });
      return [fresh.length, again.length];
    });
    expect(large[0]).toBeGreaterThan(1);
    expect(large[0]).toBeLessThanOrEqual(20 * (small[0] ?? NaN));
    // How many edges one move affects is a matter of chance, so the bound is that of routing them all.
    expect(large[1]).toBeLessThanOrEqual(20 * Math.max(...small));
  },
);
