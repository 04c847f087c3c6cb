import { layoutAsync } from '@espalier/core';
import { checkDrawing, flowchart, forAll, measure } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { draw, flowchartOf, labelledEdges } from './draw.fixture.js';
import { layered } from './index.js';
import { layered as slim } from './slim.js';

const DIRECTIONS = ['down', 'up', 'right', 'left'] as const;
const ROUTINGS = ['spline', 'polyline', 'orthogonal'] as const;
const RIGHT = { direction: 'right', wrap: true } as const;

/** A chain from 0, with further edges such as `5>2:again`. */
const steps = (count: number, more = '', prefix = '') => ({
  nodes: Array.from({ length: count }, (_, at) => ({ id: `${prefix}${at}` })),
  edges: [
    ...Array.from({ length: count - 1 }, (_, at) => ({
      source: `${prefix}${at}`,
      target: `${prefix}${at + 1}`,
    })),
    ...(more ? labelledEdges(more) : []),
  ],
});

/** By what factor the drawing misses the ratio. */
const miss = ({ bounds: { width, height } }, ratio: number) =>
  Math.max(width / height / ratio, (ratio * height) / width);

/** For a chain that flows right: how many steps each row has. */
const rowsOf = ({ x }) =>
  [...x].reduce(
    (rows, at, node) => (at > x[node - 1] ? rows.with(-1, rows.at(-1) + 1) : [...rows, 1]),
    [],
  );

const GARDEN = flowchartOf(
  'Sow>Sprouted? Sprouted?>Thin:yes Sprouted?>Resow:no Resow>Thin Thin>Feed Feed>Stake Stake>Pests? ' +
    'Pests?>Spray:yes Pests?>Pick:no Spray>Pick Pick>Wash Wash>Grade Grade>Good? Good?>Wash:no ' +
    'Good?>Pack:yes Pack>Ship',
);

describe('the cuts of wrap', () => {
  it.each(DIRECTIONS)('bring a chain of 16 near any ratio, flowing %s', (direction) => {
    for (const [width, height] of [
      [60, 30],
      [140, 50],
      [100, 40],
      [40, 40],
      [120, 60],
    ]) {
      for (let aspectRatio = 0.5; aspectRatio < 3.01; aspectRatio += 0.05) {
        const options = { direction, wrap: true, aspectRatio, nodeSize: { width, height } };
        expect(
          miss(layered(steps(16), options), aspectRatio),
          JSON.stringify(options),
        ).toBeLessThanOrEqual(1.5);
      }
    }
  });

  it('aim for 1.6, in even rows', () => {
    expect(rowsOf(draw(steps(16), RIGHT))).toEqual([4, 4, 4, 4]);
    expect(miss(draw(GARDEN, RIGHT), 1.6)).toBeLessThan(1.5);
  });

  it('part the fewest edges', () => {
    // Even rows of four or of five would each cut some of these.
    const input = steps(20, '4>6 9>11 14>16 11>13');
    const { x } = draw(input, RIGHT);
    const cut = input.edges.filter(({ source, target }) => x[target] <= x[source]);
    expect(cut.length).toBeGreaterThan(0);
    expect(cut.length).toBe(rowsOf({ x }).length - 1);
  });

  it('spare a flow that is near the ratio, too broad, or tiny', () => {
    for (const [input, aspectRatio] of [
      [steps(6), 25],
      [steps(6), 100],
      [steps(3), 1],
    ] as const) {
      expect(layered(input, { ...RIGHT, aspectRatio }).toJSON()).toEqual(
        layered(input, { direction: 'right' }).toJSON(),
      );
    }
  });

  it.each([undefined, 'right', 'down'])('spare a group whose direction is %s', (direction) => {
    const { nodes, edges } = steps(24);
    const members = nodes.map((node, at) => ({
      ...node,
      parent: at > 3 && at < 12 ? 'g' : undefined,
    }));
    const { x, y } = draw({ nodes: [...members, { id: 'g', direction }], edges }, RIGHT);
    expect(new Set((direction === 'down' ? x : y).slice(4, 12)).size).toBe(1);
    expect(y[23]).toBeGreaterThan(y[11]);
  });

  it('make several parts fit together, and spare the short ones', () => {
    const parts = [steps(40, '', 'a'), steps(25, '', 'b'), steps(4, '', 'c')];
    const input = {
      nodes: parts.flatMap(({ nodes }) => nodes),
      edges: parts.flatMap(({ edges }) => edges),
    };
    for (const aspectRatio of [0.7, 1.6, 3]) {
      const result = draw(input, { ...RIGHT, aspectRatio });
      expect(miss(result, aspectRatio)).toBeLessThan(1.5);
      expect(new Set(result.y.slice(-4)).size).toBe(1);
    }
  });

  it('serve a very long chain', () => {
    expect(miss(layered(steps(20_000), { ...RIGHT, routing: 'polyline' }), 1.6)).toBeLessThan(1.1);
  });
});

describe.each(ROUTINGS)('the cut edges of wrap, with %s routing', (routing) => {
  it.each(DIRECTIONS)('nest, and go by the rows that they skip, flowing %s', (direction) => {
    for (const more of [
      '38>1:start_all_over 37>2:again 30>3:no',
      '38>1:again 1>37:skip_the_lot 4>20',
    ]) {
      const result = draw(steps(40, more), { direction, routing, wrap: true });
      expect([result.info.crossings, measure(result.toJSON()).crossings]).toEqual([0, 0]);
      const { width, height } = result.bounds;
      const { points } = result.route(39);
      const length = points.reduce(
        (sum, { x, y }, at) => sum + (at && Math.hypot(x - points[at - 1].x, y - points[at - 1].y)),
        0,
      );
      expect(length).toBeLessThan(2 * (width + height));
    }
  });

  it('stay clear of all else, and add no crossing', () => {
    const options = fc.record({
      direction: fc.constantFrom(...DIRECTIONS),
      aspectRatio: fc.constantFrom(0.5, 1.6, 4),
      mergeEdges: fc.constantFrom(false, false, true),
    });
    forAll(
      fc.tuple(fc.integer({ min: 6, max: 40 }), fc.nat(999), options),
      ([count, seed, own]) => {
        const input = flowchart(count, { seed });
        const [plain, wrapped] = [false, true].map((wrap) =>
          draw(input, { ...own, routing, wrap }),
        );
        checkDrawing(wrapped.toJSON(), { orthogonal: routing === 'orthogonal' });
        if (!own.mergeEdges)
          expect(measure(wrapped.toJSON()).crossings).toBeLessThanOrEqual(
            measure(plain.toJSON()).crossings,
          );
      },
      { runs: 40 },
    );
  });
});

describe('a wrapped flow', () => {
  it('has each layer where its nodes are', () => {
    const { info, x, y } = draw(GARDEN, RIGHT);
    x.forEach((_, node) => {
      const around = info.layers.filter(
        ({ left, top, right, bottom }) =>
          left < x[node] && x[node] < right && top < y[node] && y[node] < bottom,
      );
      expect(around.map(({ layer }) => layer)).toEqual([info.layer[node]]);
    });
    expect(info.reversedEdges).toEqual([13]);
  });

  it('has all the lanes in each row, and each phase where its nodes are', () => {
    const { info } = draw(steps(24), {
      ...RIGHT,
      lane: ({ id }) => (+id % 4 < 2 ? 'A' : 'B'),
      phase: ({ id }) => (+id < 12 ? 'early' : 'late'),
      phases: ['early', 'empty', 'late'],
    });
    expect(info.lanes.map(({ label }) => label).join('')).toMatch(/^(AB){2,}$/);
    expect(info.phases.map(({ label }) => label).join(' ')).toMatch(/^(early )+empty( late)+$/);
  });

  it('keeps the labels at the ends of edges and outside nodes clear', () => {
    const labels = {
      sourceLabel: () => '1',
      targetLabel: () => 'many',
      outsideLabel: () => 'note',
    };
    for (const direction of DIRECTIONS) {
      const result = layered(steps(16), { ...labels, direction, wrap: true });
      checkDrawing(result.toJSON(), { labels: true, sideLabelsClear: true, sideLabelsWithin: 20 });
      expect(miss(result, 1.6)).toBeLessThan(1.5);
    }
  });

  it('has the same rows without routes, and in slices', async () => {
    expect(rowsOf(layered(steps(16), { ...RIGHT, routing: 'none' }))).toEqual([4, 4, 4, 4]);
    expect((await layoutAsync(layered, GARDEN, RIGHT)).toJSON()).toEqual(
      layered(GARDEN, RIGHT).toJSON(),
    );
  });

  it('is refused by the slim layout, and needs true or false', () => {
    expect(() => slim(GARDEN, { wrap: true })).toThrow('the full layered');
    expect(() => layered(GARDEN, { wrap: 3 })).toThrow('true or false');
  });
});

describe.each([...ROUTINGS, 'none'])('a wrapped flow as previous, with %s routing', (routing) => {
  const options = { ...RIGHT, routing };
  const previous = JSON.parse(JSON.stringify(layered(steps(16), options)));

  it('keeps its rows after an edit, and then its drawing', () => {
    const edited = layered(steps(17), { ...options, previous });
    if (routing !== 'none') expect(rowsOf(edited)).toEqual([4, 4, 4, 5]);
    expect(edited.info.reversedEdges).toEqual([]);
    expect(layered(steps(17), { ...options, previous: edited }).toJSON()).toEqual(edited.toJSON());
  });

  it('gives way to another ratio or direction', () => {
    for (const change of [{ aspectRatio: 8 }, { direction: 'down' }]) {
      const result = layered(steps(16), { ...options, ...change, previous });
      expect(miss(result, change.aspectRatio ?? 1.6)).toBeLessThan(1.5);
      expect(result.info.reversedEdges).toEqual([]);
    }
  });

  it.runIf(routing !== 'none')('is unrolled without wrap, and rolled up again with it', () => {
    const long = layered(steps(16), { ...options, wrap: false, previous });
    expect(rowsOf(long)).toEqual([16]);
    expect(rowsOf(layered(steps(16), { ...options, previous: long }))).toEqual([4, 4, 4, 4]);
  });
});
