import { fromGraph, layoutAsync } from '@espalier/core';
import {
  anyCases,
  arbitraryTree,
  checkDrawing,
  dependencyDag,
  forAll,
  measure,
  mesh,
  randomDag,
  star,
} from '@espalier/testing';
import { describe, expect, it } from 'vitest';
import { layered } from './index.js';

const edges = (text) => text.split(' ').map(([source, target]) => ({ source, target }));
const graph = (text, ids) => ({ nodes: ids && [...ids].map((id) => ({ id })), edges: edges(text) });
const xs = (result, ids) => [...ids].map((id) => result.position(id).x);
const fromLeft = (result, ids) =>
  [...ids].sort((a, b) => result.position(a).x - result.position(b).x).join('');

describe('layered', () => {
  // The checker cuts each curve of so broad a star into a thousand chords, more than memory holds.
  const withLines = (input, options) => layered(input, { ...options, routing: 'polyline' });
  it.each(anyCases)('$name', ({ name, run }) => run(name.includes('star') ? withLines : layered));

  it('draws a broad star with splines', () => {
    checkDrawing(layered(star(300)).toJSON(), { clear: true });
  });

  it('starts a ring at its first node, and points only the closing edge back', () => {
    for (const cycleRemoval of ['greedy', 'depth-first']) {
      const ring = 'ab bc cd de ef fg gh hi ia';
      const { info } = layered(graph(ring), { cycleRemoval });
      expect([...info.layer]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
      expect(info.reversedEdges).toEqual([8]);
      expect(layered(graph(ring, 'dabcefghi'), { cycleRemoval }).info.reversedEdges).toEqual([2]);
    }
  });

  it.each(['network-simplex', 'brandes-koepf', 'packed'])(
    'centres the ends of a diamond with %s placement',
    (placement) => {
      expect(xs(layered(graph('ab ac bd cd'), { placement }), 'abcd')).toEqual([70, 30, 110, 70]);
    },
  );

  it('centres a parent over its children', () => {
    expect(xs(layered(graph('ra rb rc')), 'r')).toEqual([110]);
    expect(xs(layered(graph('ra rb rc rd')), 'r')).toEqual([150]);
  });

  it('lays out the objects of another model', () => {
    const [a, b] = [{ name: 'a' }, { name: 'b' }];
    const input = fromGraph({
      nodes: [a, b],
      edges: [[b, a]],
      source: (edge) => edge[0],
      target: (edge) => edge[1],
    });
    expect(layered(input).position(a)).toEqual({ x: 30, y: 95 });
  });

  it('draws a mesh with no crossings', () => {
    expect(measure(layered(mesh(8, 8)).toJSON()).crossings).toBe(0);
  });

  it('takes edges that pass a great many layers', () => {
    const long = edges('ab ac ad bc bd').map((edge) => ({ ...edge, minLength: 60_000 }));
    const result = layered({ edges: long }, { routing: 'orthogonal' });
    checkDrawing(result.toJSON(), { clear: true, unmerged: true, orthogonal: true });
    expect([...result.info.layer]).toEqual([0, 60_000, 120_000, 120_000]);
    expect(result.route(1).points.length).toBeLessThanOrEqual(6);
  });
});

describe('the order of the input', () => {
  it('is kept for two branches that do not cross', () => {
    const result = layered(graph('ra rb ac bd'));
    expect([fromLeft(result, 'ab'), fromLeft(result, 'cd')]).toEqual(['ab', 'cd']);
    const swapped = layered(graph('ra rb ac bd', 'rbadc'));
    expect([fromLeft(swapped, 'ab'), fromLeft(swapped, 'cd')]).toEqual(['ba', 'dc']);
  });

  it('is kept among sources, and beside long edges', () => {
    expect(fromLeft(layered(graph('az bz cz dz', 'cadbz')), 'abcd')).toBe('cadb');
    expect(fromLeft(layered(graph('rz ra rb rc az bz cz', 'rbcaz')), 'abc')).toBe('bca');
  });

  it('gives way where it would cost a crossing', () => {
    const result = layered(graph('ra rb ad bc', 'rabcd'));
    expect([fromLeft(result, 'ab'), fromLeft(result, 'cd')]).toEqual(['ab', 'dc']);
  });

  it('is kept where every order has the same crossings', () => {
    const result = layered(graph('ax ay az bx by bz cx cy cz', 'bcazxy'));
    expect([fromLeft(result, 'abc'), fromLeft(result, 'xyz')]).toEqual(['bca', 'zxy']);
  });

  it.each(['depth-first-out', 'depth-first-in', 'input'])(
    'is kept for any tree listed level by level, starting from %s',
    (initialOrder) => {
      forAll(arbitraryTree({ labels: true }), ({ nodes, edges }) => {
        const listed = [nodes[0]];
        for (const { id } of listed) {
          const children = edges.filter(({ source }) => source === id).map(({ target }) => target);
          listed.push(...nodes.filter((node) => children.includes(node.id)));
        }
        const { layer, order } = layered({ nodes: listed, edges }, { initialOrder }).info;
        expect(order).toEqual(layer.map((own, node) => node - layer.indexOf(own)));
      });
    },
  );
});

describe('info', () => {
  it('gives layers, places, reversed edges and crossings by the indices of the input', () => {
    const { info } = layered(graph('pq aa ax ay bx by qp', 'apbqxy'));
    expect([...info.layer]).toEqual([0, 0, 0, 1, 1, 1]);
    expect([...info.order]).toEqual([0, 0, 1, 0, 0, 1]);
    expect(info.reversedEdges).toEqual([6]);
    expect(info.crossings).toBe(1);
  });

  it('adds up the crossings of separate parts', () => {
    expect(layered(graph('ax ay bx by cv cw dv dw')).info.crossings).toBe(2);
  });

  it('gives each layer a band as thick as its tallest node, turned with the drawing', () => {
    const nodes = [{ id: 'r' }, { id: 'a', width: 100, height: 70 }, { id: 'b' }];
    const bands = (direction) =>
      layered({ nodes, edges: edges('ra rb') }, { direction }).info.layers.map(
        ({ layer, left, top, right, bottom }) => [layer, left, top, right, bottom],
      );
    expect(bands('down')).toEqual([
      [0, 0, 0, 180, 30],
      [1, 0, 80, 180, 150],
    ]);
    expect(bands('left')).toEqual([
      [0, 150, 0, 210, 120],
      [1, 0, 0, 100, 120],
    ]);
  });

  it('widens a band for a loop on the side of the loop alone', () => {
    const { info, bounds } = layered({ edges: [{ source: 'a', target: 'a', label: 'again' }] });
    expect(info.layers).toMatchObject([{ left: bounds.left, right: bounds.right }]);
  });

  it('keeps an edge within a layer off a labelled one between the same nodes', () => {
    const input = graph('ab bc bd ce cf ab ab af', 'abcdef');
    for (const edge of [1, 3, 5, 7]) input.edges[edge].minLength = 0;
    input.edges[6].label = { width: 20, height: 10 };
    expect(measure(layered(input, { routing: 'polyline' }).toJSON()).crossings).toBe(0);
  });

  it('counts, for edges within a layer, only the crossings that are drawn', () => {
    const input = graph('ab ab ad cb dc', 'abcd');
    for (const edge of [1, 4]) input.edges[edge].label = { width: 4, height: 4 };
    const result = layered(input, { layering: () => 3, routing: 'polyline' });
    expect([result.info.crossings, measure(result.toJSON()).crossings]).toEqual([0, 0]);
  });

  it('is empty for the empty graph', () => {
    const { layer, order, ...rest } = layered({}).info;
    expect([...layer, ...order]).toEqual([]);
    expect(rest).toEqual({ layers: [], reversedEdges: [], crossings: 0, lanes: [], phases: [] });
  });

  it('has −1 for a node that was left out', () => {
    const { info } = layered(graph('ab bc'), { include: ['b', 'c'] });
    expect([...info.layer]).toEqual([-1, 0, 1]);
    expect([...info.order]).toEqual([-1, 0, 0]);
  });
});

describe('errors', () => {
  const expectRefusal = (input, options, code, message) =>
    expect(() => layered(input, options)).toThrow(
      expect.objectContaining({
        name: 'LayoutError',
        code,
        message: expect.stringMatching(message),
      }),
    );

  it.each([
    [{ cycleRemoval: 'gredy' }, /cycleRemoval.*did you mean "greedy"/],
    [{ layering: 'longest-path' }, /layering.*"longest-path-sink"/],
    [{ layering: 2 }, /layering is 2/],
    [{ layering: () => -1 }, /layering for node "a" is -1.*at least 0/],
    [{ layering: ({ id }) => (id === 'a' ? 0 : 1.5) }, /node "b" is 1.5.*whole number/],
    [{ layering: () => undefined }, /layering for node "a".*whole number/],
    [{ maxLayerWidth: -1 }, /maxLayerWidth is -1/],
    [{ initialOrder: 'random' }, /initialOrder.*"input"/],
    [{ effort: 'thorogh' }, /effort.*did you mean "thorough"/],
    [{ iterations: 2.5 }, /iterations.*whole number/],
    [{ placement: 'brandes-kopf' }, /placement.*did you mean "brandes-koepf"/],
    [{ placement: 'packed', align: 'top-left' }, /placement, with align.*"brandes-koepf"/],
    [{ align: 'left' }, /align.*"top-left"/],
    [{ nodeSpacing: NaN }, /nodeSpacing is NaN/],
    [{ layerSpacing: '50' }, /layerSpacing is "50"/],
    [{ edgeSpacing: -1 }, /edgeSpacing is -1/],
    [{ seed: Infinity }, /seed is Infinity/],
  ])('name the option and the remedy for %o', (options, message) =>
    expectRefusal(graph('ab', 'ab'), options, 'invalid-option', message),
  );

  it('name the nearest option to one that does not exist', () => {
    expectRefusal(graph('ab'), { layerSpaceing: 1 }, 'unknown-option', /mean "layerSpacing"/);
    expectRefusal(graph('ab'), { givenLayers: [0, 1] }, 'unknown-option', /"givenLayers"/);
  });

  it('name an edge with a bad weight or minLength', () => {
    for (const fields of [{ weight: -1 }, { weight: NaN }, { minLength: 1.5 }, { minLength: -1 }]) {
      const input = { edges: [{ source: 'a', target: 'b', ...fields }] };
      expectRefusal(input, {}, 'invalid-edge', `${Object.keys(fields)} of edge 0`);
    }
  });

  it('refuse more layers than the limit', () => {
    const spanning = (minLength) => ({ edges: [{ source: 'a', target: 'b', minLength }] });
    const limits = { nodes: 10 };
    expect([...layered(spanning(9), { limits }).info.layer]).toEqual([0, 9]);
    expectRefusal(spanning(10), { limits }, 'limit-exceeded', /10 layers.*limits\.nodes/);
    expectRefusal(spanning(1e12), {}, 'limit-exceeded', /minLength/);
    expectRefusal(graph('ab'), { layering: () => 1e12 }, 'limit-exceeded', /layers given/);
  });
});

describe('layoutAsync', () => {
  it('gives the result of the plain call, also while another runs', async () => {
    const jobs = [
      [dependencyDag(120), { routing: 'orthogonal' }],
      [randomDag(120), { direction: 'left', seed: 7 }],
    ];
    const results = await Promise.all(jobs.map((job) => layoutAsync(layered, ...job)));
    jobs.forEach((job, at) => {
      const plain = layered(...job);
      expect(results[at].toJSON()).toEqual(plain.toJSON());
      expect(results[at].info).toEqual(plain.info);
    });
  });

  it('reports progress that rises from 0 to 1', async () => {
    const seen = [];
    await layoutAsync(layered, randomDag(200), { onProgress: (fraction) => seen.push(fraction) });
    expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  });

  it('stops in the middle of the work when it is cancelled', async () => {
    const [controller, reason, seen] = [new AbortController(), new Error('Enough.'), []];
    const onProgress = (fraction) => {
      seen.push(fraction);
      if (fraction > 0.2) controller.abort(reason);
    };
    const options = { effort: 'thorough', signal: controller.signal, onProgress };
    await expect(layoutAsync(layered, dependencyDag(500), options)).rejects.toBe(reason);
    expect(seen.filter((fraction) => fraction > 0.2)).toEqual([seen.at(-1)]);
    expect(seen.at(-1)).toBeLessThan(1);
  });
});
