import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { preset } from '../../index.js';
import { createScene, measureTable, measureText } from '../../scene.js';
import { extentOfPart } from '../rich/extent.js';
import { cellBoxes } from './in-node.js';

/** The scene's node, with its top left corner at the origin. */
function draw(table, style = {}, given = {}) {
  const { width, height } = { ...measureTable(table, { shape: given['shape'] }), ...given };
  const node = { id: 'a', ...given, width, height, x: width / 2, y: height / 2 };
  return createScene(preset({ nodes: [node] }), { nodeStyle: { table, ...style } }).nodes[0];
}
const linesOf = ({ parts }) => parts.filter(({ kind }) => kind === 'text');
const shapesOf = ({ parts }) => parts.filter(({ kind }) => kind === 'path');
const blank = (port, more = {}) => ({ port, width: 20, height: 10, padding: 0, ...more });
const boxesOf = (table, size = measureTable(table)) =>
  Object.fromEntries(
    Array.from(cellBoxes(table, size), ([name, at]) => [
      name,
      [at.left, at.top, at.width, at.height],
    ]),
  );

describe('a table', () => {
  it('is as large as its text and padding', () => {
    const { width, height } = measureTable({ rows: [['Pear'], ['two\nlines']] });
    expect([width, height]).toEqual([measureText('Pear').width + 16, 24 + 40]);
  });

  it('places spanning cells as HTML does, and lets a short row reach the right side', () => {
    const rows = [
      [blank('tall', { rowSpan: 2 }), blank('wide', { columnSpan: 2 })],
      [blank('a'), blank('b')],
      [blank('short')],
    ];
    expect(boxesOf({ rows, spacing: 2 })).toEqual({
      tall: [2, 2, 20, 22],
      wide: [24, 2, 42, 10],
      a: [24, 14, 20, 10],
      b: [46, 14, 20, 10],
      short: [2, 26, 64, 10],
    });
  });

  it('gives spare room to the columns with no width of their own, in nested tables too', () => {
    const inner = { rows: [[blank('icon'), { port: 'name', padding: 0 }]] };
    const boxes = boxesOf({ rows: [[{ table: inner }]] }, { width: 100, height: 10, ports: [] });
    expect(boxes).toEqual({ icon: [0, 0, 20, 10], name: [20, 0, 80, 10] });
  });

  it('offers both sides of a row, and the open sides of cells that share one', () => {
    const rows = [[blank('id')], [blank('t'), blank('f', { portSides: ['bottom'] })]];
    expect(measureTable({ rows }).ports.map(Object.values).map(String).sort()).toEqual([
      'f,bottom,30',
      'id,left,5',
      'id,right,5',
      't,bottom,10',
      't,left,15',
      't,top,10',
    ]);
  });

  it.each([
    ['all', 4],
    ['rows', 2],
    ['columns', 2],
    ['none', 0],
  ])('with the rules %s has %d lines', (rules, count) => {
    const [lines] = shapesOf(
      draw({
        rules,
        rows: [
          ['a', 'b'],
          ['c', 'd'],
        ],
      }),
    );
    expect(lines?.path.steps ?? '').toBe('ML'.repeat(count));
  });

  it('keeps its lines in a node with no outline', () => {
    const [lines] = shapesOf(draw({ rows: [['a', 'b']] }, { stroke: 'none' }));
    expect(lines.stroke).toBe('#5c9474');
  });

  it('hands styles down to runs, and gives text a colour that suits its fill', () => {
    const text = ['10', { text: '3', script: 'super', bold: false }];
    const rows = [
      [
        { text, fill: '#003' },
        { text: 'b', textColor: 'red' },
      ],
    ];
    const [first, second] = linesOf(draw({ bold: true, fontSize: 20, rows }));
    expect(first.runs).toMatchObject([
      { text: '10', bold: true, fontSize: 20, shift: 0, textColor: '#ffffff' },
      { text: '3', bold: false, fontSize: 15, shift: -7 },
    ]);
    expect(second.runs[0].textColor).toBe('red');
  });

  it('aligns each line by its own runs', () => {
    const text = [{ text: '  a\n', align: 'left' }, 'b\n', { text: 'c', align: 'right' }];
    const node = draw({ rows: [[{ text }]] }, {}, { width: 100 });
    expect(linesOf(node).map(({ x, runs }) => [x, runs[0].text])).toEqual([
      [8, '  a'],
      [50, 'b'],
      [92, 'c'],
    ]);
  });

  it('shrinks into a node that is too small, unless it may stick out', () => {
    const table = { rows: [['a'], ['b']] };
    const sizeWith = (style) => linesOf(draw(table, style, { height: 24 }))[0].runs[0].fontSize;
    expect([sizeWith({}), sizeWith({ overflow: 'visible' })]).toEqual([6.5, 13]);
  });

  it('has round corners on the fills in the corners of a round node', () => {
    const rows = [0, 1, 2].map(() => [{ text: 'a', fill: 'red' }]);
    const fills = shapesOf(draw({ rows, rules: 'none' }, {}, { shape: 'rounded-rectangle' }));
    expect(fills.map(({ path }) => path.steps)).toEqual(['MCLCLLZ', 'MLLLZ', 'MLLCLCZ']);
  });

  const { table } = fc.letrec((tie) => ({
    cell: fc.record(
      {
        text: fc.string({ unit: fc.constantFrom('a', 'W', ' ', '\n', '梨') }),
        table: fc.oneof({ maxDepth: 2 }, fc.constant(undefined), tie('table')),
        columnSpan: fc.integer({ min: 1, max: 3 }),
        rowSpan: fc.integer({ min: 1, max: 3 }),
        width: fc.nat(60),
        align: fc.constantFrom('left', 'right'),
        fontSize: fc.integer({ min: 5, max: 30 }),
      },
      { requiredKeys: [] },
    ),
    table: fc.record({
      spacing: fc.nat(4),
      rows: fc.array(fc.array(tie('cell'), { maxLength: 3 }), { maxLength: 3 }),
    }),
  }));

  it('holds any text at full size inside its node', () => {
    const shape = fc.constantFrom(undefined, 'ellipse', 'hexagon');
    const holds = (own, shape) => {
      const node = draw(own, {}, { shape });
      for (const line of linesOf(node)) {
        const { left, top, right, bottom } = extentOfPart(line);
        expect(
          Math.min(left, top, node.box.width - right, node.box.height - bottom),
        ).toBeGreaterThan(0);
        expect(line.runs[0].fontSize % 1).toBe(0);
      }
    };
    fc.assert(fc.property(table, shape, holds), { seed: 1, numRuns: 300 });
  });

  it('says where it is wrong', () => {
    const bad = (given) => () => measureTable(given);
    expect(bad([['a']])).toThrow(/give a table, such as/);
    expect(bad({ rows: ['a'] })).toThrow(/a list of rows/);
    expect(bad({ rows: [['a', { colSpan: 2 }]] })).toThrow(/rows\[0\]\[1\].*"colSpan"/);
    expect(bad({ rows: [[{ text: [{ bold: true }] }]] })).toThrow(/strings and runs/);
    expect(bad({ rows: [[{ table: { rows: [[{ rowSpan: 0 }]] } }]] })).toThrow(/from 1 to 1000/);
    const endless = { rows: [[{}]] };
    endless.rows[0][0] = { table: endless };
    expect(bad(endless)).toThrow(/holds itself/);
    const wide = Array(1000).fill({ columnSpan: 1000 });
    expect(bad({ rows: [wide, ...Array(1000).fill(['a'])] })).toThrow(/rows times columns/);
  });
});
