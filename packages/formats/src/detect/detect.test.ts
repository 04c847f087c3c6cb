import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readGraphAsync } from '../async.js';
import { edgesOf } from '../graph.fixture.js';
import { readGraph } from '../index.js';
import { SAMPLES } from '../samples.fixture.js';

describe.each(SAMPLES)('$name', ({ name, format, text, edges }) => {
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  it.each(
    Object.entries({
      'by its name': [text, name],
      'by its content': [text, undefined],
      'as Windows saves it': [Buffer.from(windows), 'data.txt'],
      'in UTF-16': [Buffer.from(windows, 'utf16le'), undefined],
      'in a fence': [`\`\`\`\n${text.trimEnd()}\n\`\`\`\n`, undefined],
    } as const),
  )('is read %s', async (_, [content, fileName]) => {
    const graph = await readGraphAsync(content, { fileName, strict: true });
    expect([graph.format, edgesOf(graph)]).toEqual([format, edges]);
  });

  it('is held to its limits', async () => {
    for (const limits of [{ bytes: 9 }, { nodes: 1 }, { edges: 0 }]) {
      await expect(readGraphAsync(text, { limits })).rejects.toMatchObject({
        code: 'limit-exceeded',
      });
    }
  });

  it('needs readGraphAsync only if its parser is large', () => {
    if (format === 'markdown')
      expect(() => readGraph(text)).toThrow('"@espalier/formats/markdown"');
    else expect(edgesOf(readGraph(text))).toEqual(edges);
  });
});

describe('a table stays a table', () => {
  it.each([
    'source,target\n1,2\n2,3',
    'source,target,weight\n0,1,1\n1,0,0\n1,0,0',
    ',source,target\n0,1,2\n1,2,3',
    '0,1\n1,0',
    '1,2,3\n2,3,1\n3,1,2',
    '1\t2\n2\t3',
    '  1, 2\n 10, 3',
    'Ada Birch,Ben Alder\nAda Birch,Cora Elm',
    'Ada Birch\tBen Alder\nAda Birch\tCora Elm',
    '# Staff\n## In May\nName;Manager\nAda;\nBen;Ada',
    'Name\tManager\n\tAda\nAda\t',
    'flowchart,from,to\nx,a,b',
    'pie,from,to\nx,a,b',
    'timeline of May\nfrom,to\na,b',
    '(from),(to)\na,b',
    'id\na b\nb c',
    'sep=:\nfrom:to\na:b',
    'sep= \nfrom to\na b',
    'Staff\nid,name\n1,Ada Birch\n2,Ben Alder',
  ])('in %j', (text) => {
    expect(readGraph(text).format).toBe('csv');
  });

  it('whatever its name', () => {
    for (const fileName of ['a.net', 'a.xls', 'a.xlsx', 'a.edges', 'a.gml', 'a.md', 'a.yaml']) {
      expect(readGraph('from,to\na,b', { fileName }).format).toBe('csv');
    }
    expect(readGraph('1,2\n2,3', { fileName: 'a.xls' }).format).toBe('csv');
  });

  it('if columns or nodes are given', () => {
    expect(edgesOf(readGraph('1 2', { nodes: 'id,label\n1,A\n2,B' }))).toEqual(['A>B']);
    expect(readGraph('x,A,B\nA,0,1\nB,1,0', { columns: { source: 'A', target: 'B' } }).format).toBe(
      'csv',
    );
  });
});

it('tells a DOT graph from a Mermaid one', () => {
  for (const text of [
    'graph LR {\na -- b }',
    'graph\n{ a -- b }',
    'graph TD\n{ a -- b }',
    'graph "G" /* c */ { a -- b }',
  ]) {
    expect(readGraph(text).format).toBe('dot');
  }
  for (const text of [
    'graph TD\n a{b} --> c',
    'graph\n a[b] --> c',
    '%% A note\ngraph LR; a{b} --> c',
  ]) {
    expect(edgesOf(readGraph(text))).toEqual(['b>c']);
  }
});

it('tells a matrix that is longer than what is looked at', () => {
  const row = (at: number): string =>
    Array.from({ length: 400 }, (_, to) => Number(to === at + 1)).join(' ');
  const graph = readGraph(Array.from({ length: 400 }, (_, at) => row(at)).join('\r\n'));
  expect([graph.format, graph.edges.length]).toEqual(['matrix', 399]);
});

describe('a file that cannot be read is named', () => {
  const zip = (name: string, text = ''): Uint8Array =>
    zipSync({ [name]: Buffer.from(text) }, { level: 0 });
  const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');
  const office = (part: string): Buffer =>
    Buffer.concat([latin1('\xd0\xcf\x11\xe0'), Buffer.from(part, 'utf16le')]);
  it.each<[string, string | Uint8Array, string?]>([
    ['draw.io', '<mxfile><diagram/></mxfile>'],
    ['YAML', 'name: farm\njobs:\n  press:\n    needs: pick'],
    ['YAML', '- pears\n- apples', 'fruit.yml'],
    ['PlantUML', '@startuml\na --> b\n@enduml'],
    ['D2', 'a -> b', 'farm.d2'],
    ['Yarn', '# yarn lockfile v1\n\npress@^2:\n  version "2.0.0"'],
    ['pnpm', "lockfileVersion: '9.0'\n"],
    ['NEXUS', '#NEXUS\nbegin trees;'],
    ['SVG', '<?xml version="1.0"?><svg/>'],
    ['Mermaid "sequenceDiagram"', 'sequenceDiagram\n a->>b: Hello'],
    ['Mermaid "pie"', '# Fruit\n\n```mermaid\npie title Fruit\n```', 'a.md'],
    ['PDF', latin1('%PDF-1.7\n')],
    ['an image', latin1('\x89PNG\r\n')],
    ['gzip', latin1('\x1f\x8b\x08'), 'a.csv'],
    ['.xls', office('Workbook')],
    ['password', office('EncryptedPackage')],
    ['.ods', zip('mimetype', 'application/vnd.oasis.opendocument.spreadsheet')],
    ['Word', zip('word/document.xml')],
    ['Visio', zip('visio/document.xml')],
    ['ZIP', zip('a.csv')],
    ['no format that is known', 'Pears\nApples\nPlums'],
  ])('as %s', (kind, content, fileName) => {
    expect(() => readGraph(content, { fileName })).toThrow(
      new RegExp(`he file is .*${kind}.*; \\w+`),
    );
  });
});

it('tells an outline with a comma in each line from an indented table', () => {
  const staff = readGraph('Ada Birch, Director\n  Ben Alder, Clerk\n  Cy Elm, Cook');
  expect([staff.format, staff.edges.length]).toEqual(['outline', 2]);
  expect(readGraph('a,b\n  b,c\n  c,d').format).toBe('csv');
  expect(readGraph('10,20\n 1, 2').format).toBe('csv');
});

it('reads a .csv file whose columns are parted by spaces', () => {
  const { edges } = readGraph('"from" "to"\n"Ada Birch" "Ben"', { fileName: 'links.csv' });
  expect(edges).toEqual([{ source: 'Ada Birch', target: 'Ben' }]);
});

it.each([
  ['a.txt', 'Sales\n  Ada, Manager, Name\n  Ben\nShop\n  Cy', 'outline', 3],
  ['a.md', '# Trips\n- Pears\n- From | To', 'markdown', 2],
  ['a.md', '# Plan\n\n| Name | Manager |\n|--|--|\n| a | b |\n\n## B\n- x\n- y', 'markdown', 3],
  ['a.md', '# Links\n\n| From | To |\n|--|--|\n| a | b |', 'csv', 1],
  ['a.txt', '* Farm\n** Orchard\n*** Pears\n** Shop', 'outline', 3],
  ['a.txt', 'Home\n- About\n-- Team\n- Shop', 'outline', 3],
  ['a.txt', '3\n0 1 1\n1 0 0\n1 0 0', 'matrix', 2],
])('reads %s with %j as %s', async (fileName, text, format, edges) => {
  const graph = await readGraphAsync(text, { fileName });
  expect([graph.format, graph.edges.length]).toEqual([format, edges]);
});
