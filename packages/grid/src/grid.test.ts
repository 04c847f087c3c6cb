import { anyCases, arbitraryGraph, checkDrawing, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { grid } from './index.js';

const oneOf = fc.constantFrom;
/** Nodes a, b, c… of 40 × 40, but for those in `sizes`. */
const nodes = (count, sizes = {}) => ({
  nodes: [...'abcdefghi'.slice(0, count)].map((id) => {
    const [width, height] = sizes[id] ?? [40, 40];
    return { id, width, height };
  }),
});
const pins =
  (cells) =>
  ({ id }) =>
    cells[id];

/** The rows, with each node's id in its first cell. */
function picture({ nodes, info }) {
  const rows = Array.from({ length: info.rows }, () => Array(info.columns).fill('.'));
  nodes.forEach(({ id }, node) => (rows[info.row[node]][info.column[node]] = id));
  return rows.map((row) => row.join('')).join(' ');
}

it.each(anyCases)('$name', ({ run }) => run(grid), 30_000);

it('keeps the guarantees on any graph', () => {
  const inputs = arbitraryGraph({
    loops: true,
    parallel: true,
    labels: true,
    groups: true,
    zeroSizes: true,
  });
  const shape = oneOf(
    {},
    { columns: 1 },
    { columns: 4 },
    { wrappingWidth: 300 },
    { rows: 2, cellSize: { width: 25 } },
    { cell: ({ width }) => (width > 70 ? { row: 1 } : width < 30 ? { column: 2 } : undefined) },
  );
  const options = fc.record(
    {
      cellSize: oneOf({ width: 30, height: 10 }, { height: 45 }),
      nodeSpacing: oneOf(0, 33),
      verticalSpacing: oneOf(0, 5),
      spacingFactor: oneOf(0, 0.8, 2),
      alignment: oneOf('center', 'corner'),
      fillFrom: oneOf('left', 'right'),
      sorting: oneOf('reverse', 'ascending'),
    },
    { requiredKeys: [] },
  );
  forAll(
    fc.tuple(inputs, options, shape),
    ([input, options, shape]) =>
      checkDrawing(grid(input, { ...options, ...shape }).toJSON(), { input }),
    { runs: 300 },
  );
});

it.each([
  [{}, 'abc def g..'],
  [{ rows: 2 }, 'abcd efg.'],
  [{ columns: 5 }, 'abcde fg...'],
  [{ rows: 4, columns: 2 }, 'ab cd ef g.'],
  [{ wrappingWidth: 220 }, 'abcd efg.'],
  [{ wrappingWidth: 219 }, 'abc def g..'],
  [{ wrappingWidth: 0 }, 'a b c d e f g'],
  [{ sorting: 'reverse' }, 'gfe dcb a..'],
  [{ sorting: 'descending' }, 'gfe dcb a..'],
  [{ compare: (a, b) => (b.id === 'e') - (a.id === 'e') }, 'eab cdf g..'],
  [{ cell: pins({ g: { row: 0, column: 1 }, a: { row: 2, column: 2 } }) }, 'bgc def ..a'],
  [{ cell: pins({ a: { row: 1 }, b: { column: 0 }, c: { row: 1, column: 0 } }) }, 'bde caf g..'],
  [{ cell: pins({ a: { column: 4 } }) }, 'bcdea fg...'],
])('fills the cells as %j asks', (options, wanted) => {
  expect(picture(grid(nodes(7), options))).toBe(wanted);
});

it('is near square in size, not in count', () => {
  const { width, height } = grid({
    nodes: Array.from({ length: 400 }, (_, id) => ({ id, width: 200, height: 20 })),
  }).bounds;
  expect(width / height).toBeCloseTo(1, 0);
});

it('lets larger nodes span cells, unless overlap is allowed', () => {
  const [input, cellSize] = [nodes(6, { b: [100, 41] }), { width: 40, height: 40 }];
  expect(picture(grid(input, { cellSize, columns: 4 }))).toBe('ab.c d..e f...');
  expect(picture(grid(input, { cellSize, rows: 2 }))).toBe('ab.cd e..f.');
  expect(picture(grid(input, { cellSize, columns: 4, avoidOverlap: false }))).toBe('abcd ef..');
});

it.each([
  [{ nodeSpacing: 5 }, [45, 45]],
  [{ horizontalSpacing: 1, verticalSpacing: 9 }, [41, 49]],
  [{ componentSpacing: 30, verticalSpacing: 50 }, [70, 90]],
  [{ cellSize: { width: 100 } }, [120, 60]],
  [{ spacingFactor: 2 }, [120, 120]],
  [{ spacingFactor: 0.5 }, [40, 40]],
  [{ spacingFactor: 0.5, avoidOverlap: false }, [30, 30]],
  [{ fillFrom: 'right' }, [-60, 60]],
])('steps from cell to cell as %j asks', (options, wanted) => {
  const { x, y } = grid(nodes(4), { columns: 2, ...options });
  expect([x[3] - x[0], y[3] - y[0]]).toEqual(wanted);
});

it('aligns nodes by centre or by corner', () => {
  const small = (options) =>
    grid(nodes(2, { b: [10, 10] }), { columns: 1, ...options }).position('b');
  expect(
    [{}, { alignment: 'corner' }, { alignment: 'corner', fillFrom: 'right' }].map(small),
  ).toEqual([
    { x: 20, y: 80 },
    { x: 5, y: 65 },
    { x: 35, y: 65 },
  ]);
});

it('pays nothing for the empty cells before a far pin', () => {
  const { rows, columns } = grid(nodes(3), { cell: pins({ a: { row: 9e8, column: 9e8 } }) }).info;
  expect([rows, columns]).toEqual([9e8 + 1, 9e8 + 1]);
});

it('lets pinned nodes share a cell when overlap is allowed', () => {
  expect([...grid(nodes(2), { cell: { row: 0, column: 0 }, avoidOverlap: false }).x]).toEqual([
    20, 20,
  ]);
});

it.each([
  [{ rows: 1, columns: 2 }, /rows is 1, but the nodes need 2/],
  [{ rows: 1, cellSize: { height: 5 } }, /taller cellSize/],
  [{ columns: 2, wrappingWidth: 100 }, /wrappingWidth cannot be given with columns/],
  [{ nodeSpacing: 1, horizontalSpacing: 1, verticalSpacing: 1 }, /nodeSpacing cannot/],
  [{ cell: { row: 0, column: 0 } }, /node "b".*taken/],
  [{ columns: 2, cell: { row: 0 } }, /node "c".*no room/],
  [{ rows: 2, cell: { row: 2 } }, /node "a".*no room/],
  [{ cell: () => ({ row: 0, col: 1 }) }, /cell for node "a"/],
  [{ cellSize: { width: 0 } }, /cellSize/],
  [{ cellSize: { height: 1e-9 }, nodeSpacing: 0 }, /larger cellSize/],
  [{ columns: 1.5 }, /whole number/],
  [{ direction: 'up' }, /direction/],
])('refuses %j', (options, message) => {
  expect(() => grid(nodes(3), options)).toThrow(message);
});
