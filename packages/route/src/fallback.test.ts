import { route } from '@espalier/route';
import { checkDrawing, measure } from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { routeWith } from './route.js';

const quick = routeWith({ reserve: 0, perEdge: 0, perSearch: 0 });
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const box = (id, x, y, width = 60, height = 30, more = {}) => ({
  id,
  x,
  y,
  width,
  height,
  ...more,
});

/** A hub in the middle of a sunflower, with some of its leaves in groups. */
function hub(count) {
  const leaves = times(count, (at) => {
    const [reach, angle] = [75 * Math.sqrt(at + 4), 2.39996 * at];
    return box(at, reach * Math.cos(angle), reach * Math.sin(angle), 40, 20, {
      parent: at % 7 ? undefined : `g${at}`,
    });
  });
  const groups = leaves.flatMap(({ parent }) => (parent ? { id: parent } : []));
  const edges = leaves.map(({ id }) =>
    id % 3 ? { source: 'hub', target: id } : { source: id, target: 'hub' },
  );
  return { nodes: [box('hub', 0, 0), ...leaves, ...groups], edges };
}

it('joins the quick wires of a hub into a tree with few crossings', () => {
  const input = hub(300);
  const drawing = quick(input).toJSON();
  checkDrawing(drawing, { input, clear: true, groupsRespected: true, orthogonal: true });
  expect(measure(drawing).crossings).toBeLessThan(3 * 300);
});

describe.each(['orthogonal', 'polyline', 'spline'])('%s routes beyond the budget', (routing) => {
  const draw = (input, layout = quick, options = {}, overlaps = true) => {
    const result = layout(input, { routing, ...options });
    const orthogonal = routing === 'orthogonal';
    checkDrawing(result.toJSON(), {
      input,
      clear: true,
      groupsRespected: true,
      orthogonal,
      overlaps,
    });
    return result;
  };

  it('find the way out of a spiral', () => {
    const walls = times(12, (at) => {
      const reach = 60 + 15 * at;
      const side = at % 4 < 2 ? reach : -reach;
      return at % 2
        ? box(at, -Math.sign(side) * 15, side, 2 * reach, 10)
        : box(at, side, Math.sign(side) * 15, 10, 2 * reach);
    });
    const nodes = [box('a', 0, 0), box('b', 600, 0), ...walls];
    draw({ nodes, edges: [{ source: 'a', target: 'b' }] }, quick, {}, false);
  });

  it('go round a foreign group however deep it lies', () => {
    const nodes = [
      ...times(30, (at) => ({ id: `g${at}`, parent: at ? `g${at - 1}` : undefined })),
      { id: 'foreign', parent: 'g29' },
      ...[-80, 80].map((x) => box(x, x, 150, 60, 30, { parent: 'foreign' })),
      box('a', 0, 0, 60, 30, { parent: 'g29' }),
      box('b', 0, 300, 60, 30, { parent: 'g29' }),
      box('c', 0, 1500),
    ];
    const edges = ['b', 'c'].map((target) => ({ source: 'a', target }));
    for (const layout of [quick, route]) draw({ nodes, edges }, layout);
  });

  it('pass a long row with few bends', () => {
    const input = {
      nodes: times(500, (at) => box(at, 100 * at, 0)),
      edges: [{ source: 0, target: 499 }],
    };
    expect(draw(input).route(0).points.length).toBeLessThan(routing === 'spline' ? 20 : 7);
  });

  it.each([
    ['nodes that are near', [box('b', 95, 0)], {}],
    ['a node between', [box('b', 400, 0), box('wall', 200, 0, 60, 100)], {}],
    ['spots', [box('b', 300, 100)], { sourceSpot: 'right', targetSpot: 'left' }],
    ['sides', [box('b', 300, 100)], { sourceSpot: 'right-side', targetSpot: 'left-side' }],
  ])('keep 500 parallel edges apart, with %s', (_, others, ends) => {
    const edges = times(500, () => ({ source: 'a', target: 'b', ...ends }));
    draw({ nodes: [box('a', 0, 0), ...others], edges }, route);
  });

  it('fan out without crossing, and all anew when one is added', () => {
    const fan = (count) => ({
      nodes: [box('a', 0, 0), box('b', 300, 0)],
      edges: times(count, (at) =>
        at % 3 ? { source: 'a', target: 'b' } : { source: 'b', target: 'a' },
      ),
    });
    const previous = draw(fan(100), route);
    expect(measure(previous.toJSON()).crossings).toBe(0);
    expect(draw(fan(101), route, { previous }).info.routedEdges).toHaveLength(101);
  });

  it.each([
    ['quick', quick],
    ['careful', route],
  ])('keep off the parallel edges that are kept, as %s ones do', (_, layout) => {
    let previous;
    for (let count = 1; count < 9; count++) {
      const edges = times(count, () => ({ source: 'a', target: 'b' }));
      previous = draw({ nodes: [box('a', 0, 0), box('b', 300, 0)], edges }, layout, { previous });
      expect(previous.info.routedEdges).toEqual(count > 4 ? [...edges.keys()] : [count - 1]);
    }
  });

  it('curl a loop at one port within the room that there is', () => {
    const nodes = [box('a', 0, 0, 60, 30, { ports: [{ id: 'p', side: 'top' }] }), box('b', 0, -44)];
    const edges = [{ source: 'a', target: 'a', sourcePort: 'p', targetPort: 'p' }];
    for (const layout of [quick, route]) draw({ nodes, edges }, layout);
  });
});
