// What a file shows beyond its graph: tables, fonts, titles and further labels.
import { createScene, labelSize, measureTable, type Table } from '@espalier/core/scene';
import { layered } from '@espalier/layered';
import { describe, expect, it } from 'vitest';
import { readDot } from '../dot.js';

const { raw } = String;
const read = (body: string) => readDot(`digraph G {\n${body}\n}`);
const node = (attributes: string) => read(`a [${attributes}]`).nodes[0];
const edge = (attributes: string) => read(`a -> b [${attributes}]`).edges[0];
const tableOf = (attributes: string) => node(attributes).style?.table;
const html = (label: string) => tableOf(`shape=plain label=<${label}>`);
const group = (body: string) => read(`subgraph cluster { a ${body} }`).nodes[1];

function draw(body: string) {
  const graph = read(body);
  const result = layered(graph, graph.options);
  const styleOf = <Style>({ style }: { style?: Style }) => style;
  const styles = { nodeStyle: styleOf, groupStyle: styleOf, edgeStyle: styleOf };
  const scene = createScene(result, { ...styles, caption: graph.caption });
  return { graph, scene, drawing: result.toJSON() };
}

describe('lines of text', () => {
  it('aligns them, and keeps their indentation', () => {
    expect(node(raw`shape=box label="if ripe:\l    pick()\l"`)).toMatchObject({
      label: 'if ripe:\n    pick()',
      style: { align: 'left' },
    });
    expect(tableOf(raw`label="a\lb\rc"`)?.rows[0][0]).toMatchObject({
      text: [
        { text: 'a', align: 'left' },
        '\n',
        { text: 'b', align: 'right' },
        '\n',
        { text: 'c', align: 'center' },
      ],
    });
  });

  it('takes no escape in a name for another name', () => {
    expect(read(raw`"C:\Go"`).nodes[0].label).toBe('C:Go');
  });

  it.each([
    ['Courier-Oblique', { monospace: true, italic: true }],
    ['DejaVu Sans Mono', { monospace: true }],
    ['Times-Italic', { italic: true }],
  ])('sets them in %s', (name, face) => {
    expect(tableOf(`fontname="${name}"`)).toEqual({ rows: expect.anything(), ...face });
  });

  it('needs no table for other fonts', () => {
    expect(node('fontname="Arial Bold,monospace"').style).toEqual({ bold: true });
  });

  it('lets them overflow a fixed size', () => {
    const { scene } = draw(
      'node [shape=circle fixedsize=true width=0.6] waiting_for_payment -> waiting_for_pickup',
    );
    expect(scene.nodes.map(({ box, text }) => [box.width, text?.lines])).toEqual([
      [43, ['waiting_for_payment']],
      [43, ['waiting_for_pickup']],
    ]);
  });
});

describe('records', () => {
  it('may have a table in each field, whose own bars are text', () => {
    const table = (text: string) => `<table border="0"><tr><td>${text}</td></tr></table>`;
    const { label, style } = node(`shape=Mrecord label=<{${table('Pear')}\n|\n${table('a|{b}')}}>`);
    expect(label).toBe('Pear\na|{b}');
    expect(style?.table?.rules).not.toBe('none');
    expect(style?.table?.rows).toMatchObject([
      [{ table: { rows: [[{ text: 'Pear' }]] } }],
      [{ table: { rows: [[{ text: 'a|{b}' }]] } }],
    ]);
  });

  const PRESS = raw`shape=record label="{Press|load : int\lopen : bool\l|{<t>T|<f>F}}"`;

  it('has compartments, and a size that holds them', () => {
    const { style, width, height, label } = node(PRESS);
    const choices = [
      { text: 'T', port: 't' },
      { text: 'F', port: 'f' },
    ];
    expect(style?.table?.rows).toEqual([
      [{ text: 'Press' }],
      [{ text: 'load : int\nopen : bool', align: 'left' }],
      [{ table: { rows: [choices] } }],
    ]);
    expect(measureTable(style?.table as Table)).toMatchObject({ width, height });
    expect(label).toBe('Press\nload : int\nopen : bool\nT | F');
  });

  it('turns with the direction', () => {
    const { nodes } = read('rankdir=LR a [shape=Mrecord label="x|{y|z}"]');
    expect(nodes[0].shape).toBe('rounded-rectangle');
    expect(nodes[0].style?.table?.rows).toEqual([
      [{ text: 'x' }],
      [{ table: { rows: [[{ text: 'y' }, { text: 'z' }]] } }],
    ]);
  });

  it('keeps indentation in a single field, and escaped spaces', () => {
    expect(tableOf(raw`shape=record label="{ top:\l   a\l\ \ b\l }"`)?.rows[0][0]).toMatchObject({
      text: 'top:\n a\n  b',
      align: 'left',
    });
  });

  it('may be written in HTML', () => {
    const label = '{<b>Pear</b>|ripe &#124; soft<br ALIGN="LEFT"/>|}';
    expect(tableOf(`shape=record label=<${label}>`)?.rows).toEqual([
      [{ text: [{ text: 'Pear', bold: true }] }],
      [{ text: 'ripe | soft', align: 'left' }],
      [{ text: ' ' }],
    ]);
  });

  it('keeps a fixed size while its text stays legible', () => {
    const fixed = 'shape=record fixedsize=true width=0.6';
    expect(node(`${fixed} label="a|b"`).width).toBe(43);
    expect(node(`${fixed} label="apples|pears"`).width).toBeGreaterThan(90);
  });
});

describe('ports', () => {
  const ROWS = 'a [shape=record label="{top|<p>p|end}"]';

  it('offers both ends of a row, unless a compass point chooses', () => {
    expect(read(`${ROWS} a:p -> b`).nodes[0].ports).toEqual([
      { id: 'p:right', side: 'right', offset: 36 },
      { id: 'p:right', side: 'left', offset: 36 },
    ]);
    const bound = [{ id: 'p:right', side: 'right', offset: 36 }];
    expect(read(`${ROWS} a:p -> b; a:p:e -> c`).nodes[0].ports).toEqual(bound);
    expect(read(`${ROWS} a:p:e -> c; a:p -> b`).nodes[0].ports).toEqual(bound);
  });

  it('does not pass another named cell', () => {
    const { nodes } = read('rankdir=LR a [shape=record label="{<l>|x|<r>}"] b -> a:l a:r -> c');
    expect(nodes[0].ports).toMatchObject([{ side: 'left' }, { side: 'right' }]);
  });

  it('may be a whole table', () => {
    const { edges, warnings } = read(
      'a [shape=plain label=<<table port="all"><tr><td>x</td></tr></table>>] a:all:e -> b',
    );
    expect([edges[0].sourcePort, warnings]).toEqual(['all:right', []]);
  });
});

describe('HTML labels', () => {
  it('has spans, fills, borders and fonts', () => {
    const table = html(`<table border="0" cellborder="1" cellspacing="0">
      <tr><td colspan="2" bgcolor="navy"><font color="white"><b>Tree</b></font></td></tr>
      <tr><td port="id" align="left" rowspan="2" sides="LT" color="red"><u>id</u></td>
          <td valign="top" width="40" cellpadding="5" href="t.html" title="a &amp; b">int</td></tr>
    </table>`);
    expect(table).toEqual({
      rules: 'none',
      spacing: 0,
      rows: [
        [
          {
            text: [{ text: 'Tree', bold: true, textColor: '#ffffff' }],
            columnSpan: 2,
            fill: '#000080',
            border: 1,
            padding: 3,
          },
        ],
        [
          {
            text: [{ text: 'id', underline: true }],
            port: 'id',
            align: 'left',
            rowSpan: 2,
            border: { top: 1, left: 1 },
            stroke: '#ff0000',
            padding: 3,
          },
          {
            text: 'int',
            verticalAlign: 'top',
            width: 40,
            link: 't.html',
            tooltip: 'a & b',
            border: 1,
            padding: 6,
          },
        ],
      ],
    });
  });

  it('raises, lowers and strikes text', () => {
    const { label, style } = node('label=<10<sup>3</sup> x<sub>1</sub><s><i>no</i></s>>');
    expect(label).toBe('10³ x₁no');
    expect(style?.table?.rows[0][0]).toMatchObject({
      text: [
        '10',
        { text: '3', script: 'super' },
        ' x',
        { text: '1', script: 'sub' },
        { text: 'no', strikethrough: true, italic: true },
      ],
    });
  });

  it('drops the indentation of the source, but not that of the text', () => {
    const table = html('<table><tr><td balign="left">\n  a\n  b<br/>  c\n</td></tr></table>');
    expect(table?.rows[0][0]).toMatchObject({ text: 'a b\n  c', align: 'left' });
  });

  it('draws rules', () => {
    const row = '<tr><td>a</td><vr/><td>b</td></tr>';
    expect(html(`<table cellborder="0">${row}<hr/>${row}</table>`)).toMatchObject({
      spacing: 0,
      rows: [
        [{ text: 'a' }, { border: { left: 1 } }],
        [{ border: { top: 1 } }, { border: { top: 1, left: 1 } }],
      ],
    });
    expect(html(`<table rows="*">${row}</table>`)?.rules).toBe('rows');
  });

  it('makes the outermost table the outline of a node that has none', () => {
    const table = '<table border="2" color="red" bgcolor="gold" style="rounded,dashed">';
    const { nodes, warnings } = read(`a [shape=none label=<${table}<tr><td>x</td></tr></table>>]`);
    expect(warnings).toEqual([]);
    expect(nodes[0]).toMatchObject({
      shape: 'rounded-rectangle',
      height: 28,
      style: { strokeWidth: 2, stroke: '#ff0000', fill: '#ffd700', dash: [5, 3] },
    });
  });

  it('reads tables that nest without end', () => {
    const { graph } = draw(`a [label=<${'<table><tr><td>'.repeat(5000)}deep>]`);
    expect(graph.nodes[0].label).toBe('deep');
  });

  it('is on edges too, with room for it', () => {
    const { drawing, graph } = draw(
      'a -> b [label=<<table><tr><td width="90" height="50">x</td></tr></table>>]',
    );
    expect(graph.edges[0].label).toBe('x');
    expect(drawing.edges[0].label).toMatchObject({ width: 94, height: 54 });
  });
});

describe('further labels', () => {
  it('draws those at ends, outside nodes and of the graph', () => {
    const { graph, drawing } = draw(raw`label="Grading \G"; labelloc=t
      large -> crate [taillabel="1..*" headlabel=<<font>\H</font>>]; crate [xlabel="holds 40"]`);
    expect(graph.caption).toEqual({ text: 'Grading G', side: 'top' });
    expect(drawing.edges[0]).toMatchObject({
      sourceLabel: { text: '1..*' },
      targetLabel: { text: 'crate' },
    });
    expect(drawing.nodes[1].outsideLabel?.text).toBe('holds 40');
    expect(graph.edges[0].data).toMatchObject({ taillabel: '1..*' });
    expect(graph.warnings).toEqual([]);
  });

  it('puts the caption below unless the file says otherwise', () => {
    expect(read('label=T labeljust=r fontsize=20 fontcolor=red').caption).toEqual({
      text: 'T',
      side: 'bottom',
      align: 'right',
      fontSize: 20,
      textColor: '#ff0000',
    });
  });

  it('shows both the label and the xlabel of an edge', () => {
    expect(edge('label=one xlabel=two')).toMatchObject({
      label: 'one',
      style: { table: { rows: [[{ text: 'one' }], [{ text: 'two' }]] } },
    });
  });

  it('gives each the room of its font size', () => {
    const { drawing } = draw('a -> b [label=x fontsize=6 headlabel=y labelfontsize=24]');
    expect(drawing.edges[0]).toMatchObject({ label: { height: 7 }, targetLabel: { height: 28 } });
  });

  it('sets no option that the file does not need', () => {
    expect(read('a -> b [label=x headlabel=""]').options).toEqual({});
  });
});

describe('clusters', () => {
  it('leaves out those that are empty', () => {
    const { nodes } = read('subgraph cluster_none { label=Unused subgraph cluster_in {} } a');
    expect(nodes.map(({ id }) => id)).toEqual(['a']);
  });

  it('places a title', () => {
    expect(group('label=T fontsize=30 labelloc=b labeljust=r').style).toEqual({
      fontSize: 30,
      verticalAlign: 'bottom',
      align: 'right',
    });
  });

  it.each(['t', 'b'])('has room for a large title at labelloc=%s', (place) => {
    const { drawing } = draw(
      `subgraph cluster { label="Big title" fontsize=30 labelloc=${place} a }`,
    );
    const [member, box] = drawing.nodes;
    const needed = labelSize('Big title', { fontSize: 30, bold: true });
    const beyond = (box.height - member.height) / 2 + (member.y - box.y) * (place === 't' ? 1 : -1);
    expect(box.width).toBeGreaterThanOrEqual(needed.width - 4);
    expect(beyond).toBeGreaterThanOrEqual(needed.height);
  });

  it('is not ranked last as a whole', () => {
    expect(read('subgraph cluster { rank=sink a -> b }').options).toEqual({});
  });
});

describe('the rest', () => {
  it('orders edges', () => {
    const { drawing } = draw(
      'ordering=out; l; r; x; minus -> r; minus -> l; l -> x; r -> x; y -> l; top -> y; top -> minus',
    );
    const x = Object.fromEntries(drawing.nodes.map((one) => [one.id, one.x]));
    expect(x.r).toBeLessThan(x.l);
    expect(x.y).toBeLessThan(x.minus);
    const { nodes, options } = read('a [ordering=in] { ordering=out b } c');
    const orderOf = options.edgeOrder as (of: object) => string;
    expect(nodes.map(orderOf)).toEqual(['incoming', 'outgoing', 'free']);
  });

  it('merges edges that have one key, and with concentrate their routes', () => {
    const { edges } = read('a -> b; a -> b [key=k]; a -> b [key=k label=x]; b -> a [key=k]');
    expect(edges.map(({ label }) => label)).toEqual([undefined, 'x', undefined]);
    expect(read('concentrate=true').options).toMatchObject({
      mergeEdges: true,
      mergeParallel: true,
    });
  });

  it('draws every outline outside the one that holds the text', () => {
    expect(node('shape=doublecircle')).toMatchObject({ width: 44, style: { outlines: 2 } });
    expect(node('shape=box peripheries=3')).toMatchObject({ width: 70, style: { outlines: 3 } });
  });

  it('gives each marked shape and each arrow a look of its own', () => {
    const shapes = 'box box3d note tab folder component Msquare diamond Mdiamond egg oval'.split(
      ' ',
    );
    const outlines = shapes.map((name) => JSON.stringify(node(`shape=${name}`).shape));
    expect(new Set(outlines).size).toBe(shapes.length);
    const arrows = `empty vee inv oinv diamond odiamond dot odot box obox tee crow teetee teeodot
      crowtee crowodot`.split(/\s+/);
    const heads = arrows.map((name) => JSON.stringify(edge(`arrowhead=${name}`).style));
    expect(new Set(heads).size).toBe(arrows.length);
    expect(edge('arrowhead=crowodot arrowsize=0.8').style?.targetArrow).toBe('zero-or-many');
  });

  it('has links, tooltips and embedded images', () => {
    const image = 'data:image/png;base64,AAAA';
    expect(node(raw`URL="\N.html" tooltip="\N\nb" image="${image}"`)).toMatchObject({
      style: { link: 'a.html', tooltip: 'a\nb', image },
      data: { URL: raw`\N.html` },
    });
    expect(edge('href="https://example.com/"').style?.link).toBe('https://example.com/');
  });
});

describe('what is not drawn', () => {
  it.each([
    ['image="a.png"', /image/],
    ['label=<<table><tr><td><img src="https://example.com/a.png"/></td></tr></table>>', /image/],
    ['URL=" java\tscript:x"', /link/],
    ['label=<<table href="&#106;avascript:x"><tr><td>x</td></tr></table>>', /link/],
    ['style=striped fillcolor="red:blue"', /fill has several/],
    ['color="red:blue"', /line has several/],
    ['shape=promoter', /shape/],
    ['label=<<o>x</o>>', /overlined/],
    ['label=<<font color="rouge">x</font>>', /colour/],
    ['label=<<table><tr><td style="dashed">x</td></tr></table>>', /border/],
    ['xlabel=<<b>x</b>>', /plain text/],
  ])('warns once of %s, unless it is invisible', (attributes, message) => {
    const { graph } = draw(`a [${attributes}]\nb [${attributes}]`);
    expect(graph.warnings).toEqual([{ line: 2, message: expect.stringMatching(message) }]);
    expect(read(`a [${attributes} style=invis]`).warnings).toEqual([]);
  });

  it('gives the background, and a theme to suit it', () => {
    expect(read('bgcolor=black a')).toMatchObject({
      theme: 'dark',
      colors: { background: '#000000' },
      warnings: [],
    });
    expect(read('bgcolor="gold:red" a')).toMatchObject({
      theme: 'light',
      warnings: [{ message: expect.stringMatching(/gradients/) }],
    });
    expect(read('bgcolor=white a').colors).toBeUndefined();
  });

  it('warns of a drawn background, and of marks on edges', () => {
    expect(
      read('_background="c 3 -red" a -> b [style=tapered label=x decorate=true]').warnings,
    ).toHaveLength(3);
    const unseen = 'bgcolor=transparent size="4,4" a [id=x target=_top fillcolor="red:blue"]';
    expect(read(unseen).warnings).toEqual([]);
  });

  it('is no fault under strict', () => {
    expect(readDot('graph { a [image="a.png"] }', { strict: true }).warnings).toHaveLength(1);
  });
});
