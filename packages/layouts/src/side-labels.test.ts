// Labels at the ends of edges and outside nodes, in every layout.
import { circular } from '@espalier/circular';
import { layoutAsync, preset } from '@espalier/core';
import { force } from '@espalier/force';
import { grid } from '@espalier/grid';
import { layered } from '@espalier/layered';
import { arbitraryGraph, arbitraryTree, checkDrawing, findFaults, forAll } from '@espalier/testing';
import { mindmap, radial, tree } from '@espalier/tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { route } from '../../route/src/index.js';
import { LAYOUTS } from './list.js';

const TEXTS = ['1', '0..*', 'a longer name', undefined, 'two\nlines'];
const textOf = (key) => TEXTS[[...`${key}`].reduce((sum, c) => sum + c.charCodeAt(0), 0) % 5];
const ENDS = {
  sourceLabel: ({ source, target }) => textOf(`${source}${target}`),
  targetLabel: ({ target }) => textOf(target),
};
const ALL = { ...ENDS, outsideLabel: ({ id }) => textOf(`${id}!`) };
const NAMED = { nodeSize: { width: 6, height: 6 }, outsideLabel: ({ id }) => `name of ${id}` };

const PARTS = { labels: true, groups: true, shapes: true, ports: true };
const inputs = fc.oneof(
  arbitraryGraph({ ...PARTS, groupEdges: true, loops: true, parallel: true, maxEdges: 12 }),
  arbitraryTree({ ...PARTS, forest: true, maxNodes: 12 }),
);
const optionsFor = (flags) =>
  fc.record(
    {
      routing: fc.constantFrom('straight', 'polyline', 'orthogonal', 'spline'),
      ...(flags.includes('direction') && { direction: fc.constantFrom('up', 'left', 'right') }),
    },
    { requiredKeys: [] },
  );

const stored = (result) => JSON.parse(JSON.stringify(result.toJSON()));
const roughly = (value) =>
  JSON.parse(JSON.stringify(value), (_, own) =>
    typeof own === 'number' ? expect.closeTo(own, 5) : own,
  );
const textsOf = ({ nodes, edges }) => [
  nodes.map((node) => node.outsideLabel?.text),
  edges.map((edge) => [edge.sourceLabel?.text, edge.targetLabel?.text]),
];
const linked = (...pairs) => ({
  edges: pairs.map((pair) => ({ source: pair.split(' ')[0], target: pair.split(' ')[1] })),
});
/** Each inner node has `fan` children. */
const treeOf = (count, fan) => ({
  edges: Array.from({ length: count - 1 }, (_, at) => ({
    source: Math.floor(at / fan),
    target: at + 1,
  })),
});
const TIDY = { labels: true, sideLabelsClear: true, sideLabelsWithin: 12 };

describe.each(Object.entries(LAYOUTS))('%s', (name, { run, flags }) => {
  const calls = fc.tuple(inputs, optionsFor(flags));

  it('gives every side label a place on no node, title or label, which preset keeps', () => {
    forAll(
      calls,
      ([input, options]) => {
        const drawing = stored(run(input, { ...options, ...ALL }));
        checkDrawing(drawing, { overlaps: !['random', 'preset'].includes(name), labels: true });
        expect(textsOf(drawing)).toEqual([
          input.nodes.map(ALL.outsideLabel),
          input.edges.map((edge) => [ALL.sourceLabel(edge), ALL.targetLabel(edge)]),
        ]);
        expect(stored(preset(drawing))).toEqual(roughly(drawing));
      },
      { runs: 40 },
    );
  });

  it('keeps the drawing of an unchanged graph', () => {
    forAll(
      calls,
      ([input, options]) => {
        const drawing = stored(run(input, { ...options, ...ALL }));
        const previous = flags.includes('previous') ? drawing : undefined;
        expect(stored(run(input, { ...options, ...ALL, previous }))).toEqual(roughly(drawing));
      },
      { runs: 25 },
    );
  });

  it('keeps them apart when nodes are moved, left out or squeezed', () => {
    const moves = fc.constantFrom(
      { transform: (_, { x, y }) => ({ x: 0.8 * x + 0.3 * y, y: 0.7 * y }) },
      { include: ({ id }) => textOf(id) !== '1' },
      { boundingBox: { left: 0, top: 0, width: 300, height: 200 } },
      { routing: 'none' },
    );
    forAll(
      fc.tuple(inputs, moves),
      ([input, options]) => {
        const faults = findFaults(stored(run(input, { ...options, ...ALL })), {
          labels: true,
          routes: false,
        });
        expect(faults.filter(({ message }) => message.includes('label'))).toEqual([]);
      },
      { runs: 25 },
    );
  });
});

describe('end labels', () => {
  const long = { sourceLabel: () => 'a long role name', targetLabel: () => 'another long role' };

  it.each(['down', 'up', 'left', 'right'])('get room when the flow is %s', (direction) => {
    for (const routing of ['straight', 'polyline', 'orthogonal', 'spline'])
      for (const layout of [layered, tree])
        checkDrawing(layout(linked('a b', 'b c'), { ...long, direction, routing }).toJSON(), TIDY);
  });

  it('get room in layouts without a flow', () => {
    for (const layout of [force, circular, grid, radial])
      checkDrawing(layout(linked('a b'), long).toJSON(), TIDY);
  });

  it.each(['orthogonal', 'polyline', 'spline'])('part the %s edges at one node', (routing) => {
    const options = { routing, nodeSize: { width: 120, height: 40 }, targetLabel: () => '0..*' };
    const drawing = layered(linked('a d', 'b d', 'c d', 'c d'), options).toJSON();
    checkDrawing(drawing, { ...TIDY, sideLabelsWithin: 30 });
  });

  it('stand by their rows when ports face across the flow', () => {
    const ports = [{ id: 'row', side: 'right', offset: 45 }];
    const nodes = ['a', 'b'].map((id) => ({ id, width: 100, height: 90, ports }));
    const edges = [{ source: 'a', target: 'b', sourcePort: 'row', targetPort: 'row' }];
    for (const routing of ['orthogonal', 'spline'])
      checkDrawing(layered({ nodes, edges }, { ...long, routing }).toJSON(), TIDY);
  });

  it('leave layered its promise to pass through no node', () => {
    forAll(
      fc.tuple(inputs, fc.constantFrom('orthogonal', 'polyline', 'spline')),
      ([input, routing]) =>
        checkDrawing(layered(input, { ...ALL, routing }).toJSON(), {
          clear: true,
          orthogonal: routing === 'orthogonal',
        }),
    );
  });

  it('stay where they were with previous, although they have moved the label of a loop', () => {
    const nodes = [{ id: 'n1' }, { id: 'constructor', width: 40, height: 40, shape: 'ellipse' }];
    const [into, loop] = linked('n1 constructor', 'constructor constructor').edges;
    const input = { nodes, edges: [into, { ...loop, label: { width: 49, height: 6 } }] };
    const previous = stored(layered(input, { ...ALL, direction: 'right' }));
    expect(stored(layered(input, { ...ALL, direction: 'right', previous }))).toEqual(
      roughly(previous),
    );
  });

  it('keep off the arrowhead, and are in the route', () => {
    const result = layered(linked('a b'), {
      targetLabel: () => ({ text: 'n', width: 30, height: 20 }),
    });
    const { points, targetLabel, sourceLabel } = result.route(0);
    expect(sourceLabel).toBeUndefined();
    expect(targetLabel).toMatchObject({ text: 'n', width: 30, height: 20 });
    expect(Math.abs(targetLabel.x - points[0].x) - 15).toBeGreaterThan(6);
    expect(result.toJSON().edges[0].targetLabel).toEqual(targetLabel);
  });

  it('are placed by route, which moves no node', () => {
    const nodes = [
      { id: 'a', x: 0, y: 0 },
      { id: 'b', x: 300, y: 200 },
    ];
    const drawing = route(
      { nodes, ...linked('a b', 'b b') },
      { sourceLabel: () => '1', targetLabel: () => 'n' },
    ).toJSON();
    checkDrawing(drawing, { ...TIDY, sideLabelsWithin: 20 });
    expect(drawing.nodes).toMatchObject(nodes);
  });

  it('are found a place at a hub', () => {
    checkDrawing(force(treeOf(600, 600), ENDS).toJSON(), { labels: true });
  });
});

describe('outside labels', () => {
  it('go on from the leaves of a tree or a mind map, which stay in line', () => {
    for (const layout of [tree, mindmap]) {
      const drawing = layout(treeOf(21, 4), { ...NAMED, direction: 'right' }).toJSON();
      checkDrawing(drawing, TIDY);
      const [root, leaves] = [drawing.nodes[0], drawing.nodes.slice(5)];
      for (const { x, y, outsideLabel } of leaves) {
        expect(outsideLabel.y).toBeCloseTo(y);
        expect(Math.abs(x - root.x)).toBeCloseTo(Math.abs(leaves[0].x - root.x));
        expect(Math.abs(outsideLabel.x - root.x)).toBeGreaterThan(Math.abs(x - root.x));
      }
    }
  });

  it.each([radial, circular])('lie along the radius, and take only their height', (layout) => {
    // Spokes leave the root no free side.
    const outsideLabel = (node) => (node.id ? NAMED.outsideLabel(node) : undefined);
    const result = layout(treeOf(259, 6), { ...NAMED, outsideLabel });
    const drawing = result.toJSON();
    checkDrawing(drawing, { labels: true, sideLabelsClear: true, sideLabelsWithin: 3 });
    const centre = result.info.center ?? drawing.nodes[0];
    for (const { x, y, outsideLabel } of drawing.nodes.slice(1)) {
      const off =
        Math.atan2(y - centre.y, x - centre.x) - ((outsideLabel.angle ?? 0) * Math.PI) / 180;
      expect(Math.sin(off)).toBeCloseTo(0);
    }
    expect(result.bounds.width).toBeLessThan(layout === radial ? 1200 : 1450);
  });

  it('keep a nodeSpacing that is given', () => {
    const { y } = tree(treeOf(3, 2), { ...NAMED, direction: 'right', nodeSpacing: 20 });
    expect(y[2] - y[1]).toBe(34);
  });

  it('are turned within a group that has a round layout, and stay inside it', () => {
    const nodes = [{ id: 'g' }, ...[0, 1, 2, 3, 4].map((id) => ({ id, parent: 'g' }))];
    const drawing = layered(
      { nodes },
      {
        ...NAMED,
        outsideLabel: ({ id }) => (id === 'g' ? undefined : 'a name'),
        groupLayout: () => circular,
      },
    ).toJSON();
    const [group, ...members] = drawing.nodes;
    expect(new Set(members.map(({ outsideLabel }) => outsideLabel.angle)).size).toBe(5);
    checkDrawing(drawing, TIDY);
    expect(drawing.bounds.width).toBeCloseTo(group.width);
    expect(drawing.bounds.height).toBeCloseTo(group.height);
  });

  it('are listed below nodes that all lie at one point', () => {
    const drawing = preset(treeOf(300, 5), {
      ...ALL,
      ...NAMED,
      positions: () => ({ x: 0, y: 0 }),
    }).toJSON();
    const faults = findFaults(drawing, { labels: true, overlaps: false, routes: false });
    expect(faults).toEqual([]);
    expect(drawing.bounds.height).toBeLessThan(900 * 30);
  });

  it('fit in a bounding box', () => {
    const boundingBox = { left: 0, top: 0, width: 900, height: 600 };
    const { bounds } = tree(treeOf(13, 3), { ...NAMED, direction: 'right', boundingBox });
    expect(bounds).toMatchObject(roughly(boundingBox));
  });
});

describe('the input', () => {
  const input = linked('a b', 'b c', 'a c');

  it('keeps its own fields of these names to itself', () => {
    const label = { text: 'mine', x: 0, y: 0, width: 9, height: 9 };
    const edges = input.edges.map((edge) => ({ ...edge, sourceLabel: label, targetLabel: 'mine' }));
    const nodes = ['a', 'b', 'c'].map((id) => ({ id, outsideLabel: label }));
    expect(layered({ nodes, edges }).toJSON()).toEqual(layered(input).toJSON());
  });

  it('hands its placed labels on, as a drawing or as a result', () => {
    const result = circular(input, ALL);
    for (const layout of [route, layered, force])
      for (const given of [result, stored(result)])
        expect(textsOf(layout(given).toJSON())).toEqual(textsOf(result.toJSON()));
    const outside = ({ nodes }) => nodes.map((node) => node.outsideLabel);
    expect(outside(route(result).toJSON())).toEqual(outside(result.toJSON()));
  });

  it('gives way to an option', () => {
    const drawing = preset(layered(input, ALL), {
      sourceLabel: () => undefined,
      targetLabel: () => 7,
    }).toJSON();
    expect(textsOf(drawing)[1]).toEqual(input.edges.map(() => [undefined, '7']));
  });

  it.each(['text', 5, {}, { x: 0, y: 0, width: -1, height: 1 }])(
    'opens with %j in a drawing',
    (odd) => {
      const drawing = stored(layered(input));
      const edges = drawing.edges.map((edge) => ({ ...edge, sourceLabel: odd }));
      const nodes = drawing.nodes.map((node) => ({ ...node, outsideLabel: odd }));
      expect(preset({ ...drawing, nodes, edges }).toJSON()).toEqual(preset(drawing).toJSON());
    },
  );

  it('gives the same asynchronously', async () => {
    expect((await layoutAsync(radial, input, ALL)).toJSON()).toEqual(radial(input, ALL).toJSON());
  });

  it.each([
    [{ sourceLabel: 'x' }, /Option sourceLabel .*a function/],
    [{ targetLabel: () => ({ width: 5 }) }, /targetLabel for edge 0 .*text, width, height/],
    [{ outsideLabel: () => ({ text: 'x', height: NaN }) }, /outsideLabel for node "a"/],
    [{ edgeLabelSize: () => 5 }, /edgeLabelSize for edge 0 .*width, height/],
  ])('is refused with a bad option', (options, message) => {
    expect(() => layered(input, options)).toThrow(message);
  });

  it('takes the size of a label from edgeLabelSize', () => {
    const edges = ['a few words', 'other', undefined].map((label, at) => ({
      ...input.edges[at],
      label,
    }));
    const edgeLabelSize = ({ label }) =>
      label === 'other' ? undefined : { width: 90, height: 50 };
    const drawing = layered({ edges }, { edgeLabelSize, edgeLabelWidth: 40 }).toJSON();
    checkDrawing(drawing, { labels: true });
    expect(drawing.edges.map(({ label }) => [label.text, label.height])).toEqual([
      ['a few words', 50],
      ['other', 14],
      [undefined, 50],
    ]);
  });
});

it('brings an outside label along when its node is moved in a stored drawing', () => {
  const { run } = LAYOUTS.preset;
  const drawing = run({ nodes: [{ id: 'a', x: 0, y: 0 }] }, { outsideLabel: () => 'A' }).toJSON();
  drawing.nodes[0].y = 500;
  expect(run(drawing).toJSON().nodes[0].outsideLabel).toMatchObject({ x: 38, y: 500 });
});
