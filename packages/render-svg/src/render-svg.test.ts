import { fromTree, preset } from '@espalier/core';
import { tree } from '@espalier/tree';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { renderSvg } from './index.js';

interface Element {
  name: string;
  attributes: Record<string, string>;
  text: string;
}

/** The elements in document order. Throws unless the XML is well formed. */
function parse(svg: string): Element[] {
  const [all, open]: [Element[], Element[]] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, text: '' };
    all.push(element);
    open.push(element);
  });
  parser.on('text', (text) => {
    const element = open.at(-1);
    if (element) element.text += text;
  });
  parser.on('closetag', () => open.pop());
  parser.write(svg).close();
  return all;
}

const textsOf = (svg: string, name: string) =>
  parse(svg).flatMap((element) => (element.name === name ? element.text : []));

const sample = tree({
  nodes: [
    { id: 'shed', label: 'Shed' },
    { id: 'a', label: 'two\nlines', parent: 'shed', height: 50 },
    { id: 'b', shape: 'cylinder' },
  ],
  edges: [{ source: 'a', target: 'b', label: 'yes' }],
});

describe('renderSvg', () => {
  it('draws groups, edges, nodes and labels, in that order', () => {
    const svg = renderSvg(sample);
    const kinds = parse(svg).flatMap(
      ({ attributes }) => attributes.class?.match(/-(group|edge|node|label)$/)?.[1] ?? [],
    );
    expect(kinds).toEqual(['group', 'edge', 'node', 'node', 'label']);
    expect(textsOf(svg, 'text')).toEqual(['Shed', '', 'b', 'yes']);
    expect(textsOf(svg, 'tspan')).toEqual(['two', 'lines']);
  });

  it('draws a stored drawing as it draws the result', () => {
    expect(renderSvg(JSON.parse(JSON.stringify(sample)))).toBe(renderSvg(sample));
  });

  it('frames the bounds, and has a name', () => {
    const { left, top, width, height } = sample.bounds;
    expect(parse(renderSvg(sample, { padding: 5 }))[0]?.attributes).toMatchObject({
      viewBox: `${left - 5} ${top - 5} ${width + 10} ${height + 10}`,
      role: 'img',
      'aria-label': 'Diagram of 2 nodes and 1 edge',
    });
    expect(textsOf(renderSvg(sample, { title: 'A & B' }), 'title')).toEqual(['A & B']);
  });

  it('gives the empty graph an area', () => {
    expect(parse(renderSvg(preset({}), { padding: 0 }))[0]?.attributes.viewBox).toBe('0 0 1 1');
  });

  it('has no ids and one style sheet for every picture, so that two never clash', () => {
    const [light, dark] = [renderSvg(sample), renderSvg(sample, { theme: 'dark' })];
    expect(dark).not.toBe(light);
    expect(textsOf(dark, 'style')).toEqual(textsOf(light, 'style'));
    expect(parse(light).filter(({ attributes }) => 'id' in attributes)).toEqual([]);
  });

  it('keeps CSS variables where only browsers look', () => {
    const svg = renderSvg(sample, { colors: { nodeFill: 'peachpuff' } });
    expect(textsOf(svg, 'style')[0]).toMatch(/^@supports.*var\(--espalier-node-fill\).*\}\}$/);
    expect(svg.replace(/<style>.*<\/style>/, '')).not.toContain('var(');
    expect(svg).toContain('fill="peachpuff"');
  });

  it('writes the style of each item', () => {
    const elements = parse(
      renderSvg(sample, {
        nodeStyle: ({ id }) => (id === 'b' ? { fill: 'gold', className: 'ripe' } : undefined),
        edgeStyle: { stroke: 'red', strokeWidth: 2, dash: [4, 3], opacity: 0.5 },
      }),
    );
    const find = (name: string) => elements.find(({ attributes }) => attributes.class === name);
    expect(find('espalier-node ripe')?.attributes).toMatchObject({ 'data-id': 'b', fill: 'gold' });
    expect(find('espalier-edge')?.attributes).toMatchObject({
      fill: 'red',
      stroke: 'red',
      'stroke-width': '2',
      'stroke-dasharray': '4 3',
      opacity: '0.5',
    });
  });

  it('draws ports and stroked arrowheads solid, in the colours of their items', () => {
    const result = tree({
      nodes: [{ id: 'a', ports: [{ id: 'p' }] }, { id: 'b' }],
      edges: [{ source: 'a', target: 'b', sourcePort: 'p' }],
    });
    const dash = [4, 3];
    const edgeStyle = { dash, sourceArrow: 'diamond', targetArrow: 'open' } as const;
    const paths = parse(renderSvg(result, { edgeStyle, nodeStyle: { dash } }))
      .filter(({ name }) => name === 'path')
      .map(({ attributes }) => ({ ...attributes, d: undefined }));
    expect(paths).toEqual([
      { fill: 'none' },
      { stroke: 'none' },
      { fill: 'none', 'stroke-linecap': 'round', 'stroke-dasharray': 'none' },
      { class: 'espalier-port', 'stroke-dasharray': 'none' },
    ]);
    expect(renderSvg(result, { nodeStyle: { showPorts: false } })).not.toContain('espalier-port');
  });

  it('draws bands behind all else, with their labels as text', () => {
    const label = '<a & "b">';
    const bands = [
      { kind: 'phase', label: 'Early', left: 0, top: 0, right: 400, bottom: 200 },
      { kind: 'lane', label, left: 0, top: 30, right: 400, bottom: 200 },
    ];
    const svg = renderSvg({ ...sample.toJSON(), bands }, { colors: { bandFill: 'gold' } });
    const items = parse(svg).filter(({ attributes }) =>
      /-(lane|phase|group)$/.test(attributes.class),
    );
    expect(items.map(({ attributes }) => [attributes.class, attributes['data-label']])).toEqual([
      ['espalier-lane', label],
      ['espalier-phase', 'Early'],
      ['espalier-group', undefined],
    ]);
    expect(textsOf(svg, 'text').slice(0, 2)).toEqual([label, 'Early']);
    expect(svg).toContain('fill="gold"');
  });

  it('draws a dot at each junction, and refuses one that is not a point', () => {
    const drawing = sample.toJSON();
    const draw = (junctions) =>
      renderSvg({ ...drawing, edges: [{ ...drawing.edges[0], junctions }] });
    const dots = parse(draw([{ x: 40, y: 100 }])).filter(
      ({ attributes }) => attributes.class === 'espalier-junction',
    );
    expect(dots.map(({ attributes }) => attributes.d.split('C')[0])).toEqual(['M40 97.25']);
    expect(() => draw([{ x: 40 }])).toThrow(/junctions of edge/);
  });

  it('keeps any text as text', () => {
    const marks = ['<b>', '</svg>', '&', '"', "'", ']]>', '\0', '\x1b', '\ud800', '\uffff', ' '];
    const piece = fc.oneof(fc.constantFrom(...marks), fc.stringMatching(/^[a-z=;{}]$/));
    const draw = (text: string) => {
      const input = {
        nodes: [{ id: text, label: text, x: 0, y: 0 }],
        edges: [{ id: text, source: text, target: text, label: text }],
      };
      const style = { stroke: text, textColor: text, className: text, tooltip: text };
      return renderSvg(preset(input), {
        title: text,
        fontFamily: text,
        colors: { background: text },
        nodeStyle: { ...style, fill: text, overflow: 'visible' },
        edgeStyle: style,
      });
    };
    const structure = (svg: string) =>
      parse(svg).map(({ name, attributes }) => [name, ...Object.keys(attributes)]);
    const property = fc.property(fc.array(piece, { minLength: 1 }), (pieces) => {
      const text = pieces.join('');
      const svg = draw(text);
      const shown = text.replace(/[\p{Cc}\p{Cs}\uffff]/gu, '\ufffd');
      expect(structure(svg)).toEqual(structure(draw('plain')));
      expect(textsOf(svg, 'text')).toEqual([shown, shown]);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('refers to no other file through a colour', () => {
    const filled = (fill: string) => renderSvg(sample, { nodeStyle: { fill } });
    expect(filled('URL(other.svg#a)')).toBe(renderSvg(sample));
    expect(filled('\\75rl(other.svg#a)')).toBe(renderSvg(sample));
    expect(filled('url(#gradient)')).toContain('fill="url(#gradient)"');
  });

  it('refuses bad options', () => {
    expect(() => renderSvg(sample, { titel: 'x' } as never)).toThrow(/renderSvg.*"title"\?/);
    expect(() => renderSvg(sample, { title: 1 } as never)).toThrow(/title of renderSvg is 1/);
  });

  it('draws a chain of 100,000 nodes', () => {
    const chain = fromTree({ root: 1, children: (at) => (at < 100_000 ? [at + 1] : []) });
    expect(renderSvg(tree(chain)).match(/class="espalier-node"/g)).toHaveLength(100_000);
  });
});

it("hides text whose colour is 'none'", () => {
  const svg = renderSvg(preset({ nodes: [{ id: 'a' }] }), {
    nodeStyle: { textColor: 'none' },
    colors: { nodeText: 'none' },
  });
  expect(svg.match(/ color="[^"]*"/g)).toEqual([' color="transparent"', ' color="transparent"']);
});
