// Where a careful person would put the nodes.
import { flatten } from '@espalier/core/internal/geometry';
import { arbitraryTree, forAll, legibility, measure } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { draw, edgesOf, flowchartOf } from './draw.fixture.js';
import { layered } from './index.js';

const xs = (result, ids) => ids.split(' ').map((id) => result.position(id).x);
function expectOnOneAxis(result, ids) {
  const [axis, ...rest] = xs(result, ids);
  for (const x of rest) expect(x).toBeCloseTo(axis, 3);
}

describe.each(['spline', 'orthogonal'])('with %s routing', (routing) => {
  it('the main line keeps one axis through decisions and a loop', () => {
    const input = flowchartOf(
      'Start>Notes? Notes?>Write:no Notes?>SendToTheEditor:yes Write>SendToTheEditor SendToTheEditor>Redo? Redo?>Notes?:yes Redo?>Done:no',
    );
    const result = draw(input, { routing });
    expectOnOneAxis(result, 'Start Notes? SendToTheEditor Redo? Done');
    const { stray, wiggles } = legibility(result.toJSON());
    expect(stray).toBe(0);
    if (routing === 'spline') expect(wiggles).toBe(0);
  });

  it('a loop in a group starts on top, and its fork is a mirror image', () => {
    const members = ['Take', 'Wash', 'Sort', 'Ripe?', 'Press', 'Store', 'Again?'];
    const input = flowchartOf(
      'Take>Wash Wash>Sort Sort>Ripe? Ripe?>Press:yes Press>Again? Ripe?>Store:no Store>Again? Again?>Take:no',
      { ...Object.fromEntries(members.map((id) => [id, { parent: 'Shed' }])), Shed: {} },
    );
    const result = draw(input, { routing });
    expect(result.info.reversedEdges).toEqual([7]);
    expectOnOneAxis(result, 'Take Wash Sort Ripe? Again?');
    const [axis, left, right] = xs(result, 'Take Press Store');
    expect(axis - left).toBeCloseTo(right - axis, 3);
  });

  it('a tree has each parent over the middle of its children', () => {
    forAll(arbitraryTree(), (input) => {
      const result = layered(input, { routing });
      for (const { id } of input.nodes) {
        const children = input.edges
          .filter(({ source }) => source === id)
          .map(({ target }) => result.position(target).x);
        if (children.length === 0) continue;
        const off = (Math.min(...children) + Math.max(...children)) / 2 - result.position(id).x;
        expect(Math.abs(off)).toBeLessThan(1e-3);
      }
    });
  });
});

describe('with right angles', () => {
  const routing = 'orthogonal';

  it('both branches leave a decision at its corners, with one bend, as mirror images', () => {
    const result = draw(
      flowchartOf('Form>Valid? Valid?>Reject:no Valid?>Accept:yes Reject>Log Accept>Log'),
      { routing },
    );
    const { x, y, width } = result.box('Valid?');
    const [left, right] = [1, 2].map((edge) => result.route(edge).points);
    expect(left).toHaveLength(3);
    expect(left[0]).toEqual({ x: x - width / 2, y });
    expect(right).toEqual(
      left.map((point) => ({ x: expect.closeTo(2 * x - point.x, 6), y: point.y })),
    );
  });

  it('like branches start in one layer and merge at one height', () => {
    const result = draw(
      flowchartOf('Split>A1 A1>A2 A2>Merge Split>B1 B1>Merge Split>C1 C1>Merge'),
      { routing },
    );
    expect(new Set(['A1', 'B1', 'C1'].map((id) => result.position(id).y)).size).toBe(1);
    expectOnOneAxis(result, 'Split Merge');
    const turns = [2, 4, 6].flatMap((edge) =>
      result
        .route(edge)
        .points.slice(1, -1)
        .map(({ y }) => y),
    );
    expect(new Set(turns).size).toBe(1);
  });

  it('a labelled edge to the neighbour in its layer is one line from the corner', () => {
    const input = flowchartOf(
      'Start>Frost? Frost?>Cover:yes Frost?>Dry?:no Dry?>Water:yes Dry?>Rest:no',
    );
    input.edges = input.edges.map((edge) =>
      edge.label === 'yes'
        ? { ...edge, sourceSpot: 'right', targetSpot: 'left' }
        : { ...edge, weight: 10, sourceSpot: 'bottom' },
    );
    const result = draw(input, {
      routing,
      leftToRight: [
        ['Frost?', 'Cover'],
        ['Dry?', 'Water'],
      ],
    });
    for (const edge of [1, 3]) {
      const [from, to] = [input.edges[edge].source, input.edges[edge].target].map((id) =>
        result.box(id),
      );
      expect(result.route(edge).points).toEqual([
        { x: from.x + from.width / 2, y: from.y },
        { x: to.x - to.width / 2, y: from.y },
      ]);
    }
  });

  it('a return edge leaves and enters by the sides', () => {
    const input = { edges: edgesOf('a>b b>c c>a') };
    expect(draw(input, { routing }).route(2).points).toHaveLength(4);
    expect(draw(input, { routing, setsSpots: true }).route(2).points).toHaveLength(6);
  });

  it('a fan too large for its side is a comb', () => {
    const edges = Array.from({ length: 12 }, (_, target) => ({ source: 'hub', target }));
    const startsWith = (setsSpots) =>
      new Set(
        draw({ edges }, { routing, setsSpots })
          .toJSON()
          .edges.map(({ points }) => points[0].x),
      ).size;
    expect([startsWith(undefined), startsWith(true)]).toEqual([1, 12]);
  });
});

describe('layerAlign', () => {
  it.each([
    ['center', [30, 0]],
    ['start', [0, 0]],
  ])('%s puts the tops of a short and a tall node at %j in their layer', (layerAlign, tops) => {
    const result = draw(flowchartOf('r>short r>tall', { tall: { height: 90 } }), { layerAlign });
    const topOf = (id) => result.box(id).y - result.box(id).height / 2 - result.info.layers[1].top;
    expect(['short', 'tall'].map(topOf)).toEqual(tops);
  });
});

describe('edgeNodeSpacing', () => {
  const input = { edges: edgesOf('a>b b>c a>c') };

  it.each([
    [undefined, 15],
    [40, 40],
  ])('of %s keeps a right-angled edge %s from a node that it passes', (edgeNodeSpacing, gap) => {
    const result = draw(input, { edgeNodeSpacing, routing: 'orthogonal' });
    const away = result.route(2).points.map(({ x }) => Math.abs(x - result.position('b').x));
    expect(Math.max(...away)).toBeCloseTo(30 + gap);
  });

  it('keeps a curve nine tenths as far away', () => {
    const result = draw(input, { edgeNodeSpacing: 40 });
    const b = result.position('b');
    const gapTo = ({ x, y }) =>
      Math.hypot(Math.max(0, Math.abs(x - b.x) - 30), Math.max(0, Math.abs(y - b.y) - 15));
    expect(Math.min(...flatten(result.route(2)).map(gapTo))).toBeGreaterThan(35);
  });
});

describe.each(['spline', 'polyline', 'orthogonal'])('mergeEdges, with %s routing,', (routing) => {
  const input = { edges: edgesOf('r>a r>b r>c a>z b>z c>z') };
  const endsOf = (result, edges, at) =>
    new Set(edges.map((edge) => JSON.stringify(result.route(edge).points.at(at)))).size;

  it('gives the edges of a fork one start, and those of a join one end', () => {
    const result = draw(input, { routing, mergeEdges: true });
    expect([endsOf(result, [0, 1, 2], 0), endsOf(result, [3, 4, 5], -1)]).toEqual([1, 1]);
    expect(measure(result.toJSON()).crossings).toBe(0);
  });

  it('takes a function of the edge', () => {
    const result = draw(input, { routing, mergeEdges: ({ target }) => target === 'z' });
    expect([endsOf(result, [0, 1, 2], 0), endsOf(result, [3, 4, 5], -1)]).toEqual([3, 1]);
  });
});
