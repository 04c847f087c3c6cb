import { distance } from '@espalier/core';
import {
  anyCases,
  arbitraryGraph,
  arbitraryTree,
  bushyTree,
  chain,
  checkDrawing,
  forAll,
  measure,
  star,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as slim from './slim.js';
import { balloon, breadthFirst, mindmap, radial, tree } from './index.js';

const graph = (text) => ({
  edges: text.split(' ').map(([source, target]) => ({ source, target })),
});
const oneOf = fc.constantFrom;
const subtreeSpacing = oneOf(0, 5, 80);
const direction = oneOf('down', 'up', 'right', 'left');
const SPACINGS = {
  nodeSpacing: oneOf(20, 0, 50),
  layerSpacing: oneOf(50, 5, 90),
  routing: oneOf('straight', 'polyline', 'orthogonal', 'spline'),
};

describe.each([
  [
    'radial',
    radial,
    {
      subtreeSpacing,
      alignLeaves: fc.boolean(),
      sweepAngle: oneOf(360, 359, 180, 30),
      startAngle: oneOf(0, 77),
    },
  ],
  ['balloon', balloon, { subtreeSpacing, startAngle: oneOf(0, 77) }],
  [
    'mindmap',
    mindmap,
    {
      subtreeSpacing,
      direction,
      side: oneOf('left', 'bottom', ({ width }) => (width > 80 ? 'right' : undefined)),
    },
  ],
  [
    'breadthFirst',
    breadthFirst,
    { maximal: fc.boolean(), circle: fc.boolean(), direction: oneOf('down', 'left') },
  ],
])('%s', (_, layout, own) => {
  // The checker follows a curve in many pieces, too many for a star's long ones.
  const plainly = (input, options) =>
    layout(input, { ...options, routing: input.nodes?.length > 1000 ? 'straight' : undefined });
  it.each(anyCases)('$name', ({ run }) => run(plainly));

  it('keeps the guarantees on any forest or graph', () => {
    const inputs = fc.oneof(
      arbitraryTree({ forest: true, zeroSizes: true }),
      arbitraryGraph({ loops: true, parallel: true, labels: true, groups: true }),
    );
    const options = fc.record({ ...SPACINGS, ...own }, { requiredKeys: [] });
    forAll(
      fc.tuple(inputs, options),
      ([input, options]) => checkDrawing(layout(input, options).toJSON(), { input }),
      { runs: 300 },
    );
  });

  it('keeps the nodes of a large tree apart', () => {
    const input = bushyTree(5000);
    checkDrawing(layout(input).toJSON(), { input });
  });
});

describe.each([
  ['radial', radial],
  ['balloon', balloon],
  ['mindmap', mindmap],
])('subtreeSpacing in %s', (_, layout) => {
  /** The least gaps between the boxes of siblings, and of cousins of one depth. */
  function gapsOf({ x, y, width, height, info: { parent, depth } }) {
    const gaps = [Infinity, Infinity];
    x.forEach((_, a) => {
      for (let b = 0; b < a; b++) {
        if (depth[a] !== depth[b]) continue;
        const gap = Math.hypot(
          Math.max(0, Math.abs(x[a] - x[b]) - (width[a] + width[b]) / 2),
          Math.max(0, Math.abs(y[a] - y[b]) - (height[a] + height[b]) / 2),
        );
        gaps[+(parent[a] !== parent[b])] = Math.min(gaps[+(parent[a] !== parent[b])], gap);
      }
    });
    return gaps;
  }
  const even = (tree) => ({ ...tree, nodes: tree.nodes.map(({ id }) => ({ id })) });

  it('is nodeSpacing unless it is given', () => {
    const input = bushyTree(100);
    expect(layout(input, { nodeSpacing: 7, subtreeSpacing: 7 }).toJSON()).toEqual(
      layout(input, { nodeSpacing: 7 }).toJSON(),
    );
  });

  it('parts cousins, and leaves siblings close', () => {
    const input = even(bushyTree(200));
    const [siblings, cousins] = gapsOf(layout(input, { nodeSpacing: 5, subtreeSpacing: 90 }));
    expect(cousins).toBeGreaterThan(85);
    expect(siblings).toBeLessThan(45);
    expect(gapsOf(layout(input, { nodeSpacing: 90, subtreeSpacing: 5 }))[0]).toBeGreaterThan(85);
  });

  it('parts the only children of two siblings', () => {
    const input = graph('ra ab ac bd ce');
    expect(gapsOf(layout(input, { subtreeSpacing: 200 }))[1]).toBeGreaterThan(199);
  });
});

describe.each([
  ['tree', tree, {}],
  ['a bus', tree, { alignment: 'bus' }],
  ['wrapped rows', tree, { breadthLimit: 900 }],
  ['radial', radial, {}],
  ['balloon', balloon, {}],
  ['mindmap', mindmap, {}],
  ['breadthFirst', breadthFirst, {}],
])('the steps of %s', (_, layout, options) => {
  const progressOf = (input, more) => [
    ...layout[Symbol.for('espalier.steps')](input, { ...options, ...more }),
  ];

  it('grow in number with a hub or a chain', () => {
    for (const shape of [star, chain])
      expect(progressOf(shape(20_000)).length).toBeGreaterThan(progressOf(shape(20)).length + 10);
  });

  it('never go back, with an earlier drawing either', () => {
    const edges = [...bushyTree(5000).edges];
    edges.push({ source: edges.at(-1).target, target: edges[0].source });
    for (const previous of [undefined, layout({ edges: edges.slice(0, -9) }, options)]) {
      const progress = progressOf({ edges }, { previous });
      expect(progress.filter((done, at) => done < progress[at - 1] - 1e-9)).toEqual([]);
    }
  });
});

describe('radial', () => {
  const input = graph('ra rb rc ad ae');

  it('puts each depth on a ring, at the angle in its info', () => {
    const result = radial(input);
    const { angle, depth, rings } = result.info;
    depth.forEach((own, node) => {
      const [turned, { x, y, radius }] = [(angle[node] * Math.PI) / 180, rings[own]];
      expect(
        distance(
          { x: x + radius * Math.cos(turned), y: y + radius * Math.sin(turned) },
          result.position(result.nodes[node]),
        ),
      ).toBeLessThan(1e-6);
    });
  });

  it('fills the sweep from the start angle', () => {
    const { angle } = radial(graph('ra rb rc'), { startAngle: 30, sweepAngle: 90 }).info;
    expect([...angle].map(Math.round)).toEqual([0, 30, 75, 120]);
  });

  it('puts all leaves on the outer ring when asked', () => {
    const result = radial(input, { alignLeaves: true });
    for (const id of 'bcde')
      expect(distance(result.position(id), result.position('r'))).toBeCloseTo(
        result.info.rings[2].radius,
      );
  });

  it('draws curves that do not cross', () => {
    const drawing = radial(bushyTree(200)).toJSON();
    expect([drawing.edges[0].curve, measure(drawing).crossings]).toEqual(['bezier', 0]);
  });

  it('hangs a graph with several sources under the largest', () => {
    expect([...radial(graph('xb ra rb rc')).info.depth]).toEqual([2, 1, 0, 1, 1]);
  });
});

describe('balloon', () => {
  it("puts a node's children on one circle while they are alike, the first at the start angle", () => {
    const result = balloon(graph('ra rb rc ad ae af ag'), { startAngle: 0 });
    for (const [parent, ...children] of ['rabc', 'adefg']) {
      const radii = children.map((id) => distance(result.position(id), result.position(parent)));
      for (const radius of radii) expect(radius).toBeCloseTo(radii[0]);
    }
    expect(result.position('a').y).toBeCloseTo(result.position('r').y);
  });

  it('keeps leaves near their parent, however large its other subtrees', () => {
    const reachOf = (leaves, subtrees, size, isBelowRoot) => {
      const edges = isBelowRoot ? [{ source: 'top', target: 'hub' }] : [];
      for (let tree = 0; tree < subtrees; tree++) {
        const own = bushyTree(size).edges;
        const named = (id) => `${tree} ${id}`;
        edges.push({ source: 'hub', target: named(own[0].source) });
        edges.push(
          ...own.map(({ source, target }) => ({ source: named(source), target: named(target) })),
        );
      }
      const ids = Array.from({ length: leaves }, (_, at) => `leaf ${at}`);
      const result = balloon({
        edges: [...edges, ...ids.map((target) => ({ source: 'hub', target }))],
      });
      return Math.max(...ids.map((id) => distance(result.position(id), result.position('hub'))));
    };
    for (const leaves of [1, 5, 40]) {
      for (const isBelowRoot of [false, true]) {
        const alone = reachOf(leaves, 0, 0, isBelowRoot);
        for (const size of [30, 1500]) {
          expect(reachOf(leaves, 1, size, isBelowRoot)).toBeLessThan(2 * alone);
          expect(reachOf(leaves, 6, size, isBelowRoot)).toBeLessThan(3.5 * alone);
        }
      }
    }
  });

  it('keeps small leaves near beside a huge one', () => {
    const nodeSize = ({ id }) =>
      id === 'a' ? { width: 3000, height: 2000 } : { width: 60, height: 30 };
    const result = balloon(graph('ra rb rc'), { nodeSize });
    expect(distance(result.position('b'), result.position('r'))).toBeLessThan(150);
  });

  it('has no crossings, and no edge through a node', () => {
    const options = fc.record({
      nodeSpacing: oneOf(20, 1),
      layerSpacing: oneOf(50, 5),
      subtreeSpacing,
    });
    const inputs = fc.oneof(
      arbitraryTree({ maxNodes: 80, zeroSizes: true }),
      fc.nat().map((seed) => bushyTree(150, { seed })),
    );
    forAll(fc.tuple(inputs, options), ([input, options]) => {
      const drawing = balloon(input, options).toJSON();
      checkDrawing(drawing, { input, clear: true });
      expect(measure(drawing).crossings).toBe(0);
    });
  });

  it('grows in proportion to the length of a comb', () => {
    const sizeOf = (count) => {
      const { edges } = chain(count);
      const { width, height } = balloon({
        edges: edges.flatMap((edge) => [
          edge,
          { source: edge.target, target: `leaf ${edge.target}` },
        ]),
      }).bounds;
      return Math.hypot(width, height);
    };
    expect(sizeOf(2000) / sizeOf(200)).toBeLessThan(11);
  });
});

describe('mindmap', () => {
  it('balances the branches by size', () => {
    expect([...mindmap(graph('ra rb rc bd be')).info.side]).toEqual([0, -1, 1, -1, 1, 1]);
  });

  it('sends a branch to the side asked for, and the others to the other', () => {
    const result = mindmap(graph('ra rb ac ad'), {
      side: ({ id }) => (id === 'a' ? 'left' : undefined),
    });
    expect([...result.x].map((x) => x - result.x[0])).toEqual([0, -110, 110, -220, -220]);
  });

  it('keeps edges and labels clear of nodes', () => {
    forAll(fc.tuple(arbitraryTree({ labels: true }), direction), ([input, direction]) =>
      checkDrawing(mindmap(input, { direction }).toJSON(), { input, clear: true, labels: true }),
    );
  });

  const offsets = (result) =>
    [...result.x].map((x, node) => [x - result.x[0], result.y[node] - result.y[0]]).slice(1);
  it.each([
    [
      {},
      [
        [110, 0],
        [-110, 0],
      ],
    ],
    [
      { direction: 'right' },
      [
        [110, 0],
        [-110, 0],
      ],
    ],
    [
      { direction: 'left' },
      [
        [-110, 0],
        [110, 0],
      ],
    ],
    [
      { direction: 'down' },
      [
        [0, 80],
        [0, -80],
      ],
    ],
    [
      { direction: 'up' },
      [
        [0, -80],
        [0, 80],
      ],
    ],
    [
      { side: 'top' },
      [
        [-40, -80],
        [40, -80],
      ],
    ],
    [
      { direction: 'down', side: 'right' },
      [
        [-40, 80],
        [40, 80],
      ],
    ],
    [
      { direction: 'left', side: 'bottom' },
      [
        [110, -25],
        [110, 25],
      ],
    ],
  ])('grows as %j says', (options, expected) => {
    for (const layout of [mindmap, slim.mindmap])
      expect(offsets(layout(graph('ra rb'), options))).toEqual(expected);
  });

  it('refuses a direction that is none', () => {
    expect(() => mindmap(graph('ra'), { direction: 'across' })).toThrow(/direction/);
  });

  it('neither takes a direction from the layout around it nor gives one to those inside', () => {
    const nodes = [...[...'rab'].map((id) => ({ id, parent: 'g' })), { id: 'g' }];
    const input = { nodes, ...graph('ra rb') };
    for (const direction of [undefined, 'down', 'left']) {
      for (const inner of [mindmap, (inside) => mindmap(inside, { nodeSpacing: 20 })]) {
        const result = tree(input, { direction, groupLayout: () => inner });
        expect(offsets(result).slice(0, 2)).toEqual([
          [110, 0],
          [-110, 0],
        ]);
      }
      const result = mindmap(input, { direction, groupLayout: () => tree });
      expect(offsets(result).slice(0, 2)).toEqual([
        [-40, 80],
        [40, 80],
      ]);
    }
  });
});

describe('breadthFirst', () => {
  const depths = (text, options) => [...breadthFirst(graph(text), options).info.depth].join('');

  it('counts distances from the roots, along the edges if directed', () => {
    expect(depths('ab bc cd da', { roots: ['a'] })).toBe('0121');
    expect(depths('ab bc cd da', { roots: ['a'], directed: true })).toBe('0123');
    expect(depths('ab bc cd', { roots: ['a', 'd'] })).toBe('0110');
  });

  it('starts from the one source, or else from the busiest node', () => {
    expect([
      depths('ab bc bd'),
      depths('ab cb db'),
      depths('ab cb db', { directed: true }),
    ]).toEqual(['0122', '1011', '0100']);
  });

  it('puts a node below all its predecessors when maximal, and survives cycles', () => {
    expect([
      depths('ab bc ac', {}),
      depths('ab bc ac', { maximal: true }),
      depths('ab bc ac cd db', { maximal: true }),
    ]).toEqual(['011', '012', '0123']);
    expect(() => depths('ab', { maximal: true, directed: false })).toThrow(/maximal/);
  });

  it('draws rings, a radius apart', () => {
    const result = breadthFirst(graph('ra rb rc ad'), { radius: 300 });
    expect(
      [...'abcd'].map((id) => Math.round(distance(result.position(id), result.position('r')))),
    ).toEqual([300, 300, 300, 600]);
  });
});
