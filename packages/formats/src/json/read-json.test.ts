import { preset, random } from '@espalier/core';
import { describe, expect, it } from 'vitest';
import { readJson } from '../json.js';

const read = (json: unknown) => readJson(JSON.stringify(json));
const pairs = (json: unknown) =>
  read(json).edges.map(({ source, target }) => `${source}>${target}`);
const [a, b] = [{ id: 'a' }, { id: 'b' }];
const edge = { source: 'a', target: 'b' };

describe('readJson', () => {
  it.each(
    Object.entries({
      'our input': { nodes: [a, b], edges: [edge] },
      'from and to': [{ from: 'a', to: 'b' }],
      pairs: [['a', 'b']],
      'nested children': { ...a, children: [b] },
      'rows with a parent': [a, { ...b, parentId: 'a' }],
      'links by id': { nodes: [a, b], links: [edge] },
      'links by index': { nodes: [a, b], links: [{ source: 0, target: 1 }] },
      'links by name': { nodes: [{ name: 'a' }, { name: 'b' }], links: [edge] },
      'links to objects': { nodes: [a, b], links: [{ source: a, target: b }] },
      adjacency: { directed: false, nodes: [a, b], adjacency: [[b], [a]] },
      'nodes by id': { graph: { nodes: { a: {}, b: {} }, edges: [edge] } },
      Cytoscape: [{ data: edge }, { data: a }, { data: b }],
      'Cytoscape elements': {
        elements: { nodes: [{ data: a }, { data: b }], edges: [{ data: edge }] },
      },
      graphology: { nodes: [{ key: 'a' }, { key: 'b' }], edges: [edge] },
      ELK: { id: 'root', children: [a, b], edges: [{ sources: ['a'], targets: ['b'] }] },
    }),
  )('reads %s', (_, json) => {
    expect(read(json)).toMatchObject({ nodes: [a, b], edges: [edge], warnings: [] });
  });

  const input = {
    nodes: [
      { id: 'g', label: 'Group', padding: 9 },
      { id: 'a', parent: 'g', shape: 'diamond' as const, ports: [{ id: 'p' }] },
      { id: 7, width: 20, height: 10 },
    ],
    edges: [{ source: 'a', target: 7, sourcePort: 'p', label: 'go', minLength: 2 }],
  };

  it('keeps our own fields, and checks them as a layout would', () => {
    expect(read(input)).toMatchObject(input);
    expect(() => read({ nodes: [{ id: 'a', sourceSpot: 'up' }] })).toThrow(
      /sourceSpot of node "a"/,
    );
  });

  it('gives a stored drawing back whole', () => {
    const drawing = random(input).toJSON();
    drawing.bands = [{ kind: 'lane', label: 'All', ...drawing.bounds }];
    expect(read(drawing)).toMatchObject(drawing);
    expect(preset(read(drawing)).toJSON()).toEqual(drawing);
    expect(() => read({ ...drawing, version: 2 })).toThrow(/version 2/);
  });

  it('prefers ids to places, and warns where either could be meant', () => {
    const nodes = [{ id: 1 }, { id: 2 }, { id: 3 }];
    expect(pairs({ nodes, links: [{ source: 1, target: 2 }] })).toEqual(['1>2']);
    const mixed = { nodes, links: [{ source: 0, target: 2 }] };
    expect([pairs(mixed), read(mixed).warnings.length]).toEqual([['1>3'], 1]);
  });

  it('lets names repeat in a tree', () => {
    const { nodes } = read({ name: 'x', size: 3, children: [{ name: 'x' }, 'leaf'] });
    expect(nodes).toEqual([
      { id: 0, label: 'x', data: { size: 3 } },
      { id: 1, label: 'x' },
      { id: 2, label: 'leaf' },
    ]);
  });

  it("turns graphology's y downwards, and reads undirected edges", () => {
    const nodes = [{ key: 'a', attributes: { x: 1, y: 2, color: '#f00' } }, { key: 'b' }];
    expect(read({ options: { type: 'undirected' }, nodes, edges: [edge] })).toMatchObject({
      isDirected: false,
      nodes: [{ x: 1, y: -2, style: { fill: '#f00' } }, b],
      edges: [{ style: { targetArrow: 'none' } }],
    });
  });

  it("reads ELK's nesting, relative corners, clockwise ports and wishes", () => {
    const west = (id: string, index: number) => ({
      id,
      layoutOptions: { 'elk.port.side': 'WEST', 'port.index': index },
    });
    const inner = {
      id: 'a',
      x: 5,
      y: 5,
      width: 20,
      height: 10,
      ports: [west('low', 0), west('high', 1)],
    };
    const graph = read({
      layoutOptions: { 'elk.direction': 'UP', 'elk.spacing.nodeNode': '8' },
      children: [{ id: 'g', x: 100, y: 50, labels: [{ text: 'G' }], children: [inner] }, b],
      edges: [{ sources: ['b'], targets: ['low', 'g'] }],
    });
    expect(graph).toMatchObject({
      options: { direction: 'up', nodeSpacing: 8 },
      nodes: [
        { label: 'G' },
        { parent: 'g', x: 115, y: 60, ports: [{ id: 'high' }, { id: 'low' }] },
        b,
      ],
      edges: [{ target: 'a', targetPort: 'low' }, { target: 'g' }],
    });
  });

  it('mends what a layout would refuse, with a warning each', () => {
    const nodes = [{ id: 'a', parent: 'a', width: -1 }, a, { id: 'c', parent: 'g', x: 1 }, {}];
    const graph = read({ nodes, edges: [{ ...edge, sourcePort: 'p' }, { source: 'a' }] });
    expect(graph.warnings).toHaveLength(9);
    expect(random(graph).nodes).toHaveLength(4);
    expect(read({ nodes: [a], arcs: [edge] }).warnings[0].message).toMatch(/"arcs"/);
  });

  it("reads one value a line, and Python's NaN", () => {
    expect(readJson('["a","b"]\n["b","c"]').edges).toHaveLength(2);
    const graph = readJson('{"nodes":[\n{"id":"NaN","width":NaN}]}');
    expect([graph.nodes, graph.warnings[0].line]).toEqual([[{ id: 'NaN' }], 2]);
  });

  it.each([
    ['{"nodes": [\n1,]}', /^Line 2: .*column 3 .*a value/],
    ['{\n\n"nodes": [] "edges": []}', /^Line 3: .*a comma or \}/],
    ['{"nodes": ["a', /it ends where a closing quote/],
    ['{"name": "a", "kids": []}', /no "nodes", "edges" or "children"/],
    ['{"name": "a", "children": [null]}', /child of "a" is null/],
    ['{"children": [], "nodes": []}', /beside/],
    ['[1, 2]', /a list in which nothing/],
  ])('refuses %s', (text, message) => {
    expect(() => readJson(text)).toThrow(message);
  });
});

it("takes a style for our renderers, and keeps another library's as data", () => {
  const [ours, theirs] = [{ fill: 'gold' }, { background: 'gold' }];
  const { nodes, edges } = readJson(
    JSON.stringify({
      nodes: [
        { id: 'a', style: ours },
        { id: 'b', style: theirs },
      ],
      edges: [{ source: 'a', target: 'b', style: { dash: [4, 3] } }],
    }),
  );
  expect(nodes).toEqual([
    { id: 'a', style: ours },
    { id: 'b', data: { style: theirs } },
  ]);
  expect(edges[0].style).toEqual({ dash: [4, 3] });
});
