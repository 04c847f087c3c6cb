import { expect, it } from 'vitest';
import { edgesOf, warningsOf } from '../graph.fixture.js';
import { readGraph } from '../index.js';

it('reads names, weights, entities and nested attributes', () => {
  const graph = readGraph(`Creator "igraph"\nVersion 1\n# A note\ngraph\n[
    node [ id 0 name "Caf&#233; &quot;A&quot;" tag 1 tag 2 at [ x 1 ] ]
    node [ id 1 label "A \\"B\\" [c]" path "C:\\" ]
    edge [ source 0 target 1 value 2.5 ] ]`);
  expect([graph.isDirected, edgesOf(graph)]).toEqual([false, ['Café "A">A "B" [c]:2.5']]);
  expect(graph.nodes.map(({ data }) => data)).toEqual([
    { tag: [1, 2], at: { x: 1 } },
    { path: 'C:\\' },
  ]);
});

it('reads the looks and groups of yEd', () => {
  const graph = readGraph(`Creator "yFiles" graph [ directed 1
    node [ id 0 gid 2 graphics [ x 5 y 6 w 80 h 30 customconfiguration "com.yworks.flowchart.decision" fill "#FFCC00" ] LabelGraphics [ text "<html><b>Ripe?</b></html>" ] ]
    node [ id 1 label "Pack" ]
    node [ id 2 label "Shed" isGroup 1 ]
    edge [ source 0 target 1 graphics [ style "dashed" targetArrow "white_delta" Line [ point [ ] point [ ] point [ ] ] ] ]
    edge [ source 1 target 0 graphics [ fill "#000000" ] ] ]`);
  expect(graph.nodes[0]).toMatchObject({
    label: 'Ripe?',
    parent: 2,
    x: 5,
    y: 6,
    width: 80,
    shape: 'diamond',
    style: { fill: '#FFCC00' },
  });
  expect(graph.edges.map(({ style }) => style)).toEqual([
    { dash: [6, 4], targetArrow: 'open-triangle' },
    { stroke: '#000000', targetArrow: 'none' },
  ]);
  expect(warningsOf(graph)).toEqual([expect.stringContaining('bends')]);
});

it.each([
  ['graph [\nnode [ id 1\n', /^Line 2: .*never closed/],
  ['graph [\nnode [ id ] ]', /^Line 2: .*"id" has no value/],
  ['graph [\n\nlabel "a ]', /^Line 3: .*quote/],
])('refuses %j', (text, message) => {
  expect(() => readGraph(text)).toThrow(message);
});
