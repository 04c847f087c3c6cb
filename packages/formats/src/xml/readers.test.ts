import { describe, expect, it } from 'vitest';
import { readGexf } from '../gexf.js';
import { readGraphml } from '../graphml.js';

describe('readGraphml', () => {
  it('reads typed keys, defaults, ports, nested graphs and directions', () => {
    const graph = readGraphml(`
      <?xml version="1.0"?><graphml>
      <key id="k" for="node" attr.name="age" attr.type="int"><default>3</default></key>
      <key id="w" for="edge" attr.name="weight" attr.type="double"/>
      <graph edgedefault="undirected">
        <edge source="a" target="b" sourceport="p"><data key="w">2.5</data></edge>
        <node id="g"><graph><node id="a"><port name="p"/><data key="k">7</data></node></graph></node>
        <node id="b"/>
        <edge source="b" target="lost" directed="true"/>
      </graph></graphml>`);
    expect(graph.nodes).toEqual([
      { id: 'g', isGroup: true, data: { age: 3 } },
      { id: 'a', parent: 'g', ports: [{ id: 'p' }], data: { age: 7 } },
      { id: 'b', data: { age: 3 } },
      { id: 'lost' },
    ]);
    expect(graph.edges).toEqual([
      { source: 'a', target: 'b', sourcePort: 'p', weight: 2.5, style: { targetArrow: 'none' } },
      { source: 'b', target: 'lost' },
    ]);
    expect(graph.warnings).toMatchObject([{ line: 9 }]);
  });

  it("reads yEd's looks", () => {
    const graph = readGraphml(`<graphml><graph>
      <node id="g"><data key="d"><y:Realizers active="1">
        <y:GroupNode><y:NodeLabel>Open</y:NodeLabel></y:GroupNode>
        <y:GroupNode><y:NodeLabel>Shut</y:NodeLabel></y:GroupNode></y:Realizers></data><graph/></node>
      <node id="a"><data key="d"><y:ShapeNode><y:Geometry x="10" y="20" width="40" height="30"/>
        <y:Fill color="#FFCC00"/><y:Shape type="ellipse"/>
        <y:NodeLabel>&lt;html>One&lt;br>two<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
      <edge source="a" target="g"><data key="e"><y:PolyLineEdge><y:EdgeLabel>go</y:EdgeLabel>
        <y:Arrows source="white_diamond" target="none"/></y:PolyLineEdge></data></edge>
      </graph></graphml>`);
    expect(graph).toMatchObject({
      nodes: [
        { label: 'Shut' },
        {
          label: 'One\ntwo',
          x: 30,
          y: 35,
          width: 40,
          shape: 'ellipse',
          style: { fill: '#FFCC00' },
        },
      ],
      edges: [{ label: 'go', style: { sourceArrow: 'open-diamond', targetArrow: 'none' } }],
    });
  });

  it('joins a hyperedge by a dot', () => {
    const ends = '<endpoint node="a"/><endpoint node="b"/>';
    const graph = readGraphml(
      `<graphml><graph><node id="a"/><node id="b"/><hyperedge>${ends}</hyperedge></graph></graphml>`,
    );
    expect([graph.nodes.length, graph.edges.length, graph.warnings.length]).toEqual([3, 2, 1]);
  });
});

describe('readGexf', () => {
  it('reads attributes, hierarchy and looks, with y downwards', () => {
    const graph = readGexf(`<gexf><graph>
      <attributes class="node"><attribute id="0" title="tags" type="liststring"/></attributes>
      <nodes><node id="g" label="G"><nodes><node id="a">
        <attvalues><attvalue for="0" value="[x, 'y, z']"/></attvalues>
        <viz:position x="1" y="2"/><viz:color r="255" g="0" b="16"/></node></nodes></node>
        <node id="b" pid="g"/></nodes>
      <edges><edge source="a" target="b" weight="2" label="go"/></edges></graph></gexf>`);
    expect(graph).toMatchObject({
      isDirected: false,
      nodes: [
        { id: 'g', label: 'G' },
        { parent: 'g', x: 1, y: -2, style: { fill: '#ff0010' }, data: { tags: ['x', 'y, z'] } },
        { parent: 'g' },
      ],
      edges: [{ weight: 2, label: 'go', style: { targetArrow: 'none' } }],
      warnings: [],
    });
  });
});

describe('XML', () => {
  const labelled = (label: string) =>
    `<gexf><graph>\n<node id="a" label="${label}"/></graph></gexf>`;

  it('follows a declared encoding', () => {
    const text = `<?xml version="1.0" encoding="ISO-8859-2"?>${labelled('\xb3')}`;
    expect(readGexf(Buffer.from(text, 'latin1'), { strict: true }).nodes[0].label).toBe('ł');
  });

  it('expands no entity of a DTD', () => {
    const levels = Array.from({ length: 30 }, (_, at) => `<!ENTITY e${at + 1} "&e${at};&e${at};">`);
    const doctype = `<!DOCTYPE gexf [<!ENTITY e0 "ha"><!ENTITY out SYSTEM "other.txt">${levels.join('')}]>`;
    for (const entity of ['&e30;', '&out;', '&constructor;']) {
      expect(() => readGexf(doctype + labelled(entity))).toThrow(`Line 2: the entity "${entity}"`);
    }
    expect(readGexf(doctype + labelled('&amp;&#233;')).nodes[0].label).toBe('&é');
  });

  it('names the line of a fault', () => {
    expect(() => readGexf(`${labelled('R&D')}\n\n`)).toThrow(/^Line 2: .*"&amp;"/);
    expect(() => readGexf('<gexf>\n<graph>\n</gexf>')).toThrow(/^Line 3: /);
    expect(() => readGraphml(labelled('a'))).toThrow('the root element is "gexf"');
  });
});

it("takes TinkerPop's labelE for an edge's label, and a lone height for data", () => {
  const graph = readGraphml(`<graphml><graph><node id="a"><data key="height">1.68</data></node>
    <edge source="a" target="a"><data key="labelE">owns</data></edge></graph></graphml>`);
  expect([graph.edges[0].label, graph.nodes[0]]).toEqual([
    'owns',
    { id: 'a', data: { height: '1.68' } },
  ]);
});

describe('in GEXF', () => {
  const weighted = (...values: string[]) =>
    readGexf(`<gexf><graph mode="dynamic"><edge source="a" target="b">
      ${values.map((value) => `<attvalue for="weight" ${value}/>`).join('')}</edge></graph></gexf>`);

  it.each([
    ['start="2020"', 'start="2010" end="2019"'],
    ['timestamp="10"', 'timestamp="9"'],
    ['start="2021-03-01"', 'start="2021-02-15"'],
  ])('the latest value counts: %s', (late, early) => {
    const graph = weighted(`value="9" ${late}`, `value="1" ${early}`);
    expect([graph.edges[0].weight, graph.warnings.length]).toEqual([9, 1]);
  });

  it('a dynamic graph without times gets no warning', () => {
    expect(weighted('value="2"').warnings).toEqual([]);
  });

  it('alpha fades the colour and not the label', () => {
    const graph = readGexf(
      '<gexf><graph><node id="a"><viz:color r="200" g="40" b="40" a="0"/></node></graph></gexf>',
    );
    expect(graph.nodes[0].style).toEqual({ fill: '#c8282800' });
  });
});
