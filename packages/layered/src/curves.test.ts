import { flatten, pierces } from '@espalier/core/internal/geometry';
import { measureText, TITLE_FONT, TITLE_MARGIN } from '@espalier/core/internal/scene';
import {
  arbitraryGraph,
  findFaults,
  flowchart,
  forAll,
  legibility,
  randomDag,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { draw, edgesOf, flowchartOf } from './draw.fixture.js';
import { layered } from './index.js';

const DIRECTIONS = ['down', 'up', 'right', 'left'];
const legibilityOf = (result, edges) => {
  const all = result.toJSON().edges;
  return legibility({ edges: edges?.map((edge) => all[edge]) ?? all });
};

/** The pairs of an edge and the group whose title it crosses. */
function crossedTitles({ nodes, edges }) {
  const groups = nodes.filter(
    ({ id, label }) => label && nodes.some(({ parent }) => parent === id),
  );
  return groups.flatMap(({ id, label, x, y, width, height }) => {
    const size = measureText(label, TITLE_FONT);
    const title = {
      ...size,
      x: x - (width - size.width) / 2 + TITLE_MARGIN.x,
      y: y - (height - size.height) / 2 + TITLE_MARGIN.y,
    };
    return edges
      .filter((edge) =>
        flatten(edge).some((to, at, line) => at > 0 && pierces(line[at - 1], to, title)),
      )
      .map(({ source, target }) => `${source}>${target} ${id}`);
  });
}

describe.each(DIRECTIONS)('flowing %s', (direction) => {
  it('an edge is a straight line where one is clear, with or without a label', () => {
    const result = draw(flowchartOf('a>b:yes a>c:no b>d c>d'), { direction });
    expect(legibilityOf(result)).toMatchObject({ turning: expect.closeTo(0, 2), stray: 0 });
  });

  it('an edge round several nodes is one calm curve', () => {
    const input = flowchartOf('a>b b>rather_broad rather_broad>c c>d d>a:again');
    const { turning, ...rest } = legibilityOf(draw(input, { direction }), [4]);
    expect(rest).toMatchObject({ wiggles: 0, kinks: 0, stray: 0 });
    expect(turning).toBeLessThan(180);
  });

  it('an edge leaves a port square, by a wide bend', () => {
    const side = { down: 'bottom', up: 'top', right: 'right', left: 'left' }[direction];
    const nodes = [{ id: 'a', ports: [{ id: 'out', side }] }, { id: 'b' }, { id: 'c' }];
    const edges = edgesOf('a>b a>c').map((edge) => ({ ...edge, sourcePort: 'out' }));
    const result = draw({ nodes, edges }, { direction });
    const across = direction === 'down' || direction === 'up' ? 'x' : 'y';
    for (const { points } of result.toJSON().edges)
      expect(points[3][across]).toBeCloseTo(points[0][across]);
    expect(legibilityOf(result).kinks).toBe(0);
  });

  it('arrowheads stay apart at a small ellipse', () => {
    const input = flowchartOf('a>z b>z c>z', { z: { shape: 'ellipse', width: 18, height: 18 } });
    expect(legibilityOf(draw(input, { direction })).clashes).toBe(0);
  });

  it('five parallel edges are smooth mirror images, each with its own label', () => {
    const result = draw(flowchartOf('A>B:open_the_gate B>A:shut_it A>B A>B:ring_twice A>B'), {
      direction,
    });
    expect(legibilityOf(result)).toMatchObject({ kinks: 0, wiggles: 0, stray: 0, crowded: 0 });
    const across = direction === 'down' || direction === 'up' ? 'x' : 'y';
    const axis = result.position('A')[across];
    expect(result.position('B')[across]).toBeCloseTo(axis);
    const bulges = result
      .toJSON()
      .edges.map((edge) =>
        flatten(edge)
          .map((point) => point[across] - axis)
          .reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)),
      )
      .sort((a, b) => a - b);
    bulges.forEach((bulge, at) => expect(Math.abs(bulge + bulges[4 - at])).toBeLessThan(3));
  });

  it('opposite edges between nested states are straight, and keep off a title of three lines', () => {
    const dot = { label: '', shape: 'ellipse', width: 14, height: 14 };
    const input = flowchartOf(
      'i>Rest Rest>Awake:wake Awake>Rest:tire j>Roam Roam>Feed:hungry Feed>Roam:full',
      {
        i: dot,
        j: { ...dot, parent: 'Awake' },
        Roam: { parent: 'Awake' },
        Feed: { parent: 'Awake' },
        Awake: { label: 'Awake\nentry / open();\nexit / close();' },
      },
    );
    const result = draw(input, { direction });
    expect(result.info.reversedEdges).toEqual([2, 5]);
    expect(legibilityOf(result)).toMatchObject({ turning: expect.closeTo(0, 2), stray: 0 });
    expect(crossedTitles(result.toJSON())).toEqual([]);
  });
});

describe('a label', () => {
  it('is not cut by the wide corner of an edge that goes round within a layer', () => {
    const input = {
      nodes: [...'abcde'].map((id) => ({ id })),
      edges: [
        { source: 'd', target: 'c', label: { width: 27, height: 4 } },
        { source: 'a', target: 'd', label: { width: 4, height: 4 } },
        ...Array.from({ length: 3 }, () => ({ source: 'c', target: 'd' })),
      ],
    };
    const result = layered(input, {
      direction: 'left',
      edgeNodeSpacing: 30,
      edgeSpacing: 25,
      effort: 'none',
      align: 'top-left',
      layering: ({ id }) => ('cd'.includes(id) ? 3 : 0),
    });
    expect(findFaults(result.toJSON(), { input, labelsClear: true })).toEqual([]);
  });

  it('is not grazed by its own curve between two chords', () => {
    const ports = [{ id: 'p' }];
    const nodes = [
      { id: 'a', width: 79, height: 40, ports },
      { id: 'b', width: 40, height: 40 },
      { id: 'c', width: 49, height: 75, ports, isGroup: true },
    ];
    const [from, to] = [{ sourcePort: 'p' }, { targetPort: 'p' }];
    const edges = [
      { source: 'a', target: 'c', label: 'a much longer piece of text' },
      { source: 'a', target: 'a', label: 'two\nlines', ...from, ...to },
      { source: 'c', target: 'b', label: 'two\nlines', ...from },
      { source: 'b', target: 'a', label: { width: 119, height: 12 }, ...to },
      { source: 'a', target: 'c', label: '木🌳', ...from, ...to },
      { source: 'c', target: 'c', ...from, ...to },
      { source: 'c', target: 'a', ...to },
      { source: 'b', target: 'a', label: { width: 103, height: 7 }, ...to },
      ...edgesOf('b>c b>c'),
      { source: 'c', target: 'a', label: 'two\nlines', ...from },
      { source: 'c', target: 'b', label: '木🌳', ...from },
      { source: 'b', target: 'a' },
    ];
    const options = { direction: 'left', portOrder: 'fixed', mergeEdges: true, layerSpacing: 20 };
    const input = { nodes, edges };
    expect(findFaults(layered(input, options).toJSON(), { input, labelsClear: true })).toEqual([]);
  });

  it('stands outside its fork, unless it is given a side', () => {
    const sidesWith = (labelSide) => {
      const result = draw(flowchartOf('a>b:yes a>c:no'), { labelSide, routing: 'orthogonal' });
      return [0, 1].map((edge) =>
        Math.sign(result.route(edge).label.x - result.route(edge).points.at(-1).x),
      );
    };
    expect([undefined, 'outside', 'right', 'left'].map(sidesWith)).toEqual([
      [-1, 1],
      [-1, 1],
      [1, 1],
      [-1, -1],
    ]);
  });

  it('on a long edge makes a sideways drawing no longer', () => {
    const lengthWith = (label) => {
      const { x } = draw(flowchartOf(`a>b b>c a>c${label}`), { direction: 'right' });
      return x[2] - x[0];
    };
    expect(lengthWith(':a_long_way')).toBe(lengthWith(''));
  });
});

describe('the edges of', () => {
  it('a hub share tips where its side cannot hold them apart', () => {
    const edges = Array.from({ length: 40 }, (_, source) => ({ source, target: 'hub' }));
    const tips = draw({ edges })
      .toJSON()
      .edges.map(({ points }) => points.at(-1));
    const gaps = tips.slice(1).map(({ x, y }, at) => Math.hypot(x - tips[at].x, y - tips[at].y));
    expect(gaps.filter((gap) => gap > 0.01 && gap < 5)).toEqual([]);
  });

  it('any graph keep off the titles of groups', () => {
    const options = fc.record({
      direction: fc.constantFrom(...DIRECTIONS),
      routing: fc.constantFrom('spline', 'polyline', 'orthogonal'),
    });
    forAll(
      fc.tuple(arbitraryGraph({ groups: true, parallel: true, labels: true }), options),
      ([{ nodes, edges }, options]) => {
        const titled = nodes.map((node) =>
          nodes.some(({ parent }) => parent === node.id)
            ? { ...node, label: 'A long title' }
            : node,
        );
        expect(crossedTitles(layered({ nodes: titled, edges }, options).toJSON())).toEqual([]);
      },
    );
  });

  it('flowcharts hardly ever kink, wiggle or lose their labels', () => {
    const sum = { edges: 0, kinks: 0, wiggles: 0, stray: 0, clashes: 0 };
    for (let seed = 1; seed <= 40; seed++) {
      const input = flowchart(5 + seed, { seed });
      const found = { ...legibilityOf(draw(input)), edges: input.edges.length };
      for (const key in sum) sum[key] += found[key];
    }
    for (const key of ['kinks', 'wiggles', 'stray', 'clashes'])
      expect(sum[key], key).toBeLessThan(0.02 * sum.edges);
  });
});

it('the labelled branches of a broad fork arch down to their nodes, with no elbow', () => {
  const box = { width: 120, height: 70 };
  const input = flowchartOf(
    'result?>a:no result?>a:no result?>b:no result?>b:retry_later result?>b:timed_out ' +
      'result?>c:ok result?>c:open',
    { 'result?': { width: 170, height: 170 }, a: box, b: box, c: box },
  );
  expect(legibilityOf(draw(input)).kinks).toBe(0);
});

describe('edges do not lie on each other', () => {
  const expectApart = (input, options) =>
    expect(findFaults(layered(input, options).toJSON(), { input, unmerged: true })).toEqual([]);

  it('exactly, where a crowd of them squeezes past the same corners', () => {
    const { edges } = layered(randomDag(300, { edgesPerNode: 4 }), { effort: 'fast' }).toJSON();
    const ownerOf = new Map();
    const shared = edges.flatMap((edge) =>
      edge.points.filter((to, at) => {
        if (at === 0 || at % 3) return false;
        const key = [edge.points[at - 3], to]
          .map(({ x, y }) => [x.toFixed(2), y.toFixed(2)])
          .join();
        const { source, target } = ownerOf.get(key) ?? edge;
        ownerOf.set(key, edge);
        return ![source, target].some((end) => end === edge.source || end === edge.target);
      }),
    );
    expect(edges.length).toBeGreaterThan(1000);
    expect(shared).toEqual([]);
  });

  it('where they end on a very short side', () => {
    const nodes = [
      { id: 'a' },
      { id: 'b' },
      { id: 'thin', height: 4.75, ports: [{ id: 'p' }, { id: 'q' }] },
      { id: 'c', ports: [{ id: 'p' }] },
    ];
    const edges = [
      { source: 'thin', target: 'b', sourcePort: 'q' },
      { source: 'c', target: 'thin', sourcePort: 'p' },
      { source: 'thin', target: 'a', sourcePort: 'p' },
      { source: 'c', target: 'a' },
      { source: 'thin', target: 'c', targetPort: 'p' },
      { source: 'a', target: 'thin', label: { width: 31, height: 14 } },
    ];
    expectApart({ nodes, edges }, { direction: 'left', setsSpots: true });
  });

  it("where one keeps its course to a port on a group's side", () => {
    const port = (offset) => ({ id: 'p', side: 'left', offset });
    const nodes = [
      { id: 'a', lane: 0 },
      { id: 'b' },
      { id: 'c', parent: 'Outer' },
      { id: 'G', lane: 1 },
      { id: 'd' },
      { id: 'e' },
      { id: 'Inner', ports: [port(6.625), { id: 'q' }], parent: 'Outer' },
      { id: 'Outer', padding: 40 },
      { id: 'f', ports: [port(6.375)], parent: 'Inner' },
      { id: 'g', parent: 'G' },
      { id: 'h' },
      { id: 'i', parent: 'Inner' },
    ];
    const edges = [
      { source: 'd', target: 'G' },
      { source: 'a', target: 'Inner', label: 'yes', targetPort: 'p' },
      { source: 'Outer', target: 'f', targetPort: 'p' },
      ...edgesOf('a>Outer g>c h>f Inner>c'),
      { source: 'g', target: 'i', label: { width: 44, height: 33 } },
      { source: 'G', target: 'G' },
    ];
    expectApart({ nodes, edges }, { nodeSpacing: 8, lane: (node) => node.lane });
  });

  it('where a curve passes the turn of an edge that leaves against the flow', () => {
    const nodes = [
      { id: 'a' },
      { id: 'b', parent: 'G', ports: [{ id: 'p', side: 'bottom' }] },
      { id: 'c', parent: 'G' },
      { id: 'd', parent: 'G', ports: [{ id: 'p', side: 'top' }] },
      { id: 'G' },
      { id: 'e', height: 63 },
      { id: 'f', height: 205 },
      { id: 'g' },
    ];
    const edges = [
      ...edgesOf('e>f G>g'),
      { source: 'b', target: 'f', sourcePort: 'p' },
      { source: 'd', target: 'a', sourcePort: 'p' },
      ...edgesOf('a>d e>e g>e f>f g>d c>b'),
    ];
    expectApart({ nodes, edges }, { placement: 'packed', direction: 'left' });
  });

  it('where two cross in a gap too narrow to part them', () => {
    const nodes = [
      { id: 'a', width: 40 },
      { id: 'Inner', parent: 'Outer' },
      { id: 'b', width: 37 },
      { id: 'c', parent: 'Inner', ports: [{ id: 'p' }] },
      { id: 'G', lane: 1, ports: [{ id: 'p' }] },
      { id: 'Outer' },
      { id: 'd', parent: 'G', ports: [{ id: 'p' }] },
      { id: 'e', lane: 2 },
      { id: 'f', parent: 'Outer' },
    ];
    const edges = [
      { source: 'c', target: 'G', targetPort: 'p' },
      { source: 'Outer', target: 'b' },
      { source: 'a', target: 'c', targetPort: 'p' },
      { source: 'a', target: 'G', label: 'a' },
      ...edgesOf('d>f G>Inner d>Outer d>b'),
    ];
    const constraints = { firstLayer: ['c'], sameLayer: [['a', 'b']], lane: (node) => node.lane };
    expectApart(
      { nodes, edges },
      { ...constraints, layerSpacing: 20, effort: 'none', direction: 'left' },
    );
  });
});
