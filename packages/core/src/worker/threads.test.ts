// Real worker threads and processes, on a bundle of the sources.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';
import { layered } from '@espalier/layered';
import { chain, nestedBushyTree, randomDag } from '@espalier/testing';
import { radial, tree } from '@espalier/tree';
import { build } from 'tsup';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { fromTree, LayoutError } from '../index.js';
import { defineLayout } from '../toolkit.js';
import { inWorker, type WorkerRunner } from '../worker.js';

const folder = mkdtempSync(join(tmpdir(), 'espalier-worker-'));
const source = (path: string) => fileURLToPath(new URL(`../../../${path}.ts`, import.meta.url));
const SOURCES = [
  'core/src/worker',
  'core/src/internal',
  'core/src/toolkit',
  'tree/src/index',
  'layered/src/index',
];

const FILES = {
  'entry.mjs': SOURCES.map((path) => `export * from ${JSON.stringify(source(path))};`).join('\n'),
  'worker.mjs': `
    import { parentPort } from 'node:worker_threads';
    import { defineLayout, layered, serveLayouts, tree } from './out/entry.mjs';
    let steps = 0;
    const runs = {
      *endless() { for (;;) yield void steps++; },
      *exits() { process.exit(3); },
      *crashes() { setTimeout(() => { throw new Error('boom'); }); for (;;) yield; },
      *throws() { throw new RangeError('too far'); },
      *nowhere() { return { x: [NaN], y: [NaN] }; },
    };
    parentPort.on('message', (message) => message === 'steps' && parentPort.postMessage(steps));
    await new Promise((resolve) => setTimeout(resolve, 20));
    const own = Object.entries(runs).map(([name, run]) => [name, defineLayout({ name, run })]);
    serveLayouts({ tree, layered, ...Object.fromEntries(own) }, parentPort);`,
  'imports.mjs': `
    import { parentPort } from 'node:worker_threads';
    import './out/entry.mjs';
    parentPort.postMessage([parentPort.listenerCount('message'), typeof globalThis.onmessage]);`,
  'main.mjs': `
    import { Worker } from 'node:worker_threads';
    import { defineLayout, inWorker, radial, tree } from './out/entry.mjs';
    const run = inWorker(() => new Worker(new URL('worker.mjs', import.meta.url)));
    const input = { edges: [{ source: 'a', target: 'b' }] };
    console.log((await run(tree, input)).position('b').y);
    await new Promise((resolve) => setTimeout(resolve, 20));
    console.log(await run(radial, input).catch((error) => error.code));
    const endless = defineLayout({ name: 'endless' });
    console.log(await run(endless, input, { signal: AbortSignal.timeout(50) }).catch((e) => e.name));`,
};

beforeAll(async () => {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  await build({
    config: false,
    entry: { entry: join(folder, 'entry.mjs') },
    outDir: join(folder, 'out'),
    outExtension: () => ({ js: '.mjs' }),
    format: 'esm',
    target: 'es2022',
    silent: true,
    noExternal: [/./],
    esbuildOptions(options) {
      options.alias = {
        '@espalier/core': source('core/src/index'),
        '@espalier/core/internal': source('core/src/internal'),
        ...Object.fromEntries(
          ['features', 'geometry', 'input', 'router', 'scene'].map((name) => [
            `@espalier/core/internal/${name}`,
            source(`core/src/internal/${name}`),
          ]),
        ),
        '@espalier/core/toolkit': source('core/src/toolkit'),
      };
    },
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

const runners: WorkerRunner[] = [];
afterEach(() => runners.splice(0).forEach((run) => run.terminate()));

function start(file = 'worker.mjs') {
  const workers: Worker[] = [];
  const run = inWorker(() => workers[workers.push(new Worker(join(folder, file))) - 1]);
  runners.push(run);
  return { run, workers };
}

/** This side's half of one of the worker's own layouts. */
const named = (name: string) => defineLayout({ name, run: () => expect.unreachable() });
const lone = { nodes: [{ id: 'only' }] };

it("lays out the caller's own objects", async () => {
  const root = nestedBushyTree(300);
  const input = fromTree({ root, children: (node) => node.children, size: (node) => node });
  const [result, plain] = [await start().run(tree, input), tree(input)];
  expect(result.nodes[0]).toBe(root);
  expect(result.position(root)).toEqual(plain.position(root));
  expect(result.toJSON()).toEqual(plain.toJSON());
  expect(result.info).toEqual({ ...plain.info });
});

it('takes a chain of 200,000 nodes', async () => {
  const input = chain(200_000);
  const [result, plain] = [await start().run(tree, input), tree(input)];
  expect(result.bounds).toEqual(plain.bounds);
  expect(result.route(199_998)).toEqual(plain.route(199_998));
});

it('runs several calls at once in one worker, a short one passing a long one', async () => {
  const { run, workers } = start();
  const long = expect(run(named('endless'), lone)).rejects.toThrow(/terminated/);
  const graphs = [1, 2, 3].map((seed) => randomDag(60, { seed }));
  const results = await Promise.all(graphs.map((graph) => run(layered, graph)));
  expect(results.map((one) => one.toJSON())).toEqual(graphs.map((one) => layered(one).toJSON()));
  expect(workers).toHaveLength(1);
  run.terminate();
  await long;
});

it('reports progress that never falls, from 0 to 1', async () => {
  const seen: number[] = [];
  await start().run(layered, randomDag(500), { onProgress: (fraction) => seen.push(fraction) });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect([seen[0], seen.indexOf(1)]).toEqual([0, seen.length - 1]);
  expect(seen.some((fraction) => fraction > 0.1 && fraction < 1)).toBe(true);
});

it("stops the work when cancelled, and leaves the worker's own handler in place", async () => {
  const { run, workers } = start();
  const controller = new AbortController();
  const { signal } = controller;
  let reports = 0;
  const onProgress = () => ++reports > 4 && controller.abort('enough');
  await expect(run(named('endless'), lone, { signal, onProgress })).rejects.toBe('enough');
  const stepsAfterACall = async () => {
    await run(tree, lone);
    workers[0].postMessage('steps');
    return (await once(workers[0], 'message'))[0];
  };
  const steps = await stepsAfterACall();
  expect(steps).toBeGreaterThan(0);
  expect(await stepsAfterACall()).toBe(steps);
  expect([reports, workers.length]).toEqual([5, 1]);
});

it('starts no worker for a call that is already cancelled', async () => {
  const { run, workers } = start();
  await expect(run(tree, lone, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
  expect(workers).toEqual([]);
});

it('passes on what is thrown in the worker, which lives on', async () => {
  const { run, workers } = start();
  const error = await run(named('nowhere'), lone).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LayoutError);
  expect([error.code, error.message]).toEqual(['invalid-layout', expect.stringMatching(/"only"/)]);
  await expect(run(named('throws'), lone)).rejects.toStrictEqual(new RangeError('too far'));
  await expect(run(radial, lone)).rejects.toThrow(/does not serve radial; add it to serveLayouts/);
  expect(workers).toHaveLength(1);
});

it.each([
  ['exits', /exited with code 3/],
  ['crashes', /boom/],
])('fails every call when the worker %s, and then starts another', async (name, text) => {
  const { run, workers } = start();
  const calls = [run(named('endless'), lone), run(named(name), lone)];
  const failure = { code: 'worker-failed', message: expect.stringMatching(text) };
  await Promise.all(calls.map((call) => expect(call).rejects.toMatchObject(failure)));
  expect((await run(tree, lone)).position('only')).toEqual({ x: 30, y: 15 });
  expect(workers).toHaveLength(2);
});

it.each([
  ['missing.mjs', /did not start/],
  ['imports.mjs', /call serveLayouts/],
])('says what is wrong with the worker file %s', async (file, text) => {
  await expect(start(file).run(tree, lone)).rejects.toThrow(text);
});

it('takes over no handler by being imported', async () => {
  const [seen] = await once(new Worker(join(folder, 'imports.mjs')), 'message');
  expect(seen).toEqual([0, 'undefined']);
});

it('keeps a process alive while it works, and then lets it exit', async () => {
  const options = { timeout: 60_000 };
  const { stdout } = await promisify(execFile)(process.execPath, [`${folder}/main.mjs`], options);
  expect(stdout.split(/\s+/)).toEqual(['95', 'unsupported-in-worker', 'TimeoutError', '']);
});
