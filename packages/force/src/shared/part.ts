import type { Steps } from '@espalier/core/toolkit';
import type { Bodies } from '../overlap/cells.js';
import type { Network } from './network.js';

/** A connected part, with its nodes' and edges' indices in the whole. */
export interface Part extends Network, Bodies {
  nodes: Int32Array;
  edges: Int32Array;
  random(): number;
  /** It was drawn without regard to its fixed nodes, which have now been put in their places. */
  isStrained?: boolean;
  /** Most of `fixed` are only held while an edit settles. Overlaps are removed afterwards. */
  isMending?: boolean;
}

/** Moves the nodes of a part that has at least two. */
export type Solver = (part: Part) => Steps<void>;
