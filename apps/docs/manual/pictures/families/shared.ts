import type { InnerLayout, Point } from '@espalier/core';
import { grid } from '@espalier/grid';
import { tree, type TreeOptions } from '@espalier/tree';
import { captioned, varying, type Rows } from '../row.js';
import { FAMILY, sketch, type Dot, type Line } from '../sketch.js';

const vary = varying<TreeOptions<Dot, Line>>('shared', tree, { nodeSpacing: 8, layerSpacing: 24 });

const THREE = sketch('a>bcd');
const member = { parent: 'G' };
const GROUPED = sketch('a>G b>cde', {
  G: { padding: 8 },
  b: member,
  c: member,
  d: member,
  e: member,
});
const inGrid: InnerLayout<Dot, Line> = (inside) => grid(inside, { nodeSpacing: 24 });

export const SHARED: Rows = {
  ...vary('direction', THREE, ['down', 'up', 'right', 'left']),
  ...vary('componentSpacing', sketch('a>b c>d'), [8, 40]),
  ...vary('aspectRatio', sketch('a>b c>d e>f g>h i>j k>l'), [0.5, 4], { componentSpacing: 16 }),
  ...vary(
    'nodeSize',
    { nodes: [{ id: 'a' }, { id: 'b' }], edges: [{ source: 'a', target: 'b' }] },
    [undefined, { width: 0, height: 0 }],
  ),
  ...vary('boundingBox', THREE, [
    undefined,
    captioned('200 × 120', { left: 0, top: 0, width: 200, height: 120 }),
  ]),
  ...vary(
    'transform',
    FAMILY,
    [undefined, captioned('y + x / 3', (_: Dot, { x, y }: Point) => ({ x, y: y + x / 3 }))],
    { routing: 'straight' },
  ),
  ...vary('groupLayout', GROUPED, [undefined, captioned('grid', () => inGrid)]),
};
