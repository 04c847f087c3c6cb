import {
  circular,
  concentric,
  type CircularOptions,
  type ConcentricOptions,
} from '@espalier/circular';
import { captioned, varying, type Rows } from '../row.js';
import { HUB, discs, mark, sketch, type Dot, type Line } from '../sketch.js';

const ofCircular = varying<CircularOptions<Dot, Line>>('circular', circular, {});
const ofCompact = varying<CircularOptions<Dot, Line>>('circular', circular, { nodeSpacing: 6 });
const ofConcentric = varying<ConcentricOptions<Dot, Line>>('concentric', concentric, {
  nodeSpacing: 4,
  layerSpacing: 10,
});

const SEVEN = mark(sketch('abcdefg'), 'a');
const CHAIN = mark(discs(sketch([...'abcdefghijkl'].join('>'))), 'a');
const round = { shape: 'ellipse', width: 28, height: 28 } as const;
const ROUND = sketch('abcdef', Object.fromEntries([...'abcdef'].map((id) => [id, round])));
const large = { width: 44, height: 44 };
const MIXED = sketch('abcdefgh', { a: large, b: large });
const CROWD = discs(sketch('abcdefghijklmnopqrstuvwxyz'));

/** One node, then three, then a crowded ring, then the rest. */
const level = ({ id }: Dot): number => ['a', 'd', 'v'].filter((last) => String(id) <= last).length;

export const CIRCULAR: Rows = {
  ...ofCircular('nodeSpacing', SEVEN, [0, 20]),
  ...ofCompact('componentSpacing', discs(sketch('a>b>c d>e>f g>h>i')), [undefined, 30]),
  ...ofCompact('startAngle', SEVEN, [-90, 0]),
  ...ofCompact('sweepAngle', CHAIN, [360, 180, 720]),
  ...ofCompact('winding', SEVEN, [
    'clockwise',
    'counterclockwise',
    'alternating-left',
    'alternating-right',
  ]),
  ...ofCircular('diameter', ROUND, ['diagonal', 'longer-side'], { nodeSpacing: 0 }),
  ...ofCompact(
    'arrangement',
    MIXED,
    ['constant-spacing', 'constant-distance', 'constant-angle', 'packed'],
    { aspectRatio: 1.3 },
  ),
  ...ofCompact('radius', SEVEN, [undefined, 70]),
  ...ofCircular('avoidOverlap', SEVEN, [true, false], { radius: 24 }),
  ...ofCompact('aspectRatio', CHAIN, [0.5, 1, 2]),
  ...ofCompact('sorting', sketch('abcdefgh a>d>g>b>e>h>c>f>a'), ['optimized', 'input']),
  ...ofConcentric('level', mark(HUB, 'e'), [
    undefined,
    captioned('1 for one, else 0', (node: Dot) => (node.isMarked ? 1 : 0)),
  ]),
  ...ofConcentric('levelWidth', CROWD, [0, 2], { level }),
  ...ofConcentric('layerSpacing', HUB, [5, 20]),
  ...ofConcentric('equidistant', CROWD, [false, true], {
    level: (node) => Math.min(level(node), 1) + Number(node.id === 'a'),
    layerSpacing: 2,
  }),
};
