import { expect, it } from 'vitest';
import { edgesOf, warningsOf } from '../graph.fixture.js';
import { readGraph } from '../index.js';

it('reads names, lengths and comments', () => {
  const graph = readGraph(
    "[&R] (Pyrus_communis:1e-1,\n  ('Ada''s (x)':2[&&NHX:S=pear],) 90 : 3)Root;",
  );
  expect(edgesOf(graph)).toEqual(['Root>Pyrus communis', 'Root>90', "90>Ada's (x)", '90>4']);
  expect(graph.edges.map(({ data }) => data?.length)).toEqual([0.1, 3, 2, undefined]);
  expect(graph.nodes[3].data).toEqual({ S: 'pear' });
});

it('draws the first of several trees', () => {
  const graph = readGraph('(a,b);\n(c,d);');
  expect([graph.nodes.length, warningsOf(graph)]).toEqual([
    3,
    [expect.stringMatching(/^Line 2: .*several trees/)],
  ]);
});

it.each(['((a,b);', '(a,b));', '(a:x,b);', "(a,'b);", '(a)(b);'])('refuses %j', (text) => {
  expect(() => readGraph(text, { format: 'newick' })).toThrow(/not valid Newick/);
});
