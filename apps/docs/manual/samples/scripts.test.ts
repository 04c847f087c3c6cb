// Every script and component in the manual and the READMEs is type-checked and run.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../../../scripts/workspace.js';
import { bundle, bundleOf } from './bundle.js';
import { typeErrors } from './check-types.js';
import { modulesOf, type Module } from './modules.js';
import { nameOf, pages, samplesIn } from './read.js';
import { runInBrowser } from './run-in-browser.js';
import { runInNode } from './run-in-node.js';

const samples = pages().flatMap((page) => modulesOf(samplesIn(page)));

/** Samples with a fault each, to show that faults are found, and how they are reported. */
const FAULTS: [string, RegExp][] = [
  ["tree(graph, { direction: 'sideways' });", /fault-0:2: Type '"sideways"'/],
  ["import { tree } from '@espalier/tree';\nrenderSvg(tree(graph));", /Cannot find name/],
  ["tree(graph).position('nobody');", /LayoutError/],
  ['tree(graph).info.maxDepth; // 7', /says 7, but the value is 1/],
  ["createView(element, { graph, layout: tree, options: { roots: ['nobody'] } });", /nobody/],
];
const faulty = FAULTS.flatMap(([code], at) =>
  modulesOf(samplesIn(`fault-${at}`, `\`\`\`ts\n${code}\n\`\`\``)),
);
const modules = [...samples, ...faulty];

let folder: string;
let errorsOf: (module: Module) => string[];

beforeAll(async () => {
  // Inside this app, so that the samples find its dependencies.
  const scratch = join(root, 'apps/docs/out');
  mkdirSync(scratch, { recursive: true });
  folder = mkdtempSync(join(scratch, 'samples-'));
  await bundle(modules, folder);
  const filesFor = (platform: Module['platform']) =>
    modules.filter((module) => module.platform === platform && !module.isWorker).map(bundleOf);
  const [node, browser] = await Promise.all([
    runInNode(filesFor('node'), join(folder, 'node')),
    runInBrowser(filesFor('browser'), join(folder, 'browser')),
  ]);
  const [ran, typed] = [{ node, browser }, typeErrors(modules, folder)];
  errorsOf = (module) => [
    ...(typed.get(module) ?? ['It was not type-checked.']),
    ...(module.isWorker ? [] : (ran[module.platform][bundleOf(module)] ?? ['It was not run.'])),
  ];
}, 180_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.each(samples.map((module) => [nameOf(module), module.platform, module] as const))(
  '%s compiles and runs in %s',
  (_name, _platform, module) => expect(errorsOf(module).join('\n')).toBe(''),
);

test.each(faulty.map((module, at) => [module.code, module, FAULTS[at]?.[1] ?? ''] as const))(
  'finds the fault in %s',
  (_code, module, message) => expect(errorsOf(module).join('\n')).toMatch(message),
);
