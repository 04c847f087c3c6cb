// Bundles the test pages from the built packages, as an application would, and serves them.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transformSync, type BuildOptions, type Plugin } from 'esbuild';
import { compile, compileModule } from 'svelte/compiler';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const OUT = new URL('../../out/e2e/pages/', import.meta.url);

const svelte = (generate: 'client' | 'server'): Plugin => ({
  name: 'svelte',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.svelte(\.[jt]s)?$/ }, ({ path }) => {
      const run = path.endsWith('.svelte') ? compile : compileModule;
      const text = readFileSync(path, 'utf8');
      const code = path.endsWith('.ts') ? transformSync(text, { loader: 'ts' }).code : text;
      const { js } = run(code, { generate, dev: true, filename: path });
      return { contents: js.code };
    }),
});

/** With `ESPALIER_SOURCES=1` the pages need no build, which makes a change quicker to try. */
const sources: Plugin = {
  name: 'sources',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^@espalier\// }, ({ path }) => {
      if (!process.env.ESPALIER_SOURCES) return undefined;
      const [, name, ...entry] = path.split('/');
      return { path: resolve(HERE, `../../packages/${name}/src/${entry.join('/') || 'index'}.ts`) };
    }),
};

// Development builds, because only those warn of a mismatch in hydration.
const SHARED: BuildOptions = {
  absWorkingDir: HERE,
  outdir: fileURLToPath(OUT),
  bundle: true,
  format: 'esm',
  target: 'es2022',
  conditions: ['development', 'svelte'],
  logLevel: 'error',
};

const buildPages = (): Promise<unknown> =>
  build({
    ...SHARED,
    entryPoints: ['view', 'vue', 'svelte', 'lit', 'worker', 'hydrate'].map(
      (name) => `pages/${name}.ts`,
    ),
    splitting: true,
    minifyWhitespace: true,
    plugins: [sources, svelte('client')],
    alias: { vue: 'vue/dist/vue.esm-bundler.js' },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
  });

const buildServer = (): Promise<unknown> =>
  build({
    ...SHARED,
    entryPoints: ['pages/server.ts'],
    platform: 'node',
    plugins: [sources, svelte('server')],
    outExtension: { '.js': '.mjs' },
    banner: {
      js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
    },
  });

/** Lit warns that it is a development build, and Vue holds components until its devtools answer. */
const QUIET = `litIssuedWarnings = new Set(['dev-mode']);
__VUE_DEVTOOLS_GLOBAL_HOOK__ = { emit() {} };`;

/** For `/NAME?strict`. The frameworks have policies of their own, and the view needs none. */
const policyOf = (name: string): string =>
  `style-src 'self'; require-trusted-types-for 'script'; trusted-types ${
    name === 'view' ? "'none'" : 'vue svelte-trusted-html lit-html default'
  }`;

const PAGE_STYLES = `body { margin: 0 } #before { display: block; height: 30px }
#host { width: 800px; height: 500px; margin: 10px 40px } .fill { height: 100% }`;

/** Only for the test's own Vue template, which is compiled in the page. It lets no markup through. */
const COMPILES = `trustedTypes.createPolicy('default', { createScript: (code) => code });`;

const pageOf = (script: string, content = ''): string => `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Espalier</title><link rel="icon" href="data:,">
<meta name="viewport" content="width=device-width">
<link rel="stylesheet" href="/page.css"><body><button id="before">Before</button>
<div id="host">${content}</div>
<button id="after">After</button><script>${QUIET}${/vue|hydrate/.test(script) ? COMPILES : ''}</script>
<script type="module" src="/${script}.js"></script>`;

/** `/NAME` runs pages/NAME.ts, and `/hydrate?…` comes rendered. Returns what stops the server. */
export default async function serve(): Promise<() => void> {
  await Promise.all([buildPages(), buildServer()]);
  const { renderPage } = await import(new URL('server.mjs', OUT).href);
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
    const name = pathname.slice(1);
    try {
      if (name === 'page.css')
        return response
          .writeHead(200, { 'content-type': 'text/css', 'cache-control': 'max-age=600' })
          .end(PAGE_STYLES);
      const isScript = name.endsWith('.js');
      const content = name === 'hydrate' ? await renderPage(searchParams) : '';
      const body = isScript ? readFileSync(new URL(name, OUT)) : pageOf(name, content);
      response.writeHead(200, {
        'content-type': isScript ? 'text/javascript' : 'text/html',
        'cache-control': 'max-age=600',
        ...(searchParams.has('strict') && { 'content-security-policy': policyOf(name) }),
      });
      response.end(body);
    } catch (error) {
      console.error(error);
      response.writeHead(500).end();
    }
  });
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  process.env.PAGES_URL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return () => server.close().closeAllConnections();
}
