import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { camelCase, LAYOUTS, type LayoutName } from '@espalier/layouts';
import { failure } from '../errors.js';
import type { Plan } from '../plan.js';
import type { PageData } from './browser.js';

/** Where bundle.js puts the scripts: beside this file, once it is built. */
const SCRIPTS = import.meta.url.endsWith('.ts') ? '../../dist/pages/' : './pages/';

const STYLE = `
html, body, #view { height: 100%; margin: 0; }
body { font: 13px Helvetica, Arial, sans-serif; display: grid; grid-template: minmax(0, 1fr) auto / 100%; }
footer { display: flex; gap: 6px; align-items: center; padding: 6px 12px; border-top: 1px solid #8884; }
#status { flex: 1; opacity: 0.75; }
button { font: inherit; min-width: 32px; padding: 4px 10px; white-space: nowrap; }
`;

const escapeText = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** With no `<`, nothing in it can end its element or start a comment. */
const escapeJson = (data: PageData): string =>
  JSON.stringify(data).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** One HTML page that needs nothing else. Its policy lets it run its own script, and load nothing. */
export async function pageOf(
  name: LayoutName,
  plan: Plan,
  look: Omit<PageData, 'layout' | 'plan'>,
): Promise<string> {
  const { title, theme } = look;
  const file = new URL(`${SCRIPTS}${LAYOUTS[name].family}.js`, import.meta.url);
  const script = await readFile(file, 'utf8').catch(failure("Cannot read the page's script"));
  const hash = createHash('sha256').update(script).digest('base64');
  const layout = camelCase(name);
  const [click, undo] =
    name === 'family'
      ? ['a person to see their relatives', 'Show everyone']
      : ['a node to collapse or expand it', 'Expand all'];
  // The file's other columns are not drawn, and may be private.
  const graph = {
    ...plan.graph,
    nodes: plan.graph.nodes.map((node) => ({ ...node, data: undefined })),
    edges: plan.graph.edges.map((edge) => ({ ...edge, data: undefined })),
  };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${theme ?? 'light'}">
<title>${escapeText(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<main id="view"><noscript>This diagram needs JavaScript.</noscript></main>
<footer>
<span id="status">Drag to pan, scroll to zoom, and click ${click}.</span>
<button id="expand" disabled>${undo}</button>
<button id="out" aria-label="Zoom out">−</button>
<button id="in" aria-label="Zoom in">+</button>
<button id="fit">Fit</button>
</footer>
<script id="data" type="application/json">${escapeJson({ layout, plan: { ...plan, graph }, ...look })}</script>
<script>${script}</script>
</body>
</html>
`;
}
