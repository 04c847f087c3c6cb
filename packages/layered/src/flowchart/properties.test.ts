import {
  anyCases,
  arbitraryGraph,
  checkDrawing,
  dependencyDag,
  flowchart as generated,
  forAll,
  nearPlanarGraph,
} from '@espalier/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { flowchart } from '../index.js';
import { expectConstraints, mixedWith } from '../mixed.fixture.js';
import { SETTLED } from './options.js';

const direction = fc.constantFrom('down', 'up', 'right', 'left');
const CLEAR = {
  clear: true,
  labels: true,
  labelsClear: true,
  unmerged: true,
  groupsRespected: true,
};

/** Every third node or so is a diamond, and some are ellipses. */
const withDiamonds = (graphs) =>
  fc.tuple(graphs, fc.array(fc.nat(5), { minLength: 12 })).map(([{ nodes, edges }, rolls]) => ({
    nodes: nodes.map((node, at) =>
      nodes.some(({ parent }) => parent === node.id)
        ? node
        : { ...node, shape: ['diamond', 'diamond', 'ellipse'][rolls[at]] },
    ),
    edges,
  }));

/** Charts as people write them. Without `groups`, they have no self-loops either. */
const charts = ({ groups }) =>
  fc.tuple(fc.integer({ min: 3, max: 40 }), fc.nat(1e6)).map(([count, seed]) => {
    const { nodes, edges } = generated(count, { seed });
    if (groups) return { nodes, edges };
    return {
      nodes: nodes.slice(0, count).map((node) => ({ ...node, parent: undefined })),
      edges: edges.filter(({ source, target }) => source !== target),
    };
  });

const wrapping = fc.constantFrom({}, {}, { wrap: true }, { wrap: true, aspectRatio: 0.2 });

const everything = (flags) =>
  mixedWith(wrapping, flags).map(([input, options]) => [
    input,
    Object.fromEntries(Object.entries(options).filter(([name]) => !SETTLED.includes(name))),
  ]);

/** Nothing if the constraints contradict each other. */
function attempt(input, options) {
  try {
    return flowchart(input, options);
  } catch (error) {
    if (error.code !== 'conflicting-constraints') throw error;
  }
}

/** Corners are rounded anew each time, which can change the last digits. */
const rounded = (result) =>
  JSON.parse(JSON.stringify(result), (_, value) =>
    typeof value === 'number' ? Math.round(value * 1234.5678) + 0 : value,
  );

describe('flowchart', () => {
  it.each(anyCases)('$name', ({ run }) => run(flowchart));

  it('keeps nodes, edges and labels clear of each other in any graph', () => {
    const graphs = arbitraryGraph({ loops: true, parallel: true, labels: true });
    const options = fc.record(
      {
        direction,
        nodeSpacing: fc.constantFrom(20, 8, 60),
        layerSpacing: fc.constantFrom(50, 20, 120),
        edgeSpacing: fc.constantFrom(10, 5, 25),
        side: fc.constant(({ label }) => (label ? 'left' : undefined)),
      },
      { requiredKeys: [] },
    );
    forAll(
      fc.tuple(withDiamonds(graphs), options),
      ([input, options]) =>
        checkDrawing(flowchart(input, options).toJSON(), { input, ...CLEAR, orthogonal: true }),
      { runs: 400 },
    );
  });

  it('does so in charts with groups and lanes', () => {
    forAll(
      fc.tuple(charts({ groups: true }), direction, fc.nat(3), wrapping),
      ([input, direction, lanes, more]) => {
        const lane = ({ id, parent }) =>
          parent || typeof id === 'string' ? undefined : (id >> 1) % lanes;
        const drawing = flowchart(input, {
          direction,
          ...more,
          ...(lanes > 0 && { lane }),
        }).toJSON();
        checkDrawing(drawing, { input, ...CLEAR, orthogonal: true });
      },
    );
  });

  it('does so in graphs that have to cross', () => {
    const kinds = fc.constantFrom(nearPlanarGraph, dependencyDag);
    forAll(
      fc.tuple(kinds, fc.nat(1e6), fc.constantFrom('none', 'fast')),
      ([make, seed, effort]) => {
        const input = make(30, { seed });
        checkDrawing(flowchart(input, { effort }).toJSON(), { input, ...CLEAR, orthogonal: true });
      },
    );
  });

  it('does so with ports, constraints and any routing', () => {
    forAll(
      everything(),
      ([input, options]) => {
        const result = attempt(input, options);
        if (!result) return;
        checkDrawing(result.toJSON(), {
          input,
          ...CLEAR,
          orthogonal: options.routing === 'orthogonal',
        });
        expectConstraints(result, options);
      },
      { runs: 300 },
    );
  });

  it('keeps the common guarantees with any spots, shapes, sizes and directions of groups', () => {
    forAll(
      everything({ spots: true, shapes: true, zeroSizes: true, ownDirections: true }),
      ([input, options]) => {
        const drawing = attempt(input, options)?.toJSON();
        if (drawing) checkDrawing(drawing, { input, labels: true });
      },
    );
  });

  it('has a straight line from the start, and meets decisions at their corners', () => {
    forAll(charts({ groups: false }), (input) => {
      const { nodes, edges } = flowchart(input, { cornerRadius: 0 }).toJSON();
      const isUpright = ({ points }) =>
        points.length === 2 && Math.abs(points[0].x - points[1].x) < 1e-6;
      let last = 0;
      for (let next; (next = edges.find((edge) => edge.source === last && isUpright(edge)));)
        last = next.target;
      // It ends where nothing leads further down.
      expect(
        edges.filter(({ source, target }) => source === last && nodes[target].y > nodes[last].y),
      ).toEqual([]);
      for (const { source, target, points } of edges) {
        const [from, to] = [nodes[source], nodes[target]];
        if (to.shape === 'diamond') {
          expect(points.at(-1).x).toBeCloseTo(to.x);
          expect(points.at(-1).y).toBeCloseTo(to.y - to.height / 2);
        }
        if (from.shape !== 'diamond') continue;
        const [dx, dy] = [
          (2 * (points[0].x - from.x)) / from.width,
          (2 * (points[0].y - from.y)) / from.height,
        ];
        expect(['1 0', '0 1']).toContain(`${Math.abs(+dx.toFixed(4))} ${+dy.toFixed(4) + 0}`);
      }
    });
  });

  it('keeps everything clear after an edit, and then changes nothing more', () => {
    const cases = fc.oneof(
      everything(),
      fc.tuple(charts({ groups: true }), fc.record({ direction })),
    );
    forAll(cases, ([input, options]) => {
      const previous = attempt({ ...input, edges: input.edges.slice(2) }, options);
      if (!previous) return;
      const result = flowchart(input, { ...options, previous });
      checkDrawing(result.toJSON(), { input, ...CLEAR });
      expectConstraints(result, options);
      expect(rounded(flowchart(input, { ...options, previous: result }))).toEqual(rounded(result));
    });
  });
});
