// Both sides in one thread, over a real message channel. threads.test.ts has real workers.
import { MessageChannel } from 'node:worker_threads';
import { circular, concentric } from '@espalier/circular';
import { cose, force, fruchtermanReingold, springElectrical } from '@espalier/force';
import { grid } from '@espalier/grid';
import { family, layered } from '@espalier/layered';
import { route } from '@espalier/route';
import { arbitraryGraph, bushyTree, deepFreeze, grownFamily, randomDag } from '@espalier/testing';
import { balloon, breadthFirst, mindmap, radial, tree } from '@espalier/tree';
import fc from 'fast-check';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { fromGraph, LayoutError, preset, random, type LayoutResult } from '../index.js';
import { checkedOption } from '../internal.js';
import { defineLayout } from '../toolkit.js';
import { inWorker, serveLayouts } from '../worker.js';

const custom = defineLayout({
  name: 'custom',
  options: { random: checkedOption<() => number>(() => true, 'a function') },
  *run({ nodeCount }) {
    yield;
    return { x: new Float64Array(nodeCount), y: new Float64Array(nodeCount) };
  },
  info: () => ({ method: () => 1 }),
});
const families = {
  ...{ tree, radial, balloon, mindmap, breadthFirst, layered, family, preset, random },
  ...{ force, springElectrical, fruchtermanReingold, cose, circular, concentric, grid },
};
const run = inWorker(() => {
  const { port1, port2 } = new MessageChannel();
  serveLayouts({ ...families, route, custom }, port2);
  return port1;
});
afterAll(() => run.terminate());

type Result = LayoutResult<unknown, unknown, object>;
type AnyLayout = (input: never, options?: never) => Result;

async function expectSame(layout: AnyLayout, input: unknown, options?: object): Promise<Result> {
  const plain = layout(input as never, options as never);
  const result = await run(layout as never, input as never, options as never);
  const view = (of: Result) => ({ ...of, info: { ...of.info }, drawing: of.toJSON() });
  for (const key of ['drawing', 'x', 'y', 'width', 'height', 'bounds', 'info', 'edges'] as const) {
    expect(view(result as Result)[key], key).toEqual(view(plain)[key]);
  }
  expect((result as Result).nodes.every((node, at) => node === plain.nodes[at])).toBe(true);
  expect(preset(result as Result).toJSON()).toEqual(preset(plain).toJSON());
  return result as Result;
}

const flow = deepFreeze({
  nodes: [
    { id: 'in', label: 'Inputs' },
    { id: 'a', parent: 'in', ports: [{ id: 'p' }, { id: 'q' }], team: 'x' },
    { id: 'b', parent: 'in', shape: 'diamond' as const, team: 'x' },
    { id: 'c', team: 'y' },
    { id: 'd', team: 'y' },
    { id: 'e', team: 'x' },
  ],
  edges: [
    { source: 'a', target: 'b', id: 'first', label: 'yes' },
    { source: 'a', target: 'c', sourcePort: 'p' },
    { source: 'a', target: 'd', sourcePort: 'p' },
    { source: 'a', target: 'e', sourcePort: 'q' },
    { source: 'd', target: 'e' },
    { source: 'e', target: 'e' },
  ],
});
type Item = { id: number; team?: string };
const bush = deepFreeze(bushyTree(120));
const byDigit = (a: Item, b: Item) => (a.id % 7) - (b.id % 7);

describe("the plain call's result", () => {
  it.each(Object.entries(families))(
    'comes from %s with labels at ends and outside',
    async (_, layout) => {
      const labels = {
        sourceLabel: () => '1',
        targetLabel: ({ target }) => target,
        outsideLabel: ({ team }) => team,
        edgeLabelSize: ({ label }) => label && { width: 40, height: 40 },
      };
      const result = await expectSame(layout, flow, labels);
      expect(result.route(0).targetLabel?.text).toBe('b');
      await expectSame(layout, flow, { ...labels, groupLayout: () => circular });
      await expectSame(route, result);
    },
  );

  it('comes from concentric with a function for levelWidth, and with previous', async () => {
    const levelWidth = (_: unknown, levels: number[]) => Math.max(...levels) / 2;
    await expectSame(concentric, bush, { levelWidth, previous: concentric(bush) });
  });

  it.each(Object.entries(families))('comes from %s on any graph', async (_, layout) => {
    const graphs = fc.sample(arbitraryGraph(), { numRuns: 15, seed: 1 });
    for (const graph of [{}, flow, ...graphs]) await expectSame(layout, graph);
  });

  it.each<[string, object]>([
    ['ports and junctions', { routing: 'orthogonal', direction: 'right' }],
    ['constraints', { sameLayer: [[flow.nodes[3], 'd']], lastLayer: ['e'] }],
    ['lanes', { lane: (node: Item) => node.team }],
    ['functions by node and edge', { portOrder: () => 'fixed', cornerRadius: () => 4 }],
    ['nodeSize', { nodeSize: (node: Item) => ({ width: node.team ? 90 : 20, height: 25 }) }],
    ['include', { include: (node: Item) => node.team === 'x' }],
    ['boundingBox', { boundingBox: { left: 5, top: 5, width: 900, height: 900 } }],
    ['groupLayout', { groupLayout: () => radial, nodeSpacing: 33 }],
    ['groupLayout and previous', { groupLayout: () => tree, previous: layered(flow) }],
    ['a previous result', { previous: layered(flow, { initialOrder: 'input', nodeSpacing: 50 }) }],
    ['a previous drawing', { previous: layered(flow).toJSON() }],
  ])('comes from layered with %s', async (_, options) => {
    const result = await expectSame(layered, flow, options);
    expect(result.route('first')).toEqual(result.route(flow.edges[0]));
  });

  it.each<[string, object]>([
    ['compare', { compare: byDigit }],
    ['a sorted style', { alignment: 'bus', sorting: 'descending' }],
    ['a sorted alternate', { treeStyle: 'alternating', alternate: { compare: byDigit } }],
    ['a shape and a style', { aspectRatio: 0.5, layerSpacing: 50, treeStyle: 'last-parents' }],
    ['a shape and previous', { aspectRatio: 1, previous: tree(bush, { aspectRatio: 0.8 }) }],
    ['stackLeaves', { stackLeaves: (node: Item) => byDigit(node, bush.nodes[4]) > 0 }],
    ['previous and a style', { breadthLimit: 300, previous: tree(bush, { compare: byDigit }) }],
    [
      'nodeStyle',
      {
        nodeStyle: (node: Item, { depth }: { depth: number }) =>
          depth % 2 ? { alignment: 'bus', compare: (a: Item, b: Item) => byDigit(b, a) } : null,
      },
    ],
    [
      'a compare that only a run without nodeStyle would call',
      {
        treeStyle: 'root-only',
        alternate: { compare: () => expect.unreachable() },
        nodeStyle: () => ({ sorting: 'reverse' }),
      },
    ],
  ])('comes from tree with %s', async (_, options) => {
    const result = await expectSame(tree, bush, options);
    expect(result.x).not.toEqual(tree(bush).x);
  });

  it.each([{}, { groupLayout: () => tree }, { include: ['a', 'b', 'e'] }])(
    'comes with a transform, called once for each node (%#)',
    async (options) => {
      const transform = vi.fn((node: Item, { x, y }) => ({ x: node.team === 'x' ? -x : x + y, y }));
      await expectSame(layered, flow, { ...options, transform });
      const { calls } = transform.mock;
      expect(calls.slice(calls.length / 2)).toEqual(calls.slice(0, calls.length / 2));
    },
  );

  it('comes from an earlier result, whose arrays stay whole', async () => {
    const earlier = await run(layered, flow, { lane: (node) => node.team });
    const before = earlier.toJSON();
    await expectSame(route, earlier);
    await expectSame(preset, earlier);
    await expectSame(layered, earlier, { previous: earlier });
    expect(earlier.toJSON()).toEqual(before);
  });

  it('comes from proxies and class instances, which cannot be posted', async () => {
    const reactive = (data: object) =>
      JSON.parse(JSON.stringify(data), (_, value) =>
        typeof value === 'object' && value ? new Proxy(value, {}) : value,
      );
    class Corner {
      get x() {
        return 7;
      }
      get y() {
        return 9;
      }
    }
    const previous = reactive(layered(flow).toJSON());
    await expectSame(layered, reactive(flow), { previous, origin: new Corner() });
    const nodes = [0, 1].map((id) => ({ id, x: 100 * id, y: 0, select() {} }));
    const source = fromGraph({ nodes, edges: [[0, 1]], source: (e) => e[0], target: (e) => e[1] });
    await expectSame(preset, source, { positions: (node: unknown) => node });
  });
});

describe('errors', () => {
  it.each<[string, AnyLayout, unknown, object]>([
    ['an unknown end', tree, { nodes: [], edges: [{ source: 1, target: 2 }] }, {}],
    ['a misspelt option', tree, bush, { nodeSpaceing: 1 }],
    ['a bad transform', tree, bush, { transform: () => ({ x: NaN, y: 0 }) }],
    ['a bad nodeStyle', tree, bush, { nodeStyle: () => ({ alignment: 'buss' }) }],
    ['a bad groupLayout', tree, flow, { groupLayout: () => 'tree' }],
    ["a fault in a group's layout", tree, flow, { groupLayout: () => route }],
  ])("are the plain call's for %s", async (_, layout, input, options) => {
    const attempt = async () => layout(input as never, options as never);
    const { code, message } = await attempt().catch((error) => error);
    const promise = run(layout as never, input as never, options as never);
    await expect(promise).rejects.toBeInstanceOf(LayoutError);
    await expect(promise).rejects.toMatchObject({ code, message });
  });

  it.each(['transform', 'nodeStyle', 'onProgress'])('from %s are passed on', async (name) => {
    const error = new Error('mine');
    const fail = (first: unknown) => {
      if (first !== 0) throw error;
    };
    await expect(run(tree, bush, { [name]: fail })).rejects.toBe(error);
  });

  it('name what cannot go to a worker, and the remedy', async () => {
    const refusal = (text: RegExp) => ({
      code: 'unsupported-in-worker',
      message: expect.stringMatching(text),
    });
    await expect(run(custom, flow, { random: Math.random })).rejects.toMatchObject(
      refusal(/Option random .* use layoutAsync/),
    );
    await expect(
      run(layered, flow, { groupLayout: () => (inside) => tree(inside) }),
    ).rejects.toMatchObject(refusal(/groupLayout gives group "in" .* tree itself/));
    const result = await run(custom, flow);
    expect(() => result.info).toThrow(/The info of custom holds a function/);
  });

  it('refuse what is no layout, worker or port', async () => {
    const wrapped = (input: never) => tree(input);
    await expect(run(wrapped as never, {})).rejects.toMatchObject({ code: 'invalid-layout' });
    expect(() => serveLayouts({ wrapped })).toThrow(/wrapped is a function; give a layout/);
    expect(() => serveLayouts({ tree })).toThrow(/parentPort/);
    expect(() => inWorker({} as never)).toThrow(/new Worker/);
    await expect(inWorker(() => ({}) as never)(tree, {})).rejects.toThrow(/give a Worker/);
  });

  it('end the calls under way when serving stops', async () => {
    const { port1, port2 } = new MessageChannel();
    const stop = serveLayouts({ layered }, port2);
    const onProgress = (fraction: number) => fraction > 0.1 && stop();
    await expect(
      inWorker(() => port1)(layered, randomDag(1000), { onProgress }),
    ).rejects.toMatchObject({ code: 'worker-failed' });
  });
});

it('wraps a flow and packs towards a ratio as the plain call does', async () => {
  const nodes = Array.from({ length: 21 }, (_, id) => ({ id }));
  const edges = nodes.slice(1).map(({ id }) => ({ source: id - 1, target: id }));
  const { bounds } = await expectSame(layered, { nodes, edges }, { wrap: true, aspectRatio: 2 });
  expect(bounds.width).toBeGreaterThan(bounds.height);
  await expectSame(force, { nodes, edges: edges.filter((_, at) => at % 2) }, { aspectRatio: 4 });
});

it('gives the relatives of one person, as the plain call does', async () => {
  const people = grownFamily(3, 80, { inLaws: 0.3, remarriage: 0.2 });
  const options = {
    partners: ({ kind }) => kind === 'partner',
    focus: people.nodes[20],
    generationsUp: 1,
  };
  const { nodes } = await expectSame(family, people, options);
  expect(nodes).toContain(people.nodes[20]);
  expect(nodes.length).toBeLessThan(40);
});
