import {
  arbitraryTree,
  bushyTree,
  chain,
  checkDrawing,
  findFaults,
  forAll,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tree } from './index.js';

const graph = (text, sizes = {}) => {
  const edges = text.split(' ').map(([source, target]) => ({ source, target }));
  const ids = [...new Set(edges.flatMap(({ source, target }) => [source, target]))];
  return { nodes: ids.map((id) => ({ id, width: sizes[id]?.[0], height: sizes[id]?.[1] })), edges };
};
const CLEAR = { clear: true, unmerged: true, labels: true, labelsClear: true, orthogonal: true };

/** Checks the drawing, and gives each node's centre from the first one's. */
function places(input, options) {
  const result = tree(input, options);
  checkDrawing(result.toJSON(), { input, ...CLEAR });
  return Object.fromEntries(
    input.nodes.map(({ id }, node) => [
      id,
      [result.x[node] - result.x[0], result.y[node] - result.y[0]],
    ]),
  );
}

describe('layerStyle', () => {
  const input = graph('ra rb ac ad be cf eg', { a: [60, 90], d: [60, 70] });
  it.each([
    ['uniform', { c: 240, e: 240, f: 340, g: 340 }],
    ['siblings', { c: 240, e: 220, f: 340, g: 300 }],
    ['individual', { c: 220, e: 160, f: 300, g: 240 }],
  ])('%s sets the depths', (layerStyle, depths) => {
    const found = places(input, { layerStyle });
    expect(Object.fromEntries(Object.keys(depths).map((id) => [id, found[id][1]]))).toEqual(depths);
  });

  it.each(['uniform', 'siblings', 'individual'])(
    '%s gives a mirrored tree the mirrored drawing',
    (layerStyle) => {
      const sizes = {
        r: [40, 40],
        a: [40, 40],
        b: [40, 40],
        c: [40, 40],
        d: [100, 40],
        e: [200, 40],
      };
      forAll(fc.oneof(fc.constant(graph('ra rb bc cd ce', sizes)), arbitraryTree()), (input) => {
        const [one, other] = ['input', 'reverse'].map((sorting) =>
          tree(input, { layerStyle, sorting }),
        );
        one.x.forEach((x, node) => expect(x - one.x[0]).toBeCloseTo(other.x[0] - other.x[node], 4));
      });
    },
  );

  it('spreads small leaves evenly between wide subtrees', () => {
    const { a, x, y, b } = places(graph('ra rx ry rb ac bd', { c: [500, 30], d: [500, 30] }), {
      layerStyle: 'individual',
    });
    for (const gap of [x[0] - a[0], y[0] - x[0], b[0] - y[0]]) expect(gap).toBeCloseTo(520 / 3);
  });

  it('is the plain tree again when a style changes nothing', () => {
    const input = bushyTree(300);
    const [plain, styled] = [tree(input), tree(input, { nodeStyle: () => undefined })];
    plain.x.forEach((x, node) =>
      expect(Math.hypot(x - styled.x[node], plain.y[node] - styled.y[node])).toBeLessThan(1e-3),
    );
  });
});

describe('alignment', () => {
  const three = graph('ra rb rc');
  it.each([
    ['center-children', { a: [-80, 80], b: [0, 80], c: [80, 80] }],
    ['start', { a: [0, 80], b: [80, 80], c: [160, 80] }],
    ['end', { a: [-160, 80], b: [-80, 80], c: [0, 80] }],
    ['bus', { a: [-45, 80], b: [45, 80], c: [0, 130] }],
    ['top-left-bus', { a: [-45, 80], b: [-45, 130], c: [-45, 180] }],
    ['bottom-right-bus', { a: [45, 80], b: [45, 130], c: [45, 180] }],
  ])('%s', (alignment, expected) => {
    expect(places(three, { alignment })).toMatchObject(expected);
  });

  it('center-subtrees centres the parent over all that is below it', () => {
    expect(places(graph('ra rb bc', { c: [300, 30] }), { alignment: 'center-subtrees' }).c[0]).toBe(
      0,
    );
  });

  it('bus-branching grows each side outwards', () => {
    const { a, b, c, d, e } = places(graph('ra rb ac bd de'), {
      alignment: 'bus-branching',
      treeStyle: 'root-only',
      alternate: { alignment: 'center-children' },
    });
    expect([c[0] - a[0], d[0] - b[0], e[0] - d[0], c[1] - a[1], e[1] - b[1]]).toEqual([
      -110, 110, 110, 0, 0,
    ]);
  });

  it("makes a file explorer's outline", () => {
    const input = graph('ra ab ac cd re', {
      r: [90, 20],
      a: [40, 20],
      b: [150, 20],
      c: [70, 20],
      d: [30, 20],
      e: [10, 20],
    });
    const options = {
      direction: 'right',
      alignment: 'start',
      nodeIndent: 4,
      nodeIndentPastParent: 1,
      layerSpacingParentOverlap: 1,
      layerSpacing: 24,
      nodeSpacing: 4,
    };
    const result = tree(input, options);
    checkDrawing(result.toJSON(), { input, ...CLEAR });
    const corners = [...result.x].map((x, node) => [
      x - result.width[node] / 2,
      result.y[node] - 10,
    ]);
    expect(corners).toEqual([
      [0, 0],
      [24, 24],
      [48, 48],
      [48, 72],
      [72, 96],
      [24, 120],
    ]);
    expect(result.route(4).points).toEqual([
      { x: 12, y: 20 },
      { x: 12, y: 130 },
      { x: 24, y: 130 },
    ]);
  });
});

describe('a style', () => {
  it('wraps children into rows, and leads edges round the earlier ones', () => {
    const input = graph('ra rb rc rd re');
    const options = { breadthLimit: 165, rowSpacing: 40, rowIndent: 25, alignment: 'start' };
    expect(places(input, options)).toMatchObject({
      a: [25, 80],
      b: [105, 80],
      c: [25, 150],
      e: [25, 220],
    });
    expect(
      Math.min(
        ...tree(input, options)
          .route(4)
          .points.map(({ x }) => x),
      ),
    ).toBe(0);
  });

  it('keeps each subtree to its rectangle without compaction', () => {
    const input = graph('ra rb bc', { c: [300, 30] });
    expect(['block', 'none'].map((compaction) => places(input, { compaction }).b[0])).toEqual([
      40, 100,
    ]);
  });

  it.each([
    ['alternating', 'a'],
    ['last-parents', 'b'],
    ['root-only', 'ab'],
    ['layered', ''],
  ])('is the alternate under %s for the parents "%s"', (treeStyle, parents) => {
    const found = places(graph('ra ab bc'), { treeStyle, alternate: { layerSpacing: 100 } });
    expect(
      ['ra', 'ab', 'bc']
        .filter(([a, b]) => found[b][1] - found[a][1] === 130)
        .map(([a]) => a)
        .join(''),
    ).toBe(parents);
  });

  it('alternates when only an alternate is given, and is a list when only a treeStyle is', () => {
    const input = graph('ra ab ac bd be');
    const alternate = { layerSpacing: 100 };
    expect(places(input, { alternate })).toEqual(
      places(input, { alternate, treeStyle: 'alternating' }),
    );
    for (const treeStyle of ['alternating', 'last-parents', 'root-only']) {
      expect(places(input, { treeStyle })).toEqual(
        places(input, { treeStyle, alternate: { alignment: 'bottom-right-bus' } }),
      );
    }
  });

  it("moves a bus's children out by what rowIndent has beyond its default", () => {
    const across = (rowIndent) => places(graph('ra rb'), { alignment: 'bus', rowIndent }).b[0];
    expect([undefined, 0, 10, 35].map(across)).toEqual([45, 45, 45, 70]);
  });

  it('has finite places for a flat parent whose children come up past it', () => {
    const outline = { alignment: 'start', nodeIndentPastParent: 1, layerSpacingParentOverlap: 1 };
    const result = tree(graph('ra', { r: [40, 0] }), {
      ...outline,
      layerSpacing: -15,
      rowSpacing: 0,
    });
    expect([...result.x, ...result.y, result.bounds.height].every(Number.isFinite)).toBe(true);
  });

  it('is overridden by nodeStyle, which is told the facts of each parent', () => {
    const told = {};
    const nodeStyle = (node, facts) => {
      told[node.id] = facts;
      return node.id === 'a' ? { direction: 'right', sorting: 'descending' } : undefined;
    };
    const { a, b, c } = places(graph('ra ab ac'), { nodeStyle });
    expect(told).toEqual({
      r: { depth: 0, childCount: 1, descendantCount: 3 },
      a: { depth: 1, childCount: 2, descendantCount: 2 },
    });
    expect([b[0] - a[0], b[1] - c[1]]).toEqual([110, 50]);
  });

  it('puts the ends on its spots, unless they are switched off', () => {
    const ends = (options) =>
      [0, -1].map((at) =>
        tree(graph('ra'), { parentSpot: { x: 0.25, y: 1 }, childSpot: 'right', ...options })
          .route(0)
          .points.at(at),
      );
    const [start, end] = ends({});
    expect([start.x, end.x, end.y - start.y]).toEqual([15, 60, 79]);
    expect(ends({ setsParentSpot: false, setsChildSpot: false })).toEqual([
      { x: 30, y: 30 },
      { x: 30, y: 80 },
    ]);
  });

  it('is refused with its place when it is wrong', () => {
    expect(() => tree(graph('ra'), { alternate: { alignement: 'bus' } })).toThrow(
      /alternate.*alignment/,
    );
    expect(() => tree(graph('ra'), { nodeStyle: () => ({ rowSpacing: -1 }) })).toThrow(
      /rowSpacing in nodeStyle's answer for node "r"/,
    );
  });

  it('keeps the earlier order on a bus and in rows', () => {
    const input = graph('ra rb rc rd re');
    for (const options of [{ alignment: 'bus' }, { breadthLimit: 150 }]) {
      const previous = tree(input, { ...options, sorting: 'reverse' });
      expect(tree(input, { ...options, previous }).toJSON()).toEqual(previous.toJSON());
    }
  });

  it('costs no stack', () => {
    expect(
      tree(chain(100_000), { treeStyle: 'alternating', alternate: { direction: 'right' } }).info
        .maxDepth,
    ).toBe(99_999);
  });
});

describe('comments and assistants', () => {
  it('stand beside their node, whichever way their edges point, and take room', () => {
    const { a, m, n, b } = places(graph('ra rb am na'), {
      comments: ['m', 'n'],
      commentMargin: 30,
      commentSpacing: 6,
    });
    expect([m[0] - a[0], n[0] - a[0], m[1] - a[1], n[1] - a[1], b[0] - m[0]]).toEqual([
      90, 90, -18, 18, 80,
    ]);
  });

  it('hang off the stem above the children', () => {
    expect(
      places(graph('ra rp rq rb'), { assistants: ({ id }) => 'pq'.includes(id) }),
    ).toMatchObject({ p: [45, 55], q: [-45, 55], a: [-40, 135] });
  });
});

describe('arrangement', () => {
  const forest = graph('ab ac de');
  it('lines the trees up', () => {
    expect(places(forest, { arrangement: 'horizontal' }).d).toEqual([140, 0]);
    expect(places(forest, { arrangement: 'vertical', componentSpacing: 10 }).d).toEqual([-40, 120]);
    expect(places(forest, { arrangement: 'horizontal', direction: 'right' }).d).toEqual([210, -25]);
  });

  it.each(['horizontal', 'vertical', 'fixed-roots'])(
    'lets a tree without any of the roots keep its own, when %s',
    (arrangement) => {
      const options = { arrangement, roots: ['b'] };
      places(forest, options);
      expect([...tree(forest, options).info.depth]).toEqual([1, 0, 2, 0, 1]);
    },
  );

  it.each(['down', 'left'])('leaves fixed roots where they are, flowing %s', (direction) => {
    const at = { a: { x: 500, y: -70 }, d: { x: -200, y: 300 } };
    const result = tree(
      { ...forest, nodes: forest.nodes.map((node) => ({ ...node, ...at[node.id] })) },
      { arrangement: 'fixed-roots', direction },
    );
    expect({ a: result.position('a'), d: result.position('d') }).toEqual(at);
  });
});

describe('any two styles together', () => {
  const oneOf = fc.constantFrom;
  const some = (fields) => fc.record(fields, { requiredKeys: [] });
  const STYLE = {
    direction: oneOf('down', 'up', 'right', 'left'),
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
    nodeSpacing: oneOf(4, 10, 50),
    layerSpacing: oneOf(10, 20, 90),
    layerAlign: oneOf('start', 'center'),
    nodeIndent: oneOf(0, 10, 40, -10),
    nodeIndentPastParent: oneOf(0, 1, 0.5),
    layerSpacingParentOverlap: oneOf(0, 1, 0.5),
    breadthLimit: oneOf(undefined, 1, 200, 500),
    rowSpacing: oneOf(10, 50),
    rowIndent: oneOf(0, 30),
    compaction: oneOf('block', 'none'),
    sorting: oneOf('input', 'reverse', 'ascending'),
  };
  const optionsOf = (style) =>
    some({
      ...style,
      alternate: some(style),
      treeStyle: oneOf('layered', 'alternating', 'last-parents', 'root-only'),
      layerStyle: oneOf('uniform', 'siblings', 'individual'),
      arrangement: oneOf('packed', 'horizontal', 'vertical'),
      comments: oneOf(undefined, ({ width }) => width % 4 === 1),
      assistants: oneOf(undefined, ({ width }) => width % 4 === 2),
    });

  it('keep nodes apart, edges out of nodes, and unrelated edges off each other', () => {
    const cases = fc.tuple(arbitraryTree({ forest: true, labels: true }), optionsOf(STYLE));
    forAll(
      cases,
      ([input, options]) => checkDrawing(tree(input, options).toJSON(), { input, ...CLEAR }),
      { runs: 1500 },
    );
  });

  it('do so with any spots', () => {
    const spot = oneOf(
      'top',
      'left',
      'right',
      'bottom',
      'top-left',
      'bottom-right',
      'bottom-side',
      'left-side',
      { x: 0.25, y: 1 },
    );
    const cases = fc.tuple(
      arbitraryTree(),
      optionsOf({ ...STYLE, parentSpot: spot, childSpot: spot }),
    );
    forAll(
      cases,
      ([input, options]) =>
        expect([...findFaults(tree(input, options).toJSON(), { input, ...CLEAR })]).toEqual([]),
      { runs: 500 },
    );
  });

  it('keep polylines and splines out of nodes', () => {
    const cases = fc.tuple(
      arbitraryTree({ shapes: true }),
      optionsOf(STYLE),
      oneOf('polyline', 'spline'),
      fc.boolean(),
    );
    forAll(
      cases,
      ([input, options, routing, setsSpots]) =>
        checkDrawing(tree(input, { ...options, routing, setsSpots }).toJSON(), {
          input,
          clear: true,
        }),
      { runs: 300 },
    );
  });
});
