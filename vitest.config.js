import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  // Tests run on the sources, so that a change needs no build before it is tested.
  resolve: {
    alias: [
      { find: /^@espalier\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@espalier\/([\w-]+)\/([\w/-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/{src,manual}/**/*.test.ts', 'scripts/**/*.test.js'],
    // Only a guard against hangs: speed is measured in the benchmark.
    testTimeout: 180_000,
    isolate: false,
    // The largest graphs make many short-lived objects, and a larger nursery collects them for less.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64'],
    // By default one core is left idle, which on a machine with two is half of it.
    maxWorkers: '100%',
  },
});
