import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance } from '../geometry/helpers.js';
import { polygonOf, SHAPE_NAMES } from '../geometry/outline.js';
import { preset, type Drawing, type DrawingEdge, type DrawingNode, type Point } from '../index.js';
import { createScene, labelSize, measureText, type ScenePath } from '../scene.js';
import { textArea } from './text-area.js';

const bounds = { left: 0, top: 0, right: 100, bottom: 100, width: 100, height: 100 };
const drawing = (nodes: Partial<DrawingNode>[], edges: Partial<DrawingEdge>[] = []): Drawing => ({
  version: 1,
  bounds,
  nodes: nodes.map((node, id) => ({ id, x: 0, y: 0, width: 60, height: 30, ...node })),
  edges: edges.map((edge) => ({ source: 0, target: 0, curve: 'line', points: [], ...edge })),
});
const points = (...values: number[]): Point[] =>
  values.flatMap((x, at) => (at % 2 ? [] : { x, y: values[at + 1] }));
const pointsOf = (path: ScenePath) => points(...path.coordinates);
const SHAPES = [undefined, ...SHAPE_NAMES, points(0, 0, 1, 0, 1, 1, 3, 1, 3, 2, 0, 2)];

function isInside({ x, y }: Point, corners: Point[]): boolean {
  const crossings = corners.filter((a, at) => {
    const b = corners[(at + 1) % corners.length];
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x);
  });
  return crossings.length % 2 === 1;
}

describe('text', () => {
  it('shows the label, else the id; a group shows only a label', () => {
    const scene = createScene(drawing([{}, { label: 'a', parent: 0 }, {}, { label: '' }]));
    expect(scene.groups[0].text).toBeUndefined();
    expect(scene.nodes.map((node) => node.text?.lines)).toEqual([['a'], ['2'], undefined]);
  });

  it('fits whole and at full size in a node made by labelSize', () => {
    const piece = fc.constantFrom(...'a|Wm|apple| | |\n|_|-|果樹|。|🍎|é|1/2'.split('|'));
    const label = fc.array(piece, { minLength: 1, maxLength: 40 }).map((parts) => parts.join(''));
    const options = fc.record({
      shape: fc.constantFrom(...SHAPES),
      wrapWidth: fc.option(fc.nat(300), { nil: undefined }),
      fontSize: fc.integer({ min: 6, max: 40 }),
      bold: fc.boolean(),
    });
    const property = fc.property(label, options, (label, options) => {
      const { shape, fontSize, bold } = options;
      const node = { label, shape, ...labelSize(label, options) };
      const [{ text }] = createScene(drawing([node]), { nodeStyle: { fontSize, bold } }).nodes;
      expect(text?.fontSize).toBe(fontSize);
      expect(text?.lines.join('').replace(/\s/g, '')).toBe(label.replace(/\s/g, ''));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it.each(SHAPES.map((shape) => [shape]))('has its area inside the shape %j', (shape) => {
    if (shape === 'rounded-rectangle') return; // Its corners lie within the text's margin.
    for (const [width, height] of [
      [200, 30],
      [30, 200],
      [50, 50],
    ]) {
      const box = { x: 7, y: -3, width, height };
      const area = textArea(shape, box);
      for (const way of points(-1, -1, 1, -1, 1, 1, -1, 1)) {
        const x = area.x + way.x * area.width * 0.495;
        const y = area.y + way.y * area.height * 0.495;
        expect(isInside({ x, y }, polygonOf(shape, box))).toBe(true);
      }
    }
  });

  it('is wrapped, then shrunk, then cut with a tooltip', () => {
    const label = 'Head of cider and perry';
    const sizes = [{ width: 110, height: 46 }, { width: 70 }, { width: 40 }];
    const [wrapped, shrunk, cut] = createScene(
      drawing(sizes.map((size) => ({ label, ...size }))),
    ).nodes;
    expect(wrapped.text).toMatchObject({ lines: ['Head of cider', 'and perry'], fontSize: 13 });
    expect(shrunk.text?.lines.join(' ')).toBe(label);
    expect(shrunk.text?.fontSize).toBeLessThan(13);
    expect(cut.text?.lines.at(-1)).toMatch(/…$/);
    expect([shrunk.paint.tooltip, cut.paint.tooltip]).toEqual([undefined, label]);
  });

  it('is not cut inside an emoji', () => {
    const [{ text }] = createScene(drawing([{ label: '👩🏽‍🌾'.repeat(20) }])).nodes;
    expect(text?.lines[0]).toMatch(/^(?:👩🏽‍🌾)+…$/u);
  });

  it('widens the picture when it may overflow', () => {
    const label = 'wide '.repeat(40);
    const scene = createScene(drawing([{ label }]), { nodeStyle: { overflow: 'visible' } });
    expect(scene.nodes[0].text?.lines).toEqual([label]);
    expect(scene.bounds.width).toBe(measureText(label).width + 48);
  });

  it('stands out from a fill of any lightness', () => {
    const fills = ['#000', '#fde68a', 'gold'];
    const { nodes } = createScene(drawing([{}, {}, {}]), {
      nodeStyle: (_, index) => ({ fill: fills[index] }),
    });
    expect(nodes.map((node) => node.paint.textColor)).toEqual(['#ffffff', '#15291f', undefined]);
  });
});

describe('arrowheads', () => {
  it.each([
    ['line', points(0, 0, 0, 50, 80, 50)],
    ['line', points(0, 0, 50, 0, 50, 0)],
    ['line', points(0, 0, 3, 0)],
    ['bezier', points(0, 0, 0, 40, 90, 10, 90, 50)],
    ['bezier', points(0, 0, 50, -30, 50, 30, 0, 0)],
  ] as const)(
    'have the tip on the end of the %s %j, and the line under the base',
    (curve, route) => {
      const [edge] = createScene(drawing([{}], [{ curve, points: route }])).edges;
      const [tip, left, right] = pointsOf(edge.arrowheads[0]);
      const [base, end] = [
        points((left.x + right.x) / 2, (left.y + right.y) / 2)[0],
        pointsOf(edge.line).at(-1) ?? tip,
      ];
      expect(tip).toEqual(route.at(-1));
      expect(distance(end, tip)).toBeGreaterThan(0.85 * distance(base, tip));
      expect(distance(base, end) + distance(end, tip)).toBeCloseTo(distance(base, tip));
    },
  );

  it('shrink rather than lie askew on a short last run', () => {
    const [edge] = createScene(drawing([{}], [{ points: points(0, 0, 50, 0, 50, 5) }])).edges;
    const [, left, right] = pointsOf(edge.arrowheads[0]);
    expect(left.y).toBeCloseTo(right.y);
  });

  it('are finite at both ends of any route', () => {
    const point = fc.record({ x: fc.integer({ min: -9, max: 9 }), y: fc.nat(3) });
    const route = fc.array(point, { minLength: 4, maxLength: 4 });
    const property = fc.property(route, fc.constantFrom('line', 'bezier'), (route, curve) => {
      const [edge] = createScene(drawing([{}], [{ curve, points: route }]), {
        edgeStyle: { sourceArrow: 'triangle' },
      }).edges;
      for (const path of [edge.line, ...edge.arrowheads]) {
        expect(path.coordinates.every(Number.isFinite)).toBe(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('createScene', () => {
  it('leaves out edges that have no route', () => {
    expect(createScene(drawing([{}], [{}])).edges).toEqual([]);
  });

  it('orders groups outermost first, at any depth', () => {
    const count = 50_000;
    const chain = Array.from({ length: count }, (_, id) =>
      id < count - 1 ? { parent: id + 1 } : {},
    );
    const { groups, nodes } = createScene(drawing([...chain, { isGroup: true }]));
    expect(nodes.map((node) => node.id)).toEqual([0]);
    expect([groups[0].id, groups[count - 2].id, groups[count - 1].id]).toEqual([
      count - 1,
      1,
      count,
    ]);
  });

  it("gives style functions the caller's objects", () => {
    const result = preset({
      nodes: [
        { id: 'g', tint: 'tan' },
        { id: 'a', tint: 'red', parent: 'g', x: 0, y: 0 },
      ],
      edges: [{ source: 'a', target: 'a', load: 3 }],
    });
    const { groups, nodes, edges } = createScene(result, {
      groupStyle: (group) => ({ fill: group.tint }),
      nodeStyle: (node) => ({ fill: node.tint }),
      edgeStyle: (edge) => ({ strokeWidth: edge.load }),
    });
    expect([groups[0].paint.fill, nodes[0].paint.fill]).toEqual(['tan', 'red']);
    expect(edges[0].paint.strokeWidth).toBe(3);
  });

  it.each<[unknown, string, RegExp]>([
    [null, 'invalid-input', /lay the graph out/],
    [{ nodes: [], edges: [] }, 'invalid-input', /lay the graph out/],
    [{ version: 2 }, 'unsupported-version', /version 2/],
    [{ ...drawing([]), bounds: {} }, 'invalid-input', /bounds/],
    [{ ...drawing([]), nodes: [null] }, 'invalid-node', /index 0/],
    [drawing([{ x: NaN }]), 'invalid-node', /x of node 0/],
    [drawing([{ shape: 'elipse' as never }]), 'invalid-node', /"ellipse"\?/],
    [drawing([{ parent: 'lost' }]), 'unknown-node', /"lost"/],
    [drawing([{ parent: 1 }, { parent: 1 }]), 'group-cycle', /Group 1/],
    [drawing([], [{ curve: 'bezier', points: points(0, 0, 1, 1) }]), 'invalid-edge', /3k/],
    [drawing([], [{ label: 'yes' as never }]), 'invalid-edge', /label/],
  ])('refuses the malformed drawing %#', (input, code, message) => {
    expect(() => createScene(input as Drawing)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });

  it.each<[unknown, string, RegExp]>([
    [{ them: 'dark' }, 'unknown-option', /"theme"\?/],
    [{ theme: 'drak' }, 'invalid-option', /"dark"\?/],
    [{ padding: -1 }, 'invalid-option', /padding/],
    [{ colors: { nodefill: 'red' } }, 'unknown-option', /"nodeFill"\?/],
    [{ edgeStyle: { fill: 'red' } }, 'unknown-option', /edgeStyle/],
    [{ nodeStyle: () => ({ opacity: 2 }) }, 'invalid-option', /opacity of nodeStyle for node 0/],
    [{ nodeStyle: () => 'red' }, 'invalid-option', /node 0/],
  ])('refuses the bad options %#', (options, code, message) => {
    expect(() => createScene(drawing([{}]), options as never)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});
