import { layered, type LayeredOptions } from '@espalier/layered';
import { captioned, rowOf, varying, type Rows } from '../row.js';
import { FLOW, mark, marked, sketch, type Dot, type Line, type Sketch } from '../sketch.js';

const compact = { nodeSpacing: 12, layerSpacing: 24, componentSpacing: 20 };
const vary = varying<LayeredOptions<Dot, Line>>('layered', layered, compact);

const DIAMOND = sketch('a>bc>d');
const LOPSIDED = sketch('a>bc b>def c>g>hij');
const LONG = sketch('a>b>c>d>e>f>g>h>i>j>k>l g>e');
const LABELLED = sketch('a>b', { ab: { label: 'yes' } });
const FORK = sketch('a>bc', { ab: { label: 'yes' }, ac: { label: 'no' } });
const DECISION = sketch('a>bc', {
  a: { shape: 'diamond', width: 44, height: 36 },
  b: { width: 60 },
  c: { width: 60 },
});
const TANGLE = sketch('a b c d e f g h i a>fh b>eg c>fi d>eh e>k f>jl g>k h>l i>j');
const SIDE_BRANCH = mark(sketch('a>b>c>d a>x y>d'), 'xy');
const PORTS = sketch('a>bc b>d c>d', {
  a: {
    width: 60,
    ports: [
      { id: '1', side: 'bottom' },
      { id: '2', side: 'bottom' },
    ],
  },
  ab: { sourcePort: '2', ...marked },
  ac: { sourcePort: '1' },
});
const grouped = (group: Partial<Dot>): Sketch =>
  sketch('a>b>c>d a>e>d', {
    G: { label: 'G', padding: 8, ...group },
    b: { parent: 'G' },
    c: { parent: 'G' },
  });

const lane = ({ id }: Dot): string => (id === 'b' || id === 'd' ? 'Cellar' : 'Field');
const phase = ({ id }: Dot): string => (id === 'a' || id === 'b' ? 'Autumn' : 'Spring');

export const LAYERED: Rows = {
  ...vary('direction', DIAMOND, ['down', 'up', 'right', 'left']),
  ...vary('nodeSpacing', DIAMOND, [10, 50]),
  ...vary('layerSpacing', DIAMOND, [20, 50]),
  ...vary('edgeSpacing', sketch('a>b>c a>ccc'), [5, 20], { routing: 'polyline' }),
  ...vary('edgeNodeSpacing', sketch('a>b>c a>c'), [8, 40], { routing: 'orthogonal' }),
  ...vary('layerAlign', sketch('a>bc>d', { b: { height: 56 } }), ['center', 'start']),
  ...vary('placement', LOPSIDED, ['network-simplex', 'brandes-koepf', 'packed']),
  ...vary('align', sketch('a>bcde>f'), [
    'balanced',
    'top-left',
    'top-right',
    'bottom-left',
    'bottom-right',
  ]),
  ...vary('routing', FLOW, ['spline', 'polyline', 'orthogonal', 'straight', 'none']),
  ...vary('setsSpots', DECISION, [undefined, true, false], { routing: 'orthogonal' }),
  ...vary('mergeEdges', sketch('a>bcd', { a: { width: 60 } }), [false, true], {
    routing: 'orthogonal',
    layerSpacing: 44,
  }),
  ...vary('labelSide', FORK, ['outside', 'right', 'left', 'center']),
  ...vary('labelSpacing', LABELLED, [4, 24]),
  ...vary('packComponents', sketch('a>b c>d e f g h'), [true, false]),
  ...vary('layering', SIDE_BRANCH, ['network-simplex', 'longest-path-source', 'longest-path-sink']),
  ...vary('cycleRemoval', sketch('a>c b>c c>d>a', { da: { weight: 5, ...marked } }), [
    'from-start',
    'greedy',
    'depth-first',
  ]),
  ...vary('maxLayerWidth', sketch('a>bcdef'), [undefined, 100]),
  ...vary('wrap', LONG, [false, true], { direction: 'right' }),
  ...vary('aspectRatio', LONG, [0.7, 3], { direction: 'right', routing: 'orthogonal', wrap: true }),
  ...vary('effort', TANGLE, ['none', 'normal'], { initialOrder: 'input' }),
  ...vary('iterations', TANGLE, [0, 4], { initialOrder: 'input' }),
  ...vary(
    'initialOrder',
    sketch('a b c d e f a>fe b>d c>ed'),
    ['depth-first-out', 'depth-first-in', 'input'],
    { effort: 'none' },
  ),
  'layered/groups': rowOf({
    'A group': () => layered(grouped({}), compact),
    "With direction: 'right'": () => layered(grouped({ direction: 'right' }), compact),
  }),
  ...vary('portOrder', PORTS, ['free', 'fixed'], { leftToRight: [['b', 'c']] }),
  ...vary('edgeOrder', sketch('a>bc b>d c>ed'), ['free', 'outgoing']),
  ...vary('sameLayer', mark(sketch('a>b>c a>d'), 'cd'), [undefined, [['c', 'd']]]),
  ...vary('leftToRight', mark(sketch('a>bcd'), 'bd'), [undefined, [['d', 'b']]]),
  ...vary('firstLayer', mark(sketch('a>b>c x>c'), 'x'), [undefined, ['x']]),
  ...vary('lastLayer', mark(sketch('a>b>c a>x'), 'x'), [undefined, ['x']]),
  ...vary('affectsLayering', sketch('a>bc b>c', { bc: marked }), [
    undefined,
    captioned('false for b → c', (edge: Line) => !edge.isMarked),
  ]),
  ...vary('lane', DIAMOND, [undefined, captioned('Field or Cellar', lane)]),
  ...vary(
    'lanes',
    DIAMOND,
    [
      ['Field', 'Cellar'],
      ['Cellar', 'Field'],
    ],
    { lane },
  ),
  ...vary('phase', DIAMOND, [undefined, captioned('Autumn or Spring', phase)]),
  ...vary(
    'phases',
    sketch('a>b c>d'),
    [
      ['Autumn', 'Spring'],
      ['Spring', 'Autumn'],
    ],
    { phase },
  ),
};
