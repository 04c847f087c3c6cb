// The one build configuration. A package's entries are read from its own manifest:
// an export of ./dist/NAME.js is built from src/NAME.ts.
import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const { exports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));

// Splitting leaves imports that only keep the order in which chunks run. Our chunks have no side
// effects, so these load code for nothing, and bundlers warn that they ignore them.
const dropBareChunkImports = {
  name: 'drop-bare-chunk-imports',
  renderChunk: (code) => ({ code: code.replace(/^import "\.\.?\/chunk-\w+\.js";\n/gm, '') }),
};

export default defineConfig({
  entry: Object.values(exports)
    .filter((target) => target.default)
    .map((target) => target.default.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts')),
  format: 'esm',
  target: 'es2022',
  splitting: true,
  // The tests check the types, so the build need not.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  removeNodeProtocol: false,
  plugins: [dropBareChunkImports],
});
