import { checkSceneOption } from '@espalier/core/internal/rich';
import { describe, expect, it } from 'vitest';
import { readGraphml } from '../graphml.js';
import { readHtml } from './html.js';

const BOX = '<y:Geometry x="0" y="0" width="100" height="40"/>';
const node = (inside: string, kind = 'ShapeNode', id = 'a') =>
  `<node id="${id}"><data key="n"><y:${kind}>${inside}</y:${kind.split(' ')[0]}></data></node>`;
const edge = (inside: string, kind = 'PolyLineEdge') =>
  `<edge source="a" target="b"><data key="e"><y:${kind}>${inside}</y:${kind}></data></edge>`;
const ENDS = node(BOX) + node(BOX.replace('x="0"', 'x="200"'), 'ShapeNode', 'b');

function read(items: string, after = '') {
  const graph = readGraphml(`<graphml><graph>${items}</graph>${after}</graphml>`);
  for (const { style } of graph.nodes) checkSceneOption('nodeStyle', style);
  for (const { style } of graph.edges) checkSceneOption('edgeStyle', style);
  return graph;
}

describe('a yEd node', () => {
  it('has the compartments of a class', () => {
    const uml = `<y:NodeLabel>Pear</y:NodeLabel><y:UML stereotype="entity" omitDetails="false">
      <y:AttributeLabel>+ mass: int</y:AttributeLabel><y:MethodLabel>+ pick(): void</y:MethodLabel></y:UML>`;
    const name = [{ text: ['«entity»\n', { text: 'Pear', bold: true }] }];
    const members = ['+ mass: int', '+ pick(): void'].map((text) => [{ text, align: 'left' }]);
    expect(read(node(uml, 'UMLClassNode')).nodes).toMatchObject([
      { label: 'Pear', style: { table: { rules: 'rows', rows: [name, ...members] } } },
    ]);
    const [brief] = read(node(uml.replace('false', 'true'), 'UMLClassNode')).nodes;
    expect(brief.style.table.rows).toHaveLength(1);
  });

  it('has the name of an entity above its attributes', () => {
    const kind = 'com.yworks.entityRelationship';
    const labels = `<y:NodeLabel configuration="${kind}.label.attributes" alignment="left" y="30">id\nmass</y:NodeLabel>
      <y:NodeLabel configuration="${kind}.label.name" backgroundColor="#B7C9E3" y="4">Pear</y:NodeLabel>`;
    const graph = read(node(BOX + labels, `GenericNode configuration="${kind}.big_entity"`));
    expect(graph.warnings).toEqual([]);
    expect(graph.nodes[0].style.table).toMatchObject({
      rules: 'rows',
      rows: [[{ text: 'Pear', fill: '#B7C9E3' }], [{ text: 'id\nmass', align: 'left' }]],
    });
  });

  it.each([
    'modelName="sides" modelPosition="s"',
    'modelName="custom" x="20" y="44" width="60" height="18"',
  ])('keeps a label outside, with %s', (place) => {
    const { nodes, options } = read(
      node(`${BOX}<y:NodeLabel>In</y:NodeLabel><y:NodeLabel ${place}>Out</y:NodeLabel>`),
    );
    expect([nodes[0].label, options.outsideLabel(nodes[0])]).toEqual(['In', 'Out']);
  });

  it('aligns its text, and may have no fill', () => {
    const label = '<y:NodeLabel modelName="internal" modelPosition="tl">A</y:NodeLabel>';
    expect(read(node(`${BOX}<y:Fill hasColor="false"/>${label}`)).nodes[0].style).toMatchObject({
      fill: 'none',
      align: 'left',
      verticalAlign: 'top',
    });
  });

  it('has a safe link, and an image that is in the file', () => {
    const linked = (id: string, url: string) =>
      node('<y:Image refid="1"/>', 'ImageNode', id).replace(
        '<data',
        `<data key="url">${url}</data><data`,
      );
    const items =
      linked('a', 'https://example.org') +
      linked('b', 'javascript:go()') +
      linked('c', 'file:///x');
    const graph = read(items, '<data><y:Resource id="1">iVBORw0K\nGgo=</y:Resource></data>');
    expect(graph.nodes.map(({ style }) => style.link)).toEqual([
      'https://example.org',
      undefined,
      undefined,
    ]);
    expect(graph.nodes[0].style.image).toBe('data:image/png;base64,iVBORw0KGgo=');
    expect(graph.warnings).toHaveLength(1);
  });

  it('gets one warning for each kind of thing that is not drawn', () => {
    const odd = (id: string) => node('<y:Shape type="blob"/><y:Image refid="9"/>', 'ShapeNode', id);
    expect(read(odd('a') + odd('b')).warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('the shape "blob"'),
      expect.stringContaining('an image'),
    ]);
  });
});

describe('a yEd edge', () => {
  it('has a different arrowhead for each name', () => {
    const feet = [
      'one',
      'many',
      'optional',
      'one_optional',
      'one_mandatory',
      'many_optional',
      'many_mandatory',
    ];
    const names =
      'none standard delta white_delta short plain diamond white_diamond circle transparent_circle concave convex t_shape dash skewed_dash'
        .split(' ')
        .concat(feet.map((foot) => `crows_foot_${foot}`));
    const graph = read(ENDS + names.map((name) => edge(`<y:Arrows target="${name}"/>`)).join(''));
    const heads = new Set(graph.edges.map(({ style }) => JSON.stringify(style.targetArrow)));
    expect([heads.size, graph.warnings]).toEqual([names.length, []]);
  });

  it('keeps a lone label as its own, and tells of those that are turned', () => {
    const place = 'modelPosition="shead" x="4" y="2" width="20" height="10" rotationAngle="90.0"';
    const turned = edge(`<y:EdgeLabel ${place}>yes</y:EdgeLabel>`);
    const { edges, warnings } = read(ENDS + turned + turned);
    expect(edges[0]).toMatchObject({ label: 'yes', labelOffset: { x: 14, y: 7 } });
    expect(edges[0].sourceLabel).toBeUndefined();
    expect(warnings).toEqual([{ line: 1, message: expect.stringContaining('drawn level') }]);
  });

  it('keeps its labels apart', () => {
    const label = (text: string, place = '', inside = '') =>
      `<y:EdgeLabel ${place}>${text}${inside}</y:EdgeLabel>`;
    const smart = (ratio: number) =>
      `<y:SmartEdgeLabelModelParameter segment="0" ratio="${ratio}"/>`;
    const { edges, options } = read(
      ENDS +
        edge(label('1') + label('0..*')) +
        edge(
          label('0..*', 'modelPosition="ttail"') +
            label('has') +
            label('1', 'modelPosition="shead"'),
        ) +
        edge(label('has', '', smart(0.5)) + label('0..*', '', smart(1)) + label('1', '', smart(0))),
    );
    expect(
      edges.map((each) => [options.sourceLabel(each), each.label, options.targetLabel(each)]),
    ).toEqual([
      ['1', undefined, '0..*'],
      ['1', 'has', '0..*'],
      ['1', 'has', '0..*'],
    ]);
  });

  it('keeps its bends, even before its nodes', () => {
    const path = '<y:Path sx="5" sy="0" tx="0" ty="-20"><y:Point x="150" y="-50"/></y:Path>';
    const points = [
      { x: 55, y: 20 },
      { x: 150, y: -50 },
      { x: 250, y: 0 },
    ];
    const [line, spline] = read(edge(path) + edge(path, 'SplineEdge') + ENDS).edges;
    expect(line).toMatchObject({ curve: 'line', points });
    expect([spline.curve, spline.points.filter((_, at) => at % 3 === 0)]).toEqual([
      'bezier',
      points,
    ]);
  });
});

describe('an HTML label', () => {
  it.each([
    ['<html><head><style>p{margin:0}</style></head>Gr&#252;n &auml;pfel</html>', 'Grün äpfel'],
    ['<html> <p>a  b</p>\n<p>c<br><br>d</p><!-- <b>no</b> -->', 'a b\nc\n\nd'],
    ['<html>1 < 2 &amp;lt; x-y &what;', '1 < 2 &lt; x-y &what;'],
  ])('is plain text: %s', (html, text) => {
    expect(readHtml(html)).toEqual({ text, hasImage: false });
  });

  it('aligns no line by the one after it', () => {
    expect(readHtml('<html>a<p align=right>b').cell.text).toEqual([
      { text: 'a\n' },
      { text: 'b', align: 'right' },
    ]);
  });

  it('has runs and tables', () => {
    expect(readHtml('<html>10<sup>3</sup><font color=red><b> m s').cell.text).toEqual([
      { text: '10' },
      { text: '3', script: 'super' },
      { text: ' m s', bold: true, textColor: 'red' },
    ]);
    const { text, cell } = readHtml(
      '<html><table border="1"><tr><th colspan=2>T<tr><td>id</td><td>int</table>',
    );
    expect(text).toBe('T\nid int');
    expect(cell.table.rows).toMatchObject([
      [{ columnSpan: 2, text: [{ text: 'T', bold: true }] }],
      [{ text: [{ text: 'id' }] }, { text: [{ text: 'int' }] }],
    ]);
    expect(cell.table.rows[1][0].text[0].bold).toBeUndefined();
  });

  it('gives a valid style and keeps its text, whatever the order of its tags', () => {
    const tags =
      '<table> </table> <tr> </tr> <td> <td\trowspan=0> </td> <b> </b> <li> <br> <font\tsize=9> <p\tstyle="font-size:0px"> x x'.split(
        ' ',
      );
    let seed = 1;
    const next = () => tags[(seed = (seed * 48271) % 2147483647) % tags.length];
    for (let run = 0; run < 2000; run++) {
      const html = Array.from({ length: 12 }, next);
      const { text, cell } = readHtml(`<html>${html.join('')}`);
      expect(text.split('x').length - 1).toBe(html.filter((token) => token === 'x').length);
      if (cell) checkSceneOption('nodeStyle', { table: { rows: [[cell]] } });
    }
  });
});
