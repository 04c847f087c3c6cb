import { describe, expect, it } from 'vitest';
import { edge } from '../check/sketch.js';
import { legibility } from './legibility.js';

const of = (...edges) => legibility({ edges });
/** Edges with no node in common. */
const apart = (...paths) => of(...paths.map((path, at) => edge(`s${at}`, `t${at}`, path)));
const curve = (path) => of(edge('a', 'b', path, { curve: 'bezier' }));
const labelAt = (x, y = 50) => ({ label: { x, y, width: 20, height: 10 } });

describe('legibility', () => {
  it('finds nothing in an empty drawing, a straight line or an edge without a route', () => {
    for (const found of [of(), apart('0,0 0,50 0,100'), apart('')])
      expect(Object.values(found)).toEqual([0, 0, 0, 0, 0, 0, 0, 0]);
  });

  it('adds up turning to both sides, and leaves loops out', () => {
    expect(apart('0,0 0,50 50,50 50,100').turning).toBeCloseTo(180);
    expect(curve('0,0 0,55 45,100 100,100').turning).toBeCloseTo(90, -1);
    const loop = edge(1, '1', '0,0 20,0 20,20 40,20 40,40 0,40');
    expect(of(loop)).toMatchObject({ turning: 0, wiggles: 0, kinks: 0, crooked: 0 });
  });

  it.each([
    ['a U', '0,0 0,50 50,50 50,0', 0],
    ['a Z', '0,0 0,50 50,50 50,100', 1],
    ['a staircase', '0,0 0,50 50,50 50,100 100,100', 2],
    ['a Z of 8 degrees', '0,0 0,50 7,100 7,150', 0],
    ['a Z of 11 degrees', '0,0 0,50 10,100 10,150', 1],
    ['a U with a waver', '0,0 0,50 50,50 100,53 100,0', 0],
  ])('counts the wiggles of %s', (_, path, wiggles) => {
    expect(apart(path).wiggles).toBe(wiggles);
  });

  it('takes corners and tight curves for kinks, each once, but not wide curves', () => {
    expect(apart('0,0 0,50 50,50 50,100').kinks).toBe(2);
    expect(apart('0,0 0,50 20,100').kinks).toBe(0);
    expect(apart('0,0 0,50 2,55 40,100').kinks).toBe(1);
    expect(curve('0,0 0,8 7,15 15,15').kinks).toBe(1);
    expect(curve('0,0 0,50 50,50 50,100')).toMatchObject({ kinks: 0, wiggles: 1 });
  });

  it('measures routes that run close together, but for their ends', () => {
    expect(apart('0,0 0,100', '3,100 3,0').crowded).toBeCloseTo(2 * 76);
    expect(apart('0,0 0,100', '5,0 5,100').crowded).toBe(0);
    expect(apart('0,0 0,100', '-50,50 50,50').crowded).toBe(0);
    const trunk = (target) => edge('a', target, '0,0 0,100', { sourcePort: 'p' });
    expect(of(trunk('b'), trunk('c')).crowded).toBe(0);
  });

  it('counts crossings at under 20 degrees, whichever way the routes run', () => {
    expect(apart('0,0 0,100', '-17,0 17,100').shallow).toBe(1);
    expect(apart('0,0 0,100', '17,100 -17,0').shallow).toBe(1);
    expect(apart('0,0 0,100', '-19,0 19,100').shallow).toBe(0);
    expect(apart('0,0 0,100', '10,0 0,100').shallow).toBe(0);
  });

  it('counts pairs of close arrow tips, except at one port', () => {
    expect(apart('0,0 0,100', '50,0 6,100', '90,0 12,100').clashes).toBe(2);
    expect(apart('0,0 0,100', '50,0 7,100', '0,100 0,200').clashes).toBe(0);
    const into = (targetPort) => edge('a', 'b', '0,0 0,100', { targetPort });
    expect([of(into('p'), into('p')).clashes, of(into('p'), into('q')).clashes]).toEqual([0, 1]);
  });

  it('finds labels that are far from their route, or near another', () => {
    const own = (x) => edge('a', 'b', '0,0 0,100', labelAt(x));
    const other = (x) => edge('c', 'd', `${x},0 ${x},100`);
    expect([0, 22, 23, 500].map((x) => of(own(x)).stray)).toEqual([0, 0, 1, 1]);
    // The label reaches from 4 to 24, so other routes must keep 12 away.
    expect([14, 35, 37].map((x) => of(own(14), other(x)).stray)).toEqual([1, 1, 0]);
  });

  it('counts the links of chains that slant or bend', () => {
    const slanting = edge('a', 'b', '0,0 9,100');
    expect(apart('0,0 1,100', '0,200 100,200', '200,0 209,100').crooked).toBe(1);
    expect(apart('0,0 9,50 0,100').crooked).toBe(1);
    expect(of(slanting, edge('a', 'a', '0,0 20,0 20,9 0,9')).crooked).toBe(1);
    expect(of(slanting, edge('a', 'c', '0,0 -50,100')).crooked).toBe(0);
    expect(of(slanting, edge('c', 'b', '50,0 20,100')).crooked).toBe(0);
  });
});
