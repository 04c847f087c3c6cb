// Groups that are laid out on their own, and the edges that lead into them.
import { distance, random } from '@espalier/core';
import { pierces, toRect } from '@espalier/core/internal/geometry';
import { measureText, TITLE_FONT, TITLE_MARGIN } from '@espalier/core/internal/scene';
import { arbitraryGraph, checkDrawing, forAll, measure } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { draw, edgesOf } from './draw.fixture.js';
import { layered } from './index.js';

const ROUTINGS = ['spline', 'polyline', 'orthogonal'];
const DIRECTIONS = ['down', 'up', 'right', 'left'];
const PAIRS = DIRECTIONS.flatMap((outer) =>
  DIRECTIONS.filter((inner) => inner !== outer).map((inner) => [outer, inner]),
);

/** `G/b` is b in group G. */
const nodesOf = (text) =>
  text.split(' ').map((path) => ({ id: path.split('/').at(-1), parent: path.split('/').at(-2) }));
const groupOf = (id, direction?, parent?) => ({ id, label: id, direction, parent });

/** A route as points that lie about a pixel apart, or as its corners. */
function lineOf({ curve, points }) {
  if (curve === 'line') return points;
  const line = [points[0]];
  for (let at = 0; at + 3 < points.length; at += 3) {
    const [a, b, c, d] = points.slice(at, at + 4);
    const steps = Math.ceil(2 * (distance(a, b) + distance(b, c) + distance(c, d)));
    for (let step = 1; step <= steps; step++) {
      const [t, s] = [step / steps, 1 - step / steps];
      const [x, y] = ['x', 'y'].map(
        (axis) => s * s * (s * a[axis] + 3 * t * b[axis]) + t * t * (3 * s * c[axis] + t * d[axis]),
      );
      line.push({ x, y });
    }
  }
  return line;
}

/** The most degrees that a curve turns within 12 pixels. */
function sharpestTurn(route) {
  const line = lineOf(route);
  const headings = line.slice(1).map(({ x, y }, at) => Math.atan2(y - line[at].y, x - line[at].x));
  let most = 0;
  headings.forEach((heading, from) => {
    for (let to = from; to < headings.length && distance(line[from], line[to]) <= 12; to++)
      most = Math.max(most, Math.acos(Math.cos(headings[to] - heading)));
  });
  return (most * 180) / Math.PI;
}

function expectOffTitle(result, id) {
  const [{ left, top }, size] = [toRect(result.box(id)), measureText(id, TITLE_FONT)];
  const [x, y] = [left + TITLE_MARGIN.x + size.width / 2, top + TITLE_MARGIN.y + size.height / 2];
  for (const line of result.toJSON().edges.map(lineOf))
    expect(line.slice(1).some((to, at) => pierces(line[at], to, { x, y, ...size }))).toBe(false);
}

const gateway = (direction) => ({
  nodes: [
    ...nodesOf('Hosts/PageA Gateway/Chat Hosts/PageB Console'),
    ...nodesOf('Login Registry Worker Tools Memory Stats Model Audit').map(({ id }) => ({
      id,
      parent: 'Gateway',
    })),
    ...nodesOf('Database Partners/Freight Partners/Prices Vendor'),
    groupOf('Hosts'),
    groupOf('Partners'),
    groupOf('Gateway', direction),
  ].map((node) => (node.label ? node : { ...node, width: 25 + 7 * node.id.length })),
  edges: edgesOf(
    'PageA>Chat PageB>Chat Console>Chat Chat>Login Login>Registry Registry>Worker Worker>Tools ' +
      'Worker>Memory Worker>Stats Worker>Model Worker>Audit Memory>Database Audit>Database ' +
      'Tools>Freight Tools>Prices Model>Vendor',
  ),
});

describe.each(ROUTINGS)('a turned group, with %s routing', (routing) => {
  it.each(PAIRS)('has no crossings in a graph that flows %s when it flows %s', (direction, own) => {
    const result = draw(gateway(own), { direction, routing });
    const { crossings } = measure(result.toJSON());
    // Against the flow, the edges of the last layer's members have the whole group to pass.
    if (DIRECTIONS.indexOf(direction) >> 1 !== DIRECTIONS.indexOf(own) >> 1)
      expect(crossings).toBe(0);
    expect(result.info.crossings).toBe(crossings);
    expectOffTitle(result, 'Gateway');
  });

  it('counts the crossings inside it', () => {
    const nodes = [groupOf('G', 'right'), ...nodesOf('s t u G/a G/b G/c G/d')];
    const edges = edgesOf('a>b a>c b>d c>d s>b s>c b>t c>t s>a a>t s>d d>t u>b u>c');
    const result = draw({ nodes, edges }, { routing });
    expect(result.info.crossings).toBeGreaterThan(0);
    expect(result.info.crossings).toBe(measure(result.toJSON()).crossings);
  });

  it('is no larger for edges that go straight in and out, or back', () => {
    const nodes = [{ id: 'G', direction: 'right' }, ...nodesOf('s t G/a G/b G/c')];
    const [alone, joined] = ['a>b b>c', 'a>b b>c s>a b>t t>c'].map((text) =>
      draw({ nodes, edges: edgesOf(text) }, { routing }).box('G'),
    );
    expect([joined.width, joined.height]).toEqual([alone.width, alone.height]);
  });

  it('grows only on the side where an edge passes', () => {
    const nodes = [groupOf('G', 'up'), ...nodesOf('s G/a G/b')];
    const [alone, joined] = ['a>b', 'a>b s>a'].map((text) => {
      const result = draw({ nodes, edges: edgesOf(text) }, { routing });
      return { ...result.box('G'), gap: result.position('a').x - toRect(result.box('G')).left };
    });
    expect(joined.width).toBeGreaterThan(alone.width);
    expect([joined.height, joined.gap]).toEqual([alone.height, alone.gap]);
  });

  it('keeps edges off a long title', () => {
    const id = 'A title that is longer than the first member';
    const nodes = [
      groupOf(id, 'right'),
      { id: 's' },
      ...[...'abcd'].map((own) => ({ id: own, parent: id })),
    ];
    expectOffTitle(draw({ nodes, edges: edgesOf('a>b b>c c>d s>a s>b') }, { routing }), id);
  });

  it('puts its separate parts side by side, across the edges that lead to them', () => {
    const nodes = [groupOf('G', 'right'), ...nodesOf('s t G/a G/b G/c G/d')];
    const result = draw({ nodes, edges: edgesOf('s>a s>b s>c s>d a>t b>t c>t d>t') }, { routing });
    expect(new Set([...'abcd'].map((id) => result.position(id).y)).size).toBe(1);
    expect(result.info.crossings).toBe(0);
  });

  it('may lie in another', () => {
    const nodes = [
      groupOf('Cloud', 'down'),
      groupOf('East', 'right', 'Cloud'),
      groupOf('West', 'right', 'Cloud'),
      ...nodesOf('user Cloud/gate East/a East/b West/c West/d store'),
    ];
    const edges = edgesOf('user>gate gate>a a>b gate>c c>d b>store d>store');
    const result = draw({ nodes, edges }, { routing, direction: 'right' });
    expect(measure(result.toJSON()).crossings).toBe(0);
    for (const id of ['Cloud', 'East', 'West']) expectOffTitle(result, id);
  });
});

describe('an edge to a port in a turned group', () => {
  it.each([
    ['top', 0],
    ['left', 1],
    ['right', 1],
    ['bottom', 2],
  ])('reaches one on the %s with %i bends, and room for its arrowhead', (side, bends) => {
    const nodes = [
      { id: 'G', direction: 'right' },
      { id: 's' },
      { id: 'a', parent: 'G', ports: [{ id: 'p', side }] },
    ];
    const edges = [{ source: 's', target: 'a', targetPort: 'p' }];
    const result = draw({ nodes, edges }, { routing: 'orthogonal' });
    const inside = result.route(0).points.filter(({ y }) => y > toRect(result.box('G')).top);
    expect(inside).toHaveLength(bends + 1);
    expect(distance(...result.route(0).points.slice(-2))).toBeGreaterThan(12);
  });
});

describe('curves into and out of a turned group', () => {
  it('have no kinks', () => {
    const { edges } = draw(gateway('down'), { direction: 'right' }).toJSON();
    for (const route of edges) expect(sharpestTurn(route)).toBeLessThan(30);
  });
});

describe("a group, with layerAlign: 'start'", () => {
  const input = {
    nodes: [
      ...nodesOf('Top Small'),
      groupOf('Box'),
      { id: 'Tall', height: 110 },
      ...nodesOf('Box/x Box/y Box/z Under End'),
    ],
    edges: edgesOf('Top>Small Top>Box Top>Tall x>y y>z Small>Under Box>End'),
  };
  const layerAlign = 'start';

  it.each([
    ['down', 'top', 'bottom', 1],
    ['up', 'bottom', 'top', -1],
    ['right', 'left', 'right', 1],
    ['left', 'right', 'left', -1],
  ])('starts with the nodes of its layer, flowing %s', (direction, start, end, sign) => {
    const result = draw(input, { layerAlign, direction });
    const sideOf = (id, side) => sign * toRect(result.box(id))[side];
    for (const id of ['Small', 'Box', 'Tall']) {
      expect(sideOf(id, start)).toBeCloseTo(sideOf('Small', start));
      expect(sideOf('Under', start)).toBeGreaterThan(sideOf(id, end));
    }
  });

  it('is one node of its layer in info, and its members count from 0', () => {
    const { layer, order } = draw(input, { layerAlign }).info;
    expect([...layer]).toEqual([0, 1, 1, 1, 0, 1, 2, 2, 2]);
    expect([...order]).toEqual([0, 0, 1, 2, 0, 0, 0, 0, 1]);
  });

  it('has members without edges side by side', () => {
    const result = draw({ nodes: nodesOf('G G/a G/b G/c G/d G/e') }, { layerAlign });
    expect(new Set([...'abcde'].map((id) => result.position(id).y)).size).toBe(1);
  });

  it.each([
    ['an edge crosses its border', [{ source: 'Top', target: 'x' }], {}],
    ['there are constraints', [], { sameLayer: [['Small', 'Tall']] }],
    ['layers are given', [], { layering: ({ id }) => ({ x: 1, y: 2, z: 3, End: 4 })[id] ?? 0 }],
  ])("shares the graph's layers if %s", (_, more, options) => {
    const edges = [...input.edges, ...more];
    const { layer, order } = layered({ ...input, edges }, { layerAlign, ...options }).info;
    expect([layer[4], order[2]]).toEqual([1, -1]);
  });
});

it('parallel edges to a spot beyond the corner of their own group do not hide each other', () => {
  const input = {
    nodes: [
      { id: 'G', targetSpot: { x: 0, y: 1, offsetX: 3, offsetY: 3 } },
      { id: 'a', parent: 'G', ports: [{ id: 'p', side: 'bottom' }] },
    ],
    edges: [...edgesOf('a>G a>G'), { source: 'a', target: 'a', targetPort: 'p' }],
  };
  checkDrawing(layered(input, { groupLayout: () => random }).toJSON(), { input });
});

describe('any graph with groups that are laid out on their own', () => {
  const direction = fc.constantFrom(...DIRECTIONS);
  const cases = (flags) =>
    fc
      .tuple(
        arbitraryGraph({ groupEdges: true, parallel: true, labels: true, ...flags }),
        fc.array(direction, { minLength: 12, maxLength: 12 }),
        fc.record({
          direction,
          routing: fc.constantFrom(...ROUTINGS),
          layerAlign: fc.constantFrom('center', 'start'),
        }),
      )
      .map(([{ nodes, edges }, own, options]) => [
        { nodes: nodes.map((node, at) => ({ ...node, direction: own[at] })), edges },
        options,
      ]);
  const CLEAR = { clear: true, labels: true, groupsRespected: true };

  it('keeps its edges clear, and counts their crossings', () => {
    forAll(cases({}), ([input, options]) => {
      const result = layered(input, options);
      const drawing = result.toJSON();
      checkDrawing(drawing, { input, ...CLEAR, orthogonal: options.routing === 'orthogonal' });
      expect(result.info.crossings).toBe(measure(drawing).crossings);
    });
  });

  it('keeps the common guarantees with ports, spots, shapes and loops, and other layouts inside', () => {
    const flags = { ports: true, spots: true, shapes: true, loops: true, zeroSizes: true };
    const extras = fc.constantFrom(
      {},
      { routing: 'straight' },
      { groupLayout: () => random },
      { routing: 'polyline', groupLayout: () => layered },
    );
    forAll(fc.tuple(cases(flags), extras), ([[input, options], more]) => {
      const drawing = layered(input, { ...options, ...more }).toJSON();
      checkDrawing(drawing, { input, overlaps: !more.groupLayout });
    });
  });
});
