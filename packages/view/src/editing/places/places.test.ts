import { circular } from '@espalier/circular';
import { force } from '@espalier/force';
import { grid } from '@espalier/grid';
import { flowchart, layered } from '@espalier/layered';
import { balloon, mindmap, radial, tree } from '@espalier/tree';
import { describe, expect, it } from 'vitest';
import { ALL, Editor, graphOf, nameOf } from '../editor.fixture.js';

const REACH = 24;
const ORG = 'ra rb rc ax ay xz';
const keys = (sprites) => sprites.map(({ key }) => key).join('');
const all = (editor, moved, rules) => editor.places(moved, rules).within(ALL).map(nameOf).join(' ');
const find = (editor, moved, name) =>
  editor
    .places(moved)
    .within(ALL)
    .find((place) => nameOf(place) === name);
const middle = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

describe.each(
  Object.entries({ tree, layered }).flatMap(([name, layout]) =>
    ['down', 'up', 'left', 'right'].map((direction) => [name, direction, layout]),
  ),
)('%s, %s', (_, direction, layout) => {
  const editor = new Editor(layout, graphOf(ORG), { direction });
  const [axis, size] = ['down', 'up'].includes(direction) ? ['x', 'width'] : ['y', 'height'];
  const at = (moved, key, share) => {
    const box = editor.box(key);
    return nameOf(
      editor.places(moved).at({ ...box, [axis]: box[axis] + share * box[size] }, REACH),
    );
  };

  it('has a parent in the middle of a node, and a gap on its outer fifth and beyond', () => {
    expect([-0.7, -0.35, -0.25, 0.25, 0.35].map((share) => at('c', 'a', share))).toEqual([
      '<a',
      '<a',
      '^a',
      '^a',
      '>a',
    ]);
    expect([-0.4, 0.4].map((share) => at('c', 'z', share))).toEqual(['<z', '>z']);
  });

  it('has nothing where they are, on their parent, or below them', () => {
    expect([
      at('c', 'c', 0),
      at('c', 'b', 0.6),
      at('c', 'r', 0),
      at('a', 'z', 0),
      at('a', 'x', 0.4),
    ]).toEqual(Array(5).fill(undefined));
  });

  it('puts the line in the middle of the gap', () => {
    const point = middle(editor.box('x'), editor.box('y'));
    const place = editor.places('c').at(point, REACH);
    expect(place.box).toMatchObject({ ...point, [size]: 0 });
    expect([place.parent.key, keys(place.order)]).toEqual(['a', 'xcy']);
  });
});

describe('parents', () => {
  it('are not offered to a node that two edges enter, even if one is hidden', () => {
    const editor = new Editor(layered, graphOf('ra rb ah hc bc'), {}, { collapsed: ['a'] });
    expect(all(editor, 'c')).toBe('');
  });

  it('are not offered without edges, or where edges point to parents', () => {
    expect(all(new Editor(grid, graphOf('', 'abc'), { columns: 3 }), 'a')).toBe('<c >c');
    expect(all(new Editor(tree, graphOf('ar br xa'), { path: 'parents' }), 'b')).toBe('<a');
  });

  it('change by a drop beside a node only in a hierarchy, and not to a decision', () => {
    const adopts = (graph) => find(new Editor(layered, graph), 'c', '<x')?.parent?.key;
    const withA = (fields) => {
      const { nodes, edges } = graphOf(ORG);
      return {
        nodes: nodes.map((node) => (node.id === 'a' ? { ...node, ...fields } : node)),
        edges,
      };
    };
    expect(adopts(graphOf(ORG))).toBe('a');
    expect(adopts(graphOf(`${ORG} yz`))).toBeUndefined();
    expect(adopts(withA({ ports: [{ id: 'in', side: 'top' }] }))).toBeUndefined();
    expect(adopts(withA({ shape: 'diamond' }))).toBeUndefined();
  });

  it('take only the topmost of the moved nodes', () => {
    expect(keys(find(new Editor(tree, graphOf(ORG)), 'za', '>c').order)).toBe('bca');
  });

  it('are all that a layout by forces offers', () => {
    expect(all(new Editor(force, graphOf(ORG)), 'c')).toBe('^a ^b ^x ^y ^z');
  });
});

describe('groups', () => {
  const graph = graphOf('', 'GHa Hb c');
  const editor = new Editor(grid, graph);
  const corner = (key) => {
    const { x, y, width, height } = editor.box(key);
    return { x: x - width / 2 + 2, y: y - height / 2 + 2 };
  };
  const at = (moved, point) => nameOf(editor.places(moved, { reorder: false }).at(point, REACH));

  it('are entered in their free room, and left outside it', () => {
    expect([at('c', corner('G')), at('c', corner('H')), at('b', corner('G'))]).toEqual([
      '[G',
      '[H',
      '[G',
    ]);
    expect([
      at('b', corner('H')),
      at('b', { x: -99, y: -99 }),
      at('c', { x: -99, y: -99 }),
    ]).toEqual([undefined, ']H', undefined]);
  });

  it('never go into themselves', () => {
    expect(all(editor, 'G', { reorder: false })).toBe('');
  });

  it('take members when they are closed', () => {
    const closed = new Editor(tree, graphOf('ra rb', 'Ga'), {}, { collapsed: ['G'] });
    expect(nameOf(closed.places('b').at(closed.box('G'), REACH))).toBe('[G');
  });

  it('have centres apart from those of their members', () => {
    const places = new Editor(tree, graphOf('ra rb', 'GH Ha')).places('b').within(ALL);
    expect(places.map(nameOf)).toEqual(expect.arrayContaining(['[G', '[H', '^a']));
    expect(new Set(places.map(({ box }) => `${box.x} ${box.y}`)).size).toBe(places.length);
  });
});

describe('an order', () => {
  it('has the hidden siblings too', () => {
    const editor = new Editor(tree, graphOf('ra rh ri rb', 'Ghi'), {}, { collapsed: ['G'] });
    expect(keys(find(editor, 'b', '<a').order)).toBe('bahi');
  });

  it('is the one that is shown, where that is not the one of the data', () => {
    const editor = new Editor(layered, graphOf('ra rb rc rd ax cx by dy'));
    const shown = [...'abcd'].sort((a, b) => editor.box(a).x - editor.box(b).x);
    expect(shown.join('')).not.toBe('abcd');
    expect(keys(find(editor, shown[3], `<${shown[0]}`).order)).toBe(
      [shown[3], ...shown.slice(0, 3)].join(''),
    );
  });

  it('keeps stacked leaves among themselves', () => {
    const editor = new Editor(tree, graphOf('ra rb rc rm mx'), { stackLeaves: true });
    expect(all(editor, 'c', { reparent: false })).toBe('<a <b');
    expect(find(editor, 'c', '<b').box).toMatchObject({
      ...middle(editor.box('a'), editor.box('b')),
      height: 0,
    });
  });

  it.each([{ sorting: 'ascending' }, { compare: () => 0 }])(
    'is not offered under %o',
    (options) => {
      expect(all(new Editor(tree, graphOf('ra rb'), options), 'b')).toBe('^a');
    },
  );

  it.each(Object.entries({ tree, mindmap, radial, balloon, layered, flowchart, grid, circular }))(
    'is found by the pointer where the keys find it, in %s',
    (_, layout) => {
      const places = new Editor(layout, graphOf(`${ORG} rd re bu bv bw`)).places('e');
      const gaps = places.within(ALL).filter(({ kind }) => kind === 'sibling');
      expect(gaps.length).toBeGreaterThan(8);
      for (const gap of gaps)
        expect(keys(places.at(gap.box, REACH)?.order ?? []), nameOf(gap)).toBe(keys(gap.order));
    },
  );
});

it('follows the rules, and asks the application once for each place', () => {
  const editor = new Editor(tree, graphOf('ra rb ax'));
  expect(all(editor, 'b', { reparent: false })).toBe('<a');
  expect(all(editor, 'b', { reorder: false })).toBe('^a ^x');
  const asked = [];
  const places = editor.places('b', {
    allows: (place) => asked.push(nameOf(place)) && !place.order,
  });
  const rim = { ...editor.box('a'), x: editor.box('a').x - 28 };
  expect([rim, rim].map((point) => nameOf(places.at(point, REACH)))).toEqual(['^a', '^a']);
  expect(asked).toEqual(['<a', '^a']);
});

it('goes by where nodes rest, not where they are carried', () => {
  const editor = new Editor(tree, graphOf('ra rb'));
  const moved = editor.picture.node('b');
  moved.moveTo({ ...moved.data, ...editor.box('a') });
  editor.picture.loose.add(moved);
  expect(nameOf(editor.places('b').at(editor.box('a'), REACH))).toBe('^a');
});
