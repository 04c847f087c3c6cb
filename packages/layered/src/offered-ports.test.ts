import { forAll, measure } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { draw } from './draw.fixture.js';

const table = (id, rows = '0123') => ({
  id,
  width: 100,
  height: 100,
  ports: [...rows].flatMap((row) =>
    ['left', 'right'].map((side) => ({ id: row, side, offset: 30 + 20 * row })),
  ),
});
/** `a1>b0` leads from row 1 of table a to row 0 of table b. */
function schemaOf(text) {
  const edges = text.split(' ').map(([source, sourcePort, , target, targetPort]) => ({
    source,
    sourcePort,
    target,
    targetPort,
  }));
  const ids = new Set(edges.flatMap(({ source, target }) => [source, target]));
  return { nodes: [...ids].map((id) => table(id)), edges };
}
/** By edge: the sides of its ends, as `l` or `r`. */
const sidesOf = (result) =>
  result
    .toJSON()
    .edges.map(({ source, target, points }) =>
      [points[0].x - result.position(source).x, points.at(-1).x - result.position(target).x]
        .map((x) => (x < 0 ? 'l' : 'r'))
        .join(''),
    );

describe('rows that offer both sides', () => {
  it('are met on the sides that face each other when the flow is sideways', () => {
    const schema = schemaOf('a1>b0 b1>a0');
    expect(sidesOf(draw(schema, { direction: 'right' }))).toEqual(['rl', 'lr']);
    expect(sidesOf(draw(schema, { direction: 'left' }))).toEqual(['lr', 'rl']);
  });

  it('are met on one side within a layer', () => {
    const options = { direction: 'right', sameLayer: [['a', 'b']] };
    expect(sidesOf(draw(schemaOf('a1>b0'), options))).toEqual(['rr']);
  });

  it('are left on the side of their targets when the flow goes down', () => {
    const result = draw(schemaOf('a1>b0 a2>c0'), { leftToRight: [['b', 'c']] });
    expect(sidesOf(result).map(([side]) => side)).toEqual(['l', 'r']);
  });

  it('take both sides where one would cost a crossing', () => {
    const result = draw(schemaOf('a1>b0 a2>b1'), { routing: 'orthogonal' });
    expect(measure(result.toJSON()).crossings).toBe(0);
  });

  it('have a self-loop beside them, on the free side', () => {
    const result = draw(schemaOf('a1>b0 b2>b1'), { routing: 'orthogonal' });
    const [[, entered], loop] = sidesOf(result);
    expect(loop).toBe(entered === 'l' ? 'rr' : 'll');
    const { y } = result.position('b');
    expect(result.route(1).points.map((point) => point.y - y)).toEqual([20, 20, 0, 0]);
  });

  it('take no room where no edge uses them', () => {
    const edges = [
      { source: 'a', target: 'b' },
      { source: 'a', target: 'c' },
    ];
    for (const direction of ['down', 'right']) {
      const [bare, full] = ['', '0123'].map(
        (rows) =>
          draw({ nodes: [...'abc'].map((id) => table(id, rows)), edges }, { direction }).bounds,
      );
      expect(full).toEqual(bare);
    }
  });

  it('give clear drawings of any schema', () => {
    const end = fc.tuple(fc.constantFrom(...'abcde'), fc.nat(3)).map((own) => own.join(''));
    const link = fc.tuple(end, end, fc.constantFrom(undefined, undefined, 'has many'));
    const options = fc.record({
      direction: fc.constantFrom('down', 'up', 'left', 'right'),
      routing: fc.constantFrom('spline', 'polyline', 'orthogonal'),
    });
    forAll(fc.tuple(fc.array(link, { minLength: 1 }), options), ([links, options]) => {
      const { nodes, edges } = schemaOf(links.map(([from, to]) => `${from}>${to}`).join(' '));
      draw({ nodes, edges: edges.map((edge, at) => ({ ...edge, label: links[at][2] })) }, options);
    });
  });
});
