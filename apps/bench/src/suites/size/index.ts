// What each import adds to an application's bundle.
import { fileURLToPath } from 'node:url';
import { multiple, table } from '../../report/format.js';
import type { Suite } from '../../suite.js';
import { BUDGETS, DISPLAYS, LAYOUTS, pairs, PLUGINS, SLIM_LAYOUTS } from './imports.js';

/** From the built benchmark, apps/bench/dist. */
const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const HEAD = [
  'Import',
  'Entry',
  'Minified',
  'Of that, core',
  'Gzipped',
  'On demand',
  'Budget',
  'Of the budget',
];
const kB = (bytes = 0): string => `${(bytes / 1000).toFixed(1)} kB`;

async function rowOf([from, name]: [string, string]): Promise<string[]> {
  // The other suites' processes should not load the bundler.
  const { bundle } = await import('./bundle.js');
  const { minified, gzipped, later, shares } = await bundle(ROOT, from, name);
  const budget = BUDGETS[`${from} ${name}`];
  const verdict = budget ? [`${budget} kB`, multiple(gzipped / 1000, budget)] : [];
  const sizes = [minified, shares.get('core'), gzipped].map(kB);
  return [`\`${name}\``, from, ...sizes, later ? kB(later) : '', ...verdict];
}

/** A plugin shares much with the view, so its size alone would say little. */
async function pluginRows(): Promise<string[][]> {
  const { bundle } = await import('./bundle.js');
  const view = await bundle(ROOT, 'view', 'createView');
  return Promise.all(
    pairs(PLUGINS).map(async ([from, name]) => {
      const { minified, gzipped } = await bundle(ROOT, from, name, 'createView');
      return [`\`${name}\``, from, kB(minified - view.minified), kB(gzipped - view.gzipped)];
    }),
  );
}

export const sizeSuite: Suite = {
  name: 'size',
  engines: ['espalier'],
  prepare() {
    throw new Error('The size suite times nothing, so it has no jobs.');
  },
  async run() {
    const layouts = await Promise.all(pairs(LAYOUTS).map(rowOf));
    const slim = await Promise.all(pairs(SLIM_LAYOUTS).map(rowOf));
    const displays = await Promise.all(pairs(DISPLAYS).map(rowOf));
    return {
      samples: [],
      sections: [
        'Each name is imported alone from the built packages and bundled by esbuild with all that it needs, except Vue, Svelte and Lit. A kB is 1,000 bytes, and gzip is at level 9.',
        `## Slim layouts\n\n${table(HEAD, slim, 2)}`,
        `## Full layouts\n\n${table(HEAD, layouts, 2)}`,
        `## Renderers, the view and the bindings\n\n${table(HEAD, displays, 2)}`,
        `## What a plugin adds to \`createView\`\n\n${table(['Import', 'Entry', 'Minified', 'Gzipped'], await pluginRows(), 2)}`,
      ],
    };
  },
};
