import { mkdirSync, writeFileSync } from 'node:fs';
import { preset, type GraphData } from '@espalier/core';
import type { SceneOptions } from '@espalier/core/scene';
import { renderSvg } from '@espalier/render-svg';
import { createCanvas, GlobalFonts, type Canvas } from '@napi-rs/canvas';
import { Resvg } from '@resvg/resvg-js';
import { describe, expect, it, vi } from 'vitest';
import { renderCanvas } from './index.js';

const SHAPES = [
  'rectangle',
  'rounded-rectangle',
  'ellipse',
  'diamond',
  'triangle',
  'hexagon',
  'parallelogram',
  'cylinder',
  'star',
  undefined,
  [
    { x: 0, y: 0 },
    { x: 4, y: 0 },
    { x: 3, y: 2 },
    { x: 1, y: 2 },
  ],
] as const;
const ARROWS = [
  'none',
  'triangle',
  'open',
  'chevron',
  'diamond',
  'circle',
  'bar',
  'crows-foot',
  'open-triangle',
  'open-diamond',
  'open-circle',
  'exactly-one',
  'zero-or-one',
  'one-or-many',
  'zero-or-many',
  { path: 'M0 0 L-11 4 Q-6 0 -11 -4 Z' },
] as const;

/** Both libraries must pick the same font, whichever this machine has. */
const fontFamily = ['Liberation Sans', 'Arial', 'DejaVu Sans'].find((name) =>
  GlobalFonts.has(name),
);

const band = (
  kind: 'lane' | 'phase',
  label: string,
  left: number,
  top: number,
  width: number,
  height: number,
) => ({ kind, label, left, top, width, height, right: left + width, bottom: top + height });

const shapes = preset({
  nodes: [
    ...SHAPES.map((shape, id) => ({
      id,
      shape,
      x: 110 * (id % 4),
      y: 80 * (id >> 2),
      width: 90,
      height: 60,
    })),
    { id: 'dot', label: '', x: 330, y: 160, width: 0, height: 0 },
  ],
  edges: [
    { source: 0, target: 5 },
    { source: 2, target: 7 },
    { source: 3, target: 3 },
  ],
});

const arrows = preset({
  nodes: [0, 1].flatMap((row) =>
    ARROWS.map((_, at) => ({ id: `${row}${at}`, x: 50 * at, y: 110 * row, width: 36, height: 24 })),
  ),
  edges: ARROWS.map((_, at) => ({ source: `0${at}`, target: `1${at}` })),
});

const flow = preset({
  nodes: [
    { id: 'outer', label: 'Orchard' },
    { id: 'inner', label: 'Wall', parent: 'outer' },
    {
      id: 'a',
      parent: 'inner',
      label: 'Two\nlines',
      x: 100,
      y: 130,
      width: 70,
      height: 44,
      ports: [{ id: 'out', side: 'right' }],
    },
    {
      id: 'b',
      parent: 'outer',
      label: 'A label that is far too long for its box',
      x: 100,
      y: 240,
      width: 80,
      height: 30,
    },
    { id: 'c', label: ' a   b', x: 340, y: 130, ports: [{ id: 'in', side: 'left' }] },
    { id: 'd', x: 340, y: 240 },
  ],
  edges: [
    { source: 'a', target: 'c', sourcePort: 'out', targetPort: 'in', label: 'graft' },
    { source: 'b', target: 'd', label: 'prune' },
    { source: 'c', target: 'd' },
    { source: 'd', target: 'c' },
  ],
} satisfies GraphData).toJSON();
flow.edges[0].junctions = [{ x: 190, y: 130 }];
flow.bands = [
  band('lane', 'North', -20, 0, 270, 300),
  band('lane', 'South', 250, 0, 170, 300),
  band('phase', 'Spring', -20, 20, 440, 170),
  band('phase', 'Autumn', -20, 190, 440, 110),
];
flow.bounds = band('lane', '', -20, 0, 440, 300);

type Options = SceneOptions<unknown, unknown>;
const both =
  (strokeWidth: number): Options['edgeStyle'] =>
  (_, at) => ({
    sourceArrow: ARROWS[at],
    targetArrow: ARROWS[at],
    strokeWidth,
    dash: at % 2 ? [5, 3] : undefined,
  });
const CASES: [string, typeof shapes | typeof flow, Options][] = [
  ['shapes', shapes, {}],
  [
    'styled shapes',
    shapes,
    {
      nodeStyle: (_, at) =>
        [
          { fill: '#b45309', stroke: 'black', strokeWidth: 3, bold: true },
          { dash: [6, 3], strokeWidth: 2, fontSize: 20, textColor: 'crimson' },
          { fill: 'none', stroke: 'royalblue' },
          { fill: 'gold', strokeWidth: 0 },
          { opacity: 0.5, stroke: 'none', fill: 'teal' },
        ][at % 5],
    },
  ],
  [
    'tables and aligned text',
    shapes,
    {
      caption: 'Orchard',
      nodeStyle: (_, at) =>
        [
          {
            table: {
              rows: [[{ text: 'a', fill: 'gold', rowSpan: 2 }, 'b'], [{ text: 'c', italic: true }]],
            },
          },
          {
            table: {
              spacing: 3,
              rules: 'none',
              rows: [[{ border: 2, stroke: 'red' }, { fill: 'teal' }]],
            },
            dash: [4],
          },
          { outlines: 2, dash: [5, 2] },
          { align: 'left', outlines: 2 },
        ][at % 4],
    },
  ],
  [
    'labels outside nodes and at ends',
    preset(
      {
        nodes: [
          { id: 'a', x: 0, y: 0 },
          { id: 'b', x: 180, y: 40 },
        ],
        edges: [{ source: 'a', target: 'b' }],
      },
      { sourceLabel: () => '1', outsideLabel: ({ id }) => `${id}!` },
    ),
    {},
  ],
  ['arrowheads', arrows, { edgeStyle: both(1.25) }],
  ['wide arrowheads', arrows, { edgeStyle: both(3), colors: { edgeStroke: 'tomato' } }],
  ['groups, ports, bands and labels', flow, {}],
  [
    'dashes',
    flow,
    {
      nodeStyle: { dash: [4, 4] },
      groupStyle: { dash: [8, 4], strokeWidth: 2 },
      edgeStyle: { dash: [3] },
    },
  ],
];

const pixelsOf = (canvas: Canvas) =>
  canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
const pixel = (canvas: Canvas, x: number, y: number) => [
  ...canvas.getContext('2d').getImageData(x, y, 1, 1).data,
];

/**
 * The largest difference in one colour channel, as a mean over a square of 4 × 4 pixels. That
 * forgives the two rasterisers their anti-aliasing, but not one mark that is missing.
 */
function difference(a: ArrayLike<number>, b: ArrayLike<number>, width: number): number {
  const sums = new Float64Array(a.length);
  for (let at = 0; at < a.length; at++) {
    const [x, y] = [(at >> 2) % width, Math.floor((at >> 2) / width)];
    sums[4 * ((y >> 2) * width + (x >> 2)) + (at & 3)] += (a[at] - b[at]) / 16;
  }
  return sums.reduce((most, sum) => Math.max(most, Math.abs(sum)), 0);
}

/** With PICTURES set to a folder, both pictures are saved there. */
function beside(
  input: (typeof CASES)[number][1],
  options: Options,
  canvasOptions = options,
  name = '',
) {
  const canvas = createCanvas(1, 1);
  renderCanvas(canvas.getContext('2d'), input, {
    ...canvasOptions,
    fontFamily,
    placement: 'resize',
    scale: 2,
  });
  const fitTo = { mode: 'zoom', value: 2 } as const;
  // resvg rounds the size and stretches the drawing to it; a canvas leaves the drawing as it is.
  const [width, height] = [canvas.width / 2, canvas.height / 2];
  const svg = renderSvg(input, { ...options, fontFamily }).replace(
    /width="\S+" height="\S+" viewBox="(\S+ \S+) \S+ \S+"/,
    `width="${width}" height="${height}" viewBox="$1 ${width} ${height}"`,
  );
  const image = new Resvg(svg, { fitTo }).render();
  if (name && process.env.PICTURES) {
    mkdirSync(process.env.PICTURES, { recursive: true });
    writeFileSync(`${process.env.PICTURES}/${name}.canvas.png`, canvas.toBuffer('image/png'));
    writeFileSync(`${process.env.PICTURES}/${name}.svg.png`, image.asPng());
  }
  expect([canvas.width, canvas.height]).toEqual([image.width, image.height]);
  return difference(pixelsOf(canvas), image.pixels, canvas.width);
}

it('draws the pictures that it is given, as large as fits', () => {
  const picture = createCanvas(4, 4);
  Object.assign(picture.getContext('2d'), { fillStyle: '#f0f' }).fillRect(0, 0, 4, 4);
  const canvas = createCanvas(1, 1);
  renderCanvas(canvas.getContext('2d'), preset({ nodes: [{ id: 'a', label: '' }] }), {
    placement: 'resize',
    padding: 0,
    nodeStyle: { image: 'pear.png' },
    images: (url) => (url === 'pear.png' ? picture : undefined),
  });
  expect(pixel(canvas, 17, 15)).toEqual([255, 0, 255, 255]);
  expect(pixel(canvas, 13, 15)).toEqual([0xed, 0xf6, 0xef, 255]);
});

describe('beside SVG', () => {
  // Skia fits letters to the pixel grid and resvg does not, so the lines are also compared alone.
  const TOLERANCE = { text: 70, lines: 30 };
  const NO_TEXT = {
    nodeText: 'transparent',
    groupText: 'transparent',
    bandText: 'transparent',
    labelText: 'transparent',
  };
  const mute = (options: Options): Options => ({
    ...options,
    nodeStyle: (node, at) => ({
      ...(typeof options.nodeStyle === 'function'
        ? options.nodeStyle(node, at)
        : options.nodeStyle),
      textColor: 'transparent',
    }),
    colors: { ...options.colors, ...NO_TEXT },
  });
  for (const theme of ['light', 'dark'] as const) {
    it.each(CASES)(`draws %s alike in the ${theme} theme`, (name, input, options) => {
      const themed = { ...options, theme };
      expect(beside(input, themed, themed, `${name} ${theme}`)).toBeLessThan(TOLERANCE.text);
      expect(beside(input, mute(themed))).toBeLessThan(TOLERANCE.lines);
    });
  }

  it.each<Options>([
    { edgeStyle: { targetArrow: 'open' } },
    { nodeStyle: { showPorts: false } },
    { nodeStyle: { dash: [4, 4] } },
  ])('would notice %j', (change) => {
    expect(beside(flow, mute({}), mute(change))).toBeGreaterThan(TOLERANCE.lines);
  });

  it('would notice other text', () => {
    expect(beside(flow, {}, { nodeStyle: { bold: true } })).toBeGreaterThan(TOLERANCE.text);
  });
});

const pair = preset({
  nodes: [
    { id: 'g' },
    { id: 'a', parent: 'g', label: '', x: 100, y: 100, ripe: true },
    { id: 'b', label: '', x: 300, y: 100, ripe: false },
  ],
  edges: [{ source: 'a', target: 'b', kind: 'graft' }],
});
const RED = [255, 0, 0, 255];
const redNodes = { nodeStyle: { fill: 'red' } };

describe('placement', () => {
  it('fits the canvas whatever the transform, and says where the drawing went', () => {
    const canvas = createCanvas(150, 200);
    canvas.getContext('2d').scale(3, 3);
    const { x, y, zoom } = renderCanvas(canvas.getContext('2d'), pair, { ...redNodes, padding: 0 });
    expect(zoom).toBeCloseTo(150 / pair.bounds.width);
    expect(pixel(canvas, 300 * zoom + x, 100 * zoom + y)).toEqual(RED);
    expect(100 * zoom + y).toBeCloseTo(100);
    expect(pixel(canvas, 149, 199)).toEqual([255, 255, 255, 255]);
  });

  it('draws as-is under the transform, and paints nothing outside the bounds', () => {
    const canvas = createCanvas(500, 300);
    canvas.getContext('2d').translate(50, 100);
    renderCanvas(canvas.getContext('2d'), pair, { ...redNodes, placement: 'as-is' });
    expect(pixel(canvas, 350, 200)).toEqual(RED);
    expect(pixel(canvas, 0, 0)).toEqual([0, 0, 0, 0]);
  });

  it('draws the empty graph, with no background if asked', () => {
    const canvas = createCanvas(9, 9);
    renderCanvas(canvas.getContext('2d'), preset({}), {
      placement: 'resize',
      padding: 0,
      colors: { background: 'none' },
    });
    expect([...pixelsOf(canvas)]).toEqual([0, 0, 0, 0]);
  });
});

describe('your own drawing', () => {
  it('gets your objects, and draws the same picture through drawDefault', () => {
    const [plain, own] = [createCanvas(400, 200), createCanvas(400, 200)];
    const seen: unknown[] = [];
    const draw = (
      context: { lineCap: string; translate(x: number, y: number): void },
      item: unknown,
      drawing: { drawDefault(): void },
    ) => {
      seen.push(item);
      context.lineCap = 'square';
      drawing.drawDefault();
      context.translate(50, 50);
    };
    renderCanvas(plain.getContext('2d'), pair);
    renderCanvas(own.getContext('2d'), pair, { drawNode: draw, drawGroup: draw, drawEdge: draw });
    expect(seen).toEqual([pair.nodes[0], pair.edges[0], pair.nodes[1], pair.nodes[2]]);
    expect(difference(pixelsOf(own), pixelsOf(plain), 400)).toBe(0);
  });

  it.each([pair, pair.toJSON()])('traces outlines and routes', (input) => {
    const canvas = createCanvas(400, 200);
    renderCanvas(canvas.getContext('2d'), input, {
      placement: 'as-is',
      drawNode(context, _, { trace }) {
        trace();
        context.fillStyle = 'red';
        context.fill();
      },
      drawEdge(context, _, { trace }) {
        trace();
        Object.assign(context, { strokeStyle: 'red', lineWidth: 6 });
        context.stroke();
      },
    });
    expect([pixel(canvas, 300, 100), pixel(canvas, 200, 101)]).toEqual([RED, RED]);
  });

  it('leaves the state as it was, even after a throw', () => {
    const context = createCanvas(100, 100).getContext('2d');
    Object.assign(context, {
      globalAlpha: 0.5,
      lineWidth: 7,
      font: '9px serif',
      lineCap: 'square',
    });
    context.setLineDash([1, 2]);
    context.rotate(1);
    const state = () => [
      context.globalAlpha,
      context.lineWidth,
      context.font,
      context.lineCap,
      context.lineJoin,
      context.textAlign,
      context.getLineDash(),
      context.getTransform().b,
    ];
    const before = state();
    renderCanvas(context, flow);
    expect(state()).toEqual(before);
    const drawNode = () => {
      throw new Error('blight');
    };
    expect(() => renderCanvas(context, flow, { drawNode })).toThrow('blight');
    expect(state()).toEqual(before);
  });
});

describe('bad input', () => {
  it("paints an unreadable colour as the theme's, and takes any text", () => {
    const canvas = createCanvas(200, 40);
    const nodes = [
      { id: 'red', x: 30, y: 15 },
      { id: 'a\0\ud800', x: 130, y: 15 },
    ];
    renderCanvas(canvas.getContext('2d'), preset({ nodes }), {
      placement: 'as-is',
      colors: { nodeFill: 'blue' },
      nodeStyle: ({ id }) => ({ fill: id === 'red' ? id : 'no such colour' }),
    });
    expect([pixel(canvas, 5, 5), pixel(canvas, 105, 5)]).toEqual([RED, [0, 0, 255, 255]]);
  });

  it.each([
    [{ drawnode: () => {} }, 'unknown-option', 'did you mean "drawNode"'],
    [{ title: 'x' }, 'unknown-option', 'renderCanvas has no option "title"'],
    [{ drawEdge: true }, 'invalid-option', 'a function'],
    [{ placement: 'resise' }, 'invalid-option', 'did you mean "resize"'],
    [{ scale: 2 }, 'invalid-option', 'needs placement "resize"'],
    [{ placement: 'resize', scale: 0 }, 'invalid-option', 'above 0'],
    [{ placement: 'resize', scale: 1000 }, 'limit-exceeded', 'a smaller scale'],
  ])('refuses %j and leaves the canvas alone', (options, code, words) => {
    const context = createCanvas(10, 10).getContext('2d');
    const save = vi.spyOn(context, 'save');
    expect(() => renderCanvas(context, pair, options as never)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(words) }),
    );
    expect([context.canvas.width, save.mock.calls.length]).toEqual([10, 0]);
  });

  it('refuses a canvas in place of its context', () => {
    expect(() => renderCanvas(createCanvas(1, 1) as never, pair)).toThrow("getContext('2d')");
    expect(() => renderCanvas(null as never, pair)).toThrow("getContext('2d')");
  });
});
