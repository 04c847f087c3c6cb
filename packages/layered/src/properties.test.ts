import {
  arbitraryGraph,
  arbitraryTree,
  checkDrawing,
  dependencyDag,
  forAll,
  measure,
  nearPlanarGraph,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layered } from './index.js';

const oneOf = fc.constantFrom;
const direction = oneOf('down', 'up', 'right', 'left');
const STRICT = { clear: true, unmerged: true, labels: true, labelsClear: true };
const MIXED = { loops: true, parallel: true, labels: true };

/** Any options under which every guarantee holds. Each may be left out. */
const anyOptions = fc
  .record(
    {
      direction,
      cycleRemoval: oneOf('from-start', 'as-written', 'greedy', 'depth-first'),
      layerAlign: oneOf('center', 'start'),
      edgeNodeSpacing: oneOf(4, 30),
      labelSide: oneOf('outside', 'left', 'right'),
      layering: oneOf('network-simplex', 'longest-path-source', 'longest-path-sink'),
      maxLayerWidth: oneOf(400, 150, 0),
      initialOrder: oneOf('depth-first-out', 'depth-first-in', 'input'),
      effort: oneOf('fast', 'none', 'normal'),
      nodeSpacing: oneOf(20, 8, 60),
      layerSpacing: oneOf(50, 20, 120),
      edgeSpacing: oneOf(10, 5, 25),
      seed: fc.nat(9),
      placing: oneOf(
        { placement: 'network-simplex' },
        { placement: 'packed' },
        { placement: 'brandes-koepf' },
        ...['top-left', 'top-right', 'bottom-left', 'bottom-right'].map((align) => ({ align })),
      ),
    },
    { requiredKeys: [] },
  )
  .map(({ placing, ...rest }) => ({ ...rest, ...placing }));

/** Puts each node in a layer of its own choice, so that edges run within layers and skip them. */
const inGivenLayers = (graphs) =>
  fc.tuple(graphs, fc.array(fc.nat(3), { minLength: 12 })).map(([{ nodes, edges }, layers]) => ({
    nodes: nodes.map((node, at) => ({ ...node, layer: layers[at] })),
    edges,
  }));
const layering = (node) => node.layer;

describe.each(['polyline', 'orthogonal', 'spline'])('layered, with %s routing', (routing) => {
  const expectClear = ([input, options]) =>
    checkDrawing(layered(input, { ...options, routing }).toJSON(), {
      input,
      ...STRICT,
      orthogonal: routing === 'orthogonal',
    });

  it('keeps nodes, edges and labels clear of each other under any options', () => {
    forAll(fc.tuple(arbitraryGraph(MIXED), anyOptions), expectClear);
  });

  it('does so with every shape', () => {
    forAll(
      fc.tuple(arbitraryGraph({ ...MIXED, shapes: true }), fc.record({ direction })),
      expectClear,
      { runs: 50 },
    );
  });

  it('does so with nodes of no width or height', () => {
    forAll(
      fc.tuple(arbitraryGraph({ ...MIXED, zeroSizes: true }), fc.record({ direction })),
      expectClear,
      { runs: 50 },
    );
  });

  it('does so with edges within a layer', () => {
    forAll(
      fc.tuple(inGivenLayers(arbitraryGraph(MIXED)), anyOptions),
      ([input, options]) => expectClear([input, { ...options, layering, cycleRemoval: undefined }]),
      { runs: 50 },
    );
  });

  it('does so in larger graphs', () => {
    expectClear([dependencyDag(120), {}]);
    expectClear([nearPlanarGraph(200), { direction: 'right' }]);
  });
});

describe.each(['polyline', 'orthogonal'])('the crossings of %s routes', (routing) => {
  const expectAsReported = (input, options) => {
    const result = layered(input, { ...options, routing });
    expect(measure(result.toJSON()).crossings).toBe(result.info.crossings);
  };

  it('are those of the order', () => {
    forAll(
      fc.tuple(arbitraryGraph({ parallel: true, labels: true }), anyOptions),
      ([input, options]) => expectAsReported(input, options),
    );
  });

  it('are those of the order with edges within a layer', () => {
    const graphs = inGivenLayers(arbitraryGraph({ parallel: true, labels: true }));
    forAll(fc.tuple(graphs, anyOptions), ([input, options]) =>
      expectAsReported(input, { ...options, layering, cycleRemoval: undefined }),
    );
  });

  it('are those of the order in larger graphs', () => {
    expectAsReported(dependencyDag(120));
    expectAsReported(nearPlanarGraph(200));
  });
});

describe('layered', () => {
  it('draws a forest with no crossings', () => {
    const routing = oneOf('polyline', 'orthogonal', 'spline');
    const trees = arbitraryTree({ forest: true, labels: true });
    forAll(fc.tuple(trees, fc.record({ direction, routing })), ([input, options]) => {
      const result = layered(input, options);
      expect([result.info.crossings, measure(result.toJSON()).crossings]).toEqual([0, 0]);
    });
  });

  it('keeps labels off nodes and each other with straight routing', () => {
    forAll(fc.tuple(arbitraryGraph(MIXED), anyOptions), ([input, options]) =>
      checkDrawing(layered(input, { ...options, routing: 'straight' }).toJSON(), {
        input,
        labels: true,
      }),
    );
  });

  it('reports layers, orders and reversed edges that agree with the drawing', () => {
    forAll(fc.tuple(arbitraryGraph(MIXED), anyOptions), ([input, options]) => {
      const { x, y, info } = layered(input, { ...options, direction: 'down' });
      const indexOf = (id) => input.nodes.findIndex((node) => node.id === id);
      const ends = input.edges.map(({ source, target }) => [indexOf(source), indexOf(target)]);
      expect(info.reversedEdges).toEqual(ends.flatMap(([a, b], edge) => (y[a] > y[b] ? edge : [])));
      for (const [a, b] of ends)
        expect(Math.sign(info.layer[b] - info.layer[a])).toBe(Math.sign(y[b] - y[a]));
      input.nodes.forEach((_, node) => {
        const holds = (band, at) =>
          band.left < x[at] && x[at] < band.right && band.top < y[at] && y[at] < band.bottom;
        const bands = info.layers.filter((band) => holds(band, node));
        expect(bands.map(({ layer }) => layer)).toEqual([info.layer[node]]);
        const before = x.filter((at, other) => at < x[node] && holds(bands[0], other));
        expect(info.order[node]).toBe(before.length);
      });
    });
  });
});
