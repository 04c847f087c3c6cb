import { expect, it } from 'vitest';
import { edgesOf } from '../graph.fixture.js';
import { readJson } from '../json.js';

it.each([
  { name: 'a', pets: [{ name: 'x' }], team: [{ name: 'b', team: [{ name: 'c', team: 0 }] }] },
  { name: 'a', tags: ['x'], departments: [{ name: 'b', people: [{ name: 'c' }] }] },
  [{ who: 'a', kids: [{ who: 'b', kids: ['c'] }] }],
  { text: 'a', nodes: [{ text: 'b', nodes: [{ text: 'c' }] }] },
  { data: { name: 'a', items: [{ name: 'b', items: [{ name: 'c' }] }] } },
  { staff: [{ id: 'a' }, { id: 'b', parent: 'a' }, { id: 'c', parent: 'b' }] },
])('finds the children in %j', (json) => {
  expect(edgesOf(readJson(JSON.stringify(json)))).toEqual(['a>b', 'b>c']);
});

it('leaves other lists alone where there are "children"', () => {
  const { nodes } = readJson('{"name":"a","children":[],"reports":[{"name":"b"}]}');
  expect(nodes).toEqual([{ id: 0, label: 'a', data: { reports: [{ name: 'b' }] } }]);
});
