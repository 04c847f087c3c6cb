import { cose, force, fruchtermanReingold, springElectrical } from '@espalier/force';
import type {
  CoseOptions,
  ForceOptions,
  FruchtermanReingoldOptions,
  SpringElectricalOptions,
} from '@espalier/force';
import { captioned, rowOf, varying, type Rows } from '../row.js';
import {
  BRANCHES,
  discs,
  mark,
  NETWORK,
  sketch,
  type Dot,
  type Line,
  type Sketch,
} from '../sketch.js';

const compact = { edgeLength: 28, nodeSpacing: 4, componentSpacing: 12 };
const ofForce = varying<ForceOptions<Dot, Line>>('force', force, compact);
const ofSprings = varying<SpringElectricalOptions<Dot, Line>>(
  'springElectrical',
  springElectrical,
  compact,
);
const ofClassic = varying<FruchtermanReingoldOptions<Dot, Line>>(
  'fruchtermanReingold',
  fruchtermanReingold,
  compact,
);
const ofCose = varying<CoseOptions<Dot, Line>>('cose', cose, compact);

/** The graph with a group, named by a capital, around each list of nodes. */
function inGroups({ nodes, edges }: Sketch, members: Record<string, string>): Sketch {
  const groups = Object.keys(members);
  const parentOf = ({ id }: Dot): string | undefined =>
    groups.find((group) => members[group]?.includes(String(id)));
  return {
    nodes: [
      ...nodes.map((node) => ({ ...node, parent: parentOf(node) })),
      ...groups.map((id) => ({ id, padding: 6 })),
    ],
    edges,
  };
}

const STAR = sketch('a>bcdefgh');
const CHAINS = discs(sketch('a>b>c>d a>e>f>g a>h>i>j'));
const PLACED = sketch('a>b>c>d', {
  a: { x: 0, y: 0 },
  b: { x: 0, y: 45 },
  c: { x: 0, y: 90 },
  d: { x: 0, y: 135 },
});
const TWO_GROUPS = inGroups(discs(sketch('a>b>c>a d>e>f>d c>d')), { G: 'abc', H: 'def' });
const LOOSE = inGroups(discs(sketch('abcdefghi')), { G: 'abcdefghi' });

export const FORCE: Rows = {
  'force/layouts': rowOf({
    force: () => force(NETWORK, compact),
    springElectrical: () => springElectrical(NETWORK, compact),
    fruchtermanReingold: () => fruchtermanReingold(NETWORK, compact),
    'cose, with groups': () => cose(inGroups(NETWORK, { G: 'abcd', H: 'efgh' }), compact),
  }),
  ...ofForce('edgeLength', NETWORK, [20, 40]),
  ...ofForce('nodeSpacing', discs(STAR), [2, 30]),
  ...ofForce('avoidOverlap', STAR, [true, false], { edgeLength: 20 }),
  ...ofForce('randomize', PLACED, [captioned('false: from a column', false), true], {
    edgeLength: 45,
  }),
  ...ofForce('seed', BRANCHES, [1, 2]),
  ...ofSprings('stiffness', NETWORK, [0.3, 3]),
  ...ofSprings('charge', NETWORK, [0.3, 3]),
  ...ofSprings('gravity', CHAINS, [0, 5]),
  ...ofSprings(
    'mass',
    mark(CHAINS, 'dgj'),
    [1, captioned('20 for the ends', (node: Dot) => (node.isMarked ? 20 : 1))],
    { gravity: 0.3 },
  ),
  ...ofSprings('maxDistance', BRANCHES, [undefined, 30]),
  ...ofClassic('iterations', NETWORK, [1, 100]),
  ...ofCose('stiffness', TWO_GROUPS, [0.02, 1]),
  ...ofCose('charge', TWO_GROUPS, [1, 10]),
  ...ofCose('gravity', CHAINS, [1, 30]),
  ...ofCose('nestingFactor', TWO_GROUPS, [1, 2]),
  ...ofCose('tile', LOOSE, [true, false], { gravity: 20 }),
  ...ofCose('tileHorizontalSpacing', LOOSE, [4, 20]),
  ...ofCose('tileVerticalSpacing', LOOSE, [4, 20]),
};
