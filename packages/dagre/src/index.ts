import * as graphlib from './graphlib.js';
import { layout } from './layout.js';

export { Graph } from './graphlib.js';
export type { Edge, EdgeLabel, GraphLabel, LayoutOptions, NodeLabel, Point } from './types.js';
export { graphlib, layout };

/** The named exports, for `import dagre from '@espalier/dagre'`. */
const dagre: { graphlib: typeof graphlib; layout: typeof layout } = { graphlib, layout };
export default dagre;
