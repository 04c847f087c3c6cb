import { MessageChannel } from 'node:worker_threads';
import * as circular from '@espalier/circular';
import * as slimCircular from '@espalier/circular/slim';
import * as force from '@espalier/force';
import * as slimForce from '@espalier/force/slim';
import * as grid from '@espalier/grid';
import * as slimGrid from '@espalier/grid/slim';
import { arbitraryGraph, arbitraryTree, checkDrawing, forAll } from '@espalier/testing';
import * as tree from '@espalier/tree';
import * as slimTree from '@espalier/tree/slim';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromTable, fromTree, layoutAsync, LayoutError, preset } from '../../index.js';
import { runnerOf } from '../../layout/runner-of.js';
import { KERNEL_OPTIONS } from '../../options/shared.js';
import { inWorker, serveLayouts } from '../../worker.js';

const FAMILIES = {
  grid: [grid, slimGrid],
  circular: [circular, slimCircular],
  force: [force, slimForce],
  tree: [tree, slimTree],
};
const PAIRS = Object.entries(FAMILIES).flatMap(([from, [fulls, slims]]) =>
  Object.keys(slims).map((name) => ({ name, from, full: fulls[name], slim: slims[name] })),
);

const oneOf = fc.constantFrom;
const DIRECTION = oneOf('down', 'up', 'left', 'right');
const ANY_ROUTING = oneOf('straight', 'polyline', 'orthogonal', 'spline', 'none');
const OWN_OPTIONS = {
  grid: { columns: oneOf(1, 3), sorting: oneOf('reverse', 'ascending') },
  circular: { arrangement: oneOf('packed', 'constant-angle'), sweepAngle: oneOf(180, 720) },
  force: { seed: oneOf(2, 3), edgeLength: oneOf(150) },
  tree: { direction: DIRECTION, routing: ANY_ROUTING, layerAlign: oneOf('start') },
  radial: { routing: ANY_ROUTING },
  mindmap: { routing: ANY_ROUTING },
  breadthFirst: { direction: DIRECTION, circle: oneOf(true) },
};

/** Only a full layout leads edges round nodes, which may move the drawing's corner. */
function mayDetour(name, { nodes, edges }, { routing = name === 'balloon' ? 'straight' : '' }) {
  if (!(name in tree || name in circular) || routing === 'straight' || routing === 'none')
    return false;
  const hasOneParent = new Set(edges.map(({ target }) => target)).size === edges.length;
  const placeOf = (id) => nodes.findIndex((node) => node.id === id);
  const isTree = hasOneParent && edges.every((edge) => placeOf(edge.source) < placeOf(edge.target));
  return !isTree || !['tree', 'mindmap'].includes(name);
}

function expectSamePlaces(ours, theirs) {
  for (const axis of ['x', 'y']) {
    const shift = theirs[axis][0] - ours[axis][0];
    ours[axis].forEach((at, node) => expect(at + shift).toBeCloseTo(theirs[axis][node], 6));
  }
}

const pair = (node = {}, edge = {}) => ({
  nodes: [{ id: 'a', ...node }, { id: 'b' }, { id: 0 }],
  edges: [{ source: 'a', target: 'b', ...edge }],
});
const optionNames = (layout) => {
  const { definition, features } = runnerOf(layout);
  const options = Object.assign(
    { ...KERNEL_OPTIONS },
    ...features.map((each) => each.options),
    definition.options,
  );
  return Object.keys(options).filter((name) => !options[name].isDerived);
};
const errorOf = (call) => {
  try {
    call();
  } catch (error) {
    return error;
  }
};

it.each(Object.entries(FAMILIES))('%s has a slim form of each layout', (_, [fulls, slims]) => {
  const layouts = Object.keys(fulls).filter((name) => runnerOf(fulls[name]));
  expect(Object.keys(slims).sort()).toEqual(layouts.sort());
});

describe.each(PAIRS)('slim $name', ({ name, from, full, slim }) => {
  const expectRefusal = (input, options, culprit) => {
    const error = errorOf(() => slim(input, options));
    expect(error).toBeInstanceOf(LayoutError);
    expect(error.message).toContain(`the full ${name} in "@espalier/${from}"`);
    expect(error.message).toContain(culprit);
  };

  it('draws what the full layout draws', () => {
    const options = fc.record(
      {
        nodeSpacing: oneOf(5, 50),
        componentSpacing: oneOf(70),
        origin: oneOf({ x: -30, y: 8 }),
        routing: oneOf('straight', 'polyline', 'none'),
        ...OWN_OPTIONS[name],
      },
      { requiredKeys: [] },
    );
    const graphs = fc.oneof(arbitraryGraph({ parallel: true, zeroSizes: true }), arbitraryTree());
    forAll(
      fc.tuple(graphs, options),
      ([input, options]) => {
        const [ours, theirs] = [slim(input, options), full(input, options)];
        if (mayDetour(name, input, options)) return expectSamePlaces(ours, theirs);
        expect(ours.toJSON()).toEqual(theirs.toJSON());
        expect({ ...ours.info }).toEqual({ ...theirs.info });
      },
      { runs: 250 },
    );
  });

  it('takes adapters, and gives a result that is input', () => {
    const root = { name: 'r', kids: [{ name: 's' }, { name: 't', kids: [{ name: 'u' }] }] };
    const size = () => ({ width: 40, height: 20 });
    const input = fromTree({ root, children: (node) => node.kids, size, label: (n) => n.name });
    const result = slim(input);
    checkDrawing(result.toJSON());
    expect(result.position(root)).toEqual(full(input).position(root));
    const { nodes, edges } = result.toJSON();
    expect(preset(result).toJSON()).toMatchObject({ nodes, edges });
    expect(slim(result).toJSON()).toEqual(full(result).toJSON());
    expect(slim({}).toJSON()).toEqual(full({}).toJSON());
  });

  it.each([
    ['parent', 0],
    ['isGroup', true],
    ['fixed', true],
    ['shape', 'ellipse'],
    ['ports', [{ id: 'p' }]],
    ['sourceSpot', 'left'],
    ['targetSpot', 'left'],
  ])("refuses a node's %s", (field, value) => {
    const input = pair({ [field]: value, x: 0, y: 0 });
    expectRefusal(input, {}, `The ${field} of node "a"`);
    if (!field.startsWith('target')) expectRefusal(preset(input), {}, 'The input has');
  });

  it.each(['label', 'sourcePort', 'targetPort', 'sourceSpot', 'targetSpot'])(
    "refuses an edge's %s",
    (field) => expectRefusal(pair({}, { [field]: 'left' }), {}, `The ${field} of edge 0`),
  );

  it('refuses loops, and fields that come through an adapter or a result', () => {
    expectRefusal(pair({}, { target: 'a' }), {}, 'edge 0 ("a" → "a")');
    const rows = [{ id: 1 }, { id: 2, boss: 1 }];
    const table = { rows, id: (row) => row.id, parentId: (row) => row.boss };
    expectRefusal(fromTable({ ...table, shape: () => 'star' }), {}, 'shape');
    expectRefusal(fromTable({ ...table, edgeLabel: () => 'x' }), {}, 'label');
    expectRefusal(preset(pair({}, { label: 'x' })), {}, 'an edge label');
  });

  it('takes values that ask for nothing', () => {
    const plain = pair({ isGroup: false, fixed: false, shape: 'rectangle' }, { label: '' });
    expect(slim(plain).x).toEqual(full(plain).x);
  });

  it('knows each option of the full layout, and refuses those that it lacks', () => {
    expect(optionNames(slim).sort()).toEqual(optionNames(full).sort());
    const lacking = ['cornerRadius', 'boundingBox', 'transform', 'include', 'groupLayout'];
    lacking.push('edgeLabelWidth', 'edgeLabelSize', 'sourceLabel', 'targetLabel', 'outsideLabel');
    if (optionNames(full).includes('previous')) lacking.push('previous');
    if (name === 'tree') lacking.push('alignment', 'nodeStyle', 'comments', 'setsSpots');
    for (const option of lacking) expectRefusal(pair(), { [option]: 1 }, `Option ${option}`);
    if (OWN_OPTIONS[name]?.routing) return;
    for (const routing of ['orthogonal', 'spline']) expectRefusal(pair(), { routing }, routing);
  });

  it("keeps the full layout's checks", () => {
    for (const [input, options] of [
      [pair({ width: -1 })],
      [pair({ id: 'b' })],
      [pair({}, { target: 'nowhere' })],
      [pair({}, { weight: 'heavy' })],
      [pair(), { nodeSpacin: 1 }],
      [pair(), { nodeSpacing: NaN }],
      [pair(), { limits: { nodes: 1 } }],
      [{ version: 2, nodes: [] }],
      [[]],
    ]) {
      const { code, message } = errorOf(() => full(input, options));
      expect(errorOf(() => slim(input, options))).toMatchObject({ code, message });
    }
  });

  it('runs in slices and in a worker', async () => {
    const run = workerWith({ slim, full });
    const drawing = slim(pair()).toJSON();
    expect((await layoutAsync(slim, pair())).toJSON()).toEqual(drawing);
    expect((await run(slim, pair())).toJSON()).toEqual(drawing);
    await expect(run(slim, pair({ parent: 'b' }))).rejects.toThrow(`@espalier/${from}`);
    run.terminate();
  });
});

it('does not let a worker run a slim layout in place of the full one', async () => {
  const run = workerWith({ grid: slimGrid.grid });
  await expect(run(grid.grid, pair({ parent: 0 }))).rejects.toMatchObject({
    code: 'unsupported-in-worker',
  });
  run.terminate();
});

it('lays out the inside of a group for a full layout', () => {
  const input = { nodes: [{ id: 'g' }, ...['a', 'b', 'c'].map((id) => ({ id, parent: 'g' }))] };
  const inside = (layout) => tree.tree(input, { routing: 'straight', groupLayout: () => layout });
  expect(inside(slimCircular.circular).toJSON()).toEqual(inside(circular.circular).toJSON());
});

function workerWith(layouts) {
  return inWorker(() => {
    const { port1, port2 } = new MessageChannel();
    serveLayouts(layouts, port2);
    return port1;
  });
}
