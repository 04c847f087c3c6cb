// The build renames and rewrites, and all other unit tests run on the sources. These need a build.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { MessageChannel } from 'node:worker_threads';
import { exportsByFamily } from '@espalier/layouts';
import { arbitraryGraph, flowchart, forAll, groupedGraph } from '@espalier/testing';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { root } from '../workspace.js';
import { folderOf, namesFileOf, SHRUNK } from './sources.js';
import { nodesOf, propertyIn } from './syntax.js';

const FAMILIES = { ...exportsByFamily(), route: ['route'] };
const SLIM = Object.keys(FAMILIES).filter((family) => !['core', 'route'].includes(family));
const ENTRIES = [
  ...[...Object.keys(FAMILIES), 'render-svg'].map((name) => `${name}/index`),
  ...SLIM.map((family) => `${family}/slim`),
  'core/toolkit',
  'core/worker',
];

/** By entry: its exports. */
async function load(open) {
  const modules = {};
  for (const entry of ENTRIES) modules[entry] = await open(...entry.split('/'));
  return modules;
}
const sources = await load((name, file) => import(`${folderOf(name)}/src/${file}.ts`));
// Through Node itself, since the test runner would lead these files' imports back to the sources.
const require = createRequire(import.meta.url);
const built = await load((name, file) => require(`${folderOf(name)}/dist/${file}.js`));

/** All that a caller can see of a call: its error, or its drawing, facts and picture. */
function seenOf(modules, call) {
  try {
    const result = call(modules);
    const picture = modules['render-svg/index'].renderSvg(result, {
      nodeStyle: ({ label }) => label && { table: { rows: [[label, 'b'], ['c']] }, outlines: 2 },
      edgeStyle: { sourceArrow: 'diamond' },
    });
    const info = { ...result.info };
    return { keys: Object.keys(result), drawing: result.toJSON(), info, picture };
  } catch (error) {
    if (error.name !== 'LayoutError') throw error;
    return { code: error.code, message: error.message };
  }
}

function expectSame(call) {
  const seen = seenOf(sources, call);
  expect(seenOf(built, call)).toStrictEqual(seen);
  return seen;
}

const textOf = ({ label }) => (typeof label === 'string' ? label : undefined);
const SHARED = {
  routing: ['straight', 'polyline', 'orthogonal', 'spline', 'none'],
  cornerRadius: [6],
  componentSpacing: [10, { across: 15, along: 50 }],
  boundingBox: [{ left: 5, top: 5, width: 500, height: 300 }],
  include: [({ width }) => width > 20],
  transform: [(_, { x, y }) => ({ x: y, y: x })],
  edgeLabelWidth: [30],
  sourceLabel: [textOf],
  targetLabel: [() => '1..n'],
  outsideLabel: [textOf],
};
const TURNED = { direction: ['up', 'right', 'left'] };
const OWN = {
  tree: {
    ...TURNED,
    alignment: ['bus', 'start', 'top-left-bus'],
    breadthLimit: [200],
    arrangement: ['packed'],
  },
  mindmap: TURNED,
  breadthFirst: { circle: [true] },
  layered: {
    ...TURNED,
    mergeEdges: [true],
    edgeOrder: ['outgoing'],
    maxLayerWidth: [2],
    lane: [({ width }) => (width > 40 ? 'wide' : 'narrow')],
  },
  circular: { sweepAngle: [180, 720], aspectRatio: [2], sorting: ['descending'] },
  grid: { columns: [2] },
};

/** Some of the options, each with one of its values. */
const optionsOf = (choices) =>
  fc
    .subarray(Object.entries(choices), { maxLength: 3 })
    .chain((chosen) =>
      fc.record(Object.fromEntries(chosen.map(([name, all]) => [name, fc.constantFrom(...all)]))),
    );

const FEATURES = 'labels shapes spots ports zeroSizes loops parallel groups groupEdges'.split(' ');
const graphs = fc
  .subarray(FEATURES)
  .chain((chosen) => arbitraryGraph(Object.fromEntries(chosen.map((name) => [name, true]))));

/** Each node and edge also has fields of its owner's, spelt like our short names. */
function withOwnFields({ nodes, edges }) {
  const own = Object.fromEntries(Array.from('abcdefghijklmnopqrstuvwz', (name) => [name, name]));
  const add = (item) => ({ ...own, ...item });
  return { ...own, nodes: nodes.map(add), edges: edges.map(add) };
}

const layouts = Object.entries(FAMILIES).flatMap(([family, names]) =>
  names.map((name) => [name, family]),
);

describe.each(layouts)('the built %s', (name, family) => {
  const pick = (modules) => modules[`${family}/index`][name];
  const isRouter = family === 'route';
  const placed = (modules, graph) => (isRouter ? modules['grid/index'].grid(graph) : graph);

  it('draws as its source does', () => {
    let drawn = 0;
    const { routing, cornerRadius, sourceLabel } = SHARED;
    const choices = isRouter ? { routing, cornerRadius, sourceLabel } : { ...SHARED, ...OWN[name] };
    const inner = fc.constantFrom(undefined, undefined, 'layered', 'tree', 'force');
    forAll(
      fc.tuple(graphs.map(withOwnFields), optionsOf(choices), inner, fc.boolean()),
      ([graph, options, inside, isRepeated]) => {
        const { drawing } = expectSame((modules) => {
          const all = { ...options };
          if (inside && !isRouter) all.groupLayout = () => modules[`${inside}/index`][inside];
          const first = pick(modules)(placed(modules, graph), all);
          if (!isRepeated || name === 'random') return first;
          const fewer = { ...graph, edges: graph.edges.slice(1) };
          return pick(modules)(placed(modules, fewer), { ...all, previous: first });
        });
        if (drawing) drawn++;
      },
      { runs: 20 },
    );
    expect(drawn).toBeGreaterThan(10);
  });

  it('refuses in the same words', () => {
    const nodes = [{ id: 'a', x: 0, y: 0 }];
    const calls = [
      [{ nodes }, { unheardOf: 1 }],
      [{ nodes }, { nodesep: 1 }],
      [{ nodes }, { direction: 'LR' }],
      [{ nodes }, { routing: 'splien' }],
      [{ nodes }, { limits: { nodes: 0 } }],
      [{ nodes }, { componentSpacing: { acros: 1 } }],
      [{ nodes: [{ id: 'a', parent: 'a' }] }],
      [{ nodes: [{ id: 'a', shape: { sides: 3 } }] }],
      [{ nodes, edges: [{ source: 'a', target: 'b' }] }],
      [{ nodes, edges: [{ source: 'a', target: 'a', sourcePort: 'p' }] }],
      [{ version: 1, nodes, edges: [{ source: 'a', target: 'a', points: [1] }] }],
    ];
    for (const call of calls)
      expect(expectSame((modules) => pick(modules)(...call))).toHaveProperty('message');
  });

  if (!SLIM.includes(family) || !exportsByFamily('slim')[family].includes(name)) return;
  it('is as its source when slim', () => {
    forAll(
      fc.oneof(arbitraryGraph({ parallel: true }), graphs),
      (graph) => void expectSame((modules) => modules[`${family}/slim`][name](graph)),
      { runs: 15 },
    );
  });
});

it('draws larger graphs in layers as the source does', () => {
  for (const graph of [flowchart(60), groupedGraph(80)])
    for (const routing of ['spline', 'orthogonal'])
      expect(
        expectSame((modules) => modules['layered/index'].layered(graph, { routing })),
      ).toHaveProperty('drawing');
});

it('shows a layout of someone else the same as the source does', () => {
  const shown = (value) =>
    JSON.stringify(value, (_, part) => (typeof part === 'function' ? 'a function' : part));
  const define = (modules, log) =>
    modules['core/toolkit'].defineLayout({
      name: 'custom',
      *run(graph) {
        yield;
        log.push(shown(graph));
        const x = Float64Array.from(graph.width, (_, node) => 200 * node);
        return { x, y: x.map((at) => at % 300) };
      },
      finish(drawn) {
        log.push(shown(drawn), shown(Array.from(drawn.graph.source, (_, at) => drawn.path(at))));
        return drawn;
      },
      info: () => ({ log }),
    });
  forAll(graphs, (graph) => void expectSame((modules) => define(modules, [])(graph)), { runs: 40 });
});

it('lets a worker of the build serve a caller of the sources', async () => {
  const { layered } = sources['layered/index'];
  const run = sources['core/worker'].inWorker(() => {
    const { port1, port2 } = new MessageChannel();
    built['core/worker'].serveLayouts({ layered: built['layered/index'].layered }, port2);
    return port1;
  });
  const [graph, options] = [groupedGraph(30), { targetLabel: () => 'n', lane: () => 'one' }];
  try {
    expect((await run(layered, graph, options)).toJSON()).toEqual(layered(graph, options).toJSON());
  } finally {
    run.terminate();
  }
});

it.each(SHRUNK)('shortens no name in the API report of %s', (name) => {
  const report = readFileSync(`${root}/api/${name}.txt`, 'utf8');
  const properties = nodesOf(ts.createSourceFile('api.ts', report, ts.ScriptTarget.Latest, true));
  const names = JSON.parse(readFileSync(namesFileOf(name), 'utf8'));
  expect(Object.keys(names).length).toBeGreaterThan(50);
  expect(properties.map(propertyIn).filter((word) => Object.hasOwn(names, word))).toEqual([]);
});
