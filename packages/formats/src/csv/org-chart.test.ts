import { describe, expect, it } from 'vitest';
import { readCsv } from '../csv.js';
import type { FileGraph } from '../types.js';

const pairs = ({ edges }: FileGraph) => edges.map(({ source, target }) => `${source}>${target}`);
const cards = ({ nodes }: FileGraph) =>
  nodes.map(({ style }) => style?.table?.rows[0][0].text.map(({ text }) => text).join(''));

describe('a card', () => {
  const staff =
    'ID,Title,Name,Job Title,Team,Manager ID\n1,Dr,Ada Birch,Director,Board,\n2,,Vacant,Clerk,,1';

  it('shows the name in bold, and the job title', () => {
    const graph = readCsv(staff);
    expect(cards(graph)).toEqual(['Ada Birch\nDirector', 'Vacant\nClerk']);
    expect(graph.nodes[0]).toMatchObject({ label: 'Ada Birch', data: { 'Job Title': 'Director' } });
    expect(graph.nodes[0].style.table.rows[0][0].text.map(({ bold }) => bold)).toEqual([
      true,
      undefined,
    ]);
  });

  it.each([[['Team', 'name']], ['Team, name']])('shows the columns %j', (label) => {
    const graph = readCsv(staff, { columns: { label } });
    expect([graph.nodes[0].label, ...cards(graph)]).toEqual([
      'Board\nAda Birch',
      'Board\nAda Birch',
      'Vacant',
    ]);
  });

  it('is not made for one column, a form of address or a rank', () => {
    const named = readCsv('id,parent,"Last, First"\n1,,"Birch, Ada"', {
      columns: { label: 'Last, First' },
    });
    expect(named.nodes).toEqual([{ id: '1', label: 'Birch, Ada' }]);
    expect(cards(readCsv('id,parent,name,title,position\n1,,Ada,Mrs.,1'))).toEqual([undefined]);
  });
});

describe('a manager', () => {
  const staff = (manager: string, more = '') =>
    `Employee #,First Name,Last Name,Work Email,Supervisor\n1,Ada,Birch,ada@example.org,\n2,Ben,Alder,,"${manager}"\n${more}`;

  it.each([
    '1',
    'Ada Birch',
    'ada  birch',
    'Birch, Ada',
    'ADA@example.org',
    'A. Birch <ada@example.org>',
    'Ada Birch (1)',
  ])('is found as %s', (manager) =>
    expect(pairs(readCsv(staff(manager), { strict: true }))).toEqual(['1>2']),
  );

  it('who has a namesake gets a warning, unless that is the row itself', () => {
    const graph = readCsv(staff('Ada Birch', '3,Ada,Birch,,Ada Birch'));
    expect(pairs(graph)).toEqual(['1>2', '1>3']);
    expect(graph.warnings).toEqual([{ line: 3, message: expect.stringContaining('fits 2 rows') }]);
  });

  it('needs no column of ids, and no names that differ', () => {
    expect(pairs(readCsv('First name,Surname,Manager\nAda,Birch,\nAda,Elm,Ada Birch'))).toEqual([
      'Ada Birch>Ada Elm',
    ]);
    const vacancies = 'ID,Name,Manager\n1,Ada,\n2,Vacant,Ada\n3,Vacant,Ada';
    expect(pairs(readCsv(vacancies, { strict: true }))).toEqual(['1>2', '1>3']);
  });
});

it('takes a width and a height for a size only if they can be one', () => {
  const first = (columns: string, values: string) =>
    readCsv(`id,parent,${columns}\na,,${values}`).nodes[0];
  expect(first('Height', '1.68')).toEqual({ id: 'a', data: { Height: '1.68' } });
  expect(first('Height', '168').height).toBeUndefined();
  expect(first('height', '40')).toEqual({ id: 'a', height: 40 });
  expect(first('Height', '70 in').height).toBeUndefined();
  expect(first('Job,Height', 'Clerk,70').height).toBeUndefined();
  expect(first('Width,Height', '0.6,1.2').width).toBeUndefined();
  expect(first('Width,Height', '80,30')).toEqual({ id: 'a', width: 80, height: 30 });
});

it('leaves out the sums of a sheet, but not a unit that is called Total', () => {
  const rows = 'Name,Manager,Salary\nAda,,9\nBen,Ada,5\nSubtotal,,14\nGrand Total:,,14';
  const sheet = readCsv(rows, { strict: true });
  expect(sheet.nodes.map(({ id }) => id)).toEqual(['Ada', 'Ben']);
  expect(sheet.warnings).toEqual([{ line: 4, message: expect.stringContaining('is a sum') }]);
  const budget = readCsv('Name,Parent\nTotal,\nRent,total\nSubtotal,Total');
  expect(pairs(budget)).toEqual(['Total>Rent', 'Total>Subtotal']);
  expect(budget.warnings).toEqual([]);
});

it.each([
  '| From | To |\n|:-----|---:|\n| a | b |',
  ' source | target\n--------+--------\n a      | b',
])('passes over the rule below the header of %j', (text) => {
  const graph = readCsv(text, { strict: true });
  expect([graph.nodes.length, pairs(graph)]).toEqual([2, ['a>b']]);
});

it.each(['Employee', 'Worker', 'Staff name'])('takes the names on cards from %s', (header) => {
  const staff = readCsv(`${header},Reports to,Job title\nAda Birch,,Director\nBen,Ada Birch,Clerk`);
  expect(cards(staff)).toEqual(['Ada Birch\nDirector', 'Ben\nClerk']);
  expect(pairs(staff)).toEqual(['Ada Birch>Ben']);
  const numbered = readCsv(`${header},Reports to,Job title\nE1,,Director\nE2,E1,Clerk`);
  expect(cards(numbered)).toEqual([undefined, undefined]);
});
