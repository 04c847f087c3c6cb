import { fromTree, layoutAsync, overlaps, random } from '@espalier/core';
import { defineLayout, nodeSpacingOption, numberOption, perNode } from '@espalier/core/toolkit';
import {
  anyCases,
  arbitraryGraph,
  chain,
  checkDrawing,
  deepFreeze,
  forAll,
} from '@espalier/testing';
import { tree } from '@espalier/tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

// All that a stranger has to write.
const ring = defineLayout({
  name: 'ring',
  options: { nodeSpacing: nodeSpacingOption },
  *run({ nodeCount, width, height }, { nodeSpacing }) {
    const [x, y] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
    const room = width.reduce((most, w, node) => Math.max(most, Math.hypot(w, height[node])), 0);
    const radius = nodeCount > 1 ? (room + nodeSpacing) / 2 / Math.sin(Math.PI / nodeCount) : 0;
    for (let node = 0; node < nodeCount; node++) {
      x[node] = radius * Math.sin((2 * Math.PI * node) / nodeCount);
      y[node] = -radius * Math.cos((2 * Math.PI * node) / nodeCount);
      if (node % 1000 === 0) yield node / nodeCount;
    }
    return { x, y };
  },
});

const edges = (text) => text.split(' ').map(([source, target]) => ({ source, target }));
const direction = fc.constantFrom('down', 'up', 'right', 'left');
const routing = fc.constantFrom('straight', 'polyline', 'orthogonal', 'spline');
const everything = { loops: true, parallel: true, labels: true, groupEdges: true, zeroSizes: true };
const square = { edges: edges('ab bc cd da') };

describe('a layout of twenty lines', () => {
  it.each(anyCases)('$name', ({ run }) => run(ring));

  it.each([
    ['down', 'y', -1],
    ['up', 'y', 1],
    ['right', 'x', -1],
    ['left', 'x', 1],
  ])('turns %s', (direction, axis, sign) => {
    const result = ring(square, { direction });
    expect(Math.sign(result.position('a')[axis] - result.position('c')[axis])).toBe(sign);
    expect(result.box('a')).toMatchObject({ width: 60, height: 30 });
  });

  it('keeps the guarantees on any graph, in any direction and routing', () => {
    forAll(
      fc.tuple(arbitraryGraph(everything), direction, routing),
      ([input, direction, routing]) => {
        const drawing = ring(deepFreeze(input), { direction, routing }).toJSON();
        checkDrawing(drawing, { input });
        expect(drawing.bounds).toMatchObject({ left: 0, top: 0 });
      },
      { runs: 400 },
    );
  });

  it('gives the same result asynchronously', async () => {
    const input = chain(20_000);
    const seen = [];
    const result = await layoutAsync(ring, input, { onProgress: (at) => seen.push(at) });
    expect(result.toJSON()).toEqual(ring(input).toJSON());
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
  });

  it('is told off for a position that is not finite', () => {
    const broken = defineLayout({
      name: 'broken',
      *run() {
        yield;
        return { x: Float64Array.of(0, NaN), y: Float64Array.of(0, 0) };
      },
    });
    expect(() => broken({ edges: edges('ab') })).toThrow(/broken gave node "b" no finite/);
  });

  it('sees a per-node option cut to each component', () => {
    const lifted = defineLayout({
      name: 'lifted',
      options: { lift: perNode(numberOption(0)) },
      *run(graph, { lift }) {
        yield;
        return { x: graph.width.map((_, node) => 100 * node), y: Float64Array.from(lift) };
      },
    });
    const result = lifted(
      { edges: edges('ab cd') },
      { lift: ({ id }) => (id === 'd' ? 7 : undefined) },
    );
    expect(result.position('b').y - result.position('a').y).toBe(0);
    expect(result.position('d').y - result.position('c').y).toBe(7);
    expect(() => lifted(square, { lift: () => -1 })).toThrow(/lift for node "a" is -1/);
  });
});

describe('layoutAsync', () => {
  const endless = defineLayout({
    name: 'endless',
    *run() {
      for (;;) yield 0.5;
    },
  });

  it('lets timers run, and stops when aborted', async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(new Error('enough')));
    await expect(layoutAsync(endless, square, { signal: controller.signal })).rejects.toThrow(
      'enough',
    );
  });

  it('rejects when aborted before it settles, although the work is done', async () => {
    const controller = new AbortController();
    const run = layoutAsync(ring, square, { signal: controller.signal });
    controller.abort(new Error('late'));
    await expect(run).rejects.toThrow('late');
  });

  it('rejects for an abort that falls due in the last slice', async () => {
    const controller = new AbortController();
    const holding = defineLayout({
      name: 'holding',
      *run({ nodeCount }) {
        yield;
        return { x: new Float64Array(nodeCount), y: new Float64Array(nodeCount) };
      },
      finish(drawn) {
        setTimeout(() => controller.abort(new Error('due')));
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
        return drawn;
      },
    });
    await expect(layoutAsync(holding, square, { signal: controller.signal })).rejects.toThrow(
      'due',
    );
  });

  it('does not start when already aborted', async () => {
    const run = layoutAsync(
      ring,
      { nodes: [{ id: 1 }, { id: 1 }] },
      { signal: AbortSignal.abort() },
    );
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
  });

  it('rejects bad options and functions that are not layouts', async () => {
    await expect(layoutAsync(ring, square, { nodeSpcing: 1 })).rejects.toMatchObject({
      code: 'unknown-option',
    });
    await expect(layoutAsync((input) => ring(input), square)).rejects.toMatchObject({
      code: 'invalid-layout',
    });
  });
});

describe('groups', () => {
  const grouped = {
    nodes: [
      { id: 'a' },
      { id: 'G', label: 'Title' },
      ...[...'bcd'].map((id) => ({ id, parent: 'G' })),
    ],
    edges: edges('ab bc bd'),
  };

  it('take their own direction, padding and least size', () => {
    const nodes = grouped.nodes.with(1, { id: 'G', direction: 'right', padding: 5, height: 300 });
    const result = tree({ ...grouped, nodes });
    expect(result.position('c').x - result.position('b').x).toBe(110);
    expect(result.box('G')).toMatchObject({ width: 180, height: 300 });
    expect(result.position('a').y).toBeLessThan(result.box('G').y - 150);
    checkDrawing(result.toJSON(), { orthogonal: true });
  });

  it('are as wide as their title', () => {
    const nodes = grouped.nodes.with(1, {
      id: 'G',
      label: 'A very long title\nof a group'.repeat(3),
    });
    const drawing = ring({ ...grouped, nodes }).toJSON();
    checkDrawing(drawing);
    expect(drawing.nodes[1].width).toBeGreaterThan(170);
  });

  it('take a layout of their own, bare or wrapped, which inherits the spacing', () => {
    const bare = ring(grouped, { groupLayout: () => tree, nodeSpacing: 33 });
    expect(bare.position('d').x - bare.position('c').x).toBe(93);
    const wrapped = ring(grouped, {
      groupLayout: (group) =>
        group.id === 'G' ? (input) => tree(input, { direction: 'left' }) : undefined,
    });
    expect(wrapped.position('b').x - wrapped.position('c').x).toBe(110);
    expect(wrapped.route(1).points).toHaveLength(4);
    for (const result of [bare, wrapped]) checkDrawing(result.toJSON(), { input: grouped });
  });

  it('mix layouts at any depth', () => {
    forAll(fc.tuple(arbitraryGraph(everything), direction), ([input, direction]) => {
      const groupLayout = (group) => [tree, random, undefined][input.nodes.indexOf(group) % 3];
      checkDrawing(ring(input, { direction, groupLayout }).toJSON(), { input });
    });
  });

  it('nest to any depth', () => {
    const count = 20_000;
    const nodes = Array.from({ length: count }, (_, id) => ({
      id,
      parent: id ? id - 1 : undefined,
    }));
    const result = tree({
      nodes,
      edges: nodes.slice(1).map(({ id }) => ({ source: id, target: 0 })),
    });
    expect(result.width[0]).toBeGreaterThan(32 * (count - 1));
  });
});

describe('the last moves', () => {
  const family = { edges: edges('ab ac cd') };

  it('puts the top left corner at the origin', () => {
    const result = tree(family, { origin: { x: -5, y: 9 } });
    expect(result.bounds).toEqual({
      left: -5,
      top: 9,
      right: 135,
      bottom: 199,
      width: 140,
      height: 190,
    });
    checkDrawing(result.toJSON());
  });

  it('fills a bounding box, routes and groups included', () => {
    const boundingBox = { left: 100, top: -50, width: 9000, height: 8000 };
    forAll(fc.tuple(arbitraryGraph(everything), routing), ([input, routing]) => {
      const drawing = tree(input, { boundingBox, routing }).toJSON();
      checkDrawing(drawing, { input });
      expect(drawing.bounds.left + drawing.bounds.right).toBeCloseTo(9200);
      expect(drawing.bounds.top + drawing.bounds.bottom).toBeCloseTo(7900);
    });
    const result = tree(family, { boundingBox });
    for (const name in boundingBox) expect(result.bounds[name]).toBeCloseTo(boundingBox[name]);
    checkDrawing(result.toJSON(), { orthogonal: true });
    expect(result.info.layers[2].bottom).toBeGreaterThanOrEqual(7950);
  });

  it('squeezes into a small box, and centres what cannot stretch', () => {
    const boundingBox = { left: 0, top: 0, right: 100, bottom: 100 };
    expect(tree(family, { boundingBox }).bounds.width).toBeCloseTo(100);
    expect(tree({ nodes: [{ id: 1 }] }, { boundingBox }).position(1)).toEqual({ x: 50, y: 50 });
  });

  it('transforms before edges are attached', () => {
    const transform = (node, { x, y }) => ({ x: x * 3 + (node.id === 'd' ? 500 : 0), y: y * 2 });
    expect(tree(family, { transform }).position('d')).toEqual({ x: 830, y: 350 });
    forAll(fc.tuple(arbitraryGraph(everything), routing), ([input, routing]) => {
      checkDrawing(tree(input, { transform, routing }).toJSON(), { input, overlaps: false });
    });
    expect(() => tree(family, { transform: () => ({ x: NaN, y: 0 }) })).toThrow(/node "a"/);
  });

  it('keeps fixed nodes exactly, with the drawing around them', () => {
    const nodes = [
      { id: 'a', x: 0.1, y: -700.3, fixed: true },
      ...[...'bcd'].map((id) => ({ id })),
    ];
    const result = tree({ ...family, nodes });
    expect(result.position('a')).toEqual({ x: 0.1, y: -700.3 });
    expect(result.position('d').y).toBeCloseTo(-540.3);
    checkDrawing(result.toJSON(), { orthogonal: true, clear: true });
  });

  it('moves members with a fixed group', () => {
    const nodes = [
      { id: 'a', x: 0, y: 0, fixed: true },
      { id: 'G', x: 900, y: 900, fixed: true },
      { id: 'b', parent: 'G' },
    ];
    const result = tree({ nodes, edges: edges('ab') });
    expect([result.position('G'), result.position('b')]).toEqual([
      { x: 900, y: 900 },
      { x: 900, y: 900 },
    ]);
    checkDrawing(result.toJSON());
  });

  it.each([[['a', 'b', 'c']], [(node) => node.id !== 'd']])(
    'leaves out what include does',
    (include) => {
      const nodes = [...'abcd'].map((id) => ({ id, x: 300, y: 200 }));
      const result = tree({ ...family, nodes }, { include });
      expect(result.position('d')).toEqual({ x: 300, y: 200 });
      expect(result.position('b').y - result.position('a').y).toBe(80);
      expect(overlaps(result.box('d'), result.box('c'))).toBe(false);
      expect([...result.info.depth]).toEqual([0, 1, 1, -1]);
      checkDrawing(result.toJSON());
    },
  );

  it('finds a place for excluded nodes that have none', () => {
    forAll(arbitraryGraph(everything), (input) => {
      const include = (node) => input.nodes.indexOf(node) % 2 === 0;
      const overlaps = input.nodes.every((node) => node.parent === undefined);
      checkDrawing(tree(input, { include }).toJSON(), { input, overlaps });
    });
  });

  it('skips routes under routing none', () => {
    const result = tree(fromTree({ root: 1, children: (n) => (n < 2 ? [2, 3] : []) }), {
      routing: 'none',
    });
    expect(result.route(0)).toEqual({ curve: 'line', points: [] });
  });
});
