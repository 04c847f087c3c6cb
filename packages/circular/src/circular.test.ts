import { distance, layoutAsync } from '@espalier/core';
import { anyCases, arbitraryGraph, checkDrawing, forAll, nearPlanarGraph } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { circular, concentric } from './index.js';

const oneOf = fc.constantFrom;
const graph = (text) => ({
  edges: text.split(' ').map(([source, target]) => ({ source, target })),
});
/** Unconnected nodes with these diagonals. */
const discs = (...sizes) => ({
  nodes: sizes.map((size, id) => ({ id, width: 0.8 * size, height: 0.6 * size })),
});
const alike = (count) => discs(...Array(count).fill(50));
const MIXED = [50, 100, 20, 70, 40, 120, 30, 60, 90, 50, 80, 40];

const centres = ({ x, y }) => Array.from(x, (x, node) => ({ x, y: y[node] }));
const angles = (result, { x, y } = result.info.center) =>
  centres(result).map(
    (at) => (Math.round((Math.atan2(at.y - y, at.x - x) * 180) / Math.PI) + 360) % 360,
  );
const steps = (result) =>
  centres(result).map((at, node, all) => distance(at, all[(node + 1) % all.length]));
const gaps = (result) =>
  steps(result).map((step, at) => step - (MIXED[at] + MIXED[(at + 1) % 12]) / 2);
const allNear = (values, wanted) =>
  expect(values).toEqual(values.map(() => expect.closeTo(wanted, 3)));

const SHARED = {
  nodeSpacing: oneOf(20, 0, 70),
  componentSpacing: oneOf(0, 90),
  startAngle: oneOf(0, 45, -1000),
  winding: oneOf('clockwise', 'counterclockwise', 'alternating-left', 'alternating-right'),
  diameter: oneOf('diagonal', 'longer-side'),
  sorting: oneOf('input', 'reverse', 'descending'),
};

describe.each([
  [
    'circular',
    circular,
    {
      arrangement: oneOf('constant-spacing', 'constant-distance', 'constant-angle', 'packed'),
      radius: oneOf(0, 10, 900),
      aspectRatio: oneOf(0.05, 0.5, 3),
      sweepAngle: oneOf(20, 180, 350, 361, 720, 2000),
    },
  ],
  [
    'concentric',
    concentric,
    {
      level: oneOf(1, ({ width }) => width),
      levelWidth: oneOf(0, 2, 30),
      layerSpacing: oneOf(0, 80),
      equidistant: fc.boolean(),
      sweepAngle: oneOf(20, 180, 350),
    },
  ],
])('%s', (_, layout, own) => {
  it.each(anyCases)('$name', ({ run }) => run(layout), 30_000);

  it('keeps the guarantees on any graph', () => {
    const inputs = arbitraryGraph({
      loops: true,
      parallel: true,
      labels: true,
      groups: true,
      zeroSizes: true,
    });
    const options = fc
      .record({ ...SHARED, ...own }, { requiredKeys: [] })
      .map((all) => (all.arrangement === 'packed' ? { ...all, diameter: undefined } : all));
    forAll(
      fc.tuple(inputs, options),
      ([input, options]) => checkDrawing(layout(input, options).toJSON(), { input }),
      { runs: 300 },
    );
  });

  it('gives the same drawing in steps, with progress that never falls', async () => {
    const [input, seen] = [nearPlanarGraph(500), []];
    const result = await layoutAsync(layout, input, { onProgress: (done) => seen.push(done) });
    expect([result.x, seen]).toEqual([layout(input).x, seen.toSorted((a, b) => a - b)]);
  });

  it('has no direction', () => {
    expect(() => layout({}, { direction: 'up' })).toThrow(/direction/);
  });
});

describe('circular', () => {
  const mixed = discs(...MIXED);

  it.each([1, 2, 0.6])('leaves nodeSpacing between borders at aspect ratio %d', (aspectRatio) => {
    const result = circular(mixed, { aspectRatio, nodeSpacing: 7 });
    const { center, radiusX, radiusY, spacing } = result.info;
    allNear([...gaps(result), spacing], 7);
    allNear([radiusX / radiusY], aspectRatio);
    allNear(
      centres(result).map(({ x, y }) =>
        Math.hypot((x - center.x) / radiusX, (y - center.y) / radiusY),
      ),
      1,
    );
  });

  it('keeps a radius that is large enough, with equal gaps, and grows one that is not', () => {
    const result = circular(mixed, { radius: 500 });
    allNear([result.info.radiusX], 500);
    allNear(gaps(result), result.info.spacing);
    allNear(gaps(circular(mixed, { radius: 5 })), 20);
  });

  it('keeps any radius when overlap is allowed', () => {
    const { radiusX, spacing } = circular(alike(6), { radius: 30, avoidOverlap: false }).info;
    allNear([radiusX, spacing + 50], 30);
  });

  it('keeps centres equally far apart', () => {
    allNear(steps(circular(mixed, { arrangement: 'constant-distance', aspectRatio: 1.5 })), 100);
  });

  it('keeps angles equal, on an ellipse too', () => {
    const result = circular(mixed, {
      arrangement: 'constant-angle',
      aspectRatio: 2,
      startAngle: 10,
    });
    expect(angles(result)).toEqual(MIXED.map((_, at) => 10 + 30 * at));
  });

  it('packs rectangles, whatever the radius', () => {
    const input = {
      nodes: Array.from({ length: 20 }, (_, id) => ({ id, width: 120, height: 20 })),
    };
    const result = circular(input, { arrangement: 'packed', radius: 9000, nodeSpacing: 5 });
    const apart = centres(result).map(({ x, y }, node, all) => {
      const next = all[(node + 1) % 20];
      return Math.max(Math.abs(next.x - x) - 120, Math.abs(next.y - y) - 20);
    });
    allNear(apart, 5);
    expect(result.info.radiusX).toBeLessThan(0.5 * circular(input).info.radiusX);
  });

  it('measures round nodes by their longer side', () => {
    const nodes = alike(8).nodes.map((node) => ({ ...node, shape: 'ellipse' }));
    allNear(steps(circular({ nodes }, { diameter: 'longer-side' })), 60);
  });

  it.each([
    [{}, [270, 342, 54, 126, 198]],
    [{ winding: 'counterclockwise' }, [270, 198, 126, 54, 342]],
    [{ winding: 'alternating-left' }, [270, 198, 342, 126, 54]],
    [{ winding: 'alternating-right' }, [270, 342, 198, 54, 126]],
    [{ startAngle: 180, sweepAngle: 180 }, [180, 225, 270, 315, 0]],
    [{ startAngle: 180, sweepAngle: 180, winding: 'alternating-left' }, [270, 225, 315, 180, 0]],
    [{ sorting: 'reverse' }, [198, 126, 54, 342, 270]],
    [{ sorting: 'descending' }, [198, 126, 54, 342, 270]],
    [{ compare: (a, b) => (a.id % 2) - (b.id % 2) }, [270, 126, 342, 198, 54]],
  ])('goes round as %j asks', (options, wanted) => {
    expect(angles(circular(alike(5), options))).toEqual(wanted);
  });

  it('makes a tight spiral past a full turn', () => {
    const result = circular(alike(60), { sweepAngle: 900, startAngle: 0 });
    const radii = centres(result).map((at) => distance(at, result.info.center));
    expect(radii).toEqual(radii.toSorted((a, b) => a - b));
    expect(angles(result).at(-1)).toBe(180);
    expect(Math.max(...steps(result).slice(0, -1))).toBeLessThan(75);
    expect((radii[59] - radii[0]) / 2.5).toBeLessThan(75);
  });

  it('reports the outermost circle, and none for the empty graph', () => {
    const result = circular({
      nodes: [{ id: 'a' }, { id: 'G' }, ...[1, 2, 3].map((id) => ({ id, parent: 'G' }))],
    });
    allNear([distance(result.position('a'), result.info.center)], result.info.radiusX);
    expect(circular({}).info.radiusX).toBe(0);
  });

  it.each([
    [{ avoidOverlap: false }, /give a radius/],
    [{ avoidOverlap: false, radius: 9, nodeSpacing: 1 }, /nodeSpacing has no effect/],
    [{ arrangement: 'packed', diameter: 'diagonal' }, /diameter has no effect/],
    [{ sorting: 'optimized', winding: 'alternating-left' }, /undone/],
    [{ sorting: 'optimized', compare: () => 0 }, /with compare/],
    [{ aspectRatio: 0 }, /aspectRatio/],
  ])('refuses %j', (options, message) => {
    expect(() => circular({}, options)).toThrow(message);
  });
});

describe('concentric', () => {
  const radii = (result) => result.info.rings.map(({ radius }) => Math.round(radius));

  it('puts the busiest node in the middle, and every node on its ring', () => {
    const result = concentric(graph('ha hb hc hd ab'));
    const { ring, rings } = result.info;
    expect([[...ring], rings.map(({ level }) => level), rings[0].radius]).toEqual([
      [0, 1, 1, 2, 2],
      [4, 2, 1],
      0,
    ]);
    allNear(
      centres(result).map((at, node) => distance(at, rings[0]) - rings[ring[node]].radius),
      0,
    );
  });

  it('gives each level a ring, or gathers them by levelWidth', () => {
    const ringsOf = (levelWidth) =>
      concentric(alike(6), { level: ({ id }) => -id, levelWidth }).info.ring.join('');
    expect([undefined, 2, 2.5].map(ringsOf)).toEqual(['012345', '001122', '000111']);
  });

  it('leaves layerSpacing between rings, or the same distance between all', () => {
    const options = { level: ({ id }) => -id, layerSpacing: 10 };
    expect(radii(concentric(discs(200, 20, 20), options))).toEqual([0, 120, 150]);
    expect(radii(concentric(discs(200, 20, 20), { ...options, equidistant: true }))).toEqual([
      0, 120, 240,
    ]);
  });

  it('sorts and winds within a ring', () => {
    const result = concentric(graph('hc ha hb'), {
      sorting: 'ascending',
      winding: 'counterclockwise',
      startAngle: 90,
      sweepAngle: 90,
    });
    expect(angles(result, result.info.rings[0]).slice(1)).toEqual([0, 90, 45]);
  });

  it('names the node whose level is not a number', () => {
    expect(() => concentric(graph('ab'), { level: () => NaN })).toThrow(/level for node "a"/);
  });
});
