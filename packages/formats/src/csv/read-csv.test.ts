import { describe, expect, it } from 'vitest';
import { readCsv } from '../csv.js';
import type { FileGraph } from '../types.js';

const pairs = ({ edges }: FileGraph) => edges.map(({ source, target }) => `${source}>${target}`);
const messages = ({ warnings }: FileGraph) => warnings.map(({ message }) => message);
const weights = (text: string) => readCsv(text).edges.map(({ weight }) => weight);

describe('a table as people save it', () => {
  const clean = 'Source,Target,Weight\nZoë,"Bo, €",1.5\n"Bo, €",Cy,2\n';
  const { nodes, edges } = readCsv(clean);
  const utf16 = Buffer.from(clean, 'utf16le');

  it.each(
    Object.entries({
      'a byte-order mark': Buffer.from(`\ufeff${clean}`),
      'UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
      'UTF-16 with no mark': utf16,
      'big-endian UTF-16': Buffer.from(utf16).swap16(),
      'Windows line ends': clean.replaceAll('\n', '\r\n'),
      'old Mac line ends': clean.replaceAll('\n', '\r'),
      'semicolons and decimal commas': 'SOURCE;target;Weight\nZoë;Bo, €;1,5\nBo, €;Cy;2',
      tabs: 'from\tto\tweight\nZoë\tBo, €\t1.5\nBo, €\tCy\t2',
      'a sep= line': 'sep=:\nSource:Target:Weight\nZoë:Bo, €:1.5\nBo, €:Cy:2',
      spaces: ' Source , Target , Weight\n Zoë , "Bo, €" , 1.5\n  "Bo, €",Cy, 2 ',
      'empty rows': clean.replaceAll('\n', '\n\n,,\n'),
      'a title': `Friends; by year\n\n${clean}`,
      'a Markdown fence': `\`\`\`csv\n${clean}\`\`\`\n`,
    }),
  )('gives the same graph with %s', (_, content) => {
    const graph = readCsv(content, { strict: true });
    expect([graph.nodes, graph.edges]).toEqual([nodes, edges]);
  });

  it('says that it guessed Windows-1252, unless told the encoding', () => {
    const bytes = Buffer.from(clean.replaceAll('€', '\x80'), 'latin1');
    expect(readCsv(bytes)).toMatchObject({ nodes, warnings: [{ line: 2 }] });
    expect(readCsv(bytes, { encoding: 'windows-1252' })).toMatchObject({ nodes, warnings: [] });
  });

  it('keeps UTF-8 that has one stray byte', () => {
    const graph = readCsv(Buffer.concat([Buffer.from(`${clean}Cy,D`), Buffer.from([0xe9])]));
    expect(graph).toMatchObject({ nodes: [...nodes, { id: 'D\ufffd' }], warnings: [{ line: 4 }] });
  });

  it('tells decimals from thousands by the whole column, or warns', () => {
    expect(weights('from;to;weight\na;b;1.234\nb;c;0,5')).toEqual([1234, 0.5]);
    expect(weights('from;to;weight\na;b;1.234\nb;c;0.5')).toEqual([1.234, 0.5]);
    expect(weights('from,to,weight\na,b,"1,234.5"\nb,c,1 000')).toEqual([1234.5, 1000]);
    expect(() => readCsv('from,to,weight\na,b,"1,234"', { strict: true })).toThrow(
      /^Line 2: "1,234"/,
    );
  });

  it('counts the lines inside quotes', () => {
    expect(() => readCsv('from,to\n"a\nb",c\nd,"e\nf,g')).toThrow(
      'Line 4: a quote is never closed.',
    );
  });
});

describe('an edge list', () => {
  it('keeps a title, other columns and the direction', () => {
    expect(readCsv('Roads\nSource,Target,Type,Label,km\na,b,Undirected,A1,7')).toMatchObject({
      title: 'Roads',
      isDirected: false,
      edges: [{ label: 'A1', data: { km: '7' }, style: { targetArrow: 'none' } }],
    });
  });

  it('takes its nodes and groups from a second file', () => {
    const nodes = 'Code;Caption;Team\na;Ann;t\nt;Team\na;Again';
    const columns = { id: 'code', label: 'CAPTION', parent: 'Team' };
    const graph = readCsv('from,to\na,b', { nodes, columns });
    expect(graph.nodes).toEqual([
      { id: 'a', label: 'Ann', parent: 't' },
      { id: 't', label: 'Team' },
      { id: 'b' },
    ]);
    expect(messages(graph)).toEqual([
      expect.stringMatching(/^Line 4 of the node file: the id "a" is repeated/),
      expect.stringMatching(/^Line 2: .*"b", which is not among the nodes/),
    ]);
  });

  it('needs no header if its first row is plainly an edge', () => {
    expect(pairs(readCsv('# roads\n1 2\n2 3', { strict: true }))).toEqual(['1>2', '2>3']);
    expect(pairs(readCsv('a,b\nb,key\nkey,c'))).toEqual(['a>b', 'b>key', 'key>c']);
    expect(() => readCsv('Seller,Buyer\na,b')).toThrow(/^Line 1: the columns "Seller", "Buyer"/);
  });

  it('warns of each faulty row', () => {
    const graph = readCsv('from,to,weight\na,\nb,c,heavy\nc,d,1,5\nfrom,to,weight');
    expect(graph.warnings.map(({ line }) => line).sort()).toEqual([2, 3, 4, 5]);
    expect(graph.nodes.map(({ id }) => id)).toEqual(['a', 'b', 'c', 'd']);
  });

  it('names the nearest column to a misspelt one', () => {
    const columns = { source: 'Seler', target: 'Buyer' };
    expect(() => readCsv('Seller,Buyer\na,b', { columns })).toThrow('did you mean "Seller"?');
  });
});

describe('an org table', () => {
  it.each(['Parent ID', 'manager_id', 'ReportsTo'])('finds the column %s', (parent) => {
    const graph = readCsv(`dept_id,Staff No,Title,${parent}\n9,1,Chief,NULL\n9,2,Cook,1.0`);
    expect(graph).toMatchObject({ nodes: [{ label: 'Chief' }, { label: 'Cook' }], warnings: [] });
    expect(pairs(graph)).toEqual(['1>2']);
  });

  it('follows managers by name, and joins first and last names', () => {
    expect(pairs(readCsv('id,Name,Manager\n1,Ann,\n2,Bo,Ann'))).toEqual(['Ann>Bo']);
    expect(readCsv('id,parent,First name,Surname\n1,,Ann,Lee').nodes[0].label).toBe('Ann Lee');
  });

  it('draws what can be drawn, or refuses under strict', () => {
    const text = 'id,parent,name\na,a,A\nb,x,B\nb,a,C\nb,x,B\nc,d,\nd,c,\n,a,Vacant';
    const graph = readCsv(text);
    expect(pairs(graph)).toEqual(['a>b (2)', 'd>c', 'c>d', 'a>line 8']);
    expect(graph.warnings.map(({ line }) => line).sort()).toEqual([2, 3, 4, 5, 6, 8]);
    expect(() => readCsv(text, { strict: true })).toThrow(/^Line \d/);
  });

  it('says when it finds no parent column', () => {
    expect(readCsv('id,name,chef\n1,a,\n2,b,1').warnings).toHaveLength(1);
    expect(readCsv('Id,Label\n1,a').warnings).toEqual([]);
  });
});

describe('an id', () => {
  it('is one node in any Unicode form', () => {
    const graph = readCsv('Source,Target\nCafe\u0301,Press\nCaf\u00e9,Shop', { strict: true });
    expect(pairs(graph)).toEqual(['Cafe\u0301>Press', 'Cafe\u0301>Shop']);
    expect(graph.nodes).toHaveLength(3);
  });

  it('is another node in another letter case, with one warning', () => {
    const graph = readCsv('Source,Target\nOrchard,Press\norchard,press');
    expect(graph.nodes).toHaveLength(4);
    expect(messages(graph)).toEqual([expect.stringMatching(/^Line 3: "orchard" and "Orchard"/)]);
  });
});

it('says that a table has no rows', () => {
  expect(messages(readCsv('Source,Target\n'))).toEqual([expect.stringContaining('no rows')]);
});
