import { center, distance, overlaps, preset, random, union } from '@espalier/core';
import { anyCases, arbitraryGraph, checkDrawing, forAll, star } from '@espalier/testing';
import { tree } from '@espalier/tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const everything = {
  loops: true,
  parallel: true,
  labels: true,
  groupEdges: true,
  zeroSizes: true,
  shapes: true,
  spots: true,
  ports: true,
};
const routing = fc.constantFrom('straight', 'polyline', 'orthogonal', 'spline', 'none');
const family = { edges: [...'bc'].map((target) => ({ source: 'a', target, id: `to ${target}` })) };

describe('the result', () => {
  it('is stored as the version 1 drawing', () => {
    expect(tree({ edges: [{ source: 'a', target: 'b' }] }).toJSON()).toStrictEqual({
      version: 1,
      bounds: { left: 0, top: 0, right: 60, bottom: 110, width: 60, height: 110 },
      nodes: [
        { id: 'a', x: 30, y: 15, width: 60, height: 30 },
        { id: 'b', x: 30, y: 95, width: 60, height: 30 },
      ],
      edges: [
        {
          source: 'a',
          target: 'b',
          curve: 'line',
          points: [
            { x: 30, y: 30 },
            { x: 30, y: 80 },
          ],
        },
      ],
    });
  });

  it('finds routes by edge, index and id', () => {
    const result = tree(family);
    expect(result.route(family.edges[1])).toEqual(result.route(1));
    expect(result.route('to c')).toEqual(result.route(1));
    for (const key of [2, -1, 'a', {}]) expect(() => result.route(key)).toThrow(/no edge/);
    expect(result.positions().get('c')).toEqual({ x: 110, y: 95 });
  });

  it('comes with helpers for its geometry', () => {
    const result = tree(family);
    expect(center(result.bounds)).toEqual({ x: 70, y: 55 });
    expect(distance(result.position('b'), result.position('c'))).toBe(80);
    expect(union(result.box('a'), union(result.box('b'), result.box('c')))).toEqual(result.bounds);
    expect(overlaps(result.box('a'), result.bounds)).toBe(true);
    expect(overlaps(result.box('a'), { ...result.box('a'), y: 45 })).toBe(false);
  });
});

describe('preset', () => {
  it('draws a stored drawing, or a result, again as it was', () => {
    forAll(
      fc.tuple(arbitraryGraph(everything), routing, fc.constantFrom(tree, random)),
      ([input, routing, layout]) => {
        const result = layout(input, { routing, direction: 'left' });
        const stored = JSON.parse(JSON.stringify(result));
        const rounded = (drawing) =>
          JSON.parse(JSON.stringify(drawing), (_, v) =>
            typeof v === 'number' ? Math.round(v * 1e4 + 0.123) + 0 : v,
          );
        for (const again of [preset(stored), preset(result)])
          expect(rounded(again)).toEqual(rounded(stored));
      },
      { runs: 300 },
    );
  });

  it('routes again when asked, and where a node has moved', () => {
    const stored = tree(family).toJSON();
    expect(preset(stored, { routing: 'straight' }).route(0).points).toHaveLength(2);
    const edited = { ...stored, nodes: stored.nodes.with(2, { ...stored.nodes[2], x: 500 }) };
    for (const moved of [preset(stored, { positions: { c: { x: 500, y: 95 } } }), preset(edited)]) {
      expect(moved.route(0).points).toEqual(stored.edges[0].points);
      expect(moved.route(1).points.at(-1).x).toBe(470);
    }
  });

  it('takes positions from a map, an object, a function, the nodes or previous', () => {
    const nodes = [{ id: 'a' }, { id: 7, x: -3, y: 400 }];
    const at = { x: 200, y: -9 };
    for (const options of [
      {
        positions: new Map([
          ['a', at],
          ['gone', at],
        ]),
      },
      { positions: new Map([[nodes[0], at]]) },
      { positions: { a: at } },
      { positions: (node) => (node.id === 'a' ? at : undefined) },
      { previous: preset({ nodes: [{ id: 'a', ...at }] }) },
    ]) {
      const result = preset({ nodes }, { ...options, origin: { x: 1, y: 1 } });
      expect([...result.positions().values()]).toEqual([at, { x: -3, y: 400 }]);
    }
  });

  it('fits groups around members, and moves members with a group', () => {
    const stored = preset({ nodes: [{ id: 'G' }, { id: 'a', parent: 'G', x: 5, y: 5 }] }).toJSON();
    expect(stored.nodes[0]).toEqual({ id: 'G', x: 5, y: 5, width: 92, height: 62 });
    expect(preset(stored, { positions: { G: { x: 300, y: 0 } } }).position('a')).toEqual({
      x: 300,
      y: 0,
    });
    expect(preset(stored, { positions: { a: { x: 300, y: 0 } } }).position('G')).toEqual({
      x: 300,
      y: 0,
    });
  });

  it('puts nodes without a place clear of the others', () => {
    checkDrawing(
      preset({ ...family, nodes: [{ id: 'a', x: 0, y: 0 }, { id: 'b' }, { id: 'c' }] }).toJSON(),
    );
  });

  it('has no direction', () => {
    expect(() => preset(family, { direction: 'up' })).toThrow(/no option "direction"/);
  });
});

describe('random', () => {
  // Scattered nodes keep componentSpacing as their least gap, not as their exact one.
  it.each(anyCases.filter(({ name }) => !name.includes('componentSpacing')))('$name', ({ run }) =>
    run(random),
  );

  it('keeps unconnected nodes at least componentSpacing apart', () => {
    const { x, y } = random({ nodes: [{ id: 0 }, { id: 1 }] }, { componentSpacing: 500 });
    expect(Math.max(Math.abs(x[0] - x[1]) - 60, Math.abs(y[0] - y[1]) - 30)).toBeGreaterThanOrEqual(
      500,
    );
  });

  it('follows its seed and its spacing', () => {
    const input = star(30);
    expect(random(input, { seed: 5 }).x).toEqual(random(input, { seed: 5 }).x);
    expect(random(input, { seed: 5 }).x).not.toEqual(random(input).x);
    const { nodes } = random(input, { nodeSpacing: 100 }).toJSON();
    const grown = nodes.map((node) => ({
      ...node,
      width: node.width + 99,
      height: node.height + 99,
    }));
    expect(grown.some((a) => grown.some((b) => a !== b && overlaps(a, b)))).toBe(false);
  });
});
