import { random } from '@espalier/core';
import { measureText, TITLE_FONT, TITLE_MARGIN } from '@espalier/core/internal/scene';
import { createRandom } from '@espalier/core/toolkit';
import { checkDrawing, measure } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { draw, edgesOf } from './draw.fixture.js';
import { layered } from './index.js';

/** `G/b` is b in group G. */
const nodesOf = (text) =>
  text.split(' ').map((path) => ({ id: path.split('/').at(-1), parent: path.split('/').at(-2) }));
const lengthOf = ({ points }) =>
  Math.hypot(points.at(-1).x - points[0].x, points.at(-1).y - points[0].y);
const ROUTINGS = ['polyline', 'orthogonal', 'spline'];

describe.each(ROUTINGS)('groups, with %s routing', (routing) => {
  it("ends an edge on a group's border", () => {
    const result = draw({ nodes: nodesOf('a G G/b'), edges: edgesOf('a>G') }, { routing });
    const { y, height } = result.box('G');
    expect(result.route(0).points.at(-1).y).toBeCloseTo(y - height / 2);
  });

  it.each([undefined, 'back'])('shows an edge from a member to its group, labelled %s', (label) => {
    const result = draw(
      { nodes: nodesOf('x x/y'), edges: [{ source: 'y', target: 'x', label }] },
      { routing },
    );
    const [box, route] = [result.box('x'), result.route(0)];
    expect(lengthOf(route)).toBeGreaterThanOrEqual(20);
    for (const { x, y } of [...route.points, route.label ?? box]) {
      expect(
        Math.max(Math.abs(x - box.x) - box.width / 2, Math.abs(y - box.y) - box.height / 2),
      ).toBeLessThan(0.01);
    }
  });

  it('counts edges across borders in the layers', () => {
    const result = draw(
      { nodes: nodesOf('n1 G2 G2/t G2/G1 G1/n0 G1/n2'), edges: edgesOf('n1>t t>n0') },
      { routing },
    );
    expect([0, 2, 4].map((node) => result.info.layer[node])).toEqual([0, 1, 2]);
  });

  it('lets an edge leave a group and come back', () => {
    const result = draw({ nodes: nodesOf('G G/a G/c b'), edges: edgesOf('a>b b>c') }, { routing });
    expect(result.info.reversedEdges).toEqual([]);
  });

  it('stacks a group with a direction of its own, and routes into it', () => {
    const nodes = [{ id: 'G', direction: 'down' }, ...nodesOf('A B G/C G/D G/E F')];
    const result = draw(
      { nodes, edges: edgesOf('A>B C>D D>E E>F B>D') },
      { routing, direction: 'right' },
    );
    const [c, d, e, f] = [...'CDEF'].map((id) => result.position(id));
    expect([d.x - c.x, e.x - d.x, d.y - c.y, e.y - d.y]).toEqual([0, 0, 80, 80]);
    expect(f.x).toBeGreaterThan(e.x);
    for (const { y } of result.route(3).points) expect(y).toBeCloseTo(e.y);
  });

  it('routes into a group with a layout of its own', () => {
    const nodes = nodesOf('s G G/a G/b G/c G/d G/e t');
    const result = draw(
      { nodes, edges: edgesOf('s>a s>c s>e b>t d>t') },
      { routing, groupLayout: () => random },
    );
    expect(result.position('t').y).toBeGreaterThan(result.position('d').y);
  });

  it('draws edges from and to nested groups', () => {
    const nodes = nodesOf('Outer Outer/Mid Mid/entry Mid/Inner Inner/a Inner/b Mid/done');
    const result = draw({ nodes, edges: edgesOf('a>b entry>Inner Inner>done') }, { routing });
    expect([2, 4, 5, 6].map((node) => result.info.layer[node])).toEqual([0, 1, 2, 3]);
  });

  it('goes round a group that holds neither end', () => {
    const nodes = nodesOf('L L/a L/z M M/m M/n R R/b R/c');
    const result = draw(
      { nodes, edges: edgesOf('a>z m>n b>c a>c') },
      { routing, leftToRight: [['a', 'm', 'b']] },
    );
    expect(result.route(3).points.length).toBeGreaterThan(4);
  });
});

describe('a group', () => {
  it('has room for a long title, with its members in the middle', () => {
    const nodes = [
      { id: 'G', label: 'a title that is far wider than this\nin three\nlines' },
      ...nodesOf('G/A G/B'),
    ];
    const result = draw({ nodes, edges: edgesOf('A>B') });
    expect(result.position('A').x).toBeCloseTo(result.position('G').x);
  });

  it('keeps entering edges off its title', () => {
    const result = draw({
      nodes: [{ id: 'G', label: 'A long title' }, ...nodesOf('a G/b')],
      edges: edgesOf('a>b'),
    });
    const { x, width } = result.box('G');
    expect(result.route(0).points.at(-1).x - (x - width / 2)).toBeGreaterThan(
      TITLE_MARGIN.x + measureText('A long title', TITLE_FONT).width,
    );
  });

  it.each(['down', 'up', 'right', 'left'])(
    'has its padding and its least size, flowing %s',
    (direction) => {
      const sizeOf = (group) => {
        const result = draw({ nodes: [{ id: 'G', ...group }, ...nodesOf('G/a')] }, { direction });
        const [box, a] = [result.box('G'), result.position('a')];
        return [box.width, box.height, a.x - box.x, a.y - box.y];
      };
      expect(sizeOf({ padding: { left: 10, right: 30, top: 4, bottom: 8 } })).toEqual([
        100, 42, -10, -2,
      ]);
      expect(sizeOf({ width: 300, height: 200 })).toEqual([300, 200, 0, 0]);
    },
  );

  it('may be empty', () => {
    const result = draw({
      nodes: [{ id: 'G', isGroup: true, width: 80, height: 50 }, { id: 'a' }],
      edges: edgesOf('a>G'),
    });
    expect(result.box('G')).toMatchObject({ width: 80, height: 50 });
  });

  it('counts edges across its border in the order', () => {
    const input = { nodes: nodesOf('G G/a G/b G/c H H/x H/y H/z'), edges: edgesOf('a>z b>y c>x') };
    expect(measure(draw(input).toJSON()).crossings).toBe(0);
  });

  it('may be nested 500 deep', () => {
    const nodes = Array.from({ length: 500 }, (_, id) => ({
      id,
      parent: id ? id - 1 : undefined,
      padding: 1,
    }));
    const result = layered({ nodes, edges: [{ source: 499, target: 0 }] });
    expect(result.width[0] - result.width[1]).toBeCloseTo(2);
  });
});

describe('very deep groups', () => {
  /** Each group holds one node and the next group, and the nodes form a chain. */
  const nested = (depth, more = []) => ({
    nodes: Array.from({ length: depth }, (_, at) => [
      { id: `g${at}`, parent: at ? `g${at - 1}` : undefined },
      { id: `n${at}`, parent: `g${at}` },
    ]).flat(),
    edges: [
      ...Array.from({ length: depth - 1 }, (_, at) => ({ source: `n${at}`, target: `n${at + 1}` })),
      ...more,
    ],
  });

  it.each(['spline', 'polyline', 'orthogonal'])(
    'keep a chain straight, with %s routing',
    (routing) => {
      const result = draw(nested(220), { routing });
      const ys = Array.from({ length: 220 }, (_, at) => result.position(`n${at}`).y);
      expect(ys).toEqual(ys.toSorted((a, b) => a - b));
      expect(measure(result.toJSON()).bends).toBe(0);
    },
  );

  it.each([
    ['a chain', []],
    ['a cycle', edgesOf('n599>n0')],
  ])('need no room for the square of their depth, with %s', (_, more) => {
    const { info } = layered(nested(600, more), { limits: { edges: 100_000 } });
    expect(info.reversedEdges).toHaveLength(more.length);
  });

  it('turn no edge back that is on no cycle', () => {
    const { nodes, edges } = nested(120, edgesOf('n105>out out>n110'));
    expect(draw({ nodes: [...nodes, { id: 'out' }], edges }).info.reversedEdges).toEqual([]);
  });
});

describe('many linked groups', () => {
  it('keeps edges out of foreign groups where there are too many for a search each', () => {
    const pick = createRandom(3);
    const below = (count) => Math.floor(pick() * count);
    const [nodes, edges] = [[], []];
    for (let group = 0; group < 150; group++) {
      nodes.push({ id: group });
      for (let at = 0; at < 5; at++) {
        nodes.push({ id: `${group}.${at}`, parent: group });
        if (at) edges.push({ source: `${group}.${below(at)}`, target: `${group}.${at}` });
      }
      for (let count = group && 1 + below(2); count > 0; count--)
        edges.push({ source: `${below(group)}.${below(5)}`, target: `${group}.${below(5)}` });
    }
    const input = { nodes, edges };
    const drawing = layered(input, { routing: 'polyline' }).toJSON();
    expect(() =>
      checkDrawing(drawing, { input, clear: true, groupsRespected: true }),
    ).not.toThrow();
  }, 120_000);
});
