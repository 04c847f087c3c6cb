import { preset } from '@espalier/core';
import { renderSvg } from '@espalier/render-svg';
import { Resvg } from '@resvg/resvg-js';
import { describe, expect, it } from 'vitest';
import { withoutOuterImages, withSeparateFallbacks } from './png-markup.js';
import { PNG_FONTS } from './png.js';

const svgOf = (label: string, nodeStyle = {}) =>
  renderSvg(preset({ nodes: [{ id: 'a', label, width: 200, height: 40 }] }), {
    nodeStyle,
    fontFamily: PNG_FONTS,
  });

describe('a glyph from a fallback font', () => {
  /** The outlines of the letters, which tell the font, and the place of the first. */
  const firstLetter = (svg: string) => {
    const outlines = new Resvg(withSeparateFallbacks(svg, PNG_FONTS)).toString();
    const [x, ...rest] = [...outlines.matchAll(/ d="M ([^Z]*)Z/g)][2][1]
      .match(/[\d.]+/g)
      .map(Number);
    return rest.map((value, at) => Math.round(10 * (at % 2 ? value - x : value)));
  };

  it.each([{}, { align: 'left' }])('leaves the font of the other letters, with %j', (style) => {
    expect(firstLetter(svgOf('T → b ⇒ c', style))).toEqual(firstLetter(svgOf('T b c', style)));
  });

  it('does not split a line that runs from right to left, or plain text', () => {
    for (const svg of [svgOf('אגס ⇒ תפוח'), svgOf('Äpfel & груши')])
      expect(withSeparateFallbacks(svg, PNG_FONTS)).toBe(svg);
  });
});

describe('a picture in a PNG', () => {
  const inner = (markup: string) => `data:image/svg+xml;base64,${btoa(`<svg>${markup}</svg>`)}`;

  it.each([
    ['data:image/png;base64,AAAA', 0],
    [inner('<path/>'), 0],
    ['data:image/svg+xml,<svg><path/></svg>', 0],
    ['pear.png', 1],
    ['https://example.org/pear.png', 1],
    [inner('<image href="pear.png"/>'), 1],
    ['data:image/svg+xml,<svg>%3Cimage href="pear.png"/></svg>', 1],
  ])('%s is left out %d times', (image, count) => {
    const outcome = withoutOuterImages(svgOf('', { image }));
    expect([outcome.count, outcome.svg.includes('<image')]).toEqual([count, !count]);
  });
});
