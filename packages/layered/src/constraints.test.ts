import { describe, expect, it } from 'vitest';
import { draw, edgesOf } from './draw.fixture.js';
import { layered } from './index.js';

const layersOf = (result) =>
  Object.fromEntries(result.nodes.map(({ id }, node) => [id, result.info.layer[node]]));

describe('constraints', () => {
  it('put nodes in one layer, and draw the edge between neighbours straight', () => {
    const result = draw(
      { edges: edgesOf('a>b b>c a>d c>d') },
      { sameLayer: [['c', 'd']], routing: 'polyline' },
    );
    expect(layersOf(result)).toEqual({ a: 0, b: 1, c: 2, d: 2 });
    expect(result.route(3).points.map(({ y }) => y)).toEqual([result.y[2], result.y[2]]);
  });

  it("put a group's members in one layer", () => {
    const nodes = [
      { id: 'x' },
      { id: 'z' },
      { id: 'G' },
      ...[...'abc'].map((id) => ({ id, parent: 'G' })),
    ];
    const { a, b, c } = layersOf(
      draw({ nodes, edges: edgesOf('b>c') }, { sameLayer: [['a', 'c']] }),
    );
    expect([a, c]).toEqual([b + 1, b + 1]);
  });

  it('put nodes first and last, against their edges too', () => {
    const result = draw(
      { edges: edgesOf('a>b b>c c>d a>x y>d') },
      { firstLayer: ['y'], lastLayer: (node) => node.id === 'x' },
    );
    expect(layersOf(result)).toMatchObject({ y: 0, x: 3 });
    expect(draw({ edges: edgesOf('a>b b>c') }, { lastLayer: ['a'] }).info.reversedEdges).toEqual([
      0,
    ]);
  });

  it('order nodes, at the price of a crossing', () => {
    const result = draw(
      { edges: edgesOf('a>x b>y') },
      {
        leftToRight: [
          ['a', 'b'],
          ['y', 'x'],
        ],
      },
    );
    expect([...result.info.order]).toEqual([0, 1, 1, 0]);
    expect(result.info.crossings).toBe(1);
  });

  it('draw an edge that has no say in the layers', () => {
    const edges = [...edgesOf('a>b a>c'), { source: 'b', target: 'c', isAside: true }];
    expect(layersOf(draw({ edges }, { affectsLayering: (edge) => !edge.isAside }))).toEqual({
      a: 0,
      b: 1,
      c: 1,
    });
  });
});

describe('lanes and phases', () => {
  const nodes = [
    { id: 'ask', lane: 'Buyer', phase: 'Before' },
    { id: 'offer', lane: 'Seller', phase: 'Before' },
    { id: 'pay', lane: 'Buyer', phase: 'After' },
    { id: 'note', lane: 'Seller', phase: 'After' },
  ];
  const input = { nodes, edges: edgesOf('ask>offer offer>pay') };
  const options = { lane: (node) => node.lane, phase: (node) => node.phase };

  it('lie side by side in the order given, empty ones too, in info and in the drawing', () => {
    const result = draw(input, {
      ...options,
      lanes: ['Seller', 'Bank', 'Buyer'],
      phases: ['Before', 'During', 'After'],
    });
    const { lanes, phases } = result.info;
    expect([...lanes, ...phases].map(({ label }) => label).join()).toBe(
      'Seller,Bank,Buyer,Before,During,After',
    );
    for (const at of [1, 2]) {
      expect(lanes[at].left).toBeCloseTo(lanes[at - 1].right);
      expect(phases[at].top).toBeCloseTo(phases[at - 1].bottom);
    }
    expect(Math.min(lanes[1].width, phases[1].height)).toBeGreaterThan(30);
    expect(result.toJSON().bands).toEqual([...lanes, ...phases]);
    expect(layersOf(result).note).toBe(2);
  });

  it('turn with the direction', () => {
    const { lanes, phases } = draw(input, { ...options, direction: 'left' }).info;
    expect(lanes[1].top).toBeCloseTo(lanes[0].bottom);
    expect(phases[1].right).toBeCloseTo(phases[0].left);
  });
});

describe('constraints that contradict each other', () => {
  const nodes = [
    { id: 'a', band: 1 },
    { id: 'b', band: 2 },
    { id: 'c' },
    { id: 'G' },
    { id: 'p', parent: 'G' },
    { id: 'q', parent: 'G' },
  ];
  const band = (node) => node.band;
  it.each([
    [
      { firstLayer: ['a'], lastLayer: ['b'], sameLayer: [['a', 'b']] },
      /firstLayer has "a".*lastLayer has "b".*"a" and "b"/,
    ],
    [
      {
        leftToRight: [
          ['a', 'b', 'c'],
          ['c', 'a'],
        ],
      },
      /"c" left of "a"/,
    ],
    [{ leftToRight: [['p', 'c', 'q']] }, /group "G" keeps its members together/],
    [{ leftToRight: [['b', 'a']], lane: band }, /"b" left of "a"; lane "1" comes before lane "2"/],
    [{ sameLayer: [['a', 'b']], phase: band }, /"a" is in phase "1"; "b" is in phase "2"/],
    [{ firstLayer: ['b'], phase: band }, /firstLayer has "b"/],
    [{ lane: ({ id }) => id }, /group "G" must be in one lane/],
  ])('are named: %o', (options, message) => {
    const refusal = expect.objectContaining({
      code: 'conflicting-constraints',
      message: expect.stringMatching(message),
    });
    expect(() => layered({ nodes }, options)).toThrow(refusal);
  });

  it('are told from a node that does not exist', () => {
    expect(() => layered({ nodes }, { sameLayer: [['a', 'nobody']] })).toThrow(
      /sameLayer.*"nobody"/,
    );
  });
});
