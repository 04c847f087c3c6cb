import real from '@dagrejs/dagre';
import {
  arbitraryGraph,
  checkDrawing,
  dependencyDag,
  forAll,
  groupedGraph,
  nearPlanarGraph,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import ours, { Graph, graphlib, layout } from './index.js';

const BOX = { width: 60, height: 30 };
const TEXT = { width: 40, height: 20 };

/** `links` are pairs of letters, `clusters` members by cluster. */
function make({ options = {}, links = '', edge = {}, sizes = {}, clusters = {} }, lib = real) {
  const graph = new lib.graphlib.Graph({ multigraph: true, compound: true }).setGraph({
    ...options,
  });
  for (const name of links.replaceAll(' ', '')) graph.setNode(name, { ...(sizes[name] ?? BOX) });
  links.split(' ').forEach(([from, to], at) => to && graph.setEdge(from, to, { ...edge }, `${at}`));
  for (const [name, members] of Object.entries(clusters)) {
    graph.setNode(name, { ...sizes[name] });
    for (const member of members) graph.setParent(member, name);
  }
  return graph;
}

const rounded = (value) =>
  JSON.parse(
    JSON.stringify(value, (key, own) =>
      key === 'order' ? undefined : typeof own === 'number' ? +own.toFixed(6) : own,
    ),
  );
const nodesOf = (graph) => rounded([graph.graph(), graph.nodes().map((name) => graph.node(name))]);
const edgesOf = (graph) => rounded(graph.edges().map((edge) => graph.edge(edge)));
const both = (plan) => [layout(make(plan)), real.layout(make(plan))];
const DIRECTIONS = ['TB', 'BT', 'LR', 'rl'];

describe.each(DIRECTIONS)('with rankdir %s, as dagre', (rankdir) => {
  it.each([
    ['a chain', { links: 'ab bc', sizes: { b: { width: 100, height: 70 } } }],
    ['lone nodes', { links: 'a b c', options: { nodesep: 13 } }],
    ['two chains', { links: 'ab cd de' }],
    ['margins and ranksep', { links: 'ab', options: { marginx: 5, marginy: 7, ranksep: 90 } }],
    ['minlen', { links: 'ab', edge: { minlen: 3 } }],
    ['names in any case', { links: 'ab', options: { RankSep: '10' }, edge: { MinLen: 2 } }],
    ['a label', { links: 'ab', edge: TEXT }],
    ['a label on a long edge', { links: 'ab', edge: { ...TEXT, minlen: 2 } }],
    ['a label on the left', { links: 'ab', edge: { ...TEXT, labelpos: 'l', labeloffset: 30 } }],
    ['a label on the edge', { links: 'ab', edge: { ...TEXT, labelpos: 'c' } }],
    [
      'a cluster',
      { links: 'ab', clusters: { G: 'ab' }, sizes: { G: { width: 999, height: 999 } } },
    ],
    ['nested clusters', { links: 'a', clusters: { G: 'a', H: 'G' } }],
  ])('draws %s', (_, plan) => {
    const [got, wanted] = both({ ...plan, options: { ...plan.options, rankdir } });
    expect(nodesOf(got)).toEqual(nodesOf(wanted));
    expect(edgesOf(got)).toEqual(edgesOf(wanted));
  });

  it('keeps a cluster a rank from what follows', () => {
    const [got, wanted] = both({ links: 'ab bc', clusters: { G: 'ab' }, options: { rankdir } });
    expect(nodesOf(got)).toEqual(nodesOf(wanted));
  });

  it.each(['UL', 'ur', 'DL', 'DR', undefined])('places the head of a fork by align %s', (align) => {
    const [got, wanted] = both({ links: 'ab ac', options: { rankdir, align } });
    expect(rounded(got.node('a'))).toEqual(rounded(wanted.node('a')));
  });

  it.each(['top', 'bottom', 'center', 'TOP'])('places a low node by rankalign %s', (rankalign) => {
    const [got, wanted] = both({
      links: 'ac bc',
      sizes: { b: { width: 90, height: 90 } },
      options: { rankdir, rankalign },
    });
    const axis = /^[lr]/i.test(rankdir) ? 'x' : 'y';
    expect(got.node('a')[axis]).toBe(wanted.node('a')[axis]);
  });
});

const ranksOf = (graph) => graph.nodes().map((name) => graph.node(name).rank);

it.each([
  ['network-simplex', { ranker: 'network-simplex' }, 'ab bc ad'],
  ['tight-tree', { ranker: 'tight-tree' }, 'ab bc ad'],
  ['longest-path', { ranker: 'longest-path' }, 'ab bc ad'],
  ['a ranker in capitals, which is unknown', { ranker: 'LONGEST-PATH' }, 'ab bc ad'],
  ['a cycle', {}, 'ab bc ca'],
])('ranks %s as dagre does', (_, options, links) => {
  const [got, wanted] = both({ options, links });
  expect(ranksOf(got)).toEqual(ranksOf(wanted));
});

it('turns the lightest edge back with the greedy acyclicer, and keeps a heavy edge short', () => {
  for (const lib of [ours, real]) {
    const ring = make({ links: 'ab bc ca', edge: { weight: 9 }, options: { acyclicer: 'greedy' } });
    ring.edge('a', 'b', '0').weight = 1;
    expect(ranksOf(lib.layout(ring))).toEqual([4, 0, 2]);
    const detour = make({ links: 'ab bc cd ae ed' });
    detour.edge('e', 'd', '4').weight = 5;
    expect(lib.layout(detour).node('e').rank).toBe(4);
  }
});

it('keeps edges edgesep apart', () => {
  const [first, second] = edgesOf(
    layout(make({ links: 'ab ab', edge: { minlen: 2 }, options: { edgesep: 44 } })),
  );
  const middle = ({ points }) => points.find(({ y }) => y === 80).x;
  expect(Math.abs(middle(first) - middle(second))).toBe(44);
});

it('lays a cluster out in its own direction', () => {
  const graph = layout(
    make({ links: 'ab bc', clusters: { G: 'ab' }, sizes: { G: { rankdir: 'LR', ranksep: 20 } } }),
  );
  const [a, b] = [graph.node('a'), graph.node('b')];
  expect([b.x - a.x, b.y - a.y]).toEqual([80, 0]);
});

it('honours the second argument, and refuses what it cannot', () => {
  const isInOrder = (options) => {
    const graph = layout(make({ links: 'ab ac' }), options);
    return graph.node('b').x < graph.node('c').x;
  };
  expect([
    isInOrder({ disableOptimalOrderHeuristic: true }),
    isInOrder({ constraints: [{ left: 'c', right: 'b' }] }),
  ]).toEqual([true, false]);
  expect(() => isInOrder({ customOrder() {} })).toThrow(/customOrder/);
  expect(() => layout(make({ links: 'a', sizes: { a: { width: 'wide' } } }))).toThrow(
    /width of node "a"/,
  );
});

it('takes a plain graph of its own graphlib, twice over, and an empty one', () => {
  const graph = new graphlib.Graph().setGraph({}).setDefaultEdgeLabel(() => ({}));
  expect([Graph, layout(graph).graph()]).toEqual([graphlib.Graph, { width: 0, height: 0 }]);
  graph.setNode('__proto__x', { ...BOX }).setEdge('__proto__x', 'bare');
  expect(nodesOf(ours.layout(graph))).toEqual(nodesOf(layout(graph)));
  expect(graph.node('bare')).toBeUndefined();
});

function graphOf({ nodes, edges }, options) {
  const graph = new real.graphlib.Graph({ multigraph: true, compound: true }).setGraph({
    ...options,
  });
  const nameOf = new Map(nodes.map(({ id }, at) => [`${id}`, `n${at}`]));
  for (const { id, width = 60, height = 30 } of nodes)
    graph.setNode(nameOf.get(`${id}`), { width, height });
  for (const { id, parent } of nodes)
    if (parent != null) graph.setParent(nameOf.get(`${id}`), nameOf.get(`${parent}`));
  edges.forEach(({ source, target, label }, at) =>
    graph.setEdge(
      nameOf.get(`${source}`),
      nameOf.get(`${target}`),
      label ? { ...TEXT } : {},
      `${at}`,
    ),
  );
  return graph;
}

it.each([
  ['dependencies', dependencyDag],
  ['cycles', nearPlanarGraph],
  ['clusters', groupedGraph],
])("writes dagre's fields for %s", (_, generate) => {
  const fieldsOf = (graph) =>
    [...nodesOf(graph).flat(), ...edgesOf(graph)].map((label) => Object.keys(label).sort());
  const [got, wanted] = [layout, real.layout].map((run) => run(graphOf(generate(30))));
  expect(fieldsOf(got)).toEqual(fieldsOf(wanted));
});

it('keeps the guarantees of a layout on any graph', () => {
  const options = fc.record({
    rankdir: fc.constantFrom(...DIRECTIONS),
    rankalign: fc.constantFrom('top', 'center', 'bottom'),
    align: fc.constantFrom('UL', 'DR', undefined, undefined),
  });
  forAll(
    fc.tuple(arbitraryGraph({ loops: true, parallel: true, groups: true, labels: true }), options),
    ([input, given]) => {
      const graph = layout(graphOf(input, given));
      const { width, height } = graph.graph();
      const edges = graph.edges().map((name) => {
        const { points, ...label } = graph.edge(name);
        expect(points.length).toBeGreaterThan(2);
        return {
          source: name.v,
          target: name.w,
          curve: 'line',
          points,
          label: 'x' in label ? label : undefined,
        };
      });
      const nodes = graph
        .nodes()
        .map((id) => ({ id, parent: graph.parent(id), ...graph.node(id), padding: 0 }));
      checkDrawing(
        {
          version: 1,
          bounds: { left: 0, top: 0, right: width, bottom: height, width, height },
          nodes,
          edges,
        },
        { clear: given.rankalign === 'center', labels: true },
      );
    },
    { runs: 300 },
  );
});

it('keeps a node in the bounds when it slides to the end of a rank that loops have deepened', () => {
  const graph = new Graph({ multigraph: true }).setGraph({ rankdir: 'RL', rankalign: 'top' });
  graph.setNode('a', { ...BOX }).setNode('b', { ...BOX });
  [1, 0].forEach((has, loop) => graph.setEdge('a', 'a', has ? { ...TEXT } : {}, `${loop}`));
  layout(graph);
  expect(graph.node('b').x + BOX.width / 2).toBeLessThanOrEqual(graph.graph().width + 1e-6);
});

it('gives each rank its own number in clusters of any depth', () => {
  const graph = new Graph({ compound: true }).setGraph({});
  for (let at = 0; at < 120; at++) {
    graph
      .setNode(`g${at}`, {})
      .setNode(`n${at}`, { ...BOX })
      .setParent(`n${at}`, `g${at}`);
    if (at) graph.setParent(`g${at}`, `g${at - 1}`).setEdge(`n${at - 1}`, `n${at}`, {});
  }
  layout(graph);
  expect(graph.node('n110').rank).toBeGreaterThan(graph.node('n90').rank);
});
