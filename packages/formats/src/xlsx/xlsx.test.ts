import { zipSync } from 'fflate';
import fc from 'fast-check';
import { LayoutError } from '@espalier/core';
import { expect, it } from 'vitest';
import { readGraphAsync } from '../async.js';
import { edgesOf, warningsOf } from '../graph.fixture.js';
import { readGraph } from '../index.js';
import { readXlsx } from '../xlsx.js';

/** Cells that start with a bracket are XML. Each row is on the line after the one before. */
const sheetOf = (rows: (string | number)[][], more = ''): string => {
  const cellOf = (value: string | number): string =>
    typeof value === 'number'
      ? `<c><v>${value}</v></c>`
      : value.startsWith('<')
        ? value
        : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  return `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cellOf).join('')}</row>`).join('')}</sheetData>${more}</worksheet>`;
};

/** A sheet whose name starts with an underscore is hidden. */
function workbook(
  sheets: Record<string, string>,
  { strings = '', properties = '' } = {},
): Uint8Array {
  const names = Object.keys(sheets);
  const relation = (id: string, type: string): string =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${id}.xml"/>`;
  const parts = {
    'xl/workbook.xml': `<workbook>${properties}<sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}" ${name[0] === '_' ? 'state="hidden"' : ''}/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => relation(`s${at}`, 'worksheet')).join('')}${relation('t', 'sharedStrings')}${relation('f', 'styles')}</Relationships>`,
    'xl/t.xml': `<sst>${strings}</sst>`,
    'xl/f.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/><numFmt numFmtId="165" formatCode="d.m.yy h:mm"/><numFmt numFmtId="166" formatCode='0.0 "days"'/></numFmts><cellXfs>${[0, 14, 164, 165, 166, 20].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/s${at}.xml`, sheets[name]])),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)])),
  );
}

const pair = (a: string, b: string): string =>
  sheetOf([
    ['From', 'To'],
    [a, b],
  ]);
const valueOf = (cell: string, more?: object): unknown =>
  readXlsx(
    workbook(
      {
        A: sheetOf([
          ['From', 'To', 'It'],
          ['a', 'b', cell],
        ]),
      },
      more,
    ),
  ).edges[0].data?.It;

it.each([
  ['<c><v>0.30000000000000004</v></c>', '0.3'],
  ['<c s="1"><v>43861</v></c>', '2020-01-31'],
  ['<c s="2"><v>7</v></c>', '0007'],
  ['<c s="3"><v>43861.75</v></c>', '2020-01-31 18:00'],
  ['<c s="4"><v>2.5</v></c>', '2.5'],
  ['<c s="5"><v>0.5</v></c>', '12:00'],
  ['<c t="b"><v>1</v></c>', 'TRUE'],
  ['<c t="str"><f>A1</f><v>a, "b"_x000D_\nc</v></c>', 'a, "b"\nc'],
  ['<c t="s"><v>1</v></c>', 'Ripe pear'],
])('reads the cell %j', (cell, value) => {
  const strings =
    '<si><t>x</t></si><si><r><t>Ripe </t></r><r><rPr/><t>pear</t></r><rPh><t>nashi</t></rPh></si>';
  expect(valueOf(cell, { strings })).toBe(value);
});

it('counts days from 1904 if the workbook does', () => {
  expect(valueOf('<c s="1"><v>1</v></c>', { properties: '<workbookPr date1904="1"/>' })).toBe(
    '1904-01-02',
  );
});

it('reads an org table, and names rows in its messages', async () => {
  const staff = sheetOf([
    ['Farm'],
    [],
    ['Id', 'Name', 'Manager ID'],
    [1, 'Ada\nBirch'],
    [2, 'Ben', 1],
    [3, 'Cora', 9],
    [4, 'Dan', '<c><f>A4</f></c>'],
  ]);
  const bytes = workbook({ Staff: staff });
  const graph = await readGraphAsync(bytes);
  expect([graph.format, graph.title, edgesOf(graph)]).toEqual(['xlsx', 'Farm', ['Ada\nBirch>Ben']]);
  expect(warningsOf(graph)).toEqual([
    expect.stringMatching(/^Row 7 .*formula/),
    expect.stringMatching(/^Row 6 of "Staff": "3" reports to "9"/),
  ]);
  expect(() => readXlsx(bytes, { strict: true })).toThrow(/^Row 6 of "Staff"/);
  expect(() => readGraph(bytes)).toThrow('"@espalier/formats/xlsx"');
});

it('takes the first visible sheet with edges, or the one that is named', () => {
  const bytes = workbook({
    _Old: pair('o', 'p'),
    Notes: sheetOf([['Hello']]),
    May: pair('a', 'b'),
    June: pair('c', 'd'),
    Empty: sheetOf([]),
  });
  const first = readXlsx(bytes);
  expect([edgesOf(first), warningsOf(first)]).toEqual([
    ['a>b'],
    [expect.stringContaining('has "Notes", "June"; "May" is drawn')],
  ]);
  const chosen = ['june', 3, '3', '_Old'].map((sheet) =>
    edgesOf(readXlsx(bytes, { sheet, strict: true })),
  );
  expect(chosen.flat()).toEqual(['c>d', 'c>d', 'c>d', 'o>p']);
  expect(() => readXlsx(bytes, { sheet: 'July' })).toThrow(/"sheet" is "July".*"May", "June"/);
  expect(() => readGraph('a b', { sheet: 1 })).toThrow(/"sheet" is for workbooks/);
});

it('takes a sheet of nodes, a matrix, named columns and merged cells', () => {
  const read = (sheets: Record<string, string>, columns?: object): string[] =>
    edgesOf(readXlsx(workbook(sheets), { columns, strict: true }));
  expect(
    read({
      Nodes: sheetOf([
        ['Id', 'Label'],
        ['a', 'Ada'],
        ['b', 'Ben'],
      ]),
      Edges: pair('a', 'b'),
    }),
  ).toEqual(['Ada>Ben']);
  expect(read({ A: sheetOf([['', 'x', 'y'], ['x', '', 1.5], ['y']]) })).toEqual(['x>y:1.5']);
  expect(
    read(
      {
        A: sheetOf([
          ['P', 'Q'],
          ['a', 'b'],
        ]),
      },
      { source: 'Q', target: 'P' },
    ),
  ).toEqual(['b>a']);
  const merged = sheetOf(
    [
      ['From', 'To'],
      ['a', 'b'],
      ['', 'c'],
    ],
    '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>',
  );
  expect(read({ A: merged })).toEqual(['a>b', 'a>c']);
});

it('does not expand without bound', () => {
  const strings = `<si><t>${'x'.repeat(30_000)}</t></si>`;
  const repeated = workbook(
    { A: sheetOf([Array<string>(2000).fill('<c t="s"><v>0</v></c>')]) },
    { strings },
  );
  expect(() => readXlsx(repeated)).toThrow(/expands to over/);
  expect(() => readXlsx(repeated, { limits: { bytes: 20_000 } })).toThrow(/limits.bytes/);
  const corners = sheetOf([
    ['From', '<c r="XFD1" t="str"><v>To</v></c>'],
    ['<c r="A1048576"><v>1</v></c>', '<c r="XFD1048576"><v>2</v></c>'],
  ]);
  expect(edgesOf(readXlsx(workbook({ A: corners })))).toEqual(['1>2']);
});

it('gives a graph or a clear error for a damaged workbook', () => {
  const whole = workbook({ A: pair('a', 'b') });
  const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 3 });
  const property = fc.property(changes, fc.nat(40), (list, cut) => {
    const bytes = whole.slice(0, whole.length - Math.max(0, cut - 30));
    for (const [at, byte] of list) bytes[at] = byte;
    try {
      expect(readXlsx(bytes).format).toBe('xlsx');
    } catch (error) {
      expect(error).toBeInstanceOf(LayoutError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
