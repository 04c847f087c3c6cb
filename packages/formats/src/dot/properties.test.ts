import { LayoutError } from '@espalier/core';
import { createScene } from '@espalier/core/scene';
import { layered } from '@espalier/layered';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readDot } from '../dot.js';

const pick = (words: string) => fc.constantFrom(...words.split(/\s+/));

const name = pick('a b c d e "" cluster_0 constructor');
const end = fc
  .tuple(name, pick('_ _ _ _ :n :se :c :p :q :p:w :nowhere'))
  .map(([id, port]) => id + port.replace('_', ''));
const attribute = pick(String.raw`shape=record shape=Mrecord shape=point shape=circle shape=house
  shape=plain shape=polygon sides=5 skew=0.7 orientation=30 label="<p>x|{<q>y|\N}" label="\E\l"
  label=<<table><tr><td>x</td><td/></tr></table>> label="" width=0 height=2 fixedsize=true
  fontsize=30 style=invis style="filled,dotted" color=red color="0.1,1,1" penwidth=3 dir=both
  arrowhead=olboxvee arrowtail=icurve arrowsize=2 weight=0 minlen=0 minlen=3 constraint=false
  lhead=cluster_0 ltail=cluster_1 pos="1,1!" margin=0.3 peripheries=2 __proto__=x
  shape=box3d shape=note shape=Mdiamond shape=underline style=diagonals fontname="Courier-Oblique"
  label="x\ly\r" label=<{<b>x</b>|y}> labelloc=b xlabel=x headlabel=h taillabel=<<i>t</i>> key=k
  URL="javascript:x" URL="a.html" image="a.png" ordering=out labelfontsize=5 arrowhead=crowodot`);
const attributes = fc.array(attribute, { maxLength: 4 }).map((list) => `[${list.join(' ')}]`);

const { body } = fc.letrec<{ body: string; subgraph: string }>((tie) => ({
  subgraph: fc
    .tuple(fc.constantFrom('', 'subgraph cluster_0', 'subgraph cluster_1'), tie('body'))
    .map((parts) => parts.join(' ')),
  body: fc
    .array(
      fc.oneof(
        { maxDepth: 3 },
        fc.tuple(end, end, attributes).map(([from, to, list]) => `${from} -> ${to} ${list}`),
        fc.tuple(fc.oneof(name, pick('node edge')), attributes).map((parts) => parts.join(' ')),
        pick(
          'rank=same rank=min rank=sink rankdir=LR rankdir=BT splines=ortho compound=1 label=T label=<<u>T</u>> fontsize=30 labelloc=b concentrate=true ordering=in',
        ),
        tie('subgraph'),
        fc.tuple(end, tie('subgraph')).map((parts) => parts.join(' -> ')),
      ),
      { maxLength: 5 },
    )
    .map((statements) => `{\n${statements.join(';\n')}\n}`),
}));
const file = fc
  .tuple(fc.constantFrom('digraph', 'strict digraph'), body)
  .map((all) => all.join(' '));

function draw(graph: ReturnType<typeof readDot>): void {
  const result = layered(graph, graph.options);
  expect([...result.x, ...result.y].every(Number.isFinite)).toBe(true);
  const styleOf = <Style>({ style }: { style?: Style }) => style;
  const { caption } = graph;
  createScene(result, { nodeStyle: styleOf, groupStyle: styleOf, edgeStyle: styleOf, caption });
}

function drawOrRefuse(content: string | Uint8Array): void {
  let graph;
  try {
    graph = readDot(content);
  } catch (error) {
    expect(error).toBeInstanceOf(LayoutError);
    expect((error as Error).message).toMatch(/^(Line \d+: |The file )/);
    return;
  }
  draw(graph);
}

it('gives a graph that can be laid out and drawn for any valid file', () => {
  fc.assert(
    fc.property(file, (text) => draw(readDot(text))),
    { seed: 1, numRuns: 50 },
  );
});

it('gives such a graph or a clear error for a damaged file', () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(3),
    pick('{ } [ ] < > " \\ : ; = - | # /* 9 é & x').chain((text) => fc.constantFrom(text, '')),
  );
  const damaged = fc
    .tuple(file, fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce((now, [place, cut, put]) => {
        const at = place % (now.length + 1);
        return now.slice(0, at) + put + now.slice(at + cut);
      }, text),
    );
  fc.assert(fc.property(damaged, drawOrRefuse), { seed: 2, numRuns: 120 });
});

it('gives such a graph or a clear error for any bytes', () => {
  const inGraph = fc
    .uint8Array()
    .map((bytes) => Buffer.from([...Buffer.from('graph{'), ...bytes, 125]));
  fc.assert(fc.property(fc.oneof(fc.uint8Array(), inGraph), drawOrRefuse), {
    seed: 3,
    numRuns: 200,
  });
});

it('reads the same graph however its tokens are spaced, quoted or cased', () => {
  const word = fc.string({ unit: fc.constantFrom(...'ab1 "#/*->{é'), maxLength: 5 });
  const gap = fc.constantFrom(' ', '\n', '\t', '/* } */', '// "\n', '\n# {\n', '\r\n');
  const edges = fc.array(fc.tuple(word, word), { maxLength: 5 });
  const gaps = fc.array(gap, { minLength: 1 });
  const quoted = (text: string) => `"${text.replaceAll('"', '\\"')}"`;
  fc.assert(
    fc.property(edges, gaps, pick('digraph DiGraph'), (pairs, spaces, keyword) => {
      const tokens = pairs.flatMap(([from, to]) => [
        ...[quoted(from.slice(0, 1)), '+', quoted(from.slice(1))],
        ...['->', '{', quoted(to), '}'],
      ]);
      const text = [keyword, '{', ...tokens, '}'].map(
        (token, at) => token + spaces[at % spaces.length],
      );
      const graph = readDot(text.join(''), { strict: true });
      expect(graph.edges.map(({ source, target }) => [source, target])).toEqual(pairs);
    }),
    { seed: 4, numRuns: 300 },
  );
});

it('keeps every word of any HTML label, and gives a table that can be drawn', () => {
  const tags = `table|table border="0" rows="*" style="rounded"|tr|td|td port="p" colspan="3"|b|sub
    |td rowspan="2" sides="lt" width="-4" bgcolor="red:blue"|td href="javascript:x" colspan="0"|hr/
    |vr/|br align="left"/|font point-size="0" face="mono"|img src="a.png"/|/table|/tr|/td|/b|/font`;
  const tag = fc.constantFrom(...tags.split(/\s*\|/)).map((inside) => `<${inside}>`);
  const label = fc.array(fc.oneof(tag, tag, fc.constantFrom('w', ' ', '\n')), { maxLength: 30 });
  fc.assert(
    fc.property(label, pick('plain box record oval note'), (parts, shape) => {
      const html = `label=<${parts.join('')}>`;
      const graph = readDot(
        `digraph { ${html} subgraph cluster { a [shape=${shape} ${html}] } a:p -> b [${html}] }`,
      );
      const count = (text: string) => text.split('w').length - 1;
      expect(count(`${graph.nodes[0].label}`)).toBe(parts.filter((part) => part === 'w').length);
      draw(graph);
    }),
    { seed: 5, numRuns: 150 },
  );
});

it('keeps every word of any record label', () => {
  const label = fc.array(pick(String.raw`w w { } | | <p> < > \l \| \{ &amp;`), { maxLength: 20 });
  fc.assert(
    fc.property(label, (parts) => {
      const graph = readDot(`digraph { a [shape=record label="${parts.join(' ')}"] a:p -> b }`);
      const words = parts
        .join('')
        .replace(/<[^<>]*>/g, '')
        .split('w').length;
      expect(`${graph.nodes[0].label}`.split('w').length).toBeGreaterThanOrEqual(words);
      draw(graph);
    }),
    { seed: 6, numRuns: 150 },
  );
});
