import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type OutputFile, type Plugin } from 'esbuild';

/** What an application gets when it imports one name from a built package. */
export interface Bundle {
  /** Bytes of the chunks that load at once, each gzipped alone. */
  minified: number;
  gzipped: number;
  /** Gzipped bytes of the chunks that load on demand. */
  later: number;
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

const gzipped = (chunks: OutputFile[]): number =>
  chunks.reduce((sum, { text }) => sum + gzipSync(text, { level: 9 }).length, 0);

/**
 * Bundles one export of an entry under `root`, such as `tree` or `tree/slim`, with all that it needs.
 * `beside` is a name from the same package's main entry, to be bundled with it.
 */
export async function bundle(
  root: string,
  from: string,
  name: string,
  beside?: string,
): Promise<Bundle> {
  const packages = resolve(root, 'packages');
  const [folder = from, entry = 'index'] = from.split('/');
  const { outputFiles, metafile, warnings } = await build({
    stdin: {
      contents: `export { ${name} } from './dist/${entry}.js';${beside ? `export { ${beside} } from './dist/index.js';` : ''}`,
      resolveDir: resolve(packages, folder),
    },
    absWorkingDir: packages,
    bundle: true,
    splitting: true,
    outdir: '.',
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
  const first = new Set(['stdin.js']);
  for (const chunk of first) {
    const { inputs = {}, imports = [] } = metafile.outputs[chunk] ?? {};
    for (const { path, kind, external } of imports)
      if (kind === 'import-statement' && !external) first.add(path);
    for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
      const owner = /^([\w-]+)\/dist\//.exec(path)?.[1] ?? 'other';
      if (bytesInOutput > 0) shares.set(owner, (shares.get(owner) ?? 0) + bytesInOutput);
    }
  }
  const atOnce = outputFiles.filter(({ path }) => first.has(basename(path)));
  const code = atOnce.map(({ text }) => text).join('');
  return {
    minified: Buffer.byteLength(code),
    gzipped: gzipped(atOnce),
    later: gzipped(outputFiles) - gzipped(atOnce),
    shares,
    code,
    warnings: warnings.map(({ text }) => text),
  };
}
