import { createScene } from '@espalier/core/scene';
import { preset } from '@espalier/core';
import { describe, expect, it } from 'vitest';
import { edgesOf, warningsOf } from '../graph.fixture.js';
import { readGraph } from '../index.js';
import { readMermaid, type FileGraph } from '../mermaid.js';
import { FIGURES } from './shapes.js';

const flow = (body: string): FileGraph => readMermaid(`flowchart LR\n${body}`);
const states = (body: string): FileGraph => readMermaid(`stateDiagram-v2\n${body}`);
const parentsOf = ({ nodes }: FileGraph): object =>
  Object.fromEntries(nodes.flatMap(({ id, parent }) => (parent ? [[id, parent]] : [])));

describe('a node of a flowchart', () => {
  it.each([
    ['[x]', 'rectangle'],
    ['(x)', 'rounded-rectangle'],
    ['[(x)]', 'cylinder'],
    ['((x))', 'ellipse'],
    ['{x}', 'diamond'],
    ['{{x}}', 'hexagon'],
    ['[/x/]', 'parallelogram'],
    ['@{ shape: db, label: "x" }', 'cylinder'],
    ['@{\n  label: x\n  shape: tri\n}', 'triangle'],
  ])('%s is a %s', (written, shape) => {
    expect(flow(`a${written}`).nodes).toMatchObject([{ id: 'a', label: 'x', shape }]);
  });

  it('has a different look for each pair of brackets', () => {
    const pairs = [
      '[x]',
      '(x)',
      '([x])',
      '[[x]]',
      '((x))',
      '(((x)))',
      '>x]',
      '[/x/]',
      '[\\x\\]',
      '[/x\\]',
      '[\\x/]',
    ];
    const nodes = pairs.map((written) => flow(`a${written}`).nodes[0]);
    expect(nodes.every(({ label }) => label === 'x')).toBe(true);
    expect(new Set(nodes.map(({ shape, style }) => JSON.stringify([shape, style]))).size).toBe(
      pairs.length,
    );
  });

  it('holds its whole text in every shape', () => {
    const label = 'Pick the pears that are ripe before the first frost';
    const names = [...FIGURES].flatMap(([name, { symbol }]) => (symbol ? [] : name));
    const graph = flow(
      names.map((name, at) => `n${at}@{ shape: ${name}, label: "${label}" }`).join('\n'),
    );
    const scene = createScene(preset(graph), { nodeStyle: ({ style }) => style });
    expect(scene.nodes).toHaveLength(names.length);
    expect(JSON.stringify(scene)).not.toContain('…');
  });

  it.each([
    ['a["Pick (ripe) [pears]"]', 'Pick (ripe) [pears]'],
    ['a(Pick (ripe) pears)', 'Pick (ripe) pears'],
    ['a[A 5" pear; 100%% ripe]', 'A 5" pear; 100%% ripe'],
    ['a["/usr/"]', '/usr/'],
    ['a["One <br/> two<br>three\\nfour"]', 'One\ntwo\nthree\nfour'],
    ['a["#quot;#9829;#35; &amp; #12a;"]', '"♥# & #12a;'],
    ['a["List<String> #lt;b#gt; <script>"]', 'List<String> <b> <script>'],
    ['a["`One\n    two`"]', 'One\ntwo'],
    ['a["src/**/*.ts snake_case_name"]', 'src/**/*.ts snake_case_name'],
    ['a[First]\na[Last]\na', 'Last'],
  ])('reads the text of %j', (body, label) => {
    expect(flow(body).nodes).toMatchObject([{ label }]);
  });

  it('shows Markdown and HTML as runs', () => {
    for (const text of ['`**Ripe** _pears_`', '<b>Ripe</b> <i>pears</i>']) {
      const [{ label, style }] = flow(`a["${text}"]`).nodes;
      expect(label).toBe('Ripe pears');
      expect(style?.table?.rows).toMatchObject([
        [
          {
            text: [
              { text: 'Ripe', bold: true },
              { text: ' pears', italic: true },
            ],
          },
        ],
      ]);
    }
  });

  it('may have an unusual id', () => {
    const ids = [
      'my-app.v2',
      '梨',
      'R&D',
      'endpoint',
      'class',
      'style_1',
      '__proto__',
      'ns:x',
      'a@1.0',
    ];
    expect(
      flow(ids.map((id) => `${id} --> z`).join('\n')).edges.map(({ source }) => source),
    ).toEqual(ids);
  });
});

describe('a link', () => {
  it.each([
    ['a-->b', {}],
    ['a --- b', { style: { targetArrow: 'none' } }],
    ['a ---> b', { minLength: 2 }],
    ['a -- No ----> b', { label: 'No', minLength: 3 }],
    ['a-- "x --> y" -->b', { label: 'x --> y' }],
    ['a -->|"x | y"| b', { label: 'x | y' }],
    ['a --> |well-kept| b', { label: 'well-kept' }],
    ['a -..-> b', { minLength: 2, style: { dash: [4, 4] } }],
    ['a-. v1.2 .->b', { label: 'v1.2', style: { dash: [4, 4] } }],
    ['a == x ==> b', { label: 'x', style: { strokeWidth: 2.5 } }],
    ['a <--> b', { style: { sourceArrow: 'triangle' } }],
    ['a o--o b', { style: { sourceArrow: 'circle', targetArrow: 'circle' } }],
    ['a ~~~ b', { style: { opacity: 0, targetArrow: 'none' } }],
    ['a e1@--> b\ne1@{ animate: true }', { id: 'e1' }],
    ['a\n  --> b %% why', {}],
  ])('%j', (body, fields) => {
    const { nodes, edges } = flow(body);
    expect([nodes.length, edges]).toEqual([2, [{ source: 'a', target: 'b', ...fields }]]);
  });

  it('joins chains and lists', () => {
    expect(edgesOf(flow('a & b --> c & d -->|x| e; e --> a'))).toEqual([
      'a>c',
      'a>d',
      'b>c',
      'b>d',
      'c>e|x',
      'd>e|x',
      'e>a',
    ]);
  });

  it('has room for a styled or a long label', () => {
    const { edges, options } = flow(`a -->|<b>Ripe</b>| b -->|${'long '.repeat(20)}| c`);
    expect(edges.map((edge) => options.edgeLabelSize?.(edge)?.width)).toEqual([
      expect.closeTo(30, -1),
      undefined,
    ]);
    expect(options.edgeLabelWidth).toBe(180);
  });
});

describe('a subgraph', () => {
  it('has the nodes that it is the first to mention', () => {
    const graph = flow(
      'a --> b\nsubgraph one [The first]\n b\n subgraph two\n b --> c\n end\n d\nend\nsubgraph Two words\n d --> e\nend\na --> one',
    );
    expect(parentsOf(graph)).toEqual({ b: 'two', c: 'two', two: 'one', d: 'one', e: 'Two words' });
    expect(edgesOf(graph).at(-1)).toBe('a>The first');
  });

  it('has a direction if that differs from the one around it', () => {
    const { nodes } = flow(
      'subgraph a\ndirection TB\nsubgraph b\ndirection TB\nx\nend\nend\nsubgraph c\ndirection LR\nend',
    );
    expect(nodes.filter(({ isGroup }) => isGroup).map(({ direction }) => direction)).toEqual([
      'down',
      undefined,
      undefined,
    ]);
  });
});

describe('styles', () => {
  it('come from the default class, then classes, then the node', () => {
    const { nodes } = flow(`a:::hot --> b --> c
      class b,c hot
      classDef default stroke:#111,fill:#eee;
      classDef hot fill:rgb(255, 0, 0),stroke-dasharray: 5, 2,font-weight:bold
      style c fill:#00f,color:white,stroke-width:2px`);
    const hot = { stroke: '#111', fill: 'rgb(255, 0, 0)', dash: [5, 2], bold: true };
    expect(nodes.map(({ style }) => style)).toEqual([
      hot,
      hot,
      { ...hot, fill: '#00f', textColor: 'white', strokeWidth: 2 },
    ]);
  });

  it('fade a fill', () => {
    const { nodes } = flow('a & b\nstyle a fill-opacity:0\nstyle b fill-opacity:0.5,fill:#f00');
    expect(nodes.map(({ style }) => style?.fill)).toEqual(['none', '#ff000080']);
  });

  it('reach links by their numbers', () => {
    const { edges } = flow(
      'a --> b --> c\nlinkStyle default stroke:gray\nlinkStyle 1 stroke:red,fill:none',
    );
    expect(edges.map(({ style }) => style)).toEqual([{ stroke: 'gray' }, { stroke: 'red' }]);
  });

  it('allow only safe links, and no callback or URL', () => {
    const graph = flow(`a --> b --> c
      click a href "https://example.org/;x" "Opens" _blank
      click b "javascript:alert(1)"
      click c call run("x") "Runs"
      style b fill:url(x.png)`);
    expect(graph.nodes.map(({ style }) => style)).toEqual([
      { link: 'https://example.org/;x', tooltip: 'Opens' },
      undefined,
      { tooltip: 'Runs' },
    ]);
    expect(warningsOf(graph)).toEqual([
      expect.stringMatching(/fill:url/),
      expect.stringMatching(/^Line 4.*javascript/),
    ]);
  });

  it('warn once of each kind that is not drawn', () => {
    const graph = flow(
      'a[fa:fa-car Car] --> b[<img src="x.png"> Cart] --> c@{ shape: pear } --> d@{ shape: plum }',
    );
    expect(edgesOf(graph)[0]).toBe('Car>Cart');
    expect(warningsOf(graph)).toEqual([
      expect.stringContaining('icons or images'),
      expect.stringContaining('"pear"'),
    ]);
  });
});

describe('a state diagram', () => {
  it('has a start and an end in each composite state', () => {
    const graph = states(
      '[*] --> A\nstate "At work" as A {\n [*] --> b : go: now\n b --> [*]\n}\nA --> [*]',
    );
    expect(edgesOf(graph)).toEqual([
      '[*] start>At work',
      '[*] start of A>b|go: now',
      'b>[*] end of A',
      'At work>[*] end',
    ]);
    expect(parentsOf(graph)).toEqual({ '[*] start of A': 'A', b: 'A', '[*] end of A': 'A' });
  });

  it('has concurrent regions', () => {
    expect(parentsOf(states('state A {\n a\n --\n [*] --> b\n}'))).toEqual({
      a: 'A region 1',
      b: 'A region 2',
      '[*] start of A region 2': 'A region 2',
      'A region 1': 'A',
      'A region 2': 'A',
    });
  });

  it('turns forks across the flow', () => {
    const { nodes } = states('direction LR\nstate f <<fork>>\nstate c <<choice>>');
    expect(nodes).toMatchObject([
      { label: '', width: 7, height: 80 },
      { label: '', shape: 'diamond' },
    ]);
  });

  it('has descriptions, notes and classes', () => {
    const graph = states(
      'a : Name\na : entry / x\na:::hot --> b\nclassDef hot fill:red\nnote left of b\n One\n two\nend note\nnote right of a : Three',
    );
    expect(edgesOf(graph)).toEqual(['Name\nentry / x>b', 'One\ntwo>b', 'Name\nentry / x>Three']);
    expect(graph.nodes[0].style).toMatchObject({ fill: 'red', table: { rows: [[{}], [{}]] } });
  });
});

describe('the file', () => {
  it('has a title and settings', () => {
    const graph = readGraph(
      '---\ntitle: "Harvest: May"\nconfig:\n  flowchart:\n    curve: stepAfter\n---\n%%{init: {"flowchart": {"rankSpacing": 80}}}%%\ngraph BT\naccTitle: x\na',
    );
    expect(graph).toMatchObject({ caption: { text: 'Harvest: May' }, nodes: [{ id: 'a' }] });
    expect(graph.options).toEqual({ direction: 'up', routing: 'orthogonal', layerSpacing: 80 });
  });

  it('may be Markdown, whose first readable diagram is drawn', () => {
    const fence = (body: string): string => `\`\`\`mermaid\n${body}\n\`\`\`\n`;
    const [pie, chart] = [fence('pie'), fence('graph TD\n a --> b')];
    for (const text of [`<p>Farm</p>\n${pie}Text\n${chart}More`, `${chart}\n${pie}`]) {
      const graph = readGraph(text, { fileName: 'README.md' });
      expect([edgesOf(graph), warningsOf(graph)]).toEqual([
        ['a>b'],
        [expect.stringContaining('2 Mermaid diagrams')],
      ]);
    }
  });

  it.each([
    ['graph TD\na[Pick --> b[Pack]\n', /^Line 2: .*"\[" is never closed/],
    ['graph TD\na --> b\nb -> c', /^Line 3: .*"-> c" where a link/],
    ['graph TD\na -- b\nb --> c', /^Line 2: .*never finished/],
    ['graph TD\na -->', /^Line 2: .*where a node should be/],
    ['graph TD\nsubgraph a\nb', /^Line 2: .*no "end"/],
    ['stateDiagram\nstate a {\nb', /^Line 2: .*never closed/],
    ['Text\n\n```mermaid\ngraph TD\nend\n```', /^Line 5: .*no "subgraph"/],
  ])('is refused if it is %j', (text, message) => {
    expect(() => readMermaid(text)).toThrow(message);
  });
});

it('reads a state of several words as one, with a warning', () => {
  const { nodes, warnings } = states('[*] --> Not started\nNot started --> Done (ok) : pick');
  expect(nodes.slice(1).map(({ id }) => id)).toEqual(['Not started', 'Done (ok)']);
  expect(warnings).toEqual([{ line: 2, message: expect.stringContaining('space in its id') }]);
});
