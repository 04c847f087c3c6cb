import { preset, random } from '@espalier/core';
import { layered } from '@espalier/layered';
import { arbitraryGraph, forAll } from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { State } from '../state.js';
import { callLayout } from './run-layout.js';

const graph = { edges: [{ source: 'a', target: 'b' }] };

const call = (options) =>
  callLayout(new State(options), options.graph, undefined, new AbortController().signal);

const withoutLabel = (edge) => ({ ...edge, label: undefined });
const withLabelAnywhere = (edge) => ({
  ...edge,
  label: edge.label && { ...edge.label, x: 0, y: 0 },
});

describe('with no layout', () => {
  it('any graph is drawn at once, as preset draws it', () => {
    const graphs = arbitraryGraph({
      labels: true,
      shapes: true,
      spots: true,
      ports: true,
      loops: true,
      parallel: true,
      groupEdges: true,
    });
    const options = fc.record(
      {
        routing: fc.constantFrom('straight', 'polyline', 'orthogonal', 'spline', 'none'),
        cornerRadius: fc.nat(9),
      },
      { requiredKeys: [] },
    );
    forAll(fc.tuple(graphs, options, fc.nat(11)), ([bare, options, chosen]) => {
      const drawing = random(bare).toJSON();
      const nodes = drawing.nodes.map((node, at) =>
        at === chosen ? { ...node, x: node.x + 40, fixed: true } : node,
      );
      for (const graph of [bare, drawing, { ...drawing, nodes }]) {
        const unlabelled = { ...graph, edges: graph.edges.map(withoutLabel) };
        const [ours, theirs] = [call({ graph, options }).toJSON(), preset(graph, options).toJSON()];
        // Only `preset` itself moves labels out of the way, which may change the bounds.
        expect(ours.nodes).toEqual(theirs.nodes);
        expect(ours.edges.map(withLabelAnywhere)).toEqual(theirs.edges.map(withLabelAnywhere));
        expect(call({ graph: unlabelled, options }).toJSON()).toEqual(
          preset(unlabelled, options).toJSON(),
        );
      }
      expect(call({ graph: drawing }).toJSON()).toEqual(preset(drawing).toJSON());
    });
  });

  it('lanes and their routes are kept', () => {
    const drawing = layered(graph, { lane: ({ id }) => `${id}` }).toJSON();
    expect(drawing.bands).toHaveLength(2);
    expect(call({ graph: drawing }).toJSON()).toEqual(preset(drawing).toJSON());
  });

  it.each([
    { positions: { a: { x: 5, y: 6 } } },
    { boundingBox: { left: 0, top: 0, width: 500, height: 400 } },
    { transform: () => ({ x: 1, y: 2 }) },
    { previous: layered(graph) },
  ])('%o is honoured, and without waiting from then on', async (options) => {
    const wanted = preset(graph, options).toJSON();
    expect((await call({ graph, options })).toJSON()).toEqual(wanted);
    expect(call({ graph, options }).toJSON()).toEqual(wanted);
  });

  it('a runner gets preset itself', async () => {
    const runner = vi.fn(async () => preset(graph));
    await call({ graph, runner });
    expect(runner.mock.calls[0][0]).toBe(preset);
  });
});
