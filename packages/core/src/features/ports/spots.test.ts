import { preset, random } from '@espalier/core';
import { checkDrawing, measure } from '@espalier/testing';
import { tree } from '@espalier/tree';
import { describe, expect, it } from 'vitest';
import { distance, heading } from '../../geometry/helpers.js';
import { SHAPE_NAMES } from '../../geometry/outline.js';
import { OUTWARD, SIDES } from '../../geometry/sides.js';

const points = (...values) => values.flatMap((x, at) => (at % 2 ? [] : { x, y: values[at + 1] }));
const ROUTINGS = ['straight', 'polyline', 'orthogonal', 'spline'];
const SHAPES = [...SHAPE_NAMES, points(0, 0, 1, 0, 1, 2, 2, 2, 2, 0, 3, 0, 3, 3, 0, 3)];
const RIM = 'top-left top top-right left right bottom-left bottom bottom-right'.split(' ');
const AROUND = points(0, 200, 70, 120, 200, 10, 90, -90, -5, -150, -160, -40, -120, 130);

const pair = (a, b, ...edges) => ({
  nodes: [
    { id: 'a', x: 0, y: 0, width: 100, height: 40, ...a },
    { id: 'b', x: 0, y: 200, width: 60, height: 40, ...b },
  ],
  edges: edges.map((edge) => ({ source: 'a', target: 'b', ...edge })),
});
const fan = (hub, count) => ({
  nodes: [{ id: 'hub', width: 120, ...hub }, ...Array.from({ length: count }, (_, id) => ({ id }))],
  edges: Array.from({ length: count }, (_, target) => ({ source: 'hub', target })),
});
const expectNear = (point, wanted) => expect(distance(point, wanted)).toBeLessThan(1e-6);

describe.each(ROUTINGS)('%s edges', (routing) => {
  const check = (layout, input, options) =>
    checkDrawing(layout(input, { routing, ...options }).toJSON(), {
      input,
      clear: true,
      orthogonal: routing === 'orthogonal',
    });

  it.each(SHAPES.map((shape) => [shape]))('meet every spot of %j from outside', (shape) => {
    for (const spot of ['none', ...RIM, ...SIDES.map((side) => `${side}-side`)]) {
      const edges = [{ sourceSpot: spot }, { source: 'b', target: 'a', targetSpot: spot }];
      for (const edge of edges) {
        for (const place of AROUND) check(preset, pair({ shape }, { shape, ...place }, edge));
        check(random, pair({ shape }, { shape }, edge));
        for (const setsSpots of [true, false]) {
          check(tree, pair({ shape }, { shape }, edge), { setsSpots });
        }
      }
    }
  });

  it('start at the nine named points, and at a fraction with an offset', () => {
    const start = (sourceSpot) =>
      preset(pair({}, {}, { sourceSpot }), { routing }).route(0).points[0];
    expect([...RIM, 'center', { x: 0.25, y: 1, offsetX: 2, offsetY: 3 }].map(start)).toEqual(
      points(-50, -20, 0, -20, 50, -20, -50, 0, 50, 0, -50, 20, 0, 20, 50, 20, 0, 0, -23, 23),
    );
  });

  it('leave spots outwards, and go round when both face away', () => {
    for (const from of SIDES) {
      for (const to of SIDES) {
        for (const place of AROUND) {
          const input = pair({}, place, { sourceSpot: from, targetSpot: to });
          for (const layout of [preset, tree]) {
            check(layout, input);
            const route = layout(input, { routing }).route(0).points;
            for (const [side, [end, next]] of [
              [from, route],
              [to, route.toReversed()],
            ]) {
              const way = heading(end, next);
              const outwards = way.x * OUTWARD[side].x + way.y * OUTWARD[side].y;
              if (routing === 'orthogonal' || routing === 'spline') expect(outwards).toBeCloseTo(1);
              else expect(outwards).toBeGreaterThan(0);
            }
          }
        }
      }
    }
  });

  it('are spread evenly along a side, in the order that avoids crossings', () => {
    const input = fan({ sourceSpot: 'bottom-side' }, 5);
    const xs = [100, -300, 300, -100, 0];
    const positions = ({ id }) => (id === 'hub' ? { x: 0, y: 0 } : { x: xs[id], y: 150 });
    const { edges } = preset(input, { routing, positions }).toJSON();
    points(20, 15, -40, 15, 40, 15, -20, 15, 0, 15).forEach((wanted, edge) =>
      expectNear(edges[edge].points[0], wanted),
    );
    expect(measure(preset(input, { routing, positions }).toJSON()).crossings).toBe(0);
    expect(measure(tree(input, { routing }).toJSON()).crossings).toBe(0);
  });

  it("take the edge's spot before the node's, and that before the layout's", () => {
    const start = (a, edge) => {
      const result = tree(pair(a, {}, edge), { routing });
      const [{ x, y }, centre] = [result.route(0).points[0], result.position('a')];
      return [x - centre.x, y - centre.y];
    };
    expect(start({}, {})).toEqual([0, 20]);
    expect(start({ sourceSpot: 'left' }, {})).toEqual([-50, 0]);
    expect(start({ sourceSpot: 'left' }, { sourceSpot: 'right' })).toEqual([50, 0]);
  });

  it('stay apart from one port of a group to one member', () => {
    const input = {
      nodes: [
        { id: 'g', ports: [{ id: 'p', side: 'top' }] },
        { id: 'a', parent: 'g' },
      ],
      edges: [0, 1, 2].map(() => ({ source: 'g', target: 'a', sourcePort: 'p' })),
    };
    checkDrawing(tree(input, { routing }).toJSON(), { input });
  });

  it('stay apart between the members of two groups', () => {
    const nodes = [{ id: 'g' }, { id: 'h' }, { id: 'a', parent: 'g' }, { id: 'b', parent: 'h' }];
    const edges = [0, 1, 2].map(() => ({ source: 'a', target: 'b' }));
    checkDrawing(tree({ nodes, edges }, { routing }).toJSON());
  });

  it('loop from a spot near the centre, and from a port next to the other end', () => {
    const loop = (a, edge) => check(preset, pair(a, {}, { target: 'a', ...edge }));
    loop({}, { sourceSpot: { x: 0.5, y: 0.5, offsetY: -3 } });
    loop({ height: 6, ports: [{ id: 'p', side: 'right', offset: 4.5 }] }, { sourcePort: 'p' });
  });
});

describe('sides', () => {
  it('offer the one that faces the other node', () => {
    const start = (x) =>
      preset(pair({ sourceSpot: ['left-side', 'right-side'] }, { x }, {})).route(0).points[0];
    expect([start(-200), start(200)]).toEqual(points(-50, 0, 50, 0));
  });

  it('give each orthogonal edge a run of its own, the outermost nearest', () => {
    const result = tree(fan({ sourceSpot: 'bottom-side' }, 10));
    const runs = [0, 1, 2, 3, 4].map((edge) => result.route(edge).points[1].y);
    runs.slice(1).forEach((y, at) => expect(y - runs[at]).toBeGreaterThan(2));
  });
});

describe('ports', () => {
  const ports = [
    { id: 'p', side: 'bottom' },
    { id: 'q', side: 'bottom' },
    { id: 'r', side: 'bottom' },
    { id: 's', side: 'left', offset: 5 },
  ];

  it.each([preset, random, tree])('are spread or at their offset, and reported (%#)', (layout) => {
    const input = pair({ ports }, {}, ...ports.map(({ id }) => ({ sourcePort: id })));
    const { nodes, edges } = layout(input).toJSON();
    points(-25, 20, 0, 20, 25, 20, -50, -15).forEach(({ x, y }, at) => {
      expectNear(nodes[0].ports[at], { x: nodes[0].x + x, y: nodes[0].y + y });
      expectNear(edges[at].points[0], nodes[0].ports[at]);
    });
  });

  it.each([preset, random, tree])('must exist (%#)', (layout) => {
    expect(() => layout(pair({ ports }, {}, { sourcePort: 'z' }))).toThrow(
      expect.objectContaining({
        code: 'unknown-port',
        message: expect.stringMatching(/edge 0 \("a" → "b"\) is "z", but node "a"/),
      }),
    );
  });
});

describe('cornerRadius', () => {
  const input = pair({}, { x: 200 }, { sourceSpot: 'right', targetSpot: 'top' });

  it('rounds a corner by that much along both arms', () => {
    const route = preset(input, { routing: 'orthogonal', cornerRadius: 10 }).route(0);
    expect(route.curve).toBe('bezier');
    expect(route.points.filter((_, at) => at % 3 === 0)).toEqual(
      points(50, 0, 190, 0, 200, 10, 200, 180),
    );
  });

  it.each(['orthogonal', 'polyline'])('can differ by %s edge, and is stored', (routing) => {
    const graph = fan({ sourceSpot: 'top' }, 2);
    for (const layout of [tree, random]) {
      const cornerRadius = ({ target }) => (target === 0 ? 6 : undefined);
      const drawing = layout(graph, { routing, cornerRadius }).toJSON();
      expect(drawing.edges[1].curve).toBe('line');
      if (layout === tree) expect(drawing.edges[0].curve).toBe('bezier');
      checkDrawing(drawing, { input: graph });
      expect(preset(JSON.parse(JSON.stringify(drawing))).toJSON().edges).toEqual(drawing.edges);
    }
  });

  it('must not be negative', () => {
    expect(() => preset(input, { cornerRadius: -1 })).toThrow(/cornerRadius/);
  });
});
