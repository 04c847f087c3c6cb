import { fromTree } from '@espalier/core';
import { layered } from '@espalier/layered';
import { arbitraryGraph, checkDrawing } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { prepare } from '../layout/run-layout.js';
import { State } from '../state.js';
import { inputOf } from './parts.js';

const graphOf = (text, groups = {}) => {
  const edges = text.split(' ').map(([source, target]) => ({ source, target }));
  const ids = new Set([...text.replaceAll(' ', ''), ...Object.entries(groups).flat().join('')]);
  const parentOf = (id) => Object.keys(groups).find((group) => groups[group].includes(id));
  return { nodes: [...ids].map((id) => ({ id, parent: parentOf(id) })), edges };
};
const draw = (graph, collapsed) => layered(inputOf(prepare(new State({ graph, collapsed }))[0]));
const shown = (graph, collapsed) => {
  const { nodes, edges } = draw(graph, collapsed).toJSON();
  return [
    nodes
      .map(({ id }) => id)
      .sort()
      .join(''),
    ...edges.map(({ source, target }) => source + target),
  ].join(' ');
};

describe('collapsing', () => {
  it.each([
    ['hides a subtree', 'ab bc cd ae', {}, 'b', 'abe ab ae'],
    ['keeps a node that another path reaches', 'ab ac bd cd be', {}, 'b', 'abcd ab ac cd'],
    ['hides it once every path is closed', 'ab ac bd cd', {}, 'bc', 'abc ab ac'],
    ['starts a cycle at its first node', 'ab bc ca', {}, 'b', 'ab ab'],
    ['hides a cycle that is given before its root', 'bc cb ab', {}, 'a', 'a'],
    ['keeps a loop', 'aa ab', {}, 'a', 'a aa'],
    [
      'ends edges on a closed group, once for each pair',
      'ab ac bc cd',
      { G: 'bc' },
      'G',
      'Gad aG Gd',
    ],
    ['takes the outermost closed group', 'ab', { G: 'H', H: 'b' }, 'GH', 'Ga aG'],
    ['hides a group with all its members', 'ab bc', { G: 'bc' }, 'a', 'a'],
    ['hides the members of a group that an edge enters', 'aG bc', { G: 'bc' }, 'a', 'a'],
  ])('%s', (_, edges, groups, collapsed, expected) => {
    expect(shown(graphOf(edges, groups), [...collapsed])).toBe(expected);
  });

  it("gives the layout the caller's own objects", () => {
    const root = { kids: [{ kids: [{}] }, {}] };
    const result = draw(fromTree({ root, children: (node) => node.kids }), [root.kids[0]]);
    expect(result.nodes).toHaveLength(3);
    expect(result.nodes[2]).toBe(root.kids[1]);
    expect(result.position(root.kids[1]).y).toBeGreaterThan(result.position(root).y);
  });

  it('leaves a sound drawing of any graph', () => {
    fc.assert(
      fc.property(arbitraryGraph(), fc.integer({ min: 1, max: 4 }), (graph, every) => {
        const drawing = draw(
          graph,
          graph.nodes.filter((_, at) => at % every === 0),
        ).toJSON();
        checkDrawing(drawing);
        expect(drawing.nodes.length > 0).toBe(graph.nodes.length > 0);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});
