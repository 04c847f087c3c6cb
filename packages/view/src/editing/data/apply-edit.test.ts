import { fromTree, preset } from '@espalier/core';
import { layered } from '@espalier/layered';
import { tree } from '@espalier/tree';
import { describe, expect, it } from 'vitest';
import { applyEdit } from './apply-edit.js';
import { graphOf } from '../editor.fixture.js';
import { randomOf, treeOf } from '../walk.fixture.js';

const pairs = ({ edges }) => edges.map(({ source, target }) => `${source}${target}`).join(' ');
const ids = ({ nodes }) => nodes.map(({ id }) => id).join('');
const nodeOf = ({ nodes }, id) => nodes.find((node) => node.id === id);

function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** As the frameworks make them: what is read through a proxy is a proxy too. */
const proxied = (value) =>
  typeof value === 'object' && value
    ? new Proxy(value, { get: (own, name) => proxied(own[name]) })
    : value;

describe('connect and reconnect', () => {
  const graph = frozen({
    title: 'mine',
    nodes: [{ id: 1, ports: [{ id: 'out' }] }, { id: 2 }, { id: 3 }],
    edges: [{ source: 1, target: '2', sourcePort: 'out', own: 7, points: [] }],
  });

  it('writes the ids as the nodes have them, and shares the rest', () => {
    const next = applyEdit(graph, {
      type: 'connect',
      source: '1',
      target: { id: 3 },
      sourcePort: 'out',
    });
    expect(next.edges[1]).toStrictEqual({ source: 1, target: 3, sourcePort: 'out' });
    expect(next.nodes).toBe(graph.nodes);
    expect(next.edges[0]).toBe(graph.edges[0]);
    expect(next.title).toBe('mine');
  });

  it('gives an edge an id where all others have one, and the fields of createEdge', () => {
    const named = { edges: [{ id: 'edge-2', source: 'a', target: 'b' }] };
    const createEdge = ({ source }) => ({ label: `from ${source.id}`, target: 'nowhere' });
    const next = applyEdit(named, { type: 'connect', source: 'b', target: 'a' }, { createEdge });
    expect(next.edges[1]).toEqual({ id: 'edge-3', source: 'b', target: 'a', label: 'from b' });
  });

  it('drops the port and the route of an edge whose end changes', () => {
    const edit = { type: 'reconnect', edge: graph.edges[0], source: 3, target: 2 };
    expect(applyEdit(graph, edit).edges).toStrictEqual([{ source: 3, target: '2', own: 7 }]);
    expect(applyEdit(graph, { ...edit, source: '1', sourcePort: 'out' })).toBe(graph);
  });

  it('leaves a stored drawing one that opens', () => {
    const drawing = layered(graphOf('ab ac')).toJSON();
    const next = applyEdit(drawing, { type: 'move', nodes: ['c'], parent: 'b' });
    expect(next.edges[1]).toStrictEqual({ source: 'b', target: 'c' });
    expect(preset(next).route(0).points).toEqual(drawing.edges[0].points);
  });
});

describe('add', () => {
  it.each([
    [[], 'node-1'],
    [[3, 7], 8],
    [[1, '2'], 'node-3'],
    [['node-2'], 'node-3'],
    [[2 ** 53], 'node-2'],
  ])('after %j takes the id %j', (used, id) => {
    const next = applyEdit({ nodes: used.map((own) => ({ id: own })) }, { type: 'add' });
    expect(next.nodes.at(-1)).toStrictEqual({ id, label: 'New node' });
  });

  it('joins the node and puts it in its group, and places it only if it is to stay', () => {
    const edit = { type: 'add', source: 'a', group: 'G', position: { x: 1, y: 2 } };
    const next = applyEdit(graphOf('', 'Ga'), edit, { createNode: () => ({ id: 'n', own: 1 }) });
    expect(next.nodes[2]).toStrictEqual({ id: 'n', label: 'New node', parent: 'G', own: 1 });
    expect(pairs(next)).toBe('an');
    const placed = applyEdit(graphOf('', 'Ga'), { ...edit, keepsPosition: true });
    expect(placed.nodes[2]).toMatchObject({ x: 1, y: 2 });
  });

  it('can be declined, and hands createNode the nodes for ids', () => {
    const graph = graphOf('ab');
    const createNode = ({ target }) => void expect(target).toBe(graph.nodes[1]);
    expect(applyEdit(graph, { type: 'add', target: 'b' }, { createNode })).toBe(graph);
  });
});

describe('move', () => {
  const move = (graph, nodes, fields) =>
    applyEdit(frozen(graph), { type: 'move', nodes: [...nodes], ...fields });

  it('gives the topmost a new parent, by their edge or a new one', () => {
    expect(pairs(move(graphOf('ra ab bc rp', 'z'), 'caz', { parent: 'p' }))).toBe('pa ab bc rp pz');
  });

  it('keeps a source port only if the new parent has it', () => {
    const ports = [{ id: 'out' }];
    const graph = {
      nodes: [{ id: 'r', ports }, { id: 'p', ports }, { id: 'q' }, { id: 'a' }],
      edges: [{ source: 'r', target: 'a', sourcePort: 'out' }],
    };
    expect(move(graph, 'a', { parent: 'p' }).edges[0].sourcePort).toBe('out');
    expect(move(graph, 'a', { parent: 'q' }).edges[0]).toStrictEqual({ source: 'q', target: 'a' });
  });

  it('regroups the outermost, and an emptied group stays one', () => {
    const graph = graphOf('', 'Ga Hb');
    expect(move(graph, 'a', { group: null }).nodes.slice(0, 2)).toStrictEqual([
      { id: 'G', isGroup: true },
      { id: 'a' },
    ]);
    expect(move(graph, 'Ga', { group: 'H' }).nodes.map(({ parent }) => parent)).toEqual([
      'H',
      'G',
      undefined,
      'H',
    ]);
  });

  it('orders nodes and edges among their own slots', () => {
    const next = move(graphOf('ra ax rb ay rc'), 'c', { order: [...'cab'] });
    expect([ids(next), pairs(next)]).toEqual(['rcxayb', 'rc ax ra ay rb']);
    expect(pairs(move(graphOf('ar br'), 'b', { order: [...'ba'] }))).toBe('br ar');
  });

  it('takes the members of a group along, unless they are listed', () => {
    const graph = {
      nodes: [
        { id: 'G' },
        { id: 'a', parent: 'G', x: 0, y: 0 },
        { id: 'b', parent: 'G', x: 20, y: 0 },
      ],
    };
    const xs = (next) => next.nodes.map(({ x }) => x);
    expect(xs(move(graph, 'G', { positions: [{ x: 110, y: 0 }] }))).toEqual([110, 100, 120]);
    expect(xs(move(graph, 'Gab', { positions: [5, 6, 7].map((x) => ({ x, y: 0 })) }))).toEqual([
      5, 6, 7,
    ]);
  });
});

describe('delete and rename', () => {
  it('removes what a group holds, and every edge on it', () => {
    const next = applyEdit(graphOf('ra ab bz rz', 'GH Hab'), {
      type: 'delete',
      nodes: ['G'],
      edges: [],
    });
    expect([ids(next), pairs(next)]).toEqual(['rz', 'rz']);
  });

  it('lists the nodes of a graph only once its edges no longer do', () => {
    const { edges } = graphOf('ab bc ac');
    const next = applyEdit({ edges }, { type: 'delete', nodes: [], edges: [edges[1]] });
    expect(next).toEqual({ edges: [edges[0], edges[2]] });
    expect(ids(applyEdit(next, { type: 'delete', nodes: [], edges: [edges[0]] }))).toBe('abc');
    expect(nodeOf(applyEdit(next, { type: 'rename', node: 'b', label: 'B' }), 'b').label).toBe('B');
  });

  it('finds parallel edges through proxies and copies', () => {
    const edge = (text) => ({ source: 'a', target: 'b', label: { text, width: 9, height: 9 } });
    const graph = {
      ...graphOf('ab'),
      edges: [edge('x'), edge('y'), edge('y'), { ...edge('z'), id: 0 }],
    };
    const left = (...edges) =>
      applyEdit(graph, { type: 'delete', nodes: [], edges }).edges.map((own) =>
        graph.edges.indexOf(own),
      );
    expect(left(graph.edges[2], graph.edges[2])).toEqual([0, 1, 3]);
    expect(left(proxied(graph.edges[1]))).toEqual([0, 2, 3]);
    expect(left(edge('y'), graph.edges[1])).toEqual([0, 3]);
    expect(left({ ...edge('earlier'), id: '0' })).toEqual([0, 1, 2]);
    expect(left(0)).toEqual([0, 1, 2]);
    expect(applyEdit(graph, { type: 'rename', edge: edge('x'), label: 'new' }).edges[0]).toEqual(
      edge('new'),
    );
  });

  it('keeps the class of a node', () => {
    class Step {
      id = 'a';
    }
    const next = applyEdit({ nodes: [new Step()] }, { type: 'rename', node: 'a', label: 'A' });
    expect(next.nodes[0]).toBeInstanceOf(Step);
  });
});

it('passes over what is deleted already', () => {
  const graph = graphOf('ab bc cd');
  const edit = { type: 'delete', nodes: [graph.nodes[1]], edges: graph.edges.slice(0, 2) };
  const once = applyEdit(graph, edit);
  expect(applyEdit(once, edit)).toBe(once);
  const rest = applyEdit(once, { type: 'delete', nodes: ['b', 'c'], edges: graph.edges.slice(1) });
  expect([ids(rest), pairs(rest)]).toEqual(['ad', '']);
});

describe('an edge that names no port of a block', () => {
  const block = (id, ...sides) => ({ id, ports: sides.map((side) => ({ id: id + side, side })) });
  const graph = {
    nodes: [block('a', 'left', 'right'), block('b', 'bottom', 'right', 'left'), block('c', 'left')],
    edges: [{ source: 'a', sourcePort: 'aright', target: 'c', targetPort: 'cleft' }],
  };
  const createNode = () => block('n', 'top', 'right', 'left');
  const portsAfter = (edit) => {
    const { sourcePort, targetPort } = applyEdit(graph, edit, { createNode }).edges.at(-1);
    return [sourcePort, targetPort];
  };

  it.each([
    [{ type: 'add', source: 'a', sourcePort: 'aright' }, ['aright', 'nleft']],
    [{ type: 'add', source: 'b', sourcePort: 'bbottom' }, ['bbottom', 'ntop']],
    [{ type: 'add', target: 'a', targetPort: 'aleft' }, ['nright', 'aleft']],
    [{ type: 'move', nodes: ['c'], parent: 'b' }, ['bright', 'cleft']],
    [{ type: 'move', nodes: ['b'], parent: 'a' }, ['aright', 'bleft']],
  ])('gets the one that faces the other end, in %j', (edit, ports) => {
    expect(portsAfter(edit)).toEqual(ports);
  });
});

it.each([
  [null, 'invalid-input'],
  [{ type: 'undo' }, 'invalid-input'],
  [{ type: 'remove' }, 'invalid-input'],
  [{ type: 'connect', source: 'a', target: 'nobody' }, 'unknown-node'],
  [{ type: 'connect', source: 'a', target: 'b', targetPort: 'in' }, 'unknown-port'],
  [
    { type: 'reconnect', edge: { source: 'b', target: 'a' }, source: 'a', target: 'b' },
    'unknown-edge',
  ],
  [{ type: 'delete', nodes: [null] }, 'unknown-node'],
  [{ type: 'delete', edges: [null] }, 'invalid-input'],
  [{ type: 'move', nodes: 'a' }, 'invalid-input'],
  [{ type: 'move', nodes: ['a'], parent: 'b' }, 'tree-cycle'],
  [{ type: 'move', nodes: ['c'], parent: 'm' }, 'invalid-edge'],
  [{ type: 'move', nodes: ['G'], group: 'm' }, 'group-cycle'],
  [{ type: 'move', nodes: ['a'], order: ['a', 'a'] }, 'invalid-input'],
  [{ type: 'move', nodes: ['a'], positions: [] }, 'invalid-input'],
  [{ type: 'move', nodes: ['a'], positions: [{ x: NaN, y: 0 }] }, 'invalid-input'],
  [{ type: 'rename', node: 'a', label: 3 }, 'invalid-input'],
  [{ type: 'add' }, 'duplicate-id', { createNode: () => ({ id: 'a' }) }],
  [{ type: 'add' }, 'invalid-option', { createNode: async () => ({}) }],
  [{ type: 'add' }, 'unknown-option', { createNodes() {} }],
])('refuses %j with %s', (edit, code, options = {}) => {
  expect(() => applyEdit(graphOf('ab bc ac', 'Gm'), edit, options)).toThrow(
    expect.objectContaining({ name: 'LayoutError', code }),
  );
});

it('refuses the source of an adapter', () => {
  const source = fromTree({ root: {}, children: () => [] });
  expect(() => applyEdit(source, { type: 'add' })).toThrow(/not plain data/);
});

it('never writes, shares what is unchanged and gives valid input, whatever the edits', () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = randomOf(seed);
    const pick = (items) => items[random(items.length)];
    let graph = treeOf(seed, 14, 2);
    for (let step = 0; step < 25 && graph.edges.length > 0; step++) {
      const [a, b, edge] = [pick(graph.nodes), pick(graph.nodes), pick(graph.edges)];
      const edit = pick([
        { type: 'add', source: a },
        { type: 'connect', source: a, target: b },
        { type: 'reconnect', edge, source: edge.source, target: b },
        { type: 'move', nodes: [a], parent: b },
        { type: 'move', nodes: [a], group: b.parent ?? null },
        { type: 'delete', nodes: [a], edges: [edge] },
        { type: 'rename', node: a, label: `${random(2)}` },
      ]);
      let next;
      try {
        next = applyEdit(frozen(graph), edit);
      } catch (error) {
        expect(`${edit.type} ${error.code}`).toMatch(/^move (tree-cycle|group-cycle|invalid-edge)/);
        continue;
      }
      expect(next === graph).toBe(JSON.stringify(next) === JSON.stringify(graph));
      for (const node of next.nodes) {
        const was = nodeOf(graph, node.id);
        expect(node === was).toBe(JSON.stringify(node) === JSON.stringify(was));
      }
      if (edit.type !== 'add' && edit.type !== 'connect' && !('edge' in edit) && !edit.edges)
        expect(applyEdit(next, edit)).toBe(next);
      expect(tree(next, { routing: 'none' }).nodes).toEqual(next.nodes);
      graph = next;
    }
  }
});

it('takes a chain and a nest of any depth', () => {
  const nodes = Array.from({ length: 50_000 }, (_, id) => ({
    id,
    parent: id ? id - 1 : undefined,
  }));
  const edges = nodes.slice(1).map(({ id }) => ({ source: id - 1, target: id }));
  const edit = { type: 'delete', nodes: [1], edges: edges.map((edge) => ({ ...edge })) };
  expect(applyEdit({ nodes, edges }, edit)).toEqual({
    nodes: [{ id: 0, isGroup: true }],
    edges: [],
  });
});
