import { checkDrawing, forAll, groupedGraph, measure, mesh, star } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cose, force, fruchtermanReingold, springElectrical } from './index.js';

const crossingsOf = (result) => measure(result.toJSON()).crossings;
const placed = ({ nodes, edges }, fieldsOf) => ({
  nodes: nodes.map((node, at) => ({ ...node, ...fieldsOf(at, node) })),
  edges,
});

/** Groups that each hold the next, and `size` nodes with an edge to the next one's first. */
function nested(depth, size) {
  const [nodes, edges] = [[], []];
  for (let level = 0; level < depth; level++) {
    nodes.push({ id: level, parent: level ? level - 1 : undefined });
    for (let at = 0; at < size; at++) {
      nodes.push({ id: `${level} ${at}`, parent: level });
      if (level) edges.push({ source: `${level - 1} ${at}`, target: `${level} 0` });
    }
  }
  return { nodes, edges };
}

const STARTS = {
  'a row': (at) => ({ x: 100 * at, y: 0 }),
  'a column': (at) => ({ x: 3, y: -40 * at }),
  'a diagonal': (at) => ({ x: 70 * at, y: 30 * at }),
  'nearly a row': (at) => ({ x: 100 * at, y: (at * 137) % 300 }),
  'a row and one far node': (at) => ({ x: 100 * at, y: at === 9 ? 3000 : 0 }),
  'a row with a fixed node': (at) => ({ x: 100 * at, y: 0, fixed: at === 0 }),
  'three points': (at) => ({ x: 100 * (at % 3), y: 90 * ((at % 3) & 1) }),
  'a tiny square': (at) => ({ x: (at % 8) / 1000, y: (at >> 3) / 1000 }),
  'one fixed node': (at) => at === 20 && { x: 1, y: 1, fixed: true },
};

describe.each(Object.entries({ force, springElectrical, fruchtermanReingold, cose }))(
  '%s',
  (_, layout) => {
    it.each(Object.entries(STARTS))('unfolds from %s', (_, start) => {
      const input = placed(mesh(8, 8), start);
      const result = layout(input);
      checkDrawing(result.toJSON(), { input });
      expect(crossingsOf(result)).toBe(0);
    });

    it('unfolds a row whose nodes are mostly fixed', () => {
      const nodes = [0, 1, 2].map((id) => ({
        id,
        x: 60 * id,
        y: 0,
        width: 9,
        height: 9,
        fixed: id !== 1,
      }));
      const edges = [0, 1].map((source) => ({ source, target: source + 1 }));
      expect(Math.abs(layout({ nodes, edges }, { edgeLength: 200 }).position(1).y)).toBeGreaterThan(
        50,
      );
    });

    it.each([[1], [4], [3, { edgeLength: 100 }]])(
      'grows linearly with the depth of nesting, with %d nodes a level',
      (size, options) => {
        const [shallow, deep] = [50, 200].map((depth) => {
          const { width, height } = layout(nested(depth, size), options).bounds;
          return Math.max(width, height) / depth;
        });
        expect(deep).toBeLessThan(Math.min(1.2 * shallow, 600));
        const input = nested(12, size);
        checkDrawing(layout(input, options).toJSON(), { input });
      },
    );

    it.each([
      [
        'many components',
        {
          edges: Array.from({ length: 1000 }, (_, at) => ({
            source: `${at >> 1}`,
            target: `${at} leaf`,
          })),
        },
        500,
      ],
      ['deep nesting', nested(200, 1), 100],
      ['a hub', star(2000), 80],
    ])('pauses often on %s', (_, input, least) => {
      expect(
        [...layout[Symbol.for('espalier.steps')](input, { routing: 'none' })].length,
      ).toBeGreaterThan(least);
    });
  },
);

describe('cose with fixed nodes', () => {
  it('draws as it would without one, wherever and however deep that is', () => {
    const graph = groupedGraph(40);
    const free = cose(graph);
    const groups = new Set(graph.nodes.map(({ parent }) => parent));
    const linked = new Set(graph.edges.flatMap(({ source, target }) => [source, target]));
    graph.nodes.forEach(({ id }, chosen) => {
      if (!groups.has(id) && !linked.has(id)) return;
      const at = { x: 100 * chosen, y: -5000 };
      const input = placed(graph, (own) => own === chosen && { ...at, fixed: true });
      const result = cose(input);
      expect(result.position(id)).toEqual(at);
      checkDrawing(result.toJSON(), { input });
      expect(crossingsOf(result)).toBe(crossingsOf(free));
    });
  });

  it('keeps a ring of groups free of crossings', () => {
    const members = [...'ABCDEFGHIJKL'].map((id, at) => ({
      id,
      parent: `G${Math.floor(at / 3)}`,
      width: 33,
    }));
    const groups = [0, 1, 2, 3].map((at) => ({
      id: `G${at}`,
      label: 'G',
      parent: at < 2 ? 'West' : undefined,
    }));
    const input = {
      nodes: [
        ...members.with(11, { ...members[11], x: 100, y: 100, fixed: true }),
        ...groups,
        { id: 'West', label: 'West' },
      ],
      edges: 'AB BC CA DE EF GH HI IG JK KL CD FG IJ LA BH'
        .split(' ')
        .map(([source, target]) => ({ source, target })),
    };
    const result = cose(input);
    expect(result.position('L')).toEqual({ x: 100, y: 100 });
    checkDrawing(result.toJSON(), { input });
    expect(crossingsOf(result)).toBe(0);
  });

  it('keeps groups apart wherever several fixed nodes leave room for that', () => {
    forAll(
      fc.tuple(fc.nat(99), fc.array(fc.nat(999), { minLength: 2, maxLength: 12 })),
      ([seed, keys]) => {
        const graph = groupedGraph(40, { seed });
        // Places from another drawing are sure to leave room.
        const other = cose(graph, { seed: 77 });
        const chosen = keys.map((key) => key % graph.nodes.length);
        const input = placed(
          graph,
          (at, { id }) => chosen.includes(at) && { ...other.position(id), fixed: true },
        );
        checkDrawing(cose(input).toJSON(), { input });
      },
      { runs: 30 },
    );
  });
});
