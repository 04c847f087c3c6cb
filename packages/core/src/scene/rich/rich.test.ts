import { describe, expect, it } from 'vitest';
import { preset } from '../../index.js';
import { createScene, labelSize } from '../../scene.js';
import { extentOfPart } from './extent.js';

const BOX = { id: 'a', x: 50, y: 30, width: 100, height: 60 };
const drawing = (node = {}, edge?) => ({
  ...preset({ nodes: [BOX] }).toJSON(),
  nodes: [{ ...BOX, ...node }],
  edges: edge
    ? [{ source: 'a', target: 'a', curve: 'line', points: [BOX, { x: 0, y: 0 }], ...edge }]
    : [],
});
const nodeOf = (nodeStyle, node?) => createScene(drawing(node), { nodeStyle }).nodes[0];
const placed = (lines) => lines.map(({ x, align, runs }) => [x, align, runs[0].text]);

describe('aligned text', () => {
  it('keeps its indentation, and fits the size that labelSize gives', () => {
    const label = 'if ripe:\n\tpick every pear\n  pack';
    const size = labelSize(label, { align: 'left' });
    const { parts, text } = nodeOf({ align: 'left' }, { label, ...size, x: size.width / 2 });
    expect(text).toBeUndefined();
    expect(placed(parts)).toEqual([
      [12, 'left', 'if ripe:'],
      [12, 'left', '    pick every pear'],
      [12, 'left', '  pack'],
    ]);
  });

  it('is wrapped and cut as other text is', () => {
    const label = 'pear '.repeat(50);
    const { parts, paint } = nodeOf({ align: 'right' }, { label });
    expect(parts.at(-1).runs[0].text).toMatch(/…$/);
    expect(paint.tooltip).toBe(label);
  });

  it("moves a group's title", () => {
    const groupStyle = { align: 'right', verticalAlign: 'bottom' };
    const [{ parts }] = createScene(drawing({ isGroup: true, label: 'Wall' }), {
      groupStyle,
    }).groups;
    expect(placed(parts)).toEqual([[90, 'right', 'Wall']]);
    expect(parts[0].y).toBeGreaterThan(45);
  });
});

describe('a node', () => {
  it.each([undefined, 'ellipse', 'rounded-rectangle'])(
    'of shape %s has inner outlines',
    (shape) => {
      const { parts } = nodeOf({ outlines: 3 }, { shape, label: '' });
      expect(parts.map(extentOfPart)).toMatchObject([
        { left: 4, top: 4, right: 96, bottom: 56 },
        { left: 8, top: 8, right: 92, bottom: 52 },
      ]);
      expect(labelSize('a', { shape, outlines: 3 }).width).toBe(
        labelSize('a', { shape }).width + 16,
      );
    },
  );

  it('has its picture above its text, or all over', () => {
    const [image, line] = nodeOf({ image: 'pear.png' }).parts;
    expect(extentOfPart(image).bottom).toBeLessThan(extentOfPart(line).top);
    expect(nodeOf({ image: 'pear.png' }, { label: '' }).parts).toEqual([
      { kind: 'image', url: 'pear.png', box: { x: 50, y: 30, width: 100, height: 60 } },
    ]);
  });

  it('shows no text inside that its outside label repeats', () => {
    const label = { x: 50, y: 90, width: 44, height: 14, angle: 90 };
    const moved = nodeOf({}, { outsideLabel: { ...label, text: 'a' } });
    expect(moved.parts).toEqual([]);
    expect(moved.outsideLabel).toMatchObject([{ align: 'left', angle: 90, y: 70 }]);
    expect(nodeOf({}, { outsideLabel: { ...label, text: 'note' } }).parts).toHaveLength(1);
  });
});

describe('an edge', () => {
  const label = { x: 10, y: 10, width: 40, height: 14 };

  it('has labels at its ends, in their own size', () => {
    const given = drawing(
      {},
      { sourceLabel: { ...label, text: '1' }, targetLabel: { ...label, text: '*' } },
    );
    const [{ parts }] = createScene(given, { edgeStyle: { fontSize: 9, endFontSize: 8 } }).edges;
    expect(parts.flatMap(({ runs }) => runs)).toMatchObject([
      { text: '1', fontSize: 8 },
      { text: '*', fontSize: 8 },
    ]);
  });

  it('can have a table for a label', () => {
    const table = { rows: [['a', 'b']] };
    const [edge] = createScene(drawing({}, { label }), { edgeStyle: { table } }).edges;
    expect(edge.parts.map(({ kind }) => kind)).toEqual(['path', 'path', 'text', 'text']);
  });
});

it("leaves alone a stored drawing's own fields that have the names of placed labels", () => {
  const scene = createScene(drawing({ outsideLabel: 'mine' }, { sourceLabel: 3, targetLabel: {} }));
  expect([scene.nodes[0].outsideLabel, scene.edges[0].parts]).toEqual([undefined, undefined]);
  expect(placed(scene.nodes[0].parts)).toEqual([[50, 'center', 'a']]);
});

it('makes room for a caption', () => {
  const sceneOf = (caption) => createScene(drawing(), { caption, padding: 0 });
  expect(sceneOf('A title that is wider than the drawing').bounds.left).toBeLessThan(0);
  expect(sceneOf('Pears').bounds).toMatchObject({ top: -36, bottom: 60 });
  const below = sceneOf({ text: 'Pears', side: 'bottom', align: 'left' });
  expect(below.bounds).toMatchObject({ top: 0, bottom: 96 });
  expect(placed(below.caption)).toEqual([[0, 'left', 'Pears']]);
  expect(sceneOf('').caption).toBeUndefined();
  expect(() => sceneOf(3)).toThrow(/caption.*a string/);
});

describe('a link', () => {
  it.each(['https://example.org/a', 'MAILTO:a@example.org', 'tel:1', '#a:b', '../a.html?b=c:d'])(
    'may be %s',
    (link) => expect(nodeOf({ link }).paint.link).toBe(link),
  );

  it.each([
    'javascript:go()',
    ' JavaScript:go()',
    'java\nscript:go()',
    '\x01javascript:go()',
    'data:text/html,a',
    'file:///a',
  ])('may not be %j, nor may a picture', (url) => {
    expect(() => nodeOf({ link: url })).toThrow(/link.*relative URL/);
    expect(() => nodeOf({ table: { rows: [[{ link: url }]] } })).toThrow(/link.*relative URL/);
    expect(() => nodeOf({ image: url })).toThrow(/image.*relative URL/);
  });
});
