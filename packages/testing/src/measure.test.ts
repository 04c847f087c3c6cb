import { describe, expect, it } from 'vitest';
import { edge, sketch } from './check/sketch.js';
import { measure } from './measure.js';

describe('measure', () => {
  it('adds up bends and length, and skips points that are no corners', () => {
    const drawing = sketch([], [edge('a', 'b', '0,0 0,10 0,10 0,30 40,30')], 50);
    expect(measure(drawing)).toEqual({ crossings: 0, bends: 1, length: 70, area: 10_000 });
  });

  it('follows a curve', () => {
    const quarter = edge('a', 'b', '100,0 100,55.23 55.23,100 0,100', { curve: 'bezier' });
    const { bends, length, crossings } = measure(
      sketch([], [quarter, edge('c', 'd', '0,0 99,99')]),
    );
    expect([bends, crossings]).toEqual([0, 1]);
    expect(length).toBeCloseTo(50 * Math.PI + 99 * Math.SQRT2, 0);
  });

  it.each([
    ['a plain crossing', '-10,0 10,0', '0,-10 0,10', 1],
    ['a crossing at a corner', '-10,0 10,0', '0,-10 0,0 5,10', 1],
    ['a crossing at two corners', '-10,0 0,0 10,3', '0,-10 0,0 5,10', 1],
    ['a crossing there and back', '-10,0 10,0', '0,-10 0,10 5,10 5,-10', 2],
    ['a touch', '-10,0 10,0', '-5,-10 0,0 5,-10', 0],
    ['an end on another route', '-10,0 10,0', '0,-10 0,0', 0],
    ['a fork', '0,0 0,10 -10,10', '0,0 0,10 10,10', 0],
  ])('counts %s', (_, one, other, crossings) => {
    const edges = [edge('a', 'b', one), edge('c', 'd', other)];
    expect(measure(sketch([], edges)).crossings).toBe(crossings);
    expect(measure(sketch([], edges.reverse())).crossings).toBe(crossings);
  });

  it('takes edges joined by ports as one route', () => {
    const crossings = (sourcePort?: string) => {
      const edges = [
        edge('a', 'b', '0,0 0,20 -10,20', { sourcePort }),
        edge('x', 'y', '-10,10 10,10'),
        edge('a', 'c', '0,0 0,30 -5,30 -5,15', { sourcePort }),
      ];
      return measure(sketch([], edges)).crossings;
    };
    expect([crossings(), crossings('p')]).toEqual([3, 1]);
  });
});
