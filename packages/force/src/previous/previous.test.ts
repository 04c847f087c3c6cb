import { distance } from '@espalier/core';
import {
  arbitraryGraph,
  checkDrawing,
  forAll,
  groupedGraph,
  measure,
  mesh,
  nearPlanarGraph,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cose, force, fruchtermanReingold, springElectrical } from '../index.js';
import * as slim from '../slim.js';

const stored = (result) => JSON.parse(JSON.stringify(result));
const meanLength = (result) =>
  result.edges.reduce(
    (sum, { source, target }) => sum + distance(result.position(source), result.position(target)),
    0,
  ) / result.edges.length;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The ids that have moved, apart from a common shift. */
function movedOf(before, after, ids) {
  const [dx, dy] = ['x', 'y'].map((axis) =>
    ids.map((id) => after.position(id)[axis] - before.position(id)[axis]),
  );
  const shift = { x: median(dx), y: median(dy) };
  return ids.filter((_, at) => distance({ x: dx[at], y: dy[at] }, shift) > 1e-4);
}

const point = fc.record({
  x: fc.integer({ min: -900, max: 900 }),
  y: fc.integer({ min: -900, max: 900 }),
});
const graphs = fc.boolean().chain((groupEdges) =>
  arbitraryGraph({
    maxNodes: 16,
    loops: true,
    parallel: true,
    labels: true,
    zeroSizes: true,
    groupEdges,
  }),
);
/** Fields for some nodes, by a number that is wrapped to the graph's size. */
const some = (fields) => fc.array(fc.tuple(fc.nat(99), fields), { maxLength: 4 });
const withFields = ({ nodes, edges }, extras) => ({
  nodes: nodes.map((node, at) =>
    Object.assign(
      { ...node },
      ...extras.filter(([key]) => key % nodes.length === at).map(([, own]) => own),
    ),
  ),
  edges,
});

/** Each takes a graph and two of its nodes. */
const EDITS = {
  'add a leaf': ({ nodes, edges }, a) => ({
    nodes: [{ id: 'new', parent: a.parent }, ...nodes],
    edges: [{ source: a.id, target: 'new' }, ...edges],
  }),
  'add an edge': ({ nodes, edges }, a, b) => ({
    nodes,
    edges: [...edges, { source: a.id, target: b.id }],
  }),
  'remove a node': ({ nodes, edges }, a) => ({
    nodes: nodes
      .filter((node) => node !== a)
      .map((node) => (node.parent === a.id ? { ...node, parent: a.parent } : node)),
    edges: edges.filter(({ source, target }) => source !== a.id && target !== a.id),
  }),
  'remove an edge': ({ nodes, edges }, a) => {
    const gone = edges.find(({ source, target }) => source === a.id || target === a.id);
    return { nodes, edges: edges.filter((edge) => edge !== gone) };
  },
  'resize a node': ({ nodes, edges }, a) => ({
    nodes: nodes.map((node) => (node === a ? { ...node, width: 150, height: 70 } : node)),
    edges,
  }),
};
const edits = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(999), fc.nat(999));
const pickTwo = ({ nodes }, [, a, b]) => [nodes[a % nodes.length], nodes[b % nodes.length]];
const edited = (graph, edit) =>
  graph.nodes.length > 0 ? EDITS[edit[0]](graph, ...pickTwo(graph, edit)) : graph;

describe.each(Object.entries({ force, springElectrical, fruchtermanReingold, cose }))(
  '%s with previous',
  (name, layout) => {
    it('repeats its own drawing exactly, also one that an edit led to', () => {
      const fields = fc.oneof(
        point,
        point.map((at) => ({ ...at, fixed: true })),
        fc.constant({ direction: 'left' }),
      );
      const options = fc.record(
        {
          seed: fc.nat(9),
          edgeLength: fc.constantFrom(30, 200),
          avoidOverlap: fc.boolean(),
          routing: fc.constantFrom('orthogonal', 'spline', 'none'),
          origin: point,
          boundingBox: fc.constantFrom({ left: 3, top: 5, width: 400, height: 2000 }, undefined),
          groupLayout: fc.constantFrom(
            () => force,
            () => cose,
            undefined,
          ),
        },
        { requiredKeys: [] },
      );
      forAll(fc.tuple(graphs, some(fields), options, edits), ([plain, extras, own, edit]) => {
        const graph = withFields(plain, extras);
        const first = layout(graph, own);
        expect(layout(graph, { ...own, previous: first }).toJSON()).toEqual(first.toJSON());
        const changed = edited(graph, edit);
        const second = stored(layout(changed, { ...own, previous: first }));
        expect(stored(layout(changed, { ...own, previous: second }))).toEqual(second);
      });
    });

    it('repeats a large drawing, and a slim layout’s', () => {
      for (const graph of [nearPlanarGraph(2500), groupedGraph(300)]) {
        const previous = stored(layout(graph));
        expect(stored(layout(graph, { previous }))).toEqual(previous);
      }
      const graph = nearPlanarGraph(24);
      const previous = slim[name](graph);
      expect(layout(graph, { previous }).toJSON()).toEqual(previous.toJSON());
    });

    it('repeats a group with a loop and one member, beside a lone node', () => {
      const nodes = [
        { id: 'G' },
        { id: 'H', parent: 'G' },
        { id: 'a', parent: 'H' },
        { id: 'b', parent: 'G' },
      ];
      const graph = { nodes, edges: [{ source: 'H', target: 'H' }] };
      const previous = stored(layout(graph));
      expect(stored(layout(graph, { previous }))).toEqual(previous);
    });

    it('keeps the guarantees after any edit', () => {
      forAll(fc.tuple(graphs, edits), ([graph, edit]) => {
        const input = edited(graph, edit);
        checkDrawing(layout(input, { previous: layout(graph) }).toJSON(), { input });
      });
    });

    it('moves nothing that is far from an edit', () => {
      const drawings = [nearPlanarGraph(150), mesh(12, 12)].map((graph) => [graph, layout(graph)]);
      forAll(
        fc.tuple(fc.nat(1), edits),
        ([which, edit]) => {
          const [graph, previous] = drawings[which];
          const [a, b] = pickTwo(graph, edit);
          const input = edited(graph, edit);
          const result = layout(input, { previous });
          checkDrawing(result.toJSON(), { input });
          const ids = graph.nodes.filter((node) => node !== a).map(({ id }) => id);
          // Near is within two edges, or at the end of a row of pushes from there.
          let near = edit[0] === 'add an edge' ? [a.id, b.id] : [a.id];
          for (let hop = 0; hop < 2; hop++) {
            const ends = graph.edges.map(({ source, target }) => [source, target]);
            near = [...near, ...ends.filter((both) => both.some((id) => near.includes(id))).flat()];
          }
          const moved = movedOf(previous, result, ids);
          const reached = new Set(near.filter((id) => id !== a.id || edit[0] !== 'remove a node'));
          for (const from of reached) {
            const isBeside = (id) =>
              [previous, result].some(
                (drawing) => distance(drawing.position(id), drawing.position(from)) < 250,
              );
            for (const id of moved.filter(isBeside)) reached.add(id);
          }
          expect(moved.filter((id) => !reached.has(id))).toEqual([]);
          expect(moved.length).toBeLessThan(ids.length / 4);
          if (edit[0] === 'add a leaf')
            expect(distance(result.position('new'), result.position(a.id))).toBeLessThan(
              2.5 * meanLength(previous),
            );
        },
        { runs: 40 },
      );
    });

    it('leaves the members of a group where they were when it gains one', () => {
      const ring = (group) => ({
        nodes: [
          { id: group },
          ...Array.from({ length: 12 }, (_, at) => ({ id: group + at, parent: group })),
        ],
        edges: Array.from({ length: 12 }, (_, at) => ({
          source: group + at,
          target: group + ((at + 1) % 12),
        })),
      });
      const parts = [...'ABC'].map(ring);
      const graph = {
        nodes: parts.flatMap(({ nodes }) => nodes),
        edges: [
          ...parts.flatMap(({ edges }) => edges),
          { source: 'A0', target: 'B0' },
          { source: 'B6', target: 'C0' },
        ],
      };
      const previous = layout(graph, {
        edgeLength: ({ source, target }) => (source[0] === target[0] ? 100 : 1500),
      });
      const input = EDITS['add a leaf'](graph, { id: 'C6', parent: 'C' });
      const result = layout(input, {
        previous,
        edgeLength: ({ source, target }) =>
          source[0] === target[0] || target === 'new' ? 100 : 1500,
      });
      const ids = graph.nodes.filter(({ parent }) => parent).map(({ id }) => id);
      expect(movedOf(previous, result, ids).filter((id) => !/^C[567]$/.test(id))).toEqual([]);
    });

    it('brings a small part over to the one that it is linked to', () => {
      const { nodes, edges } = mesh(10, 10);
      const graph = {
        nodes: [...nodes, { id: 'a' }, { id: 'b' }, { id: 'c' }],
        edges: [...edges, { source: 'a', target: 'b' }, { source: 'b', target: 'c' }],
      };
      const previous = layout(graph);
      const far = nodes.toSorted(
        (p, q) =>
          distance(previous.position(q.id), previous.position('a')) -
          distance(previous.position(p.id), previous.position('a')),
      )[0].id;
      const result = layout(
        { ...graph, edges: [...graph.edges, { source: far, target: 'a' }] },
        { previous },
      );
      expect(distance(result.position('a'), result.position(far))).toBeLessThan(250);
    });

    it('settles from a drawing with other options, other sizes, or of another layout', () => {
      const graph = mesh(6, 6);
      const previous = layout(graph, { edgeLength: 100 });
      expect(
        meanLength(layout(graph, { previous, edgeLength: 160 })) / meanLength(previous),
      ).toBeGreaterThan(1.3);
      const bare = { edges: graph.edges };
      expect(
        meanLength(layout(bare, { previous: layout(bare), nodeSize: { width: 150, height: 150 } })),
      ).toBeGreaterThan(180);
      const other = (layout === force ? springElectrical : force)(graph, { edgeLength: 100 });
      const result = layout(graph, { previous: other, edgeLength: 100 });
      expect(
        movedOf(
          other,
          result,
          graph.nodes.map(({ id }) => id),
        ).length,
      ).toBeGreaterThan(30);
      expect(measure(result.toJSON()).crossings).toBe(0);
    });

    it('notices a node that was moved in the drawing, and nodes that are all on one point', () => {
      const input = {
        edges: Array.from({ length: 12 }, (_, at) => ({ source: at, target: (at + 1) % 12 })),
      };
      const previous = stored(layout(input));
      const [first, , , , , , opposite] = previous.nodes;
      first.x += Math.round(opposite.x - first.x);
      first.y += Math.round(opposite.y - first.y);
      checkDrawing(layout(input, { previous }).toJSON());
      for (const node of previous.nodes) node.x = node.y = 7;
      checkDrawing(layout(input, { previous }).toJSON());
    });
  },
);
