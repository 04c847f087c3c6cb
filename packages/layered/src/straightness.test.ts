import { describe, expect, it } from 'vitest';
import { draw, edgesOf } from './draw.fixture.js';

describe('straight edges', () => {
  it('keep a chain in line beside a long edge', () => {
    const result = draw({ edges: edgesOf('a>b a>c b>d d>e c>e') }, { direction: 'right' });
    expect(result.position('d').y).toBe(result.position('b').y);
  });

  it.each([
    'a>c a>d a>e a>f c>d d>e e>f',
    'a>c a>d a>e a>f c>d d>e e>f',
    'a>c a>f c>d c>e c>f d>e d>f e>f',
  ])('take the place of a step of a few pixels in %s', (text) => {
    const { edges } = draw({ edges: edgesOf(text) }, { routing: 'orthogonal' }).toJSON();
    const runs = edges.flatMap(({ points }) =>
      points.slice(1).map(({ x }, at) => Math.abs(x - points[at].x)),
    );
    expect(runs.filter((run) => run > 0 && run < 8)).toEqual([]);
  });
});
