import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { drawingOf, run, scratchFolder } from './main.fixture.js';

const bush = (count: number) =>
  `id,parent,name\n${Array.from({ length: count }, (_, at) => `n${at},${at ? `n${Math.floor((at - 1) / 6)}` : ''},A longer name ${at}`).join('\n')}`;

const gexf = (sizes: number[], step = 0) =>
  `<gexf><graph>${sizes
    .map(
      (size, at) =>
        `<node id="${at}" label="Node ${at}"><size value="${size}"/><position x="${step * at}" y="${step * (at % 2)}"/></node>`,
    )
    .join(
      '',
    )}<edge source="0" target="1" weight="1"/><edge source="0" target="2" weight="50"/></graph></gexf>`;

const YED = `<graphml><graph>
  <node id="a"><data key="n"><y:UMLClassNode><y:Geometry x="0" y="0" width="100" height="80"/><y:NodeLabel>A</y:NodeLabel>
    <y:UML><y:AttributeLabel>mass</y:AttributeLabel></y:UML></y:UMLClassNode></data></node>
  <node id="b"><data key="n"><y:ShapeNode><y:Geometry x="300" y="200" width="40" height="40"/><y:Shape type="ellipse"/>
    <y:NodeLabel modelName="sides" modelPosition="s">Outside</y:NodeLabel></y:ShapeNode></data></node>
  <edge source="a" target="b"><data key="e"><y:PolyLineEdge><y:Path><y:Point x="320" y="40"/></y:Path>
    <y:EdgeLabel x="50" y="-30" width="20" height="10">has</y:EdgeLabel>
    <y:EdgeLabel modelPosition="thead">0..*</y:EdgeLabel></y:PolyLineEdge></data></edge></graph></graphml>`;

describe('dots', () => {
  it('take the place of boxes in a large round drawing, unless a flag says otherwise', async () => {
    const dots = await drawingOf(bush(200), '-l', 'radial');
    const boxes = await drawingOf(bush(200), '-l', 'radial', '--node-labels', 'inside');
    expect(dots.nodes[7]).toMatchObject({ width: 8, outsideLabel: { text: 'A longer name 7' } });
    expect(boxes.nodes[7].outsideLabel).toBeUndefined();
    expect(dots.bounds.width).toBeLessThan(boxes.bounds.width / 2);
  });

  it('end the branches of a Newick tree', async () => {
    const { nodes } = await drawingOf('((Pear,Apple)90,Plum);');
    expect(nodes.map(({ outsideLabel }) => outsideLabel?.text)).toEqual([
      undefined,
      '90',
      'Pear',
      'Apple',
      'Plum',
    ]);
  });

  it('are drawn in a small one only on request', async () => {
    expect((await drawingOf(bush(5), '-l', 'radial')).nodes[0].width).toBeGreaterThan(80);
    expect((await drawingOf(bush(5), '--node-labels', 'outside')).nodes[0].width).toBe(8);
    expect((await run(['-', '--node-labels', 'outside', '--node-size', '9,9'], bush(5))).code).toBe(
      2,
    );
  });

  it("show Gephi's sizes and weights, at positions in any unit", async () => {
    const { nodes, edges } = await drawingOf(gexf([80, 4, 4], 0.01));
    expect(nodes.map(({ width }) => width)).toEqual([48, 8, 8]);
    expect(edges.map(({ style }) => style.strokeWidth)).toEqual([1, 6]);
    expect(nodes[1].x - nodes[0].x).toBeGreaterThan(100);
    const close = await drawingOf(gexf([12, 8, 8]), '--show-weights', 'false');
    expect(close.nodes.map(({ width }) => width)).toEqual([12, 8, 8]);
    expect(close.edges[1].style.strokeWidth).toBeUndefined();
  });

  it('show the sizes in a file of nodes, but not those of a hierarchy', async () => {
    const file = join(scratchFolder(), 'nodes.csv');
    writeFileSync(file, 'Id,Label,Size\na,Ash,30\nb,Box,10');
    const { nodes } = await drawingOf('Source,Target\na,b', '--nodes', file);
    expect(nodes.map(({ width }) => width)).toEqual([24, 8]);
    expect(
      (await drawingOf('id,parent,size\na,,30\nb,a,10')).nodes[0].outsideLabel,
    ).toBeUndefined();
  });
});

it('makes the cards of an org chart even', async () => {
  const { nodes } = await drawingOf(
    'id,parent,name,title\n1,,Al,Head of Sales\n2,1,Cordelia Elm,\n3,1,Bo,Clerk',
  );
  expect(new Set(nodes.map(({ width, height }) => `${width} ${height}`)).size).toBe(1);
  expect(nodes[0].height).toBeGreaterThan(40);
});

it('takes labels from the columns that flags name, also with the router', async () => {
  const table = 'from,to,One,Many\na,b,1,0..*';
  const { edges, nodes } = await drawingOf(
    table,
    ...'--source-label one --target-label many --outside-label id --route'.split(' '),
  );
  expect(edges[0]).toMatchObject({ sourceLabel: { text: '1' }, targetLabel: { text: '0..*' } });
  expect(nodes[1].outsideLabel.text).toBe('b');
});

describe("a tree's edges", () => {
  const starts = async (dot: string) =>
    new Set(
      (await drawingOf(`digraph { ${dot} }`)).edges.map(({ points }) => JSON.stringify(points[0])),
    ).size;

  it('share a trunk only if they look alike', async () => {
    expect(await starts('r -> a; r -> b; r -> c')).toBe(1);
    expect(await starts('r -> a [color=red]; r -> b; r -> c')).toBe(3);
    expect(await starts('r -> a [dir=back]; r -> b; r -> c')).toBe(3);
    expect(await starts('splines=ortho; r -> a [style=dashed]; r -> b; r -> c')).toBe(3);
  });
});

it("keeps yEd's bends and the places of its labels", async () => {
  const [{ points, label, targetLabel }] = (await drawingOf(YED)).edges;
  expect(points.map(({ x, y }) => [Math.round(x), Math.round(y)])).toEqual([
    [100, 40],
    [320, 40],
    [320, 200],
  ]);
  expect(label).toMatchObject({ text: 'has', x: 160, y: 15 });
  expect(targetLabel.y).toBeGreaterThan(150);
});

it('leaves room for a large title, and does not shrink it', async () => {
  const nodes = [
    { id: 'g', label: 'Title', style: { fontSize: 40 } },
    { id: 'a', parent: 'g' },
  ];
  const [group, member] = (await drawingOf(JSON.stringify({ nodes }))).nodes;
  expect(group.style.fontSize).toBe(40);
  expect(member.y - member.height / 2 - (group.y - group.height / 2)).toBeGreaterThan(57);
});

describe('a stored drawing', () => {
  it.each([
    [YED, []],
    [gexf([80, 4, 4], 100), []],
    [bush(50), ['-l', 'radial']],
    ['id,parent,name,title\n1,,Al,Head\n2,1,Bo,Clerk', ['--caption', 'Staff']],
  ])('is drawn as its file was (%#)', async (file, flags) => {
    const stored = JSON.stringify(await drawingOf(file, ...flags));
    expect((await run(['-'], stored)).out).toBe((await run(['-', ...flags], file)).out);
  });

  it('loses an image that is not in it, with a warning', async () => {
    const drawing = await drawingOf('from,to\na,b');
    drawing.nodes[0].style = { table: { rows: [[{ image: 'logo.png' }]] } };
    const { out, err } = await run(['-', '-q'], JSON.stringify(drawing));
    expect([out.slice(0, 4), out.includes('logo.png')]).toEqual(['<svg', false]);
    expect(err).toContain('The image "logo.png"');
  });
});

it("leaves other JSON's labels and caption alone", async () => {
  const edges = [{ source: 'a', target: 'b', sourceLabel: 'mine' }];
  const { out } = await run(['-'], JSON.stringify({ caption: { text: 'mine' }, edges }));
  expect([out.slice(0, 4), out.includes('mine')]).toEqual(['<svg', false]);
});

describe('a message names its cause', () => {
  it('for a table with no rows', async () => {
    expect(await run(['-'], 'Source,Target\n')).toMatchObject({
      code: 1,
      out: '',
      err: expect.stringContaining('no rows'),
    });
  });

  it.each([
    ['gbk', '\xc0\xb4\xd4\xb4,\xc4\xbf\xb1\xea\n\xbc\xd7,\xd2\xd2\n'],
    ['shift_jis', '{"nodes":[{"id":"\x95\x5c"}]}'],
  ])('for %s', async (_, text) => {
    const { code, err } = await run(['-'], Buffer.from(text, 'latin1'));
    expect(code).toBe(1);
    expect(err).toMatch(/Line 1: the text is not UTF-8, so give --encoding/);
  });
});

it('draws a list of edges as a network without arrowheads under --undirected', async () => {
  const list = 'ann bob\nbob cy\ncy ann\n';
  const [flow, network] = [await drawingOf(list), await drawingOf(list, '--undirected')];
  expect(flow.edges.map(({ style }) => style?.targetArrow)).not.toContain('none');
  expect(network.edges.map(({ style }) => style?.targetArrow)).toEqual(['none', 'none', 'none']);
  expect(network.nodes.map(({ x }) => x)).not.toEqual(flow.nodes.map(({ x }) => x));
});
