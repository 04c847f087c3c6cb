import { circular, concentric } from '@espalier/circular';
import { preset } from '@espalier/core';
import { force } from '@espalier/force';
import { grid } from '@espalier/grid';
import { layered } from '@espalier/layered';
import { route } from '@espalier/route';
import { rowOf, type Rows } from '../row.js';
import { HUB, FLOW, NETWORK, sketch, type Dot, type Line } from '../sketch.js';
import { WALL } from './route.js';

const HARVEST = ['pick wash', 'wash press', 'wash store', 'press sell', 'store sell'].map(
  (pair) => {
    const [source = '', target = ''] = pair.split(' ');
    return { source, target };
  },
);
const GROUPED = sketch('a>bc b>d>f c>de e>f', {
  G: { label: 'G', padding: 8 },
  c: { parent: 'G' },
  e: { parent: 'G' },
});
const compact = { nodeSpacing: 12, layerSpacing: 24 };
const lane = ({ id }: Dot): string => ('ace'.includes(String(id)) ? 'Field' : 'Cellar');

export const START: Rows = {
  'start/flow': rowOf({
    'flow.svg': () => layered<Dot, Line>({ edges: HARVEST }, { direction: 'right' }),
  }),
  'start/flows': rowOf({
    layered: () => layered(FLOW, compact),
    'with a group': () => layered(GROUPED, { ...compact, routing: 'orthogonal' }),
    'with lanes': () => layered(FLOW, { ...compact, routing: 'orthogonal', lane }),
  }),
  'start/networks': rowOf({
    force: () => force(NETWORK, { edgeLength: 32, nodeSpacing: 4 }),
    circular: () => circular(NETWORK, { nodeSpacing: 16 }),
    concentric: () => concentric(HUB, { nodeSpacing: 4, layerSpacing: 10 }),
  }),
  'start/placed': rowOf({
    grid: () => grid(sketch('abcdefgh'), { nodeSpacing: 8 }),
    preset: () => preset(WALL),
    route: () => route(WALL),
  }),
};
