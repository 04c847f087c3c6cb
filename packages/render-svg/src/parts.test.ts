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
