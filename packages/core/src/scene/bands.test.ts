import { createScene } from '@espalier/core/scene';
import { rect } from '@espalier/core/internal/geometry';
import { describe, expect, it } from 'vitest';

const band = (kind, label, ...sides) => ({ kind, label, ...rect(...sides) });
const drawing = (more) => ({
  version: 1,
  bounds: rect(0, 0, 300, 300),
  nodes: [],
  edges: [],
  ...more,
});
const bandsOf = (...bands) => createScene(drawing({ bands })).bands;

describe('bands in a scene', () => {
  it('put lanes first, and tint every other one', () => {
    const lanes = [0, 1, 2].map((at) => band('lane', `${at}`, 100 * at, 0, 100 * at + 100, 300));
    const bands = bandsOf(band('phase', 'p', 0, 0, 300, 300), ...lanes);
    expect(bands.map(({ label, isTinted }) => [label, isTinted])).toEqual([
      ['0', true],
      ['1', false],
      ['2', true],
      ['p', false],
    ]);
    expect([...bands[1].line.coordinates]).toEqual([100, 0, 200, 0, 200, 300, 100, 300]);
  });

  it.each([
    ['down', [0, 0, 300, 100], [0, 100, 300, 300], [0, 100, 300, 100]],
    ['up', [0, 100, 300, 300], [0, 0, 300, 100], [0, 100, 300, 100]],
    ['right', [0, 0, 100, 300], [100, 0, 300, 300], [100, 0, 100, 300]],
    ['left', [100, 0, 300, 300], [0, 0, 100, 300], [100, 0, 100, 300]],
  ])('divide phases that run %s by one line', (_, first, second, line) => {
    const [a, b] = bandsOf(band('phase', 'a', ...first), band('phase', 'b', ...second));
    expect(a.line).toBeUndefined();
    expect([...b.line.coordinates]).toEqual(line);
  });

  it('give a title that is cut a tooltip', () => {
    const label = 'A title that is far too long for its lane';
    const [narrow, wide] = bandsOf(
      band('lane', label, 0, 0, 60, 30),
      band('lane', label, 0, 30, 900, 60),
    );
    expect([narrow.tooltip, wide.tooltip]).toEqual([label, undefined]);
  });

  it.each([
    [{}],
    [[null]],
    [[band('row', 'a', 0, 0, 1, 1)]],
    [[band('lane', 'a', 0, 0, NaN, 1)]],
    [[band('lane', 'a', 5, 0, 1, 1)]],
  ])('refuse %j', (bands) => {
    expect(() => createScene(drawing({ bands }))).toThrow(
      expect.objectContaining({ code: 'invalid-input' }),
    );
  });
});
