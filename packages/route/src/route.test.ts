import { layoutAsync, preset } from '@espalier/core';
import { flatten } from '@espalier/core/internal/geometry';
import { route } from '@espalier/route';
import { checkDrawing, deepFreeze, measure } from '@espalier/testing';
import { describe, expect, it } from 'vitest';

const box = (id, x, y, width = 60, height = 30, more = {}) => ({
  id,
  x,
  y,
  width,
  height,
  ...more,
});
const links = (...pairs) => pairs.map(([source, target]) => ({ source, target }));
const blocked = {
  nodes: [box('a', 0, 0), box('wall', 0, 100, 100), box('b', 0, 200)],
  edges: links('ab'),
};

/** A square of nodes, each joined to the one two along and to one in the next row. */
function field(side) {
  const nodes = Array.from({ length: side * side }, (_, at) =>
    box(at, (at % side) * 140 + ((at * 7) % 23), Math.floor(at / side) * 110),
  );
  const edges = nodes.flatMap(({ id }) =>
    [2, side + 1]
      .filter((step) => id + step < nodes.length && id % side < side - 2)
      .map((step) => ({ source: id, target: id + step })),
  );
  return { nodes, edges };
}

/** The least distance from a route to a box, by the worse axis. */
function clearance(path, { x, y, width, height }) {
  const line = flatten(path);
  const samples = line
    .slice(1)
    .flatMap((b, at) =>
      Array.from({ length: 51 }, (_, step) => [
        line[at].x + ((b.x - line[at].x) * step) / 50,
        line[at].y + ((b.y - line[at].y) * step) / 50,
      ]),
    );
  return Math.min(
    ...samples.map(([px, py]) =>
      Math.max(Math.abs(px - x) - width / 2, Math.abs(py - y) - height / 2),
    ),
  );
}

describe.each(['orthogonal', 'polyline', 'spline'])('route, %s', (routing) => {
  const draw = (input, options = {}, checks = {}) => {
    const result = route(deepFreeze(input), { routing, ...options });
    checkDrawing(result.toJSON(), {
      input,
      clear: true,
      unmerged: true,
      labels: true,
      groupsRespected: true,
      ...checks,
    });
    return result;
  };

  it('goes around two obstacles that overlap', () => {
    const nodes = [
      box('a', 0, 0, 20, 20),
      box('b', -10, 210, 40, 20),
      box('e', 0, 50, 60, 20),
      box('f', 20, 60, 60, 20),
    ];
    const result = draw({ nodes, edges: links('ab') }, {}, { overlaps: false });
    for (const node of nodes.slice(2)) expect(clearance(result.route(0), node)).toBeGreaterThan(5);
  });

  it.each([4, 8, 25])('keeps a margin of %d', (margin) => {
    const gap = clearance(draw(blocked, { margin }).route(0), blocked.nodes[1]);
    expect(gap).toBeGreaterThan(routing === 'spline' ? 0.7 * margin : margin - 1e-3);
    expect(gap).toBeLessThan(routing === 'spline' ? 2 * margin + 5 : margin + 5);
  });

  it('takes a gap narrower than the margins when there is no other way', () => {
    const ring = [
      box('n', 0, -60, 200, 20),
      box('w', -90, 0, 20, 100),
      box('e', 90, 0, 20, 100),
      box('s', 0, 66, 200, 20),
    ];
    draw(
      { nodes: [box('a', 0, 0), box('b', 300, 200), ...ring], edges: links('ab') },
      {},
      { clear: true },
    );
  });

  it('gives a walled-in end a route', () => {
    const ring = [
      box('n', 0, -60, 200, 20),
      box('s', 0, 60, 200, 20),
      box('w', -90, 0, 20, 100),
      box('e', 90, 0, 20, 100),
    ];
    const result = draw(
      { nodes: [box('a', 0, 0), box('b', 300, 0), ...ring], edges: links('ab', 'ba') },
      {},
      { clear: false },
    );
    expect(result.route(0).points[0].x).toBeCloseTo(30);
  });

  it('joins two nodes that nearly touch directly', () => {
    const { points } = draw({ nodes: [box('a', 0, 0), box('b', 66, 0)], edges: links('ab') }).route(
      0,
    );
    expect([points[0].x, points.at(-1).x].map(Math.round)).toEqual([30, 36]);
  });

  it('leaves a port outwards and goes round its own node', () => {
    const nodes = [
      box('a', 0, 0, 60, 30, { ports: [{ id: 'p', side: 'left' }] }),
      box('b', 200, 0),
    ];
    const { points } = draw({
      nodes,
      edges: [{ source: 'a', target: 'b', sourcePort: 'p' }],
    }).route(0);
    expect(points[0]).toEqual({ x: -30, y: 0 });
    expect(points[1].x).toBeLessThan(-30);
  });

  it('goes round a group that holds neither end', () => {
    const nodes = [
      box('a', 0, 0),
      box('b', 0, 300),
      { id: 'g' },
      ...[-80, 80].map((x) => box(`m${x}`, x, 150, 60, 30, { parent: 'g' })),
    ];
    const result = draw({ nodes, edges: links('ab') });
    expect(clearance(result.route(0), result.box('g'))).toBeGreaterThan(5);
  });

  it('keeps twenty parallel edges and four loops apart, each with its label', () => {
    const edges = [...Array(20).fill(['a', 'b']), ...Array(4).fill(['a', 'a'])].map(
      ([source, target], at) => ({ source, target, label: `edge ${at}` }),
    );
    draw({ nodes: [box('a', 0, 0), box('b', 300, 40)], edges });
  });

  it('trades length for crossings as crossingCost says', () => {
    const input = {
      nodes: [box('a', 0, -150), box('b', 0, 150), box('c', -90, 0), box('d', 90, 0)],
      edges: links('ab', 'cd'),
    };
    expect(
      [0, 1000].map((crossingCost) => measure(draw(input, { crossingCost }).toJSON()).crossings),
    ).toEqual([1, 0]);
  });

  it('has fewer bends when they cost more', () => {
    const bends = (bendCost) =>
      draw(field(7), { bendCost, crossingCost: 300 })
        .toJSON()
        .edges.reduce((sum, { points }) => sum + points.length, 0);
    expect(bends(2000)).toBeLessThan(bends(0));
  });

  it('sets parallel edges edgeSpacing apart', () => {
    const result = draw(
      { nodes: [box('a', 0, 0, 100), box('b', 0, 200, 100)], edges: links('ab', 'ab') },
      { edgeSpacing: 17 },
    );
    expect(Math.abs(result.route(0).points[0].x - result.route(1).points[0].x)).toBeCloseTo(17);
  });

  it('gives the same result in slices', async () => {
    expect((await layoutAsync(route, field(12), { routing })).toJSON()).toEqual(
      route(field(12), { routing }).toJSON(),
    );
  });

  it.each([0, 6])(
    'changes nothing when nothing has moved, with a cornerRadius of %d',
    (cornerRadius) => {
      const input = field(6);
      input.edges[3].label = 'three';
      const previous = JSON.parse(JSON.stringify(route(input, { routing, cornerRadius })));
      const again = route(input, { routing, cornerRadius, previous });
      expect(again.info.routedEdges).toEqual([]);
      expect(JSON.stringify(again)).toBe(JSON.stringify(previous));
    },
  );

  it('routes again only what a move affects', () => {
    const input = field(10);
    const previous = route(input, { routing });
    const nodes = input.nodes.map((node) =>
      node.id === 44 ? { ...node, x: node.x + 20, y: node.y + 25 } : node,
    );
    const result = draw({ ...input, nodes }, { previous });
    const { routedEdges } = result.info;
    input.edges.forEach((edge, at) => {
      if (edge.source === 44 || edge.target === 44) expect(routedEdges).toContain(at);
      if (!routedEdges.includes(at)) expect(result.route(at)).toEqual(previous.route(at));
    });
    expect(routedEdges.length).toBeLessThan(12);
  });

  it('routes again when a node comes into the way, or leaves it', () => {
    const free = { ...blocked, nodes: blocked.nodes.filter(({ id }) => id !== 'wall') };
    const around = draw(blocked, { previous: draw(free) });
    expect(around.info.routedEdges).toEqual([0]);
    expect(draw(free, { previous: around }).route(0)).toEqual(draw(free).route(0));
  });

  it('keeps no earlier route that runs through a node', () => {
    expect(draw(blocked, { previous: preset(blocked, { routing }) }).info.routedEdges).toEqual([0]);
  });

  it('matches edges by their nodes when others are added before them', () => {
    const input = field(5);
    const result = draw(
      { ...input, edges: [{ source: 0, target: 1 }, ...input.edges] },
      { previous: route(input, { routing }) },
    );
    expect(result.info.routedEdges).toEqual([0]);
  });
});

describe('route', () => {
  it('needs no bend between nodes that overlap across their way, and one otherwise', () => {
    const bends = (x) =>
      route({ nodes: [box('a', 0, 0), box('b', x, 150)], edges: links('ab') }).route(0).points
        .length - 2;
    expect([0, 35, 150].map(bends)).toEqual([0, 0, 1]);
  });

  it('turns midway between two ports', () => {
    const edges = [{ source: 'a', target: 'b', sourceSpot: 'right', targetSpot: 'left' }];
    const { points } = route({ nodes: [box('a', 0, 0), box('b', 200, 80)], edges }).route(0);
    expect(points.map(({ x }) => Math.round(x))).toEqual([30, 100, 100, 170]);
  });

  it('nests edges that go round the same node', () => {
    const nodes = [
      box('a', 0, 0),
      box('b', 0, 80),
      box('c', 0, 160),
      box('d', 0, 240),
      box('e', 0, 320),
    ];
    const edges = links('ae', 'bd').map((edge) => ({
      ...edge,
      sourceSpot: 'right',
      targetSpot: 'right',
    }));
    expect(measure(route({ nodes, edges }).toJSON()).crossings).toBe(0);
  });

  it('draws the empty graph, straight edges and none', () => {
    expect(route({}).toJSON().edges).toEqual([]);
    expect(route(blocked, { routing: 'straight' }).route(0).points).toHaveLength(2);
    expect(route(blocked, { routing: 'none' }).route(0).points).toEqual([]);
  });

  it('names a node that has no position', () => {
    expect(() => route({ nodes: [box('a', 0, 0), { id: 'b' }] })).toThrow(/"b" has no position/);
  });

  it.each(['direction', 'origin', 'transform', 'boundingBox'])(
    'refuses %s, which would move nodes',
    (name) => {
      expect(() => route(blocked, { [name]: {} })).toThrow(name);
    },
  );
});
