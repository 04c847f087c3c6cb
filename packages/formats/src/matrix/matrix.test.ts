import { expect, it } from 'vitest';
import { edgesOf, warningsOf } from '../graph.fixture.js';
import { readGraph } from '../index.js';

it.each([
  ',a,b,c\na,0,2,0\nb,0,0,1.5\nc,0,0,0',
  'Trade\n\nFrom / to;A;B;C;\na;-;2;;\nb;;-;1,5;\nc;;;-;',
  '"a" "b" "c"\n"a" 0 2 0\n"b" 0 0 1.5\n"c" 0 0 0',
  '     a    b    c\na  0.0  2.0  0.0\nb  0.0  0.0  1.5\nc  0.0  0.0  0.0',
  '\tc\tb\ta\na\t0\t2\t0\nb\t1.5\t0\t0\nc\t0\t0\t0',
  '| | a | b | c |\n|---|---|---|---|\n| a | | 2 | |\n| b | | | 1.5 |\n| c | | | |',
])('reads %j', (text) => {
  const graph = readGraph(text, { strict: true });
  expect([graph.format, graph.isDirected, edgesOf(graph)]).toEqual([
    'matrix',
    true,
    ['a>b:2', 'b>c:1.5'],
  ]);
});

it.each([
  ['0 1 0\n1 0 1\n0 1 0', ['1>2', '2>3']],
  ['[[0,1,0],[1,0,1],[0,1,0]]', ['1>2', '2>3']],
  [',0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0', ['0>1', '1>2']],
  ['a,b,c\n0,1,0\n1,0,1\n0,1,0', ['a>b', 'b>c']],
])('takes the symmetric %j as undirected', (text, edges) => {
  const graph = readGraph(text);
  expect([graph.isDirected, edgesOf(graph)]).toEqual([false, edges]);
});

it('leaves out totals and a full diagonal, with a warning each', () => {
  const graph = readGraph(',a,b,c,Total\na,1,1,0,2\nb,0,1,0,1\nc,0,0,1,1');
  expect([edgesOf(graph), warningsOf(graph).length]).toEqual([['a>b'], 2]);
});

it('reads two sides with different names if it is told to', () => {
  expect(edgesOf(readGraph(',x,y,z\na,1,0,0\nb,0,1,1', { format: 'matrix' }))).toEqual([
    'a>x',
    'b>y',
    'b>z',
  ]);
});

it('points out a cell that is no number', () => {
  expect(() => readGraph(',a,b\na,0,#DIV/0!\nb,1,0')).toThrow('Line 2: "#DIV/0!" is not a number');
  expect(() => readGraph('0 1\n1 0 1', { format: 'matrix' })).toThrow(/^Line 2: .*3 values/);
});

it.each([
  ['coordinate real general\n% A note\n2 2 2\n1 2 2.5D0\n2 1 0', ['1>2:2.5']],
  ['coordinate complex hermitian\n2 2 1\n2 1 3 4', ['2>1:5']],
  ['coordinate pattern general\n1 2 1\n1 2', ['row 1>column 2']],
  ['array integer general\n2 2\n0\n3\n0\n0', ['2>1:3']],
  ['array real symmetric\n3 3\n0\n2\n0\n0\n4\n0', ['2>1:2', '3>2:4']],
  ['array real skew-symmetric\n3 3\n2\n0\n4', ['2>1:2', '3>2:4']],
])('reads the Matrix Market %j', (text, edges) => {
  expect(edgesOf(readGraph(`%%MatrixMarket matrix ${text}`, { strict: true }))).toEqual(edges);
});

it('checks the size that Matrix Market states', () => {
  const read = (text: string) =>
    readGraph(`%%MatrixMarket matrix coordinate pattern general\n${text}`);
  expect(() => read('2 2 1\n3 1')).toThrow(/^Line 3: .*outside/);
  expect(() => read('1e12 1e12 0')).toThrow(/limits.nodes/);
  expect(warningsOf(read('2 2 2\n1 2'))).toEqual([expect.stringContaining('not the 2')]);
});
