import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';

/** What an application gets when it imports one name from a built package. */
export interface Bundle {
  /** Bytes. */
  minified: number;
  gzipped: number;
  /** Minified bytes by package. Ours go by their folder's name, and all others as `other`. */
  shares: Map<string, number>;
  code: string;
  warnings: string[];
}

/** An application has its framework anyway. */
const FRAMEWORKS = ['vue', 'svelte', 'lit'];

const svelte: Plugin = {
  name: 'svelte',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.svelte(\.js)?$/ }, async ({ path }) => {
      const { compile, compileModule } = await import('svelte/compiler');
      const run = path.endsWith('.js') ? compileModule : compile;
      return { contents: run(readFileSync(path, 'utf8'), { filename: path }).js.code };
    }),
};

/** Bundles one export of the package in `packages/from` under `root`, with all that it needs. */
export async function bundle(root: string, from: string, name: string): Promise<Bundle> {
  const packages = resolve(root, 'packages');
  const { outputFiles, metafile, warnings } = await build({
    stdin: {
      contents: `export { ${name} } from './dist/index.js';`,
      resolveDir: resolve(packages, from),
    },
    absWorkingDir: packages,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    external: FRAMEWORKS,
    plugins: [svelte],
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const shares = new Map<string, number>();
  for (const { inputs } of Object.values(metafile.outputs)) {
    for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
      const owner = /^([\w-]+)\/dist\//.exec(path)?.[1] ?? 'other';
      if (bytesInOutput > 0) shares.set(owner, (shares.get(owner) ?? 0) + bytesInOutput);
    }
  }
  const code = outputFiles.map(({ text }) => text).join('');
  return {
    minified: Buffer.byteLength(code),
    gzipped: gzipSync(code, { level: 9 }).length,
    shares,
    code,
    warnings: warnings.map(({ text }) => text),
  };
}
