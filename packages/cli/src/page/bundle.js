// Part of the build: writes dist/pages/FAMILY.js, the script of a page, for each package of layouts.
// It reads the other packages' sources, so the tests can run it without a build.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const LAYOUTS = {
  core: 'preset, random',
  tree: 'tree, radial, balloon, mindmap, breadthFirst',
  layered: 'layered',
  circular: 'circular, concentric',
  grid: 'grid',
  force: 'force, springElectrical, fruchtermanReingold, cose',
};

const packages = [...Object.keys(LAYOUTS), 'route', 'render-svg', 'view'];
const alias = Object.fromEntries(
  [...packages, 'core/internal', 'core/scene', 'core/toolkit'].map((name) => {
    const [folder, entry = 'index'] = name.split('/');
    return [`@espalier/${name}`, pathOf(`../../../${folder}/src/${entry}.ts`)];
  }),
);

for (const [family, names] of Object.entries(LAYOUTS)) {
  await build({
    stdin: {
      contents: `import { ${names} } from '@espalier/${family}';
        import { showPage } from './browser.js';
        showPage({ ${names} });`,
      resolveDir: pathOf('.'),
    },
    outfile: pathOf(`../../dist/pages/${family}.js`),
    alias,
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    logLevel: 'warning',
  });
}
