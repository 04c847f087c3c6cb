// The one build configuration. A package's entries are read from its own manifest:
// an export of ./dist/NAME.js is built from src/NAME.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'tsup';
import { arrangeTogether } from './scripts/shrink/arrange.js';
import { namesFileOf, SHRUNK } from './scripts/shrink/sources.js';
import { tighten } from './scripts/shrink/tighten.js';

const { name, exports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));

// Splitting leaves imports that only keep the order in which chunks run. Our chunks have no side
// effects, so these load code for nothing, and bundlers warn that they ignore them.
const dropBareChunkImports = {
  name: 'drop-bare-chunk-imports',
  renderChunk: (code) => ({ code: code.replace(/^import "\.\.?\/chunk-\w+\.js";\n/gm, '') }),
};

const entry = Object.values(exports)
  .filter((target) => target.default)
  .map((target) => target.default.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts'));

/** Files share a chunk only if the same entries reach them. This makes `files` reach some more. */
const gather = (files, reachedBy) => ({
  name: 'gather',
  setup({ initialOptions, onLoad }) {
    initialOptions.logOverride = { 'ignored-bare-import': 'silent' };
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const own = files.find((file) => resolve(file) === path);
      if (!own) return undefined;
      const imports = reachedBy(own).map((file) => `import ${JSON.stringify(resolve(file))};`);
      return { contents: imports.join('') + readFileSync(path, 'utf8'), loader: 'ts' };
    });
  },
});

const BASE = ['src/layouts/preset-definition.ts', 'src/features/read-all.ts'];
const GATHER = {
  // It would be cut into dozens of chunks, and Node takes most of a millisecond to load each. So its
  // entries all reach the layout that the view needs at once, and those for layouts all that the
  // algorithms use.
  '@espalier/core': gather(entry, (own) =>
    /view|scene|input/.test(own) ? BASE : [...BASE, 'src/internal/algorithms.ts'],
  ),
  // An application's bundler would part what the module that comes later uses from what it does not,
  // and two chunks compress worse than one.
  '@espalier/view': gather([...entry, 'src/on-demand.ts'], () => ['src/create-view.ts']),
};

// So that Node loads few files, a family of layouts, which has a slim entry, takes core through one.
const useOneCoreEntry = {
  name: 'use-one-core-entry',
  renderChunk: (code) => ({
    code: code.replace(
      /from "@espalier\/core(?!.*router).*"/g,
      'from "@espalier/core/internal/algorithms"',
    ),
  }),
};

// See "Small bundles" in CONTRIBUTING.md.
const folder = name.split('/')[1];
const isShrunk = SHRUNK.includes(folder);

function shortenNames(options) {
  options.inject = [resolve('../../scripts/shrink/math.js')];
  options.mangleCache = JSON.parse(readFileSync(namesFileOf(folder), 'utf8'));
  options.mangleProps = new RegExp(`^(${Object.keys(options.mangleCache).join('|')})$`);
}

const tightenChunks = {
  name: 'tighten-chunks',
  renderChunk: async (code) => ({
    code: await tighten(code, { usesDom: /view|render/.test(folder) }),
  }),
};

/** How many moves the search tries. Each takes some milliseconds, and further ones gain little. */
const TRIES = 4000;

// Every full layout has the two largest files of core, of which one imports the other.
const arrangeCore = {
  name: 'arrange-core',
  buildEnd({ writtenFiles }) {
    const files = writtenFiles
      .toSorted((a, b) => b.size - a.size)
      .slice(0, 2)
      .map(({ name: path }) => ({ path, code: readFileSync(path, 'utf8') }))
      .sort((a, b) => a.code.startsWith('import') - b.code.startsWith('import'));
    const codes = arrangeTogether(
      files.map(({ code }) => code),
      TRIES,
    );
    files.forEach(({ path }, at) => writeFileSync(path, codes[at]));
  },
};

export default defineConfig({
  entry,
  format: 'esm',
  target: 'es2022',
  splitting: true,
  // The tests check the types, so the build need not.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  removeNodeProtocol: false,
  esbuildPlugins: name in GATHER ? [GATHER[name]] : [],
  esbuildOptions: isShrunk ? shortenNames : undefined,
  plugins: [
    dropBareChunkImports,
    ...('./slim' in exports ? [useOneCoreEntry] : []),
    ...(isShrunk ? [tightenChunks] : []),
    ...(folder === 'core' ? [arrangeCore] : []),
  ],
});
