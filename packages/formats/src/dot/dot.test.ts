import { LayoutError } from '@espalier/core';
import { labelSize } from '@espalier/core/scene';
import { describe, expect, it } from 'vitest';
import { readDot } from '../dot.js';

const read = (body: string) => readDot(`digraph G {\n${body}\n}`);
const pairs = (body: string) => read(body).edges.map(({ source, target }) => `${source}>${target}`);
const node = (attributes: string) => read(`a [${attributes}]`).nodes[0];
const edge = (attributes: string) => read(`a -> b [${attributes}]`).edges[0];
const warnings = (body: string) => read(body).warnings.map(({ message }) => message);

describe('statements', () => {
  it('expands chains, lists and subgraphs', () => {
    expect(pairs('a -> b -> c')).toEqual(['a>b', 'b>c']);
    expect(pairs('{a b} -> c; d, e -> f')).toEqual(['a>c', 'b>c', 'd>f', 'e>f']);
    expect(pairs('a -> subgraph s { b -> { c } }')).toEqual(['b>c', 'a>b', 'a>c']);
    expect(pairs('subgraph s { a } subgraph s { b } -> c')).toEqual(['a>c', 'b>c']);
  });

  it('keeps names as they are written', () => {
    const { nodes } = read('007 7 "x" + "y" "p\\\nq" "\\"" /* no */ Constructor __proto__ # no');
    const ids = ['007', '7', 'xy', 'pq', '"', 'Constructor', '__proto__'];
    expect(nodes.map(({ id }) => id)).toEqual(ids);
  });

  it('applies a default to what is made after it, within its subgraph', () => {
    const { nodes } = read('a; NODE [shape=box]; b; { node [shape=diamond]; a; c } d [shape=""] e');
    const shapes = ['ellipse', 'rectangle', 'diamond', 'ellipse', 'rectangle'];
    expect(nodes.map(({ shape }) => shape)).toEqual(shapes);
  });

  it('merges repeated edges of a strict graph', () => {
    const { edges, isDirected } = readDot('strict graph { a -- b [weight=2]; b:n -- a [label=x] }');
    expect(isDirected).toBe(false);
    expect(edges).toEqual([
      {
        source: 'a',
        target: 'b',
        weight: 2,
        label: 'x',
        targetSpot: 'top',
        style: { targetArrow: 'none' },
      },
    ]);
    expect(readDot('strict digraph { a -> b -> a -> b }').edges).toHaveLength(2);
  });

  it('reads a long chain without the stack', () => {
    expect(pairs(`${'a -> '.repeat(20_000)}b`)).toHaveLength(20_000);
  });
});

describe('labels', () => {
  it('resolves escapes and entities', () => {
    expect(node(String.raw`label="\N in \G\lx\\n &amp; &#x3b1;&beta;\r"`).label).toBe(
      'a in G\nx\\n & αβ',
    );
    expect(edge(String.raw`label="\E \T \H"`).label).toBe('a->b a b');
    expect(edge('xlabel=side').label).toBe('side');
  });

  it('turns records and tables into lines', () => {
    expect(node(String.raw`shape=record label="<p> a \| b|c"`).label).toBe('a | b | c');
    expect(node('shape=record label="{Pear|{ripe|soft}}"').label).toBe('Pear\nripe | soft');
    const table =
      '<table><tr><td><b>x</b> &lt; y</td><td>z</td></tr><!-- no --><tr><td>1<br/>2</td></tr></table>';
    expect(node(`label=<${table}>`)).toMatchObject({
      label: 'x < y | z\n1\n2',
      data: { label: table },
    });
    expect(warnings('a [shape=record label="{x"]')[0]).toMatch(/^Line 2: .*plain text/);
  });

  it('reads the charset', () => {
    const bytes = Buffer.from('digraph { charset="latin-1"; "pêche" }', 'latin1');
    expect(readDot(bytes)).toMatchObject({ nodes: [{ id: 'pêche' }], warnings: [] });
  });
});

describe('nodes', () => {
  it('takes a size as the least, unless it is fixed', () => {
    const label = 'a rather long label';
    expect(node('width=2 height=1')).toMatchObject({ width: 144, height: 72 });
    expect(node(`shape=box width=0.2 fontsize=20 label="${label}"`).width).toBe(
      labelSize(label, { fontSize: 20 }).width,
    );
    expect(node(`width=0.5 fixedsize=true label="${label}"`).width).toBe(36);
    const circle = node(`shape=circle label="${label}"`);
    expect(circle.width).toBe(circle.height);
    expect(node('shape=point')).toMatchObject({ label: '', width: 5, height: 5 });
  });

  it.each([
    ['green', '#00ff00'],
    ['/svg/green', '#008000'],
    ['Light Grey', '#d3d3d3'],
    ['grey40', '#666666'],
    ['red3', '#cd0000'],
    ['0.5, 1 1', '#00ffff'],
    ['#AABBCC80', '#aabbcc80'],
    ['/blues3/3', '#3182bd'],
    ['red;0.3:blue', '#ff0000'],
    ['transparent', 'none'],
  ])('reads the colour %s', (color, fill) => {
    expect(node(`style=filled fillcolor="${color}"`).style).toEqual({ fill });
  });

  it('reads styles', () => {
    expect(node('style="rounded,dashed,bold" shape=box colorscheme=blues3 color=3')).toMatchObject({
      shape: 'rounded-rectangle',
      style: { dash: [5, 3], strokeWidth: 2, stroke: '#3182bd' },
    });
    expect(node('style=invis').style).toEqual({ opacity: 0 });
    expect(node('shape=plaintext').style).toEqual({ stroke: 'none', fill: 'none' });
    expect(read('bgcolor=black; a -> b [color=white]').edges[0].style).toBeUndefined();
  });

  it('reads positions in inches or points', () => {
    expect(node('pos="1,2!"')).toMatchObject({ x: 72, y: -144, fixed: true });
    expect(read('bb="0,0,9,9"; a [pos="1,2"]').nodes[0]).toMatchObject({ x: 1, y: -2 });
  });

  it('keeps what it does not honour, and warns once of a bad value', () => {
    const graph = read('label=Title; node [width=wide URL=u]; a b');
    expect(graph.data).toEqual({ label: 'Title' });
    expect(graph.nodes[1].data).toEqual({ width: 'wide', URL: 'u' });
    expect(graph.warnings).toEqual([{ line: 2, message: expect.stringContaining('width="wide"') }]);
    expect(() => readDot('graph { a [color=rouge] }', { strict: true })).toThrow(/rouge/);
  });
});

describe('edges', () => {
  it('reads directions and arrows', () => {
    expect(edge('dir=back').style).toEqual({ sourceArrow: 'triangle', targetArrow: 'none' });
    expect(edge('dir=both arrowtail=crow arrowhead=empty').style).toEqual({
      sourceArrow: 'crows-foot',
      targetArrow: 'open',
    });
    expect(edge('arrowhead=oboxlinv').style?.targetArrow).toMatchObject({ inset: 15 });
  });

  it('ends at compass points and fields', () => {
    const { nodes, edges, warnings } = read(
      'r [shape=record width=2 label="<x> o|<y> o"]; r:x -> a:ne; a -> r:y [tailport=w]; a:z -> r',
    );
    expect(nodes[0].ports).toEqual([
      { id: 'x:bottom', side: 'bottom', offset: 36 },
      { id: 'y:top', side: 'top', offset: 108 },
    ]);
    expect(edges[0]).toMatchObject({ sourcePort: 'x:bottom', targetSpot: 'top-right' });
    expect(edges[1]).toMatchObject({ sourceSpot: 'left', targetPort: 'y:top' });
    expect(warnings).toHaveLength(1);
  });

  it('ends at clusters in a compound graph', () => {
    const body = 'subgraph cluster_1 { b } a -> b [lhead=cluster_1]';
    expect(pairs(body)).toEqual(['a>b']);
    expect(pairs(`compound=true; ${body}`)).toEqual(['a>cluster_1']);
    expect(warnings(`compound=true; ${body} [ltail=cluster_1]`)[0]).toMatch(/does not hold "a"/);
  });
});

describe('the graph', () => {
  it('makes groups of clusters', () => {
    const { nodes, warnings } = read(`cluster_a
      subgraph cluster_a { x; subgraph in { cluster=true; y } label=A; bgcolor=red }
      subgraph cluster_b { x }`);
    expect(nodes.map(({ id, parent }) => [id, parent])).toEqual([
      ['cluster_a', undefined],
      ['x', 'cluster_a (2)'],
      ['y', 'in'],
      ['cluster_a (2)', undefined],
      ['in', 'cluster_a (2)'],
    ]);
    expect(nodes[3]).toMatchObject({ label: 'A', style: { fill: '#ff0000' } });
    expect(warnings[0].line).toBe(4);
  });

  it('gives its wishes as options', () => {
    const { options, edges } = read(`rankdir=RL splines=ortho nodesep=0.5 ranksep="1 equally"
      {rank=same a b} {rank=min c} {rank=sink d} a -> c [constraint=false minlen=2] c -> d`);
    expect(options).toMatchObject({
      direction: 'left',
      routing: 'orthogonal',
      nodeSpacing: 36,
      layerSpacing: 72,
      sameLayer: [['a', 'b']],
      firstLayer: ['c'],
      lastLayer: ['d'],
    });
    expect(edges.map((one) => options.affectsLayering?.(one))).toEqual([false, true]);
    expect(edges[0].minLength).toBe(2);
    expect(warnings('{rank=min a} {rank=same a b} {rank=max b}')[0]).toMatch(/first and last/);
  });

  it('reads the first of several graphs', () => {
    expect(readDot('graph { a }\ngraph { b }').warnings[0].message).toMatch(/^Line 2: another/);
    expect(readDot('graph { a };').warnings).toEqual([]);
  });
});

describe('errors', () => {
  it.each([
    ['a -> b', /^Line 1: found "a" where a graph should start/],
    ['digraph {\n a -> b\n', /^Line 1: the "{" here is never closed/],
    ['digraph {\n a [label="x]\n}', /^Line 2: the string here is never closed/],
    ['digraph {\n a [label=<<b>x]\n}', /^Line 2: the "<" here is never closed/],
    ['digraph {\n /* a\n}', /^Line 2: the comment here is never closed/],
    ['digraph {\n a ->\n}', /^Line 3: .* an edge needs a node/],
    ['digraph {\n a -> node\n}', /^Line 2: .* keyword/],
    ['digraph {\n a [bold]\n}', /^Line 2: .* name=value/],
    ['graph {\n\n a -> b }', /^Line 3: edges of a graph are written "--"/],
    [`graph { ${'{'.repeat(300)}${'}'.repeat(300)} }`, /nested more than 256/],
    [`graph { ${'{'.repeat(30_000)}${'}'.repeat(30_000)} }`, /nested more than 256/],
  ])('names the line and the cause (%#)', (text, message) => {
    expect(() => readDot(text)).toThrow(LayoutError);
    expect(() => readDot(text)).toThrow(message);
  });

  it('refuses what a small file would multiply into', () => {
    const many = `{${Array.from({ length: 5000 }, (_, at) => at).join(' ')}}`;
    expect(() => read(`${many} -> ${many}`)).toThrow(/limits\.edges/);
    const repeated = `graph { node [label="${'x'.repeat(1000)}"] ${many} }`;
    expect(() => readDot(repeated, { limits: { bytes: 1e5 } })).toThrow(/limits\.bytes/);
  });
});
