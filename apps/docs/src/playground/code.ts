// The program that shows what the playground shows.
import type { FileGraph } from '@espalier/formats';
import { camelCase, LAYOUTS } from '@espalier/layouts';
import { codeOf } from './fields.js';
import { textFormatOf } from './read.js';
import { additions, type Request, type Values } from './request.js';
import type { State } from './state.js';

/** A longer text is fetched by the program, and not written into it. */
const LONGEST_TEXT = 6000;

function objectOf(values: Values): string {
  const lines = Object.entries(values).map(([name, { code }]) => `    ${name}: ${code},\n`);
  return `{\n${lines.join('')}  }`;
}

function importsOf(
  { layout, renderer, settings }: State,
  file: FileGraph,
  { options, router }: Request,
): string[] {
  const inner = options.groupLayout && settings.groupLayout;
  const imports = [
    [LAYOUTS[layout].family, camelCase(layout)],
    file.format === 'markdown' ? ['formats/async', 'readGraphAsync'] : ['formats', 'readGraph'],
    ['view', 'createView'],
    ...(inner ? [[inner, inner]] : []),
    ...(router ? [['route', 'route']] : []),
    ...(renderer === 'canvas' ? [['render-canvas', 'canvasRenderer']] : []),
  ];
  const lines = imports
    .sort()
    .map(([from, name]) => `import { ${name} } from '@espalier/${from}';`);
  return [...new Set(lines)];
}

export function programOf(state: State, text: string, file: FileGraph, request: Request): string {
  const { options, router, isStable } = request;
  const format = textFormatOf(file);
  const isInline = text.length <= LONGEST_TEXT || format !== file.format;
  const content = isInline
    ? `\`${text.replace(/[\\`]|\$\{/g, '\\$&')}\``
    : `await (await fetch(${codeOf(state.fileName)})).arrayBuffer()`;
  const reader = file.format === 'markdown' ? 'await readGraphAsync' : 'readGraph';
  const pushes = Object.entries(additions(file, state.added)).flatMap(([list, items]) =>
    items.map((item) => `  graph.${list}.push(${codeOf(item)});`),
  );
  const edgeStyle = file.isDirected ? 'edge.style' : "({ targetArrow: 'none', ...edge.style })";
  const settings = [
    'graph',
    `layout: ${camelCase(state.layout)}`,
    Object.keys(options).length > 0 && `options: ${objectOf(options)}`,
    router &&
      `router: (placed, kept) => route(placed, ${objectOf(router).replace('{', '{\n    ...kept,')})`,
    state.renderer === 'canvas' && 'renderer: canvasRenderer()',
    isStable && 'stable: true',
    state.collapsed.length > 0 && `collapsed: ${codeOf(state.collapsed)}`,
    file.colors && 'theme: graph.theme,\n  colors: graph.colors',
    file.caption && 'caption: graph.caption',
    'nodeStyle: (node) => node.style',
    'groupStyle: (group) => group.style',
    `edgeStyle: (edge) => ${edgeStyle}`,
    'draggable: true',
  ];
  return [
    ...importsOf(state, file, request),
    '',
    'const graph = await load();',
    '',
    "createView(document.body.appendChild(document.createElement('div')), {",
    ...settings.flatMap((line) => (line ? `  ${line},` : [])),
    '});',
    '',
    'async function load() {',
    `  const graph = ${reader}(${content}, { format: '${format}' });`,
    ...pushes,
    '  return graph;',
    '}',
    '',
  ].join('\n');
}
