// Bundles samples with our packages' sources.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transformSync, type Plugin } from 'esbuild';
import { compile, compileModule } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { root } from '../../../../scripts/workspace.js';
import type { Module } from './modules.js';

const sources: Plugin = {
  name: 'sources',
  setup(bundler) {
    bundler.onResolve({ filter: /^@espalier\// }, ({ path }) => {
      const [, name = '', ...entry] = path.split('/');
      const source = join(root, 'packages', name, 'src', `${entry.join('/') || 'index'}.ts`);
      return existsSync(source) ? { path: source } : undefined;
    });
  },
};

const components: Plugin = {
  name: 'components',
  setup(bundler) {
    bundler.onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor, errors } = parse(readFileSync(path, 'utf8'), { filename: path });
      if (errors[0]) throw errors[0];
      const { content } = compileScript(descriptor, { id: path, inlineTemplate: true });
      return { contents: content, loader: 'ts' };
    });
    bundler.onLoad({ filter: /\.svelte(\.ts)?$/ }, ({ path }) => {
      const text = readFileSync(path, 'utf8');
      const { js } = path.endsWith('.ts')
        ? compileModule(transformSync(text, { loader: 'ts' }).code, { filename: path })
        : compile(text, { filename: path, css: 'injected' });
      return { contents: js.code };
    });
  },
};

/** The script that shows a component. */
const MOUNTS: Record<string, string | undefined> = {
  vue: "import { createApp } from 'vue'; createApp(Sample).mount(document.body.appendChild(document.createElement('div')));",
  svelte: "import { mount } from 'svelte'; mount(Sample, { target: document.body });",
};

/** The name of a module's bundle. */
export const bundleOf = ({ file }: Module): string => file.replace(/\w+$/, 'js');

/** Writes the modules into `folder`, and their bundles into its `node` and `browser`. */
export async function bundle(modules: Module[], folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const entries = modules.map((module) => {
    const { file, source, language, platform } = module;
    writeFileSync(join(folder, file), source);
    const mount = MOUNTS[language];
    const entry = join(folder, mount ? `mount-${bundleOf(module)}` : file);
    if (mount) writeFileSync(entry, `import Sample from './${file}'; ${mount}`);
    return { platform, in: entry, out: bundleOf(module).slice(0, -3) };
  });
  const builds = (['node', 'browser'] as const).map((platform) =>
    build({
      entryPoints: entries
        .filter((entry) => entry.platform === platform)
        .map((entry) => ({ in: entry.in, out: entry.out })),
      outdir: join(folder, platform),
      platform,
      format: 'esm',
      bundle: true,
      splitting: true,
      // A statement that only calls a layout is the point of many samples.
      ignoreAnnotations: true,
      external: ['@napi-rs/canvas'],
      tsconfigRaw: {},
      logLevel: 'silent',
      plugins: [sources, components],
    }),
  );
  await Promise.all(builds);
}
