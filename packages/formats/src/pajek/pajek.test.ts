import { expect, it } from 'vitest';
import { edgesOf, warningsOf } from '../graph.fixture.js';
import { readGraph } from '../index.js';

it('reads pairs, lists and a matrix', () => {
  const graph = readGraph(
    '% A note\n*Network Farm\n*Vertices 3\n1 "Big vat"\n*Arcs :1 "feeds"\n1 2 2 l "x y" c Red\n*Edgeslist\n3 1 2\n*Matrix\n0 0 0\n0 0 4\n0 0 0',
  );
  expect([graph.title, edgesOf(graph)]).toEqual([
    'Farm',
    ['Big vat>2:2|x y', '3>Big vat', '3>2', '2>3:4'],
  ]);
  expect(graph.edges.map(({ style }) => style)).toEqual([
    { stroke: 'red' },
    { targetArrow: 'none' },
    { targetArrow: 'none' },
    undefined,
  ]);
});

it('makes positions pixels, unless they are all one', () => {
  const [a, b] = readGraph('*Vertices 2\n1 a 0.1 0.2 0.5 box ic LightGreen\n2 b 0.9 0.2').nodes;
  expect(a).toMatchObject({ shape: 'rectangle', style: { fill: 'lightgreen' } });
  expect((b.x ?? 0) - (a.x ?? 0)).toBeGreaterThan(200);
  expect(
    readGraph('*vertices 2\n1 a 0.0 0.0 ellipse\n2 b 0.0 0.0 ellipse').nodes[0].x,
  ).toBeUndefined();
});

it('reads the first network of a project, with its partitions', () => {
  const graph = readGraph(
    '*Network A\n*Vertices 2\n*Edges\n1 2\n*Partition Side\n*Vertices 2\n5\n6\n*Network B\n*Vertices 9',
  );
  expect(graph.nodes.map(({ data }) => data)).toEqual([{ Side: 5 }, { Side: 6 }]);
  expect(warningsOf(graph)).toEqual([expect.stringContaining('several networks')]);
});

it('reads the labels of TGF', () => {
  expect(edgesOf(readGraph('a Big vat\nb\n#\na b pours into'))).toEqual(['Big vat>b|pours into']);
});
