import { arbitraryGraph, checkDrawing, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { grid } from './index.js';

const oneOf = fc.constantFrom;
const named = (ids) => ({ nodes: [...ids].map((id) => ({ id })) });

/** The rows, as text. */
function rowsOf({ nodes, info }) {
  const rows = Array.from({ length: info.rows }, () => Array(info.columns).fill('.'));
  nodes.forEach(({ id }, node) => (rows[info.row[node]][info.column[node]] = id));
  return rows.map((row) => row.join('')).join(' ');
}

/** Without the node at `gone`, unless it is a group, and with a new first node. */
function edit({ nodes, edges }, gone) {
  const id = nodes[gone % nodes.length]?.id;
  const stays = (each) => each !== id || nodes.some(({ parent }) => parent === id);
  return {
    nodes: [{ id: 'new', width: 20 + 9 * gone }, ...nodes.filter((node) => stays(node.id))],
    edges: edges.filter(({ source, target }) => stays(source) && stays(target)),
  };
}

const graphs = arbitraryGraph({ loops: true, groups: true, zeroSizes: true });
const optionSets = (more) =>
  fc
    .tuple(
      oneOf({}, { columns: 3 }, { wrappingWidth: 400 }),
      fc.record(
        {
          cellSize: oneOf(undefined, { width: 50, height: 25 }),
          nodeSpacing: oneOf(0, 7.3),
          componentSpacing: oneOf(90),
          spacingFactor: oneOf(0.5, 1.7),
          alignment: oneOf('center', 'corner'),
          fillFrom: oneOf('right'),
          sorting: oneOf(undefined, undefined, 'reverse'),
          cell: oneOf(
            undefined,
            ({ id }) => (id === 'n0' ? { row: 2 } : null),
            ({ id }) => (id === 'n1' ? { row: 3, column: 0 } : id === 'n2' ? { column: 0 } : null),
          ),
          ...more,
        },
        { requiredKeys: [] },
      ),
    )
    .map(([shape, rest]) => ({ ...shape, ...rest }));

describe('grid with previous', () => {
  it('repeats a drawing exactly, be it fresh or kept through an edit', () => {
    const options = optionSets({
      boundingBox: oneOf(undefined, { left: 5, top: 7, width: 3000, height: 900 }),
      transform: oneOf(undefined, undefined, (_, { x, y }) => ({ x: y, y: x })),
      origin: oneOf({ x: -70.3, y: 1e4 }),
    });
    forAll(
      fc.tuple(graphs, options, fc.nat(40), fc.nat(40)),
      ([{ nodes, edges }, options, fixed, gone]) => {
        const pin = (node, at) => (at === fixed ? { ...node, x: 40, y: -90, fixed: true } : node);
        const input = { nodes: nodes.map(pin), edges };
        const first = grid(input, options);
        expect(grid(input, { ...options, previous: first }).toJSON()).toEqual(first.toJSON());
        const edited = edit(input, gone);
        const second = grid(edited, { ...options, previous: first }).toJSON();
        expect(grid(edited, { ...options, previous: second }).toJSON()).toEqual(second);
      },
      { runs: 300 },
    );
  });

  it('keeps the guarantees after an edit', () => {
    forAll(fc.tuple(graphs, optionSets({}), fc.nat(40)), ([graph, options, gone]) => {
      const input = edit(graph, gone);
      checkDrawing(grid(input, { ...options, previous: grid(graph, options) }).toJSON(), { input });
    });
  });

  it.each([
    ['leaves a hole', 'acdefgh', {}, 'a.c def gh.'],
    ['leaves an empty row', 'abcgh', {}, 'abc ... gh.'],
    ['fills holes first', 'xyzabcdfgh', {}, 'abc dxf ghy z..'],
    ['keeps cells in any order of input', 'hgfedcba', { fillFrom: 'right' }, 'abc def gh.'],
    [
      'keeps cells in a boundingBox',
      'bcdefgh',
      { boundingBox: { left: 0, top: 0, width: 777, height: 333 } },
      '.bc def gh.',
    ],
    ['gives way to sorting', 'acdefgh', { sorting: 'input' }, 'acd efg h..'],
  ])('%s', (_, ids, own, wanted) => {
    const options = { columns: 3, ...own };
    const previous = grid(named('abcdefgh'), options);
    expect(rowsOf(grid(named(ids), { ...options, previous }))).toBe(wanted);
  });

  it('keeps cells when a new node makes them larger', () => {
    const previous = grid(named('abcde'), { columns: 3 });
    const nodes = [{ id: 'x', width: 97, height: 41 }, ...named('abcde').nodes];
    expect(rowsOf(grid({ nodes }, { columns: 3, previous }))).toBe('abc dex');
  });

  it.each([
    [{ columns: 2 }, 'ab cd e.'],
    [{ columns: 4 }, 'abcd e...'],
    [{ rows: 1 }, 'abcde'],
    [{ columns: 3, cell: ({ id }) => (id === 'e' ? { row: 0, column: 0 } : null) }, 'eab cd.'],
  ])('starts afresh when the old cells do not suit %j', (options, wanted) => {
    const previous = grid(named('abcde'), { columns: 3 });
    expect(rowsOf(grid(named('abcde'), { ...options, previous }))).toBe(wanted);
  });
});
