import { MessageChannel } from 'node:worker_threads';
import { circular } from '@espalier/circular';
import { fromTree } from '@espalier/core';
import { inWorker, serveLayouts } from '@espalier/core/worker';
import { grid } from '@espalier/grid';
import { flowchart, layered } from '@espalier/layered';
import { mindmap, radial, tree } from '@espalier/tree';
import { tree as slimTree } from '@espalier/tree/slim';
import { describe, expect, it, onTestFinished } from 'vitest';
import { inputOf } from '../../graph/parts.js';
import { prepare } from '../../layout/run-layout.js';
import { State } from '../../state.js';
import { ALL, Editor, graphOf, nameOf } from '../editor.fixture.js';
import { Kinship } from '../reading/kinship.js';
import { Rows } from '../reading/rows.js';
import { editAtRandom, randomOf, treeOf } from '../walk.fixture.js';

const find = (editor, moved, name) =>
  editor
    .places(moved)
    .within(ALL)
    .find((place) => nameOf(place) === name);
const drop = (editor, moved, name) => editor.drop(moved, find(editor, moved, name));
const shown = (editor, keys, axis = 'x') =>
  [...keys].sort((a, b) => editor.box(a)[axis] - editor.box(b)[axis]).join('');
const drawingOf = (editor) => JSON.stringify(editor.picture.result);

describe.each([
  ['tree', tree, {}, 0],
  ['tree with groups', tree, { direction: 'left' }, 2],
  ['tree with stacks', tree, { stackLeaves: true }, 0],
  ['mindmap', mindmap, {}, 0],
  ['radial', radial, {}, 0],
  ['layered', layered, { direction: 'right' }, 0],
  ['grid with groups', grid, {}, 2],
  ['circular', circular, {}, 0],
])('%s', (_, layout, options, groups) => {
  it.each([1, 2])('gives the place that was shown, and undo each picture (seed %i)', (seed) => {
    const editor = new Editor(layout, treeOf(seed, 12, groups), options);
    const [random, pictures] = [randomOf(seed), new Map()];
    for (let step = 0; step < 20; step++) {
      pictures.set(editor.history.graph, drawingOf(editor));
      const { key, place } = editAtRandom(editor, random, layout === layered);
      if (!place?.order) continue;
      const { picture } = editor;
      const [moved, anchor] = [key, place.node.key].map((own) => picture.node(own).index);
      const { nodes, isClosed } = new Rows(new Kinship(picture.result, picture.basis)).rowOf(
        anchor,
      );
      const at = nodes.indexOf(anchor) + (place.isBefore ? -1 : 1);
      expect(nodes[isClosed ? (at + nodes.length) % nodes.length : at], `step ${step}`).toBe(moved);
    }
    const size = ({ bounds }) => bounds.width + bounds.height;
    expect(size(editor.picture.result)).toBeLessThan(
      1.5 * size(layout(editor.history.graph, options)),
    );
    while (editor.history.canUndo) {
      editor.history.undo();
      expect(drawingOf(editor)).toBe(pictures.get(editor.history.graph));
    }
  });
});

it.each([
  { alignment: 'bus' },
  { alignment: 'bus-branching' },
  { alignment: 'bus', direction: 'left' },
  { treeStyle: 'last-parents' },
  { breadthLimit: 350 },
])('shows every drop in a tree with %o as a fresh layout of the data would', (options) => {
  const graph = graphOf('ra rb rc rd re ax ay az aw av bu dq');
  for (const moved of 'cy') {
    const places = new Editor(tree, graph, options).places(moved).within(ALL);
    for (const name of places.map(nameOf)) {
      const editor = new Editor(tree, graph, options);
      drop(editor, moved, name);
      const fresh = tree(editor.history.graph, options);
      expect(editor.picture.result.positions(), moved + name).toEqual(fresh.positions());
    }
  }
});

describe('a drop', () => {
  it.each(Object.entries({ tree, layered, flowchart }))(
    'takes its branch along in %s, and later edits leave it there',
    (_, layout) => {
      const editor = new Editor(layout, graphOf('ra rb rc ax ay bu cv'));
      const [first, , last] = shown(editor, 'abc');
      drop(editor, first, `>${last}`);
      editor.history.apply({ type: 'add', source: 'u' });
      expect(shown(editor, 'abc').slice(1)).toBe(last + first);
      const above = { x: 'a', u: 'b', v: 'c' };
      expect(shown(editor, 'xuv').replace(/./g, (key) => above[key])).toBe(shown(editor, 'abc'));
    },
  );

  it('reaches the other side of a mind map, although the data stay the same', () => {
    const editor = new Editor(mindmap, graphOf('ra rb rc'));
    expect(shown(editor, 'abr')).toBe('bra');
    drop(editor, 'a', '<b');
    expect(editor.history.canUndo).toBe(false);
    expect([shown(editor, 'arc'), shown(editor, 'ab', 'y')]).toEqual(['arc', 'ab']);
  });

  it('puts one tree before another', () => {
    const editor = new Editor(tree, graphOf('ax ay', 'abc'), { arrangement: 'horizontal' });
    drop(editor, 'c', '<a');
    expect(shown(editor, 'abc')).toBe('cab');
  });

  it('does nothing while the application has not applied it', () => {
    const editor = new Editor(mindmap, graphOf('ra rb rc rd'));
    const [before, place] = [drawingOf(editor), find(editor, 'c', '<b')];
    expect(editor.steadier.expect([editor.picture.node('c')], place)).toBe(false);
    editor.show({ ...editor.history.graph });
    expect(drawingOf(editor)).toBe(before);
    editor.history.apply({
      type: 'move',
      nodes: ['c'],
      order: place.order.map(({ item }) => item),
    });
    expect([editor.box('c').x, shown(editor, 'bcd', 'y')]).toEqual([editor.box('b').x, 'cbd']);
  });
});

it.each(Object.entries({ tree, layered, grid }))(
  '%s shows an order that the application gives',
  (_, layout) => {
    const editor = new Editor(layout, graphOf('ra rb rc'), layout === grid ? { columns: 4 } : {});
    editor.history.set(graphOf('rc ra rb'));
    expect(shown(editor, 'abc')).toBe('cab');
  },
);

describe('the picture does not decay:', () => {
  it('a lone node comes to the node that it is connected to', () => {
    const editor = new Editor(layered, graphOf('ra rb ax bu'));
    editor.history.apply({ type: 'add' });
    editor.history.apply({ type: 'connect', source: 'x', target: 'node-6' });
    expect(editor.box('node-6')).toMatchObject({ x: editor.box('x').x, y: editor.box('x').y + 80 });
  });

  it('a node rises when what held it down goes', () => {
    const editor = new Editor(layered, graphOf('ra ab bc cd rd de ef'));
    editor.history.apply({ type: 'delete', nodes: [], edges: [{ source: 'c', target: 'd' }] });
    expect(editor.box('d').y).toBe(editor.box('a').y);
  });

  it('the hole of a deleted tree closes', () => {
    const editor = new Editor(tree, graphOf('mx my mz', 'amb'), { arrangement: 'horizontal' });
    editor.history.apply({ type: 'delete', nodes: [...'mxyz'], edges: [] });
    expect(editor.box('b').x - editor.box('a').x).toBe(100);
  });
});

it('keeps the sides of a mind map of objects without ids', () => {
  const [a, b, c] = [{}, {}, {}];
  const root = { kids: [a, b, c] };
  const source = () => fromTree({ root, children: ({ kids }) => kids });
  const editor = new Editor(mindmap, source());
  const sides = () => [a, b, c].map((node) => Math.sign(editor.box(node).x - editor.box(root).x));
  const before = sides();
  root.kids = [{ kids: [{}, {}] }, c, b, a];
  editor.show(source());
  expect(sides()).toEqual(before);
  expect(editor.box(c).y).toBeLessThan(editor.box(a).y);
});

describe('a layout that refuses previous', () => {
  it('is called without, and asked only once', () => {
    const editor = new Editor(slimTree, graphOf('ra rb rc'));
    drop(editor, 'c', '<a');
    drop(editor, 'b', '<c');
    expect([shown(editor, 'abc'), editor.calls]).toEqual(['bca', 4]);
  });

  it('is so through a runner too, whose own errors come through', async () => {
    const { steadier, picture } = new Editor(slimTree, graphOf('ra rb'));
    const [model, basis] = prepare(new State({ graph: graphOf('ra rb rc') }));
    const call = async (previous) => slimTree(inputOf(model), { previous });
    const failing = () => Promise.reject(new Error('no worker'));
    await expect(steadier.layOut(failing, basis, picture)).rejects.toThrow('no worker');
    steadier.layOut(() => picture.result, picture.basis);
    expect((await steadier.layOut(call, basis, picture)).nodes).toHaveLength(4);
  });
});

it('takes a drop through a worker', async () => {
  const run = inWorker(() => {
    const { port1, port2 } = new MessageChannel();
    serveLayouts({ mindmap }, port2);
    return port1;
  });
  onTestFinished(() => run.terminate());
  const editor = new Editor(mindmap, graphOf('ra rb rc'));
  const { steadier, picture, state } = editor;
  steadier.expect([picture.node('a')], find(editor, 'a', '<b'));
  const [model, basis] = prepare(state);
  const call = (previous) => run(mindmap, inputOf(model), { previous });
  const result = await steadier.layOut(call, basis, picture);
  expect(result.position('a').x).toBe(result.position('b').x);
});

it('forgets when it is to start afresh', () => {
  const editor = new Editor(mindmap, graphOf('ra rb rc'));
  const fresh = drawingOf(editor);
  drop(editor, 'a', '<b');
  editor.picture = undefined;
  editor.show();
  editor.show();
  expect(drawingOf(editor)).toBe(fresh);
});
