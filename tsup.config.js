// The one build configuration. A package's entries are read from its own manifest:
// an export of ./dist/NAME.js is built from src/NAME.ts.
import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const { exports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));

export default defineConfig({
  entry: Object.values(exports)
    .filter((target) => target.default)
    .map((target) => target.default.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts')),
  format: 'esm',
  target: 'es2022',
  splitting: true,
  dts: true,
  clean: true,
});
