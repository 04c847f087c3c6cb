import { preset } from '@espalier/core';
import { describe, expect, it } from 'vitest';
import { renderSvg } from './index.js';

const result = preset({ nodes: [{ id: 'a', width: 200, height: 60 }] });
const svgOf = (nodeStyle, more = {}) => renderSvg(result, { nodeStyle, ...more });

describe('tables, links and pictures in SVG', () => {
  it('never become markup', () => {
    const bad = '"><script>&';
    const cell = { text: [{ text: bad, textColor: bad }], fill: bad, tooltip: bad, link: bad };
    const table = { stroke: bad, rows: [[cell, { image: bad }]] };
    const svg = svgOf({ table, link: bad }, { caption: bad });
    expect(svg).not.toMatch(/<script|&(?!\w+;)/);
    expect(svg).toContain('>&quot;&gt;&lt;script&gt;&amp;</tspan>');
  });

  it('have no colour that a viewer would fetch', () => {
    const url = 'url(pear.svg)';
    const table = { stroke: url, rows: [[{ text: 'a', fill: url, textColor: url }, 'b']] };
    expect(svgOf({ table })).not.toContain(url);
  });

  it("put a cell's link after its node's, and not inside it", () => {
    const table = { rows: [[{ text: 'a', link: '#cell', tooltip: 'Tip' }, 'b']] };
    const svg = svgOf({ table, link: '#node' });
    expect(svg.match(/<\/?a\b[^>]*>/g)).toEqual([
      '<a href="#node">',
      '</a>',
      '<a href="#cell">',
      '</a>',
    ]);
    expect(svg).toContain('<title>Tip</title></rect></a>');
    expect(svg).toContain('role="group"');
    expect(svgOf({})).toContain('role="img"');
  });

  it('return to the baseline after raised text', () => {
    const text = ['m', { text: '2', script: 'super' }, ' x'];
    expect(svgOf({ table: { fontSize: 20, rows: [[{ text }]] } }).match(/dy="[^"]*"/g)).toEqual([
      'dy="-7"',
      'dy="7"',
    ]);
  });
});

describe('each field of a style changes the picture', () => {
  const graph = {
    nodes: [
      { id: 'a', label: 'one\ntwo lines', x: 0, y: 0, width: 120, height: 80 },
      { id: 'b', x: 300, y: 0 },
    ],
    edges: [{ source: 'a', target: 'b', label: 'one\ntwo lines' }],
  };
  const labelled = preset(graph, { outsideLabel: () => 'beside', targetLabel: () => 'end' });
  const cell = (fields) => ({ nodeStyle: { table: { rows: [[{ text: 'a', ...fields }, 'b']] } } });
  const table = (fields) => ({
    nodeStyle: { table: { rows: [['a', 'b']], align: 'left', ...fields } },
  });
  const node = (nodeStyle) => ({ nodeStyle });
  const edge = (edgeStyle) => ({ edgeStyle });
  const caption = (fields) => ({ caption: { text: 'Pears', ...fields } });

  it.each([
    ['cell', cell, { italic: true, underline: true, strikethrough: true, monospace: true }],
    ['cell', cell, { script: 'sub', verticalAlign: 'top', border: 2, padding: 1, image: 'a.png' }],
    ['table', table, { border: 2, stroke: 'red', fill: 'red', padding: 1, spacing: 3 }],
    ['node', node, { verticalAlign: 'top', outsideFontSize: 9, outlines: 2, image: 'a.png' }],
    ['edge', edge, { align: 'left', fontSize: 9, endFontSize: 9, link: '#a' }],
    ['caption', caption, { fontSize: 9, bold: true, textColor: 'red', table: { rows: [['a']] } }],
  ])('of a %s', (_, optionsWith, fields) => {
    const plain = renderSvg(labelled, optionsWith({}));
    const ignored = Object.entries(fields).filter(
      ([name, value]) => renderSvg(labelled, optionsWith({ [name]: value })) === plain,
    );
    expect(ignored).toEqual([]);
  });
});
