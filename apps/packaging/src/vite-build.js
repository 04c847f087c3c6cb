// Builds the pages named on the command line, in the current folder. Prints only warnings.
import { writeFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';

const names = process.argv.slice(2);
for (const name of names) {
  writeFileSync(
    `${name}.html`,
    `<!doctype html><link rel="icon" href="data:,"><div id="app"></div>
    <script type="module" src="./${name}.ts"></script>`,
  );
}

console.warn = console.log;
await build({
  configFile: false,
  logLevel: 'warn',
  plugins: [svelte({ configFile: false })],
  build: { rolldownOptions: { input: names.map((name) => `${name}.html`) } },
});
