import { distance } from '@espalier/core';
import { createRandom, shuffle } from '@espalier/core/toolkit';
import {
  arbitraryGraph,
  arbitraryTree,
  bushyTree,
  deepFreeze,
  findFaults,
  forAll,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { balloon, breadthFirst, mindmap, radial, tree } from './index.js';

const graph = (text) => ({
  edges: text.split(' ').map(([source, target]) => ({ source, target })),
});
const stored = (result) => deepFreeze(JSON.parse(JSON.stringify(result)));
const oneOf = fc.constantFrom;
const some = (fields) => fc.record(fields, { requiredKeys: [] });

function shuffled({ nodes, edges }, seed) {
  const random = createRandom(seed);
  const mix = (items) => {
    const order = Int32Array.from(items.keys());
    shuffle(order, random);
    return Array.from(order, (at) => items[at]);
  };
  return { nodes: mix(nodes), edges: mix(edges) };
}

/** Takes away some nodes, and hangs new ones under others. */
function edited({ nodes, edges }, removals, additions) {
  const gone = new Set(removals.map((at) => `${nodes[at % nodes.length]?.id}`));
  for (const { parent } of nodes) if (parent != null) gone.delete(`${parent}`);
  const kept = nodes.filter(({ id }) => !gone.has(`${id}`));
  const hosts = kept.length > 0 ? additions.map((at) => kept[at % kept.length]) : [];
  return {
    nodes: [...kept, ...hosts.map(({ parent }, at) => ({ id: `new ${at}`, parent }))],
    edges: [
      ...edges.filter(({ source, target }) => !gone.has(`${source}`) && !gone.has(`${target}`)),
      ...hosts.map(({ id }, at) => ({ source: id, target: `new ${at}` })),
    ],
  };
}
const few = fc.array(fc.nat(999), { maxLength: 3 });

const direction = oneOf('down', 'up', 'right', 'left');
const SPACINGS = { nodeSpacing: oneOf(4, 50), layerSpacing: oneOf(10, 90) };
const subtreeSpacing = oneOf(6, 70);
const startAngle = oneOf(0, 77, -400);
const STYLE = {
  ...SPACINGS,
  subtreeSpacing,
  direction,
  alignment: oneOf(
    'center-children',
    'center-subtrees',
    'start',
    'end',
    'bus',
    'bus-branching',
    'top-left-bus',
    'bottom-right-bus',
  ),
  layerAlign: oneOf('start', 'center'),
  nodeIndent: oneOf(0, 40, -10),
  nodeIndentPastParent: oneOf(0, 1, 0.5),
  layerSpacingParentOverlap: oneOf(0, 1, 0.5),
  breadthLimit: oneOf(undefined, 1, 300, 600),
  rowSpacing: oneOf(10, 50),
  rowIndent: oneOf(0, 30),
  compaction: oneOf('block', 'none'),
  parentSpot: oneOf(undefined, 'left', 'bottom-side', { x: 0.1, y: 1 }),
  childSpot: oneOf(undefined, 'right', 'top-left'),
};
const STYLED = {
  ...STYLE,
  alternate: some(STYLE),
  nodeStyle: some(STYLE).map((style) =>
    Object.assign(({ width }) => (width % 3 === 0 ? style : undefined), {
      [fc.toStringMethod]: () => `nodeStyle(${JSON.stringify(style)})`,
    }),
  ),
  treeStyle: oneOf('layered', 'alternating', 'last-parents', 'root-only'),
  layerStyle: oneOf('uniform', 'siblings', 'individual'),
  arrangement: oneOf('packed', 'horizontal', 'vertical', 'fixed-roots'),
  comments: oneOf(undefined, ({ width }) => width % 4 === 1),
  assistants: oneOf(undefined, ({ width }) => width % 4 === 2),
};
const path = oneOf('children', 'parents');

/** Options under which places may not tell the order that led to them. */
const AWKWARD = {
  nodeSpacing: oneOf(20, 0, -15, -200),
  layerSpacing: oneOf(50, 0, -15, -200),
  routing: oneOf('straight', 'polyline', 'orthogonal', 'spline', 'none'),
  sorting: oneOf(undefined, undefined, 'input', 'reverse', 'descending'),
  roots: oneOf(undefined, ({ width }) => width > 60),
  origin: oneOf({ x: -70.1, y: 900.3 }),
  boundingBox: oneOf(undefined, undefined, { left: 5, top: 5, width: 90_000, height: 70_000 }),
};
const anyGraph = fc.oneof(
  arbitraryTree({ forest: true, labels: true, zeroSizes: true }),
  arbitraryGraph({ zeroSizes: true }),
  arbitraryGraph({
    loops: true,
    parallel: true,
    labels: true,
    groupEdges: true,
    shapes: true,
    spots: true,
    ports: true,
    zeroSizes: true,
  }),
);

describe.each([
  [
    'tree',
    tree,
    {
      ...SPACINGS,
      subtreeSpacing,
      direction,
      setsSpots: fc.boolean(),
      routing: oneOf('spline', 'none'),
    },
  ],
  ['styled tree', tree, STYLED],
  [
    'fitted tree',
    tree,
    { ...SPACINGS, direction, aspectRatio: oneOf(0.3, 1, 1.6), stackLeaves: fc.boolean() },
  ],
  [
    'radial',
    radial,
    {
      ...SPACINGS,
      subtreeSpacing,
      startAngle,
      sweepAngle: oneOf(360, 359, 180, 30),
      alignLeaves: fc.boolean(),
    },
  ],
  ['balloon', balloon, { ...SPACINGS, subtreeSpacing, startAngle }],
  [
    'mindmap',
    mindmap,
    {
      ...SPACINGS,
      subtreeSpacing,
      direction,
      side: oneOf(undefined, 'top', ({ width }) => (width > 80 ? 'right' : undefined)),
    },
  ],
  [
    'breadthFirst',
    breadthFirst,
    { ...SPACINGS, direction, directed: oneOf(true), maximal: fc.boolean(), circle: fc.boolean() },
  ],
])('%s with previous', (name, layout, own) => {
  const withPath = layout === breadthFirst ? own : { ...own, path };
  const expectUnchanged = (input, options, result, previous = [result, stored(result)]) => {
    for (const one of previous)
      expect(layout(input, { ...options, previous: one }).toJSON()).toEqual(result.toJSON());
  };

  it('draws an unchanged graph exactly as before', () => {
    forAll(
      fc.tuple(anyGraph, some({ ...withPath, ...AWKWARD })),
      ([input, { boundingBox, ...free }]) => {
        // A box that is too small moves groups off their places.
        const { width, height } = layout(input, free).bounds;
        const options = { ...free, boundingBox: width + height < 70_000 ? boundingBox : undefined };
        expectUnchanged(input, options, layout(input, options));
      },
      { runs: 200 },
    );
  });

  it('does so with fixed nodes, and as the layout of a group', () => {
    forAll(fc.tuple(anyGraph, few, some(withPath)), ([{ nodes, edges }, picks, options]) => {
      const pinned = picks.map((at) => at % nodes.length);
      const pin = (node, at) =>
        pinned.includes(at) ? { ...node, x: -90 * at, y: 70 * (at % 3), fixed: true } : node;
      const input = { nodes: nodes.map(pin), edges };
      expectUnchanged(input, options, layout(input, options));
      const nested = { groupLayout: () => (inside) => layout(inside, options) };
      expectUnchanged({ nodes, edges }, nested, layout({ nodes, edges }, nested));
    });
  });

  it('keeps every place when a forest is only shuffled', () => {
    forAll(
      fc.tuple(arbitraryTree({ forest: true, labels: true }), fc.nat(), some(own)),
      ([input, seed, options]) => {
        // Which of several nodes a comment at the top belongs to is for the input's order to say.
        const isTop = ({ id }) => !input.edges.some(({ target }) => target === id);
        if (options.comments && input.nodes.filter(isTop).some(options.comments)) return;
        const before = layout(input, options);
        const after = layout(shuffled(input, seed), { ...options, previous: stored(before) });
        for (const { id } of input.nodes)
          expect(distance(after.position(id), before.position(id))).toBeLessThan(1e-3);
      },
      { runs: 200 },
    );
  });

  it('keeps nodes apart after an edit, and then changes nothing more', () => {
    const inputs = fc.oneof(
      arbitraryTree({ forest: true, labels: true }),
      arbitraryGraph({ groups: true }),
      arbitraryGraph({ parallel: true, loops: true }),
    );
    forAll(
      fc.tuple(inputs, few, few, fc.nat(), some(withPath)),
      ([before, removals, additions, seed, options]) => {
        const input = shuffled(edited(before, removals, additions), seed);
        const result = layout(input, { ...options, previous: stored(layout(before, options)) });
        expect(
          [...findFaults(result.toJSON(), { input })].filter(({ kind }) => kind === 'overlap'),
        ).toEqual([]);
        expectUnchanged(input, options, result);
      },
      { runs: 200 },
    );
  });

  it.runIf(['tree', 'styled tree', 'radial', 'breadthFirst'].includes(name))(
    'moves nodes only as a new leaf in the unshuffled tree would',
    () => {
      // A leaf can change a parent's style or direction, and with it what its children's order means.
      const unsteady = ['treeStyle', 'comments', 'breadthLimit', 'alternate', 'nodeStyle'];
      const steady = Object.fromEntries(
        Object.entries(own).filter(([option]) => !unsteady.includes(option)),
      );
      forAll(
        fc.tuple(arbitraryTree({ maxNodes: 16 }), fc.nat(999), fc.nat(), some(steady)),
        ([input, host, seed, options]) => {
          if (options.alignment === 'bus-branching') return;
          const { nodes, edges } = edited(input, [], [host]);
          // Rings do not always show which of a few nodes was the root.
          const previous = (options.circle ? (result) => result : stored)(layout(input, options));
          const after = layout(shuffled({ nodes, edges }, seed), { ...options, previous });
          const errors = edges.map((_, slot) => {
            const grown = { nodes, edges: input.edges.toSpliced(slot, 0, edges.at(-1)) };
            const plain = layout(grown, options);
            return Math.max(
              ...nodes.map((node) => distance(plain.position(node), after.position(node))),
            );
          });
          expect(Math.min(...errors)).toBeLessThan(1e-6);
        },
      );
    },
  );
});

describe('previous', () => {
  it('keeps two assistants on their sides', () => {
    const options = { assistants: ['a', 'b'] };
    const previous = tree(graph('ra rb'), options);
    expect(tree(graph('ra rb'), { ...options, previous }).toJSON()).toEqual(previous.toJSON());
    const after = tree(graph('rb ra rc'), { ...options, previous });
    expect(after.position('a').x).toBeGreaterThan(after.position('b').x);
  });

  it("keeps a mind map's branches on their sides and in order as one is folded and unfolded", () => {
    forAll(fc.tuple(arbitraryTree(), fc.nat(999), direction), ([input, pick, direction]) => {
      const open = mindmap(input, { direction });
      const { parent, depth } = open.info;
      const folded = pick % input.nodes.length;
      if (depth[folded] === 0) return;
      const isHidden = (node) => node >= 0 && (parent[node] === folded || isHidden(parent[node]));
      const rest = edited(input, [...parent.keys()].filter(isHidden), []);
      const closed = mindmap(rest, { direction, previous: stored(open) });
      expect([...closed.info.side]).toEqual([...open.info.side].filter((_, at) => !isHidden(at)));
      expect(mindmap(input, { direction, previous: closed }).toJSON()).toEqual(open.toJSON());
    });
  });

  it("gives a mind map's new branch the emptier side, and lets side win", () => {
    const previous = mindmap(graph('ra rb'));
    const sides = (options) => [...mindmap(graph('ra rb bc bd rn'), options).info.side];
    expect(sides({ previous })).toEqual([0, 1, -1, -1, -1, 1]);
    expect(sides({ previous, side: 'left' })).toEqual([0, -1, -1, -1, -1, -1]);
  });

  it('keeps the turn of a balloon whose first child goes, unless startAngle is given', () => {
    const previous = balloon(graph('ra rb rc rd re rf rg rh'));
    const turnOf = (options) => {
      const after = balloon(graph('rb rc rd re rf rg rh'), { ...options, previous });
      const [r, e] = [after.position('r'), after.position('e')];
      return (Math.atan2(e.y - r.y, e.x - r.x) * 180) / Math.PI;
    };
    expect(turnOf({})).toBeCloseTo(90);
    expect(turnOf({ startAngle: -90 })).toBeCloseTo(-90 + (3 * 360) / 7);
  });

  it("keeps the leaves of a balloon's trunk on their sides when its tip grows", () => {
    const comb = 'ab bc cd de ef fg aA bB cC dD';
    const sides = (result) =>
      ['bcB', 'cdC', 'deD'].map((ids) => {
        const [from, on, leaf] = [...ids].map((id) => result.position(id));
        return Math.sign((on.x - from.x) * (leaf.y - from.y) - (on.y - from.y) * (leaf.x - from.x));
      });
    const previous = balloon(graph(comb));
    expect(sides(balloon(graph(`${comb} gh gi`)))).not.toEqual(sides(previous));
    expect(sides(balloon(graph(`${comb} gh gi`), { previous }))).toEqual(sides(previous));
  });

  it.each([
    ['radial', radial, {}],
    ['balloon', balloon, {}],
    ['mindmap', mindmap, {}],
    ['breadthFirst', breadthFirst, {}],
    ['breadthFirst on rings', breadthFirst, { circle: true }],
  ])('keeps the root of %s', (_, layout, options) => {
    const rootOf = ({ info, nodes }) => nodes[info.depth.indexOf(0)].id;
    for (const [before, after] of [
      ['ra rb rc rd xd xe', 'ra rb rc rd xd xe xf xg xh xi'],
      ['ra ab bc cr rd', 'bc cr ra ab rd be bf'],
    ]) {
      const result = layout(graph(before), options);
      expect(rootOf(result)).toBe('r');
      expect(rootOf(layout(graph(after), options))).not.toBe('r');
      for (const previous of [result, stored(result)])
        expect(rootOf(layout(graph(after), { ...options, previous }))).toBe('r');
    }
  });

  it('lets a new node on top of a tree be its root', () => {
    for (const layout of [radial, balloon, mindmap, breadthFirst]) {
      const previous = layout(graph('ra rb'));
      expect([...layout(graph('nr ra rb'), { previous }).info.depth]).toEqual([0, 1, 2, 2]);
    }
  });

  it('keeps the places of a large shuffled tree', () => {
    const input = bushyTree(3000);
    for (const layout of [tree, radial, balloon, mindmap, breadthFirst]) {
      // Bowed edges count in the bounds, and their side depends on the order of the edges.
      const before = layout(input, { routing: 'straight' });
      const after = layout(shuffled(input, 1), { routing: 'straight', previous: before });
      const moves = input.nodes.map(({ id }) => distance(before.position(id), after.position(id)));
      expect(Math.max(...moves)).toBeLessThan(1e-3);
    }
  });
});
