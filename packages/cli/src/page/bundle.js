// Part of the build: writes dist/pages/FAMILY.js, the script of a page, for each package of layouts.
// It reads the other packages' sources, so the tests can run it without a build.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const sources = {
  name: 'sources',
  setup: ({ onResolve, resolve }) =>
    onResolve({ filter: /^@espalier\// }, ({ path, kind }) => {
      const [, folder, ...entry] = path.split('/');
      return resolve(`./${folder}/src/${entry.join('/') || 'index'}.ts`, {
        kind,
        resolveDir: pathOf('../../..'),
      });
    }),
};

const bundle = (contents, options) =>
  build({
    stdin: { contents, resolveDir: pathOf('.') },
    plugins: [sources],
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'warning',
    ...options,
  });

// Node cannot import TypeScript, so the list is compiled first.
const list = await bundle("export * from '@espalier/layouts';", { format: 'esm', write: false });
const { exportsByFamily } = await import(
  `data:text/javascript,${encodeURIComponent(list.outputFiles[0].text)}`
);

for (const [family, names] of Object.entries(exportsByFamily())) {
  await bundle(
    `import { ${names} } from '@espalier/${family}';
    import { showPage } from './browser.js';
    showPage({ ${names} });`,
    { format: 'iife', outfile: pathOf(`../../dist/pages/${family}.js`) },
  );
}
