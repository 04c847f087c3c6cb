import { flowchart, layered, type FlowchartOptions } from '@espalier/layered';
import { captioned, rowOf, varying, type Rows } from '../row.js';
import { marked, sketch, type Dot, type Line, type Sketch } from '../sketch.js';

const compact = { nodeSpacing: 12, layerSpacing: 30 };
const vary = varying<FlowchartOptions<Dot, Line>>('flowchart', flowchart, compact);

const DECISION = { shape: 'diamond', width: 44, height: 36 } as const;
const [YES, NO] = [{ label: 'yes' }, { label: 'no' }];
const chart = (changes: Record<string, Partial<Dot & Line>> = {}): Sketch =>
  sketch('a>b>c>d>e b>x c>y', { b: DECISION, c: DECISION, ...changes });

const ROUND = sketch('a>b>c>d>e>f b>x>c c>y>f e>a', {
  ...{ b: DECISION, c: DECISION, e: DECISION },
  ...{ bc: YES, bx: NO, cd: YES, cy: NO, ef: YES, ea: NO },
});
const lane = ({ id }: Dot): string =>
  'ae'.includes(`${id}`) ? 'Shop' : id === 'x' ? 'Store' : 'Yard';

export const FLOWCHART: Rows = {
  'flowchart/beside': rowOf({
    flowchart: () => flowchart(ROUND, compact),
    "layered, with routing: 'orthogonal'": () =>
      layered(ROUND, { ...compact, routing: 'orthogonal' }),
  }),
  ...vary('mainPath', chart(), [undefined, ['a', 'y']]),
  ...vary('side', chart({ cy: marked }), [
    'right',
    'left',
    captioned("'left' for one edge", ({ isMarked }: Line) => (isMarked ? 'left' : undefined)),
  ]),
  'flowchart/lanes': rowOf({
    'with lane': () =>
      flowchart(sketch('a>b>c>e b>x>b', { b: DECISION, bc: YES, bx: NO }), { ...compact, lane }),
  }),
};
