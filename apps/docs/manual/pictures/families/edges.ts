import { preset, type PortData, type Shape, type Spot } from '@espalier/core';
import type { Arrowhead } from '@espalier/render-svg';
import { tree, type TreeOptions } from '@espalier/tree';
import { print, varying, type Picture, type Row, type Rows } from '../row.js';
import { sketch, type Dot, type Line, type Sketch } from '../sketch.js';

const vary = varying<TreeOptions<Dot, Line>>('edges', tree, { layerSpacing: 40 });

/** A row for a field of the input, with nodes that are already placed. */
const field = <Value>(option: string, values: Value[], graphOf: (value: Value) => Sketch): Row => ({
  option,
  pictures: values.map((value) => ({
    caption: Array.isArray(value) && typeof value[0] === 'object' ? 'A polygon' : print(value),
    layOut: () => preset(graphOf(value)),
  })),
});

const ARROW = [
  [0, 1],
  [2, 1],
  [2, 0],
  [4, 2],
  [2, 4],
  [2, 3],
  [0, 3],
].map(([x = 0, y = 0]) => ({ x, y }));
const SHAPES: Shape[] = [
  'rectangle',
  'rounded-rectangle',
  'ellipse',
  'diamond',
  'triangle',
  'hexagon',
  'parallelogram',
  'cylinder',
  'star',
  ARROW,
];
const SPOTS: Spot[] = [
  'none',
  'top',
  'top-left',
  'left',
  'bottom',
  'top-side',
  ['left-side', 'right-side'],
  { x: 0.8, y: 0 },
];
const ARROWHEADS: Arrowhead[] = [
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
];

const target = { x: 45, y: 70, width: 56, height: 40 };
const sources = { a: { x: 0, y: 0 }, b: { x: 90, y: 0 } };
const withPort = (port: Omit<PortData, 'id'>): Sketch =>
  sketch('a>c', {
    a: { x: 45, y: 0 },
    c: { ...target, ports: [{ id: 'in', ...port }] },
    ac: { targetPort: 'in' },
  });
const arrowhead = (targetArrow: Arrowhead): Picture => ({
  caption: print(targetArrow),
  layOut: () => preset(sketch('a>b', { a: { x: 0, y: 0 }, b: { x: 80, y: 0 } })),
  edgeStyle: { targetArrow, strokeWidth: 2 },
});

const FORK = sketch('a>bcd', { b: { width: 40 }, c: { height: 56 } });

export const EDGES: Rows = {
  'edges/shape': field('shape', SHAPES, (shape) =>
    sketch('ab>c', { ...sources, c: { ...target, shape } }),
  ),
  'edges/targetSpot': field('targetSpot', SPOTS, (targetSpot) =>
    sketch('ab>c', { ...sources, c: { ...target, targetSpot } }),
  ),
  'edges/side': field('side', ['top', 'right', 'bottom', 'left'] as const, (side) =>
    withPort({ side }),
  ),
  'edges/offset': field('offset', [undefined, 8], (offset) => withPort({ side: 'top', offset })),
  ...vary('routing', FORK, ['straight', 'polyline', 'orthogonal', 'spline']),
  ...vary('cornerRadius', FORK, [0, 6, 20]),
  'edges/targetArrow': { option: 'targetArrow', pictures: ARROWHEADS.map(arrowhead) },
};
