import { balloon, breadthFirst, mindmap, radial, tree } from '@espalier/tree';
import type {
  BalloonOptions,
  BreadthFirstOptions,
  MindmapOptions,
  RadialOptions,
  TreeOptions,
} from '@espalier/tree';
import { captioned, rowOf, varying, type Rows } from '../row.js';
import { BRANCHES, FAMILY, mark, marked, sketch, type Dot, type Line } from '../sketch.js';

const compact = { nodeSpacing: 8, layerSpacing: 24 };
const tiny = { nodeSpacing: 6, layerSpacing: 14 };
const ofTree = varying<TreeOptions<Dot, Line>>('tree', tree, { ...compact, componentSpacing: 14 });
const ofRadial = varying<RadialOptions<Dot, Line>>('radial', radial, { ...tiny, layerSpacing: 20 });
const ofBalloon = varying<BalloonOptions<Dot, Line>>('balloon', balloon, compact);
const ofMindmap = varying<MindmapOptions<Dot, Line>>('mindmap', mindmap, compact);
const ofBreadthFirst = varying<BreadthFirstOptions<Dot, Line>>(
  'breadthFirst',
  breadthFirst,
  compact,
);

const THREE = sketch('a>bcd');
const SIX = sketch('a>bcdefg');
const UNEVEN = sketch('a>bcd b>efg');
const TALL = sketch('a>bc b>de c>f d>g e>h f>i', { d: { height: 56, ...marked } });
const DEEP = sketch('a>bc b>de c>fg d>hi');
const FOREST = sketch('a>bc d e f', {
  a: { x: 0, y: 0 },
  d: { x: 50, y: 20 },
  e: { x: 80, y: 45 },
  f: { x: 110, y: 70 },
});
const NOTED = mark(sketch('a>bcxy'), 'xy');
const WIDE = sketch('a>bc', { a: { width: 60 }, b: { width: 44 }, c: { width: 44 } });
const square = { width: 44, height: 44 };
const BROAD = sketch('a>bcd', { a: square, b: square, d: square });
const SHORTCUT = sketch('a>b>c>d a>d e>c');
const notes = { comments: ['x', 'y'] };

export const TREE: Rows = {
  'tree/layouts': rowOf({
    tree: () => tree(BRANCHES, { ...tiny, layerSpacing: 24 }),
    radial: () => radial(BRANCHES, tiny),
    balloon: () => balloon(BRANCHES, tiny),
    mindmap: () => mindmap(BRANCHES, { ...tiny, layerSpacing: 24 }),
    breadthFirst: () => breadthFirst(BRANCHES, { ...tiny, layerSpacing: 24 }),
  }),
  ...ofTree('direction', FAMILY, ['down', 'up', 'right', 'left']),
  ...ofTree('nodeSpacing', THREE, [4, 30]),
  ...ofTree('layerSpacing', THREE, [20, 60]),
  ...ofTree('subtreeSpacing', FAMILY, [8, 50]),
  ...ofTree('layerAlign', sketch('a>bcd', { c: { height: 60 } }), ['center', 'start']),
  ...ofTree('layerStyle', TALL, ['uniform', 'siblings', 'individual']),
  ...ofTree('roots', mark(sketch('a>bc b>de'), 'b'), [undefined, ['b']]),
  ...ofTree('path', sketch('bc>a de>b'), ['children', 'parents']),
  ...ofTree('sorting', sketch('a>cdb'), ['input', 'reverse', 'ascending', 'descending']),
  ...ofTree('arrangement', FOREST, ['packed', 'horizontal', 'vertical', 'fixed-roots']),
  ...ofTree('comments', NOTED, [undefined, ['x', 'y']]),
  ...ofTree('assistants', mark(sketch('a>bcx'), 'x'), [undefined, ['x']]),
  ...ofTree('setsSpots', BROAD, [true, false], { routing: 'straight' }),
  ...ofTree('routing', sketch('a>bcd', { b: { width: 50 }, c: { height: 50 } }), [
    'orthogonal',
    'straight',
    'polyline',
    'spline',
    'none',
  ]),
  ...ofTree('treeStyle', DEEP, ['layered', 'alternating', 'last-parents', 'root-only'], {
    alternate: { alignment: 'bottom-right-bus' },
  }),
  ...ofTree('nodeStyle', mark(FAMILY, 'c'), [
    undefined,
    captioned("c has direction: 'right'", ({ id }: Dot) =>
      id === 'c' ? { direction: 'right' as const } : undefined,
    ),
  ]),
  ...ofTree('alignment', UNEVEN, [
    'center-children',
    'center-subtrees',
    'start',
    'end',
    'bus',
    'bus-branching',
    'top-left-bus',
    'bottom-right-bus',
  ]),
  ...ofTree('nodeIndent', THREE, [0, 40], { alignment: 'start' }),
  ...ofTree('nodeIndentPastParent', WIDE, [0, 1], { alignment: 'start' }),
  ...ofTree('layerSpacingParentOverlap', WIDE, [0, 1], {
    direction: 'right',
    alignment: 'start',
    nodeIndentPastParent: 1,
    nodeIndent: 8,
  }),
  ...ofTree('breadthLimit', SIX, [undefined, 110]),
  ...ofTree('stackLeaves', sketch('a>bcdefg b>hi g>j'), [false, true]),
  ...ofTree('aspectRatio', sketch('a>bcd b>efghi c>jklm d>no n>pqr o>stu'), [undefined, 1.6, 0.6]),
  ...ofTree('rowSpacing', SIX, [20, 50], { breadthLimit: 110 }),
  ...ofTree('rowIndent', SIX, [10, 40], { breadthLimit: 130 }),
  ...ofTree('compaction', UNEVEN, ['block', 'none']),
  ...ofTree('parentSpot', WIDE, [undefined, 'bottom-side', 'left']),
  ...ofTree('childSpot', WIDE, [undefined, 'top-left']),
  ...ofTree('setsParentSpot', BROAD, [true, false], { routing: 'straight' }),
  ...ofTree('setsChildSpot', BROAD, [true, false], { routing: 'straight' }),
  ...ofTree('commentSpacing', NOTED, [4, 30], notes),
  ...ofTree('commentMargin', NOTED, [20, 50], notes),
  'tree/outline': rowOf({
    'An outline': () =>
      tree(sketch('a>bef b>cd f>g'), {
        direction: 'right',
        alignment: 'start',
        nodeIndent: 4,
        nodeIndentPastParent: 1,
        layerSpacingParentOverlap: 1,
        layerSpacing: 24,
        nodeSpacing: 4,
      }),
  }),

  ...ofRadial('startAngle', BRANCHES, [-90, 0], { sweepAngle: 180 }),
  ...ofRadial('sweepAngle', BRANCHES, [360, 180]),
  ...ofRadial('alignLeaves', BRANCHES, [false, true]),
  ...ofRadial('routing', BRANCHES, ['spline', 'polyline', 'straight']),
  ...ofRadial('subtreeSpacing', BRANCHES, [6, 40]),
  ...ofBalloon('subtreeSpacing', BRANCHES, [8, 60]),
  ...ofBalloon('startAngle', mark(sketch('a>bcd b>ef'), 'b'), [-90, 0]),
  ...ofMindmap('side', sketch('a>bcde b>fg'), [undefined, 'left', 'right', 'bottom']),
  ...ofMindmap('direction', sketch('a>bcde b>fg'), ['right', 'left', 'down', 'up']),
  ...ofMindmap('subtreeSpacing', FAMILY, [8, 40], { side: 'right' }),
  ...ofBreadthFirst('roots', SHORTCUT, [['a'], ['c']]),
  ...ofBreadthFirst('directed', sketch('a>bd b>ce c>a', { ca: marked }), [false, true], {
    roots: ['a'],
  }),
  ...ofBreadthFirst('maximal', sketch('a>bcd b>c', { bc: marked }), [false, true], {
    directed: true,
  }),
  ...ofBreadthFirst('circle', BRANCHES, [false, true]),
  ...ofBreadthFirst('radius', sketch('a>bcde'), [undefined, 80], { circle: true }),
};
