import { distance } from '@espalier/core';
import {
  arbitraryGraph,
  arbitraryTree,
  bushyTree,
  checkDrawing,
  forAll,
  nearPlanarGraph,
} from '@espalier/testing';
import { tree } from '@espalier/tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { circular, concentric } from './index.js';
import { byDepth, crossingsOf } from './rings.fixture.js';

const oneOf = fc.constantFrom;

const SHARED = {
  nodeSpacing: oneOf(0, 70),
  componentSpacing: oneOf(0, 90),
  startAngle: oneOf(0, 45, -1000),
  winding: oneOf('counterclockwise', 'alternating-left'),
  sweepAngle: oneOf(20, 180, 350),
  sorting: oneOf(undefined, undefined, 'reverse'),
};
const MOVING = {
  boundingBox: oneOf(undefined, { left: 5, top: 7, width: 3000, height: 900 }),
  transform: oneOf(undefined, undefined, (_, { x, y }) => ({ x: y, y: x })),
  origin: oneOf({ x: -70.3, y: 1e4 }),
};

const graphs = fc.oneof(
  arbitraryGraph({ loops: true, parallel: true, groups: true, zeroSizes: true }),
  arbitraryTree({ forest: true }),
);

/** Without the node at `gone`, unless it is a group, and with a new first node joined to that at `host`. */
function edit({ nodes, edges }, gone, host) {
  const id = nodes[gone % nodes.length]?.id;
  const stays = (each) => each !== id || nodes.some(({ parent }) => parent === id);
  const kept = nodes.filter((node) => stays(node.id));
  const beside = kept[host % kept.length];
  return {
    nodes: [{ id: 'new', parent: beside?.parent }, ...kept],
    edges: [
      ...edges.filter(({ source, target }) => stays(source) && stays(target)),
      ...(beside ? [{ source: beside.id, target: 'new' }] : []),
    ],
  };
}

const withFixed = (input, at) => ({
  ...input,
  nodes: input.nodes.map((node, index) =>
    index === at ? { ...node, x: 40, y: -90, fixed: true } : node,
  ),
});

const centreOf = ({ info }) => info.center ?? info.rings[0];
const angleOf = (result, id) => {
  const [at, centre] = [result.position(id), centreOf(result)];
  return (Math.atan2(at.y - centre.y, at.x - centre.x) * 180) / Math.PI;
};
const turnOf = (before, after, id) =>
  Math.abs(((angleOf(after, id) - angleOf(before, id) + 540) % 360) - 180);

describe.each([
  [
    'circular',
    circular,
    {
      arrangement: oneOf('constant-distance', 'constant-angle', 'packed'),
      aspectRatio: oneOf(0.2, 3),
      sweepAngle: oneOf(20, 180, 350, 720),
    },
  ],
  [
    'concentric',
    concentric,
    {
      level: oneOf(1, ({ width }) => width, 'depth', 'depth'),
      levelWidth: oneOf(0, 2),
      layerSpacing: oneOf(0, 80),
      equidistant: fc.boolean(),
    },
  ],
])('%s with previous', (_, layout, own) => {
  const optionSets = (more) => fc.record({ ...SHARED, ...own, ...more }, { requiredKeys: [] });
  const run = (input, options, previous?) =>
    layout(input, { ...options, ...(options.level === 'depth' && byDepth(input)), previous });

  it('repeats a drawing exactly, be it fresh or kept through an edit', () => {
    forAll(
      fc.tuple(graphs, optionSets(MOVING), fc.nat(40), fc.nat(40), fc.nat(40)),
      ([graph, options, fixed, gone, host]) => {
        const input = withFixed(graph, fixed);
        const first = run(input, options);
        expect(run(input, options, first).toJSON()).toEqual(first.toJSON());
        const edited = edit(input, gone, host);
        const second = run(edited, options, first).toJSON();
        expect(run(edited, options, second).toJSON()).toEqual(second);
      },
      { runs: 300 },
    );
  });

  it('keeps the guarantees after an edit', () => {
    forAll(
      fc.tuple(graphs, optionSets({}), fc.nat(40), fc.nat(40)),
      ([graph, options, gone, host]) => {
        const input = edit(graph, gone, host);
        checkDrawing(run(input, options, run(graph, options)).toJSON(), { input });
      },
    );
  });

  it.each([{}, { startAngle: 30, winding: 'counterclockwise' }, { sweepAngle: 200 }])(
    'turns no node by more than a few places after a small edit, with %j',
    (options) => {
      const graph = nearPlanarGraph(120);
      const before = layout(graph, options);
      for (const gone of [0, 17, 60]) {
        const input = edit(graph, gone, 3 * gone + 5);
        const after = layout(input, { ...options, previous: before });
        const turns = input.nodes
          .slice(1)
          .filter(({ id }) =>
            [before, after].every((each) => distance(each.position(id), centreOf(each)) > 1),
          )
          .map(({ id }) => turnOf(before, after, id));
        expect(Math.max(...turns)).toBeLessThan(15);
      }
    },
  );

  it('gives way to an order that is asked for', () => {
    const graph = nearPlanarGraph(20);
    const options = { sorting: 'reverse' };
    expect(layout(graph, { ...options, previous: layout(graph) }).x).toEqual(
      layout(graph, options).x,
    );
  });

  it('repeats the inside of a group that another layout stretches', () => {
    const options = {
      groupLayout: () => layout,
      boundingBox: { left: 0, top: 0, width: 9000, height: 5000 },
    };
    forAll(arbitraryTree({ maxNodes: 9 }), ({ nodes, edges }) => {
      const input = {
        nodes: [{ id: 'G' }, ...nodes.map((node) => ({ ...node, parent: 'G' }))],
        edges,
      };
      const first = tree(input, options);
      expect(tree(input, { ...options, previous: first }).toJSON()).toEqual(first.toJSON());
    });
  });

  it('reaches a group through groupLayout', () => {
    const { nodes, edges } = nearPlanarGraph(30);
    const inside = nodes.map((node) => ({ ...node, parent: 'G' }));
    const options = { groupLayout: () => layout };
    const before = layout({ nodes: [{ id: 'G' }, ...inside], edges }, options);
    const after = layout(
      { nodes: [{ id: 'G' }, ...inside.toReversed()], edges },
      { ...options, previous: before },
    );
    for (const { id } of nodes)
      expect(distance(after.position(id), before.position(id))).toBeLessThan(1e-3);
  });
});

describe('concentric with previous', () => {
  it('keeps a tree free of crossings when a branch moves to another parent', () => {
    forAll(fc.tuple(arbitraryTree(), fc.nat(), fc.nat()), ([tree, at, to]) => {
      fc.pre(tree.edges.length > 0);
      const { level } = byDepth(tree);
      const moved = tree.edges[at % tree.edges.length];
      const peers = tree.nodes.filter((node) => level(node) === level({ id: moved.source }));
      const edges = tree.edges.map((edge) =>
        edge === moved ? { ...edge, source: peers[to % peers.length].id } : edge,
      );
      const input = { ...tree, edges };
      expect(
        crossingsOf(input, concentric(input, { level, previous: concentric(tree, { level }) })),
      ).toBe(0);
    });
  });

  it('puts a new leaf near its parent', () => {
    const tree = bushyTree(80);
    const input = {
      nodes: [...tree.nodes, { id: 'new' }],
      edges: [...tree.edges, { source: tree.nodes[70].id, target: 'new' }],
    };
    const result = concentric(input, { previous: concentric(tree) });
    expect(distance(result.position('new'), result.position(tree.nodes[70].id))).toBeLessThan(250);
  });
});
