import { flatten } from '@espalier/core/internal/geometry';
import { checkDrawing, measure } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { layered } from './index.js';

const edges = (text, labels = {}) =>
  text.split(' ').map((pair) => ({ source: pair[0], target: pair[1], label: labels[pair] }));
const graph = (text, labels) => ({ edges: edges(text, labels) });
const ys = (result, ids) => [...ids].map((id) => result.position(id).y);
const DIRECTIONS = ['down', 'up', 'right', 'left'];
const CLEAR_ROUTINGS = ['polyline', 'orthogonal', 'spline'];

function drawClear(input, options) {
  const drawing = layered(input, options).toJSON();
  const strict = { clear: true, unmerged: true, labels: true, labelsClear: true };
  checkDrawing(drawing, { input, ...strict, orthogonal: options.routing === 'orthogonal' });
  return drawing;
}

/** The distance from a box to a route, to within half a unit. */
function distance({ x, y, width, height }, route) {
  let least = Infinity;
  flatten(route).reduce((from, to) => {
    const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y)) || 1;
    for (let step = 0; step <= steps; step++) {
      const dx = Math.abs(from.x + ((to.x - from.x) * step) / steps - x) - width / 2;
      const dy = Math.abs(from.y + ((to.y - from.y) * step) / steps - y) - height / 2;
      least = Math.min(least, Math.hypot(Math.max(dx, 0), Math.max(dy, 0)));
    }
    return to;
  });
  return least;
}

describe('routing', () => {
  const long = graph('ab bc cd ad');

  it('is by splines unless another is asked for', () => {
    expect(layered(long).toJSON()).toEqual(layered(long, { routing: 'spline' }).toJSON());
    const curves = ['spline', 'polyline', 'orthogonal', 'straight'].map(
      (routing) => layered(long, { routing }).route(3).curve,
    );
    expect(curves).toEqual(['bezier', 'line', 'line', 'line']);
  });

  it('joins the ends directly when straight, and draws nothing when none', () => {
    const counts = (routing) =>
      layered(long, { routing })
        .toJSON()
        .edges.map((e) => e.points.length);
    expect(counts('straight')).toEqual([2, 2, 2, 2]);
    expect(counts('none')).toEqual([0, 0, 0, 0]);
  });

  it('draws splines without corners', () => {
    for (const { points } of layered(graph('ab bc cd ad ac bd da ae ed')).toJSON().edges) {
      for (let at = 3; at + 1 < points.length; at += 3) {
        const [into, onwards] = [at, at + 1].map((to) =>
          Math.atan2(points[to].y - points[to - 1].y, points[to].x - points[to - 1].x),
        );
        expect(Math.cos(into - onwards)).toBeCloseTo(1, 6);
      }
    }
  });

  it.each(['polyline', 'orthogonal'])('draws chains and long edges straight in %s', (routing) => {
    const nodes = [...'abcd'].map((id, at) => ({ id, width: 30 + 25 * at }));
    expect(measure(drawClear({ nodes, edges: edges('ab bc cd') }, { routing })).bends).toBe(0);
    const { points } = drawClear(graph('ab bc cd de ef fg ag'), { routing }).edges[6];
    expect(points.length).toBeLessThanOrEqual(routing === 'polyline' ? 4 : 6);
  });

  it.each([...CLEAR_ROUTINGS, 'straight'])('fans ends out along a side in %s', (routing) => {
    const result = layered(graph('az bz cz dz'), { routing, setsSpots: true });
    const ends = [0, 1, 2, 3].map((edge) => result.route(edge).points.at(-1));
    const { y, height } = result.box('z');
    for (const end of ends) expect(end.y).toBeCloseTo(y - height / 2, 6);
    ends.slice(1).forEach((end, at) => expect(end.x - ends[at].x).toBeGreaterThanOrEqual(9));
  });

  it.each(CLEAR_ROUTINGS)('keeps %s routes out of a tall neighbour', (routing) => {
    const nodes = [...'rabcxy'].map((id) => ({ id, height: id === 'b' ? 400 : 10 }));
    for (const direction of DIRECTIONS)
      drawClear({ nodes, edges: edges('ra rb rc ay cx bx by ry') }, { routing, direction });
  });
});

describe('labels', () => {
  const label = { width: 40, height: 16 };

  it.each([...CLEAR_ROUTINGS, 'straight'])(
    'stand each beside its own of four edges between one pair, in %s',
    (routing) => {
      const input = {
        edges: ['one', 'a second', 'third\nof them', '4'].map(
          (label) => edges('ab', { ab: label })[0],
        ),
      };
      for (const direction of DIRECTIONS) {
        const drawn = drawClear(input, { routing, direction }).edges;
        for (const edge of drawn) {
          const own = distance(edge.label, edge);
          expect(own).toBeLessThan(5);
          for (const other of drawn.filter((other) => other !== edge))
            expect(distance(edge.label, other)).toBeGreaterThan(own);
        }
      }
    },
  );

  it.each(DIRECTIONS)(
    'are clear of orthogonal routes that meet at a node, going %s',
    (direction) => {
      const input = graph('12 32 24 25', { 12: 'a label of some length' });
      const [edge] = drawClear(input, { routing: 'orthogonal', direction }).edges;
      expect(distance(edge.label, edge)).toBeLessThan(5);
    },
  );

  it.each([...CLEAR_ROUTINGS, 'straight', 'none'])(
    'add their height to their own gap alone, and no layer, in %s',
    (routing) => {
      const result = layered(graph('ab bc cd', { bc: label }), { routing });
      expect(ys(result, 'abcd')).toEqual([15, 95, 191, 271]);
      expect([...result.info.layer]).toEqual([0, 1, 2, 3]);
      expect(result.info.layers.map(({ layer }) => layer)).toEqual([0, 1, 2, 3]);
    },
  );

  it.each(CLEAR_ROUTINGS)('use the room that a long edge spans, in %s', (routing) => {
    const [plain, labelled] = [{}, { ac: label }].map((labels) =>
      drawClear(graph('ab bc ac', labels), { routing }),
    );
    expect(labelled.nodes.map(({ y }) => y)).toEqual(plain.nodes.map(({ y }) => y));
    expect(labelled.edges[2].label.y).toBe(plain.nodes[1].y);
  });

  it('choose, on a long edge, a layer that is tall enough', () => {
    const nodes = [...'abcde'].map((id) => ({ id, height: id === 'd' ? 90 : 30 }));
    const input = { nodes, edges: edges('ab bc cd de ae', { ae: { width: 40, height: 80 } }) };
    const drawing = drawClear(input, { routing: 'polyline' });
    expect(drawing.edges[4].label.y).toBe(drawing.nodes[3].y);
    expect(drawing.bounds.height).toBe(4 * 30 + 90 + 4 * 50);
  });

  it.each(DIRECTIONS)('keep their room when no edges are drawn, going %s', (direction) => {
    const input = graph('ab ab bc ac', { ab: 'twice', ac: 'a long edge' });
    const drawing = layered(input, { routing: 'none', direction }).toJSON();
    checkDrawing(drawing, { input, routes: false });
    const boxes = [...drawing.nodes, ...drawing.edges.flatMap(({ label }) => label ?? [])];
    const overlap = (a, b) =>
      2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
    expect(boxes).toHaveLength(6);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  });
});
