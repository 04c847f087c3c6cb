import type { DefaultTheme } from 'vitepress';
import { publicEntries } from './api/entries.js';

const group = (text: string, pages: Record<string, string>): DefaultTheme.SidebarItem => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `/${page}` })),
});

export default [
  group('Start', {
    'getting-started': 'Getting started',
    choosing: 'Choosing a layout',
    input: 'Input and options',
    results: 'Results',
  }),
  group('Layouts', {
    tree: 'Trees',
    layered: 'Layered',
    flowchart: 'Flowcharts',
    family: 'Family trees',
    force: 'Forces',
    circular: 'Circles',
    grid: 'Grid',
    edges: 'Edges',
    route: 'Routing around nodes',
  }),
  group('Showing a graph', {
    rendering: 'SVG and Canvas',
    content: 'Tables, text and links',
    view: 'Live diagrams',
    editing: 'Editing',
    widgets: 'Buttons, minimap and popover',
    frameworks: 'Vue, Svelte and Lit',
    workers: 'Workers',
    slim: 'Slim entries',
  }),
  group('Files', {
    formats: 'Reading files',
    tables: 'Edge lists and org tables',
    dot: 'DOT',
    mermaid: 'Mermaid',
    graphml: 'GraphML and GEXF',
    gedcom: 'GEDCOM',
    'text-formats': 'Outlines, matrices and other text',
    command: 'The command',
  }),
  group('Coming from', {
    dagre: 'dagre',
    elkjs: 'elkjs',
    d3: 'd3',
    cytoscape: 'Cytoscape.js',
    gojs: 'GoJS',
  }),
  group('Reference', {
    drawing: 'The drawing format',
    errors: 'Errors and limits',
    'writing-a-layout': 'Writing a layout',
    benchmarks: 'Benchmarks',
  }),
  {
    ...group('API', Object.fromEntries(publicEntries().map(({ name }) => [`api/${name}`, name]))),
    link: '/api/',
    collapsed: true,
  },
];
