import { expect, it } from 'vitest';
import { readJson, type FileGraph } from '../json.js';

const read = (json: unknown): FileGraph => readJson(JSON.stringify(json), { strict: true });
const cards = ({ nodes }: FileGraph) =>
  nodes.map(({ style }) => style?.table?.rows[0][0].text.map(({ text }) => text).join(''));

it('gives a list of employees cards, and leaves their labels and data as they are', () => {
  const graph = read([
    { id: 1, name: 'Ada', title: 'Director', height: 1.68 },
    { id: 2, name: 'Ben', title: 'Clerk', managerId: 1 },
  ]);
  expect(cards(graph)).toEqual(['Ada\nDirector', 'Ben\nClerk']);
  expect(graph.nodes[0]).toMatchObject({ label: 'Ada', data: { title: 'Director', height: 1.68 } });
  expect(graph.nodes[0].height).toBeUndefined();
});

it('finds managers by full name and by e-mail', () => {
  const { nodes, edges } = read([
    { id: 1, firstName: 'Ada', lastName: 'Birch', email: 'ada@example.org' },
    { id: 2, firstName: 'Ben', lastName: 'Alder', manager: 'Ada Birch' },
    { id: 3, firstName: 'Cy', lastName: 'Elm', manager: 'ada@example.org' },
  ]);
  expect(nodes.map(({ label }) => label)).toEqual(['Ada Birch', 'Ben Alder', 'Cy Elm']);
  expect(edges.map(({ source }) => source)).toEqual([1, 1]);
});

it('gives cards to a nested tree only if it is of people', () => {
  const below = [{ name: 'Ben', title: 'Clerk' }];
  const staff = read({ name: 'Ada', title: 'Director', reports: below });
  expect(cards(staff)).toEqual(['Ada\nDirector', 'Ben\nClerk']);
  expect(cards(read({ name: 'Pages', children: below }))).toEqual([undefined, undefined]);
});

it('keeps among the data a style whose image it leaves out', () => {
  const style = { fill: 'red', image: 'ada.png' };
  const [node] = read({ nodes: [{ id: 'a', style }], edges: [] }).nodes;
  expect(node).toEqual({ id: 'a', style: { fill: 'red' }, data: { style } });
});
