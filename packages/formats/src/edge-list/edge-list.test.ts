import { expect, it } from 'vitest';
import { edgesOf, warningsOf } from '../graph.fixture.js';
import { readGraph } from '../index.js';

it.each([
  ["a b {'weight': 2, 'label': 'x, y', 'at': (1, 2)}\nb c {}", ['a>b:2|x, y', 'b>c']],
  ['(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}', ['(0, 0)>(0, 1)', '(0, 1)>(1, 1)']],
  [' 1   2  0.5 # why\n10   2  1,5', ['1>2:0.5', '10>2:1.5']],
  ['"Ada Birch" Ben\nBen Cora', ['Ada Birch>Ben', 'Ben>Cora']],
  ['from to year weight\na b 1999 3', ['a>b:3']],
  ['Pick pears -> Press -> Sell\nPress -- Vat', ['Pick pears>Press', 'Press>Sell', 'Press>Vat']],
  ['# GMT Sat Jan 2\n0 1 2\n1 2', ['0>1', '0>2', '1>2']],
  ['% bip unweighted\n1 1\n1 2', ['1>1′', '1>2′']],
])('reads %j', (text, edges) => {
  const graph = readGraph(text, { strict: true });
  expect([graph.format, edgesOf(graph)]).toEqual(['edge-list', edges]);
});

it('heeds the comments of SNAP', () => {
  const graph = readGraph(
    '# Undirected graph: farm.txt\n# FromNodeId\tToNodeId\n0\t1\n# More\n1\t2\n',
  );
  expect([graph.isDirected, edgesOf(graph)]).toEqual([false, ['0>1', '1>2']]);
});

it('warns once of negative weights, and keeps them', () => {
  const graph = readGraph('1 2 -1\n2 3 -2');
  expect([warningsOf(graph).length, graph.edges.map(({ data }) => data?.weight)]).toEqual([
    1,
    [-1, -2],
  ]);
});

it('takes further words for a label', () => {
  expect(edgesOf(readGraph('a b sells to', { format: 'edge-list' }))).toEqual(['a>b|sells to']);
});

it('points out a first line that may be the numbers of nodes and edges', () => {
  const read = (first: string) => readGraph(`${first}\n1 2\n2 3\n3 4`, { strict: true }).warnings;
  expect(read('4 3')).toEqual([{ line: 1, message: expect.stringContaining('put # before it') }]);
  expect(read('1 3')).toEqual([]);
});
