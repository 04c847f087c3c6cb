import {
  arbitraryGraph,
  checkDrawing,
  dependencyDag,
  forAll,
  measure,
  randomDag,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layered } from './index.js';

const edges = (text, fields = {}) =>
  text.split(' ').map((pair) => ({ source: pair[0], target: pair[1], ...fields[pair] }));
const graph = (text, ids) => ({ nodes: ids && [...ids].map((id) => ({ id })), edges: edges(text) });
const xs = (result, ids) => [...ids].map((id) => result.position(id).x);
const ys = (result, ids) => [...ids].map((id) => result.position(id).y);

/** The ids in each layer from the left, as in 'a bc d'. */
function rows({ nodes, info: { layer, order } }) {
  const rows = Array.from({ length: Math.max(...layer) + 1 }, () => []);
  nodes.forEach(({ id }, node) => (rows[layer[node]][order[node]] = id));
  return rows.map((row) => row.join('') || '-').join(' ');
}

describe('direction', () => {
  it.each([
    ['down', [70, 30, 110], [15, 95, 95]],
    ['up', [70, 30, 110], [95, 15, 15]],
    ['right', [30, 140, 140], [40, 15, 65]],
    ['left', [140, 30, 30], [40, 15, 65]],
  ])('%s turns the flow, and neither the nodes nor their order', (direction, x, y) => {
    const result = layered(graph('ra rb'), { direction });
    expect([xs(result, 'rab'), ys(result, 'rab')]).toEqual([x, y]);
    expect(result.box('a')).toMatchObject({ width: 60, height: 30 });
  });
});

describe('spacing', () => {
  it('leaves nodeSpacing and layerSpacing between boxes', () => {
    const result = layered(graph('ra rb'), { nodeSpacing: 7, layerSpacing: 33 });
    expect([xs(result, 'ab'), ys(result, 'ra')]).toEqual([
      [30, 97],
      [15, 78],
    ]);
  });

  it.each(['straight', 'polyline', 'orthogonal', 'spline'])(
    'may be nothing, with %s routing',
    (routing) => {
      const options = { routing, nodeSpacing: 0, layerSpacing: 0, edgeSpacing: 0 };
      const result = layered(graph('ra rb ac bc rc'), options);
      checkDrawing(result.toJSON());
      expect([result.bounds.width, result.bounds.height]).toEqual([120, 90]);
    },
  );

  it('may be negative, to overlap nodes', () => {
    const result = layered(graph('ra rb'), { nodeSpacing: -10, routing: 'straight' });
    expect(xs(result, 'ab')).toEqual([30, 80]);
    for (const routing of ['straight', 'polyline', 'orthogonal', 'spline', 'none'])
      expect(ys(layered(graph('ab'), { layerSpacing: -10, routing }), 'ab')).toEqual([15, 35]);
  });

  it.each([undefined, 30])('leaves an edgeSpacing of %s between long edges', (edgeSpacing) => {
    const result = layered(graph('ab bc ac ac'), {
      edgeSpacing,
      routing: 'orthogonal',
      placement: 'packed',
    });
    const { y } = result.position('b');
    const [one, other] = [2, 3].map((edge) => result.route(edge).points.find((p) => p.y > y).x);
    expect(Math.abs(one - other)).toBeCloseTo(edgeSpacing ?? 10, 6);
  });
});

describe('cycleRemoval', () => {
  it('turns few edges when greedy, and those that close a cycle when depth-first', () => {
    const turned = (cycleRemoval) =>
      layered(graph('ab bc cd ce cf db eb fb'), { cycleRemoval }).info.reversedEdges;
    expect(turned('greedy')).toEqual([1]);
    expect(turned('depth-first')).toEqual([5, 6, 7]);
    // Turning b → c alone would put c ahead of all that leads to it.
    expect(turned(undefined)).toEqual([5, 6, 7]);
  });

  it('turns the lightest edge of a cycle when greedy', () => {
    const input = { edges: edges('ra ab bc ca', { ab: { weight: 3 }, ca: { weight: 3 } }) };
    expect(layered(input, { cycleRemoval: 'greedy' }).info.reversedEdges).toEqual([2]);
  });

  it('starts a cycle where the rest of the graph enters it', () => {
    expect(rows(layered(graph('ab bc ca rb')))).toBe('r b c a');
  });

  it.each(['from-start', 'greedy', 'depth-first'])(
    '%s turns nothing in an acyclic graph',
    (cycleRemoval) => {
      forAll(arbitraryGraph({ acyclic: true, parallel: true, loops: true }), (input) => {
        expect(layered(input, { cycleRemoval, effort: 'none' }).info.reversedEdges).toEqual([]);
      });
    },
  );
});

describe('layering', () => {
  const layersOf = (result, ids) =>
    [...ids].map((id) => result.info.layer[result.nodes.findIndex((node) => node.id === id)]);

  it.each([
    [undefined, [2, 1]],
    ['network-simplex', [2, 1]],
    ['longest-path-source', [0, 1]],
    ['longest-path-sink', [2, 3]],
  ])('%s puts a late source and an early sink in the layers %j', (layering, layers) => {
    expect(layersOf(layered(graph('ab bc cd sd at'), { layering }), 'st')).toEqual(layers);
  });

  it('keeps the heavier edge short', () => {
    const layerWith = (fields) =>
      layersOf(layered({ edges: edges('ab bc cd de am me', fields) }), 'm');
    expect(layerWith({ am: { weight: 2 } })).toEqual([1]);
    expect(layerWith({ me: { weight: 2 } })).toEqual([3]);
    expect(layerWith({ am: { weight: 0 } })).toEqual([3]);
  });

  it('gives an edge its minLength, which may be 0', () => {
    const rowsWith = (minLength) => rows(layered({ edges: edges('ab bc', { ab: { minLength } }) }));
    expect([0, 1, 3].map(rowsWith)).toEqual(['ab c', 'a b c', 'a - - b c']);
  });

  it('takes layers from a function, with edges within a layer and against the flow', () => {
    const input = graph('ab bc cd', 'abcd');
    const result = layered(input, { layering: ({ id }) => ({ a: 1, b: 1, c: 3, d: 0 })[id] });
    expect([...result.info.layer]).toEqual([1, 1, 3, 0]);
    expect(result.info.reversedEdges).toEqual([2]);
    checkDrawing(result.toJSON(), { input, clear: true, unmerged: true });
  });

  it('keeps the layers given to the nodes of separate parts', () => {
    const layering = ({ id }) => ({ a: 0, b: 2, c: 2, d: 1 })[id];
    expect([...layered(graph('ab cd', 'acbd'), { layering }).info.layer]).toEqual([0, 2, 2, 1]);
  });
});

describe('maxLayerWidth', () => {
  it('splits a layer that would be broader, and no other', () => {
    const sizesAt = (maxLayerWidth) =>
      rows(layered(graph('ra rb rc rd re'), { maxLayerWidth }))
        .split(' ')
        .map((row) => row.length);
    expect([380, 379, 140, 0].map(sizesAt)).toEqual([
      [1, 5],
      [1, 4, 1],
      [1, 2, 2, 1],
      [1, 1, 1, 1, 1, 1],
    ]);
  });

  it('fills a layer exactly when there is no nodeSpacing', () => {
    expect(rows(layered(graph('ra rb'), { maxLayerWidth: 120, nodeSpacing: 0 }))).toBe('r ab');
  });

  it('counts a negative nodeSpacing, and forgives rounding', () => {
    expect(rows(layered(graph('ra rb'), { maxLayerWidth: 110, nodeSpacing: -10 }))).toBe('r ab');
    const options = { nodeSize: { width: 0.1, height: 1 }, nodeSpacing: 0, maxLayerWidth: 0.3 };
    expect(rows(layered(graph('ra rb rc'), options))).toBe('r abc');
  });

  it('moves leaves before nodes that have successors', () => {
    expect([...layered(graph('ra rb rc cd'), { maxLayerWidth: 140 }).info.layer]).toEqual([
      0, 1, 2, 1, 2,
    ]);
  });

  it('holds for every layer of more than one node, across the flow', () => {
    const options = fc.record({
      maxLayerWidth: fc.nat(400),
      direction: fc.constantFrom('down', 'right'),
    });
    forAll(fc.tuple(fc.nat(999), options), ([seed, options]) => {
      const result = layered(randomDag(20, { seed }), { ...options, effort: 'none' });
      const sizes = options.direction === 'down' ? result.width : result.height;
      expect(result.info.reversedEdges).toEqual([]);
      for (const { layer } of result.info.layers) {
        const row = sizes.filter((_, node) => result.info.layer[node] === layer);
        const breadth = row.reduce((sum, size) => sum + size + 20, -20);
        if (row.length > 1) expect(breadth).toBeLessThanOrEqual(options.maxLayerWidth);
      }
    });
  });
});

describe('crossing reduction', () => {
  it.each([
    [undefined, 'ab yzx'],
    ['depth-first-out', 'ab yzx'],
    ['depth-first-in', 'ba xyz'],
    ['input', 'ab xyz'],
  ])('starts, with initialOrder %s, from %s', (initialOrder, wanted) => {
    const input = graph('ay az bx bz', 'abxyz');
    expect(rows(layered(input, { initialOrder, effort: 'none' }))).toBe(wanted);
  });

  const inputs = [1, 2, 3].map((seed) => randomDag(50, { seed }));
  const crossingsWith = (options) =>
    inputs.reduce((sum, input) => sum + layered(input, options).info.crossings, 0);

  it('finds fewer crossings with each step of effort', () => {
    const counts = ['none', 'fast', 'normal', 'thorough'].map((effort) =>
      crossingsWith({ effort }),
    );
    counts.slice(1).forEach((count, at) => expect(count).toBeLessThan(counts[at]));
    expect(crossingsWith({})).toBe(counts[2]);
  });

  it('takes iterations in place of effort', () => {
    const counts = [0, 1, 20].map((iterations) => crossingsWith({ iterations }));
    counts.slice(1).forEach((count, at) => expect(count).toBeLessThan(counts[at]));
    expect(crossingsWith({ effort: 'none' })).toBe(counts[0]);
    expect(() => crossingsWith({ iterations: 1, effort: 'thorough' })).toThrow(
      /either it or effort/,
    );
  });

  it('makes the same choices for one seed, and others for another', () => {
    const drawn = (seed) => layered(inputs[0], { seed }).toJSON();
    expect(drawn(undefined)).toEqual(drawn(1));
    expect(drawn(2)).toEqual(drawn(2));
    expect(drawn(2)).not.toEqual(drawn(1));
  });
});

describe('placement', () => {
  it('is narrowest when packed, and has the shortest edges by default', () => {
    const [simplex, aligned, packed] = ['network-simplex', 'brandes-koepf', 'packed'].map(
      (placement) => layered(dependencyDag(40), { placement, routing: 'polyline' }).toJSON(),
    );
    expect(packed.bounds.width).toBeLessThan(Math.min(simplex.bounds.width, aligned.bounds.width));
    expect(measure(simplex).length).toBeLessThan(measure(aligned).length);
    expect(layered(dependencyDag(40), { routing: 'polyline' }).toJSON()).toEqual(simplex);
  });

  it.each([
    ['top-left', -1, 0],
    ['top-right', 1, 0],
    ['bottom-left', 0, -1],
    ['bottom-right', 0, 1],
    ['balanced', 0, 0],
  ])('aligns a fork and a join towards %s', (align, ...wanted) => {
    const sides = ['ra rb rc', 'ar br cr'].map((text) => {
      const [hub, middle] = xs(layered(graph(text), { align }), 'rb');
      return Math.sign(hub - middle);
    });
    expect(sides).toEqual(wanted);
  });

  it('is by Brandes and Köpf when align is given, and balanced when it is not', () => {
    const drawn = (options) => layered(dependencyDag(40), options).toJSON();
    expect(drawn({ align: 'balanced' })).toEqual(drawn({ placement: 'brandes-koepf' }));
    expect(drawn({ align: 'balanced' })).not.toEqual(drawn({}));
  });
});

describe('the shared options', () => {
  it('size, move and stretch the drawing, edges included', () => {
    const input = graph('ab bc ac');
    const moved = layered(input, { origin: { x: 5, y: -7 }, nodeSize: { width: 10, height: 10 } });
    expect(moved.bounds).toMatchObject({ left: 5, top: -7, height: 130 });
    const boundingBox = { left: 0, top: 0, width: 600, height: 900 };
    const stretched = layered(input, { boundingBox, routing: 'orthogonal' });
    expect(ys(stretched, 'abc')).toEqual([15, 450, 885]);
    checkDrawing(stretched.toJSON(), { clear: true, orthogonal: true });
    const transform = ({ id }, at) => (id === 'c' ? { x: 300, y: 400 } : at);
    const transformed = layered(graph('ab bc ac', 'abc'), { transform });
    expect(transformed.position('c')).toEqual({ x: 300, y: 400 });
    checkDrawing(transformed.toJSON());
  });
});

describe('labels', () => {
  const label = { width: 40, height: 20 };
  const pair = { edges: [{ source: 'a', target: 'b', label }] };

  it.each([
    ['right', 30],
    ['left', -30],
    ['center', 0],
  ])('stand on the %s', (labelSide, offset) => {
    const { points, label: at } = layered(pair, { labelSide, labelSpacing: 10 }).route(0);
    expect(at.x - points[0].x).toBe(offset);
  });

  it.each(['polyline', 'orthogonal', 'spline'])(
    'keep clear on either side of %s edges',
    (routing) => {
      const { nodes, edges } = randomDag(30);
      const input = { nodes, edges: edges.map((edge, at) => ({ ...edge, label, at })) };
      const result = layered(input, {
        routing,
        labelSide: ({ at }) => (at % 2 ? 'left' : 'right'),
        labelSpacing: ({ at }) => 2 + (at % 9),
      });
      checkDrawing(result.toJSON(), { input, clear: true, labels: true, labelsClear: true });
    },
  );
});

it('puts separate parts in the same layers when they are not packed', () => {
  const edges = ['ab', 'cd', 'de'].map(([source, target]) => ({ source, target }));
  const result = layered({ edges }, { packComponents: false });
  expect([...result.x]).toEqual([30, 30, 110, 110, 110]);
  expect([...result.y]).toEqual([15, 95, 15, 95, 175]);
  forAll(arbitraryGraph({ loops: true, labels: true, groups: true }), (input) =>
    checkDrawing(layered(input, { packComponents: false }).toJSON(), {
      input,
      clear: true,
      labels: true,
    }),
  );
});
